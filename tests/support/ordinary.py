"""Seeded designs of the sizes that people make, with most keys left to gearcad."""

import gearcad
from gearcad.standards.chains import CHAINS
from support.sweeps import LAWS, teeth

MODULES = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)


def some(rng, **choices):
    """Each key in one design of four."""
    return {key: rng.choice(values) for key, values in choices.items() if rng.random() < 0.25}


def making(rng, module=1):
    processes = ("machined", "resin", "fdm")[: 1 + (module >= 0.5) + (module >= 1)]
    return some(rng, process=processes) | {"drawing": {"lang": rng.choice(("en", "uk", "ru"))}}


def body(rng, module, counts):
    """A web only on a large wheel, and a bore only where a shaft of that size would go."""
    styles = [
        rng.choice(("plain", "hub", "hub", "web", "spoked")[: 5 if z >= 45 else 3]) for z in counts
    ]
    keys = {"style": styles}
    if rng.random() < 0.5:
        keys["bore"] = [float(f"{module * z * rng.uniform(0.15, 0.3):.2g}") for z in counts]
    return keys | making(rng, module)


def tooth_keys(rng):
    module = rng.choice(MODULES)
    return {"module": module} | some(
        rng,
        pressure_angle=(14.5, 25, 22.5),
        helix_angle=(8, 12.5, 15, 20, 30, 45),
        backlash=(round(0.05 * module, 3),),
        width=(4 * module, 10 * module, 16 * module),
    )


def gear(rng):
    keys = tooth_keys(rng) | {"teeth": teeth(rng, 10, 200)} | some(rng, shift=("auto", 0.2, 0.4))
    if keys["teeth"] > 40 and rng.random() < 0.3:
        return keys | {"internal": True, "shift": 0, "style": rng.choice(("plain", "hub"))}
    return keys | body(rng, keys["module"], [keys["teeth"]])


def gear_pair(rng):
    counts = [teeth(rng, 10, 30), teeth(rng, 20, 150)]
    keys = tooth_keys(rng) | {"teeth": counts} | some(rng, shift=("auto", [0.3, -0.3]))
    if counts[1] > counts[0] + 20 and rng.random() < 0.2:
        return keys | {"internal": True, "shift": "auto"}
    return keys | body(rng, keys["module"], counts)


def rack(rng):
    keys = tooth_keys(rng) | {"teeth": teeth(rng, 8, 150)}
    return keys | some(rng, holes=(2, 3, 4)) | making(rng, keys["module"])


def rack_pinion(rng):
    keys = tooth_keys(rng) | {"teeth": [teeth(rng, 10, 40), teeth(rng, 12, 80)]}
    return keys | some(rng, shift=("auto",), style=("hub",)) | making(rng, keys["module"])


def planetary(rng):
    keys = tooth_keys(rng) | some(rng, style=("hub",))
    if rng.random() < 0.5:
        sun = 3 * rng.randint(4, 12)
        planet = 3 * rng.randint(4, 10)
        return keys | {"teeth": [sun, planet, sun + 2 * planet]} | making(rng, keys["module"])
    layout, low, high = rng.choice((("simple", 3, 9), ("stepped", 7, 16), ("differential", 15, 90)))
    return keys | {"layout": layout, "ratio": rng.randint(low, high)}


def bevel_pair(rng):
    counts = [teeth(rng, 12, 30)]
    counts.append(round(counts[0] * rng.choice((1, 1.5, 2, 3, 4))))
    keys = {"module": rng.choice(MODULES), "teeth": counts}
    keys |= some(
        rng,
        shaft_angle=(45, 60, 75, 100),
        spiral_angle=(25, 35),
        pressure_angle=(14.5, 25),
        proportions=("gleason",),
        shift=("auto",),
    )
    return keys | body(rng, 0.7 * keys["module"], [min(count, 44) for count in counts])


def worm_pair(rng):
    keys = {
        "module": rng.choice(MODULES),
        "starts": rng.choice((1, 1, 2, 2, 4)),
        "teeth": teeth(rng, 20, 90),
        "diameter_factor": rng.choice((8, 10, 12.5, 16, 20)),
    }
    keys |= some(
        rng,
        shift=(round(rng.uniform(-0.7, 0.7), 2),),
        flank=("ZI", "ZN", "ZK"),
        pressure_angle=(14.5, 25, 30),
        rim=("fitted",),
    )
    return keys | {"style": rng.choice(("plain", "hub"))} | making(rng, keys["module"])


def sprocket(rng, counts=None):
    chain = rng.choice(CHAINS)
    counts = counts or [teeth(rng, 9, 90)]
    keys = {"chain": chain.name, "teeth": counts} | some(
        rng, profile=("gost", "gost-offset", "iso")
    )
    if chain.row_spacing:
        keys |= some(rng, rows=(2, 3))
    return keys | body(rng, 0.7 * chain.pitch / 3.14, counts)


def chain_drive(rng):
    return sprocket(rng, [teeth(rng, 11, 25), teeth(rng, 20, 90)])


def cam(rng):
    form = rng.choice(("plate", "plate", "plate", "face", "conjugate", "barrel", "wedge"))
    followers = ("roller", "knife", "flat", "mushroom") if form == "plate" else ("roller",)
    keys = {"form": form, "follower": rng.choice(followers)}
    lift = rng.randint(3, 40)
    rise, dwell, fall = rng.randint(60, 150), rng.randint(10, 50), rng.randint(60, 150)
    if keys["follower"] == "roller" and form != "wedge" and rng.random() < 0.3:
        keys |= {"motion": "swinging", "arm_length": rng.randint(50, 150)}
        lift = rng.randint(8, 25)
    first = {"angle": rise, "lift": lift, "law": rng.choice(LAWS)}
    if rng.random() < 0.2:
        shares = (0, 0.02, 0.15, 0.39, 0.66, 0.87, 0.98, 1)
        first = {"angle": rise, "lifts": [round(lift * share, 2) for share in shares]}
    back = {"angle": fall, "lift": -lift, "law": rng.choice(LAWS)}
    keys["segments"] = [first, {"angle": dwell}, back, {"angle": 360 - rise - dwell - fall}]
    if form != "wedge":
        keys |= some(rng, style=("hub",), bore=(8, 12, 20))
    return keys | making(rng)


DRAWS = {
    gearcad.Gear: gear,
    gearcad.GearPair: gear_pair,
    gearcad.Rack: rack,
    gearcad.RackPinion: rack_pinion,
    gearcad.Planetary: planetary,
    gearcad.BevelPair: bevel_pair,
    gearcad.WormPair: worm_pair,
    gearcad.Sprocket: sprocket,
    gearcad.ChainDrive: chain_drive,
    gearcad.Cam: cam,
}
