"""Whole tooth counts for several stages whose ratios multiply to a given one."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations, pairwise, permutations
from typing import NamedTuple

import numpy as np

from gearcad.geometry.arrays import Array

Teeth = tuple[int, int]
_BEAM = 600
_MOST_PRODUCTS = 200_000
_SPREAD = 1.6
"""The factor by which a stage may leave its share."""
_PER_TOOTH = 0.004
"""What one more tooth on the smaller part costs, against the square of a share's log error."""
_EXACT = 1e-9
_LARGEST_DENOMINATOR = 10_000
STUD = 15
"""In teeth: a change gear has to clear the next stud by this much, by the handbooks' rule."""
_MOST_ORDERINGS = 400


class Wish(NamedTuple):
    """What one stage may have."""

    share: float
    drivers: Sequence[int]
    driven: Sequence[int]
    module: float = 1.0


def is_exact(found: float, wanted: float) -> bool:
    """A ratio that is typed to six figures stands for the fraction that it rounds."""
    return abs(math.log(found / as_fraction(wanted))) < _EXACT


def as_fraction(ratio: float) -> Fraction:
    near = Fraction(ratio).limit_denominator(_LARGEST_DENOMINATOR)
    is_rounded = (
        float(f"{ratio:.6g}") == float(f"{float(near):.6g}") and float(f"{ratio:.5g}") != ratio
    )
    return near if is_rounded or abs(near / ratio - 1) < 1e-12 else Fraction(str(ratio))


class _Options(NamedTuple):
    teeth: Array
    logs: Array
    costs: Array

    @classmethod
    def of(cls, wish: Wish, primes: frozenset[int] | None, spread: float) -> _Options:
        first, second = (
            np.array([n for n in counts if primes is None or _primes(n) <= primes] or counts)
            for counts in (wish.drivers, wish.driven)
        )
        teeth = np.stack(np.meshgrid(first, second, indexing="ij"), axis=-1).reshape(-1, 2)
        logs = np.log(teeth[:, 1] / teeth[:, 0])
        off = np.abs(logs - math.log(wish.share))
        near = off <= max(math.log(spread), off.min())
        costs = off**2 + _PER_TOOTH * teeth.min(axis=1)
        return cls(teeth[near], logs[near], costs[near])


def _primes(number: int) -> frozenset[int]:
    found, factor = set(), 2
    while factor * factor <= number and factor < 1000:
        if number % factor:
            factor += 1
        else:
            found.add(factor)
            number //= factor
    return frozenset(found | {number} - {1})


def nearest_teeth(ratio: float, wishes: Sequence[Wish], is_coaxial: bool = False) -> list[Teeth]:
    """Exact ones where there are any: those nearest to the shares, and then the smallest."""
    exact = as_fraction(ratio)
    target = math.log(exact)
    if is_coaxial:
        return _coaxial(target, wishes)
    smooth = frozenset({2, 3, 5, 7}) | _primes(exact.numerator) | _primes(exact.denominator)
    found = [
        _search(target, [_Options.of(w, primes, _SPREAD) for w in wishes])
        for primes in (smooth, None)
    ]
    return min(found, key=lambda each: each[0])[1]


def _search(target: float, stages: Sequence[_Options]) -> tuple[tuple[float, float], list[Teeth]]:
    """The miss and the cost, and the teeth. The two halves of the train meet in the middle."""
    middle = len(stages) // 2
    front, back = _products(stages[:middle]), _products(stages[middle:])
    above = np.searchsorted(back.logs, target - front.logs)
    near = np.column_stack([above - 1, above]).clip(0, len(back.logs) - 1)
    misses = np.abs(front.logs[:, None] + back.logs[near] - target)
    misses[misses < _EXACT] = 0.0
    costs = front.costs[:, None] + back.costs[near]
    costs[misses > misses.min() + 1e-12] = np.inf
    row, column = divmod(int(costs.argmin()), 2)
    teeth = np.concatenate([front.teeth[row], back.teeth[near[row, column]]])
    return (misses.min(), costs.min()), [(int(a), int(b)) for a, b in teeth]


def _products(stages: Sequence[_Options]) -> _Options:
    """The cheapest way to each of the cheapest ratios that the stages give, by rising ratio."""
    ways = _Options(np.zeros((1, 0, 2), int), np.zeros(1), np.zeros(1))
    for options in stages:
        best = np.argsort(ways.costs)[:_BEAM]
        logs = np.add.outer(ways.logs[best], options.logs).ravel()
        costs = np.add.outer(ways.costs[best], options.costs).ravel()
        order = np.argsort(costs)[:_MOST_PRODUCTS]
        kept = order[np.unique(logs[order].round(11), return_index=True)[1]]
        earlier, own = np.divmod(kept, len(options.logs))
        teeth = np.concatenate([ways.teeth[best[earlier]], options.teeth[own, None]], axis=1)
        ways = _Options(teeth, logs[kept], costs[kept])
    return ways


def _coaxial(target: float, wishes: Sequence[Wish]) -> list[Teeth]:
    """Of two stages, with one centre distance where their modules allow it."""
    one, other = (_Options.of(wish, None, 2 * _SPREAD) for wish in wishes)
    spans = [
        o.teeth.sum(axis=1) * wish.module for o, wish in zip((one, other), wishes, strict=True)
    ]
    apart = np.abs(np.subtract.outer(*spans))
    first, second = np.nonzero(apart <= apart.min() + 1e-9)
    misses = np.abs(one.logs[first] + other.logs[second] - target)
    misses[misses < _EXACT] = 0.0
    best = np.lexsort((one.costs[first] + other.costs[second], misses.round(12)))[0]
    return [(int(a), int(b)) for a, b in (one.teeth[first[best]], other.teeth[second[best]])]


def change_gears(ratio: float, gears: Sequence[int], stages: int) -> list[Teeth] | None:
    """Each gear is used once. None where no choice of them lets the gears clear the studs."""
    stock = Counter(gears)
    sets = sorted(set(combinations(sorted(gears), stages)), key=math.prod)
    logs = np.log(np.array(sets, float)).sum(axis=1)
    wanted = logs + math.log(as_fraction(ratio))
    near = np.clip(np.searchsorted(logs, wanted)[:, None] + np.arange(-8, 8), 0, len(sets) - 1)
    misses = np.abs(logs[near] - wanted[:, None])
    misses[misses < _EXACT] = 0.0
    sizes = logs[near] + logs[:, None]
    tried = 0
    for flat in np.lexsort((sizes.ravel(), misses.ravel().round(12))):
        drivers, driven = sets[flat // near.shape[1]], sets[near.flat[flat]]
        if Counter(drivers + driven) <= stock:
            if teeth := _in_order(drivers, driven):
                return teeth
            tried += 1
            if tried > _MOST_ORDERINGS:
                break
    return None


def _in_order(drivers: Sequence[int], driven: Sequence[int]) -> list[Teeth] | None:
    """The most even stages in which each middle gear clears the shafts on both sides of its own."""
    orders = (
        list(zip(a, b, strict=True)) for a in permutations(drivers) for b in permutations(driven)
    )
    clear = [
        teeth
        for teeth in orders
        if all(sum(a) >= b[0] + STUD and sum(b) >= a[1] + STUD for a, b in pairwise(teeth))
    ]
    return min(clear, key=lambda teeth: sum(math.log(b / a) ** 2 for a, b in teeth), default=None)
