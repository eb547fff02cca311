"""Twenty clients send 1,000 submissions to a desk on loopback, which is killed on the way.

`python -m benchmarks.load [DATABASE_URL]` then asks for everything that was acknowledged.
"""

import hashlib
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

from tests.support.desk import Served, content, serving

CLIENTS, SUBMISSIONS, KILLED_AFTER = 20, 1000, 400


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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(sys.argv[1] if sys.argv[1:] else str(Path(scratch, "desk.db"))))
