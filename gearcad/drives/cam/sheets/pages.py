"""The working drawing of a cam."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SCALES
from gearcad.drafting.view import View
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.sheets.section import cam_section, on_ray, view_turn
from gearcad.drives.cam.sheets.tables import (
    cam_table,
    coordinate_table,
    developed,
    developed_keyway,
    phase_angles,
)
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, polar, turned
from gearcad.geometry.segments import Arc
from gearcad.language import Language, Phrase
from gearcad.sheets import body_views
from gearcad.sheets.body_views import UP, caption_for, chamfers
from gearcad.sheets.part_sheet import REFERENCE_SIZES
from gearcad.sheets.section import Section
from gearcad.standards.fits import fit

_DEVELOPMENT = Phrase("Development of the outside")
_POLAR = Phrase(
    "φ is the cam angle; θ is measured from the upper centre line, against the rotation."
)
_LINEAR = Phrase("φ is the cam angle; x is measured from the left end, and y from the base.")
_UNROLLED = Phrase(
    "φ is the cam angle; x is measured from the development's left edge, and y from the face "
    "that the section shows on the left."
)
_TIMING = Phrase("The top of the bore, as drawn, lies at x = {x} on the development.")
_KEYWAY = Phrase("The middle of the keyway lies at x = {x} on the development.")
_SMOOTH = Phrase("Join the tabulated points with a smooth curve; its limit deviations are ±IT10/2.")
_MOST_PHASES = 12


def cam_page(part: CamPart, language: Language) -> Page:
    sheet = part.worksheet
    notes = [REFERENCE_SIZES, {"wedge": _LINEAR, "barrel": _UNROLLED}.get(part.form, _POLAR)]
    if part.form == "barrel" and (bore := part.body.bore) and (bore.slots or not bore.is_turned):
        timing = _KEYWAY if bore.has_keyway else _TIMING
        notes.append(timing.fill(x=round(developed_keyway(part), 2)))
    notes += [_SMOOTH, *body_views.body_notes(part.body)]
    size = np.ptp(part.outline_points(-part.limits.roller * (part.form == "face")), axis=0)
    if part.form == "wedge":
        extent, draw = (size[0] + sheet["b"], size[1] + sheet["H"]), _wedge_views
    elif part.form == "barrel":
        extent, draw = (part.body.length, sheet["D_o"]), _barrel_views
    else:
        extent, draw = (size.max() + part.body.length, size.max()), _disc_views
    table = cam_table(part)
    return Page(
        partial(draw, part, language), extent, 0.3 * part.stroke, table, notes, smallest="A3"
    )


def _disc_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller, body = View(scale, language), part.worksheet, part.limits.roller, part.body
    turn, sides = view_turn(part), range(len(part.plates()))
    profiles = [turned(part.outline_points(roller, bool(second)), turn) for second in sides]
    view.line(profiles[-1])
    if part.gap:
        front = shapely.Polygon(profiles[1])
        view.edges(shapely.line_merge(shapely.LineString(profiles[0]) - front))
        view.edges(shapely.line_merge(shapely.LineString(profiles[0]) & front), Layer.HIDDEN)
    centre = turned(part.outline_points(0.0), turn)
    reach = max(float(norm(points).max()) for points in [*profiles, centre])
    if part.form == "face":
        view.line(turned(part.outline_points(-roller), turn))
        view.circle((0, 0), reach := sheet["D_o"] / 2)
    if roller:
        view.line(centre, Layer.CENTER)
    everything = np.concatenate(
        [*profiles, centre, polar(reach, np.arange(4) * UP)[: 4 * (part.form == "face")]]
    )
    (x0, y0), (x1, y1) = everything.min(axis=0), everything.max(axis=0)
    view.axis((x0, 0), (x1, 0))
    view.axis((0, y0), (0, y1))
    body_views.draw_face(view, body, turn + body.angle, from_top=True)
    body_views.size_spokes(view, body)
    _phases(view, part, centre, reach)
    low_dwell = [p for p in part.motion.pieces if p.is_dwell and p.at(np.array(p.start))[0] < 1e-9]
    for piece in low_dwell[:1]:
        lowest = turned(part.curve(np.array([(piece.start + piece.end) / 2]), roller), turn)[0]
        span = 0.8 * (piece.end - piece.start)
        view.radius(Arc((0, 0), float(norm(lowest)), float(azimuth(lowest)) - span / 2, span))
    picks = np.arange(20, len(profiles[-1]) - 1, 60)
    ahead = (
        (profiles[-1][picks + 1] - profiles[-1][picks - 1])[:, ::-1]
        * (1, -1)
        * -part.follower.sense
    )
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots_on(profiles[-1][picks], ahead),
        on_leader=True,
    )

    side, section = View(scale, language, "right"), cam_section(part)
    _size_section(side, part, section)
    if part.gap:
        (low, high), (start, _) = part.plates()
        for a, b in ((low, high), (start, body.rim[1])):
            side.linear((a, part.least), (b, part.least), "top")
        side.linear((start, -part.spacer), (start, part.spacer), "right", "Ø")
    if part.chamfer:
        top = (
            section.cut & shapely.box(body.rim[1] - part.chamfer - 1e-6, 0, body.rim[1], 1e6)
        ).bounds[3]
        corner = (body.rim[1], top - part.chamfer)
        side.linear(
            (body.rim[1] - part.chamfer, top),
            corner,
            "top",
            "",
            "×45°",
            under=chamfers(side, 2 * len(sides)),
        )
    if part.form == "face":
        far = on_ray(turned(part.outline_points(-roller), turn), 1)
        side.linear((body.rim[1] - sheet["t"], far), (body.rim[1], sheet["D_o"] / 2), "top")
        index = int(np.argmax(np.abs(centre[:, 0])))
        walls = [turned(part.outline_points(inward), turn)[index] for inward in (roller, -roller)]
        across = (walls[1] - walls[0])[::-1] * (1, -1) / (2 * roller)
        view.linear(
            walls[0], walls[1], across, fit=fit(2 * roller, "H9"), across=[float(walls[0] @ across)]
        )
    tables = (
        [coordinate_table(part, language, "path", 0.0)]
        if part.form == "face"
        else [
            coordinate_table(part, language, ("profile", "second")[second], roller, bool(second))
            for second in sides
        ]
    )
    return [view, side, *tables, *body_views.bore_views(side, body, in_projection=False)]


def _phases(view: View, part: CamPart, centre: Array, reach: float) -> None:
    """The follower's own ray at the start of each phase, as the inversion turns it."""
    phases, sense = phase_angles(part), part.follower.sense
    if not 2 < len(phases) <= _MOST_PHASES + 1:
        return
    bearings = float(azimuth(centre[0])) - sense * np.array(phases)
    rays = [polar(np.array([0.0, reach]), bearing) for bearing in bearings]
    for ray in rays[:-1]:
        view.line(ray, Layer.THIN)
    radii = [reach * view.scale + 9 + 7 * step for step in range(5)]
    for pair in pairwise(rays):
        first, second = pair[::-sense]
        view.angle((0, 0), first, second, after="*", radii=radii)


