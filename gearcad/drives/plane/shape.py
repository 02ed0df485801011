"""The shape of a part with any plane outline, and its cutting outline."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from gearcad.drives.plane.geometry.parts import SHARP, OutlinePart, turns_at_joints
from gearcad.geometry.arrays import Array, stack
from gearcad.geometry.band import Band
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.plane_splines import PlaneSpline
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line, circle, path
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip, extruded
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.through_points import Stretch

_SPANS_A_PANEL = 4


def outline_shape(part: OutlinePart) -> Shape:
    pieces = part.profile.contour.pieces
    spans = [len(piece.basis.breaks) - 1 for piece in pieces if isinstance(piece, PlaneSpline)]
    return replace(_shape(part), panels=math.ceil(max(spans, default=1) / _SPANS_A_PANEL))


def _shape(part: OutlinePart) -> Shape:
    profile, body = part.profile, part.body
    contour = profile.contour
    low, high = body.rim
    if part.encloses:
        roots, outside = profile.most, part.outer_diameter / 2
        band = _band(contour, roots, high, low)
        rim = path([(roots, low), (outside, low), (outside, high), (roots, high)])
        return turned_shape([*rim, band], profile.accuracy, body.cuts())
    is_plate = not (body.hub or (body.bore and (body.bore.chamfer or body.bore.gap)))
    if is_plate and contour.count == 1:
        return Shape(Prism(contour.pieces, low, high, holes=body.hole_outlines()), profile.accuracy)
    outline = [
        _band(contour, profile.least, low, high),
        *body.outline(profile.least, profile.least),
    ]
    return shape_on_body(outline, profile.accuracy, body)


def _band(contour: Contour, radius: float, start: float, end: float) -> Band:
    walls = [_wall(piece, start, end) for piece in contour.pieces]
    return Band([walls], [Line((radius, start), (radius, end))], contour.count)


def _wall(piece: Stretch, start: float, end: float) -> Strip:
    if isinstance(piece, Line | Arc):
        return extruded(piece, start, end)

    def at(u: Array, v: Array) -> Array:
        points = piece(np.asarray(u))
        return stack(points[..., 0], points[..., 1], start + (end - start) * v)

    return Strip(at)


def outline_flat(part: OutlinePart) -> Flat:
    others = part.body.contours()
    if part.encloses:
        others.append(Contour(circle((0, 0), part.outer_diameter / 2)))
    contour = part.profile.contour
    hollows = turns_at_joints(contour) * (1 if contour.is_hole else -1)
    return Flat(contour, others, has_sharp_roots=bool(hollows.max() > SHARP))
