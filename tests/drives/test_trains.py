"""Trains: their flow of power, their ratios and their shafts."""

import math
import random
import tomllib
from fractions import Fraction
from itertools import pairwise, permutations

import numpy as np
import pytest
from support.sweeps import first_valid, seeds
from support.trains import train

from gearcad import BevelPair, DesignError, GearPair, Train, load
from gearcad.drives.train.geometry.reactions import link_forces
from gearcad.files.designs import templates
from gearcad.kinds import make_design

SPUR = {"kind": "gear-pair", "module": 2}
LATHE = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 127]


def pair(*teeth, **more):
    return SPUR | {"teeth": list(teeth)} | more


def teeth_of(design):
    return [stage.own.teeth for stage in design.product.keys.stages]


def codes(design):
    return [(warning.code, warning.part) for warning in design.warnings]


def axis_of(part):
    matrix = np.array(part.placement)
    return matrix[:3, 3], matrix[:3, 2]


def test_the_flow_of_a_conveyors_drive_is_the_handbooks():
    """Chernavsky's drive: 8.55 kN at 1.3 m/s on Ø400, a gear pair and a chain, 0.875 in all."""
    drum = {"drum_force": "8.55 kN", "drum_speed": 1.3, "drum_diameter": 400, "rpm": 974}
    stages = [
        pair(26, 130, module=2.5, efficiency=0.98),
        {"kind": "chain-drive", "chain": "ПР-31,75-89", "teeth": [25, 78], "efficiency": 0.92},
    ]
    drive = Train(stages=stages, load=drum).drive
    assert drive["efficiency"] == pytest.approx(0.875, abs=0.001)
    assert drive["motor_power"] == pytest.approx(12.7, rel=0.01)
    assert drive["motor_rating"] == 15
    assert [shaft["rpm"] for shaft in drive["shafts"]] == pytest.approx([974, 194.8, 62.4], abs=0.1)
    assert [shaft["sense"] for shaft in drive["shafts"]] == ["cw", "ccw", "ccw"]
    assert drive["shafts"][-1]["torque"] == pytest.approx(8550 * 0.2)


def test_a_stage_is_its_own_kind_under_the_load_that_reaches_it():
    design = Train(stages=[pair(20, 63), pair(21, 70, module=4)], load={"power": 4, "rpm": 1440})
    shaft = design.drive["shafts"][1]
    load = {"torque": shaft["torque"], "rpm": shaft["rpm"], "mounting": "offset"}
    alone = GearPair(module=4, teeth=(21, 70), load=load)
    assert design.drive["stages"][1]["tangential_force"] == alone.drive["tangential_force"]
    assert design.parts["2-wheel"].contact_stress == alone.parts["wheel"].contact_stress
    assert list(design.parts)[-3:] == ["shaft-1", "shaft-2", "shaft-3"]


@pytest.mark.parametrize(
    ("stages", "mounting"),
    [
        ([pair(30, 60), {"kind": "chain-drive", "chain": "08B", "teeth": [19, 38]}], "symmetric"),
        ([pair(30, 60), pair(30, 60)], "offset"),
        ([pair(30, 60, load={"mounting": "symmetric"}), pair(30, 60)], "symmetric"),
        ([pair(30, 90, internal=True)], "overhung"),
    ],
)
def test_a_pair_is_rated_as_it_lies_between_its_bearings(stages, mounting):
    load = {"torque": 5, "rpm": 500}
    alone = make_design(stages[0] | {"load": load | {"mounting": mounting}}).parts["wheel"]
    assert Train(stages=stages, load=load).parts["1-wheel"].contact_stress == alone.contact_stress


@seeds(10)
def test_speeds_and_powers_balance_and_the_stored_design_is_the_same(seed):
    design = first_valid(Train, train, seed)
    drive = design.drive
    shafts = drive["shafts"]
    assert drive["ratio"] == pytest.approx(math.prod(abs(s["ratio"]) for s in drive["stages"]))
    assert abs(shafts[-1]["speed"]) == pytest.approx(1 / drive["ratio"])
    for before, after in pairwise(shafts) if "motor_power" in drive else ():
        assert after["rpm"] == pytest.approx(shafts[0]["rpm"] * abs(after["speed"]))
        assert after["power"] == pytest.approx(after["torque"] * after["rpm"] * math.pi / 30_000)
        assert after["power"] < before["power"]
    if "motor_power" in drive:
        assert shafts[-1]["power"] == pytest.approx(drive["motor_power"] * drive["efficiency"])
        assert "overloaded" not in dict(codes(design))
    report = design.report()
    again = make_design(report["design"]).report()
    for name, part in report["parts"].items():
        assert again["parts"][name]["mass"] == pytest.approx(part["mass"], rel=1e-9)
        assert np.allclose(again["parts"][name]["placement"], part["placement"])


