"""The shape of a cam, the cutting outline of a plate, and the follower in a preview."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from gearcad.drives.cam.geometry.follower import AxialFollower
from gearcad.drives.cam.geometry.motion import Piece
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.geometry.arrays import TAU, Array, Curve, Point, as_point, azimuth, norm, polar, stack
from gearcad.geometry.band import Band
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line, Segment, path
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Strip, extruded
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.surfaces import Plane, Revolved
from gearcad.geometry.through_points import Stretch, point_at, tangent_at

Surface = Callable[[Array, Array, Array], Array]
"""Maps cam angles, their states and v to points in space."""


def cam_shape(part: CamPart) -> Shape:
    accuracy = min(2e-5 * (part.follower.radius + part.stroke), 8e-4)
    body = part.body
    width = part.worksheet["b"]
    if part.form == "wedge":
        ends = part.curve(np.array([0.0, TAU - 1e-12]), part.limits.roller)
        left, right = sorted(map(as_point, ends))
        sides = path([left, (left[0], 0.0), (right[0], 0.0), right])
        return Shape(Prism([*_profile(part), *sides], 0.0, width), accuracy)
    is_turned = part.chamfer or body.hub or (body.bore and body.bore.chamfer)
    if part.limits.is_one_plate and not is_turned:
        return Shape(Prism(_profile(part), 0.0, width, holes=body.hole_outlines()), accuracy)
    outline = {"face": _face_outline, "barrel": _barrel_outline}.get(part.form, _plate_outline)
    return shape_on_body(list(outline(part)), accuracy, body)


def cam_flat(part: CamPart) -> Flat | None:
    return Flat(Contour(_profile(part)), part.body.contours()) if part.limits.is_one_plate else None


def _layer(part: CamPart, surface: Surface, second: bool = False) -> list[Strip]:
    """One strip for each piece of the motion, counter-clockwise or along -X."""
    pieces = part.limits.sides(part.follower)[second][1].pieces
    backwards = (part.follower.sense > 0) != (part.form == "wedge")

    def strip(piece: Piece) -> Strip:
        first, last = (piece.end, piece.start) if backwards else (piece.start, piece.end)

        def at(u: Array, v: Array) -> Array:
            angles = first + (last - first) * np.asarray(u)
            return surface(angles, piece.at(angles), np.asarray(v))

        return Strip(at, _exact(part, at) if piece.is_dwell else None)

    return [strip(piece) for piece in (pieces[::-1] if backwards else pieces)]


def _exact(part: CamPart, at: Callable[[Array, Array], Array]) -> Plane | Revolved:
    """A dwell is a cylinder or a cone about the axis, or flat on a barrel or a wedge."""
    low, high = at(np.zeros(2), np.array([0.0, 1.0]))
    if isinstance(part.follower, AxialFollower):
        return Plane(low, np.eye(3)[1 if part.form == "wedge" else 2])
    return Revolved(Line(*((math.hypot(x, y), z) for x, y, z in (low, high))))


def _wall(part: CamPart, heights: Point, inward: Point, second: bool = False) -> list[Strip]:
    if part.outline:
        depths = inward[0] - part.limits.roller, inward[1] - part.limits.roller
        return [_given_wall(stretch, heights, depths) for stretch in part.outline]

    def surface(angles: Array, state: Array, v: Array) -> Array:
        depth = inward[0] if inward[0] == inward[1] else inward[0] + (inward[1] - inward[0]) * v
        points = part.curve(angles, depth, second, state)
        return stack(points[..., 0], points[..., 1], heights[0] + (heights[1] - heights[0]) * v)

    return _layer(part, surface, second)


def _given_wall(stretch: Stretch, heights: Point, depths: Point) -> Strip:
    """It lies `depths` inside the outline at the two heights, as a chamfer does."""
    if isinstance(stretch, Line | Arc) and not any(depths):
        return extruded(stretch, *heights)

    def at(u: Array, v: Array) -> Array:
        depth, height = (low + (high - low) * np.asarray(v) for low, high in (depths, heights))
        points = point_at(stretch, u)
        if any(depths):
            points = points + tangent_at(stretch, u)[..., ::-1] * (-1, 1) * depth[..., None]
        return stack(points[..., 0], points[..., 1], height)

    if not isinstance(stretch, Arc):
        return Strip(at)
    radii = (stretch.radius - math.copysign(depth, stretch.sweep) for depth in depths)
    return Strip(at, Revolved(Line(*zip(radii, heights, strict=True)), stretch.center))


def _plate(part: CamPart, low: float, high: float, second: bool) -> Band:
    roller, c = part.limits.roller, part.chamfer
    layers = [_wall(part, (low + c, high - c), (roller, roller), second)]
    if c:
        layers.insert(0, _wall(part, (low, low + c), (roller + c, roller), second))
        layers.append(_wall(part, (high - c, high), (roller, roller + c), second))
    return Band(layers, [Line((part.least, low), (part.least, high))])


def _plate_outline(part: CamPart) -> Iterator[Segment | Band]:
    least = part.least
    for second, (low, high) in enumerate(part.plates()):
        if second:
            below = low - part.gap
            yield from path(
                [(least, below), (part.spacer, below), (part.spacer, low), (least, low)]
            )
        yield _plate(part, low, high, bool(second))
    yield from part.body.outline(least, least)


def _face_outline(part: CamPart) -> Iterator[Segment | Band]:
    roller = part.limits.roller
    low, high = part.body.rim
    floor = high - part.worksheet["t"]
    outer = part.worksheet["D_o"] / 2
    least = part.least
    most = float(norm(part.outline_points(-roller, step=2)).max())
    yield from path([(outer, low), (outer, high), (most, high)])
    yield Band(
        [_wall(part, (high, floor), (-roller, -roller))], [Line((most, high), (most, floor))]
    )
    yield Line((most, floor), (least, floor))
    yield Band(
        [_wall(part, (floor, high), (roller, roller))], [Line((least, floor), (least, high))]
    )
    yield from part.body.outline(least, outer)


def _barrel_outline(part: CamPart) -> Iterator[Segment | Band]:
    follower, roller = part.follower, part.limits.roller
    assert isinstance(follower, AxialFollower)
    outer, inner = part.worksheet["D_o"] / 2, follower.radius
    low, high = part.body.rim

    def wall(radii: Point, pin: float) -> Band:
        def surface(angles: Array, state: Array, v: Array) -> Array:
            points = follower.on_barrel(angles, state, radii[0] + (radii[1] - radii[0]) * v, pin)
            return np.asarray(points + (0, 0, part.groove_middle))

        height = part.middle + pin
        return Band([_layer(part, surface)], [Line((radii[0], height), (radii[1], height))])

    below, above = part.middle - roller, part.middle + roller
    yield Line((outer, low), (outer, below))
    yield wall((outer, inner), -roller)
    yield Line((inner, below), (inner, above))
    yield wall((inner, outer), roller)
    yield Line((outer, above), (outer, high))
    yield from part.body.outline(outer, outer)


def _profile(part: CamPart) -> list[Segment | Curve]:
    """The working surface in its own plane, with true arcs or lines at the dwells."""
    if part.outline:
        return list(part.outline)

    def edge(strip: Strip) -> Segment | Curve:
        def at(t: Array) -> Array:
            return strip.at(t, np.zeros(()))[..., :2]

        if strip.exact is None:
            return at
        points = at(np.linspace(0, 1, 5))
        if isinstance(strip.exact, Plane):
            return Line(as_point(points[0]), as_point(points[-1]))
        angles = np.unwrap(azimuth(points))
        return Arc((0, 0), float(norm(points[0])), float(angles[0]), float(angles[-1] - angles[0]))

    return [
        edge(strip) for strip in _wall(part, (0.0, 1.0), (part.limits.roller, part.limits.roller))
    ]


def follower_lines(part: CamPart) -> list[list[Any]]:
    """The follower's roller or face, and its stem or arm."""
    follower, roller = part.follower, part.limits.roller
    angles = np.arange(180) * TAU / 180
    contact = follower.contact(part.motion.at(angles))
    tips = contact.point
    if isinstance(follower, AxialFollower):
        tips = tips + (0.0, part.groove_middle)
    around_tip = polar(roller, np.linspace(0, TAU, 25) + math.pi / 2)
    if follower.is_flat:
        along_face = contact.normal[:, None, ::-1] * (1, -1)
        around_tip = along_face * np.array([[0], [1], [-1], [0]]) * part.stroke
    stems = tips + (0.0, 2 * part.stroke + roller)
    if follower.pivot:
        stems = np.broadcast_to((follower.pivot, 0.0), tips.shape)
    x, y = np.moveaxis(np.concatenate([tips[:, None] + around_tip, stems[:, None]], axis=1), -1, 0)
    if part.form == "wedge":
        x = x + (part.curve(angles, 0.0)[:, 0] - tips[:, 0])[:, None]
    if part.form == "barrel":
        lines = stack(part.worksheet["D_o"] / 2, x, y)
    else:
        lines = stack(x, y, part.plates()[0][1])
    return [np.round(lines, 2).tolist()]
