"""`gearcad check` for sprockets: rollers are seated in the mesh, and the next link swings in."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from gearcad.checking.findings import Finding, MeshOf
from gearcad.checking.sections import outline_at
from gearcad.drives.chain.geometry.drive import SPANNED_LINKS
from gearcad.drives.chain.geometry.parts import SprocketPart, Sprockets
from gearcad.drives.chain.keys import ChainDriveKeys
from gearcad.geometry.arrays import TAU, azimuth, norm, polar
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.part_names import part_name
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh


def seat_chains(keys: DesignKeys, drive: Sprockets, mesh_of: MeshOf) -> list[Finding]:
    return [
        _seat_chain(part, mesh_of(part, keys.tolerance), keys.tolerance) for part in drive.sprockets
    ]


def span_chain(keys: ChainDriveKeys, drive: Sprockets, mesh_of: MeshOf) -> list[Finding]:
    """The chain is taut at the drive's own centre distance, so only moved shafts try its length."""
    seated = seat_chains(keys, drive, mesh_of)
    if not keys.center_distance_error:
        return seated
    sheet = drive.worksheet
    distance = sheet["a"] + keys.center_distance_error
    finding = partial(Finding, drive.sprockets[0].name, drive.sprockets[1].name, plots=[])
    meshes = [mesh_of(part, keys.tolerance) for part in drive.sprockets]
    if distance <= sum(norm(mesh.vertices[:, :2]).max() for mesh in meshes):
        return [*seated, finding(flaw=Phrase("the sprockets would touch"), values={"jams": True})]
    slack = (sheet["L"] - sheet.trial(SPANNED_LINKS, a=distance)) * sheet["t"]
    play = sum(max(found.values["seat_clearance"], 0.0) + keys.tolerance for found in seated)
    jams = slack < -2 * play
    flaw = None
    if jams:
        flaw = Phrase("the chain is {length} mm too short", length=-slack)
    elif slack > sheet["t"]:
        flaw = Phrase("the chain is slack by more than a link, and can jump a tooth")
    # All the slack hangs in one strand, as a parabola.
    sag = math.sqrt(3 * distance * max(slack, 0.0) / 8)
    return [*seated, finding(flaw=flaw, values={"jams": jams, "slack": slack, "sag": sag})]


def _seat_chain(part: SprocketPart, mesh: Mesh, tolerance: float) -> Finding:
    import shapely

    chain, teeth = part.chain, part.teeth
    outline = outline_at(mesh, sum(part.rows()[0]) / 2)
    seats = polar(
        chain.pitch / 2 / math.sin(math.pi / teeth), (np.arange(teeth) + 0.5) * TAU / teeth
    )
    swing = np.linspace(0, 60, 121)
    path = seats[0] + polar(chain.pitch, azimuth(seats[1] - seats[0]) - np.radians(swing))
    seated, swinging = (
        shapely.distance(outline, shapely.points(p)) - chain.roller / 2 for p in (seats, path)
    )
    jams = bool(min(seated.min(), swinging.min()) < -tolerance)
    values = {
        "jams": jams,
        "seat_clearance": float(seated.min()),
        "swing_clearance": float(swinging.min()),
    }
    plot = Plot(
        Phrase("{part}: roller to teeth", part=part_name(part.name)),
        Phrase("swing of the link, °"),
        Phrase("mm"),
        swing,
        {Phrase("clearance"): swinging},
    )
    return Finding(part.name, "chain", Phrase("the chain jams") if jams else None, values, [plot])
