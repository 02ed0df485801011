"""The body that a design's keys describe, with handbook proportions for what they leave open."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

from gearcad.geometry.bodies import Body, Holes, Hub, SetScrew, Spokes, Web
from gearcad.geometry.bores import Bore, Slots
from gearcad.language import at_least, at_most
from gearcad.model.keys import KeysByName
from gearcad.standards.shafts import COARSE_PITCHES, KEYED_SHAFTS, SPLINES, Spline, key_for
from gearcad.standards.sizes import tidy


class HubProportions(NamedTuple):
    """In diameters of the bore."""

    diameter: float
    length: float


class Seat(NamedTuple):
    """The rim that a body has to carry."""

    radius: float
    """Under the roots."""
    width: float
    module: float
    hub_radius: float = 0.0
    """The most that a one-sided hub may have, where that is not `radius`."""
    hub_below: bool = False
    """Whether a one-sided hub stands under the rim, as on a bevel gear."""
    hub_proportions: HubProportions = HubProportions(diameter=1.6, length=1.5)
    """The handbooks give 1.6 to 1.9, and 0.8 to 1.5."""


def tooth_chamfer(keys: KeysByName, module: float, width: float, depth: float) -> float:
    """The chamfer at the ends of teeth that are `depth` high."""
    usual = min(tidy(0.5 * module), tidy(min(width / 5, depth / 2), "down"))
    size: float = keys.get("chamfer", 0.0 if keys.is_plain else usual)
    limit = min(0.9 * depth, 0.45 * width)
    if size > limit or 0 < size < 0.01 * module:
        raise keys.refusal(
            "chamfer",
            size,
            f"on these teeth it can be 0, or {at_least(0.01 * module, 3):g} to {at_most(limit):g}",
        )
    return size


def make_body(keys: KeysByName, seat: Seat) -> Body:
    """The body that the keys describe. Sizes that are left open follow the handbooks."""
    style = keys.get("style")
    bore = make_bore(keys, seat)
    body = Body(seat.width, (0.0, seat.width), bore, seat_radius=seat.radius)
    if style != "plain" or keys.get("hub_diameter") or keys.get("hub_length"):
        body = _with_hub(keys, seat, body, 1 if style in ("plain", "hub") or seat.hub_below else 2)
    if style in ("web", "spoked"):
        body = _with_web(keys, seat, body)
    body = _with_chamfers(keys, seat, body)
    if thread := keys.get("set_screw"):
        body = replace(body, set_screw=_set_screw(keys, body, thread))
    inner = max(body.hub.diameter / 2 if body.hub else 0.0, bore.reach if bore else 0.0)
    outer, margin = seat.radius, 0.0
    if body.web:
        outer, margin = body.web.diameter / 2, body.web.fillet
    if style == "spoked":
        return replace(body, spokes=_spokes(keys, inner + margin, outer - margin))
    share, usual = (0.7, 6 if outer < 2.8 * inner else 4) if style == "web" else (0.35, 0)
    return replace(body, holes=make_holes(keys, inner + margin, outer - margin, share, usual))


def _wall(seat: Seat) -> float:
    """The thinnest wall that is still a wall."""
    return min(0.1 * seat.module, 0.02 * seat.radius)


def make_bore(keys: KeysByName, seat: Seat) -> Bore | None:
    spline = _spline(keys)
    usual = 0.0 if keys.is_plain else tidy(min(0.7 * seat.radius, 1.4 * seat.radius**0.8), "down")
    diameter = keys.get("bore", spline.inner if spline else usual)
    shape = keys.get(
        "bore_shape", "splined" if spline else "d-flat" if keys.get("flat") else "round"
    )
    for name, fits in (("keyway", "round"), ("flat", "d-flat"), ("spline", "splined")):
        if keys.get(name) and not diameter:
            raise keys.refusal(name, keys.get(name), "it needs a bore; give bore as well")
        if keys.get(name) and shape != fits:
            raise keys.refusal(
                name, keys.get(name), f'it needs bore_shape = "{fits}", not "{shape}"'
            )
    if not diameter:
        if shape != "round":
            raise keys.refusal("bore_shape", shape, "it needs a bore; give bore as well")
        return None
    if diameter < 0.02 * seat.module:
        raise keys.refusal("bore", diameter, f"give 0 for none, or {0.02 * seat.module:g} or more")
    bore = Bore(diameter, shape)
    if shape == "d-flat":
        bore = replace(bore, flat=keys.get("flat", round(0.9 * diameter, 2)))
        if not 0.6 * diameter <= bore.flat <= 0.99 * diameter:
            limits = f"{at_least(0.6 * diameter):g} to {at_most(0.99 * diameter):g}"
            raise keys.refusal("flat", bore.flat, f"for bore {diameter:g} give {limits}")
    elif shape == "splined":
        spline = spline or next((s for s in SPLINES if s.inner == diameter), None)
        if spline is None or spline.inner != diameter:
            sizes = [spline.inner] if spline else sorted({s.inner for s in SPLINES})
            listed = ", ".join(f"{size:g}" for size in sizes)
            raise keys.refusal("bore", diameter, f"a splined bore is its inner diameter: {listed}")
        bore = replace(bore, slots=Slots(spline.teeth, spline.width, spline.outer / 2))
    elif shape == "round":
        standard = key_for(diameter)
        if keys.get("keyway", not keys.is_plain and standard is not None):
            if standard is None:
                low, high = KEYED_SHAFTS
                reason = f"standard keys fit bores from {low} to {high}, not {diameter:g}"
                raise keys.refusal("keyway", True, f'{reason}; try bore_shape = "d-flat"')
            bore = replace(bore, slots=Slots(1, standard.width, diameter / 2 + standard.hub_depth))
    if bore.reach > seat.radius - _wall(seat):
        what = "its keyway" if bore.has_keyway else "it"
        harm = "breaks through" if bore.reach >= seat.radius else "leaves no wall under"
        most = _largest_bore(bore, seat.radius - _wall(seat))
        remedy = (
            f"give {most:g} or less"
            if most >= (6 if bore.has_keyway else 0.1)
            else ("give keyway = false or a smaller bore")
        )
        raise keys.refusal(
            "bore",
            diameter,
            f"{what} reaches Ø{2 * bore.reach:.2f} and {harm} the roots at "
            f"Ø{2 * seat.radius:.2f}; {remedy}",
        )
    return bore


def _largest_bore(bore: Bore, reach: float) -> float:
    """Of the same shape, in tenths; a keyway's depth changes with its shaft."""
    if not bore.has_keyway:
        return at_most(
            min(bore.diameter - 2 * (bore.reach - reach), bore.diameter * reach / bore.reach), 1
        )
    for size in (tenths / 10 for tenths in range(int(min(20 * reach, 10 * bore.diameter)), 0, -1)):
        if key := key_for(size):
            slot = Slots(1, key.width, size / 2 + key.hub_depth)
            if replace(bore, diameter=size, slots=slot).reach <= reach:
                return size
    return 0.0


