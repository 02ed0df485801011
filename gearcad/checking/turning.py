"""`gearcad check` for toothed drives: every mesh, turned through one tooth cycle."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from gearcad.geometry.arrays import TAU, Array, norm, rotation, translation, unit
from gearcad.model.part import PartModel
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh
from gearcad.solids.meshing import turn_against

if TYPE_CHECKING:
    from gearcad.model.design import Design

_POSITIONS = 16
_SLACK = 4
"""In tolerances: each of two meshes may stand proud by one, on both sides of a tooth."""
_UNEVEN = 0.003
"""In pitches: a transmission error beyond what relief or crowning would give."""
_FINEST = 0.0005


class Finding(NamedTuple):
    name: str
    fault: str
    """Empty where all is well."""
    values: dict[str, Any]
    plots: list[Plot]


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


def _member(part: PartModel, copy: int) -> Member:
    values, suffix = part.worksheet.values(), f"-{copy + 1}" * (len(part.placements) > 1)
    teeth = int(values.get("teeth") or values["starts"])
    return Member(
        part.name + suffix, part.mesh, part.placements[copy], part.speed, teeth, part.slides
    )


def turn_drive(design: Design) -> list[Finding]:
    """An overlap that the facets of the meshes could explain is settled on finer meshes."""
    findings, tolerance = _turn_meshes(design), design.tolerance
    finer = max(tolerance / _SLACK, _FINEST)
    is_doubtful = any(not f.fault and f.values["backlash"] < -tolerance for f in findings)
    if is_doubtful and finer < tolerance:
        return _turn_meshes(design.revised(tolerance=finer))
    return findings


def _turn_meshes(design: Design) -> list[Finding]:
    parts, error = list(design.model.parts.values()), getattr(design, "center_distance_error", 0.0)
    findings = []
    for index, one in enumerate(parts):
        for other in (part for part in parts[index + 1 :] if part.name in one.mates):
            # The one that stands still has to have external teeth.
            encloses = other.slides or "cutter_teeth" in other.sizes()
            gear, mate = (one, other) if encloses else (other, one)
            findings += [
                turn_pair(_member(gear, i), _member(mate, j), design.tolerance, error, not encloses)
                for i in range(len(gear.placements))
                for j in range(len(mate.placements))
            ]
    return findings


def _apart(gear: Member, mate: Member) -> Array:
    """The way in which the gear moves to lengthen the centre distance, or along its axis."""
    axes = [member.placement[:3, 2] for member in (gear, mate)]
    if mate.slides:
        return np.asarray(mate.placement[:3, 1])
    between, square = gear.placement[:3, 3] - mate.placement[:3, 3], np.cross(axes[0], axes[1])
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
    name = " - ".join([mate.name, gear.name][:: 1 if mate_first else -1])
    if not np.isfinite(found.play).all():
        fault = "the parts overlap" if found.overlap > tolerance else "the teeth lose contact"
        return Finding(
            name, fault, {"jams": found.overlap > tolerance, "interference": found.overlap}, []
        )
    backlash = found.gaps.sum(axis=1)
    jams = bool(backlash.min() < -_SLACK * tolerance or found.overlap > tolerance)
    touched, (outward, upward) = found.pattern < tolerance, _face_direction(gear, mate)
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
    plots = [
        Plot(
            f"{name}: gap on each flank",
            "share of a tooth cycle",
            "mm",
            cycle,
            dict(zip(("ahead", "behind"), found.gaps.T, strict=True)),
        ),
        Plot(
            f"{name}: contact on the {gear.name}, gap in mm",
            "z, mm",
            "radius, mm",
            found.heights,
            {"radius": found.radii},
            np.where(
                np.isfinite(found.pattern), np.minimum(found.pattern, 8 * tolerance), np.nan
            ).T,
        ),
    ]
    # With under one pair of flanks in contact, a tip drags the gear on at another speed.
    stumble = _SLACK * tolerance + _UNEVEN * TAU * found.radii.max() / gear.teeth
    fault = "contact is not continuous" if values["transmission_error"] > stumble else ""
    return Finding(name, "the pair jams" if jams else fault, values, plots)
