"""Pulleys and belt drives, on the files as read back."""

import math
import random

import ezdxf
import numpy as np
import pytest
import shapely
from support.sheets import all_text, assert_clean_sheets
from support.solids import manifold, outlines, read_part, read_report, read_stl, spin
from support.sweeps import body, first_valid, seeds

from gearcad import BeltDrive, DesignError, Pulley
from gearcad.standards.belts import BELTS, TimingBelt

TIMING = [name for name, belt in BELTS.items() if isinstance(belt, TimingBelt)]
VEE = [name for name in BELTS if name not in TIMING]
# From makers' catalogues: the pitch, the cords' height, and a tooth's height, tip width and angle.
STRAIGHT_TEETH = {
    "MXL": (2.032, 0.254, 0.46, 0.76, 40),
    "XL": (5.08, 0.254, 1.27, 1.37, 50),
    "L": (9.525, 0.381, 1.9, 3.25, 40),
    "H": (12.7, 0.686, 2.29, 4.45, 40),
    "T2.5": (2.5, 0.27, 0.7, 1.0, 40),
    "T5": (5, 0.42, 1.2, 1.8, 40),
    "T10": (10, 0.92, 2.5, 3.5, 40),
}


def codes(design):
    return [warning.code for warning in design.warnings]


@pytest.mark.parametrize(
    ("belt", "teeth", "pitch_diameter", "outside"),
    [
        ("GT2", 20, 12.732, 12.224),
        ("HTD 5M", 24, 38.20, 37.05),
        ("HTD 8M", 28, 71.30, 70.08),
        ("T5", 20, 31.83, 31.00),
        ("XL", 15, 24.26, 23.75),
        ("H", 18, 72.77, 71.39),
    ],
)
def test_diameters_are_the_catalogues(belt, teeth, pitch_diameter, outside, tmp_path):
    Pulley(belt=belt, teeth=teeth, flanges=False, bore=5).write(tmp_path, "step stl")
    _, mesh = read_part(tmp_path, "pulley")
    assert 2 * np.hypot(*mesh.vertices[:, :2].T).max() == pytest.approx(outside, abs=0.012)
    found = read_report(tmp_path)["parts"]["pulley"]["pitch_diameter"]
    assert found == pytest.approx(pitch_diameter, abs=0.006)


@pytest.mark.parametrize("belt", STRAIGHT_TEETH)
def test_a_catalogue_belt_seats_all_round_both_pulleys(belt, tmp_path):
    """One belt is laid along its whole pitch line, so the pulleys' phase is tested too."""
    pitch, cord, height, tip, angle = STRAIGHT_TEETH[belt]
    BeltDrive(belt=belt, teeth=(18, 41), flanges=0, tolerance=0.002).write(tmp_path, ["stl"])
    report = read_report(tmp_path)
    pulleys, circles = [], []
    for name, part in report["parts"].items():
        mesh = read_stl(tmp_path / f"{name}.stl").apply_transform(part["placement"])
        pulleys.append(outlines(mesh, 1.0)[-1])
        center = shapely.Point(np.array(part["placement"])[:2, 3])
        circles.append(center.buffer(part["pitch_diameter"] / 2, quad_segs=2000))
    line = shapely.orient_polygons(shapely.union_all(circles).convex_hull).exterior
    assert line.length == pytest.approx(report["drive"]["belt_length"], abs=0.001)

    groove = spin(math.pi * 19 / 18)[:2, 0] * report["parts"]["driver"]["pitch_diameter"] / 2
    start = line.project(shapely.Point(groove))
    # The corners of a tooth's tip are rounded off, so its flanks are tried above them.
    flank = [
        (h, tip / 2 + h * math.tan(math.radians(angle / 2))) for h in (0.3 * height, height / 2)
    ]
    tooth = [(0, height), *((side * half, height - h) for h, half in flank for side in (-1, 1))]

    def teeth(shifted):
        places = start + shifted + pitch * np.arange(report["drive"]["belt_teeth"])
        along, depth = np.array(tooth).T
        at = (places[:, None] + along).ravel()
        here, ahead = (
            shapely.get_coordinates(line.interpolate((at + more) % line.length))
            for more in (0, 0.05)
        )
        inward = (ahead - here)[:, ::-1] * (-1, 1) / 0.05
        return shapely.multipoints(here + inward * np.tile(cord + depth, len(places))[:, None])

    for pulley in pulleys:
        assert not teeth(0).intersects(pulley)
        assert teeth(0).distance(pulley) < 0.1 * pitch
        assert teeth(0.2 * pitch).intersects(pulley)


