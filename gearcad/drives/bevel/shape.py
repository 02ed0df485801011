"""The shape of a bevel gear."""

from __future__ import annotations

import math

import numpy as np

from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.geometry.arrays import Array, cylindrical
from gearcad.geometry.envelope import Branch
from gearcad.geometry.outlines import Outline
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth, accuracy_for, levels_for


def bevel_shape(part: BevelPart) -> Shape:
    sheet, tooth, blank = part.worksheet, part.tooth, part.blank
    per_crown_turn = part.hand / math.sin(tooth.pitch_angle)

    def strip(piece: Branch, side: int) -> Strip:
        def at(u: Array, v: Array) -> Array:
            angle, half = piece(u)
            distance = (sheet["R_e"] - sheet["b"] * v) / np.cos(angle - tooth.pitch_angle)
            turn = side * (half - part.thinning(distance, 2 * v - 1))
            turn = turn + per_crown_turn * part.trace.turn(distance)
            return cylindrical(
                distance * np.sin(angle), turn, blank.cones.apex - distance * np.cos(angle)
            )

        return Strip(at)

    twist = per_crown_turn * (part.trace.turn(sheet["R_i"]) - part.trace.turn(sheet["R_e"]))
    rising, falling = ([strip(piece, side) for piece in tooth.pieces] for side in (-1, 1))
    teeth = Teeth(
        tooth.teeth, rising, falling, blank.crest(), blank.root, levels=levels_for(float(twist))
    )
    outline: Outline = [teeth, *blank.outline(part.body)]
    accuracy = accuracy_for(sheet["m_e"])
    if blank.shaft:
        return turned_shape(outline, accuracy, blank.shaft.cuts())
    return shape_on_body(outline, accuracy, part.body)
