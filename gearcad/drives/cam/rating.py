"""A cam under its follower's force: Hertz's stress round the whole turn."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from gearcad.drives.cam.geometry.follower import Contact
from gearcad.drives.cam.geometry.parts import CamDrive, CamPart
from gearcad.drives.cam.keys import CamKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase
from gearcad.model.worksheet import Topic, term
from gearcad.rating import steel, terms
from gearcad.rating.elasticity import enter_elasticity
from gearcad.rating.hubs import rate_key
from gearcad.rating.plan import Stronger, wider
from gearcad.rating.record import NOT_RATED, Rating
from gearcad.rating.sheet import RatingSheet
from gearcad.rating.start import enter_cycles, not_covered, start_sheet
from gearcad.standards.sizes import sizes_between

_SHARPEST = 1e-3
"""In strokes: a smaller radius is a corner."""
_EDGE = Phrase("a knife's edge or a corner has no bound to its stress, so the cam is not rated")
_AT_WORST = Phrase("where the stress is highest")
_AS_FOR_GEARS = Phrase("taken as for the teeth of gears")
_LARGEST = Phrase("the largest in a turn")
_FOLLOWER_FORCE = term("follower_force", "N", "Force on the follower, along its way")
_LEVER = term("", "mm/rad", "Largest velocity analogue of the follower's tip")
_ANGLE = term("contact_stress_angle", "°", "Cam angle")
_PRESSURE_ANGLE = term("", "°", "Pressure angle on the follower")
_INERTIA = term("", "N", "Force of inertia")
_NORMAL = term("", "N", "Normal force")
_LARGEST_NORMAL = term("normal_force", "N", "Normal force")
_RADIUS = term("", "mm", "Relative radius of curvature")


def rate_cam(keys: CamKeys, drive: CamDrive, rating: Rating) -> None:
    """The follower's force is the same all round, and its inertia is added where that is known."""
    cam = drive.cam
    sheet = start_sheet(rating, drive, "")
    state = cam.motion.samples[1]
    contact = cam.follower.contact(state)
    lever = cam.follower.arm or (contact.along_face if cam.is_swinging else 1.0)
    force = _enter_force(sheet, cam, float(np.max(np.abs(lever * state[1]))))
    mass = keys.follower_mass or 0.0
    inertia = mass * (math.pi * rating.duty.rpm / 30) ** 2 * lever * state[2] / 1000
    along = force + inertia
    # A spring lets go of the cam, where a groove or a second plate takes over.
    along = np.maximum(along, 0.0) if cam.limits.has_spring else np.abs(along)
    normal = along / np.cos(contact.pressure)
    _enter_forces(sheet, cam, contact, normal)
    radius = _relative_radius(cam, contact)
    if rating.duty.method != "course":
        rating.warn(NOT_RATED, None, "method", not_covered(rating), Phrase("the cam is not rated"))
    elif cam.tip == "knife" or cam.motion.hard_impacts or radius.min() < _SHARPEST * cam.stroke:
        rating.warn(NOT_RATED, None, "follower", _EDGE)
    else:
        _rate_contact(sheet, cam, contact, along, radius)
    if cam.form != "wedge":
        rate_key(sheet, cam, "T")


def _enter_force(sheet: RatingSheet, cam: CamPart, fastest: float) -> float:
    """A torque or a power is the largest that the follower's force makes."""
    duty = sheet.duty
    if cam.form == "wedge":
        if duty.given_as != "force":
            raise refusal(duty.given_as, duty.amount, Phrase("a wedge does not turn; give force"))
        return sheet.given("F_0", duty.amount, _FOLLOWER_FORCE)
    sheet.found("v_F", fastest, _LEVER)
    if duty.given_as == "force":
        sheet.given("F_0", duty.amount, _FOLLOWER_FORCE)
        sheet.step("T", "F_0 * v_F / 1000", terms.TORQUE)
        return sheet["F_0"]
    if duty.given_as == "power":
        sheet.given("P", duty.amount, terms.POWER)
        sheet.step("T", "30000 * P / (pi * n)", terms.TORQUE)
    else:
        sheet.given("T", duty.amount, terms.TORQUE)
    return sheet.step("F_0", "1000 * T / v_F", _FOLLOWER_FORCE)


