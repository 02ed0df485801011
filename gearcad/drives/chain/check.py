"""`gearcad check` for sprockets: rollers are seated in the mesh, and the next link swings in."""

from __future__ import annotations

import math

import numpy as np
import shapely

from gearcad.checking.turning import Finding
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.geometry.arrays import TAU, azimuth, polar
from gearcad.reports.plots import Plot


def seat_chain(part: SprocketPart, tolerance: float) -> Finding:
    chain, teeth = part.chain, int(part.worksheet["z"])
    rings = part.mesh.manifold().slice(sum(part.rows()[0]) / 2).to_polygons()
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
        f"{part.name}: roller to teeth",
        "swing of the link, °",
        "mm",
        swing,
        {"clearance": swinging},
    )
    return Finding(f"{part.name} - chain", "the chain jams" if jams else "", values, [plot])
