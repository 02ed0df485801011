"""The shape of a compound gear."""

from __future__ import annotations

from gearcad.drives.compound.geometry.parts import CompoundPart
from gearcad.drives.cylindrical.shape import toothed_rim
from gearcad.geometry.segments import Segment
from gearcad.geometry.shape import Shape
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth, accuracy_for


def compound_shape(part: CompoundPart) -> Shape:
    outline: list[Teeth | Segment] = []
    for rim, following in zip(part.rims, part.after_rims(), strict=True):
        outline += [*toothed_rim(rim), *following]
    accuracy = min(accuracy_for(rim.tooth.rack.module) for rim in part.rims)
    return shape_on_body(outline, accuracy, part.body)
