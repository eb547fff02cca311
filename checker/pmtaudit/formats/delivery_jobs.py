"""An archive's logs of many jobs in one folder look like one delivery. The job that each names tells them apart."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from pmtaudit.formats.delivery_files import DeliveryFile
from pmtaudit.parsing.numbers import name_key

_DELIVERED_NAME = re.compile(r"(^|/)BED\d{4}\.XML$", re.IGNORECASE)


@dataclass
class Job:
    """`name` is empty for a file that names no job, which then stands alone."""

    name: str
    files: list[DeliveryFile] = field(default_factory=list)


def jobs_among(files: list[DeliveryFile]) -> list[Job]:
    """The jobs that a folder's files fall into, or none if they are one delivery."""
    logs = [file for file in files if file.kind == "log"]
    if _are_one_delivery(logs, files):
        return []
    jobs: dict[object, Job] = {}
    jobs_of_hole: dict[str, set[object]] = defaultdict(set)
    for log in logs:
        jobs.setdefault(_own_key(log), Job(log.job)).files.append(log)
        jobs_of_hole[name_key(log.hole)].add(_own_key(log))
    for file in files:
        if file.kind in ("sheet", "broken"):
            # A sheet may spell its job otherwise than its log does. A hole that only one job has settles it.
            with_hole = jobs_of_hole[name_key(file.hole)] if file.hole else set()
            key = next(iter(with_hole)) if len(with_hole) == 1 and _own_key(file) not in jobs else _own_key(file)
            jobs.setdefault(key, Job(file.job)).files.append(file)
    return list(jobs.values())


def _are_one_delivery(logs: list[DeliveryFile], files: list[DeliveryFile]) -> bool:
    """A delivery may spell its job in two ways, or take in an earlier job's holes.

    So it is not split while its logs keep their delivered names, or an index lists its pressuremeter tests.
    """
    return (
        len({name_key(log.job) for log in logs if log.job}) < 2
        or all(_DELIVERED_NAME.search(log.name) for log in logs)
        or any(file.kind == "index" and file.may_hold_test for file in files)
    )


def _own_key(file: DeliveryFile) -> object:
    return name_key(file.job) or file
