"""Where a follower stands still, from a table whose readings are good to within a band."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array

_CLEAR_OF_DWELL = 12
"""In bands. A start that grows with the cube of the angle takes as long again to get this far as
it takes to leave the band, rounding included."""


_DOUBT = 0.5
"""The share by which that estimate of a hidden start may be off."""


class Stop(NamedTuple):
    """A dwell; or, with no length, a halt such as there is between two whole laws."""

    start: float
    end: float
    level: float


def stops_in(x: Array, y: Array, band: float, holds_ends: bool) -> list[Stop]:
    """A slow turn or start also reads as standing still, so that much is taken off each run.

    `holds_ends` is whether a dwell at an end of the table has to be at that end's own reading.
    """
    found: list[Stop] = []
    is_taken = np.zeros(len(y) - 1, bool)
    for first, last, level in _level_runs(y, band, holds_ends):
        if is_taken[first:last].any():
            continue
        is_taken[first:last] = True
        before = _hidden_start(x[first::-1], y[first::-1] - level, band)
        after = _hidden_start(x[last:], y[last:] - level, band)
        left = x[last] - x[first] - before - after
        is_inner = first > 0 and last < len(y) - 1
        if left > _DOUBT * (before + after) + 1e-6:
            start, end = x[first] + (1 + _DOUBT) * before, x[last] - (1 + _DOUBT) * after
            run, core = y[first : last + 1], y[(start <= x) & (x <= end)]
            if is_inner and len(core):
                level = float(np.clip(core.mean(), run.max() - band, run.min() + band))
            found.append(Stop(float(start), float(end), round(level, 12)))
        elif is_inner and left > -_DOUBT * (before + after):
            middle = float(x[first] + before + left / 2)
            found.append(Stop(middle, middle, level))
    return sorted(found)


def _level_runs(y: Array, band: float, holds_ends: bool) -> list[tuple[int, int, float]]:
    """The ends of each run that stays within the band of its median, the longest first."""
    band *= 1 + 1e-6
    ends = {0, len(y) - 1} if holds_ends else set()

    def reach(is_inside: Array) -> int:
        return len(is_inside) if is_inside.all() else int(is_inside.argmin())

    runs = set()
    start = 0
    while start < len(y):
        spread = np.maximum.accumulate(y[start:]) - np.minimum.accumulate(y[start:])
        first, last = start, start + reach(spread <= 2 * band) - 1
        start = last + 1
        for _ in range(3):
            middle = first + int(np.argsort(y[first : last + 1])[(last - first) // 2])
            seed = min(ends & {first, last}, default=middle)
            is_near = np.abs(y - y[seed]) <= band
            first, last = seed + 1 - reach(is_near[seed::-1]), seed - 1 + reach(is_near[seed:])
        if first < last and all(y[end] == y[seed] for end in ends & {first, last}):
            runs.add((first, last, float(y[seed])))
    return sorted(runs, key=lambda run: (run[0] - run[1], run))


def _hidden_start(x: Array, rise: Array, band: float) -> float:
    """How long before a run's last reading, which comes first here, the motion gets under way."""
    away = np.maximum.accumulate(np.abs(rise))
    if len(x) < 2 or away[1] >= _CLEAR_OF_DWELL * band:
        return 0.0
    levels = np.minimum(np.array([1.5, _CLEAR_OF_DWELL]) * band, away[-1])
    leaving, clear = np.interp(levels, away, np.abs(x - x[0]))
    return float(max(clear - 2 * leaving, 0.0))
