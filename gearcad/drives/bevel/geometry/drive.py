"""From the keys of a bevel pair to its drive: its teeth, their refusals and their warnings."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from gearcad.advice import Advice, give_at_most
from gearcad.drives.bevel.geometry import terms
from gearcad.drives.bevel.geometry.blank import Cones, make_blank
from gearcad.drives.bevel.geometry.cones import WIDEST_FACE, gear_sheet, pair_sheet, pinions_value
from gearcad.drives.bevel.geometry.parts import BevelDrive, BevelPart
from gearcad.drives.bevel.geometry.tooth import SphericalTooth, Trace
from gearcad.drives.bevel.keys import BevelPairKeys, BevelPartKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import rotation, translation
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import by_name, in_mesh
from gearcad.model.notices import (
    SPUR_CONTACT_RATIO,
    THIN_TIP,
    Notice,
    low_contact,
    shift_against_undercut,
    undercut,
)
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.standards.sizes import tidy

_WIDE = Phrase("the face is wider than 0.3 of the cone distance; width ≤ {width} is usual")
_SMALLER_RADIUS = Phrase(
    "the usual root radius of 0.2 does not fit on this cutter's tip, so {radius} is used; "
    "give root_radius to choose it yourself"
)
_THIN = Phrase(
    "the tips are only {thickness} of the local module thick at the {end} end; less shift, or more "
    "thickness_shift, thickens them"
)
_LARGE, _SMALL = Phrase("large"), Phrase("small")
_FILLETS = Phrase(
    "the mate's tips run into this part's fillets, so the pair may jam; give a smaller root_radius "
    "or a larger dedendum"
)
_LESS_SHIFT = Phrase("a pinion's shift ≤ {most} avoids it")
_BOTH_UNDERCUT = Phrase("no shift frees both gears, so give more teeth or a larger pressure_angle")


def bevel_drive(keys: BevelPairKeys) -> BevelDrive:
    first, second = BevelPartKeys.of_parts(keys)
    pair = pair_sheet(keys, (tooth_count(first), tooth_count(second)))
    shrunk = [] if "root_radius" in keys.model_fields_set else _fit_root_radius(keys, pair)
    if keys.asks_for_shift and pinions_value("shift", keys.shift) is None:
        _avoid_undercut(keys, pair)
    trace = _trace(keys, pair)
    hand = -1 if keys.has_curved_teeth and first.hand == "left" else 1

    def gear(own: BevelPartKeys, title: Phrase, number: int, hand: int) -> BevelPart:
        sheet = gear_sheet(keys, pair, number)
        tooth = _tooth(own, sheet)
        blank, body = make_blank(own, sheet)
        return BevelPart(
            own.name,
            title,
            sheet,
            tooth,
            blank,
            trace,
            hand,
            own.crowning,
            pair,
            keys.size,
            body=body,
        )

    pinion = gear(first, Phrase("Bevel pinion"), 1, hand)
    wheel = gear(second, Phrase("Bevel gear"), 2, -hand)
    found = shrunk + _finish(pinion, first) + _finish(wheel, second)
    found += _undercuts(pinion, wheel) + _contact(pair, pinion, wheel)
    widest = WIDEST_FACE * pair["R_e"]
    if pair["b"] > widest + 1e-9:
        found.append(Notice("wide-face", None, "width", _WIDE.fill(width=at_most(widest, 1))))
    _place(pair, pinion, wheel)
    return BevelDrive(
        parts=by_name(pinion, wheel),
        pinion=pinion,
        wheel=wheel,
        worksheet=pair,
        notices=found,
        records=[first, second],
        backlash=keys.backlash,
        contact_ratios=in_mesh(pinion, wheel, partial(_moved_contact_ratio, pair, pinion)),
    )


def _moved_contact_ratio(pair: Worksheet, pinion: BevelPart, apart: float) -> float:
    """With the pinion drawn back a little along its axis, which lifts it out of the mesh."""
    per_mm = pinion.worksheet.trial("sin(delta) / (pi * m_e * cos(alpha_t) * sin(alpha_t))")
    return pair["epsilon_alpha"] + pair["epsilon_beta"] - apart * per_mm * pair["R_e"] / pair["R"]


def _trace(keys: BevelPairKeys, pair: Worksheet) -> Trace:
    if not keys.has_curved_teeth:
        return Trace(pair["R"])
    trace = Trace(pair["R"], math.radians(keys.spiral_angle), pair["d_0"] / 2)
    if np.abs(trace.sine(np.array([pair["R_i"], pair["R_e"]]))).max() > 0.95:
        cause = Phrase("its arc does not cross the whole face")
        remedy = Phrase("give about {usual:g}, or a narrower face", usual=tidy(2 * pair["R"]))
        raise refusal("cutter_diameter", pair["d_0"], cause, remedy)
    return trace


def _place(pair: Worksheet, pinion: BevelPart, wheel: BevelPart) -> None:
    """The two apexes meet, and the wheel has a gap round the tooth on the pinion's +X."""
    spin = rotation("z", math.pi + math.pi / wheel.teeth) @ translation(z=-wheel.blank.cones.apex)
    tilt = translation(z=pinion.blank.cones.apex) @ rotation("y", -math.radians(pair["Sigma"]))
    pinion.placements = [np.eye(4)]
    wheel.placements = [tilt @ spin]
    wheel.speed = -1 / pair["u"]
    pinion.mesh_with(wheel)


