"""The cones and the proportions of a bevel pair (GOST 19624 and 19326)."""

from __future__ import annotations

import math
from typing import NamedTuple

from gearcad.advice import Advice, give_at_least, give_between
from gearcad.drives.bevel.geometry import terms
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.errors import refusal
from gearcad.language import Phrase, at_most
from gearcad.model import terms as common
from gearcad.model.design_keys import Shift
from gearcad.model.keys import Each
from gearcad.model.part_keys import given_or
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

WIDEST_FACE = 0.3
USUAL_FACE = 0.285
"""Both are the handbooks' shares of the outer cone distance."""
_MOST_MODULES_WIDE = 10
NEARLY_FLAT = 89.9
"""A pitch angle from which a gear counts as a crown gear, with no virtual teeth or back cone."""


class _Proportions(NamedTuple):
    """In outer modules."""

    addendum: float
    clearance: float
    most_shift: float
    """What the pinion's shift tends to as the ratio grows."""


_GOST = _Proportions(addendum=1.0, clearance=0.2, most_shift=0.0)
_GLEASON_STRAIGHT = _Proportions(addendum=1.0, clearance=0.188, most_shift=0.46)
_GLEASON_SPIRAL = _Proportions(addendum=0.85, clearance=0.188, most_shift=0.39)


def pair_sheet(keys: BevelPairKeys, teeth: tuple[int, int]) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(m_e=keys.size.module, z_1=teeth[0], z_2=teeth[1])
    sheet.given("alpha", keys.pressure_angle, common.PRESSURE_ANGLE)
    sheet.given("Sigma", keys.shaft_angle, common.SHAFT_ANGLE)
    sheet.given("beta", keys.spiral_angle, terms.SPIRAL_ANGLE)
    ratio = sheet.step("u", "z_2 / z_1", common.RATIO)
    if sheet.trial("min(u, 1 / u) + cos(Sigma)") < -1e-6:
        most = at_most(math.degrees(math.acos(-min(ratio, 1 / ratio))), 4)
        cause = Phrase("the larger gear would be an internal one")
        remedy = Phrase("{most:.7g} makes it a flat crown gear, so give that or less", most=most)
        raise refusal("shaft_angle", keys.shaft_angle, cause, remedy)
    crown_teeth = "sqrt(z_1**2 + z_2**2 + 2 * z_1 * z_2 * cos(Sigma)) / sin(Sigma)"
    sheet.step("z_c", crown_teeth, terms.CROWN_TEETH)
    cone_distance = sheet.step("R_e", "m_e * z_c / 2", terms.CONE_DISTANCE)
    usual = f"min({USUAL_FACE} * R_e, {_MOST_MODULES_WIDE} * m_e)"
    sheet.taken("b", usual, _face_width(keys, cone_distance), common.WIDTH, keys.width)
    sheet.step("R", "R_e - b / 2", terms.MEAN_DISTANCE)
    sheet.step("R_i", "R_e - b", terms.INNER_DISTANCE)
    sheet.step("m_m", "m_e * R / R_e", terms.MEAN_MODULE)
    sheet.step("alpha_t", "atan(tan(alpha) / cos(beta))", common.TRANSVERSE_ANGLE)
    if keys.has_curved_teeth:
        cutter = keys.cutter_diameter or tidy(2 * sheet["R"])
        sheet.taken("d_0", "2 * R", cutter, terms.CUTTER, keys.cutter_diameter)
    _enter_proportions(keys, sheet)
    return sheet


def _face_width(keys: BevelPairKeys, cone_distance: float) -> float:
    usual = USUAL_FACE * cone_distance
    width = keys.width or tidy(min(usual, _MOST_MODULES_WIDE * keys.size.module), "down")
    least, most = 0.2 * keys.size.module, 0.6 * cone_distance
    if not least <= width <= most:
        cause = Phrase("the cone distance is {distance:.2f}", distance=cone_distance)
        remedy = Advice(
            Phrase("give {least:g} to {most:g}, usually {usual:g}").fill(usual=tidy(usual, "down")),
            least=least,
            most=at_most(most),
        )
        raise refusal("width", width, cause, remedy)
    return width


def pinions_value(key: str, value: Each[Shift]) -> float | None:
    """Of a key whose wheel's value is the negative of the pinion's; None where it is left open."""
    given = value if isinstance(value, tuple) else (value,)
    pinion, wheel = (None if one == "auto" else one for one in (*given, None)[:2])
    if wheel is None:
        return pinion
    if pinion is None:
        return -wheel
    if abs(pinion + wheel) > 1e-9:
        reason = Phrase(
            "the wheel's is the negative of the pinion's, as in [{pinion:g}, {wheel:g}]"
        )
        raise refusal(key, value, reason.fill(pinion=pinion, wheel=-pinion))
    return pinion


