"""The worm from its keys (GOST 19650): its thread, its sizes, and its shaft or its body."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from gearcad.advice import give_at_least, give_at_most, give_between
from gearcad.bodies.seat import WIDEST_COLLAR, Seat, tooth_chamfer
from gearcad.bodies.shaft import stepped_shaft, usual_journal
from gearcad.bodies.sizing import make_body
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.parts import WormPart
from gearcad.drives.worm.geometry.thread import USUAL_REACH, Depths, Roundings, Thread
from gearcad.drives.worm.keys import WormPairKeys, WormPartKeys
from gearcad.errors import DesignError, refusal
from gearcad.geometry.roots import boundary
from gearcad.geometry.shafts import Shaft
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

_WORM = Phrase("Worm")
_SMALLER = Phrase(
    "the usual roundings do not all fit on this thread, so in modules its roots get {root}, its "
    "tips {tip} and the hob's tips {hob}"
)
_USUAL_GRINDER, _SMALLEST_GRINDER = 60, 8
"""Diameters, in modules."""
_STEEPEST_LEAD = 0.8
"""The tangent of the lead angle."""
_ROLLER = 1.7
"""The measuring roller, in normal modules."""
_COLLAR = 0.9
"""The handbooks' shaft beside the thread, in root diameters."""
_BEARING_SPAN = 0.85
"""Between the journals, in largest diameters of the wheel."""
_JOURNAL_LENGTH = 1.6
"""In its own diameters."""


def make_thread(keys: WormPairKeys, own: WormPartKeys, pair: Worksheet) -> Thread:
    grinder = 0.0
    if keys.flank == "ZK":
        grinder = given_or(own.grinder_diameter, _USUAL_GRINDER * keys.size.module)
        if grinder < _SMALLEST_GRINDER * keys.size.module:
            raise refusal(
                "grinder_diameter", grinder, give_at_least(_SMALLEST_GRINDER * keys.size.module)
            )
    thread = Thread(
        keys.flank,
        keys.size.module,
        keys.starts,
        radius=pair["d_1"] / 2,
        pressure_angle=math.radians(keys.pressure_angle),
        grinder_radius=grinder / 2,
        thinning=keys.backlash / 4,
        reach=max(USUAL_REACH, pair.trial("max(k_f, k_a + c) + 0.15")),
    )
    _refuse_steep(keys, thread, pair)
    return thread


def _refuse_steep(keys: WormPairKeys, thread: Thread, pair: Worksheet) -> None:
    if keys.starts > _STEEPEST_LEAD * pair["q"]:
        remedy = Phrase("give diameter_factor ≥ {least:g}", least=keys.starts / _STEEPEST_LEAD)
        if keys.worm_diameter:
            least = at_least(keys.size.module * keys.starts / _STEEPEST_LEAD + 1e-6)
            remedy = Phrase("give worm_diameter ≥ {least:g}", least=least)
        raise refusal("starts", keys.starts, Phrase("the lead is too steep"), remedy)
    if keys.flank == "ZI" and thread.base_radius > thread.radius - pair.trial("(k_a2 + 0.05) * m"):
        cause = Phrase(
            "with {starts} starts the involute would end above the working depth",
            starts=keys.starts,
        )
        raise refusal(
            "flank", "ZI", cause, Phrase("give a larger diameter_factor, or another flank")
        )


def fit_roundings(
    keys: WormPairKeys, pair: Worksheet, thread: Thread
) -> tuple[Roundings, list[Notice]]:
    """The thread's tip, its groove's floor and the hob's tip each need a flat."""
    depths = Depths(*(pair.trial(f"{factor} * m") for factor in ("k_f", "k_a", "(k_a + c)")))
    roundings = thread.roundings(depths)
    if not all(roundings):
        raise _pointed(keys, thread, depths)
    if roundings == Roundings():
        return roundings, []
    text = _SMALLER.fill(**roundings._asdict())
    return roundings, [Notice("root-radius", "worm", "pressure_angle", text)]


def _pointed(keys: WormPairKeys, thread: Thread, depths: Depths) -> DesignError:
    def is_blunt(**changes: Any) -> bool:
        return all(replace(thread, **changes).roundings(depths))

    cause = Phrase("the thread or its groove comes to a point")
    if is_blunt(thinning=0.0):
        most = boundary(lambda backlash: is_blunt(thinning=backlash / 4), 0.0, keys.backlash, 14)
        return refusal("backlash", keys.backlash, cause, give_at_most(at_most(most, 3)))
    angles = range(int(keys.pressure_angle), 9, -1)
    most = next((a for a in angles if is_blunt(pressure_angle=math.radians(a))), 0)
    remedy = (
        give_at_most(most) if most else Phrase("give a larger diameter_factor, or less backlash")
    )
    return refusal("pressure_angle", keys.pressure_angle, cause, remedy)


