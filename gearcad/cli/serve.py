"""The `serve` command."""

from __future__ import annotations

import socket

import uvicorn

from gearcad.cli.parser import Parser
from gearcad.cli.terminal import Terminal
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.web.app import make_app


def serve(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal, "serve", Phrase("Serve the web page to this machine alone. Ctrl-C stops it.")
    )
    parser.add(
        "--port",
        type=int,
        default=8000,
        metavar="N",
        help=Phrase("default: 8000; 0 takes any free one"),
    )
    parser.add_language()
    port = parser.read(arguments).port
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError):
        reason = Phrase("it is taken or not allowed; give another, or 0 for any")
        raise refusal("--port", port, reason) from None
    address = f"http://127.0.0.1:{listener.getsockname()[1]}/"
    terminal.print(Phrase("Open {address} in a browser.", address=address))
    with listener:
        uvicorn.Server(uvicorn.Config(make_app(), log_level="warning")).run([listener])
    return 0
