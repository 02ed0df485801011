"""The working drawing of a bevel gear (GOST 2.405)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.view import Side, View
from gearcad.drives.bevel.geometry.cones import NEARLY_FLAT
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.bevel.sheets.tables import bevel_table
from gearcad.geometry.arrays import Array, Point
from gearcad.geometry.segments import Line
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_locating_face, add_runout
from gearcad.sheets.notes import CROWNING, REFERENCE_SIZES
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_lines import shaft_lines
from gearcad.sheets.shaft_views import size_shaft
from gearcad.standards.fits import tip_fit
from gearcad.standards.form import SHORT_HUB
from gearcad.standards.roughness import FACE_RA

_SECTION = Phrase("Measuring section")


def bevel_section(part: BevelPart, to_apex: bool = True) -> Section:
    blank, sheet = part.blank, part.worksheet
    crest, root = blank.crest(), blank.root
    row = [Line(root.start, crest[0].start), *crest, Line(crest[-1].end, root.end)]
    pitch = Line(blank.cones.at(sheet["R_e"], 0), blank.cones.at(0 if to_apex else sheet["R_i"], 0))
    section = wheel_section([*blank.outline(part.body), root], [row], part.body, [pitch])
    if blank.shaft:
        # Only the head is cut; the break line lies just inside it.
        wave = 0.04 * (blank.front[1] - blank.base)
        reach = sheet["d_ae"] / 2
        edge = break_line((blank.base + 2 * wave, -reach), (blank.base + 2 * wave, reach), wave)
        section.broken = shapely.Polygon([*edge, (-1, reach), (-1, -reach)])
        section.lines |= shaft_lines(blank.shaft)
    return section


def bevel_page(part: BevelPart, brief: Brief) -> Page:
    notes = [REFERENCE_SIZES, *body_views.body_notes(part.body)]
    if part.crowning:
        notes.append(CROWNING.fill(size=part.crowning))
    sheet = part.worksheet
    # The apex of a slender cone would push the gear off the sheet, so it is left out.
    shows_apex = sheet["A"] < 1.5 * max(sheet["d_ae"], part.blank.base + part.body.length)
    length = max(part.blank.cones.apex * shows_apex, part.blank.base + part.body.length)
    extent = (length + sheet["d_ae"] * bool(part.body.spokes), sheet["d_ae"])
    views = partial(_views, part, bevel_section(part, shows_apex), shows_apex, brief)
    return Page(views, extent, sheet["h_e"], bevel_table(part, brief), notes, smallest="A3")


def _up(point: Point) -> Array:
    return np.array([point[1], point[0]])


def _down(point: Point) -> Array:
    return np.array([point[1], -point[0]])


def _views(
    part: BevelPart, section: Section, shows_apex: bool, brief: Brief, scale: float
) -> list[View]:
    blank, body = part.blank, part.body
    view = View(scale, brief.language)
    top = section.edges.bounds[2]
    apex = blank.cones.apex if shows_apex else top + 16 / scale
    section.draw(view)
    view.axis((0, 0), (max(apex, top), 0))
    _size_diameters(view, part)
    _size_lengths(view, part, apex)
    _size_teeth(view, part, brief)
    _finish_base(view, part, brief)
    if blank.shaft:
        return [view, *size_shaft(view, brief, blank.shaft)]
    body_views.size_hub(view, body)
    body_views.size_web(view, body)
    largest = blank.crest()[0].start[0]
    return [
        view,
        *face_views.side_views(view, brief, body, Circles(largest, part.worksheet["d_e"] / 2)),
    ]


def _has_datum(part: BevelPart) -> bool:
    """A bore or a journal is the datum; without either, the tips are."""
    return bool(part.body.bore or part.blank.shaft)


def _base_edge(part: BevelPart) -> float:
    """The outer radius of the face that the gear is mounted against."""
    hub = part.body.hub
    return hub.diameter / 2 - hub.chamfer if hub and part.body.rim[0] else part.blank.back[0]


def _size_diameters(view: View, part: BevelPart) -> None:
    blank, sheet = part.blank, part.worksheet
    crest = blank.crest()
    largest = crest[0].start
    datum = "" if _has_datum(part) else view.letter()
    outside: Side = "right" if blank.shaft else "left"
    fit = tip_fit(2 * largest[0], sheet["m_e"])
    view.linear(_down(largest), _up(largest), outside, "Ø", fit=fit, datum=datum)
    if blank.blunted:
        corner = blank.cones.tip(sheet["R_e"])
        for side in (_up, _down):
            view.line([side(largest), side(corner), side(crest[0].end)], Layer.THIN)
        view.linear(_down(corner), _up(corner), outside, "Ø", "*")


def _size_lengths(view: View, part: BevelPart, apex: float) -> None:
    """All are measured from the mounting face."""
    blank, body, sheet = part.blank, part.body, part.worksheet
    base = np.array([blank.base, -_base_edge(part)])
    view.linear(base, _down(blank.cones.tip(sheet["R_e"])), "bottom")
    view.linear(base, (apex, 0), "bottom", "", "*", size=sheet["A"])
    if body.rim[0]:
        view.linear(base, _down(blank.back), "bottom")
    far_edge = blank.front[0]
    if body.hub and body.length > body.rim[1]:
        far_edge = body.hub.diameter / 2 - body.hub.chamfer
    view.linear(base, (blank.base + body.length, -far_edge), "bottom")


def _finish_base(view: View, part: BevelPart, brief: Brief) -> None:
    """Squareness and roughness of the mounting face, on its outer half."""
    blank, bore = part.blank, part.body.bore
    inner = 0.0
    if bore:
        inner = bore.radius + bore.chamfer
    elif blank.shaft:
        inner = blank.shaft.below[-1].diameter / 2
    edge = _base_edge(part)
    face = body_views.left_face(view, blank.base, -(edge + inner) / 2, -edge)
    add_locating_face(
        view, brief, 2 * edge, face, bool(bore and part.body.length < SHORT_HUB * bore.diameter)
    )
    view.roughness(FACE_RA, face)


def _size_teeth(view: View, part: BevelPart, brief: Brief) -> None:
    sheet, cones = part.worksheet, part.blank.cones
    crest = part.blank.crest()
    outer, inner = cones.tip(sheet["R_e"]), cones.tip(sheet["R_i"])
    delta, tip_angle = math.radians(sheet["delta"]), math.radians(sheet["delta_a"])
    up = np.array([math.sin(delta), math.cos(delta)])
    view.linear(_down(outer), _down(inner), up * (1, -1), near=True)
    # Both cones' angles are shown against lines parallel to the axis.
    step = 1e-3
    radii = [14 + 6 * n for n in range(10)]
    vertex = _up(inner)
    onward = np.array([math.cos(tip_angle), -math.sin(tip_angle)])
    view.angle(vertex, [vertex, vertex + step * onward], [vertex, vertex + (step, 0)], radii=radii)
    if sheet["delta"] < NEARLY_FLAT:
        vertex = _up(outer)
        view.angle(vertex, [vertex, vertex + (step, 0)], [vertex, vertex + step * up], radii=radii)
    if sheet["l_y"]:
        at = sheet["R_e"] - sheet["l_y"]
        ends = [_down(cones.root(at)), _down(cones.tip(at))]
        view.line(ends, Layer.THIN)
        view.linear(_down(outer), ends[1], up * (1, -1), "", "*", near=True)
        points = np.array([(ends[0] + ends[1]) / 2, ends[1], ends[1]])
        view.note(_SECTION, view.spots_on(points, np.array([(-1, -1), (0, -1), (1, -1)])))
    normal = np.array([math.sin(tip_angle), math.cos(tip_angle)])
    tips = view.spots(_up(crest[-1].start), _up(inner), normal)
    tips += view.spots(_down(crest[-1].start), _down(inner), normal * (1, -1))
    if _has_datum(part):
        add_runout(view, brief, sheet["d_ae"], tips)
    view.roughness(FACE_RA, tips)
    pitch = [_up(cones.at(sheet[end], 0)) for end in ("R_e", "R_i")]
    view.roughness(brief.flank_ra(), view.spots(pitch[0], pitch[1], up, 2))
