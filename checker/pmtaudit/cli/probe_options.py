"""The options that give a probe's constants, as one group for every command that reads a submission."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

from typer import Option

from pmtaudit.formats.probe_size import ProbeSize


def _probe_size(
    *,
    probe_diameter: Annotated[
        float | None, Option(metavar="MM", help="Uninflated, for a file that does not give it.")
    ] = None,
    probe_volume: Annotated[float | None, Option(metavar="CM3", help="Of the measuring cell, for the same.")] = None,
    self_boring: Annotated[bool, Option("--self-boring", help="The logger file is from a self-boring probe.")] = False,
    standpipe_area: Annotated[float | None, Option(metavar="CM2", help="For a sheet of standpipe levels.")] = None,
    first_level: Annotated[
        float | None, Option(metavar="CM", help="The standpipe's, with the probe uninflated.")
    ] = None,
    rubber_area: Annotated[
        float | None, Option(metavar="CM2", help="Of the rubber's section, for inner radii.")
    ] = None,
) -> ProbeSize:
    return ProbeSize(probe_diameter, probe_volume, self_boring, standpipe_area, first_level, rubber_area)


def with_probe_options(command: Callable[..., None]) -> Callable[..., None]:
    """Typer has no groups of options. So it is shown these in place of the command's keyword `probe`."""
    group = inspect.signature(_probe_size).parameters
    own = [each for each in inspect.signature(command).parameters.values() if each.name != "probe"]

    @wraps(command)
    def with_options(**given: Any) -> None:
        probe = _probe_size(**{name: given.pop(name) for name in group})
        command(probe=probe, **given)

    shown = [*own, *group.values()]
    vars(with_options)["__signature__"] = inspect.Signature(shown)
    with_options.__annotations__ = {each.name: each.annotation for each in shown}
    return with_options
