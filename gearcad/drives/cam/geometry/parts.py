"""The records of a cam and of its drive."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gearcad.bodies.values import body_values
from gearcad.drives.cam.geometry.follower import AnyFollower, AxialFollower
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.geometry.phases import Phase, found_phases
from gearcad.drives.cam.geometry.sizing import Limits
from gearcad.drives.cam.keys import Form, Segment, Tip
from gearcad.geometry.arrays import TAU, Array, Point, Values
from gearcad.geometry.through_points import Stretch, points_along
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart


class Extremes(NamedTuple):
    """Where a cam is at its worst, in degrees of its turn."""

    sharpest_at: float
    least_radius: float | None
    """Of the convex profile; None where that has a corner, or is nowhere convex."""


@dataclass(eq=False)
class CamPart(TurnedPart):
    segments: tuple[Segment, ...]
    """There are none where the cam is given by its shape."""

    tip: Tip
    is_swinging: bool
    limits: Limits
    follower: AnyFollower
    least: float
    """The least radius of the cam's end faces."""
    gap: float
    """Between the two plates of a conjugate cam."""
    cutter: float
    stroke: float
    """In mm, of a rocker too."""
    extremes: Extremes
    outline: Sequence[Stretch] = ()
    """Counter-clockwise, of a plate that is not just the envelope of its follower. The motion is
    then the one that the follower really has on it."""

    extras: dict[str, Any] = field(default_factory=dict)

    @property
    def form(self) -> Form:
        return self.limits.form

    @property
    def motion(self) -> Motion:
        return self.limits.motion

    @property
    def per_lift(self) -> float:
        """Takes the motion's lift to mm, or to degrees of swing."""
        return math.degrees(1) if self.is_swinging else 1.0

    @property
    def is_three_arc(self) -> bool:
        return "nose_radius" in self.worksheet.values()

    @property
    def is_tabulated_by_outline(self) -> bool:
        """The follower may miss stretches of such a profile, so its contacts will not do."""
        return bool(self.outline) and not self.is_three_arc

    @cached_property
    def phases(self) -> list[Phase]:
        if self.segments:
            return [Phase(s.angle, s.total_lift, s.law_name) for s in self.segments]
        return found_phases(self.motion, self.per_lift)

    @cached_property
    def groove_middle(self) -> float:
        """What to add to the lift to get a height on a barrel or a wedge."""
        if self.form == "wedge":
            return self.worksheet["H"] + self.limits.roller
        assert isinstance(self.follower, AxialFollower)
        heights = self.follower.path(self.motion.samples[1])[0][:, 1]
        return float(sum(self.body.rim) - heights.min() - heights.max()) / 2

    def sizes(self) -> dict[str, Any]:
        sizes = self.extras | body_values(self.body) | {"cutter_diameter": self.cutter}
        if self.body.bore and self.body.bore.has_keyway:
            sizes["keyway_angle"] = math.degrees(self.body.angle)
        return sizes | ({"chamfer": self.chamfer} if self.chamfer else {})

    def curve(
        self, angles: Array, inward: Values, second: bool = False, state: Array | None = None
    ) -> Array:
        """The plane curve `inward` of the follower's path; a barrel's is developed."""
        follower, motion = self.limits.sides(self.follower)[second]
        points = follower.on_cam(angles, motion.at(angles) if state is None else state, inward)
        if isinstance(follower, AxialFollower):
            start = follower.path(motion.pieces[0].at(np.array(0.0)))[0]
            ahead = start[0] - TAU * follower.radius * (follower.sense > 0)
            return np.asarray(points + (-ahead, self.groove_middle))
        return np.asarray(points * (1, -1 if second else 1))

    def outline_points(self, inward: float, second: bool = False, step: float = 0.5) -> Array:
        """A whole curve, with a point on every corner."""
        if self.outline and inward == self.limits.roller:
            return points_along(self.outline)[:: -self.follower.sense]
        pieces = self.limits.sides(self.follower)[second][1].pieces
        angles = [
            np.linspace(p.start, p.end, 2 + int(math.degrees(p.end - p.start) / step))
            for p in pieces
        ]
        return np.concatenate(
            [self.curve(a, inward, second, p.at(a)) for a, p in zip(angles, pieces, strict=True)]
        )

    def plates(self) -> list[Point]:
        """The heights of the faces of each plate."""
        low, high = self.body.rim
        width = self.worksheet["b"]
        return [(low, low + width), (high - width, high)] if self.gap else [(low, high)]

    @property
    def spacer(self) -> float:
        """The radius between the plates of a conjugate cam."""
        inside = max(self.body.bore_reach, self.body.holes_reach)
        return math.floor(20 * (0.7 * self.least + 0.3 * inside) + 0.5) / 20


@dataclass(kw_only=True)
class CamDrive(Drive):
    cam: CamPart
