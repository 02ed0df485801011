"""The working drawing of a compound gear, with a table for each rim (GOST 2.403)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from gearcad.drafting.page import Page
from gearcad.drafting.symbols import Spot
from gearcad.drafting.tables import Row, parameter_table
from gearcad.drafting.view import View
from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.sheets.pages import (
    finish_flanks,
    size_chamfers,
    size_groove,
    size_tips,
    tooth_notes,
)
from gearcad.drives.cylindrical.sheets.section import (
    gear_circles,
    pitch_line,
    root_outline,
    tooth_rows,
)
from gearcad.drives.cylindrical.sheets.tables import gear_table
from gearcad.geometry.segments import Segment
from gearcad.language import Phrase, joined
from gearcad.sheets import body_views, face_views
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_end_faces, add_runout
from gearcad.sheets.section import Section, wheel_section
from gearcad.standards.roughness import FACE_RA

_RIM = Phrase("Rim", "of a compound gear")
_RIM_NUMBER = Phrase("Rim {number}")
_IN_LINE = Phrase("A tooth of each rim is symmetric about the plane of the section.")
_IN_LINE_HELICAL = Phrase(
    "At half its rim's width, a tooth of each rim is symmetric about the plane of the section."
)
_IN_THE_CORNER = 2
"""Tables. Further ones stand wherever there is room."""


def compound_section(part: CompoundPart) -> Section:
    outline: list[Segment] = []
    for rim, following in zip(part.rims, part.after_rims(), strict=True):
        outline += [*root_outline(rim), *following]
    rows = [row for rim in part.rims for row in tooth_rows(rim)]
    return wheel_section(outline, rows, part.body, [pitch_line(rim) for rim in part.rims])


def compound_page(part: CompoundPart, brief: Brief) -> Page:
    is_helical = any(rim.tooth.helix_angle for rim in part.rims)
    notes = [_IN_LINE_HELICAL if is_helical else _IN_LINE, *body_views.body_notes(part.body)]
    tables = []
    for number, rim in enumerate(part.rims, 1):
        notes += [
            joined(". ", [_RIM_NUMBER.fill(number=number), note]) for note in tooth_notes(rim)
        ]
        own = brief._replace(mates=brief.mates[number - 1 : number])
        tables.append([[Row(_RIM, "", number)], *gear_table(rim, own)])
    largest = 2 * max(rim.tooth.tip_radius for rim in part.rims)
    extent = (part.body.length + largest * bool(part.body.spokes), largest)
    detail = min(rim.worksheet["h"] for rim in part.rims)
    views = partial(_views, part, compound_section(part), tables[_IN_THE_CORNER:], brief)
    corner = [rows for table in tables[:_IN_THE_CORNER] for rows in (*table, [])]
    return Page(views, extent, detail, corner, notes, smallest="A3")


def _views(
    part: CompoundPart,
    section: Section,
    tables: Sequence[list[list[Row]]],
    brief: Brief,
    scale: float,
) -> list[View]:
    view = View(scale, brief.language)
    body, first = part.body, part.rims[0]
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    for index in range(len(part.rims)):
        _size_rim(view, part, index, brief)
    _size_lengths(view, part)
    body_views.finish_rim(
        view,
        brief,
        replace(body, rim=first.first_row),
        first.tooth.tip_radius,
        first.chamfer,
        first.worksheet.get("F_r"),
        is_last=False,
    )
    add_end_faces(view, brief, body, min(_corner(first), _corner(part.rims[-1])))
    largest = max(part.rims, key=lambda rim: rim.tooth.tip_radius)
    if body.holes and body.holes.circle / 2 > body.seat_radius:
        body_views.size_body(view, replace(body, holes=None), _corner(first))
        body_views.size_web(view, largest.body)
    else:
        body_views.size_body(view, body, _corner(first))
    sides = face_views.side_views(view, brief, body, gear_circles(largest))
    return [view, *sides, *(_table_view(table, brief) for table in tables)]


def _corner(rim: GearPart) -> float:
    return rim.tooth.tip_radius - rim.chamfer


def _size_rim(view: View, part: CompoundPart, index: int, brief: Brief) -> None:
    rim = part.rims[index]
    low, end = rim.first_row
    tip, c = rim.tooth.tip_radius, rim.chamfer

    def hiding(others: Sequence[GearPart]) -> float:
        return sum(other.width for other in others if other.tooth.tip_radius > tip)

    is_left = (hiding(part.rims[:index]), index) <= (hiding(part.rims[index + 1 :]), 0)
    datum = view.letter() if not part.body.bore and not index else ""
    size_tips(view, rim, datum, "left" if is_left else "right")
    size_chamfers(view, rim)
    size_groove(view, rim)

    tips = view.spots((end - c, tip), (low + c, tip), "top")
    tips += view.spots((end - c, -tip), (low + c, -tip), "bottom")
    view.note(_RIM_NUMBER.fill(number=index + 1), tips + _open_faces(view, part, rim))
    finish_flanks(view, rim, brief)
    if index:
        add_runout(view, brief, 2 * tip, tips, rim.worksheet.get("F_r"))
        view.roughness(FACE_RA, tips)


def _open_faces(view: View, part: CompoundPart, rim: GearPart) -> list[Spot]:
    """The ends of an outer rim's teeth, for a note that finds no room on narrow tips."""
    root = rim.tooth.root_radius
    low, high = rim.faces
    spots = []
    if rim is part.rims[0]:
        spots += view.spots((low, root), (low, _corner(rim)), "left")
    if rim is part.rims[-1]:
        spots += view.spots((high, root), (high, _corner(rim)), "right")
    return spots


def _size_lengths(view: View, part: CompoundPart) -> None:
    """The last rim's width is what the others and the whole leave."""
    rims = part.rims
    for (rim, following), neck in zip(pairwise(rims), part.necks, strict=True):
        low, high = rim.faces
        view.linear((low, -_corner(rim)), (high, -_corner(rim)), "bottom")
        if neck:
            start = following.faces[0]
            view.linear((high, -_corner(rim)), (start, -_corner(following)), "bottom")
            middle = (high + start) / 2
            view.linear((middle, -neck / 2), (middle, neck / 2), "right", "Ø")
    low, high = part.body.rim
    view.linear((low, -_corner(rims[0])), (high, -_corner(rims[-1])), "bottom")


def _table_view(table: list[list[Row]], brief: Brief) -> View:
    view = View(1.0, brief.language, "free")
    view.items += parameter_table(table, brief.language)
    return view
