"""The working drawing of a part with any plane outline: its end view, and a section."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from gearcad.drafting.page import Page
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.plane.geometry.parts import TOOTHED_FROM, OutlinePart
from gearcad.drives.plane.sheets.section import outline_face, outline_section, smallest_detail
from gearcad.drives.plane.sheets.tables import mate_table, profile_points
from gearcad.geometry.arrays import norm, turned, unit
from gearcad.geometry.segments import Arc
from gearcad.language import Phrase
from gearcad.sheets import body_views, face_views
from gearcad.sheets.body_views import UP
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import add_locating_face
from gearcad.sheets.notes import FROM_THE_MODEL, REFERENCE_SIZES
from gearcad.sheets.scene import Scene
from gearcad.sheets.section import Section

_COORDINATES = Phrase("In the end view, x runs to the right from the axis, and y upwards.")
_REPEATS = Phrase("The tabulated profile repeats {count} times round the axis.")
_SPOTS = 24


def mate_page(part: OutlinePart, brief: Brief) -> Page:
    return tabulated_page(part, brief, mate_table(part, brief))


def tabulated_page(part: OutlinePart, brief: Brief, table: Sequence[Sequence[Row]]) -> Page:
    """With the points of one pitch; of teeth that are not quite alike, the top one's."""
    count = part.profile.contour.count
    share = count / part.teeth if part.teeth >= TOOTHED_FROM else 1.0
    notes = [FROM_THE_MODEL, _COORDINATES, *[_REPEATS.fill(count=count)] * (count > 1)]
    points = partial(profile_points, part.profile, brief.language, share=share)
    return outline_page(part, brief, table, notes, lambda _: [points()])


def outline_page(
    part: OutlinePart,
    brief: Brief,
    table: Sequence[Sequence[Row]],
    notes: Sequence[Phrase],
    more: Callable[[View], list[View]],
) -> Page:
    """`more` is handed the end view, and gives the further views."""
    views = partial(_views, part, brief, outline_face(part), outline_section(part), more)
    width, height = np.ptp(turned(part.profile.points, UP), axis=0)
    if part.encloses:
        width = height = part.outer_diameter
    detail = smallest_detail(part)
    has_references = not part.encloses or part.teeth >= TOOTHED_FROM
    notes = [*[REFERENCE_SIZES] * has_references, *notes, *body_views.body_notes(part.body)]
    return Page(views, (width + part.body.length, height), detail, table, notes, smallest="A3")


def _views(
    part: OutlinePart,
    brief: Brief,
    seen: Section,
    section: Section,
    more: Callable[[View], list[View]],
    scale: float,
) -> list[View]:
    front, side = View(scale, brief.language), View(scale, brief.language, "right")
    seen.draw(front)
    face_views.size_spokes(front, part.body)
    _finish_profile(front, part, brief.profile_ra)
    _size_section(side, part, brief, section)
    if part.pitch_line() is not None or (part.teeth < TOOTHED_FROM and not part.encloses):
        Scene(front).overall("bottom", "left")
    else:
        _size_circles(side, part)
    return [front, side, *more(front), *face_views.bore_views(side, brief, part.body, front)]


def _finish_profile(view: View, part: OutlinePart, roughness: float) -> None:
    """Near the tips, where the outline faces open paper."""
    points, side = turned(part.profile.points, UP), -1 if part.encloses else 1
    steps = np.diff(points, axis=0)
    middles = points[:-1] + steps / 2
    outward = steps[:, ::-1] * (1, -1)
    openness = side * norm(middles) * (1 + 0.1 * side * (unit(outward) * unit(middles)).sum(axis=1))
    runs = np.array_split(np.arange(len(steps)), min(_SPOTS, len(steps)))
    picks = [run[openness[run].argmax()] for run in runs]
    view.roughness(roughness, view.spots_on(middles[picks], side * outward[picks]), on_leader=True)


def _size_section(view: View, part: OutlinePart, brief: Brief, section: Section) -> None:
    body = part.body
    low, high = body.rim
    section.draw(view)
    view.axis((0, 0), (body.length, 0))
    corner = part.reach if part.encloses else part.rim_at(np.pi).tip
    view.linear((low, -corner), (high, -corner), "bottom")
    body_views.size_body(view, body, corner, part.pin_deviation)
    if part.encloses:
        view.linear((high, -corner), (high, corner), "right", "Ø")
    if body.bore:
        inner = body_views.face_start(body, part.profile.least)
        add_locating_face(
            view, brief, 2 * corner, body_views.left_face(view, low, inner, part.profile.least)
        )


def _size_circles(view: View, part: OutlinePart) -> None:
    """They follow from the profile, but for the round wall between a ring's pins."""
    if part.teeth < TOOTHED_FROM:
        return
    rim, face = part.rim_at(0.0), part.body.rim[1]
    view.linear((face, -rim.tip), (face, rim.tip), "right", "Ø", "*")
    has_own_wall = any(
        isinstance(piece, Arc) and not any(piece.center) for piece in part.profile.contour.pieces
    )
    mark = "" if part.encloses and has_own_wall else "*"
    view.linear((face, -rim.root), (face, rim.root), "right", "Ø", mark)
