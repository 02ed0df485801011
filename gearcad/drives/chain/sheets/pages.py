"""The working drawing of a sprocket (GOST 2.408)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.drafting.page import Page
from gearcad.drafting.view import View
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.chain.sheets.tables import sprocket_table
from gearcad.geometry.segments import Arc, Line, Segment
from gearcad.sheets import body_views, face_views
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_runout
from gearcad.sheets.gap_view import finish_flank, gap_view
from gearcad.sheets.notes import REFERENCE_SIZES
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, wheel_section
from gearcad.standards.fits import fit
from gearcad.standards.roughness import FACE_RA


def sprocket_section(part: SprocketPart) -> Section:
    root, pitch = part.worksheet["d_f"] / 2, part.worksheet["d"] / 2
    outline: list[Segment] = []
    rows = []
    for (low, high), following in zip(part.rows(), part.after_rows(), strict=True):
        crest = part.crest(low, high)
        outline += [Line((root, low), (root, high)), *following]
        rows.append([Line((root, low), crest[0].start), *crest, Line(crest[-1].end, (root, high))])
    return wheel_section(outline, rows, part.body, [Line(*((pitch, z) for z in part.body.rim))])


def sprocket_circles(part: SprocketPart) -> Circles:
    return Circles(*(part.worksheet[circle] / 2 for circle in ("d_a", "d", "d_f")))


def sprocket_page(part: SprocketPart, brief: Brief) -> Page:
    sheet, body = part.worksheet, part.body
    face = sheet["d_a"] if body.spokes else 0.0
    views = partial(_views, part, sprocket_section(part), brief)
    extent = (body.length + face, sheet["d_a"])
    notes = [REFERENCE_SIZES] if sheet["n"] > 1 else []
    notes += body_views.body_notes(body)
    return Page(views, extent, 0.4 * sheet["t"], sprocket_table(part, brief), notes, smallest="A3")


def _views(part: SprocketPart, section: Section, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    sheet, body = part.worksheet, part.body
    rows = part.rows()
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    low, high = body.rim
    tip = sheet["d_a"] / 2
    shoulder = tip - sheet["h_3"]
    crest = part.crest(*rows[-1])
    edge = crest[len(crest) // 2].end[1]
    datum = "" if body.bore else view.letter()
    view.linear((edge, -tip), (edge, tip), "right", "Ø", fit=fit(2 * tip, "h11"), datum=datum)
    view.linear((low, -shoulder), (rows[0][1], -shoulder), "bottom", fit=fit(sheet["b"], "h11"))
    if len(rows) > 1:
        view.linear((low, -shoulder), (high, -shoulder), "bottom", "", "*")
        view.linear((low, shoulder), (rows[1][0], shoulder), "top")
        floor = (rows[-2][1] + rows[-1][0]) / 2
        view.linear((floor, -part.shroud / 2), (floor, part.shroud / 2), "right", "Ø")
        center = (rows[0][1] + part.fillet, part.shroud / 2 + part.fillet)
        view.radius(Arc(center, part.fillet, math.pi, math.pi / 2))
    if sheet["h_3"]:
        view.linear((low, shoulder), (part.crest(*rows[0])[0].end[1], tip), "left")
        sweep = math.asin(sheet["h_3"] / sheet["r_3"])
        view.radius(Arc((low + sheet["r_3"], -shoulder), sheet["r_3"], math.pi, sweep))
    body_views.size_body(view, body, shoulder)
    inner = body_views.face_start(body, tip)
    face = body_views.left_face(view, low, inner, shoulder)
    add_runout(view, brief, 2 * tip, face)
    view.roughness(FACE_RA, face)
    return [
        view,
        *face_views.side_views(view, brief, body, sprocket_circles(part)),
        _profile_view(part, brief, view),
    ]


def _profile_view(part: SprocketPart, brief: Brief, main: View) -> View:
    sheet, side = part.worksheet, part.side
    view = gap_view(part, side, main, 28, sheet["D"])
    root = sheet["d_f"] / 2
    if sheet["e"]:
        view.linear((-sheet["e"] / 2, root), (sheet["e"] / 2, root), "bottom")
    finish_flank(view, side[-1], part.teeth, brief.profile_ra)
    if part.body.bore:
        add_runout(
            view, brief, sheet["d_f"], view.spots_on(np.array([(0, root)]), np.array([(0, 1.0)]))
        )
    return view