@pytest.mark.parametrize("fixed", ["ring", "carrier"])
def test_a_planetary_stage_keeps_willis_formula(fixed):
    planetary = {"kind": "planetary", "module": 2, "teeth": [18, 27, 72], "fixed": fixed}
    parts = Train(stages=[pair(20, 40), planetary]).parts

    def spin(name):
        return parts[name].speed * axis_of(parts[name])[1][2]

    sun, ring, carrier = (spin(f"2-{name}") for name in ("sun", "ring", "carrier"))
    assert (sun, spin(f"2-{fixed}")) == (-0.5, 0)
    assert (sun - carrier) / (ring - carrier) == pytest.approx(-72 / 18)
    assert spin("2-planet") == pytest.approx(-(sun - carrier) * 18 / 27)


def test_idlers_change_the_sense_alone():
    for idlers, sense in (([], "ccw"), (31, "cw"), ([25, 33], "ccw")):
        drive = Train(stages=[pair(20, 50, idlers=idlers)]).drive
        assert (drive["ratio"], drive["shafts"][-1]["sense"]) == (pytest.approx(2.5), sense)


def test_a_bought_stage_has_no_parts_and_its_own_shafts():
    stages = [{"ratio": 10, "efficiency": 0.8}, pair(20, 40)]
    design = Train(stages=stages, load={"torque": 2, "rpm": 1000, "bearing_efficiency": 1})
    assert list(design.parts) == ["2-pinion", "2-wheel", "shaft-2", "shaft-3"]
    torques = [shaft["torque"] for shaft in design.drive["shafts"]]
    assert torques == pytest.approx([2, 16, 32 * 0.97])


def test_a_ratio_is_shared_and_the_last_stage_makes_up_the_miss():
    design = Train(ratio=20, stages=[{"kind": "gear-pair"}] * 2, load={"power": 3, "rpm": 960})
    fast, slow = (stage["ratio"] for stage in design.drive["stages"])
    assert slow == pytest.approx(0.88 * math.sqrt(20), rel=0.04)
    pinion, wheel = teeth_of(design)[1]
    others = [fast * (wheel - step) / (pinion + step) for step in (-1, 1)]
    assert abs(fast * slow - 20) < min(abs(other - 20) for other in others)
    assert design.drive["safety"] >= 1
    assert not design.warnings


@seeds(12)
def test_exact_ratios_are_exact(seed):
    rng = random.Random(seed)
    count = rng.randint(1, 4)
    factors = (Fraction(rng.randint(40, 110), rng.randint(18, 30)) for _ in range(count))
    ratio = math.prod(factors)
    design = Train(ratio=float(ratio), exact_ratio=True, stages=[SPUR] * count)
    assert math.prod(Fraction(b, a) for a, b in teeth_of(design)) == ratio
    assert "ratio-missed" not in dict(codes(design))


def test_a_ratio_that_no_teeth_give_is_come_near_and_said():
    design = Train(ratio=math.pi**2, exact_ratio=True, stages=[SPUR] * 2)
    assert design.drive["ratio"] == pytest.approx(math.pi**2, rel=1e-5)
    assert codes(design) == [("ratio-missed", None)]


@pytest.mark.parametrize("ratio", [127 / 120, 2.54, math.pi, 0.3])
def test_change_gears_are_the_best_of_all_orders(ratio):
    design = Train(ratio=ratio, change_gears=LATHE, stages=[SPUR | {"module": 1}] * 2)
    (a, b), (c, d) = teeth_of(design)
    assert len({a, b, c, d} & set(LATHE)) == 4
    misses = [
        abs(math.log(b * d / (a * c) / ratio))
        for a, b, c, d in permutations(LATHE, 4)
        if a + b >= c + 15 and c + d >= b + 15
    ]
    assert abs(math.log(design.drive["ratio"] / ratio)) == pytest.approx(min(misses), abs=1e-12)


