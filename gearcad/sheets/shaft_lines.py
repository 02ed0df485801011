"""The lines of a shaft as it is seen from outside."""

from __future__ import annotations

import math

import shapely

from gearcad.geometry.segments import flatten
from gearcad.geometry.shafts import Shaft


def step_lines(shaft: Shaft) -> shapely.Geometry:
    """The outside view of the steps."""
    lines: list[shapely.Geometry] = []
    for step in shaft.steps:
        radius = step.diameter / 2
        first, last = (shaft.chamfer * (step is end) for end in (shaft.steps[0], shaft.far_end))
        top = [
            (step.low, radius - first),
            (step.low + first, radius),
            (step.high - last, radius),
            (step.high, radius - last),
        ]
        lines += [shapely.LineString([(x, side * y) for x, y in top]) for side in (1, -1)]
        lines += [shapely.LineString([(x, -y), (x, y)]) for x, y in top]
    return shapely.union_all(lines)


def shaft_lines(shaft: Shaft) -> shapely.Geometry:
    """The same with what is milled into them."""
    lines = [step_lines(shaft), *(shapely.LineString(flatten(s.outline())) for s in shaft.keyseats)]
    for flat in shaft.flats:
        for step in shaft.steps:
            low, high = max(step.low, flat.low), min(step.high, flat.high)
            if low < high and step.diameter / 2 > flat.distance:
                half = math.sqrt((step.diameter / 2) ** 2 - flat.distance**2)
                lines.append(shapely.box(low, -half, high, half).boundary)
    return shapely.union_all(lines)
