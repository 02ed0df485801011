"""The ratio, speeds and efficiency of a planetary set."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from gearcad.drives.planetary.geometry.layouts import LAYOUTS, ratio_formula
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet, term

if TYPE_CHECKING:
    from gearcad.drives.planetary.design import Planetary

_HELD = term("held_ratio", "", "Ratio with the carrier held")
_HELD_EFFICIENCY = term("held_efficiency", "", "Efficiency with the carrier held")
_BACK = term("reverse_efficiency", "", "Efficiency when driven backwards")
_LOCKED = Phrase("the set locks itself when the {member} drives; drive it from the other member")


def roles(design: Planetary) -> tuple[str, str, str]:
    """The input, the output and the fixed member."""
    members = LAYOUTS[design.layout].members
    fixed = design.fixed or members[1]
    for name, member in (("fixed", fixed), ("input", design.input)):
        if member and member not in members:
            raise refusal(name, member, f"the members of this layout are {', '.join(members)}")
    free = [member for member in members if member != fixed]
    if design.input == fixed:
        raise refusal("input", fixed, f"that member is fixed; give {free[0]} or {free[1]}")
    driver = design.input or (
        "carrier" if design.layout == "differential" and "carrier" in free else free[0]
    )
    return driver, free[1 - free.index(driver)], fixed


def add_kinematics(design: Planetary, sheet: Worksheet) -> tuple[dict[str, Any], list[Notice]]:
    """The sheet holds the teeth as z_1 to z_4: central gear, planet, central gear, planet."""
    layout, (driver, driven, fixed) = LAYOUTS[design.layout], roles(design)
    held = sheet.step("i_0", f"{'-' * (layout.first_sign > 0)}z_2 * z_3 / (z_1 * z_4)", _HELD)
    if held == 1:
        raise refusal(
            "teeth", design.teeth, "both rings would turn together; make the two steps differ"
        )
    formula = ratio_formula(layout, driver, driven)
    ratio = sheet.step("i", formula, common.RATIO)
    sheet.recall(eta_e=design.mesh_efficiency[0], eta_i=design.mesh_efficiency[1])
    sheet.step("eta_0", "eta_e * eta_i" if layout.first_sign > 0 else "eta_i**2", _HELD_EFFICIENCY)
    # Kreines: losses act on i_0 in whichever way makes the torque ratio smaller.
    grows = abs(sheet.trial(formula, i_0=held * (1 + 1e-9))) > abs(ratio)
    forward, back = (
        formula.replace("i_0", f"(i_0 {sign} eta_0)") for sign in ("*/" if grows else "/*")
    )
    found = []
    try:
        efficiency = sheet.step("eta", f"max(({forward}) / i, 0)", common.EFFICIENCY)
        reverse = sheet.step("eta_r", f"max(i / ({back}), 0)", _BACK)
    except ZeroDivisionError:
        raise refusal(
            "mesh_efficiency", design.mesh_efficiency, "the set is just locking; change it a little"
        ) from None
    if not efficiency:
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
        "self_locking": not reverse,
    }
    return extras, found
