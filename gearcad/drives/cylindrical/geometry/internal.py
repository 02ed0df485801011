"""The tooth that a shaper cutter with rounded tips leaves on an internal gear."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.geometry.arrays import Values, polar
from gearcad.geometry.envelope import Polar, inverse_involute, involute, shaper_envelope
from gearcad.geometry.roots import boundary
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet


@dataclass(frozen=True)
class InternalTooth(Tooth):
    """A positive shift moves the profile away from the axis, as in GOST 19274."""

    cutter_teeth: int = 20
    cutter_shift: float = 0.0

    @property
    def sign(self) -> int:
        return -1

    @property
    def is_undercut(self) -> bool:
        return False

    def _enter_heights(self, sheet: Worksheet) -> None:
        sheet.step("h_a", "(k_a - x) * m", common.ADDENDUM)
        sheet.step("h_f", "(k_f + x) * m", common.DEDENDUM)
        sheet.step("d_a", "d - 2 * h_a", common.TIP_DIAMETER)
        sheet.step("d_f", "d + 2 * h_f", common.ROOT_DIAMETER)
        thickness = "m * (pi / 2 - 2 * x * tan(alpha)) - j_n / (2 * cos(alpha))"
        sheet.step("s_n", thickness, common.THICKNESS)

    @cached_property
    def _cutting_angle(self) -> float:
        """The working pressure angle between the cutter and the gear."""
        spread = 2 * (self.shift - self.cutter_shift) / (self.teeth - self.cutter_teeth)
        value = involute(math.radians(self.sheet["alpha_t"]))
        return float(inverse_involute(value + spread * self.sheet.trial("tan(alpha)")))

    @property
    def _cutter_base(self) -> float:
        return self.base_radius * self.cutter_teeth / self.teeth

    @property
    def _cutting_distance(self) -> float:
        return (self.base_radius - self._cutter_base) / math.cos(self._cutting_angle)

    def _tip_center(self, radius: float) -> tuple[float, float, float]:
        """The centre of the cutter's tip rounding, in polar form, and the pressure angle there."""
        out = self.root_radius - self._cutting_distance - radius
        pressure = math.acos(min(self._cutter_base / out, 1.0))
        thickness = self.sheet.trial(
            "(pi / 2 + 2 * x * tan(alpha) + j_n / (2 * m * cos(alpha))) / z + inv(alpha_t)",
            x=self.cutter_shift,
            z=self.cutter_teeth,
        )
        return out, thickness - float(involute(pressure)) - radius / self._cutter_base, pressure

    @property
    def largest_root_radius(self) -> float:
        """In modules; negative where the cutter's teeth would be pointed."""
        module = self.rack.module
        if self._tip_center(0.0)[1] <= 0:
            return -1.0
        return boundary(lambda k: self._tip_center(k * module)[1] > 0, 0.0, 1.0, 14)

    @property
    def is_trimmed_by_cutter(self) -> bool:
        """Whether the cutter would take something off the tips, which this tooth does not show."""
        unrolled = self.base_radius * float(self.roll(self.tip_radius))
        if unrolled < self._cutting_distance * math.sin(self._cutting_angle):
            return True
        cutter = self._cutter_base, self.root_radius - self._cutting_distance
        margin = tip_clearance(cutter, (self.base_radius, self.tip_radius), self._cutting_angle)
        return bool(margin < 0)

    def fillet_at(self, t: Values) -> Polar:
        radius = self.rack.root_radius * self.rack.module
        out, angle, pressure = self._tip_center(radius)
        turn = np.arctan(np.sinh(t * math.asinh(1 / math.tan(max(pressure, 1e-6)))))
        normals = polar(1.0, angle + turn)
        rolling = np.array([self._cutter_base, self.base_radius]) / math.cos(self._cutting_angle)
        r, from_gap = shaper_envelope(polar(out, angle) + radius * normals, normals, *rolling)
        return r, math.pi / self.teeth - from_gap


def tip_clearance(
    pinion: tuple[Values, Values], ring: tuple[Values, Values], working_angle: Values
) -> Values:
    """The ring's turn, in radians, by which the tips miss each other as they leave the mesh.

    Each gear is given as its base radius and tip radius.
    """
    (base1, tip1), (base2, tip2) = pinion, ring
    distance = (base2 - base1) / np.cos(working_angle)
    lead1, lead2 = _leads(pinion, ring, working_angle)
    crossing = (tip2**2 - tip1**2 - distance**2) / (2 * distance * tip1)
    at_ring = (tip2**2 - tip1**2 + distance**2) / (2 * distance * tip2)
    turn1, turn2 = np.arccos(np.clip(crossing, -1, 1)), np.arccos(np.clip(at_ring, -1, 1))
    return np.where(crossing <= -1, -1.0, (turn1 + lead1) * base1 / base2 - lead2 - turn2)


def assembly_clearance(
    pinion: tuple[float, float], ring: tuple[float, float], working_angle: float
) -> float:
    """The like margin while the pinion is moved into mesh along the line of centres."""
    (base1, tip1), (base2, tip2) = pinion, ring
    if tip1 >= tip2:
        return -1.0
    ratio, cosines = base1 / base2, base1 / tip1 * tip2 / base2
    if cosines >= 1:
        return 1.0
    turn1 = math.asin(math.sqrt((1 - cosines**2) / (1 - ratio**2)))
    turn2 = math.asin(math.sin(turn1) * tip1 / tip2)
    lead1, lead2 = _leads(pinion, ring, working_angle)
    return float((turn1 + lead1) * ratio - turn2 - lead2)


def _leads(
    pinion: tuple[Values, Values], ring: tuple[Values, Values], working_angle: Values
) -> list[Values]:
    """The angle from each flank's point on the working circle to its tip."""
    return [
        involute(np.arccos(np.minimum(base / tip, 1.0))) - involute(working_angle)
        for base, tip in (pinion, ring)
    ]


def with_cutter(tooth: InternalTooth, counts: list[int]) -> InternalTooth | None:
    """The tooth as cut by the first of these cutters that leaves it whole, or else by any."""
    usable = None
    for count in counts:
        for shift in dict.fromkeys((min(tooth.shift, 0.0), tooth.shift / 2, tooth.shift)):
            trial = replace(tooth, cutter_teeth=count, cutter_shift=min(shift, tooth.shift))
            if trial.largest_root_radius < 0.05:
                continue
            if not trial.is_trimmed_by_cutter:
                return trial
            usable = usable or trial
    return usable
