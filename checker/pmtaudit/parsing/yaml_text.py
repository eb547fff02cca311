"""The operator's own files, rule sets and reviews: YAML (or JSON) with the line of any part."""

from pathlib import Path
from typing import Any

import yaml

from pmtaudit.files.folders import read_file
from pmtaudit.files.limits import enforce
from pmtaudit.language.problems import InputError, Location, escape_pointer, excerpt
from pmtaudit.language.words import SafeLoader
from pmtaudit.parsing.decoding import decode


class YamlText:
    """Calling it with a pointer gives that part's location."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file

    @classmethod
    def read(cls, path: Path) -> "YamlText":
        shown = path.as_posix()
        return cls(decode(read_file(path, shown), shown, []), shown)

    def parse(self) -> Any:
        """Every plain value comes as text, so that clause 4.10 or test 007 stays as it was typed."""
        try:
            self._refuse_deep_or_aliased()
            root = yaml.compose(self.text, SafeLoader)
        except yaml.YAMLError as error:
            mark, reason = getattr(error, "problem_mark", None), getattr(error, "problem", None) or error
            raise InputError(
                "broken-yaml", Location(self.file, mark and mark.line + 1), reason=excerpt(reason)
            ) from None
        return root and self._plain(root)

    def _refuse_deep_or_aliased(self) -> None:
        depth = 0
        for event in yaml.parse(self.text, SafeLoader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            where = Location(self.file, event.start_mark.line + 1 if event.start_mark else None)
            enforce("nesting", depth, where)
            if isinstance(event, yaml.AliasEvent):
                raise InputError("yaml-alias", where)

    def _plain(self, node: yaml.Node) -> Any:
        if isinstance(node, yaml.SequenceNode):
            return [self._plain(item) for item in node.value]
        if isinstance(node, yaml.ScalarNode):
            return None if node.tag.endswith(":null") else node.value
        members = {}
        for key, value in node.value:
            name = str(key.value)
            if name in members:
                raise InputError("repeated-key", Location(self.file, key.start_mark.line + 1), name=excerpt(name))
            members[name] = self._plain(value)
        return members

    def __call__(self, pointer: str) -> Location:
        node = shown = yaml.compose(self.text, SafeLoader)
        for part in pointer.split("/")[1:]:
            if isinstance(node, yaml.MappingNode):
                shown, node = next(((k, v) for k, v in node.value if escape_pointer(k.value) == part), (shown, None))
            elif isinstance(node, yaml.SequenceNode) and part.isdigit() and int(part) < len(node.value):
                shown = node = node.value[int(part)]
        return Location(self.file, shown.start_mark.line + 1 if shown else 1, pointer)
