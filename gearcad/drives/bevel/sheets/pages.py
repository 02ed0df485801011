"""The working drawing of a bevel gear (GOST 2.405)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.tables import Row
from gearcad.drafting.view import Side, View
from gearcad.drives.bevel.geometry.cones import NEARLY_FLAT
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.geometry.arrays import Array, Point
from gearcad.geometry.segments import Line
from gearcad.language import Language, Phrase
from gearcad.model import terms as common
from gearcad.sheets import body_views
from gearcad.sheets.part_sheet import CROWNING, REFERENCE_SIZES
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_views import shaft_lines, size_shaft
from gearcad.sheets.tables import (
    HAND,
    HANDS,
    accuracy_row,
    gost,
    mate_rows,
    proportion_rows,
    row_of,
)
from gearcad.standards.fits import tip_fit

_TYPE = Phrase("Type of teeth")
_STRAIGHT, _CURVED = (Phrase("Straight"), Phrase("Circular"))
_FORM = Phrase("Axial form to GOST 19325-73")
_RACK = Phrase("Basic rack", "of bevel gears")
_SECTION = Phrase("Measuring section")


def bevel_section(part: BevelPart, to_apex: bool = True) -> Section:
    blank, sheet = part.blank, part.worksheet
    crest, root = blank.crest(), blank.root
    row = [Line(root.start, crest[0].start), *crest, Line(crest[-1].end, root.end)]
    pitch = Line(blank.cones.at(sheet["R_e"], 0), blank.cones.at(0 if to_apex else sheet["R_i"], 0))
    section = wheel_section([*blank.outline(part.body), root], [row], part.body, [pitch])
    if blank.shaft:
        # Only the head is cut; the break line lies just inside it.
        wave, reach = 0.04 * (blank.front[1] - blank.base), sheet["d_ae"] / 2
        edge = break_line((blank.base + 2 * wave, -reach), (blank.base + 2 * wave, reach), wave)
        section.broken = shapely.Polygon([*edge, (-1, reach), (-1, -reach)])
        section.lines |= shaft_lines(blank.shaft)
    return section


def bevel_page(part: BevelPart, language: Language) -> Page:
    notes = [REFERENCE_SIZES, *body_views.body_notes(part.body)]
    if part.crowning:
        notes.append(CROWNING.fill(size=part.crowning))
    sheet = part.worksheet
    # The apex of a slender cone would push the gear off the sheet, so it is left out.
    shows_apex = sheet["A"] < 1.5 * max(sheet["d_ae"], part.blank.base + part.body.length)
    length = max(part.blank.cones.apex * shows_apex, part.blank.base + part.body.length)
    extent = (length + sheet["d_ae"] * bool(part.body.spokes), sheet["d_ae"])
    views = partial(_views, part, bevel_section(part, shows_apex), shows_apex, language)
    return Page(views, extent, sheet["h_e"], _table(part), notes, smallest="A3")


def _table(part: BevelPart) -> list[list[Row]]:
    sheet, pair, is_curved = (
        part.worksheet,
        part.design.model.worksheet,
        bool(part.trace.cutter_radius),
    )
    making = [
        row_of(sheet, "m_e"),
        row_of(sheet, "z"),
        Row(_TYPE, "", _CURVED if is_curved else _STRAIGHT),
    ]
    if is_curved:
        making += [
            Row(_FORM, "", "I"),
            row_of(pair, "beta", "β_n"),
            Row(HAND, "", HANDS[part.hand]),
            row_of(pair, "d_0"),
        ]
    rack = (sheet["alpha"], sheet["k_a"], sheet["k_f"], sheet["k_rho"])
    making += (
        [Row(_RACK, "", gost("13754-81"))]
        if rack == (20, 1, 1.2, 0.2) and not is_curved
        else proportion_rows(*rack)
    )
    making += [
        row_of(sheet, "x", "x_e"),
        row_of(sheet, "x_tau", "x_τ"),
        row_of(sheet, "delta", "δ"),
    ]
    making.append(accuracy_row(part, "1758-81", "8-B"))
    inspection = [
        Row(common.CHORD.name, "s_y", sheet["s_y"]),
        Row(common.CHORD_HEIGHT.name, "h_ay", sheet["h_ay"]),
    ]
    reference = [
        row_of(pair, "Sigma", "Σ"),
        row_of(pair, "m_m"),
        row_of(pair, "R_e"),
        row_of(pair, "R"),
        row_of(sheet, "d"),
        row_of(sheet, "delta_f", "δ_f"),
        row_of(sheet, "h_e"),
    ]
    return [making, inspection, [*reference, *mate_rows(part)]]


def _up(point: Point) -> Array:
    return np.array([point[1], point[0]])


def _down(point: Point) -> Array:
    return np.array([point[1], -point[0]])


def _views(
    part: BevelPart, section: Section, shows_apex: bool, language: Language, scale: float
) -> list[View]:
    view, blank, sheet, body = View(scale, language), part.blank, part.worksheet, part.body
    cones, top = blank.cones, section.edges.bounds[2]
    apex = cones.apex if shows_apex else top + 16 / scale
    section.draw(view)
    view.axis((0, 0), (max(apex, top), 0))
    crest, corner = blank.crest(), cones.tip(sheet["R_e"])
    edge = body.hub.diameter / 2 - body.hub.chamfer if body.hub and body.rim[0] else blank.back[0]
    base, has_datum = np.array([blank.base, -edge]), bool(body.bore or blank.shaft)
    largest, datum = crest[0].start, "" if has_datum else body_views.datum_letter(view)
    outside: Side = "right" if blank.shaft else "left"
    view.linear(
        _down(largest),
        _up(largest),
        outside,
        "Ø",
        fit=tip_fit(2 * largest[0], sheet["m_e"]),
        datum=datum,
    )
    if blank.blunted:
        for side in (_up, _down):
            view.line([side(largest), side(corner), side(crest[0].end)], Layer.THIN)
        view.linear(_down(corner), _up(corner), outside, "Ø", "*")
    view.linear(base, _down(corner), "bottom")
    view.linear(base, (apex, 0), "bottom", "", "*", size=sheet["A"])
    if body.rim[0]:
        view.linear(base, _down(blank.back), "bottom")
    inner = (
        body.bore.radius + body.bore.chamfer
        if body.bore
        else blank.shaft.below[-1].diameter / 2
        if blank.shaft
        else 0.0
    )
    far = (
        body.hub.diameter / 2 - body.hub.chamfer
        if body.hub and body.length > body.rim[1]
        else blank.front[0]
    )
    view.linear(base, (blank.base + body.length, -far), "bottom")
    _size_teeth(view, part, has_datum)
    face = [
        s
        for y in (1, -1)
        for s in view.spots((blank.base, y * (edge + inner) / 2), (blank.base, y * edge), "left", 1)
    ]
    body_views.add_runout(view, part, 2 * edge, face)
    view.roughness(3.2, face)
    if blank.shaft:
        return [view, *size_shaft(view, blank.shaft)]
    body_views.size_hub(view, body)
    body_views.size_web(view, body)
    return [view, *body_views.side_views(view, body, largest[0], sheet["d_e"] / 2)]


def _size_teeth(view: View, part: BevelPart, has_datum: bool) -> None:
    sheet, cones, crest = part.worksheet, part.blank.cones, part.blank.crest()
    outer, inner = cones.tip(sheet["R_e"]), cones.tip(sheet["R_i"])
    delta, tip_angle = math.radians(sheet["delta"]), math.radians(sheet["delta_a"])
    up = np.array([math.sin(delta), math.cos(delta)])
    view.linear(_down(outer), _down(inner), up * (1, -1), near=True)
    # Both cones' angles are shown against lines parallel to the axis.
    step, radii = 1e-3, [14 + 6 * n for n in range(10)]
    vertex, onward = _up(inner), np.array([math.cos(tip_angle), -math.sin(tip_angle)])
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
    tips = view.spots(_up(crest[-1].start), _up(inner), normal) + view.spots(
        _down(crest[-1].start), _down(inner), normal * (1, -1)
    )
    if has_datum:
        body_views.add_runout(view, part, sheet["d_ae"], tips)
    view.roughness(3.2, tips)
    pitch = [_up(cones.at(sheet[end], 0)) for end in ("R_e", "R_i")]
    view.roughness(part.drawing_key("flank_roughness"), view.spots(pitch[0], pitch[1], up, 2))
