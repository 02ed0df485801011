"""The cam, its shape, and its profile as tables."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gearcad.bodies.values import body_values
from gearcad.drives.cam.geometry.follower import AnyFollower, AxialFollower
from gearcad.drives.cam.geometry.motion import Motion, Piece
from gearcad.drives.cam.geometry.sizing import Limits
from gearcad.drives.cam.keys import Form, Tip
from gearcad.drives.cam.keys import Segment as Phase
from gearcad.geometry.arrays import (
    TAU,
    Array,
    Curve,
    Point,
    Values,
    as_point,
    azimuth,
    norm,
    polar,
    stack,
)
from gearcad.geometry.band import Band
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line, Segment, path
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.surfaces import Plane, Revolved
from gearcad.model.drive import Drive
from gearcad.model.part import TurnedPart

Surface = Callable[[Array, Array, Array], Array]
"""Maps cam angles, their states and v to points in space."""


class Extremes(NamedTuple):
    """Where a cam is at its worst, in degrees of its turn."""

    steepest_at: float
    sharpest_at: float
    least_radius: float | None
    """Of the convex profile; None where that has a corner, or is nowhere convex."""


@dataclass(eq=False)
class CamPart(TurnedPart):
    segments: tuple[Phase, ...]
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
        return self.worksheet["h"] / self.motion.stroke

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
            ahead = follower.path(motion.pieces[0].at(np.array(0.0)))[0][
                0
            ] - TAU * follower.radius * (follower.sense > 0)
            return np.asarray(points + (-ahead, self.groove_middle))
        return np.asarray(points * (1, -1 if second else 1))

    def outline_points(self, inward: float, second: bool = False, step: float = 0.5) -> Array:
        """A whole curve, with a point on every corner."""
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
        holes, bore = self.body.holes, self.body.bore
        inside = max(
            bore.reach if bore else 0.0, (holes.circle + holes.diameter) / 2 if holes else 0.0
        )
        return math.floor(20 * (0.7 * self.least + 0.3 * inside) + 0.5) / 20

    def _layer(self, surface: Surface, second: bool = False) -> list[Strip]:
        """One strip for each piece of the motion, counter-clockwise or along -X."""
        pieces = self.limits.sides(self.follower)[second][1].pieces
        backwards = (self.follower.sense > 0) != (self.form == "wedge")

        def strip(piece: Piece) -> Strip:
            first, last = (piece.end, piece.start) if backwards else (piece.start, piece.end)

            def at(u: Array, v: Array) -> Array:
                angles = first + (last - first) * np.asarray(u)
                return surface(angles, piece.at(angles), np.asarray(v))

            return Strip(at, self._exact(at) if piece.is_dwell else None)

        return [strip(piece) for piece in (pieces[::-1] if backwards else pieces)]

    def _exact(self, at: Callable[[Array, Array], Array]) -> Plane | Revolved:
        """A dwell is a cylinder or a cone about the axis, or flat on a barrel or a wedge."""
        low, high = at(np.zeros(2), np.array([0.0, 1.0]))
        if isinstance(self.follower, AxialFollower):
            return Plane(low, np.eye(3)[1 if self.form == "wedge" else 2])
        return Revolved(Line(*((math.hypot(x, y), z) for x, y, z in (low, high))))

    def _wall(self, heights: Point, inward: Point, second: bool = False) -> list[Strip]:
        def surface(angles: Array, state: Array, v: Array) -> Array:
            depth = inward[0] if inward[0] == inward[1] else inward[0] + (inward[1] - inward[0]) * v
            points = self.curve(angles, depth, second, state)
            return stack(points[..., 0], points[..., 1], heights[0] + (heights[1] - heights[0]) * v)

        return self._layer(surface, second)

    def _plate(self, low: float, high: float, second: bool) -> Band:
        roller, c = self.limits.roller, self.chamfer
        layers = [self._wall((low + c, high - c), (roller, roller), second)]
        if c:
            layers.insert(0, self._wall((low, low + c), (roller + c, roller), second))
            layers.append(self._wall((high - c, high), (roller, roller + c), second))
        return Band(layers, [Line((self.least, low), (self.least, high))])

    def _outline(self) -> Iterator[Segment | Band]:
        sheet, roller, (low, high), least = (
            self.worksheet,
            self.limits.roller,
            self.body.rim,
            self.least,
        )
        if self.form == "face":
            outer, floor = sheet["D_o"] / 2, high - sheet["t"]
            most = float(norm(self.outline_points(-roller, step=2)).max())
            yield from path([(outer, low), (outer, high), (most, high)])
            yield Band(
                [self._wall((high, floor), (-roller, -roller))], [Line((most, high), (most, floor))]
            )
            yield Line((most, floor), (least, floor))
            yield Band(
                [self._wall((floor, high), (roller, roller))], [Line((least, floor), (least, high))]
            )
            yield from self.body.outline(least, outer)
        elif self.form == "barrel":
            yield from self._groove()
            yield from self.body.outline(sheet["D_o"] / 2, sheet["D_o"] / 2)
        else:
            for second, (bottom, top) in enumerate(self.plates()):
                if second:
                    yield from path(
                        [
                            (least, bottom - self.gap),
                            (self.spacer, bottom - self.gap),
                            (self.spacer, bottom),
                            (least, bottom),
                        ]
                    )
                yield self._plate(bottom, top, bool(second))
            yield from self.body.outline(least, least)

    def _groove(self) -> Iterator[Segment | Band]:
        follower, lift, roller = self.follower, self.groove_middle, self.limits.roller
        assert isinstance(follower, AxialFollower)
        outer, inner, (low, high) = self.worksheet["D_o"] / 2, follower.radius, self.body.rim

        def wall(radii: Point, pin: float) -> Band:
            def surface(angles: Array, state: Array, v: Array) -> Array:
                return np.asarray(
                    follower.on_barrel(angles, state, radii[0] + (radii[1] - radii[0]) * v, pin)
                    + (0, 0, lift)
                )

            height = (low + high) / 2 + pin
            return Band([self._layer(surface)], [Line((radii[0], height), (radii[1], height))])

        below, above = (low + high) / 2 - roller, (low + high) / 2 + roller
        yield from (Line((outer, low), (outer, below)), wall((outer, inner), -roller))
        yield from (Line((inner, below), (inner, above)), wall((inner, outer), roller))
        yield Line((outer, above), (outer, high))

    def build_shape(self) -> Shape:
        accuracy = min(2e-5 * (self.follower.radius + self.stroke), 8e-4)
        body, width = self.body, self.worksheet["b"]
        if self.form == "wedge":
            left, right = sorted(
                map(as_point, self.curve(np.array([0.0, TAU - 1e-12]), self.limits.roller))
            )
            sides = path([left, (left[0], 0.0), (right[0], 0.0), right])
            return Shape(Prism([*self._profile(), *sides], 0.0, width), accuracy)
        if self.form in ("plate", "constant-breadth") and not (
            self.chamfer or body.hub or (body.bore and body.bore.chamfer)
        ):
            return Shape(Prism(self._profile(), 0.0, width, holes=body.hole_outlines()), accuracy)
        return turned_shape(list(self._outline()), accuracy, body.cuts())

    def _profile(self) -> list[Segment | Curve]:
        """The working surface in its own plane, with true arcs or lines at the dwells."""

        def edge(strip: Strip) -> Segment | Curve:
            def at(t: Array) -> Array:
                return strip.at(t, np.zeros(()))[..., :2]

            if strip.exact is None:
                return at
            points = at(np.linspace(0, 1, 5))
            if isinstance(strip.exact, Plane):
                return Line(as_point(points[0]), as_point(points[-1]))
            angles = np.unwrap(azimuth(points))
            return Arc(
                (0, 0), float(norm(points[0])), float(angles[0]), float(angles[-1] - angles[0])
            )

        return [
            edge(strip)
            for strip in self._wall((0.0, 1.0), (self.limits.roller, self.limits.roller))
        ]

    def build_flat(self) -> Flat | None:
        is_flat = self.form in ("plate", "constant-breadth")
        return Flat(Contour(self._profile()), self.body.contours()) if is_flat else None

    def companions(self) -> list[list[Any]]:
        """The follower: its roller or tip, and its stem or arm."""
        follower, roller = self.follower, self.limits.roller
        angles = np.arange(180) * TAU / 180
        contact = follower.contact(self.motion.at(angles))
        tips = contact.point
        ring = polar(roller, np.linspace(0, TAU, 25) + math.pi / 2)
        if isinstance(follower, AxialFollower):
            tips = tips + (0.0, self.groove_middle)
        elif follower.is_flat:
            ring = (
                contact.normal[:, None, ::-1]
                * (1, -1)
                * np.array([[0], [1], [-1], [0]])
                * self.stroke
            )
        pivot = getattr(follower, "pivot", 0.0)
        stems = (
            np.broadcast_to((pivot, 0.0), tips.shape)
            if pivot
            else tips + (0.0, 2 * self.stroke + roller)
        )
        x, y = np.moveaxis(np.concatenate([tips[:, None] + ring, stems[:, None]], axis=1), -1, 0)
        if self.form == "wedge":
            x = x + (self.curve(angles, 0.0)[:, 0] - tips[:, 0])[:, None]
        lines = (
            stack(self.worksheet["D_o"] / 2, x, y)
            if self.form == "barrel"
            else stack(x, y, self.plates()[0][1])
        )
        return [np.round(lines, 2).tolist()]

    def tables(self) -> dict[str, Callable[[], str]]:
        inward = self.limits.roller - self.cutter / 2
        return {
            "profile": lambda: self._csv(self.limits.roller),
            "cutter": lambda: self._csv(inward),
        }

    def _csv(self, inward: float) -> str:
        """Every half degree of cam angle; a second wall or plate adds columns that end in 2."""
        degrees = np.arange(721) / 2
        angles = np.minimum(np.radians(degrees), TAU - 1e-12)
        state = self.motion.at(angles)
        columns = {"cam_angle": degrees, "lift": state[0] * self.per_lift}
        curves = [(inward, False)]
        if self.form == "conjugate":
            curves.append((inward, True))
        elif self.form in ("face", "barrel") and inward:
            curves.append((-inward, False))
        for suffix, (depth, second) in zip(("", "2"), curves, strict=False):
            if isinstance(self.follower, AxialFollower) and self.form == "barrel":
                points = self.follower.on_barrel(
                    angles, state, self.worksheet["D_o"] / 2, -depth
                ) + (0, 0, self.groove_middle)
            else:
                points = self.curve(angles, depth, second)
            columns |= {
                name + suffix: values for name, values in zip("xyz", points.T, strict=False)
            }
            if self.form != "wedge":
                columns |= {
                    f"polar_angle{suffix}": np.degrees(azimuth(points)) % 360,
                    f"radius{suffix}": norm(points[:, :2]),
                }
        rows = (
            ",".join(f"{round(value, 5) + 0.0:.5f}" for value in row)
            for row in zip(*columns.values(), strict=True)
        )
        return "\n".join([",".join(columns), *rows, ""])


@dataclass(kw_only=True)
class CamDrive(Drive):
    cam: CamPart
