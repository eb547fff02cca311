"""A template is compiled once, and what is kept of it is run only if it is whole, current and the user's own."""

import os

import pytest
from jinja2 import Environment

from pmtaudit.language import pages

posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's folders private by itself")
TEMPLATE = '{{ "pass"|choice }} {{ name }}'


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for variable in ("XDG_CACHE_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def start(folder, monkeypatch):
    """Draws a page as a new process would. It gives the page, and whether its template had to be compiled."""
    compiled, compile_source = [], Environment.compile
    monkeypatch.setattr(Environment, "compile", lambda *given: compiled.append(1) or compile_source(*given))

    def drawn(language="en", source=TEMPLATE):
        compiled.clear()
        monkeypatch.setattr(pages, "asset", lambda name: source)
        return pages.environment.__wrapped__(language).get_template("page").render(name="<b>"), bool(compiled)

    return drawn


def kept(folder):
    [file] = (path for path in folder.rglob("*") if path.is_file())
    return file


def test_the_second_run_compiles_nothing_and_draws_the_same(start):
    (first, compiled), second = start(), start()
    assert first.endswith(" &lt;b&gt;") and compiled and second == (first, False)


def test_each_language_has_its_own_since_constant_words_are_compiled_in(start):
    english, japanese = start("en")[0], start("ja")[0]
    assert english != japanese and [start("en"), start("ja")] == [(english, False), (japanese, False)]


def test_a_changed_template_takes_the_place_of_the_old(start, folder):
    start()
    assert [start(source="new"), start(source="new")] == [("new", True), ("new", False)] and kept(folder)


def test_changed_messages_are_compiled_in_afresh(start, tmp_path, monkeypatch):
    from pmtaudit.language import template_cache

    messages = tmp_path / "messages.yaml"
    assert {"choices.yaml", "pages.py", "words.py"} <= {file.name for file in template_cache.compiled_in()}
    monkeypatch.setattr(template_cache, "compiled_in", lambda: [messages])
    compiled = []
    for text in ("one", "one", "two"):
        messages.write_text(text)
        compiled.append(start()[1])
    assert compiled == [True, False, True]


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:60], lambda data: data.replace(b"name", b"nome")]
)
def test_a_damaged_file_is_made_again(start, folder, damage):
    page, _ = start()
    kept(folder).write_bytes(damage(kept(folder).read_bytes()))
    assert [start(), start()] == [(page, True), (page, False)]


@posix_only
def test_a_file_that_others_can_write_is_not_run(start, folder):
    page, _ = start()
    kept(folder).chmod(0o666)
    assert [start(), start()] == [(page, True), (page, False)]


@posix_only
def test_another_users_file_is_not_run(start, monkeypatch):
    page, _ = start()
    someone_else = os.geteuid() + 1
    assert start() == (page, False)
    monkeypatch.setattr(os, "geteuid", lambda: someone_else)
    assert start() == (page, True)


def test_with_nowhere_to_keep_it_the_page_is_still_drawn(start, folder):
    folder.write_text("A file, where the folder should be")
    assert [start(source="page"), start(source="page")] == [("page", True)] * 2
