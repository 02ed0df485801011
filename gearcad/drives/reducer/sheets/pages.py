"""The working drawings of a cycloidal disc, its ring and its eccentric."""

from __future__ import annotations

from functools import partial

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.tables import Row
from gearcad.drafting.view import Side, View
from gearcad.drives.plane.geometry.parts import OutlinePart
from gearcad.drives.plane.sheets.pages import outline_page, tabulated_page
from gearcad.drives.reducer.geometry import terms
from gearcad.drives.reducer.geometry.parts import Eccentric
from gearcad.geometry.segments import Arc, Line, spun
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP
from gearcad.sheets.drawings import Brief
from gearcad.sheets.scene import disc
from gearcad.sheets.section import Section, wheel_section
from gearcad.sheets.tables import mate_rows, row_of
from gearcad.standards.fits import either_way, fit, tolerance
from gearcad.standards.roughness import SEAT_RA

_EVEN = Phrase("The pins are evenly spaced, and in one piece with the ring.")
_LIMITS = Phrase("Limit deviations of the pins and their places: ±IT10/2.")
_OFFSET_GRADE = 7
_ENDS: tuple[Side, ...] = ("left", "right")


def disc_or_ring_page(part: OutlinePart, brief: Brief) -> Page:
    sheet = part.worksheet
    pins = [
        Row(terms.PIN_CIRCLE.name, "D", sheet["D"]),
        Row(common.PIN_DIAMETER.name, "d_p", sheet["d_p"]),
    ]
    if part.encloses:
        table = [[row_of(sheet, "z"), *pins], mate_rows(brief)]
        return outline_page(part, brief, table, [_EVEN, _LIMITS], partial(_size_pins, part))
    making = [row_of(sheet, "z"), Row(terms.ECCENTRICITY.name, "e", sheet["e"])]
    ring = [Row(terms.PINS.name, "N", sheet["N"]), *pins]
    return tabulated_page(part, brief, [making, ring, mate_rows(brief)])


def _size_pins(part: OutlinePart, front: View) -> list[View]:
    pin = next(piece for piece in part.profile.contour.pieces if isinstance(piece, Arc))
    for arc in spun([pin], UP):
        assert isinstance(arc, Arc)
        front.radius(arc)
    return []


def eccentric_section(part: Eccentric) -> Section:
    low, high = part.body.rim
    section = wheel_section(
        [Line((part.neck, low), (part.neck, high)), *part.body.outline(part.neck, part.neck)],
        [],
        part.body,
    )
    inside = shapely.box(low, -part.neck, high, part.neck)
    for offset, first, last in part.journals:
        section.cut |= shapely.box(first, offset - part.radius, last, offset + part.radius) - inside
        section.axes.append(np.array([(first, offset), (last, offset)]))
    return section


def eccentric_page(part: Eccentric, brief: Brief) -> Page:
    size = 2 * (part.radius + abs(part.journals[0].offset))
    return Page(partial(_eccentric_views, part, brief), (part.height + size, size), 0.1 * size)


def _eccentric_views(part: Eccentric, brief: Brief, scale: float) -> list[View]:
    front, side = View(scale, brief.language), View(scale, brief.language, "right")
    radius, (first, *others) = part.radius, part.journals
    top = part.journals[-1]
    front.circle((0, top.offset), radius)
    if others:
        behind = disc(radius, (0, first.offset)).exterior - disc(radius, (0, top.offset))
        front.edges(shapely.line_merge(behind), Layer.OUTLINE)
    front.axis((0, -radius + min(top.offset, 0)), (0, radius + first.offset))
    for y in (0.0, *(journal.offset for journal in part.journals)):
        front.axis((-radius, y), (radius, y))
    face_views.draw_face(front, part.body)

    eccentric_section(part).draw(side)
    side.axis((0, 0), (part.height, 0))
    limits = either_way(tolerance(2 * radius, _OFFSET_GRADE))
    for (offset, low, high), way in zip(part.journals, _ENDS, strict=False):
        edge = low if way == "left" else high
        side.linear(
            (edge, offset - radius),
            (edge, offset + radius),
            way,
            "Ø",
            fit=fit(2 * radius, part.zone),
        )
        side.roughness(
            SEAT_RA, side.spots((low, offset + radius), (high, offset + radius), "top", 2)
        )
        x = -radius if way == "left" else radius
        front.linear((x, 0), (x, offset), way, fit=limits)
        side.linear((low, offset - radius), (high, offset - radius), "bottom")
    if others:
        side.linear((0, first.offset - radius), (part.height, top.offset - radius), "bottom")
        middle = (first.high + top.low) / 2
        side.linear((middle, -part.neck), (middle, part.neck), "right", "Ø")
    body_views.size_hub(side, part.body)
    return [front, side, *face_views.bore_views(side, brief, part.body, front)]
