"""`gearcad check` for plane gearing: sections of the meshes, turned through their whole cycle."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gearcad.checking.findings import Finding, MeshOf, pair_name
from gearcad.drives.plane.geometry.parts import OutlinePart, PlanePair
from gearcad.drives.plane.keys import PlanePairKeys
from gearcad.geometry.arrays import TAU, Array, translation
from gearcad.language import Phrase
from gearcad.model.part import TurnedPart
from gearcad.reports.plots import Plot

_EACH_TOOTH, _FEWEST, _MOST = 12, 48, 1500
"""Positions."""
_SLACK = 2
"""In tolerances: each of two meshes may stand proud by one."""
_UNEVEN = 0.003
"""In pitches: a transmission error beyond what the facets give."""
_REACH = 0.25
"""In pitches: teeth that are further apart have lost contact."""
_FEWEST_TEETH = 12
"""A part with fewer lobes is judged by the pitch that so many would have."""


class Turn(NamedTuple):
    """How two parts are to be turned."""

    cycle: float
    """In turns of the drive's first part."""
    teeth: float
    """That pass in the cycle."""
    tolerance: float
    error: float = 0.0
    is_conjugate: bool = True
    pitch_radius: float = 0.0


def turn_plane_pair(keys: PlanePairKeys, drive: PlanePair, mesh_of: MeshOf) -> list[Finding]:
    turn = Turn(
        drive.cycle,
        drive.cycle * drive.first.teeth,
        keys.tolerance,
        keys.center_distance_error,
        drive.is_conjugate,
        drive.pitch_radius,
    )
    return [turn_sections(drive.first, drive.second, mesh_of, turn)]


def turn_sections(first: TurnedPart, second: OutlinePart, mesh_of: MeshOf, turn: Turn) -> Finding:
    from gearcad.checking.plane_play import play_between

    fewest = _FEWEST if first.teeth >= _FEWEST_TEETH else _FEWEST * _FEWEST_TEETH / first.teeth
    count = math.ceil(min(max(_EACH_TOOTH * turn.teeth, fewest), _MOST))
    turns = turn.cycle * np.arange(count) / count
    apart = translation(turn.error * np.sign(second.placements[0][0, 3]))
    poses = np.array([np.linalg.inv(apart @ second.pose(t)) @ first.pose(t) for t in turns])
    one, other = (_section(part, mesh_of, turn.tolerance) for part in (first, second))
    pitch = TAU * second.profile.most / max(second.teeth, _FEWEST_TEETH)
    play = play_between(one, other, poses, _REACH * pitch)

    # The driven flank is the one that keeps it from lagging.
    order = slice(None, None, 1 if second.speed > 0 else -1)
    angles = play.angles[:, order]
    gaps = angles * turn.pitch_radius if turn.pitch_radius else play.gaps[:, order]
    depth = float(play.depths.max())
    values: dict[str, float] = {"jams": depth > _SLACK * turn.tolerance, "interference": depth}
    flaw = Phrase("the pair jams") if values["jams"] else None
    if not np.isfinite(gaps).all():
        return Finding(
            first.name, second.name, flaw or Phrase("the teeth lose contact"), values, []
        )

    values |= {
        "backlash": float(gaps.sum(axis=1).min()),
        "largest_backlash": float(gaps.sum(axis=1).max()),
        "transmission_error": float(np.ptp(gaps[:, 0])),
        "transmission_error_arcmin": 60 * math.degrees(np.ptp(angles[:, 0])),
    }
    stumble = 2 * _SLACK * turn.tolerance + _UNEVEN * pitch
    if turn.is_conjugate and values["transmission_error"] > stumble:
        flaw = flaw or Phrase("contact is not continuous")
    plot = Plot(
        Phrase("{pair}: gap on each flank", pair=pair_name(first.name, second.name)),
        Phrase("turn of the input, °"),
        Phrase("mm"),
        360 * turns,
        {Phrase("ahead"): gaps[:, 0], Phrase("behind"): gaps[:, 1]},
    )
    return Finding(first.name, second.name, flaw, values, [plot])


def _section(part: TurnedPart, mesh_of: MeshOf, tolerance: float) -> list[Array]:
    section = mesh_of(part, tolerance).manifold().slice(part.middle).simplify(tolerance / 50)
    return list(section.to_polygons())
