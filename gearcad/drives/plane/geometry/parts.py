"""The records of a part with any plane outline, and of two that turn together."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gearcad.bodies.values import body_values
from gearcad.geometry.arrays import (
    TAU,
    Array,
    all_round,
    azimuth,
    norm,
    off_chords,
    translation,
    turned,
)
from gearcad.geometry.flat import Contour
from gearcad.geometry.prisms import corners_of
from gearcad.geometry.through_points import tangent_at
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart

TOOTHED_FROM = 5
"""A part with so many lobes is drawn as a gear is."""
_FINE = 5
"""In accuracies: the sag of the polygon that a part is measured and drawn from."""
SHARP = 0.3
"""In radians: the turn at a joint that makes it a corner."""


def turns_at_joints(contour: Contour) -> Array:
    """Counter-clockwise, at the end of each piece."""
    arriving, leaving = (
        azimuth(np.array([tangent_at(piece, t) for piece in contour.pieces])) for t in (1.0, 0.0)
    )
    following = np.append(leaving[1:], leaving[0] + TAU / contour.count)
    return np.asarray((following - arriving + math.pi) % TAU - math.pi)


class Rim(NamedTuple):
    """The radii at which an axial plane shows the teeth. Without teeth, root and tip are one."""

    root: float
    tip: float
    pitch: float = 0.0


@dataclass(frozen=True, eq=False)
class Profile:
    """A working outline. It is a hole in a ring."""

    contour: Contour
    accuracy: float

    @cached_property
    def pitch_points(self) -> Array:
        """Without the point at which the next pitch begins."""
        return corners_of(self.contour.pieces, _FINE * self.accuracy)

    @cached_property
    def points(self) -> Array:
        """All round; the first is also the last."""
        points = all_round(self.pitch_points, self.contour.count)
        return np.concatenate([points, points[:1]])

    @cached_property
    def least(self) -> float:
        """The radius of the largest circle about the axis that it holds."""
        return float(norm(off_chords(-self.points[:-1], np.diff(self.points, axis=0))).min())

    @cached_property
    def most(self) -> float:
        return float(norm(self.pitch_points).max())

    def crossings(self, bearing: float) -> Array:
        """The radii at which a ray from the axis meets it."""
        x, y = turned(self.points, -bearing).T
        before = np.flatnonzero((y[:-1] > 0) != (y[1:] > 0))
        radii = x[before] + (x[before + 1] - x[before]) * y[before] / (y[before] - y[before + 1])
        return np.asarray(radii[radii > 0])


@dataclass(eq=False, kw_only=True)
class OutlinePart(TurnedPart):
    profile: Profile
    outer_diameter: float = 0.0
    """Of a ring."""
    pin_deviation: float | None = None
    """Either way, of the distance from the axis to each hole, where pins work in these."""

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def encloses(self) -> bool:
        return self.profile.contour.is_hole

    @property
    def thinnest_tip(self) -> float | None:
        return self.worksheet.get("s_a")

    @property
    def reach(self) -> float:
        return self.outer_diameter / 2 or self.profile.most

    def rim_at(self, bearing: float) -> Rim:
        sheet = self.worksheet
        if self.teeth >= TOOTHED_FROM:
            return Rim(sheet["d_f"] / 2, sheet["d_a"] / 2, (sheet.get("d") or 0.0) / 2)
        radii = self.profile.crossings(bearing)
        radius = float(radii.max() if self.encloses else radii.min())
        return Rim(radius, radius)

    def pitch_line(self) -> Array | None:
        """Its centrode, where that is no circle."""
        return None

    def sizes(self) -> dict[str, Any]:
        return body_values(self.body)


@dataclass(kw_only=True)
class PlanePair(Drive):
    """The first part stands at the origin, and the second on the X axis."""

    first: TurnedPart
    second: OutlinePart
    cycle: float
    """The turns of the first part after which the same outlines meet again."""
    is_conjugate: bool = True
    """False where the teeth are not meant to keep the ratio exactly."""
    pitch_radius: float = 0.0
    """The second part's, where the backlash is meant along its pitch circle."""


def place_pair(first: TurnedPart, second: TurnedPart, x: float, speed: float) -> None:
    """Their outlines are in phase as they stand, and their rims share a middle plane."""
    first.placements = [np.eye(4)]
    second.placements = [translation(x, 0, first.middle - second.middle)]
    second.speed = speed
    first.mesh_with(second)
