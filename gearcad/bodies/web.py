"""The web between hub and rim, and the holes or the spokes in it."""

from __future__ import annotations

import math

from gearcad.advice import Advice, give_at_most
from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.seat import Seat
from gearcad.geometry.bodies import Holes, Hub, Spokes, Web
from gearcad.language import Phrase, at_most
from gearcad.model.part_keys import given_or
from gearcad.standards.sizes import tidy

RIM = 2.5
"""In modules, under the roots; the handbooks give 1.5 to 3."""
_RIM_SHARE = 0.04
"""Of the root radius, which keeps a large rim stiff."""
WEB_THICKNESS = 0.3
"""Of the face width; the handbooks give 0.15 to 0.3."""
_FEW, _MANY = 4, 6
"""The usual numbers of holes or spokes."""
_WIDE_WEB = 2.8
"""From this ratio of its radii, a web's holes are so large that few of them fit."""
_LARGE_WHEEL = 100
"""In mm: beyond this radius of its windows, a wheel gets more spokes."""


def make_web(keys: BodyPartKeys, seat: Seat, hub: Hub) -> Web:
    if keys.rim_thickness:
        diameter = 2 * (seat.radius - keys.rim_thickness)
    else:
        rim = max(RIM * seat.module, _RIM_SHARE * seat.radius)
        diameter = tidy(2 * (seat.radius - rim), "down")
    room = (diameter - hub.diameter) / 2
    if room < 1.5 * seat.module:
        cause = Phrase(
            "the hub (Ø{hub:g}) leaves no room for a web inside the rim", hub=hub.diameter
        )
        remedy = Phrase('give this part style = "hub", or a thinner hub or rim')
        raise keys.refusal("style", keys.style, cause, remedy)
    thickness = given_or(keys.web_thickness, keys.rounded(WEB_THICKNESS * seat.width, "up"))
    if thickness > 0.9 * seat.width:
        raise keys.refusal("web_thickness", thickness, give_at_most(at_most(0.9 * seat.width)))
    fillet = keys.rounded_edge(min((seat.width - thickness) / 5, room / 8), "down")
    return Web(diameter, thickness, fillet)


def lightening_holes(keys: BodyPartKeys, web: Web, inner: float) -> Holes | None:
    """`inner` is the radius at which the web meets the hub."""
    outer = web.diameter / 2
    usual = _MANY if outer < _WIDE_WEB * inner else _FEW
    return make_holes(keys, inner + web.fillet, outer - web.fillet, share=0.7, usual=usual)


def make_holes(
    keys: BodyPartKeys, inner: float, outer: float, share: float, usual: int
) -> Holes | None:
    """Holes in the flat ring between two radii; by default they take a `share` of its width."""
    number = keys.holes
    if number is None:
        number = usual or (_FEW if keys.hole_diameter or keys.hole_circle else 0)
    if not number:
        return None
    middle = tidy(inner + outer) if outer - inner > 3 else round(inner + outer, 2)
    circle = given_or(keys.hole_circle, middle)
    ring = Phrase("between Ø{inner:.1f} and Ø{outer:.1f}", inner=2 * inner, outer=2 * outer)
    most = 0.98 * min(circle - 2 * inner, 2 * outer - circle)
    if most < 0.02:
        raise keys.refusal("hole_circle", circle, Phrase("the holes have to lie {ring}", ring=ring))
    most = min(most, 0.98 * circle * math.sin(math.pi / max(number, 2)))
    diameter = given_or(keys.hole_diameter, keys.rounded(share * most, "down"))
    if not 0 < diameter <= most:
        reason = Advice(
            Phrase("{count} holes on Ø{circle:g}, {ring}, can be {most:g} at most").fill(
                count=number, circle=circle, ring=ring
            ),
            most=at_most(most),
        )
        raise keys.refusal("hole_diameter", diameter, reason)
    return Holes(number, diameter, circle)


def make_spokes(keys: BodyPartKeys, inner: float, outer: float) -> Spokes:
    # The windows stop short of the fillets, which leaves a rib on the hub and on the rim.
    rib = 0.04 * (outer - inner)
    inner = tidy(2 * (inner + rib), "up") / 2
    outer = tidy(2 * (outer - rib), "down") / 2
    number = given_or(keys.spokes, _MANY if outer > _LARGE_WHEEL else _FEW)
    spread = math.sin(math.pi / number)
    width = given_or(keys.spoke_width, keys.rounded(0.9 * inner * spread, "down"))
    most = 1.7 * inner * spread
    if width > most:
        cause = Phrase("{count} spokes would meet at the hub", count=number)
        raise keys.refusal("spoke_width", width, cause, give_at_most(at_most(most)))
    largest_corner = (inner * spread - width / 2) / (1 - spread)
    corner = keys.rounded_edge(min((outer - inner) / 6, 0.7 * largest_corner), "down")
    if corner <= 0 or width <= 0:
        reason = Phrase('there is no room for windows between hub and rim; give style = "web"')
        raise keys.refusal("style", "spoked", reason)
    return Spokes(number, width, inner, outer, corner)
