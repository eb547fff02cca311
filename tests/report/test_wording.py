"""The words that reports, desk and command line share keep to one style."""

import re

import pytest
import yaml

from pmtaudit.language.words import catalogue
from tests.support.helpers import ROOT

TOPICS = ("report", "facts", "findings", "reasons")
FAULTS = {
    "a plain-form sentence": r"(?:ある|いる|ない|する|よる|[^しせ]た)。",
    "a colon after a sentence": r"(?:ません|です|ます|ください)：",
    "a term that misleads": r"承認|未確認|ループ \{number\}",
    "ASCII punctuation": r"[ぁ-んァ-ヶ一-龥][,.:;!?]",
}


def faults(texts):
    return [(fault, text) for text in texts for fault, pattern in FAULTS.items() if re.search(pattern, text)]


@pytest.mark.parametrize("topic", TOPICS)
def test_messages_keep_the_style(topic):
    assert not faults(japanese for _, japanese in catalogue(topic).values())


@pytest.mark.parametrize("path", sorted((ROOT / "schemas" / "rules").glob("*.yaml")), ids=lambda path: path.stem)
def test_rule_sets_keep_the_style(path):
    texts = re.findall(r"\bja: (.*)", path.read_text("utf-8"))
    assert texts and not faults(texts)


@pytest.mark.parametrize("topic", TOPICS)
def test_messages_load_where_pyyaml_has_no_compiled_parser(topic):
    text = (ROOT / "templates" / "messages" / f"{topic}.yaml").read_text("utf-8")
    assert yaml.load(text, yaml.SafeLoader) == catalogue(topic)