def test_a_gt2_groove_is_the_belts_tooth(tmp_path):
    design = Pulley(belt="GT2", teeth=60, flanges=0, tolerance=0.001)
    design.write(tmp_path, "stl dxf")
    outline = outlines(read_stl(tmp_path / "pulley.stl"), 1)[-1]
    center = spin(math.pi / 60)[:2, 0] * (design.parts["pulley"].tip_diameter / 2 - 0.195)
    assert outline.distance(shapely.Point(center)) == pytest.approx(0.555, abs=0.002)
    assert design.parts["pulley"].approximate
    assert "Approximate" in all_text(ezdxf.readfile(tmp_path / "pulley.dxf"))


@pytest.mark.parametrize("belt", TIMING)
def test_check_seats_every_belt_on_every_groove(belt):
    for teeth in {*BELTS[belt].grooves, 29, 72}:
        (finding,) = Pulley(belt=belt, teeth=teeth, tolerance=0.02).findings()
        assert not finding.fault, teeth


def test_check_finds_a_wrong_diameter_and_a_wrong_distance():
    (finding,) = Pulley(belt="GT2", teeth=60, tip_diameter=37.5).findings()
    assert "ride up" in finding.fault
    drive = BeltDrive(belt="GT2", teeth=(20, 40), belt_length=200)
    faults = [drive.revised(center_distance_error=e).findings()[-1].fault for e in (0.05, 1, -1)]
    assert [fault.split(" mm")[0].rstrip("0123456789. ") for fault in faults] == [
        "",
        "the belt is",
        "the belt is slack by",
    ]


def test_play_widens_the_groove_by_that_much(tmp_path):
    sections = []
    for play in (0, 0.2):
        Pulley(belt="T5", teeth=30, flanges=0, play=play, tolerance=0.001).write(tmp_path, ["stl"])
        sections.append(outlines(read_stl(tmp_path / "pulley.stl"), 1)[-1])
    middle = shapely.Point(spin(math.pi / 30)[:2, 0] * 23.2)
    assert np.diff(shapely.distance(sections, middle))[0] == pytest.approx(0.1, abs=0.003)


def test_v_grooves_have_the_published_sizes(tmp_path):
    Pulley(belt="SPA", diameter=100, grooves=3, bore=24).write(tmp_path, "step stl")
    _, mesh = read_part(tmp_path, "pulley")
    assert mesh.extents == pytest.approx((105.5, 105.5, 50), abs=0.02)

    def diameter(z):
        return 2 * outlines(mesh, z)[-1].bounds[2]

    for middle in (10, 25, 40):
        assert diameter(middle) == pytest.approx(78, abs=0.02)
        assert diameter(middle + 5.5) == pytest.approx(100, abs=0.02)
        assert diameter(middle - 12.68 / 2 + 0.01) == pytest.approx(105.44, abs=0.03)
    gost = Pulley(belt="Б", diameter=200, profile="gost").parts["pulley"]
    assert (gost.tip_diameter, gost.groove_angle) == (208.4, 36)


def test_a_drive_finds_its_belt():
    """The handbooks' formula for the distance is a series, good to a few hundredths here."""
    drive = BeltDrive(belt="A", diameter=(100, 250), center_distance=400).drive
    rest = 1400 - math.pi * 175
    assert drive["belt_length"] == 1400
    assert drive["center_distance"] == pytest.approx(
        (rest + math.sqrt(rest**2 - 8 * 75**2)) / 4, abs=0.03
    )
    timing = BeltDrive(belt="GT2", teeth=(20, 20), belt_length=200).drive
    assert (timing["center_distance"], timing["teeth_in_mesh"]) == (pytest.approx(80), 10)


