"""Which files of a result folder gearcad wrote, so that a later build can tell them apart."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from gearcad.storage import Writer

LEDGER = ".gearcad.json"
"""Holds each file's SHA-256, by its name."""
_SHARED_NAMES = ("assembly", "specification", "theory", "sheets", "plate", "report", "check")
_ENDINGS = ".step .stl .3mf .dxf .pdf .html .png -cut.dxf -cut.svg -profile.csv -cutter.csv"


def earlier_files(folder: Path) -> dict[str, str]:
    """The files of earlier builds, each with its digest. Without a ledger they go by name."""
    ledger = _table(folder / LEDGER)
    if not ledger:
        parts = _table(folder / "report.json").get("parts")
        stems = [*parts, *_SHARED_NAMES] if isinstance(parts, dict) else []
        ledger = {stem + ending: "" for stem in stems for ending in _ENDINGS.split()}
    # Names come from the folder itself, so that a ledger cannot point outside it.
    files = sorted(folder.iterdir()) if ledger else []
    return {f.name: str(ledger[f.name]) for f in files if f.name in ledger and f.is_file()}


def is_unchanged(path: Path, digest: str) -> bool:
    return not path.is_symlink() and _digest(path) == digest


def with_ledger(writers: Mapping[str, Writer], kept: Mapping[str, str]) -> dict[str, Writer]:
    """The ledger is written last, beside the files that it lists. `kept` are earlier entries."""

    def text(beside: Path) -> str:
        digests = {**kept, **{name: _digest(beside / name) for name in writers}}
        return json.dumps(digests, indent=2) + "\n"

    return {**writers, LEDGER: lambda path: path.write_text(text(path.parent), "utf-8")}


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _table(path: Path) -> dict[str, Any]:
    try:
        table = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return table if isinstance(table, dict) else {}
