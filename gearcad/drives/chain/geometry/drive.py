"""Two sprockets and their chain: links, true centre distance, wrap and speed."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from gearcad.drives.chain.geometry import terms
from gearcad.drives.chain.geometry.sprocket import SprocketPart
from gearcad.errors import refusal
from gearcad.geometry.arrays import polar, rotation, stack, translation
from gearcad.geometry.roots import root
from gearcad.language import Phrase, at_least
from gearcad.model import terms as common
from gearcad.model.drive import Drive, by_name
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet

if TYPE_CHECKING:
    from gearcad.drives.chain.design import ChainDrive

_TITLES = (Phrase("Driving sprocket"), Phrase("Driven sprocket"))
_WRAP = Phrase(
    "the chain wraps only {angle}° of the smaller sprocket; center_distance ≥ {distance} gives 120°"
)
_ODD = Phrase("an odd number of links needs a cranked link, which is weaker; {links} does not")
# Two straight strands along the tangents, and one link a tooth round the wraps.
LEAN = "asin((d_2 - d_1) / (2 * a))"
_LINKS = f"2 * a * cos({LEAN}) / t + (z_1 + z_2) / 2 + (z_2 - z_1) * {LEAN} / 180"


def chain_drive(design: ChainDrive, driver: SprocketPart, driven: SprocketPart) -> Drive:
    one, two, sheet = driver.worksheet, driven.worksheet, Worksheet()
    sheet.recall(t=one["t"], z_1=one["z"], z_2=two["z"], d_1=one["d"], d_2=two["d"])
    sheet.step("u", "z_2 / z_1", common.RATIO)
    touching = (one["d_a"] + two["d_a"]) / 2
    fewest = 2 * math.ceil(sheet.trial(_LINKS, a=touching) / 2 + 1e-9)
    if design.links and design.center_distance:
        raise refusal("links", design.links, "give this or center_distance, not both")
    if design.links:
        if sheet.trial(_LINKS, a=touching) >= design.links:
            raise refusal(
                "links", design.links, f"the sprockets would touch; give {fewest} or more"
            )
        links = sheet.given("L", design.links, terms.LINKS)
    else:
        wanted = design.center_distance or max(40 * one["t"], 1.3 * touching)
        if wanted <= touching:
            reason = f"the sprockets would touch; give more than {at_least(touching):g}"
            raise refusal("center_distance", wanted, reason)
        sheet.given("a", wanted, terms.WANTED_DISTANCE)
        needed = sheet.step("L_0", _LINKS, terms.LINKS_NEEDED)
        links = sheet.found("L", max(2 * math.floor(needed / 2 + 0.5), fewest), terms.LINKS)
    distance = root(lambda a: sheet.trial(_LINKS, a=a) - links, touching, links * one["t"])
    sheet.found("a", distance, common.CENTER_DISTANCE)
    sheet.step("l", "L * t", terms.CHAIN_LENGTH)
    wraps = [sheet.step("theta_1", f"180 - 2 * {LEAN}", terms.DRIVER_WRAP)]
    wraps.append(sheet.step("theta_2", "360 - theta_1", terms.DRIVEN_WRAP))
    sheet.given("n_1", design.rpm, common.RPM)
    sheet.step("v", "z_1 * t * n_1 / 60000", terms.CHAIN_SPEED)
    sheet.step("delta", "1 - cos(180 / z_1)", terms.RIPPLE)

    found = [*driver.notices, *driven.notices]
    if min(wraps) < 120:
        text = _WRAP.fill(
            angle=math.floor(min(wraps)), distance=math.ceil(abs(two["d"] - one["d"]) + one["t"])
        )
        found.append(Notice("low-wrap", None, "center_distance", text))
    if links % 2:
        found.append(Notice("odd-links", None, "links", _ODD.fill(links=links + 1)))
    driver.title, driven.title = _TITLES
    driver.placements, driven.speed = [np.eye(4)], 1 / sheet["u"]
    stand = translation(distance, 0, driver.middle - driven.middle)
    driven.placements = [stand @ rotation("z", _phase(sheet))]
    lean, around = math.radians(sheet.trial(LEAN)), np.linspace(-1, 1, 40)
    loop = [
        polar(one["d"] / 2, math.pi + around * (math.pi / 2 - lean)),
        polar(two["d"] / 2, around * (math.pi / 2 + lean)) + (distance, 0),
    ]
    driver.chain_path = stack(*np.concatenate([*loop, loop[0][:1]]).T, driver.middle).tolist()
    return Drive(parts=by_name(driver, driven), worksheet=sheet, notices=found)


def _phase(sheet: Worksheet) -> float:
    """The driven sprocket's turn at which whole links span the strand on +Y."""
    lean = math.radians(sheet.trial(LEAN))
    tangent, pitches = math.pi / 2 + lean, [2 * math.pi / sheet[z] for z in ("z_1", "z_2")]
    links = sheet["a"] * math.cos(lean) / sheet["t"] - tangent / pitches[0]
    return (tangent + pitches[1] * links) % pitches[1]