@pytest.mark.parametrize(
    ("keys", "sizes"),
    [
        ({"belt": "GT2", "ratio": 4}, [20, 80]),
        ({"belt": "GT2", "ratio": 0.5, "teeth": 32}, [32, 16]),
        ({"belt": "SPZ", "ratio": 2.5}, [80, 200]),
        ({"belt": "A", "ratio": 3, "diameter": ["auto", 300]}, [100, 300]),
    ],
)
def test_a_ratio_gives_the_sizes(keys, sizes):
    parts = BeltDrive(**keys).parts.values()
    assert [p.teeth if keys["belt"] == "GT2" else p.pitch_diameter for p in parts] == sizes


@pytest.mark.parametrize(
    ("typed", "name"),
    [("2GT", "GT2"), ("htd-5m", "HTD 5M"), ("5М", "HTD 5M"), ("Т2,5", "T2.5"), ("УА", "SPA")],
)
def test_belts_are_named_as_people_type_them(typed, name):
    assert Pulley(belt=typed, teeth=20, diameter=100).parts["pulley"].belt == name


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"belt": "В"}, "looks like B"),
        ({"belt": "GT5"}, "give one of GT2"),
        ({"belt": "SPA"}, "diameter is missing"),
        ({"belt_length": 201}, "give 20[02]"),
        ({"belt_length": 60}, "would touch; give 104 or more"),
        ({"flange_diameter": 12}, "over the belt's cords"),
        ({"play": 1}, "too little of the teeth"),
    ],
)
def test_refusals_say_what_works(keys, words):
    with pytest.raises(DesignError, match=words):
        BeltDrive(**{"belt": "GT2", "teeth": (20, 40)} | keys)


def test_warnings_and_their_advice():
    assert codes(Pulley(belt="HTD 8M", teeth=18)) == ["few-teeth"]
    assert codes(Pulley(belt="B", diameter=90, teeth=20)) == ["small-pulley", "unused-key"]
    tight = BeltDrive(belt="Z", diameter=(63, 400), center_distance=250)
    distance = int(tight.warnings[0].message.split("≥ ")[1].split()[0])
    assert not tight.revised(center_distance=distance).warnings
    loaded = BeltDrive(belt="A", ratio=2, bore=20, load={"power": 2, "rpm": 1000})
    assert codes(loaded) == ["not-rated"]
    assert loaded.drive["tangential_force"] == pytest.approx(2000 / loaded.drive["belt_speed"])


def belt_drive(rng):
    belt = rng.choice(list(BELTS))
    if belt in VEE:
        least = BELTS[belt].least_diameter * rng.uniform(1, 2)
        sizes = [round(least), round(least * rng.uniform(1, 4))]
        keys = {"diameter": sizes, "grooves": rng.choice((1, 2, 3, 6))}
    else:
        teeth = [rng.randint(10, 40), rng.randint(20, 150)]
        least = min(teeth) * BELTS[belt].pitch / math.pi
        keys = {"teeth": teeth, "flanges": rng.choice((None, 0, 1, 2))}
        keys["play"] = rng.choice((0, 0, 0.05))
    return {"belt": belt, "tolerance": 0.03} | keys | body(rng, 0.8 * least)


@seeds(3)
def test_any_belt_drive_is_whole_seats_and_is_drawn(seed, tmp_path):
    design = first_valid(BeltDrive, belt_drive, seed)
    design.write(tmp_path, "step stl dxf")
    meshes = [read_part(tmp_path, name)[1] for name in design.parts]
    places = [np.array(part.placement)[:3] for part in design.parts.values()]
    first, second = (manifold(mesh).transform(at) for mesh, at in zip(meshes, places, strict=True))
    assert (first ^ second).is_empty()
    assert not any(finding.fault for finding in design.findings())
    assert_clean_sheets(tmp_path)


@seeds(40)
def test_any_belt_spans_its_pulleys(seed):
    rng = random.Random(seed)
    design = first_valid(BeltDrive, belt_drive, seed)
    wanted = design.drive["center_distance"] * rng.uniform(1, 3)
    drive = design.revised(center_distance=wanted).drive
    radii = [part.pitch_diameter / 2 for part in design.parts.values()]
    centers = shapely.points([(0, 0), (drive["center_distance"], 0)])
    hull = shapely.union_all(shapely.buffer(centers, radii, quad_segs=500)).convex_hull
    assert hull.length == pytest.approx(drive["belt_length"], rel=1e-6)
    assert drive["center_distance"] == pytest.approx(wanted, rel=0.15)