def _least_shift(sheet: Worksheet) -> float | None:
    """The least shift that avoids undercut, for a gear that has it."""
    if not _spherical(sheet, sheet["x"]).is_undercut:
        return None
    high = 0.95 * sheet["k_f"]
    return at_least(boundary(lambda x: not _spherical(sheet, x).is_undercut, high, sheet["x"], 10))


def _avoid_undercut(keys: BevelPairKeys, pair: Worksheet) -> None:
    """Shift the smaller gear as far as it needs; its mate can only lose by that."""
    number, sign = (1, 1) if pair["z_1"] <= pair["z_2"] else (2, -1)
    least = _least_shift(gear_sheet(keys, pair, number))
    if least is not None and pair["z_1"] != pair["z_2"]:
        pair.recall(x_1=sign * least)


def _undercuts(pinion: BevelPart, wheel: BevelPart) -> list[Notice]:
    """What one gear gains in shift the other loses, so a remedy has to suit both."""
    found = []
    for part, mate in ((pinion, wheel), (wheel, pinion)):
        if (least := _least_shift(part.worksheet)) is None:
            continue
        remedy: Phrase = shift_against_undercut(least)
        if _spherical(mate.worksheet, -least).is_undercut:
            remedy = _BOTH_UNDERCUT
        elif part is wheel:
            remedy = Advice(_LESS_SHIFT, otherwise=_BOTH_UNDERCUT, most=0 - least)
        found.append(undercut(part.name, remedy))
    return found


def _spherical(sheet: Worksheet, shift: float) -> SphericalTooth:
    def angle(formula: str) -> float:
        return math.radians(sheet.trial(formula, x=shift))

    half_gap = sheet.trial("(pi / 2 - 2 * x * tan(alpha_t) - x_tau) / z_c", x=shift)
    return SphericalTooth(
        int(sheet["z"]),
        angle("delta"),
        angle("alpha_t"),
        half_gap,
        angle("atan((k_f - x) * m_e / R_e)"),
        sheet.trial("k_rho * m_e / R_e"),
        angle("atan((k_a + x) * m_e / R_e)"),
    )


def _fitting_radius(sheet: Worksheet) -> float | None:
    """The gear's root radius, or the largest that fits on its cutter's tip; None if none does."""
    tooth = _spherical(sheet, sheet["x"])

    def fits(rounding: float) -> bool:
        return replace(tooth, rounding=rounding).half_land >= 0.002 / sheet["z_c"]

    if fits(tooth.rounding):
        return sheet["k_rho"]
    if not fits(0.0):
        return None
    return at_most(boundary(fits, 0.0, tooth.rounding, 20) * sheet["z_c"] / 2)


def _fit_root_radius(keys: BevelPairKeys, pair: Worksheet) -> list[Notice]:
    radii = [_fitting_radius(gear_sheet(keys, pair, number)) for number in (1, 2)]
    radius = min(given_or(radius, pair["k_rho"]) for radius in radii)
    if radius == pair["k_rho"]:
        return []
    # A hundredth less leaves room for a shift that is still to be chosen.
    pair.recall(k_rho=max(round(radius - 0.01, 2), 0.0))
    return [Notice("root-radius", None, "root_radius", _SMALLER_RADIUS.fill(radius=pair["k_rho"]))]


def _tooth(keys: BevelPartKeys, sheet: Worksheet) -> SphericalTooth:
    tooth = _spherical(sheet, sheet["x"])
    if sheet["delta_f"] < 0.2 * sheet["delta"]:
        raise keys.refusal(
            "teeth", tooth.teeth, Phrase("the roots reach the axis"), Phrase("give more teeth")
        )
    most = _fitting_radius(sheet)
    if most is None:
        cause = Phrase("the crown gear's teeth are pointed")
        remedy = Phrase("give less dedendum, pressure_angle, spiral_angle or thickness_shift")
        raise refusal("dedendum", sheet["k_f"], cause, remedy)
    if most < sheet["k_rho"]:
        cause = Phrase("it does not fit on the cutter's tip")
        raise refusal("root_radius", sheet["k_rho"], cause, give_at_most(most))
    lowest_tip = tooth.pitch_angle + math.atan(Cones(sheet).tip_height(sheet["R_i"]) / sheet["R_i"])
    if tooth.flank_at(tooth.form)[0] > lowest_tip - 0.02 * tooth.dedendum:
        reason = Phrase("the fillet leaves no flank; give more shift or more teeth")
        raise keys.refusal("shift", sheet["x"], reason)
    return tooth


