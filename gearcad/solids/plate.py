"""Meshes for a printer: relief of the bottom edge, and 3MF plates."""

from __future__ import annotations

import html
import math
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
from manifold3d import JoinType, Manifold

from gearcad.geometry.arrays import Array, translation
from gearcad.solids.mesh import CHUNK, Mesh, cleaned

_GAP = 5.0
# trimesh writes a 3MF that strict readers refuse, and the package is only these three files.
_MICROSOFT = "http://schemas.microsoft.com/3dmanufacturing"
_OPEN_XML = "http://schemas.openxmlformats.org/package/2006"
_PACKAGE = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_OPEN_XML}/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="model" '
        'ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
    ),
    "_rels/.rels": (
        f'<Relationships xmlns="{_OPEN_XML}/relationships"><Relationship Id="model" '
        f'Target="/3D/3dmodel.model" Type="{_MICROSOFT}/2013/01/3dmodel"/></Relationships>'
    ),
}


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
    files: dict[str, Iterable[str]] = {name: [text] for name, text in _PACKAGE.items()}
    files["3D/3dmodel.model"] = _model(_in_rows(parts))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, pieces in files.items():
            with archive.open(name, "w") as file:
                file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
                for piece in pieces:
                    file.write(piece.encode())


def _model(parts: Sequence[tuple[str, Mesh]]) -> Iterator[str]:
    yield f'<model unit="millimeter" xmlns="{_MICROSOFT}/core/2015/02"><resources>'
    for number, (name, mesh) in enumerate(parts, 1):
        yield f'<object id="{number}" name="{html.escape(name)}" type="model"><mesh><vertices>'
        yield from _elements('<vertex x="{}" y="{}" z="{}"/>', mesh.vertices.round(7))
        yield "</vertices><triangles>"
        yield from _elements('<triangle v1="{}" v2="{}" v3="{}"/>', mesh.triangles)
        yield "</triangles></mesh></object>"
    items = "".join(f'<item objectid="{number + 1}"/>' for number in range(len(parts)))
    yield f"</resources><build>{items}</build></model>"


def _elements(form: str, rows: Array) -> Iterator[str]:
    for start in range(0, len(rows), CHUNK):
        yield "".join(form.format(*row) for row in rows[start : start + CHUNK].tolist())


def _in_rows(parts: Sequence[tuple[str, Mesh]]) -> list[tuple[str, Mesh]]:
    sizes = [np.ptp(mesh.vertices, axis=0)[:2] + _GAP for _, mesh in parts]
    row_length = max(
        1.3 * math.sqrt(sum(size.prod() for size in sizes)), *(size[0] for size in sizes)
    )
    placed = []
    x = y = depth = 0.0
    for (name, mesh), size in sorted(
        zip(parts, sizes, strict=True), key=lambda entry: -entry[1][1]
    ):
        if x + size[0] > row_length:
            x, y, depth = 0.0, y + depth, 0.0
        corner = np.array([x + _GAP, y + _GAP, 0])
        placed.append((name, mesh.at(translation(*(corner - mesh.vertices.min(axis=0))))))
        x, depth = x + size[0], max(depth, size[1])
    return placed
