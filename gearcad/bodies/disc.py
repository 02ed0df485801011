"""A turned part without teeth: the centre of a worm wheel, or a carrier or a flange."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from gearcad.bodies.values import body_values
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Line, Segment, circle, path
from gearcad.geometry.shape import Shape
from gearcad.geometry.splined import shape_on_body
from gearcad.model.part import TurnedPart


class Skirt(NamedTuple):
    """The wall that makes a cup of a disc. It stands on the upper face."""

    inside: float
    depth: float


@dataclass(eq=False)
class DiscPart(TurnedPart):
    diameter: float
    zone: str
    """The fit of the outside, if it has one."""
    pin_deviation: float | None = None
    """Either way, of the distance from the axis to each hole, where these hold pins."""
    skirt: Skirt | None = None

    @property
    def top(self) -> float:
        """The height of the rim's upper face."""
        return self.body.rim[1] + (self.skirt.depth if self.skirt else 0.0)

    @property
    def height(self) -> float:
        return max(self.body.length, self.top)

    def sizes(self) -> dict[str, Any]:
        width = self.body.rim[1] - self.body.rim[0]
        sizes = {"outer_diameter": self.diameter, "width": width, **body_values(self.body)}
        if self.skirt:
            sizes |= {"recess_diameter": self.skirt.inside, "recess_depth": self.skirt.depth}
        return sizes

    def outline(self) -> list[Segment]:
        radius = self.diameter / 2
        low, high = self.body.rim
        if not self.skirt:
            return [Line((radius, low), (radius, high)), *self.body.outline(radius, radius)]
        inside = self.skirt.inside / 2
        wall = path([(radius, low), (radius, self.top), (inside, self.top), (inside, high)])
        return [*wall, *self.body.outline(inside, radius)]


def disc_shape(part: DiscPart) -> Shape:
    drilled = replace(part.body, rim=(part.body.rim[0], part.top))
    return shape_on_body(part.outline(), 2e-6 * part.diameter, drilled)


def disc_flat(part: DiscPart) -> Flat | None:
    """A disc has to be turned if its outside is a fit, or if it is a cup."""
    if part.zone or part.skirt:
        return None
    return Flat(Contour(circle((0, 0), part.diameter / 2)), part.body.contours())