def _finish(part: BevelPart, keys: BevelPartKeys) -> list[Notice]:
    """Add the sizes that need the tooth and the blank, and return the gear's warnings."""
    sheet = part.worksheet
    with sheet.under(Topic.BODY):
        distance = part.blank.cones.apex - part.blank.base
        sheet.found("A", distance, terms.MOUNTING, terms.FROM_THE_BLANK)
    sheet.topic = Topic.INSPECTION
    sheet.recall(k_j=0.0)
    if sheet["j_n"]:
        sheet.found("k_j", sheet["R_e"] / part.least_lever, terms.THINNING)
    sheet.step(
        "s_e", "m_e * (pi / 2 + 2 * x * tan(alpha_t) + x_tau) - j_n * k_j / 2", common.THICKNESS
    )
    sheet.step("s_ye", "s_e - s_e**3 * cos(delta)**2 / (6 * d_e**2)", common.CHORD)
    sheet.step("h_aye", "h_ae + s_e**2 * cos(delta) / (4 * d_e)", common.CHORD_HEIGHT)
    sheet.found(
        "l_y", tidy(part.blank.blunted, "up"), terms.MEASURING_DISTANCE, terms.FROM_THE_BLANK
    )
    sheet.step("s_y", "s_ye * (1 - l_y / R_e)", terms.MEASURED_CHORD)
    sheet.step(
        "h_ay",
        "h_ae - l_y * tan(theta_a) + (h_aye - h_ae) * (1 - l_y / R_e)",
        terms.MEASURED_HEIGHT,
    )
    sheet.found("s_ae", part.tip_thickness(sheet["R_e"]), common.TIP_THICKNESS)
    sheet.found("s_ai", part.tip_thickness(sheet["R_i"]), terms.SMALL_END_TIP)
    return _tip_notices(part, keys)


def _tip_notices(part: BevelPart, keys: BevelPartKeys) -> list[Notice]:
    """Refuses teeth that are pointed or cut off."""
    sheet = part.worksheet
    large_end = sheet.trial("s_ae / m_e")
    small_end = sheet.trial("s_ai * R_e / (m_e * R_i)")
    tip = min(large_end, small_end)
    thinning = max(part.thinning(sheet[end], 1.0) for end in ("R_e", "R_i"))
    neck = part.tooth.pieces[0](np.linspace(0, 1, 30))[1].min() - thinning
    remedy = Phrase("give a shift nearer to 0, more teeth, or less backlash or crowning")
    if tip < 0.01:
        raise keys.refusal("shift", sheet["x"], Phrase("the teeth are pointed"), remedy)
    if neck < 0.02 / part.teeth:
        raise keys.refusal("shift", sheet["x"], Phrase("the undercut cuts the teeth off"), remedy)
    if tip >= THIN_TIP:
        return []
    end = _SMALL if small_end < large_end else _LARGE
    return [Notice("thin-tip", part.name, "shift", _THIN.fill(thickness=at_most(tip), end=end))]


def _contact(pair: Worksheet, pinion: BevelPart, wheel: BevelPart) -> list[Notice]:
    """On the mean sphere, from the crown gear's turn between first and last contact."""

    def tip(part: BevelPart, distance: float) -> float:
        rise = math.atan(part.blank.cones.tip_height(distance) / distance)
        return float(part.tooth.reaching(part.tooth.pitch_angle + rise))

    pair.topic = Topic.MESH
    tooth = pinion.tooth
    pitch = 2 * math.pi / pair["z_c"]
    first = max(tooth.form, -tip(wheel, pair["R"]))
    last = min(tip(pinion, pair["R"]), -wheel.tooth.form)
    ratio = pair.found(
        "epsilon_alpha", (tooth.roll(last) - tooth.roll(first)) / pitch, common.CONTACT_RATIO
    )
    turn = np.ptp(pinion.trace.turn(np.linspace(pair["R_i"], pair["R_e"], 65)))
    overlap = pair.found("epsilon_beta", float(turn) / pitch, common.OVERLAP_RATIO)
    found = low_contact(ratio, max(SPUR_CONTACT_RATIO - overlap, min(1.0, 2.0 - overlap)))
    for part, mate in ((pinion, wheel), (wheel, pinion)):
        if -tip(mate, pair["R_e"]) < part.tooth.joint - 0.004 * part.tooth.dedendum:
            found.append(Notice("interference", part.name, "root_radius", _FILLETS))
    return found
