"""Clock wheels and pinions to BS 978-2: radial flanks, and tips of arcs. The wheel drives."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.advice import give_at_least
from gearcad.drives.cycloid.geometry import terms
from gearcad.drives.cycloid.geometry.roulettes import Roulette
from gearcad.drives.cycloid.geometry.sides import enter_circles, profile_of
from gearcad.drives.cycloid.keys import CycloidPartKeys, LeafTip
from gearcad.drives.plane.geometry import terms as plane
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.errors import refusal
from gearcad.geometry.arrays import TAU, Array, as_point, azimuth, norm, polar, turned
from gearcad.geometry.roots import root
from gearcad.geometry.segments import Line, Segment
from gearcad.geometry.through_points import bulged
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet


class _Tip(NamedTuple):
    """In modules."""

    addendum: float
    radius: float


_FEWEST, _THICK_FROM = 6, 11
_THIN_LEAF, _THICK_LEAF = 1.05, 1.25
_TIPS: dict[LeafTip, tuple[_Tip, _Tip]] = {
    "round": (_Tip(0.525, 0.525), _Tip(0.625, 0.625)),
    "medium-ogive": (_Tip(0.67, 0.7), _Tip(0.805, 0.84)),
    "high-ogive": (_Tip(0.855, 1.05), _Tip(1.05, 1.25)),
}
"""Of thin leaves, and of thick ones."""
_POSITIONS, _POINTS = 96, 1500
"""Through one pitch of the wheel, and along each piece of a side."""


def leaf_tip(keys: CycloidPartKeys) -> LeafTip:
    if keys.leaf_tip:
        return keys.leaf_tip
    if keys.teeth >= 10:
        return "round"
    return "medium-ogive" if keys.teeth >= 8 else "high-ogive"


def clock_teeth(records: Sequence[CycloidPartKeys], sheets: Sequence[Worksheet]) -> list[Profile]:
    for keys in (keys for keys in records if keys.teeth < _FEWEST):
        raise keys.refusal(
            "teeth", keys.teeth, Phrase("the standard has no such gear"), give_at_least(_FEWEST)
        )
    if (teeth := [keys.teeth for keys in records]) != sorted(teeth):
        cause = Phrase("a clock's pinion has no more leaves than its wheel has teeth")
        raise refusal("teeth", teeth, cause, Phrase("give the smaller number first"))
    pinion, wheel = sheets
    _enter_wheel(wheel, pinion["d"])
    _enter_pinion(pinion, leaf_tip(records[0]), wheel["h_a"])
    return [profile_of(_side(sheet), sheet, sheet is pinion) for sheet in sheets]


def _enter_wheel(sheet: Worksheet, pinion_diameter: float) -> None:
    """Its arcs stand for the epicycloids that would drive the pinion's radial flanks."""
    face = Roulette(sheet["d"] / 2, pinion_diameter / 4, math.pi / (2 * sheet["z"]), is_face=True)
    apex = face.at(root(face.angle_at, 0.0, math.pi))
    sheet.found("h_p", float(norm(apex)) - sheet["d"] / 2, terms.POINTED)
    sheet.step("h_a", "0.95 * h_p", common.ADDENDUM, terms.BS_978)
    sheet.step("rho_a", "1.4 * h_p", terms.TIP_RADIUS, terms.BS_978)
    sheet.step("h_f", "pi * m / 2", common.DEDENDUM, terms.BS_978)
    sheet.step("s", "(pi * m - j) / 2", common.THICKNESS)
    enter_circles(sheet)


def _enter_pinion(sheet: Worksheet, form: LeafTip, wheel_addendum: float) -> None:
    is_thick = sheet["z"] >= _THICK_FROM
    tip = _TIPS[form][is_thick]
    sheet.recall(h_a2=wheel_addendum)
    sheet.step("h_a", f"{tip.addendum} * m", common.ADDENDUM, terms.BS_978)
    sheet.step("rho_a", f"{tip.radius} * m", terms.TIP_RADIUS, terms.BS_978)
    sheet.step("h_f", "h_a2 + 0.4 * m", common.DEDENDUM)
    leaf = _THICK_LEAF if is_thick else _THIN_LEAF
    sheet.step("s", f"{leaf} * m - j / 2", common.THICKNESS, terms.BS_978)
    enter_circles(sheet)


def _side(sheet: Worksheet) -> list[Segment]:
    root_point, edge = (
        polar(sheet[circle] / 2, -sheet["s"] / sheet["d"]) for circle in ("d_f", "d")
    )
    apex = np.array([sheet["d_a"] / 2, 0.0])
    half_sweep = math.asin(math.dist(edge, apex) / (2 * sheet["rho_a"]))
    return [
        Line(as_point(root_point), as_point(edge)),
        bulged(edge, apex, math.tan(half_sweep / 2)),
    ]


def enter_ripple(mesh: Worksheet, pinion: Worksheet, wheel: Worksheet) -> None:
    """Arcs are not conjugate, so the pinion's true turn is found at each position of the wheel."""
    step = TAU / wheel["z"] / _POSITIONS
    lags = _lags(pinion, wheel, step)
    ratios = mesh["u"] - np.diff(lags, append=lags[0]) / step
    mesh.found("u_min", float(ratios.min()), plane.MIN_RATIO, terms.BY_TURNING)
    mesh.found("u_max", float(ratios.max()), plane.MAX_RATIO, terms.BY_TURNING)
    mesh.step("delta", "100 * (u_max - u_min) / u", terms.RIPPLE)
    # The play is the wheel's, with the pinion held. The other flanks do the same backwards.
    turns = step * np.arange(_POSITIONS)
    free = np.interp(turns, turns - lags / mesh["u"], lags, period=step * _POSITIONS)
    play = float((free + np.roll(free[::-1], 1)).min()) * pinion["d"] / 2
    mesh.found("j_t", play, terms.PLAY, terms.BY_TURNING)


def _lags(pinion: Worksheet, wheel: Worksheet, step: float) -> Array:
    """How far the pinion may fall behind its even turn before a tooth takes it on."""
    shares = np.linspace(0, 1, _POINTS)
    leaf, tooth = (
        np.concatenate([piece.at(shares) for piece in _side(sheet)]) for sheet in (pinion, wheel)
    )
    pitches = math.ceil(math.sqrt(pinion["z"]))
    turns = step * np.arange(-pitches * _POSITIONS, pitches * _POSITIONS)
    points = turned(tooth * (1, -1), math.pi + turns[:, None]) + ((pinion["d"] + wheel["d"]) / 2, 0)
    radii = norm(points)
    half_leaf = np.interp(radii, np.maximum.accumulate(norm(leaf)), -azimuth(leaf), right=-np.inf)
    pushed = (half_leaf - azimuth(points)).max(axis=1)
    even = turns * wheel["z"] / pinion["z"] + math.pi / pinion["z"]
    return np.asarray((even - pushed).reshape(-1, _POSITIONS).min(axis=0))
