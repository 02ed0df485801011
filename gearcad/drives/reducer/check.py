"""`gearcad check` for a cycloidal drive."""

from __future__ import annotations

from gearcad.checking.clashes import find_clashes
from gearcad.checking.findings import Finding, MeshOf
from gearcad.drives.plane.check import Turn, turn_sections
from gearcad.drives.reducer.geometry.parts import CycloidSet
from gearcad.drives.reducer.keys import CycloidDriveKeys

_TURNS = (0.0, 0.37)


def turn_discs(keys: CycloidDriveKeys, drive: CycloidSet, mesh_of: MeshOf) -> list[Finding]:
    """A disc meets the same pins again when the eccentric has turned on by one of them."""
    turn = Turn(1 / keys.pins, 1, keys.tolerance)
    findings = [turn_sections(drive.ring, disc, mesh_of, turn) for disc in drive.discs]
    if not any(finding.flaw for finding in findings):
        findings += find_clashes(drive.parts.values(), mesh_of, keys.tolerance, _TURNS)
    return findings
