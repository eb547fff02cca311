"""The value types of the record. Each takes what people type as well as the strict JSON form."""

import re
from datetime import date, datetime
from typing import Annotated, Any

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WithJsonSchema,
    WrapValidator,
    model_validator,
)

from pmtaudit.language.problems import BadValue, excerpt
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.numbers import LARGEST, is_blank, parse_number
from pmtaudit.parsing.placeholders import is_dry, is_placeholder

SMALLEST = 1e-9  # a size below this is no size, and dividing by it would overflow
_NAMES = ("id", "probe", "sheet")
_LISTS_OF_TEXT = ("photos", "other_tests")


def _text(value: object) -> object:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{value:.15g}" if isinstance(value, float) else str(value)
    return re.sub(r"\r\n?", "\n", value).strip() if isinstance(value, str) else value


def _series(values: object, validate: ValidatorFunctionWrapHandler) -> object:
    try:
        return validate(values)
    except ValidationError:
        if not isinstance(values, list):
            raise
    numbers = []
    for index, value in enumerate(values):
        try:
            numbers.append(parse_number(value))
        except BadValue as error:
            error.details["index"] = index
            raise
    return tuple(numbers)


def _water_level(value: object) -> float | str:
    if is_dry(value):
        return "dry"
    try:
        return parse_number(value)
    except BadValue:
        raise BadValue("not-a-water-level", value=excerpt(value)) from None


_TYPED = BeforeValidator(lambda value: parse_number(value))

Text = Annotated[str, Field(max_length=30_000), BeforeValidator(_text)]
Name = Annotated[str, Field(min_length=1, max_length=200), BeforeValidator(_text)]
Number = Annotated[float, _TYPED]
Positive = Annotated[float, Field(ge=SMALLEST), _TYPED]
NotNegative = Annotated[float, Field(ge=0), _TYPED]
Count = Annotated[int, Field(ge=0), _TYPED]
Ordinal = Annotated[int, Field(ge=1), _TYPED]
Percent = Annotated[float, Field(ge=0, le=100), _TYPED]
PoissonRatio = Annotated[float, Field(ge=0, le=0.5), _TYPED]
Latitude = Annotated[float, Field(ge=-90, le=90), _TYPED]
Longitude = Annotated[float, Field(ge=-180, le=180), _TYPED]
Inclination = Latitude
Range = tuple[Number, Number]
ReadingSpan = Annotated[tuple[Ordinal, Ordinal], Field(description="The first and last reading, counted from 1")]
Series = Annotated[
    tuple[Annotated[float, Field(strict=True, ge=-LARGEST, le=LARGEST, allow_inf_nan=False)], ...],
    WrapValidator(_series),
    WithJsonSchema({"type": "array", "items": {"type": "number"}}),
]
Moment = Annotated[
    datetime | date,
    PlainValidator(lambda value: parse_moment(value)),
    PlainSerializer(lambda moment: moment.isoformat(), when_used="json"),
    WithJsonSchema({"type": "string", "description": "ISO 8601"}),
]
WaterLevel = Annotated[
    float | str,
    PlainValidator(_water_level),
    WithJsonSchema({"anyOf": [{"type": "number"}, {"const": "dry"}]}),
]


class Strict(BaseModel):
    """Frozen, with no unknown fields. Null and blank text mean "not given", so neither can pass for evidence."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        return {key: value for key, value in data.items() if not is_blank(value)}


class Part(Strict):
    extra: dict[str, Any] | None = Field(default=None, description="Anything else; kept, and never judged")

    @model_validator(mode="before")
    @classmethod
    def _without_placeholders(cls, data: Any) -> Any:
        """A dash or "TBD" is no evidence either. A name may be anything."""
        if not isinstance(data, dict):
            return data
        return {
            key: [text for text in value if not is_placeholder(text)]
            if key in _LISTS_OF_TEXT and isinstance(value, list | tuple)
            else value
            for key, value in data.items()
            if key in _NAMES or not is_placeholder(value)
        }


def same_length(**series: tuple[object, ...] | None) -> None:
    lengths = {name: len(values) for name, values in series.items() if values}
    if len(set(lengths.values())) > 1:
        raise BadValue("unequal-lengths", lengths=", ".join(f"{name} {length}" for name, length in lengths.items()))
