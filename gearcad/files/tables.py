"""Tables of designs, from CSV files and workbooks as people save them."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from gearcad.advice import give_between
from gearcad.errors import DesignError, GearcadWarning, fault_in, refusal, shown
from gearcad.files import grids
from gearcad.files.header import Header, Place, find_place, is_blank, names_other_unit, read_header
from gearcad.files.heading_words import CORNERS, SUMS
from gearcad.files.headings import REMARK, STUDENT, VARIANT, Column, Headings
from gearcad.files.text import read_bytes
from gearcad.language import Phrase, Words, joined
from gearcad.model.design_keys import DesignKeys
from gearcad.model.values import read_quantity
from gearcad.storage import folder_name

_LARGEST, _MOST_ROWS = 16 * 2**20, 20_000
_NO_HEADER = Phrase(
    "no row names the columns; head them with keys or symbols, as in: variant, m, z1, z2"
)
_NOT_A_HEADING = Phrase("a unit or a part counts only in the heading of its column")


class TableRow(NamedTuple):
    number: int
    """As a spreadsheet counts its rows, or its columns if those hold the variants."""
    place: Words
    name: str
    keys: dict[str, Any]
    """Flat, with a value by part for the keys that have a column for each part."""
    error: Words = ""


def read_table(path: Path, kind: type[DesignKeys]) -> list[TableRow]:
    """The rows of every sheet that holds a table. What is passed over is warned of."""
    data = read_bytes(path, _LARGEST)
    try:
        return table_rows(data, kind)
    except DesignError as error:
        raise error.within(str(path)) from None


def table_rows(data: bytes, kind: type[DesignKeys]) -> list[TableRow]:
    headings = Headings(kind)
    if grids.is_workbook(data):
        places = [find_place(grid, headings) for grid in grids.sheets(data)]
    else:
        splits = (find_place(grid, headings) for grid in grids.splits(data))
        places = [max(splits, key=lambda place: place.score)]
    rows = _with_own_names(_rows_of_sheets(places, headings))
    if not 0 < len(rows) <= _MOST_ROWS:
        cause = Phrase("there are {count} rows under the header", count=len(rows))
        raise DesignError(joined("; ", [cause, give_between(1, _MOST_ROWS)]))
    return rows


def merged_keys(
    kind: type[DesignKeys], flags: Mapping[str, Any], cells: Mapping[str, Any]
) -> dict[str, Any]:
    """A cell wins over a flag. A part without a cell takes the flag's value, or the default."""
    keys = {**flags, **cells}
    declared = kind.flat_keys()
    layout = declared["layout"].read(keys["layout"]) if "layout" in keys else ""
    parts = kind.parts_by_layout().get(layout, kind.usual_parts)
    for name, given in cells.items():
        if isinstance(given, dict):
            by_part = {_part_index(name, part, parts): cell for part, cell in given.items()}
            if len(by_part) < len(given):
                raise fault_in(name, Phrase("two columns give it for one part; keep one of them"))
            others = flags.get(name, declared[name].default)
            others = others if isinstance(others, list) else [others]
            count = max(len(kind.own_places(name) or parts), max(by_part) + 1)
            keys[name] = [by_part.get(i, others[min(i, len(others) - 1)]) for i in range(count)]
    return keys


def _part_index(key: str, part: int | str, parts: Sequence[str]) -> int:
    if isinstance(part, int):
        return part
    if part not in parts:
        raise fault_in(key, Phrase("this layout has no {part}; leave its cell empty", part=part))
    return parts.index(part)


def _passed_over(place: Words, reason: Words) -> None:
    words = Phrase("{place} is passed over: {reason}", place=place, reason=reason)
    warnings.warn(GearcadWarning(words), stacklevel=2)


def _rows_of_sheets(places: list[Place], headings: Headings) -> list[tuple[str, TableRow]]:
    """Each with its sheet. A fault in the sheet that names most columns ends the reading."""
    used = [place for place in places if any(map(any, place.grid.cells))]
    best = max(used, key=lambda place: (not place.grid.is_hidden, place.score), default=None)
    if not any(place.score for place in used):
        raise DesignError(_NO_HEADER)
    rows = []
    for place in used:
        sheet = Phrase("sheet {name}", name=shown(place.grid.sheet))
        # A sheet of notes may well start with one word that is a key's name.
        if place.grid.is_hidden or (place is not best and place.score < 2):
            _passed_over(sheet, Phrase("it is hidden") if place.grid.is_hidden else _NO_HEADER)
            continue
        try:
            found = list(_rows(place, headings, sheet if len(used) > 1 else None))
        except DesignError as error:
            if place is best:
                raise error.within(sheet) if len(used) > 1 else error from None
            _passed_over(sheet, error.text)
        else:
            rows += [(place.grid.sheet, row) for row in found]
    return rows