def _size_section(view: View, part: CamPart, section: Section) -> None:
    body, (low, high) = part.body, part.body.rim
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    corner = -(section.cut & shapely.box(low - 1e-6, -1e6, low + 1e-6, 0)).bounds[1]
    far = -(section.cut & shapely.box(high - 1e-6, -1e6, high + 1e-6, 0)).bounds[1]
    view.linear((low, -corner), (high, -far), "bottom")
    body_views.size_body(view, body, corner)
    if "D_o" in part.worksheet:
        outer = part.worksheet["D_o"] / 2
        view.linear((high, -outer), (high, outer), "right", "Ø")
    if body.bore:
        face = view.spots((low, -(body.bore.reach + corner) / 2), (low, -corner), "left", 1)
        body_views.add_runout(view, part, 2 * corner, face)


def _along(view: View, part: CamPart, marks: Sequence[Array], as_angles: bool) -> None:
    """The phases of a development or of a wedge, at the points where they begin."""
    if len(marks) > _MOST_PHASES + 1:
        return
    for first, last, span in zip(marks, marks[1:], np.diff(phase_angles(part)), strict=False):
        view.line([(last[0], 0), last], Layer.THIN)
        size = math.degrees(span) if as_angles else 0.0
        view.linear(
            (first[0], 0), (last[0], 0), "bottom", "", "°*" if as_angles else "*", size=size
        )


