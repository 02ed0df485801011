"""What a check is handed, and what it finds."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from gearcad.language import Phrase, joined
from gearcad.model.part import PartModel
from gearcad.model.part_names import part_name
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh

MeshOf = Callable[[PartModel, float], Mesh]
"""Gives the mesh of a part as it would be printed, within a tolerance."""
NO_MATE = Phrase("A {kind} has no mate to turn against; check it as part of a pair.")
WITHIN = Phrase(
    "Each mesh is within {tolerance:g} mm of its true surface; a smaller tolerance sharpens these "
    "figures."
)


class Finding(NamedTuple):
    first: str
    second: str
    """The names of the two parts, or of a part and what runs on it."""
    flaw: Phrase | None
    values: dict[str, Any]
    plots: list[Plot]

    @property
    def name(self) -> Phrase:
        return pair_name(self.first, self.second)

    @property
    def fault(self) -> str:
        """In English; empty where all is well."""
        return str(self.flaw or "")


def outcome(findings: list[Finding]) -> Phrase:
    fails = any(finding.flaw for finding in findings)
    return Phrase("It fails.") if fails else Phrase("It turns.")


def pair_name(first: str, second: str) -> Phrase:
    return joined(" - ", [part_name(first), part_name(second)])
