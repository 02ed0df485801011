"""The gaps of an involute spline in a hub, as tangent arcs, and the size between pins."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.geometry.arrays import Array, as_point, polar
from gearcad.geometry.biarcs import fit_arcs
from gearcad.geometry.envelope import inverse_involute, involute, tip_rounding
from gearcad.geometry.roots import boundary
from gearcad.geometry.segments import Arc, Segment, mirrored
from gearcad.language import at_most
from gearcad.standards.splines import InvoluteSpline

_ACCURACY = 5e-4
"""In mm: how far the arcs may lie from the involute."""
_LEAST_LAND = 0.005
"""In modules, on each side of a root's middle."""
_USUAL_PIN = 1.75
"""In modules."""


@dataclass(frozen=True)
class SplineGap:
    """The gap that is centred on +X."""

    spline: InvoluteSpline

    @property
    def base_radius(self) -> float:
        spline = self.spline
        return spline.module * spline.teeth / 2 * math.cos(math.radians(spline.pressure_angle))

    @property
    def is_whole(self) -> bool:
        """Whether the flanks are involutes throughout, and neither gaps nor teeth are pointed."""
        spline = self.spline
        if spline.minor / 2 < 1.001 * self.base_radius:
            return False
        tooth = math.pi / spline.teeth - self._half_angle(self._roll(spline.minor / 2))
        return min(tooth * spline.minor / 2, self._half_land(0.0)) > 4 * _LEAST_LAND * spline.module

    @property
    def mouth(self) -> float:
        """Across the gap, at the minor diameter."""
        return self.spline.minor * math.sin(self._half_angle(self._roll(self.spline.minor / 2)))

    @cached_property
    def fillet(self) -> float:
        """The standard's, or else the largest that fits in the root."""

        def fits(radius: float) -> bool:
            return self._half_land(radius) >= _LEAST_LAND * self.spline.module

        usual = self.spline.fillet
        return usual if fits(usual) else at_most(boundary(fits, 0.0, usual, 16), 3)

    @cached_property
    def outline(self) -> list[Segment]:
        """Counter-clockwise, from the minor diameter out to the root and back."""
        root = self.spline.major / 2
        last, to_center = tip_rounding(self.base_radius, root, self.fillet)
        rolls = np.linspace(self._roll(self.spline.minor / 2), last, 121)
        beyond = self._flank(rolls[[0, -1]] + np.array([-1, 1]) * (rolls[1] - rolls[0]))
        flank = fit_arcs(self._flank(rolls), beyond[0], beyond[1], _ACCURACY)
        half_land = self._half_angle(last) - to_center
        land = Arc((0, 0), root, -half_land, 2 * half_land)
        center = as_point(polar(root - self.fillet, -half_land))
        side = [*flank, Arc.joining(center, flank[-1].end, land.start)]
        return [*side, land, *mirrored(side)]

    @cached_property
    def pin(self) -> float:
        """The nearest to the usual size that rests on the flanks and stands clear of the tips."""
        spline = self.spline
        lowest = self._roll(spline.minor / 2)
        highest = tip_rounding(self.base_radius, spline.major / 2, self.fillet)[0]

        def suits(pin: float) -> bool:
            angle = self._pin_angle(pin)
            center = self.base_radius / math.cos(angle)
            touch = math.tan(angle) + pin / 2 / self.base_radius
            is_clear = center - pin / 2 < spline.minor / 2 and center + pin / 2 < spline.major / 2
            return angle > 0 and lowest < touch < highest and is_clear

        factors = sorted((k / 20 for k in range(20, 60)), key=lambda k: abs(k - _USUAL_PIN))
        return next(filter(suits, (float(f"{k * spline.module:.3g}") for k in factors)), 0.0)

    @property
    def between_pins(self) -> float:
        teeth = self.spline.teeth
        across = 2 * self.base_radius / math.cos(self._pin_angle(self.pin))
        return across * (math.cos(math.pi / 2 / teeth) if teeth % 2 else 1.0) - self.pin

    def _pin_angle(self, pin: float) -> float:
        """The pressure angle at the pin's centre; 0 if the pin is too large to have one."""
        return float(inverse_involute(max(self._half_angle(0.0) - pin / 2 / self.base_radius, 0.0)))

    def _roll(self, radius: float) -> float:
        return math.sqrt((radius / self.base_radius) ** 2 - 1)

    def _half_angle(self, roll: float) -> float:
        spline = self.spline
        on_pitch = spline.space / (spline.module * spline.teeth)
        return (
            on_pitch + float(involute(math.radians(spline.pressure_angle))) - roll + math.atan(roll)
        )

    def _half_land(self, fillet: float) -> float:
        roll, to_center = tip_rounding(self.base_radius, self.spline.major / 2, fillet)
        return (self._half_angle(roll) - to_center) * self.spline.major / 2

    def _flank(self, rolls: Array) -> Array:
        angles = self._half_angle(0.0) - rolls + np.arctan(rolls)
        return polar(self.base_radius * np.hypot(1, rolls), -angles)
