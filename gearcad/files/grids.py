"""The cells of a CSV, XLSX, XLS or ODS file, as text. A merged value fills its range."""

from __future__ import annotations

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree

from gearcad.errors import DesignError
from gearcad.files.text import decode
from gearcad.language import Phrase
from gearcad.model.values import units_named

Cells = list[list[str]]
_Range = tuple[int, int, int, int]
"""The first row, the row after the last, and the same for columns."""

MOST_CELLS = 2_000_000
_LARGEST_UNPACKED = 100 * 2**20
_XLS_MARK = b"\xd0\xcf\x11\xe0"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_TOO_LARGE = Phrase("the workbook is too large; keep only the table in it")


class Grid(NamedTuple):
    cells: Cells
    sheet: str = ""
    is_hidden: bool = False


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _XLS_MARK))


def splits(data: bytes) -> list[Grid]:
    """A text split at each separator that is in use."""
    text = decode(data)
    try:
        return [
            Grid(list(csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True)))
            for mark in ";\t,|"
        ]
    except csv.Error as error:
        raise DesignError(Phrase("this is not a table ({cause})", cause=str(error))) from None


def sheets(data: bytes) -> list[Grid]:
    try:
        if data.startswith(_XLS_MARK):
            return list(_xls(data))
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_UNPACKED:
            raise DesignError(_TOO_LARGE)
        if "content.xml" in archive.namelist():
            return list(_ods(archive.read("content.xml")))
        return list(_xlsx(data, archive))
    except DesignError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        LookupError,
        OSError,
        RuntimeError,
        SyntaxError,
        TypeError,
        ValueError,
    ):
        reason = Phrase("this workbook cannot be read; save it again as XLSX or CSV")
        raise DesignError(reason) from None


def _text(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value)


def _with_unit(value: object, number_format: str) -> str:
    """A cell that holds 1 may be formatted to show 1.00 in."""
    literals = re.findall(r'"([^"]*)"|\\(.)', number_format.partition(";")[0])
    unit = "".join(map("".join, literals)).strip()
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return f"{_text(value)} {unit}" if is_number and unit and units_named(unit) else _text(value)


def _filled(rows: Iterable[list[str]], merged: list[_Range]) -> Cells:
    """`merged` may grow while the rows are read."""
    cells: Cells = []
    count = 0
    for row in rows:
        while row and not row[-1]:
            row.pop()
        count += len(row) + 1
        if count > MOST_CELLS:
            raise DesignError(_TOO_LARGE)
        cells.append(row)
    width = max(map(len, cells), default=0) + 1
    for top, bottom, left, right in merged:
        if top < len(cells) and left < len(cells[top]):
            right = min(right, width)
            count += (min(bottom, len(cells)) - top) * right
            if count > 2 * MOST_CELLS:
                raise DesignError(_TOO_LARGE)
            for row in cells[top:bottom]:
                row += [""] * (right - len(row))
                row[left:right] = [cells[top][left]] * (right - left)
    return cells


def _xlsx(data: bytes, archive: zipfile.ZipFile) -> Iterator[Grid]:
    import openpyxl

    def text(value: Any, formula: Any) -> str:
        """A formula that no spreadsheet has computed yet shows as itself, and is refused."""
        if value.value is not None:
            return _with_unit(value.value, value.number_format)
        return "" if value.data_type == "str" else _text(formula.value)

    books = [
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=flag).worksheets
        for flag in (True, False)
    ]
    for values, formulas in zip(*books, strict=True):
        values.reset_dimensions()
        formulas.reset_dimensions()
        # openpyxl lists merged ranges only in its other mode, which makes an object of each cell.
        source = archive.read(values._worksheet_path).decode("utf-8", "replace")
        names = re.findall(r"""mergeCell ref=["'](\w+:\w+)""", source)
        corners = map(openpyxl.utils.range_boundaries, names)
        merged = [(top - 1, bottom, left - 1, right) for left, top, right, bottom in corners]
        pairs = zip(values.iter_rows(), formulas.iter_rows(), strict=True)
        rows = (list(map(text, *pair)) for pair in pairs)
        yield Grid(_filled(rows, merged), values.title, values.sheet_state != "visible")


def _xls(data: bytes) -> Iterator[Grid]:
    import xlrd

    def text(cell: Any) -> str:
        """xlrd gives a number for these too, which would pass for a size."""
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return _with_unit(cell.value, (shown and shown.format_str) or "")
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    except Exception as error:  # A damaged file raises errors of any type.
        raise ValueError from error
    for sheet in book.sheets():
        rows = (list(map(text, row)) for row in sheet.get_rows())
        yield Grid(_filled(rows, sheet.merged_cells), sheet.name, bool(sheet.visibility))


def _ods(content: bytes) -> Iterator[Grid]:
    root = ElementTree.fromstring(content)
    hidden_styles = {
        value
        for style in root.iterfind(f".//*[@{_TABLE}display='false']/..")
        for name, value in style.items()
        if name.endswith("}name")
    }
    for table in root.iter(f"{_TABLE}table"):
        merged: list[_Range] = []
        is_hidden = table.get(f"{_TABLE}style-name") in hidden_styles
        cells = _filled(_ods_rows(table, merged), merged)
        yield Grid(cells, table.get(f"{_TABLE}name", ""), is_hidden)


def _ods_rows(table: ElementTree.Element, merged: list[_Range]) -> Iterator[list[str]]:
    """Adds each merged range to `merged`. Blanks that pad the sheet to its edge are left out."""

    def count(element: ElementTree.Element, what: str) -> int:
        return min(int(element.get(f"{_TABLE}number-{what}", 1)), MOST_CELLS)

    given = top = 0
    for row in table.iter(f"{_TABLE}table-row"):
        cells: list[str] = []
        left = 0
        for cell in row:
            copies = count(cell, "columns-repeated")
            if text := _ods_text(cell):
                if left + copies > MOST_CELLS:
                    raise DesignError(_TOO_LARGE)
                cells += [""] * (left - len(cells)) + [text] * copies
                high, wide = count(cell, "rows-spanned"), count(cell, "columns-spanned")
                merged += [(top, top + high, left, left + wide)] * (high * wide > 1)
            left += copies
        copies = count(row, "rows-repeated")
        if cells:
            yield from ([] for _ in range(top - given))
            yield from (list(cells) for _ in range(copies))
            given = top + copies
        top += copies


def _ods_text(cell: ElementTree.Element) -> str:
    """A number as it is stored, and not as it is rounded for show."""
    shown = " ".join("".join(line.itertext()) for line in cell.findall(f"{_TEXT}p"))
    value_type = cell.get(f"{_OFFICE}value-type")
    if (number := cell.get(f"{_OFFICE}value")) and value_type != "string":
        unit = re.sub(r"^[-\d\s.,/]+", "", shown)
        return _with_unit(float(number), "".join(f"\\{letter}" for letter in unit))
    if value_type is None and len(cell) == 0:
        return cell.get(f"{_TABLE}formula", "")
    return cell.get(f"{_OFFICE}boolean-value") or cell.get(f"{_OFFICE}date-value") or shown
