"""Writes the slow files of a result folder on several cores."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from gearcad.forks import shared_out
from gearcad.making.product import AnyProduct
from gearcad.storage import Writer

if TYPE_CHECKING:
    from gearcad.drafting.sheet import Sheet

_OF_MESHES = (".stl", ".3mf", ".html", ".docx")


class _Lot(NamedTuple):
    """Files that are made from the same thing, and so by the same process."""

    files: list[str]
    sheet: str | None = None


class _Done(NamedTuple):
    sheet: Sheet | None
    warnings: list[Warning | str]


def write_shared(
    product: AnyProduct,
    writers: Mapping[str, Writer],
    folder: Path,
    helpers: int,
    starting: Callable[[str], None],
) -> dict[str, list[Warning | str]]:
    """Gives the files that it wrote, each with the warnings that are yet to be given."""
    lots = _lots(product, list(writers))

    def write(lot: _Lot) -> _Done:
        with warnings.catch_warnings(record=True) as caught:
            for name in lot.files:
                writers[name](folder / name)
        sheet = product.sheets().makers[lot.sheet]() if lot.sheet else None
        return _Done(sheet, [warning.message for warning in caught])

    jobs = [partial(write, lot) for lot in lots]
    written: dict[str, list[Warning | str]] = {}
    for number, done in shared_out(jobs, helpers, lambda n: starting(lots[n].files[0])).items():
        files, sheet = lots[number]
        written |= {name: [] for name in files} | {files[0]: done.warnings}
        if sheet and done.sheet:
            product.sheets().drawn[sheet] = done.sheet
    return written


def _lots(product: AnyProduct, names: list[str]) -> list[_Lot]:
    """The longest come first. The specification and the bound set wait for the other sheets."""
    sheets = []
    if {"dxf", "pdf"} & set(product.keys.formats):
        sheets = [name for name in product.sheets().makers if not name.startswith("specification")]
    sheets.sort(key=lambda name: name not in product.parts)
    lots = [
        _Lot([name for name in names if name.endswith(_OF_MESHES)]),
        *(_Lot([n for n in names if n in (f"{s}.dxf", f"{s}.pdf")], s) for s in sheets),
        _Lot([name for name in names if name.endswith(".step")]),
    ]
    return [lot for lot in lots if lot.files]
