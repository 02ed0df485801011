"""Tables of text: the first column stands to the left, and the others to the right."""

from __future__ import annotations

import os
import shutil
import sys
import unicodedata
from collections.abc import Sequence

Cells = Sequence[Sequence[str]]
"""Rows, of which the first is the header."""

_GAP = "   "
_FORCING_STYLES = ("FORCE_COLOR", "TTY_COMPATIBLE")


def print_table(cells: Cells) -> None:
    """rich is slow to import, so it is kept for tables that have styles or need folding."""
    is_styled = sys.stdout.isatty() or any(map(os.environ.get, _FORCING_STYLES))
    if not is_styled and all(_is_plain(cell) for row in cells for cell in row):
        lines = plain_lines(cells)
        if len(lines[0]) <= shutil.get_terminal_size().columns:
            print(*lines, sep="\n")
            return
    print_with_rich(cells)


def plain_lines(cells: Cells) -> list[str]:
    first, *others = (max(map(len, column)) for column in zip(*cells, strict=True))
    header, *rows = (
        _GAP.join([name.ljust(first), *map(str.rjust, values, others)]) for name, *values in cells
    )
    return [header, "─" * len(header), *rows]


def print_with_rich(cells: Cells) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    header, *rows = cells
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, name in enumerate(header):
        table.add_column(Text(name), justify="right" if index else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    Console().print(table)


def _is_plain(cell: str) -> bool:
    """Whether it is one line, of characters that take one place each."""
    return cell.isprintable() and not any(
        unicodedata.east_asian_width(letter) in "WF" or unicodedata.category(letter)[0] == "M"
        for letter in cell
    )
