"""The logs and sheets of one delivery. A file that cannot be read is named, and does not stop the others."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.data_sheets import DataSheet, listed_sheet, xml_sheet
from pmtaudit.formats.delivery.index import Listed, listed_in
from pmtaudit.formats.delivery.log import Log, read_log
from pmtaudit.formats.delivery_files import DeliveryFile
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.xml_tree import parse_xml


@dataclass
class Contents:
    """`sheets` are by their file's path, or by their place in an index."""

    reader: Reader
    logs: list[Log] = field(default_factory=list)
    sheets: dict[str, DataSheet] = field(default_factory=dict)
    unread: list[Problem] = field(default_factory=list)
    _listed: list[Listed] = field(default_factory=list)

    def read(self, files: list[DeliveryFile]) -> "Contents":
        names = self.reader.folder.names() if any(file.kind == "index" for file in files) else []
        for file in files:
            with self._named_if_broken(file.may_hold_test):
                self._add(file, names)
        for listed in self._listed:
            if listed.about_pressuremeter:
                self._add_listed(listed)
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
        if as_xml := next((name for name in listed.present if name in self.sheets), None):
            self.sheets[as_xml] = replace(self.sheets[as_xml], log_file=listed.log_file)
        elif listed.is_test:
            self.sheets[f"{listed.location} {len(self.sheets)}"] = listed_sheet(listed, self.reader)
        else:
            shown = self.reader.folder.shown
            self.unread += [Problem("sheet-not-read", Location(shown(n)), {"name": n}) for n in listed.present]
            self.unread += [Problem("sheet-absent", listed.location, {"name": name}) for name in listed.absent]
