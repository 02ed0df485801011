"""True cycloidal teeth. The circle that draws one part's flanks draws the other's faces."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.advice import give_at_least, give_at_most, give_between
from gearcad.drives.cycloid.geometry import terms
from gearcad.drives.cycloid.geometry.roulettes import Roulette
from gearcad.drives.cycloid.geometry.sides import enter_circles, profile_of
from gearcad.drives.cycloid.keys import CycloidPartKeys
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.errors import refusal
from gearcad.geometry.arrays import Array, as_point, azimuth, norm, unit
from gearcad.geometry.plane_splines import Piece
from gearcad.geometry.roots import boundary, root
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.teeth import accuracy_for
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet

_CLEARANCE, _LEAST_CLEARANCE = 0.25, 0.02
_LEAST_TIP, _LEAST_CORE = 0.02, 0.5
"""In modules."""
_LEAST_LAND = 0.1
"""Of the half-pitch: what a root keeps of its gap, and of its tooth."""


def cycloidal_teeth(
    records: Sequence[CycloidPartKeys], sheets: Sequence[Worksheet]
) -> list[Profile]:
    for keys, sheet in zip(records, sheets, strict=True):
        _enter_heights(keys, sheet)
        _enter_flanks(keys, sheet)
    profiles = []
    for index, (sheet, other) in enumerate(zip(sheets, reversed(sheets), strict=True)):
        sheet.found("d_r", other["d_c"], terms.FACE_ROLLING)
        side = [*_flank(sheet), _face(records[index], sheet)]
        profiles.append(profile_of(side, sheet, is_pinion=not index))
    return profiles


def enter_contact_ratio(mesh: Worksheet, sheets: Sequence[Worksheet]) -> None:
    for number, own in enumerate(sheets, 1):
        mesh.recall(**{f"psi_{number}": own["psi"], f"d_r{number}": own["d_r"]})
    mesh.step("epsilon", "(psi_1 * d_r1 + psi_2 * d_r2) / (360 * m)", common.CONTACT_RATIO)


def _enter_heights(keys: CycloidPartKeys, sheet: Worksheet) -> None:
    addendum = sheet.given("k_a", keys.addendum or 1.0, common.ADDENDUM_FACTOR)
    dedendum = sheet.given("k_f", keys.dedendum or addendum + _CLEARANCE, common.DEDENDUM_FACTOR)
    if dedendum < (least := addendum + _LEAST_CLEARANCE):
        cause = Phrase("the mate's tips would strike the roots")
        raise refusal("dedendum", dedendum, cause, give_at_least(at_least(least)))
    if dedendum > (most := sheet["z"] / 2 - _LEAST_CORE):
        key, value = ("dedendum", dedendum) if keys.dedendum else ("addendum", addendum)
        remedy = give_at_most(at_most(most - dedendum + value))
        raise refusal(key, value, Phrase("the roots would reach the axis"), remedy)
    sheet.step("h_a", "k_a * m", common.ADDENDUM)
    sheet.step("h_f", "k_f * m", common.DEDENDUM)
    enter_circles(sheet)
    sheet.step("s", "(pi * m - j) / 2", common.THICKNESS)


def _roulette(sheet: Worksheet, diameter: float, is_face: bool) -> Roulette:
    return Roulette(sheet["d"] / 2, diameter / 2, sheet["s"] / sheet["d"], is_face)


def _enter_flanks(keys: CycloidPartKeys, sheet: Worksheet) -> None:
    def reaches_roots(diameter: float) -> bool:
        """A small circle closes the gap above them, and a large one cuts through the tooth."""
        if abs(sheet["d"] - 2 * diameter) > 0.98 * sheet["d_f"]:
            return False
        flank = _roulette(sheet, diameter, is_face=False)
        share = -flank.angle_at(flank.roll_to(sheet["d_f"] / 2)) * sheet["z"] / math.pi
        return _LEAST_LAND < share < 1 - _LEAST_LAND

    radial = sheet["d"] / 2
    if not (given := keys.rolling_diameter):
        sheet.step("d_c", "d / 2", terms.ROLLING)
        return
    if not reaches_roots(given):
        least, most = (boundary(reaches_roots, radial, bad) for bad in (0.0, sheet["d"]))
        cause = Phrase("its flanks would meet above the roots")
        raise keys.refusal(
            "rolling_diameter", given, cause, give_between(at_least(least), at_most(most))
        )
    sheet.given("d_c", given, terms.ROLLING)


def _flank(sheet: Worksheet) -> list[Piece]:
    """From the root circle up. Its fillet stays within the clearance, which no tip comes into."""
    flank = _roulette(sheet, sheet["d_c"], is_face=False)
    roots = sheet["d_f"] / 2

    def seated(radius: float) -> tuple[float, Array]:
        """The roll at which a fillet touches the flank, and its centre."""

        def center(roll: float) -> Array:
            point = flank.at(roll)
            return point + radius * unit(flank.pitch_point(roll) - point)

        roll = root(lambda roll: norm(center(roll)) - roots - radius, 1e-3, flank.roll_to(roots))
        return roll, center(roll)

    def leaves_land(radius: float) -> bool:
        return bool(-azimuth(seated(radius)[1]) < (1 - _LEAST_LAND / 2) * math.pi / sheet["z"])

    radius = min(sheet["h_f"] - sheet["h_a"], _CLEARANCE * sheet["m"])
    if not leaves_land(radius):
        radius = boundary(leaves_land, 0.0, radius, 12)
    roll, center = seated(sheet.found("rho_f", radius, terms.ROOT_FILLET))
    joint = as_point(flank.at(roll))
    fillet = Arc.joining(as_point(center), as_point(roots * unit(center)), joint)
    if abs(sheet["d_c"] / sheet["d"] - 0.5) < 1e-12:
        return [fillet, Line(joint, as_point(flank.at(0.0)))]
    return [fillet, flank.spline(roll, accuracy_for(sheet["m"]))]


def _face(keys: CycloidPartKeys, sheet: Worksheet) -> Piece:
    face = _roulette(sheet, sheet["d_r"], is_face=True)

    def tip_thickness(height: float) -> float:
        radius = sheet["d"] / 2 + height
        return -2 * radius * face.angle_at(face.roll_to(radius))

    def is_blunt(height: float) -> bool:
        return height < sheet["d_r"] and tip_thickness(height) > _LEAST_TIP * sheet["m"]

    if not is_blunt(sheet["h_a"]):
        most = boundary(is_blunt, 0.0, sheet["h_a"]) / sheet["m"]
        cause = Phrase("the teeth are pointed below it")
        raise keys.refusal("addendum", sheet["k_a"], cause, give_at_most(at_most(most)))
    formula = "acos(((d + d_r)**2 + d_r**2 - d_a**2) / (2 * d_r * (d + d_r)))"
    roll = math.radians(sheet.step("psi", formula, terms.ARC_OF_ACTION))
    sheet.step(
        "s_a",
        "d_a * (s / d - pi * (psi * d_r / d - asin(d_r * sin(psi) / d_a)) / 180)",
        common.TIP_THICKNESS,
    )
    return face.spline(roll, accuracy_for(sheet["m"]))
