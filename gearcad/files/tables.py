"""Tables of designs, one a row, from CSV and XLSX files as people save them."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gearcad.errors import DesignError, give_between, refusal, shown
from gearcad.files.text import decode, read_bytes
from gearcad.language import Phrase, Words, joined
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import keys_of
from gearcad.model.slips import did_you_mean
from gearcad.storage import folder_name

_LARGEST, _MOST_ROWS = 16 * 2**20, 20_000
_NAMES = (
    "variant",
    "name",
    "no",
    "№",
    "#",
    "вариант",
    "варіант",
    "№_варианта",
    "№_варіанта",
    "var",
    "вар",
)
_REMARKS = ("comment", "comments", "note", "remark", "remarks", "примечание", "примітка")
_SUMS = ("total", "totals", "sum", "итого", "всего", "разом", "усього", "всього")
_SYMBOLS = {
    "m": "module",
    "mn": "module",
    "me": "module",
    "модуль": "module",
    "z": "teeth",
    "x": "shift",
    "b": "width",
    "q": "diameter_factor",
    "a": "center_distance",
    "aw": "center_distance",
    "alpha": "pressure_angle",
    "α": "pressure_angle",
    "beta": "helix_angle",
    "β": "helix_angle",
    "dp": "diametral_pitch",
}
_NAME, _SKIP = "\0name", "\0skip"


class TableRow(NamedTuple):
    number: int
    """As a spreadsheet counts it."""
    name: str
    keys: dict[str, Any]
    """Flat, with a value by part number for the keys that have a column for each part."""
    error: Words = ""


class _Column(NamedTuple):
    key: str
    part: int | None = None

    def repeats(self, other: _Column) -> bool:
        same_part = self.part == other.part or None in (self.part, other.part)
        return self.key == other.key != _SKIP and same_part


def read_table(path: Path, kind: type[DesignKeys]) -> list[TableRow]:
    data = read_bytes(path, _LARGEST)
    try:
        grids = _sheets(data) if data.startswith(b"PK") else _splits(data)
        score, start, grid = max(
            (
                (_known(row, kind), -index, grid)
                for grid in grids
                for index, row in enumerate(grid[:50])
            ),
            key=lambda found: found[:2],
            default=(0, 0, []),
        )
        if not score:
            raise DesignError(
                Phrase(
                    "no row names the columns; head them with keys or symbols, as in: variant, "
                    "m, z1, z2"
                )
            )
        return _rows(grid, -start, kind)
    except DesignError as error:
        raise error.within(str(path)) from None


def _splits(data: bytes) -> list[list[list[str]]]:
    """The text split at each separator that is in use."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise DesignError(Phrase("this is an old .xls workbook; save it as XLSX or CSV"))
    text = decode(data)
    try:
        return [
            list(csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True))
            for mark in ";\t,|"
        ]
    except csv.Error as error:
        raise DesignError(Phrase("this is not a table ({cause})", cause=str(error))) from None


def _sheets(data: bytes) -> list[list[list[str]]]:
    import openpyxl

    try:
        if (
            sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist())
            > 20 * _LARGEST
        ):
            raise DesignError(Phrase("the workbook is too large; keep only the table in it"))
        books = [
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=flag)
            for flag in (True, False)
        ]
        grids = []
        for values, formulas in zip(books[0].worksheets, books[1].worksheets, strict=True):
            values.reset_dimensions()
            formulas.reset_dimensions()
            rows = zip(
                values.iter_rows(values_only=True),
                formulas.iter_rows(values_only=True),
                strict=True,
            )
            # A formula that no spreadsheet has computed yet shows as itself, and is refused.
            grids.append(
                [[_cell(f if v is None else v) for v, f in zip(*row, strict=True)] for row in rows]
            )
    except (zipfile.BadZipFile, KeyError, OSError, ValueError, SyntaxError) as error:
        raise (
            error
            if isinstance(error, DesignError)
            else DesignError(Phrase("this is not an XLSX workbook; save it as XLSX or CSV"))
        ) from None
    return grids


