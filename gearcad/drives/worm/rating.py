"""A worm pair under its load, by the course method: the wheel's teeth, and the oil's heat."""

from __future__ import annotations

import numpy as np

from gearcad.drives.worm.geometry.friction import SLIDING_SPEEDS
from gearcad.drives.worm.geometry.parts import WormDrive
from gearcad.drives.worm.keys import WormPairKeys
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.worksheet import Topic, term
from gearcad.rating import terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.record import Rating
from gearcad.rating.sheet import TABLES_END, RatingSheet, Table
from gearcad.rating.start import enter_ambient, enter_cycles, loaded_sheet, not_covered
from gearcad.standards.grades import CHILL

_CONTACT = {"БрО10Ф1": (168, 221), "БрО5Ц5С5": (133, 159)}
"""In MPa, of tin bronze that is cast in sand or in a chill."""
_SEIZING = {
    "tin-free": Table("v_s", (1, 2, 4, 6), (179, 173, 161, 150), holds_below=True),
    "iron": Table("v_s", (0.5, 1, 2), (113, 98, 71), holds_below=True),
}
"""The others seize before they pit, and the sooner the faster they slide."""
_BENDING = {
    "БрО10Ф1": ((55, 71), (40, 51)),
    "БрО5Ц5С5": ((45, 53), (32, 38)),
    "БрА9Ж3Л": ((98, 108), (75, 83)),
    "СЧ15": ((47, 47), (29, 29)),
}
"""Loaded one way and both ways, each cast in sand or in a chill."""
_DYNAMIC = {7: (1, 1, 1.1, 1.2), 8: (1.15, 1.25, 1.4)}
_STIFFNESS = {1: (72, 108, 154, 225, 248), 2: (57, 86, 121, 171, 197), 4: (47, 70, 98, 137, 157)}
_FACTORS = (8, 10, 12.5, 16, 20)
_STEADINESS = {"heavy": 0.6, "medium": 0.6, "light": 0.3}
_FORM = Table(
    "z_v",
    (28, 35, 40, 50, 65, 80, 100),
    (2.43, 2.32, 2.27, 2.19, 2.12, 2.09, 2.08),
    holds_above=True,
)
_HEAT_TRANSFER = {"still": 12, "ventilated": 16, "fan": 25}
CHURNING = 0.95
_HOTTEST = 80
_LEAST_HARDNESS = 45
"""In HRC, of the worm."""
_SOFT_WORM = Phrase(
    "the method's limits are for a steel worm that is hardened to 45 HRC or more, and ground; give "
    "such a material and hardness"
)
_TOO_FAST = Phrase(
    "at {speed} m/s of sliding this wheel may seize; give it a tin bronze, as БрО10Ф1"
)
_WORKING_DIAMETER = term("", "mm", "Working diameter of the worm")
_CONSTANT = term("", "", "Constant of the contact stress, for steel on bronze")
_WHEEL_FORCE = term("", "N", "Tangential force on the wheel")
_STIFFNESS_FACTOR = term("", "", "Factor of the worm's deflection")
_STEADY = term("", "", "Mean torque, as a share of the largest")
_RUNS_IN = Phrase("the wheel runs in under a steady load")
_SLENDERNESS = term("", "", "Diameter of the wheel, in those of the worm")
_CHURNING = term("", "", "Efficiency of the bearings and of stirring the oil")
_WHOLE = term("total_efficiency", "", "Efficiency of the whole reducer")
_TRANSFER = term("", "W/(m²·K)", "Heat transfer coefficient")
_INTO_BASE = term("", "", "Share of the heat that goes into the base")
_OIL = term("oil_temperature", "°C", "Temperature of the oil")
_OIL_LIMIT = term("", "°C", "Allowable temperature of the oil")
_HEAT_SAFETY = term("heat_safety", "", "Margin of safety in heating")


