"""The turned blank of a bevel gear: back cone, blunted corner, front cone, dish and hub."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from gearcad.bodies.shaft import stepped_shaft
from gearcad.bodies.sizing import Seat, make_body, make_bore
from gearcad.geometry.arrays import Point
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import Line, Segment, path
from gearcad.geometry.shafts import Shaft
from gearcad.language import at_least, at_most
from gearcad.model.keys import KeysByName
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import tidy

_HUB = (1.7, 1.3)


@dataclass(frozen=True)
class Cones:
    """Places on the blank by their distance along the pitch cone and their height above it."""

    sheet: Worksheet
    apex: float = 0.0

    def at(self, distance: float, height: float) -> Point:
        """In (r, z)."""
        delta = math.radians(self.sheet["delta"])
        sin, cos = math.sin(delta), math.cos(delta)
        return distance * sin + height * cos, self.apex - distance * cos + height * sin

    def tip_height(self, distance: float) -> float:
        return self.sheet.trial("h_ae - (R_e - l) * tan(theta_a)", l=distance)

    def tip(self, distance: float) -> Point:
        return self.at(distance, self.tip_height(distance))

    def root(self, distance: float, below: float = 0.0) -> Point:
        return self.at(distance, -self.sheet["h_fe"] * distance / self.sheet["R_e"] - below)


@dataclass(frozen=True)
class Blank:
    cones: Cones
    body: Body
    back: Point
    """Where the back cone ends."""
    front: Point
    blunted: float
    """The length of the cylinder that takes off the outer corner."""
    shaft: Shaft | None = None

    @property
    def base(self) -> float:
        """The height of the face that the mounting distance is measured from."""
        return self.shaft.below[-1].high if self.shaft else 0.0

    @property
    def root(self) -> Line:
        return Line(*(self.cones.root(self.cones.sheet[end]) for end in ("R_e", "R_i")))

    def crest(self) -> list[Segment]:
        sheet = self.cones.sheet
        (radius, z), inner = self.cones.tip(sheet["R_e"]), self.cones.tip(sheet["R_i"])
        if not self.blunted:
            return [Line((radius, z), inner)]
        less = self.blunted / sheet.trial("tan(delta) + 1 / tan(delta_a)")
        low = z - less * sheet.trial("tan(delta)")
        return path([(radius - less, low), (radius - less, low + self.blunted), inner])

    def outline(self) -> list[Segment]:
        """From the roots at the small end, round the body, to the roots at the large end."""
        corners = [corner._replace(y=corner.y + self.base) for corner in self.body.corners()]
        if self.shaft:
            corners = [*corners[:-1], *self.shaft.lower_corners()]
        return path([self.root.end, self.front, *corners, self.back, self.root.start])


def make_blank(keys: KeysByName, sheet: Worksheet) -> Blank:
    cones, module = Cones(sheet), sheet["m_e"]
    sin, cos = sheet.trial("sin(delta)"), max(sheet.trial("cos(delta)"), 1e-9)
    small, large = cones.root(sheet["R_i"])[0], cones.root(sheet["R_e"])[0]
    journal = keys.get("shaft_diameter")
    if journal and keys.get("bore"):
        raise keys.refusal(
            "bore", keys.get("bore"), "a gear with shaft_diameter has no bore; give 0"
        )
    bore = None if journal else make_bore(keys, Seat(small, sheet["b"], module))
    # Both cones run on under the roots, as far as the bore and the hub leave them room.
    under_front = min(0.5 * module, 0.25 * (small - (bore.reach if bore else 0.0)) / cos)
    hub = (
        keys.get("hub_diameter", _HUB[0] * (bore.diameter if bore else 0.8 * (journal or 0.0))) / 2
    )
    thickness = cones.root(sheet["R_i"], under_front)[1] - cones.root(sheet["R_e"])[1]
    wanted = max(keys.get("rim_thickness", 2.5 * module) * sin, (3 * module - thickness) / sin)
    under_back = min(wanted, min(max(0.7 * (large - hub), 0.04 * large), 0.5 * large) / cos)
    back, front = cones.root(sheet["R_e"], under_back), cones.root(sheet["R_i"], under_front)
    if front[1] - back[1] < 0.3 * module:
        raise keys.refusal("width", sheet["b"], "it leaves the gear no body; give a wider face")
    seat = Seat(min(front[0], back[0]), front[1] - back[1], module, back[0], True, _HUB)
    shaft = None
    if journal:
        if not module <= journal <= 1.9 * back[0]:
            reason = f"it has to leave a shoulder; give {module:g} to {at_most(1.9 * back[0], 1):g}"
            raise keys.refusal("shaft_diameter", journal, reason)
        body = Body(seat.width, (0.0, seat.width))
        shaft = stepped_shaft(journal, keys.get("shaft_length", tidy(3 * journal)))
    else:
        body = make_body(keys, seat)
    if distance := keys.get("mounting_distance"):
        body = _mounted(keys, body, distance, -back[1])
    if body.bore and body.bore.reach >= seat.radius:
        raise keys.refusal(
            "edge_chamfer", body.bore.chamfer, "it reaches the front cone; give less"
        )
    lift = body.rim[0] - back[1] + (shaft.below[-1].high if shaft else 0.0)
    back, front = ((r, z + lift) for r, z in (back, front))
    return Blank(Cones(sheet, lift), body, back, front, _blunted(keys, sheet), shaft)


def _mounted(keys: KeysByName, body: Body, distance: float, to_back: float) -> Body:
    """The body with its hub made as long as the mounting distance asks."""
    if keys.get("hub_length") or keys.get("set_screw") or not body.hub:
        reason = (
            'it sets the length of a hub, so give style = "hub", without hub_length or set_screw'
        )
        raise keys.refusal("mounting_distance", distance, reason)
    least = to_back + 1.2 * body.hub.chamfer + 0.02
    if distance < least:
        reason = f"the hub has to stand out behind the teeth; give {at_least(least):g} or more"
        raise keys.refusal("mounting_distance", distance, reason)
    more = distance - to_back - body.rim[0]
    return replace(body, length=body.length + more, rim=(body.rim[0] + more, body.rim[1] + more))


def _blunted(keys: KeysByName, sheet: Worksheet) -> float:
    # Towards a crown gear the back cone becomes a cylinder, and there is no corner to take off.
    most = 0.0
    if sheet["delta_a"] < 85:
        slopes = sheet.trial("tan(delta) + 1 / tan(delta_a)")
        most = min(sheet.trial("0.6 * h_e * cos(delta)") * slopes, sheet["b"] / 4)
    usual = (
        0.0
        if keys.is_plain or most < 0.2 * sheet["m_e"]
        else tidy(min(0.5 * sheet["m_e"], most), "down")
    )
    size: float = keys.get("chamfer", usual)
    if size > most or 0 < size < 0.02 * sheet["m_e"]:
        limits = f", or {at_least(0.02 * sheet['m_e']):g} to {at_most(most):g}" if most else ""
        raise keys.refusal(
            "chamfer", size, f"it is the length of the blunted corner; give 0{limits}"
        )
    return size
