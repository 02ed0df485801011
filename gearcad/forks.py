"""Shares jobs between this process and forked copies of it, which need to load nothing again.

The copies only help. Whatever fails, here or there, is left undone for the caller to do in order,
so the outcome never depends on the number of cores.
"""

from __future__ import annotations

import ctypes
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, NoReturn, TypeVar

T = TypeVar("T")
_TICKET = 2
"""Bytes, of a job's number."""
_SET_DEATH_SIGNAL = 1


def spare_cores() -> int:
    """Only Linux forks safely, and only while no library runs threads of its own."""
    with suppress(OSError):
        if (
            sys.platform == "linux"
            and len(os.listdir("/proc/self/task")) == threading.active_count()
        ):
            return len(os.sched_getaffinity(0)) - 1
    return 0


def shared_out(
    jobs: Sequence[Callable[[], T]], helpers: int, starting: Callable[[int], None]
) -> dict[int, T]:
    """The results of the jobs that were done, by their numbers. `starting` hears of our own."""
    with ExitStack() as stack:
        tickets = stack.enter_context(_tickets(len(jobs)))
        pipes = []
        with suppress(OSError):  # The system may have no room for another process.
            for _ in range(min(helpers, len(jobs) - 1)):
                pipes.append(_helper(jobs, tickets, stack))
        done = _work(jobs, tickets, starting)
        for pipe in pipes:
            with suppress(Exception):
                done |= pickle.load(pipe)
        return done


@contextmanager
def _tickets(count: int) -> Iterator[IO[bytes]]:
    """A pipe that hands each number to one reader."""
    reading, writing = os.pipe()
    with open(reading, "rb", buffering=0) as tickets:
        with open(writing, "wb") as pipe:
            pipe.writelines(number.to_bytes(_TICKET) for number in range(count))
        yield tickets


def _work(
    jobs: Sequence[Callable[[], T]], tickets: IO[bytes], starting: Callable[[int], None]
) -> dict[int, T]:
    done = {}
    try:
        while ticket := tickets.read(_TICKET):
            number = int.from_bytes(ticket)
            starting(number)
            done[number] = jobs[number]()
    except Exception:
        tickets.read()  # The others stop too, as the whole is likely to fail.
    return done


def _helper(jobs: Sequence[Callable[[], T]], tickets: IO[bytes], stack: ExitStack) -> IO[bytes]:
    """Gives the pipe of its results. It ends with the stack, and does not hear Ctrl-C."""
    reading, writing = os.pipe()
    results = stack.enter_context(open(reading, "rb"))  # noqa: SIM115
    parent = os.getpid()
    signals = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        child = os.fork()
        if not child:
            _help(jobs, tickets, writing, parent)
        stack.callback(_end, child)
    finally:
        os.close(writing)
        signal.pthread_sigmask(signal.SIG_SETMASK, signals)
    return results


def _help(jobs: Sequence[Callable[[], T]], tickets: IO[bytes], pipe: int, parent: int) -> NoReturn:
    try:
        ctypes.CDLL(None).prctl(_SET_DEATH_SIGNAL, signal.SIGKILL)
        if os.getppid() == parent:
            with open(pipe, "wb") as results:
                pickle.dump(_work(jobs, tickets, lambda _: None), results)
    finally:
        os._exit(0)


def _end(child: int) -> None:
    with suppress(ProcessLookupError, ChildProcessError):
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
