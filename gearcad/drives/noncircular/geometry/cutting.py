"""The teeth that a rack or a shaper cutter leaves as it rolls round a centrode."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from gearcad.drives.noncircular.geometry.relief import Cutting
from gearcad.drives.plane.geometry.generating import SAG, profile_left_by
from gearcad.geometry.arrays import TAU, Array, as_point, polar
from gearcad.geometry.cutters import Cutter, envelope
from gearcad.geometry.envelope import involute
from gearcad.geometry.rolling import PitchCircle, PitchCurve, PitchLine, Rolling
from gearcad.geometry.segments import Arc, Corner, Line, path
from gearcad.geometry.teeth import accuracy_for
from gearcad.geometry.through_points import Stretch, part_of
from gearcad.geometry.trimming import Cut

ADDENDUM, DEDENDUM, ROOT_RADIUS = 1.0, 1.25, 0.38
"""In modules, as the standard basic rack has them."""


@dataclass(frozen=True)
class Tool:
    """It tops the teeth too. With no teeth it is a rack."""

    module: float
    pressure_angle: float
    """In radians."""
    backlash: float
    teeth: int = 0

    @property
    def half_thickness(self) -> float:
        """On the pitch line. Each flank of each gear takes a quarter of the backlash."""
        return math.pi * self.module / 4 + self.backlash / 4 / math.cos(self.pressure_angle)

    @property
    def radius(self) -> float:
        return self.module * self.teeth / 2

    @property
    def rounding(self) -> float:
        """Of a rack's tip. A shaper cutter's is sharp."""
        land = self.half_thickness - DEDENDUM * self.module * math.tan(self.pressure_angle)
        most = 0.9 * land / math.tan(math.pi / 4 - self.pressure_angle / 2)
        return min(ROOT_RADIUS * self.module, most)

    @property
    def least_curvature_radius(self) -> float:
        """It undercuts a centrode that is curved more tightly."""
        sin, cos = math.sin(self.pressure_angle), math.cos(self.pressure_angle)
        if not self.teeth:
            return (DEDENDUM * self.module - self.rounding * (1 - sin)) / sin**2
        tip = self.radius + DEDENDUM * self.module
        return math.sqrt(tip**2 - (self.radius * cos) ** 2) / sin - self.radius

    def half_angle(self, radius: Array | float) -> Array:
        """Of a shaper cutter's tooth."""
        slope = np.arccos(np.minimum(self.radius * math.cos(self.pressure_angle) / radius, 1.0))
        return self.half_thickness / self.radius + involute(self.pressure_angle) - involute(slope)

    @property
    def has_tips(self) -> bool:
        tip = self.radius + DEDENDUM * self.module
        return bool(self.half_angle(tip) * tip > 0.02 * self.module)

    def cut(self, centrode: PitchCurve, teeth: int, count: int, is_tooth_first: bool) -> Cutting:
        """One of `count` like stretches. The centrode starts in a tooth's middle, or in a gap's."""
        accuracy, pitch = accuracy_for(self.module), math.pi * self.module
        if self.teeth:
            rolling = Rolling(PitchCircle(self.radius), centrode)
            tooth = Cutter.of_pitch(self._shaper_tooth(), TAU / self.teeth, accuracy)
        else:
            rolling = Rolling(PitchLine(), centrode)
            tooth = Cutter.of_pitch(self._rack_tooth(), 0.0, accuracy)
        travels = pitch * (np.arange(teeth // count) + is_tooth_first / 2)
        found = envelope(tooth.repeated(rolling.tool, travels), rolling, SAG * accuracy)
        cut = Cut(found.points, found.cutter.is_joint)
        return Cutting(centrode, cut, profile_left_by([cut], count, accuracy))

    def _rack_tooth(self) -> list[Stretch]:
        """It points along +X, and the root that follows it comes last."""
        slope = math.tan(self.pressure_angle)
        root, tip = -ADDENDUM * self.module, DEDENDUM * self.module
        wide, narrow = (self.half_thickness - x * slope for x in (root, tip))
        tips = [Corner(tip, y, radius=self.rounding) for y in (-narrow, narrow)]
        return list(
            path([(root, -wide), *tips, (root, wide), (root, math.pi * self.module - wide)])
        )

    def _shaper_tooth(self) -> list[Stretch]:
        """Below its base circle, the flank is radial."""
        base = self.radius * math.cos(self.pressure_angle)
        root, tip = self.radius - ADDENDUM * self.module, self.radius + DEDENDUM * self.module
        first, last = (math.sqrt(max((radius / base) ** 2 - 1, 0.0)) for radius in (root, tip))
        start = float(self.half_angle(base))

        def side(sense: int) -> list[Stretch]:
            def flank(t: Array) -> Array:
                roll = max(first, 0.01) + (last - max(first, 0.01)) * t
                return polar(base * np.hypot(1, roll), sense * (start - roll + np.arctan(roll)))

            foot = flank(np.zeros(()))
            radial = Line(as_point(foot * root / math.hypot(*foot)), as_point(foot))
            return [radial, flank] if radial.length > 1e-3 * self.module else [flank]

        narrow, wide = float(self.half_angle(tip)), float(self.half_angle(root))
        return [
            *side(-1),
            Arc((0, 0), tip, -narrow, 2 * narrow),
            *(part_of(piece, 1, 0) for piece in reversed(side(1))),
            Arc((0, 0), root, wide, TAU / self.teeth - 2 * wide),
        ]
