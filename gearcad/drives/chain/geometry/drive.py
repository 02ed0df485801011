"""From the keys of a sprocket, or of two and their chain, to the drive."""

from __future__ import annotations

import math

import numpy as np

from gearcad.advice import give_at_least
from gearcad.drives.chain.geometry import terms
from gearcad.drives.chain.geometry.chain import chain_of
from gearcad.drives.chain.geometry.parts import SprocketPart, Sprockets
from gearcad.drives.chain.geometry.sprocket import make_sprocket
from gearcad.drives.chain.keys import ChainDriveKeys, SprocketKeys, SprocketPartKeys
from gearcad.errors import give_only_one, refusal
from gearcad.geometry.arrays import rotation, stack, translation
from gearcad.geometry.loops import LEAN, facing_turn, loop_round
from gearcad.geometry.roots import root
from gearcad.language import Phrase, at_least
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Topic, Worksheet

_USUAL_DISTANCE = 40
"""In pitches; the handbooks give 30 to 50."""
_LEAST_WRAP = 120
"""Degrees of the smaller sprocket."""
_WRAP = Phrase(
    "the chain wraps only {angle}° of the smaller sprocket; center_distance ≥ {distance} gives 120°"
)
_ODD = Phrase("an odd number of links needs a cranked link, which is weaker; {links} does not")
_EVEN = Phrase("the nearest even number")
# Two straight strands along the tangents, and one link a tooth round the wraps.
_LINKS = "2 * {a} * cos({lean}) / t + (z_1 + z_2) / 2 + (z_2 - z_1) * {lean} / 180"
SPANNED_LINKS = _LINKS.format(a="a", lean=LEAN.format(a="a"))


def sprocket_drive(keys: SprocketKeys) -> Sprockets:
    own = SprocketPartKeys(keys, 0)
    part = make_sprocket(own, keys.title, *chain_of(keys, own))
    return Sprockets(parts=by_name(part), sprockets=[part], notices=part.notices, records=[own])


def chain_drive(keys: ChainDriveKeys) -> Sprockets:
    first, second = SprocketPartKeys.of_parts(keys)
    chain, rows = chain_of(keys, first)
    driver = make_sprocket(first, Phrase("Driving sprocket"), chain, rows)
    driven = make_sprocket(second, Phrase("Driven sprocket"), chain, rows)
    sheet = _worksheet(keys, driver.worksheet, driven.worksheet)
    _place(sheet, driver, driven)
    found = [*driver.notices, *driven.notices, *_notices(sheet)]
    return Sprockets(
        parts=by_name(driver, driven),
        sprockets=[driver, driven],
        worksheet=sheet,
        notices=found,
        records=[first, second],
    )


def _worksheet(keys: ChainDriveKeys, one: Worksheet, two: Worksheet) -> Worksheet:
    sheet = Worksheet(topic=Topic.MESH)
    sheet.recall(t=one["t"], z_1=one["z"], z_2=two["z"], d_1=one["d"], d_2=two["d"])
    sheet.step("u", "z_2 / z_1", common.RATIO)
    touching = (one["d_a"] + two["d_a"]) / 2
    links = _enter_links(keys, sheet, touching)
    distance = root(lambda a: sheet.trial(SPANNED_LINKS, a=a) - links, touching, links * one["t"])
    sheet.found("a", distance, common.CENTER_DISTANCE)
    sheet.step("l", "L * t", terms.CHAIN_LENGTH)
    sheet.step("gamma", LEAN.format(a="a"), terms.LEAN)
    sheet.step("theta_1", "180 - 2 * gamma", terms.DRIVER_WRAP)
    sheet.step("theta_2", "360 - theta_1", terms.DRIVEN_WRAP)
    sheet.given("n_1", keys.loaded_rpm if keys.load.is_given else keys.rpm, common.RPM)
    sheet.step("v", "z_1 * t * n_1 / 60000", terms.CHAIN_SPEED)
    sheet.step("delta", "1 - cos(180 / z_1)", terms.RIPPLE)
    return sheet


def _enter_links(keys: ChainDriveKeys, sheet: Worksheet, touching: float) -> float:
    """`touching` is the centre distance at which the sprockets' tips meet."""
    too_few = sheet.trial(SPANNED_LINKS, a=touching)
    fewest = 2 * math.ceil(too_few / 2 + 1e-9)
    cause = Phrase("the sprockets would touch")
    if keys.links:
        if keys.center_distance:
            raise refusal("links", keys.links, give_only_one("center_distance"))
        if keys.links <= too_few:
            raise refusal("links", keys.links, cause, give_at_least(fewest))
        return sheet.given("L", keys.links, terms.LINKS)
    wanted = keys.center_distance or max(_USUAL_DISTANCE * sheet["t"], 1.3 * touching)
    if wanted <= touching:
        remedy = give_at_least(at_least(touching))
        raise refusal("center_distance", wanted, cause, remedy)
    usual = f"{_USUAL_DISTANCE} * t"
    sheet.taken("a_0", usual, wanted, terms.WANTED_DISTANCE, keys.center_distance)
    sheet.step("gamma_0", LEAN.format(a="a_0"), terms.LEAN)
    needed = sheet.step("L_0", _LINKS.format(a="a_0", lean="gamma_0"), terms.LINKS_NEEDED)
    nearest_even = 2 * math.floor(needed / 2 + 0.5)
    return sheet.found("L", max(nearest_even, fewest), terms.LINKS, _EVEN)


def _notices(sheet: Worksheet) -> list[Notice]:
    found = []
    wrap = min(sheet["theta_1"], sheet["theta_2"])
    if wrap < _LEAST_WRAP:
        distance = math.ceil(sheet.trial("abs(d_2 - d_1) + t"))
        text = _WRAP.fill(angle=math.floor(wrap), distance=distance)
        found.append(Notice("low-wrap", None, "center_distance", text))
    if sheet["L"] % 2:
        found.append(Notice("odd-links", None, "links", _ODD.fill(links=sheet["L"] + 1)))
    return found


def _place(sheet: Worksheet, driver: SprocketPart, driven: SprocketPart) -> None:
    lean = math.radians(sheet["gamma"])
    turn = facing_turn(lean, sheet["a"] / sheet["t"], driver.teeth, driven.teeth)
    stand = translation(sheet["a"], 0, driver.middle - driven.middle)
    driver.placements = [np.eye(4)]
    driven.placements = [stand @ rotation("z", turn)]
    driven.speed = 1 / sheet["u"]
    loop = loop_round(sheet["d_1"] / 2, sheet["d_2"] / 2, sheet["a"])
    driver.chain_path = stack(*loop.T, driver.middle).tolist()
