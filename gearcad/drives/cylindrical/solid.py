"""The shape of a cylindrical gear."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from gearcad.geometry.arrays import TAU, Array, cylindrical
from gearcad.geometry.envelope import Branch
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Corner, Line, Segment, path
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.teeth import Teeth, accuracy_for, levels_for

if TYPE_CHECKING:
    from gearcad.drives.cylindrical.gear import GearPart, Sector


def gear_shape(part: GearPart) -> Shape:
    cuts = part.body.cuts()
    if part.sector:
        cuts.append(_all_but(part.sector, part.tooth.tip_radius, part.body.length))
    outline = [_teeth(part), *body_outline(part)]
    return turned_shape(outline, accuracy_for(part.tooth.rack.module), cuts, bool(part.sector))


def _faces(part: GearPart) -> tuple[float, float]:
    """The heights at which the outline reaches the teeth and leaves them."""
    low, high = part.body.rim
    return (low, high) if part.tooth.sign > 0 else (high, low)


def body_outline(part: GearPart) -> list[Segment]:
    root = part.tooth.root_radius
    if part.tooth.sign > 0:
        return part.body.outline(root, root)
    first, last = _faces(part)
    outer = part.outer_diameter / 2
    return path([(root, last), (outer, last), (outer, first), (root, first)])


def crest(part: GearPart) -> list[Segment]:
    """The blank's outline over the tips, in (r, z)."""
    root, tip = part.tooth.root_radius, part.tooth.tip_radius
    first, last = _faces(part)
    corners = [Corner(tip, z, part.chamfer) for z in (first, last)]
    return path([(root, first), *corners, (root, last)])[1:-1]


def _teeth(part: GearPart) -> Teeth:
    tooth = part.tooth
    first, last = _faces(part)
    twist = part.hand * tooth.sheet.trial("2 * tan(beta) / d")
    crown = float(tooth.angle_of(tooth.modifications.crowning))

    def strip(piece: Branch, side: int) -> Strip:
        def at(u: Array, v: Array) -> Array:
            radius, angle = piece(u)
            z = first + (last - first) * v
            from_middle = np.abs(z - part.middle) if part.herringbone else z - part.middle
            return cylindrical(
                radius, side * (angle - crown * (2 * v - 1) ** 2) + twist * from_middle, z
            )

        return Strip(at)

    return Teeth(
        count=tooth.teeth,
        rising=[strip(piece, -1) for piece in tooth.pieces],
        falling=[strip(piece, 1) for piece in tooth.pieces],
        crest=crest(part),
        root=Line((tooth.root_radius, first), (tooth.root_radius, last)),
        has_root_land=tooth.has_root_land,
        levels=levels_for(twist * part.width, 2 if part.herringbone else 1),
    )


def _all_but(sector: Sector, tip_radius: float, length: float) -> Prism:
    start, sweep = sector.start + sector.sweep, TAU - sector.sweep
    outer = Arc((0, 0), 1.1 * tip_radius, start, sweep)
    inner = Arc((0, 0), sector.boss / 2, start + sweep, -sweep)
    outline: list[Segment] = [
        outer,
        Line(outer.end, inner.start),
        inner,
        Line(inner.end, outer.start),
    ]
    return Prism(outline, -1, length + 1)
