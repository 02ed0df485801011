"""Finds each annotation a place where it touches nothing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from heapq import heappop, heappush

import numpy as np
import shapely

from gearcad.drafting.choices import Choices, Offer, Option, Sketches, gathered
from gearcad.drafting.items import Fill, Hatch, Item, Layer, Text, marks
from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array, norm, polar, unit
from gearcad.language import Phrase

_CLEARANCE = 0.45
_APART = 0.7
"""The least distance of a leader from another, and from a dimension line."""
_TIPS_APART = 2.0
"""The same for its arrow, from another leader."""
_SHARED = 2.9
"""Less of a dimension line than this lies beside one that only crosses it."""
# What it costs, in mm of detour, to cross each kind of thing with a leader or a dimension line.
_CROSSING = {"line": 3.0, "rule": 30.0, "leader": 30.0, "hatch": 8.0, "reserved": 1.0}
_EXTENDED = 10.0
"""The same for an extension line that crosses a dimension line."""
_ALONG = 20.0
"""The same for running along another line, with which it would merge."""
_NEAR, _OWN_END = 1.2, 1.6
"""A line crosses what it comes this near to, but for this stretch at each of its ends."""
_FIRST_SKETCHED, _GROWTH = 24, 3
_OCTAGON = polar(_OWN_END, np.arange(8) * np.pi / 4)
_NOTHING = np.empty(0, object)
_HALF_TEXT = 2.2
"""A text takes at least this much room all round its sketch."""


class CrowdedError(BuildError):
    """An annotation or a view finds no free place at this scale."""


class Board:
    """On a strict one, no leader crosses another or a dimension line. Else that only costs."""

    def __init__(self, items: Iterable[Item], is_strict: bool) -> None:
        self._is_strict = is_strict
        self._shapes = np.empty(0, object)
        self._boxes = np.empty((0, 4))
        self._tolls = np.empty(0)
        self._kinds = np.empty(0, "U8")
        self._obstacle: shapely.Geometry | None = None
        """The last one that was in the way, as it likely is for the next option too."""
        self._reserved: dict[int, slice] = {}
        self.add(Option(list(items)))

    def add(self, option: Option) -> None:
        regions = [item.region for item in option.items if isinstance(item, Hatch)]
        self._append(
            hatch=np.array(regions, object),
            line=_lines(option),
            text=_rooms(option),
            leader=_polylines(option.leaders),
            rule=_polylines([] if option.rule is None else [option.rule]),
            span=_polylines([] if option.feet is None else [option.feet]),
        )

    def reserve(self, owner: int, lines: Sequence[Array]) -> None:
        """Keep text off the lines that an annotation will need when its turn comes."""
        self._reserved[owner] = slice(len(self._shapes), len(self._shapes) + len(lines))
        if len(lines):
            self._append(reserved=_polylines(lines))

    def release(self, owner: int) -> None:
        self._shapes[self._reserved.pop(owner)] = None

    def place(self, offer: Offer) -> Option:
        """Draw the cheapest option that is free."""
        choices = gathered(offer)
        best = self._cheapest(choices)
        if best is None:
            option = choices.draw(0) if len(choices.costs) else Option([])
            items = option.inside().items if option.inside else option.items
            texts = [mark.text for mark in marks(items) if isinstance(mark, Text)]
            raise CrowdedError(
                Phrase("{text} finds no free place on the sheet", text=" ".join(texts))
            )
        self.add(best)
        best.items += best.inside().items if best.inside else []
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
                if self._is_free(option):
                    total = cost + self._detour(option, least[0] - cost)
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
        are_texts, are_leaders = self._kinds == "text", self._kinds == "leader"
        bans = [(texts, _HALF_TEXT + _CLEARANCE, self._kinds != "")]
        if self._is_strict:
            bans += [
                (rules, _APART, are_leaders),
                (leaders, _APART, are_leaders | (self._kinds == "rule")),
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
        left, bottom, right, top = self._boxes[shapes].T.copy()
        line, shape = np.nonzero((x0 <= right) & (left <= x1) & (y0 <= top) & (bottom <= y1))
        if len(line):
            are_near = shapely.dwithin(
                self._shapes[shapes[shape]], shapely.linestrings(flat)[line], distance
            )
            line, shape = line[are_near], shape[are_near]
        return line // lines.shape[1], shapes[shape]

    def _append(self, **by_kind: Array) -> None:
        added = np.concatenate(list(by_kind.values()))
        counts = list(map(len, by_kind.values()))
        tolls = [_CROSSING.get(kind, 0.0) for kind in by_kind]
        shapely.prepare(added)
        self._shapes = np.append(self._shapes, added)
        self._boxes = np.concatenate([self._boxes, shapely.bounds(added)])
        self._tolls = np.append(self._tolls, np.repeat(tolls, counts))
        self._kinds = np.append(self._kinds, np.repeat(list(by_kind), counts))

    def _is_free(self, option: Option) -> bool:
        rooms = _rooms(option)
        if shapely.dwithin(self._obstacle, rooms, _CLEARANCE).any() or self._is_taken(rooms):
            return False
        if option.feet is not None and self._shares_a_line(option.feet):
            return False
        if self._is_strict and self._is_crossed(option):
            return False
        own = shapely.geometrycollections(_lines(option))
        return not (
            shapely.dwithin(self._shapes[self._kinds == "text"], own, _CLEARANCE).any()
            or shapely.intersects(own, rooms[len(option.rooms) :]).any()
        )

    def _is_taken(self, rooms: Array) -> bool:
        around = self._shapes[self._around(rooms, _CLEARANCE)]
        near = around[shapely.dwithin(around[:, None], rooms, _CLEARANCE).any(axis=1)]
        if len(near):
            self._obstacle = near[0]
        return len(near) > 0

    def _around(self, shapes: Array, distance: float) -> Array:
        """Which of the board's shapes may come that near, by their boxes."""
        x0, y0, x1, y1 = shapely.bounds(shapes).T[:, :, None]
        left, bottom, right, top = (self._boxes + (-distance, -distance, distance, distance)).T
        return np.asarray(((x0 <= right) & (left <= x1) & (y0 <= top) & (bottom <= y1)).any(axis=0))

    def _shares_a_line(self, feet: Array) -> bool:
        """Two sizes along one stretch would read as a chain."""
        span = _polylines([feet])
        spans = self._shapes[(self._kinds == "span") & self._around(span, 1.0)]
        if not len(spans):
            return False
        band = span[0].buffer(1.0, cap_style="flat")
        shared = shapely.intersection(spans[shapely.intersects(spans, band)], band)
        return bool((shapely.length(shared) > _SHARED).any())

    def _is_crossed(self, option: Option) -> bool:
        def touches(points: Array, shapes: Array) -> bool:
            return bool(shapely.dwithin(shapes, shapely.linestrings(points), _APART).any())

        leaders = self._kinds == "leader"
        if option.is_tangled:
            return True
        if option.rule is not None and touches(option.rule, self._shapes[leaders]):
            return True
        tips = [shapely.points(points[0]) for points in option.leaders]
        if any(shapely.dwithin(self._shapes[leaders], tip, _TIPS_APART).any() for tip in tips):
            return True
        both = self._shapes[leaders | (self._kinds == "rule")]
        return any(touches(points, both) for points in option.leaders)

    def _detour(self, option: Option, most: float) -> float:
        """Once it is more than `most`, the rest is not counted."""
        runs = [*option.leaders, *([] if option.rule is None else [option.rule])]
        cost = _CROSSING["leader"] * option.is_tangled
        if option.extension is not None:
            rules = self._shapes[self._kinds == "rule"]
            cost += (
                _EXTENDED * shapely.intersects(rules, shapely.linestrings(option.extension)).sum()
            )
        for points in runs:
            first, last = shapely.polygons(points[[0, -1], None] + _OCTAGON)
            middle = np.array([shapely.linestrings(points) - first - last])
            crossed = self._around(middle, _NEAR) & (self._tolls > 0)
            crossed[crossed] = shapely.dwithin(self._shapes[crossed], middle, _NEAR)
            cost += self._tolls[crossed].sum() / len(runs)
            if cost > most:
                return cost
        return cost + _ALONG * sum(map(self._merges, runs))

    def _merges(self, points: Array) -> bool:
        run = _polylines([points])
        lines = self._shapes[(self._kinds == "line") & self._around(run, 1.0)]
        band = run[0].buffer(1.0, cap_style="flat", quad_segs=2)
        near = lines[shapely.intersects(lines, band) & (shapely.get_dimensions(lines) == 1)]
        return bool((shapely.length(shapely.intersection(near, band)) > 5).any())


