"""Starting by double-click. A stand-in takes pip's place, so nothing is fetched."""

import os
import re
import shutil
import socket
import subprocess
import sys
import threading
import time
import tomllib
from pathlib import Path
from string import Formatter

import httpx
import pytest

from launcher import start
from tests.support.helpers import ROOT, run, written

AWKWARD = "現場 A&B (1)"
posix = pytest.mark.skipif(os.name == "nt", reason="needs a POSIX shell")


@pytest.fixture(autouse=True)
def in_english(monkeypatch):
    monkeypatch.setenv("PMTAUDIT_LANG", "en")


@pytest.fixture
def source(tmp_path):
    for name in start.BUILT_FROM:
        written(tmp_path / AWKWARD / (name if (ROOT / name).is_file() else f"{name}/a.py"), name)
    return tmp_path / AWKWARD


@pytest.fixture
def home(tmp_path):
    (tmp_path / "利用者 & co").mkdir()
    return start.Home(tmp_path / "利用者 & co")


@pytest.fixture
def steps(monkeypatch):
    """The steps of setting up that were taken."""
    taken = []

    def make_environment(home):
        taken.append("environment")
        home.environment.mkdir(exist_ok=True)

    monkeypatch.setattr(start, "make_environment", make_environment)
    monkeypatch.setattr(start, "install", lambda *_: taken.append("install"))
    monkeypatch.setattr(start.Home, "python", Path(sys.executable))
    return taken


def test_it_sets_up_once_and_again_only_when_the_code_changes(source, home, steps, tmp_path):
    start.set_up(source, home)
    for litter in ("checker/__pycache__/a.pyc", "checker/.DS_Store", "my job.xlsx"):
        written(source / litter, "x")
    moved = source.rename(tmp_path / "elsewhere")
    start.set_up(moved, home)
    assert steps == ["environment", "install"]
    written(moved / "templates/a.py", "changed")
    written(home.database, "work")
    start.set_up(moved, home)
    assert (steps[2:], home.database.read_text()) == (["install"], "work")


