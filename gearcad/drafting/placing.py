"""The order in which a view's annotations choose their places."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from gearcad.drafting.board import Board, CrowdedError
from gearcad.drafting.choices import Offer, Option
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
    for _ in range(_ATTEMPTS):
        placed, shut_out = _attempt(items, order, is_strict)
        if not shut_out:
            return placed
        if order[0] in shut_out:
            break
        # Whatever was shut out chooses first next time.
        order = [*shut_out, *(annotation for annotation in order if annotation not in shut_out)]
    raise next(iter(shut_out.values()))


def _attempt(
    items: Sequence[Item], order: Sequence[Annotation], is_strict: bool
) -> tuple[list[Item], dict[Annotation, CrowdedError]]:
    board = Board(items, is_strict)
    placed = list(items)
    shut_out = {}
    for index, annotation in enumerate(order):
        board.reserve(index, annotation.reserved)
    for index, annotation in enumerate(order):
        board.release(index)
        try:
            option = board.place(annotation.choices())
            placed += option.items
            for follower in annotation.followers:
                placed += board.place(follower(option)).items
        except CrowdedError as error:
            if annotation.is_optional:
                continue
            shut_out[annotation] = error
            if not index:
                break
    return placed, shut_out
