"""The axial sections of a worm and of its wheel."""

from __future__ import annotations

import math

import numpy as np
import shapely

from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.geometry.arrays import Array
from gearcad.geometry.segments import Arc, Line
from gearcad.sheets.section import Section, break_line, wheel_section
from gearcad.sheets.shaft_views import shaft_lines


def thread_outline(part: WormPart, first: int, last: int) -> Array:
    """The axial section on +X as (z, r), over the threads from `first` to `last`."""
    side = np.concatenate([piece(np.linspace(0, 1, 9)) for piece in part.pieces()])[:, ::-1]
    one = np.concatenate([side * (-1, 1), side[::-1]])
    return np.concatenate(
        [one + (part.middle + k * part.worksheet["p"], 0) for k in range(first, last + 1)]
    )


def worm_section(part: WormPart, is_opened: bool = True) -> Section:
    """A worm on its shaft is seen from outside, with a local section through three threads."""
    sheet = part.worksheet
    low, high = part.body.rim
    root, tip = sheet["d_f"] / 2, sheet["d_a"] / 2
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
    if not is_opened:
        return Section(shapely.Polygon(), lines=lines, thin=thin, axes=section.axes)
    reach = min(1.5 * sheet["p"], (high - low) / 2 - part.chamfer - 0.1 * sheet["m"])
    left, right = part.middle - reach, part.middle + reach
    floor = root - min(1.2 * sheet["m"], 0.6 * root)
    window = shapely.Polygon(
        [
            (left, tip + 1),
            *break_line((left, floor), (right, floor), 0.15 * sheet["m"]),
            (right, tip + 1),
        ]
    )
    profile = thread_outline(part, -2, 2)
    metal = shapely.Polygon([*profile, (profile[-1, 0], 0), (profile[0, 0], 0)])
    lines |= shapely.LineString(profile) & window
    thin = (thin - window) | (window.boundary & metal)
    return Section(
        shapely.Polygon(), lines=lines, thin=thin, local=metal & window, axes=section.axes
    )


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
