"""What a Unix shell does to arguments, for Windows, whose shells leave it to the program."""

import glob
import os
import re


def expanded(arguments: list[str]) -> list[str]:
    """Only `*` and `?` are wildcards, as in Windows' own commands. Brackets are common in the names of copies."""
    found = []
    for argument in arguments:
        name = os.path.expanduser(argument) if re.match(r"~($|[/\\])", argument) else argument  # noqa: PTH111
        is_pattern = re.search(r"[*?]", name) and not name.startswith("-") and not os.path.lexists(name)
        matches = glob.glob(name.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        found += sorted(matches) or [name]
    return found
