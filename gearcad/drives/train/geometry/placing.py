"""The parts of a train in their places, each turned so that its key and its teeth are in phase."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drives.belt.geometry.parts import PulleyPart
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.train.geometry.joining import Stand, compound_of, own_shaft, with_shaft
from gearcad.drives.train.geometry.layout import Laid
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.train.geometry.parts import OnShaft, TrainShaft
from gearcad.drives.train.geometry.stepping import ShaftSizes
from gearcad.geometry.arrays import TAU, Array, placed, rotation
from gearcad.language import Phrase
from gearcad.model.part import Orbit, PartModel, TurnedPart
from gearcad.model.worksheet import Worksheet

_SHAFT, _AXLE = Phrase("Shaft"), Phrase("Axle")


def put_together(
    links: Sequence[Link], laid: Sequence[Laid], sizes: Sequence[ShaftSizes]
) -> tuple[dict[str, PartModel], list[TrainShaft]]:
    """The parts by their names, stage by stage and then the shafts."""
    parts: dict[str, PartModel] = {}
    shafts, turns = [], []
    turn, speed = 0.0, 1.0
    for index, shaft in enumerate(laid):
        shafts.append(TrainShaft(shaft, speed, Worksheet()))
        turns.append(turn)
        link = links[index + 1]
        assert link.driver
        sign = shaft.mounted[-1].sign
        own = sign * (turn - _bearing(shaft.frame, shaft.link_frame @ link.driver.placement))
        for part in _placed(link, shaft.link_frame, own / TAU, sign * speed):
            earlier = parts.setdefault(part.name, part)
            earlier.mates = tuple(dict.fromkeys(earlier.mates + part.mates))
        if link.driven and index + 1 < len(laid):
            pose = shaft.link_frame @ link.driven.placement @ rotation("z", own * link.speed)
            turn = _bearing(laid[index + 1].frame, pose)
            speed *= sign * link.speed * laid[index + 1].choice.side
    for index, each in enumerate(shafts):
        frame = each.laid.frame @ rotation("z", turns[index])
        parts = _with_shaft(parts, each, frame, links[index : index + 2], sizes[index], index + 1)
    return parts, shafts


def _bearing(frame: Array, pose: Array) -> float:
    """The angle of a pose's X in a frame."""
    x, y, _ = frame[:3, :3].T @ pose[:3, 0]
    return math.atan2(y, x)


def _placed(link: Link, frame: Array, turns: float, speed: float) -> Iterator[PartModel]:
    """`turns` and `speed` are those of the link's driver."""
    for name, part in link.parts.items():
        own = turns
        if part.slides and link.driver and link.driver.part:
            own = math.remainder(turns, 1 / link.driver.part.teeth)
        new = replace(
            part,
            name=link.names[name],
            placements=[frame @ part.pose(own, copy) for copy in range(len(part.placements))],
            speed=part.speed * speed + 0.0,
            orbit=part.orbit and Orbit(frame @ part.orbit.placement, part.orbit.speed * speed),
            mates=tuple(link.names[mate] for mate in part.mates),
            has_bore_of=link.names.get(part.has_bore_of, ""),
        )
        if isinstance(new, SprocketPart) and new.chain_path:
            new.chain_path = placed(np.array(new.chain_path), frame).tolist()
        if isinstance(new, PulleyPart):
            new.belt_path = [placed(np.array(line), frame).tolist() for line in new.belt_path]
        yield new


def member_names(links: Sequence[Link]) -> list[str | None]:
    """Of the parts on the shaft between two links; None for a coupling."""
    members = links[0].driven, links[1].driver
    return [
        link.names[member.part.name] if member and member.part else None
        for link, member in zip(links, members, strict=True)
    ]


def _with_shaft(
    parts: Mapping[str, PartModel],
    shaft: TrainShaft,
    frame: Array,
    links: Sequence[Link],
    sizes: ShaftSizes,
    number: int,
) -> dict[str, PartModel]:
    names, mounted = member_names(links), shaft.laid.mounted
    parts = dict(parts)
    if not any(names):
        return parts

    def standing(part: PartModel, stand: Stand) -> OnShaft:
        part.placements, part.speed = [frame @ stand.matrix], stand.sign * shaft.speed
        return OnShaft(part, stand)

    solid = (
        []
        if sizes.axle
        else [(n, m) for n, m in zip(names, mounted, strict=False) if n and not m.bore]
    )
    shaft.shaft, stand = own_shaft(shaft.laid, sizes.axle, solid[0][1] if solid else None)
    if solid:
        name, teeth = solid[0]
        gear = parts[name]
        assert isinstance(gear, TurnedPart)
        shaft.own = standing(with_shaft(gear, shaft.shaft, stand.sign != teeth.sign), stand)
    else:
        title = _AXLE if sizes.axle else _SHAFT
        shaft.own = standing(ShaftPart(f"shaft-{number}", title, Worksheet(), shaft.shaft), stand)
    parts[shaft.own.part.name] = shaft.own.part
    if sizes.axle:
        gears = [gear for name in names if isinstance(gear := parts[name or ""], GearPart)]
        name = "-".join(gear.name for gear in gears)
        shaft.compound = standing(*compound_of(name, gears, mounted, sizes.axle))
        shaft.own.part.speed = 0.0
        parts = _replacing(parts, [gear.name for gear in gears], shaft.compound.part)
    return parts


def _replacing(
    parts: Mapping[str, PartModel], old: Sequence[str], new: PartModel
) -> dict[str, PartModel]:
    new.mates = tuple(mate for name in old for mate in parts[name].mates)
    kept = {
        part.name: part for part in (new if name in old else part for name, part in parts.items())
    }
    for part in kept.values():
        part.mates = tuple(new.name if mate in old else mate for mate in part.mates)
    return kept
