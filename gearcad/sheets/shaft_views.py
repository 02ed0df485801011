"""A shaft on a drawing. It is not cut lengthwise, and its keyseats and flats face the reader."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import shapely

from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drafting.frames import Tolerance
from gearcad.drafting.page import Page
from gearcad.drafting.symbols import Spot
from gearcad.drafting.view import Side, View
from gearcad.geometry.arrays import Point
from gearcad.geometry.shafts import Shaft, Step
from gearcad.language import Phrase
from gearcad.sheets.body_views import chamfers
from gearcad.sheets.drawings import Brief
from gearcad.sheets.form import cylindricity, runout, squareness
from gearcad.sheets.shaft_lines import shaft_lines
from gearcad.sheets.shaft_sections import own_datum, shaft_sections
from gearcad.standards.fits import SHAFT_ZONE, Fit, fit
from gearcad.standards.form import BALL_BEARING_GRADE, coaxiality
from gearcad.standards.roughness import FACE_RA, SHOULDER_RA, journal_ra

_COMMON_AXIS = Phrase("{first}-{second}", "letters of a common axis")
_CORNERS = Phrase("Radii at the shoulders {r} mm at most.")
_TOOL_NOSE = 0.4
_UNDER = 8.0
"""What it costs to put a sign under the shaft, among its lengths."""
_LEAST_SHOULDER = 0.5
"""In mm, of one that gets tolerances of its own."""


def shaft_page(part: ShaftPart, brief: Brief) -> Page:
    steps = part.shaft.steps
    thickest = max(step.diameter for step in steps)
    views = partial(_views, part.shaft, brief)
    thinnest = min(step.diameter for step in steps)
    notes = [_CORNERS.fill(r=_TOOL_NOSE)] if thinnest < thickest else []
    return Page(views, (steps[-1].high, thickest), 0.15 * thinnest, notes=notes)


def _views(shaft: Shaft, brief: Brief, scale: float) -> list[View]:
    view = View(scale, brief.language)
    view.edges(shapely.line_merge(shaft_lines(shaft)))
    view.axis((0, 0), (shaft.steps[-1].high, 0))
    return [view, *size_shaft(view, brief, shaft)]


def _axis(view: View, shaft: Shaft) -> str:
    """The datum's letters: of the journals' common axis, where there are two."""
    if len(shaft.with_role("journal")) < 2:
        return view.letter()
    return _COMMON_AXIS.fill(first=view.letter(), second=view.letter("journal")).say(view.language)


def _surface(view: View, shaft: Shaft, step: Step) -> list[Spot]:
    inset = min(shaft.chamfer, 0.2 * (step.high - step.low))
    start, end, radius = step.low + inset, step.high - inset, step.diameter / 2
    under = view.spots((start, -radius), (end, -radius), "bottom")
    dearer = [spot._replace(cost=spot.cost + _UNDER) for spot in under]
    return view.spots((start, radius), (end, radius), "top") + dearer


def _size_step(
    view: View,
    step: Step,
    zone: Fit | None = None,
    datum: str = "",
    frame: Sequence[Tolerance] = (),
) -> None:
    ends = [(step.low, side * step.diameter / 2) for side in (-1, 1)]
    places = [step.low + t * (step.high - step.low) for t in (0.5, 0.65, 0.35, 0.8, 0.2)]
    view.linear(ends[0], ends[1], "right", "Ø", fit=zone, datum=datum, frame=frame, across=places)


def size_shaft(view: View, brief: Brief, shaft: Shaft) -> list[View]:
    """Size the steps, with the journals as the datum; returns the sections across it."""
    for step in shaft.steps:
        if step.zone:
            view.roughness(journal_ra(step.diameter), _surface(view, shaft, step))
        else:
            _size_step(view, step)
    _size_journals(view, shaft)
    _finish_shoulders(view, shaft)
    for step in shaft.with_role("seat"):
        _size_seat(view, brief, shaft, step)
    _size_chamfers(view, shaft)
    _size_lengths(view, shaft)
    return shaft_sections(view, shaft, _axis(view, shaft))


def _size_journals(view: View, shaft: Shaft) -> None:
    axis, journals = _axis(view, shaft), shaft.with_role("journal")
    for step, role in zip(journals, ("datum", "journal"), strict=False):
        zone = fit(step.diameter, step.zone)
        frame = cylindricity(zone)
        if len(journals) > 1:
            seat = min(min(each.high - each.low for each in journals), step.diameter)
            frame.append(Tolerance("coaxiality", coaxiality(seat), axis))
        _size_step(view, step, zone, view.letter(role), frame)


def _finish_shoulders(view: View, shaft: Shaft) -> None:
    """Those of the collars that a bearing stands against."""
    for left, right in pairwise(shaft.steps):
        journal, collar = sorted((left, right), key=lambda step: step.diameter)
        radii = journal.diameter / 2, collar.diameter / 2
        is_shoulder = (journal.role, collar.role) == ("journal", "collar")
        if not is_shoulder or left.high != right.low or radii[1] - radii[0] < _LEAST_SHOULDER:
            continue
        normal: Side = "left" if journal is left else "right"
        z = left.high
        spots = [
            spot
            for side in (1, -1)
            for spot in view.spots((z, side * radii[0]), (z, side * radii[1]), normal, 1)
        ]
        view.frame(squareness(collar.diameter, BALL_BEARING_GRADE, _axis(view, shaft)), spots)
        view.roughness(SHOULDER_RA, spots)


def _size_seat(view: View, brief: Brief, shaft: Shaft, step: Step) -> None:
    radius, c = step.diameter / 2, shaft.chamfer
    own = brief.keys.shaft_zone if step.zone == SHAFT_ZONE else None
    zone = fit(step.diameter, own or step.zone)
    datum = own_datum(view, shaft, step)
    if step is shaft.below[0]:
        view.linear((c, -radius), (c, radius), "left", "Ø", fit=zone, datum=datum)
    elif step is shaft.far_end:
        ends = [(step.high - c, side * radius) for side in (-1, 1)]
        view.linear(ends[0], ends[1], "right", "Ø", fit=zone, datum=datum)
    else:
        _size_step(view, step, zone, datum)
    frame = cylindricity(zone) + runout(brief, step.diameter, _axis(view, shaft))
    view.frame(frame, _surface(view, shaft, step))


def _size_chamfers(view: View, shaft: Shaft) -> None:
    c = shaft.chamfer
    note = chamfers(view, 1 + bool(shaft.far_end))
    if last := shaft.far_end:
        top = last.diameter / 2
        ends = (last.high - c, top), (last.high, top - c)
    else:
        radius = shaft.below[0].diameter / 2
        ends = (0, radius - c), (c, radius)
    view.linear(*ends, "top", "", "×45°", under=note, near=True)


def _has_collar_at_teeth(shaft: Shaft) -> bool:
    *others, last = shaft.below
    return bool(others and shaft.above) and shaft.has_teeth and last.role == "collar"


def _size_lengths(view: View, shaft: Shaft) -> None:
    """Each is measured from the end that it is turned from. One step closes the chain."""
    corner = (0, shaft.chamfer - shaft.below[0].diameter / 2)
    for step in shaft.below[: -1 if _has_collar_at_teeth(shaft) else None]:
        if step is not shaft.far_end:
            view.linear(corner, (step.high, -step.diameter / 2), "bottom")
    if last := shaft.far_end:
        far = (last.high, shaft.chamfer - last.diameter / 2)
        for step in shaft.above[1:]:
            view.linear((step.low, -step.diameter / 2), far, "bottom")
        view.linear(corner, far, "bottom")


def finish_on_shaft(
    view: View,
    brief: Brief,
    shaft: Shaft,
    row: Point,
    tip: float,
    chamfer: float,
    tooth_runout: float | None = None,
    is_last: bool = True,
) -> None:
    """The place of the teeth on their shaft, and the finish of their tips.

    Beyond a `row` that is not the last, a sign would seem to mean the next one.
    """
    low, high = row
    if _has_collar_at_teeth(shaft):
        collar = shaft.below[-1]
        view.linear((collar.low, -collar.diameter / 2), (low, chamfer - tip), "bottom")
    tips = view.spots((high - chamfer, tip), (low + chamfer, tip), "top", 1 + is_last)
    view.frame(runout(brief, 2 * tip, _axis(view, shaft), tooth_runout), tips)
    view.roughness(FACE_RA, tips)
