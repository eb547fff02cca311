"""The command line. Each command imports what it alone needs when it runs, so that `check` starts quickly."""

import gc
import os


def main() -> None:
    # The arrays are small, and starting a thread for each core costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would search every installed package for plugins, and none is wanted.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.disable()  # importing makes no garbage, and `run` turns the collector on again
    try:
        from pmtaudit.cli.app import run

        run()
    except KeyboardInterrupt:  # while starting; a command handles its own
        raise SystemExit(130) from None
