"""The shapes of pulleys, a timing pulley's cutting outline, and the belt in a preview."""

from __future__ import annotations

from typing import Any

from gearcad.drives.belt.geometry.parts import PulleyPart, ToothedPart, VeePart
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Line, backwards, mirrored, whole_tooth
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import extruded
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth


def vee_shape(part: VeePart) -> Shape:
    return shape_on_body(part.outline(), 2e-6 * part.worksheet["d"], part.body)


def toothed_shape(part: ToothedPart) -> Shape:
    sheet, side = part.worksheet, part.side
    low, high = part.row
    rising = [extruded(piece, low, high) for piece in side]
    falling = [extruded(piece, low, high) for piece in backwards(mirrored(side))]
    crest, roots = (Line((sheet[d] / 2, low), (sheet[d] / 2, high)) for d in ("d_a", "d_f"))
    teeth = Teeth(part.teeth, rising, falling, [crest], roots, has_root_land=False)
    return shape_on_body([teeth, *part.outline()], 5e-5 * sheet["p"], part.body)


def toothed_flat(part: ToothedPart) -> Flat | None:
    teeth = Contour(whole_tooth(part.side), part.teeth)
    return None if part.flanges else Flat(teeth, part.body.contours())


def belt_lines(part: PulleyPart) -> list[list[Any]]:
    return [[line] for line in part.belt_path]
