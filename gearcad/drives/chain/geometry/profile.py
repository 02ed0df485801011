"""The sizes of a sprocket's teeth and their outline in exact arcs and lines (GOST 591, ISO 606)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.drives.chain.geometry import terms
from gearcad.drives.chain.keys import ToothForm
from gearcad.geometry.arrays import Array, as_point, norm, polar
from gearcad.geometry.roots import root
from gearcad.geometry.segments import Arc, Line, Segment, backwards, mirrored, spun
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet

_HEIGHT_FACTORS = ((1.5, 0.480), (1.6, 0.532), (1.7, 0.555), (1.8, 0.575), (math.inf, 0.565))
"""K of GOST 591, by the largest ratio of pitch to roller that takes it."""


def enter_gost(sheet: Worksheet, has_offset: bool) -> None:
    # 9.525 / 6.35 is just above 1.5 in floating point.
    ratio = round(sheet["t"] / sheet["D"], 6)
    sheet.found(
        "K",
        next(k for limit, k in _HEIGHT_FACTORS if ratio <= limit),
        terms.HEIGHT_FACTOR,
        Phrase("GOST 591-69"),
    )
    sheet.step("d_a", "t * (K + 1 / tan(180 / z))", common.TIP_DIAMETER)
    sheet.step("r", "0.5025 * D + 0.05", terms.SEAT_RADIUS)
    sheet.step("d_f", "d - 2 * r", common.ROOT_DIAMETER)
    sheet.step("alpha", "55 - 60 / z", terms.SEAT_ANGLE)
    sheet.step("r_1", "0.8 * D + r", terms.FLANK_RADIUS)
    sheet.step("beta", "18 - 56 / z", terms.FLANK_ANGLE)
    sheet.step("phi", "17 - 64 / z", terms.TOOTH_ANGLE)
    sheet.step("r_2", "D * (1.24 * cos(phi) + 0.8 * cos(beta) - 1.3025) - 0.05", terms.HEAD_RADIUS)
    sheet.step("e", "0.03 * t" if has_offset else "0", terms.OFFSET)
    sheet.step("b", f"{0.93 if sheet['n'] == 1 else 0.90} * b_c - 0.15", terms.TOOTH_WIDTH)
    sheet.step("r_3", "1.7 * D", terms.SIDE_RADIUS)
    sheet.step("h_3", "0.8 * D", terms.SIDE_DEPTH)
    sheet.step("D_c", "t / tan(180 / z) - 1.3 * h_c", terms.SHROUD)


def enter_iso(sheet: Worksheet) -> None:
    """Midway between the smallest and the largest gap of the standard."""
    sheet.step("d_a", "d + t * (1.125 - 0.8 / z) - D", common.TIP_DIAMETER)
    sheet.step("r", "0.505 * D + 0.0345 * D**(1 / 3)", terms.SEAT_RADIUS)
    sheet.step("d_f", "d - D", common.ROOT_DIAMETER)
    sheet.step("alpha", "65 - 45 / z", terms.SEAT_ANGLE)
    sheet.step("r_2", "D * (0.06 * (z + 2) + 0.004 * (z**2 + 180))", terms.HEAD_RADIUS)
    sheet.recall(e=0.0)
    factor = (0.93 if sheet["t"] <= 12.7 else 0.95) - (0.02 if sheet["n"] > 1 else 0.0)
    sheet.step("b", f"{factor:.2f} * b_c", terms.TOOTH_WIDTH)
    sheet.step("r_3", "t", terms.SIDE_RADIUS)
    sheet.step("h_3", "sqrt(r_3**2 - (r_3 - 0.13 * t)**2)", terms.SIDE_DEPTH)
    sheet.step("D_c", "t / tan(180 / z) - 1.04 * h_c - 0.76", terms.SHROUD)


def enter_play(sheet: Worksheet, form: ToothForm, play: float) -> None:
    """The whole gap moves back by half the play, about the same centres."""
    sheet.given("j", play, terms.PLAY)
    sheet.step("r", "r + j / 2", terms.SEAT_RADIUS)
    sheet.step("d_f", "d_f - j", common.ROOT_DIAMETER)
    if form != "iso":
        sheet.step("r_1", "r_1 + j / 2", terms.FLANK_RADIUS)
    sheet.step("r_2", "r_2 - j / 2", terms.HEAD_RADIUS)


def _untrimmed(sheet: Worksheet, form: ToothForm) -> list[Segment]:
    """With the gap on +Y, its right side from the bottom up; the head runs on past the tip."""
    radius = sheet["r"]
    alpha = math.radians(sheet["alpha"])
    center = np.array([sheet["e"] / 2, sheet["d_f"] / 2 + radius])
    seat = Arc(as_point(center), radius, -math.pi / 2, alpha)
    pieces: list[Segment] = [Line((0.0, seat.start[1]), seat.start)] if sheet["e"] else []
    pieces.append(seat)
    facing = alpha - math.pi / 2
    head: Array = center + polar(radius + sheet["r_2"], facing)
    if form != "iso":
        bend = math.radians(sheet["beta"])
        pieces.append(
            Arc(as_point(center - polar(0.8 * sheet["D"], facing)), sheet["r_1"], facing, bend)
        )
        head = center + polar(1.24 * sheet["D"], -math.pi / sheet["z"])
        facing += bend
        pieces.append(Line(pieces[-1].end, as_point(head - polar(sheet["r_2"], facing))))
    to_farthest = (facing + math.pi - math.atan2(head[1], head[0])) % (2 * math.pi)
    sweep = min(to_farthest, 2 * sheet["t"] / sheet["r_2"])
    return [*pieces, Arc(as_point(head), sheet["r_2"], facing + math.pi, -sweep)]


def _beyond(piece: Segment, radius: float, t: float) -> Array:
    return norm(piece.at(t)) - radius


def tooth_side(sheet: Worksheet, form: ToothForm, tip_radius: float) -> list[Segment]:
    """For a tooth on +X, its side at negative angles, from the middle of the gap to the tip."""
    kept: list[Segment] = []
    for piece in _untrimmed(sheet, form):
        if math.hypot(*piece.end) >= tip_radius:
            kept.append(piece.between(0, root(partial(_beyond, piece, tip_radius), 0, 1)))
            break
        kept.append(piece)
    # That is the side of the tooth that lies clockwise of the gap; its mirror image is wanted.
    return backwards(mirrored(spun(kept, math.pi / sheet["z"] - math.pi / 2)))


def tip_thickness(sheet: Worksheet, form: ToothForm, tip_radius: float) -> float:
    """Negative where the flanks meet below the tip circle, or never reach it."""
    end = tooth_side(sheet, form, tip_radius)[-1].end
    return -2 * end[1] if math.hypot(*end) > tip_radius - 1e-9 * sheet["d"] else -1.0
