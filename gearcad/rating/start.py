"""The first steps of every rating: the load as it is given, and the cycles that it makes."""

from __future__ import annotations

from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.drive import Drive
from gearcad.model.worksheet import Topic
from gearcad.rating import terms
from gearcad.rating.record import Rating
from gearcad.rating.sheet import RatingSheet, indexed

_UNIFORM = Phrase("uniform load")


def loaded_sheet(
    rating: Rating, drive: Drive, number: int | str = 1, from_force: str = ""
) -> RatingSheet:
    """The drive's sheet, with T, n and P under this index.

    `from_force` is the torque's formula, in a kind that may be given a force `F_0`. Its other
    symbols are those of the drive's own worksheet.
    """
    sheet = start_sheet(rating, drive, number)
    duty = rating.duty
    torque, speed, power = (indexed(symbol, number) for symbol in "TnP")
    if duty.given_as == "power":
        sheet.given(power, duty.amount, terms.POWER)
        sheet.step(torque, f"30000 * {power} / (pi * {speed})", terms.TORQUE)
    else:
        if duty.given_as == "torque":
            sheet.given(torque, duty.amount, terms.TORQUE)
        elif from_force:
            sheet.given("F_0", duty.amount, terms.FORCE)
            sheet.recall_all(drive.worksheet)
            sheet.step(torque, from_force, terms.TORQUE)
        else:
            reason = Phrase("it is for a rack with its pinion, or a cam; give torque or power")
            raise refusal("force", duty.amount, reason)
        sheet.step(power, f"pi * {torque} * {speed} / 30000", terms.POWER)
    sheet.topic = Topic.FORCES
    return sheet


def start_sheet(rating: Rating, drive: Drive, number: int | str) -> RatingSheet:
    """With the speed and the application factor alone."""
    sheet = RatingSheet(rating, list(drive.parts))
    sheet.topic = Topic.LOAD
    keys = rating.duty.keys
    sheet.given(indexed("n", number), rating.duty.rpm, terms.SPEED)
    if "application_factor" in keys.model_fields_set:
        sheet.given("K_A", keys.application_factor, terms.APPLICATION)
    else:
        sheet.factor("K_A", terms.APPLICATION, keys.application_factor, _UNIFORM)
    return sheet


def enter_output(
    sheet: RatingSheet, efficiency: float | None, source: Phrase = terms.HANDBOOK
) -> None:
    """Of a pair whose ratio the sheet holds. Its parts are rated without the losses."""
    sheet.step("n_2", "n_1 / u", terms.OUTPUT_SPEED)
    sheet.step("T_2", "T_1 * u", terms.MATE_TORQUE)
    if efficiency:
        sheet.factor("eta", terms.EFFICIENCY, efficiency, source)
        sheet.step("T_out", "T_2 * eta", terms.OUTPUT_TORQUE)


def enter_cycles(sheet: RatingSheet, number: int | str, per_minute: str) -> None:
    """`per_minute` is the formula for how often a tooth is loaded."""
    main = sheet.rating.sheets[()]
    if "L_h" not in main:
        with main.under(Topic.LOAD):
            if life := sheet.duty.load.life:
                main.given("L_h", life, terms.LIFE)
            else:
                main.found("L_h", sheet.duty.usual_life, terms.LIFE, terms.USUAL)
    sheet.recall_from(main, "L_h")
    with sheet.under(Topic.ALLOWABLES):
        sheet.step(indexed("N", number), f"60 * {per_minute} * L_h / 10**6", terms.CYCLES)


def enter_ambient(sheet: RatingSheet) -> None:
    temperature = sheet.duty.load.ambient_temperature
    if "ambient_temperature" in sheet.duty.keys.model_fields_set:
        sheet.given("t_0", temperature, terms.AMBIENT)
    else:
        sheet.found("t_0", temperature, terms.AMBIENT, terms.USUAL)


def not_covered(rating: Rating) -> Phrase:
    return Phrase("the method {method} does not cover this kind", method=rating.duty.method)
