"""On which side of a planetary set each member's shaft leaves: -1 below the gears, 1 above."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from gearcad.drives.planetary.geometry.kinematics import Roles, roles
from gearcad.drives.planetary.geometry.layouts import LAYOUTS, Layout
from gearcad.drives.planetary.keys import PlanetaryKeys

BELOW, ABOVE = -1, 1


class Sides(NamedTuple):
    shafts: Mapping[str, int]
    """Of the input and of the output."""
    carrier: int
    held: str
    """The member that stands still, or is turned from outside."""

    @property
    def is_held_inside(self) -> bool:
        """Whether the turning members shut it in, so that only a hollow shaft could hold it."""
        if self.held == "carrier":
            (beside,) = (member for member, side in self.shafts.items() if side == self.carrier)
            return beside.startswith("ring")
        return self.held.startswith("sun")


def sides_of(keys: PlanetaryKeys) -> Sides:
    layout = LAYOUTS[keys.layout]
    used = roles(keys)
    if keys.is_free:
        free = [member for member in layout.members if member != layout.usual_fixed]
        used = Roles(free[0], free[1], layout.usual_fixed)
    pair = used.driver, used.driven
    ways = [dict(zip(pair, sides, strict=True)) for sides in ((BELOW, ABOVE), (ABOVE, BELOW))]
    open_ways = [way for way in ways if all(_is_open(layout, *each) for each in way.items())]
    shafts = min(open_ways, key=lambda way: way.get("carrier", BELOW))
    # A carrier without a shaft keeps out of a flange's cup, where it can.
    flanged = [side for member, side in shafts.items() if member.startswith("ring")]
    carrier = shafts.get("carrier") or (-flanged[0] if len(flanged) == 1 else BELOW)
    return Sides(shafts, carrier, used.fixed)


def _is_open(layout: Layout, member: str, side: int) -> bool:
    """A ring cannot reach past the other plane of gears, nor a sun past another sun."""
    is_lone_sun = member == "sun" and layout.last_sign < 0
    if member == "carrier" or is_lone_sun or not layout.is_stepped:
        return True
    is_upper = member == layout.parts[layout.places.last]
    return side == (ABOVE if is_upper else BELOW)
