"""The records of a worm, its wheel and their drive."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from gearcad.bodies.disc import DiscPart
from gearcad.bodies.values import body_values, shaft_values
from gearcad.drives.worm.geometry.hobbing import Hob
from gearcad.drives.worm.geometry.thread import Thread
from gearcad.geometry.arrays import Array, Chart, Curve, cylindrical, stack
from gearcad.geometry.segments import Arc, Corner, Line, Segment, path
from gearcad.geometry.shafts import Shaft
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.teeth import Teeth, accuracy_for, levels_for
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart, hand_name
from gearcad.model.worksheet import Worksheet


@dataclass(eq=False)
class WormPart(TurnedPart):
    thread: Thread
    hand: int
    shaft: Shaft | None
    pair: Worksheet
    """The calculation of the pair that it belongs to."""

    @property
    def teeth(self) -> int:
        return self.thread.starts

    def sizes(self) -> dict[str, Any]:
        sizes = {"flank": self.thread.flank, "hand": hand_name(self.hand), "chamfer": self.chamfer}
        return sizes | (shaft_values(self.shaft) if self.shaft else body_values(self.body))

    def pieces(self) -> list[Curve]:
        """One side of the thread in (r, half its axial thickness): fillet, flank and rounding."""
        sheet = self.worksheet
        fillet = self.thread.rounding(sheet["d_f"] / 2, sheet["rho_f"], is_tip=False)
        rounding = self.thread.rounding(sheet["d_a"] / 2, sheet["rho_k"], is_tip=True)

        def flank(u: Array) -> Array:
            radius = fillet.end[0] + (rounding.start[0] - fillet.end[0]) * u
            return stack(radius, self.thread.section(radius)[0])

        return [fillet.at, flank, rounding.at]

    def crest(self) -> list[Segment]:
        return self.crest_between(
            self.worksheet["d_f"] / 2, self.worksheet["d_a"] / 2, *self.body.rim
        )

    def outline(self) -> list[Segment]:
        root = self.worksheet["d_f"] / 2
        low, high = self.body.rim
        if self.shaft is None:
            return self.body.outline(root, root)
        return path(
            [(root, high), *self.shaft.upper_corners(), *self.shaft.lower_corners(), (root, low)]
        )

    def build_shape(self) -> Shape:
        (low, high), rise, root = self.body.rim, self.thread.rise, self.worksheet["d_f"] / 2

        def strip(piece: Curve, side: int) -> Strip:
            def at(u: Array, v: Array) -> Array:
                profile, z = piece(u), low + (high - low) * v
                return cylindrical(
                    profile[..., 0],
                    (side * profile[..., 1] + self.hand * (z - self.middle)) / rise,
                    z,
                )

            return Strip(at)

        rising, falling = ([strip(piece, side) for piece in self.pieces()] for side in (-1, 1))
        levels = levels_for((high - low) / rise / 2)
        teeth = Teeth(
            self.thread.starts,
            rising,
            falling,
            self.crest(),
            Line((root, low), (root, high)),
            levels=levels,
        )
        cuts = self.shaft.cuts() if self.shaft else self.body.cuts()
        return turned_shape([teeth, *self.outline()], accuracy_for(self.thread.module), cuts)


def throated(
    hob: Hob, throat: float, outer: float, width: float, chamfer: float, middle: float = 0.0
) -> list[Segment]:
    """The outline over a wheel's tips, in (r, z)."""
    half = width / 2
    sweep = math.acos((hob.distance - outer) / throat)
    arc = Arc((hob.distance, middle), throat, math.pi + sweep, -2 * sweep)
    lower = path([(0, middle - half), Corner(outer, middle - half, chamfer), arc.start])[1:]
    upper = path([arc.end, Corner(outer, middle + half, chamfer), (0, middle + half)])[:-1]
    return [*lower, arc, *upper]


