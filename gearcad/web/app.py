"""The server behind `gearcad serve`. It answers this machine's own pages only."""

from __future__ import annotations

import asyncio
import json
import mimetypes
import re
import threading
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.requests import ClientDisconnect

from gearcad.drafting.lettering import FONT_FILE
from gearcad.errors import DesignError
from gearcad.files.attached import LARGEST_FILE
from gearcad.files.text import decode
from gearcad.files.toml import parse
from gearcad.kinds import kind_named
from gearcad.language import LANGUAGES, Language, Phrase, Words
from gearcad.web import asking
from gearcad.web.forms import forms
from gearcad.web.lanes import LANES, Lane

LARGEST_REQUEST = 256 * 1024
LONGEST_JOB = 120.0
_STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".html": "text/html",
    ".png": "image/png",
}
"""The registry of Windows may call a script plain text, which a browser does not run."""
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' blob: data:; font-src 'self' data:; "
        "frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class _RefusedError(Exception):
    def __init__(self, status: int, reason: Words) -> None:
        self.status = status
        self.reason = reason


def _language(request: Request) -> Language:
    """The first of the browser's that gearcad has. The page names the one that its user chose."""
    wanted = re.findall(r"(?:^|,)\s*([a-z]+)", request.headers.get("accept-language", "").lower())
    return next((code for code in wanted if code in LANGUAGES), "en")


def _response(answer: asking.Answer) -> Response:
    status, body = answer
    if isinstance(body, bytes):
        return Response(body, status, media_type="application/octet-stream")
    return Response(json.dumps(body), status, media_type="application/json")


async def _body(request: Request, most: int = LARGEST_REQUEST) -> bytes:
    body = b""
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                reason = Phrase("a request may hold {most} kB at most", most=most // 1024)
                raise _RefusedError(413, reason)
    except ClientDisconnect:
        raise _RefusedError(499, "") from None
    return body


async def _ask(lane: Lane, asked: asking.Request, request: Request) -> Response:
    """The page hangs up on a question that an edit has outdated, and that stops the work."""
    outdated = threading.Event()

    async def watch() -> None:
        while (await request.receive())["type"] != "http.disconnect":
            pass
        outdated.set()

    watcher = asyncio.create_task(watch())
    try:
        return _response(await run_in_threadpool(lane.ask, asked, outdated))
    finally:
        watcher.cancel()


def make_app(longest_job: float = LONGEST_JOB) -> FastAPI:
    lanes: dict[str, Lane] = {}
    for suffix, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, suffix)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        lanes.update({name: Lane(longest_job) for name in set(LANES.values())})
        yield
        for lane in lanes.values():
            lane.worker.stop()

    app = FastAPI(lifespan=lifespan, docs_url=None, redoc_url=None, openapi_url=None)
    app.state.lanes = lanes

    @app.middleware("http")
    async def guard(request: Request, onward: Callable[[Request], Awaitable[Response]]) -> Response:
        host = request.headers.get("host", "")
        is_local = re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", host)
        if not is_local or request.headers.get("origin", f"http://{host}") != f"http://{host}":
            return JSONResponse({"error": "only gearcad's own page may ask"}, 403)
        response = await onward(request)
        response.headers.update(_HEADERS)
        return response

    @app.exception_handler(_RefusedError)
    def refused(request: Request, error: _RefusedError) -> Response:
        return _response(asking.failure(error.status, error.reason, _language(request)))

    @app.get("/")
    def page() -> Response:
        return FileResponse(_STATIC / "index.html")

    @app.get("/lettering.ttf")
    def lettering() -> Response:
        return FileResponse(FONT_FILE, media_type="font/ttf")

    @app.get("/api/forms")
    def get_forms(request: Request) -> Response:
        return JSONResponse(forms(_language(request)), headers={"Vary": "Accept-Language"})

    @app.post("/api/open")
    async def open_design(request: Request) -> Response:
        """A design file's keys. They are not checked here, so that the form can mend them."""
        try:
            keys = parse(decode(await _body(request)))
            keys["kind"] = kind_named(keys.get("kind")).kind
        except DesignError as error:
            raise _RefusedError(422, error.text) from None
        text = json.dumps({"design": keys}, default=str)
        return JSONResponse(json.loads(text, parse_constant=str))

    @app.post("/api/upload/{use}")
    async def upload(use: str, request: Request) -> Response:
        """A file's numbers as keys, which the page then holds in its design."""
        data = await _body(request, LARGEST_FILE)
        asked = asking.Request("upload", _language(request), name=use, data=data)
        return await _ask(lanes["files"], asked, request)

    @app.post("/api/{route}")
    async def ask(route: str, request: Request) -> Response:
        if route not in LANES:
            raise _RefusedError(404, "no such route")
        try:
            body = json.loads(await _body(request))
            design = json.dumps(dict(body["design"]))
            asked = asking.Request(route, _language(request), design, str(body.get("name", "")))
        except (ValueError, KeyError, TypeError, RecursionError):
            raise _RefusedError(400, 'send JSON of the form {"design": {"kind": ...}}') from None
        return await _ask(lanes[LANES[route]], asked, request)

    app.mount("/static", StaticFiles(directory=_STATIC))
    return app
