"""The shape of a rack, and the cutting outline of a straight one."""

from __future__ import annotations

import math

from gearcad.drives.rack.geometry.parts import RackPart
from gearcad.geometry.arrays import Array
from gearcad.geometry.band import capped
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Line, Segment, circle, rectangle
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Strip, extruded
from gearcad.geometry.teeth import accuracy_for


def rack_shape(part: RackPart) -> Shape:
    sheet = part.worksheet
    width = sheet["b"]
    holes = _holes(part)
    accuracy = accuracy_for(sheet["m"])
    if not sheet["beta"]:
        return Shape(Prism(part.profile(), 0.0, width, holes=holes), accuracy)
    # Seen from its teeth, a right-hand rack leans as a right-hand gear's top does.
    lean = -part.hand * sheet.trial("tan(beta)")
    spare = math.ceil(abs(lean) * width / 2 / sheet["p_t"] + 0.1)
    profile = part.profile(spare)
    bar = Prism(profile, 0.0, width, lean=lean, ends=(0.0, sheet["L"]))
    cuts = [Prism(hole, -1, width + 1) for hole in holes]
    if not part.herringbone:
        return Shape(bar, accuracy, cuts)
    if part.groove:
        slot = rectangle(-1, part.floor, sheet["L"] + 1, sheet["H"] + 1)
        cuts.append(Prism(slot, (width - part.groove) / 2, (width + part.groove) / 2))
    bands = [(0.0, width / 2, -lean), (width / 2, width, lean)]
    layers = [
        [_swept(segment, bar.stretch, z0, z1, slope, width / 2) for segment in profile]
        for z0, z1, slope in bands
    ]
    return Shape(capped(layers), accuracy, [*cuts, *bar.end_cuts])


def _holes(part: RackPart) -> list[list[Segment]]:
    return [circle(center, part.hole_diameter / 2) for center in part.holes]


def rack_flat(part: RackPart) -> Flat | None:
    if part.worksheet["beta"]:
        return None
    holes = [Contour(hole, is_hole=True) for hole in _holes(part)]
    sample = Contour(part.section(0, 3))
    return Flat(Contour(part.profile()), holes, 2e-4 * part.rack.module, sample)


def _swept(
    segment: Segment, stretch: float, z0: float, z1: float, slope: float, middle: float
) -> Strip:
    """A segment of the normal section, carried along the teeth."""
    start = slope * (z0 - middle)
    if isinstance(segment, Line):
        ends = [(x * stretch + start, y) for x, y in (segment.start, segment.end)]
        return extruded(Line(*ends), z0, z1, (slope * (z1 - z0), 0.0))
    upright = extruded(segment, z0, z1).at

    def at(u: Array, v: Array) -> Array:
        points = upright(u, v)
        points[..., 0] = points[..., 0] * stretch + slope * (points[..., 2] - middle)
        return points

    return Strip(at)
