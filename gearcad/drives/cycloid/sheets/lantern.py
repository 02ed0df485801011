"""The working drawing of a lantern pinion, and how an assembly shows it."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
import shapely

from gearcad.drafting.page import Page
from gearcad.drafting.view import View
from gearcad.drives.cycloid.geometry.parts import Lantern
from gearcad.drives.cycloid.sheets.tables import lantern_table
from gearcad.geometry.arrays import TAU, as_point, polar
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import flatten, spun
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces
from gearcad.sheets.scene import Circles, disc, face
from gearcad.sheets.section import Section, wheel_section
from gearcad.standards.fits import either_way, fit, tolerance

_PINS = Phrase("{n} pins")
_EVEN = Phrase("The pins are evenly spaced, and in one piece with the flanges.")
_LETTERED_FROM = 20.0
"""In mm on paper, between the flanges. A narrower cut goes unlettered, as one in a plane of
symmetry does (GOST 2.305)."""


def lantern_section(part: Lantern) -> Section:
    """Through the first pin. As teeth are, the pins are left unhatched."""
    section = wheel_section(part.outline(), [], part.body)
    first, last = part.between_flanges
    _, diameter, circle = part.pins
    heights = circle / 2 * np.cos(np.arange(part.teeth // 2 + 1) * TAU / part.teeth)
    hidden = shapely.box(first, -part.worksheet["D_c"] / 2, last, part.worksheet["D_c"] / 2)
    # The nearest to the cutting plane first.
    for y in sorted(heights, key=abs, reverse=True):
        pin = shapely.box(first, y - diameter / 2, last, y + diameter / 2)
        section.lines |= pin.boundary - hidden
        hidden |= pin
    section.axes += [np.array([(first, y), (last, y)]) for y in (circle / 2, -circle / 2)]
    return section


def cut_across(part: Lantern) -> Section:
    """Between the flanges, and through any web."""
    body = part.body
    _, diameter, circle = part.pins
    centers = polar(circle / 2, UP + np.arange(part.teeth) * TAU / part.teeth)
    core = disc(part.worksheet["D_c"] / 2)
    for outline in body.hole_outlines():
        core -= shapely.Polygon(flatten(spun(outline, UP)))
    seen = face(Body(body.length, body.rim), Circles(part.reach, circle / 2))
    seen.cut = shapely.union_all(
        [core, *(disc(diameter / 2, as_point(center)) for center in centers)]
    )
    return seen


def lantern_page(part: Lantern, brief: Brief) -> Page:
    extent = (part.body.length + 2 * part.reach, 2 * part.reach)
    notes = [_EVEN, *body_views.body_notes(part.body)]
    views = partial(_views, part, brief)
    return Page(
        views, extent, 2 * part.pins.diameter, lantern_table(part, brief), notes, smallest="A3"
    )


def _views(part: Lantern, brief: Brief, scale: float) -> list[View]:
    view, body = View(scale, brief.language), part.body
    (low, high), (first, last) = body.rim, part.between_flanges
    outside, (_, diameter, circle) = part.reach, part.pins
    lantern_section(part).draw(view)
    view.axis((0, 0), (body.length, 0))
    view.linear((high, -outside), (high, outside), "right", "Ø")
    view.linear((low, -outside), (high, -outside), "bottom")
    view.linear((low, outside), (first, outside), "top")
    view.linear((first, outside), (last, outside), "top")
    body_views.size_body(view, body, outside)
    if body.bore:
        add_end_faces(view, brief, body, outside)
    caption = ""
    is_symmetric = math.isclose(low, body.length - high)
    if not is_symmetric and (last - first) * scale >= _LETTERED_FROM:
        letter = view.letter("pins")
        middle = (first + last) / 2 if body.web else (first + 2 * last) / 3
        view.cutting_plane(letter, (middle, -outside), (middle, outside), "right")
        caption = f"{letter}-{letter}"
    top = (circle + diameter) / 2
    view.roughness(brief.profile_ra, view.spots((first, top), (last, top), "top"), on_leader=True)

    across = View(scale, brief.language, "right", caption)
    cut_across(part).draw(across)
    across.diameter((0, 0), part.worksheet["D_c"])
    across.linear(
        (0, -circle / 2), (0, circle / 2), "right", "Ø", fit=either_way(tolerance(circle, 9))
    )
    count = _PINS.fill(n=part.teeth).say(brief.language)
    left, right = [(side * diameter / 2, circle / 2) for side in (-1, 1)]
    across.linear(left, right, "top", "Ø", fit=fit(diameter, "h9"), under=count)
    face_views.size_spokes(across, body)
    return [view, across, *face_views.bore_views(view, brief, body)]
