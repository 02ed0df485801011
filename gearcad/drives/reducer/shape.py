"""The shape of an eccentric, and its cutting outline."""

from __future__ import annotations

import math

from gearcad.drives.reducer.geometry.parts import Eccentric
from gearcad.geometry.band import Band
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Arc, Line, Segment, circle, path
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import extruded
from gearcad.geometry.splined import shape_on_body


def eccentric_shape(part: Eccentric) -> Shape:
    inside = part.radius - abs(part.journals[0].offset)
    outline: list[Segment | Band] = []
    below = None
    for offset, low, high in part.journals:
        if below is not None:
            outline += path([(inside, below), (part.neck, below), (part.neck, low), (inside, low)])
        halves = [Arc((offset, 0.0), part.radius, start, math.pi) for start in (0.0, math.pi)]
        walls = [extruded(half, low, high) for half in halves]
        outline.append(Band([walls], [Line((inside, low), (inside, high))]))
        below = high
    return shape_on_body(
        [*outline, *part.body.outline(inside, inside)], 2e-5 * part.radius, part.body
    )


def eccentric_flat(part: Eccentric) -> Flat | None:
    if len(part.journals) > 1:
        return None
    return Flat(Contour(circle((part.journals[0].offset, 0.0), part.radius)), part.body.contours())
