"""Cuts through a mesh, for the checks that lay a chain or a belt into it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gearcad.solids.mesh import Mesh

if TYPE_CHECKING:
    import shapely


def outline_at(mesh: Mesh, height: float) -> shapely.Polygon:
    """The outside of its section, without the holes."""
    import shapely

    rings = mesh.manifold().slice(height).to_polygons()
    return max(map(shapely.Polygon, rings), key=lambda ring: ring.area)