def rate_worm(keys: WormPairKeys, drive: WormDrive, rating: Rating) -> None:
    sheet = loaded_sheet(rating, drive)
    pair = drive.worksheet
    sheet.recall_from(pair, "m", "q", "x", "u", "a_w", "z_2", "d_2", "b_2")
    sheet.recall_from(pair, "gamma", "gamma_w", "phi", "eta", "v_s")
    sheet.recall(alpha=keys.pressure_angle)
    _enter_forces(sheet)
    if "friction" not in keys.model_fields_set:
        sheet.require("f", "v_s", pair["v_s"], (SLIDING_SPEEDS[0], SLIDING_SPEEDS[-1]), "friction")
    if rating.duty.method == "course":
        _rate_wheel(sheet, keys)
        _rate_heat(sheet)
    else:
        rating.leave_out("method", not_covered(rating))
    rate_key(sheet, drive.worm, "T_1")
    rate_key(sheet, drive.center or drive.wheel, "T_2")


def _enter_forces(sheet: RatingSheet) -> None:
    """The worm's axial force is the wheel's tangential one, and the other way round."""
    sheet.step("n_2", "n_1 / u", terms.OUTPUT_SPEED)
    sheet.step("T_2", "T_1 * u * eta", terms.OUTPUT_TORQUE)
    sheet.step("d_w1", "m * (q + 2 * x)", _WORKING_DIAMETER)
    sheet.step("v", "pi * d_w1 * n_1 / 60000", terms.LINE_SPEED)
    sheet.step("F_t1", "2000 * T_1 / d_w1", terms.TANGENTIAL)
    sheet.step("F_t2", "2000 * T_2 / d_2", _WHEEL_FORCE)
    sheet.step("F_a1", "F_t2", terms.AXIAL)
    sheet.step("F_r", "F_t2 * tan(alpha)", terms.RADIAL)


def _rate_wheel(sheet: RatingSheet, keys: WormPairKeys) -> None:
    worm = sheet.stock(1)
    if not worm.hardness or worm.hardness.mean("HRC") < _LEAST_HARDNESS:
        sheet.outside("hardness", _SOFT_WORM, sheet.part(1))
    enter_cycles(sheet, 2, "n_2")
    sheet.topic = Topic.ALLOWABLES
    _contact_allowable(sheet)
    _bending_allowable(sheet)

    sheet.topic = Topic.CONTACT
    _enter_load_factor(sheet, keys.starts)
    sheet.step("k", "z_2 / (q + 2 * x)", _SLENDERNESS)
    if not sheet.override("C_H", _CONSTANT):
        sheet.found("C_H", 170, _CONSTANT, terms.HANDBOOK)
        # A larger angle flattens the flanks, so the constant is then on the safe side.
        sheet.require("C_H", "α", keys.pressure_angle, (20, 35))
    stress = "C_H / k * sqrt(1000 * T_2 * K * (k + 1)**3 / a_w**3)"
    sheet.step("sigma_H", stress, terms.CONTACT_STRESS)
    sheet.check_contact(2, "sigma_H")

    sheet.topic = Topic.BENDING
    teeth = sheet.step("z_v2", "z_2 / cos(gamma)**3", common.VIRTUAL_TEETH.unreported)
    sheet.read("Y_F2", terms.FORM, _FORM, teeth, terms.HANDBOOK)
    sheet.step("sigma_F2", "0.6 * F_t2 * K * Y_F2 / (b_2 * m)", terms.BENDING_STRESS)
    sheet.check_bending(2)


def _life(sheet: RatingSheet, formula: str, least: float, most: float) -> str:
    value = sheet.trial(formula)
    if value < least:
        return f"max({formula}, {least})"
    return f"min({formula}, {most})" if value > most else formula


def _contact_allowable(sheet: RatingSheet) -> None:
    stock = sheet.stock(2)
    limit = "sigma_Hlim2"
    if not sheet.override(limit, terms.CONTACT_LIMIT, "contact_limit"):
        if stock.grade and stock.grade.name in _CONTACT:
            usual = _CONTACT[stock.grade.name][stock.treatment is CHILL]
            sheet.found(limit, usual, terms.CONTACT_LIMIT, terms.HANDBOOK)
        elif table := _SEIZING.get(stock.group):
            _enter_seizing(sheet, table)
        else:
            sheet.lacks_limit(2, "contact_limit")
            return
    if stock.group == "tin":
        life = _life(sheet, "(10 / N_2)**(1 / 8)", 0.67, 1.15)
        sheet.factor("Z_N2", terms.CONTACT_LIFE, life, terms.HANDBOOK)
        limit += " * Z_N2"
    sheet.step("sigma_HP2", limit, terms.ALLOWABLE_CONTACT)


