"""Sheets as a true-to-scale PDF, one page each, with text that can be searched."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pdfgeom import bezierArc

from gearcad.drafting.items import Fill, Hatch, Layer, Round, Stroke, Text, dash_pattern, marks
from gearcad.drafting.lettering import drafting_font, lettered_width, runs
from gearcad.drafting.sheet import Sheet
from gearcad.geometry.arrays import Array


def write_pdf(path: Path, sheets: Sequence[Sheet]) -> None:
    canvas = Canvas(str(path), invariant=True, initialFontName=drafting_font().face.fontName)
    canvas.setTitle(sheets[0].title)
    canvas.setCreator("gearcad")
    canvas.setViewerPreference("PrintScaling", "None")
    for sheet in sheets:
        canvas.setPageSize([side * mm for side in sheet.extent])
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        canvas.setLineWidth(Layer.HATCH.width)
        for hatch in (item for item in sheet.items if isinstance(item, Hatch)):
            for points in hatch.lines():
                canvas.addLiteral(
                    "{:.4f} {:.4f} m {:.4f} {:.4f} l S".format(*points[0], *points[-1])
                )
        for mark in marks(sheet.items):
            if isinstance(mark, Text):
                _letter(canvas, mark)
            else:
                canvas.addLiteral(_drawn(mark))
        canvas.showPage()
    with _without_ascii85():
        canvas.save()


@contextmanager
def _without_ascii85() -> Iterator[None]:
    """That coding is slow and only makes a file larger. The setting is global."""
    previous, rl_config.useA85 = rl_config.useA85, False
    try:
        yield
    finally:
        rl_config.useA85 = previous


def _figures(numbers: Array | Sequence[float], operator: str) -> str:
    """Paths are spelled out here, as the library takes ten times as long over each number."""
    rows = np.atleast_2d(numbers)
    return f"{'%.4f ' * rows.shape[1]}{operator} " * len(rows) % tuple(rows.ravel().tolist())


def _polyline(points: Array) -> str:
    return _figures(points[0], "m") + _figures(points[1:], "l")


def _drawn(mark: Stroke | Round | Fill) -> str:
    if isinstance(mark, Fill):
        return f"{_polyline(mark.points)}f"
    if isinstance(mark, Round):
        box = *(mark.center - mark.radius), *(mark.center + mark.radius)
        curves = np.array(bezierArc(*box, mark.start, mark.sweep)).reshape(-1, 8)
        path = _figures(curves[:1, :2], "m") + _figures(curves[:, 2:], "c")
    else:
        path = _polyline(mark.points)
    dashes = dash_pattern(mark)
    pattern = f"[{_figures(dashes, '')}] {dashes[0] / 2:.4f}" if dashes else "[] 0"
    return f"{pattern} d {mark.layer.width} w {path}S"


def _letter(canvas: Any, text: Text) -> None:
    # A search is typed with a hyphen and a plain space.
    words = text.text.replace("−", "-").replace("\u00a0", " ")
    start, length = text.lettered
    stretch = length / lettered_width(words, text.height)
    (x, y), turn = text.at.tolist(), math.radians(text.angle)
    cos, sin = math.cos(turn), math.sin(turn)
    for font, run in runs(words):
        canvas.saveState()
        along = stretch * font.narrowing
        origin = x + start * cos, y + start * sin
        leaning = font.slant * cos - sin, font.slant * sin + cos
        canvas.addLiteral(_figures([along * cos, along * sin, *leaning, *origin], "cm"))
        canvas.setFont(font.face.fontName, text.height / font.capital)
        canvas.drawString(0, 0, run)
        canvas.restoreState()
        start += stretch * font.width(run, text.height)
