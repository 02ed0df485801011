"""The sizes of a body and of a shaft for the report, under the names of their keys."""

from __future__ import annotations

from gearcad.geometry.bodies import Body
from gearcad.geometry.shafts import Shaft
from gearcad.geometry.splines import SplineGap


def body_values(body: Body) -> dict[str, float]:
    values: dict[str, float] = {}
    if bore := body.bore:
        values["bore"] = bore.diameter
        if bore.flat:
            values["flat"] = bore.flat
        if bore.slots and bore.has_keyway:
            depth = round(bore.slots.reach - bore.radius, 9)
            values |= {"keyway_width": bore.slots.width, "keyway_depth": depth}
        elif bore.gap:
            values |= _involute_values(bore.gap)
        elif bore.slots:
            values |= {
                "spline_teeth": bore.slots.number,
                "spline_width": bore.slots.width,
                "spline_diameter": 2 * bore.slots.reach,
            }
    if body.hub:
        values |= {"hub_diameter": body.hub.diameter, "hub_length": body.length}
    edged = body.hub or bore
    if edged and edged.chamfer:
        values["edge_chamfer"] = edged.chamfer
    if body.web:
        values |= {"web_diameter": body.web.diameter, "web_thickness": body.web.thickness}
    if body.holes:
        values |= dict(zip(("holes", "hole_diameter", "hole_circle"), body.holes, strict=True))
    if body.spokes:
        values |= {"spokes": body.spokes.number, "spoke_width": body.spokes.width}
    if body.set_screw:
        values["set_screw"] = body.set_screw.thread.diameter
        values["set_screw_pitch"] = body.set_screw.thread.pitch
    return values


def _involute_values(gap: SplineGap) -> dict[str, float]:
    spline = gap.spline
    values = {
        "spline_teeth": spline.teeth,
        "spline_module": spline.module,
        "spline_width": spline.space,
        "spline_diameter": spline.major,
    }
    if gap.pin:
        values |= {"spline_pin_diameter": gap.pin, "spline_between_pins": gap.between_pins}
    return values


def shaft_values(shaft: Shaft) -> dict[str, float]:
    values = {"shaft_diameter": shaft.with_role("journal")[0].diameter}
    ends = [step for step in (shaft.steps[0], shaft.steps[-1]) if step.role == "seat"]
    return values | ({"shaft_end_diameter": ends[0].diameter} if ends else {})
