"""`pmtaudit serve`, and `pmtaudit reviewer` for its tokens."""

import socket
from typing import TYPE_CHECKING, Annotated

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import emit, refusing
from pmtaudit.language.problems import InputError, Location
from pmtaudit.language.words import printable

if TYPE_CHECKING:
    from pmtaudit.service.storage.reviewers import Reviewers

DEFAULT_DATABASE = "pmtaudit.db"
EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}  # a browser cannot go to these, but to their loopback
Database = Annotated[
    str,
    typer.Option("--database", metavar="URL", envvar="PMTAUDIT_DATABASE", help="An SQLite file, or a PostgreSQL URL."),
]
ReviewerName = Annotated[str, typer.Argument(help="As it is to stand in decisions.")]

reviewers = typer.Typer(help="Manage the review desk's reviewers.", no_args_is_help=True)


def _reviewers_in(database: str) -> "Reviewers":
    from pmtaudit.service.storage.database import open_database
    from pmtaudit.service.storage.reviewers import Reviewers

    return Reviewers(open_database(database))


def _address(host: str, port: int) -> str:
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"


def serve(
    host: Annotated[str, typer.Option(help="Any address but loopback needs reviewers.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
    database: Database = DEFAULT_DATABASE,
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A name that the desk is reached by.")
    ] = None,
    upload_megabytes: Annotated[float, typer.Option(min=0.001, help="The largest upload.")] = 200,
    upload_seconds: Annotated[float, typer.Option(min=0.1, help="The longest that an upload may take.")] = 300,
    lang: shared.Lang = "en",
    open_browser: Annotated[bool, typer.Option("--open", help="Open the desk in this machine's browser.")] = False,
    prepare: Annotated[
        bool, typer.Option("--prepare", help="With --open, open the contractor's workbench in place of the desk.")
    ] = False,
) -> None:
    """Start the review desk."""
    import threading
    import webbrowser

    import uvicorn

    from pmtaudit.service.app import create_app
    from pmtaudit.service.web.guard import LOOPBACK_NAMES, Settings, host_name, is_loopback

    with refusing(lang) as words:
        known, names = _reviewers_in(database), {host.lower(), *(host_name(name) or name for name in allow_host or ())}
        # A proxy in front of loopback exposes the desk just as another address does.
        exposed = not all(map(is_loopback, names))
        if exposed and not known.names():
            raise InputError("reviewers-needed", Location(host))
        try:
            listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except OSError as error:
            raise InputError("cannot-listen", Location(f"{host}:{port}"), reason=error.strerror) from None
        own = {socket.gethostname().lower()} if exposed else set()
        app = create_app(
            known.engine, Settings(LOOPBACK_NAMES | names | own, exposed, upload_megabytes, upload_seconds)
        )
        port = listener.getsockname()[1]
        emit([words("desk", "listening", address=_address(host, port)) + "\n"])
    if open_browser:  # the socket already listens, so the browser waits for the desk and is not refused
        here = _address(EVERY_ADDRESS.get(host, host), port) + ("prepare" if prepare else "")
        threading.Thread(target=webbrowser.open, args=[here], daemon=True).start()
    uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=5)).run(
        [listener]
    )


@reviewers.command()
def add(name: ReviewerName, database: Database = DEFAULT_DATABASE, lang: shared.Lang = "en") -> None:
    """Print a new token for a reviewer. It is shown only this once."""
    with refusing(lang):
        if not 0 < len(name.strip()) <= 200 or printable(name) != name:
            raise InputError("invalid-value", Location("pmtaudit reviewer"), name="NAME", value=printable(name))
        emit([_reviewers_in(database).add(name.strip()) + "\n"])


@reviewers.command()
def remove(name: ReviewerName, database: Database = DEFAULT_DATABASE, lang: shared.Lang = "en") -> None:
    """End a reviewer's access. Their decisions stay."""
    with refusing(lang):
        if not _reviewers_in(database).remove(name):
            raise InputError("unknown-reviewer", Location("pmtaudit reviewer"), name=name)


@reviewers.command("list")
def list_reviewers(database: Database = DEFAULT_DATABASE, lang: shared.Lang = "en") -> None:
    """List the reviewers."""
    with refusing(lang):
        emit(f"{name}\n" for name in _reviewers_in(database).names())
