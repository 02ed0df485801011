"""A closed outline from its points: lines, arcs, and smooth curves through the rest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gearcad.geometry.arrays import (
    TAU,
    Array,
    Curve,
    Values,
    as_point,
    azimuth,
    norm,
    polar,
    stack,
    unit,
)
from gearcad.geometry.segments import Arc, Line, Segment

Stretch = Segment | Curve
_SHARP, _KINK = math.radians(60), math.radians(12)
"""A point is a corner if the outline turns there by the first, or by the second and far more than
at its neighbours."""
_LEAST_BAND = 2e-4


def point_at(piece: Stretch, t: Values) -> Array:
    return piece.at(t) if isinstance(piece, Line | Arc) else piece(np.asarray(t))


def tangent_at(piece: Stretch, t: Values) -> Array:
    if isinstance(piece, Arc):
        return polar(
            math.copysign(1, piece.sweep), piece.start_angle + piece.sweep * t + math.pi / 2
        )
    step = 0.5 if isinstance(piece, Line) else 1e-5
    return unit(point_at(piece, t + step) - point_at(piece, t - step))


def part_of(piece: Stretch, start: float, end: float) -> Stretch:
    if isinstance(piece, Line | Arc):
        return piece.between(start, end)
    return lambda t: piece(start + (end - start) * t)


def reversed_outline(pieces: Sequence[Stretch]) -> list[Stretch]:
    return [part_of(piece, 1, 0) for piece in reversed(pieces)]


def turn_between(piece: Stretch, following: Stretch) -> float:
    """In radians, counter-clockwise, where one ends and the other begins."""
    turn = azimuth(tangent_at(following, 0.0)) - azimuth(tangent_at(piece, 1.0))
    return math.remainder(turn, TAU)


def points_along(pieces: Sequence[Stretch], count: int = 720) -> Array:
    """About so many, evenly spread, with one on every corner. The first is also the last."""
    lengths = [norm(np.diff(point_at(p, np.linspace(0, 1, 17)), axis=0)).sum() for p in pieces]
    shares = [np.linspace(0, 1, 5 + int(count * length / sum(lengths)))[:-1] for length in lengths]
    points = np.concatenate([point_at(piece, t) for piece, t in zip(pieces, shares, strict=True)])
    return np.concatenate([points, points[:1]])


def outline_through(
    points: Array, bulges: Sequence[float | None], band: float
) -> tuple[list[Stretch], float]:
    """Counter-clockwise, with how far its curves leave the points.

    A bulge is the tangent of a quarter of the arc to the next point, or None on a smooth curve.
    """
    count = len(points)
    is_corner = _corners(points)
    starts = [i for i in range(count) if is_corner[i] or (bulges[i - 1], bulges[i]) != (None, None)]
    pieces: list[Stretch] = []
    departure = 0.0
    for first, last in pairwise([*starts, starts[0] + count] if starts else [0, count]):
        run = points[np.arange(first, last + 1) % count]
        if len(run) == 2:
            pieces.append(bulged(run[0], run[1], bulges[first] or 0.0))
            continue
        curve, miss = _smooth_curve(run, max(band, _LEAST_BAND), is_closed=not starts)
        departure = max(departure, miss)
        quarters = np.linspace(0, 1, 1 + math.ceil(4 * (last - first) / count))
        pieces += [part_of(curve, *ends) for ends in pairwise(quarters.tolist())]
    x, y = points_along(pieces).T
    is_clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
    return reversed_outline(pieces) if is_clockwise else pieces, departure


def turns_at(points: Array) -> Array:
    """By how much a closed polygon turns at each corner, either way."""
    headings = azimuth(np.roll(points, -1, axis=0) - points)
    return np.asarray(np.abs((headings - np.roll(headings, 1) + math.pi) % TAU - math.pi))


def _corners(points: Array) -> Array:
    turns = turns_at(points)
    beside = np.maximum(np.roll(turns, 1), np.roll(turns, -1))
    return np.asarray((turns > _SHARP + 1e-6) | ((turns > _KINK) & (turns > 4 * beside)))


def bulged(start: Array, end: Array, bulge: float) -> Segment:
    if abs(bulge) < 1e-6:
        return Line(as_point(start), as_point(end))
    chord = end - start
    center = (start + end) / 2 + chord[::-1] * (-1, 1) * (1 - bulge**2) / (4 * bulge)
    first = start - center
    return Arc(as_point(center), float(norm(first)), float(azimuth(first)), 4 * math.atan(bulge))


def _smooth_curve(points: Array, band: float, is_closed: bool) -> tuple[Curve, float]:
    """A quintic spline that keeps within the band, and meets the two ends exactly."""
    from scipy.interpolate import splev, splprep

    def spline(t: Array) -> Array:
        # SciPy refuses an empty array.
        return stack(*splev(np.append(t, 0.0), fitted))[:-1].reshape(*np.shape(t), 2)

    def curve(t: Array) -> Array:
        return np.asarray(spline(t) + ends[0] + np.asarray(t)[..., None] * (ends[1] - ends[0]))

    # Rounding to the band leaves about this much, as the sum of the squared misses.
    for squares in [*(len(points) * band**2 / 6 / 2 ** np.arange(8)), 0.0]:
        degree = min(5, len(points) - 1)
        (fitted, places), *_ = splprep(points.T, s=squares, k=degree, per=is_closed, full_output=1)
        ends = (points[[0, -1]] - spline(np.array([0.0, 1.0]))) * (not is_closed)
        miss = float(norm(curve(places) - points).max())
        if miss <= band:
            break
    return curve, miss