def _spline(keys: KeysByName) -> Spline | None:
    text = keys.get("spline", "auto")
    if text in ("", "auto"):
        return None
    spelled = re.sub(r"\s*[xх×*]\s*", "x", text.lower().replace(",", "."))
    for spline in SPLINES:
        if spelled in (str(spline), str(spline).rpartition("x")[0]):
            return spline
    raise keys.refusal("spline", text, f"the standard sizes are {', '.join(map(str, SPLINES))}")


def _with_hub(keys: KeysByName, seat: Seat, body: Body, usual_sides: int) -> Body:
    shaft = body.bore.diameter if body.bore else 0.5 * seat.radius
    least = 2 * (body.bore.reach if body.bore else 0.0) + 2 * _wall(seat)
    sides = keys.get("hub_sides", usual_sides)
    outer = seat.hub_radius or seat.radius
    most = 2 * ((outer if sides == 1 else min(outer, seat.radius)) - _wall(seat) / 2)
    if least > most:
        reason = f"there is room for a hub of Ø{most:.1f} only, which cannot hold it"
        raise keys.refusal("bore", shaft, f'{reason}; give a smaller bore, or style = "plain"')
    usual = min(
        max(tidy(seat.hub_proportions.diameter * shaft), tidy(1.15 * least, "up")),
        tidy(most, "down"),
    )
    diameter = keys.get("hub_diameter", usual if usual >= least else round((least + most) / 2, 3))
    if not least <= diameter <= most:
        raise keys.refusal(
            "hub_diameter",
            diameter,
            f"the hub has to hold the bore and keep clear of the rim; give {at_least(least):g} "
            f"to {at_most(most):g}",
        )
    stand_out = 0.0 if keys.get("style") in ("web", "spoked") else tidy(0.4 * shaft)
    if thread := keys.get("set_screw"):
        stand_out = max(stand_out, tidy(2 * thread + 2) * sides)
    shortest = tidy(seat.width + stand_out, "up") if stand_out else seat.width
    length = keys.get("hub_length", max(tidy(seat.hub_proportions.length * shaft), shortest))
    if length < seat.width or 0 < length - seat.width < 0.02:
        raise keys.refusal(
            "hub_length",
            length,
            f"it is the whole length through the bore, rim included; give {seat.width:g} or more",
        )
    low = (length - seat.width) / 2 if sides == 2 else (length - seat.width) * seat.hub_below
    high = low + seat.width if sides == 2 or not seat.hub_below else length
    return replace(body, length=length, rim=(low, high), hub=Hub(diameter))


