"""The working drawing of a cycloidal or a clock gear: a section, and one tooth enlarged."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.drives.cycloid.geometry.parts import CycloidGear
from gearcad.drives.cycloid.sheets.tables import gear_table
from gearcad.drives.plane.sheets.section import outline_section
from gearcad.drives.plane.sheets.tables import profile_points
from gearcad.geometry.arrays import as_point, azimuth, norm, turned
from gearcad.geometry.segments import Arc, spun
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP, caption_for
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces
from gearcad.sheets.gap_view import PROFILE
from gearcad.sheets.notes import FROM_THE_MODEL
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, break_line
from gearcad.standards.fits import fit

_COORDINATES = Phrase(
    "The table gives half a pitch: x from the middle of a tooth, and y from the axis."
)
_TOOTH_ON_PAPER = 32
"""In mm: the least depth of the enlarged tooth."""


def gear_page(part: CycloidGear, brief: Brief) -> Page:
    sheet, body = part.worksheet, part.body
    face = sheet["d_a"] if body.spokes else 0.0
    views = partial(_views, part, outline_section(part), brief)
    notes = [] if part.form == "clock" else [FROM_THE_MODEL, _COORDINATES]
    notes += body_views.body_notes(body)
    depth = sheet["h_a"] + sheet["h_f"]
    return Page(
        views,
        (body.length + face, sheet["d_a"]),
        depth,
        gear_table(part, brief),
        notes,
        smallest="A3",
    )


def _views(part: CycloidGear, section: Section, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    body = part.body
    low, high = body.rim
    root, tip, pitch = part.rim_at(0.0)
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    view.linear((high, -tip), (high, tip), "right", "Ø", fit=fit(2 * tip, "h11"))
    view.linear((low, -tip), (high, -tip), "bottom")
    body_views.size_body(view, body, tip)
    body_views.finish_rim(view, brief, body, tip, 0.0)
    if body.bore:
        add_end_faces(view, brief, body, tip)
    views = [
        view,
        *face_views.side_views(view, brief, body, Circles(tip, pitch, root)),
        _tooth_view(part, brief, view),
    ]
    if part.form != "clock":
        views.append(profile_points(part.profile, brief.language, part.tooth_bearing, 0.5))
    return views


def _tooth_view(part: CycloidGear, brief: Brief, main: View) -> View:
    """From the middle of one gap to the middle of the next."""
    root, tip, pitch = part.rim_at(0.0)
    scale = max(enlarged(tip - root, _TOOTH_ON_PAPER), main.scale)
    view = View(scale, main.language, "free", caption_for(PROFILE.say(main.language), scale, main))
    half = math.pi / part.teeth
    points = turned(part.profile.contour.points(0.005 / scale), -part.tooth_bearing)
    points = np.roll(points, len(points) // 2 - int(np.abs(azimuth(points)).argmin()), axis=0)
    ends = turned(np.array([root, 0.0]), np.array([-half, half]))
    tooth = turned(np.concatenate([ends[:1], points[np.abs(azimuth(points)) < half], ends[1:]]), UP)
    view.line(tooth)
    right, left = as_point(tooth[0]), as_point(tooth[-1])
    floor = left[1] - 0.15 * (tip - root)
    view.thin([left, *break_line((left[0], floor), (right[0], floor), 0.8 / scale), right])
    view.segments([Arc((0, 0), pitch, UP - half, 2 * half)], Layer.CENTER)
    view.axis((0, floor), (0, tip))

    if part.form != "pin":
        arcs = [
            piece
            for piece in part.profile.contour.pieces
            if isinstance(piece, Arc) and any(np.round(piece.center, 9))
        ]
        for arc in spun([arcs[0]], UP - part.tooth_bearing):
            assert isinstance(arc, Arc)
            view.radius(arc)
    side = tooth[len(tooth) // 2 :]
    rows = [
        int(np.abs(norm(side[:-1]) - root - share * (tip - root)).argmin())
        for share in (0.75, 0.5, 0.3)
    ]
    ahead = side[np.add(rows, 1)] - side[rows]
    view.roughness(brief.profile_ra, view.spots_on(side[rows], ahead[:, ::-1] * (1, -1)))
    return view
