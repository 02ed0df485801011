"""The working drawing of a sprocket (GOST 2.408)."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.chain.geometry.profile import tooth_outline
from gearcad.geometry.arrays import as_point, polar
from gearcad.geometry.segments import Arc, Line, Segment, spun
from gearcad.language import Language, Phrase
from gearcad.sheets import body_views
from gearcad.sheets.body_views import UP, caption_for
from gearcad.sheets.part_sheet import REFERENCE_SIZES
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.tables import gost, row_of
from gearcad.standards.fits import fit

CHAIN = Phrase("Chain")
_PROFILE = Phrase("Tooth profile")
_CENTRES = Phrase("Centres of the seat arcs")
_OFFSETS = {
    "gost": Phrase("Not offset"),
    "gost-offset": Phrase("Offset", "centres of a sprocket's seats"),
}
_GROUP = Phrase("Accuracy group")


def sprocket_section(part: SprocketPart) -> Section:
    root, pitch = part.worksheet["d_f"] / 2, part.worksheet["d"] / 2
    outline: list[Segment] = []
    rows = []
    for (low, high), following in zip(part.rows(), part.after_rows(), strict=True):
        crest = part.crest(low, high)
        outline += [Line((root, low), (root, high)), *following]
        rows.append([Line((root, low), crest[0].start), *crest, Line(crest[-1].end, (root, high))])
    return wheel_section(outline, rows, part.body, [Line(*((pitch, z) for z in part.body.rim))])


def chain_name(part: SprocketPart) -> str:
    """With its number of rows; empty for a chain that has no name."""
    name, rows = part.chain.name, part.worksheet["n"]
    return f"{name}-{rows}" if name and rows > 1 and "ПР" not in name[1:] else name


def sprocket_page(part: SprocketPart, language: Language) -> Page:
    sheet = part.worksheet
    making = [row_of(sheet, "z"), *([Row(CHAIN, "", chain_name(part))] if part.chain.name else [])]
    making += [row_of(sheet, "t"), row_of(sheet, "D", "d_1")]
    making.append(Row(_PROFILE, "", "ISO 606" if part.form == "iso" else gost("591-69")))
    making.append(row_of(sheet, "alpha", "α"))
    if part.form != "iso":
        making += [
            row_of(sheet, "beta", "β"),
            Row(_CENTRES, "", _OFFSETS[part.form]),
            Row(_GROUP, "", part.design.drawing.accuracy or "B"),
        ]
    inspection = [row_of(sheet, "d_f", "D_i"), *([row_of(sheet, "L_x")] if part.has_chord else [])]
    reference = [row_of(sheet, "d"), row_of(sheet, "h_c", "h"), row_of(sheet, "b_c", "b_3")]
    reference += [row_of(sheet, "A"), row_of(sheet, "n")] if sheet["n"] > 1 else []
    extent = (part.body.length + sheet["d_a"] * bool(part.body.spokes), sheet["d_a"])
    views = partial(_views, part, sprocket_section(part), language)
    notes = [REFERENCE_SIZES] * (sheet["n"] > 1) + body_views.body_notes(part.body)
    return Page(
        views, extent, 0.4 * sheet["t"], [making, inspection, reference], notes, smallest="A3"
    )


def _views(part: SprocketPart, section: Section, language: Language, scale: float) -> list[View]:
    view, sheet, body, rows = View(scale, language), part.worksheet, part.body, part.rows()
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    tip, (low, high) = sheet["d_a"] / 2, body.rim
    shoulder, crest = tip - sheet["h_3"], part.crest(*rows[-1])
    edge, datum = crest[len(crest) // 2].end[1], "" if body.bore else body_views.datum_letter(view)
    view.linear((edge, -tip), (edge, tip), "right", "Ø", fit=fit(2 * tip, "h11"), datum=datum)
    view.linear((low, -shoulder), (rows[0][1], -shoulder), "bottom", fit=fit(sheet["b"], "h11"))
    if len(rows) > 1:
        view.linear((low, -shoulder), (high, -shoulder), "bottom", "", "*")
        view.linear((low, shoulder), (rows[1][0], shoulder), "top")
        floor = (rows[-2][1] + rows[-1][0]) / 2
        view.linear((floor, -part.shroud / 2), (floor, part.shroud / 2), "right", "Ø")
        view.radius(
            Arc(
                (rows[0][1] + part.fillet, part.shroud / 2 + part.fillet),
                part.fillet,
                math.pi,
                math.pi / 2,
            )
        )
    if sheet["h_3"]:
        view.linear((low, shoulder), (part.crest(*rows[0])[0].end[1], tip), "left")
        sweep = math.asin(sheet["h_3"] / sheet["r_3"])
        view.radius(Arc((low + sheet["r_3"], -shoulder), sheet["r_3"], math.pi, sweep))
    body_views.size_body(view, body, shoulder)
    inner = max(
        body.hub.diameter / 2 if body.hub else 0.4 * tip, body.web.diameter / 2 if body.web else 0.0
    )
    inner = max(inner, body.bore.reach if body.bore else 0.0)
    face = [
        s for y in (-1, 1) for s in view.spots((low, y * inner), (low, y * shoulder), "left", 1)
    ]
    body_views.add_runout(view, part, 2 * tip, face)
    view.roughness(3.2, face)
    return [
        view,
        *body_views.side_views(view, body, tip, sheet["d"] / 2),
        _profile_view(part, view),
    ]


def _profile_view(part: SprocketPart, main: View) -> View:
    """One gap between two teeth, with the gap at the top."""
    sheet, half, side = part.worksheet, math.pi / part.worksheet["z"], part.side
    scale = enlarged(sheet["t"], 28)
    view = View(scale, main.language, "free", caption_for(_PROFILE.say(main.language), scale, main))
    for turn in (UP - half, UP + half):
        view.segments(spun(tooth_outline(side), turn))
    root = sheet["d_f"] / 2
    left, right = (as_point(polar(root, UP + way * 2 * half)) for way in (1, -1))
    floor = min(root - 0.3 * sheet["D"], left[1] - 0.15 * sheet["D"])
    view.line(
        [left, *break_line((left[0], floor), (right[0], floor), 0.8 / scale), right], Layer.THIN
    )
    view.segments([Arc((0, 0), sheet["d"] / 2, UP - 2 * half, 4 * half)], Layer.CENTER)
    view.axis((0, floor), (0, sheet["d"] / 2))
    arcs = [piece for piece in spun(side, UP + half) if isinstance(piece, Arc)]
    for arc in arcs:
        view.radius(arc)
    if sheet["e"]:
        view.linear((-sheet["e"] / 2, root), (sheet["e"] / 2, root), "bottom")
    last = spun(side, UP - half)[-1]
    points = last.at(np.array([0.2, 0.5, 0.8]))
    ahead = last.at(np.array([0.21, 0.51, 0.81])) - points
    view.roughness(
        part.drawing_key("flank_roughness"), view.spots_on(points, ahead[:, ::-1] * (1, -1))
    )
    if part.body.bore:
        body_views.add_runout(
            view, part, sheet["d_f"], view.spots_on(np.array([(0, root)]), np.array([(0, 1.0)]))
        )
    return view
