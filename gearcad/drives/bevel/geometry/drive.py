"""The numbers of a bevel pair (GOST 19624 and 19326), its refusals and its warnings."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from gearcad.drives.bevel.geometry import terms
from gearcad.drives.bevel.geometry.blank import Cones, make_blank
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.bevel.geometry.tooth import SphericalTooth, Trace
from gearcad.errors import refusal
from gearcad.geometry.arrays import rotation, translation
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import Drive, by_name
from gearcad.model.keys import Each, KeysByName
from gearcad.model.notices import UNDERCUT, Notice, low_contact
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.bevel.design import BevelPair

_TITLES = (Phrase("Bevel pinion"), Phrase("Bevel gear"))
_WIDE = Phrase("the face is wider than 0.3 of the cone distance; width ≤ {width} is usual")
_THIN = Phrase(
    "the tips are only {thickness} of the local module thick at the {end} end; less shift, or more "
    "thickness_shift, thickens them"
)
_ENDS = (Phrase("large"), Phrase("small"))
_FILLETS = Phrase(
    "the mate's tips run into this part's fillets, so the pair may jam; give a smaller root_radius "
    "or a larger dedendum"
)
_LESS_SHIFT = Phrase("the teeth are undercut; a pinion's shift ≤ {shift} avoids it")
_BOTH_UNDERCUT = Phrase(
    "the teeth are undercut, and no shift frees both gears; give more teeth or a larger "
    "pressure_angle"
)


def bevel_drive(design: BevelPair, keys: tuple[KeysByName, KeysByName]) -> Drive:
    pair = _pair_sheet(design, keys)
    asked = design.shift if isinstance(design.shift, tuple) else (design.shift,)
    if "auto" in asked and _opposed("shift", design.shift) is None:
        _avoid_undercut(design, pair)
    trace = Trace(
        pair["R"], math.radians(design.spiral_angle), pair["d_0"] / 2 if "d_0" in pair else 0.0
    )
    if np.abs(trace.sine(np.array([pair["R_i"], pair["R_e"]]))).max() > 0.95:
        reason = f"its arc does not cross the whole face; give about {tidy(2 * pair['R']):g}"
        raise refusal("cutter_diameter", pair["d_0"], f"{reason}, or a narrower face")
    hand = 1 if not trace.cutter_radius or keys[0].get("hand") == "right" else -1
    parts = []
    for index, (own, sign) in enumerate(zip(keys, (1, -1), strict=True)):
        sheet = _gear_sheet(design, pair, index + 1, sign)
        tooth = _tooth(own, sheet)
        parts.append(
            BevelPart(
                own.name,
                _TITLES[index],
                sheet,
                tooth,
                make_blank(own, sheet),
                trace,
                sign * hand,
                own.get("crowning"),
                mates=(keys[1 - index].name,),
            )
        )
    pinion, wheel = parts
    found = [notice for part, own in zip(parts, keys, strict=True) for notice in _finish(part, own)]
    found += _undercuts(pinion, wheel) + _contact(pair, pinion, wheel)
    if pair["b"] > 0.3 * pair["R_e"] + 1e-9:
        found.append(
            Notice("wide-face", None, "width", _WIDE.fill(width=at_most(0.3 * pair["R_e"], 1)))
        )
    spin = rotation("z", math.pi + math.pi / wheel.tooth.teeth) @ translation(
        z=-wheel.blank.cones.apex
    )
    tilt = translation(z=pinion.blank.cones.apex) @ rotation("y", -math.radians(design.shaft_angle))
    pinion.placements, wheel.placements, wheel.speed = [np.eye(4)], [tilt @ spin], -1 / pair["u"]
    return Drive(parts=by_name(*parts), worksheet=pair, notices=found)


def _least_shift(sheet: Worksheet) -> float | None:
    """The least shift that avoids undercut, for a gear that has it."""
    if not _spherical(sheet, sheet["x"]).is_undercut:
        return None
    high = 0.95 * sheet["k_f"]
    return at_least(boundary(lambda x: not _spherical(sheet, x).is_undercut, high, sheet["x"], 10))


def _avoid_undercut(design: BevelPair, pair: Worksheet) -> None:
    """Shift the smaller gear as far as it needs; its mate can only lose by that."""
    number, sign = (1, 1) if pair["z_1"] <= pair["z_2"] else (2, -1)
    least = _least_shift(_gear_sheet(design, pair, number, sign))
    if least is not None and pair["z_1"] != pair["z_2"]:
        pair.recall(x_1=sign * least)


def _undercuts(pinion: BevelPart, wheel: BevelPart) -> list[Notice]:
    """What one gear gains in shift the other loses, so a remedy has to suit both."""
    found = []
    for part, mate in ((pinion, wheel), (wheel, pinion)):
        if (least := _least_shift(part.worksheet)) is None:
            continue
        text = UNDERCUT.fill(shift=least) if part is pinion else _LESS_SHIFT.fill(shift=0 - least)
        is_shared = _spherical(mate.worksheet, -least).is_undercut
        found.append(Notice("undercut", part.name, "shift", _BOTH_UNDERCUT if is_shared else text))
    return found


def _opposed(name: str, value: Each[float | str | None]) -> float | None:
    """The pinion's value of a key whose wheel's value is its negative."""
    given = value if isinstance(value, tuple) else (value,)
    first, second = (None if isinstance(v, str) else v for v in (*given, None)[:2])
    if first is not None and second is not None and abs(first + second) > 1e-9:
        raise refusal(
            name,
            value,
            f"the wheel's is the negative of the pinion's, as in [{first:g}, {-first:g}]",
        )
    return first if first is not None or second is None else -second


def _pair_sheet(design: BevelPair, keys: tuple[KeysByName, KeysByName]) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(
        m_e=design.module,
        z_1=keys[0].get("teeth"),
        z_2=keys[1].get("teeth"),
        alpha=design.pressure_angle,
    )
    sheet.given("Sigma", design.shaft_angle, common.SHAFT_ANGLE)
    sheet.given("beta", design.spiral_angle, terms.SPIRAL_ANGLE)
    ratio = sheet.step("u", "z_2 / z_1", common.RATIO)
    if sheet.trial("min(u, 1 / u) + cos(Sigma)") < -1e-6:
        most = at_most(math.degrees(math.acos(-min(ratio, 1 / ratio))), 4)
        reason = f"the larger gear would be an internal one; {most:.7g} makes it a flat crown gear"
        raise refusal("shaft_angle", design.shaft_angle, f"{reason}, so give that or less")
    sheet.step(
        "z_c", "sqrt(z_1**2 + z_2**2 + 2 * z_1 * z_2 * cos(Sigma)) / sin(Sigma)", terms.CROWN_TEETH
    )
    outer = sheet.step("R_e", "m_e * z_c / 2", terms.CONE_DISTANCE)
    width = design.width or tidy(min(0.285 * outer, 10 * design.module), "down")
    if not 0.2 * design.module <= width <= 0.6 * outer:
        reason = (
            f"the cone distance is {outer:.2f}; give {0.2 * design.module:g} to "
            f"{at_most(0.6 * outer):g}"
        )
        raise refusal("width", width, f"{reason}, usually {tidy(0.285 * outer, 'down'):g}")
    sheet.given("b", width, common.WIDTH)
    sheet.step("R", "R_e - b / 2", terms.MEAN_DISTANCE)
    sheet.step("R_i", "R_e - b", terms.INNER_DISTANCE)
    sheet.step("m_m", "m_e * R / R_e", terms.MEAN_MODULE)
    sheet.step("alpha_t", "atan(tan(alpha) / cos(beta))", common.TRANSVERSE_ANGLE)
    if design.spiral_angle or design.cutter_diameter:
        sheet.given("d_0", design.cutter_diameter or tidy(2 * sheet["R"]), terms.CUTTER)
    _enter_proportions(design, sheet)
    return sheet


def _enter_proportions(design: BevelPair, sheet: Worksheet) -> None:
    addendum, clearance, shift = 1.0, 0.2, 0.0
    if design.proportions == "gleason":
        addendum, reach, clearance = (
            (0.85, 0.39, 0.188) if design.spiral_angle else (1.0, 0.46, 0.188)
        )
        # The wheel's and the pinion's virtual teeth, each times a common factor.
        virtual = [sheet.trial(f"z_{a} * sqrt(abs(z_c**2 - z_{b}**2))") for a, b in ("21", "12")]
        shift = math.copysign(reach * (1 - min(virtual) / max(virtual)), virtual[0] - virtual[1])
    given = _opposed("shift", design.shift)
    addendum = design.addendum or addendum
    sheet.recall(
        k_a=addendum,
        k_f=design.dedendum or round(addendum + clearance, 9),
        k_rho=design.root_radius,
    )
    sheet.recall(
        x_1=shift if given is None else given,
        x_tau1=_opposed("thickness_shift", design.thickness_shift) or 0.0,
    )
    if sheet["k_f"] < addendum + 0.01:
        raise refusal(
            "dedendum",
            sheet["k_f"],
            f"the tips would hit the roots; give {addendum + 0.01:g} or more",
        )
    if abs(sheet["x_1"]) > 0.9 * addendum:
        raise refusal(
            "shift",
            design.shift,
            f"it leaves one gear no addendum; stay within ±{0.9 * addendum:g}",
        )


def _gear_sheet(design: BevelPair, pair: Worksheet, index: int, sign: int) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(
        **{
            name: pair[name]
            for name in ("z_c", "R_e", "R", "R_i", "m_m", "alpha", "alpha_t", "beta")
        }
    )
    sheet.given("m_e", design.module, terms.OUTER_MODULE)
    sheet.given("z", pair[f"z_{index}"], common.TEETH)
    sheet.given("b", pair["b"], common.WIDTH)
    sheet.given("x", sign * pair["x_1"] + 0.0, common.SHIFT)
    sheet.given("x_tau", sign * pair["x_tau1"] + 0.0, terms.THICKNESS_SHIFT)
    sheet.given("k_a", pair["k_a"], common.ADDENDUM_FACTOR)
    sheet.given("k_f", pair["k_f"], common.DEDENDUM_FACTOR)
    sheet.given("k_rho", pair["k_rho"], common.ROOT_RADIUS)
    sheet.given("j_n", design.backlash, common.BACKLASH)
    sheet.step(
        "delta", "asin(z / z_c)" if sheet.trial("z / z_c") < 1 - 1e-11 else "90", terms.PITCH_ANGLE
    )
    sheet.step("d_e", "m_e * z", common.PITCH_DIAMETER)
    sheet.step("d", "m_m * z", terms.MEAN_DIAMETER)
    sheet.step("h_ae", "(k_a + x) * m_e", common.ADDENDUM)
    sheet.step("h_fe", "(k_f - x) * m_e", common.DEDENDUM)
    sheet.step("h_e", "h_ae + h_fe", terms.OUTER_DEPTH)
    sheet.step("theta_f", "atan(h_fe / R_e)", terms.DEDENDUM_ANGLE)
    rise = "(k_f + x) * m_e" if design.tip_cone == "parallel" else "h_ae"
    sheet.step("theta_a", f"atan({rise} / R_e)", terms.ADDENDUM_ANGLE)
    sheet.step("delta_a", "delta + theta_a", terms.TIP_ANGLE)
    sheet.step("delta_f", "delta - theta_f", terms.ROOT_ANGLE)
    sheet.step("d_ae", "d_e + 2 * h_ae * cos(delta)", common.TIP_DIAMETER)
    sheet.step("d_fe", "d_e - 2 * h_fe * cos(delta)", common.ROOT_DIAMETER)
    sheet.step("B", "R_e * cos(delta) - h_ae * sin(delta)", terms.APEX_TO_TIPS)
    if sheet["delta"] < 89.9:
        sheet.step("z_v", "z / (cos(delta) * cos(beta)**3)", common.VIRTUAL_TEETH)
    return sheet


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


def _tooth(keys: KeysByName, sheet: Worksheet) -> SphericalTooth:
    tooth = _spherical(sheet, sheet["x"])
    if sheet["delta_f"] < 0.2 * sheet["delta"]:
        raise keys.refusal("teeth", tooth.teeth, "the roots reach the axis; give more teeth")
    least = 0.002 / sheet["z_c"]
    if tooth.half_land < least:
        if replace(tooth, rounding=0.0).half_land < least:
            remedy = "give less dedendum, pressure_angle, spiral_angle or thickness_shift"
            raise refusal("dedendum", sheet["k_f"], f"the crown gear's teeth are pointed; {remedy}")
        fits = boundary(
            lambda r: replace(tooth, rounding=r).half_land >= least, 0.0, tooth.rounding, 20
        )
        most = at_most(fits * sheet["z_c"] / 2)
        raise refusal(
            "root_radius",
            sheet["k_rho"],
            f"it does not fit on the cutter's tip; give {most:g} or less",
        )
    lowest_tip = tooth.pitch_angle + math.atan(Cones(sheet).tip_height(sheet["R_i"]) / sheet["R_i"])
    if tooth.flank_at(tooth.form)[0] > lowest_tip - 0.02 * tooth.dedendum:
        raise keys.refusal(
            "shift", sheet["x"], "the fillet leaves no flank; give more shift or more teeth"
        )
    return tooth


def _finish(part: BevelPart, keys: KeysByName) -> list[Notice]:
    """Add the sizes that need the tooth and the blank, and return the gear's warnings."""
    sheet, tooth, found = part.worksheet, part.tooth, []
    sheet.found("A", part.blank.cones.apex - part.blank.base, terms.MOUNTING)
    sheet.recall(k_j=sheet["R_e"] / part.least_lever)
    sheet.step(
        "s_e", "m_e * (pi / 2 + 2 * x * tan(alpha_t) + x_tau) - j_n * k_j / 2", common.THICKNESS
    )
    sheet.step("s_ye", "s_e - s_e**3 * cos(delta)**2 / (6 * d_e**2)", common.CHORD)
    sheet.step("h_aye", "h_ae + s_e**2 * cos(delta) / (4 * d_e)", common.CHORD_HEIGHT)
    sheet.found("l_y", tidy(part.blank.blunted, "up"), terms.MEASURING_DISTANCE)
    sheet.step("s_y", "s_ye * (1 - l_y / R_e)", terms.MEASURED_CHORD)
    sheet.step(
        "h_ay",
        "h_ae - l_y * tan(theta_a) + (h_aye - h_ae) * (1 - l_y / R_e)",
        terms.MEASURED_HEIGHT,
    )
    ends = sheet["R_e"], sheet["R_i"]
    sheet.found("s_ae", part.tip_thickness(ends[0]), common.TIP_THICKNESS)
    sheet.found("s_ai", part.tip_thickness(ends[1]), terms.SMALL_END_TIP)
    shares = sheet.trial("s_ae / m_e"), sheet.trial("s_ai * R_e / (m_e * R_i)")
    neck = tooth.pieces[0](np.linspace(0, 1, 30))[1].min() - max(
        part.thinning(end, 1.0) for end in ends
    )
    if min(shares) < 0.01 or neck < 0.02 / tooth.teeth:
        flaw = "the teeth are pointed" if min(shares) < 0.01 else "the undercut cuts the teeth off"
        reason = f"{flaw}; give a shift nearer to 0, more teeth, or less backlash or crowning"
        raise keys.refusal("shift", sheet["x"], reason)
    if min(shares) < 0.25:
        text = _THIN.fill(thickness=at_most(min(shares)), end=_ENDS[shares[1] < shares[0]])
        found.append(Notice("thin-tip", part.name, "shift", text))
    return found


