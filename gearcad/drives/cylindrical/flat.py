"""The cutting outline of a spur gear, an internal gear or a sector."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from gearcad.geometry.arrays import Array, Curve, polar
from gearcad.geometry.envelope import Branch
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Arc, Line, Segment, circle

if TYPE_CHECKING:
    from gearcad.drives.cylindrical.gear import GearPart
    from gearcad.drives.cylindrical.tooth import Tooth


def tooth_pieces(tooth: Tooth, turn: float = 0.0) -> list[Segment | Curve]:
    """Counter-clockwise from the middle of one gap to the next, about the angle `turn`."""

    def side(piece: Branch, sign: int) -> Curve:
        def at(t: Array) -> Array:
            radius, angle = piece(t if sign < 0 else 1 - t)
            return polar(radius, turn + sign * angle)

        return at

    half = math.pi / tooth.teeth
    foot, top = (
        float(piece(np.array(u))[1])
        for piece, u in ((tooth.pieces[0], 0.0), (tooth.pieces[-1], 1.0))
    )
    lands = [Arc((0, 0), tooth.root_radius, turn + start, half - foot) for start in (-half, foot)]
    return [
        *lands[: tooth.has_root_land],
        *(side(piece, -1) for piece in tooth.pieces),
        Arc((0, 0), tooth.tip_radius, turn - top, 2 * top),
        *(side(piece, 1) for piece in reversed(tooth.pieces)),
        *lands[1 : 1 + tooth.has_root_land],
    ]


def gear_flat(part: GearPart) -> Flat:
    tooth, others = part.tooth, part.body.contours()
    teeth = Contour(tooth_pieces(tooth), tooth.teeth, is_hole=tooth.sign < 0)
    if tooth.sign < 0:
        others.append(Contour(circle((0, 0), part.outer_diameter / 2)))
    if sector := part.sector:
        turns = sector.start + (np.arange(sector.teeth) + 0.5) * sector.sweep / sector.teeth
        end = sector.start + sector.sweep
        boss = Arc((0, 0), sector.boss / 2, end, 2 * math.pi - sector.sweep)
        roots = Arc((0, 0), tooth.root_radius, sector.start, sector.sweep)
        pieces = [piece for turn in turns for piece in tooth_pieces(tooth, turn)]
        teeth = Contour([*pieces, Line(roots.end, boss.start), boss, Line(boss.end, roots.start)])
    return Flat(teeth, others, 2e-4 * tooth.rack.module)
