"""The steps of a one-piece shaft."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.bodies.sizing import usual_edge_chamfer
from gearcad.geometry.shafts import Keyseat, Shaft, Step
from gearcad.standards.shafts import key_for, key_length
from gearcad.standards.sizes import tidy


def usual_journal(collar: float) -> float:
    """A bearing's bore that leaves a shoulder on the collar."""
    most = 0.88 * collar
    return 5.0 * math.floor(most / 5) if most >= 15 else tidy(most, "down")


def stepped_shaft(
    journal: float, journal_length: float, collar: Sequence[float] = (), gap: float = 0.0
) -> Shaft:
    """A keyed end and a journal, then a `collar` (diameter, length).

    With a `gap` for the teeth, the collar and a journal follow beyond it.
    """
    end = tidy(0.85 * journal, "down")
    lower = [("k6", end, tidy(2 * end + 2)), ("k6", journal, journal_length)]
    upper = [("k6", journal, tidy(0.8 * journal, "up"))]
    if collar:
        lower.append(("", collar[0], collar[1]))
        upper.insert(0, lower[-1])
    steps, z = [], 0.0
    for index, (zone, diameter, length) in enumerate(lower + (upper if gap else [])):
        z += gap if index == len(lower) else 0.0
        steps.append(Step(zone, diameter, z, z + length))
        z += length
    keyseat = None
    if key := key_for(end):
        length, room = key_length(steps[0].high), steps[0].high
        keyseat = Keyseat(key.width, key.shaft_depth, (room - length) / 2, (room + length) / 2)
    chamfer = min(usual_edge_chamfer(end), tidy(0.1 * end, "up"))
    return Shaft(tuple(steps[: len(lower)]), tuple(steps[len(lower) :]), chamfer, keyseat)


def shaft_values(shaft: Shaft) -> dict[str, float]:
    return {
        "shaft_diameter": shaft.below[1].diameter,
        "shaft_end_diameter": shaft.below[0].diameter,
    }
