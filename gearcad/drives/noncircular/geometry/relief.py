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
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, polar, turned
from gearcad.geometry.prisms import corners_of
from gearcad.geometry.rolling import PitchCurve
from gearcad.geometry.through_points import point_at, tangent_at
from gearcad.geometry.trimming import Cut

_PITCHES, _STEPS = 5, 801
"""Each way from the pitch point, and in all, along which a tip is followed."""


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
    meets = table.travels[::20][norm(tips[:, None] - table.points[::20]).argmin(axis=1)]
    travels = meets[:, None] + math.pi * module * np.linspace(-_PITCHES, _PITCHES, _STEPS)
    own, other = gear.centrode.at(-travels), table.at(travels)
    paths = own.point + turned(tips[:, None] - other.point, own.turn + math.pi - other.turn)

    turns = np.arange(contour.count)[:, None] * TAU / contour.count
    region = shapely.Polygon(turned(corners_of(contour.pieces, accuracy), turns).reshape(-1, 2))
    shapely.prepare(region)
    are_inside = shapely.contains_xy(region, paths[..., 0], paths[..., 1])
    if not are_inside.any():
        return gear.profile, 0.0
    deepest = shapely.distance(shapely.points(paths[are_inside]), region.exterior).max()
    no_joints = np.zeros(_STEPS, bool)
    cuts = [Cut(path, no_joints) for path in paths[are_inside.any(axis=1)]]
    return profile_left_by([gear.cut, *cuts], contour.count, accuracy), float(deepest)


def _tips(gear: Cutting, grown: float) -> Array:
    """The corners of one repeat, each moved out from its flank."""
    contour = gear.profile.contour
    turns, found = turns_at_joints(contour), []
    for index in np.flatnonzero(turns > SHARP).tolist():
        before = contour.pieces[index]
        corner, arriving = point_at(before, 1.0), float(azimuth(tangent_at(before, 1.0)))
        along = gear.centrode.turns[norm(gear.centrode.points - corner).argmin()] + math.pi / 2
        flank = min(arriving, arriving + turns[index], key=lambda way: abs(math.cos(way - along)))
        found.append(corner + polar(grown, flank - math.pi / 2))
    return np.array(found)
