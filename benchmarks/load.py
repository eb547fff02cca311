"""Twenty clients send 1,000 submissions to a desk on loopback, which is killed on the way.

`python -m benchmarks.load [DATABASE_URL]` then asks for everything that was acknowledged.
`python -m benchmarks.load reports` times a short report by itself, behind two long ones, and once it is kept.
"""

import hashlib
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from tests.support.desk import Served, content, encoded, serving, site_of

CLIENTS, SUBMISSIONS, KILLED_AFTER = 20, 1000, 400
LONG_TESTS = 30


def send_all(desk: Served, waiting: list[int], acknowledged: dict[int, dict], kill: bool) -> None:
    def send(seed: int) -> None:
        try:
            answer = desk.upload(content(seed))
        except httpx.TransportError:
            return
        if answer.status_code == 201:
            acknowledged[seed] = answer.json()
        if kill and len(acknowledged) >= KILLED_AFTER:
            desk.process.kill()

    with ThreadPoolExecutor(CLIENTS) as clients:
        list(clients.map(send, waiting))


def main(database: str) -> int:
    acknowledged: dict[int, dict] = {}
    start = time.perf_counter()
    for kill in (True, False):
        with serving(database) as desk:
            send_all(desk, [seed for seed in range(SUBMISSIONS) if seed not in acknowledged], acknowledged, kill)
    seconds = time.perf_counter() - start
    with serving(database) as desk:
        lost = sum(
            desk.get(result).json() != result
            or desk.get(result, f"/files/{hashlib.sha256(content(seed)).hexdigest()}").content != content(seed)
            for seed, result in acknowledged.items()
        )
    print(f"{len(acknowledged)} of {SUBMISSIONS} acknowledged in {seconds:.0f} s; {lost} lost or changed")
    return int(lost > 0 or len(acknowledged) < SUBMISSIONS)


def time_reports(database: str) -> int:
    with serving(database) as desk, ThreadPoolExecutor(2) as others:

        def seconds(stored: dict, **query: str) -> float:
            start = time.perf_counter()
            desk.client.get(f"/api/v1/submissions/{stored['id']}/report", params=query, timeout=900).raise_for_status()
            return time.perf_counter() - start

        warming, alone, behind = (desk.stored(encoded(site_of(1, seed))) for seed in (1, 2, 3))
        long = desk.stored(encoded(site_of(LONG_TESTS, 4)))
        seconds(warming)
        print(f"One test by itself: {seconds(alone):.1f} s")
        drawing = [others.submit(seconds, long, kind="test", lang=lang) for lang in ("en", "ja")]
        time.sleep(1)
        print(f"Behind two reports of {LONG_TESTS} tests: {seconds(behind):.1f} s; again: {seconds(behind):.2f} s")
        print("The long ones:", " and ".join(f"{each.result():.0f} s" for each in drawing))
    return 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        given, own = "".join(sys.argv[1:2]), str(Path(scratch, "desk.db"))
        sys.exit(time_reports(own) if given == "reports" else main(given or own))
