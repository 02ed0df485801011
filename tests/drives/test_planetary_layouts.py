"""The split-ring layout and the one with two suns."""

import math

import ezdxf
import numpy as np
import pytest
from support.sheets import all_text, assert_clean_sheets
from support.solids import assert_meshes_with_backlash, read_report

from gearcad import DesignError, Planetary

SPLIT_RING = {"layout": "wolfrom", "module": 1, "teeth": (12, 24, 60, 24, 58), "planets": 2}
TWO_SUNS = {"layout": "two-sun", "module": 1, "teeth": (41, 40, 40, 40), "planets": 1}


def assert_every_planet_meshes(folder):
    report = read_report(folder)
    for mesh in report["drive"]["meshes"]:
        for copy in range(report["design"]["planets"]):
            assert_meshes_with_backlash(folder, *mesh["parts"].split("-"), positions=2, copy=copy)
    return report["parts"]


def test_a_split_ring_reducer(tmp_path):
    """The parts turn at their reported speeds without touching, so those give the ratio."""
    reducer = Planetary(width=3, backlash=0.1, **SPLIT_RING)
    reducer.write(tmp_path, ["stl", "dxf"])
    parts = assert_every_planet_meshes(tmp_path)
    sun, ring, ring2 = (parts[name]["speed"] for name in ("sun", "ring", "ring2"))
    assert reducer.drive["ratio"] == pytest.approx((sun - ring) / (ring2 - ring))
    assert reducer.drive["ratio"] == pytest.approx(-174)
    assert Planetary(fixed="ring2", **SPLIT_RING).drive["ratio"] == pytest.approx(175)
    for name in ("planet", "planet2"):
        assert np.hypot(*np.array(parts[name]["placements"])[:, :2, 3].T) == pytest.approx(18)
    assert reducer.drive["speeds"]["carrier"] == pytest.approx(1 / 6)
    assert_clean_sheets(tmp_path)


def test_two_suns_run_at_one_centre_distance(tmp_path):
    keys = TWO_SUNS | {"teeth": (21, 20, 20, 19), "planets": 1, "shift": "auto", "bore": 6}
    Planetary(width=3, backlash=0.1, **keys).write(tmp_path, ["stl", "dxf"])
    parts = assert_every_planet_meshes(tmp_path)
    assert parts["sun2"]["shift"] == pytest.approx(parts["planet2"]["shift"], abs=1e-9)
    assert parts["sun2"]["shift"] > 0.5
    assert_clean_sheets(tmp_path)


def test_the_textbooks_two_suns():
    efficiency = {"mesh_efficiency": (math.sqrt(0.97), 0.99)}
    drive = Planetary(**TWO_SUNS, **efficiency).drive
    assert (drive["ratio"], drive["efficiency"]) == pytest.approx((-40, 0.4409), abs=5e-5)
    assert drive["self_locking"]
    # Driven from the second sun, it locks between the ratios -0.031 and 0.030.
    locked = Planetary(input="sun2", **TWO_SUNS, **efficiency)
    free = locked.revised(teeth=(31, 30, 30, 30))
    assert (locked.drive["ratio"], free.drive["ratio"]) == pytest.approx((-0.025, -1 / 30))
    assert locked.drive["efficiency"] == 0 < free.drive["efficiency"]


def by_power_balance(design, efficiencies, backwards):
    """Of all the ways that power may flow through the meshes, the one that bears itself out."""
    drive = design.drive
    order = [drive["input"], drive["output"], drive["fixed"]]
    if backwards:
        order[:2] = order[1::-1]
    speeds = np.array([drive["speeds"][name] for name in order])
    relative = speeds - drive["speeds"]["carrier"]
    losses = np.array([efficiencies[name != "sun"] for name in order])
    for feeds in np.ndindex(2, 2, 2):
        reaching = relative * np.where(feeds, losses, 1 / losses)
        torques = np.linalg.solve([[1, 1, 1], reaching, [1, 0, 0]], [0, 0, 1 / speeds[0]])
        if tuple(torques * relative > 0) == feeds and torques[1] * speeds[1] < 0:
            return -torques[1] * speeds[1]
    return 0


@pytest.mark.parametrize("fixed", ["ring", "ring2", "sun"])
@pytest.mark.parametrize(
    "teeth", [(12, 24, 60, 24, 58), (18, 24, 66, 18, 60), (18, 18, 54, 24, 60)]
)
def test_a_split_rings_efficiency(teeth, fixed):
    design = Planetary(**SPLIT_RING | {"teeth": teeth, "planets": 1}, fixed=fixed)
    both_ways = [by_power_balance(design, (0.98, 0.99), backwards) for backwards in (False, True)]
    assert [design.drive["efficiency"], design.drive["reverse_efficiency"]] == pytest.approx(
        both_ways
    )
    assert design.drive["self_locking"] == (0 in both_ways)


@pytest.mark.parametrize(
    ("layout", "ratio", "planets"),
    [("wolfrom", 100, 3), ("wolfrom", -248, 4), ("two-sun", 25, 3), ("two-sun", -8, 2)],
)
def test_teeth_are_found_for_a_ratio(layout, ratio, planets, tmp_path):
    keys = {"layout": layout, "ratio": ratio, "planets": planets}
    design = Planetary(module=1, width=2, backlash=0.1, **keys)
    assert abs(design.drive["ratio"]) == pytest.approx(abs(ratio))
    assert not design.warnings
    design.write(tmp_path, ["stl"])
    for mesh in design.drive["meshes"]:
        assert_meshes_with_backlash(tmp_path, *mesh["parts"].split("-"), positions=1, copy=1)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (SPLIT_RING | {"planets": 3}, "planets = 3.*give 1, 2$"),
        (SPLIT_RING | {"teeth": (12, 24, 60, 24, 60)}, "both rings would turn together"),
        (
            SPLIT_RING | {"teeth": (12, 24, 60, 24, 50)},
            "give the ring2 one tooth more or fewer than 60",
        ),
        (SPLIT_RING | {"fixed": "carrier"}, "sun, ring, ring2$"),
        (TWO_SUNS | {"teeth": 30}, "both suns would turn together"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(DesignError, match=words):
        Planetary(**keys)


def test_both_steps_of_a_planet_are_keyed_and_timed(tmp_path):
    keys = {"teeth": (30, 18, 27, 21), "planets": 3, "bore": (20, 12, 17, 12), "keyway": True}
    design = Planetary(layout="two-sun", module=2, width=20, **keys)
    design.write(tmp_path, ["dxf"])
    entries = design.product.sheets()._assembly.items.further_entries()
    assert [entry.quantity for entry in entries if entry.is_standard] == [6, 1, 1]
    for name, words in (("planet2", "middle of a tooth"), ("assembly", "items 2 and 4")):
        assert words in " ".join(all_text(ezdxf.readfile(tmp_path / f"{name}.dxf")))


def test_the_first_mesh_makes_room_for_a_larger_second_ring(tmp_path):
    design = Planetary(
        layout="wolfrom", module=1, teeth=(12, 18, 48, 18, 51), width=4, backlash=0.1
    )
    assert design.drive["ratio"] == pytest.approx((1 + 48 / 12) / (1 - 48 / 51))
    assert design.parts["planet"].shift == design.parts["planet2"].shift
    assert not design.warnings
    design.write(tmp_path, ["stl"])
    for mesh in design.drive["meshes"]:
        assert_meshes_with_backlash(tmp_path, *mesh["parts"].split("-"), positions=2, copy=1)
    with pytest.raises(DesignError, match="one tooth more or fewer than 48"):
        design.revised(shift=(0, 0, "auto", 0, "auto"))
