"""The steps of a one-piece shaft."""

from __future__ import annotations

import math
from collections.abc import Sequence

from gearcad.advice import give_between
from gearcad.bodies.hub import usual_edge_chamfer
from gearcad.bodies.keys import ShaftPartKeys
from gearcad.bodies.seat import Seat
from gearcad.geometry.shafts import Keyseat, Role, Shaft, Step
from gearcad.language import Phrase, at_least, at_most
from gearcad.model.part_keys import PartKeys, given_or
from gearcad.standards.fits import JOURNAL_ZONE, SHAFT_ZONE
from gearcad.standards.shafts import SMALL_BEARINGS, key_for, key_length, standard_end
from gearcad.standards.sizes import tidy

_BEARING_STEP, _SMALLEST_STEPPED = 5.0, 15
"""In mm: the bores of rolling bearings go up in fives."""
ZONES: dict[Role, str] = {"seat": SHAFT_ZONE, "journal": JOURNAL_ZONE, "collar": ""}
_SHOULDER, _JOURNAL_LENGTH = 1.2, 1.6
"""In diameters of the journal."""
END = 0.85
"""The keyed end, in diameters of the journal, so that the bearing slides over it."""


def usual_journal(keys: PartKeys, collar: float) -> float:
    """A bearing's bore that leaves a shoulder on the collar."""
    most = 0.88 * collar
    if keys.preferred_sizes and SMALL_BEARINGS[0] <= most < SMALL_BEARINGS[-1] + 1:
        return max(bore for bore in SMALL_BEARINGS if bore <= most)
    if most < _SMALLEST_STEPPED:
        return tidy(most, "down")
    return _BEARING_STEP * math.floor(most / _BEARING_STEP)


def stepped_shaft(
    keys: PartKeys,
    journal: float,
    journal_length: float,
    collar: Sequence[float] = (),
    gap: float = 0.0,
) -> Shaft:
    """A keyed end and a journal, then a `collar` (diameter, length).

    With a `gap` for the teeth, the collar and a journal follow beyond it.
    """
    end = tidy(END * journal, "down")
    end_length = tidy(2 * end + 2)
    if keys.preferred_sizes:
        end, end_length = standard_end(END * journal, journal) or (end, end_length)
    lower: list[tuple[Role, float, float]]
    upper: list[tuple[Role, float, float]]
    lower = [("seat", end, end_length), ("journal", journal, journal_length)]
    upper = [("journal", journal, keys.rounded(0.8 * journal, "up"))]
    if collar:
        lower.append(("collar", collar[0], collar[1]))
        upper.insert(0, lower[-1])
    steps = []
    z = 0.0
    for index, (role, diameter, length) in enumerate(lower + (upper if gap else [])):
        z += gap if index == len(lower) else 0.0
        steps.append(Step(role, diameter, z, z + length, ZONES[role]))
        z += length
    keyseats = []
    if key := key_for(end):
        room = steps[0].high
        length = key_length(key, room)
        keyseats.append(Keyseat(key, (room - length) / 2, (room + length) / 2))
    chamfer = min(usual_edge_chamfer(end), keys.rounded_edge(0.1 * end, "up"))
    return Shaft(tuple(steps[: len(lower)]), tuple(steps[len(lower) :]), chamfer, tuple(keyseats))


def pinion_shaft(keys: ShaftPartKeys, seat: Seat) -> Shaft | None:
    """It stays under the roots, so that the cutter runs through the teeth."""
    journal = keys.shaft_diameter
    if not journal:
        return None
    if keys.bore:
        cause = Phrase("a gear in one piece with its shaft has no bore")
        remedy = Phrase("give each part one of the two, and 0 for the other")
        raise keys.refusal("shaft_diameter", journal, cause, remedy)
    most = 2 * seat.radius - 2 * seat.least_wall
    least = min(seat.module, most / 2)
    if not least <= journal <= most:
        cause = Phrase("it has to stay under the roots at Ø{roots:.2f}", roots=2 * seat.radius)
        raise keys.refusal(
            "shaft_diameter", journal, cause, give_between(at_least(least), at_most(most, 1))
        )
    shoulder = min(keys.rounded(_SHOULDER * journal, "up"), tidy(most, "down"))
    length = keys.rounded(_JOURNAL_LENGTH * journal)
    if shoulder < 1.02 * journal:
        return stepped_shaft(keys, journal, length, gap=seat.width)
    collar = shoulder, given_or(keys.shaft_length, tidy(0.5 * journal))
    return stepped_shaft(keys, journal, length, collar, seat.width)
