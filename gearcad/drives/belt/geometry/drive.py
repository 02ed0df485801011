"""From the keys of a pulley, or of two and their belt, to the drive."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from gearcad.advice import Advice, give_at_least
from gearcad.drives.belt.geometry import terms
from gearcad.drives.belt.geometry.choosing import settle_sizes, size_key
from gearcad.drives.belt.geometry.parts import PulleyPart, Pulleys
from gearcad.drives.belt.geometry.toothed import make_toothed
from gearcad.drives.belt.geometry.vee import make_vee
from gearcad.drives.belt.keys import BeltDriveKeys, PulleyKeys, PulleyPartKeys
from gearcad.errors import give_only_one, refusal
from gearcad.geometry.arrays import rotation, stack, translation
from gearcad.geometry.loops import LEAN, facing_turn, loop_round
from gearcad.geometry.roots import root
from gearcad.language import Phrase, at_least
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice, ratio_notices
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.standards.belts import VEE_LENGTHS, Belt, TimingBelt, find_belt

_LEAST_WRAP, _LEAST_IN_MESH = 120, 6
_NEAR_WHOLE = 0.1
"""In pitches: makers round a belt's length."""
_FOR_RATIO = Phrase("chosen for the ratio")
_WHOLE = Phrase("the nearest whole number")
_STANDARD = Phrase("the nearest length of GOST 1284.1")
_WRAP = Phrase(
    "the belt wraps only {angle}° of the smaller pulley; center_distance ≥ {distance} gives 120°"
)
_IN_MESH = Phrase(
    "only {teeth} teeth are in mesh, and a belt needs 6 for its full load; give the smaller pulley "
    "more teeth, or a longer belt"
)
_LENGTH = "2 * {a} * cos({lean}) + pi * (d_1 + d_2) / 2 + pi * (d_2 - d_1) * {lean} / 180"
SPANNED_LENGTH = _LENGTH.format(a="a", lean=LEAN.format(a="a"))


def pulley_drive(keys: PulleyKeys) -> Pulleys:
    own = PulleyPartKeys(keys, 0)
    part = _pulley(own, keys.title, find_belt(keys.belt), usual_flanges=2)
    return Pulleys(parts=by_name(part), pulleys=[part], notices=part.notices, records=[own])


def belt_drive(keys: BeltDriveKeys) -> Pulleys:
    belt = find_belt(keys.belt)
    first, second = own = PulleyPartKeys.of_parts(keys)
    chosen = settle_sizes(keys, own, belt)
    sizes = [getattr(each, size_key(belt)) or 0 for each in own]
    driver = _pulley(first, Phrase("Driving pulley"), belt, 2 * (sizes[0] <= sizes[1]))
    driven = _pulley(second, Phrase("Driven pulley"), belt, 2 * (sizes[1] <= sizes[0]))
    pulleys = [driver, driven]
    for index in chosen:
        pulleys[index].worksheet.chosen("z" if driver.teeth else "d", _FOR_RATIO)
    sheet = _worksheet(keys, belt, pulleys)
    _place(sheet, driver, driven)
    found = [*driver.notices, *driven.notices, *_notices(sheet)]
    found += ratio_notices(sheet["u"], keys.ratio)
    return Pulleys(
        parts=by_name(driver, driven), pulleys=pulleys, worksheet=sheet, notices=found, records=own
    )


def _pulley(keys: PulleyPartKeys, title: Phrase, belt: Belt, usual_flanges: int) -> PulleyPart:
    if isinstance(belt, TimingBelt):
        return make_toothed(keys, title, belt, usual_flanges)
    return make_vee(keys, title, belt)


def _worksheet(keys: BeltDriveKeys, belt: Belt, pulleys: Sequence[PulleyPart]) -> Worksheet:
    one, two = (part.worksheet for part in pulleys)
    sheet = Worksheet(topic=Topic.MESH)
    sheet.recall(d_1=one["d"], d_2=two["d"])
    if keys.ratio:
        sheet.given("u_0", keys.ratio, terms.WANTED_RATIO)
    if isinstance(belt, TimingBelt):
        sheet.recall(p=belt.pitch, z_1=one["z"], z_2=two["z"])
    sheet.step("u", "z_2 / z_1" if "p" in sheet else "d_2 / d_1", common.RATIO)
    touching = max(sum(part.outer_radius for part in pulleys), sheet.trial("(d_1 + d_2) / 2"))
    length = _enter_length(keys, sheet, touching)
    distance = root(lambda a: sheet.trial(SPANNED_LENGTH, a=a) - length, touching, length)
    sheet.found("a", distance, common.CENTER_DISTANCE)
    sheet.step("gamma", LEAN.format(a="a"), terms.LEAN)
    sheet.step("theta_1", "180 - 2 * gamma", terms.DRIVER_WRAP)
    sheet.step("theta_2", "360 - theta_1", terms.DRIVEN_WRAP)
    if "p" in sheet:
        formula = "z_1 * theta_1 / 360" if sheet["u"] >= 1 else "z_2 * theta_2 / 360"
        sheet.taken("z_m", formula, math.floor(sheet.trial(formula) + 1e-9), terms.IN_MESH)
    sheet.given("n_1", keys.loaded_rpm if keys.load.is_given else keys.rpm, common.RPM)
    sheet.step("v", "pi * d_1 * n_1 / 60000", terms.BELT_SPEED)
    return sheet


