"""The working drawings of pulleys."""

from __future__ import annotations

import math
from functools import partial

import numpy as np
import shapely

from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import enlarged
from gearcad.drafting.view import View
from gearcad.drives.belt.geometry.parts import PulleyPart, ToothedPart, VeePart
from gearcad.drives.belt.sheets.tables import toothed_table, vee_table
from gearcad.geometry.arrays import Array, turned
from gearcad.geometry.segments import Line, path, spun
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP, caption_for, chamfers
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces, add_runout
from gearcad.sheets.gap_view import finish_flank, gap_view
from gearcad.sheets.notes import REFERENCE_SIZES
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.standards.fits import fit
from gearcad.standards.roughness import FACE_RA

_GROOVE = Phrase("Groove profile")
_APPROXIMATE = Phrase(
    "The maker does not publish these grooves. They follow the belt's tooth, so try the belt first."
)


def pulley_section(part: PulleyPart) -> Section:
    sheet = part.worksheet
    if isinstance(part, VeePart):
        datum = Line(*((sheet["d"] / 2, z) for z in part.body.rim))
        return wheel_section(part.outline(), [], part.body, [datum])
    assert isinstance(part, ToothedPart)
    root, tip = sheet["d_f"] / 2, sheet["d_a"] / 2
    low, high = part.row
    teeth = path([(root, low), (tip, low), (tip, high), (root, high)])
    pitch = Line((sheet["d"] / 2, low), (sheet["d"] / 2, high))
    outline = [Line((root, low), (root, high)), *part.outline()]
    return wheel_section(outline, [teeth], part.body, [pitch])


def pulley_circles(part: PulleyPart) -> Circles:
    return Circles(part.outer_radius, part.worksheet["d"] / 2)


def _extent(part: PulleyPart) -> tuple[float, float]:
    diameter = 2 * part.outer_radius
    return part.body.length + diameter * bool(part.body.spokes), diameter


def vee_page(part: VeePart, brief: Brief) -> Page:
    views = partial(_vee_views, part, pulley_section(part), brief)
    notes = [REFERENCE_SIZES, *body_views.body_notes(part.body)]
    return Page(views, _extent(part), 0.7 * part.belt.below, vee_table(part), notes, smallest="A3")


def toothed_page(part: ToothedPart, brief: Brief) -> Page:
    views = partial(_toothed_views, part, pulley_section(part), brief)
    notes = [_APPROXIMATE] * (not part.belt.standard) + body_views.body_notes(part.body)
    depth = part.worksheet["h_g"]
    return Page(views, _extent(part), 2 * depth, toothed_table(part), notes, smallest="A3")


def _body_view(part: PulleyPart, section: Section, brief: Brief, scale: float) -> View:
    view = View(scale, brief.language)
    body, outer = part.body, part.outer_radius
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    low, high = body.rim
    edge = part.worksheet["d_a"] / 2
    flanges = part.flanges if isinstance(part, ToothedPart) else 2
    view.linear((low, -outer), (high, -outer if flanges == 2 else -edge), "bottom")
    body_views.size_body(view, body, outer)
    if body.bore:
        add_end_faces(view, brief, body, edge)
    return view


def _vee_views(part: VeePart, section: Section, brief: Brief, scale: float) -> list[View]:
    view = _body_view(part, section, brief, scale)
    body, outer, datum = part.body, part.outer_radius, part.worksheet["d"] / 2
    high = body.rim[1]
    letter = "" if body.bore else view.letter()
    view.linear((high, -datum), (high, datum), "right", "Ø", fit=fit(2 * datum, "h11"))
    view.linear((high, -outer), (high, outer), "right", "Ø", "*", datum=letter)
    sides = face_views.side_views(view, brief, body, pulley_circles(part))
    return [view, *sides, _groove_view(part, brief, view)]


