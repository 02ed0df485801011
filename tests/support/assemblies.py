"""The meshes of a result folder, put together and turned as its report says."""

import math
from itertools import combinations

import numpy as np
import trimesh

from support.solids import manifold, read_report, read_stl, spin


def poses(part, turns, slides=False):
    amount = part["speed"] * turns
    own = spin(2 * math.pi * amount)
    if slides:
        own = trimesh.transformations.translation_matrix((amount, 0, 0))
    carried = np.eye(4)
    if "carrier_placement" in part:
        carrier = np.array(part["carrier_placement"])
        turned = spin(2 * math.pi * part["carrier_speed"] * turns)
        carried = carrier @ turned @ np.linalg.inv(carrier)
    return [carried @ place @ own for place in part.get("placements", [part["placement"]])]


def placed_solids(folder, turns=0.0):
    """Each part's copies."""
    placed = {}
    for name, part in read_report(folder)["parts"].items():
        solid = manifold(read_stl(folder / f"{name}.stl"))
        placed[name] = [solid.transform(p[:3]) for p in poses(part, turns, name.endswith("rack"))]
    return placed


def assert_no_overlap(folder, turns=(0.0,)):
    """Where two parts touch, their facets may share slivers: twice the tolerance thick at most."""
    tolerance = read_report(folder)["design"].get("tolerance", 0.01)
    for each in turns:
        named = [(name, s) for name, copies in placed_solids(folder, each).items() for s in copies]
        for (first, one), (second, other) in combinations(named, 2):
            for piece in (one ^ other).decompose():
                assert piece.volume() <= tolerance * piece.surface_area(), (first, second, each)
