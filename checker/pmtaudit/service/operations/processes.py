"""Work in other processes. Each kind has a queue of its own, so that long work does not hold up the short."""

import gc
import os
from collections.abc import Callable
from typing import TypeVar, TypeVarTuple

import anyio
from anyio import to_process

from pmtaudit.language.problems import InputError, Location

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

CORES = max(min(os.cpu_count() or 2, 8), 2)
YOUNG_OBJECTS = 50_000  # between collections; at the usual 700, an audit's objects are searched over and over
PLACES = {"short": CORES, "view": 2}


def _in_worker(function: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
    gc.set_threshold(YOUNG_OBJECTS)
    return function(*arguments)


class Processes:
    def __init__(self, most_seconds: float) -> None:
        self._most_seconds = most_seconds
        self._queues: dict[str, anyio.CapacityLimiter] = {}

    def queue(self, name: str) -> anyio.CapacityLimiter:
        if name not in self._queues:
            self._queues[name] = anyio.CapacityLimiter(PLACES.get(name, CORES // 2))
        return self._queues[name]

    async def run(self, queue: str, function: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        async with self.queue(queue):
            return await self.run_now(function, *arguments)

    async def run_now(self, function: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """For a caller that already has its place in a queue."""
        try:
            with anyio.fail_after(self._most_seconds):
                return await to_process.run_sync(
                    _in_worker, function, *arguments, cancellable=True, limiter=anyio.CapacityLimiter(1)
                )
        except TimeoutError:
            raise InputError("took-too-long", Location("."), seconds=f"{self._most_seconds:g}") from None
        except anyio.BrokenWorkerProcess:
            raise InputError("worker-lost", Location(".")) from None
