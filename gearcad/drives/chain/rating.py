"""A roller chain under its load, by the course method: the wear of its joints, and breaking."""

from __future__ import annotations

from gearcad.drives.chain.geometry.parts import Sprockets
from gearcad.drives.chain.keys import ChainDriveKeys
from gearcad.language import Phrase
from gearcad.model.worksheet import Topic, term
from gearcad.rating import terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.record import NOT_RATED, Rating
from gearcad.rating.sheet import RatingSheet, Table
from gearcad.rating.start import enter_output, loaded_sheet, not_covered
from gearcad.standards import chain_loads
from gearcad.standards.chains import Chain, mass_per_metre

EFFICIENCY = 0.93
_OILING = {"bath": 0.8, "drip": 1.0, "periodic": 1.5}
_LEVEL_SAG = 6
_TEETH = (9, 120)
"""That the handbook's rule for the pressure holds for."""
_UNKNOWN = Phrase(
    "the tables here do not have this chain; they have those of GOST 13568, ISO 606 and "
    "ANSI B29.1 from 12.7 to 50.8 mm"
)
_TOO_FAST = Phrase(
    "the handbook lets a chain of this pitch run at {most} 1/min on the smaller sprocket; give a "
    "smaller pitch with more rows"
)
_CATALOGUE = Phrase("the chain's data")
_MASS = term("", "kg/m", "Mass of the chain")
_SAG_FACTOR = term(
    "", "", "Factor for the slope of the drive: 6 if level, 1.5 at 45°, 1 if upright"
)
_SAG = term("", "N", "Tension from sagging")
_ON_SHAFTS = term(terms.RADIAL.key, "N", "Load on the shafts")
_MOUNTED = term("", "mm", "Centre distance to mount at, which lets the chain sag")
_CENTRIFUGAL = term("", "N", "Tension from the speed")
_CONDITIONS = {
    "K_s": term("", "", "Factor for the slope: 1.25 over 60°"),
    "K_r": term("", "", "Factor for the tensioning: 1.1 by an idler, 1.25 with none"),
    "K_w": term("", "", "Factor for the working day: 1.25 for two shifts, 1.5 for three"),
}
_OILING_FACTOR = term("", "", "Factor for the oiling")
_SERVICE = term("", "", "Service factor")
_AREA = term("", "mm²", "Bearing area of a joint")
_ROWS = term("", "", "Factor for the rows")
_PRESSURE = term("joint_pressure", "MPa", "Pressure in the joints")
_LISTED_PRESSURE = term("", "MPa", "Allowable pressure with 17 teeth")
_ALLOWABLE = term("allowable_joint_pressure", "MPa", "Allowable pressure in the joints")
_JOINT_SAFETY = term("joint_safety", "", "Margin of safety of the joints")
_BREAKING = term("", "kN", "Breaking load of one row")
_SAFETY = term("chain_safety", "", "Safety factor against breaking")
_LEAST_SAFETY = term("required_chain_safety", "", "Safety factor required against breaking")
_MARGIN = term("breaking_safety", "", "Margin of safety against breaking")


def rate_chain(_: ChainDriveKeys, drive: Sprockets, rating: Rating) -> None:
    sheet = loaded_sheet(rating, drive)
    driver, driven = drive.sprockets
    sheet.recall_from(drive.worksheet, "u", "v", "a", "z_1", "z_2")
    sheet.recall_from(driver.worksheet, "n")
    enter_output(sheet, EFFICIENCY)
    with sheet.under(Topic.MESH):
        sheet.step("a_m", "0.997 * a", _MOUNTED, terms.HANDBOOK)
    _enter_forces(sheet, driver.chain)
    strength = chain_loads.strength_of(driver.chain)
    if rating.duty.keys.method not in (None, "course"):
        rating.leave_out("method", not_covered(rating))
    elif not strength:
        rating.warn(NOT_RATED, None, "chain", _UNKNOWN, Phrase("the chain is not rated"))
    else:
        sheet.topic = Topic.CHAIN
        smaller = min("12", key=lambda number: sheet[f"z_{number}"])
        limits = chain_loads.LIMITS[driver.chain.pitch]
        if sheet[f"n_{smaller}"] > limits.fastest:
            sheet.outside("chain", _TOO_FAST.fill(most=limits.fastest))
        _rate_joints(sheet, strength.area, limits, smaller)
        _rate_breaking(sheet, strength.load, limits, smaller)
    rate_key(sheet, driver, "T_1")
    rate_key(sheet, driven, "T_2")


def _enter_forces(sheet: RatingSheet, chain: Chain) -> None:
    sheet.step("v_t", "v", terms.LINE_SPEED)
    sheet.step("F_t", "1000 * P_1 / v", terms.TANGENTIAL)
    sheet.factor("q", _MASS, round(sheet["n"] * mass_per_metre(chain), 3), _CATALOGUE)
    sheet.factor("k_f", _SAG_FACTOR, _LEVEL_SAG, terms.USUAL)
    sheet.step("F_f", "9.81 * k_f * q * a / 1000", _SAG)
    sheet.step("F_v", "q * v**2", _CENTRIFUGAL)
    sheet.step("F_r", "F_t + 2 * F_f", _ON_SHAFTS)
    sheet.step("F_a", "0", terms.AXIAL)


def _rate_joints(sheet: RatingSheet, area: float, limits: chain_loads.Limits, smaller: str) -> None:
    sheet.factor("K_l", _OILING_FACTOR, _OILING[sheet.duty.load.lubrication], terms.HANDBOOK)
    for symbol, quantity in _CONDITIONS.items():
        sheet.factor(symbol, quantity, 1.0, terms.USUAL)
    sheet.factor("K_e", _SERVICE, " * ".join(["K_A", "K_l", *_CONDITIONS]), "")
    sheet.factor("A_j", _AREA, area, _CATALOGUE)
    bearing = "A_j"
    if sheet["n"] > 1:
        sheet.factor("K_m", _ROWS, chain_loads.ROW_FACTORS[int(sheet["n"])], terms.RECALLED)
        bearing = "(A_j * K_m)"
    sheet.step("p", f"F_t * K_e / {bearing}", _PRESSURE)
    table = Table(f"n_{smaller}", chain_loads.PRESSURE_SPEEDS, limits.pressures, holds_below=True)
    sheet.read(
        "p_0", _LISTED_PRESSURE, table, sheet[f"n_{smaller}"], terms.HANDBOOK, "contact_limit"
    )
    sheet.factor("p_P", _ALLOWABLE, f"p_0 * (1 + 0.01 * (z_{smaller} - 17))", terms.HANDBOOK)
    for number in (1, 2):
        sheet.require("p_P", "z", sheet[f"z_{number}"], _TEETH)
    sheet.check(None, "joints", _JOINT_SAFETY, "p", "p_P", "s_p")


def _rate_breaking(
    sheet: RatingSheet, load: float, limits: chain_loads.Limits, smaller: str
) -> None:
    sheet.factor("F_B", _BREAKING, load, _CATALOGUE)
    rows = " * n" * (sheet["n"] > 1)
    sheet.step("S", f"1000 * F_B{rows} / (F_t * K_A + F_v + F_f)", _SAFETY)
    table = Table(f"n_{smaller}", chain_loads.SAFETY_SPEEDS, limits.safeties, holds_below=True)
    sheet.read("S_P", _LEAST_SAFETY, table, sheet[f"n_{smaller}"], terms.HANDBOOK)
    sheet.check(None, "breaking", _MARGIN, "S", "S_P", "s_B", formula="S / S_P")
