"""How much input is accepted. Each limit is far above real use, and keeps a refusal under 2 GB of memory."""

from pmtaudit.language.problems import InputError, Location

MEGABYTE = 1_000_000

LIMITS = {
    "file-megabytes": 150,
    "unpacked-megabytes": 400,
    "xml-megabytes": 20,
    "photo-megabytes": 30,
    "archive-files": 20_000,
    "nesting": 64,
    "json-values": 16_000_000,
    "json-members": 1_000_000,
    "cells": 12_000_000,
    "pdf-pages": 60,
    "pdf-page-megabytes": 2,
    "pdf-page-marks": 100_000,
    "pdf-unpacked-megabytes": 100,
    "pdf-object-megabytes": 10,
    "pdf-font-letters": 2_000_000,
    "pdf-seconds": 60,
    "tests": 10_000,
    "readings": 3_000_000,
}


def enforce(limit: str, amount: float, where: Location) -> None:
    if amount > LIMITS[limit]:
        raise InputError(f"limit-{limit}", where, limit=f"{LIMITS[limit]:,}")
