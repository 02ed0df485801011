"""A law of motion that stays within a band about a table of readings, and is otherwise smooth.

Where the readings stand still, the law is a true dwell. Each stretch between two dwells is the
quintic spline of least jerk that keeps to the band.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise, product
from operator import itemgetter
from typing import Any

import numpy as np

from gearcad.drives.cam.geometry.laws import LawPiece, standing
from gearcad.drives.cam.geometry.stops import Stop, stops_in
from gearcad.geometry.arrays import TAU, Array, Point
from gearcad.geometry.readings import bounded_fit

_DEGREE = 5
_SPANS = (48, 96, 192, 384)
_FOLLOWED_WAVES = 4
"""In a stretch: longer waves follow the mean of the readings, and shorter ones only the band."""
_HALT_COST = 1.6
"""A halt is believed if it leaves the law less than so many times as rough."""
_MOST_HALTS = 6
_GAUSS_NODES, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


def smoothed_law(
    places: Sequence[float], lifts: Sequence[float], band: float, is_whole_turn: bool
) -> list[LawPiece] | None:
    """None where no smooth law keeps to the band. Only a whole turn need not start at rest."""
    x, y = np.array(places), np.array(lifts)
    if is_whole_turn:
        # Begun where it is steepest, the table has no dwell that its ends would part.
        first = int(np.abs(np.diff(y)).argmax())
        x, y = np.append(x[first:-1], x[: first + 1] + 1), np.append(y[first:-1], y[: first + 1])
    found = stops_in(x, y, band, holds_ends=not is_whole_turn)
    law = partial(_law, x, y, band, is_whole_turn)
    stops = [stop for stop in found if stop.end > stop.start]
    best = law(stops)
    for halt in [stop for stop in found if stop not in stops][:_MOST_HALTS]:
        trial = law(sorted([*stops, halt]))
        if trial and best and _roughness(trial) < _HALT_COST * _roughness(best):
            stops, best = sorted([*stops, halt]), trial
    if best is None:
        return None
    return sorted((part for piece in best for part in _within_turn(piece)), key=itemgetter(0))


def _law(
    x: Array, y: Array, band: float, is_whole_turn: bool, stops: Sequence[Stop]
) -> list[LawPiece] | None:
    pieces = [
        LawPiece(start, end, partial(standing, level), is_dwell=True)
        for start, end, level in stops
        if end > start
    ]
    if is_whole_turn:
        x, y = np.append(x[:-1], x + 1), np.append(y[:-1], y)
        stops = [*stops, *(Stop(start + 1, end + 1, level) for start, end, level in stops[:1])]
    else:
        stops = [Stop(0, 0, y[0]), *stops, Stop(1, 1, y[-1])]
    stretches = [
        (a.end, b.start, (a.level, b.level)) for a, b in pairwise(stops) if b.start > a.end
    ]
    for start, end, levels in stretches if stops else [(x[0], x[0] + 1, None)]:
        inside = (start <= x) & (x <= end)
        piece = _stretch(start, end, x[inside], y[inside], levels, band)
        if piece is None:
            return None
        pieces.append(piece)
    return pieces


def _roughness(pieces: Sequence[LawPiece]) -> float:
    """The integral of the squared jerk."""
    places = [np.linspace(piece.start, piece.end, 8 * piece.spans + 1) for piece in pieces]
    return sum(
        float(np.trapezoid(piece.at(at)[3] ** 2, at))
        for piece, at in zip(pieces, places, strict=True)
    )


def _within_turn(piece: LawPiece) -> Iterator[LawPiece]:
    """What lies beyond the end of the turn goes to its start."""

    def at(lap: int, places: Array) -> Array:
        return piece.at(places + lap)

    for lap in range(math.floor(piece.start + 1e-9), math.ceil(piece.end - 1e-9)):
        start, end = max(piece.start - lap, 0.0), min(piece.end - lap, 1.0)
        yield piece._replace(start=start, end=end, at=partial(at, lap))


def _stretch(
    start: float, end: float, x: Array, y: Array, levels: Point | None, band: float
) -> LawPiece | None:
    """From rest at one of the `levels` to rest at the other. Without them, it repeats."""
    length = end - start
    for spans, is_strict in product(_SPANS, (True, False)):
        if spline := _least_jerk((x - start) / length, y, levels, band, spans, is_strict):
            break
    else:
        return None

    def at(places: Array) -> Array:
        share = (places - start) / length
        return np.array([spline(share, order) / length**order for order in range(4)])

    return LawPiece(start, end, at, spans=spans)


def _least_jerk(
    x: Array, y: Array, levels: Point | None, band: float, spans: int, is_strict: bool
) -> Any:
    """A spline on [0, 1], or None if it has too few spans."""
    from scipy.interpolate import BSpline

    knots = np.arange(-_DEGREE, spans + _DEGREE + 1) / spans
    count = spans + _DEGREE
    # The coefficients are `spread @ unknowns + fixed`.
    fixed = np.zeros(count)
    if levels:
        knots = np.clip(knots, 0, 1)
        spread = np.eye(count)[:, 3:-3]
        fixed[:3], fixed[-3:] = levels
    else:
        spread = np.eye(spans)[np.arange(count) % spans]
    basis = BSpline(knots, np.eye(count), _DEGREE)

    nodes = (np.arange(spans)[:, None] + (_GAUSS_NODES + 1) / 2).ravel() / spans
    jerk = basis(nodes, 3) * np.sqrt(np.tile(_GAUSS_WEIGHTS, spans) / 2 / spans)[:, None]
    weight = (TAU * _FOLLOWED_WAVES) ** 3 / math.sqrt(max(len(x), 1))
    costs = np.vstack([jerk, weight * basis(x)])
    target = np.append(np.zeros(len(jerk)), weight * y)
    rules, least = _rules(basis, x, y, levels, band, is_strict)

    size = max(np.ptp([*y, *(levels or ())]), band)
    scale = 100 * size
    unknowns = bounded_fit(
        costs @ spread / scale,
        (target - costs @ fixed) / scale,
        rules @ spread,
        least - rules @ fixed,
    )
    if unknowns is None:
        return None
    coefficients = spread @ unknowns + fixed
    is_kept = (rules @ coefficients >= least - 5e-4 * band).all()
    return BSpline(knots, coefficients, _DEGREE) if is_kept else None


def _rules(
    basis: Any, x: Array, y: Array, levels: Point | None, band: float, is_strict: bool
) -> tuple[Array, Array]:
    """Rows that the coefficients have to bring to at least the values that go with them.

    Strictly, a rise never falls, and no law goes beyond its dwells for a reading within their band.
    """
    # Next to a dwell the law is at its level, which the readings there may miss by the whole band.
    is_at_level = (np.abs(y[:, None] - np.array(levels or ())) <= 1.001 * band).any(axis=1)
    allowed = band * np.where(is_at_level, 1 + 1e-6, 0.999)
    rows = [basis(x), -basis(x)]
    least = [y - allowed, -y - allowed]

    low, high = (min(levels), max(levels)) if levels else (y.min(), y.max())
    way = np.sign(levels[1] - levels[0]) if levels else 0
    if (
        is_strict
        and way
        and (np.maximum.accumulate(way * y) - way * y).max(initial=0) < 1.99 * band
    ):
        steps = way * np.diff(np.eye(basis.c.shape[0]), axis=0)[2:-2]
        return np.vstack([*rows, steps]), np.concatenate([*least, np.zeros(len(steps))])

    ignored = 1.001 * band * is_strict
    low = y.min() if y.min(initial=low) < low - ignored else low
    high = y.max() if y.max(initial=high) > high + ignored else high
    between = np.linspace(0, 1, 6 * basis.c.shape[0])[1:-1]
    known = np.concatenate([(levels or y)[:1], y, (levels or y)[-1:]])
    after = np.searchsorted(x, between)
    neighbours = np.array([known[after], known[after + 1]])
    rows += [basis(between), -basis(between)]
    least.append(np.maximum(neighbours.min(axis=0) - band, low))
    least.append(-np.minimum(neighbours.max(axis=0) + band, high))
    return np.vstack(rows), np.concatenate(least)
