"""The logs and sheets of one delivery. A file that cannot be read is named, and does not stop the others."""

import posixpath
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.data_sheets import DataSheet, listed_sheet, unread_on, with_pdf, xml_sheet
from pmtaudit.formats.delivery.elements import hole_number
from pmtaudit.formats.delivery.index import Listed, listed_in
from pmtaudit.formats.delivery.log import Log, read_log
from pmtaudit.formats.delivery_files import DeliveryFile, names_a_pressuremeter
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import name_key
from pmtaudit.parsing.xml_tree import parse_xml

MOST_PDFS_TRIED = 40


@dataclass
class Contents:
    """`sheets` are by their file's path, or by their place in an index."""

    reader: Reader
    logs: list[Log] = field(default_factory=list)
    sheets: dict[str, DataSheet] = field(default_factory=dict)
    unread: list[Problem] = field(default_factory=list)
    _listed: list[Listed] = field(default_factory=list)

    def read(self, files: list[DeliveryFile], *, alone: bool) -> "Contents":
        names = [] if alone else self.reader.folder.names()
        for file in files:
            with self._named_if_broken(file.may_hold_test):
                self._add(file, names)
        for listed in sorted(self._listed, key=lambda listed: not listed.is_test):
            if listed.about_pressuremeter:
                self._add_listed(listed)
        self._look_for_sheets(names)
        self.unread += unread_on(self.sheets.values())
        # An index is part of the submission, and of its hash, only if it tells what the other files do not.
        if self.unread or any(sheet.header is None or sheet.absent for sheet in self.sheets.values()):
            for file in files:
                with suppress(InputError):
                    self.reader.read(file.name)
        return self

    @contextmanager
    def _named_if_broken(self, may_hold_test: bool) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if error.problems[0].code == "limit-unpacked-megabytes":
                raise
            (self.unread if may_hold_test else self.reader.notices).extend(error.problems)

    def _add(self, file: DeliveryFile, names: list[str]) -> None:
        data = self.reader.folder.read(file.name) if file.kind == "index" else self.reader.read(file.name)
        shown, notices = self.reader.folder.shown(file.name), self.reader.notices
        root = parse_xml(decode(data, shown, notices), shown)
        if file.kind == "log":
            self.logs.append(read_log(file.name, root, notices))
        elif file.kind == "sheet":
            self.sheets[file.name] = xml_sheet(file.name, root, notices)
        elif file.kind == "index":
            self._listed += listed_in(file.name, root, names)
        else:
            raise InputError("unknown-xml", root.location, name=excerpt(root.name))

    def _add_listed(self, listed: Listed) -> None:
        pdfs = [name for name in listed.present if name.lower().endswith(".pdf")]
        if as_xml := self._xml_of(listed) or self._twin_of(pdfs):
            sheet = replace(self.sheets[as_xml], log_file=listed.log_file)
            self.sheets[as_xml] = with_pdf(sheet, pdfs[0], self.reader) if pdfs else sheet
            if listed.absent:
                self.reader.notices.append(Problem("sheet-absent", listed.location, {"name": ", ".join(listed.absent)}))
        elif listed.is_test:
            self.sheets[f"{listed.location} {len(self.sheets)}"] = listed_sheet(listed, self.reader)
        else:
            for name in listed.present:
                if not (name in pdfs and self._add_unlisted(name, is_described=True)):
                    self.unread.append(
                        Problem("sheet-not-read", Location(self.reader.folder.shown(name)), {"name": name})
                    )
            self.unread += [Problem("sheet-absent", listed.location, {"name": name}) for name in listed.absent]

    def _xml_of(self, listed: Listed) -> str | None:
        """By its name or, where the index leaves that out, by its hole and depth."""
        if named := next((name for name in listed.present if name in self.sheets), None):
            return named
        wanted = DataSheet(listed.location, listed.hole, listed.folder, listed.depth, listed.cited)
        return next((key for key, sheet in self.sheets.items() if sheet.header and _is_same_test(sheet, wanted)), None)

    def _twin_of(self, pdfs: list[str]) -> str | None:
        """The XML sheet that stands beside a PDF under the same name."""
        return next((name for name in self.sheets for pdf in pdfs if name[:-4].lower() == pdf[:-4].lower()), None)

    def _add_unlisted(self, name: str, *, is_described: bool) -> bool:
        """Whether a PDF that no index gives as a test's sheet turned out to be one, and could be placed."""
        trial = Reader(self.reader.folder)
        sheet = with_pdf(DataSheet(Location(trial.folder.shown(name)), None, hole_number(name), None, ""), name, trial)
        if not ((is_described and sheet.readings) or names_a_pressuremeter(sheet.says)):
            return False
        tested = [log for log in self.logs if log.entries]
        if sheet.hole is None and sheet.folder is None:
            if len(tested) != 1:
                return False
            sheet = replace(sheet, log_file=posixpath.basename(tested[0].name))
        self.reader.read(name)
        twin = next((key for key, known in self.sheets.items() if _is_same_test(known, sheet)), None)
        if twin is None or not self.sheets[twin].readings:
            self.reader.notices += trial.notices
            self.sheets[twin or name] = replace(sheet, cited=self.sheets[twin].cited if twin else sheet.says)
        else:
            self.sheets[twin].sources.extend(sheet.sources)
            self.unread += sheet.unread
        return True

    def _look_for_sheets(self, names: list[str]) -> None:
        """Where a log has more tests than sheets, the PDFs in its hole's folder that no index accounts for."""
        accounted = {name for listed in self._listed for name in listed.present}
        for log in self.logs:
            number = hole_number(posixpath.basename(log.name))
            if number is not None and len(log.entries) > sum(sheet.folder == number for sheet in self.sheets.values()):
                pdfs = [n for n in names if n.lower().endswith(".pdf") and hole_number(posixpath.dirname(n)) == number]
                for name in [n for n in pdfs if n not in accounted and not self._twin_of([n])][:MOST_PDFS_TRIED]:
                    self._add_unlisted(name, is_described=False)


def _is_same_test(one: DataSheet, other: DataSheet) -> bool:
    is_same_hole = name_key(one.hole or "") == name_key(other.hole or "?") or (
        one.folder and one.folder == other.folder
    )
    return bool(is_same_hole and one.depth and other.depth and abs(one.depth.value - other.depth.value) < 0.1)
