"""A train as a row of links, each of which takes the turning from one shaft to the next.

A link is a stage, or one mesh of a stage with idlers, in that stage's own coordinates.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import singledispatch
from typing import Any

import numpy as np

from gearcad.bodies.disc import DiscPart
from gearcad.drives.belt.geometry.parts import PulleyPart, Pulleys
from gearcad.drives.bevel.geometry.parts import BevelDrive, BevelPart
from gearcad.drives.chain.geometry.parts import Sprockets
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.cylindrical.geometry.parts import GearPart, PairDrive
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.geometry.placing import extent_of
from gearcad.drives.rack.geometry.parts import RackPinionDrive
from gearcad.drives.worm.geometry.parts import WormDrive
from gearcad.geometry.arrays import Array, translation
from gearcad.geometry.bodies import Body
from gearcad.geometry.hulls import Hull
from gearcad.model.drive import Drive
from gearcad.model.part import Orbit, PartModel, TurnedPart

X = np.array([1.0, 0.0, 0.0])
LOOP = "loop"
"""The owner of a chain's or a belt's hull."""
_CHAIN_WIDTH = 1.3
"""In widths between its inner plates, what a chain adds to the width of its teeth."""
_COUPLING = 1.2
"""Its radius, in diameters of the shaft."""


@dataclass(frozen=True, eq=False)
class Member:
    """What sits on a shaft: a link's driving or driven part, or half of a coupling."""

    part: TurnedPart | None
    body: Body
    placement: Array
    is_overhung: bool = False
    exit: int = 0
    """The side of the part, along its Z, on which its shaft has to leave; 0 for either."""
    widest: float = np.inf
    """The diameter of a step that may stand against it."""
    tunnel: tuple[float, float] = (0.0, np.inf)
    """How far its shaft runs on inside the link, and the diameter that there is room for."""
    clears: frozenset[str] | None = None
    """The owners of those hulls that its shaft keeps clear of by construction; None for all."""


@dataclass(eq=False)
class Link:
    driver: Member | None
    driven: Member | None
    drive: Drive | None = None
    parts: dict[str, PartModel] = field(default_factory=dict)
    """With their speeds for one turn of the driver."""
    hulls: list[Hull] = field(default_factory=list)
    onward: Array = field(default_factory=lambda: X)
    """From the driver towards the driven part."""
    distance: float | None = 0.0
    """Between two parallel shafts; None where they are not parallel."""
    speed: float = 1.0
    """Of the driven member."""
    stage: int = 0
    names: Mapping[str, str] = field(default_factory=dict)
    """Of its parts, in the train."""
    has_idler: bool = False
    """Whether its driver is the part that the link before it drives."""

    @property
    def is_loop(self) -> bool:
        return isinstance(self.drive, Sprockets | Pulleys)


def outer_radius(part: TurnedPart) -> float:
    if isinstance(part, GearPart):
        return max(part.outer_diameter / 2, part.tooth.tip_radius)
    if isinstance(part, PulleyPart):
        return part.outer_radius
    if isinstance(part, DiscPart):
        return part.diameter / 2
    if isinstance(part, CompoundPart):
        return max(map(outer_radius, part.rims))
    return max(part.worksheet.get(symbol) or 0.0 for symbol in ("d_a", "d_aM", "d_ae")) / 2


def _hulls(part: TurnedPart) -> list[Hull]:
    body = part.body
    low, high = body.rim
    rim = Hull.cylinder(
        part.name, outer_radius(part), low, part.top if isinstance(part, DiscPart) else high
    )
    if isinstance(part, BevelPart):
        blank = part.blank
        corners = [blank.back, blank.crest()[0].start, blank.crest()[-1].start]
        corners += [blank.crest()[-1].end, blank.front]
        rim = Hull.of(part.name, [(0, 0, z, radius) for radius, z in corners])
    hub = [Hull.cylinder(part.name, body.hub.diameter / 2, 0, body.length)] if body.hub else []
    return [hull.at(part.placements[0]) for hull in (rim, *hub)]


def _member(part: TurnedPart, *clears: str, **how: Any) -> Member:
    member = Member(part, part.body, part.placements[0], clears=frozenset((part.name, *clears)))
    return replace(member, **how)


def _between(part: TurnedPart, *clears: str) -> Member:
    """A shoulder stays under the roots, so that a cutter and the mate's tips pass it."""
    roots = part.seat_radius if isinstance(part, GearPart) else part.body.seat_radius
    return _member(part, *clears, widest=2 * roots)


def _pair(drive: Drive, driver: Member, driven: Member | None, **more: Any) -> Link:
    turned = [part for part in drive.parts.values() if isinstance(part, TurnedPart)]
    hulls = [hull for part in turned for hull in _hulls(part)]
    speed = driven.part.speed if driven and driven.part else 0.0
    link = Link(driver, driven, drive, dict(drive.parts), hulls, speed=speed)
    return replace(link, **more)


@singledispatch
def link_of(drive: Drive) -> Link:
    raise NotImplementedError(type(drive))


@link_of.register
def _(drive: PairDrive) -> Link:
    pinion, distance = drive.pinion, drive.worksheet["a_w"]
    flange = drive.parts.get("flange")
    if not isinstance(flange, DiscPart):
        members = _between(pinion), _between(drive.wheel)
        return _pair(drive, *members, distance=None if drive.shaft_angle else distance)
    # The pinion reaches into the ring from the side that the flange leaves open.
    inside = extent_of([drive.wheel])[1] - pinion.body.length
    tunnel = max(inside, 0.0), 2 * pinion.seat_radius
    driver = replace(_between(pinion), is_overhung=True, exit=1, tunnel=tunnel, clears=None)
    driven = _member(flange, is_overhung=True, exit=-1)
    return _pair(drive, driver, replace(driven, clears=None), onward=-X, distance=distance)


