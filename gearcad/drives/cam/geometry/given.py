"""The outline of a cam that is given by its shape: three arcs, or points."""

from __future__ import annotations

import math

from gearcad.advice import Advice, give_at_most
from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import missing, refusal
from gearcad.geometry.arrays import TAU, as_point, azimuth, polar
from gearcad.geometry.segments import Arc, Segment, mirrored, spun
from gearcad.geometry.through_points import Stretch
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.outline_keys import read_outline
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Worksheet

_ALL_BUT_STRAIGHT = 0.05
"""Degrees more than the duration at which the flanks are straight."""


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
    band = given_or(own.smoothing, 0.0) if keys.has_curves else 0.0
    outline, departure = read_outline(keys, band)
    if keys.has_curves:
        sheet.found("Delta", round(departure, 6), common.DEPARTURE)
    return outline
