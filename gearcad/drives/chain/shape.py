"""The shape of a sprocket, its cutting outline, and its chain in a preview."""

from __future__ import annotations

from typing import Any

from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.geometry.flat import Contour, Flat
from gearcad.geometry.segments import Line, Segment, backwards, mirrored, whole_tooth
from gearcad.geometry.shape import Shape
from gearcad.geometry.skin import extruded
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth


def sprocket_shape(part: SprocketPart) -> Shape:
    sheet, side = part.worksheet, part.side
    root = sheet["d_f"] / 2
    outline: list[Segment | Teeth] = []
    for (low, high), following in zip(part.rows(), part.after_rows(), strict=True):
        rising, falling = (
            [extruded(s, low, high) for s in pieces] for pieces in (side, backwards(mirrored(side)))
        )
        roots = Line((root, low), (root, high))
        outline += [
            Teeth(part.teeth, rising, falling, part.crest(low, high), roots, False),
            *following,
        ]
    return shape_on_body(outline, 2e-5 * sheet["t"], part.body)


def sprocket_flat(part: SprocketPart) -> Flat | None:
    teeth = Contour(whole_tooth(part.side), part.teeth)
    return Flat(teeth, part.body.contours()) if part.worksheet["n"] == 1 else None


def chain_line(part: SprocketPart) -> list[list[Any]]:
    return [[part.chain_path]] if part.chain_path else []
