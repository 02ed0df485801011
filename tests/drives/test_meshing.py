"""The triangles of free faces, held to their surfaces far more closely than they were made."""

import random

import numpy as np
import pytest
from scipy.spatial import KDTree
from support.sweeps import seeds

from gearcad import BevelPair, Gear, WormPair
from gearcad.geometry.arrays import TAU, cross, dot, norm, stack, unit
from gearcad.geometry.surfaces import Patch, tangents
from gearcad.solids import relaxing, triangulation
from gearcad.solids.fillings import Patterns, Rim
from gearcad.solids.mesh import Mesher

WEIGHTS = np.array([(a, b, 7 - a - b) for a in range(8) for b in range(8 - a)]) / 7


def distances(chart, low, high, points):
    """From the surface and along its normal, and the normals there."""
    grid = np.stack(np.meshgrid(*np.linspace(low, high, 150).T), axis=-1).reshape(-1, 2)
    uv = grid[KDTree(chart(*grid.T)).query(points)[1]]
    for _ in range(5):
        exact, du, dv = tangents(chart, uv[..., 0], uv[..., 1])
        normal, aside = cross(du, dv), points - exact
        step = stack(dot(cross(aside, dv), normal), dot(cross(du, aside), normal))
        uv = (uv + step / dot(normal, normal)[..., None]).clip(low, high)
    return np.abs(dot(aside, unit(normal))), unit(normal)


def worst_of_free_faces(part):
    """The largest distance in tolerances, and the least cosine between the normals."""
    mesher, misses, cosines = Mesher(part.shape.skin, part.tolerance), [], []
    free = [face for face in part.shape.skin.faces if isinstance(face.surface, Patch)]
    for index, face in enumerate(free):
        triangles = mesher.face(face)
        if index % (len(free) // 8 + 1):
            continue
        corners = mesher.vertices(triangles[: len(triangles) // face.copies])
        reach = np.concatenate([use.trace(np.linspace(0, 1, 33)) for use in face.loops[0]])
        found, normals = distances(face.surface.at, reach.min(0), reach.max(0), WEIGHTS @ corners)
        facing = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        misses.append(found.max())
        cosines.append(dot(unit(facing), normals[:, 17] * (-1 if face.flipped else 1)).min())
    return max(misses) / part.tolerance, min(cosines)


def curved_design(seed):
    rng = random.Random(seed)
    module = rng.choice([1, 2.5, 4, 8])
    keys = {"module": module, "tolerance": module * rng.uniform(0.001, 0.003)}
    hand = rng.choice(["left", "right"])
    if seed % 3 == 0:
        flank, starts = rng.choice(["ZA", "ZI", "ZN", "ZK"]), rng.choice([1, 2, 4])
        teeth, shift = rng.randint(30, 60), rng.uniform(-0.5, 0.7)
        return WormPair(**keys, starts=starts, teeth=teeth, flank=flank, shift=shift, hand=hand)
    teeth, angle = rng.randint(12, 25), rng.uniform(20, 40)
    if seed % 3 == 1:
        return BevelPair(**keys, teeth=(teeth, 40), spiral_angle=angle)
    halves = rng.random() < 0.5
    return Gear(**keys, teeth=teeth, helix_angle=angle, width=25 * module, herringbone=halves)


@seeds(3)
def test_free_faces_keep_within_the_tolerance(seed):
    for name, part in curved_design(seed).product.parts.items():
        if name != "center":
            assert 0.8 < worst_of_free_faces(part)[0] <= 1


def test_a_worm_pair_has_no_folded_triangles():
    parts = WormPair(module=4, starts=2, teeth=40).product.parts
    for name in ("worm", "wheel"):
        miss, cosine = worst_of_free_faces(parts[name])
        assert miss <= 1
        assert cosine > 0.3


def bowl(depth, way=1):
    def chart(u, v):
        x, y = 10 * u, 10 * (v if way > 0 else 1 - v)
        return stack(x, way * y, way * depth * (x * x + y * y + x * y / 2) / 100)

    angles = np.arange(80) * TAU / 80
    uv = 0.5 + 0.5 * stack(np.cos(angles), np.sin(angles))
    return Rim(chart, uv, chart(*uv.T))


def filled(rim, is_free=True, patterns=None):
    return triangulation.triangulate_face(rim, 0.003, patterns or Patterns(0.003), is_free)


def test_relaxing_saves_triangles_and_only_a_free_face_leaves_its_surface():
    relaxed, plain = filled(bowl(4)), filled(bowl(4), is_free=False)
    assert plain.lifts is None
    assert len(relaxed.triangles) < 0.6 * len(plain.triangles)


def test_a_face_that_does_not_settle_is_filled_point_by_point(monkeypatch):
    monkeypatch.setattr(relaxing, "_ROUNDS", 1)
    found, plain = filled(bowl(4)), filled(bowl(4), is_free=False)
    assert found.triangles.tolist() == plain.triangles.tolist()


@pytest.mark.parametrize("way", [1, -1])
def test_a_twin_takes_the_same_triangles(way):
    patterns, twin = Patterns(0.003), bowl(4, way)
    first = filled(bowl(4), patterns=patterns)
    second = patterns.fitting(
        twin._replace(uv=np.roll(twin.uv, 7, 0), points=np.roll(twin.points, 7, 0))
    )
    moved = second.added(twin.chart) * (1, way, way)
    assert norm(moved - first.added(bowl(4).chart)).max() < 1e-6


def test_a_face_with_the_same_rim_and_another_inside_is_no_twin():
    patterns, rim = Patterns(0.003), bowl(4)
    filled(rim, patterns=patterns)

    def dented(u, v):
        return rim.chart(u, v) + stack(0.0, 0.0, 0.01 * (0.25 - (u - 0.5) ** 2 - (v - 0.5) ** 2))

    assert patterns.fitting(rim._replace(chart=dented)) is None
