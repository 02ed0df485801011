"""`gearcad check` for a train: each stage by its own check, and then all parts turned together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from gearcad.checking.clashes import ALL_PARTS, find_clashes
from gearcad.checking.findings import Finding, MeshOf
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.making.product import Stage

_SHARES = (0.0, 0.013, 0.29, 0.77)
"""Of a turn of the slowest shaft, or of the way that a rack has."""


def turn_train(
    stages: Sequence[Stage], drive: TrainDrive, mesh_of: MeshOf, tolerance: float
) -> list[Finding]:
    findings = [finding for stage in stages for finding in _of_stage(stage)]
    whole = 1 / min(abs(shaft.speed) for shaft in drive.shafts)
    for rack in (part for part in drive.parts.values() if part.slides):
        whole = min(whole, 0.3 * rack.worksheet["L"] / abs(rack.speed))
    turns = [share * whole for share in _SHARES]
    is_alone = len(drive.parts) < 2
    return findings + (
        [] if is_alone else find_clashes(drive.parts.values(), mesh_of, tolerance, turns)
    )


def _of_stage(stage: Stage) -> Iterator[Finding]:
    def renamed(name: str) -> str:
        part, dash, copy = name.partition("-")
        return stage.names.get(part, part) + dash + copy

    for finding in stage.product.findings():
        if finding.first != ALL_PARTS:
            yield finding._replace(first=renamed(finding.first), second=renamed(finding.second))
