"""The item numbers of an assembly drawing, all in one column or one row (GOST 2.109)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations, product
from statistics import fmean

import numpy as np
import shapely

from gearcad.drafting.choices import Choice, Choices, Offer, Option, Sketches
from gearcad.drafting.symbols import Spot, shelf_length, shelved
from gearcad.geometry.arrays import Array, norm, stack, unit

_HEIGHT = 5.0
_SHELF = 10.0
_SPACING = (15.0, 11.0)
"""Of the shelves, in a row and in a column."""
_OFF_WALL = 8.0
_NEAR = 2.0
"""No leader passes nearer than this to another's dot."""


def choices_on_side(
    points: Mapping[int, Array], extent: Array, way: int, rays: Sequence[Array]
) -> Offer:
    """For those numbers that are nearer to one of two opposite sides: the two that are nearest.

    They stand between the `rays`, along which extension lines will run.
    """
    low, high = extent.min(axis=0), extent.max(axis=0)
    to_low, to_high = (
        np.array([np.abs(own - edge).min(axis=0) for own in points.values()])
        for edge in (low, high)
    )
    across = int(np.minimum(to_low, to_high).sum(axis=0).argmin())
    is_own = (to_high[:, across] < to_low[:, across]) == (way > 0)
    own = {
        number: points[number] for number, is_kept in zip(points, is_own, strict=True) if is_kept
    }
    if not own:
        return [Choice(0.0, lambda: Option([]))]
    return item_choices(own, extent, [(across, way)], rays)


def item_choices(
    points: Mapping[int, Array],
    extent: Array,
    sides: Sequence[tuple[int, int]] = ((0, 1), (0, -1), (1, 1), (1, -1)),
    rays: Sequence[Array] = (),
) -> Choices:
    """`points` holds where each number may point, and `extent` the view's outline, on paper.

    A side is the coordinate that is across it, and the way along that.
    """
    rows = []
    for (across, way), away, lean, spread in product(
        sides, (9, 20, 38), (8, 24, -8, -24), (1.0, 1.5)
    ):
        level = way * ((way * extent[:, across]).max() + away)
        nearest = np.array([own[(way * own[:, across]).argmax()] for own in points.values()])
        along = _spaced(nearest[:, 1 - across] + lean, spread * _SPACING[1 - across])
        if walls := _crossings(rays, across, level):
            along = _between(along, spread * _SPACING[1 - across], walls)
        knees = np.insert(along[:, None], across, level, axis=1)
        leaders = knees - nearest
        # A leader that is level or upright would be taken for a line of the drawing.
        square = float((np.abs(unit(leaders)).min(axis=1) < 0.1).sum())
        # Numbers that stand out past the view's ends would make it need a larger sheet.
        past = max(along.max() + _HEIGHT - extent[:, 1 - across].max(), 0.0)
        past += max(extent[:, 1 - across].min() - along.min(), 0.0)
        cost = float(norm(leaders).mean() + past) / 3 + 3 * square + (lean < 0)
        rows.append((cost, nearest, knees, (across, way)))
    costs, dots, knees, placed = map(np.array, zip(*rows, strict=True))
    knees, ways = _shelved(dots, _uncrossed(dots, knees), placed)
    shelf = shelf_length(str(max(points)), _HEIGHT)
    middles = knees + stack(ways * shelf / 2, 0.65 * _HEIGHT + 0.7)
    sketches = Sketches(np.stack([middles] * 2, -2), leaders=np.stack([dots, knees], -2))
    return Choices(costs, lambda i: _draw(list(points), dots[i], knees[i], ways[i]), sketches)


def _spaced(wanted: Array, spacing: float) -> Array:
    """The places nearest to those that are wanted that keep their order and the spacing."""
    order = np.argsort(wanted)
    steps = spacing * np.arange(len(wanted))
    groups: list[list[float]] = []
    for start in (wanted[order] - steps).tolist():
        groups.append([start])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    places = np.empty(len(wanted))
    places[order] = steps + [fmean(group) for group in groups for _ in group]
    return places


def _crossings(rays: Sequence[Array], across: int, level: float) -> list[float]:
    """Where along a row or a column the rays pass through it."""
    found = []
    for start, end in ((ray[0], ray[-1]) for ray in rays):
        way, left = unit(end - start), level - start[across]
        if way[across] * np.sign(left) > 0.1:
            found.append(float(start[1 - across] + left * way[1 - across] / way[across]))
    return found


def _between(places: Array, spacing: float, walls: Sequence[float]) -> Array:
    """Places that are spaced so, moved to the nearest ones that are clear of the walls."""
    spare = spacing * (len(places) + 2 * len(walls))
    slots = np.arange(places.min() - spare, places.max() + spare, spacing)
    slots = slots[np.abs(slots[:, None] - walls).min(axis=1) > _OFF_WALL]
    numbers = _spaced(np.interp(places, slots, np.arange(len(slots))), 1.0)
    return slots[np.floor(numbers + 0.499).astype(int)]


def _uncrossed(points: Array, knees: Array) -> Array:
    """By option and number. Exchanging the ends of two leaders that cross shortens both."""
    knees = knees.copy()
    is_changed = True
    while is_changed:
        is_changed = False
        for pair in map(list, combinations(range(points.shape[1]), 2)):
            starts, ends = points[:, pair], knees[:, pair]
            gains = norm(ends - starts).sum(axis=1) - norm(ends[:, ::-1] - starts).sum(axis=1)
            if (gains > 1e-9).any():
                knees[:, pair] = np.where(gains[:, None, None] > 1e-9, ends[:, ::-1], ends)
                is_changed = True
    return knees


def _shelved(points: Array, knees: Array, sides: Array) -> tuple[Array, Array]:
    """The knees, and which way each shelf runs. In a row, it runs on from its leader."""
    is_row, ways = sides.T[:, :, None]
    aside = knees[..., 0] - points[..., 0]
    ways = np.where(is_row, np.where(aside >= 0, 1, -1), ways)
    return knees - stack(is_row * ways * np.minimum(_SHELF / 2, np.abs(aside)), 0.0), ways


def _draw(numbers: list[int], points: Array, knees: Array, ways: Array) -> Option:
    whole, widest = Option([]), str(max(numbers))
    for number, point, knee, way in zip(numbers, points, knees, ways, strict=True):
        one = shelved(str(number), Spot(point, np.zeros(2)), knee, way, _HEIGHT, True, widest)
        whole.items += one.items
        whole.leaders = [*whole.leaders, *one.leaders]
    lines = np.array([shapely.linestrings(leader) for leader in whole.leaders])
    whole.is_tangled = shapely.dwithin(lines[:, None], lines, _NEAR / 2).sum() > len(lines)
    return whole
