"""Charts of a pair: specific sliding, specific pressure, and the limiting contour."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import contourpy
import numpy as np

from gearcad.drafting.chart import Axis, Chart
from gearcad.drafting.items import Layer
from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.contour import Contour
from gearcad.drives.cylindrical.geometry.parts import PairDrive
from gearcad.geometry.arrays import Array
from gearcad.language import Language, Phrase, decimal

if TYPE_CHECKING:
    from gearcad.drives.cylindrical.design import GearPair

_ALONG = Phrase("From N1 along the line of action, mm")
_SLIDING = Phrase("Specific sliding")
_PRESSURE = Phrase("Specific pressure")
_CONTOUR = Phrase("Limiting contour: x2")
_UNDERCUT = Phrase("undercut {n}")
_FILLET = Phrase("interference {n}")
_TIPS = Phrase("tips collide")
_CHOSEN = Phrase("this pair")
CONTOUR_SIZE = 135.0
SPAN = (-1.0, 2.0)
"""The shifts that the contour is drawn for."""


class ContourLine(NamedTuple):
    name: Phrase
    is_limit: bool
    """False for a line that only guides the choice."""
    runs: list[Array]


def contour_lines(contour: Contour) -> tuple[list[ContourLine], list[Array]]:
    """The lines in (x1, x2), and the outline of the region inside all the limits."""
    grid = np.linspace(*SPAN, 181)
    found = contour.qualities(*np.meshgrid(grid, grid))
    limits = {decimal("ε = 1"): found.contact_ratio - 1, _TIPS: found.tips_pass}
    guides = {
        decimal("ε = 1.2"): found.contact_ratio - 1.2,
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


def pair_contour(design: GearPair) -> Contour:
    assert isinstance(design.model, PairDrive) and design.model.contour
    return design.model.contour


def pair_charts(design: GearPair, language: Language) -> list[View]:
    sheet = design.model.worksheet
    line, sign, ratio, active = (
        sheet["g"],
        sheet["sign"],
        sheet["u"],
        (sheet["rho_p"], sheet["rho_a"]),
    )
    first = np.linspace(*active, 80)
    second = line - sign * first
    with np.errstate(divide="ignore"):
        sliding = 1 - second / (ratio * first), 1 - ratio * first / second
        pressure = sheet["m"] * line / (first * second)
    along = Axis.around(_ALONG.say(language), max(line if sign > 0 else 0.0, active[1]))
    charts = []
    for title, curves, names in (
        (_SLIDING, sliding, ("ζ1", "ζ2")),
        (_PRESSURE, (pressure,), ("",)),
    ):
        chart = Chart.alone(
            language, (95, 50), along, Axis.around(title.say(language), np.clip(curves, -12, 6))
        )
        for values, name, share in zip(curves, names, (0.15, 0.85), strict=False):
            chart.plot(first, values, label=name, share=share)
        charts.append(chart.view)

    ticks = np.arange(SPAN[0], SPAN[1] + 0.1, 0.5).tolist()
    chart = Chart.alone(
        language,
        (CONTOUR_SIZE, CONTOUR_SIZE),
        Axis("x1", *SPAN, ticks),
        Axis(_CONTOUR.say(language), *SPAN, ticks),
        has_grid=False,
    )
    lines, border = contour_lines(pair_contour(design))
    for run in border:
        chart.plot(*run.T)
    for index, (words, is_limit, runs) in enumerate(lines):
        for run in runs:
            label = words.say(language) if run is max(runs, key=len) else ""
            chart.plot(
                run[:, 0],
                run[:, 1],
                Layer.THIN if is_limit else Layer.HIDDEN,
                label,
                (0.1, 0.9, 0.3, 0.7)[index % 4],
            )
    shifts = [part.worksheet["x"] for part in design.model.parts.values()]
    if all(SPAN[0] <= shift <= SPAN[1] for shift in shifts):
        chart.view.circle(chart.at(*shifts), 0.9)
        chart.view.tag(_CHOSEN.say(language), chart.at(*shifts))
    return [*charts, chart.view]
