"""The worm from its keys (GOST 19650): its thread, its sizes, and its shaft or its body."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from gearcad.advice import give_at_least, give_at_most, give_between
from gearcad.bodies.seat import WIDEST_COLLAR, Seat, tooth_chamfer
from gearcad.bodies.shaft import stepped_shaft, usual_journal
from gearcad.bodies.sizing import make_body
from gearcad.bodies.steps import enter_shaft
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
from gearcad.model.worksheet import Topic, Worksheet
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
_LENGTHS, _SHIFTED_LENGTHS = ((11, 0.06), (12.5, 0.09)), ((12, 0.1), (13, 0.1))
"""Of the thread, in modules and modules for each wheel tooth: up to two starts, and above."""
_RUN_OUT = 4
"""In modules; the handbooks add 3 to 6 to a thread that is milled or ground."""
_SPANNING_LENGTH = "sqrt(d_aM2**2 - (2 * a_w - d_a)**2) + p / 2"
"""From side to side of the wheel's largest circle."""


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
    sheet.topic = Topic.BODY
    formula = _handbook_length(keys, pair) if keys.preferred_sizes else _SPANNING_LENGTH
    usual = own.rounded(sheet.trial(formula), "up")
    length = sheet.taken("b", formula, keys.length or usual, terms.THREADED, keys.length)
    least, most = 2 * keys.size.module, 150 * sheet["p_z"]
    if not least <= length <= most:
        raise refusal("length", length, give_between(least, at_most(most, 0)))
    chamfer = tooth_chamfer(own, 2 * keys.size.module, length, sheet["h"])
    shaft = _shaft(own, sheet)
    if shaft:
        body = shaft.blank(length)
        enter_shaft(sheet, shaft, own.shaft_diameter, f"{_COLLAR} * d_f")
    elif own.has_web:
        reason = Phrase('a bored worm has no web; give ["hub", "{style}"]', style=own.style)
        raise own.refusal("style", own.style, reason)
    else:
        body = make_body(
            own, Seat(sheet["d_f"] / 2, length, keys.size.module, widest_hub=WIDEST_COLLAR), sheet
        )
    return WormPart(
        own.name, _WORM, sheet, thread, hand, shaft, pair, keys.size, body=body, chamfer=chamfer
    )


def _handbook_length(keys: WormPairKeys, pair: Worksheet) -> str:
    """The formula of GOST 19650, with room at both ends for a cutter to run in and out."""
    rules = _SHIFTED_LENGTHS if pair["x"] > 0 else _LENGTHS
    first, per_tooth = rules[keys.starts > 2]
    return f"({first} + {per_tooth} * z_2) * m + {_RUN_OUT} * m"


def _worksheet(
    keys: WormPairKeys, pair: Worksheet, thread: Thread, roundings: Roundings
) -> Worksheet:
    module = keys.size.module
    sheet = Worksheet()
    sheet.recall_from(pair, "k_a", "k_f", "c", "a_w", "d_aM2", "z_2")
    sheet.given("m", module, common.MODULE)
    sheet.given("z_1", keys.starts, terms.STARTS)
    sheet.given("q", pair["q"], terms.FACTOR)
    sheet.given("alpha", keys.pressure_angle, common.PRESSURE_ANGLE)
    sheet.given("j_n", keys.backlash, common.BACKLASH)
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
    sheet.topic = Topic.INSPECTION
    sheet.step("s_a", "p * cos(gamma) / 2 - j_n / (2 * cos(alpha))", common.CHORD)
    sheet.step(
        "h_ay", "h_a + 0.5 * s_a * tan(0.5 * asin(s_a * sin(gamma)**2 / d))", common.CHORD_HEIGHT
    )
    usual = f"{_ROLLER} * m * cos(gamma)"
    roller = sheet.taken("D", usual, float(f"{sheet.trial(usual):.3g}"), common.PIN_DIAMETER)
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
    journal = given_or(keys.shaft_diameter, usual_journal(keys, collar))
    least, most = 0.3 * collar, 0.95 * collar
    if not least <= journal <= most:
        cause = Phrase("beside the thread the shaft is Ø{collar:g}", collar=collar)
        remedy = give_between(at_least(least, 1), at_most(most, 1))
        raise keys.refusal("shaft_diameter", journal, cause, remedy)
    usual = max((_BEARING_SPAN * sheet["d_aM2"] - sheet["b"]) / 2, 0.5 * collar)
    beside = given_or(keys.shaft_length, keys.rounded(usual))
    return stepped_shaft(
        keys, journal, keys.rounded(_JOURNAL_LENGTH * journal), (collar, beside), sheet["b"]
    )
