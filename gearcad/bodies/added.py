"""The hubs of parts that gearcad adds to a drive: a planet carrier, and a ring's flange."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, ClassVar, Protocol

from gearcad.bodies import terms
from gearcad.bodies.disc import DiscPart, Skirt
from gearcad.bodies.keys import BodyKeys, BodyPartKeys
from gearcad.bodies.seat import Seat
from gearcad.bodies.sizing import make_body
from gearcad.bodies.torsion import Grip, hub_for
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.stock import added_material
from gearcad.model.worksheet import Worksheet
from gearcad.standards.shafts import SHAFT_SIZES, key_for
from gearcad.standards.sizes import tidy

_FLANGE = Phrase("Flange")
_FOR_TORQUE = Phrase("chosen for its torque")
_MOST_BORE = 0.55
"""Of the diameter that is left for a hub."""
_BOLT_HOLES = (2.4, 3.4, 4.5, 5.5, 6.6, 9, 11, 13.5, 17.5, 22, 26)
"""The medium clearance holes for M2 to M24."""
_RING_TO_BOLT = 25
RING_BOLTS = 6


class _AddedKeys(DesignKeys, BodyKeys):
    usual_parts: ClassVar[tuple[str, ...]] = ("added",)


def added_keys(keys: DesignKeys, name: str, **given: Any) -> BodyPartKeys:
    """Those of a body that the design's own keys do not describe."""
    return BodyPartKeys(_AddedKeys(preferred_sizes=keys.preferred_sizes, **given), 0, name)


def bolt_hole(ring: float) -> float:
    """For a ring whose roots have this diameter."""
    return next((size for size in _BOLT_HOLES if size >= ring / _RING_TO_BOLT), _BOLT_HOLES[-1])


def largest_bore(room: float) -> float:
    """A standard one, in a hub that may have this diameter."""
    most = _MOST_BORE * room
    return max((size for size in SHAFT_SIZES if size <= most), default=tidy(most, "down"))


def holding(own: BodyPartKeys, bore: float) -> dict[str, object]:
    """The keys that hold a part on its shaft, where its own keys leave that open."""
    if own.keyway is not None or own.bore_shape or own.flat or own.spline or own.set_screw:
        return {}
    if own.keyway_width or own.key_standard:
        return {}
    return {"keyway": True} if key_for(bore) else {"bore_shape": "d-flat"}


def hub_under(
    keys: DesignKeys, bore: float, room: float, width: float, grip: Grip | None, sheet: Worksheet
) -> Body:
    """A plate's body, with a hub of at most Ø`room` below. Without a `grip`, a shaft runs free."""
    key = key_for(bore) if grip else None
    own = added_keys(keys, "added", style="hub", bore=bore)
    own.settle(**holding(own, bore) if grip else {"keyway": False})
    seat = Seat(room / 2, width, 0.1 * bore, hub_below=True, is_at_roots=False)
    needed = hub_for(grip, bore, key) if grip and key else None
    if needed and needed > make_body(own, seat).length:
        own.settle(hub_length=needed)
    body = make_body(own, seat, sheet)
    for symbol in ("d_s", *["l_h"] * bool(own.hub_length)):
        sheet.chosen(symbol, _FOR_TORQUE if grip else terms.BY_PROPORTION)
    return body


class Ring(Protocol):
    """An internal gear with bolt holes."""

    body: Body
    outer_diameter: float

    @property
    def seat_radius(self) -> float: ...


def ring_flange(
    keys: DesignKeys, name: str, ring: Ring, depth: float, bore: float, grip: Grip
) -> DiscPart:
    """A cup that is bolted to the ring, and joins it to a shaft."""
    inner, outer = 2 * ring.seat_radius, ring.outer_diameter
    sheet = Worksheet()
    width = tidy(max(0.04 * outer, 0.3 * bore, 2.0), "up")
    return DiscPart(
        name,
        _FLANGE,
        sheet,
        diameter=outer,
        zone="",
        skirt=Skirt(round(inner, 1), depth),
        body=replace(hub_under(keys, bore, inner, width, grip, sheet), holes=ring.body.holes),
        usual_material=added_material(keys),
    )
