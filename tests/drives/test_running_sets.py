"""Planetary sets with pins, hubs and flanges, and sets with nothing fixed."""

import ezdxf
import numpy as np
import pytest
from support.assemblies import assert_no_overlap, placed_solids
from support.mathematics import work_through
from support.sheets import all_text, assert_clean_sheets
from support.solids import read_part, read_report
from support.sweeps import first_valid, seeds

from gearcad import DesignError, Planetary
from gearcad.drafting.dxf import to_dxf
from gearcad.drives.planetary.geometry.layouts import LAYOUTS

TEETH = {
    "simple": (18, 27, 72),
    "stepped": (18, 36, 72, 18),
    "differential": (63, 21, 60, 18),
    "wolfrom": (18, 21, 60, 18, 57),
    "two-sun": (24, 21, 27, 18),
}
SIMPLE = {"module": 2, "teeth": TEETH["simple"]}


def running_set(rng):
    layout = rng.choice(list(TEETH))
    fixed, driver = rng.sample(LAYOUTS[layout].members, 2)
    keys = {"layout": layout, "teeth": TEETH[layout], "fixed": fixed, "input": driver}
    keys |= {"module": rng.choice((0.8, 1.5, 3, 6)), "style": rng.choice(("plain", "hub"))}
    keys |= rng.choice(({}, {}, {"helix_angle": 12}, {"preferred_sizes": True}))
    return keys | {"running": True, "backlash": 0.1, "tolerance": 0.03}


@seeds(2)
def test_any_running_set_goes_together_and_is_drawn(seed, tmp_path):
    design = first_valid(Planetary, running_set, seed)
    design.write(tmp_path, "step stl dxf")
    for name in design.parts.keys() & {"carrier", "pin", "flange", "flange2"}:
        read_part(tmp_path, name)
    assert_no_overlap(tmp_path, turns=(0, 0.23))
    assert_clean_sheets(tmp_path)


def test_the_diagram_of_a_set_without_a_ring_fills_its_sheet(tmp_path):
    keys = {"layout": "two-sun", "teeth": TEETH["two-sun"], "fixed": "carrier", "input": "sun2"}
    sheet = Planetary(module=6, **keys).product.sheets().makers["theory"]()
    to_dxf(sheet).saveas(tmp_path / "theory.dxf")
    assert_clean_sheets(tmp_path)


def test_pins_fill_the_carrier_and_the_planets_and_keep_those_on(tmp_path):
    Planetary(**SIMPLE, running=True).write(tmp_path, ["stl"])
    solids = placed_solids(tmp_path)
    carrier = solids["carrier"][0]
    for pin, planet in zip(solids["pin"], solids["planet"], strict=True):
        for holder in (carrier, planet):
            assert (pin.translate((0.1, 0, 0)) ^ holder).volume() > 5
        assert (pin ^ planet.translate((0, 0, 0.4))).volume() < 1
        assert (pin ^ planet.translate((0, 0, 1))).volume() > 10
    parts = read_report(tmp_path)["parts"]
    assert (parts["ring"]["holes"], parts["ring"]["hole_diameter"]) == (6, 6.6)
    assert {"keyway_width", "hub_diameter"} <= parts["carrier"].keys()
    assert "keyway_width" not in parts["planet"]


def test_check_sees_a_part_in_the_way():
    design = Planetary(**SIMPLE, running=True, tolerance=0.05)
    assert not any(finding.fault for finding in design.findings())
    design.product.drive.carrier.placements[0][2, 3] += 3
    faults = {str(finding.name) for finding in design.findings() if finding.fault}
    assert {"planet-1 - carrier", "carrier - pin-1"} <= faults
    assert "ring - carrier" not in faults


