"""The pins of the ring, and the disc that they would cut."""

from __future__ import annotations

import math

import numpy as np

from gearcad.advice import Advice, give_at_least, give_at_most
from gearcad.bodies.steps import enter_size
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.drives.reducer.geometry import terms
from gearcad.drives.reducer.keys import CycloidDriveKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import TAU, Array, as_point, turned
from gearcad.geometry.flat import Contour
from gearcad.geometry.rolling import PitchCircle, Rolling
from gearcad.geometry.roots import boundary
from gearcad.geometry.segments import Arc, Line, Segment, mirrored
from gearcad.geometry.teeth import accuracy_for
from gearcad.geometry.through_points import Stretch
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.standards.sizes import tidy

_USUAL_SHORTENING, _LEAST_SHORTENING, _MOST_SHORTENING = 0.65, 0.2, 0.97
_USUAL_PIN, _THICKEST_PIN, _THINNEST_PIN = 0.5, 0.95, 0.05
"""Of the distance between two pins."""
_USUAL_UNDER, _JUST_UNDER = 0.7, 0.99
"""Of the pin that would undercut."""
_AT_THE_TIP = "D * (1 + K)**2 / (2 * (1 + N * K))"
_ON_THE_FLANK = "D * sqrt(27 * (1 - K**2) * (N - 1) / (N + 1)**3) / 2"


def gearing_sheet(keys: CycloidDriveKeys) -> Worksheet:
    sheet = Worksheet()
    sheet.given("N", keys.pins, terms.PINS)
    sheet.given("D", keys.pin_circle, terms.PIN_CIRCLE)
    sheet.given("j_n", keys.backlash, common.BACKLASH)
    with sheet.under(Topic.KINEMATICS):
        sheet.step("u", "N - 1", common.RATIO)
    _enter_eccentricity(keys, sheet)
    sheet.step("rho", _curvature(keys.pins, sheet["K"]), terms.CURVATURE)
    _enter_pin(keys, sheet)
    return sheet


def _curvature(pins: int, shortening: float) -> str:
    """The formula for the least radius, which moves from the tip on to the flank."""
    return _ON_THE_FLANK if shortening > (pins - 2) / (2 * pins - 1) else _AT_THE_TIP


def _enter_eccentricity(keys: CycloidDriveKeys, sheet: Worksheet) -> None:
    looping = sheet.trial("D / (2 * N)")
    usual = _USUAL_SHORTENING * looping
    size = keys.eccentricity or at_most(usual, 1 if usual > 0.5 else 3)
    if size > _MOST_SHORTENING * looping:
        cause = Phrase("the pins' path on the disc would have loops")
        raise refusal("eccentricity", size, cause, give_at_most(at_most(0.8 * looping, 3)))
    if size < _LEAST_SHORTENING * looping:
        cause = Phrase("the lobes would be too shallow to drive")
        raise refusal("eccentricity", size, cause, give_at_least(at_least(0.3 * looping, 3)))
    formula = f"{_USUAL_SHORTENING} * D / (2 * N)"
    sheet.taken("e", formula, size, terms.ECCENTRICITY, keys.eccentricity)
    sheet.step("K", "2 * e * N / D", terms.SHORTENING)


def _enter_pin(keys: CycloidDriveKeys, sheet: Worksheet) -> None:
    spacing, play = sheet.trial("D * sin(180 / N)"), keys.backlash
    usual = tidy(min(_USUAL_PIN * spacing, _USUAL_UNDER * 2 * sheet["rho"]), "down")
    diameter = keys.pin_diameter or usual
    enter_size(sheet, "d_p", diameter, common.PIN_DIAMETER, keys.pin_diameter)
    if play > (most := 0.5 * _USUAL_UNDER * min(spacing / 2, sheet["rho"])):
        cause = Phrase("it leaves too little of the teeth")
        raise refusal("backlash", play, cause, give_at_most(at_most(most, 3)))
    if diameter < _THINNEST_PIN * spacing:
        cause = Phrase("the pins would be too thin to make")
        raise refusal(
            "pin_diameter", diameter, cause, give_at_least(at_least(_THINNEST_PIN * spacing))
        )
    thickest = _JUST_UNDER * 2 * sheet["rho"] - play
    if diameter > _THICKEST_PIN * spacing:
        most = at_most(min(_THICKEST_PIN * spacing, thickest))
        raise refusal("pin_diameter", diameter, Phrase("the pins would touch"), give_at_most(most))
    if diameter > thickest:
        remedy = _against_undercut(keys, sheet, thickest)
        raise refusal("pin_diameter", diameter, Phrase("the disc would be undercut"), remedy)


def _against_undercut(keys: CycloidDriveKeys, sheet: Worksheet, thickest: float) -> Phrase:
    def is_clear(shortening: float) -> bool:
        radius = sheet.trial(_curvature(keys.pins, shortening), K=shortening)
        return sheet["d_p"] + keys.backlash < _JUST_UNDER * 2 * radius

    thinner = give_at_most(at_most(thickest))
    if not is_clear(0.3):
        return thinner
    most = at_most(boundary(is_clear, 0.3, sheet["K"]) * sheet.trial("D / (2 * N)"), 3)
    smaller = Advice(Phrase("eccentricity = {most:g} or less"), key="eccentricity", most=most)
    return Phrase("{first}, or {second}", first=thinner, second=smaller)


def _accuracy(sheet: Worksheet) -> float:
    return accuracy_for(sheet["D"] / max(sheet["N"], 20))


def disc_profile(sheet: Worksheet, turn: float = 0.0) -> Profile:
    """With a root on +X, unless it is turned. The disc takes all the backlash."""
    pins, size = int(sheet["N"]), sheet["e"]
    rolling = Rolling(PitchCircle(size * pins), PitchCircle(size * (pins - 1)))
    center, radius = np.array([sheet["D"] / 2, 0.0]), (sheet["d_p"] + sheet["j_n"]) / 2
    # The point of contact races through a root, so equal steps of a side roll less there.
    slowing = math.sqrt((1 - sheet["K"]) / (1 + sheet["K"]))

    def side(start: float) -> Stretch:
        def at(t: Array) -> Array:
            half = (start + t / 2) * math.pi
            sin, cos = np.sin(half), np.cos(half)
            behind = np.arctan2((1 - slowing) * sin * cos, cos**2 + slowing * sin**2)
            travel = 2 * (half - behind) * size * pins
            return turned(rolling.touched_by_pin(center, radius, travel), turn)

        return at

    return Profile(Contour([side(0.0), side(0.5)], pins - 1), _accuracy(sheet))


def ring_profile(sheet: Worksheet, roots: float) -> Profile:
    """A pin on +X, and the wall up to the next. One that the wall misses stands on a rib."""
    middle, radius = sheet["D"] / 2, sheet["d_p"] / 2
    along = (roots**2 - radius**2 - middle**2) / (2 * middle)
    rib: list[Segment] = []
    if along > 0.01 * radius:
        along = 0.0
        rib = [Line((math.sqrt(roots**2 - radius**2), -radius), (middle, -radius))]
    half = math.acos(-along / radius)
    pin = [*rib, Arc((middle, 0.0), radius, half - math.pi, -2 * half), *mirrored(rib)]
    following = turned(np.array(pin[0].start), TAU / sheet["N"])
    wall = Arc.joining((0, 0), pin[-1].end, as_point(following))
    return Profile(Contour([*pin, wall], int(sheet["N"]), is_hole=True), _accuracy(sheet))
