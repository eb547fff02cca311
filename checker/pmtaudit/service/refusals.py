"""A request that the desk will not carry out."""

from collections.abc import Mapping


class Refusal(Exception):
    """`code` names a message in `messages/desk.yaml`, under `refusal.`."""

    def __init__(self, status: int, code: str, details: Mapping[str, object] | None = None) -> None:
        super().__init__(status, code, details)
        self.status, self.code, self.details = status, code, details or {}
