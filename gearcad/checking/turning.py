"""`gearcad check` for toothed drives: every mesh, turned through one tooth cycle."""

from __future__ import annotations

import math
from contextlib import suppress
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from gearcad.checking.findings import Finding, MeshOf, pair_name
from gearcad.errors import DesignError
from gearcad.geometry.arrays import TAU, Array, norm, rotation, translation, unit
from gearcad.language import Phrase
from gearcad.model.design_keys import MeshingKeys
from gearcad.model.drive import Drive
from gearcad.model.part import PartModel
from gearcad.model.part_names import part_name
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh
from gearcad.solids.meshing import turn_against

_POSITIONS = 16
_SLACK = 4
"""In tolerances: each of two meshes may stand proud by one, on both sides of a tooth."""
_UNEVEN = 0.003
"""In pitches: a transmission error beyond what relief or crowning would give."""
_FINEST = 0.0005
_STUMBLES = Phrase("contact is not continuous")


class Member(NamedTuple):
    """All that the check knows of a part."""

    name: str
    mesh: Mesh
    placement: Array
    speed: float
    teeth: int
    slides: bool = False

    def at(self, turns: float) -> Array:
        amount = self.speed * turns
        return self.placement @ (
            translation(x=amount) if self.slides else rotation("z", TAU * amount)
        )


def turn_drive(keys: MeshingKeys, drive: Drive, mesh_of: MeshOf) -> list[Finding]:
    """An overlap that the facets of the meshes could explain is settled on finer meshes."""
    findings = _turn_meshes(drive, mesh_of, keys.tolerance, keys.center_distance_error)
    finer = max(keys.tolerance / _SLACK, _FINEST)
    is_doubtful = any(not f.flaw and f.values["backlash"] < -keys.tolerance for f in findings)
    if is_doubtful and finer < keys.tolerance:
        with suppress(DesignError):  # The finer meshes may be too large to make.
            return _turn_meshes(drive, mesh_of, finer, keys.center_distance_error)
    return findings


def _turn_meshes(drive: Drive, mesh_of: MeshOf, tolerance: float, error: float) -> list[Finding]:
    def members(part: PartModel) -> list[Member]:
        mesh = mesh_of(part, tolerance)
        copies = zip(part.copy_names, part.placements, strict=True)
        return [
            Member(name, mesh, place, part.speed, part.teeth, part.slides) for name, place in copies
        ]

    findings = []
    for first, second in combinations(drive.parts.values(), 2):
        if second.name not in first.mates:
            continue
        # The one that stands still has to have external teeth.
        gear, mate = (first, second) if second.encloses else (second, first)
        contact_ratio = drive.contact_ratios[frozenset((first.name, second.name))](error)
        for pair in product(members(gear), members(mate)):
            found = turn_pair(*pair, tolerance, error, mate_first=mate is first)
            findings.append(_with_contact_ratio(found, contact_ratio))
    return findings


def _with_contact_ratio(found: Finding, ratio: float) -> Finding:
    """Just under 1, the stumble is smaller than the facets' own, so the meshes cannot show it."""
    ratio = max(ratio, 0.0)
    flaw = found.flaw
    if ratio < 1:
        flaw = flaw or _STUMBLES
    return found._replace(flaw=flaw, values=found.values | {"total_contact_ratio": ratio})


def _apart(gear: Member, mate: Member) -> Array:
    """The way in which the gear moves to lengthen the centre distance, or along its axis."""
    axes = [member.placement[:3, 2] for member in (gear, mate)]
    if mate.slides:
        return np.asarray(mate.placement[:3, 1])
    between = gear.placement[:3, 3] - mate.placement[:3, 3]
    square = np.cross(axes[0], axes[1])
    way = (
        square * (between @ square)
        if norm(square) > 1e-9
        else between - axes[0] * (between @ axes[0])
    )
    return unit(way) if norm(way) > 1e-9 else -axes[0]


def _face_direction(gear: Member, mate: Member) -> tuple[float, float]:
    """Along the teeth, in (r, z): the axis, or the pitch cone where the axes meet."""
    own, other = (member.placement[:3, 2] for member in (gear, mate))
    square = np.cross(own, other)
    if norm(square) < 1e-9 or abs((gear.placement[:3, 3] - mate.placement[:3, 3]) @ square) > 1e-6:
        return 0.0, 1.0
    rolling = gear.speed * own - mate.speed * other
    return float(norm(np.cross(rolling, own))), -abs(float(rolling @ own))


def turn_pair(
    gear: Member, mate: Member, tolerance: float, error: float = 0.0, mate_first: bool = True
) -> Finding:
    gear = gear._replace(placement=translation(*(error * _apart(gear, mate))) @ gear.placement)
    cycle = np.arange(_POSITIONS) / _POSITIONS
    poses = [np.linalg.inv(gear.at(t)) @ mate.at(t) for t in cycle / gear.teeth / abs(gear.speed)]
    found = turn_against(gear.mesh, mate.mesh, poses, TAU / gear.teeth)
    first, second = (mate.name, gear.name) if mate_first else (gear.name, mate.name)
    if not np.isfinite(found.play).all():
        jams = found.overlap > tolerance
        apart = Phrase("the parts overlap") if jams else Phrase("the teeth lose contact")
        return Finding(first, second, apart, {"jams": jams, "interference": found.overlap}, [])
    backlash = found.gaps.sum(axis=1)
    jams = bool(backlash.min() < -_SLACK * tolerance or found.overlap > tolerance)
    touched = found.pattern < tolerance
    outward, upward = _face_direction(gear, mate)
    along = outward * found.radii + upward * found.heights[:, None]
    values = {
        "jams": jams,
        "interference": max(-float(backlash.min()) / 2, found.overlap, 0.0),
        "backlash": float(backlash.min()),
        "largest_backlash": float(backlash.max()),
        "transmission_error": float(np.ptp(found.gaps[:, 0])),
        "transmission_error_arcmin": 60 * math.degrees(np.ptp(found.play[:, 0])),
        "contact_across_face": float(
            np.ptp(along[touched]) / max(np.ptp(along[np.isfinite(found.pattern)]), 1e-9)
        ),
    }
    pair = pair_name(first, second)
    gaps = Plot(
        Phrase("{pair}: gap on each flank", pair=pair),
        Phrase("share of a tooth cycle"),
        Phrase("mm"),
        cycle,
        {Phrase("ahead"): found.gaps[:, 0], Phrase("behind"): found.gaps[:, 1]},
    )
    shown_gaps = np.where(
        np.isfinite(found.pattern), np.minimum(found.pattern, 8 * tolerance), np.nan
    )
    pattern = Plot(
        Phrase("{pair}: contact on the {part}, gap in mm", pair=pair, part=part_name(gear.name)),
        Phrase("z, mm"),
        Phrase("radius, mm"),
        found.heights,
        {"radius": found.radii},
        shown_gaps.T,
    )
    # With under one pair of flanks in contact, a tip drags the gear on at another speed.
    stumble = _SLACK * tolerance + _UNEVEN * TAU * found.radii.max() / gear.teeth
    flaw = None
    if jams:
        flaw = Phrase("the pair jams")
    elif values["transmission_error"] > stumble:
        flaw = _STUMBLES
    return Finding(first, second, flaw, values, [gaps, pattern])