def _enter_seizing(sheet: RatingSheet, table: Table) -> None:
    speed = sheet["v_s"]
    if table.covers(speed):
        sheet.read("sigma_Hlim2", terms.CONTACT_LIMIT, table, speed, terms.HANDBOOK)
    else:
        source = TABLES_END.fill(source=terms.HANDBOOK)
        sheet.found("sigma_Hlim2", table.at(speed), terms.CONTACT_LIMIT, source)
        sheet.outside("material", _TOO_FAST.fill(speed=round(speed, 1)), sheet.part(2))


def _bending_allowable(sheet: RatingSheet) -> None:
    stock = sheet.stock(2)
    limit = "sigma_Flim2"
    if not sheet.override(limit, terms.BENDING_LIMIT, "bending_limit"):
        if not stock.grade or stock.grade.name not in _BENDING:
            sheet.lacks_limit(2, "bending_limit")
            return
        usual = _BENDING[stock.grade.name][sheet.duty.load.reversing][stock.treatment is CHILL]
        sheet.found(limit, usual, terms.BENDING_LIMIT, terms.HANDBOOK)
    if stock.group in ("tin", "tin-free"):
        life = _life(sheet, "(1 / N_2)**(1 / 9)", 0.543, 1)
        sheet.factor("Y_N2", terms.BENDING_LIFE, life, terms.HANDBOOK)
        limit += " * Y_N2"
    sheet.step("sigma_FP2", limit, terms.ALLOWABLE_BENDING)


def _enter_load_factor(sheet: RatingSheet, starts: int) -> None:
    if not sheet.override("K_v", terms.DYNAMIC, "dynamic_factor"):
        grade = sheet.duty.drawing.grade
        table = Table("v_s", (1.5, 3, 7.5, 12), _DYNAMIC[min(max(grade, 7), 8)], is_stepped=True)
        sheet.read("K_v", terms.DYNAMIC, table, sheet["v_s"], terms.HANDBOOK, "dynamic_factor")
        sheet.require("K_v", "n_T", grade, (1, 8), "dynamic_factor")
    steadiness = _STEADINESS.get(sheet.duty.load.duty)
    if not steadiness:
        sheet.factor("K_beta", terms.FACE, 1.0, _RUNS_IN, "face_factor")
    elif not sheet.override("K_beta", terms.FACE, "face_factor"):
        columns = zip(*_STIFFNESS.values(), strict=True)
        row = [float(np.interp(starts, list(_STIFFNESS), column)) for column in columns]
        table = Table("q", _FACTORS, row, holds_above=True)
        sheet.read("theta", _STIFFNESS_FACTOR, table, sheet["q"], terms.HANDBOOK)
        sheet.require("theta", "z_1", starts, (1, 4))
        sheet.factor("chi", _STEADY, steadiness, terms.RECALLED)
        sheet.step("K_beta", "1 + (z_2 / theta)**3 * (1 - chi)", terms.FACE, terms.HANDBOOK)
    sheet.factor("K", terms.LOAD_FACTOR, "K_A * K_v * K_beta", "")


def _rate_heat(sheet: RatingSheet) -> None:
    sheet.topic = Topic.HEAT
    load = sheet.duty.load
    enter_ambient(sheet)
    sheet.factor("eta_b", _CHURNING, CHURNING, terms.HANDBOOK)
    sheet.step("eta_t", "eta_b * eta", _WHOLE)
    if load.housing_area:
        sheet.given("A_c", load.housing_area, terms.HOUSING)
    else:
        sheet.step("A_c", "20 * (a_w / 1000)**1.7", terms.HOUSING, terms.USUAL)
    sheet.factor("K_t", _TRANSFER, _HEAT_TRANSFER[load.cooling], terms.HANDBOOK)
    sheet.factor("psi", _INTO_BASE, 0.2, terms.HANDBOOK)
    sheet.step("t_oil", "t_0 + 1000 * P_1 * (1 - eta_t) / (K_t * A_c * (1 + psi))", _OIL)
    sheet.factor("t_P", _OIL_LIMIT, _HOTTEST, terms.HANDBOOK)
    sheet.check(
        None, "heat", _HEAT_SAFETY, "t_oil", "t_P", "s_t", formula="(t_P - t_0) / (t_oil - t_0)"
    )