@pytest.mark.parametrize(
    "keys",
    [
        {"ratio": 12, "stages": [SPUR, SPUR]},
        {"ratio": 12, "stages": [SPUR, SPUR | {"module": 2.5}], "exact_ratio": True},
        {"ratio": 16, "stages": [{"kind": "gear-pair"}] * 2, "load": {"power": 2, "rpm": 960}},
        {"stages": [pair(20, 60), pair(18, 54), pair(22, 70)]},
    ],
)
def test_a_coaxial_output_lies_on_the_inputs_axis(keys):
    design = Train(**keys, coaxial=True)
    first, *_, last = (design.parts[shaft["part"]] for shaft in design.drive["shafts"])
    for part in (first, last):
        origin, way = axis_of(part)
        assert (*origin[:2], abs(way[2])) == pytest.approx((0, 0, 1), abs=1e-6)
    assert design.drive["ratio"] == pytest.approx(keys.get("ratio", 28.64), rel=0.02)


def test_shafts_step_up_from_torsion_and_can_be_put_together():
    design = make_design(tomllib.loads(templates()["train-bevel"]))
    for values in design.drive["shafts"]:
        sizes = design.parts[values["part"]].diameters
        assert 1000 * values["torque"] / (0.2 * min(sizes) ** 3) <= 25
        assert all(journal % 5 == 0 or journal == 17 for journal in values["journals"])
        thickest = sizes.index(max(sizes))
        assert sizes[: thickest + 1] == sorted(sizes[: thickest + 1])
        assert sizes[thickest:] == sorted(sizes[thickest:], reverse=True)


def test_the_forces_at_the_bearings_of_a_spur_pair_follow_the_lever_rule():
    design = Train(stages=[pair(30, 60, width=30)], load={"torque": 20, "rpm": 500})
    whole = 2000 * 20 / 60 / math.cos(math.radians(20))
    for values in design.drive["shafts"]:
        assert values["bearing_forces"] == pytest.approx([whole / 2] * 2, rel=0.03)
        assert (sum(values["bearing_forces"]), values["axial_force"]) == pytest.approx((whole, 0))


def flank_normal(design, name, point, against):
    """Of the mesh's face nearest to a point, of those that face against a direction."""
    part = design.parts[name]
    mesh = part.mesh().apply_transform(part.placement)
    facing = mesh.face_normals @ against < -0.3
    nearest = np.linalg.norm(mesh.triangles_center[facing] - point, axis=1).argmin()
    return mesh.face_normals[facing][nearest], mesh.triangles_center[facing][nearest]


@pytest.mark.parametrize("sense", ["cw", "ccw"])
@pytest.mark.parametrize(
    "stage",
    [
        pair(40, 60, helix_angle=25, hand="left", width=10),
        {"kind": "bevel-pair", "module": 2, "teeth": [30, 45], "spiral_angle": 35},
        {"kind": "bevel-pair", "module": 2, "teeth": [30, 45], "spiral_angle": 35, "hand": "left"},
    ],
)
def test_the_force_on_a_pinion_is_square_to_its_driving_flank(stage, sense):
    design = Train(stages=[stage], sense=sense, load={"torque": 5, "rpm": 100}, tolerance=0.002)
    drive = design.product.drive
    spin = (1 if sense == "cw" else -1) * drive.shafts[0].laid.mounted[-1].sign
    force = link_forces(drive.links[1], design.drive["stages"][0], spin)[0]
    point, vector = force.at(drive.shafts[0].laid.link_frame)
    way = vector / np.linalg.norm(vector)
    assert np.cross(point, way)[2] * (1 if sense == "cw" else -1) < 0
    assert flank_normal(design, "1-pinion", point, way)[0] @ way < -0.98


def test_two_helical_gears_on_a_shaft_thrust_against_each_other():
    stages = [pair(20, 60, helix_angle=15), pair(20, 50, module=3, helix_angle=15)]
    for hand, sign in ((None, -1), ("right", 1)):
        stages[1] |= {"hand": hand} if hand else {}
        drive = Train(stages=stages, load={"torque": 10, "rpm": 500}).drive
        first, second = (stage["axial_force"] for stage in drive["stages"])
        assert drive["shafts"][1]["axial_force"] == pytest.approx(second + sign * first)


def test_an_overhung_bevel_pinion_loads_its_bearings_as_statics_says():
    load = {"torque": 10, "rpm": 500}
    bevels = {"module": 3, "teeth": [20, 40]}
    design = Train(stages=[{"kind": "bevel-pair"} | bevels], load=load)
    alone = BevelPair(**bevels, load=load).drive
    sheet = design.product.drive.shafts[0].worksheet
    span, reach = sheet["L"], sheet["l_1"]
    moment = (
        alone["radial_force"] * reach - alone["axial_force"] * 1000 * 10 / alone["tangential_force"]
    )
    near = math.hypot(alone["tangential_force"] * reach, moment) / span
    assert reach > span
    assert design.drive["shafts"][0]["bearing_forces"][1] == pytest.approx(near)


