"""Charts of a pair: specific sliding, specific pressure, and the limiting contour."""

from __future__ import annotations

from typing import NamedTuple

import contourpy
import numpy as np

from gearcad.drafting.chart import Axis, Chart
from gearcad.drafting.items import Layer
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.contour import Contour
from gearcad.drives.cylindrical.geometry.parts import PairDrive
from gearcad.geometry.arrays import Array
from gearcad.language import Language, Phrase, decimal
from gearcad.model.notices import SPUR_CONTACT_RATIO
from gearcad.model.worksheet import Worksheet
from gearcad.sheets.drawings import ShiftChart

_ALONG = Phrase("From N1 along the line of action, mm")
_SLIDING = Phrase("Specific sliding")
_PRESSURE = Phrase("Specific pressure")
_CONTOUR = Phrase("Limiting contour: x2")
_UNDERCUT = Phrase("undercut {n}")
_FILLET = Phrase("interference {n}")
_TIPS = Phrase("tips collide")
_CHOSEN = Phrase("this pair")
SHIFT_CHART = ShiftChart(span=(-1.0, 2.0), size=135.0)


class ContourLine(NamedTuple):
    name: Phrase
    is_limit: bool
    """False for a line that only guides the choice."""
    runs: list[Array]


def contour_lines(contour: Contour) -> tuple[list[ContourLine], list[Array]]:
    """The lines in (x1, x2), and the outline of the region inside all the limits."""
    grid = np.linspace(*SHIFT_CHART.span, 181)
    found = contour.qualities(*np.meshgrid(grid, grid))
    limits = {decimal("ε = 1"): found.contact_ratio - 1, _TIPS: found.tips_pass}
    guides = {
        decimal("ε = 1.2"): found.contact_ratio - SPUR_CONTACT_RATIO,
        decimal("ζ1 = ζ2"): found.sliding[0] - found.sliding[1],
    }
    for index in (0, 1):
        limits[_UNDERCUT.fill(n=index + 1)] = found.undercut[index]
        limits[decimal(f"sa{index + 1} = 0")] = found.tip[index]
        limits[_FILLET.fill(n=index + 1)] = np.where(
            found.undercut[index] > -0.02, found.fillet[index], np.nan
        )
        guides |= {
            decimal(f"sa{index + 1} = {size}m"): found.tip[index] - size for size in (0.25, 0.4)
        }
    inside = np.fmin.reduce([*limits.values(), np.where(np.isnan(found.contact_ratio), -1, 1)])

    def zeros(margin: Array, reach: float) -> list[Array]:
        shown = np.ma.masked_invalid(np.where(inside > -reach, margin, np.nan))
        return [
            np.asarray(run)
            for run in contourpy.contour_generator(grid, grid, shown).lines(0.0)
            if len(run) > 3
        ]

    lines = [ContourLine(name, True, zeros(margin, 0.25)) for name, margin in limits.items()]
    lines += [ContourLine(name, False, zeros(margin, 0.03)) for name, margin in guides.items()]
    return [line for line in lines if line.runs], zeros(inside, np.inf)


def pair_charts(drive: PairDrive, language: Language) -> list[View]:
    return [*_mesh_charts(drive.worksheet, language), _contour_chart(drive, language)]


def _mesh_charts(sheet: Worksheet, language: Language) -> list[View]:
    """Both are drawn from the flanks' radii of curvature along the line of action."""
    line, ratio = sheet["g"], sheet["u"]
    first = np.linspace(sheet["rho_p"], sheet["rho_a"], 80)
    second = line - sheet["sign"] * first
    with np.errstate(divide="ignore"):
        sliding = {"ζ1": 1 - second / (ratio * first), "ζ2": 1 - ratio * first / second}
        pressure = {"": sheet["m"] * line / (first * second)}
    end = max(line if sheet["sign"] > 0 else 0.0, sheet["rho_a"])
    along = Axis.around(_ALONG.say(language), end)
    views = []
    for title, curves in ((_SLIDING, sliding), (_PRESSURE, pressure)):
        upward = Axis.around(title.say(language), np.clip(list(curves.values()), -12, 6))
        chart = Chart.alone(language, (95, 50), along, upward)
        for (name, values), share in zip(curves.items(), (0.15, 0.85), strict=False):
            chart.plot(first, values, label=name, share=share)
        views.append(chart.view)
    return views


def _contour_chart(drive: PairDrive, language: Language) -> View:
    assert drive.contour
    span, size = SHIFT_CHART
    ticks = np.arange(span[0], span[1] + 0.1, 0.5).tolist()
    axes = Axis("x1", *span, ticks), Axis(_CONTOUR.say(language), *span, ticks)
    chart = Chart.alone(language, (size, size), *axes, has_grid=False)
    lines, border = contour_lines(drive.contour)
    for run in border:
        chart.plot(*run.T)
    for index, (words, is_limit, runs) in enumerate(lines):
        layer = Layer.THIN if is_limit else Layer.HIDDEN
        label_share = (0.1, 0.9, 0.3, 0.7)[index % 4]
        for run in runs:
            label = words.say(language) if run is max(runs, key=len) else ""
            chart.plot(run[:, 0], run[:, 1], layer, label, label_share)
    shifts = drive.pinion.tooth.shift, drive.wheel.tooth.shift
    if all(span[0] <= shift <= span[1] for shift in shifts):
        chart.view.circle(chart.at(*shifts), 0.9)
        chart.view.tag(_CHOSEN.say(language), chart.at(*shifts))
    return chart.view
