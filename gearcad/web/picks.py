"""The lists that chains, belts and materials are picked from. Another can still be typed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from gearcad.language import Phrase, Words, joined
from gearcad.standards.belts import BELTS, VeeBelt
from gearcad.standards.chains import CHAINS
from gearcad.standards.grades import GRADES, Grade
from gearcad.web.choices import CHOICES


class Pick(NamedTuple):
    heading: Words
    value: Words
    """A phrase goes into the design in the language of its sheets."""
    label: Words


def _chains() -> Iterator[Pick]:
    for chain in CHAINS:
        label = Phrase("{chain}, pitch {pitch} mm", chain=chain.name, pitch=chain.pitch)
        yield Pick(chain.standard or Phrase("Motorcycles and karts"), chain.name, label)


def _belts() -> Iterator[Pick]:
    for name, belt in BELTS.items():
        heading = Phrase("V-belts") if isinstance(belt, VeeBelt) else Phrase("Timing belts")
        yield Pick(heading, name, name)


def _heading(grade: Grade) -> Phrase:
    if grade.is_steel:
        return Phrase("Steels")
    return Phrase("Plastics") if grade.is_plastic else Phrase("Bronzes and cast iron")


def _rated() -> Iterator[Pick]:
    for grade in GRADES:
        for treatment in grade.treatments:
            label = joined(", ", [grade.title, CHOICES[treatment.name]])
            yield Pick(_heading(grade), f"{grade.name} {treatment.name}", label)


PICKS = {
    "chains": list(_chains()),
    "belts": list(_belts()),
    "rated": list(_rated()),
    "named": [Pick(_heading(grade), grade.title, grade.title) for grade in GRADES],
    "shafts": [Pick(_heading(g), g.name, g.title) for g in GRADES if g.is_steel],
}
LIST_OF = {
    ("", "chain"): "chains",
    ("", "belt"): "belts",
    ("load", "material"): "rated",
    ("drawing", "material"): "named",
    ("", "center_material"): "named",
    ("", "shaft_material"): "shafts",
}
"""By a key's table and its name."""
