"""What stands between the network and the desk: known hosts, own origin, reviewers' tokens, and limits on uploads."""

import ipaddress
import re
import time
from dataclasses import dataclass
from urllib.parse import urlsplit

import anyio
from anyio import to_thread
from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pmtaudit.files.limits import MEGABYTE
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.reviewers import Reviewers
from pmtaudit.service.web.responses import refused

LOOPBACK_NAMES = frozenset({"localhost", "127.0.0.1", "::1"})
TOKEN_COOKIE = "pmtaudit_token"
OPEN_PATHS = ("/healthz", "/login", "/static/")
UPLOAD_PATHS = re.compile(r"(/api/v1)?/submissions(/\w+/queries)?|/api/v1/check|/prepare(/\w+/files)?")
SMALL_BODY_MEGABYTES = 1.0
SAFETY_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True)
class Settings:
    """With `exposed`, a token is needed even if every reviewer is later removed."""

    hosts: frozenset[str] = LOOPBACK_NAMES
    exposed: bool = False
    upload_megabytes: float = 200
    upload_seconds: float = 300
    work_seconds: float = 600


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def host_name(address: str) -> str | None:
    """Without its port or brackets."""
    try:
        return urlsplit(f"//{address}").hostname if not set(address) & set("/@?#\\") else None
    except ValueError:
        return None


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings, reviewers: Reviewers) -> None:
        self._app, self._settings, self._reviewers = app, settings, reviewers

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request = Request(scope)
        body = _LimitedBody(
            receive,
            self._settings.upload_megabytes if UPLOAD_PATHS.fullmatch(scope["path"]) else SMALL_BODY_MEGABYTES,
            self._settings.upload_seconds,
        )

        async def send_safely(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in SAFETY_HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        async def send_unless_refused(message: Message) -> None:
            # The framework answers a body that was cut off in its own words, which would hide the reason.
            if body.refusal is None:
                await send_safely(message)

        try:
            self._check_address(request)
            request.state.reviewer = await to_thread.run_sync(self._reviewer, request)
            body.check_length(request.headers.get("content-length", ""))
            await self._app(scope, body.receive, send_unless_refused)
            if body.refusal:
                raise body.refusal
        except Refusal as refusal:
            await refused(request, refusal)(scope, receive, send_safely)

    def _check_address(self, request: Request) -> None:
        host = request.headers.get("host", "")
        if host_name(host) not in self._settings.hosts:
            raise Refusal(400, "unknown-host")
        if request.method not in ("GET", "HEAD"):
            origin, referrer = request.headers.get("origin"), request.headers.get("referer")
            source = origin or (referrer and "/".join(referrer.split("/")[:3]))
            own = source is None or source.lower() in (f"http://{host}".lower(), f"https://{host}".lower())
            if not own or request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
                raise Refusal(403, "other-origin")

    def _reviewer(self, request: Request) -> str | None:
        if request.scope["path"].startswith(OPEN_PATHS) or not (self._settings.exposed or self._reviewers.names()):
            return None
        scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
        name = self._reviewers.name_of(
            bearer.strip() if scheme.lower() == "bearer" else request.cookies.get(TOKEN_COOKIE, "")
        )
        if name is None:
            raise Refusal(401, "token-needed")
        return name


class _LimitedBody:
    """Counts what arrives, since a declared length may be absent or false."""

    def __init__(self, receive: Receive, megabytes: float, seconds: float) -> None:
        self._receive, self._left, self._deadline = receive, megabytes * MEGABYTE, time.monotonic() + seconds
        self._too_large = Refusal(413, "too-large", {"megabytes": f"{megabytes:g}"})
        self._complete = False
        self.refusal: Refusal | None = None

    def check_length(self, declared: str) -> None:
        if declared.isascii() and declared.isdigit() and float(declared) > self._left:
            raise self._too_large

    async def receive(self) -> Message:
        if self._complete:
            return await self._receive()
        with anyio.move_on_after(self._deadline - time.monotonic()) as waited:
            message = await self._receive()
        if waited.cancelled_caught:
            self.refusal = Refusal(408, "too-slow")
            raise self.refusal
        self._left -= len(message.get("body", b""))
        if self._left < 0:
            self.refusal = self._too_large
            raise self.refusal
        self._complete = not message.get("more_body", False)
        return message
