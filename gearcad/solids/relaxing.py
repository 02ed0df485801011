"""Few triangles for a face that bends both ways, by making them all stray equally.

Points that are added one by one leave most triangles far within the tolerance. So a coarse mesh
takes turns at settling and at splitting its worst sides. Its inner points also rise off the
surface, so that triangles use the tolerance on both sides of it.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from gearcad.solids.fillings import Filling, Rim
from gearcad.solids.moving_mesh import MovingMesh
from gearcad.solids.straying import straying

COARSER = 4
"""How many tolerances the mesh to start from may stray."""
_ROUNDS = 30
_MEAN_MISS = 0.8
"""In tolerances: about what a settled mesh has when its worst triangle is within one."""
_WORTH_MEASURING = 1.05


class _Settling(NamedTuple):
    steps: int
    power: int
    pace: float


_SPREADING = _Settling(steps=8, power=4, pace=0.7)
_LEVELLING = _Settling(steps=3, power=16, pace=1.0)
"""Once there are about enough points, only the worst triangles count."""


def relaxed(rim: Rim, coarse: Filling, tolerance: float) -> Filling | None:
    """None where it does not come within the tolerance."""
    mesh, settling = MovingMesh(rim, coarse, tolerance), _SPREADING
    for number in range(1, _ROUNDS + 1):
        for _ in range(settling.steps):
            mesh.flip(settling.power)
            mesh.move(settling.power, settling.pace)
        misses = mesh.misses()
        # Misses fall as the points grow in number. Half of those that seem to lack are added.
        wanted = int(len(misses) / 4 * (math.sqrt((misses**2).mean()) / _MEAN_MISS - 1))
        if wanted < 2:
            settling = _LEVELLING
            if misses.max() < _WORTH_MEASURING:
                filling = mesh.filling()
                misses = np.maximum(straying(rim, filling, tolerance), 2 * mesh.folded())
                if misses.max() <= 1:
                    return filling
            # Settling mends most of them, but that is trusted less with each round.
            wanted = math.ceil(np.count_nonzero(misses > 1) * number / _ROUNDS)
        mesh.split(misses, wanted)
    return None
