"""Files that a design names. Their numbers take their place, so that the design builds alone."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np

from gearcad.errors import DesignError, give_only_one, refusal
from gearcad.files.columns import columns_in
from gearcad.files.dxf_outlines import dxf_outline, is_dxf
from gearcad.files.point_tables import lift_table, outline_table, ratio_table
from gearcad.files.text import read_bytes
from gearcad.geometry.arrays import Array
from gearcad.geometry.readings import FINEST_READING, reading_step, table_error
from gearcad.language import Phrase
from gearcad.model.doubts import AMBIGUOUS
from gearcad.model.keys import Keys, keys_of
from gearcad.model.notices import Notice
from gearcad.model.values import read_quantity

T = TypeVar("T")
LARGEST_FILE = 4 * 2**20
_MOST_POINTS = 3600
_TABLE_NAME = re.compile(r"(?:([\d.,]+°?):)?(.+\.(?:csv|tsv|txt|dat|xlsx|xls|ods))", re.IGNORECASE)
"""As a segment in a flag or a cell: a file, with or without its angle."""
_NO_PATHS = Phrase("no file is read by its name here; upload it")
_MOST_MISS = 5
"""In steps of the gauge: how far it may fail to come back to its first reading."""
_CLOSED = Phrase(
    "the last reading is {miss:g} off the first; it is taken as the same, and the table as that "
    "uncertain"
)


class TableUse(NamedTuple):
    """What the design says of a table of lifts."""

    is_whole_turn: bool
    is_swinging: bool
    has_smoothing: bool = False


def with_files_read(
    kind: type[Keys], given: Mapping[str, Any], folder: Path | None
) -> tuple[dict[str, Any], list[Notice]]:
    """Names count from `folder`. Where there is none, as on the page, they are refused."""
    keys = dict(given)
    declared = keys_of(kind)
    notices = []
    if "outline" in declared and (outline := keys.pop("outline", None)) is not None:
        if "outline_x" in keys:
            raise refusal("outline", outline, give_only_one("outline_x"))
        found, remarks = _outline(outline, folder)
        keys = found | keys
        notices += [Notice(AMBIGUOUS, None, "outline", remark) for remark in remarks]
    if "ratios" in declared and (ratios := _table_named(keys.get("ratios"))):
        if "ratio_angles" in keys:
            raise refusal("ratios", ratios, give_only_one("ratio_angles"))
        found, remarks = _from_file("ratios", "ratios", ratios, folder, _ratio_keys)
        keys |= found
        notices += [Notice(AMBIGUOUS, None, "ratios", remark) for remark in remarks]
    segments = keys.get("segments")
    if "segments" in declared and isinstance(segments, str | list | tuple):
        rows = re.split(r"[\s;]+", segments.strip()) if isinstance(segments, str) else segments
        is_swinging = "motion" in keys and declared["motion"].read(keys["motion"]) == "swinging"
        use = TableUse(len(rows) == 1, is_swinging, keys.get("smoothing") is not None)
        read = [_segment(row, folder, use) for row in rows]
        keys["segments"] = [row for row, _ in read]
        notices += [Notice(AMBIGUOUS, None, "segments", r) for _, remarks in read for r in remarks]
    return keys, notices


def _table_named(value: Any) -> Any:
    """A flag gives even one word as a list."""
    name = value[0] if isinstance(value, list | tuple) and len(value) == 1 else value
    is_table = isinstance(name, str) and _TABLE_NAME.fullmatch(name)
    return name if is_table or isinstance(name, os.PathLike) else None


def _ratio_keys(data: bytes) -> tuple[dict[str, Any], list[Phrase]]:
    """Angles count from the first row."""
    angles, ratios, remarks = ratio_table(data)
    _refuse_too_many(len(ratios) - 1)
    return {
        "ratios": ratios,
        "ratio_angles": np.round(np.subtract(angles, angles[0]), 9).tolist(),
    }, remarks


def _outline(outline: Any, folder: Path | None) -> tuple[dict[str, Any], list[Phrase]]:
    if isinstance(outline, str | os.PathLike):
        return _from_file("outline", "outline", outline, folder, outline_keys)
    try:
        x, y = zip(*outline, strict=True)
    except (TypeError, ValueError):
        reason = Phrase("give the name of a file, or a list of points [x, y]")
        raise refusal("outline", outline, reason) from None
    found = {"outline_x": x, "outline_y": y}
    if all(isinstance(value, int | float) and abs(value) < 1e9 for value in (*x, *y)):
        points = np.array([x, y], float).T
        return found | _outline_smoothing(points, min(reading_step(x), reading_step(y))), []
    return found, []


def _segment(row: Any, folder: Path | None, use: TableUse) -> tuple[Any, list[Phrase]]:
    if isinstance(row, str) and (named := _TABLE_NAME.fullmatch(row)):
        row = {"file": named[2]} | ({"angle": named[1]} if named[1] else {})
    if not isinstance(row, Mapping) or row.get("file") is None:
        return row, []
    own = dict(row)
    name = own.pop("file")
    for key in own.keys() & {"lifts", "angles"}:
        raise DesignError(refusal("file", name, give_only_one(key)).text, "segments")
    angle = read_quantity(str(own.get("angle")), "°")
    if angle and angle.number != 360:
        use = use._replace(is_whole_turn=False)
    found, remarks = _from_file("segments", "file", name, folder, partial(table_keys, use=use))
    return found | own, remarks


def _from_file(
    key: str, shown_key: str, name: Any, folder: Path | None, read: Callable[[bytes], T]
) -> T:
    try:
        if folder is None:
            raise DesignError(_NO_PATHS)
        if not isinstance(name, str | os.PathLike) or "\0" in str(name):
            raise DesignError(Phrase("give the name of a file"))
        return read(read_bytes(folder / name, LARGEST_FILE))
    except DesignError as error:
        raise DesignError(refusal(shown_key, name, error.text).text, key) from None


def table_keys(data: bytes, use: TableUse) -> tuple[dict[str, Any], list[Phrase]]:
    """A segment's keys. Angles and lifts count from the first row, so radii will do as lifts."""
    table = lift_table(data, use.is_swinging)
    angles, lifts = (np.round(np.subtract(values, values[0]), 9).tolist() for values in table[:2])
    remarks = list(table.remarks)
    _refuse_too_many(len(lifts) - 1)
    error = table_error(lifts)
    # A whole turn's last row would repeat its first, so it is often left out.
    if use.is_whole_turn and 0 < 360 - angles[-1] <= 1.001 * max(np.diff(angles)):
        angles, lifts = [*angles, 360.0], [*lifts, 0.0]
    if 0 < (miss := abs(lifts[-1])) <= min(1.001 * _MOST_MISS * error, 0.02 * np.ptp(lifts)):
        lifts[-1], error = 0.0, max(error, miss)
        remarks.append(_CLOSED.fill(miss=miss))
    keys = {"angle": angles[-1], "law": "table", "lifts": lifts}
    if np.ptp(np.diff(angles)) > 1e-8:
        keys["angles"] = angles
    if not use.has_smoothing:
        keys["smoothing"] = error
    return keys, remarks


def outline_keys(data: bytes) -> tuple[dict[str, Any], list[Phrase]]:
    """A design's keys, and remarks on how the file was taken."""
    if is_dxf(data):
        (points, bulges), remarks = dxf_outline(data)
        more: dict[str, Any] = {"outline_bulges": bulges}
    else:
        columns, remarks = columns_in(data)
        points, step = outline_table(columns)
        more = _outline_smoothing(points, step)
    _refuse_too_many(len(points) - 1)
    x, y = (points.round(9) + 0.0).T.tolist()
    return {"outline_x": x, "outline_y": y, **more}, remarks


def _outline_smoothing(points: Array, step: float) -> dict[str, float]:
    """Points on a coarse grid were laid out, and not measured."""
    is_measured = step <= 0.003 * np.ptp(points, axis=0).max()
    return {"smoothing": max(step, FINEST_READING) if is_measured else 0.0}


def _refuse_too_many(steps: int) -> None:
    if steps > _MOST_POINTS:
        reason = Phrase(
            "it has {count} points; thin them out to {most}", count=steps + 1, most=_MOST_POINTS
        )
        raise DesignError(reason)