@link_of.register
def _(drive: BevelDrive) -> Link:
    pinion, wheel = drive.pinion, drive.wheel
    driver = _member(pinion, is_overhung=True, exit=-1, widest=2 * pinion.blank.back[0])
    driven = _member(wheel, widest=2 * wheel.body.seat_radius)
    axis = wheel.placements[0][:3, 2]
    onward = np.array([0.0, 0.0, 1.0]) - axis * axis[2]
    return _pair(drive, driver, driven, onward=onward / np.linalg.norm(onward), distance=None)


@link_of.register
def _(drive: WormDrive) -> Link:
    names = list(drive.parts)
    worm = _member(drive.worm, *names, widest=drive.worm.worksheet["d_f"])
    return _pair(drive, worm, _between(drive.center or drive.wheel, *names[1:]), distance=None)


@link_of.register
def _(drive: RackPinionDrive) -> Link:
    """The rack has room to run out to each of its ends."""
    link = _pair(drive, _between(drive.pinion), None, distance=None)
    sheet = drive.rack.worksheet
    half = sheet["H"] / 2
    discs = [
        (x, half, z, half) for x in (-0.5 * sheet["L"], 1.5 * sheet["L"]) for z in (0, sheet["b"])
    ]
    link.hulls.append(Hull.of(drive.rack.name, discs).at(drive.rack.placements[0]))
    return link


def _loop(drive: Drive, wheels: list[TurnedPart], more: float, wider: float) -> Link:
    """The loop stands out by `more` over the wheels, and by `wider` on each side."""
    driver, driven = (_member(wheel, LOOP, is_overhung=True) for wheel in wheels)
    distance = drive.worksheet["a"]
    link = _pair(drive, driver, driven, distance=distance)
    low, high = wheels[0].body.rim
    discs = [
        (x, 0.0, z, outer_radius(wheel) + more)
        for x, wheel in zip((0.0, distance), wheels, strict=True)
        for z in (low - wider, high + wider)
    ]
    link.hulls.append(Hull.of(LOOP, discs))
    return link


@link_of.register
def _(drive: Sprockets) -> Link:
    chain = drive.sprockets[0].chain
    return _loop(drive, [*drive.sprockets], 0.3 * chain.pitch, _CHAIN_WIDTH * chain.inner_width / 2)


@link_of.register
def _(drive: Pulleys) -> Link:
    return _loop(drive, [*drive.pulleys], 0.6 * (drive.pulleys[0].worksheet.get("p") or 0.0), 0.0)


@link_of.register
def _(drive: PlanetaryDrive) -> Link:
    names = drive.extras["input"], drive.extras["output"]
    driver, driven = (_set_member(drive, name) for name in names)
    parts = _running_parts(drive, _sign(driver.placement))
    central = [p for p in parts.values() if isinstance(p, TurnedPart) and not p.orbit]
    orbiting = [part for part in parts.values() if part.orbit]
    reach = drive.worksheet["a_w"] + max(outer_radius(planet) for planet in drive.gears.planets)
    hulls = [Hull.cylinder("planet", reach, *extent_of(orbiting))]
    hulls += [hull for part in central for hull in _hulls(part)]
    return Link(
        driver, driven, drive, parts, hulls, speed=parts[drive.on_shaft(names[1]).name].speed
    )


def _sign(placement: Array) -> int:
    return 1 if placement[2, 2] > 0 else -1


def _set_member(drive: PlanetaryDrive, name: str) -> Member:
    part, side = drive.on_shaft(name), drive.sides.shafts[name]
    member = Member(part, part.body, part.placements[0], True, side * _sign(part.placements[0]))
    if not isinstance(part, GearPart):
        return member
    distance = drive.worksheet["a_w"]
    room = 2 * min(distance - outer_radius(planet) for planet in drive.gears.planets)
    if side == drive.sides.carrier and drive.carrier.body.bore:
        room = min(room, drive.carrier.body.bore.diameter)
    inside = abs(extent_of(drive.parts.values())[side > 0] - extent_of([part])[side > 0])
    return replace(member, widest=2 * part.seat_radius, tunnel=(inside, 0.95 * room))


def _running_parts(drive: PlanetaryDrive, driver_sign: int) -> dict[str, PartModel]:
    """A set's own speeds are those with its carrier held. Here its fixed member is."""
    speeds = drive.extras["speeds"]
    carrier = driver_sign * speeds["carrier"]
    relative = driver_sign * speeds[drive.gears.first.name] - carrier
    parts = {}
    for name, part in drive.parts.items():
        speed, orbit = part.speed * relative, None
        if np.abs(part.placements[0][:2, 3]).max() > 1e-9:
            orbit = Orbit(np.eye(4), carrier)
        else:
            speed += _sign(part.placements[0]) * carrier
        parts[name] = replace(part, speed=round(speed, 15) + 0.0, orbit=orbit)
    return parts


def coupled(before: Body | None, after: Body | None, ratio: float = 1.0) -> Link:
    """A bought stage, the motor or the machine, between the halves of couplings on these bodies."""
    bodies = [body for body in (before, after) if body and body.bore]
    size = max(body.bore.diameter for body in bodies if body.bore)
    length = max(body.length for body in bodies) * len(bodies) ** 2
    driver = Member(None, before, translation(z=-before.length), True, -1) if before else None
    driven = Member(None, after, translation(z=length), True, 1) if after else None
    low, high = -before.length if before else 0.0, length + (after.length if after else 0.0)
    hull = Hull.cylinder("coupling", _COUPLING * size, low, high)
    return Link(driver, driven, hulls=[hull], speed=1 / ratio)
