"""The two curves that roll on each other, from the law of the speed.

The driver turns counter-clockwise at the origin, and the driven gear clockwise on +X. Both
centrodes start at the pitch point and run clockwise, so one's travel is the other's negative.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gearcad.drives.noncircular.geometry.laws import Law
from gearcad.geometry.arrays import TAU, Array, polar, turned
from gearcad.geometry.rolling import PitchCurve

_STEP = 1e-5


@dataclass(frozen=True, eq=False)
class Lobe:
    """One of a centrode's, as a table. The driver's angle rises along it, for either gear."""

    driver_angles: Array
    angles: Array
    """By which its own gear has turned."""
    radii: Array
    leans: Array
    """The angle between its normal and its radius; positive where the radius grows."""
    travels: Array
    count: int

    @cached_property
    def curvatures(self) -> Array:
        """Negative in a hollow."""
        return np.asarray(np.gradient(self.angles - self.leans, self.travels, edge_order=2))

    def scaled(self, size: float) -> Lobe:
        return replace(self, radii=size * self.radii, travels=size * self.travels)

    def at(self, driver_angles: Array) -> tuple[Array, Array]:
        """Its own gear's angles, and the radii that are in contact."""
        lobes, within = np.divmod(driver_angles, self.driver_angles[-1])
        angles, radii = (
            np.interp(within, self.driver_angles, row) for row in (self.angles, self.radii)
        )
        return lobes * self.angles[-1] + angles, radii

    def centrode(self, is_driver: bool) -> PitchCurve:
        sense = -1 if is_driver else 1
        bearings = sense * self.angles + (0 if is_driver else math.pi)
        rows = slice(None, None, -sense)
        travels = self.travels if is_driver else self.travels[-1] - self.travels[::-1]
        turns = (bearings - sense * self.leans - math.pi)[rows]
        points = polar(self.radii, bearings)[rows]
        # The driven's table ends where it starts to roll, a lobe before its first row.
        laps = (np.arange(self.count)[:, None] + (not is_driver)) * -TAU / self.count
        starts = np.arange(self.count)[:, None] * travels[-1]
        columns = starts + travels, turned(points, laps), turns + laps
        return PitchCurve(*(np.concatenate([*each[:, :-1], each[-1, -1:]]) for each in columns))


def lobes_for(law: Law, steps: int) -> tuple[Lobe, Lobe]:
    """At a centre distance of 1."""
    first, second = law.lobes
    angles = np.linspace(0, TAU / first, steps + 1)
    speeds = law.speed(angles)
    slopes = (law.speed(angles + _STEP) - law.speed(angles - _STEP)) / (2 * _STEP)
    radii, growth = speeds / (1 + speeds), slopes / (1 + speeds) ** 2
    travels = _integral(np.hypot(radii, growth), angles)
    driven = _integral(speeds, angles)
    driven *= TAU / second / driven[-1]  # Only the sum's own error is left to take out.
    leans = np.arctan2(growth, radii)
    return Lobe(angles, angles, radii, leans, travels, first), Lobe(
        angles, driven, 1 - radii, -leans, travels, second
    )


def _integral(values: Array, places: Array) -> Array:
    return np.append(0, np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(places)))
