"""A review desk in a process of its own, on loopback."""

import io
import json
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass

import httpx
from openpyxl import load_workbook

from pmtaudit.output.queries_workbook import HEADINGS_ROW, WIDTHS
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.storage.store import RESULTS
from tests.support.changes import changed
from tests.support.simulator import Site, record

SHORT = {"probe/length_mm": 300}
WAIVER = {"kind": "waive", "rule": "probe-slenderness", "test": "T1", "name": "Reviewer A", "reason": "Thin bed"}


def content(seed, changes=None):
    return encoded(changed(record(Site().but(seed=seed, points=60)), changes or {}))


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

    def decided(self, submission, kind, **fields):
        answer = self.decide(submission, {"kind": kind, "name": "Reviewer A", **fields})
        assert answer.status_code == 201, answer.text
        return answer.json()

    def refusal(self, submission, kind, **fields):
        answer = self.decide(submission, {"kind": kind, "name": "Reviewer B", **fields})
        return answer.status_code, answer.json().get("code")

    def on_page(self, submission, route="decisions", **form):
        """As the review screen posts it."""
        address, json_please = f"/submissions/{submission['id']}/{route}", {"Accept": "application/json"}
        return self.client.post(address, data={"name": "Reviewer A", **form}, headers=json_please)

    def led_to(self, redirect):
        """The result of the submission that a form has made, once it is audited."""
        assert redirect.status_code == 303, redirect.text
        while (answer := self.get({"id": redirect.headers["location"].rpartition("/")[2]})).status_code == 202:
            time.sleep(0.05)
        return answer.json()

    def screen(self, submission, lang="en"):
        answer = self.client.get(f"/submissions/{submission['id']}", params={"lang": lang})
        self.client.cookies.clear()
        return answer.raise_for_status().text

    def review(self, submission):
        return self.get(submission, "/review").json()["reviews"][0]

    def open_findings(self, submission, part=0):
        """Each one's message, by its rule and test."""
        result = RESULTS.validate_json(self.get(submission, "/reviewed").content).submissions[part]
        return {(each.rule, name): each.message for name, each in result.all_findings() if each.is_open}

    def settle(self, submission):
        """Waive and confirm all that stands in the way of acceptance."""
        for rule, test in self.open_findings(submission):
            self.decided(submission, "waive", rule=rule, test=test, reason="Agreed")
        checks = [each.id for each in built_in_rules(submission["submissions"][0]["rules"]).manual_checks]
        assert not checks or self.on_page(submission, kind="check", target=checks).status_code == 303

    def listed(self, **query):
        return self.client.get("/api/v1/submissions", params=query).json()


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


def site_of(count, seed=0):
    """A sound record of simulated tests down one hole. With another seed, no curve is a copy."""
    sites = [
        Site().but(
            seed=100 * seed + n, steps=16, depth=10.0 + n, shear=260.0 + 9 * n + 40 * (n % 3), loop_shear=700.0 + 14 * n
        )
        for n in range(1, count + 1)
    ]
    return record(*sites)


def encoded(data):
    return json.dumps(data, indent=1).encode()


def late(test):
    test["drilled_at"] = test["drilled_at"].replace("T09", "T07")


def with_answers(workbook, *answers):
    """The queries workbook as a contractor sends it back."""
    book, stream = load_workbook(io.BytesIO(workbook)), io.BytesIO()
    for row, answer in enumerate(answers, start=HEADINGS_ROW + 1):
        book.active.cell(row, len(WIDTHS), answer)
    book.save(stream)
    return stream.getvalue()


def each_test(data):
    return data["boreholes"][0]["tests"]


def thirty_tests():
    """21 of them fail one rule each, under six rules."""
    data = site_of(30)
    faults = [
        (7, late),
        (4, lambda test: test["reported"].update(young_modulus_mpa=2 * test["reported"]["young_modulus_mpa"])),
        (3, lambda test: test.update(design_pressure_mpa=9.0)),
        (3, lambda test: test.update(hole_diameter_mm=86.0)),
        (2, lambda test: test["reported"]["moduli"][1].update(shear_modulus_mpa=2400.0)),
        (2, lambda test: test["ground"].pop("rock_type")),
    ]
    for test, fault in zip(each_test(data), (fault for count, fault in faults for _ in range(count)), strict=False):
        fault(test)
    return data
