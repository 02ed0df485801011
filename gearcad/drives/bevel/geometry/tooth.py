"""The tooth that a crown gear with flat flanks and rounded tips cuts, on spheres about the apex.

All spheres carry the same profile. A spiral, the backlash and crowning only turn it about the
gear's axis, by as much as they turn the crown gear, so a pair is conjugate on every sphere.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.geometry.arrays import Array, Values, cylindrical
from gearcad.geometry.envelope import Branch, Polar, crown_envelope, crown_roll, trim_loop
from gearcad.geometry.roots import peak, root, solve


@dataclass(frozen=True)
class Trace:
    """The line of a crown gear's tooth: radial, or the circle of a cutter."""

    mean_distance: float
    spiral_angle: float = 0.0
    cutter_radius: float = 0.0

    @cached_property
    def _offset(self) -> float:
        """From the apex to the cutter's axis."""
        mean, cutter = self.mean_distance, self.cutter_radius
        return math.sqrt(mean**2 + cutter**2 - 2 * mean * cutter * math.sin(self.spiral_angle))

    def sine(self, distance: Values) -> Values:
        """Of the spiral angle at a cone distance."""
        if not self.cutter_radius:
            return 0.0
        return (distance**2 + self.cutter_radius**2 - self._offset**2) / (
            2 * distance * self.cutter_radius
        )

    def turn(self, distance: Values) -> Values:
        """A right-hand tooth's angle about the crown gear's axis, from its mean point."""
        if not self.cutter_radius:
            return 0.0

        def bearing(at: Values) -> Values:
            return np.arccos(
                (at**2 + self._offset**2 - self.cutter_radius**2) / (2 * at * self._offset)
            )

        return bearing(distance) - bearing(self.mean_distance)


@dataclass(frozen=True)
class SphericalTooth:
    """All in radians. Profiles give the angle from the axis, and that from the tooth's middle."""

    teeth: int
    pitch_angle: float
    pressure_angle: float
    half_gap: float
    """Half of the crown gear's tooth on its pitch plane."""
    dedendum: float
    rounding: float
    addendum: float
    """The most that any sphere needs."""

    @cached_property
    def _flank(self) -> tuple[Array, Array, Array]:
        """The crown's flank: where it crosses the pitch plane, its upward direction, its normal."""
        sin, cos = math.sin(self.pressure_angle), math.cos(self.pressure_angle)
        ahead = self.half_gap + math.pi / 2
        return (
            cylindrical(1.0, self.half_gap, 0.0),
            cylindrical(sin, ahead, cos),
            cylindrical(cos, ahead, -sin),
        )

    @cached_property
    def half_land(self) -> float:
        """The longitude of the centre of the crown's tip rounding; negative if it does not fit."""
        latitude, alpha = self.rounding - self.dedendum, self.pressure_angle
        sine = (
            (math.sin(latitude) * math.sin(alpha) - math.sin(self.rounding))
            / math.cos(latitude)
            / math.cos(alpha)
        )
        return self.half_gap + math.asin(max(sine, -1.0))

    @cached_property
    def _rounding(self) -> tuple[Array, Array, Array]:
        """The rounding's centre, and the directions down and sideways there."""
        latitude, longitude = self.rounding - self.dedendum, self.half_land
        return (
            cylindrical(math.cos(latitude), longitude, math.sin(latitude)),
            cylindrical(math.sin(latitude), longitude, -math.cos(latitude)),
            cylindrical(1.0, longitude + math.pi / 2, 0.0),
        )

    def _cut(self, points: Array, normals: Array) -> Polar:
        angle, from_gap = crown_envelope(points, normals, self.pitch_angle)
        return angle, math.pi / self.teeth - from_gap

    def _on_flank(self, t: Values) -> tuple[Array, Array]:
        crossing, up, normal = self._flank
        column = np.asarray(t)[..., None]
        return np.cos(column) * crossing + np.sin(column) * up, normal

    def flank_at(self, t: Values) -> Polar:
        """What the crown's flank cuts with its point `t` above the pitch plane."""
        return self._cut(*self._on_flank(t))

    def roll(self, t: float) -> float:
        """The crown's turn at which that point is in contact."""
        return float(crown_roll(*self._on_flank(t)))

    def fillet_at(self, t: Values) -> Polar:
        center, down, aside = self._rounding
        normal = self._flank[2]
        w = np.asarray(t * math.asinh((normal @ aside) / (normal @ down)))[..., None]
        way = down / np.cosh(w) + aside * np.tanh(w)
        sin, cos = math.sin(self.rounding), math.cos(self.rounding)
        return self._cut(cos * center + sin * way, cos * way - sin * center)

    @cached_property
    def joint(self) -> float:
        """Where the crown's flank meets its rounding."""
        crossing, up, _ = self._flank
        return math.atan2(self._rounding[0] @ up, self._rounding[0] @ crossing)

    @cached_property
    def _cusp(self) -> float:
        return peak(lambda t: -self.flank_at(t)[0], -2 * self.dedendum, 0.0)[0]

    @property
    def is_undercut(self) -> bool:
        return self._cusp > self.joint

    def reaching(self, angle: Values) -> Array:
        """The flank's parameter at an angle from the axis."""
        return solve(
            lambda t: self.flank_at(t)[0] - angle,
            self._cusp,
            1.5 * self.addendum + 0.05 * self.dedendum,
        )

    @cached_property
    def fillet_end(self) -> float:
        if not self.is_undercut:
            return 1.0
        lowest = self.flank_at(self._cusp)[0]
        cusp = root(lambda t: self.fillet_at(t)[0] - lowest, 0, 1)
        return float(
            trim_loop(self.fillet_at, lambda angle: self.flank_at(self.reaching(angle))[1], cusp)
        )

    @cached_property
    def form(self) -> float:
        """The flank's parameter where it begins, kept just off its cusp."""
        start = (
            float(self.reaching(self.fillet_at(self.fillet_end)[0]))
            if self.is_undercut
            else self.joint
        )
        return max(start, self._cusp + 0.005 * self.dedendum)

    @cached_property
    def pieces(self) -> tuple[Branch, Branch]:
        """The fillet and the flank, which runs a little past the tip."""
        top = float(self.reaching(self.pitch_angle + self.addendum + 0.01 * self.dedendum))
        rise, turn = np.subtract(self.flank_at(self.form), self.fillet_at(self.fillet_end))

        def fillet(u: Array) -> Polar:
            angle, half = self.fillet_at(u * self.fillet_end)
            return angle + rise * u**6, half + turn * u**6

        return fillet, lambda u: self.flank_at(self.form + (top - self.form) * u)

    def half_angle(self, angle: float) -> float:
        """Of the flank, at an angle from the axis."""
        return float(self.flank_at(self.reaching(angle))[1])
