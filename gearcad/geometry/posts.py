"""Round posts between two flat faces of a turned shape, such as a lantern pinion's pins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from gearcad.geometry.band import band_faces
from gearcad.geometry.segments import Segment
from gearcad.geometry.shape import Core, Shape
from gearcad.geometry.skin import Face, Skin, extruded, reverse
from gearcad.geometry.surfaces import Plane


def with_posts(
    shape: Shape, circles: Sequence[Sequence[Segment]], low: float, high: float
) -> Shape:
    """No cut of the shape may touch them."""
    skin = shape.skin
    assert isinstance(skin, Skin)
    posts = [
        band_faces([[extruded(arc.between(t, t + 0.5), low, high) for t in (0.0, 0.5)]])
        for (arc,) in circles
    ]
    below, above = (next(face for face in skin.faces if _lies_at(face, z)) for z in (low, high))
    pierced = {
        below: replace(below, loops=[*below.loops, *(reverse(post.start) for post in posts)]),
        above: replace(above, loops=[*above.loops, *(post.end for post in posts)]),
    }

    def completed(own: Skin) -> Skin:
        faces = [pierced.get(face, face) for face in own.faces]
        return Skin(faces + [face for post in posts for face in post.faces])

    core = shape.core and Core(completed(shape.core.skin), shape.core.caps)
    return replace(shape, skin=completed(skin), core=core)


def _lies_at(face: Face, z: float) -> bool:
    surface = face.surface
    is_level = isinstance(surface, Plane) and abs(surface.normal[2]) == 1
    return is_level and abs(face.loops[0][0].first.vertex.point[2] - z) < 1e-9
