"""The two languages say the same things, in characters that the reports' font has."""

import re
from string import Formatter

import pytest

from pmtaudit.language.words import catalogue
from pmtaudit.report.fonts import missing_glyphs
from tests.support.helpers import ROOT

TOPICS = [path.stem for path in sorted((ROOT / "templates" / "messages").glob("*.yaml"))]
SOURCE = "".join(path.read_text("utf-8") for path in sorted((ROOT / "checker").rglob("*.py")))


def slots(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("topic", TOPICS)
def test_each_message_has_both_languages_with_the_same_slots(topic):
    assert not [key for key, (english, japanese) in catalogue(topic).items() if slots(english) != slots(japanese)]


def test_every_problem_that_is_raised_has_words():
    codes = set(re.findall(r'(?:InputError|Problem|BadValue)\(\s*"([a-z-]+)"', SOURCE))
    assert len(codes) > 80 and codes <= {code for topic in TOPICS for code in catalogue(topic)}
    refusals = {f"refusal.{code}" for code in re.findall(r'Refusal\(\d+, "([a-z-]+)"', SOURCE)}
    assert refusals and refusals <= catalogue("desk").keys()


def test_the_font_has_every_character_that_a_report_can_hold():
    files = [
        *(ROOT / "templates").glob("[mr]*/*.*"),
        *(ROOT / "schemas" / "rules").glob("*.yaml"),
        *(ROOT / "checker" / "pmtaudit" / "report").glob("*.py"),
    ]
    assert not missing_glyphs("".join(path.read_text("utf-8") for path in files))
    assert missing_glyphs("髙✗") == {"✗"}
