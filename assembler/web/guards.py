"""What holds for every request, whoever makes it: its host, its origin, its size, and the answer's headers."""

import ipaddress
import logging
import time
import traceback
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assembler.files.reading import MEGABYTE

BODY_LIMIT = "body_limit"
USUAL_BODY_LIMIT = MEGABYTE

log = logging.getLogger("assembler.web")

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def is_loopback(host: str | None) -> bool:
    address = _address(host)
    return address.is_loopback if address else host == "localhost"


def _address(host: str | None) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host or "")
    except ValueError:
        return None


def host_of(headers: Headers) -> str | None:
    try:
        return urlsplit("//" + headers.get("host", "")).hostname
    except ValueError:
        return None


def too_large(limit: int) -> HTTPException:
    return HTTPException(413, f"Запрос больше допустимых {limit // MEGABYTE} МБ.")


class Guards:
    def __init__(self, app: ASGIApp, public_url: str | None) -> None:
        self._app = app
        self._public = urlsplit(public_url or "")
        is_secure = self._public.scheme == "https"
        self._headers = _HEADERS | ({"Strict-Transport-Security": "max-age=31536000"} if is_secure else {})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        started, status, received = time.perf_counter(), 0, 0

        async def limited() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > (limit := scope.get(BODY_LIMIT, USUAL_BODY_LIMIT)):
                raise too_large(limit)
            return message

        async def with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, timing = message["status"], f"app;dur={(time.perf_counter() - started) * 1000:.1f}"
                MutableHeaders(scope=message).update({**self._headers, "Server-Timing": timing})
            await send(message)

        try:
            await (self._objection(scope) or self._app)(scope, limited, with_headers)
        except Exception as error:
            # Without the exception's message, which may quote a deal.
            log.error("%s\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__)))
            if not status:
                await PlainTextResponse("Внутренняя ошибка сервера.", 500)(scope, limited, with_headers)
        # The route's pattern, never the path as it was typed.
        log.info("%s %s %s", scope["method"], getattr(scope.get("route"), "path", "-"), status)

    def _objection(self, scope: Scope) -> ASGIApp | None:
        headers = Headers(scope=scope)
        host = host_of(headers)
        # A bare address is safe: another site can point only a name at this server.
        if not host or not (_address(host) or host in ("localhost", self._public.hostname)):
            return PlainTextResponse("Сервер не отвечает под этим именем; задайте --public-url.", 400)
        if scope["method"] not in ("GET", "HEAD"):
            own = (f"{scope['scheme']}://{headers['host']}", f"{self._public.scheme}://{self._public.netloc}")
            if headers.get("origin", own[0]) not in own or headers.get("sec-fetch-site") in ("cross-site", "same-site"):
                return PlainTextResponse("Запрос пришел с чужой страницы.", 403)
        return None
