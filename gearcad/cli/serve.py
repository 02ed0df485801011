"""The `serve` command."""

from __future__ import annotations

import socket

import uvicorn

from gearcad.cli.flags import Parser
from gearcad.errors import refusal
from gearcad.web.app import make_app


def serve(arguments: list[str]) -> int:
    parser = Parser("serve", "Serve the web page to this machine alone. Ctrl-C stops it.")
    parser.add_argument(
        "--port", type=int, default=8000, metavar="N", help="default: 8000; 0 takes any free one"
    )
    port = parser.read(arguments).port
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError):
        raise refusal(
            "--port", port, "it is taken or not allowed; give another, or 0 for any"
        ) from None
    print(f"Open http://127.0.0.1:{listener.getsockname()[1]}/ in a browser.", flush=True)
    with listener:
        uvicorn.Server(uvicorn.Config(make_app(), log_level="warning")).run([listener])
    return 0
