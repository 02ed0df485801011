"""The tooth that a rack with rounded tips cuts: its sizes (ISO 21771) and its exact profile."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.drives.cylindrical.geometry import terms
from gearcad.geometry.arrays import Array, Values, as_point, azimuth, norm, polar
from gearcad.geometry.envelope import (
    Branch,
    Polar,
    involute,
    rack_envelope,
    tip_rounding,
    trim_loop,
)
from gearcad.geometry.roots import root
from gearcad.geometry.segments import Arc
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet

STANDARD_ROOT_RADIUS = 0.38
"""Of the basic rack of ISO 53 and GOST 13755, in modules."""
LEAST_ROUNDING = 0.01
"""Of a tip, in modules."""
_LEAST_ROLL = 0.004
"""The involute has no direction on its base circle, so its face starts this little above."""


@dataclass(frozen=True)
class BasicRack:
    """The tooth system. Heights and the radius are in modules, and the angle in degrees."""

    module: float
    pressure_angle: float = 20.0
    addendum: float = 1.0
    dedendum: float = 1.25
    root_radius: float = STANDARD_ROOT_RADIUS

    def cutter_half_thickness(self, backlash: float) -> float:
        """On the datum line, in mm. The cutter is thickened to take off half the backlash."""
        alpha = math.radians(self.pressure_angle)
        return math.pi * self.module / 4 + backlash / 4 / math.cos(alpha)

    def half_land(self, backlash: float = 0.0) -> float:
        """Half the flat between the cutter's two tip radii, in mm."""
        alpha = math.radians(self.pressure_angle)
        by_flank = (self.dedendum - self.root_radius) * math.tan(alpha)
        taken = by_flank + self.root_radius / math.cos(alpha)
        return self.cutter_half_thickness(backlash) - taken * self.module

    @property
    def largest_root_radius(self) -> float:
        alpha = math.radians(self.pressure_angle)
        return (
            (math.pi / 4 - self.dedendum * math.tan(alpha))
            * math.cos(alpha)
            / (1 - math.sin(alpha))
        )

    def enter(self, sheet: Worksheet, helix_angle: float) -> None:
        """Start a worksheet with the rack's values."""
        sheet.given("m", self.module, common.MODULE)
        sheet.given("alpha", self.pressure_angle, common.PRESSURE_ANGLE)
        sheet.given("beta", helix_angle, terms.HELIX_ANGLE)
        sheet.given("k_a", self.addendum, common.ADDENDUM_FACTOR)
        sheet.given("k_f", self.dedendum, common.DEDENDUM_FACTOR)
        sheet.given("k_rho", self.root_radius, common.ROOT_RADIUS)
        sheet.step("alpha_t", "atan(tan(alpha) / cos(beta))", common.TRANSVERSE_ANGLE)


@dataclass(frozen=True)
class Modifications:
    """Departures from the involute, in mm."""

    tip_chamfer: float = 0.0
    tip_relief: float = 0.0
    tip_relief_length: float = 0.0
    crowning: float = 0.0
    tip_rounding: float = 0.0


