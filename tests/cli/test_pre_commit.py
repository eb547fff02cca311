"""The pre-commit hook, tried with real commits. It must give the verdict that `check` gives on the folder."""

import json
import os
import shutil
import subprocess
import sys

import pytest
import yaml

from tests.support.changes import changed
from tests.support.helpers import EXAMPLES, ROOT, first_test, run, written
from tests.support.samples import delivery, log, spreadsheet
from tests.support.simulator import record

LOGGED = (EXAMPLES / "logger" / "T1.csv").read_text("utf-8")
RESULTS = {"test/reported": first_test(record())["reported"]}
LINKING = json.dumps(changed(json.loads((EXAMPLES / "logger" / "site.json").read_bytes()), RESULTS))


def git(*arguments):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "core.autocrlf=false"]
    return subprocess.run(["git", *identity, *arguments], capture_output=True, check=False, env=environment)


pytestmark = pytest.mark.skipif(shutil.which("git") is None, reason="git is not installed")


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """With the published hook, but run from this Python, so that nothing is downloaded."""
    folder = tmp_path / "repository"
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))
    hook |= {"language": "system", "entry": f"'{sys.executable}' -m {hook['entry']}"}
    written(folder / ".pre-commit-config.yaml", {"repos": [{"repo": "local", "hooks": [hook]}]})
    monkeypatch.chdir(folder)
    monkeypatch.setenv("PRE_COMMIT_HOME", str(tmp_path / "cache"))
    assert git("init").returncode == 0
    subprocess.run([sys.executable, "-m", "pre_commit", "install"], check=True, capture_output=True)
    return folder


def commits(repository, files):
    """Whether the commit of these changes goes through. None deletes a file."""
    for name, data in files.items():
        (repository / name).unlink() if data is None else written(repository / name, data)
    git("add", "-A")
    went_through = git("commit", "-m", "A change").returncode == 0
    if (repository / "submissions").exists():
        assert went_through == (run("check", "submissions").exit_code == 0)
    return went_through


def test_a_linked_file_is_audited_when_it_alone_changes_or_goes(repository):
    assert commits(repository, {"README.md": "No submission yet", "package.json": {"name": "x"}})
    assert commits(repository, {"submissions/site.json": LINKING, "submissions/T1.csv": LOGGED})
    assert not commits(repository, {"submissions/T1.csv": "".join(LOGGED.splitlines(keepends=True)[:30])})
    assert not commits(repository, {"submissions/T1.csv": None})


def test_a_loggers_workbook_is_not_taken_for_a_submission(repository):
    book = spreadsheet([line.split(",") for line in LOGGED.splitlines()])
    assert commits(
        repository, {"submissions/a.json": LINKING.replace("T1.csv", "T1.xlsx"), "submissions/T1.xlsx": book}
    )


def test_a_deliverys_xml_is_audited_when_it_alone_changes(repository):
    assert commits(repository, {f"submissions/job/{name}": data for name, data in delivery().items()})
    wrong = delivery(log_text=log(entries=((5.0, "100.0", "250.0", "1.09E+05"),)))
    assert not commits(repository, {f"submissions/job/{name}": data for name, data in wrong.items()})


def test_a_copy_of_a_test_committed_earlier_is_found(repository):
    assert commits(repository, {"submissions/a.json": record()})
    assert not commits(repository, {"submissions/b.json": changed(record(), {"hole/id": "B-9"})})


def test_only_what_a_checkout_would_have_counts(repository):
    written(repository / "a" / "site.json", LINKING)
    written(repository / "a" / "T1.csv", LOGGED)
    written(repository / "a" / "draft.json", '{"format": "pmtaudit/1", ')
    git("add", "a/site.json")
    [only] = json.loads(run("check", "--tracked", "--format", "json").stdout)["submissions"]
    assert [error["code"] for error in only["errors"]] == ["file-not-added"]
    git("add", "a/T1.csv")
    assert (run("check", "--tracked").exit_code, run("check", "--tracked", "a").exit_code) == (0, 0)
    assert run("check", "a").exit_code == 2


def test_a_named_folder_with_nothing_tracked_is_no_pass(repository):
    written(repository / "a" / "site.json", record())
    assert run("check", "--tracked", "a").exit_code == 2


def test_a_folder_outside_any_repository_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(tmp_path.parent))
    done = run("check", "--tracked", tmp_path)
    assert done.exit_code == 2 and "git cannot list" in done.stderr


def test_a_tracked_submission_that_is_not_on_disk_is_no_pass(repository):
    written(repository / "a.json", record())
    written(repository / "b.json", "{")
    git("add", "-A")
    (repository / "b.json").unlink()
    done = run("check", "--tracked")
    assert done.exit_code == 2 and "b.json" in done.stdout


def test_a_rule_file_must_be_tracked_too(repository):
    written(repository / "a.json", record())
    git("add", "-A")
    written(repository / "rules.yaml", "extend: jgs-rock")
    before = run("check", "--tracked", "--rules", "rules.yaml")
    git("add", "-A")
    assert (before.exit_code, run("check", "--tracked", "--rules", "rules.yaml").exit_code) == (2, 0)
    assert "git add" in before.stderr


def add_submodule(origin, data):
    written(origin / "a.json", data)
    for step in (["init"], ["add", "-A"], ["commit", "-m", "A test"]):
        assert git("-C", origin, *step).returncode == 0
    assert git("-c", "protocol.file.allow=always", "submodule", "add", origin, "submissions").returncode == 0


def test_a_submodule_is_searched(repository, tmp_path):
    add_submodule(tmp_path / "other", changed(record(), {"probe/length_mm": 300}))
    assert not commits(repository, {})


def give_the_hook(repository, *arguments):
    config = json.loads((repository / ".pre-commit-config.yaml").read_bytes())
    config["repos"][0]["hooks"][0]["args"] = arguments
    written(repository / ".pre-commit-config.yaml", config)


def test_in_a_linked_worktree_the_hook_finds_its_folder_and_its_rule_file(repository, tmp_path, monkeypatch):
    give_the_hook(repository, "submissions", "--rules", "client/rules.yaml")
    assert commits(repository, {"submissions/a.json": record(), "client/rules.yaml": "extend: jgs-rock"})
    assert git("worktree", "add", tmp_path / "linked").returncode == 0
    monkeypatch.chdir(tmp_path / "linked")
    assert commits(tmp_path / "linked", {"README.md": "Words"})
    assert not commits(tmp_path / "linked", {"submissions/b.json": '{"format": "pmtaudit/1", '})
    # With -a, the commit has an index of its own, which no longer lists the deleted file.
    (tmp_path / "linked" / "submissions" / "b.json").unlink()
    assert git("commit", "-a", "--allow-empty", "-m", "Without it").returncode == 0


def test_the_hooks_folder_may_be_a_submodule(repository, tmp_path):
    give_the_hook(repository, "submissions")
    add_submodule(tmp_path / "other", record())
    assert commits(repository, {})
