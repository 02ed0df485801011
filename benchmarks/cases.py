"""What is measured, and the targets."""

from __future__ import annotations

from typing import Any, NamedTuple

REPEATS = 5
TOLERANCE = 0.01
FAMILIES = (
    "gear",
    "gear-pair",
    "rack-pinion",
    "planetary",
    "bevel-pair",
    "worm-pair",
    "chain-drive",
    "cam",
)


class Case(NamedTuple):
    keys: dict[str, Any]
    peer: str | None = None
    solid_gain: float = 0
    total_gain: float = 0
    parts: int = 1


_GEAR = {"kind": "gear", "module": 2, "width": 20}
_BORED = _GEAR | {"bore": 12}
_RACK = {"kind": "rack", "module": 2, "width": 20, "teeth": 30}
_CAM = {
    "kind": "cam",
    "prime_radius": 40,
    "bore": 12,
    "segments": ["90:20:cycloidal", "60", "120:-20:harmonic", "90"],
}
_FITTED = {"keyway": True, "chamfer": 1, "edge_chamfer": 0.5}

CASES = {
    "spur z 20": Case(_BORED | {"teeth": 20}, "spur z 20", 10, 6),
    "spur z 100": Case(_BORED | {"teeth": 100}, "spur z 100", 10, 6),
    "helical z 40": Case(_BORED | {"teeth": 40, "helix_angle": 20}, "helical z 40", 10, 6),
    "spur z 20, keyway and chamfers": Case(_BORED | _FITTED | {"teeth": 20}, "spur z 20", 2),
    "spur z 100, keyway and chamfers": Case(_BORED | _FITTED | {"teeth": 100}, "spur z 100", 2),
    "helical z 40, keyway and chamfers": Case(
        _BORED | _FITTED | {"teeth": 40, "helix_angle": 20}, "helical z 40", 2
    ),
    "herringbone z 40": Case(
        _BORED | {"teeth": 40, "helix_angle": 20, "herringbone": True}, "herringbone z 40", 0, 6
    ),
    "internal z 60": Case(_GEAR | {"teeth": 60, "internal": True}, "internal z 60", 0, 6),
    "internal helical z 60": Case(
        _GEAR | {"teeth": 60, "internal": True, "helix_angle": 20}, "internal helical z 60", 0, 6
    ),
    "rack z 30": Case(_RACK, "rack z 30", 0, 6),
    "helical rack z 30": Case(_RACK | {"helix_angle": 20}, "helical rack z 30", 0, 6),
    "bevel z 20": Case(
        {"kind": "bevel-pair", "module": 4, "teeth": [20, 35], "width": 22, "bore": 26},
        "bevel z 20",
        5,
        6,
    ),
    "worm and wheel, z 2/40": Case(
        {"kind": "worm-pair", "module": 4, "starts": 2, "teeth": 40}, "bevel z 20", 1, parts=2
    ),
    "sprocket z 25": Case(
        {"kind": "sprocket", "chain": "08B", "teeth": 25, "bore": 20}, "sprocket z 25", 3, 6
    ),
    "cycloid pair z 12/36": Case(
        _BORED | {"kind": "cycloid-pair", "teeth": [12, 36]}, "cycloid pair z 12/36", 10, 6, parts=2
    ),
    "elliptical pair z 40": Case(
        _BORED | {"kind": "noncircular-pair", "teeth": 40, "eccentricity": 0.3}, parts=2
    ),
    "spur z 1000": Case(_BORED | {"teeth": 1000}),
    "plate cam": Case(_CAM),
}


def _to_size(kind: str, ratio: float, torque: float, rpm: float, more: str = "") -> str:
    return f'kind = "{kind}"\nratio = {ratio}\n[load]\ntorque = {torque}\nrpm = {rpm}\n{more}'


TO_SIZE = {
    "gear pair": _to_size("gear-pair", 4, 120, 960),
    "gear pair, iso6336": _to_size("gear-pair", 4, 120, 960, 'method = "iso6336"'),
    "gear pair, PA66": _to_size("gear-pair", 2, 1, 1000, 'material = "PA66"'),
    "planetary set": _to_size("planetary", 5, 50, 1450),
    "bevel pair": _to_size("bevel-pair", 3.15, 120, 960),
    "worm pair": _to_size("worm-pair", 20, 26, 1440),
    "chain drive": _to_size("chain-drive", 3, 160, 300),
}


def _train(ratio: float, *kinds: str) -> str:
    stages = "".join(f'[[stages]]\nkind = "{kind}"\nstyle = "hub"\n' for kind in kinds)
    return f'kind = "train"\nratio = {ratio}\n[load]\npower = 3\nrpm = 1440\n{stages}'


TRAINS = {
    "three gear pairs": _train(60, "gear-pair", "gear-pair", "gear-pair"),
    "bevel pair, gear pair, chain": _train(30, "bevel-pair", "gear-pair", "chain-drive"),
}

WHOLE_COMMAND = {"gear-pair": 1.0, "bevel-pair": 1.4, "worm-pair": 1.4, "train": 2.5}
"""The most that each starter may take, in imports of cadquery."""
WORM_MB = {"stl": 3.95, "step": 2.15}
COURSEWORK = {"cylindrical": "gear-pair", "bevel": "bevel-pair", "worm": "worm-pair"}
TENFOLD = {
    "gear's teeth": ("gear --module 2 --width 20 --bore 12 --teeth", 500),
    "rack's teeth": ("rack --module 2 --teeth", 200),
    "worm's length": ("worm-pair --module 4 --starts 2 --teeth 40 --length", 100),
}
"""A command, and the smaller value of its last flag."""
