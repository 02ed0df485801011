"""From the keys of a worm pair to its drive (GOST 19650)."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from gearcad.advice import give_between
from gearcad.bodies.hub import collar_notices
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.friction import friction_at
from gearcad.drives.worm.geometry.parts import WormDrive, WormPart
from gearcad.drives.worm.geometry.thread import CLEARANCE
from gearcad.drives.worm.geometry.wheel import make_wheel
from gearcad.drives.worm.geometry.worm import fit_roundings, make_thread, make_worm
from gearcad.drives.worm.keys import DIAMETER_FACTORS, WheelPartKeys, WormPairKeys, WormPartKeys
from gearcad.errors import give_only_one, refusal
from gearcad.geometry.arrays import rotation, translation
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.drive import by_name, in_mesh
from gearcad.model.notices import Notice
from gearcad.model.part import TurnedPart
from gearcad.model.part_keys import given_or
from gearcad.model.stock import stocks_of
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Topic, Worksheet

_USUAL_DIAMETER_FACTOR = 10.0
_LEAST_CLEARANCE = 0.05 - 1e-9
"""In modules."""
_SHORT = Phrase(
    "the worm's dedendum leaves no clearance for full teeth, so the wheel's addendum is {addendum} "
    "modules; a dedendum 0.2 more than the addendum keeps them"
)
_BY_SPEED = Phrase("Chernavsky's handbook, by the sliding speed")
_MOVED_RATIO = "epsilon - e / (pi * m * cos(alpha_x) * sin(alpha_x))"
"""The contact ratio with the shafts e further apart."""


def worm_drive(keys: WormPairKeys) -> WormDrive:
    first = WormPartKeys(keys, 0)
    second = WheelPartKeys(keys, 1)
    pair = _pair_sheet(keys, tooth_count(second))
    thread = make_thread(keys, first, pair)
    roundings, shrunk = fit_roundings(keys, pair, thread)
    hand = 1 if keys.hand == "right" else -1
    wheel, center, found = make_wheel(keys, second, pair, thread, roundings.hob, hand)
    pair.recall(d_aM2=wheel.worksheet["d_aM"], b_2=wheel.worksheet["b"])
    worm = make_worm(keys, first, pair, thread, roundings, hand)
    pair.topic = Topic.MESH
    pair.step("delta", "2 * asin(b_2 / (d_1 + 1.5 * m))", terms.WRAP)
    _add_efficiency(keys, pair)
    found += collar_notices(worm.name, worm.body, worm.worksheet["d_f"] / 2)
    on_wheel_axis = [wheel, center] if center else [wheel]
    _place(pair, worm, on_wheel_axis)
    worm.mesh_with(wheel)
    return WormDrive(
        parts=by_name(worm, *on_wheel_axis),
        worm=worm,
        wheel=wheel,
        center=center,
        worksheet=pair,
        notices=_depth_notices(pair) + shrunk + found,
        records=[first, second],
        extras={"self_locking": pair["gamma_w"] <= pair["phi"]},
        backlash=keys.backlash,
        contact_ratios=in_mesh(worm, wheel, lambda apart: pair.trial(_MOVED_RATIO, e=apart)),
    )


def _pair_sheet(keys: WormPairKeys, teeth: int) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(m=keys.size.module, z_1=keys.starts, z_2=teeth)
    factor = sheet.given("q", _diameter_factor(keys), terms.FACTOR)
    sheet.recall(d_1=factor * keys.size.module)
    sheet.step("u", "z_2 / z_1", common.RATIO)
    if keys.center_distance:
        _enter_distance(sheet, keys.center_distance, keys.shift)
    else:
        sheet.given("x", keys.shift or 0.0, terms.WORM_SHIFT)
        sheet.step("a_w", "m * (q + z_2 + 2 * x) / 2", common.CENTER_DISTANCE)
    sheet.step("gamma", "atan(z_1 / q)", terms.LEAD_ANGLE)
    _enter_depths(keys, sheet)
    return sheet


def _enter_depths(keys: WormPairKeys, sheet: Worksheet) -> None:
    """The wheel has the worm's addendum, unless that would leave it no clearance."""
    addendum = sheet.given("k_a", given_or(keys.addendum, 1.0), common.ADDENDUM_FACTOR)
    if keys.dedendum and keys.dedendum >= addendum + _LEAST_CLEARANCE:
        sheet.given("k_f", keys.dedendum, common.DEDENDUM_FACTOR)
        sheet.step("c", "k_f - k_a", terms.CLEARANCE)
        sheet.recall(k_a2=addendum)
        return
    clearance = f"{CLEARANCE} * cos(gamma)" if keys.flank == "ZI" else f"{CLEARANCE}"
    sheet.step("c", clearance, terms.CLEARANCE)
    if keys.dedendum:
        sheet.given("k_f", keys.dedendum, common.DEDENDUM_FACTOR)
        sheet.step("k_a2", "k_f - c", terms.WHEEL_ADDENDUM)
    else:
        sheet.step("k_f", "k_a + c", common.DEDENDUM_FACTOR)
        sheet.recall(k_a2=addendum)


