"""A client's own JSON Schema, applied beside the rules."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from pmtaudit.files.folders import read_file
from pmtaudit.language.problems import InputError, Location, escape_pointer, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.json_text import JsonText

MOST_FAULTS = 200


@dataclass(frozen=True)
class ClientSchema:
    schema: dict[str, object]
    file: str

    @classmethod
    def read(cls, path: Path) -> "ClientSchema":
        from jsonschema import Draft202012Validator, SchemaError, validators

        file = path.as_posix()
        text = JsonText(decode(read_file(path, file), file, []), file)
        schema = text.parse()
        try:
            if not isinstance(schema, dict) or not isinstance(schema.get("$schema", ""), str):
                raise SchemaError("not an object with a textual $schema")
            validators.validator_for(schema, Draft202012Validator).check_schema(schema)
        except SchemaError as error:
            where = text("".join(f"/{escape_pointer(part)}" for part in error.path))
            raise InputError("broken-schema", where, reason=excerpt(error.message)) from None
        return cls(schema, file)

    def faults(self, data: dict[str, Any]) -> list[tuple[list[int | str], str]]:
        """The path and message of each fault. The empty registry keeps `$ref` from fetching anything."""
        from jsonschema import Draft202012Validator, validators
        from referencing import Registry
        from referencing.exceptions import Unresolvable

        validator = validators.validator_for(self.schema, Draft202012Validator)(self.schema, registry=Registry())
        try:
            errors = list(islice(validator.iter_errors(data), MOST_FAULTS))
        except Unresolvable as error:
            raise InputError("schema-reference", Location(self.file), name=excerpt(error.ref)) from None
        return [
            (list(e.absolute_path), e.message if len(e.message) < 200 else f"...{e.message[-150:]}") for e in errors
        ]
