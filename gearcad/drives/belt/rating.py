"""A belt drive under its load: its forces and its keys. The belt itself is not rated."""

from __future__ import annotations

from gearcad.drives.belt.geometry.parts import Pulleys
from gearcad.drives.belt.keys import BeltDriveKeys
from gearcad.language import Phrase
from gearcad.model.worksheet import term
from gearcad.rating import terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.record import NOT_RATED, Rating
from gearcad.rating.start import enter_output, loaded_sheet

EFFICIENCY = {True: 0.97, False: 0.95}
_TENSION = {True: 1.2, False: 2.0}
"""Of a timing belt and of a V-belt."""
_BOTH_STRANDS = term("", "", "Tension of both strands, in tangential forces")
_ON_SHAFTS = term(terms.RADIAL.key, "N", "Load on the shafts")
_BY_THE_MAKER = Phrase(
    "belts are not rated; take the section, and the width or the grooves, from a maker's tables"
)


def rate_belt(_: BeltDriveKeys, drive: Pulleys, rating: Rating) -> None:
    sheet = loaded_sheet(rating, drive)
    driver, driven = drive.pulleys
    has_teeth = bool(driver.teeth)
    sheet.recall_from(drive.worksheet, "u", "v", "d_1", "theta_1")
    enter_output(sheet, EFFICIENCY[has_teeth], terms.RECALLED)
    sheet.step("v_t", "v", terms.LINE_SPEED)
    sheet.step("F_t", "2000 * T_1 / d_1", terms.TANGENTIAL)
    sheet.factor("K_t", _BOTH_STRANDS, _TENSION[has_teeth], terms.RECALLED)
    sheet.step("F_r", "K_t * F_t * sin(theta_1 / 2)", _ON_SHAFTS)
    sheet.step("F_a", "0", terms.AXIAL)
    rating.warn(NOT_RATED, None, "belt", _BY_THE_MAKER)
    rate_key(sheet, driver, "T_1")
    rate_key(sheet, driven, "T_2")
