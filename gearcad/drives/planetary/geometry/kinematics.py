"""The ratio, speeds and efficiency of a planetary set."""

from __future__ import annotations

from typing import Any, NamedTuple

from gearcad.drives.planetary.geometry import terms
from gearcad.drives.planetary.geometry.layouts import (
    LAYOUTS,
    RELATIVE_SPEEDS,
    Layout,
    ratio_formula,
    three_gear_ratio,
)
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
    """With nothing fixed, the second member whose speed is given stands for the fixed one."""
    layout = LAYOUTS[keys.layout]
    if keys.is_free:
        return _free_roles(keys, layout)
    fixed = keys.fixed or layout.usual_fixed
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
    # Between two rings, or two suns, the carrier is the fast member.
    is_alike = layout.first_sign == layout.last_sign
    faster = "carrier" if is_alike and fixed != "carrier" else free[0]
    driver = keys.input or faster
    return Roles(driver, free[1 - free.index(driver)], fixed)


def _free_roles(keys: PlanetaryKeys, layout: Layout) -> Roles:
    speeds = keys.given_speeds
    names = ", ".join(f"{member}_rpm" for member in layout.members)
    remedy = Phrase("give the speeds of two members, out of {keys}", keys=names)
    if not speeds:
        raise refusal("fixed", "none", remedy)
    *_, last = sorted(speeds, key=lambda member: member not in layout.members)
    if len(speeds) != 2 or last not in layout.members:
        raise refusal(f"{last}_rpm", speeds[last], remedy)
    if keys.fixed not in (None, "none"):
        cause = Phrase("two speeds leave no member fixed")
        raise refusal("fixed", keys.fixed, cause, Phrase("give {wanted}", wanted='"none"'))
    driver, other = speeds
    if keys.input not in (None, driver):
        remedy = Phrase("give {wanted}", wanted=alternatives(list(speeds)))
        raise refusal("input", keys.input, Phrase("its speed is not given"), remedy)
    if not speeds[driver]:
        cause = Phrase("the member that drives has to turn")
        raise refusal(f"{driver}_rpm", 0, cause, Phrase("give it a speed"))
    (driven,) = set(layout.members) - set(speeds)
    return Roles(driver, driven, other)


def free_motion(keys: PlanetaryKeys, sheet: Worksheet) -> dict[str, Any]:
    """Two motions add up: the whole set turns with the second member, which is then held."""
    driver, driven, other = roles(keys)
    first = sheet.given("n_a", keys.given_speeds[driver], terms.speed_of(driver))
    second = sheet.given("n_b", keys.given_speeds[other], terms.speed_of(other))
    third = sheet.step("n_c", "n_b + (n_a - n_b) / i", terms.speed_of(driven), terms.WILLIS)
    held = _speeds(keys, sheet)
    rpms = {member: second + (first - second) * speed for member, speed in held.items()}
    return {
        "input": driver,
        "output": driven,
        "fixed": "none",
        **({"ratio": first / third} if abs(third) > 1e-9 else {}),
        "speeds": {member: rpm / first for member, rpm in rpms.items()},
        "rpms": rpms,
    }


def _speeds(keys: PlanetaryKeys, sheet: Worksheet) -> dict[str, float]:
    """For one turn of the input."""
    layout = LAYOUTS[keys.layout]
    driver, driven, fixed = roles(keys)
    speeds = {driver: 1.0, driven: 1 / sheet["i"], fixed: 0.0}
    if layout.has_middle:
        speeds["carrier"] = (speeds["ring"] - sheet["w_3"] * speeds["sun"]) / (1 - sheet["w_3"])
    relative = speeds[layout.parts[0]] - speeds["carrier"]
    speeds["planet"] = (
        speeds["carrier"] - layout.first_sign * relative * sheet["z_1"] / sheet["z_2"]
    )
    return speeds


