"""The working drawing of a cylindrical gear (GOST 2.403)."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.view import Side, View
from gearcad.drives.cylindrical.geometry.parts import GearPart, Sector
from gearcad.drives.cylindrical.sheets.section import gear_circles, gear_section
from gearcad.drives.cylindrical.sheets.tables import gear_table
from gearcad.geometry.arrays import as_point, polar
from gearcad.geometry.segments import Arc, Line
from gearcad.geometry.shafts import Shaft
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP, chamfers
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces, add_locating_face, add_runout, cylindricity
from gearcad.sheets.notes import CROWNING, TIP_ROUNDING
from gearcad.sheets.section import Section
from gearcad.sheets.shaft_views import finish_on_shaft, size_shaft
from gearcad.standards.fits import Fit, fit, tip_fit
from gearcad.standards.roughness import FACE_RA, SEAT_RA

_TIP_CHAMFER = Phrase("Chamfer the tip edges {size} mm.")
_TIMED = Phrase("The keyway's plane of symmetry passes through the middle of a tooth.")
_TIMED_HELICAL = Phrase(
    "At half the face width, the keyway's plane of symmetry passes through the middle of a tooth."
)
_RELIEF = Phrase("Tip relief {depth} mm deep over {length} mm of height, parabolic.")


def tooth_notes(part: GearPart) -> list[Phrase]:
    changes = part.tooth.modifications
    notes = []
    if changes.tip_rounding:
        notes.append(TIP_ROUNDING.fill(size=changes.tip_rounding))
    if changes.tip_chamfer:
        notes.append(_TIP_CHAMFER.fill(size=changes.tip_chamfer))
    if changes.tip_relief:
        notes.append(_RELIEF.fill(depth=changes.tip_relief, length=changes.tip_relief_length))
    if changes.crowning:
        notes.append(CROWNING.fill(size=changes.crowning))
    return notes


def gear_page(part: GearPart, brief: Brief) -> Page:
    notes = body_views.body_notes(part.body) + tooth_notes(part)
    if part.is_timed and part.body.bore and part.body.bore.has_keyway:
        notes.append(_TIMED_HELICAL if part.tooth.helix_angle else _TIMED)
    section = gear_section(part)
    x0, y0, x1, y1 = section.edges.bounds
    face = y1 - y0 if part.body.spokes else 0.0
    views = partial(_views, part, section, brief)
    extent = (x1 - x0 + face, y1 - y0)
    smallest = "A3" if part.shaft else "A4"
    return Page(
        views, extent, part.worksheet["h"], gear_table(part, brief), notes, smallest=smallest
    )


def _views(part: GearPart, section: Section, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    body = part.body
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    low, high = body.rim
    pitch = part.worksheet["d"] / 2
    if any(part.covered):
        finish_flanks(view, part, brief)
    else:
        flank = view.spots((high, pitch), (low, pitch), "top", 2)[5:]
        view.roughness(brief.flank_ra(), flank, first=True)
    size_groove(view, part)
    if part.tooth.sign < 0:
        _size_ring(view, part, brief)
        return [view]
    if part.shaft:
        return [view, *_size_on_shaft(view, part, part.shaft, brief)]
    _size_rim(view, part, brief)
    if part.sector:
        face = _sector_view(part, part.sector, view)
        return [view, face, *face_views.bore_views(view, brief, body, face)]
    return [view, *face_views.side_views(view, brief, body, gear_circles(part))]


def finish_flanks(view: View, part: GearPart, brief: Brief) -> None:
    """On a leader, where the pitch line cannot be drawn on beyond the faces."""
    low, high = part.first_row
    pitch = part.worksheet["d"] / 2
    spots = view.spots((low, pitch), (high, pitch), "top")
    spots += view.spots((low, -pitch), (high, -pitch), "bottom")
    view.roughness(brief.flank_ra(), spots, on_leader=True)


def size_groove(view: View, part: GearPart) -> None:
    if not part.groove:
        return
    left, right = (part.middle + side * part.groove.width / 2 for side in (-1, 1))
    edge = part.tooth.tip_radius - part.tooth.sign * part.chamfer
    floor = part.seat_radius
    view.linear(
        (left, -edge),
        (right, -edge),
        "bottom" if part.tooth.sign > 0 else "top",
        near=part.encloses,
    )
    face = part.body.rim[0]
    view.linear(
        (face, -edge), (left, -edge), "bottom" if part.tooth.sign > 0 else "top", near=part.encloses
    )
    if not part.sector:
        view.linear((part.middle, -floor), (part.middle, floor), "left", "Ø", near=bool(part.shaft))


def _size_rim(view: View, part: GearPart, brief: Brief) -> None:
    body = part.body
    low, high = body.rim
    tip = part.tooth.tip_radius
    corner = part.sector.boss / 2 if part.sector else tip - part.chamfer
    if not part.sector:
        size_tips(
            view, part, "" if body.bore else view.letter(), "left" if part.covered[1] else "right"
        )
    view.linear((low, -corner), (high, -corner), "bottom")
    size_chamfers(view, part)
    body_views.size_body(view, body, corner)
    row = replace(body, rim=part.first_row)
    runout = part.worksheet.get("F_r")
    is_whole = not part.sector
    body_views.finish_rim(view, brief, row, tip, part.chamfer, runout, is_whole, not part.groove)
    add_end_faces(view, brief, body, tip - part.chamfer, is_whole)


def _size_on_shaft(view: View, part: GearPart, shaft: Shaft, brief: Brief) -> list[View]:
    low, high = part.body.rim
    tip, c = part.tooth.tip_radius, part.chamfer
    zone = tip_fit(2 * tip, part.tooth.rack.module)
    view.linear((high - c, -tip), (high - c, tip), "right", "Ø", fit=zone, near=True)
    view.linear((low, c - tip), (high, c - tip), "bottom")
    size_chamfers(view, part)
    runout = part.worksheet.get("F_r")
    finish_on_shaft(view, brief, shaft, part.first_row, tip, c, runout, not part.groove)
    return size_shaft(view, brief, shaft)


def size_tips(view: View, part: GearPart, datum: str, side: Side) -> None:
    low, high = part.body.rim
    tip, c = part.tooth.tip_radius, part.chamfer
    zone = tip_fit(2 * tip, part.tooth.rack.module)
    x = low + c if side == "left" else high - c
    view.linear((x, -tip), (x, tip), side, "Ø", fit=zone, datum=datum)


def size_chamfers(view: View, part: GearPart) -> None:
    count = 2 * len(part.rows()) - sum(part.covered)
    low, high = part.body.rim
    tip, c = part.tooth.tip_radius, part.chamfer
    if c and not all(part.covered):
        edge, inner = (low, low + c) if part.covered[1] else (high, high - c)
        view.linear((inner, tip), (edge, tip - c), "top", "", "×45°", under=chamfers(view, count))


def _size_ring(view: View, part: GearPart, brief: Brief) -> None:
    width, c = part.width, part.chamfer
    tip, outer = part.tooth.tip_radius, part.outer_diameter / 2
    zone = tip_fit(2 * tip, part.tooth.rack.module)
    seat = fit(2 * outer, "h7")
    view.linear(
        (width - c, -tip),
        (width - c, tip),
        "right",
        "Ø",
        fit=zone and fit(2 * tip, zone.zone.upper()),
    )
    view.linear((width, -outer), (width, outer), "right", "Ø", fit=seat, datum=view.letter())
    view.linear((0, -outer), (width, -outer), "bottom")
    if c:
        view.linear(
            (0, tip + c),
            (c, tip),
            "bottom",
            "",
            "×45°",
            under=chamfers(view, 2 * len(part.rows())),
            near=True,
        )
    body_views.size_web(view, part.body)
    tips = view.spots((part.first_row[1] - c, -tip), (c, -tip), "top", 2)
    face = view.spots((0, -part.tooth.root_radius), (0, -outer), "left", 1)
    outside = view.spots((width, outer), (0, outer), "top", 2)
    add_runout(view, brief, 2 * tip, tips, part.worksheet.get("F_r"))
    add_locating_face(view, brief, 2 * outer, face, is_short=True)
    view.frame(cylindricity(seat), outside)
    view.roughness(FACE_RA, tips)
    view.roughness(SEAT_RA, outside)


def _sector_view(part: GearPart, sector: Sector, main: View) -> View:
    """Seen from the left of the section, so the sector's angles run the other way."""
    view = View(main.scale, main.language, "right")
    tooth = part.tooth
    start = UP - sector.start - sector.sweep
    boss = sector.boss / 2
    sides = [polar(np.array([boss, tooth.root_radius]), a) for a in (start, start + sector.sweep)]
    # The first and the last tooth are drawn, and the rest by their circles.
    radii, angles = (np.append(column[::25], column[-1]) for column in tooth.table)
    half = math.pi / tooth.teeth
    for edge, way in ((start, 1), (start + sector.sweep, -1))[: min(sector.teeth, 2)]:
        turns = np.concatenate([[0], half - angles, half + angles[::-1], [2 * half]])
        view.line(
            polar(np.concatenate([radii[:1], radii, radii[::-1], radii[:1]]), edge + way * turns)
        )
    tips = Arc((0, 0), tooth.tip_radius, start + half, max(sector.sweep - 2 * half, 1e-6))
    view.segments([tips, *(Line(*map(as_point, side)) for side in sides)])
    view.segments([Arc((0, 0), boss, start + sector.sweep, 2 * math.pi - sector.sweep)])
    view.segments([Arc((0, 0), part.worksheet["d"] / 2, start, sector.sweep)], Layer.CENTER)
    view.segments([Arc((0, 0), tooth.root_radius, start, sector.sweep)], Layer.THIN)
    view.axis((-boss, 0), (boss, 0))
    view.axis((0, -boss), (0, tooth.tip_radius))
    face_views.draw_face(view, part.body)
    reach = tooth.tip_radius * view.scale
    view.angle((0, 0), sides[0], sides[1], radii=[reach + 10 + 7 * step for step in range(6)])
    zone = tip_fit(2 * tooth.tip_radius, tooth.rack.module)
    view.radius(tips.between(0.55, 0.95), fit=zone and Fit("", 0, zone.lower / 2))
    view.radius(
        Arc((0, 0), boss, start + sector.sweep, 2 * math.pi - sector.sweep).between(0.1, 0.5)
    )
    return view
