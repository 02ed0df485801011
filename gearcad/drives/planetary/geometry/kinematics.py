"""The ratio, speeds and efficiency of a planetary set."""

from __future__ import annotations

from typing import Any, NamedTuple

from gearcad.drives.planetary.geometry import terms
from gearcad.drives.planetary.geometry.layouts import LAYOUTS, ratio_formula
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.errors import refusal
from gearcad.language import Phrase, alternatives
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet

_LOCKED = Phrase("the set locks itself when the {member} drives; drive it from the other member")


class Roles(NamedTuple):
    driver: str
    driven: str
    fixed: str


def roles(keys: PlanetaryKeys) -> Roles:
    layout = LAYOUTS[keys.layout]
    fixed = keys.fixed or layout.members[1]
    for key, member in (("fixed", fixed), ("input", keys.input)):
        if member and member not in layout.members:
            members = ", ".join(layout.members)
            raise refusal(
                key, member, Phrase("the members of this layout are {members}", members=members)
            )
    free = [member for member in layout.members if member != fixed]
    if keys.input == fixed:
        remedy = Phrase("give {wanted}", wanted=alternatives(free))
        raise refusal("input", fixed, Phrase("that member is fixed"), remedy)
    # Between two rings the carrier is the fast member.
    faster = "carrier" if layout.first_sign < 0 and fixed != "carrier" else free[0]
    driver = keys.input or faster
    return Roles(driver, free[1 - free.index(driver)], fixed)


def add_kinematics(keys: PlanetaryKeys, sheet: Worksheet) -> tuple[dict[str, Any], list[Notice]]:
    """The sheet holds the teeth as z_1 to z_4: central gear, planet, central gear, planet."""
    layout = LAYOUTS[keys.layout]
    driver, driven, fixed = roles(keys)
    minus = "-" if layout.first_sign > 0 else ""
    if sheet.step("i_0", f"{minus}z_2 * z_3 / (z_1 * z_4)", terms.HELD_RATIO) == 1:
        reason = Phrase("both rings would turn together; make the two steps differ")
        raise refusal("teeth", keys.teeth, reason)
    formula = ratio_formula(layout, driver, driven)
    ratio = sheet.step("i", formula, common.RATIO)
    _add_efficiency(keys, sheet, formula)
    found = []
    if not sheet["eta"]:
        found.append(Notice("self-locking", None, "input", _LOCKED.fill(member=driver)))
    speeds = {driver: 1.0, driven: 1 / ratio, fixed: 0.0}
    relative = speeds[layout.parts[0]] - speeds["carrier"]
    speeds["planet"] = (
        speeds["carrier"] - layout.first_sign * relative * sheet["z_1"] / sheet["z_2"]
    )
    extras = {
        "input": driver,
        "output": driven,
        "fixed": fixed,
        "speeds": speeds,
        "self_locking": not (sheet["eta"] and sheet["eta_r"]),
    }
    return extras, found


def _add_efficiency(keys: PlanetaryKeys, sheet: Worksheet, ratio: str) -> None:
    """By Kreines: losses act on i_0 in whichever way makes the torque ratio smaller."""
    has_sun = LAYOUTS[keys.layout].first_sign > 0
    sheet.recall(eta_e=keys.mesh_efficiency[0], eta_i=keys.mesh_efficiency[1])
    sheet.step("eta_0", "eta_e * eta_i" if has_sun else "eta_i**2", terms.HELD_EFFICIENCY)
    smaller = ratio.replace("i_0", "(i_0 * eta_0)")
    larger = ratio.replace("i_0", "(i_0 / eta_0)")
    grows = abs(sheet.trial(ratio, i_0=sheet["i_0"] * (1 + 1e-9))) > abs(sheet["i"])
    forward, back = (smaller, larger) if grows else (larger, smaller)
    try:
        sheet.step("eta", f"max(({forward}) / i, 0)", common.EFFICIENCY)
        sheet.step("eta_r", f"max(i / ({back}), 0)", terms.BACK_EFFICIENCY)
    except ZeroDivisionError:
        reason = Phrase("the set is just locking; change it a little")
        raise refusal("mesh_efficiency", keys.mesh_efficiency, reason) from None
