"""A line on the terminal that says what is being done, once the work has lasted a second."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from gearcad.cli.terminal import Terminal
from gearcad.language import Phrase, Words

QUIET_SECONDS = 1.0
CALCULATING = Phrase("Calculating")


@contextmanager
def working(terminal: Terminal, first: Words) -> Iterator[Callable[[Words], None]]:
    """Gives a function that names the next step. A file or a pipe gets nothing."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    console = Console(stderr=True)
    plain_text = TextColumn("{task.description}", markup=False)
    columns = SpinnerColumn("line"), TimeElapsedColumn(), plain_text
    line = Progress(*columns, console=console, transient=True, redirect_stdout=False)
    task = line.add_task(terminal.say(first), total=None)
    delay = threading.Timer(QUIET_SECONDS, line.start)
    delay.start()
    try:
        yield lambda words: line.update(task, description=terminal.say(words))
    finally:
        delay.cancel()
        delay.join()
        line.live.stop()
