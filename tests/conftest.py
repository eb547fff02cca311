"""Tests that need something the machine may lack say what they skipped. In CI a skip is a failure."""

import os
import shutil
import subprocess

import pytest
from hypothesis import HealthCheck, Phase, settings

from pmtaudit.language.problems import InputError
from pmtaudit.report.pdf import ENGINES, load_weasyprint

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.generate],
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("PMTAUDIT_NO_SKIPS"):
        report.outcome = "failed"
    return report


@pytest.fixture(scope="session")
def pango():
    try:
        load_weasyprint("")
    except InputError:
        pytest.skip("Pango is not installed, so WeasyPrint cannot draw")


@pytest.fixture(scope="session")
def plutoprint():
    pytest.importorskip("plutoprint", reason="PlutoPrint has no wheel for this machine")


@pytest.fixture(params=ENGINES)
def engine(request):
    request.getfixturevalue("pango" if request.param == "weasyprint" else "plutoprint")
    return request.param


@pytest.fixture
def resaved(tmp_path):
    """A spreadsheet as LibreOffice saves it again."""
    office = shutil.which("soffice")
    if office is None:
        pytest.skip("LibreOffice is not installed")

    def resave(data, suffix):
        (tmp_path / "in.xlsx").write_bytes(data)
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [office, profile, "--headless", "--convert-to", suffix, "--outdir", "out", "in.xlsx"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
        return (tmp_path / "out" / f"in.{suffix}").read_bytes()

    return resave
