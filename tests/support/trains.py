"""Seeded trains over the whole range of stages."""

from support.loads import spread
from support.ordinary import some

KINDS = ["gear-pair"] * 5 + ["bevel-pair", "worm-pair", "planetary"] * 2
KINDS += ["chain-drive", "belt-drive", "bought"]


def stage(rng, kind, module):
    """Without a module it is left to be sized."""
    size = {"module": module} if module else {}
    body = some(rng, style=("hub", "hub", ["hub", "web"]))
    if kind == "gear-pair":
        shapes = [{}] * 4 + [{"helix_angle": 15}, {"herringbone": True, "helix_angle": 30}]
        shapes += [{"internal": True}, {"idlers": [rng.randint(20, 40)] * rng.randint(1, 2)}]
        shape = rng.choice(shapes)
        ratio = spread(rng, 2.5 if "internal" in shape else 0.8, 5)
        direction = {"direction": rng.choice((-90, 45, 120))} if rng.random() < 0.2 else {}
        return {"ratio": ratio} | shape | direction | size | body
    if kind == "bevel-pair":
        shape = some(rng, shaft_angle=(60, 110), spiral_angle=(35,)) if module else {}
        return {"ratio": spread(rng, 1, 3.5)} | shape | size | body
    if kind == "worm-pair":
        return {"ratio": rng.choice((10, 16, 28))} | some(rng, hand=("left",)) | size | body
    if kind == "planetary":
        sets = [{"ratio": rng.choice((4, 5, 6))}] * 3 + [{"fixed": "carrier", "ratio": 3}]
        sets += [{"layout": "stepped", "ratio": 9}, {"layout": "wolfrom", "ratio": 40}]
        return rng.choice(sets) | size
    if kind == "chain-drive":
        return {"ratio": spread(rng, 1, 3)} | ({"chain": "08B"} if module else {}) | body
    if kind == "belt-drive":
        return {"ratio": spread(rng, 1, 3), "belt": rng.choice(("HTD 8M", "T10", "A", "SPB"))}
    if kind == "rack-pinion":
        return {"teeth": [20, 30]} | size
    return {"ratio": spread(rng, 1, 10), "efficiency": 0.85}


def train(rng, most=4):
    """A load at the output keeps the last stages within what the methods cover."""
    kinds = [rng.choice(KINDS) for _ in range(rng.randint(1, most))]
    kinds[-1:] = ["rack-pinion"] if rng.random() < 0.1 else kinds[-1:]
    is_loaded = rng.random() < 0.6
    module = None if is_loaded else rng.choice((1, 1.5, 2, 4))
    keys = {"stages": [{"kind": kind} | stage(rng, kind, module) for kind in kinds]}
    if is_loaded:
        keys["load"] = {"output_torque": spread(rng, 20, 900), "rpm": rng.choice((700, 1440))}
    elif rng.random() < 0.4:
        keys |= {"process": "fdm", "compound": rng.random() < 0.7}
    return keys | some(rng, preferred_sizes=(True,), sense=("ccw",)) | {"tolerance": 0.05}
