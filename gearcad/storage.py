"""Changing a folder wholly or not at all.

Files are made in `new`, inside a staging folder that its owner keeps locked. `new` becomes `ready`
when all are made, and the files that they replace wait in `old` until all are in.
"""

from __future__ import annotations

import os
import re
import shutil
import signal
import threading
import time
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import IO

from gearcad.errors import DesignError, FileInUseError, refusal
from gearcad.language import Phrase

Writer = Callable[[Path], object]

_STAGING = re.compile(r"\.gearcad-[0-9a-f]{32}")
_JUST_MADE = 60
"""In seconds: a staging folder younger than this may be about to get its lock."""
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


def text_writer(make: Callable[[], str]) -> Writer:
    return lambda path: path.write_text(make(), encoding="utf-8", newline="\n")


def write_folder(
    folder: Path, writers: Mapping[str, Writer], remove: Sequence[str] = ()
) -> list[Path]:
    """Make every file aside, then move them all in. Other files in the folder are left alone."""
    for name in writers:
        if (folder / name).is_dir():
            reason = Phrase("{path} is a folder; move it or write somewhere else")
            raise DesignError(reason.fill(path=str(folder / name)))
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        tidy_up(folder)
        with _staging(folder) as staging:
            for name, write in writers.items():
                write(staging / "new" / name)
            with _signals_held():
                _swap(staging, folder, list(writers), remove)
    finally:
        if is_new and not any(folder.iterdir()):
            folder.rmdir()
    return [folder / name for name in writers]


def tidy_up(folder: Path) -> None:
    """Clear away what a killed run left. One that was killed as it moved its files is finished."""
    for staging in folder.glob(".gearcad-*"):
        if _STAGING.fullmatch(staging.name) and not staging.is_symlink():
            with suppress(OSError):
                if _is_abandoned(staging):
                    for file in staging.glob("ready/*"):
                        os.replace(file, folder / file.name)
                    shutil.rmtree(staging)


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    # On Windows, files from a folder of tempfile's could be opened by their owner alone.
    staging = folder / f".gearcad-{uuid.uuid4().hex}"
    try:
        staging.mkdir()
        with (staging / "lock").open("wb") as lock:
            with suppress(OSError):  # Some network drives have no locks.
                _lock(lock)
            (staging / "new").mkdir()
            (staging / "old").mkdir()
            yield staging
    finally:
        # Where files could be moved neither in nor back, the next run finishes the move.
        with _signals_held():
            if not any(staging.glob("ready/*")):
                shutil.rmtree(staging, ignore_errors=True)


def _swap(staging: Path, folder: Path, names: Sequence[str], remove: Sequence[str]) -> None:
    """Windows refuses to move a file that is open, so the old ones all go out first."""
    ready = (staging / "new").rename(staging / "ready")
    present = [name for name in (*names, *remove) if os.path.lexists(folder / name)]
    moves = [(folder / name, staging / "old" / name) for name in present]
    moves += [(ready / name, folder / name) for name in names]
    for done, (source, target) in enumerate(moves):
        try:
            os.replace(source, target)
        except OSError as error:
            for back, moved in reversed(moves[:done]):
                os.replace(moved, back)
            ready.rename(staging / "new")
            raise _not_replaced(folder / source.name, error) from None


def _not_replaced(path: Path, error: OSError) -> OSError:
    if isinstance(error, PermissionError):
        return FileInUseError(path)
    return OSError(error.errno, error.strerror, str(path))


def _is_abandoned(staging: Path) -> bool:
    """A lock ends with its process, however that ends. Raises OSError if it is held."""
    if not (staging / "lock").exists():
        return time.time() - staging.stat().st_mtime > _JUST_MADE
    with (staging / "lock").open("r+b") as lock:
        _lock(lock)
    return True


def _lock(file: IO[bytes]) -> None:
    try:
        fcntl = import_module("fcntl")
    except ImportError:
        msvcrt = import_module("msvcrt")
        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def _signals_held() -> Iterator[None]:
    """Put off Ctrl-C and a request to stop until the block ends."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    previous = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
