"""What a family asks to have on a sheet."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from gearcad.drafting.sheet import SCALES
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Point
from gearcad.language import Words
from gearcad.standards.roughness import GENERAL_RA

LEAST_VIEW = 80.0


@dataclass(frozen=True)
class Page:
    views: Callable[[float], list[View]]
    """Draws the views at a scale, the main one first."""
    extent: Point
    """The least width and height of the views in projection, at 1:1 and without dimensions."""
    detail: float
    """A size, such as the depth of a tooth, that has to stay legible when the scale is reduced."""
    table: Sequence[Sequence[Row]] = ()
    notes: Sequence[Words] = ()
    roughness: float | None = GENERAL_RA
    smallest: str = "A4"
    scales: Sequence[float] = SCALES
    """Those that may be taken, from the largest down."""
    least_view: float = LEAST_VIEW
    """On paper, the views are at least this long unless no sheet allows it."""
    is_to_scale: bool = True
    elements: Sequence[Sequence[Words]] = ()
    """The rows of a diagram's list of elements."""


def diagram_page(
    views: Callable[[float], list[View]],
    sizes: Sequence[float],
    table: Sequence[Sequence[Row]] = (),
    notes: Sequence[Words] = (),
) -> Page:
    """It has no scale of its own. Its views are tried at these shares of their size."""
    return Page(
        views, (100, 100), math.inf, table, notes, None, "A3", sizes, 0.0, is_to_scale=False
    )


def theory_page(
    views: Callable[[float], list[View]],
    scale: float,
    table: Sequence[Sequence[Row]],
    notes: Sequence[Words],
) -> Page:
    """Its views size themselves to A2. Should they not fit, a smaller scale comes first."""
    scales = [each for each in SCALES if each <= scale][:3]
    return Page(views, (100 / scale, 100 / scale), math.inf, table, notes, None, "A2", scales, 0.0)
