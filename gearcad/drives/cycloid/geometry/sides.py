"""A whole pitch from one side of a tooth, and the numbers that every toothed part starts with."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.drives.plane.geometry.parts import Profile
from gearcad.geometry.arrays import TAU, as_point, turned
from gearcad.geometry.flat import Contour
from gearcad.geometry.plane_splines import Piece, PlaneSpline
from gearcad.geometry.segments import Arc, mirrored, spun
from gearcad.geometry.teeth import accuracy_for
from gearcad.geometry.through_points import point_at
from gearcad.model import terms as common
from gearcad.model.worksheet import Term, Worksheet

_NO_LAND = 1e-9


def tooth_sheet(
    module: float, teeth: int, backlash: float, count: Term = common.TEETH
) -> Worksheet:
    sheet = Worksheet()
    sheet.given("m", module, common.MODULE)
    sheet.given("z", teeth, count)
    sheet.recall(j=backlash)
    sheet.step("d", "m * z", common.PITCH_DIAMETER)
    return sheet


def enter_circles(sheet: Worksheet) -> None:
    sheet.step("d_a", "d + 2 * h_a", common.TIP_DIAMETER)
    sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)


def tooth_bearing(teeth: int, is_pinion: bool) -> float:
    """A pinion has a tooth on +X, and a wheel a gap on -X."""
    return 0.0 if is_pinion else math.pi + math.pi / teeth


def profile_of(side: Sequence[Piece], sheet: Worksheet, is_pinion: bool) -> Profile:
    """`side` climbs a tooth on +X."""
    teeth = int(sheet["z"])
    root, tip = point_at(side[0], 0.0), point_at(side[-1], 1.0)
    pieces = [*side]
    if tip[1] < -_NO_LAND:
        pieces.append(Arc.joining((0, 0), as_point(tip), as_point(tip * (1, -1))))
    pieces += map(_mirrored, reversed(side))
    pieces.append(
        Arc.joining((0, 0), as_point(root * (1, -1)), as_point(turned(root, TAU / teeth)))
    )
    turn = tooth_bearing(teeth, is_pinion)
    return Profile(
        Contour([_spun(piece, turn) for piece in pieces], teeth), accuracy_for(sheet["m"])
    )


def _mirrored(piece: Piece) -> Piece:
    if not isinstance(piece, PlaneSpline):
        return mirrored([piece])[0]
    return PlaneSpline(piece.basis, piece.poles * (1, -1)).backwards()


def _spun(piece: Piece, angle: float) -> Piece:
    if isinstance(piece, PlaneSpline):
        return PlaneSpline(piece.basis, turned(piece.poles, angle))
    return spun([piece], angle)[0]
