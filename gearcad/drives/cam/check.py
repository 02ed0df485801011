"""`gearcad check` for cams: the follower is lowered on to the mesh, and its lift is read off."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from gearcad.checking.findings import Finding
from gearcad.drives.cam.geometry.follower import AxialFollower, Follower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.keys import Segment
from gearcad.geometry.arrays import Array, polar, rotation, stack, turned
from gearcad.language import Phrase
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh

_POSITIONS = 180


_WALLS = {
    "face": (Phrase("inner wall"), Phrase("outer wall")),
    "barrel": (Phrase("lower wall"), Phrase("upper wall")),
    "conjugate": (Phrase("first plate"), Phrase("second plate")),
    "constant-breadth": (Phrase("profile"), Phrase("far side")),
}
_ANGLE = Phrase("cam angle, °")


def follow(part: CamPart, mesh: Mesh, tolerance: float) -> list[Finding]:
    angles = np.radians(np.arange(_POSITIONS) * 360 / _POSITIONS + 0.5)
    state = part.motion.at(angles)
    asked = state[0]
    per_mm = part.motion.stroke / part.stroke
    walls = _WALLS.get(part.form, (Phrase("profile"),))
    lifts = [_lowered(part, mesh, angles, asked, far) for far in range(len(walls))]
    errors = [(lift - asked) / per_mm for lift in lifts]
    allowed = _allowed_error(part, state, tolerance)
    worst = max(float(np.abs(error).max()) for error in errors)
    values = {"jams": False, "lift_error": worst}
    if len(lifts) > 1:
        play = (lifts[1] - lifts[0]) / per_mm
        values |= {"jams": bool(play.min() < -2 * allowed), "backlash": float(play.min())}
    flaw = None
    if values["jams"]:
        flaw = Phrase("the follower jams")
    elif worst > allowed:
        flaw = Phrase("the follower leaves its law")
    if any(segment.lifts for segment in part.segments):
        values["table_error"] = _table_error(part, mesh, angles, lifts[0]) / per_mm
        if values["table_error"] > allowed + _left_by_design(part):
            flaw = flaw or Phrase("the follower leaves its table")
    degrees = np.degrees(angles)
    shown = [lift * part.per_lift for lift in lifts]
    plots = [
        Plot(
            Phrase("Lift on the mesh"),
            _ANGLE,
            Phrase("lift"),
            degrees,
            dict(zip(walls, shown, strict=True)),
        ),
        Plot(
            Phrase("Off the law"),
            _ANGLE,
            Phrase("mm"),
            degrees,
            dict(zip(walls, errors, strict=True)),
        ),
    ]
    return [Finding(part.name, "follower", flaw, values, plots)]


def _left_by_design(part: CamPart) -> float:
    """In mm: how far smoothing and corners take the follower off its table."""
    values = part.worksheet.values()
    # Smoothing may move the lowest point too, which the lifts are counted from.
    smoothed = (
        2 * values.get("table_departure", 0.0) / part.per_lift * part.stroke / part.motion.stroke
    )
    return smoothed + values.get("law_departure", 0.0)


def _table_error(part: CamPart, mesh: Mesh, angles: Array, lifts: Array) -> float:
    """How far the follower misses a lift of the design's own, or swings beyond two of them."""
    places, given = _given_lifts(part.segments)
    given = (given - given.min()) / part.per_lift
    after = np.searchsorted(places, angles)
    neighbours = np.array([given[after - 1], given[after]])
    swing = np.maximum(neighbours.min(axis=0) - lifts, lifts - neighbours.max(axis=0))
    inner = places[1:-1]
    miss = np.abs(_lowered(part, mesh, inner, part.motion.at(inner)[0], 0) - given[1:-1])
    return float(max(swing.max(), miss.max()))


def _given_lifts(segments: Sequence[Segment]) -> tuple[Array, Array]:
    """The cam angles at which the design states a lift, and those lifts."""
    angles, lifts = [0.0], [0.0]
    for segment in segments:
        own = segment.lifts or (0.0, segment.total_lift)
        places = segment.angles or np.linspace(0, segment.angle, len(own)).tolist()
        angles += [angles[-1] + place for place in places[1:]]
        lifts += [lifts[-1] + lift for lift in own[1:]]
    return np.radians(angles), np.array(lifts)


