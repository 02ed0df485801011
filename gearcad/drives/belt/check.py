"""`gearcad check` for pulleys: the belt is laid into the grooves of the meshes."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.checking.findings import Finding, MeshOf
from gearcad.checking.sections import outline_at
from gearcad.drives.belt.geometry.drive import SPANNED_LENGTH
from gearcad.drives.belt.geometry.groove import half_groove
from gearcad.drives.belt.geometry.parts import PulleyPart, Pulleys, ToothedPart
from gearcad.drives.belt.keys import BeltDriveKeys
from gearcad.geometry.arrays import Array, norm, polar
from gearcad.geometry.segments import flatten
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.part_names import part_name
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh
from gearcad.standards.belts import TimingBelt

_GIVE = 0.025
"""In pitches: how far rubber teeth may be squeezed. The standard's own HTD grooves take 0.02."""
_STRETCH = {True: 0.001, False: 0.015}
"""Of its length: how far a timing belt and a V-belt may be from taut, either way."""
_STRAIGHT = 1e5
"""The radius of a belt that is as good as straight."""


def seat_belts(keys: DesignKeys, drive: Pulleys, mesh_of: MeshOf) -> list[Finding]:
    findings = []
    for number, part in enumerate(drive.pulleys, 1):
        mesh = mesh_of(part, keys.tolerance)
        if isinstance(part, ToothedPart):
            wrap = drive.worksheet.get(f"theta_{number}") or 180.0
            findings.append(_seat_teeth(part, mesh, wrap, keys.tolerance))
        else:
            findings.append(_seat_wedge(part, mesh, keys.tolerance))
    return findings


def span_belt(keys: BeltDriveKeys, drive: Pulleys, mesh_of: MeshOf) -> list[Finding]:
    """The belt is taut at the drive's own centre distance, so only moved shafts try its length."""
    seated = seat_belts(keys, drive, mesh_of)
    if not keys.center_distance_error:
        return seated
    sheet = drive.worksheet
    distance = sheet["a"] + keys.center_distance_error
    finding = partial(Finding, drive.pulleys[0].name, drive.pulleys[1].name, plots=[])
    if distance <= sum(part.outer_radius for part in drive.pulleys):
        return [*seated, finding(flaw=Phrase("the pulleys would touch"), values={"jams": True})]
    slack = sheet["L"] - sheet.trial(SPANNED_LENGTH, a=distance)
    most = _STRETCH["p" in sheet] * sheet["L"]
    flaw = None
    if slack < -most:
        flaw = Phrase("the belt is {length} mm too short", length=-slack)
    elif slack > most:
        flaw = Phrase("the belt is slack by {length} mm, and will slip or jump", length=slack)
    return [*seated, finding(flaw=flaw, values={"jams": slack < -most, "slack": slack})]


def _belt_tooth(belt: TimingBelt) -> tuple[Array, Array]:
    """Points of a straight belt's tooth: how far along the belt, and how far under its land."""
    x, y = flatten(half_groove(belt.tooth, _STRAIGHT), 0.1).T
    depth = _STRAIGHT - np.hypot(x, y)
    return np.concatenate([-y, y]), np.tile(depth, 2)


def _seat_teeth(part: ToothedPart, mesh: Mesh, wrap: float, tolerance: float) -> Finding:
    """The belt lies on the tips and keeps its pitch at its cords, so a wrong diameter adds up."""
    import shapely

    belt = part.belt
    outline = outline_at(mesh, part.tracks[0])
    tips = float(norm(shapely.get_coordinates(outline)).max())
    along, depth = _belt_tooth(belt)
    each_way = math.floor(part.teeth * wrap / 720)
    places = np.arange(-each_way, each_way + 1)
    angles = (places[:, None] * belt.pitch + along) / (tips + belt.cord / 2)
    is_flank = depth > 0.25 * belt.tooth.depth
    points = shapely.points(polar(tips - depth, math.pi / part.teeth + angles)[:, is_flank])
    shapely.prepare(outline)
    sides = np.where(shapely.contains(outline, points), -1, 1)
    gaps = (sides * shapely.distance(outline.exterior, points)).min(axis=1)
    jams = bool(gaps.min() < -_GIVE * belt.pitch - tolerance)
    plot = Plot(
        Phrase("{part}: belt to grooves", part=part_name(part.name)),
        Phrase("tooth, from the middle of the wrap"),
        Phrase("mm"),
        places,
        {Phrase("clearance"): gaps},
    )
    flaw = Phrase("the belt's teeth ride up out of the grooves") if jams else None
    values = {"jams": jams, "seat_clearance": float(gaps.min())}
    return Finding(part.name, "belt", flaw, values, [plot])


def _seat_wedge(part: PulleyPart, mesh: Mesh, tolerance: float) -> Finding:
    """A belt sinks until each groove is as wide as its datum width, and has to hang free there."""
    import shapely

    sheet = part.worksheet
    flanks = [track + side * sheet["l_p"] / 2 for track in part.tracks for side in (-1, 1)]
    radii = [norm(shapely.get_coordinates(outline_at(mesh, z))).max() for z in flanks]
    off = float(np.abs(np.array(radii) - sheet["d"] / 2).max())
    floor = float(norm(shapely.get_coordinates(outline_at(mesh, part.tracks[0]))).max())
    clearance = min(radii) - floor - 0.55 * sheet["l_p"]
    is_off = off > 2 * tolerance or clearance < 0
    flaw = Phrase("the belt does not run on its datum diameter") if is_off else None
    return Finding(part.name, "belt", flaw, {"jams": False, "seat_clearance": clearance}, [])
