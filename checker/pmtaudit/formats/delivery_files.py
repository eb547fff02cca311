"""Which XML files belong to an electronic delivery, known by their content, and which delivery each belongs to."""

import html
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pmtaudit.files.folders import Folder
from pmtaudit.language.problems import InputError
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import plain

Kind = Literal["log", "sheet", "index", "broken"]

SHEET_ROOTS = ("孔内水平載荷試験データシート情報", "孔内載荷試験データシート情報")
_KINDS: dict[str, Kind] = {"ボーリング情報": "log", "GRNDTEST": "index", "OTHERFILES": "index", "OTHRFLS": "index"}
_KINDS |= dict.fromkeys(SHEET_ROOTS, "sheet")
_INDEX_NAME = re.compile(r"(^|/)(GRNDTST|OTHRFLS)\.XML$", re.IGNORECASE)
_USUAL_NAME = re.compile(r"(^|/)((BED|TS)\d*|GRNDTST|OTHRFLS)\.XML$", re.IGNORECASE)
_LOG_NAME = re.compile(r"(^|/)BED\d+\.XML$", re.IGNORECASE)
_MISPLACED = re.compile(r"(^|/)(DATA|OTHRS|TEST)(/(DATA|OTHRS|TEST|BRG\d+))*$", re.IGNORECASE)
_INNER_FOLDERS = re.compile(r"(^|/)(DATA|OTHRS|TEST(/TEST)*(/[^/]+){0,2})$", re.IGNORECASE)
_PRESSUREMETER = re.compile(
    r"孔内.{0,4}[載裁]荷|水平[載裁]荷|孔内変形|横方向K値|(?<![A-Z])(L\.?L\.?T|K\.?K\.?T|PMT)(?![A-Z])"
    r"|プレシオ|プレッシオ|プレッシャー?メー?タ"
    r"|エラスト|ダイラトメ|ボアホールジャッキ|pressuremeter|dilatometer|(?<![A-Z\d])(B|JGS ?)(1421|1531|3531|3532)",
    re.IGNORECASE,
)
_FILLED_ENTRY = re.compile(r"<孔内(水平)?載荷試験_[^>/]*>\s*[^<\s]")
_TEXT = r">\s*(?:<!\[CDATA\[)?([^<\s][^<]{0,300}?)(?:\]\]>)?\s*<"
_JOB, _HOLE = re.compile(f"<調査件?名{_TEXT}"), re.compile(f"<(?:ボーリング名|地点名){_TEXT}")


@dataclass(frozen=True, slots=True)
class DeliveryFile:
    """`may_hold_test` is false only where the whole file was seen, and says nothing of a pressuremeter."""

    name: str
    kind: Kind
    may_hold_test: bool
    job: str = ""
    hole: str = ""


def names_a_pressuremeter(text: str) -> bool:
    return bool(_PRESSUREMETER.search(plain(text)))


def delivery_file(folder: Folder, name: str) -> DeliveryFile | None:
    """None for other XML, such as another test's sheet."""
    try:
        text = decode(folder.read(name), name, [])
    except InputError:
        text = ""
    opening = re.search(r"<([^\s?!>/]+)[\s>/]", re.sub(r"(?s)<!--.*?-->", "", text[:20_000]))
    root = opening[1] if opening else ""
    kind = _KINDS.get(root) or ("index" if root and _INDEX_NAME.search(name) else None)
    if kind is None:
        is_whole = bool(root) and (f"</{root}" in text[-2000:] or root.endswith("データシート情報"))
        is_broken = _LOG_NAME.search(name) or (_USUAL_NAME.search(name) and not is_whole)
        return DeliveryFile(name, "broken", True) if is_broken else None
    return DeliveryFile(name, kind, _may_hold_test(text, root, kind), _first(_JOB, text), _first(_HOLE, text))


def _may_hold_test(text: str, root: str, kind: Kind) -> bool:
    if kind == "sheet" or "<!ENTITY" in text or f"</{root}" not in text[-2000:]:
        return True
    values = re.findall(r"<その他原位置試験_[^>]*>([^<]+)" if kind == "log" else r">([^<]*[^<\s])", text)
    return bool(_FILLED_ENTRY.search(text)) or names_a_pressuremeter("\n".join(values))


def _first(element: re.Pattern[str], text: str) -> str:
    found = element.search(text)
    return html.unescape(found[1]) if found else ""


def deliveries_in(folder: Folder, names: list[str]) -> dict[str, list[DeliveryFile]]:
    """Each delivery's files, by its folder. A log that stands loose under a name of its own is keyed by that name."""
    xml = (name for name in names if name.lower().endswith(".xml"))
    files = [file for name in xml if (file := delivery_file(folder, name))]
    roots = _roots_by_layout(files)
    known = set(roots.values())
    # A folder without the usual layout is a delivery if it has a sheet, an index, or a log under its usual name.
    shared = {posixpath.dirname(f.name) for f in files if f.kind != "log" or _USUAL_NAME.search(f.name)}
    found: dict[str, list[DeliveryFile]] = {}
    for file in sorted(files, key=lambda file: file.name.count("/")):
        root = roots.get(file.name)
        if root is None:
            parent = posixpath.dirname(file.name)
            around = (each for each in _folders_around(file.name) if each in known)
            root = next(around, parent if parent in shared else file.name)
            known.add(root)
        found.setdefault(root, []).append(file)
    return {root: sorted(members, key=lambda file: file.name) for root, members in found.items()}


def _roots_by_layout(files: list[DeliveryFile]) -> dict[str, str]:
    """The delivery's folder, for each file that lies in DATA, TEST or OTHRS."""
    roots = {file.name: root for file in files if (root := _root_of(file.name)) is not None}
    known = set(roots.values())
    return {name: _outer_root(root, known) for name, root in roots.items()}


def _folders_around(name: str) -> Iterator[str]:
    """The nearest first."""
    while name:
        name = name.rpartition("/")[0]
        yield name


def _root_of(name: str) -> str | None:
    """The folder above DATA, TEST or OTHRS. A user's own folder further up may be called "test" too."""
    parent = posixpath.dirname(name)
    parts = parent.split("/")
    for start in reversed(range(len(parts))):
        if _INNER_FOLDERS.fullmatch("/".join(parts[start:])):
            while start and parts[start].upper() == parts[start - 1].upper() == "TEST":
                start -= 1
            return "/".join(parts[:start])
    return None


def _outer_root(root: str, known: set[str]) -> str:
    """A DATA or TEST folder that was put inside another belongs to the same delivery."""
    inner = _MISPLACED.search(root)
    while inner and root[: inner.start()] not in known:
        inner = _MISPLACED.search(root, inner.start() + 1)
    return root[: inner.start()] if inner else root


def own_files(folder: Folder) -> list[DeliveryFile]:
    """The files of the delivery that a folder is, without those of any other that lies within it."""
    found = deliveries_in(folder, visible(folder.names()))
    return found.get("") or [file for files in found.values() for file in files]


def visible(names: list[str]) -> list[str]:
    return [name for name in names if not posixpath.basename(name).startswith((".", "~$"))]
