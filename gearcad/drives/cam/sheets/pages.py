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
from gearcad.drafting.sheet import reduced
from gearcad.drafting.view import View
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.sheets.section import as_drawn, cam_section, on_ray, view_turn
from gearcad.drives.cam.sheets.tables import (
    MOST_PHASES,
    cam_table,
    coordinate_table,
    corner_numbers,
    developed,
    developed_keyway,
    phase_angles,
)
from gearcad.geometry.arrays import TAU, Array, azimuth, norm, polar, turned
from gearcad.geometry.segments import Arc, spun
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP, caption_for, chamfers
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_locating_face
from gearcad.sheets.notes import FROM_THE_MODEL, REFERENCE_SIZES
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
_STEP = Phrase("The step is straight. The cam turns only in the sense given.")
_ARCS = Phrase("The profile's arcs are tangent; its limit deviations are ±IT10/2.")
_CORNERS = Phrase(
    "Join the tabulated points with a smooth curve, which has a corner at № {points}; its limit "
    "deviations are ±IT10/2."
)
_POLAR_POINTS = Phrase("θ is measured from the upper centre line, against the rotation.")
_MOST_RADII = 4
_SMOOTH = Phrase("Join the tabulated points with a smooth curve; its limit deviations are ±IT10/2.")


def cam_page(part: CamPart, brief: Brief) -> Page:
    sheet = part.worksheet
    polar_note = _POLAR_POINTS if part.is_tabulated_by_outline else _POLAR
    notes = [REFERENCE_SIZES, {"wedge": _LINEAR, "barrel": _UNROLLED}.get(part.form, polar_note)]
    if part.outline and len(set(phase_angles(part))) < 3:
        notes.remove(REFERENCE_SIZES)
    if part.form == "barrel" and (bore := part.body.bore) and (bore.slots or not bore.is_turned):
        timing = _KEYWAY if bore.has_keyway else _TIMING
        notes.append(timing.fill(x=round(developed_keyway(part), 2)))
    if part.motion.drops or any(phase.law == "drop" for phase in part.phases):
        notes.append(_STEP)
    notes += [_profile_note(part), *body_views.body_notes(part.body)]
    size = np.ptp(part.outline_points(-part.limits.roller * (part.form == "face")), axis=0)
    if part.form == "wedge":
        extent, draw = (size[0] + sheet["b"], size[1] + sheet["H"]), _wedge_views
    elif part.form == "barrel":
        extent, draw = (part.body.length, sheet["D_o"]), _barrel_views
    else:
        extent, draw = (size.max() + part.body.length, size.max()), _disc_views
    table = cam_table(part)
    return Page(partial(draw, part, brief), extent, 0.3 * part.stroke, table, notes, smallest="A3")


def _profile_note(part: CamPart) -> Phrase:
    if not part.segments:
        return _ARCS if part.is_three_arc else FROM_THE_MODEL
    if part.outline and (corners := corner_numbers(part)):
        return _CORNERS.fill(points=", ".join(map(str, corners)))
    return _SMOOTH


def _disc_views(part: CamPart, brief: Brief, scale: float) -> list[View]:
    language, roller = brief.language, part.limits.roller
    view = _front_view(part, brief, scale)
    side = _side_view(part, brief, scale)
    if part.form == "face":
        _size_groove_width(view, part)
        tables = [coordinate_table(part, language, "path", 0.0)]
    else:
        tables = [coordinate_table(part, language, "profile", roller)]
    if part.gap:
        tables.append(coordinate_table(part, language, "second", roller, second=True))
    return [view, side, *tables, *face_views.bore_views(side, brief, part.body, view)]


