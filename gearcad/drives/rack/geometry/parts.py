"""The records of a rack and its drive. It runs along +X with its back on y = 0 and teeth up +Y."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, ClassVar

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth import BasicRack
from gearcad.geometry.arrays import Array, Point
from gearcad.geometry.band import capped
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Corner, Line, Segment, circle, path
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import Strip, extruded
from gearcad.geometry.teeth import accuracy_for
from gearcad.model.drive import Drive
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel, hand_name


@dataclass(eq=False)
class RackPart(PartModel):
    rack: BasicRack
    hand: int
    herringbone: bool
    diametral_pitch: float | None
    """Where it was given in place of the module."""
    holes: list[Point] = field(default_factory=list)
    hole_diameter: float = 0.0
    notices: list[Notice] = field(default_factory=list)

    slides: ClassVar[bool] = True

    @property
    def middle(self) -> float:
        return self.worksheet["b"] / 2

    @property
    def teeth(self) -> int:
        return int(self.worksheet["z"])

    @property
    def encloses(self) -> bool:
        return True

    @property
    def thinnest_tip(self) -> float:
        return self.worksheet["s_a"]

    def sizes(self) -> dict[str, Any]:
        sizes: dict[str, Any] = {}
        if self.worksheet["beta"]:
            sizes["hand"] = hand_name(self.hand)
        if self.holes:
            sizes |= {"holes": len(self.holes), "hole_diameter": self.hole_diameter}
        return sizes

    def profile(self, spare: int = 0) -> list[Segment]:
        """The normal section, counter-clockwise, with `spare` more teeth at each end."""
        sheet = self.worksheet
        pitch, tip = sheet["p_n"], sheet["H"]
        foot = tip - sheet["h"]
        half_tip = sheet["s_a"] / 2
        half_foot = sheet.trial("s_y / 2 + h_f * tan(alpha)")
        # A root flat of no length would leave two arcs that only just miss each other.
        radius = min(self.rack.root_radius, self.rack.largest_root_radius - 0.001) * sheet["m"]
        first, last = -spare, int(sheet["z"]) + spare
        corners = [Corner(first * pitch, 0), Corner(last * pitch, 0), Corner(last * pitch, foot)]
        for middle in ((tooth - 0.5) * pitch for tooth in range(last, first, -1)):
            corners += [
                Corner(middle + half_foot, foot, radius=radius),
                Corner(middle + half_tip, tip),
                Corner(middle - half_tip, tip),
                Corner(middle - half_foot, foot, radius=radius),
            ]
        return path([*corners, Corner(first * pitch, foot)], closed=True)

    def build_shape(self) -> Shape:
        sheet = self.worksheet
        width = sheet["b"]
        holes, accuracy = (
            [circle(center, self.hole_diameter / 2) for center in self.holes],
            accuracy_for(sheet["m"]),
        )
        if not sheet["beta"]:
            return Shape(Prism(self.profile(), 0.0, width, holes=holes), accuracy)
        # Seen from its teeth, a right-hand rack leans as a right-hand gear's top does.
        lean = -self.hand * sheet.trial("tan(beta)")
        spare = math.ceil(abs(lean) * width / 2 / sheet["p_t"] + 0.1)
        profile = self.profile(spare)
        bar = Prism(profile, 0.0, width, lean=lean, ends=(0.0, sheet["L"]))
        cuts = [Prism(hole, -1, width + 1) for hole in holes]
        if not self.herringbone:
            return Shape(bar, accuracy, cuts)
        bands = [(0.0, width / 2, -lean), (width / 2, width, lean)]
        layers = [
            [_swept(segment, bar.stretch, z0, z1, slope, width / 2) for segment in profile]
            for z0, z1, slope in bands
        ]
        return Shape(capped(layers), accuracy, [*cuts, *bar.end_cuts])

    def build_flat(self) -> Flat | None:
        holes = [
            Contour(circle(center, self.hole_diameter / 2), is_hole=True) for center in self.holes
        ]
        return (
            None
            if self.worksheet["beta"]
            else Flat(Contour(self.profile()), holes, 2e-4 * self.rack.module)
        )


def _swept(
    segment: Segment, stretch: float, z0: float, z1: float, slope: float, middle: float
) -> Strip:
    """A segment of the normal section, carried along the teeth."""
    start = slope * (z0 - middle)
    if isinstance(segment, Line):
        ends = [(x * stretch + start, y) for x, y in (segment.start, segment.end)]
        return extruded(Line(*ends), z0, z1, (slope * (z1 - z0), 0.0))
    upright = extruded(segment, z0, z1).at

    def at(u: Array, v: Array) -> Array:
        points = upright(u, v)
        points[..., 0] = points[..., 0] * stretch + slope * (points[..., 2] - middle)
        return points

    return Strip(at)


@dataclass(kw_only=True)
class RackPinionDrive(Drive):
    pinion: GearPart
    rack: RackPart
