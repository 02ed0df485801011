"""The ways in which an annotation may be drawn, each with its cost."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from gearcad.drafting.items import Item
from gearcad.geometry.arrays import Array


@dataclass(eq=False)
class Option:
    """One way to draw an annotation."""

    items: list[Item]
    rule: Array | None = None
    """The dimension line."""
    rooms: Sequence[Array] = ()
    """Outlines of signs and frames, which must be as free as text is."""
    leaders: Sequence[Array] = ()
    """Each from what it points at to its far end, which may be that of a shelf."""
    extension: Array | None = None
    """A thin line that continues a surface, for a sign to stand on."""
    feet: Array | None = None
    """Where a dimension's arrows point."""
    inside: Callable[[], Option] | None = None
    """Draws what fills the rooms, once they are taken."""
    is_tangled: bool = False
    """Whether its own leaders touch."""


class Choice(NamedTuple):
    cost: float
    draw: Callable[[], Option]


class Sketches(NamedTuple):
    """Straight lines that options are sure to have: by option, by line, by end, and x and y."""

    texts: Array | None = None
    """Along the middle of each text."""
    rules: Array | None = None
    leaders: Array | None = None
    """The first stretch of each."""
    lines: Array | None = None
    """Any others."""

    def of(self, options: Array) -> Sketches:
        return Sketches(*(None if own is None else own[options] for own in self))


class Choices(NamedTuple):
    """Many at once. Most are never drawn, as their sketches show them to be in the way."""

    costs: Array
    draw: Callable[[int], Option]
    sketches: Sketches = Sketches()

    @classmethod
    def joined(cls, batches: Sequence[Choices]) -> Choices:
        """They are sketched alike. Their order decides between equal costs."""
        starts = np.cumsum([0, *(len(batch.costs) for batch in batches)])

        def draw(index: int) -> Option:
            place = int(np.searchsorted(starts, index, "right")) - 1
            return batches[place].draw(index - starts[place])

        fields = zip(*(batch.sketches for batch in batches), strict=True)
        sketches = Sketches(*(None if own[0] is None else np.concatenate(own) for own in fields))
        return cls(np.concatenate([batch.costs for batch in batches]), draw, sketches)


Offer = Choices | Iterable[Choice]


def gathered(offer: Offer) -> Choices:
    """Each option is drawn once, however often it is asked for."""
    if isinstance(offer, Choices):
        return offer._replace(draw=cache(offer.draw))
    single = list(offer)
    costs = np.array([each.cost for each in single])
    return Choices(costs, cache(lambda index: single[index].draw()))


def lines_between(*ends: Array) -> Array:
    """One line for each option and each two ends. The points broadcast against each other."""
    return np.stack(np.broadcast_arrays(*ends), axis=-2).reshape(-1, len(ends) // 2, 2, 2)