def _front_view(part: CamPart, brief: Brief, scale: float) -> View:
    view = View(scale, brief.language)
    roller = part.limits.roller
    profiles = [as_drawn(part, roller, second=plate > 0) for plate in range(len(part.plates()))]
    view.line(profiles[-1])
    if part.gap:
        front, behind = shapely.Polygon(profiles[1]), shapely.LineString(profiles[0])
        view.edges(shapely.line_merge(behind - front))
        view.edges(shapely.line_merge(behind & front), Layer.HIDDEN)
    centre = as_drawn(part, 0.0)
    shown = [*profiles, centre]
    reach = max(float(norm(points).max()) for points in shown)
    if part.form == "face":
        reach = part.worksheet["D_o"] / 2
        view.line(as_drawn(part, -roller))
        view.circle((0, 0), reach)
        shown.append(polar(reach, np.arange(4) * UP))
    if roller:
        view.line(centre, Layer.CENTER)
    x, y = np.concatenate(shown).T
    view.axis((x.min(), 0), (x.max(), 0))
    view.axis((0, y.min()), (0, y.max()))
    face_views.draw_face(view, part.body, view_turn(part) + part.body.angle, from_top=True)
    face_views.size_spokes(view, part.body)
    _phases(view, part, reach)
    _size_arcs(view, part)
    profile = profiles[-1]
    picks = np.arange(20, len(profile) - 1, 60)
    outward = (profile[picks + 1] - profile[picks - 1])[:, ::-1] * (1, -1) * -part.follower.sense
    view.roughness(brief.profile_ra, view.spots_on(profile[picks], outward), on_leader=True)
    return view


def _size_arcs(view: View, part: CamPart) -> None:
    """Each radius of an outline that has few, or else the base circle."""
    arcs = {round(piece.radius, 3): piece for piece in part.outline if isinstance(piece, Arc)}
    if not 0 < len(arcs) <= _MOST_RADII:
        _size_base_circle(view, part)
        return
    for arc in spun(list(arcs.values()), view_turn(part)):
        assert isinstance(arc, Arc)
        view.radius(arc)
        if part.is_three_arc and arc.radius == part.worksheet["r_n"]:
            view.cross(arc.center, arc.radius / 2)
            square = np.array(arc.center)[::-1] * (1, -1) * part.follower.sense
            view.linear((0, 0), arc.center, square, near=True)


def _size_base_circle(view: View, part: CamPart) -> None:
    """On the first dwell at the lowest position, if there is one."""
    dwells = [p for p in part.motion.pieces if p.is_dwell and p.at(np.array(p.start))[0] < 1e-9]
    for piece in dwells[:1]:
        middle = np.array([(piece.start + piece.end) / 2])
        lowest = turned(part.curve(middle, part.limits.roller), view_turn(part))[0]
        span = 0.8 * (piece.end - piece.start)
        view.radius(Arc((0, 0), float(norm(lowest)), float(azimuth(lowest)) - span / 2, span))


def _size_groove_width(view: View, part: CamPart) -> None:
    roller = part.limits.roller
    index = int(np.argmax(np.abs(as_drawn(part, 0.0)[:, 0])))
    inner, outer = (as_drawn(part, inward)[index] for inward in (roller, -roller))
    along = (outer - inner)[::-1] * (1, -1) / (2 * roller)
    view.linear(inner, outer, along, fit=fit(2 * roller, "H9"), across=[float(inner @ along)])


def _side_view(part: CamPart, brief: Brief, scale: float) -> View:
    view = View(scale, brief.language, "right")
    section = cam_section(part)
    face = part.body.rim[1]
    _size_section(view, part, brief, section)
    if part.gap:
        for low, high in part.plates():
            view.linear((low, part.least), (high, part.least), "top")
        start = part.plates()[1][0]
        view.linear((start, -part.spacer), (start, part.spacer), "right", "Ø")
    if c := part.chamfer:
        top = (section.cut & shapely.box(face - c - 1e-6, 0, face, 1e6)).bounds[3]
        note = chamfers(view, 2 * len(part.plates()))
        view.linear((face - c, top), (face, top - c), "top", "", "×45°", under=note)
    if part.form == "face":
        sheet = part.worksheet
        outer_wall = on_ray(as_drawn(part, -part.limits.roller), 1)
        view.linear((face - sheet["t"], outer_wall), (face, sheet["D_o"] / 2), "top")
    return view


