"""`gearcad check` for a whole assembly: as it turns, no part may cut another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from gearcad.checking.findings import Finding, MeshOf
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase
from gearcad.model.part import PartModel

ALL_PARTS = "all parts"
_SLACK = 2
"""In tolerances: each of two meshes may stand proud by one."""
_CUT = Phrase("the parts overlap")


class _Copy(NamedTuple):
    name: str
    solid: Any
    poses: list[Array]


def find_clashes(
    parts: Iterable[PartModel], mesh_of: MeshOf, tolerance: float, turns: Sequence[float]
) -> list[Finding]:
    """One finding for each two parts that overlap after any of these `turns`, or one for all."""
    copies = []
    for part in parts:
        solid = mesh_of(part, tolerance).manifold()
        for index, name in enumerate(part.copy_names):
            copies.append(_Copy(name, solid, [part.pose(each, index) for each in turns]))
    depths = {
        (one.name, other.name): max(_overlaps(one, other), default=0.0)
        for one, other in combinations(copies, 2)
    }
    clashes = [
        Finding(*names, _CUT, {"jams": True, "interference": depth}, [])
        for names, depth in depths.items()
        if depth > _SLACK * tolerance
    ]
    values = {"jams": False, "interference": max(depths.values())}
    return clashes or [Finding(ALL_PARTS, "each other", None, values, [])]


def _overlaps(one: _Copy, other: _Copy) -> Iterator[float]:
    """The mean thickness of each piece that they share. Two that turn as one are tried once."""
    tried: list[Array] = []
    for here, there in zip(one.poses, other.poses, strict=True):
        relative = np.linalg.inv(here) @ there
        if any(np.allclose(relative, earlier, atol=1e-6) for earlier in tried):
            continue
        tried.append(relative)
        for piece in (one.solid ^ other.solid.transform(relative[:3])).decompose():
            yield 2 * piece.volume() / max(piece.surface_area(), 1e-12)