@dataclass(frozen=True)
class Tooth:
    """An external tooth in the transverse plane. Angles from its middle are radians."""

    rack: BasicRack
    teeth: int
    shift: float = 0.0
    helix_angle: float = 0.0
    backlash: float = 0.0
    shortening: float = 0.0
    modifications: Modifications = Modifications()

    @property
    def sign(self) -> int:
        """1 where the tips point away from the axis, and -1 on an internal gear."""
        return 1

    @cached_property
    def sheet(self) -> Worksheet:
        sheet = Worksheet()
        self.rack.enter(sheet, self.helix_angle)
        sheet.given("z", self.teeth, common.TEETH)
        sheet.given("x", self.shift, common.SHIFT)
        sheet.given("j_n", self.backlash, common.BACKLASH)
        sheet.recall(Delta_y=self.shortening)
        sheet.step("beta_b", "asin(sin(beta) * cos(alpha))", terms.BASE_HELIX)
        sheet.step("d", "m * z / cos(beta)", common.PITCH_DIAMETER)
        sheet.step("d_b", "d * cos(alpha_t)", common.BASE_DIAMETER)
        self._enter_heights(sheet)
        sheet.step("h", "h_a + h_f", common.DEPTH)
        return sheet

    def _enter_heights(self, sheet: Worksheet) -> None:
        sheet.step("h_a", "(k_a + x - Delta_y) * m", common.ADDENDUM)
        sheet.step("h_f", "(k_f - x) * m", common.DEDENDUM)
        sheet.step("d_a", "d + 2 * h_a", common.TIP_DIAMETER)
        sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)
        thickness = "m * (pi / 2 + 2 * x * tan(alpha)) - j_n / (2 * cos(alpha))"
        sheet.step("s_n", thickness, common.THICKNESS)
        sheet.step("k_l", "k_f - k_rho * (1 - sin(alpha))", terms.FORM_DEPTH)
        sheet.step("x_min", "k_l - z * sin(alpha_t)**2 / (2 * cos(beta))", common.MIN_SHIFT)

    @property
    def base_radius(self) -> float:
        return self.sheet["d_b"] / 2

    @property
    def tip_radius(self) -> float:
        return self.sheet["d_a"] / 2

    @property
    def root_radius(self) -> float:
        return self.sheet["d_f"] / 2

    @property
    def active_tip_radius(self) -> float:
        """Where the flank ends, and a tip chamfer or rounding begins."""
        if self.modifications.tip_rounding:
            return self.base_radius * math.hypot(1, self._rounding[0])
        return self.tip_radius - self.sign * self.modifications.tip_chamfer

    @property
    def tip_loss(self) -> float:
        """The height that a tip chamfer or rounding takes from the flank."""
        if self.modifications.tip_rounding:
            return abs(self.tip_radius - self.active_tip_radius)
        return self.modifications.tip_chamfer

    @property
    def _rounding(self) -> tuple[float, float]:
        radius = self.modifications.tip_rounding
        return tip_rounding(self.base_radius, self.tip_radius, radius, self.sign)

    @property
    def rounded_half_tip(self) -> float:
        """Half the land that the rounding leaves, before any relief."""
        roll, to_center = self._rounding
        return self.tip_radius * (float(self.involute_at(roll)[1]) - to_center)

    @property
    def is_undercut(self) -> bool:
        return self.shift < self.sheet["x_min"] - 1e-9

    def roll(self, radius: Values) -> Array:
        """The involute's roll angle at a radius."""
        return np.asarray(np.sqrt(np.maximum((radius / self.base_radius) ** 2 - 1, 0.0)))

    def involute_at(self, roll: Values) -> Polar:
        angle = self._base_angle - self.sign * (roll - np.arctan(roll))
        return self.base_radius * np.hypot(1, roll), angle

    @cached_property
    def _base_angle(self) -> float:
        on_pitch = self.sheet["s_n"] / (self.rack.module * self.teeth)
        return on_pitch + self.sign * float(involute(math.radians(self.sheet["alpha_t"])))

    @property
    def tip_thickness(self) -> float:
        """Square to the tooth, before any tip chamfer or relief."""
        lean = math.tan(math.radians(self.helix_angle)) * self.sheet["d_a"] / self.sheet["d"]
        across = 2 * self.tip_radius * self.involute_at(self.roll(self.tip_radius))[1]
        return float(across / math.hypot(1, lean))

    def fillet_at(self, t: Values) -> Polar:
        """What the cutter's tip radius leaves, from the root (0) to its straight flank (1)."""
        rack, cos_beta = self.rack, math.cos(math.radians(self.helix_angle))
        radius = rack.root_radius * rack.module
        # sinh(w) is the tangent of the normal's angle. It spreads the points evenly both on the
        # trochoid of a small gear and on the near circle of a large one.
        w = t * math.asinh(1 / math.tan(math.radians(rack.pressure_angle)))
        along = (rack.half_land(self.backlash) + radius * np.tanh(w)) / cos_beta
        height = radius - self.sheet["h_f"] - radius / np.cosh(w)
        r, from_gap = rack_envelope(along, height, -np.sinh(w) * cos_beta, self.sheet["d"] / 2)
        return r, math.pi / self.teeth - from_gap

    @cached_property
    def fillet_end(self) -> float:
        """The parameter at which the fillet meets the involute."""
        if not self.is_undercut:
            return 1.0
        cusp = root(lambda t: self.fillet_at(t)[0] - self.base_radius, 0, 1)
        return float(trim_loop(self.fillet_at, lambda r: self.involute_at(self.roll(r))[1], cusp))

    @cached_property
    def form_radius(self) -> float:
        """Where the involute begins."""
        return float(self.fillet_at(self.fillet_end)[0])

    @property
    def has_root_land(self) -> bool:
        land = (math.pi / self.teeth - self.fillet_at(0.0)[1]) * self.root_radius
        return bool(land > 5e-4 * self.rack.module)

    @cached_property
    def pieces(self) -> list[Branch]:
        """The smooth pieces of one side of the tooth, from the root to the tip."""
        changes = self.modifications
        start = max(float(self.roll(self.form_radius)), _LEAST_ROLL)
        end = float(self.roll(self.active_tip_radius))
        pieces = [self._fillet_piece(start)]
        if changes.tip_relief:
            knee = float(self.roll(self.tip_radius - self.sign * changes.tip_relief_length))
            full = (end - knee) / (float(self.roll(self.tip_radius)) - knee)
            pieces.append(self._involute_piece(start, knee, 0.0))
            pieces.append(self._involute_piece(knee, end, changes.tip_relief * full**2))
        else:
            pieces.append(self._involute_piece(start, end, 0.0))
        if changes.tip_chamfer:
            pieces.append(self._chamfer_piece(pieces[-1]))
        if changes.tip_rounding:
            pieces.append(self._rounding_piece(pieces[-1]))
        return pieces

    def angle_of(self, depth: Values) -> Array:
        """The turn that sinks the flank by `depth`, square to its surface."""
        return np.asarray(depth / self.base_radius / math.cos(math.radians(self.sheet["beta_b"])))

    def _fillet_piece(self, roll: float) -> Branch:
        # Both ends slide along their own tangents, by well under a thousandth of a module: the
        # top to where the involute's face starts, the foot to close a land too narrow for a face.
        reached, wanted = self.fillet_at(self.fillet_end), self.involute_at(roll)
        rise, turn = wanted[0] - reached[0], wanted[1] - reached[1]
        foot = 0.0 if self.has_root_land else math.pi / self.teeth - self.fillet_at(0.0)[1]

        def piece(u: Array) -> Polar:
            radius, angle = self.fillet_at(u * self.fillet_end)
            return radius + rise * u**6, angle + turn * u**6 + foot * (1 - u) ** 6

        return piece

    def _involute_piece(self, start: float, end: float, relief: float) -> Branch:
        sunk = float(self.angle_of(relief))

        def piece(u: Array) -> Polar:
            radius, angle = self.involute_at(start + (end - start) * u)
            return radius, angle - sunk * u * u

        return piece

    def _chamfer_piece(self, flank: Branch) -> Branch:
        """A flat that takes as much off the tip land as off the tooth's height."""
        size = self.modifications.tip_chamfer
        start = polar(*flank(np.array(1.0)))
        corner = self.involute_at(self.roll(self.tip_radius))[1]
        corner = corner - self.angle_of(self.modifications.tip_relief) - size / self.tip_radius
        end = polar(self.tip_radius, corner)

        def piece(u: Array) -> Polar:
            points = start + np.asarray(u)[..., None] * (end - start)
            return norm(points), azimuth(points)

        return piece

    def _rounding_piece(self, flank: Branch) -> Branch:
        """An arc in the transverse plane, from the flank to the tip circle."""
        radius, angle = flank(np.array(1.0))
        middle = float(angle) - self._rounding[1]
        center = polar(self.tip_radius - self.sign * self.modifications.tip_rounding, middle)
        ends = polar(radius, angle), polar(self.tip_radius, middle)
        arc = Arc.joining(as_point(center), *map(as_point, ends))

        def piece(u: Array) -> Polar:
            points = arc.at(u)
            return norm(points), azimuth(points)

        return piece

    @cached_property
    def table(self) -> Polar:
        """The side of the tooth as closely spaced points, from the root to the tip."""
        radii, angles = zip(*(piece(np.linspace(0, 1, 300)) for piece in self.pieces), strict=True)
        return np.concatenate(radii), np.concatenate(angles)

    def half_angle(self, radius: Values) -> Array:
        """The angle from the tooth's middle to its side."""
        radii, angles = self.table
        return np.asarray(np.interp(radius, radii[:: self.sign], angles[:: self.sign]))
