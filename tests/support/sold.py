"""Seeded designs with the keys of parts as they are sold, and of cams from life."""

import math

import numpy as np

import gearcad
from support import sweeps

SPLINES = ("DIN 5480 {d}x{m}x{z}", "GOST 6033 {d}x{m}x{z}", "ISO 4156 {z}x{m}x{form}")


def sized(rng, keys):
    """The same teeth, by one of the other pitches."""
    module = keys.pop("module")
    other = rng.choice(({"diametral_pitch": 25.4 / module}, {"circular_pitch": math.pi * module}))
    return keys | other


def bored(rng, diameter):
    bore = float(f"{rng.uniform(0.2, 0.45) * diameter:.2g}")
    keys = {"style": rng.choice(("plain", "hub")), "bore": bore}
    teeth = rng.randint(8, 24)
    module = float(f"{min(max(bore / teeth, 0.2), 10):.1g}")
    size = {"d": f"{module * (teeth + rng.choice((1.1, 1.5, 2))):g}", "m": f"{module:g}"}
    spline = rng.choice(SPLINES).format(
        z=teeth, form=rng.choice(("30P", "30R", "37.5", "45")), **size
    )
    collar = {
        "hub_diameter": round(diameter * rng.uniform(0.7, 1.5), 1),
        "hub_length": 3 * diameter,
    }
    return keys | rng.choice(
        [
            {"key_standard": "ansi"},
            {"keyway_width": round(bore * rng.uniform(0.1, 0.6), 1)},
            {"keyway_width": round(bore / 4, 1), "keyway_depth": round(bore / 12, 2)},
            {"bore_shape": "double-d", "flat": round(bore * rng.uniform(0.4, 0.95), 2)},
            {"bore": None, "spline": spline},
            collar,
            collar | {"set_screw": rng.choice((2, 3, 5, "#6-32", "1/4-20")), "keyway": False},
            collar | {"hub_sides": 2},
        ]
    )


def teeth_of(rng):
    keys = sweeps.tooth_system(rng) | {"module": rng.choice((0.5, 1, 2, 5))}
    keys["width"] = round(keys["module"] * rng.uniform(4, 9), 1)
    if rng.random() < 0.5:
        keys["tip_rounding"] = round(keys["module"] * rng.uniform(0.02, 0.25), 3)
    if keys.get("herringbone"):
        keys["groove_width"] = round(keys["width"] * rng.uniform(0.05, 0.4), 2)
    return keys


def gear(rng):
    keys = teeth_of(rng) | {
        "teeth": sweeps.teeth(rng, 10, 30),
        "shift": rng.choice((0, 0.2, "auto")),
    }
    diameter = keys["module"] * keys["teeth"]
    if rng.random() < 0.2:
        keys["shaft_diameter"] = round(diameter * rng.uniform(0.3, 0.75), 1)
    else:
        keys |= bored(rng, diameter)
    other = rng.choice(("transverse_module", "tip_diameter", "", ""))
    if not other:
        return sized(rng, keys)
    module = keys.pop("module")
    return keys | {other: module if other == "transverse_module" else diameter + 3 * module}


def rack(rng):
    keys = teeth_of(rng)
    return sized(rng, keys | {"length": round(keys["module"] * rng.uniform(12, 50), 2)})


def compound(rng):
    rims = [teeth_of(rng) for _ in range(rng.choice((2, 2, 3, 4)))]
    module = rims[0]["module"]
    usual = {"hand": "right", "herringbone": False, "groove_width": 0, "tip_rounding": 0}
    for rim in rims:
        scale = module / rim["module"] * rng.choice((1, 1.25))
        rim |= {key: rim[key] * scale for key in rim.keys() & {"module", "width", *list(usual)[2:]}}
        rim["teeth"] = sweeps.teeth(rng, 12, 32)
    keys = {key: [(usual | rim)[key] for rim in rims] for key in usual | rims[0]}
    keys["gap"] = [rng.choice((0, 2 * module, 2 * module)) for _ in rims[1:]]
    return keys | bored(rng, module * min(keys["teeth"]))


