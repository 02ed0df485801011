"""`gearcad check` for sprockets: rollers are seated in the mesh, and the next link swings in."""

from __future__ import annotations

import math

import numpy as np

from gearcad.checking.findings import Finding, MeshOf
from gearcad.drives.chain.geometry.parts import SprocketPart, Sprockets
from gearcad.geometry.arrays import TAU, azimuth, polar
from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys
from gearcad.model.part_names import part_name
from gearcad.reports.plots import Plot
from gearcad.solids.mesh import Mesh


def seat_chains(keys: DesignKeys, drive: Sprockets, mesh_of: MeshOf) -> list[Finding]:
    return [
        _seat_chain(part, mesh_of(part, keys.tolerance), keys.tolerance) for part in drive.sprockets
    ]


def _seat_chain(part: SprocketPart, mesh: Mesh, tolerance: float) -> Finding:
    import shapely

    chain, teeth = part.chain, part.teeth
    rings = mesh.manifold().slice(sum(part.rows()[0]) / 2).to_polygons()
    outline = max(map(shapely.Polygon, rings), key=lambda ring: ring.area)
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
