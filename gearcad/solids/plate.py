"""Meshes for a printer: relief of the bottom edge, and 3MF plates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from manifold3d import JoinType, Manifold

from gearcad.geometry.arrays import translation
from gearcad.solids.mesh import Mesh, cleaned

_GAP = 5.0


def relieved(mesh: Mesh, relief: float, tolerance: float) -> Mesh:
    """The mesh with its first layers set back by `relief`, up to twice that height."""
    solid = mesh.manifold()
    x0, y0, _, x1, y1, top = solid.bounding_box()
    height = min(2 * relief, top / 4)
    kept = solid.slice(height / 100).offset(-relief, JoinType.Miter).simplify(tolerance / 2)
    slab = Manifold.cube((x1 - x0 + 2, y1 - y0 + 2, height + 1)).translate((x0 - 1, y0 - 1, -1))
    return cleaned(
        solid - (slab - Manifold.extrude(kept, height + 3).translate((0, 0, -2))), tolerance
    )


def write_3mf(path: Path, parts: Sequence[tuple[str, Mesh]]) -> None:
    """Named parts in mm, standing on z = 0 in rows that keep them apart."""
    import trimesh

    sizes = [np.ptp(mesh.vertices, axis=0)[:2] + _GAP for _, mesh in parts]
    row_length = max(
        1.3 * math.sqrt(sum(size.prod() for size in sizes)), *(size[0] for size in sizes)
    )
    scene, x, y, depth = trimesh.Scene(), 0.0, 0.0, 0.0
    for (name, mesh), size in sorted(
        zip(parts, sizes, strict=True), key=lambda entry: -entry[1][1]
    ):
        if x + size[0] > row_length:
            x, y, depth = 0.0, y + depth, 0.0
        moved = mesh.at(
            translation(*(np.array([x + _GAP, y + _GAP, 0]) - mesh.vertices.min(axis=0)))
        )
        body = trimesh.Trimesh(moved.vertices, moved.triangles, process=False)
        scene.add_geometry(body, geom_name=name, node_name=name)
        x, depth = x + size[0], max(depth, size[1])
    path.write_bytes(scene.export(file_type="3mf"))
