"""The outline of a cam that is given by its shape: three arcs, or points."""

from __future__ import annotations

import math
import re
from itertools import compress

import numpy as np

from gearcad.advice import Advice, give_at_most
from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import fault_in, missing, refusal
from gearcad.geometry.arrays import TAU, as_point, azimuth, norm, polar, stack
from gearcad.geometry.segments import Arc, Segment, mirrored, spun
from gearcad.geometry.through_points import Stretch, outline_through, points_along
from gearcad.language import Phrase, at_least, at_most
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Worksheet

_ALL_BUT_STRAIGHT = 0.05
"""Degrees more than the duration at which the flanks are straight."""
_FEWEST_POINTS = 8


def given_outline(keys: CamKeys, own: CamPartKeys, sheet: Worksheet) -> list[Stretch]:
    """Counter-clockwise, at cam angle 0. Its own sizes go on the sheet."""
    if keys.form != "plate":
        reason = Phrase('a cam of a given shape is a plate; give "plate", or give segments')
        raise refusal("form", keys.form, reason)
    if keys.profile:
        return _three_arcs(own, sheet, 1 if keys.rotation == "ccw" else -1)
    return _from_points(keys, own, sheet)


def _three_arcs(keys: CamPartKeys, sheet: Worksheet, sense: int) -> list[Stretch]:
    """A flank touches the base circle and the nose. The lift begins on +Y."""
    _enter_three_arcs(keys, sheet)
    half = math.radians(sheet["phi"] / 2)
    base, nose, flank = sheet["r_b"], sheet["r_n"], sheet["r_f"]
    flank_center = polar(base - flank, -half)
    joint = float(azimuth((sheet["c"], 0.0) - flank_center))
    rise: list[Segment] = [Arc(as_point(flank_center), flank, -half, half + joint)]
    outline = [
        *rise,
        Arc((sheet["c"], 0.0), nose, joint, -2 * joint),
        *mirrored(rise),
        Arc((0, 0), base, half, TAU - 2 * half),
    ]
    return list(spun(outline, math.pi / 2 - sense * half))


def _enter_three_arcs(keys: CamPartKeys, sheet: Worksheet) -> None:
    for key, symbol, size, term in (
        ("base_radius", "r_b", keys.base_radius, terms.BASE_ARC),
        ("nose_radius", "r_n", keys.nose_radius, terms.NOSE),
        ("lift", "h_n", keys.lift, terms.NOSE_LIFT),
        ("duration", "phi", keys.duration, terms.DURATION),
    ):
        if size is None:
            raise missing(key, Phrase("give base_radius, nose_radius, lift and duration"))
        sheet.given(symbol, size, term)
    if sheet["r_n"] >= sheet["r_b"]:
        cause = Phrase("the nose has to be smaller than the base circle")
        raise refusal("nose_radius", sheet["r_n"], cause, give_at_most(at_most(sheet["r_b"] / 2)))
    sheet.step("c", "r_b + h_n - r_n", terms.NOSE_CENTRE)
    least = sheet.trial("2 * acos((r_b - r_n) / c)") + _ALL_BUT_STRAIGHT
    if sheet["phi"] < least:
        cause = Phrase("no convex flank reaches the nose so soon")
        remedy = Advice(
            Phrase("give {least:g} or more, or less lift or nose_radius"), least=at_least(least, 1)
        )
        raise refusal("duration", sheet["phi"], cause, remedy)
    flank = "r_b + (c**2 - (r_b - r_n)**2) / (2 * (r_b - r_n - c * cos(phi / 2)))"
    sheet.step("r_f", flank, terms.FLANK)


def _from_points(keys: CamKeys, own: CamPartKeys, sheet: Worksheet) -> list[Stretch]:
    import shapely

    count = len(keys.outline_x)
    bulges = keys.outline_bulges or (None,) * count
    if not len(keys.outline_y) == len(bulges) == count:
        raise fault_in(
            "outline", Phrase("give outline_x, outline_y and any outline_bulges for each point")
        )
    points = stack(np.array(keys.outline_x), np.array(keys.outline_y))
    is_apart = norm(np.roll(points, -1, axis=0) - points) > 1e-5
    bulges = tuple(compress(bulges, is_apart))
    if len(bulges) < (_FEWEST_POINTS if None in bulges else 2):
        raise fault_in(
            "outline", Phrase("give {count} different points or more", count=_FEWEST_POINTS)
        )
    band = given_or(own.smoothing, 0.0) if None in bulges else 0.0
    outline, departure = outline_through(points[is_apart], bulges, band)
    if None in bulges:
        sheet.found("Delta", round(departure, 6), terms.DEPARTURE)

    region = shapely.Polygon(points_along(outline, max(720, 2 * count)))
    if not region.is_valid:
        place = re.findall(r"-?[\d.]+(?:e-?\d+)?", shapely.is_valid_reason(region)) or [0, 0]
        cause = Phrase(
            "it crosses itself near ({x:.2f}, {y:.2f})", x=float(place[0]), y=float(place[1])
        )
        raise fault_in("outline", cause, Phrase("give the points in their order round the cam"))
    if not region.contains(shapely.Point(0, 0)):
        cause = Phrase("the cam's axis is the origin, and that lies outside it")
        raise fault_in("outline", cause, Phrase("move the outline so that its axis is at (0, 0)"))
    return outline
