"""The sizes of a wheel's body on its section, and the views of its bore and its spokes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.sheet import enlarged, scale_text
from gearcad.drafting.symbols import Spot
from gearcad.drafting.view import Position, Side, View
from gearcad.geometry.arrays import TAU, polar, turned
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.geometry.segments import Arc, spun
from gearcad.geometry.splines import SplineGap
from gearcad.language import Phrase
from gearcad.sheets.drawings import Brief
from gearcad.standards.fits import Fit, fit, tolerance
from gearcad.standards.roughness import FACE_RA, SEAT_RA
from gearcad.standards.shafts import (
    INCH_DEPTH_TOLERANCE,
    inch_width_tolerance,
    keyway_depth_tolerance,
)

LETTERS = (Phrase("A", "letter of a datum or view"), Phrase("B", "letter of a datum or view"))
CHAMFERS = Phrase("{n} chamfers")
HOLES = Phrase("{n} holes")
_RADII = Phrase("Unspecified radii {r} mm.")
_EVEN_HOLES = Phrase("The holes are evenly spaced.")
_SPLINE = Phrase("Splines {size} GOST 1139-80.")
UP = math.pi / 2
_RUNOUT_GRADE = 7
"""Of ISO 286, for a runout that the design does not give."""
_SMALLEST_BORE_VIEW = 15
"""In mm on paper; a smaller bore gets an enlarged view."""


def datum_letter(view: View) -> str:
    return LETTERS[0].say(view.language)


def add_runout(view: View, brief: Brief, diameter: float, spots: Sequence[Spot]) -> None:
    if value := brief.keys.runout or tolerance(diameter, _RUNOUT_GRADE):
        view.runout(value, datum_letter(view), spots)


def caption_for(name: str, scale: float, main: View) -> str:
    return name if scale == main.scale else f"{name} ({scale_text(scale, main.language)})"


def chamfers(view: View, count: int) -> str:
    return CHAMFERS.fill(n=count).say(view.language) if count > 1 else ""


def size_hub(view: View, body: Body) -> None:
    """The hub, the bore's chamfers and finish, and the set screw."""
    bore, hub, length = body.bore, body.hub, body.length
    shows_below = bool(body.rim[0] > 0 or body.web)
    shows_above = bool(length > body.rim[1] or body.web)
    if hub:
        radius, c = hub.diameter / 2, hub.chamfer
        if shows_above:
            view.linear((length - c, -radius), (length - c, radius), "right", "Ø")
        else:
            view.linear((c, -radius), (c, radius), "left", "Ø")
    if bore:
        c, wall = bore.chamfer, bore.wall(-1)
        if wall == bore.radius:
            view.roughness(SEAT_RA, view.spots((length - c, -wall), (c, -wall), "top", 2))
    ends = shows_below + shows_above if hub else 0
    if bore and bore.chamfer:
        c, wall = bore.chamfer, -bore.radius
        note = chamfers(view, ends + 2)
        view.linear((c, wall), (0, wall - c), "top", "", "×45°", under=note, near=True)
    elif hub and hub.chamfer:
        c, radius = hub.chamfer, hub.diameter / 2
        note = chamfers(view, ends)
        edge, inner = (length, length - c) if shows_above else (0.0, c)
        view.linear((inner, radius), (edge, radius - c), "top", "", "×45°", under=note, near=True)
    if (screw := body.set_screw) and hub:
        y, half = screw.side * hub.diameter / 2, screw.thread.diameter / 2
        side: Side = "top" if screw.side > 0 else "bottom"
        if name := screw.thread.inch_name:
            view.note(f"{name}-2B", view.spots((screw.z - half, y), (screw.z + half, y), side))
        else:
            view.linear((screw.z - half, y), (screw.z + half, y), side, "M", "-7H", near=True)
        end = length if screw.z > body.rim[1] else 0.0
        view.linear((screw.z, y), (end, y - screw.side * hub.chamfer), side, near=True)


def size_body(view: View, body: Body, rim_corner: float) -> None:
    """All sizes of the body on its section; the rim's end faces reach out to `rim_corner`."""
    size_hub(view, body)
    low, high = body.rim
    length = body.length
    if body.hub and length > high:
        edge = -(body.hub.diameter / 2 - body.hub.chamfer)
        view.linear((0, edge if low else -rim_corner), (length, edge), "bottom")
        if low:
            view.linear((0, edge), (low, -rim_corner), "bottom")
    size_web(view, body)


def finish_rim(
    view: View, brief: Brief, body: Body, tip: float, chamfer: float, is_whole: bool = True
) -> None:
    """Runout and roughness of a rim's outside and of its left face."""
    low, high = body.rim
    corner = tip - chamfer
    tips = view.spots((high - chamfer, tip), (low + chamfer, tip), "top", 2)
    inner = face_start(body, tip)
    faces = [
        view.spots((low, s * inner), (low, s * corner), "left", 1) for s in (-1, 1)[not is_whole :]
    ]
    if body.bore:
        below = view.spots((high - chamfer, -tip), (low + chamfer, -tip), "bottom", 1)
        add_runout(view, brief, 2 * tip, tips + below * is_whole)
    add_runout(view, brief, 2 * tip, faces[0])
    view.roughness(FACE_RA, tips)
    view.roughness(FACE_RA, [spot for face in faces for spot in face])


def face_start(body: Body, tip: float) -> float:
    """The radius from which a rim's end face is free for marks."""
    inner = 0.4 * tip
    if body.web:
        inner = body.web.diameter / 2
    elif body.hub and body.hub.diameter / 2 < 0.95 * tip:
        inner = body.hub.diameter / 2
    return max(inner, body.bore_reach)


def left_face(view: View, z: float, inner: float, outer: float) -> list[Spot]:
    """Spots on an end face between two radii, below the axis and above it."""
    sides = [view.spots((z, side * inner), (z, side * outer), "left", 1) for side in (-1, 1)]
    return [spot for spots in sides for spot in spots]


def size_web(view: View, body: Body) -> None:
    middle = sum(body.rim) / 2
    face = middle - body.web.thickness / 2 if body.web else body.rim[0]
    if (web := body.web) and body.hub:
        radius = web.diameter / 2
        view.linear((body.rim[0], -radius), (body.rim[0], radius), "left", "Ø")
        y = -(radius - web.fillet)
        inner = body.hub.diameter / 2 + web.fillet
        places = [-y - t * (-y - inner) for t in (0.06, 0.94, 0.3, 0.7, 0.5)]
        view.linear((face, y), (2 * middle - face, y), "bottom", across=places)
    if holes := body.holes:
        center, half = holes.circle / 2, holes.diameter / 2
        view.linear((face, -center), (face, center), "left", "Ø")
        count = HOLES.fill(n=holes.number).say(view.language) if holes.number > 1 else ""
        back = 2 * middle - face
        view.linear(
            (back, center - half), (back, center + half), "right", "Ø", under=count, near=True
        )


def body_notes(body: Body) -> list[Phrase]:
    notes = [_RADII.fill(r=body.web.fillet)] if body.web else []
    if body.holes and body.holes.number > 1:
        notes.append(_EVEN_HOLES)
    if (bore := body.bore) and bore.slots and not bore.has_keyway and not bore.gap:
        sizes = (
            f"d-{bore.slots.number}×{bore.diameter:g}×{2 * bore.slots.reach:g}×{bore.slots.width:g}"
        )
        notes.append(_SPLINE.fill(size=sizes))
    return notes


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
