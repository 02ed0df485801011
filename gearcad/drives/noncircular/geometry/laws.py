"""How the driven gear's speed varies through one lobe of the driver."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gearcad.advice import Advice
from gearcad.drives.noncircular.keys import NoncircularPairKeys
from gearcad.errors import fault_in, give_only_one, missing, refusal
from gearcad.geometry.arrays import TAU, Array
from gearcad.language import Phrase
from gearcad.model.keys import pick

_FEWEST_RATIOS, _MOST_LOBES = 3, 12
_ALIKE = 1e-4
"""By this share, a table's lobes may differ."""
_STEPS = 27_720
"""Of a turn; every number of lobes divides it."""


class Law(NamedTuple):
    speed: Callable[[Array], Array]
    """The driven's over the driver's, at the driver's angles in radians."""
    lobes: tuple[int, int]
    scale: float = 1.0
    """What a table's ratios were multiplied by, so that the pair closes."""


def law_of(keys: NoncircularPairKeys) -> Law:
    if keys.ratios:
        if keys.eccentricity is not None:
            raise refusal("eccentricity", keys.eccentricity, give_only_one("ratios"))
        return _tabulated(keys)
    if keys.ratio_angles:
        raise refusal("ratio_angles", keys.ratio_angles, Phrase("give ratios as well"))
    if keys.eccentricity is None:
        raise missing("eccentricity", Phrase("give a number from 0 to 0.9, or give ratios"))
    first, second = (pick(keys.lobes, index) or 1 for index in (0, 1))
    return _oval(keys.eccentricity, first, second)


def _oval(eccentricity: float, first: int, second: int) -> Law:
    """Lengths are in the driver's mean radius, which is an ellipse's major semi-axis."""
    square, share = eccentricity**2, second / first
    distance = 1 + math.sqrt(share**2 - square * (share**2 - 1))

    def speed(angles: Array) -> Array:
        radius = (1 - square) / (1 - eccentricity * np.cos(first * angles))
        return np.asarray(radius / (distance - radius))

    return Law(speed, (first, second))


def _tabulated(keys: NoncircularPairKeys) -> Law:
    from scipy.interpolate import CubicSpline

    angles, ratios = _one_turn(keys)
    # Through the logarithms, the curve cannot swing below zero.
    spline = CubicSpline(np.radians(angles), -np.log(ratios), bc_type="periodic")
    speeds = np.exp(spline(np.arange(_STEPS) * TAU / _STEPS))
    repeats = max(
        count
        for count in range(1, _MOST_LOBES + 1)
        if np.abs(np.roll(speeds, _STEPS // count) / speeds - 1).max() < _ALIKE
    )
    first, second = _lobes(keys, repeats, float(speeds.mean()))
    gain = first / second / speeds[: _STEPS // first].mean()
    return Law(lambda at: gain * np.exp(spline(at % (TAU / first))), (first, second), 1 / gain)


def _one_turn(keys: NoncircularPairKeys) -> tuple[list[float], list[float]]:
    """The table, with its first row again a turn later."""
    ratios, angles = list(keys.ratios), list(keys.ratio_angles)
    if angles and (len(angles) != len(ratios) or min(np.diff(angles), default=1) <= 0):
        raise refusal("ratio_angles", angles, Phrase("give a rising angle for each of the ratios"))
    is_closed = angles[-1] - angles[0] == 360 if angles else ratios[-1] == ratios[0]
    if is_closed and ratios[-1] != ratios[0]:
        cause = Phrase("the ratio is {first:g} at 0° and {last:g} at 360°")
        raise fault_in(
            "ratios", cause.fill(first=ratios[0], last=ratios[-1]), Phrase("give the same")
        )
    count = len(ratios) - is_closed
    if count < _FEWEST_RATIOS:
        raise refusal(
            "ratios",
            ratios,
            Phrase("give {count} or more, besides any at 360°", count=_FEWEST_RATIOS),
        )
    angles = angles[:count] or [360 * index / count for index in range(count)]
    return [*angles, angles[0] + 360], [*ratios[:count], ratios[0]]


def _lobes(keys: NoncircularPairKeys, repeats: int, mean: float) -> tuple[int, int]:
    """Of those that are left open, the ones that need the least change to the table."""
    first, second = (pick(keys.lobes, index) for index in (0, 1))
    if first and repeats % first:
        cause = Phrase("the ratios do not repeat {count} times in a turn", count=first)
        remedy = Advice(
            Phrase("give {value:g}, or leave it out"), part="driver", key="lobes", value=repeats
        )
        raise refusal("lobes", keys.lobes, cause, remedy)
    firsts = [first] if first else [count for count in range(repeats, 0, -1) if not repeats % count]
    seconds = [second] if second else range(1, _MOST_LOBES + 1)
    pairs = [(one, other) for one in firsts for other in seconds]
    return min(pairs, key=lambda pair: round(abs(math.log(pair[0] / pair[1] / mean)), 9))