def planetary(rng):
    layout = rng.choice(("wolfrom", "two-sun"))
    keys = {"layout": layout, "module": rng.choice((0.5, 1, 3)), "planets": rng.randint(2, 4)}
    keys |= {"width": 4 * keys["module"], "backlash": 0.1, "helix_angle": rng.choice((0, 0, 15))}
    ratio = rng.randint(30, 400) if layout == "wolfrom" else rng.randint(3, 40)
    return sized(rng, keys | {"ratio": ratio, "style": rng.choice(("plain", "hub"))})


def worm(rng):
    keys = sweeps.worm(rng) | {"addendum": round(rng.uniform(0.6, 1.2), 2)}
    return sized(rng, keys | {"dedendum": round(keys["addendum"] + rng.uniform(0, 0.3), 2)})


def sprocket(rng):
    chain = rng.choice(("415", "428H", "520", "630", "#219", "T8F", "25H", "1/2x3/32"))
    keys = {"chain": chain, "teeth": sweeps.teeth(rng, 9, 24), "play": rng.choice((0, 0.1, 0.5))}
    keys |= {"tooth_width": rng.choice((None, 2, 3)), "profile": rng.choice(("iso", "gost"))}
    return keys | bored(rng, 2 * keys["teeth"])


def _follower(rng, size):
    keys = {
        "follower": rng.choice(("roller", "knife", "flat")),
        "rotation": rng.choice(("cw", "ccw")),
    }
    if keys["follower"] == "roller":
        keys["roller_radius"] = round(size * rng.uniform(0.1, 0.4), 1)
    if rng.random() < 0.3:
        arm = {} if keys["follower"] == "flat" else {"arm_length": 3 * size}
        return keys | arm | {"motion": "swinging", "pivot_distance": 3.5 * size}
    return keys | {"offset": rng.choice((0, round(size * rng.uniform(-0.2, 0.2), 1)))}


def cam(rng):
    size = rng.choice((6, 20, 90))
    keys = _follower(rng, size) | {"bore": round(0.4 * size), "style": rng.choice(("plain", "hub"))}
    lift = round(size * rng.uniform(0.1, 0.4), 1)
    way = rng.choice(("arcs", "points", "polygon", "corners", "table"))
    if way == "arcs":
        sizes = {"base_radius": size, "nose_radius": round(size * rng.uniform(0.1, 0.6), 1)}
        return (
            keys | sizes | {"profile": "three-arc", "lift": lift, "duration": rng.randint(110, 250)}
        )
    if way in ("points", "polygon"):
        count = rng.choice((36, 120, 360)) if way == "points" else rng.randint(5, 9)
        angles = np.arange(count) * math.tau / count
        radii = size + sum(lift / k**2 * np.cos(k * angles + rng.uniform(0, 6)) for k in (1, 2, 3))
        x, y = (radii * np.array([np.cos(angles), np.sin(angles)])).round(2).tolist()
        if way == "points":
            return keys | {"outline": list(zip(x, y, strict=True))}
        bulges = [rng.choice((0, round(rng.uniform(-0.1, 0.3), 2))) for _ in x]
        return keys | {"outline_x": x, "outline_y": y, "outline_bulges": bulges}
    rise = rng.randint(120, 200)
    keys |= {"max_return_pressure_angle": rng.choice((None, 50))}
    if way == "corners":
        back = rng.choice((f"0:{-lift}:drop {360 - rise}", f"{360 - rise}:{-lift}:uniform"))
        return keys | {"segments": f"{rise}:{lift}:uniform {back}"}
    lifts = (lift * np.sin(np.linspace(0, math.pi, rise + 1)) ** 4).round(2).tolist()
    table = {"angle": rise, "lifts": lifts, "smoothing": 0.01}
    return keys | {"segments": [table, {"angle": 360 - rise}]}


DRAWS = {
    gearcad.Gear: gear,
    gearcad.Rack: rack,
    gearcad.CompoundGear: compound,
    gearcad.Planetary: planetary,
    gearcad.WormPair: worm,
    gearcad.Sprocket: sprocket,
    gearcad.Cam: cam,
}
