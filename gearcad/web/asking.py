"""What the server hands a worker, and what it gets back."""

from __future__ import annotations

from typing import Any, NamedTuple

from gearcad.language import Language, Words, say


class Request(NamedTuple):
    route: str
    language: Language
    """Of the page, which may differ from that of the sheets."""
    design: str = "{}"
    """As JSON."""
    name: str = ""
    """Of the job, the sheet, the file or the purpose that the route is asked for."""
    data: bytes = b""
    """Of a file that is uploaded."""


class Answer(NamedTuple):
    status: int
    body: dict[str, Any] | bytes


def failure(status: int, reason: Words, language: Language) -> Answer:
    return Answer(status, {"error": say(reason, language)})
