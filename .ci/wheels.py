"""Checks that `pip install .` would compile nothing on the usual machines. It asks the index, and installs nothing.

pip takes a package's newest version even where only an older one has a wheel. So the versions that it would take are
compared with the newest that have wheels. uv resolves them, since pip reads markers only for the machine it runs on.
"""

import os
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).parents[1] / "pyproject.toml"
# Each with the oldest Python that the README promises there.
MACHINES = {
    "x86_64-apple-darwin": "3.11",
    "aarch64-apple-darwin": "3.11",
    "x86_64-manylinux_2_28": "3.11",
    "aarch64-manylinux_2_28": "3.11",
    "x86_64-pc-windows-msvc": "3.11",
    "aarch64-pc-windows-msvc": "3.12",
}
NEWEST_PYTHON = "3.14"
MACOS = "15.0"  # uv cannot tell a marker of an older one, so tests/test_install.py tries those


def versions(machine: str, python: str, *options: str) -> set[str]:
    """uv says why if there are none."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "-q", "--no-header", "--no-annotate", str(PROJECT)]
    command += ["--python", sys.executable, "--python-platform", machine, "--python-version", python, *options]
    environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": MACOS}
    return set(subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=False).stdout.split())


def fault(machine: str, python: str) -> str | None:
    taken, with_wheels = versions(machine, python), versions(machine, python, "--only-binary", ":all:")
    if not (taken and with_wheels):
        return "no set of wheels meets the requirements"
    return f"pip would compile {', '.join(sorted(taken - with_wheels))}" if taken - with_wheels else None


if __name__ == "__main__":
    faults = [
        f"{machine}, Python {python}: {found}"
        for machine, oldest in MACHINES.items()
        for python in (oldest, NEWEST_PYTHON)
        if (found := fault(machine, python))
    ]
    sys.exit("\n".join(faults) or 0)
