"""Room in the roots for the tips of the mate.

Between two convex gears the rack itself fits, so they cannot clash. A tooth in a hollow reaches
further round than a rack's does, and a shaper cutter's fillet starts sooner.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gearcad.drives.plane.geometry.generating import profile_left_by
from gearcad.drives.plane.geometry.parts import SHARP, Profile, turns_at_joints
from gearcad.geometry.arrays import Array, all_round, azimuth, polar, turned
from gearcad.geometry.prisms import corners_of
from gearcad.geometry.rolling import PitchCurve
from gearcad.geometry.through_points import point_at, tangent_at
from gearcad.geometry.trimming import Cut

_PITCHES, _STEPS = 5, 801
"""Each way from the pitch point, and in all, along which a tip is followed."""
_STRIDE = 20


class Cutting(NamedTuple):
    """A gear as its cutter leaves it."""

    centrode: PitchCurve
    cut: Cut
    profile: Profile


def relieved(gear: Cutting, mate: Cutting, module: float, backlash: float) -> tuple[Profile, float]:
    """The gear without what the mate's tips would run into, and the depth of that."""
    import shapely

    contour, accuracy = gear.profile.contour, gear.profile.accuracy
    tips = _tips(mate, backlash / 2 - 3 * accuracy)
    table = mate.centrode
    meets = table.travels[_nearest_rows(table, tips)]
    travels = meets[:, None] + math.pi * module * np.linspace(-_PITCHES, _PITCHES, _STEPS)
    own, other = gear.centrode.at(-travels), table.at(travels)
    paths = own.point + turned(tips[:, None] - other.point, own.turn + math.pi - other.turn)

    edge = all_round(corners_of(contour.pieces, accuracy), contour.count)
    region = shapely.Polygon(edge)
    shapely.prepare(region)
    are_inside = shapely.contains_xy(region, paths[..., 0], paths[..., 1])
    if not are_inside.any():
        return gear.profile, 0.0
    sides = shapely.STRtree(shapely.linestrings(np.stack([edge, np.roll(edge, 1, axis=0)], axis=1)))
    deepest = sides.query_nearest(shapely.points(paths[are_inside]), return_distance=True)[1].max()
    no_joints = np.zeros(_STEPS, bool)
    cuts = [Cut(path, no_joints) for path in paths[are_inside.any(axis=1)]]
    return profile_left_by([gear.cut, *cuts], contour.count, accuracy), float(deepest)


def _nearest_rows(centrode: PitchCurve, points: Array) -> Array:
    """To within a twentieth of a tooth."""
    import shapely

    rows = shapely.STRtree(shapely.points(centrode.points[::_STRIDE]))
    return np.asarray(_STRIDE * rows.nearest(shapely.points(points)))


def _tips(gear: Cutting, grown: float) -> Array:
    """The corners of one repeat, moved out from their flanks; with backlash, also round them."""
    contour = gear.profile.contour
    turns, found = turns_at_joints(contour), []
    sharp = np.flatnonzero(turns > SHARP).tolist()
    corners = np.array([point_at(contour.pieces[index], 1.0) for index in sharp])
    alongs = gear.centrode.turns[_nearest_rows(gear.centrode, corners)] + math.pi / 2
    for index, corner, along in zip(sharp, corners, alongs, strict=True):
        arriving = float(azimuth(tangent_at(contour.pieces[index], 1.0)))
        ways = arriving, arriving + turns[index]
        flank, top = sorted(ways, key=lambda way: abs(math.cos(way - along)))
        steps = math.ceil(turns[index] * math.sqrt(max(grown, 0) / gear.profile.accuracy / 4))
        fan = np.linspace(flank, top, 1 + steps)
        found.append(corner + polar(grown, fan - math.pi / 2))
    return np.concatenate(found)
