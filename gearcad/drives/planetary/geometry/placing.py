"""Where the parts of a planetary set stand, in phase, with the carrier held."""

from __future__ import annotations

import math
from collections.abc import Iterable

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.parts import Gears
from gearcad.geometry.arrays import TAU, polar, rotation, translation
from gearcad.model.part import PartModel
from gearcad.standards.sizes import tidy


def axial_play(gears: Gears) -> float:
    return tidy(0.5 * gears.planet.tooth.rack.module, "up")


def extent_of(parts: Iterable[PartModel]) -> tuple[float, float]:
    """The lowest and the highest face of parts that have their places."""
    faces = [
        float(part.placements[0][2] @ (0, 0, z, 1)) for part in parts for z in (0.0, part.height)
    ]
    return min(faces), max(faces)


def place_set(gears: Gears, planets: int, distance: float) -> None:
    """The planet's two steps have a tooth each on their common +X."""
    first, planet, last, step, middle = gears
    play = axial_play(gears)
    lower = [first, planet, *([middle] if middle else []), *([last] if step is planet else [])]
    planes = dict.fromkeys(lower, first.middle)
    if step is not planet:
        top = max(first.middle + gear.body.length - gear.middle for gear in lower)
        planes |= dict.fromkeys((last, step), top + play + max(last.middle, step.middle))

    spin = math.pi / planet.teeth + (0.0 if first.encloses else math.pi)
    first.placements = [translation()]
    planet.speed = step.speed = -first.tooth.sign * first.teeth / planet.teeth
    for gear, rim in gears.centrals[1:]:
        turn = _facing_turn(gear, rim, spin)
        gear.placements = [translation(z=planes[gear] - gear.middle) @ rotation("z", turn)]
        gear.speed = -gear.tooth.sign * rim.speed * rim.teeth / gear.teeth

    for around in (index * TAU / planets for index in range(planets)):
        x, y = polar(distance, around)
        turn = spin + _rolled(gears, around)
        for rim in gears.planets:
            rim.placements.append(translation(x, y, planes[rim] - rim.middle) @ rotation("z", turn))


def _facing_turn(gear: GearPart, rim: GearPart, spin: float) -> float:
    """Of a central gear, so that it meshes with the planet on +X, which is turned by `spin`."""
    if gear.encloses:
        return (spin * rim.teeth + math.pi) / gear.teeth
    return ((math.pi - spin) * rim.teeth - math.pi) / gear.teeth


def _rolled(gears: Gears, around: float) -> float:
    """Rolling on the first central gear leaves a choice of teeth, of which one suits the last."""

    def on(gear: GearPart, rim: GearPart) -> float:
        return around * (1 + gear.tooth.sign * gear.teeth / rim.teeth)

    count = gears.planet.teeth
    turns = [on(gears.first, gears.planet) + tooth * TAU / count for tooth in range(count)]
    wanted = on(gears.last, gears.step)
    return min(turns, key=lambda turn: abs(math.remainder(turn - wanted, TAU / gears.step.teeth)))
