"""A turned part without teeth: the centre of a worm wheel, or a planet carrier."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from gearcad.bodies.values import body_values
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Line, Segment, circle
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.model.part import TurnedPart


@dataclass(eq=False)
class DiscPart(TurnedPart):
    diameter: float
    zone: str
    """The fit of the outside, if it has one."""

    def sizes(self) -> dict[str, Any]:
        width = self.body.rim[1] - self.body.rim[0]
        return {"outer_diameter": self.diameter, "width": width, **body_values(self.body)}

    def outline(self) -> list[Segment]:
        radius, (low, high) = self.diameter / 2, self.body.rim
        return [Line((radius, low), (radius, high)), *self.body.outline(radius, radius)]

    def build_shape(self) -> Shape:
        return turned_shape(self.outline(), 2e-6 * self.diameter, self.body.cuts())

    def build_flat(self) -> Flat | None:
        return (
            None
            if self.zone
            else Flat(Contour(circle((0, 0), self.diameter / 2)), self.body.contours())
        )
