"""Writing files so that a failed or interrupted run leaves the earlier ones whole."""

from __future__ import annotations

import os
import re
import signal
import tempfile
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from gearcad.errors import DesignError, refusal
from gearcad.language import Phrase

Writer = Callable[[Path], object]

_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def folder_name(name: str, key: str = "name") -> str:
    """Return `name` if it names one folder on every common system, and refuse it otherwise."""
    if (
        not name
        or len(name.encode("utf-8", "replace")) > 200
        or name != name.strip(" .")
        or not name.isprintable()
        or re.search(r'[<>:"/\\|?*]', name)
        or _DEVICES.fullmatch(name)
    ):
        raise refusal(
            key,
            name,
            Phrase(
                'this names a folder: use up to 100 characters, none of < > : " / \\ | ? *, '
                "no dot or space at either end, and no device name such as CON"
            ),
        )
    return name


def write_folder(folder: Path, writers: Mapping[str, Writer]) -> list[Path]:
    """Make every file aside, then move them all in. Other files in the folder are left alone."""
    for name in writers:
        if (folder / name).is_dir():
            reason = Phrase("{path} is a folder; move it or write somewhere else")
            raise DesignError(reason.fill(path=str(folder / name)))
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with tempfile.TemporaryDirectory(prefix=".gearcad-", dir=folder) as staging:
            for name, write in writers.items():
                write(Path(staging, name))
            with _interrupt_held():
                for name in writers:
                    os.replace(Path(staging, name), folder / name)
    finally:
        if is_new and not any(folder.iterdir()):
            folder.rmdir()
    return [folder / name for name in writers]


def text_writer(make: Callable[[], str]) -> Writer:
    return lambda path: path.write_text(make(), encoding="utf-8", newline="\n")


@contextmanager
def _interrupt_held() -> Iterator[None]:
    """Put off Ctrl-C until the block ends, so that a folder never mixes two runs."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    previous = signal.signal(signal.SIGINT, lambda number, _: caught.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
    if caught:
        signal.raise_signal(signal.SIGINT)