@dataclass(eq=False)
class WheelPart(TurnedPart):
    hob: Hob
    hand: int
    pair: Worksheet
    """The calculation of the pair that it belongs to."""

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    @property
    def root(self) -> Arc:
        sweep = math.asin(self.worksheet["b"] / 2 / self.hob.tip)
        return Arc((self.hob.distance, self.middle), self.hob.tip, math.pi + sweep, -2 * sweep)

    def crest(self) -> list[Segment]:
        sheet = self.worksheet
        return throated(
            self.hob, sheet["R"], sheet["d_aM"] / 2, sheet["b"], self.chamfer, self.middle
        )

    def outline(self) -> list[Segment]:
        return self.body.outline(self.root.end[0], self.root.start[0])

    def sizes(self) -> dict[str, Any]:
        return {"hand": hand_name(self.hand), "chamfer": self.chamfer, **body_values(self.body)}

    def build_shape(self) -> Shape:
        teeth, half = int(self.worksheet["z"]), self.worksheet["b"] / 2

        def strip(gap_side: Chart, side: int) -> Strip:
            # Half a turn about X takes one flank to the other; a mirror changes the hand.
            def at(u: Array, v: Array) -> Array:
                height = half * (2 * v - 1)
                radius, angle = np.moveaxis(gap_side(u, -side * self.hand * height), -1, 0)
                return cylindrical(radius, side * (math.pi / teeth - angle), self.middle + height)

            return Strip(at)

        sides = self._gap_sides()
        rising, falling = ([strip(gap_side, side) for gap_side in sides] for side in (-1, 1))
        ring = Teeth(teeth, rising, falling, self.crest(), self.root)
        return turned_shape([ring, *self.outline()], 4e-4 * self.worksheet["m"], self.body.cuts())

    def _gap_sides(self) -> list[Chart]:
        """The fillet and the flank as (radius, angle) by u and height, from tables of the exact."""
        from scipy.interpolate import RectBivariateSpline, make_interp_spline

        hob, module, half = self.hob, self.worksheet["m"], self.worksheet["b"] / 2
        heights = np.linspace(-1.01, 1.01, 49) * half
        roots, ease = hob.root(heights), 0.25 * module
        # Where the hob lies outside the pitch circle, its rounding sweeps most of the flank and
        # runs into it with next to no change of curvature. There the two faces meet lower down.
        ceiling = ease * np.logaddexp((roots + 0.35 * module) / ease, hob.pitch_radius / ease + 1)
        exact = hob.joint(heights, self.worksheet["d_aM"] / 2 + 3 * module)
        joints = np.where(
            exact < ceiling, exact, ceiling + ease * np.tanh((exact - ceiling) / ease)
        )
        joint = make_interp_spline(heights, joints)
        # The flank's chart ends on the lowest parabola over the roots that clears the blank.
        rim = np.concatenate([segment.at(np.linspace(0, 1, 20)) for segment in self.crest()])
        rim = np.concatenate([rim - (0, self.middle), stack(joints + ease, heights)])
        depths, squares = rim[:, 0] - hob.root(rim[:, 1]) + 0.02 * module, (rim[:, 1] / half) ** 2
        fall = min(
            np.linspace(0, 0.8, 17), key=lambda k: (depths / (1 - k * squares)).max() * (1 - k / 3)
        )
        depth = (depths / (1 - fall * squares)).max()

        def top(height: Array) -> Array:
            return np.asarray(hob.root(height) + depth * (1 - fall * (height / half) ** 2))

        def on_fillet(u: Array, height: Array) -> Array:
            return np.asarray(hob.root(height) + (joint(height) - hob.root(height)) * u * u)

        def on_flank(u: Array, height: Array) -> Array:
            return np.asarray(joint(height) + (top(height) - joint(height)) * u * (0.3 + 0.7 * u))

        def side(radius: Chart) -> Chart:
            u = np.linspace(0, 1, 21)
            table = RectBivariateSpline(
                u, heights, hob.half_gap(radius(u[:, None], heights), heights)
            )
            return lambda u, height: stack(radius(u, height), table.ev(u, height))

        return [side(on_fillet), side(on_flank)]


@dataclass(kw_only=True)
class WormDrive(Drive):
    worm: WormPart
    wheel: WheelPart
    center: DiscPart | None
    """What a fitted rim is pressed on to."""
