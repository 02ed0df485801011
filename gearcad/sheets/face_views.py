"""A wheel's body as seen along its axis: the view of its bore, and that of its spokes."""

from __future__ import annotations

import math

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.symbols import Spot
from gearcad.drafting.view import Position, View
from gearcad.geometry.arrays import TAU, polar, turned
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.geometry.segments import Arc, spun
from gearcad.geometry.splines import SplineGap
from gearcad.sheets.body_views import LETTERS, UP, caption_for, datum_letter
from gearcad.standards.fits import Fit, fit
from gearcad.standards.roughness import FACE_RA, SEAT_RA
from gearcad.standards.shafts import (
    INCH_DEPTH_TOLERANCE,
    inch_width_tolerance,
    keyway_depth_tolerance,
)

_SMALLEST_BORE_VIEW = 15
"""In mm on paper; a smaller bore gets an enlarged view."""


def bore_views(main: View, body: Body, in_projection: bool = True) -> list[View]:
    """Size the bore, which is the datum: on the section if it is round, or else in a local view."""
    bore = body.bore
    if bore is None:
        return []
    if bore.is_turned and not bore.slots:
        ends = [(body.length - bore.chamfer, side * bore.radius) for side in (-1, 1)]
        main.linear(
            ends[0], ends[1], "right", "Ø", fit=fit(bore.diameter, "H7"), datum=datum_letter(main)
        )
        return []
    scale, caption = main.scale, ""
    position: Position = "right"
    if bore.diameter * scale < _SMALLEST_BORE_VIEW:
        scale = enlarged(bore.diameter, 18)
    if bore.gap:
        scale = max(scale, min(enlarged(bore.gap.spline.module, 1.2), enlarged(bore.diameter, 60)))
    if scale != main.scale or not in_projection:
        letter = LETTERS[1].say(main.language)
        position, caption = "free", caption_for(letter, scale, main)
        main.view_arrow(letter, main.spots((0, -bore.radius), (0, bore.radius), "left"))
    view = View(scale, main.language, position, caption)
    view.segments(spun(bore.outline(), UP))
    half = bore.radius if bore.has_keyway else bore.reach
    view.axis((-half, 0), (half, 0))
    view.axis((0, -bore.wall(-1)), (0, bore.wall(1)))
    _size_bore(view, bore)
    return [view]


def _size_bore(view: View, bore: Bore) -> None:
    radius, top = bore.radius, bore.wall(1)
    datum = datum_letter(view)
    if bore.shape == "hexagon":
        x = bore.reach / 2
        view.linear((x, -radius), (x, radius), "right", fit=fit(bore.diameter, "H11"), datum=datum)
        return
    if bore.gap:
        _size_involute_spline(view, bore, bore.gap)
        return
    if bore.slots and not bore.has_keyway:
        view.diameter((0, 0), 2 * top, fit=fit(2 * top, "H11"))
    view.linear((-radius, 0), (radius, 0), "bottom", "Ø", fit=fit(bore.diameter, "H7"), datum=datum)
    if bore.slots is None:
        edge = math.sqrt(radius**2 - top**2)
        below = (edge, -top) if bore.shape == "double-d" else (0, -radius)
        view.linear(below, (edge, top), "right", fit=fit(bore.flat, "H11"))
        if bore.shape == "double-d":
            ways = np.array([(-1.0, 0.0), (1.0, 0.0)])
            view.roughness(SEAT_RA, view.spots_on(radius * ways, -ways), on_leader=True)
        return
    half = bore.slots.width / 2
    corner = top if bore.has_keyway else math.sqrt(top**2 - half**2)
    width_fit = fit(2 * half, "JS9" if bore.has_keyway else "H9")
    depth_fit = Fit("", keyway_depth_tolerance(bore.diameter), 0)
    if bore.key and bore.key.standard == "ansi":
        width_fit = Fit("", inch_width_tolerance(2 * half), 0)
        depth_fit = Fit("", INCH_DEPTH_TOLERANCE, 0)
    view.linear((-half, corner), (half, corner), "top", fit=width_fit)
    view.roughness(FACE_RA, view.spots((half, bore.slot_foot), (half, corner), "left", 1))
    if bore.has_keyway:
        view.linear((0, -radius), (half, top), "right", fit=depth_fit)
    else:
        view.roughness(SEAT_RA, _on_lands(view, bore))


def _size_involute_spline(view: View, bore: Bore, gap: SplineGap) -> None:
    """The table gives the teeth. They centre the hub, so the pitch circle is its datum."""
    spline = gap.spline
    pitch = spline.module * spline.teeth / 2
    view.circle((0, 0), pitch, Layer.CENTER)
    for diameter in (spline.minor, spline.major):
        view.circle((0, 0), diameter / 2, Layer.THIN)
    view.linear((-pitch, 0), (pitch, 0), "bottom", "Ø", datum=datum_letter(view))
    view.diameter((0, 0), spline.minor, fit=fit(spline.minor, "H11"))
    view.diameter((0, 0), spline.major)
    turns = np.arange(spline.teeth) * TAU / spline.teeth + UP
    start, middle = gap.outline[0].at(np.array([0.9, 1.0]))
    inward = (middle - start)[::-1] * (-1, 1)
    view.roughness(
        SEAT_RA, view.spots_on(turned(middle, turns), turned(inward, turns)), on_leader=True
    )


def _on_lands(view: View, bore: Bore) -> list[Spot]:
    assert bore.slots
    ways = polar(1.0, UP + (np.arange(bore.slots.number) + 0.5) * TAU / bore.slots.number)
    return view.spots_on(bore.radius * ways, -ways)


def draw_face(view: View, body: Body, turn: float = UP, from_top: bool = False) -> None:
    """The body as seen along its axis, with the keyway at the angle `turn`."""
    if body.bore:
        view.segments(spun(body.bore.outline(), turn))
    stands_out = body.length > body.rim[1] if from_top else body.rim[0] > 0
    if body.hub and (body.web or stands_out):
        view.circle((0, 0), body.hub.diameter / 2)
    if body.web:
        view.circle((0, 0), body.web.diameter / 2)
    for outline in body.openings():
        view.segments(spun(outline, turn - body.angle))
    if body.holes:
        view.circle((0, 0), body.holes.circle / 2, Layer.CENTER)


def side_views(main: View, body: Body, radius: float, pitch: float = 0.0) -> list[View]:
    """The local view of the bore and, for a spoked wheel, a whole view out to `radius`."""
    if not body.spokes:
        return bore_views(main, body)
    view = View(main.scale, main.language, "right")
    view.circle((0, 0), radius)
    if pitch:
        view.circle((0, 0), pitch, Layer.CENTER)
    view.cross((0, 0), radius)
    draw_face(view, body)
    size_spokes(view, body)
    return [view, *bore_views(main, body, in_projection=False)]


def size_spokes(view: View, body: Body) -> None:
    """On a view drawn by `draw_face`."""
    spokes = body.spokes
    if spokes is None:
        return
    places = [spokes.inner + t * (spokes.outer - spokes.inner) for t in (0.5, 0.35, 0.65)]
    view.linear((-spokes.width / 2, places[0]), (spokes.width / 2, places[0]), "top", across=places)
    windows = [spun(outline, UP) for outline in spokes.outlines()]
    for window, index in ((windows[-1], 3), (windows[len(windows) // 2], 7), (windows[0], 2)):
        arc = window[index]
        assert isinstance(arc, Arc)
        view.radius(arc)
