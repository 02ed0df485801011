"""The order in which a view's annotations choose their places."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache

from gearcad.drafting.board import Board, CrowdedError
from gearcad.drafting.choices import Choices, Offer, Option, gathered
from gearcad.drafting.footprints import Footprint
from gearcad.drafting.items import Item
from gearcad.geometry.arrays import Array

_ATTEMPTS = 4


class Rank(IntEnum):
    ITEM_NUMBERS = -2
    FIRST = -1
    OUTER_SIZE = 0
    NEAR_SIZE = 1
    ROUND_SIZE = 2
    FRAME = 3
    ROUGHNESS = 4
    NOTE = 5


@dataclass(eq=False)
class Annotation:
    rank: tuple[Rank, float]
    choices: Callable[[], Offer]
    reserved: Sequence[Array] = ()
    """Lines that it will need wherever it goes."""
    followers: list[Callable[[Option], Offer]] = field(default_factory=list)
    """The choices of what stands in line with it, once it has its place."""
    is_optional: bool = False
    """Whether a note says the same, so that it is left out where it finds no room."""


def annotated(
    items: Sequence[Item], annotations: Sequence[Annotation], is_strict: bool
) -> list[Item]:
    """The items with every annotation in a free place, or else a `CrowdedError`."""
    order = sorted(annotations, key=lambda annotation: annotation.rank)
    attempts = _Attempts(items, is_strict)
    for _ in range(_ATTEMPTS):
        placed, shut_out = attempts.make(order)
        if not shut_out:
            return placed
        if order[0] in shut_out:
            break
        # Whatever was shut out chooses first next time.
        order = [*shut_out, *(annotation for annotation in order if annotation not in shut_out)]
    raise next(iter(shut_out.values()))


class _Attempts:
    """They try much the same options, so each is offered, drawn and measured only once."""

    def __init__(self, items: Sequence[Item], is_strict: bool) -> None:
        self._drawn, self._is_strict = Option(list(items)), is_strict
        self._footprint, self._choices = cache(Footprint), cache(_choices)

    def make(
        self, order: Sequence[Annotation]
    ) -> tuple[list[Item], dict[Annotation, CrowdedError]]:
        """The items, and the annotations that found no place."""
        board = Board(self._drawn, self._is_strict, self._footprint)
        placed = list(self._drawn.items)
        shut_out = {}
        for index, annotation in enumerate(order):
            board.reserve(index, annotation.reserved)
        for index, annotation in enumerate(order):
            board.release(index)
            try:
                option = board.place(self._choices(annotation.choices))
                placed += _filled(option)
                for follower in annotation.followers:
                    placed += _filled(board.place(self._choices(follower, option)))
            except CrowdedError as error:
                if annotation.is_optional:
                    continue
                shut_out[annotation] = error
                if not index:
                    break
        return placed, shut_out


def _choices(offer: Callable[..., Offer], *followed: Option) -> Choices:
    return gathered(offer(*followed))


def _filled(option: Option) -> list[Item]:
    return [*option.items, *(option.inside().items if option.inside else ())]
