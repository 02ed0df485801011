"""Cutting outlines at 1:1: closed polylines of lines and arcs, and nothing else."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import ezdxf
import numpy as np

from gearcad.geometry.segments import Arc, Segment, flatten


class Cut(NamedTuple):
    segments: Sequence[Segment]
    is_hole: bool

    def pieces(self) -> list[Segment]:
        """With no arc longer than a half turn, which neither format can hold."""
        return [
            half
            for s in self.segments
            for half in (
                [s.between(0, 0.5), s.between(0.5, 1)]
                if isinstance(s, Arc) and abs(s.sweep) > math.pi
                else [s]
            )
        ]


def write_cut_dxf(path: Path, cuts: Sequence[Cut]) -> None:
    """Holes come first, so that a machine that keeps the order cuts them while the part is held."""
    document = ezdxf.new("R2000", units=4)
    document.layers.add("OUTLINE", color=7)
    document.layers.add("HOLES", color=1)
    for cut in sorted(cuts, key=lambda cut: not cut.is_hole):
        vertices = [
            (*s.start, math.tan(s.sweep / 4) if isinstance(s, Arc) else 0.0) for s in cut.pieces()
        ]
        layer = "HOLES" if cut.is_hole else "OUTLINE"
        document.modelspace().add_lwpolyline(
            vertices, "xyb", close=True, dxfattribs={"layer": layer}
        )
    document.saveas(path)


def cut_svg(cuts: Sequence[Cut]) -> str:
    points = np.concatenate([flatten(cut.segments) for cut in cuts])
    (x, y), (width, height) = points.min(axis=0) - 1, np.ptp(points, axis=0) + 2
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.4f}mm" height="{height:.4f}mm" '
        f'viewBox="{x:.4f} {-y - height:.4f} {width:.4f} {height:.4f}">'
    ]
    for name, colour, is_hole in (("HOLES", "#f00", True), ("OUTLINE", "#000", False)):
        lines.append(f'<g id="{name}" fill="none" stroke="{colour}" stroke-width="0.1">')
        lines += [f'<path d="{_path(cut.pieces())}"/>' for cut in cuts if cut.is_hole == is_hole]
        lines.append("</g>")
    return "\n".join([*lines, "</svg>", ""])


def _path(segments: Sequence[Segment]) -> str:
    steps = [f"M{segments[0].start[0]:.6f},{-segments[0].start[1]:.6f}"]
    for s in segments:
        start = (
            f"A{s.radius:.6f},{s.radius:.6f} 0 0 {int(s.sweep < 0)} " if isinstance(s, Arc) else "L"
        )
        steps.append(f"{start}{s.end[0]:.6f},{-s.end[1]:.6f}")
    return " ".join(steps) + " Z"
