"""Tables of points from a user's file: a follower's lifts, a pair's ratios, or an outline."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.errors import DesignError, shown
from gearcad.files.columns import Column, columns_in
from gearcad.geometry.arrays import Array, polar
from gearcad.geometry.readings import reading_step
from gearcad.language import Phrase, joined

_WORDS = {
    "angle": "angle cam_angle polar_angle deg degree degrees phi theta φ θ α кут угол",
    "lift": "lift rise displacement reading dial s h y r radius підйом подъем хід ход "
    "переміщення перемещение показ показание радіус радиус",
    "radius": "radius r ρ радіус радиус",
    "ratio": "ratio i u відношення отношение",
    "x": "x х",
    "y": "y у",
}
"""What a column's heading may say, for each thing that it may hold."""
_CRANK = re.compile("crank|колін|колен", re.IGNORECASE)
_ACROSS = re.compile(r"\bdia(meter)?\b|діаметр|диаметр|[ø⌀]", re.IGNORECASE)
_USUAL_STROKES = (1, 50)
"""In mm: a table that names no unit may well be in another outside this range."""
_HALVED = Phrase(
    'crank angles are halved, as in a four-stroke engine; head them "angle" to keep them'
)
_TAKEN_AS_MM = Phrase(
    'the lifts span {stroke:g} mm, as the table names no unit; head them as in "lift, mm", '
    '"lift, in" or "lift, thou"'
)


class LiftTable(NamedTuple):
    angles: list[float]
    lifts: list[float]
    remarks: list[Phrase]
    """On how the file was taken."""


def lift_table(data: bytes, is_swinging: bool) -> LiftTable:
    columns, remarks = columns_in(data)
    of_cam = [column for column in columns if not _CRANK.search(column.heading)]
    angles, lifts = (
        _headed(of_cam, "angle", "lift")
        or _headed(columns, "angle", "lift")
        or _only_two(columns, "angle, lift")
    )
    _refuse_diameters(lifts)
    table = LiftTable(_rising(angles), lifts.numbers("°" if is_swinging else "mm"), remarks)
    if _CRANK.search(angles.heading):
        table = table._replace(angles=[angle / 2 for angle in table.angles])
        remarks.append(_HALVED)
    if (span := _close_turn(table.angles)) > 360:
        reason = Phrase('its angles span {span:g}°; keep one turn, or head them "crank angle"')
        raise DesignError(reason.fill(span=span))
    stroke = round(float(np.ptp(table.lifts)), 6)
    if not (is_swinging or lifts.base or _USUAL_STROKES[0] <= stroke <= _USUAL_STROKES[1]):
        remarks.append(_TAKEN_AS_MM.fill(stroke=stroke))
    return table


def ratio_table(data: bytes) -> tuple[list[float], list[float], list[Phrase]]:
    """The driver's angles, the ratios at them, and remarks on how the file was taken."""
    columns, remarks = columns_in(data)
    angles, ratios = _headed(columns, "angle", "ratio") or _only_two(columns, "angle, ratio")
    degrees = _rising(angles)
    if (span := _close_turn(degrees)) > 360:
        raise DesignError(Phrase("its angles span {span:g}°; keep one turn", span=span))
    if span < 2 * math.pi + 0.05 and not angles.base:
        reason = Phrase(
            'its angles span only {span:g}°; head them "angle, rad" if they are radians'
        )
        raise DesignError(reason.fill(span=span))
    return degrees, ratios.numbers(""), remarks


def _close_turn(angles: list[float]) -> float:
    """Gives their span. Radians are rounded, so one that is all but a turn becomes one."""
    if abs(angles[-1] - angles[0] - 360) >= 0.05:
        return angles[-1] - angles[0]
    angles[-1] = angles[0] + 360
    return 360.0


def _refuse_diameters(column: Column) -> None:
    if _ACROSS.search(column.heading):
        raise DesignError(Phrase("a size across does not give a cam; give lifts or radii"))


def outline_table(columns: Sequence[Column]) -> tuple[Array, float]:
    """Points, from x and y or from angle and radius; and the step that they were read to."""
    if plane := _headed(columns, "x", "y"):
        return _plane_points(*plane)
    if turning := _headed(columns, "angle", "radius"):
        return _polar_points(*turning)
    # A third column of one value is a height.
    first, second = _only_two([c for c in columns if len({t for _, t in c.cells}) > 1], "x, y")
    places = first.numbers(first.base or "mm")
    # No x of a closed outline rises all the way.
    is_polar = min(np.diff(places)) > 0 and places[-1] - places[0] > 180
    return (_polar_points if is_polar else _plane_points)(first, second)


def _plane_points(x: Column, y: Column) -> tuple[Array, float]:
    values = x.numbers("mm"), y.numbers("mm")
    return np.array(values).T, min(map(reading_step, values))


def _polar_points(angles: Column, radii: Column) -> tuple[Array, float]:
    _refuse_diameters(radii)
    sizes = radii.numbers("mm")
    if min(sizes) <= 0:
        raise DesignError(Phrase("a radius is 0 or less; give radii from the axis, not lifts"))
    return polar(np.array(sizes), np.radians(angles.numbers("°"))), reading_step(sizes)


def _rising(column: Column) -> list[float]:
    """A degree wheel may pass its zero."""
    angles = column.numbers("°")
    if len(passes := np.flatnonzero(np.diff(angles) <= -270)) == 1:
        angles = [angle + 360 * (index > int(passes[0])) for index, angle in enumerate(angles)]
    for (row, text), step in zip(column.cells[1:], np.diff(angles), strict=True):
        if step <= 0:
            reason = Phrase("the angles have to rise, and {text} in row {row} does not")
            raise DesignError(reason.fill(text=shown(text), row=row))
    return angles


def _headed(columns: Sequence[Column], *meanings: str) -> list[Column] | None:
    """For each meaning, a further column whose heading has the first of its words that any has."""
    found: list[list[Column]] = []
    for meaning in meanings:
        left = [column for column in columns if [column] not in found]
        named = ([c for c in left if word in c.words] for word in _WORDS[meaning].split())
        found.append(next(filter(None, named), []))
    if not all(found):
        return None
    for alike in found:
        if len(alike) > 1:
            reason = Phrase("the columns {headings} seem to hold the same; keep one of them")
            raise DesignError(
                reason.fill(headings=joined(", ", (shown(c.heading) for c in alike[:4])))
            )
    return [column for (column,) in found]


def _only_two(columns: Sequence[Column], headings: str) -> list[Column]:
    if len(columns) != 2:
        reason = Phrase("it has {count} columns of numbers; keep two, or head them {headings}")
        raise DesignError(reason.fill(count=len(columns), headings=headings))
    is_swapped = _headed(columns[1:], "angle") and not _headed(columns[:1], "angle")
    return list(columns[:: -1 if is_swapped else 1])
