"""Bores and journals for a torque: a shaft's end from torsion, and the steps up from it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from typing import Any

from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.keyway import asks_for_keyway, key_in, no_standard_key
from gearcad.bodies.shaft import stepped_shaft
from gearcad.bodies.torsion import (
    LEAST_DIAMETER,
    LONGEST_HUB,
    TWIST,
    Grip,
    hub_for,
    key_holds,
    least_diameter,
)
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import keys_of, pick
from gearcad.model.part import TurnedPart
from gearcad.model.worksheet import Topic, term
from gearcad.rating import terms
from gearcad.rating.plan import Changes, K, Plan
from gearcad.rating.record import NOT_RATED, Hub, Rating
from gearcad.rating.sheet import RatingSheet
from gearcad.standards.shafts import BEARINGS, SHAFT_SIZES

_SHOULDER = 1.05
MOST_REACH = 0.8
"""Of a keyway, in radii of the roots."""
OWN_JOURNAL = 0.5
"""The least journal of a worm, in root diameters, which keeps it stiff."""
ALLOWABLE_TWIST = term("", "MPa", "Allowable stress of a shaft in torsion")
LEAST_END = term("", "mm", "Least diameter of the shaft, from torsion")
_NEED_A_BORE = ("bore_shape", "keyway", "set_screw")
_HOLD_IT = Phrase(
    'nothing holds the part on its shaft, so give keyway_width, bore_shape = "d-flat", or '
    "keyway = false for a press fit"
)
_OwnChanges = dict[str, float | bool]


def least_end(hub: Hub) -> float:
    return least_diameter(hub.torque.value)


def _open_parts(keys: DesignKeys) -> Iterator[BodyPartKeys]:
    for index, own in enumerate(BodyPartKeys.of_parts(keys)):
        if own.bore is None and not own.spline and not keys.has_own_shaft(index):
            yield own


def open_hubs(keys: DesignKeys, rating: Rating) -> dict[str, Hub]:
    """Those whose bore or shaft the design leaves open."""
    names = (own.name for own in _open_parts(keys))
    return {name: rating.hubs[name] for name in names if name in rating.hubs}


def before_bores(keys: K) -> K:
    """Without the keys that would be refused until a part's bore is chosen."""
    changes: Changes = {}
    for own, key in product(_open_parts(keys), _NEED_A_BORE):
        # Few sizes of a shaft have a spline, so the user has to name one.
        if getattr(own, key) and own.bore_shape != "splined":
            changes[key] = with_part(keys, changes, key, own.name, None)
    return keys.revised(**changes) if changes else keys


def warn_of_loose_hubs(keys: DesignKeys, rating: Rating) -> None:
    """Where the bore that the torque needs has no standard key, and nothing else holds the part."""
    for own in _open_parts(keys):
        body = rating.hubs[own.name].part.body if own.name in rating.hubs else None
        if body and body.bore and _is_keyed(own) and not _is_held(body):
            cause = no_standard_key(own, body.bore.diameter)
            rating.warn(NOT_RATED, own.name, "keyway", cause, _HOLD_IT)


def _is_held(body: Body) -> bool:
    return bool(body.set_screw or (body.bore and (body.bore.key or body.bore.flat)))


def mountings(keys: DesignKeys, rating: Rating, plan: Plan) -> Iterator[Changes]:
    """Each way to put the open parts on their shafts, the preferred first."""
    hubs = open_hubs(keys, rating)
    ways = [list(_ways(keys, name, hub, plan, rating)) for name, hub in hubs.items()]
    for chosen in product(*ways):
        changes: Changes = {}
        for name, own in zip(hubs, chosen, strict=True):
            for key, value in own.items():
                changes[key] = with_part(keys, changes, key, name, value)
        yield changes