def _cell(value: object) -> str:
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def _word(heading: str) -> str:
    """A heading without its case, spacing and unit; Cyrillic х stands for the Latin one."""
    word = re.sub(
        r"\s*([(\[]\s*(mm|мм|°|deg)\s*[)\]]|,\s*(mm|мм|°|deg))$", "", heading.strip().lower()
    ).rstrip(".:")
    return re.sub(r"^х(?=_?\d?$)", "x", re.sub(r"[\s-]+", "_", word)).translate(
        str.maketrans("₁₂₃₄", "1234")
    )


def _column(heading: str, kind: type[DesignKeys]) -> _Column | None:
    word, keys = _word(heading), keys_of(DrawingKeys) | keys_of(kind)
    if word in _NAMES or word in _REMARKS:
        return _Column(_NAME if word in _NAMES else _SKIP)
    if own := kind.headings.get(word.replace("_", "")):
        return _Column(own)
    match = re.fullmatch(r"(.*?)_?([1-4]?)", word, re.DOTALL)
    assert match
    name = _SYMBOLS.get(match[1], match[1])
    if name not in keys or name == "drawing":
        return None
    if match[2] and keys[name].per_part:
        return _Column(name, int(match[2]) - 1)
    return _Column(name) if match[2] in ("", "1") else None


def _known(row: Sequence[str], kind: type[DesignKeys]) -> int:
    return sum(_column(cell, kind) is not None for cell in row[:200] if len(cell) < 60)


def _header(headings: Sequence[str], kind: type[DesignKeys]) -> list[_Column | None]:
    columns: list[_Column | None] = []
    for heading in headings:
        column = _column(heading, kind)
        place = Phrase("column {heading}", heading=shown(heading))
        if column is None and heading.strip():
            known = [*keys_of(kind), *keys_of(DrawingKeys), "variant", "z1", "z2"]
            cause = Phrase("a {kind} has no such key", kind=kind.kind)
            remedies = did_you_mean(_word(heading), known) or [
                Phrase('head it "comment" to have it passed over')
            ]
            raise DesignError(joined("; ", [cause, *remedies])).within(place)
        if column and any(column.repeats(earlier) for earlier in columns if earlier):
            reason = Phrase("an earlier column gives the same; keep one of them")
            raise DesignError(reason).within(place)
        columns.append(column)
    return columns


def _rows(grid: list[list[str]], start: int, kind: type[DesignKeys]) -> list[TableRow]:
    columns, rows = _header(grid[start], kind), []
    filled = [
        (n, cells)
        for n, cells in enumerate(grid[start + 1 :], start + 2)
        if "".join(cells).strip() and cells != grid[start]
    ]
    if not 0 < len(filled) <= _MOST_ROWS:
        cause = Phrase("there are {count} rows under the header", count=len(filled))
        raise DesignError(joined("; ", [cause, give_between(1, _MOST_ROWS)]))
    taken: dict[str, int] = {}
    for number, cells in filled:
        name = f"row-{number}"
        try:
            keys = _keys(columns, cells)
            name = keys.pop(_NAME, name)
            name = folder_name(re.sub(r"^(\d+)[.,]0+$", r"\1", name), "variant")
            if name.casefold() in _SUMS:
                raise refusal("variant", name, Phrase("this looks like a sum; delete the row"))
            if (other := taken.setdefault(name.casefold(), number)) != number:
                reason = Phrase("row {other} has that name; rename one", other=other)
                raise refusal("variant", name, reason)
            rows.append(TableRow(number, name, keys))
        except DesignError as error:
            rows.append(TableRow(number, name, {}, error.text))
    return rows


def _keys(columns: list[_Column | None], cells: list[str]) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for column, cell in zip([*columns, *[None] * len(cells)], map(str.strip, cells), strict=False):
        if column is None and cell:
            reason = Phrase(
                "the cell {cell} stands under no heading; with commas between the cells, write "
                "decimals with a point or in quotes",
                cell=shown(cell),
            )
            raise DesignError(reason)
        if column is None or column.key == _SKIP or not cell:
            continue
        if column.part is None:
            keys[column.key] = cell
        else:
            keys.setdefault(column.key, {})[column.part] = cell
    return keys
