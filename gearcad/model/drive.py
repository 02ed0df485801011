"""The record of a drive: everything that follows from a design's keys."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from gearcad.geometry.arrays import Array
from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.part_keys import PartKeys
from gearcad.model.worksheet import Worksheet

ContactRatios = dict[frozenset[str], Callable[[float], float]]
"""For each two parts in mesh, their total contact ratio with the shafts so many mm apart."""


@dataclass(kw_only=True)
class Drive:
    """A family adds its parts again under their roles, for the steps that follow."""

    parts: dict[str, PartModel]
    worksheet: Worksheet = field(default_factory=Worksheet)
    notices: list[Notice] = field(default_factory=list)
    records: Sequence[PartKeys] = ()
    """Each part's keys, which have noted what was read of them."""
    extras: dict[str, Any] = field(default_factory=dict)
    """Values for the report that no worksheet step gives."""
    meshes: dict[tuple[str, str], Worksheet] = field(default_factory=dict)
    """Where there are several: the calculation of each, by the names of its pinion and wheel."""
    backlash: float = 0.0
    contact_ratios: ContactRatios = field(default_factory=dict)
    settled: dict[str, Any] = field(default_factory=dict)
    """Keys that pin down what was chosen, so that more backlash cannot change the choice."""

    left_open: dict[str, Any] = field(default_factory=dict)
    """The values of keys that belong to another part than the first, for a form to show."""

    curves: dict[str, Array] = field(default_factory=dict)
    """What a rating adds to the charts."""

    def values(self) -> dict[str, Any]:
        return self.worksheet.values() | self.extras


def in_mesh(
    first: PartModel, second: PartModel, contact_ratio: Callable[[float], float]
) -> ContactRatios:
    return {frozenset((first.name, second.name)): contact_ratio}


def by_name(*parts: PartModel) -> dict[str, PartModel]:
    return {part.name: part for part in parts}