def longer_hubs(keys: DesignKeys, rating: Rating) -> Changes:
    """For each key that its hub is too short for, where the design leaves that length open."""
    failing = {m.part for m in rating.margins if m.point == "key" and not m.holds}
    changes: Changes = {}
    for name, hub in rating.hubs.items():
        if name not in keys.part_names:
            continue
        body = hub.part.body
        own = BodyPartKeys(keys, keys.part_names.index(name))
        if not body.bore or not body.bore.key or own.hub_length:
            continue
        is_short = hub.part.name in failing or hub.part.worksheet["l_k"] > body.length
        length = hub_for(hub.grip, body.bore.diameter, body.bore.key)
        if is_short and length:
            changes["hub_length"] = with_part(keys, changes, "hub_length", name, length)
    return changes


def enter_shafts(sheet: RatingSheet, hubs: dict[str, Hub]) -> None:
    with sheet.under(Topic.SHAFTS):
        if hubs:
            sheet.found("tau_P", TWIST, ALLOWABLE_TWIST, terms.HANDBOOK)
        for name, hub in hubs.items():
            number = sheet.parts.index(name) + 1
            sheet.step(f"d_min{number}", LEAST_DIAMETER.format(T=hub.torque.symbol), LEAST_END)


def with_part(keys: DesignKeys, changes: Changes, key: str, part: str, value: Any) -> Any:
    if not keys_of(type(keys))[key].per_part:
        return value
    old = changes.get(key) or [pick(getattr(keys, key), i) for i in range(len(keys.part_names))]
    return [
        value if name == part else each for name, each in zip(keys.part_names, old, strict=True)
    ]


def _ways(
    keys: DesignKeys, name: str, hub: Hub, plan: Plan, rating: Rating
) -> Iterator[_OwnChanges]:
    own = BodyPartKeys(keys, keys.part_names.index(name))
    end = least_end(hub)
    is_between = name in plan.between_bearings
    is_shaft = name in plan.are_shafts
    if is_between and rating.duty.method != "plastic":
        journal = _above(BEARINGS, _SHOULDER * _above(SHAFT_SIZES, end))
        yield from bores_from(own, hub.part, hub.grip, _SHOULDER * journal)
    elif not is_shaft:
        yield from bores_from(own, hub.part, hub.grip, end)
    if is_shaft or name in plan.may_be_shafts:
        yield from _journal(own, hub, OWN_JOURNAL * hub.part.worksheet["d_f"] if is_shaft else 0.0)
    if is_between or is_shaft:
        yield from bores_from(own, hub.part, hub.grip, end)


def _above(sizes: tuple[float, ...], least: float) -> float:
    return next((size for size in sizes if size >= least), math.inf)


def _is_keyed(own: BodyPartKeys) -> bool:
    return own.keyway is not False and own.bore_shape in (None, "round") and not own.flat


def bores_from(
    own: BodyPartKeys, part: TurnedPart, grip: Grip, least: float
) -> Iterator[_OwnChanges]:
    """The smallest bore whose key carries the torque, if the part has room for it."""
    is_keyed = _is_keyed(own)
    body = part.body
    room = MOST_REACH * min(body.seat_radius, (part.worksheet.get("d_f") or math.inf) / 2)
    for size in (size for size in SHAFT_SIZES if size >= least):
        key = key_in(own, size) if is_keyed else None
        if size / 2 + (key.hub_depth if key else 0.0) > room:
            return
        if key is None and is_keyed and asks_for_keyway(own):
            continue
        if key is None:
            yield {"bore": size}
            return
        length = hub_for(grip, size, key)
        if length and length <= (own.hub_length or max(LONGEST_HUB * size, body.length)):
            yield {"bore": size, "keyway": True} if own.is_plain else {"bore": size}
            return


def _journal(own: BodyPartKeys, hub: Hub, least: float) -> Iterator[_OwnChanges]:
    """The smallest bearing whose shaft's end and its key carry the torque."""
    for size in (size for size in BEARINGS if size >= max(least, least_end(hub))):
        shaft = stepped_shaft(own, size, size)
        end = shaft.below[0].diameter
        holds = all(key_holds(hub.grip, end, key, high - low) for key, low, high in shaft.keyseats)
        if end >= least_end(hub) and holds:
            yield {"shaft_diameter": size, "bore": 0}
            return
