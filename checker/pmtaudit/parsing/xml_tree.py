"""XML with line numbers. No DTD is read and no entity is resolved."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from pmtaudit.files.limits import MEGABYTE, enforce
from pmtaudit.language.problems import BadValue, InputError, Location
from pmtaudit.parsing.numbers import parse_number, printed_rounding
from pmtaudit.parsing.placeholders import is_placeholder

_ENDED_EARLY = {
    expat.errors.codes[message]
    for message in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
}


@dataclass(slots=True)
class Element:
    name: str
    file: str
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)
    attributes: dict[str, str] = field(default_factory=dict)

    @property
    def location(self) -> Location:
        return Location(self.file, self.line)

    def all(self, *names: str) -> Iterator["Element"]:
        """Descendants with one of the names, in the order of the file."""
        for child in self.children:
            if child.name in names:
                yield child
            elif child.children:
                yield from child.all(*names)

    def texts(self, skipping: str = "") -> Iterator["Element"]:
        """Descendants that are not empty."""
        for child in self.children:
            if child.name != skipping:
                yield from [child] if child.text else []
                yield from child.texts(skipping)

    def first(self, *names: str) -> "Element | None":
        """The first descendant with one of the names that is not empty."""
        return next((found for found in self.all(*names) if found.text), None)

    def text_of(self, *names: str) -> str | None:
        found = self.first(*names)
        return found.text if found else None

    def number_of(self, *names: str) -> float | None:
        found = self.first(*names)
        return found.number() if found else None

    def number(self) -> float:
        return self._read(parse_number)

    def rounding(self) -> float:
        return self._read(printed_rounding)

    def _read(self, parse: Callable[[str], float]) -> float:
        try:
            return parse(self.text)
        except BadValue as error:
            raise error.at(self.location) from None


def parse_xml(text: str, file: str) -> Element:
    enforce("xml-megabytes", len(text) / MEGABYTE, Location(file))
    parser = expat.ParserCreate("utf-8")  # the text is decoded already, whatever it declares
    parser.buffer_text = True
    open_elements = [Element("", file, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = Element(name, file, parser.CurrentLineNumber, attributes=attributes)
        open_elements[-1].children.append(element)
        open_elements.append(element)
        enforce("nesting", len(open_elements), element.location)

    def end(_name: str) -> None:
        element = open_elements.pop()
        element.text = "" if is_placeholder(element.text) else element.text.strip()

    def characters(data: str) -> None:
        if not open_elements[-1].children:
            open_elements[-1].text += data

    def refuse_entity(name: str, *_rest: object) -> None:
        raise InputError("xml-entity", Location(file, parser.CurrentLineNumber), name=name)

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    body = text.lstrip()
    try:
        parser.Parse(body.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        code = "truncated-xml" if error.code in _ENDED_EARLY else "broken-xml"
        raise InputError(code, Location(file, error.lineno), reason=expat.ErrorString(error.code)) from None
    return open_elements[0].children[0]
