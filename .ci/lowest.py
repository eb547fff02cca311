"""Prints pip constraints that pin each dependency to the lowest version that pyproject.toml allows."""

import tomllib
from pathlib import Path

from packaging.requirements import Requirement

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
extras = project["optional-dependencies"]
for requirement in map(Requirement, (*project["dependencies"], *extras["cluster"], *extras["postgres"])):
    [lowest] = (bound.version for bound in requirement.specifier if bound.operator == ">=")
    print(f"{requirement.name}=={lowest}" + (f"; {requirement.marker}" if requirement.marker else ""))
