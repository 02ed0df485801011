"""A lantern pinion, and the wheel that its pins would cut."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gearcad.advice import give_at_least, give_at_most, give_between
from gearcad.bodies.steps import enter_size
from gearcad.drives.cycloid.geometry import terms
from gearcad.drives.cycloid.geometry.sides import enter_circles
from gearcad.drives.cycloid.keys import CycloidPartKeys
from gearcad.drives.plane.geometry import terms as plane
from gearcad.drives.plane.geometry.generating import SAG, cuts_within, profile_left_by
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.errors import refusal
from gearcad.geometry.arrays import Array, azimuth, norm
from gearcad.geometry.cutters import Cutter, envelope
from gearcad.geometry.rolling import PitchCircle, Rolling
from gearcad.geometry.roots import root
from gearcad.geometry.segments import Arc, circle, flatten
from gearcad.geometry.teeth import accuracy_for
from gearcad.geometry.trimming import Cut
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet

CLEARANCE = 0.25
"""In modules: under a pin, and between the wheel's tips and the core."""
_THINNEST, _THICKEST = 0.2, 2.2
"""In modules: a pin, with the backlash."""
_USUAL_TIP, _LEAST_TIP, _LEAST_CORE = 0.2, 0.02, 0.25
"""In modules."""
_WANTED_CONTACT = 1.2


@dataclass(frozen=True)
class _Flank:
    """The wheel's, by the length that has rolled since a pin sat in the gap on -X."""

    pinion: float
    wheel: float
    pin: float
    """Radii; the pin's is with the backlash."""

    @property
    def rolling(self) -> Rolling:
        return Rolling(PitchCircle(self.pinion), PitchCircle(-self.wheel))

    def at(self, travel: float) -> Array:
        return self.rolling.touched_by_pin(np.array([self.pinion, 0.0]), self.pin, travel)

    def height(self, travel: float) -> float:
        return float(norm(self.at(travel))) - self.wheel

    def thickness(self, travel: float, teeth: float) -> float:
        point = -self.at(travel)
        return 2 * float(norm(point) * (math.pi / teeth - abs(azimuth(point))))

    @property
    def start(self) -> float:
        """Where it comes out of the seat that the pin itself leaves."""
        return root(
            lambda travel: norm(self.at(travel) + (self.wheel, 0)) - self.pin,
            self.pin / 2,
            3 * self.pin,
        )


def pin_wheel(
    records: Sequence[CycloidPartKeys], sheets: Sequence[Worksheet], mesh: Worksheet
) -> Profile:
    pinion, wheel = sheets
    diameter = _enter_pins(records[0], pinion)
    flank = _Flank(pinion["d"] / 2, wheel["d"] / 2, (diameter + wheel["j"]) / 2)
    wheel.recall(d_p1=diameter)
    wheel.step("h_f", f"(d_p1 + j) / 2 + {CLEARANCE} * m", common.DEDENDUM)
    last = _enter_addendum(records[1], wheel, flank)
    enter_circles(wheel)
    wheel.found("s_a", flank.thickness(last, wheel["z"]), common.TIP_THICKNESS, plane.FROM_ENVELOPE)
    ratio = max(last - flank.start, 0.0) / (math.pi * wheel["m"])
    mesh.found("epsilon", ratio, common.CONTACT_RATIO, plane.FROM_ENVELOPE)
    _enter_core(records[0], pinion, wheel["h_a"])
    return _generated(flank, wheel)


def _enter_pins(keys: CycloidPartKeys, sheet: Worksheet) -> float:
    diameter = keys.pin_diameter or round(1.25 * sheet["m"], 9)
    enter_size(sheet, "d_p", diameter, common.PIN_DIAMETER, keys.pin_diameter, "1.25 * m")
    least, most = _THINNEST * sheet["m"], _THICKEST * sheet["m"] - sheet["j"]
    if not least <= diameter <= most:
        cause = Phrase("pins and teeth share a pitch of {pitch:.4g}", pitch=math.pi * sheet["m"])
        raise refusal("pin_diameter", diameter, cause, give_between(at_least(least), at_most(most)))
    return diameter


def _enter_addendum(keys: CycloidPartKeys, sheet: Worksheet, flank: _Flank) -> float:
    """Gives the travel at which the tip lets go of a pin."""
    module, far = sheet["m"], math.pi * flank.pinion / 2

    def thinned_to(thickness: float) -> float:
        return root(
            lambda at: flank.thickness(at, sheet["z"]) - thickness * module, flank.start, far
        )

    sheet.found("h_p", flank.height(thinned_to(0.0)), terms.POINTED, plane.FROM_ENVELOPE)
    if not keys.addendum:
        last = min(flank.start + _WANTED_CONTACT * math.pi * module, thinned_to(_USUAL_TIP))
        sheet.found("h_a", flank.height(last), common.ADDENDUM, plane.FROM_ENVELOPE)
        return last
    most = flank.height(thinned_to(_LEAST_TIP)) / module
    if keys.addendum > most:
        cause = Phrase("the teeth are pointed below it")
        raise refusal("addendum", keys.addendum, cause, give_at_most(at_most(most)))
    sheet.given("k_a", keys.addendum, common.ADDENDUM_FACTOR)
    height = sheet.step("h_a", "k_a * m", common.ADDENDUM)
    return root(lambda at: flank.height(at) - height, flank.start, far)


def _enter_core(keys: CycloidPartKeys, sheet: Worksheet, addendum: float) -> None:
    sheet.recall(h_a2=addendum)
    formula = f"d - max(2 * h_a2, d_p) - {2 * CLEARANCE} * m"
    core = at_most(sheet.trial(formula), 1 if sheet["m"] >= 0.5 else 2)
    if core < 2 * _LEAST_CORE * sheet["m"]:
        cause = Phrase("the wheel's tips leave the lantern no core")
        raise keys.refusal("teeth", keys.teeth, cause, give_at_least(keys.teeth + 1))
    sheet.taken("D_c", formula, core, terms.CORE)


def _generated(flank: _Flank, sheet: Worksheet) -> Profile:
    accuracy, teeth = accuracy_for(sheet["m"]), int(sheet["z"])
    sag, radii = SAG * accuracy, (0.0, sheet["d_a"] / 2)
    pin = Cutter.of_pitch(circle((flank.pinion, 0.0), flank.pin), 0.0, accuracy)
    cuts = [Cut.along_circle(radii[1], teeth, sag), _relief(flank, CLEARANCE * sheet["m"], sag)]
    for way in (1, -1):
        cuts += cuts_within(envelope(pin, flank.rolling, sag, way, radii), radii)
    return profile_left_by(cuts, teeth, accuracy)


def _relief(flank: _Flank, depth: float, sag: float) -> Cut:
    """The pin's seat, made deeper. Its sides run on into what the pins sweep."""
    bottom = flatten([Arc((depth - flank.wheel, 0.0), flank.pin, -math.pi / 2, math.pi)], sag=sag)
    mouth = -flank.wheel
    points = np.array([(mouth, -flank.pin), *bottom, (mouth, flank.pin), (mouth, -flank.pin)])
    return Cut(points, np.isin(np.arange(len(points)), (1, len(bottom))))
