"""Running one function over many submissions: here, on this machine's cores, or on a Dask cluster."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from pmtaudit.formats.discovery import Input
from pmtaudit.language.problems import InputError, Location, excerpt

T = TypeVar("T")
Work = Callable[[Input], T]

WORTH_A_PROCESS_S = 1.0  # starting one afresh costs most of this
WORTH_A_FORK_S = 0.1
MOST_BY_DEFAULT = 8  # processes: beyond these the one that gathers the results sets the pace
CONNECT_WITHIN_S = 10


@dataclass(frozen=True)
class Workers:
    """`jobs` 0 means every core, and None as many as help. Results come in the order of the inputs."""

    jobs: int | None = 1
    cluster: str | None = None

    def map(self, work: Work[T], sources: Sequence[Input], lost: Work[T], seconds_each: float) -> Iterator[T]:
        """`lost` gives the result for an input that kills its worker. `seconds_each` is the least that one takes."""
        if self.cluster:
            return _on_cluster(self.cluster, work, sources, lost)
        jobs = min(self.jobs or _cores(), len(sources), MOST_BY_DEFAULT if self.jobs is None else len(sources))
        if jobs < 2 or not _is_long(sources, seconds_each):
            return map(work, sources)
        return _on_cores(jobs, work, sources, lost)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _can_fork() -> bool:
    """A forked worker has nothing to import. It is safe only on Linux, and while no other thread may hold a lock."""
    return sys.platform == "linux" and threading.active_count() == 1


def _is_long(sources: Sequence[Input], seconds_each: float) -> bool:
    seconds_per_byte, worth = 1e-7, min(WORTH_A_FORK_S, WORTH_A_PROCESS_S) if _can_fork() else WORTH_A_PROCESS_S
    return len(sources) * seconds_each > worth or sum(source.size for source in sources) * seconds_per_byte > worth


def _forked(jobs: int, work: Work[T], sources: Sequence[Input]) -> Iterator[T]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(jobs, get_context("fork"), initializer=_end_with_parent)
    try:
        yield from pool.map(work, sources, chunksize=min(max(len(sources) // (16 * jobs), 1), 4))
    finally:
        pool.shutdown(cancel_futures=True)


def _end_with_parent() -> None:
    """Ctrl+C is the parent's to handle, and a parent that is killed must leave no worker waiting."""
    from multiprocessing import parent_process

    def wait() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=wait, daemon=True).start()


def _started_afresh(jobs: int, work: Work[T], sources: Sequence[Input]) -> Iterator[T]:
    from joblib import Parallel, delayed

    results: Iterator[T] = Parallel(jobs, return_as="generator")(delayed(work)(source) for source in sources)
    return results


def _on_cores(jobs: int, work: Work[T], sources: Sequence[Input], lost: Work[T]) -> Iterator[T]:
    from concurrent.futures.process import BrokenProcessPool

    run = partial(_forked if _can_fork() else _started_afresh, jobs, work)

    def run_one(source: Input) -> T:
        [result] = run([source])
        return result

    # A piece at a time, so that results cannot pile up ahead of a slow reader and a dead worker costs little.
    for start in range(0, len(sources), 512):
        piece, done = sources[start : start + 512], 0
        try:
            for result in run(piece):
                done += 1
                yield result
        except BrokenProcessPool:
            for source in piece[done:]:
                yield _tried_alone(run_one, source, lost, BrokenProcessPool)


def _tried_alone(run: Work[T], source: Input, lost: Work[T], death: type[Exception]) -> T:
    """A worker may have died of another file, or by chance. Only a file that kills two more is blamed."""
    for _ in range(2):
        with suppress(death):
            return run(source)
    return lost(source)


def _on_cluster(address: str, work: Work[T], sources: Sequence[Input], lost: Work[T]) -> Iterator[T]:
    """Each submission's bytes go with its task, so the workers need no shared disk."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise InputError("no-cluster-extra", Location(address)) from None
    from pmtaudit.engine.portable_input import packed

    try:
        client: Any = Client(address, timeout=CONNECT_WITHIN_S, set_as_default=False)  # type: ignore[no-untyped-call]
        client.wait_for_workers(1, timeout=3 * CONNECT_WITHIN_S)
    except (OSError, ValueError) as error:
        raise InputError("cluster-unreachable", Location(address), reason=excerpt(error)) from None
    waiting: deque[tuple[Input, Any]] = deque()

    def submitted(source: Input) -> Any:
        portable = packed(source)
        return portable and client.submit(_apply, work, [portable], pure=False)

    def outcome(source: Input, future: Any) -> T:
        try:
            # What cannot even be read is refused here, in the same words as without a cluster.
            result: T = work(source) if future is None else future.result()
        except (InputError, KilledWorker):
            raise
        except Exception as error:  # the scheduler went away, or a worker lacks this version of the package
            raise InputError("cluster-failed", Location(address), reason=excerpt(repr(error))) from None
        return result

    def oldest() -> T:
        source, future = waiting.popleft()
        try:
            return outcome(source, future)
        except KilledWorker:
            return _tried_alone(lambda one: outcome(one, submitted(one)), source, lost, KilledWorker)

    with client:
        ahead = 4 * max(sum(client.nthreads().values()), 1)
        for source in sources:
            waiting.append((source, submitted(source)))
            if len(waiting) > ahead:
                yield oldest()
        while waiting:
            yield oldest()


def _apply(work: Work[T], source: list[Input]) -> T:
    return work(source[0])
