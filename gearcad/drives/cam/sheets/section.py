"""The axial section of a cam. A disc cam is turned so that its keyway is at the top."""

from __future__ import annotations

import numpy as np
import shapely

from gearcad.drives.cam.geometry.follower import AxialFollower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.geometry.arrays import TAU, Array, Point, azimuth, norm, turned
from gearcad.geometry.segments import Segment, path
from gearcad.sheets.body_views import UP
from gearcad.sheets.section import Section, from_halves, wheel_section


def view_turn(part: CamPart) -> float:
    body = part.body
    is_timed = body.angle or (body.bore and (body.bore.slots or not body.bore.is_turned))
    return UP - body.angle if is_timed else 0.0


def as_drawn(part: CamPart, inward: float, second: bool = False) -> Array:
    """A whole curve `inward` of the follower's path, turned as the front view has it."""
    return turned(part.outline_points(inward, second), view_turn(part))


def on_ray(points: Array, side: int) -> float:
    """How far a closed curve lies from the axis, straight up or down."""
    ray = shapely.LineString([(0, 0), (0, side * 2 * norm(points).max())])
    return float(np.abs(shapely.get_coordinates(shapely.LineString(points) & ray)[:, 1]).min())


def cam_section(part: CamPart) -> Section:
    section = from_halves(*(wheel_section(_half_outline(part, s), [], part.body) for s in (1, -1)))
    if part.limits.is_groove:
        return section
    # What of each plate stands out behind the cutting plane.
    for second, (low, high) in enumerate(part.plates()):
        x, y = as_drawn(part, part.limits.roller, bool(second)).T
        is_behind = x >= -1e-6  # A step may lie in the cutting plane.
        behind = shapely.box(low, y[is_behind].min(), high, y[is_behind].max())
        section.lines |= (
            behind.boundary
            - shapely.box(low - 1, -part.least, high + 1, part.least)
            - section.cut.buffer(1e-6)
        )
    return section


def _half_outline(part: CamPart, side: int) -> list[Segment]:
    if isinstance(part.follower, AxialFollower):
        corners = _barrel_corners(part, part.follower, side)
    elif part.form == "face":
        corners = _face_corners(part, side)
    else:
        corners = _plate_corners(part, side)
    return [*path(corners), *part.body.outline(corners[-1][0], corners[0][0])]


def _barrel_corners(part: CamPart, follower: AxialFollower, side: int) -> list[Point]:
    outer, inner = part.worksheet["D_o"] / 2, follower.radius
    roller = part.limits.roller
    low, high = part.body.rim
    bearing = side * UP - view_turn(part)

    def on_wall(radius: float, pin: float) -> Point:
        points = follower.on_barrel(*part.motion.samples, radius, pin)
        height = float(np.interp(bearing, azimuth(points), points[:, 2], period=TAU))
        return radius, height + part.groove_middle

    lower_wall = [on_wall(outer, -roller), on_wall(inner, -roller)]
    upper_wall = [on_wall(inner, roller), on_wall(outer, roller)]
    return [(outer, low), *lower_wall, *upper_wall, (outer, high)]


def _face_corners(part: CamPart, side: int) -> list[Point]:
    outer = part.worksheet["D_o"] / 2
    low, high = part.body.rim
    floor = high - part.worksheet["t"]
    far = on_ray(as_drawn(part, -part.limits.roller), side)
    near = on_ray(as_drawn(part, part.limits.roller), side)
    return [(outer, low), (outer, high), (far, high), (far, floor), (near, floor), (near, high)]


def _plate_corners(part: CamPart, side: int) -> list[Point]:
    c = part.chamfer
    corners = []
    for second, (low, high) in enumerate(part.plates()):
        if second:
            corners += [(part.spacer, low - part.gap), (part.spacer, low)]
        r = on_ray(as_drawn(part, part.limits.roller, bool(second)), side)
        corners += [(r - c, low), (r, low + c), (r, high - c), (r - c, high)]
    return corners
