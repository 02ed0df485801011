"""The assembly drawing of two wheels in a chain or a belt, shown by its pitch line."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array, polar
from gearcad.model.part import TurnedPart
from gearcad.model.worksheet import Worksheet
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Items
from gearcad.sheets.scene import Circles, Scene, face, moving
from gearcad.sheets.section import Section, break_line
from gearcad.sheets.stubs import shaft_end

_KEPT = 0.3
"""Of the larger wheel: the room between the two that a break leaves."""
_WORTH_BREAKING = 0.8
"""Of the centre distance: the most that is left of it by a break."""


class LoopWheel(NamedTuple):
    part: TurnedPart
    section: Section
    circles: Circles
    tracks: Sequence[float]
    """The height of each row of the chain, or of each belt."""

    @property
    def middle(self) -> float:
        return (self.tracks[0] + self.tracks[-1]) / 2


def loop_assembly(
    wheels: Sequence[LoopWheel],
    sheet: Worksheet,
    items: Items,
    brief: AssemblyBrief,
    detail: float,
    rows: Sequence[Row],
) -> Assembly:
    """The chain or the belt is the first of the bought `items`."""
    tips = [2 * wheel.circles.outer for wheel in wheels]
    shown = sum(tips) / 2 + _KEPT * max(tips)
    if shown > _WORTH_BREAKING * sheet["a"]:
        shown = sheet["a"]
    loop = _Loop(wheels, sheet, shown)

    def views(scale: float) -> list[View]:
        main = loop.main_view(Scene(View(scale, brief.language)), brief)
        return [main, loop.section(Scene(View(scale, brief.language, "below")), items)]

    extent = (shown + sum(tips) / 2, max(tips) + wheels[1].part.body.length)
    return Assembly(items, views, extent, detail, rows)


class _Loop(NamedTuple):
    wheels: Sequence[LoopWheel]
    sheet: Worksheet
    shown: float
    """The centre distance that a break in the strands leaves."""

    def main_view(self, scene: Scene, brief: AssemblyBrief) -> View:
        view, sheet, shown = scene.view, self.sheet, self.shown
        for wheel, x in zip(self.wheels, (0.0, shown), strict=True):
            scene.add(shaft_end(wheel.part.body, view.scale, 0.0).mapped(moving(to=(x, 0))))
            seen = face(wheel.part.body, wheel.circles, 0.0, from_top=True)
            scene.add(seen.mapped(moving(to=(x, 0))))
        lean = math.radians(sheet["gamma"])
        radii = np.array([sheet["d_1"], sheet["d_2"]]) / 2
        ends = polar(radii, math.pi / 2 + lean) + np.array([(0, 0), (shown, 0)])
        stretches = [ends]
        if shown < sheet["a"]:
            edges = self._break_edges(view.scale)
            cut = ends + np.outer(edges - ends[:, 0], (1, math.tan(lean)))
            stretches = list(np.stack([ends, cut], axis=1))
            for x, y in cut:
                view.thin(break_line((x, -1.1 * y), (x, 1.1 * y), 0.8 / view.scale))
        for (start, end), side in product(stretches, (1, -1)):
            view.axis(start * (1, side), end * (1, side), 0.0)
        view.linear((0, 0), (shown, 0), "top", fit=brief.center_limits(sheet), size=sheet["a"])
        scene.overall("top", "right", skipped=sheet["a"] - shown)
        return view

    def _break_edges(self, scale: float) -> Array:
        first, second = (wheel.circles.outer for wheel in self.wheels)
        return (first + self.shown - second) / 2 + np.array([-2, 2]) / scale

    def section(self, scene: Scene, items: Items) -> View:
        driver, sheet, shown = self.wheels[0], self.sheet, self.shown
        for hatch, (wheel, x) in enumerate(zip(self.wheels, (0.0, shown), strict=True)):
            change = moving((wheel.middle, 0), -math.pi / 2, (x, 0))
            items.add_wheel(scene, wheel.part, wheel.section, change, hatch)
        places = [sheet["d_1"] / 2, shown - sheet["d_2"] / 2]
        if shown < sheet["a"]:
            places[1:1] = self._break_edges(scene.view.scale)
        levels = [driver.middle - track for track in driver.tracks]
        for start, end in zip(places[::2], places[1::2], strict=True):
            for y in levels:
                scene.view.axis((start, y), (end, y), 0.0)
        on_loop = [(0.2 * places[0] + 0.8 * places[1], y) for y in levels]
        scene.view.item_number(items.bought_number(0), on_loop)
        return scene.view
