"""`gearcad check` for cams: the follower is lowered on to the mesh, and its lift is read off."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely

from gearcad.checking.turning import Finding
from gearcad.drives.cam.geometry.follower import AxialFollower, Follower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.geometry.arrays import Array, polar, rotation, stack, turned
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh

_POSITIONS = 180


def follow(part: CamPart, mesh: Mesh, tolerance: float) -> list[Finding]:
    angles = np.radians(np.arange(_POSITIONS) * 360 / _POSITIONS + 0.5)
    state = part.motion.at(angles)
    asked, per_mm = state[0], part.motion.stroke / part.stroke
    walls = {
        "face": ("inner wall", "outer wall"),
        "barrel": ("lower wall", "upper wall"),
        "conjugate": ("first plate", "second plate"),
    }
    names = walls.get(part.form, ("profile", "far side")[: 1 + (part.form == "constant-breadth")])
    lifts = {name: _lowered(part, mesh, angles, asked, far) for far, name in enumerate(names)}
    errors = {name: (lift - asked) / per_mm for name, lift in lifts.items()}
    # A chord's miss shows the larger, the steeper the profile stands to the follower's way.
    steepest = max(
        side.contact(motion.samples[1]).pressure.max()
        for side, motion in part.limits.sides(part.follower)
    )
    lever = (
        part.stroke / part.motion.stroke / np.min(part.follower.contact(state).along_face)
        if part.follower.arm == 0 and per_mm != 1
        else 1.0
    )
    allowed = 1.5 * tolerance * max(lever, 1.0) / math.cos(steepest)
    worst = max(float(np.abs(error).max()) for error in errors.values())
    values = {"jams": False, "lift_error": worst}
    if len(names) > 1:
        play = (lifts[names[1]] - lifts[names[0]]) / per_mm
        values |= {"jams": bool(play.min() < -2 * allowed), "backlash": float(play.min())}
    fault = (
        "the follower jams"
        if values["jams"]
        else "the follower leaves its law"
        if worst > allowed
        else ""
    )
    degrees = np.degrees(angles)
    shown = {name: lift * part.per_lift for name, lift in lifts.items()}
    plots = [
        Plot("Lift on the mesh", "cam angle, °", "lift", degrees, shown),
        Plot("Off the law", "cam angle, °", "mm", degrees, errors),
    ]
    return [Finding("cam - follower", fault, values, plots)]


def _region(solid: Any, height: float) -> shapely.Geometry:
    rings = map(shapely.Polygon, solid.slice(height).to_polygons())
    region = shapely.Polygon()
    for ring in rings:
        region ^= ring
    return region


def _lowered(part: CamPart, mesh: Mesh, angles: Array, asked: Array, far: int) -> Array:
    """The lift at which the follower first touches, coming from the free side of a wall."""
    follower, roller, solid = part.follower, part.limits.roller, mesh.manifold()
    low, high = part.plates()[far if part.gap else 0]
    if part.form == "barrel":
        # Sections square to the pin, halfway down the groove; in them x is the barrel's y.
        upright = rotation("z", -math.pi / 2) @ rotation("y", -math.pi / 2)
        views = [solid.transform((upright @ rotation("z", follower.sense * a))[:3]) for a in angles]
        regions = np.array(
            [_region(view, follower.radius + part.worksheet["t"] / 2) for view in views]
        )
    else:
        regions = np.array(
            [
                _region(
                    solid,
                    high - part.worksheet["t"] / 2 if part.form == "face" else (low + high) / 2,
                )
            ]
        )
    shapely.prepare(regions)

    def touches(lift: Array) -> Array:
        if isinstance(follower, AxialFollower):
            state = np.array([lift, 0 * lift, 0 * lift])
            center = follower.path(state)[0] + (0.0, part.groove_middle)
            if part.form == "wedge":
                start = follower.path(part.motion.at(np.zeros(1)))[0][0, 0]
                center += stack(
                    follower.radius * (2 * math.pi * (follower.sense > 0) - follower.sense * angles)
                    - start,
                    0.0,
                )
            return np.asarray(shapely.dwithin(regions, shapely.points(center), roller))
        is_opposite = far and part.form != "face"
        center, normal = _pose(follower, part.motion.stroke - lift if is_opposite else lift)
        center, normal = (
            turned(v * (1, -1 if is_opposite else 1), -follower.sense * angles)
            for v in (center, normal)
        )
        if follower.is_flat:
            return np.asarray(
                (normal @ shapely.get_coordinates(regions).T).max(axis=1)
                >= (center * normal).sum(axis=1)
            )
        return np.asarray(shapely.dwithin(regions, shapely.points(center), roller))

    reach = (
        0.3 * roller * part.motion.stroke / part.stroke
        if part.form in ("face", "barrel")
        else 0.1 * part.motion.stroke
    )
    inside, free = (asked + reach, asked - reach) if far else (asked - reach, asked + reach)
    if part.form in ("face", "barrel"):
        regions = _wall_only(regions, part, far)
    for _ in range(22):
        middle = (inside + free) / 2
        inside, free = np.where(touches(middle), [middle, free], [inside, middle])
    return np.asarray(free)


def _wall_only(regions: Array, part: CamPart, far: int) -> Array:
    """Of a groove's two walls, the inner or lower one, or else the other."""

    def pick(region: shapely.Geometry) -> shapely.Geometry:
        pieces = list(shapely.get_parts(region))
        if part.form == "face":
            return sorted(pieces, key=lambda piece: piece.envelope.area)[-far]
        return sorted(pieces, key=lambda piece: piece.bounds[1] + piece.bounds[3])[-far]

    return np.array([pick(region) for region in regions])


def _pose(follower: Follower, lift: Array) -> tuple[Array, Array]:
    """A point of the follower, and the normal of a flat face."""
    place = follower.start + lift
    if not follower.pivot:
        return stack(follower.offset, place), stack(0.0, np.ones_like(place))
    normal = polar(1.0, math.pi / 2 - place)
    return polar(follower.arm, math.pi - place) + (
        follower.pivot,
        0.0,
    ) + follower.offset * normal, normal