def _with_web(keys: KeysByName, seat: Seat, body: Body) -> Body:
    assert body.hub
    rim = keys.get("rim_thickness")
    usual = max(2.5 * seat.module, 0.04 * seat.radius)
    diameter = 2 * (seat.radius - rim) if rim else tidy(2 * (seat.radius - usual), "down")
    room = (diameter - body.hub.diameter) / 2
    if room < 1.5 * seat.module:
        raise keys.refusal(
            "style",
            keys.get("style"),
            f"the hub (Ø{body.hub.diameter:g}) leaves no room for a web inside the rim; give this "
            f'part style = "hub", as in style = ["hub", "web"], or a thinner hub or rim',
        )
    thickness = keys.get("web_thickness", tidy(0.3 * seat.width, "up"))
    if thickness > 0.9 * seat.width:
        raise keys.refusal(
            "web_thickness", thickness, f"give {at_most(0.9 * seat.width):g} or less"
        )
    fillet = tidy(min((seat.width - thickness) / 5, room / 8), "down")
    return replace(body, web=Web(diameter, thickness, fillet))


def usual_edge_chamfer(diameter: float) -> float:
    steps = ((3, 0.1), (6, 0.2), (12, 0.5), (30, 1.0), (50, 1.6), (80, 2.0), (150, 2.5))
    return next((size for limit, size in steps if diameter <= limit), 4.0)


def _with_chamfers(keys: KeysByName, seat: Seat, body: Body) -> Body:
    bore, hub = body.bore, body.hub
    if hub and not body.web and body.length == seat.width:
        hub = None
    if not hub and not (bore and bore.is_turned):
        return replace(body, hub=None)
    outer = hub.diameter / 2 if hub else seat.radius
    limits = [body.length / 2, (outer - (bore.radius if bore else 0.0)) / (2 if hub else 1)]
    if bore and bore.slots:
        limits.append(bore.slots.reach - bore.radius)
    if hub:
        limits.append(outer - (bore.reach if bore else 0.0))
        recess = (seat.width - body.web.thickness) / 2 - body.web.fillet if body.web else 0.0
        ends = (body.rim[0], body.length - body.rim[1])
        limits += [end + recess for end in ends if end + recess > 1e-9]
    limit = 0.9 * min(limits)
    usual = min(usual_edge_chamfer(bore.diameter if bore else outer), tidy(0.8 * limit, "down"))
    size = keys.get("edge_chamfer", 0.0 if keys.is_plain else usual)
    if size > limit or 0 < size < 0.01:
        raise keys.refusal("edge_chamfer", size, f"give 0, or 0.01 to {at_most(limit):g}")
    return replace(
        body,
        bore=replace(bore, chamfer=size) if bore and bore.is_turned else bore,
        hub=hub._replace(chamfer=size) if hub else None,
    )


def _set_screw(keys: KeysByName, body: Body, thread: float) -> SetScrew:
    if thread not in COARSE_PITCHES:
        sizes = ", ".join(f"{size:g}" for size in COARSE_PITCHES)
        raise keys.refusal("set_screw", thread, f"the threads are {sizes}")
    if not body.hub or not body.bore:
        raise keys.refusal("set_screw", thread, 'it needs a bore and a hub, as with style = "hub"')
    bore, above = body.bore, body.length - body.rim[1]
    free = above or body.rim[0]
    if thread > 0.8 * bore.diameter:
        reason = f"for bore {bore.diameter:g} give {at_most(0.8 * bore.diameter, 1):g} or less"
        raise keys.refusal("set_screw", thread, reason)
    needed = 1.1 * thread + 2 * body.hub.chamfer
    if free < needed:
        longer = at_least(body.length + (needed - free) * (2 if body.rim[0] and above else 1), 1)
        reason = f"the hub stands out only {free:g}; give hub_length = {longer:g} or more"
        raise keys.refusal("set_screw", thread, reason)
    drill = round(thread - COARSE_PITCHES[thread], 2)
    # A hole as wide as the keyway would take its walls away.
    side = -1 if bore.slots and drill >= bore.slots.width else 1
    return SetScrew(thread, drill, body.length - free / 2 if above else free / 2, side)


