"""The published JSON Schemas, as the models give them. A test holds the files under `schemas/` to these."""

import json
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from pmtaudit.record.model import Record
from pmtaudit.results.result import Result
from pmtaudit.results.review import ReviewFile
from pmtaudit.rules.model import RuleFile

MODELS: dict[str, type] = {"record": Record, "result": Result, "rules": RuleFile, "review": ReviewFile}


class _Plain(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def generated_schema(name: str) -> dict[str, Any]:
    adapter: TypeAdapter[Any] = TypeAdapter(MODELS[name])
    schema = adapter.json_schema(schema_generator=_Plain, mode="serialization" if name == "result" else "validation")
    return {"$schema": _Plain.schema_dialect, "title": f"pmtaudit {name}"} | {
        key: value for key, value in schema.items() if key != "title"
    }


if __name__ == "__main__":  # from the top of a checkout, after a model has changed
    for each in MODELS:
        text = json.dumps(generated_schema(each), indent=1, ensure_ascii=False) + "\n"
        Path("schemas", f"{each}.schema.json").write_bytes(text.encode())
