"""The pressuremeter sheets that a delivery's indexes list: GRNDTST.XML and OTHRFLS.XML."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.files.folders import inside, match_name
from pmtaudit.formats.delivery.elements import depth_of, hole_number
from pmtaudit.formats.delivery_files import names_a_pressuremeter
from pmtaudit.language.problems import Location
from pmtaudit.parsing.numbers import plain
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import Depth

_DOCUMENT = re.compile(r".*\.(pdf|xml|xlsx?|xlsm|csv|txt|dat|docx?|xdw|zip)", re.IGNORECASE)


@dataclass(frozen=True)
class Listed:
    """`present` are paths in the delivery. `is_test` is false for a file that is only described as a test's."""

    location: Location
    is_test: bool
    about_pressuremeter: bool
    present: list[str]
    absent: list[str]
    hole: str | None
    folder: int | None
    log_file: str | None
    depth: Depth | None
    cited: str


def listed_in(name: str, root: Element, names: list[str]) -> Iterator[Listed]:
    """`name` is the index's own path, and `names` are all of the delivery's files."""
    for entry, owner in _entries(root, root):
        texts = [child.text for child in entry.children if child.text]
        is_test = entry.first("試験コード", "試験名称") is not None
        files = [plain(child.text) for child in entry.children if _is_file_name(child)]
        folder = plain(owner.text_of("フォルダ名") or "")
        found = {file: _found(file, posixpath.dirname(name), folder, names) for file in files}
        about = names_a_pressuremeter(" ".join(texts))
        yield Listed(
            entry.location,
            is_test,
            about,
            [path for path in found.values() if path],
            [posixpath.join(posixpath.dirname(name), folder, file) for file, path in found.items() if not path],
            owner.text_of("地点名"),
            hole_number(folder),
            owner.text_of("ボーリング交換用データファイル名"),
            depth_of(entry, "", "試験上端深度", "試験下端深度") if about else None,
            " ".join(filter(None, map(entry.text_of, ("基準番号", "試験コード", "試験名称")))),
        )


def _is_file_name(element: Element) -> bool:
    is_other = any(word in element.name for word in ("日本語", "ボーリング", "コメント", "概要"))
    return not is_other and bool(_DOCUMENT.fullmatch(plain(element.text)))


def _entries(element: Element, owner: Element) -> Iterator[tuple[Element, Element]]:
    """Each element that names a file or a test, with the one around it that names its hole."""
    if any(child.name in ("地点名", "フォルダ名") for child in element.children):
        owner = element
    if any(_is_file_name(child) or child.name == "試験コード" for child in element.children):
        yield element, owner
    for child in element.children:
        yield from _entries(child, owner) if child.children else ()


def _found(file: str, base: str, folder: str, names: list[str]) -> str | None:
    """In the hole's folder, beside the index, or in the one other place under it that can be meant."""
    for path in (posixpath.join(base, folder, file), posixpath.join(base, file)):
        if found := match_name(inside(path) or "", names):
            return found
    alike = [name for name in names if name.lower().endswith(f"/{file.lower()}") and name.startswith(base)]
    alike = [name for name in alike if hole_number(name) in (None, hole_number(folder)) or not folder]
    return alike[0] if len(alike) == 1 else None