def test_the_hubs_of_a_loaded_set_carry_their_torques():
    load = {"torque": 40, "rpm": 500}
    for fixed, part in (("ring", "carrier"), ("carrier", "flange")):
        design = Planetary(ratio=5, fixed=fixed, running=True, load=load)
        assert "overloaded" not in {warning.code for warning in design.warnings}
        hub = design.parts[part]
        assert hub.key_safety >= 1
        assert 1000 * design.drive["output_torque"] / (0.2 * hub.bore**3) <= 25


def test_a_held_sun_is_warned_of():
    (warning,) = Planetary(**SIMPLE, fixed="sun", running=True).warnings
    assert (warning.code, warning.part) == ("held-inside", "sun")


@pytest.mark.parametrize("layout", TEETH)
def test_two_speeds_give_the_third(layout):
    """Each mesh has to roll without slipping, as the carrier sees it."""
    rng = np.random.default_rng(1)
    names = LAYOUTS[layout].parts
    teeth = dict(zip(names, TEETH[layout], strict=True))
    for left_out in LAYOUTS[layout].members:
        given = {m: rng.uniform(-900, 900) for m in LAYOUTS[layout].members if m != left_out}
        keys = {f"{member}_rpm": speed for member, speed in given.items()}
        drive = Planetary(module=1, layout=layout, teeth=TEETH[layout], **keys).drive
        rpms = drive["rpms"]
        assert (drive["output"], drive["fixed"]) == (left_out, "none")
        assert {member: rpms[member] for member in given} == pytest.approx(given)
        for name in (name for name in names if not name.startswith("planet")):
            is_upper = len(names) > 3 and name == names[LAYOUTS[layout].places.last]
            rolled = teeth["planet2" if is_upper else "planet"] * (rpms["planet"] - rpms["carrier"])
            sign = 1 if name.startswith("ring") else -1
            assert teeth[name] * (rpms[name] - rpms["carrier"]) == pytest.approx(sign * rolled)


def test_a_free_set_is_rated_and_worked_out(tmp_path):
    design = Planetary(**SIMPLE, sun_rpm=1000, ring_rpm=-100, load={"torque": 20}, tolerance=0.2)
    assert design.drive["rpms"]["carrier"] == pytest.approx(120)
    assert (design.drive["output_rpm"], design.drive["output_torque"]) == pytest.approx((120, 100))
    assert "efficiency" not in design.drive
    design.write(tmp_path, ["html"])
    assert work_through((tmp_path / "report.html").read_text("utf-8")) > 50


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"fixed": "none"}, "speeds of two members, out of sun_rpm, ring_rpm, carrier_rpm"),
        ({"sun_rpm": 5}, "sun_rpm = 5: give the speeds of two"),
        ({"sun_rpm": 5, "ring2_rpm": 1}, "ring2_rpm = 1: give the speeds"),
        ({"sun_rpm": 5, "ring_rpm": 1, "fixed": "ring"}, 'give "none"'),
        ({"running": True, "bore": [10, 0, 0]}, "planets sit on pins"),
        ({"running": True, "carrier_bore": 80}, "no room; give 38 or less"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(DesignError, match=words):
        Planetary(**SIMPLE, **keys)


def test_the_velocity_diagram_can_be_measured(tmp_path):
    """The rays from the pole are the only main lines that share their lower end, apart from O's."""
    Planetary(**SIMPLE).write(tmp_path, ["dxf"])
    document = ezdxf.readfile(tmp_path / "theory.dxf")
    fans = {}
    for line in document.modelspace().query("LINE LWPOLYLINE[layer=='OUTLINE']"):
        points = np.array([(v.x, v.y) for v in ezdxf.path.make_path(line).flattening(1)])
        run, rise = points[-1] - points[0]
        if rise:
            fans.setdefault(tuple(points[0].round(3)), []).append(run / rise)
    lines, rays = sorted((sorted(fan) for fan in fans.values() if len(fan) > 2), key=len)
    assert np.array(rays) / rays[-1] == pytest.approx([-1 / 3, 0, 1 / 5, 1], abs=1e-4)
    assert lines == pytest.approx(rays[1:], abs=1e-4)
    assert "-333.33" in all_text(document)