def make_holes(
    keys: KeysByName, inner: float, outer: float, share: float, usual: int
) -> Holes | None:
    """Holes in the flat ring between two radii; by default they take a `share` of its width."""
    number: int | None = keys.get("holes")
    if number is None:
        number = usual or (4 if keys.get("hole_diameter") or keys.get("hole_circle") else 0)
    if not number:
        return None
    room = outer - inner
    circle = keys.get("hole_circle", tidy(inner + outer) if room > 3 else round(inner + outer, 2))
    most = 0.98 * min(circle - 2 * inner, 2 * outer - circle)
    if most < 0.02:
        reason = f"the holes have to lie between Ø{2 * inner:.1f} and Ø{2 * outer:.1f}"
        raise keys.refusal("hole_circle", circle, reason)
    most = min(most, 0.98 * circle * math.sin(math.pi / max(number, 2)))
    diameter = keys.get("hole_diameter", tidy(share * most, "down"))
    if not 0 < diameter <= most:
        raise keys.refusal(
            "hole_diameter",
            diameter,
            f"{number} holes on Ø{circle:g}, between Ø{2 * inner:.1f} and Ø{2 * outer:.1f}, "
            f"can be {at_most(most):g} at most",
        )
    return Holes(number, diameter, circle)


def _spokes(keys: KeysByName, inner: float, outer: float) -> Spokes:
    # The windows stop short of the fillets, which leaves a rib on the hub and on the rim.
    rib = 0.04 * (outer - inner)
    inner, outer = tidy(2 * (inner + rib), "up") / 2, tidy(2 * (outer - rib), "down") / 2
    number = keys.get("spokes", 6 if outer > 100 else 4)
    spread = math.sin(math.pi / number)
    width = keys.get("spoke_width", tidy(0.9 * inner * spread, "down"))
    most = 1.7 * inner * spread
    if width > most:
        reason = f"{number} spokes would meet at the hub; give {at_most(most):g} or less"
        raise keys.refusal("spoke_width", width, reason)
    fits = (inner * spread - width / 2) / (1 - spread)
    corner = tidy(min((outer - inner) / 6, 0.7 * fits), "down")
    if corner <= 0 or width <= 0:
        reason = 'there is no room for windows between hub and rim; give style = "web"'
        raise keys.refusal("style", "spoked", reason)
    return Spokes(number, width, inner, outer, corner)


def body_values(body: Body) -> dict[str, float]:
    """The sizes of a body for the report, under the names of their keys."""
    values: dict[str, float] = {}
    if bore := body.bore:
        values["bore"] = bore.diameter
        if bore.flat:
            values["flat"] = bore.flat
        if bore.slots and bore.has_keyway:
            depth = round(bore.slots.reach - bore.radius, 9)
            values |= {"keyway_width": bore.slots.width, "keyway_depth": depth}
        elif bore.slots:
            values |= {
                "spline_teeth": bore.slots.number,
                "spline_width": bore.slots.width,
                "spline_diameter": 2 * bore.slots.reach,
            }
    if body.hub:
        values |= {"hub_diameter": body.hub.diameter, "hub_length": body.length}
    if chamfer := (body.hub.chamfer if body.hub else bore.chamfer if bore else 0.0):
        values["edge_chamfer"] = chamfer
    if body.web:
        values |= {"web_diameter": body.web.diameter, "web_thickness": body.web.thickness}
    if body.holes:
        values |= dict(zip(("holes", "hole_diameter", "hole_circle"), body.holes, strict=True))
    if body.spokes:
        values |= {"spokes": body.spokes.number, "spoke_width": body.spokes.width}
    if body.set_screw:
        values["set_screw"] = body.set_screw.thread
    return values
