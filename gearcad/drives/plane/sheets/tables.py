"""The points of a profile, and the parameter table of a given outline or its mate."""

from __future__ import annotations

import numpy as np
import shapely

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.plane.geometry.parts import OutlinePart, Profile
from gearcad.geometry.arrays import TAU, turned
from gearcad.geometry.through_points import point_at
from gearcad.language import Language, Phrase
from gearcad.sheets.body_views import UP
from gearcad.sheets.coordinates import coordinate_view
from gearcad.sheets.drawings import Brief
from gearcad.sheets.tables import mate_rows, row_of

_PROFILE = Phrase("Profile")
_STEPS_A_PITCH, _STEPS_A_TURN, _MOST_JOINTS = 20, 36, 12


def _from_the_top(profile: Profile, bearing: float) -> tuple[shapely.LinearRing, float]:
    """The outline, clockwise, with `bearing` up; and how far along it that top lies."""
    ring = shapely.LinearRing(
        turned(profile.contour.points(profile.accuracy / 2)[::-1], UP - bearing)
    )
    return ring, ring.project(shapely.Point(0, profile.crossings(bearing).max()))


def profile_points(
    profile: Profile, language: Language, bearing: float = 0.0, share: float = 1.0
) -> View:
    """A `share` of one pitch, evenly and with its joints. Y runs from the axis along `bearing`."""
    contour = profile.contour
    ring, start = _from_the_top(profile, bearing)
    pitch = ring.length / contour.count
    steps = _STEPS_A_TURN if contour.count < 3 else _STEPS_A_PITCH
    places = np.linspace(0, share * pitch, 1 + round(steps * (1 + share) / 2))
    ends = turned(np.array([point_at(piece, 0.0) for piece in contour.pieces]), UP - bearing)
    joints = (ring.project(shapely.points(ends)) - start) % pitch
    joints = joints[(joints > 1e-3 * pitch) & (joints < (share - 1e-3) * pitch)]
    if 0 < len(joints) <= _MOST_JOINTS:
        is_clear = np.abs(places[:, None] - joints).min(axis=1) > places[1] / 3
        is_clear[[0, -1]] = True
        places = np.sort([*places[is_clear], *joints])
    places = places[: -1 if contour.count * share == 1 else None]
    points = shapely.get_coordinates(ring.interpolate((start + places) % ring.length))
    digits = 3 if TAU * profile.most / contour.count < 20 else 2
    columns = [np.arange(len(points)) + 1, *(points.round(digits) + 0.0).T]
    return coordinate_view(_PROFILE, ["№", "x", "y"], columns, language, digits)


def mate_table(part: OutlinePart, brief: Brief) -> list[list[Row]]:
    sheet = part.worksheet
    return [[row_of(sheet, "z")], [row_of(sheet, "d"), *mate_rows(brief)]]
