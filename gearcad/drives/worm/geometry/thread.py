"""The flanks of ZA, ZI, ZN and ZK worms (GOST 18498), as their axial sections."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev

from gearcad.drives.worm.keys import FlankName
from gearcad.geometry.arrays import Array, Values, cross, stack
from gearcad.geometry.roots import boundary, polish, root
from gearcad.geometry.segments import Arc
from gearcad.language import at_most

_Profile = Callable[[Values], tuple[Array, Array]]
"""Gives, at a radius, half the thread's axial thickness and its derivative."""


# The basic worm of GOST 19036, in modules.
CLEARANCE = 0.2
ROOT_FILLET = 0.3
TIP_ROUNDING = 0.1
HOB_ROUNDING = 0.2
USUAL_REACH = 1.4
_LEAST_FLAT = 0.01
_LEAST_ROUNDING = 0.02


class Depths(NamedTuple):
    """In mm from the pitch cylinder: to the worm's roots and tips, and to the hob's tips."""

    root: float
    tip: float
    hob: float


class Roundings(NamedTuple):
    """In modules."""

    root: float = ROOT_FILLET
    tip: float = TIP_ROUNDING
    hob: float = HOB_ROUNDING


@dataclass(frozen=True)
class Thread:
    """Lengths are mm, and the pressure angle radians."""

    flank: FlankName
    module: float
    starts: int
    radius: float
    pressure_angle: float
    grinder_radius: float
    thinning: float = 0.0
    """Taken off each flank, square to it; a hob has a negative one."""

    reach: float = USUAL_REACH
    """In modules: how far the flank is known on each side of the pitch cylinder."""

    @property
    def rise(self) -> float:
        """Along the axis for one radian."""
        return self.module * self.starts / 2

    @property
    def lead_angle(self) -> float:
        return math.atan2(self.rise, self.radius)

    @property
    def base_radius(self) -> float:
        """Of a ZI worm."""
        return self.radius / math.hypot(
            1, math.tan(self.pressure_angle) / math.sin(self.lead_angle)
        )

    def section(self, radius: Values) -> tuple[Array, Array]:
        half, slope = self._exact(radius)
        return half - self._axial_thinning, slope

    def hob(self) -> Thread:
        return replace(self, thinning=-self.thinning)

    @cached_property
    def _axial_thinning(self) -> float:
        return self.thinning * math.hypot(
            1, float(self._exact(self.radius)[1]), self.rise / self.radius
        )

    @cached_property
    def _exact(self) -> _Profile:
        quarter, tan = math.pi * self.module / 4, math.tan(self.pressure_angle)
        if self.flank == "ZA":
            return lambda r: (
                np.asarray(quarter - (r - self.radius) * tan),
                np.full(np.shape(r), -tan),
            )
        if self.flank == "ZI":

            def unwound(r: Values) -> tuple[Array, Array]:
                roll = np.sqrt(np.maximum((r / self.base_radius) ** 2 - 1, 0.0))
                return self.rise * (np.arctan(roll) - roll), -self.rise * roll / r

            on_pitch = unwound(self.radius)[0]
            return lambda r: ((found := unwound(r))[0] + quarter - on_pitch, found[1])
        points = self._turned_points if self.flank == "ZN" else self._ground_points

        def fitted(offset: float) -> Chebyshev:
            height = np.cos(np.linspace(0, np.pi, 41)) * self.reach * self.module
            x, y, z = points(height, offset)
            return Chebyshev.fit(np.hypot(x, y), z - self.rise * np.arctan2(y, x), 14)

        series = fitted(
            root(lambda offset: fitted(offset)(self.radius) - quarter, 0.3 * quarter, 1.7 * quarter)
        )
        slope = series.deriv()
        low, high = series.domain

        def section(r: Values) -> tuple[Array, Array]:
            inside = np.clip(r, low, high)
            return series(inside) + slope(inside) * (r - inside), slope(inside)

        return section

    def _turned_points(self, height: Array, half: float) -> tuple[Array, Array, Array]:
        """ZN: a straight line in the plane through +X that is square to the thread."""
        across = half - height * math.tan(self.pressure_angle)
        return (
            self.radius + height,
            -across * math.sin(self.lead_angle),
            across * math.cos(self.lead_angle),
        )

    def _ground_points(self, height: Array, half: float) -> tuple[Array, Array, Array]:
        """ZK: where a grinding cone, tilted by the lead angle in the next groove, touches."""
        sin, cos = math.sin(self.lead_angle), math.cos(self.lead_angle)
        tan = math.tan(self.pressure_angle)
        axis, along = np.array([0.0, -sin, cos]), np.array([0.0, cos, sin])
        center = np.array([self.radius + self.grinder_radius, 0.0, math.pi * self.module / 2])
        face = (half - height * tan - math.pi * self.module * cos / 2)[:, None] * axis

        def on_cone(angle: Array) -> tuple[Array, Array]:
            out = stack(-np.cos(angle), 0.0, 0.0) + np.sin(angle)[:, None] * along
            return center + face + (self.grinder_radius - height)[:, None] * out, tan * out - axis

        def rubbing(angle: Array) -> Array:
            points, normals = on_cone(angle)
            return np.asarray(cross(points, normals)[:, 2] + self.rise * normals[:, 2])

        x, y, z = on_cone(polish(rubbing, np.zeros_like(height)))[0].T
        return x, y, z

    def rounding(self, level: float, radius: float, is_tip: bool) -> Arc:
        """In (r, half thickness): the arc from the flank to the tip cylinder, or from the root."""
        side = -1 if is_tip else 1

        def facing(r: float) -> float:
            return math.atan2(1, -float(self.section(r)[1]))

        center = level + side * radius
        touch = root(
            lambda r: r + side * radius * math.cos(facing(r)) - center,
            level,
            level + 1.01 * side * radius,
        )
        angle = facing(touch)
        middle = (center, float(self.section(touch)[0]) + side * radius * math.sin(angle))
        return Arc(middle, radius, angle, -angle) if is_tip else Arc(middle, radius, math.pi, angle)

    def fitted_rounding(self, level: float, usual: float, is_tip: bool) -> float:
        """In modules: the usual radius, or the largest that leaves a flat; 0 if none does."""

        def fits(radius: float) -> bool:
            arc = self.rounding(level, radius * self.module, is_tip)
            flat = arc.end[1] if is_tip else math.pi * self.module / 2 - arc.start[1]
            return flat >= _LEAST_FLAT * self.module

        if fits(usual):
            return usual
        if not fits(_LEAST_ROUNDING):
            return 0.0
        return at_most(boundary(fits, _LEAST_ROUNDING, usual, 10))

    def roundings(self, depths: Depths) -> Roundings:
        return Roundings(
            self.fitted_rounding(self.radius - depths.root, ROOT_FILLET, is_tip=False),
            self.fitted_rounding(self.radius + depths.tip, TIP_ROUNDING, is_tip=True),
            self.hob().fitted_rounding(self.radius + depths.hob, HOB_ROUNDING, is_tip=True),
        )

    def roller_height(self, diameter: float) -> float:
        """From the axis to the middle of a roller that lies in the groove."""
        radii = self.radius + self.module * np.linspace(-1.1, 1.1, 221)
        gap = math.pi * self.module / 2 - self.section(radii)[0]

        def clearance(height: float) -> float:
            angle = polish(
                lambda a: radii * height * np.sin(a) + self.rise * (self.rise * a + gap), 0 * gap
            )
            squares = (
                radii**2
                + height**2
                - 2 * radii * height * np.cos(angle)
                + (self.rise * angle + gap) ** 2
            )
            at = int(np.clip(squares.argmin(), 1, len(radii) - 2))
            before, least, after = squares[at - 1 : at + 2]
            return (
                math.sqrt(least - (after - before) ** 2 / (8 * (after - 2 * least + before)))
                - diameter / 2
            )

        return root(clearance, self.radius - 0.5 * self.module, self.radius + 1.2 * self.module)
