"""A review desk in a process of its own, on loopback."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass

import httpx

from tests.support.changes import changed
from tests.support.simulator import Site, record

SHORT = {"probe/length_mm": 300}
WAIVER = {"kind": "waive", "rule": "probe-slenderness", "test": "T1", "name": "Reviewer A", "reason": "Thin bed"}


def content(seed, changes=None):
    return json.dumps(changed(record(Site().but(seed=seed, points=60)), changes or {}), indent=1).encode()


@dataclass
class Served:
    process: subprocess.Popen
    url: str
    client: httpx.Client

    def upload(self, files, route="submissions", query="", **form):
        named = files if isinstance(files, dict) else {"site.json": files}
        return self.client.post(f"/api/v1/{route}{query}", files=[("files", file) for file in named.items()], data=form)

    def stored(self, files, **form):
        answer = self.upload(files, **form)
        assert answer.status_code == 201, answer.text
        return answer.json()

    def get(self, submission, rest="", **query):
        return self.client.get(f"/api/v1/submissions/{submission['id']}{rest}", params=query)

    def decide(self, submission, decision):
        return self.client.post(f"/api/v1/submissions/{submission['id']}/decisions", json=decision)


@contextmanager
def serving(database, *options):
    command = [sys.executable, "-m", "pmtaudit", "serve", "--port", "0", "--database", str(database), *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            [url] = re.findall(r"http://\S+/", process.stdout.readline())
            with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
                yield Served(process, url, client)
        finally:
            process.terminate()
