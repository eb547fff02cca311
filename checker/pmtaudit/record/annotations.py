"""Looking into the models' field types, for the code that is generated from them."""

import typing
from collections.abc import Iterator

from pydantic import BaseModel


def leaves_of(annotation: object) -> Iterator[object]:
    """Every type and literal value that an annotation is built from."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    yield origin or annotation
    for argument in arguments[:1] if origin is typing.Annotated else arguments:
        yield from leaves_of(argument)


def models_in(annotation: object) -> Iterator[type[BaseModel]]:
    return (leaf for leaf in leaves_of(annotation) if isinstance(leaf, type) and issubclass(leaf, BaseModel))