def _groove_view(part: VeePart, brief: Brief, main: View) -> View:
    """The first two grooves, or the only one."""
    sheet = part.worksheet
    scale = max(enlarged(sheet["e"], 28), main.scale)
    view = View(scale, main.language, "free", caption_for(_GROOVE.say(main.language), scale, main))
    outer, datum, root = (sheet[name] / 2 for name in ("d_a", "d", "d_f"))
    tracks = part.tracks[:2]
    start = part.body.rim[0]
    is_whole = len(part.tracks) == len(tracks)
    end = part.body.rim[1] if is_whole else tracks[-1] + sheet["e"] / 2
    floor = root - 0.25 * sheet["h_f"]
    grooves = np.array([part.groove(track) for track in tracks])[..., ::-1]
    top = [(start, floor), (start, outer), *grooves.reshape(-1, 2), (end, outer)]
    wave = break_line((end, floor), (start, floor), 0.8 / scale)
    view.hatch(shapely.Polygon([*top, *wave]))
    view.line([*top, *[(end, floor)] * is_whole])
    view.thin([*[(end, outer)] * (not is_whole), *wave])
    view.line([(start, datum), (end, datum)], Layer.CENTER)
    for track in tracks:
        view.axis((track, root), (track, outer))
    _size_groove(view, part, grooves[-1])
    flank = grooves[0][:2]
    inward = turned(flank[1] - flank[0], UP)
    spots = view.spots(flank[0], flank[1], inward)
    view.roughness(brief.profile_ra, spots, on_leader=True)
    if part.body.bore:
        other = grooves[0][2:]
        add_runout(view, brief, sheet["d"], view.spots(other[0], other[1], inward * (-1, 1)))
    return view


def _size_groove(view: View, part: VeePart, corners: Array) -> None:
    sheet = part.worksheet
    outer, datum = sheet["d_a"] / 2, sheet["d"] / 2
    start, tracks = part.body.rim[0], part.tracks[:2]
    half = sheet["l_p"] / 2
    view.linear((tracks[-1] - half, datum), (tracks[-1] + half, datum), "top")
    view.linear((start, outer), (tracks[0], outer), "top")
    if len(tracks) > 1:
        view.linear((tracks[0], outer), (tracks[1], outer), "top")
    view.linear((start, datum), (start, outer), "left")
    view.linear(corners[2], (tracks[-1] + half, datum), "right")
    apex = (tracks[-1], datum - half / math.tan(math.radians(sheet["alpha"] / 2)))
    reach = (outer - apex[1]) * view.scale
    view.angle(apex, corners[2:], corners[:2], radii=[reach + 18 + 7 * step for step in range(6)])


def _toothed_views(part: ToothedPart, section: Section, brief: Brief, scale: float) -> list[View]:
    view = _body_view(part, section, brief, scale)
    body, outer, tip = part.body, part.outer_radius, part.worksheet["d_a"] / 2
    low, high = part.row
    letter = "" if body.bore else view.letter()
    view.linear((high, -tip), (high, tip), "right", "Ø", fit=fit(2 * tip, "h9"), datum=letter)
    if part.flanges:
        face, lead = body.rim[0], part.lead_in
        view.linear((face, -outer), (face, outer), "left", "Ø")
        view.linear((face, -outer), (low, lead - outer), "bottom")
        ends = (low - lead, outer), (low, outer - lead)
        view.linear(*ends, "top", "", "×45°", under=chamfers(view, part.flanges))
    if part.flanges == 2:
        view.linear((low, part.lead_in - outer), (high, part.lead_in - outer), "bottom")
    tips = view.spots((high, tip), (low, tip), "top") + view.spots(
        (high, -tip), (low, -tip), "bottom"
    )
    if body.bore:
        add_runout(view, brief, 2 * tip, tips)
    view.roughness(FACE_RA, tips, on_leader=bool(part.flanges))
    sides = face_views.side_views(view, brief, body, pulley_circles(part))
    return [view, *sides, _tooth_view(part, brief, view)]


def _tooth_view(part: ToothedPart, brief: Brief, main: View) -> View:
    sheet, side = part.worksheet, part.side
    view = gap_view(part, side, main, 45, 0.5 * sheet["p"])
    root, tip = sheet["d_f"] / 2, sheet["d_a"] / 2
    view.linear((0, root), (0, tip), "left")
    *_, flank, rounding = spun(side, UP + math.pi / part.teeth)
    if isinstance(flank, Line):
        left = np.array([flank.start, flank.end])
        run, rise = np.abs(left[1] - left[0])
        half = -left[0, 0] - (left[0, 1] - root) * run / rise
        view.linear((-half, root), (half, root), "bottom")
        apex = (0, root - half * rise / run)
        reach = (tip - apex[1]) * view.scale
        view.angle(apex, left * (-1, 1), left, radii=[reach + 12 + 7 * step for step in range(6)])
    else:
        view.linear(rounding.end, np.multiply(rounding.end, (-1, 1)), "top")
    finish_flank(view, side[-2], part.teeth, brief.profile_ra)
    return view
