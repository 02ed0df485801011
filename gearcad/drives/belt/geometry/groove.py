"""Half of a timing pulley's groove. Its middle line is +X, and the pulley's axis the origin."""

from __future__ import annotations

import math

import numpy as np

from gearcad.geometry.arrays import Array, Point, as_point, azimuth, norm, polar, unit
from gearcad.geometry.segments import Arc, Line, Segment
from gearcad.standards.belts import Form, Ogive, Trapezoid


def half_groove(form: Form, radius: float, play: float = 0.0) -> list[Segment]:
    """From the middle of the bottom up to the outside circle, on +Y. All its joints are smooth."""
    if isinstance(form, Ogive):
        pieces = _ogive(form, radius, play / 2)
    else:
        pieces = _trapezoid(form, radius, play / 2)
    return [piece for piece in pieces if piece.length > 1e-6]


def _trapezoid(form: Trapezoid, radius: float, more: float) -> list[Segment]:
    flank = math.radians(form.flank)
    floor = radius - form.depth
    corner = form.width / 2
    if form.is_top_width:
        corner -= (math.sqrt(radius**2 - corner**2) - floor) * math.tan(flank)
    flat = max(corner - form.end_radius * math.tan(math.pi / 4 - flank / 2), 0.0)
    center = np.array([floor + form.end_radius, flat])
    bottom = Arc(as_point(center), form.end_radius + more, math.pi, flank - math.pi / 2)

    # The rounding's centre lies inside the tooth, on a line parallel to the flank.
    along, inward = polar(1.0, flank), polar(1.0, flank + math.pi / 2)
    start = bottom.end + form.land_radius * inward
    reach = radius - form.land_radius
    run = -start @ along + math.sqrt(reach**2 - (start @ inward) ** 2)
    if run <= 0:
        return [Line((floor - more, 0.0), bottom.start), *_eased(bottom, radius, form.land_radius)]
    top = as_point(bottom.end + run * along)
    land = _rounding(start + run * along, top, radius)
    return [Line((floor - more, 0.0), bottom.start), bottom, Line(bottom.end, top), land]


def _ogive(form: Ogive, radius: float, more: float) -> list[Segment]:
    sunk = form.depth - form.end_radius
    apart = form.flank_radius - form.end_radius
    aside = math.sqrt(apart**2 - sunk**2)
    sweep = math.atan2(aside, sunk)
    bottom = Arc((radius - sunk, 0.0), form.end_radius + more, math.pi, -sweep)
    flank = Arc((radius, -aside), form.flank_radius + more, math.pi - sweep, sweep - math.pi / 2)
    pieces = _eased(flank, radius, form.land_radius)
    if pieces[0].sweep < 0:
        return [bottom, *pieces]
    return list(_eased(bottom, radius, form.land_radius))


def _eased(hollow: Arc, radius: float, rounding: float) -> list[Arc]:
    """A hollow arc as far as the rounding that touches it and the outside circle, and that."""
    center = np.array(hollow.center)
    apart, reach = hollow.radius + rounding, radius - rounding
    cosine = (norm(center) ** 2 + reach**2 - apart**2) / (2 * norm(center) * reach)
    middle = polar(reach, azimuth(center) + math.acos(cosine))
    touch = as_point(center + hollow.radius * unit(middle - center))
    return [Arc.joining(hollow.center, hollow.start, touch), _rounding(middle, touch, radius)]


def _rounding(center: Array, start: Point, radius: float) -> Arc:
    return Arc.joining(as_point(center), start, as_point(radius * unit(center)))