def add_kinematics(keys: PlanetaryKeys, sheet: Worksheet) -> tuple[dict[str, Any], list[Notice]]:
    """The sheet holds the teeth in the order of the parts, from z_1; z_4 is the planet's step."""
    layout = LAYOUTS[keys.layout]
    driver, driven, fixed = used = roles(keys)
    _enter_held_speeds(keys, sheet)
    formula = ratio_formula(layout, driver, driven)
    if keys.is_free:
        sheet.step("i", formula, terms.ratio_holding(fixed))
        return {"speeds": _speeds(keys, sheet)}, []
    sheet.step("i", formula, common.RATIO)
    sheet.given("eta_e", keys.mesh_efficiency[0], terms.EXTERNAL_EFFICIENCY)
    sheet.given("eta_i", keys.mesh_efficiency[1], terms.INTERNAL_EFFICIENCY)
    if layout.has_middle:
        _add_efficiency(keys, sheet, *_three_gear_torques(sheet, used))
    else:
        _add_efficiency(keys, sheet, *_two_gear_torques(layout, sheet, formula))
    found = []
    if not sheet["eta"]:
        found.append(Notice("self-locking", None, "input", _LOCKED.fill(member=driver)))
    extras = {
        "input": driver,
        "output": driven,
        "fixed": fixed,
        "speeds": _speeds(keys, sheet),
        "self_locking": not (sheet["eta"] and sheet["eta_r"]),
    }
    return extras, found


def _enter_held_speeds(keys: PlanetaryKeys, sheet: Worksheet) -> None:
    layout = LAYOUTS[keys.layout]
    if layout.has_middle:
        sheet.step("w_3", "-z_1 / z_3", terms.RING_SPEED)
        sheet.step("w_5", "-z_1 * z_4 / (z_2 * z_5)", terms.RING2_SPEED)
        is_rigid = not sheet.trial("z_3 * z_4 - z_2 * z_5")
    else:
        minus = "" if layout.first_sign == layout.last_sign else "-"
        teeth = "z_2 * z_3 / (z_1 * z_4)" if layout.is_stepped else "z_3 / z_1"
        is_rigid = sheet.step("i_0", minus + teeth, terms.HELD_RATIO) == 1
    if is_rigid:
        reason = Phrase("both rings would turn together; make the two steps differ")
        if layout.last_sign > 0:
            reason = Phrase("both suns would turn together; make the two steps differ")
        raise refusal("teeth", keys.teeth, reason)


def _two_gear_torques(layout: Layout, sheet: Worksheet, ratio: str) -> tuple[str, str]:
    """By Kreines: losses act on i_0 in whichever way makes the torque ratio smaller."""
    held = {2: "eta_e**2", 0: "eta_e * eta_i", -2: "eta_i**2"}
    sheet.step("eta_0", held[layout.first_sign + layout.last_sign], terms.HELD_EFFICIENCY)
    smaller = ratio.replace("i_0", "(i_0 * eta_0)")
    larger = ratio.replace("i_0", "(i_0 / eta_0)")
    grows = abs(sheet.trial(ratio, i_0=sheet["i_0"] * (1 + 1e-9))) > abs(sheet["i"])
    return (smaller, larger) if grows else (larger, smaller)


def _three_gear_torques(sheet: Worksheet, used: Roles) -> tuple[str, str]:
    """Seen from the carrier, a gear that feeds the planets loses power, and one that is fed too.

    The torques on the three gears sum to 0, and so do the powers that reach the planets.
    """
    speeds = {member: sheet.trial(symbol) for member, symbol in RELATIVE_SPEEDS.items()}
    driving = speeds[used.driver] - speeds[used.fixed]
    torques = dict(zip(used, (1.0, -sheet["i"], sheet["i"] - 1), strict=True))

    def formula(way: int) -> str:
        lossy = {}
        for member, symbol in RELATIVE_SPEEDS.items():
            feeds = way * driving * torques[member] * speeds[member] > 0
            efficiency = "eta_e" if member == "sun" else "eta_i"
            lossy[member] = f"{symbol} {'*' if feeds else '/'} {efficiency}".removeprefix("1 * ")
        return three_gear_ratio(lossy, used.driver, used.driven)

    return formula(1), formula(-1)


def _add_efficiency(keys: PlanetaryKeys, sheet: Worksheet, forward: str, back: str) -> None:
    """The two formulas give the ratio of the torques, with the power flowing each way."""
    try:
        sheet.step("eta", f"max(({forward}) / i, 0)", common.EFFICIENCY)
        sheet.step("eta_r", f"max(i / ({back}), 0)", terms.BACK_EFFICIENCY)
    except ZeroDivisionError:
        reason = Phrase("the set is just locking; change it a little")
        raise refusal("mesh_efficiency", keys.mesh_efficiency, reason) from None