def _contact(pair: Worksheet, pinion: BevelPart, wheel: BevelPart) -> list[Notice]:
    """On the mean sphere, from the crown gear's turn between first and last contact."""

    def tip(part: BevelPart, distance: float) -> float:
        rise = math.atan(part.blank.cones.tip_height(distance) / distance)
        return float(part.tooth.reaching(part.tooth.pitch_angle + rise))

    tooth, pitch = pinion.tooth, 2 * math.pi / pair["z_c"]
    first, last = (
        max(tooth.form, -tip(wheel, pair["R"])),
        min(tip(pinion, pair["R"]), -wheel.tooth.form),
    )
    ratio = pair.found(
        "epsilon_alpha", (tooth.roll(last) - tooth.roll(first)) / pitch, common.CONTACT_RATIO
    )
    turn = np.ptp(pinion.trace.turn(np.linspace(pair["R_i"], pair["R_e"], 65)))
    overlap = pair.found("epsilon_beta", float(turn) / pitch, common.OVERLAP_RATIO)
    found = low_contact(ratio, max(1.2 - overlap, min(1.0, 2.0 - overlap)))
    for part, mate in ((pinion, wheel), (wheel, pinion)):
        if -tip(mate, pair["R_e"]) < part.tooth.joint - 0.004 * part.tooth.dedendum:
            found.append(Notice("interference", part.name, "root_radius", _FILLETS))
    return found
