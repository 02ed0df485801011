"""The axial section of a cam. A disc cam is turned so that its keyway is at the top."""

from __future__ import annotations

import numpy as np
import shapely

from gearcad.drives.cam.geometry.follower import AxialFollower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, turned
from gearcad.geometry.segments import Segment, path
from gearcad.sheets.body_views import UP
from gearcad.sheets.section import Section, wheel_section


def view_turn(part: CamPart) -> float:
    return (
        UP - part.body.angle
        if part.body.angle or (part.body.bore and part.body.bore.slots)
        else 0.0
    )


def on_ray(points: Array, side: int) -> float:
    """How far a closed curve lies from the axis, straight up or down."""
    ray = shapely.LineString([(0, 0), (0, side * 2 * norm(points).max())])
    return float(np.abs(shapely.get_coordinates(shapely.LineString(points) & ray)[:, 1]).min())


def cam_section(part: CamPart) -> Section:
    upper, lower = (wheel_section(_half_outline(part, side), [], part.body) for side in (1, -1))
    top = shapely.box(-1e6, 0, 1e6, 1e6)
    section = Section((upper.cut & top) | (lower.cut - top), thin=upper.thin, axes=upper.axes)
    section.lines = (upper.lines & top) | (lower.lines - top)
    if part.form in ("face", "barrel"):
        return section
    # What of each plate stands out behind the cutting plane.
    for second, (low, high) in enumerate(part.plates()):
        x, y = turned(part.outline_points(part.limits.roller, bool(second)), view_turn(part)).T
        behind = shapely.box(low, y[x >= 0].min(), high, y[x >= 0].max())
        section.lines |= (
            behind.boundary
            - shapely.box(low - 1, -part.least, high + 1, part.least)
            - section.cut.buffer(1e-6)
        )
    return section


def _half_outline(part: CamPart, side: int) -> list[Segment]:
    sheet, roller, (low, high), c = part.worksheet, part.limits.roller, part.body.rim, part.chamfer

    def radius(inward: float, second: bool = False) -> float:
        return on_ray(turned(part.outline_points(inward, second), view_turn(part)), side)

    if part.form == "face":
        outer, floor, far, near = (
            sheet["D_o"] / 2,
            high - sheet["t"],
            radius(-roller),
            radius(roller),
        )
        corners = [
            (outer, low),
            (outer, high),
            (far, high),
            (far, floor),
            (near, floor),
            (near, high),
        ]
    elif isinstance(part.follower, AxialFollower):
        outer, inner, (angles, state) = sheet["D_o"] / 2, part.follower.radius, part.motion.samples

        def height(at: float, pin: float) -> tuple[float, float]:
            points = part.follower.on_barrel(angles, state, at, pin)  # type: ignore[union-attr]
            bearing = side * UP - view_turn(part)
            return at, float(
                np.interp(bearing, azimuth(points), points[:, 2], period=TAU)
            ) + part.groove_middle

        corners = [
            (outer, low),
            height(outer, -roller),
            height(inner, -roller),
            height(inner, roller),
            height(outer, roller),
            (outer, high),
        ]
    else:
        corners = []
        for second, (bottom, top) in enumerate(part.plates()):
            corners += [(part.spacer, bottom - part.gap), (part.spacer, bottom)] * second
            r = radius(roller, bool(second))
            corners += [(r - c, bottom), (r, bottom + c), (r, top - c), (r - c, top)]
    return [*path(corners), *part.body.outline(corners[-1][0], corners[0][0])]
