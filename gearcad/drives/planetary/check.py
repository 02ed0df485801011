"""`gearcad check` for a planetary set."""

from __future__ import annotations

from gearcad.checking.clashes import find_clashes
from gearcad.checking.findings import Finding, MeshOf
from gearcad.checking.turning import turn_drive
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.keys import PlanetaryKeys

_TURNS = (0.0, 0.37)


def turn_set(keys: PlanetaryKeys, drive: PlanetaryDrive, mesh_of: MeshOf) -> list[Finding]:
    """A running set's pins, carrier and flanges have to clear the gears too."""
    findings = turn_drive(keys, drive, mesh_of)
    if drive.running and not any(finding.flaw for finding in findings):
        findings += find_clashes(drive.parts.values(), mesh_of, keys.tolerance, _TURNS)
    return findings
