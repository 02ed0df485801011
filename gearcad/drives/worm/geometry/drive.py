"""The numbers of a worm pair (GOST 19650), and the worm."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from gearcad.bodies.shaft import stepped_shaft, usual_journal
from gearcad.bodies.sizing import Seat, make_body, tooth_chamfer
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.parts import WormPart
from gearcad.drives.worm.geometry.thread import Thread
from gearcad.drives.worm.geometry.wheel import make_wheel
from gearcad.errors import refusal
from gearcad.geometry.arrays import rotation, translation
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import Drive, by_name
from gearcad.model.keys import KeysByName
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.worm.design import WormPair

_WORM = Phrase("Worm")


def worm_drive(design: WormPair, first: KeysByName, second: KeysByName) -> Drive:
    pair, module = _pair_sheet(design), design.module
    grinder = first.get("grinder_diameter", 60 * module) if design.flank == "ZK" else 0.0
    if design.flank == "ZK" and grinder < 8 * module:
        raise refusal("grinder_diameter", grinder, f"give {8 * module:g} or more")
    alpha = math.radians(design.pressure_angle)
    thread = Thread(
        design.flank,
        module,
        design.starts,
        pair["d_1"] / 2,
        alpha,
        grinder / 2,
        design.backlash / 4,
    )
    _refuse_bad_thread(design, thread, pair)
    hand = 1 if design.hand == "right" else -1
    wheel, center, found = make_wheel(design, second, pair, thread, hand)
    pair.recall(d_aM2=wheel.worksheet["d_aM"], b_2=wheel.worksheet["b"])
    worm = _worm(design, first, pair, thread, hand)
    pair.step("delta", "2 * asin(b_2 / (d_1 + 1.5 * m))", terms.WRAP)
    _add_efficiency(design, pair)
    stand = translation(pair["a_w"], 0, worm.middle) @ rotation("x", -hand * math.pi / 2)
    stand = stand @ rotation("z", math.pi + math.pi / design.teeth)
    worm.placements, worm.mates, wheel.mates = [np.eye(4)], (wheel.name,), (worm.name,)
    parts: list[PartModel] = [worm, wheel]
    wheel.placements, wheel.speed = [stand @ translation(z=-wheel.middle)], -1 / pair["u"]
    if center:
        center.placements, center.speed = (
            [stand @ translation(z=-sum(center.body.rim) / 2)],
            wheel.speed,
        )
        parts.append(center)
    return Drive(
        parts=by_name(*parts),
        worksheet=pair,
        notices=found,
        extras={"self_locking": pair["gamma_w"] <= pair["phi"]},
    )


def _pair_sheet(design: WormPair) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(m=design.module, z_1=design.starts, z_2=design.teeth)
    if design.worm_diameter and design.diameter_factor:
        raise refusal(
            "worm_diameter", design.worm_diameter, "give this or diameter_factor, not both"
        )
    if design.worm_diameter and not 5 <= design.worm_diameter / design.module <= 40:
        raise refusal(
            "worm_diameter",
            design.worm_diameter,
            f"give {5 * design.module:g} to {40 * design.module:g}",
        )
    factor = (
        design.worm_diameter / design.module
        if design.worm_diameter
        else design.diameter_factor or 10.0
    )
    sheet.given("q", factor, terms.FACTOR)
    sheet.recall(d_1=factor * design.module)
    sheet.step("u", "z_2 / z_1", common.RATIO)
    if design.center_distance:
        sheet.given("a_w", design.center_distance, common.CENTER_DISTANCE)
        shift = sheet.step("x", "a_w / m - (q + z_2) / 2", terms.WORM_SHIFT)
        if abs(shift) > 1 + 1e-9:
            limits = " to ".join(
                f"{sheet.trial('m * ((q + z_2) / 2 + x)', x=x):g}" for x in (-1, 1)
            )
            raise refusal(
                "center_distance",
                design.center_distance,
                f"it needs a shift of {shift:.2f}; give {limits}",
            )
        if design.shift is not None and abs(design.shift - shift) > 1e-3:
            raise refusal(
                "shift", design.shift, f"center_distance needs {shift:.4g}; give one of the two"
            )
    else:
        sheet.given("x", design.shift or 0.0, terms.WORM_SHIFT)
        sheet.step("a_w", "m * (q + z_2 + 2 * x) / 2", common.CENTER_DISTANCE)
    sheet.step("gamma", "atan(z_1 / q)", terms.LEAD_ANGLE)
    sheet.step("c", "0.2 * cos(gamma)" if design.flank == "ZI" else "0.2", terms.CLEARANCE)
    return sheet


def _refuse_bad_thread(design: WormPair, thread: Thread, pair: Worksheet) -> None:
    module, radius = thread.module, thread.radius
    if design.starts > 0.8 * pair["q"]:
        raise refusal(
            "starts",
            design.starts,
            f"the lead is too steep; give diameter_factor ≥ {design.starts / 0.8:g}",
        )
    if design.flank == "ZI" and thread.base_radius > radius - 1.05 * module:
        reason = "the involute would end above the working depth; give a larger diameter_factor"
        raise refusal("flank", "ZI", f"with {design.starts} starts {reason}, or another flank")
    tip = thread.rounding(radius + module, 0.1 * module, is_tip=True).end[1]
    root = thread.rounding(radius - (1 + pair["c"]) * module, 0.3 * module, is_tip=False).start[1]
    hob = thread.hob().rounding(radius + (1 + pair["c"]) * module, 0.2 * module, is_tip=True).end[1]
    if min(tip, hob, math.pi * module / 2 - root) < 0.01 * module:
        reason = "the thread or its groove comes to a point"
        if tip < 0.01 * module < hob and design.backlash:
            raise refusal(
                "backlash", design.backlash, f"{reason}; give {at_most(0.5 * module):g} or less"
            )
        raise refusal(
            "pressure_angle",
            design.pressure_angle,
            f"{reason}; give less, or a larger diameter_factor",
        )


def _worm(
    design: WormPair, keys: KeysByName, pair: Worksheet, thread: Thread, hand: int
) -> WormPart:
    sheet, module = Worksheet(), design.module
    sheet.recall(alpha=design.pressure_angle, j_n=design.backlash)
    sheet.recall(**{name: pair[name] for name in ("c", "a_w", "d_aM2")})
    sheet.given("m", module, common.MODULE)
    sheet.given("z_1", design.starts, terms.STARTS)
    sheet.given("q", pair["q"], terms.FACTOR)
    sheet.step("d", "q * m", common.PITCH_DIAMETER)
    sheet.step("gamma", "atan(z_1 / q)", terms.LEAD_ANGLE)
    if design.flank == "ZI":
        sheet.step("gamma_b", "acos(cos(alpha) * cos(gamma))", terms.BASE_LEAD)
        sheet.step("d_b", "z_1 * m / tan(gamma_b)", common.BASE_DIAMETER)
    sheet.step("p", "pi * m", terms.AXIAL_PITCH)
    sheet.step("p_z", "p * z_1", terms.LEAD)
    sheet.step("h_a", "m", common.ADDENDUM)
    sheet.step("h_f", "(1 + c) * m", common.DEDENDUM)
    sheet.step("h", "h_a + h_f", terms.THREAD_HEIGHT)
    sheet.step("d_a", "d + 2 * h_a", common.TIP_DIAMETER)
    sheet.step("d_f", "d - 2 * h_f", common.ROOT_DIAMETER)
    sheet.step("rho_f", "0.3 * m", terms.ROOT_FILLET)
    sheet.step("rho_k", "0.1 * m", terms.TIP_ROUNDING)
    sheet.step("s_a", "p * cos(gamma) / 2 - j_n / (2 * cos(alpha))", common.CHORD)
    sheet.step(
        "h_ay", "h_a + s_a * tan(asin(s_a * sin(gamma)**2 / d) / 2) / 2", common.CHORD_HEIGHT
    )
    roller = sheet.found(
        "D", float(f"{1.7 * module * math.cos(thread.lead_angle):.3g}"), common.PIN_DIAMETER
    )
    sheet.found("M", 2 * thread.roller_height(roller) + roller, common.OVER_PINS)
    needed = sheet.trial("sqrt(d_aM2**2 - (2 * a_w - d_a)**2) + p / 2")
    length = sheet.found("b", design.length or tidy(needed, "up"), terms.THREADED)
    if not 2 * module <= length <= 150 * sheet["p_z"]:
        raise refusal(
            "length", length, f"give {2 * module:g} to {at_most(150 * sheet['p_z'], 0):g}"
        )
    chamfer = tooth_chamfer(keys, 2 * module, length, sheet["h"])
    root, shaft = sheet["d_f"] / 2, None
    if keys.get("shaft_diameter", not keys.is_plain and not keys.get("bore")):
        if keys.get("bore"):
            raise keys.refusal(
                "bore", keys.get("bore"), "a worm with shaft_diameter has no bore; give 0"
            )
        collar = tidy(1.8 * root, "down")
        journal = keys.get("shaft_diameter", usual_journal(collar))
        if not 0.3 * collar <= journal <= 0.95 * collar:
            limits = f"{at_least(0.3 * collar, 1):g} to {at_most(0.95 * collar, 1):g}"
            raise keys.refusal(
                "shaft_diameter",
                journal,
                f"beside the thread the shaft is Ø{collar:g}; give {limits}",
            )
        beside = keys.get(
            "shaft_length", tidy(max((0.85 * pair["d_aM2"] - length) / 2, 0.5 * collar))
        )
        shaft = stepped_shaft(journal, tidy(1.6 * journal), (collar, beside), length)
        body = Body(shaft.above[-1].high, (shaft.below[-1].high, shaft.above[0].low))
    else:
        if keys.get("style") in ("web", "spoked"):
            raise keys.refusal(
                "style",
                keys.get("style"),
                f'a bored worm has no web; give ["hub", "{keys.get("style")}"]',
            )
        body = make_body(keys, Seat(root, length, module))
    return WormPart(keys.name, _WORM, sheet, thread, hand, chamfer, body, shaft)


def _add_efficiency(design: WormPair, pair: Worksheet) -> None:
    pair.step("gamma_w", "atan(z_1 / (q + 2 * x))", terms.WORKING_LEAD)
    pair.given("n_1", design.rpm, common.RPM)
    pair.step("v_s", "pi * m * (q + 2 * x) * n_1 / (60000 * cos(gamma_w))", terms.SLIDING)
    pair.given("f", design.friction, terms.FRICTION)
    pair.step("phi", "atan(f)", terms.FRICTION_ANGLE)
    pair.step("eta", "tan(gamma_w) / tan(gamma_w + phi)", common.EFFICIENCY)
    pair.step("eta_r", "max(tan(gamma_w - phi) / tan(gamma_w), 0)", terms.BACK_EFFICIENCY)