def make_worm(
    keys: WormPairKeys,
    own: WormPartKeys,
    pair: Worksheet,
    thread: Thread,
    roundings: Roundings,
    hand: int,
) -> WormPart:
    """`pair` has to hold the wheel's largest diameter, which the thread is made to span."""
    sheet = _worksheet(keys, pair, thread, roundings)
    needed = sheet.trial("sqrt(d_aM2**2 - (2 * a_w - d_a)**2) + p / 2")
    length = sheet.found("b", keys.length or tidy(needed, "up"), terms.THREADED)
    least, most = 2 * keys.size.module, 150 * sheet["p_z"]
    if not least <= length <= most:
        raise refusal("length", length, give_between(least, at_most(most, 0)))
    chamfer = tooth_chamfer(own, 2 * keys.size.module, length, sheet["h"])
    shaft = _shaft(own, sheet)
    if shaft:
        body = shaft.blank
    elif own.has_web:
        reason = Phrase('a bored worm has no web; give ["hub", "{style}"]', style=own.style)
        raise own.refusal("style", own.style, reason)
    else:
        body = make_body(
            own, Seat(sheet["d_f"] / 2, length, keys.size.module, widest_hub=WIDEST_COLLAR)
        )
    return WormPart(
        own.name, _WORM, sheet, thread, hand, shaft, pair, keys.size, body=body, chamfer=chamfer
    )


def _worksheet(
    keys: WormPairKeys, pair: Worksheet, thread: Thread, roundings: Roundings
) -> Worksheet:
    module = keys.size.module
    sheet = Worksheet()
    sheet.recall(alpha=keys.pressure_angle, j_n=keys.backlash)
    sheet.recall_from(pair, "k_a", "k_f", "c", "a_w", "d_aM2")
    sheet.given("m", module, common.MODULE)
    sheet.given("z_1", keys.starts, terms.STARTS)
    sheet.given("q", pair["q"], terms.FACTOR)
    sheet.step("d", "q * m", common.PITCH_DIAMETER)
    sheet.step("gamma", "atan(z_1 / q)", terms.LEAD_ANGLE)
    if keys.flank == "ZI":
        sheet.step("gamma_b", "acos(cos(alpha) * cos(gamma))", terms.BASE_LEAD)
        sheet.step("d_b", "z_1 * m / tan(gamma_b)", common.BASE_DIAMETER)
    sheet.step("p", "pi * m", terms.AXIAL_PITCH)
    sheet.step("p_z", "p * z_1", terms.LEAD)
    sheet.step("h_a", "k_a * m", common.ADDENDUM)
    sheet.step("h_f", "k_f * m", common.DEDENDUM)
    sheet.step("h", "h_a + h_f", terms.THREAD_HEIGHT)
    sheet.step("d_a", "d + 2 * h_a", common.TIP_DIAMETER)
    sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)
    sheet.step("rho_f", f"{roundings.root} * m", terms.ROOT_FILLET)
    sheet.step("rho_k", f"{roundings.tip} * m", terms.TIP_ROUNDING)
    sheet.step("s_a", "p * cos(gamma) / 2 - j_n / (2 * cos(alpha))", common.CHORD)
    sheet.step(
        "h_ay", "h_a + s_a * tan(asin(s_a * sin(gamma)**2 / d) / 2) / 2", common.CHORD_HEIGHT
    )
    roller = sheet.found(
        "D", float(f"{_ROLLER * module * math.cos(thread.lead_angle):.3g}"), common.PIN_DIAMETER
    )
    sheet.found("M", 2 * thread.roller_height(roller) + roller, common.OVER_PINS)
    return sheet


def _shaft(keys: WormPartKeys, sheet: Worksheet) -> Shaft | None:
    """Unless it is plain or bored, a worm is one piece with its shaft."""
    if not given_or(keys.shaft_diameter, not keys.is_plain and not keys.bore):
        return None
    if keys.bore:
        raise keys.refusal(
            "bore", keys.bore, Phrase("a worm with shaft_diameter has no bore; give 0")
        )
    collar = tidy(_COLLAR * sheet["d_f"], "down")
    journal = given_or(keys.shaft_diameter, usual_journal(collar))
    least, most = 0.3 * collar, 0.95 * collar
    if not least <= journal <= most:
        cause = Phrase("beside the thread the shaft is Ø{collar:g}", collar=collar)
        remedy = give_between(at_least(least, 1), at_most(most, 1))
        raise keys.refusal("shaft_diameter", journal, cause, remedy)
    usual = max((_BEARING_SPAN * sheet["d_aM2"] - sheet["b"]) / 2, 0.5 * collar)
    beside = given_or(keys.shaft_length, tidy(usual))
    return stepped_shaft(journal, tidy(_JOURNAL_LENGTH * journal), (collar, beside), sheet["b"])
