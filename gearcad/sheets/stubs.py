"""The end of the shaft that a wheel sits on, as an assembly drawing shows it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import LineString, Polygon, box

from gearcad.drafting.view import View
from gearcad.geometry.arrays import Point
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import flatten, spun
from gearcad.sheets.scene import Change, Scene, disc, moving
from gearcad.sheets.seated import SeatedKey, add_keyed, keys_in_hub
from gearcad.sheets.section import Section
from gearcad.standards.fits import BORE_ZONE, SHAFT_ZONE
from gearcad.standards.materials import STEEL
from gearcad.standards.sizes import tidy

_COLLAR_DIAMETER, _COLLAR_LENGTH = 1.2, 0.45
"""In diameters of the shaft."""


@dataclass(frozen=True)
class Stub:
    """The end of the shaft that a wheel sits on, in the wheel's own (z, r)."""

    body: Body
    bore_zone: str = BORE_ZONE
    shaft_zone: str = SHAFT_ZONE
    collar_above: bool = True
    """Whether the collar lies against the wheel's top, where an end view does not show it."""
    through: Point | None = None
    """The two ends of a plain shaft that has no collar."""
    is_pin: bool = False
    """Whether it is a planet's pin, and not a shaft."""

    is_sized_below: bool | None = None
    """Whether the fit is given at the lower end. By default, if it has a collar above."""

    second: tuple[Body, float] | None = None
    """A further wheel on the same shaft, with the height of its lowest face."""

    @property
    def radius(self) -> float:
        assert self.body.bore
        return self.body.bore.radius

    @property
    def collar(self) -> Polygon:
        # It covers the keyway, of which an end view would else show a sliver.
        radius = tidy(2 * max(_COLLAR_DIAMETER * self.radius, self.body.bore_reach), "up") / 2
        length = tidy(_COLLAR_LENGTH * 2 * self.radius)
        if self.collar_above:
            return box(self.body.length, -radius, self.body.length + length, radius)
        return box(-length, -radius, 0, radius)

    @property
    def keys(self) -> list[SeatedKey]:
        seats = [(self.body, 0.0), *([self.second] if self.second else [])]
        return [key for body, start in seats for key in keys_in_hub(body, start)]

    @property
    def steps(self) -> list[Polygon]:
        first, last = self.through or (0.0, self.body.length)
        return [
            box(first, -self.radius, last, self.radius),
            *([] if self.through else [self.collar]),
        ]

    @property
    def length(self) -> float:
        return float(sum(step.bounds[2] - step.bounds[0] for step in self.steps))

    @property
    def mass(self) -> float:
        """In kg, of steel, as it is drawn and with its key."""
        volume = sum(math.pi * step.area * step.bounds[3] / 2 for step in self.steps)
        for seated in self.keys:
            volume += (
                seated.key.width * (seated.key.height - seated.key.shaft_depth) * seated.length
            )
        return float(volume * STEEL * 1e-6)

    @property
    def points(self) -> list[Point]:
        """For its item number: under its axis, near each end."""
        start, _, end, _ = shapely.union_all(self.steps).bounds
        inside = min(0.25 * self.radius, 0.25 * (end - start))
        return [(along, -0.6 * self.radius) for along in (start + inside, end - inside)]

    def across(self) -> tuple[shapely.Geometry, Polygon]:
        """The shaft and its key, cut across with the key at the top."""
        assert self.body.bore
        keyed = Polygon()
        if key := self.body.bore.key:
            floor = self.radius - key.shaft_depth
            keyed = box(-key.width / 2, floor, key.width / 2, floor + key.height)
            return disc(self.radius) - keyed, keyed
        return Polygon(flatten(spun(self.body.bore.outline(), math.pi / 2))), keyed

    def add_to(self, scene: Scene, change: Change, hatch: int) -> None:
        cover = shapely.union_all(self.steps)
        outside = Section(Polygon(), lines=shapely.union_all([s.boundary for s in self.steps]))
        outside.axes = [np.array([(cover.bounds[0], 0), (cover.bounds[2], 0)])]
        add_keyed(scene, outside, cover, self.keys, change, hatch)

    def size(self, view: View, change: Change) -> None:
        """The fit of the hub on the shaft, across the shaft."""
        bore = self.body.bore
        if bore is None or not bore.is_turned or (bore.slots and not bore.has_keyway):
            return
        is_left = self.is_sized_below
        if is_left is None:
            is_left = self.collar_above and not self.through
        z = (self.through or (0.0, self.body.length))[not is_left]
        ends = change(np.array([(z, -self.radius), (z, self.radius)]))
        outward = change(np.array([(z + (-1 if is_left else 1), self.radius)]))[0] - ends[1]
        view.linear(
            ends[0], ends[1], outward, "Ø", f"{self.bore_zone}/{self.shaft_zone}", near=True
        )


def shaft_end(body: Body, scale: float, turn: float = math.pi / 2) -> Section:
    """The shaft cut across beside its wheel, with the key's end."""
    stub = Stub(body)
    if body.bore is None or not body.bore.is_turned:
        return Section(Polygon())
    keyed = Polygon()
    for seated in stub.keys:
        half = seated.key.width / 2
        keyed = box(0, -half, seated.top(scale), half) - disc(stub.radius)
    return Section(
        Polygon(), lines=disc(stub.radius).exterior | (keyed.boundary or LineString())
    ).mapped(moving(turn=turn))
