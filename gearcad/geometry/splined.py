"""The shape of a part on a body, with an involute spline as one more ring of teeth in it."""

from __future__ import annotations

from dataclasses import replace

from gearcad.geometry.arrays import TAU
from gearcad.geometry.bodies import Body
from gearcad.geometry.bores import Bore
from gearcad.geometry.outlines import Outline
from gearcad.geometry.segments import Line, backwards, mirrored, spun
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import extruded
from gearcad.geometry.splines import SplineGap
from gearcad.geometry.teeth import Teeth


def shape_on_body(outline: Outline, accuracy: float, body: Body) -> Shape:
    """Cutting so many gaps out would take seconds. Only a set screw through them calls for it."""
    bore = body.bore
    if not bore or not bore.gap or body.set_screw:
        return turned_shape(outline, accuracy, body.cuts())
    others = replace(body, bore=replace(bore, slots=None, gap=None)).cuts()
    return turned_shape(_with_spline(outline, bore, bore.gap), accuracy, others)


def _with_spline(outline: Outline, bore: Bore, gap: SplineGap) -> Outline:
    """The bore's wall and its chamfers become the crest of the spline's teeth."""
    root = gap.spline.major / 2
    inside = [
        (index, item)
        for index, item in enumerate(outline)
        if isinstance(item, Line) and min(item.start[0], item.end[0]) < root
    ]
    (first, above), *crest, (last, below) = inside
    top, bottom = above.end[1], below.start[1]

    pitch = TAU / gap.spline.teeth
    side = gap.outline[: len(gap.outline) // 2]
    rising = spun(mirrored(side), bore.angle)
    falling = spun(backwards(side), bore.angle + pitch)
    ring = Teeth(
        gap.spline.teeth,
        [extruded(segment, top, bottom) for segment in rising],
        [extruded(segment, top, bottom) for segment in falling],
        [segment for _, segment in crest],
        Line((root, top), (root, bottom)),
    )
    faces = Line(above.start, ring.root.start), Line(ring.root.end, below.end)
    return [*outline[:first], faces[0], ring, faces[1], *outline[last + 1 :]]