def _allowed_error(part: CamPart, state: Array, tolerance: float) -> float:
    """A chord's miss shows the larger, the steeper the profile stands to the follower's way."""
    sides = part.limits.sides(part.follower)
    steepest = max(side.contact(motion.samples[1]).pressure.max() for side, motion in sides)
    if part.outline:  # A roller all but falls down a step, where no position need be checked.
        steepest = part.follower.contact(state).pressure.max()
    lever = 1.0
    if part.is_swinging and part.follower.is_flat:
        nearest_contact = np.min(part.follower.contact(state).along_face)
        lever = max(part.stroke / part.motion.stroke / nearest_contact, 1.0)
    return 1.5 * tolerance * lever / math.cos(steepest)


def _region(solid: Any, height: float) -> shapely.Geometry:
    rings = map(shapely.Polygon, solid.slice(height).to_polygons())
    region = shapely.Polygon()
    for ring in rings:
        region ^= ring
    return region


def _lowered(part: CamPart, mesh: Mesh, angles: Array, asked: Array, far: int) -> Array:
    """The lift at which the follower first touches, coming from the free side of a wall."""
    regions = _sections(part, mesh, angles, far)
    reach = 0.1 * part.motion.stroke
    if part.limits.is_groove:
        regions = _wall_only(regions, part, far)
        reach = 0.3 * part.limits.roller * part.motion.stroke / part.stroke
    else:
        shapely.prepare(regions)
    inside, free = (asked + reach, asked - reach) if far else (asked - reach, asked + reach)
    for _ in range(22):
        middle = (inside + free) / 2
        touches = _touches(part, regions, angles, middle, far)
        inside, free = np.where(touches, [middle, free], [inside, middle])
    return np.asarray(free)


def _sections(part: CamPart, mesh: Mesh, angles: Array, far: int) -> Array:
    """Of the mesh, in the follower's plane: one for all angles, or on a barrel one for each."""
    solid = mesh.manifold()
    if part.form == "barrel":
        # They are square to the pin, halfway down the groove; in them x is the barrel's y.
        upright = rotation("z", -math.pi / 2) @ rotation("y", -math.pi / 2)
        turns = [upright @ rotation("z", part.follower.sense * angle) for angle in angles]
        radius = part.follower.radius + part.worksheet["t"] / 2
        return np.array([_region(solid.transform(turn[:3]), radius) for turn in turns])
    low, high = part.plates()[far if part.gap else 0]
    height = high - part.worksheet["t"] / 2 if part.form == "face" else (low + high) / 2
    return np.array([_region(solid, height)])


def _touches(part: CamPart, regions: Array, angles: Array, lift: Array, far: int) -> Array:
    follower = part.follower
    if isinstance(follower, AxialFollower):
        center = _axial_center(part, follower, angles, lift)
    else:
        is_opposite = far and part.form != "face"
        pose = _pose(follower, part.motion.stroke - lift if is_opposite else lift)
        mirror = (1, -1 if is_opposite else 1)
        center, normal = (turned(vector * mirror, -follower.sense * angles) for vector in pose)
        if follower.is_flat:
            furthest = (normal @ shapely.get_coordinates(regions).T).max(axis=1)
            return np.asarray(furthest >= (center * normal).sum(axis=1))
    return np.asarray(shapely.dwithin(regions, shapely.points(center), part.limits.roller))


def _axial_center(part: CamPart, follower: AxialFollower, angles: Array, lift: Array) -> Array:
    center = follower.path(np.array([lift, 0 * lift, 0 * lift]))[0] + (0.0, part.groove_middle)
    if part.form == "wedge":
        start = follower.path(part.motion.at(np.zeros(1)))[0][0, 0]
        turned_by = 2 * math.pi * (follower.sense > 0) - follower.sense * angles
        center += stack(follower.radius * turned_by - start, 0.0)
    return np.asarray(center)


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
    tip = polar(follower.arm, math.pi - place) + (follower.pivot, 0.0)
    return tip + follower.offset * normal, normal