def test_an_overload_is_put_in_the_trains_own_terms():
    keys = {"stages": [pair(20, 60, width=20)], "load": {"output_torque": 400, "output_rpm": 100}}
    (message,) = (w.message for w in Train(**keys).warnings if "output_torque" in w.message)
    keys["load"]["output_torque"] = float(message.rsplit("= ", 1)[1])
    assert Train(**keys).drive["safety"] >= 1


def test_given_bores_and_journals_are_kept_and_checked():
    stages = [pair(30, 60, bore=[12, 25])]
    design = Train(stages=stages, journal_diameter=[10, "auto"], load={"torque": 8, "rpm": 100})
    assert (design.parts["1-pinion"].bore, design.parts["1-wheel"].bore) == (12, 25)
    assert [shaft["journals"] for shaft in design.drive["shafts"]] == [[10, 10], [17, 17]]
    assert ("overloaded", "shaft-1") in codes(design)
    hexagon = Train(stages=[pair(30, 60, bore=12, bore_shape=["hexagon", "double-d"])])
    assert codes(hexagon) == [("round-seat", "1-pinion")]


@pytest.mark.parametrize(
    ("material", "note"), [(None, "HB"), ("40Х 269...302 HB", "269...302 HB"), ("Brass", "None")]
)
def test_a_loaded_shaft_of_steel_has_its_hardness(material, note):
    design = Train(stages=[pair(30, 60)], shaft_material=material, load={"torque": 5, "rpm": 99})
    assert note in str(design.product.labels["shaft-2"].hardness)


def test_a_printed_worm_with_no_room_for_a_bore_is_its_own_shaft():
    worm = {"kind": "worm-pair", "module": 2, "teeth": 40, "style": "web"}
    assert Train(stages=[worm], process="fdm").drive["shafts"][0]["part"] == "1-worm"


def test_a_stage_can_be_written_as_one_word(run, tmp_path):
    stages = ("gear-pair:module=2:teeth=20/63:bore=3/8in", "bought:ratio=5:efficiency=0.9")
    assert run("train", "--stages", *stages, "--output-rpm", 60, "--formats", "stl")[0] == 0
    stored = load(tmp_path / "outputs/train/design.toml")
    assert stored.parts["1-wheel"].bore == pytest.approx(9.525)
    assert stored.drive["shafts"][0]["rpm"] == pytest.approx(60 * 5 * 3.15)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"stages": [SPUR]}, "ratio is missing: .* of stage 1"),
        ({"stages": [SPUR], "ratio": 40}, "made for 0.125 to 10; add a stage"),
        ({"stages": [pair(20, 40), {"kind": "cam"}]}, 'stage 2: kind = "cam": give "gear-pair"'),
        ({"stages": [{"ratio": 3}]}, "stage 1: kind is missing"),
        ({"stages": [SPUR | {"modul": 1}]}, 'stage 1: modul = 1: .* did you mean "module"'),
        ({"stages": [pair(20, 40, coaxial=True)]}, "belongs above the first table"),
        ({"stages": [pair(20, 40)], "module": 2}, r"belongs under \[\[stages\]\]"),
        ({"stages": [pair(20, 40, load={"torque": 1})]}, "from the train's"),
        ({"stages": [pair(20, 40)] * 7}, "1 to 6 entries"),
        (
            {"stages": [SPUR | {"kind": "rack-pinion", "teeth": 20}, pair(20, 40)]},
            "as the last stage",
        ),
        ({"stages": [pair(20, 40), pair(20, 80)], "coaxial": True}, "one sum of teeth"),
        (
            {"stages": [pair(20, 40)], "load": {"drum_force": 5, "rpm": 9}},
            "drum_diameter is missing",
        ),
        ({"stages": [pair(20, 40)], "load": {"power": 1, "output_torque": 1}}, "not both"),
        ({"stages": [pair(20, 40)], "journal_diameter": [5, 6, 7]}, "each of the 2 shafts"),
        ({"stages": [SPUR] * 2, "ratio": 2, "change_gears": [20, 30]}, "give 4 or more"),
    ],
)
def test_refusals_name_the_stage_and_the_key(keys, words):
    with pytest.raises(DesignError, match=words):
        Train(**keys)
