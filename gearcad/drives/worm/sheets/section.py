"""The axial sections of a worm and of its wheel."""

from __future__ import annotations

import math

import numpy as np
import shapely

from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.geometry.arrays import Array
from gearcad.geometry.segments import Arc, Line
from gearcad.sheets.scene import Circles
from gearcad.sheets.section import Section, wheel_section
from gearcad.sheets.shaft_lines import shaft_lines


def thread_outline(part: WormPart, first: int, last: int) -> Array:
    """The axial section on +X as (z, r), over the threads from `first` to `last`."""
    side = np.concatenate([piece(np.linspace(0, 1, 9)) for piece in part.pieces()])[:, ::-1]
    one = np.concatenate([side * (-1, 1), side[::-1]])
    return np.concatenate(
        [one + (part.middle + k * part.worksheet["p"], 0) for k in range(first, last + 1)]
    )


def worm_section(part: WormPart) -> Section:
    """A worm on its shaft is seen from outside. Its thread has a view of its own."""
    sheet = part.worksheet
    low, high = part.body.rim
    root = sheet["d_f"] / 2
    crest = part.crest()
    pitch = Line((sheet["d"] / 2, low), (sheet["d"] / 2, high))
    row = [Line((root, low), crest[0].start), *crest, Line(crest[-1].end, (root, high))]
    section = wheel_section(
        [Line((root, low), (root, high)), *part.outline()], [row], part.body, [pitch]
    )
    if part.body.bore:
        return section
    corners = {segment.start for segment in [*crest, *part.outline()]} | {crest[-1].end}
    circles = shapely.MultiLineString([[(z, -r), (z, r)] for r, z in corners if r])
    lines = shapely.union(section.cut, section.teeth).boundary | circles
    lines |= shaft_lines(part.shaft) if part.shaft else lines
    thin = shapely.MultiLineString([[(low, y), (high, y)] for y in (root, -root)])
    return Section(shapely.Polygon(), lines=lines, thin=thin, axes=section.axes)


def wheel_circles(part: WheelPart) -> Circles:
    return Circles(*(part.worksheet[circle] / 2 for circle in ("d_aM", "d", "d_f")))


def wheel_cut(part: WheelPart) -> Section:
    crest, root, sheet = part.crest(), part.root, part.worksheet
    row = [
        Line(root.start, crest[0].start),
        *crest,
        Line(crest[-1].end, root.end),
        root.between(1, 0),
    ]
    section = wheel_section([root, *part.outline()], [row], part.body)
    radius = sheet["d_1"] / 2 + sheet["x"] * sheet["m"]
    sweep = math.asin(min(0.55 * sheet["b"] / radius, 0.97))
    pitch = Arc((part.hob.distance, part.middle), radius, math.pi + sweep, -2 * sweep).at(
        np.linspace(0, 1, 25)
    )
    section.axes += [pitch[:, ::-1] * (1, side) for side in (1, -1)]
    return section
