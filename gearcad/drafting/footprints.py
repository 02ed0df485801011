"""What an option takes up on paper, as shapes that can be tested against others."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from gearcad.drafting.choices import Option
from gearcad.drafting.items import Fill, Hatch, Layer, Text, marks
from gearcad.geometry.arrays import Array, polar

OWN_END = 1.6
"""The stretch at each end of a line, on which it crosses nothing."""
BAND = 1.0
"""A line runs along what lies this near to it."""
_OCTAGON = polar(OWN_END, np.arange(8) * np.pi / 4)
_NOTHING = np.empty(0, object)


class Footprint:
    """Each shape is made when it is first needed, and then serves every attempt."""

    def __init__(self, option: Option) -> None:
        self.option = option

    @cached_property
    def hatches(self) -> Array:
        return np.array([i.region for i in self.option.items if isinstance(i, Hatch)], object)

    @cached_property
    def rooms(self) -> Array:
        """Those of its texts come last."""
        texts = [mark.points for mark in marks(self.option.items) if isinstance(mark, Text)]
        return _areas([*self.option.rooms, *texts])

    @cached_property
    def lines(self) -> Array:
        seen = (mark for mark in marks(self.option.items) if mark.layer is not Layer.GRID)
        drawn = [mark for mark in seen if not isinstance(mark, Text)]
        strokes = polylines([mark.points for mark in drawn if not isinstance(mark, Fill)])
        fills = _areas([mark.points for mark in drawn if isinstance(mark, Fill)])
        return np.concatenate([strokes, fills])

    @cached_property
    def all_lines(self) -> shapely.Geometry:
        return shapely.geometrycollections(self.lines)

    @cached_property
    def leaders(self) -> Array:
        return polylines(self.option.leaders)

    @cached_property
    def tips(self) -> Array:
        return np.asarray(shapely.get_point(self.leaders, 0))

    @cached_property
    def rule(self) -> Array:
        return polylines([] if self.option.rule is None else [self.option.rule])

    @cached_property
    def span(self) -> Array:
        return polylines([] if self.option.feet is None else [self.option.feet])

    @cached_property
    def runs(self) -> Array:
        return np.concatenate([self.leaders, self.rule])

    @cached_property
    def middles(self) -> Array:
        """The runs without their ends."""
        option = self.option
        runs = [*option.leaders, *([] if option.rule is None else [option.rule])]
        ends = np.array([(points[0], points[-1]) for points in runs])
        firsts, lasts = shapely.polygons(ends[:, :, None] + _OCTAGON).T
        return np.asarray(shapely.difference(shapely.difference(self.runs, firsts), lasts))

    @cached_property
    def bands(self) -> Array:
        return np.asarray(shapely.buffer(self.runs, BAND, cap_style="flat", quad_segs=2))


def polylines(lines: Sequence[Array]) -> Array:
    if not len(lines):
        return _NOTHING
    return np.asarray(shapely.linestrings(**_together(lines)))


def _areas(outlines: Sequence[Array]) -> Array:
    if not outlines:
        return _NOTHING
    return np.asarray(shapely.polygons(shapely.linearrings(**_together(outlines))))


def _together(outlines: Sequence[Array]) -> dict[str, Array]:
    """As shapely takes many at once, which is far quicker than one by one."""
    lengths = list(map(len, outlines))
    if len(set(lengths)) == 1:
        return {"coords": np.array(outlines)}
    return {"coords": np.concatenate(outlines), "indices": np.arange(len(lengths)).repeat(lengths)}
