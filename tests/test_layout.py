"""The tree stays one that a newcomer can take in, and all of it is installed."""

import tomllib
from collections import Counter

from tests.support.helpers import ROOT

SOURCES = [path.relative_to(ROOT / top) for top in ("checker", "interpret") for path in (ROOT / top).rglob("*.py")]


def test_every_folder_of_source_is_a_package_that_pip_installs():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    assert {".".join(path.parent.parts) for path in SOURCES} - set(listed) == set()


def test_a_folder_is_taken_in_at_a_glance():
    sizes = Counter(path.parent for path in [*SOURCES, *(ROOT / "tests").rglob("*.py")] if path.stem != "__init__")
    assert {folder: size for folder, size in sizes.items() if size > 16} == {}
