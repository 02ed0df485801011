"""The working drawing of a turned part without teeth."""

from __future__ import annotations

from functools import partial

from gearcad.bodies.disc import DiscPart
from gearcad.drafting.page import Page
from gearcad.drafting.view import View
from gearcad.sheets import body_views, face_views
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces, cylindricity, runout
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, wheel_section
from gearcad.standards.fits import fit
from gearcad.standards.roughness import SEAT_RA


def disc_section(part: DiscPart) -> Section:
    return wheel_section(part.outline(), [], part.body)


def disc_page(part: DiscPart, brief: Brief) -> Page:
    body = part.body
    face = part.diameter if body.spokes else 0.0
    views = partial(_views, part, disc_section(part), brief)
    extent = (part.height + face, part.diameter)
    return Page(views, extent, 0.05 * part.diameter, notes=body_views.body_notes(body))


def _views(part: DiscPart, section: Section, brief: Brief, scale: float) -> list[View]:
    body = part.body
    radius = part.diameter / 2
    low, high = body.rim[0], part.top
    view = View(scale, brief.language)
    section.draw(view)
    view.axis((0, 0), (part.height, 0))
    zone = fit(part.diameter, part.zone) if part.zone else None
    view.linear((high, -radius), (high, radius), "right", "Ø", fit=zone)
    view.linear((low, -radius), (high, -radius), "bottom")
    body_views.size_body(view, body, radius, part.pin_deviation)
    if low:
        view.linear((0, -body.bore_reach), (high, -radius), "bottom")
    if skirt := part.skirt:
        inside = skirt.inside / 2
        view.linear((high, -inside), (high, inside), "right", "Ø")
        view.linear((body.rim[1], -inside), (high, -inside), "bottom")
    outside = view.spots((high, radius), (low, radius), "top", 2)
    if part.zone:
        view.roughness(SEAT_RA, outside)
    if part.zone and body.bore:
        view.frame(cylindricity(zone) + runout(brief, part.diameter, view.letter()), outside)
    if body.bore:
        add_end_faces(view, brief, body, radius)
    return [view, *face_views.side_views(view, brief, body, Circles(radius))]
