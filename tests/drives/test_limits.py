"""A mesh too large to make is refused before it is started."""

import re

import pytest

from gearcad import BevelPair, DesignError, Gear, Sprocket, WormPair
from gearcad.making import limits, part
from gearcad.solids.estimate import most_triangles, triangle_count

AUGER = {"module": 5, "teeth": 20, "helix_angle": 80, "width": 5000}


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        (Gear, AUGER | {"tolerance": 0.002}),
        (WormPair, {"module": 20, "teeth": 300, "tolerance": 0.0005}),
    ],
)
def test_a_huge_mesh_is_refused_with_a_tolerance_that_works(kind, keys, tmp_path, monkeypatch):
    monkeypatch.delattr(part, "build_mesh")
    design = kind(**keys)
    for job in (lambda: design.write(tmp_path / "a", "stl"), design.findings):
        with pytest.raises(DesignError, match=r"^tolerance = .*16 million") as caught:
            job()
    assert list(tmp_path.iterdir()) == []
    advised = re.search(r"give (\S+) or more", str(caught.value))[1]
    kind(**keys | {"tolerance": advised}).product.refuse_huge_meshes()
    assert design.report()["parts"]


def test_a_mesh_of_17_million_triangles_is_still_taken():
    shape = Gear(**AUGER).product.parts["gear"].shape
    assert 12e6 < triangle_count(shape, 0.0023)(0.0023) < limits.MOST_TRIANGLES


@pytest.mark.parametrize(
    "make",
    [
        lambda: Gear(module=10, teeth=30, helix_angle=30, width=200, tolerance=0.002),
        lambda: BevelPair(module=8, teeth=(20, 40), spiral_angle=35),
        lambda: WormPair(module=4, teeth=40, diameter_factor=20),
        lambda: Sprocket(chain="16B-2", teeth=30, tolerance=0.002),
    ],
)
def test_estimates_against_the_meshes(make):
    for made in make().product.parts.values():
        real, tolerance = len(made.mesh.triangles), made.tolerance
        assert made.steps.fewest_triangles(made.model, tolerance) < real
        assert 0.55 < triangle_count(made.shape, tolerance)(tolerance) / real < 1.25
        assert most_triangles(made.shape, tolerance) > real
