"""From the keys of a compound gear to its one part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from gearcad.advice import Advice, addressed
from gearcad.bodies.hub import collar_notices
from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.seat import WIDEST_COLLAR, Seat
from gearcad.bodies.sizing import make_body
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.compound.keys import CompoundGearKeys
from gearcad.drives.cylindrical.geometry.accuracy import add_accuracy
from gearcad.drives.cylindrical.geometry.copying import copy_tips
from gearcad.drives.cylindrical.geometry.gear import (
    GEAR,
    bare_rim,
    covered_by_hub,
    lone_tooth,
    run_out_diameter,
    tooth_notices,
)
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth_sizing import rack_notices
from gearcad.drives.cylindrical.keys import CopiedPartKeys
from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.language import Phrase, at_least, joined
from gearcad.model.drive import Drive, by_name
from gearcad.model.keys import pick
from gearcad.model.notices import Notice
from gearcad.model.part_names import PARTS
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Worksheet

_LEAST_GAP = 0.02
"""In modules."""


def compound_drive(keys: CompoundGearKeys) -> Drive:
    own = [CopiedPartKeys(keys, index, name) for index, name in enumerate(keys.rim_names)]
    whole = BodyPartKeys(keys, 0)
    rims = [_rim(rim) for rim in own]
    gaps = _gaps(keys, rims)
    necks = [_neck(pair) if gap else 0.0 for pair, gap in zip(pairwise(rims), gaps, strict=True)]
    sheet = Worksheet()
    body = make_body(whole, _seat(rims, gaps, necks), sheet)
    _stack(rims, gaps, body)

    found = []
    for rim, rim_keys in zip(rims, own, strict=True):
        notices = (
            rim.notices + rack_notices(rim_keys, rim.tooth.rack) + tooth_notices(rim_keys, rim)
        )
        found += [_of_rim(notice, whole.name) for notice in notices]
    for notice in add_accuracy(keys, rims, are_rims=True):
        found.append(_of_rim(notice, whole.name) if notice.part else notice)
    beside_hub = [rims[-1], *([rims[0]] if body.rim[0] else [])]
    found += collar_notices(whole.name, body, min(rim.tooth.root_radius for rim in beside_hub))
    part = CompoundPart(whole.name, keys.title, sheet, rims, necks, body=body)
    return Drive(parts=by_name(part), notices=found, records=[whole, *own])


def joined_rims(name: str, gears: Sequence[GearPart], gap: float, bore: Bore) -> CompoundPart:
    """Two gears that are made already, from the bottom up, as one part without a hub."""
    rims = [replace(gear) for gear in gears]
    necks = [_neck((rims[0], rims[1])) if gap else 0.0]
    seat = _seat(rims, [gap], necks)
    body = Body(seat.width, (0.0, seat.width), bore, seat_radius=seat.radius)
    _stack(rims, [gap], body)
    return CompoundPart(name, CompoundGearKeys.title, Worksheet(), rims, necks, body=body)


def _rim(keys: CopiedPartKeys) -> GearPart:
    teeth = tooth_count(keys)
    found = copy_tips(keys, teeth)
    rim = bare_rim(keys, GEAR, *lone_tooth(keys, teeth))
    rim.notices = found
    return rim


def _gaps(keys: CompoundGearKeys, rims: Sequence[GearPart]) -> list[float]:
    gaps = [pick(keys.gap, index) for index in range(len(rims) - 1)]
    least = _LEAST_GAP * max(rim.tooth.rack.module for rim in rims)
    for rim, gap in zip(rims, gaps, strict=False):
        if 0 < gap < least:
            remedy = Advice(Phrase("give 0, or {least:g} or more"), least=at_least(least, 3))
            raise refusal("gap", keys.gap, remedy.about("gap", rim.name))
    return gaps


def _neck(rims: tuple[GearPart, GearPart]) -> float:
    """Under the roots of both, so that a cutter can run out into the gap."""
    return min(run_out_diameter(rim.tooth) for rim in rims)


def _seat(rims: Sequence[GearPart], gaps: Sequence[float], necks: Sequence[float]) -> Seat:
    *smaller, largest = sorted(rims, key=lambda rim: rim.tooth.tip_radius)
    radius = min(*(rim.seat_radius for rim in rims), *(neck / 2 for neck in necks if neck))
    return Seat(
        radius=radius,
        width=sum(rim.width for rim in rims) + sum(gaps),
        module=min(rim.tooth.rack.module for rim in rims),
        hub_radius=rims[-1].tooth.root_radius,
        widest_hub=WIDEST_COLLAR,
        outer_ring=(smaller[-1].tooth.tip_radius, largest.seat_radius),
        is_at_roots=any(rim.tooth.root_radius == radius for rim in rims),
    )


def _stack(rims: Sequence[GearPart], gaps: Sequence[float], body: Body) -> None:
    """Give each rim its place on the body, and note what stands against its teeth."""
    low = body.rim[0]
    for index, rim in enumerate(rims):
        is_last = rim is rims[-1]
        high = body.rim[1] if is_last else low + rim.width
        rim.body = replace(body, rim=(low, high))
        corner = rim.tooth.tip_radius - rim.chamfer
        below, above = covered_by_hub(body, corner)
        if index:
            below = not gaps[index - 1] and rims[index - 1].tooth.root_radius > corner
        if not is_last:
            above = not gaps[index] and rims[index + 1].tooth.root_radius > corner
            low = high + gaps[index]
        rim.covered = below, above


def _of_rim(notice: Notice, part: str) -> Notice:
    """A rim's warning as one of the whole part, with its advice still for that rim."""
    assert notice.part
    text = addressed(notice.text, notice.key, notice.part)
    return notice._replace(part=part, text=joined(": ", [PARTS[notice.part], text]))
