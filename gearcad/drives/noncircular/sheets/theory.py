"""The theory sheet of a non-circular pair: its centrodes, and the charts of its motion."""

from __future__ import annotations

import numpy as np

from gearcad.drafting.chart import Axis, Chart
from gearcad.drafting.page import Page, diagram_page
from gearcad.drafting.view import View
from gearcad.drives.noncircular.geometry.parts import NoncircularPair
from gearcad.drives.plane.sheets.theory import SHARES, filling
from gearcad.geometry.arrays import Point, polar, turned
from gearcad.language import Language, Phrase
from gearcad.sheets.body_views import UP
from gearcad.sheets.drawings import Theory
from gearcad.sheets.tables import row_of

_TITLES = (
    Phrase("Ratio, the driver's speed over the driven's"),
    Phrase("Turn of the driven gear, °"),
    Phrase("Radius of the driver's centrode, mm"),
)
_ANGLE = Phrase("Turn of the driver, °")
_RAYS = Phrase(
    "The centrodes roll on each other without slipping. Points with one number meet at P, one "
    "after another, as the driver turns counter-clockwise in steps of {step:g}°."
)
_BETWEEN = 14.0
_APART = 12.0
"""In mm on paper, between two numbered points."""
_CENTRODES = Phrase("Centrodes")
_ROOM = (160.0, 225.0)
"""In mm on an A3 sheet."""


def _charts(drive: NoncircularPair, language: Language, size: Point = (150.0, 200.0)) -> list[View]:
    degrees = np.linspace(0, 360, 721)
    (_, own), (angles, other) = (
        gear.lobe.at(np.radians(degrees)) for gear in (drive.first, drive.second)
    )
    view = View(1.0, language, "free")
    pitch = (size[1] + _BETWEEN) / len(_TITLES)
    for row, (title, values) in enumerate(
        zip(_TITLES, (other / own, np.degrees(angles), own), strict=True), 1
    ):
        x = Axis(_ANGLE.say(language) if row == len(_TITLES) else "", 0, 360, range(0, 361, 30))
        y = Axis.around(title.say(language), values)
        Chart(view, (0, -pitch * row), (size[0], pitch - _BETWEEN), x, y).plot(degrees, values)
    return [view]


def _page(drive: NoncircularPair, language: Language) -> Page:
    sheet = drive.worksheet
    lobes = drive.first.lobe.count
    centers = np.array([(0.0, 0.0), (0.0, sheet["a"])])
    curves = [
        turned(gear.pitch_line(), UP) + center
        for gear, center in zip((drive.first, drive.second), centers, strict=True)
    ]

    size = np.ptp(np.concatenate(curves), axis=0)
    on_paper = drive.first.lobe.travels[-1] / (size / _ROOM).max()
    steps = next((n for n in (12, 6, 4) if n <= min(max(12 / lobes, 4), on_paper / _APART)), 2)

    def views(share: float) -> list[View]:
        view = filling(size / share, _ROOM, _CENTRODES, language)
        angles = np.radians(np.arange(steps) * 360 / lobes / steps)
        for index, gear in enumerate((drive.first, drive.second)):
            view.line(curves[index])
            view.tag(f"O_{index + 1}", centers[index])
            own, radii = gear.lobe.at(angles)
            rays = polar(radii, own - UP if index else UP - own)
            for number, ray in enumerate(rays[1:], 1):
                view.thin([centers[index], centers[index] + ray])
                view.tag(str(number), centers[index] + ray, ray)
        view.axis(*centers)
        view.tag("P", (0, drive.first.lobe.radii[0]))
        view.linear(centers[0], centers[1], "left")
        return [view, *_charts(drive, language, (155.0, 135.0))]

    rows = [row_of(sheet, symbol) for symbol in ("u", "u_min", "u_max")]
    notes = [_RAYS.fill(step=round(360 / lobes / steps, 2))]
    return diagram_page(views, SHARES, [rows], notes)


PAIR_THEORY: Theory[NoncircularPair] = Theory(
    lambda _: Phrase("Synthesis of non-circular gears"), _page, _charts
)