def _enter_forces(sheet: RatingSheet, cam: CamPart, contact: Contact, normal: Array) -> None:
    sheet.topic = Topic.FORCES
    sheet.found("F_max", float(normal.max()), _LARGEST_NORMAL, _LARGEST)
    if cam.form in ("barrel", "wedge"):
        across, along = np.abs(normal[:, None] * contact.normal).max(axis=0)
        forces = (across, across, along) if cam.form == "barrel" else (across, along, 0.0)
    else:
        points = contact.point / np.hypot(*contact.point.T)[:, None]
        lean = points[:, 0] * contact.normal[:, 1] - points[:, 1] * contact.normal[:, 0]
        inward = np.sum(points * contact.normal, axis=1)
        forces = np.abs(normal * lean).max(), np.abs(normal * inward).max(), 0.0
    quantities = {"F_t": terms.TANGENTIAL, "F_r": terms.RADIAL, "F_a": terms.AXIAL}
    for (symbol, quantity), value in zip(quantities.items(), forces, strict=True):
        sheet.found(symbol, float(value), quantity, _LARGEST)


def _relative_radius(cam: CamPart, contact: Contact) -> Array:
    """Of the cam and its follower together. In a groove, on the wall that is worse."""
    roller = cam.limits.roller
    bending = np.abs(contact.curvature) if cam.limits.is_groove else contact.curvature
    if roller:
        return np.asarray(roller * (1 - roller * bending))
    return np.asarray(1 / np.maximum(bending, 1e-9))


def _rate_contact(
    sheet: RatingSheet, cam: CamPart, contact: Contact, along: Array, radius: Array
) -> None:
    enter_cycles(sheet, "", "n")
    steel.contact_allowable(sheet, "", _AS_FOR_GEARS)
    sheet.topic = Topic.CONTACT
    enter_elasticity(sheet, sheet.stock(""), None)
    width = "t" if cam.limits.is_groove else "b"
    sheet.recall_from(cam.worksheet, width)
    per_length = sheet["K_A"] * along / np.cos(contact.pressure) / sheet[width]
    stress = sheet["Z_E"] * np.sqrt(per_length / radius)
    sheet.rating.curves["contact_stress"] = stress
    worst = int(stress.argmax())
    sheet.found("phi_H", math.degrees(cam.motion.samples[0][worst]), _ANGLE, _AT_WORST)
    sheet.found("alpha_H", math.degrees(contact.pressure[worst]), _PRESSURE_ANGLE, _AT_WORST)
    sheet.found("F_i", float(along[worst]) - sheet["F_0"], _INERTIA, _AT_WORST)
    sheet.found("rho_H", float(radius[worst]), _RADIUS, _AT_WORST)
    sheet.step("F_n", "(F_0 + F_i) / cos(alpha_H)", _NORMAL)
    sheet.step("sigma_H", f"Z_E * sqrt(K_A * F_n / ({width} * rho_H))", terms.CONTACT_STRESS)
    sheet.check_contact("", "sigma_H")
    sheet.report("", "phi_H")


def stronger_cam(keys: CamKeys, drive: CamDrive, safety: float) -> Iterator[Stronger]:
    cam = drive.cam
    if cam.limits.is_groove:
        yield wider(cam.worksheet["t"], safety**2)._replace(key="groove_depth")
    else:
        yield wider(cam.worksheet["b"], safety**2)
    if roller := cam.limits.roller:
        yield Stronger("roller_radius", sizes_between(roller / safety**2, 4 * roller))