def _enter_length(keys: BeltDriveKeys, sheet: Worksheet, touching: float) -> float:
    """`touching` is the centre distance at which the pulleys meet."""
    too_short = sheet.trial(SPANNED_LENGTH, a=touching)
    if keys.belt_length:
        return _enter_given_length(keys, keys.belt_length, sheet, too_short)
    wanted = keys.center_distance or max(sheet.trial("d_1 + d_2"), 1.3 * touching)
    if wanted <= touching:
        cause = Phrase("the pulleys would touch")
        raise refusal("center_distance", wanted, cause, give_at_least(at_least(touching + 1e-6)))
    sheet.taken("a_0", "d_1 + d_2", wanted, terms.WANTED_DISTANCE, keys.center_distance)
    sheet.step("gamma_0", LEAN.format(a="a_0"), terms.LEAN)
    needed = sheet.step("L_0", _LENGTH.format(a="a_0", lean="gamma_0"), terms.NEEDED_LENGTH)
    if "p" in sheet:
        teeth = max(round(needed / sheet["p"]), math.floor(too_short / sheet["p"]) + 1)
        sheet.taken("z_b", "L_0 / p", teeth, terms.BELT_TEETH, source=_WHOLE)
        return sheet.step("L", "z_b * p", terms.LENGTH)
    if needed > VEE_LENGTHS[-1]:
        return sheet.taken("L", "L_0", math.ceil(needed), terms.LENGTH)
    lengths = (size for size in VEE_LENGTHS if size > too_short)
    return sheet.found("L", min(lengths, key=lambda s: abs(s - needed)), terms.LENGTH, _STANDARD)


def _enter_given_length(
    keys: BeltDriveKeys, length: float, sheet: Worksheet, too_short: float
) -> float:
    if keys.center_distance:
        raise refusal("belt_length", length, give_only_one("center_distance"))
    step = sheet.get("p") or 1.0
    whole = round(length / step) * step
    if (whole if "p" in sheet else length) <= too_short:
        least = round(step * (math.floor(too_short / step) + 1), 3)
        raise refusal(
            "belt_length", length, Phrase("the pulleys would touch"), give_at_least(least)
        )
    if "p" not in sheet:
        return sheet.given("L", length, terms.LENGTH)
    if abs(length - whole) > _NEAR_WHOLE * step:
        cause = Phrase("a belt has a whole number of teeth, {pitch:g} mm apart", pitch=step)
        remedy = Advice(Phrase("give {value:g}"), value=round(whole, 3))
        raise refusal("belt_length", length, cause, remedy)
    sheet.given("L", whole, terms.LENGTH)
    sheet.taken("z_b", "L / p", round(whole / step), terms.BELT_TEETH)
    return whole


def _notices(sheet: Worksheet) -> list[Notice]:
    wrap = min(sheet["theta_1"], sheet["theta_2"])
    if "z_m" in sheet and sheet["z_m"] < _LEAST_IN_MESH:
        return [Notice("low-wrap", None, "teeth", _IN_MESH.fill(teeth=sheet["z_m"]))]
    if "z_m" not in sheet and wrap < _LEAST_WRAP:
        # The nearest standard belt may be 6% shorter than the one that is asked for.
        enough = 1.07 * sheet.trial(SPANNED_LENGTH, a=sheet.trial("abs(d_2 - d_1)"))
        distance = root(lambda a: sheet.trial(SPANNED_LENGTH, a=a) - enough, sheet["a"], enough)
        text = _WRAP.fill(angle=math.floor(wrap), distance=math.ceil(distance))
        return [Notice("low-wrap", None, "center_distance", text)]
    return []


def _place(sheet: Worksheet, driver: PulleyPart, driven: PulleyPart) -> None:
    """The belt's tracks are in line, and whole pitches span the strand on +Y."""
    height = driver.tracks[0]
    lean = math.radians(sheet["gamma"])
    turn = 0.0
    if "p" in sheet:
        turn = facing_turn(lean, sheet["a"] / sheet["p"], driver.teeth, driven.teeth)
    driver.placements = [np.eye(4)]
    driven.placements = [
        translation(sheet["a"], 0, height - driven.tracks[0]) @ rotation("z", turn)
    ]
    driven.speed = 1 / sheet["u"]
    loop = loop_round(sheet["d_1"] / 2, sheet["d_2"] / 2, sheet["a"])
    driver.belt_path = [stack(*loop.T, track).tolist() for track in driver.tracks]
