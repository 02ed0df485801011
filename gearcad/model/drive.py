"""The record of a drive: everything that follows from a design's keys."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from gearcad.model.notices import Notice
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet


@dataclass(kw_only=True)
class Drive:
    """A family adds its parts again under their roles, for the steps that follow."""

    parts: dict[str, PartModel]
    worksheet: Worksheet = field(default_factory=Worksheet)
    notices: list[Notice] = field(default_factory=list)
    extras: dict[str, Any] = field(default_factory=dict)
    """Values for the report that no worksheet step gives."""
    meshes: list[Worksheet] = field(default_factory=list)
    """The calculation of each mesh, where there are several."""
    backlash: float = 0.0
    settled: dict[str, Any] = field(default_factory=dict)
    """Keys that pin down what was chosen, so that more backlash cannot change the choice."""

    def values(self) -> dict[str, Any]:
        return self.worksheet.values() | self.extras


def by_name(*parts: PartModel) -> dict[str, PartModel]:
    return {part.name: part for part in parts}