def _enter_proportions(keys: BevelPairKeys, sheet: Worksheet) -> None:
    usual = _GOST
    usual_shift = 0.0
    if keys.proportions == "gleason":
        usual = _GLEASON_SPIRAL if keys.spiral_angle else _GLEASON_STRAIGHT
        # The virtual teeth, each times a common factor.
        pinion = sheet.trial("z_1 * sqrt(abs(z_c**2 - z_2**2))")
        wheel = sheet.trial("z_2 * sqrt(abs(z_c**2 - z_1**2))")
        size = usual.most_shift * (1 - min(pinion, wheel) / max(pinion, wheel))
        usual_shift = math.copysign(size, wheel - pinion)
    addendum = keys.addendum or usual.addendum
    dedendum = keys.dedendum or round(addendum + usual.clearance, 9)
    shift = given_or(pinions_value("shift", keys.shift), usual_shift)
    thickness_shift = pinions_value("thickness_shift", keys.thickness_shift) or 0.0
    sheet.recall(k_a=addendum, k_f=dedendum, k_rho=keys.root_radius)
    sheet.recall(x_1=shift, x_tau1=thickness_shift)
    if dedendum < addendum + 0.01:
        cause = Phrase("the tips would hit the roots")
        raise refusal("dedendum", dedendum, cause, give_at_least(addendum + 0.01))
    if abs(shift) > 0.9 * addendum:
        cause = Phrase("it leaves one gear no addendum")
        raise refusal("shift", keys.shift, cause, give_between(-0.9 * addendum, 0.9 * addendum))


def gear_sheet(keys: BevelPairKeys, pair: Worksheet, number: int) -> Worksheet:
    """Gear 1 is the pinion, and gear 2 the wheel."""
    sign = 1 if number == 1 else -1
    sheet = Worksheet()
    sheet.recall_from(pair, "z_c", "R_e", "R", "R_i", "m_m", "alpha", "alpha_t", "beta")
    sheet.given("m_e", pair["m_e"], terms.OUTER_MODULE)
    sheet.given("z", pair[f"z_{number}"], common.TEETH)
    sheet.given("b", pair["b"], common.WIDTH._replace(is_common=True))
    sheet.given("x", sign * pair["x_1"] + 0.0, common.SHIFT)
    sheet.given("x_tau", sign * pair["x_tau1"] + 0.0, terms.THICKNESS_SHIFT)
    sheet.given("k_a", pair["k_a"], common.ADDENDUM_FACTOR)
    sheet.given("k_f", pair["k_f"], common.DEDENDUM_FACTOR)
    sheet.given("k_rho", pair["k_rho"], common.ROOT_RADIUS)
    sheet.given("j_n", keys.backlash, common.BACKLASH)
    if sheet["x"] and pinions_value("shift", keys.shift) is None:
        sheet.chosen("x", terms.CHOSEN_SHIFT)
    is_crown = sheet.trial("z / z_c") >= 1 - 1e-11
    sheet.step("delta", "90" if is_crown else "asin(z / z_c)", terms.PITCH_ANGLE)
    sheet.step("d_e", "m_e * z", common.PITCH_DIAMETER)
    sheet.step("d", "m_m * z", terms.MEAN_DIAMETER)
    sheet.step("h_ae", "(k_a + x) * m_e", common.ADDENDUM)
    sheet.step("h_fe", "(k_f - x) * m_e", common.DEDENDUM)
    sheet.step("h_e", "h_ae + h_fe", terms.OUTER_DEPTH)
    sheet.step("theta_f", "atan(h_fe / R_e)", terms.DEDENDUM_ANGLE)
    rise = "(k_f + x) * m_e" if keys.tip_cone == "parallel" else "h_ae"
    sheet.step("theta_a", f"atan({rise} / R_e)", terms.ADDENDUM_ANGLE)
    sheet.step("delta_a", "delta + theta_a", terms.TIP_ANGLE)
    sheet.step("delta_f", "delta - theta_f", terms.ROOT_ANGLE)
    sheet.step("d_ae", "d_e + 2 * h_ae * cos(delta)", common.TIP_DIAMETER)
    sheet.step("d_fe", "d_e - 2 * h_fe * cos(delta)", common.ROOT_DIAMETER)
    sheet.step("B", "R_e * cos(delta) - h_ae * sin(delta)", terms.APEX_TO_TIPS)
    if sheet["delta"] < NEARLY_FLAT:
        sheet.step("z_v", "z / (cos(delta) * cos(beta)**3)", common.VIRTUAL_TEETH)
    return sheet
