"""The zip of XML parts that an .xlsx or .ods file is."""

import posixpath
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from pmtaudit.files.folders import ZipFolder
from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.formats.tables.pictures import is_pale_file
from pmtaudit.language.problems import InputError, Location


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def attribute(element: Element, name: str) -> str:
    """Whatever its namespace, since programs differ in those."""
    for key, value in element.items():
        if key.endswith(name) and key.rpartition("}")[2] == name:
            return value
    return ""


def named(element: Element, name: str) -> Iterator[Element]:
    """The descendants of that name."""
    return element.iterfind(f".//{{*}}{name}")


class Package:
    def __init__(self, data: bytes, file: str) -> None:
        self.where, self._archive = Location(file), ZipFolder(data, file)
        enforce("unpacked-megabytes", self._archive.unpacked_megabytes(), self.where)
        self.names = self._archive.names()
        self._pale: dict[str, bool] = {}

    def read(self, name: str) -> bytes:
        """Empty if there is no such part."""
        data = self._archive.read(name, "unpacked-megabytes") if name in self.names else b""
        if b"<!DOCTYPE" in data[:1000] and name.endswith((".xml", ".rels")):
            raise InputError("xml-entity", self.where, name="DOCTYPE")
        return data

    def tree(self, name: str) -> Element:
        data = self.read(name)
        enforce("xml-megabytes", len(data) / MEGABYTE, self.where)
        return fromstring(data or b"<absent/>")

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in self.tree(f"{folder}/_rels/{name}.rels")
        }

    def is_pale_picture(self, name: str) -> bool:
        if name not in self._pale:
            self._pale[name] = is_pale_file(self.read(name))
        return self._pale[name]
