"""Seeded designs of plane gearing, and their written parts turned against each other."""

import math

import numpy as np
import shapely

import gearcad
from support.solids import manifold, read_report, read_stl
from support.sweeps import MODULES


def _bodies(rng, *diameters):
    style = rng.choice(["plain", "hub"])
    bores = [round(size * rng.uniform(0.15, 0.3), 1) for size in diameters]
    return {
        "style": style,
        "bore": bores,
        "keyway": [bore > 8 and rng.random() < 0.6 for bore in bores],
    }


def cycloid_pair(rng):
    module, profile = rng.choice(MODULES), rng.choice(["cycloid", "clock", "pin"])
    teeth = [rng.randint(6, 30), round(math.exp(rng.uniform(2.5, 5)))]
    keys = {"module": module, "teeth": teeth, "profile": profile}
    keys["backlash"] = round(module * rng.choice([0, 0.05, 0.2]), 3)
    if profile == "pin" and rng.random() < 0.6:
        keys["pin_diameter"] = round(module * rng.uniform(0.7, 1.7), 2)
    if profile == "cycloid" and rng.random() < 0.6:
        keys["rolling_diameter"] = round(module * min(teeth) * rng.uniform(0.3, 0.6), 2)
    return keys | _bodies(rng, module * (teeth[0] - 4.5), module * (teeth[1] - 3))


def cycloid_drive(rng):
    pins, circle = round(math.exp(rng.uniform(1.8, 4.4))), rng.choice([30, 60, 100, 180, 500])
    keys = {"pins": pins, "pin_circle": circle, "discs": rng.choice([1, 2, 2])}
    keys["backlash"] = round(circle / pins * rng.choice([0, 0.01, 0.04]), 3)
    if rng.random() < 0.7:
        keys["eccentricity"] = round(circle / pins / 2 * rng.uniform(0.35, 0.9), 2)
        keys["pin_diameter"] = round(circle / pins * rng.uniform(0.5, 2), 1)
    if rng.random() < 0.4:
        keys |= {"eccentric_diameter": 0.25 * circle, "disc_bore": 0.35 * circle}
    if rng.random() < 0.4:
        keys["output_pins"] = rng.randint(3, 8)
    return keys


def noncircular_pair(rng):
    module, lobes = rng.choice(MODULES), [rng.choice([1, 1, 2, 3]), rng.choice([1, 2, 3, 4])]
    teeth = lobes[0] * rng.randint(14, 40)
    keys = {"module": module, "teeth": teeth, "pressure_angle": rng.choice([14.5, 20, 20, 25])}
    keys["backlash"] = round(module * rng.choice([0, 0.05, 0.2]), 3)
    if rng.random() < 0.7:
        keys |= {"lobes": lobes, "eccentricity": round(rng.uniform(0, 0.7 / lobes[0]), 2)}
    else:
        mean = rng.choice([1, 1, 2])
        keys["ratios"] = [round(mean * rng.uniform(0.7, 1.4), 2) for _ in range(rng.randint(3, 7))]
    smaller = module * teeth * min(lobes[1] / lobes[0], 1) / 2
    return keys | _bodies(rng, smaller, smaller)


def mate(rng):
    """Stars of lines or arcs, and smooth lobes; some of them with teeth that are not all alike."""
    lobes, radius = rng.choice([1, 2, 3, 5, 8, 12, 20, 31]), rng.choice([5, 20, 60, 300])
    depth = radius * rng.uniform(0.7, 2) / max(lobes, 7)
    if lobes < 3 or rng.random() < 0.4:
        angles = np.arange(24 * max(lobes, 3)) * math.tau / (24 * max(lobes, 3))
        lean = rng.uniform(0, 0.25)
        radii = radius + depth * (np.cos(lobes * angles) + lean * np.sin(2 * lobes * angles))
        keys = {}
    else:
        corners = rng.choice([(0, 0.5), (0, 0.7), (0, 0.15, 0.45, 0.7)])
        angles = (np.arange(lobes)[:, None] + corners).ravel() * math.tau / lobes
        radii = radius + depth * np.tile([1, -1] if len(corners) == 2 else [1, 1, -1, -1], lobes)
        keys = {"outline_bulges": [rng.choice([0, 0.1, 0.15]) for _ in corners] * lobes}
    digits = rng.choice([4, 9])
    keys["outline_x"], keys["outline_y"] = (
        np.round(radii * wave(angles), digits).tolist() for wave in (np.cos, np.sin)
    )
    internal = rng.random() < 0.4
    ratio = rng.randint(max(lobes // 2, 1), 3 * lobes) / lobes
    keys |= {
        "ratio": ratio,
        "internal": internal,
        "backlash": round(depth * rng.choice([0, 0.05]), 3),
    }
    if rng.random() < 0.6:
        spread = abs(ratio - 1) if internal else ratio + 1
        keys["center_distance"] = round(spread * (radius + depth * rng.uniform(-0.5, 0.8)), 2) or 1
    return keys | {"bore": round(radius / 6, 1)}


DRAWS = {
    gearcad.CycloidPair: cycloid_pair,
    gearcad.CycloidDrive: cycloid_drive,
    gearcad.NoncircularPair: noncircular_pair,
    gearcad.Mate: mate,
}


def section(folder, name, height):
    """Of a written mesh, at a height of the drive."""
    place = np.array(read_report(folder)["parts"][name]["placement"])
    return region(manifold(read_stl(folder / f"{name}.stl")).slice(height - place[2, 3]))


def region(cut):
    rings = cut.to_polygons()
    return shapely.build_area(shapely.MultiLineString([[*ring, ring[0]] for ring in rings]))


def standing(shape, part, turn):
    """As the report places it, turned about its own axis."""
    place = np.array(part["placement"])

    def moved(points):
        own = (points @ (1, 1j)) * np.exp(1j * turn) * complex(*place[:2, 0])
        points = own + complex(*place[:2, 3])
        return np.column_stack([points.real, points.imag])

    return shapely.transform(shape, moved)


def gap(first, second):
    """The distance between two regions; less than 0 by the depth of an overlap."""
    common = first & second
    if common.area < 1e-12:
        return first.distance(second)
    corners = shapely.points(shapely.get_coordinates(common))
    return -max(shapely.distance(corners, each.boundary).max() for each in (first, second))


def free_turn(first, second, center, most):
    """How far the second can turn each way about its centre, by bisection."""
    shapely.prepare(first)
    angles = []
    for way in (1, -1):
        free, blocked = 0.0, most
        for _ in range(14):
            angle = (free + blocked) / 2
            there = shapely.affinity.rotate(second, way * angle, center, use_radians=True)
            free, blocked = (free, angle) if first.intersects(there) else (angle, blocked)
        angles.append(free)
    return angles


def sides_of(region):
    rings = [np.array(ring.coords) for ring in (region.exterior, *region.interiors)]
    return shapely.linestrings(np.concatenate([np.stack([r[:-1], r[1:]], axis=1) for r in rings]))
