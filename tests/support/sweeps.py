"""Seeded random designs over each kind's whole range. GEARCAD_SWEEP multiplies their number."""

import os
import random

import pytest

import gearcad
from gearcad.standards.chains import CHAINS

MODULES = (0.2, 0.5, 0.8, 1, 1.5, 2, 3, 4, 5, 8, 12, 25)
LAWS = (
    "parabolic",
    "harmonic",
    "cycloidal",
    "modified-sine",
    "modified-trapezoid",
    "polynomial-345",
    "polynomial-4567",
)


def seeds(count):
    return pytest.mark.parametrize("seed", range(count * int(os.environ.get("GEARCAD_SWEEP", "1"))))


def made(kind, keys):
    """The design, or None after a refusal that names its key and says what would work."""
    try:
        return kind(**keys)
    except gearcad.DesignError as error:
        is_of_a_stage = error.key == "stages" and str(error).startswith("stage ")
        assert is_of_a_stage or (error.key and error.key in str(error))
        assert ";" in str(error) or "give" in str(error)
        return None


def first_valid(kind, draw, seed):
    """Draw designs until one is accepted; a sweep in which all are refused shows nothing."""
    rng = random.Random(f"{kind.kind} {seed}")
    for _ in range(12):
        if design := made(kind, draw(rng) | {"drawing": {"lang": ("en", "uk", "ru")[seed % 3]}}):
            print(design.given())
            return design
    pytest.fail("twelve designs in a row were refused")


def teeth(rng, low=6, high=300):
    return round(low * (high / low) ** rng.random())


def body(rng, diameter, styles=("plain", "hub", "hub", "web", "spoked")):
    keys = {"style": rng.choice(styles), "bore": float(f"{rng.uniform(0.12, 0.4) * diameter:.2g}")}
    extra = rng.choice(
        [
            {},
            {},
            {"keyway": keys["bore"] >= 6 and keys["bore"] <= 230},
            {"bore_shape": "d-flat"},
            {"bore_shape": "hexagon"},
            {"hub_sides": 2},
            {"bore": 0},
            {"holes": rng.randint(1, 7)},
        ]
    )
    if keys["style"] == "hub" and keys["bore"] > 8 and rng.random() < 0.4:
        extra = {"set_screw": rng.choice((3, 4, 5, 6))}
    if 70 < diameter < 200 and rng.random() < 0.2:
        extra = {"bore": 23, "bore_shape": "splined"}
    return keys | extra


def tooth_system(rng):
    helix = rng.choice((0, round(rng.uniform(1, 45), 2)))
    keys = {
        "module": rng.choice(MODULES),
        "pressure_angle": rng.choice((14.5, 20, 20, 25, 30)),
        "helix_angle": helix,
    }
    if helix:
        keys |= {"hand": rng.choice(("left", "right")), "herringbone": rng.random() < 0.3}
    return keys | {"width": round(keys["module"] * rng.uniform(3, 10), 1)}


def gear(rng):
    keys = tooth_system(rng) | {"teeth": teeth(rng), "shift": round(rng.uniform(-0.6, 1), 2)}
    keys["backlash"] = rng.choice((0, 0.05 * keys["module"]))
    return keys | body(rng, keys["module"] * keys["teeth"])


def ring(rng):
    keys = tooth_system(rng) | {
        "teeth": teeth(rng, 24, 160),
        "shift": round(rng.uniform(-0.2, 1), 2),
    }
    return keys | {"internal": True, "style": rng.choice(("plain", "hub"))}


def sector(rng):
    keys = tooth_system(rng) | {"teeth": teeth(rng, 24, 90)}
    keys["sector_teeth"] = rng.randint(1, keys["teeth"] - 2)
    return keys | body(rng, 0.6 * keys["module"] * keys["teeth"], ("plain", "hub"))


def _meshing(rng):
    keys = tooth_system(rng) | {"module": rng.choice((1, 2, 4))}
    return keys | {"width": 5 * keys["module"], "backlash": rng.choice((0.1, 0.2, 0.3))}


def pair(rng):
    keys = _meshing(rng) | {"teeth": [teeth(rng, 8, 30), teeth(rng, 15, 90)]}
    keys["shift"] = rng.choice(("auto", [round(rng.uniform(-0.3, 0.8), 2) for _ in "12"]))
    return keys | body(rng, keys["module"] * keys["teeth"][0], ("plain", "hub"))


def internal_pair(rng):
    keys = pair(rng) | {"internal": True}
    keys["teeth"][1] = keys["teeth"][0] + teeth(rng, 4, 70)
    return keys


def crossed_pair(rng):
    keys = pair(rng) | {"shaft_angle": rng.randint(10, 110), "herringbone": False}
    keys["helix_angle"] = rng.choice(
        ("auto", [round(keys["shaft_angle"] * rng.uniform(0.3, 0.7)), "auto"])
    )
    return keys | {"width": 9 * keys["module"]}