def test_a_setup_that_was_cut_short_is_made_afresh(source, home, steps, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    start.set_up(source, home)
    later = shutil.copytree(source, source.with_name("later"))
    written(later / "checker/a.py", "changed")
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(start, "install", interrupt)
        start.set_up(later, home)
    start.set_up(source, home)
    assert steps == ["environment", "install"] * 2


def test_an_environment_whose_python_has_gone_is_made_afresh(source, home, steps, monkeypatch):
    start.set_up(source, home)
    monkeypatch.setattr(start.Home, "python", home.folder / "gone")
    start.set_up(source, home)
    assert steps == ["environment", "install"] * 2


def test_pips_output_is_told_in_words_and_its_failure_names_the_log(home, capsys):
    pip = "print('Collecting numpy>=2.0'); print('Downloading it'); raise SystemExit('ERROR: 接続できません')"
    with pytest.raises(start.CannotStart, match=r"(?s)接続できません.*internet connection.*setup\.log"):
        start.run_logged([sys.executable, "-c", pip], home, "not-installed", start.tell_progress)
    assert capsys.readouterr().out == "  Fetching numpy\n"
    assert "Downloading it" in home.log.read_text("utf-8")


def test_everything_that_the_build_names_is_copied_for_it():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    named = [settings["project"]["readme"], *settings["tool"]["setuptools"]["package-dir"].values()]
    assert {name.partition("/")[0] for name in named} <= set(start.BUILT_FROM)


@pytest.mark.parametrize(("language", "said"), [("en", "This folder lacks schemas"), ("ja", "schemas がありません")])
def test_a_folder_that_was_half_extracted_says_so(source, home, monkeypatch, capsys, language, said):
    shutil.rmtree(source / "schemas")
    monkeypatch.setattr(start, "SOURCE", source)
    monkeypatch.setenv("PMTAUDIT_HOME", str(home.folder))
    monkeypatch.setenv("PMTAUDIT_LANG", language)
    assert start.main() == 1
    printed = capsys.readouterr().out
    assert said in printed and str(home.folder) in printed


@posix
@pytest.mark.parametrize(("name", "language"), [("ja_JP.UTF-8", "ja"), ("de_DE.UTF-8", "en"), ("", "en")])
def test_the_language_is_the_machines(monkeypatch, name, language):
    for variable in ("PMTAUDIT_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("LANG", name)
    assert start.language() == language


def test_both_languages_of_a_message_name_the_same_details():
    for english, japanese in start.MESSAGES.values():
        names = [{name for _, name, _, _ in Formatter().parse(text) if name} for text in (english, japanese)]
        assert names[0] == names[1] and english.isascii() and not japanese.isascii()


def test_a_second_start_during_setup_opens_nothing_and_installs_nothing(source, home, steps, monkeypatch, capsys):
    monkeypatch.setattr("webbrowser.open", steps.append)
    with start.sole_use(home) as is_alone:
        start.start(source, home)
    assert is_alone and not steps and "starting in another window" in capsys.readouterr().out


def test_it_serves_beside_a_taken_port_and_a_second_start_joins_it(source, home, steps, monkeypatch):
    opened, servers, popen = [], [], subprocess.Popen

    def without_a_browser(command, **options):
        servers.append(popen([word for word in command if word != "--open"], **options))
        return servers[-1]

    def first_start():
        with pytest.raises(start.CannotStart, match="stopped with an error"):
            start.start(source, home)
        opened.append("stopped")

    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr("subprocess.Popen", without_a_browser)
    with socket.create_server((start.HOST, 0)) as other_program:
        monkeypatch.setattr(start, "USUAL_PORT", other_program.getsockname()[1])
        (first := threading.Thread(target=first_start)).start()
        try:
            while first.is_alive() and not ((port := start.text_of(home.port_file)) and start.is_listening(int(port))):
                time.sleep(0.1)
            assert int(port) != start.USUAL_PORT
            assert httpx.get(f"http://{start.HOST}:{port}/healthz", trust_env=False, timeout=60).is_success
            start.start(source, home)
            written(source / "checker/a.py", "a later version")
            with pytest.raises(start.CannotStart, match="another version"):
                start.start(source, home)
        finally:
            servers[-1].kill()
            first.join()
    assert opened == [f"http://{start.HOST}:{port}/prepare"] * 2 + ["stopped"]
    assert steps == ["environment", "install"] and home.database.is_file()


def test_serve_opens_the_workbench_when_asked(tmp_path, monkeypatch):
    opened, is_open = [], threading.Event()
    monkeypatch.setattr("webbrowser.open", lambda address: (opened.append(address), is_open.set()))
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: sockets[0].close())
    printed = run("serve", "--port", 0, "--database", tmp_path / "desk.db", "--open", "--prepare").stdout
    assert is_open.wait(30) and opened == [re.search(r"http://\S+", printed)[0] + "prepare"]


def test_the_batch_file_runs_only_ascii_lines_that_end_as_cmd_needs():
    lines = (ROOT / "start.bat").read_bytes().splitlines(keepends=True)
    commands = lines[: len(lines) - lines[::-1].index(b"exit /b 1\r\n")]
    assert all(line.endswith(b"\r\n") for line in lines) and all(line.isascii() for line in commands)
    messages = {line.split()[0] for line in lines[len(commands) :] if not line.isascii()}
    assert messages == {b"#get", *(b"#" + name for name in re.findall(rb"TROUBLE=(\w+)", b"".join(commands)))}


def double_clicked(folder, pythons):
    """With only these Pythons on the path, each a line of shell."""
    for name, line in pythons.items():
        written(folder.parent / "bin" / name, f"#!/bin/sh\n{line}\n").chmod(0o755)
    folder.mkdir(exist_ok=True)
    script, path = shutil.copy(ROOT / "start.command", folder), {"PATH": str(folder.parent / "bin")}
    return subprocess.run([script], env=path, input="\n", capture_output=True, encoding="utf-8")


REAL, OLD = f'exec "{sys.executable}" "$@"', "exit 41"


@posix
@pytest.mark.parametrize(
    ("pythons", "launcher", "said"),
    [
        ({}, "", ["was not found", "見つかりません", "python.org"]),
        ({"python3": "exit 1"}, "", ["was not found"]),
        ({"python3": OLD}, "", ["too old", "古い", "python.org"]),
        ({"python3": REAL}, None, ["Extract the whole zip", "すべて展開"]),
        ({"python3": REAL}, "raise SystemExit(1)", []),
    ],
)
def test_the_shell_script_explains_a_failure_and_waits(tmp_path, pythons, launcher, said):
    if launcher is not None:
        written(tmp_path / AWKWARD / "launcher/start.py", launcher)
    done = double_clicked(tmp_path / AWKWARD, pythons)
    assert done.returncode == 1 and all(words in done.stdout for words in [*said, "Press Enter"])


@posix
def test_the_shell_script_passes_over_an_old_python(tmp_path):
    written(tmp_path / AWKWARD / "launcher/start.py", "print('started')")
    done = double_clicked(tmp_path / AWKWARD, {"python3": OLD, "python3.12": REAL})
    assert (done.returncode, done.stdout) == (0, "started\n")
