"""A shaft whose keyseats and flats match the bores on it, and the part that it is on its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gearcad.bodies.hub import usual_edge_chamfer
from gearcad.geometry.bores import Bore
from gearcad.geometry.shafts import Flat, Keyseat, Shaft, Step
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.model.part import PartModel
from gearcad.standards.shafts import Key, key_length
from gearcad.standards.sizes import preferred_edge, tidy

_LONGEST_KEYSEAT = 0.9
"""Of a hub that is too short for a standard key."""


class Seated(NamedTuple):
    """A bore, with the heights of its two ends on the shaft."""

    bore: Bore
    low: float
    high: float


@dataclass(eq=False)
class ShaftPart(PartModel):
    shaft: Shaft

    @property
    def height(self) -> float:
        return self.shaft.steps[-1].high

    def sizes(self) -> dict[str, Any]:
        steps = self.shaft.steps
        return {
            "length": self.height,
            "diameters": [step.diameter for step in steps],
            "lengths": [round(step.high - step.low, 9) for step in steps],
        }


def shaft_shape(part: ShaftPart) -> Shape:
    shaft = part.shaft
    accuracy = 2e-5 * max(step.diameter for step in shaft.steps)
    return turned_shape(shaft.plain_outline(), accuracy, shaft.cuts())


def seated_shaft(steps: Sequence[Step], seats: Sequence[Seated], split: int | None = None) -> Shaft:
    """`split` steps lie below the teeth, of a shaft that has any."""
    has_teeth = split is not None
    if split is None:
        thickest = max(range(len(steps)), key=lambda index: steps[index].diameter)
        split = max(thickest, 1)
    ends = steps[0], steps[-1]
    least = min(step.diameter for step in ends)
    room = min(0.1 * least, *(0.4 * (step.high - step.low) for step in ends))
    chamfer = min(usual_edge_chamfer(least), preferred_edge(tidy(room, "down"), "down"))
    keyseats = [_keyseat(seat.bore.key, seat) for seat in seats if seat.bore.key]
    teeth = steps[split - 1].high if has_teeth else None
    flats = _joined([_flat(steps, seat, teeth) for seat in seats if seat.bore.flat])
    return Shaft(
        tuple(steps[:split]),
        tuple(steps[split:]),
        chamfer,
        tuple(keyseats),
        tuple(flats),
        has_teeth,
    )


def _flat(steps: Sequence[Step], seat: Seated, teeth: float | None) -> Flat:
    """It runs out to the end that its hub comes on from: the nearer one that nothing bars."""
    bore, low, high = seat
    length = steps[-1].high
    bars = [step.low for step in steps if step.diameter > bore.diameter]
    bars += [] if teeth is None else [teeth]
    is_barred = any(z <= low for z in bars), any(z > low for z in bars)
    is_from_start = (is_barred[0], low) < (is_barred[1], length - high)
    span = (0.0, high) if is_from_start else (low, length)
    return Flat(bore.wall(1), 1 + (bore.shape == "double-d"), *span)


def _joined(flats: Sequence[Flat]) -> list[Flat]:
    joined: list[Flat] = []
    for flat in sorted(flats, key=lambda flat: flat.low):
        if joined and joined[-1][:2] == flat[:2] and flat.low <= joined[-1].high:
            flat = flat._replace(low=joined[-1].low, high=max(joined.pop().high, flat.high))
        joined.append(flat)
    return joined


def _keyseat(key: Key, seat: Seated) -> Keyseat:
    room = seat.high - seat.low
    length = key_length(key, room)
    if length >= room:
        length = max(tidy(_LONGEST_KEYSEAT * room, "down"), 1.1 * key.width)
    middle = (seat.low + seat.high) / 2
    return Keyseat(key, middle - length / 2, middle + length / 2)
