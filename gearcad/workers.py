"""Runs jobs in worker processes. A worker that dies costs its own job, and nothing else."""

from __future__ import annotations

import _thread
import contextlib
import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from types import FrameType
from typing import Any, NamedTuple, TypeVar

from gearcad.errors import GearcadError
from gearcad.language import Phrase, Words, joined

Job = TypeVar("Job")
_PATIENCE = 2.0
"""In seconds: how long a worker may take to tidy up, before it is killed."""
_MOST_WAITED = 60
"""Windows waits for 63 handles at most."""
_ABANDON = signal.Signals["SIGUSR1" if hasattr(signal, "SIGUSR1") else "SIGBREAK"]


class Crash(NamedTuple):
    reason: Words


class Abandoned(BaseException):
    """What a job gives that was told to stop. No handler of errors within the job catches it."""


class _Jobs:
    """In a worker. Jobs are numbered, so that a late wish to stop one cannot hit the next."""

    def __init__(self) -> None:
        self._count = 0
        self._is_running = False
        self.unwanted = 0

    def result(self, work: Callable[[Any], Any], job: object) -> Any:
        self._count += 1
        try:
            try:
                self._is_running = True
                return _result(work, job)
            finally:
                self._is_running = False
        except Abandoned:
            return Abandoned()

    def abandon(self, _: int, frame: FrameType | None) -> None:
        """A library that is stopped as it loads may never load again, so that has to end first."""
        files = (caller.f_code.co_filename for caller, _ in traceback.walk_stack(frame))
        is_loading = any(file.startswith("<frozen importlib") for file in files)
        if self._is_running and self.unwanted == self._count and not is_loading:
            self._is_running = False
            raise Abandoned


def _serve(pipe: Connection, lifeline: Connection) -> None:
    jobs = _Jobs()
    signal.signal(_ABANDON, jobs.abandon)
    # Ctrl-C is the parent's to answer. It then ends the workers, which tidy up as they leave.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    threading.Thread(target=_listen, args=(lifeline, jobs), daemon=True).start()
    with contextlib.suppress(EOFError, OSError):
        work = pipe.recv()  # Its libraries load only now, when Ctrl-C can no longer break in.
        gc.freeze()
        gc.set_threshold(50_000, 20, 20)
        while True:
            pipe.send(jobs.result(work, pipe.recv()))


def _listen(lifeline: Connection, jobs: _Jobs) -> None:
    """Stop the job that the parent names, and end when it lets go.

    On Windows `terminate` would run no handler.
    """
    with contextlib.suppress(EOFError, OSError):
        while True:
            jobs.unwanted = lifeline.recv()
            _thread.interrupt_main(_ABANDON)
    _thread.interrupt_main(signal.SIGTERM)


def _result(work: Callable[[Any], Any], job: object) -> Any:
    try:
        return work(job)
    except Exception as error:
        text = error.text if isinstance(error, GearcadError) else str(error)
        return Crash(joined(": ", [type(error).__name__, text]))


@contextlib.contextmanager
def _deaf_children() -> Iterator[None]:
    """Processes started in the block do not hear Ctrl-C, even in their first moment."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # It would unblock the signal as it starts.
    previous = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, previous)


class Worker:
    def __init__(self, work: Callable[[Any], Any]) -> None:
        # Each worker has a core to itself, so its linear algebra should not ask for more.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        their_lifeline, self._lifeline = context.Pipe(duplex=False)
        self.process = context.Process(target=_serve, args=(theirs, their_lifeline), daemon=True)
        with _deaf_children():
            self.process.start()
        theirs.close()
        their_lifeline.close()
        self._count = 0
        with contextlib.suppress(OSError):
            self.pipe.send(work)

    def send(self, job: object) -> None:
        self._count += 1
        with contextlib.suppress(OSError):
            self.pipe.send(job)

    def abandon(self) -> None:
        """Ask the last job to stop, and to give `Abandoned`. It may have to be asked again."""
        with contextlib.suppress(OSError):
            self._lifeline.send(self._count)

    def receive(self) -> Any:
        try:
            return self.pipe.recv()
        except (EOFError, OSError):
            self.stop()
            return Crash(
                Phrase("the worker died with status {status}", status=str(self.process.exitcode))
            )

    def let_go(self) -> None:
        """Ask the worker to tidy up and end."""
        self.pipe.close()
        self._lifeline.close()

    def stop(self, patience: float = _PATIENCE) -> None:
        self.let_go()
        self.process.join(patience)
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
            for pipe in _ready(list(busy)):
                worker, job = busy[pipe]
                result = worker.receive()
                del busy[pipe]
                idle += [worker] * worker.process.is_alive()
                yield job, result
    finally:
        workers = [*idle, *(worker for worker, _ in busy.values())]
        for worker in workers:
            worker.let_go()
        deadline = time.monotonic() + _PATIENCE
        for worker in workers:
            worker.stop(max(deadline - time.monotonic(), 0))


def _ready(pipes: list[Any]) -> list[Any]:
    groups = [pipes[start : start + _MOST_WAITED] for start in range(0, len(pipes), _MOST_WAITED)]
    timeout = 0.02 if len(groups) > 1 else None
    return [pipe for group in groups for pipe in wait(group, timeout)]
