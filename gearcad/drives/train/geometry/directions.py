"""The bends in the line of the shafts that bring a train's output back into line with its input."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from gearcad.errors import refusal
from gearcad.language import Phrase, joined

_SAME = 1e-4
"""In mm: how far two shafts that count as coaxial may be apart."""


def closing_bends(distances: Sequence[float], given: Sequence[float | None]) -> list[float]:
    """In degrees, about one common axis, for links with these centre distances.

    The last two links close the ring. Those before them bend evenly, unless their bend is given.
    """
    if not distances:
        return []
    if len(distances) == 2 and abs(distances[0] - distances[1]) < _SAME:
        return [given[0] or 0.0, 180.0]
    for even in _even_bends(len(distances)):
        bends = [
            (even if index else 0.0) if own is None else own for index, own in enumerate(given)
        ]
        if len(distances) > 2 and (closing := _last_two(distances, bends[:-2])):
            return [*bends[:-2], *closing]
    cause = Phrase(
        "centre distances of {distances} do not bring the output back to the input's axis",
        distances=joined(", ", [Phrase("{size:g}", size=round(size, 3)) for size in distances]),
    )
    remedy = Phrase("give two stages the same center_distance, or leave their teeth to be found")
    raise refusal("coaxial", True, cause, remedy)


def _even_bends(links: int) -> list[float]:
    """That of a regular polygon first."""
    return sorted(range(0, 180, 5), key=lambda bend: abs(bend - 360 / links))


def _last_two(distances: Sequence[float], bends: Sequence[float]) -> tuple[float, float] | None:
    place, heading = 0j, 0.0
    for distance, bend in zip(distances, bends, strict=False):
        heading += math.radians(bend)
        place += cmath.rect(distance, heading)
    first, second = distances[-2:]
    home = abs(place)
    if home < _SAME or not abs(first - second) - _SAME <= home <= first + second + _SAME:
        return None
    cosine = (first**2 + home**2 - second**2) / (2 * first * home)
    onward = cmath.phase(-place) - math.acos(min(max(cosine, -1), 1))
    last = cmath.phase(-place - cmath.rect(first, onward))
    turns = (
        math.degrees(math.remainder(turn, math.tau)) for turn in (onward - heading, last - onward)
    )
    return next(turns), next(turns)
