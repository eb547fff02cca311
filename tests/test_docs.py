"""The manual's commands run, its links lead somewhere, and it names every rule."""

import re
import shlex
import shutil

import pytest

from pmtaudit.rules.loading import BUILT_IN, load_rules
from tests.support.helpers import EXAMPLES, ROOT, run

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", PAGES[name].read_text("utf-8"), re.DOTALL)


def commands(name):
    """Each with the exit code in its comment."""
    found = re.findall(r"(?:^|[ (/])pmtaudit ([^&|)#\n\\]+)(?:# exit (\d))?", "".join(blocks(name, "sh")), re.MULTILINE)
    return [(shlex.split(words), int(code or 0)) for words, code in found]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", [name for name in PAGES if commands(name)])
def test_a_pages_commands_run_in_order(checkout, name):
    for words, code in commands(name):
        # These two would wait on the network. They have tests of their own, and here only their options are tried.
        waits = words[0] == "serve" or "--cluster" in words
        done = run(*words, *["--help"] * waits)
        assert done.exit_code == code and "notice" not in done.stdout, (words, done.output)


@pytest.mark.parametrize("name", [name for name in PAGES if blocks(name, "python")])
def test_a_pages_python_runs(checkout, name):
    for code in blocks(name, "python"):
        assert "assert " in code
        exec(code, {})


@pytest.mark.parametrize("name", ["README.md", "review.md"])
def test_the_sample_of_output_is_what_check_prints(checkout, name):
    [sample] = blocks(name, "text")
    assert " ".join(sample.split()) in " ".join(run("check", "examples/faulty.json").stdout.split())


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_to_files(name):
    targets = re.findall(r"\]\(([^)#]+)", PAGES[name].read_text("utf-8"))
    assert not [target for target in targets if not (PAGES[name].parent / target).exists()]


def test_every_rule_and_manual_check_is_mapped():
    text = "".join(PAGES[name].read_text("utf-8") for name in ("clauses.md", "assessments.md"))
    sets = [load_rules(name) for name in BUILT_IN]
    assert not {
        each.id for rules in sets for each in (*rules.rules, *rules.manual_checks) if f"`{each.id}`" not in text
    }