def _rows(place: Place, headings: Headings, sheet: Words | None) -> Iterator[TableRow]:
    cells = _turned(place, headings) if place.is_sideways else place.grid.cells
    header = read_header(cells, place.line, headings, place.is_sideways)
    for line in header.unread:
        _passed_over(shown(" ".join(dict.fromkeys(filter(None, line)))), _NOT_A_HEADING)
    repeats = {tuple(line) for line in header.lines}
    for number, line in enumerate(cells[header.end :], header.end + 1):
        if all(map(is_blank, line)) or tuple(line) in repeats:
            continue
        where: Words = Phrase("row {number}", number=number)
        if place.is_sideways:
            where = Phrase("column {heading}", heading=number)
        where = joined(", ", [sheet, where]) if sheet else where
        if note := _note(line, header, headings):
            _passed_over(where, shown(note))
            continue
        name = f"{'column' if place.is_sideways else 'row'}-{number}"
        try:
            keys = _keys(header.columns, line, headings)
            name = _folder(keys.pop(VARIANT, name))
            yield TableRow(number, where, name, keys)
        except DesignError as error:
            yield TableRow(number, where, name, {}, error.text)


def _turned(place: Place, headings: Headings) -> grids.Cells:
    """A table whose variants are columns, with its header along the top."""
    kept: grids.Cells = []
    start = place.line + 1
    is_under_caption = False
    for number, row in enumerate(place.grid.cells, 1):
        texts = list(dict.fromkeys(cell for cell in row if not is_blank(cell)))
        values = [cell for cell in row[start:] if not is_blank(cell) and cell != texts[0]]
        if not texts:
            continue
        if Column(VARIANT) in map(headings.find, values[-1:]):
            is_under_caption = True  # "Variant" spans the numbers on the next row.
        elif is_under_caption or (values and _is_corner(texts[0], headings)):
            kept.append([*[""] * place.line, "variant", *row[start:]])
            is_under_caption = False
        elif values or any(column and column.is_key for column in map(headings.find, texts)):
            kept.append(row)
        elif kept or names_other_unit(row):
            _passed_over(Phrase("row {number}", number=number), shown(" ".join(texts)))
    if len(kept) * max(map(len, kept), default=0) > grids.MOST_CELLS:
        raise DesignError(Phrase("the table is too large; put one variant in each row"))
    return [list(line) for line in zip_longest(*kept, fillvalue="")] or [[]] * start


def _is_corner(text: str, headings: Headings) -> bool:
    return text.strip().lower() in CORNERS.split() or headings.find(text) == Column(VARIANT)


def _note(line: Sequence[str], header: Header, headings: Headings) -> str:
    """The text of a footnote, or of a caption between rows; empty for any other line."""
    texts = [cell.strip() for cell in line if not is_blank(cell)]
    if any(read_quantity(text, "mm", "°") for text in texts):
        return ""
    first = texts[0]
    is_merged = len(texts) > 1 and len(set(texts)) == 1
    has_keys = any(
        column and column.is_key and cell.strip() != first and not is_blank(cell)
        for column, cell in zip(header.columns, line, strict=False)
    )
    lead = headings.find(re.split(r"[.:]", first)[0])
    is_marked = first.startswith("*") or (lead is not None and lead.key == REMARK)
    if is_marked or is_merged or (len(first.split()) >= 3 and not has_keys):
        return ", ".join(dict.fromkeys(texts))
    return ""


def _keys(columns: list[Column | None], cells: list[str], headings: Headings) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for column, cell in zip_longest(columns, map(str.strip, cells)):
        if cell is None or is_blank(cell) or (column and column.key == REMARK):
            continue
        if column is None:
            reason = Phrase(
                "the cell {cell} stands under no heading; with commas between the cells, write "
                "decimals with a point or in quotes",
                cell=shown(cell),
            )
            raise DesignError(reason)
        if column.unit and re.fullmatch(r"[^\d]?[\d\s.,/¼-¾⅐-⅞-]+", cell):
            cell = f"{cell} {column.unit}"
        if column.key == STUDENT:
            keys["author"] = _as_signed(cell, headings.keys["author"].limits)
        elif column.part is None:
            keys[column.key] = cell
        else:
            keys.setdefault(column.key, {})[column.part] = cell
    return keys


def _as_signed(name: str, limits: tuple[float, float] | None) -> str:
    """A name too long for the title block keeps its first word, and the initials of the rest."""
    first, *rest = name.split()
    if limits is None or len(name) <= limits[1]:
        return name
    return " ".join([first, *(f"{word[0]}." for word in rest)])


def _folder(variant: str) -> str:
    name = folder_name(re.sub(r"^(\d+)(?:[.,]0*|\))$", r"\1", variant), "variant")
    if name.casefold() in SUMS.split():
        raise refusal("variant", name, Phrase("this looks like a sum; delete the row"))
    return name


def _with_own_names(rows: list[tuple[str, TableRow]]) -> list[TableRow]:
    """Where a later sheet repeats names of an earlier one, all its names start with its own."""
    first_sheet: dict[str, str] = {}
    clashing = {
        sheet for sheet, row in rows if first_sheet.setdefault(row.name.casefold(), sheet) != sheet
    }
    taken: dict[str, Words] = {}
    named = []
    for sheet, row in rows:
        if sheet in clashing:
            prefix = re.sub(r"[^\w -]", "_", sheet).strip()
            row = row._replace(name=f"{prefix}-{row.name}")
        if (
            not row.error
            and (other := taken.setdefault(row.name.casefold(), row.place)) != row.place
        ):
            reason = Phrase("{other} has that name; rename one", other=other)
            row = row._replace(keys={}, error=refusal("variant", row.name, reason).text)
        named.append(row)
    return named