def _phases(view: View, part: CamPart, reach: float) -> None:
    """The follower's own ray at the start of each phase, as the inversion turns it."""
    phases, sense = sorted(set(phase_angles(part))), part.follower.sense
    if not 2 < len(phases) <= MOST_PHASES + 1:
        return
    bearings = (
        float(azimuth(part.curve(np.zeros(1), 0.0)[0])) + view_turn(part) - sense * np.array(phases)
    )
    rays = [polar(np.array([0.0, reach]), bearing) for bearing in bearings]
    for ray in rays[:-1]:
        view.line(ray, Layer.THIN)
    # `reach` may be that of the roller's centre, which lies clear of the outline already.
    clear = 9 if part.form == "face" else max(9 - part.limits.roller * view.scale, 5)
    radii = [reach * view.scale + clear + 7 * step for step in range(5)]
    for pair in pairwise(rays):
        first, second = pair[::-sense]
        view.angle((0, 0), first, second, after="*", radii=radii)


def _size_section(view: View, part: CamPart, brief: Brief, section: Section) -> None:
    body = part.body
    low, high = body.rim
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    corner = -(section.cut & shapely.box(low - 1e-6, -1e6, low + 1e-6, 0)).bounds[1]
    far = -(section.cut & shapely.box(high - 1e-6, -1e6, high + 1e-6, 0)).bounds[1]
    view.linear((low, -corner), (high, -far), "bottom")
    body_views.size_body(view, body, corner)
    if part.limits.is_groove:
        outer = part.worksheet["D_o"] / 2
        view.linear((high, -outer), (high, outer), "right", "Ø")
    if body.bore:
        face = view.spots((low, -(body.bore.reach + corner) / 2), (low, -corner), "left", 1)
        add_locating_face(view, brief, 2 * corner, face)


def _along(view: View, part: CamPart, marks: Sequence[Array], as_angles: bool) -> None:
    """The phases of a development or of a wedge, at the points where they begin."""
    if len(marks) > MOST_PHASES + 1:
        return
    for first, last, span in zip(marks, marks[1:], np.diff(phase_angles(part)), strict=False):
        view.line([(last[0], 0), last], Layer.THIN)
        size = math.degrees(span) if as_angles else 0.0
        view.linear(
            (first[0], 0), (last[0], 0), "bottom", "", "°*" if as_angles else "*", size=size
        )


def _barrel_views(part: CamPart, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    sheet, roller = part.worksheet, part.limits.roller
    section = cam_section(part)
    _size_section(view, part, brief, section)
    inner = part.follower.radius
    low, high = part.body.rim
    floors = [
        (section.cut.boundary & shapely.box(-1e6, y - 1e-6, 1e6, y + 1e-6)).bounds[2]
        for y in (-inner, inner)
    ]
    view.linear((floors[0], -inner), (floors[1], inner), "right", "Ø")
    length = math.pi * sheet["D_o"]
    small = min(scale, reduced(length, 260))
    flat = View(
        small, brief.language, "free", caption_for(_DEVELOPMENT.say(brief.language), small, view)
    )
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
        brief.profile_ra, flat.spots_on(wall, np.tile([0.0, 1.0], (len(wall), 1))), on_leader=True
    )
    return [
        view,
        *face_views.bore_views(view, brief, part.body),
        flat,
        coordinate_table(part, brief.language, "path", 0.0),
    ]


def _wedge_views(part: CamPart, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    sheet, roller = part.worksheet, part.limits.roller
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
        brief.profile_ra,
        view.spots_on(points, np.tile([0.0, 1.0], (len(points), 1))),
        on_leader=True,
    )
    end = View(scale, brief.language, "right")
    top = float(profile[:, 1].max())
    end.edges(shapely.box(0, 0, sheet["b"], top))
    if top > left[1] + 1e-6:
        end.line([(0, left[1]), (sheet["b"], left[1])])
    end.linear((0, 0), (sheet["b"], 0), "bottom")
    end.linear((sheet["b"], 0), (sheet["b"], top), "right", "", "*")
    return [view, end, coordinate_table(part, brief.language, "profile", roller)]
