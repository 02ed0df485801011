"""The theory sheet of a mate: its construction by normals, and the path of contact."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
import shapely

from gearcad.drafting.chart import Axis, Chart
from gearcad.drafting.items import Layer
from gearcad.drafting.page import Page, diagram_page
from gearcad.drafting.view import View
from gearcad.drives.plane.geometry.contacts import Contacts
from gearcad.drives.plane.geometry.drive import MatePair
from gearcad.geometry.arrays import TAU, Array, Point, norm, polar, turned
from gearcad.language import Language, Phrase, at_least, number
from gearcad.sheets.body_views import UP
from gearcad.sheets.drawings import Theory
from gearcad.sheets.tables import row_of

_NORMALS = Phrase(
    "The normal at each point A of the given outline meets its pitch circle in B. When B has come "
    "to the pitch point P, A is at K, on the path of contact."
)
_MATE_POINTS = Phrase(
    "Turned back with the mate, K gives the mate's point C, and P the end D of its normal."
)
_PATH = Phrase("The path of contact is dashed. It is drawn only where the outlines truly touch.")
_PRESSURE = Phrase("Pressure angle at each driving contact, °")
_TURN = Phrase("Turn of the given part, °")
_POINTS = 5
_CONSTRUCTION = Phrase("Construction by normals")
_SCALE_FACTOR = Phrase("{caption} (μ = {factor} mm/mm)")
_ROOM = (186.0, 235.0)
"""In mm on an A3 sheet."""
_LETTERS_APART = 8.0
SHARES = (1.0, 0.9, 0.8)


class _Construction(NamedTuple):
    """Each is a row of points, as the parts stand when the drive has not turned."""

    given: Array
    on_given_circle: Array
    contacts: Array
    mate: Array
    on_mate_circle: Array


def _working_runs(contacts: Contacts, least_push: float) -> list[Array]:
    """The rows of each unbroken stretch."""
    rows = np.flatnonzero(contacts.is_left & (contacts.pushes > least_push))
    return [run for run in np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if len(run) > 1]


def _construction(drive: MatePair) -> _Construction | None:
    """On the longest stretch that works, in the pitch that is nearest to the pitch point."""
    runs = [(contacts, run) for contacts in drive.contacts for run in _working_runs(contacts, 0.2)]
    if not runs:
        return None
    contacts, run = max(runs, key=lambda each: each[0].lengths[each[1][:-1]].sum())
    reached = np.append(0, np.cumsum(contacts.lengths[run[:-1]]))
    rows = run[np.searchsorted(reached, reached[-1] * np.linspace(0.04, 0.96, _POINTS))]
    back = drive.pitch * round(float(np.median(contacts.turns[rows])) / drive.pitch)
    given, turns = turned(contacts.given[rows], back), contacts.turns[rows] - back

    center, pitch_point = (
        drive.second.placements[0][:2, 3],
        np.array([drive.worksheet["d_w1"] / 2, 0]),
    )
    touching = turned(given, turns)
    mate, on_mate = (
        turned(points - center, -drive.second.speed * turns) + center
        for points in (touching, pitch_point)
    )
    return _Construction(given, turned(pitch_point, -turns), touching, mate, on_mate)


def _window(drive: MatePair, built: _Construction | None) -> tuple[float, float, float, float]:
    """Round the construction; with few lobes, round both parts."""
    points = np.concatenate(
        [
            drive.first.profile.points,
            drive.second.profile.points + drive.second.placements[0][:2, 3],
        ]
    )
    margin = 0.03 * drive.first.profile.most
    if built and drive.pitch < TAU / 3.5:
        points = np.concatenate([*built, [(drive.worksheet["d_w1"] / 2, 0)]])
        margin = 0.35 * (drive.first.profile.most - drive.first.profile.least)
    (x0, y0), (x1, y1) = (side(turned(points, UP), axis=0) for side in (np.min, np.max))
    return x0 - margin, y0 - margin, x1 + margin, y1 + margin


def filling(size: Array, room: Point, caption: Phrase, language: Language) -> View:
    """A view at the scale factor, of two digits, that fits this size into the room."""
    factor = float((size / room).max())
    factor = at_least(factor, 1 - math.floor(math.log10(factor)))
    words = _SCALE_FACTOR.fill(caption=caption, factor=number(factor, language, 6))
    return View(1 / factor, language, "main", words.say(language))


def _page(drive: MatePair, language: Language) -> Page:
    built = _construction(drive)
    x0, y0, x1, y1 = window = _window(drive, built)

    def views(share: float) -> list[View]:
        view = filling(np.array([x1 - x0, y1 - y0]) / share, _ROOM, _CONSTRUCTION, language)
        _draw_parts(view, drive, window)
        if built:
            _draw_normals(
                view,
                _Construction(*(turned(row, UP) for row in built)),
                drive.worksheet["d_w1"] / 2,
            )
        return [view, *_charts(drive, language)]

    rows = [row_of(drive.worksheet, symbol) for symbol in ("u", "a", "d_w1", "d_w2")]
    return diagram_page(views, SHARES, [rows], [_NORMALS, _MATE_POINTS, _PATH])


def _draw_parts(view: View, drive: MatePair, window: tuple[float, float, float, float]) -> None:
    def draw(points: Array, layer: Layer) -> None:
        shown = shapely.clip_by_rect(shapely.LineString(turned(points, UP)), *window)
        view.edges(shown.simplify(0.01 / view.scale), layer)

    for index, part in enumerate((drive.first, drive.second), 1):
        center = part.placements[0][:2, 3]
        draw(part.profile.points + center, Layer.OUTLINE)
        draw(polar(part.worksheet["d"] / 2, np.linspace(0, TAU, 1441)) + center, Layer.CENTER)
        if shapely.box(*window).contains(shapely.Point(0, center[0])):
            view.cross((0, center[0]), 2 / view.scale)
            view.tag(f"O_{index}", (0, center[0]))
    view.axis((0, window[1]), (0, window[3]))
    view.tag("P", (0, drive.worksheet["d_w1"] / 2))
    paths = [
        shapely.LineString(turned(contacts.given[run], contacts.turns[run] + UP))
        for contacts in drive.contacts
        for run in _working_runs(contacts, -math.inf)
    ]
    for each in paths:
        view.edges(shapely.clip_by_rect(each, *window).simplify(0.01 / view.scale), Layer.HIDDEN)


def _draw_normals(view: View, built: _Construction, radius: float) -> None:
    # Near the pitch point, the five points of one normal fall together.
    is_clear = norm(built.on_given_circle - (0, radius)) * view.scale > _LETTERS_APART
    clear = (np.flatnonzero(is_clear) + 1).tolist() or [_POINTS]
    for index, (given, on_given, contact, mate, on_mate) in enumerate(zip(*built, strict=True), 1):
        for ends in ((given, on_given), (contact, (0, radius)), (mate, on_mate)):
            if math.dist(*ends) * view.scale > 0.1:
                view.thin(ends)
        for letter, point in zip("ABKCD", (given, on_given, contact, mate, on_mate), strict=True):
            view.circle(point, 0.6 / view.scale, Layer.THIN)
            if index in (clear[0], clear[-1]):
                view.tag(f"{letter}_{index}", point)


def _charts(drive: MatePair, language: Language, size: Point = (150.0, 70.0)) -> list[View]:
    """Through one lobe, turning counter-clockwise. Where it has no curve, nothing drives."""
    pitch = math.degrees(drive.pitch)
    x = Axis(_TURN.say(language), 0, pitch, np.round(np.linspace(0, pitch, 5), 2).tolist())
    chart = Chart.alone(language, size, x, Axis(_PRESSURE.say(language), 0, 90, range(0, 91, 15)))
    for contacts in drive.contacts:
        for run in _working_runs(contacts, 0.0):
            turns, angles = (
                np.degrees(contacts.turns[run]),
                np.degrees(np.arccos(contacts.pushes[run])),
            )
            for lap in range(math.floor(turns.min() / pitch), math.ceil(turns.max() / pitch)):
                chart.plot(turns - lap * pitch, angles)
    return [chart.view]


MATE_THEORY: Theory[MatePair] = Theory(
    lambda _: Phrase("Synthesis of a mating profile"), _page, _charts
)
