"""The workers behind the page. Each lane has its own, so that numbers never wait behind a solid."""

from __future__ import annotations

import threading
import time

from gearcad.language import Phrase
from gearcad.web.answers import answer
from gearcad.web.asking import Answer, Request, failure
from gearcad.workers import Abandoned, Crash, Worker

LANES = {
    "numbers": "numbers",
    "identify": "numbers",
    "preview": "pictures",
    "sheet": "pictures",
    "charts": "pictures",
    "check": "pictures",
    "files": "pictures",
    "file": "files",
    "zip": "files",
}
"""By route."""
_GLANCE = 0.05
"""In seconds: how often a lane looks whether its answer is still wanted."""
_PATIENCE = 3.0
"""In seconds: how long a job may take to stop, before its worker is replaced."""
_UNWANTED = Answer(499, {})
_TOO_LONG = Phrase("this took more than {limit:g} s and was stopped; use `gearcad build` for it")


class Lane:
    """One worker, which is replaced when it crashes or takes too long."""

    def __init__(self, limit: float) -> None:
        self._limit = limit
        self._lock = threading.Lock()
        self.worker = Worker(answer)

    def ask(self, request: Request, outdated: threading.Event) -> Answer:
        with self._lock:
            if outdated.is_set():
                return _UNWANTED
            if not self.worker.process.is_alive():
                self.worker = Worker(answer)
            self.worker.send(request)
            if not self._has_answered(outdated):
                self.worker.stop(0 if outdated.is_set() else _PATIENCE)
                self.worker = Worker(answer)
                return failure(504, _TOO_LONG.fill(limit=self._limit), request.language)
            result = self.worker.receive()
        if isinstance(result, Crash):
            reason = Phrase("the build failed: {cause}", cause=result.reason)
            return failure(500, reason, request.language)
        return _UNWANTED if isinstance(result, Abandoned) else Answer(*result)

    def _has_answered(self, outdated: threading.Event) -> bool:
        deadline = time.monotonic() + self._limit
        while not self.worker.pipe.poll(min(_GLANCE, self._limit)):
            if outdated.is_set():
                self.worker.abandon()
                deadline = min(deadline, time.monotonic() + _PATIENCE)
            if time.monotonic() > deadline:
                return False
        return True