def _without_ends(runs: Array) -> Array:
    """Those that are too short for that are moved far off the sheet."""
    steps = runs[..., 1:, :] - runs[..., :1, :]
    is_long = norm(steps)[..., None] > 2 * _OWN_END
    return np.where(is_long, runs + [[_OWN_END], [-_OWN_END]] * unit(steps), 1e6)


def _in_one_row(outlines: Sequence[Array]) -> dict[str, Array]:
    """As shapely takes many at once, which is far quicker than one by one."""
    owners = np.repeat(np.arange(len(outlines)), list(map(len, outlines)))
    return {"coords": np.concatenate(outlines), "indices": owners}


def _polylines(lines: Sequence[Array]) -> Array:
    return shapely.linestrings(**_in_one_row(lines)) if len(lines) else _NOTHING


def _areas(outlines: Sequence[Array]) -> Array:
    return shapely.polygons(shapely.linearrings(**_in_one_row(outlines))) if outlines else _NOTHING


def _rooms(option: Option) -> Array:
    """Those of its texts come last."""
    texts = [mark.points for mark in marks(option.items) if isinstance(mark, Text)]
    return _areas([*option.rooms, *texts])


def _lines(option: Option) -> Array:
    drawn = [
        m for m in marks(option.items) if not isinstance(m, Text) and m.layer is not Layer.GRID
    ]
    strokes = _polylines([mark.points for mark in drawn if not isinstance(mark, Fill)])
    return np.append(strokes, _areas([mark.points for mark in drawn if isinstance(mark, Fill)]))
