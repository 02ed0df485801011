"""The width and the body of a part with any plane outline."""

from __future__ import annotations

from gearcad.advice import give_at_least
from gearcad.bodies.keys import BodyPartKeys
from gearcad.bodies.seat import Seat
from gearcad.bodies.sizing import make_body
from gearcad.bodies.steps import enter_size
from gearcad.bodies.terms import HOLE, HOLE_CIRCLE
from gearcad.bodies.web import make_holes
from gearcad.drives.plane.geometry import terms
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.drives.plane.keys import PlanePartKeys
from gearcad.errors import refusal
from gearcad.geometry.bodies import Body
from gearcad.language import Phrase, at_least
from gearcad.model import terms as common
from gearcad.model.worksheet import Worksheet

_LEAST_RING = 1.02
"""The outside of a ring, in diameters of its roots."""


def enter_width(keys: PlanePartKeys, sheet: Worksheet, usual: str = "6 * m") -> float:
    width = keys.width or keys.rounded(sheet.trial(usual))
    return sheet.taken("b", usual, width, common.WIDTH, keys.width)


def body_under(keys: BodyPartKeys, profile: Profile, sheet: Worksheet, module: float) -> Body:
    """`module` is the size that its least walls and rims are measured in."""
    return make_body(keys, Seat(profile.least, sheet["b"], module), sheet)


def ring_body(
    keys: BodyPartKeys, roots: float, outside: float | None, wall: float, sheet: Worksheet
) -> Body:
    """Round a hole of radius `roots`. Without an `outside` diameter, it gets that `wall`."""
    least = 2 * roots * _LEAST_RING
    if outside and outside < least:
        cause = Phrase("it leaves the ring no wall behind its roots")
        raise refusal("outer_diameter", outside, cause, give_at_least(at_least(least, 1)))
    diameter = outside or keys.rounded(max(2 * (roots + wall), least), "up")
    enter_size(sheet, "D_o", diameter, terms.OUTSIDE, outside)
    if holes := make_holes(keys, roots, diameter / 2, share=0.45, usual=0):
        enter_size(sheet, "D_q", holes.circle, HOLE_CIRCLE, keys.hole_circle)
        enter_size(sheet, "d_q", holes.diameter, HOLE, keys.hole_diameter)
    return Body(sheet["b"], (0.0, sheet["b"]), holes=holes)