def rack_pinion(rng):
    keys = _meshing(rng) | {
        "teeth": [teeth(rng, 8, 40), rng.randint(8, 30)],
        "shift": rng.choice(("auto", 0, 0.4)),
    }
    return keys | {"style": "hub", "holes": [0, rng.randint(0, 4)]}


def planetary(rng):
    keys = _meshing(rng) | {
        "layout": rng.choice(("simple", "stepped", "differential")),
        "planets": rng.randint(2, 5),
    }
    low, high = {"simple": (3, 8), "stepped": (6, 15), "differential": (10, 90)}[keys["layout"]]
    return keys | {
        "ratio": rng.randint(low, high),
        "bore": 6 * keys["module"],
        "style": rng.choice(("plain", "hub")),
    }


def bevel(rng):
    keys = {
        "module": rng.choice((1, 2, 4, 8)),
        "teeth": [teeth(rng, 9, 30), teeth(rng, 12, 70)],
        "shaft_angle": rng.choice((90, rng.randint(10, 170))),
        "spiral_angle": rng.choice((0, 0, rng.randint(5, 40))),
        "backlash": rng.choice((0.1, 0.2)),
        "tip_cone": rng.choice(("parallel", "apex")),
    }
    keys |= rng.choice(({"proportions": "gleason"}, {"shift": round(rng.uniform(-0.1, 0.5), 2)}))
    if keys["spiral_angle"]:
        keys["hand"] = rng.choice(("left", "right"))
    if rng.random() < 0.2:
        return keys | {
            "style": "hub",
            "shaft_diameter": [round(0.5 * keys["module"] * keys["teeth"][0]), 0],
        }
    return keys | body(
        rng, 0.8 * keys["module"] * min(keys["teeth"]), ("plain", "hub", "hub", "web")
    )


def worm(rng):
    keys = {
        "module": rng.choice((1, 2, 4)),
        "starts": rng.randint(1, 6),
        "teeth": rng.randint(24, 60),
        "diameter_factor": rng.choice((7.1, 8, 10, 12.5, 16, 20)),
        "shift": round(rng.uniform(-1, 1), 2),
        "flank": rng.choice(("ZA", "ZI", "ZN", "ZK")),
        "hand": rng.choice(("left", "right")),
        "backlash": 0.15,
    }
    style = rng.choice(("plain", "hub", ["hub", "web"]))
    bores = [rng.choice((0, 0, 2.5 * keys["module"])), 7 * keys["module"]]
    return keys | {"style": style, "bore": bores, "rim": rng.choice(("solid", "solid", "fitted"))}


def sprocket(rng):
    chain = rng.choice(CHAINS)
    keys = {
        "chain": chain.name,
        "teeth": teeth(rng, 7, 125),
        "profile": rng.choice(("gost", "gost-offset", "iso")),
    }
    keys["rows"] = rng.randint(1, 3) if chain.row_spacing else 1
    return keys | body(rng, 0.8 * chain.pitch * keys["teeth"] / 3.14)


def chain_drive(rng):
    keys = sprocket(rng)
    return keys | {"teeth": [keys["teeth"], teeth(rng, keys["teeth"], 126)], "style": "hub"}


def cam(rng):
    form = rng.choice(
        ("plate", "plate", "face", "conjugate", "constant-breadth", "barrel", "wedge")
    )
    followers = {
        "plate": ("roller", "knife", "flat", "mushroom"),
        "wedge": ("roller", "knife"),
        "conjugate": ("roller", "flat"),
        "constant-breadth": ("roller", "flat"),
    }
    keys = {
        "form": form,
        "follower": rng.choice(followers.get(form, ("roller",))),
        "rotation": rng.choice(("cw", "ccw")),
    }
    lift, laws = rng.randint(4, 30), [rng.choice(LAWS) for _ in "12"]
    rise, dwell, fall = (
        rng.randint(70, 140),
        rng.choice((0, rng.randint(10, 40))),
        rng.randint(70, 140),
    )
    if form == "constant-breadth":
        dwell, fall, laws = 180 - rise, rise, laws[:1] * 2
    elif rng.random() < 0.4:
        keys |= {"motion": "swinging"} | (
            {"pivot_distance": 150}
            if keys["follower"] == "flat"
            else {"arm_length": rng.randint(50, 120)}
        )
    elif form in ("plate", "face", "conjugate") and keys["follower"] != "flat":
        keys["offset"] = rng.choice((0, "auto", rng.randint(-8, 8)))
    keys["segments"] = [
        f"{rise}:{lift}:{laws[0]}",
        *[str(dwell)] * bool(dwell),
        f"{fall}:{-lift}:{laws[1]}",
        str(360 - rise - dwell - fall),
    ]
    return keys | (body(rng, 50, ("plain", "hub")) if form != "wedge" else {})
