"""Finds each annotation a place where it touches nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import shapely

from gearcad.drafting.items import Fill, Hatch, Item, Layer, Text, marks
from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase, Words

_CLEARANCE = 0.45
# What it costs, in mm of detour, to cross each kind of thing with a leader or a dimension line.
_CROSSING = {"line": 3.0, "rule": 30.0, "hatch": 8.0, "reserved": 1.0}
_ALONG = 20.0
"""The same for running along another line, with which it would merge."""


class CrowdedError(BuildError):
    """An annotation or a view finds no free place at this scale."""

    def __init__(self, message: Words, owner: int = 0) -> None:
        super().__init__(message)
        self.owner = owner


@dataclass
class Option:
    """One way to draw an annotation."""

    items: list[Item]
    rule: Array | None = None
    """The dimension line or leader, which should cross as little as possible."""
    rooms: Sequence[Array] = field(default_factory=tuple)
    """Outlines of signs and frames, which must be as free as text is."""
    shelf: Array | None = None
    """The level end of a leader."""


Choice = tuple[float, Callable[[], Option]]
"""A cost, and how to draw the option; most are never drawn."""


class Board:
    def __init__(self, items: Iterable[Item]) -> None:
        self._shapes = np.empty(0, object)
        self._kinds = np.empty(0, "U8")
        self._obstacle: shapely.Geometry | None = None
        """The last one that was in the way, as it likely is for the next option too."""
        self._reserved: dict[int, slice] = {}
        self.add(Option(list(items)))

    def add(self, option: Option) -> None:
        self._append([item.region for item in option.items if isinstance(item, Hatch)], "hatch")
        self._append(_lines(option), "line")
        self._append(list(_rooms(option)), "text")
        if option.rule is not None:
            self._append([shapely.linestrings(option.rule)], "rule")

    def reserve(self, owner: int, lines: Sequence[Array]) -> None:
        """Keep text off the lines that an annotation will need when its turn comes."""
        self._reserved[owner] = slice(len(self._shapes), len(self._shapes) + len(lines))
        self._append([shapely.linestrings(points) for points in lines], "reserved")

    def place(self, owner: int, choices: Iterable[Choice]) -> list[Item]:
        """Draw the cheapest option that is free."""
        self._shapes[self._reserved.pop(owner, slice(0))] = None
        self._obstacle = None
        best, least, option = None, np.inf, Option([])
        for cost, draw in sorted(choices, key=lambda choice: choice[0]):
            if cost >= least:
                break
            option = draw()
            if (
                self._is_free(option)
                and (total := cost + self._detour(option, least - cost)) < least
            ):
                best, least = option, total
        if best is None:
            texts = [mark.text for mark in marks(option.items) if isinstance(mark, Text)]
            reason = Phrase("{text} finds no free place on the sheet", text=" ".join(texts))
            raise CrowdedError(reason, owner)
        self.add(best)
        return best.items

    def _append(self, shapes: Sequence[shapely.Geometry], kind: str) -> None:
        added = np.array(shapes, object)
        shapely.prepare(added)
        self._shapes = np.concatenate([self._shapes, added])
        self._kinds = np.concatenate([self._kinds, np.full(len(added), kind)])

    def _is_free(self, option: Option) -> bool:
        if any(map(self._is_taken, _rooms(option))):
            return False
        own = shapely.geometrycollections(_lines(option) or [shapely.Point()])
        texts = [shapely.polygons(m.points) for m in marks(option.items) if isinstance(m, Text)]
        return not (
            shapely.dwithin(self._shapes[self._kinds == "text"], own, _CLEARANCE).any()
            or shapely.intersects(own, np.array(texts, object)).any()
        )

    def _is_taken(self, room: shapely.Geometry) -> bool:
        if shapely.dwithin(self._obstacle, room, _CLEARANCE):
            return True
        near = self._shapes[shapely.dwithin(self._shapes, room, _CLEARANCE)]
        if len(near):
            self._obstacle = near[0]
        return len(near) > 0

    def _detour(self, option: Option, most: float) -> float:
        """Once it is more than `most`, the rest is not counted."""
        if option.rule is None:
            return 0.0
        rule = shapely.linestrings(option.rule)
        ends = shapely.multipoints(option.rule[[0, -1]]).buffer(1.6, quad_segs=2)
        crossed = shapely.dwithin(self._shapes, rule.difference(ends), 1.2)
        crossings = sum(_CROSSING.get(kind, 0.0) for kind in self._kinds[crossed])
        if crossings > most:
            return crossings
        runs = [points for points in (option.rule, option.shelf) if points is not None]
        return _ALONG * sum(map(self._merges, runs)) + crossings

    def _merges(self, points: Array) -> bool:
        band = shapely.linestrings(points).buffer(1.0, cap_style="flat", quad_segs=2)
        lines = self._shapes[self._kinds == "line"]
        near = lines[shapely.intersects(lines, band) & (shapely.get_dimensions(lines) == 1)]
        return bool((shapely.length(shapely.intersection(near, band)) > 5).any())


def _rooms(option: Option) -> Iterator[shapely.Geometry]:
    texts = (mark.points for mark in marks(option.items) if isinstance(mark, Text))
    return map(shapely.polygons, chain(option.rooms, texts))


def _lines(option: Option) -> list[shapely.Geometry]:
    return [
        shapely.polygons(mark.points)
        if isinstance(mark, Fill)
        else shapely.linestrings(mark.points)
        for mark in marks(option.items)
        if not isinstance(mark, Text) and mark.layer is not Layer.GRID
    ]
