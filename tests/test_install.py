"""pip is asked for PlutoPrint only where it has a wheel. `.ci/wheels.py` asks the index about every dependency."""

import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

from tests.support.helpers import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
DEPENDENCIES = [Requirement(line) for line in PROJECT["dependencies"]]


def darwin(release):
    return f"Darwin Kernel Version {release}: Mon Jul 14 11:30:29 PDT 2025; root:xnu-11417.140.69~1/RELEASE"


@pytest.mark.parametrize(
    ("system", "machine", "version", "has_wheel"),
    [
        ("win32", "AMD64", "10.0.26100", True),
        ("win32", "ARM64", "10.0.26100", False),
        ("linux", "x86_64", "#1 SMP PREEMPT_DYNAMIC Debian 6.1.140-1", True),
        ("linux", "aarch64", "#1 SMP PREEMPT_DYNAMIC Debian 6.1.140-1", False),
        ("darwin", "x86_64", darwin("24.6.0"), False),
        *(("darwin", "arm64", darwin(f"{release}.6.0"), release >= 24) for release in range(20, 27)),
        ("freebsd14", "amd64", "FreeBSD 14.2-RELEASE", False),
    ],
)
def test_plutoprint_is_asked_for_only_where_it_has_a_wheel(system, machine, version, has_wheel):
    where = {"sys_platform": system, "platform_machine": machine, "platform_version": version}
    asked = {each.name for each in DEPENDENCIES if not each.marker or each.marker.evaluate(where)}
    assert "weasyprint" in asked and ("plutoprint" in asked) == has_wheel


def test_each_dependency_has_a_lowest_version_that_keeps_its_marker():
    printed = subprocess.run([sys.executable, ROOT / ".ci" / "lowest.py"], capture_output=True, text=True, check=True)
    pins = {(pin.name, str(pin.marker)): str(pin.specifier) for pin in map(Requirement, printed.stdout.splitlines())}
    for each in DEPENDENCIES:
        lowest = pins[each.name, str(each.marker)].removeprefix("==")
        assert f">={lowest}" in map(str, each.specifier)
