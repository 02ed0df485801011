"""The keyseats and flats of a shaft: their places, and the sections across them."""

from __future__ import annotations

import math

import shapely

from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.geometry.segments import circle, flatten
from gearcad.geometry.shafts import Flat, Keyseat, Shaft, Step
from gearcad.sheets.body_views import caption_for
from gearcad.sheets.form import slot_position
from gearcad.standards.fits import Fit, fit
from gearcad.standards.roughness import FACE_RA
from gearcad.standards.shafts import keyway_depth_tolerance


def own_datum(view: View, shaft: Shaft, step: Step) -> str:
    """The letter of a keyed step. Like keyseats share one section, which names the journals."""
    keyed = [shaft.step_at(seat.middle) for seat in shaft.keyseats]
    alike = {other for other in keyed if other.diameter == step.diameter}
    return view.letter(f"seat {step.low}") if alike == {step} and step.role == "seat" else ""


def shaft_sections(main: View, shaft: Shaft, axis: str) -> list[View]:
    """`axis` is the journals' datum."""
    views: dict[str, View] = {}
    for seat in shaft.keyseats:
        step = shaft.step_at(seat.middle)
        radius = step.diameter / 2
        main.linear((seat.low, 0), (seat.high, 0), "bottom")
        if step in shaft.above:
            main.linear((step.low, -radius), (seat.low, 0), "bottom")
        else:
            main.linear((seat.high, 0), (step.high, -radius), "bottom")
        at = (seat.low + 3 * seat.high) / 4 - seat.key.width / 4
        letter = _cut(main, f"{step.diameter} {seat.key}", at, radius)
        views[letter] = _keyseat(main, letter, seat, radius, own_datum(main, shaft, step) or axis)
    for flat in shaft.flats:
        milled = [step for step in shaft.steps if step.low < flat.high and step.high > flat.low]
        step = max(milled, key=lambda step: (step.role == "seat", step.diameter))
        at = (max(step.low, flat.low) + 2 * min(step.high, flat.high)) / 3
        if not {flat.low, flat.high} <= {z for each in shaft.steps for z in (each.low, each.high)}:
            main.linear((flat.low, 0), (flat.high, 0), "bottom")
        letter = _cut(main, f"{step.diameter} {flat.distance}", at, step.diameter / 2)
        views[letter] = _flat(main, letter, flat, step.diameter / 2)
    return list(views.values())


def _cut(main: View, what: str, at: float, radius: float) -> str:
    letter = main.letter(what)
    main.cutting_plane(letter, (at, -radius), (at, radius), "right")
    return letter


def _across(main: View, letter: str, radius: float, milled: shapely.Geometry) -> View:
    scale = max(main.scale, enlarged(2 * radius, 18))
    view = View(scale, main.language, "free", caption_for(f"{letter}-{letter}", scale, main))
    cut = shapely.Polygon(flatten(circle((0, 0), radius))) - milled
    view.hatch(cut, spacing=2.0)
    view.edges(cut)
    view.cross((0, 0), radius)
    return view


def _keyseat(main: View, letter: str, seat: Keyseat, radius: float, datum: str) -> View:
    half, floor = seat.key.width / 2, radius - seat.key.shaft_depth
    view = _across(main, letter, radius, shapely.box(floor, -half, 2 * radius, half))
    mouth = math.sqrt(radius**2 - half**2)
    width = fit(seat.key.width, "N9")
    view.linear(
        (mouth, -half), (mouth, half), "right", fit=width, frame=slot_position(width, datum)
    )
    depth = Fit("", 0, -keyway_depth_tolerance(2 * radius))
    view.linear((-radius, 0), (floor, -half), "bottom", fit=depth)
    view.roughness(FACE_RA, view.spots((floor, -half), (mouth, -half), "top", 1))
    return view


def _flat(main: View, letter: str, flat: Flat, radius: float) -> View:
    far = 2 * radius
    back = -flat.distance if flat.sides == 2 else -far
    milled = shapely.box(-far, -far, far, far) - shapely.box(back, -far, flat.distance, far)
    view = _across(main, letter, radius, milled)
    half = math.sqrt(radius**2 - flat.distance**2)
    opposite = (back, -half) if flat.sides == 2 else (-radius, 0)
    size = flat.distance - opposite[0]
    view.linear(opposite, (flat.distance, -half), "bottom", fit=fit(size, "h11"))
    return view
