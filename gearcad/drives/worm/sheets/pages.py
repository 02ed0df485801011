"""The working drawings of a worm and of its wheel (GOST 2.406)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.worm.geometry import terms
from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.geometry.arrays import Array
from gearcad.geometry.segments import Arc, Line
from gearcad.language import Language, Phrase, angle
from gearcad.sheets import body_views
from gearcad.sheets.body_views import caption_for, chamfers
from gearcad.sheets.part_sheet import REFERENCE_SIZES
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_views import shaft_lines, size_shaft
from gearcad.sheets.tables import HAND, HANDS, accuracy_row, gost, mate_rows, row_of
from gearcad.standards.fits import tip_fit

_TYPE = Phrase("Type of worm")
_THREAD_HAND = Phrase("Hand of the thread")
_BASIC = Phrase("Basic worm")
_GENERATING = Phrase("Basic generating worm")
_AXIAL = Phrase("Axial section of the thread")
_GRINDER = Phrase("Grinding wheel diameter")
_THIN_ENDS = Phrase("Blunt the thin ends of the thread.")


def thread_outline(part: WormPart, first: int, last: int) -> Array:
    """The axial section on +X as (z, r), over the threads from `first` to `last`."""
    side = np.concatenate([piece(np.linspace(0, 1, 9)) for piece in part.pieces()])[:, ::-1]
    one = np.concatenate([side * (-1, 1), side[::-1]])
    return np.concatenate(
        [one + (part.middle + k * part.worksheet["p"], 0) for k in range(first, last + 1)]
    )


def worm_section(part: WormPart, is_opened: bool = True) -> Section:
    """A worm on its shaft is seen from outside, with a local section through three threads."""
    sheet, (low, high) = part.worksheet, part.body.rim
    root, tip, crest = sheet["d_f"] / 2, sheet["d_a"] / 2, part.crest()
    pitch = Line((sheet["d"] / 2, low), (sheet["d"] / 2, high))
    row = [Line((root, low), crest[0].start), *crest, Line(crest[-1].end, (root, high))]
    section = wheel_section(
        [Line((root, low), (root, high)), *part.outline()], [row], part.body, [pitch]
    )
    if part.body.bore:
        return section
    lines = shapely.union(section.cut, section.teeth).boundary | shapely.MultiLineString(
        [
            [(z, -r), (z, r)]
            for r, z in {segment.start for segment in [*crest, *part.outline()]} | {crest[-1].end}
            if r
        ]
    )
    lines |= shaft_lines(part.shaft) if part.shaft else lines
    thin = shapely.MultiLineString([[(low, y), (high, y)] for y in (root, -root)])
    if not is_opened:
        return Section(shapely.Polygon(), lines=lines, thin=thin, axes=section.axes)
    reach = min(1.5 * sheet["p"], (high - low) / 2 - part.chamfer - 0.1 * sheet["m"])
    left, right, floor = (
        part.middle - reach,
        part.middle + reach,
        root - min(1.2 * sheet["m"], 0.6 * root),
    )
    window = shapely.Polygon(
        [
            (left, tip + 1),
            *break_line((left, floor), (right, floor), 0.15 * sheet["m"]),
            (right, tip + 1),
        ]
    )
    profile = thread_outline(part, -2, 2)
    metal = shapely.Polygon([*profile, (profile[-1, 0], 0), (profile[0, 0], 0)])
    lines |= shapely.LineString(profile) & window
    thin = (thin - window) | (window.boundary & metal)
    return Section(
        shapely.Polygon(), lines=lines, thin=thin, local=metal & window, axes=section.axes
    )


def _basic_rows(name: Phrase, alpha: float) -> list[Row]:
    return [Row(name, "", gost("19036-94"))] if alpha == 20 else [Row(name, "α", angle(alpha))]


def worm_page(part: WormPart, language: Language) -> Page:
    sheet, pair, flank = part.worksheet, part.design.model.worksheet, part.thread.flank
    lead = row_of(sheet, "gamma_b", "γ_b") if flank == "ZI" else row_of(sheet, "gamma", "γ")
    making = [
        row_of(sheet, "m"),
        row_of(sheet, "z_1"),
        Row(_TYPE, "", flank + "1" * (flank in ("ZN", "ZK"))),
        lead,
        Row(_THREAD_HAND, "", HANDS[part.hand]),
        *_basic_rows(_BASIC, sheet["alpha"]),
        accuracy_row(part, "3675-81", "8-B"),
    ]
    reference = [
        row_of(sheet, "d", "d_1"),
        row_of(sheet, "p_z"),
        row_of(pair, "a_w"),
        row_of(sheet, "q"),
        row_of(sheet, "h", "h_1"),
        Row(terms.WHEEL_TEETH.name, "z_2", pair["z_2"]),
    ]
    reference += [row_of(sheet, "d_b")] if flank == "ZI" else []
    reference += [Row(_GRINDER, "", 2 * part.thread.grinder_radius)] if flank == "ZK" else []
    table = [
        making,
        [row_of(sheet, "s_a", "s_a1"), row_of(sheet, "h_ay", "h_a1")],
        [*reference, *mate_rows(part)],
    ]
    notes = [REFERENCE_SIZES, _THIN_ENDS, *body_views.body_notes(part.body)]
    views = partial(_worm_views, part, worm_section(part), language)
    return Page(
        views, (part.body.length, sheet["d_a"]), 0.6 * sheet["h"], table, notes, smallest="A3"
    )


def _worm_views(part: WormPart, section: Section, language: Language, scale: float) -> list[View]:
    view, sheet, body, c = View(scale, language), part.worksheet, part.body, part.chamfer
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    tip, (low, high) = sheet["d_a"] / 2, body.rim
    datum = "" if body.bore or part.shaft else body_views.datum_letter(view)
    view.linear(
        (high - c, -tip),
        (high - c, tip),
        "right",
        "Ø",
        fit=tip_fit(2 * tip, sheet["m"]),
        datum=datum,
        near=True,
    )
    view.linear((low, c - tip), (high, c - tip), "bottom")
    if c:
        view.linear((high - c, tip), (high, tip - c), "top", "", "×45°", under=chamfers(view, 2))
    if part.shaft is None:
        body_views.size_body(view, body, tip - c)
        body_views.finish_rim(view, part, body, tip, c)
        return [view, *body_views.bore_views(view, body), _thread_view(part, view)]
    view.linear(
        (part.shaft.below[1].high, -part.shaft.below[2].diameter / 2), (low, c - tip), "bottom"
    )
    tips = view.spots((high - c, tip), (low + c, tip), "top", 2)
    body_views.add_runout(view, part, 2 * tip, tips)
    view.roughness(3.2, tips)
    for step in (step for step in (part.shaft.below[0], *part.shaft.above) if step.zone):
        ends = [(z, step.diameter / 2) for z in (step.low + c, step.high - c)]
        body_views.add_runout(view, part, step.diameter, view.spots(ends[0], ends[1], "top"))
    return [view, _thread_view(part, view), *size_shaft(view, part.shaft)]


def _thread_view(part: WormPart, main: View) -> View:
    sheet, scale = part.worksheet, enlarged(part.worksheet["p"], 24)
    view = View(scale, main.language, "free", caption_for(_AXIAL.say(main.language), scale, main))
    profile, floor = thread_outline(part, 0, 1), sheet["d_f"] / 2 - 0.6 * sheet["m"]
    border = [
        profile[0],
        *break_line((profile[0, 0], floor), (profile[-1, 0], floor), 0.7 / scale),
        profile[-1],
    ]
    view.hatch(shapely.Polygon([*border, *profile[::-1]]).buffer(0), spacing=2.5)
    view.line(profile)
    view.line(border, Layer.THIN)
    radius = sheet["d"] / 2
    view.axis((profile[0, 0], radius), (profile[-1, 0], radius))
    start = part.middle - float(part.thread.section(radius)[0])
    view.linear((start, radius), (start + sheet["p"], radius), "top", "", "*")
    for level, size, is_tip in (
        (sheet["d_f"] / 2, sheet["rho_f"], False),
        (sheet["d_a"] / 2, sheet["rho_k"], True),
    ):
        arc = part.thread.rounding(level, size, is_tip)
        center = (part.middle + sheet["p"] * is_tip + arc.center[1], arc.center[0])
        view.radius(Arc(center, size, math.pi / 2 - arc.start_angle, -arc.sweep))
    flank = part.pieces()[1](np.array([0.1, 0.9]))[:, ::-1] * (-1, 1) + (part.middle, 0)
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots(flank[0], flank[1], (flank[1] - flank[0])[::-1] * (-1, 1)),
    )
    return view


def wheel_cut(part: WheelPart) -> Section:
    crest, root, sheet = part.crest(), part.root, part.worksheet
    row = [
        Line(root.start, crest[0].start),
        *crest,
        Line(crest[-1].end, root.end),
        root.between(1, 0),
    ]
    section = wheel_section([root, *part.outline()], [row], part.body)
    radius = sheet["d_1"] / 2 + sheet["x"] * sheet["m"]
    sweep = math.asin(min(0.55 * sheet["b"] / radius, 0.97))
    pitch = Arc((part.hob.distance, part.middle), radius, math.pi + sweep, -2 * sweep).at(
        np.linspace(0, 1, 25)
    )
    section.axes += [pitch[:, ::-1] * (1, side) for side in (1, -1)]
    return section


def wheel_page(part: WheelPart, language: Language) -> Page:
    sheet, pair, worm = (
        part.worksheet,
        part.design.model.worksheet,
        part.design.model.parts["worm"].worksheet,
    )
    making = [
        row_of(sheet, "m"),
        row_of(sheet, "z", "z_2"),
        Row(HAND, "", HANDS[part.hand]),
        row_of(sheet, "x"),
        *_basic_rows(_GENERATING, worm["alpha"]),
        accuracy_row(part, "3675-81", "8-B"),
    ]
    reference = [
        row_of(pair, "a_w"),
        row_of(sheet, "d", "d_2"),
        Row(_TYPE, "", part.hob.thread.flank),
        row_of(worm, "z_1"),
    ]
    extent = (part.body.length + sheet["d_aM"] * bool(part.body.spokes), sheet["d_aM"])
    views = partial(_wheel_views, part, wheel_cut(part), language)
    return Page(
        views,
        extent,
        1.6 * sheet["m"],
        [making, [*reference, *mate_rows(part)]],
        body_views.body_notes(part.body),
    )


def _wheel_views(part: WheelPart, section: Section, language: Language, scale: float) -> list[View]:
    view, sheet, body, c = View(scale, language), part.worksheet, part.body, part.chamfer
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    (low, high), outer, tip, middle = body.rim, sheet["d_aM"] / 2, sheet["d_a"] / 2, part.middle
    view.axis((middle, -outer), (middle, -sheet["d_f"] / 2))
    view.axis((middle, sheet["d_f"] / 2), (middle, outer))
    datum = "" if body.bore else body_views.datum_letter(view)
    view.linear(
        (middle, -tip), (middle, tip), "right", "Ø", fit=tip_fit(2 * tip, sheet["m"]), datum=datum
    )
    view.linear((high - c, -outer), (high - c, outer), "right", "Ø")
    view.linear((low, c - outer), (high, c - outer), "bottom")
    view.linear((low, c - outer), (middle, -outer), "bottom")
    if c:
        view.linear(
            (high - c, outer), (high, outer - c), "top", "", "×45°", under=chamfers(view, 2)
        )
    throat = next(segment for segment in part.crest() if isinstance(segment, Arc))
    view.radius(Arc((middle, part.hob.distance), sheet["R"], -math.pi / 2, throat.sweep / 2))
    body_views.size_body(view, body, outer - c)
    inner = (
        body.web.diameter / 2 if body.web else max(0.6 * tip, body.bore.reach if body.bore else 0.0)
    )
    face = [
        s for y in (-1, 1) for s in view.spots((low, y * inner), (low, y * (outer - c)), "left", 1)
    ]
    body_views.add_runout(view, part, 2 * outer, face)
    if body.bore:
        body_views.add_runout(
            view,
            part,
            2 * tip,
            view.spots_on(
                np.array([(middle, tip), (middle, -tip)]), np.array([(0, 1.0), (0, -1.0)])
            ),
        )
    view.roughness(3.2, face)
    pitch = section.axes[-2]
    view.roughness(
        part.drawing_key("flank_roughness"),
        view.spots_on(pitch[[3, 6, 18, 21]], np.array([(-1, 0.4), (-1, 0.4), (1, 0.4), (1, 0.4)])),
        on_leader=True,
    )
    return [view, *body_views.side_views(view, body, outer, sheet["d"] / 2)]
