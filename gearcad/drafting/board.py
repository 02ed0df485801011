"""Finds each annotation a place where it touches nothing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from heapq import heappop, heappush

import numpy as np
import shapely

from gearcad.drafting.choices import Choices, Option, Sketches
from gearcad.drafting.footprints import BAND, OWN_END, Footprint, polylines
from gearcad.drafting.items import Text, marks
from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, norm, unit
from gearcad.language import Phrase

_CLEARANCE = 0.45
_APART = 0.7
"""The least distance of a leader from another, and from a dimension line."""
_TIPS_APART = 2.0
"""The same for its arrow, from another leader."""
_SHARED = 2.9
"""Less of a dimension line than this lies beside one that only crosses it."""
_HATCH, _LINE, _TEXT, _LEADER, _RULE, _SPAN, _RESERVED = _KINDS = range(7)
# What it costs, in mm of detour, to cross each kind of thing with a leader or a dimension line.
_CROSSING = {_LINE: 3.0, _RULE: 30.0, _LEADER: 30.0, _HATCH: 8.0, _RESERVED: 1.0}
_TOLLS = np.array([_CROSSING.get(kind, 0.0) for kind in _KINDS])
_EXTENDED = 10.0
"""The same for an extension line that crosses a dimension line."""
_ALONG = 20.0
"""The same for running along another line, with which it would merge."""
_NEAR = 1.2
"""A line crosses what it comes this near to."""
_FIRST_SKETCHED, _GROWTH = 24, 3
_HALF_TEXT = 2.2
"""A text takes at least this much room all round its sketch."""


class CrowdedError(BuildError):
    """An annotation or a view finds no free place at this scale."""


class Board:
    """On a strict one, no leader crosses another or a dimension line. Else that only costs."""

    def __init__(
        self, drawn: Option, is_strict: bool, footprint: Callable[[Option], Footprint]
    ) -> None:
        self._is_strict, self._footprint = is_strict, footprint
        self._shapes = np.empty(0, object)
        self._boxes = np.empty((4, 0))
        self._tolls = np.empty(0)
        self._kinds = np.empty(0, int)
        self._obstacle: shapely.Geometry | None = None
        """The last one that was in the way, as it likely is for the next option too."""
        self._reserved: dict[int, slice] = {}
        self.add(drawn)

    def add(self, option: Option) -> None:
        own = self._footprint(option)
        self._append(
            {
                _HATCH: own.hatches,
                _LINE: own.lines,
                _TEXT: own.rooms,
                _LEADER: own.leaders,
                _RULE: own.rule,
                _SPAN: own.span,
            }
        )

    def reserve(self, owner: int, lines: Sequence[Array]) -> None:
        """Keep text off the lines that an annotation will need when its turn comes."""
        self._reserved[owner] = slice(len(self._shapes), len(self._shapes) + len(lines))
        if len(lines):
            self._append({_RESERVED: polylines(lines)})

    def release(self, owner: int) -> None:
        self._shapes[self._reserved.pop(owner)] = None

    def place(self, choices: Choices) -> Option:
        """Take the cheapest option that is free."""
        best = self._cheapest(choices)
        if best is None:
            option = choices.draw(0) if len(choices.costs) else Option([])
            items = option.inside().items if option.inside else option.items
            texts = [mark.text for mark in marks(items) if isinstance(mark, Text)]
            raise CrowdedError(
                Phrase("{text} finds no free place on the sheet", text=" ".join(texts))
            )
        self.add(best)
        return best

    def _cheapest(self, choices: Choices) -> Option | None:
        """Options are drawn in the order of the least that their sketches show them to cost."""
        self._obstacle = None
        ranked = np.argsort(choices.costs, kind="stable")
        best, least = None, (np.inf, 0)
        waiting: list[tuple[float, int]] = []
        sketched = 0
        while True:
            ahead = choices.costs[ranked[sketched]] if sketched < len(ranked) else np.inf
            if waiting and waiting[0][0] <= ahead:
                if waiting[0] >= least:
                    return best
                rank = heappop(waiting)[1]
                cost, option = choices.costs[ranked[rank]], choices.draw(ranked[rank])
                if self._is_free(own := self._footprint(option)):
                    total = cost + self._detour(own, least[0] - cost)
                    if (total, rank) < least:
                        best, least = option, (total, rank)
            elif ahead < least[0]:
                some = ranked[sketched : _GROWTH * sketched + _FIRST_SKETCHED]
                detours = self._least_detours(choices.sketches.of(some), len(some))
                for rank, total in enumerate((choices.costs[some] + detours).tolist(), sketched):
                    if total < np.inf:
                        heappush(waiting, (total, rank))
                sketched += len(some)
            else:
                return best

    def _least_detours(self, sketches: Sketches, count: int) -> Array:
        """Infinite for those that cannot be free."""
        texts, rules, leaders, lines = sketches
        are_texts, are_leaders = self._kinds == _TEXT, self._kinds == _LEADER
        bans = [(texts, _HALF_TEXT + _CLEARANCE, np.full(len(self._kinds), True))]
        if self._is_strict:
            bans += [
                (rules, _APART, are_leaders),
                (leaders, _APART, are_leaders | (self._kinds == _RULE)),
                (None if leaders is None else leaders[:, :, [0, 0]], _TIPS_APART, are_leaders),
            ]
        bans += [(own, _CLEARANCE, are_texts) for own in (rules, leaders, lines)]
        detours, left = np.zeros(count), np.arange(count)
        for own, distance, banned in bans:
            if own is not None and len(left):
                detours[left[self._near(own[left], distance, banned)[0]]] = np.inf
                left = np.flatnonzero(detours == 0)
        runs = leaders if rules is None else rules
        if runs is not None and len(left):
            option, shape = self._near(_without_ends(runs[left]), _NEAR, self._tolls > 0)
            np.add.at(detours, left[option], self._tolls[shape] / runs.shape[1])
        return detours

    def _near(self, lines: Array, distance: float, wanted: Array) -> tuple[Array, Array]:
        """The option and the shape, for each line that is surely that near to a wanted shape."""
        distance -= 1e-6
        flat, shapes = lines.reshape(-1, 2, 2), np.flatnonzero(wanted)
        x0, y0 = np.minimum(flat[:, 0], flat[:, 1]).T[:, :, None] - distance
        x1, y1 = np.maximum(flat[:, 0], flat[:, 1]).T[:, :, None] + distance
        left, bottom, right, top = self._boxes[:, shapes]
        line, shape = np.nonzero((x0 <= right) & (left <= x1) & (y0 <= top) & (bottom <= y1))
        if len(line):
            are_near = shapely.dwithin(
                self._shapes[shapes[shape]], shapely.linestrings(flat)[line], distance
            )
            line, shape = line[are_near], shape[are_near]
        return line // lines.shape[1], shapes[shape]

    def _append(self, by_kind: dict[int, Array]) -> None:
        added = np.concatenate(list(by_kind.values()))
        kinds = np.array(list(by_kind)).repeat(list(map(len, by_kind.values())))
        shapely.prepare(added)
        self._shapes = np.concatenate([self._shapes, added])
        self._boxes = np.concatenate([self._boxes, shapely.bounds(added).T], axis=1)
        self._tolls = np.concatenate([self._tolls, _TOLLS[kinds]])
        self._kinds = np.concatenate([self._kinds, kinds])

    def _is_free(self, own: Footprint) -> bool:
        rooms = own.rooms
        if shapely.dwithin(self._obstacle, rooms, _CLEARANCE).any() or self._is_taken(rooms):
            return False
        if len(own.span) and self._shares_a_line(own.span):
            return False
        if self._is_strict and self._is_crossed(own):
            return False
        return not (
            shapely.dwithin(self._shapes[self._kinds == _TEXT], own.all_lines, _CLEARANCE).any()
            or shapely.intersects(own.all_lines, rooms[len(own.option.rooms) :]).any()
        )

    def _is_taken(self, rooms: Array) -> bool:
        around = self._shapes[self._around(rooms, _CLEARANCE).any(axis=0)]
        near = around[shapely.dwithin(around[:, None], rooms, _CLEARANCE).any(axis=1)]
        if len(near):
            self._obstacle = near[0]
        return len(near) > 0

    def _around(self, shapes: Array, distance: float) -> Array:
        """For each shape, which of the board's may come that near, by their boxes."""
        boxes = shapely.bounds(shapes) + (-distance, -distance, distance, distance)
        x0, y0, x1, y1 = boxes.T[:, :, None]
        left, bottom, right, top = self._boxes
        return np.asarray((x0 <= right) & (left <= x1) & (y0 <= top) & (bottom <= y1))

    def _shares_a_line(self, span: Array) -> bool:
        """Two sizes along one stretch would read as a chain."""
        spans = self._shapes[(self._kinds == _SPAN) & self._around(span, BAND)[0]]
        if not len(spans):
            return False
        band = span[0].buffer(BAND, cap_style="flat")
        shared = shapely.intersection(spans[shapely.intersects(spans, band)], band)
        return bool((shapely.length(shared) > _SHARED).any())

    def _is_crossed(self, own: Footprint) -> bool:
        def touches(lines: Array, wanted: Array, distance: float = _APART) -> bool:
            if not len(lines) or not wanted.any():
                return False
            return bool(shapely.dwithin(self._shapes[wanted, None], lines, distance).any())

        leaders = self._kinds == _LEADER
        return (
            own.option.is_tangled
            or touches(own.rule, leaders)
            or touches(own.tips, leaders, _TIPS_APART)
            or touches(own.leaders, leaders | (self._kinds == _RULE))
        )

    def _detour(self, own: Footprint, most: float) -> float:
        """Once it is more than `most`, the rest is not counted."""
        cost = _TOLLS[_LEADER] * own.option.is_tangled
        if own.option.extension is not None:
            rules = self._shapes[self._kinds == _RULE]
            extension = shapely.linestrings(own.option.extension)
            cost += _EXTENDED * shapely.intersects(rules, extension).sum()
        if not len(own.runs):
            return float(cost)
        may_cross = self._around(own.middles, _NEAR) & (self._tolls > 0)
        for middle, crossed in zip(own.middles, may_cross, strict=True):
            crossed[crossed] = shapely.dwithin(self._shapes[crossed], middle, _NEAR)
            cost += self._tolls[crossed].sum() / len(own.runs)
            if cost > most:
                return float(cost)
        return float(cost + _ALONG * self._merging(own))

    def _merging(self, own: Footprint) -> int:
        """How many of its runs lie along a line."""
        run, line = np.nonzero(self._around(own.runs, BAND) & (self._kinds == _LINE))
        lines, bands = self._shapes[line], own.bands[run]
        near = (shapely.get_dimensions(lines) == 1) & shapely.intersects(lines, bands)
        is_along = shapely.length(shapely.intersection(lines[near], bands[near])) > 5
        return len(set(run[near][is_along].tolist()))


def _without_ends(runs: Array) -> Array:
    """Those that are too short for that are moved far off the sheet."""
    steps = runs[..., 1:, :] - runs[..., :1, :]
    is_long = norm(steps)[..., None] > 2 * OWN_END
    return np.where(is_long, runs + [[OWN_END], [-OWN_END]] * unit(steps), 1e6)
