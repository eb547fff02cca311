"""Named reviewers and their tokens. Only a token's hash is stored."""

import hashlib
import secrets
from dataclasses import dataclass

from sqlalchemy import Engine, delete, insert, select

from pmtaudit.service.storage.database import take_turn_on
from pmtaudit.service.storage.tables import reviewers


def _hashed(token: str) -> str:
    """Tokens are 256 random bits, so a plain hash cannot be searched."""
    return hashlib.sha256(token.encode("utf-8", "replace")).hexdigest()


@dataclass(frozen=True)
class Reviewers:
    engine: Engine

    def add(self, name: str) -> str:
        """A new token, which replaces any that the reviewer had."""
        token = f"pmt_{secrets.token_urlsafe(32)}"
        with self.engine.begin() as connection:
            take_turn_on(connection, name)
            connection.execute(delete(reviewers).where(reviewers.c.name == name))
            connection.execute(insert(reviewers).values(name=name, token_sha256=_hashed(token)))
        return token

    def remove(self, name: str) -> bool:
        with self.engine.begin() as connection:
            return bool(connection.execute(delete(reviewers).where(reviewers.c.name == name)).rowcount)

    def names(self) -> list[str]:
        with self.engine.connect() as connection:
            return list(connection.scalars(select(reviewers.c.name).order_by(reviewers.c.name)))

    def name_of(self, token: str) -> str | None:
        with self.engine.connect() as connection:
            name: str | None = connection.scalar(
                select(reviewers.c.name).where(reviewers.c.token_sha256 == _hashed(token))
            )
        return name