def _barrel_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller, section = (
        View(scale, language),
        part.worksheet,
        part.limits.roller,
        cam_section(part),
    )
    _size_section(view, part, section)
    inner, (low, high) = part.follower.radius, part.body.rim
    floors = [
        (section.cut.boundary & shapely.box(-1e6, y - 1e-6, 1e6, y + 1e-6)).bounds[2]
        for y in (-inner, inner)
    ]
    view.linear((floors[0], -inner), (floors[1], inner), "right", "Ø")
    length = math.pi * sheet["D_o"]
    small = min(scale, max(s for s in SCALES if s * length <= 260))
    flat = View(small, language, "free", caption_for(_DEVELOPMENT.say(language), small, view))
    flat.edges(shapely.box(0, low, length, high))
    angles = np.linspace(0, TAU - 1e-9, 361)
    for pin, layer in ((roller, Layer.OUTLINE), (-roller, Layer.OUTLINE), (0.0, Layer.CENTER)):
        flat.line(developed(part, angles, pin), layer)
    _along(flat, part, list(developed(part, np.minimum(phase_angles(part), TAU - 1e-9), 0.0)), True)
    middle = developed(part, np.zeros(1), 0.0)[0, 1]
    flat.linear((0, middle - roller), (0, middle + roller), "left", fit=fit(2 * roller, "H9"))
    flat.linear((length, 0), (length, middle), "right")
    wall = developed(part, angles[30::40], -roller)
    flat.roughness(
        part.drawing_key("flank_roughness"),
        flat.spots_on(wall, np.tile([0.0, 1.0], (len(wall), 1))),
        on_leader=True,
    )
    return [
        view,
        *body_views.bore_views(view, part.body),
        flat,
        coordinate_table(part, language, "path", 0.0),
    ]


def _wedge_views(part: CamPart, language: Language, scale: float) -> list[View]:
    view, sheet, roller = View(scale, language), part.worksheet, part.limits.roller
    profile = part.outline_points(roller)
    view.line([(profile[0, 0], 0), *profile, (profile[-1, 0], 0), (profile[0, 0], 0)])
    if roller:
        view.line(part.outline_points(0.0), Layer.CENTER)
    _along(view, part, list(part.curve(np.minimum(phase_angles(part), TAU - 1e-9), roller)), False)
    left = profile[profile[:, 0].argmin()]
    view.linear((left[0], 0), (profile[:, 0].max(), 0), "bottom")
    view.linear((left[0], 0), left, "left")
    points = profile[len(profile) // 8 :: len(profile) // 8][:7]
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots_on(points, np.tile([0.0, 1.0], (len(points), 1))),
        on_leader=True,
    )
    end, top = View(scale, language, "right"), float(profile[:, 1].max())
    end.edges(shapely.box(0, 0, sheet["b"], top))
    if top > left[1] + 1e-6:
        end.line([(0, left[1]), (sheet["b"], left[1])])
    end.linear((0, 0), (sheet["b"], 0), "bottom")
    end.linear((sheet["b"], 0), (sheet["b"], top), "right", "", "*")
    return [view, end, coordinate_table(part, language, "profile", roller)]
