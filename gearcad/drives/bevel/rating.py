"""A bevel pair under its load. Straight teeth at right angles are rated."""

from __future__ import annotations

from gearcad.drives.bevel.geometry.parts import BevelDrive
from gearcad.drives.bevel.keys import BevelPairKeys
from gearcad.language import Phrase
from gearcad.model.worksheet import Topic, term
from gearcad.rating import course, printed, steel, terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.record import Rating
from gearcad.rating.sheet import RatingSheet
from gearcad.rating.start import enter_cycles, enter_output, loaded_sheet, not_covered

EFFICIENCY = 0.96
_CURVED = Phrase("the method covers straight bevel teeth alone")
_ASLANT = Phrase("the method covers a shaft angle of 90° alone")
_WHEEL_RADIAL = term("wheel_radial_force", "N", "Radial force on the wheel")
_WHEEL_AXIAL = term("wheel_axial_force", "N", "Axial force on the wheel")
_WEAKER = term("", "", "Strength of a bevel tooth, in that of a spur one")


def rate_bevels(keys: BevelPairKeys, drive: BevelDrive, rating: Rating) -> None:
    sheet = loaded_sheet(rating, drive)
    sheet.recall_from(drive.worksheet, "u", "b", "R", "m_m", "alpha", "beta", "z_1", "z_2")
    for number, part in enumerate((drive.pinion, drive.wheel), 1):
        own = part.worksheet
        sheet.recall(**{f"{name}_{number}": own[name] for name in ("d", "delta", "x")})
        sheet.recall(**{f"z_v{number}": own.get("z_v") or 0.0})
    enter_output(sheet, EFFICIENCY)
    _enter_forces(sheet)
    duty = rating.duty
    if keys.has_curved_teeth:
        rating.leave_out("spiral_angle", _CURVED)
    elif keys.shaft_angle != 90 or not (sheet["z_v1"] and sheet["z_v2"]):
        rating.leave_out("shaft_angle", _ASLANT)
    elif duty.method == "course":
        _rate_by_course(sheet, drive)
    elif duty.method == "plastic" and duty.is_printed:
        _rate_printed(sheet)
    else:
        rating.leave_out("method", not_covered(rating))
    rate_key(sheet, drive.pinion, "T_1")
    rate_key(sheet, drive.wheel, "T_2")


def _enter_forces(sheet: RatingSheet) -> None:
    """Of curved teeth, each force is the larger of those in the two senses of rotation."""
    sheet.step("v", "pi * d_1 * n_1 / 60000", terms.LINE_SPEED)
    sheet.step("F_t", "2000 * T_1 / d_1", terms.TANGENTIAL)
    force = "F_t * (tan(alpha) * {0}(delta_{2}) + sin(beta) * {1}(delta_{2})) / cos(beta)"
    quantities = (terms.RADIAL, terms.AXIAL), (_WHEEL_RADIAL, _WHEEL_AXIAL)
    for number, (radial, axial) in enumerate(quantities, 1):
        sheet.step(f"F_r{number}", force.format("cos", "sin", number), radial)
        sheet.step(f"F_a{number}", force.format("sin", "cos", number), axial)


def _rate_by_course(sheet: RatingSheet, drive: BevelDrive) -> None:
    duty = sheet.duty
    for number in (1, 2):
        enter_cycles(sheet, number, f"n_{number}")
        steel.contact_allowable(sheet, number)
        steel.bending_allowable(sheet, number, duty.load.reversing)
    course.check_tooth_system(sheet, sheet["alpha"], drive.worksheet["k_a"])
    course.check_grade(sheet, is_helical=False)
    smaller = min("12", key=lambda number: sheet[f"z_{number}"])
    reach = "(d_1 + d_2) / (2 * u)" if smaller == "1" else "(d_1 + d_2) * u / 2"
    teeth = course.Teeth(False, duty.is_hard, sheet["m_m"], sheet[f"z_{smaller}"], reach)
    mounting = duty.load.mounting or "overhung"

    sheet.topic = Topic.CONTACT
    sheet.step("psi_bd", f"b / d_{smaller}", terms.WIDTH_SHARE)
    course.enter_face_factor(sheet, "K_Hbeta", mounting, duty.is_hard)
    course.enter_dynamic_factor(sheet, "K_Hv", teeth)
    sheet.factor("K_H", terms.LOAD_FACTOR, "K_A * K_Hbeta * K_Hv", "")
    sheet.factor("C_H", terms.CONTACT_CONSTANT, 335, terms.HANDBOOK)
    stress = "C_H / R * sqrt(1000 * T_2 * K_H * (u**2 + 1)**1.5 / (b * u**2))"
    sheet.step("sigma_H", stress, terms.CONTACT_STRESS)
    for number in (1, 2):
        sheet.check_contact(number, "sigma_H")

    sheet.topic = Topic.BENDING
    course.enter_face_factor(sheet, "K_Fbeta", mounting, duty.is_hard)
    course.enter_dynamic_factor(sheet, "K_Fv", teeth)
    sheet.factor("K_F", terms.LOAD_FACTOR, "K_A * K_Fbeta * K_Fv", "")
    sheet.factor("theta_F", _WEAKER, 0.85, terms.HANDBOOK)
    for number, part in enumerate((drive.pinion, drive.wheel), 1):
        course.enter_form_factor(sheet, number, part.tooth.is_undercut)
        stress = f"F_t * K_F * Y_F{number} / (theta_F * b * m_m)"
        sheet.step(f"sigma_F{number}", stress, terms.BENDING_STRESS)
        sheet.check_bending(number)


def _rate_printed(sheet: RatingSheet) -> None:
    printed.enter_dynamic_factor(sheet)
    sheet.topic = Topic.BENDING
    sheet.factor("theta_F", _WEAKER, 0.85, terms.HANDBOOK)
    for number in (1, 2):
        enter_cycles(sheet, number, f"n_{number}")
        form, teeth = f"Y_L{number}", sheet[f"z_v{number}"]
        sheet.read(form, printed.LEWIS_FACTOR, printed.LEWIS_FORM, teeth, printed.LEWIS)
        stress = f"K_A * K_v * F_t / (theta_F * b * m_m * {form})"
        sheet.step(f"sigma_F{number}", stress, terms.BENDING_STRESS)
        if not sheet.stock(number).is_steel:
            printed.printed_allowable(sheet, number, sheet.duty.load.reversing)
        sheet.check_bending(number)
