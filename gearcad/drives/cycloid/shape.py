"""The shape of a lantern pinion."""

from __future__ import annotations

from gearcad.drives.cycloid.geometry.parts import Lantern
from gearcad.geometry.posts import with_posts
from gearcad.geometry.shape import Shape
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import accuracy_for


def lantern_shape(part: Lantern) -> Shape:
    spool = shape_on_body(part.outline(), accuracy_for(part.worksheet["m"]), part.body)
    return with_posts(spool, part.pins.outlines(), *part.between_flanges)
