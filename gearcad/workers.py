"""Runs jobs in worker processes. A worker that dies costs its own job, and nothing else."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple, TypeVar

from gearcad.errors import GearcadError
from gearcad.language import Phrase, Words, joined

Job = TypeVar("Job")


class Crash(NamedTuple):
    reason: Words


def _serve(work: Callable[[Any], Any], pipe: Connection) -> None:
    # Ctrl-C is the parent's to answer. It then ends the workers, which tidy up as they leave.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    while True:
        try:
            job = pipe.recv()
        except EOFError:
            return
        try:
            result = work(job)
        except Exception as error:
            text = error.text if isinstance(error, GearcadError) else str(error)
            result = Crash(joined(": ", [type(error).__name__, text]))
        pipe.send(result)


class Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        # Each worker has a core to itself, so its linear algebra should not ask for more.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(work, theirs), daemon=True)
        self.process.start()
        theirs.close()

    def send(self, job: object) -> None:
        with contextlib.suppress(OSError):
            self.pipe.send(job)

    def receive(self) -> Any:
        try:
            return self.pipe.recv()
        except (EOFError, OSError):
            self.stop()
            return Crash(
                Phrase("the worker died with status {status}", status=str(self.process.exitcode))
            )

    def stop(self) -> None:
        self.process.terminate()
        self.process.join(2)
        self.process.kill()
        self.process.join()


def run_jobs(
    work: Callable[[Job], Any], jobs: Iterable[Job], count: int
) -> Iterator[tuple[Job, Any]]:
    """Each job with its result, or with a `Crash`, as they finish."""
    waiting, idle = list(jobs)[::-1], list[Worker]()
    busy: dict[Any, tuple[Worker, Job]] = {}
    try:
        while waiting or busy:
            while waiting and len(busy) < count:
                worker = idle.pop() if idle else Worker(work)
                busy[worker.pipe] = worker, waiting.pop()
                worker.send(busy[worker.pipe][1])
            for pipe in wait(list(busy)):
                worker, job = busy[pipe]
                result = worker.receive()
                del busy[pipe]
                idle += [worker] * worker.process.is_alive()
                yield job, result
    finally:
        for worker in [*idle, *(worker for worker, _ in busy.values())]:
            worker.stop()