def _depth_notices(pair: Worksheet) -> list[Notice]:
    if pair["k_a2"] == pair["k_a"]:
        return []
    return [Notice("short-addendum", "wheel", "dedendum", _SHORT.fill(addendum=pair["k_a2"]))]


def _diameter_factor(keys: WormPairKeys) -> float:
    diameter = keys.worm_diameter
    if not diameter:
        return keys.diameter_factor or _USUAL_DIAMETER_FACTOR
    if keys.diameter_factor:
        raise refusal("worm_diameter", diameter, give_only_one("diameter_factor"))
    least, most = DIAMETER_FACTORS
    if not least <= diameter / keys.size.module <= most:
        raise refusal(
            "worm_diameter",
            diameter,
            give_between(least * keys.size.module, most * keys.size.module),
        )
    return diameter / keys.size.module


def _enter_distance(sheet: Worksheet, distance: float, given_shift: float | None) -> None:
    sheet.given("a_w", distance, common.CENTER_DISTANCE)
    shift = sheet.step("x", "a_w / m - (q + z_2) / 2", terms.WORM_SHIFT)
    if abs(shift) > 1 + 1e-9:
        least, most = (sheet.trial("m * ((q + z_2) / 2 + x)", x=x) for x in (-1, 1))
        cause = Phrase("it needs a shift of {shift:.2f}", shift=shift)
        raise refusal("center_distance", distance, cause, give_between(least, most))
    if given_shift is not None and abs(given_shift - shift) > 1e-3:
        reason = Phrase("center_distance needs {shift:.4g}; give one of the two", shift=shift)
        raise refusal("shift", given_shift, reason)


def _add_efficiency(keys: WormPairKeys, pair: Worksheet) -> None:
    pair.step("gamma_w", "atan(z_1 / (q + 2 * x))", terms.WORKING_LEAD)
    pair.given("n_1", keys.loaded_rpm if keys.load.is_given else keys.rpm, common.RPM)
    pair.step("v_s", "pi * m * (q + 2 * x) * n_1 / (60000 * cos(gamma_w))", terms.SLIDING)
    is_open = keys.load.is_given and "friction" not in keys.model_fields_set
    if is_open and (friction := friction_at(pair["v_s"], stocks_of(keys)["wheel"].group)):
        pair.found("f", friction, terms.FRICTION, _BY_SPEED)
    else:
        pair.given("f", keys.friction, terms.FRICTION)
    pair.step("phi", "atan(f)", terms.FRICTION_ANGLE)
    pair.step("eta", "tan(gamma_w) / tan(gamma_w + phi)", common.EFFICIENCY)
    pair.step("eta_r", "max(tan(gamma_w - phi) / tan(gamma_w), 0)", terms.BACK_EFFICIENCY)


def _place(pair: Worksheet, worm: WormPart, on_wheel_axis: Sequence[TurnedPart]) -> None:
    """The wheel has a gap round the thread on the worm's +X."""
    stand = translation(pair["a_w"], 0, worm.middle) @ rotation("x", -worm.hand * math.pi / 2)
    stand = stand @ rotation("z", math.pi + math.pi / pair["z_2"])
    worm.placements = [np.eye(4)]
    for part in on_wheel_axis:
        part.placements = [stand @ translation(z=-part.middle)]
        part.speed = -1 / pair["u"]
