"""The shape of a cylindrical gear, and the cutting outline of a spur one."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.drives.cylindrical.geometry.parts import GearPart, Sector, ToothRow
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.geometry.arrays import TAU, Array, Curve, cylindrical, polar
from gearcad.geometry.envelope import Branch
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.prisms import Prism
from gearcad.geometry.segments import Arc, Line, Segment, circle
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth, accuracy_for, levels_for


def gear_shape(part: GearPart) -> Shape:
    outline = [*toothed_rim(part), *part.body_outline()]
    accuracy = accuracy_for(part.tooth.rack.module)
    if part.shaft:
        return turned_shape(outline, accuracy, part.shaft.cuts())
    if part.sector:
        rest = _all_but(part.sector, part.tooth.tip_radius, part.body.length)
        return turned_shape(outline, accuracy, [*part.body.cuts(), rest], cuts_teeth=True)
    return shape_on_body(outline, accuracy, part.body)


def toothed_rim(part: GearPart) -> list[Teeth | Segment]:
    return part.rim_outline(partial(_teeth, part))


def _teeth(part: GearPart, row: ToothRow) -> Teeth:
    tooth = part.tooth
    first, last = row.root.start[1], row.root.end[1]
    twist = part.hand * tooth.sheet.trial("2 * tan(beta) / d")
    crown = float(tooth.angle_of(tooth.modifications.crowning))

    def strip(piece: Branch, side: int) -> Strip:
        def at(u: Array, v: Array) -> Array:
            radius, angle = piece(u)
            z = first + (last - first) * v
            from_middle = np.abs(z - part.middle) if part.herringbone else z - part.middle
            return cylindrical(
                radius,
                side * (angle - crown * (2 * from_middle / part.width) ** 2) + twist * from_middle,
                z,
            )

        return Strip(at)

    return Teeth(
        count=tooth.teeth,
        rising=[strip(piece, -1) for piece in tooth.pieces],
        falling=[strip(piece, 1) for piece in tooth.pieces],
        crest=row.crest,
        root=row.root,
        has_root_land=tooth.has_root_land,
        levels=levels_for(
            twist * row.root.length, 2 if part.herringbone and not part.groove else 1
        ),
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


def tooth_pieces(tooth: Tooth, turn: float = 0.0) -> list[Segment | Curve]:
    """Counter-clockwise from the middle of one gap to the next, about the angle `turn`."""

    def side(piece: Branch, sign: int) -> Curve:
        def at(t: Array) -> Array:
            radius, angle = piece(t if sign < 0 else 1 - t)
            return polar(radius, turn + sign * angle)

        return at

    half = math.pi / tooth.teeth
    foot = float(tooth.pieces[0](np.array(0.0))[1])
    top = float(tooth.pieces[-1](np.array(1.0))[1])
    lands = [Arc((0, 0), tooth.root_radius, turn + start, half - foot) for start in (-half, foot)]
    return [
        *lands[: tooth.has_root_land],
        *(side(piece, -1) for piece in tooth.pieces),
        Arc((0, 0), tooth.tip_radius, turn - top, 2 * top),
        *(side(piece, 1) for piece in reversed(tooth.pieces)),
        *lands[1 : 1 + tooth.has_root_land],
    ]


def gear_flat(part: GearPart) -> Flat | None:
    tooth = part.tooth
    if tooth.helix_angle or part.shaft:
        return None
    others = part.body.contours()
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
