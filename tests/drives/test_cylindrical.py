"""Gears, racks and pairs: inputs that break generators, and sizes measured on the solids."""

import math
import re

import cadquery
import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from support.cutting import least_over, rack_cut
from support.solids import (
    assert_meshes_with_backlash,
    gaps_over_a_pitch,
    manifold,
    read_part,
    read_report,
    read_step,
    read_stl,
    spline_points,
)
from support.sweeps import made

from gearcad import DesignError, Gear, GearPair, Planetary, Rack


def section(design, name="gear", share=0.5, tolerance=0.0005):
    """The rings of a fine mesh's cross-section, the largest first."""
    mesh = design.revised(tolerance=tolerance).parts[name].mesh()
    rings = manifold(mesh).slice(share * mesh.bounds[1, 2]).to_polygons()
    return sorted(map(shapely.Polygon, rings), key=lambda ring: -ring.area)


def codes(design):
    return {warning.code for warning in design.warnings}


@pytest.mark.parametrize(
    "keys",
    [
        {"module": 2, "teeth": 150},
        {"module": 2, "teeth": 41},
        {"module": 2, "teeth": 42},
        {"module": 3, "teeth": 8, "pressure_angle": 14.5},
        {"module": 1, "teeth": 15, "width": 5, "helix_angle": 23, "herringbone": True, "bore": 5},
        {"module": 1, "teeth": 15, "width": 5, "helix_angle": 45, "herringbone": True, "bore": 5},
        {"module": 2, "teeth": 14, "shift": "auto"},
        {
            "module": 2,
            "teeth": 14,
            "shift": 1.25 - 0.38 * (1 - math.sin(math.pi / 9)) - 7 * math.sin(math.pi / 9) ** 2,
        },
        {"module": 2, "teeth": 20, "root_radius": 0.4719},
        {"module": 2, "teeth": 12, "root_radius": 0},
        {"diametral_pitch": 24, "teeth": 18, "addendum": 0.8, "dedendum": 1},
        {"module": 2, "teeth": 7, "helix_angle": 60, "width": 80, "chamfer": 3.5},
    ],
)
def test_awkward_gears_are_the_racks_envelope(keys, tmp_path):
    Gear(**keys).write(tmp_path, ["step", "stl"])
    (solid, mesh), values = read_part(tmp_path, "gear"), read_report(tmp_path)["parts"]["gear"]
    assert (
        np.abs(rack_cut(spline_points(solid) - (0, 0, values["width"] / 2), keys, values)).max()
        < 0.001
    )
    radii = np.hypot(*mesh.vertices[:, :2].T)
    assert 2 * radii.max() == pytest.approx(values["tip_diameter"], abs=1e-4)
    assert 2 * radii[radii > 2.6].min() == pytest.approx(values["root_diameter"], abs=1e-4)
    assert mesh.euler_number == (0 if "bore" in keys else 2)


def test_the_brute_force_cut_tells_a_wrong_gear():
    gear = Gear(module=2, teeth=20)
    points = spline_points(gear.parts["gear"].solid()) - (0, 0, 6)
    assert (
        np.abs(rack_cut(points, {}, gear.report()["parts"]["gear"] | {"shift": 0.002})).max()
        > 0.001
    )


def test_two_thousand_teeth():
    mesh = Gear(module=1, teeth=2000, bore=50).parts["gear"].mesh()
    assert mesh.is_watertight
    assert mesh.extents[0] == pytest.approx(2002)


@pytest.mark.parametrize("keys", [{"teeth": 23, "shift": 0.2}, {"teeth": 12, "backlash": 0.2}])
def test_span_and_chords_on_the_section(keys):
    design = Gear(module=3, **keys)
    gear, outline = design.parts["gear"], section(design)[0]
    points = shapely.get_coordinates(outline)
    pitch, bearing = 2 * math.pi / gear.teeth, np.arctan2(points[:, 1], points[:, 0])
    spanned = points[
        (bearing > -pitch / 2)
        & (bearing < (gear.span_teeth - 0.5) * pitch)
        & (np.hypot(*points.T) > gear.form_diameter / 2)
    ]
    middle = (gear.span_teeth - 1) * pitch / 2
    assert np.ptp(spanned @ (-math.sin(middle), math.cos(middle))) == pytest.approx(
        gear.span, abs=0.002
    )
    for chord, height in (
        (gear.chordal_thickness, gear.chordal_height),
        (gear.constant_chord, gear.constant_chord_height),
    ):
        x = gear.tip_diameter / 2 - height
        assert (outline & shapely.LineString([(x, -4), (x, 4)])).length == pytest.approx(
            chord, abs=0.002
        )


@pytest.mark.parametrize(
    "keys",
    [
        {"teeth": 20},
        {"teeth": 21, "shift": 0.3},
        {"teeth": 19, "helix_angle": 25},
        {"teeth": 45, "internal": True, "shift": 0.3},
    ],
)
def test_a_ball_at_the_reported_size_just_touches(keys):
    gear = Gear(module=2, width=16, **keys).parts["gear"]
    across = (
        gear.between_pins + gear.pin_diameter
        if "internal" in keys
        else gear.over_pins - gear.pin_diameter
    )
    radius, half = (
        across / 2 / (math.cos(math.pi / 2 / gear.teeth) if gear.teeth % 2 else 1),
        math.pi / gear.teeth,
    )
    center = cadquery.Vertex.makeVertex(radius * math.cos(half), radius * math.sin(half), 8)
    assert BRepExtrema_DistShapeShape(
        center.wrapped, gear.solid().Shells()[0].wrapped
    ).Value() == pytest.approx(gear.pin_diameter / 2, abs=0.001)


def test_relief_chamfer_and_crowning_take_off_what_is_asked():
    plain = Gear(module=3, teeth=30, width=20)
    whole = section(plain)[0].exterior

    def deepest(share=0.5, **keys):
        return shapely.distance(
            whole,
            shapely.points(shapely.get_coordinates(section(plain.revised(**keys), share=share)[0])),
        ).max()

    assert deepest(crowning=0.05) < 0.002
    assert deepest(1e-4, crowning=0.05) == pytest.approx(0.05, abs=0.003)
    assert deepest(tip_relief=0.05) == pytest.approx(0.048, abs=0.004)
    tips = shapely.get_coordinates(section(plain.revised(tip_chamfer=0.3))[0])
    land = tips[(np.hypot(*tips.T) > 47.9995) & (np.abs(tips[:, 1]) < 3) & (tips[:, 0] > 0), 1]
    assert np.ptp(land) == pytest.approx(plain.parts["gear"].tip_thickness - 0.6, abs=0.003)


@pytest.mark.parametrize(("hand", "sign"), [("right", 1), ("left", -1)])
def test_hand_and_the_tooth_on_x(hand, sign):
    gear = Gear(module=2, teeth=20, helix_angle=15, width=10, hand=hand)
    for share in (0.5, 0.9):
        points = shapely.get_coordinates(section(gear, share=share)[0])
        bearings = np.arctan2(points[:, 1], points[:, 0])[
            np.hypot(*points.T) > gear.parts["gear"].tip_diameter / 2 - 0.001
        ]
        tip = bearings[np.abs(bearings) < 0.15]
        assert (tip.min() + tip.max()) / 2 == pytest.approx(
            sign * (share - 0.5) * 10 * math.sin(math.radians(15)) / 20, abs=1e-4
        )


def test_an_internal_gear_is_its_cutters_envelope():
    """The cutter is drawn here from its involutes, and rolled by brute force."""
    ring = Gear(module=2, teeth=50, internal=True, shift=0.25, cutter_teeth=25).parts["gear"]
    points, alpha, z0 = spline_points(ring.solid(), 8, 5)[:, :2], math.radians(20), 25
    angles = np.linspace(0.2, 0.7, 200_001)
    wanted = math.tan(alpha) - alpha + 2 * (0.25 - ring.cutter_shift) * math.tan(alpha) / (50 - z0)
    distance = (
        (50 - z0) * math.cos(alpha) / math.cos(np.interp(wanted, np.tan(angles) - angles, angles))
    )
    base, tip, rounding = (
        z0 * math.cos(alpha),
        ring.root_diameter / 2 - distance,
        2 * ring.root_radius,
    )
    radii = np.linspace(base, tip, 3000)
    pressure = np.arccos(base / radii)
    half = (
        (math.pi / 2 + 2 * ring.cutter_shift * math.tan(alpha)) / z0
        + math.tan(alpha)
        - alpha
        - np.tan(pressure)
        + pressure
    )
    crest = np.linspace(half[-1], -half[-1], 50)
    r, a = (
        np.concatenate([[0], radii, 0 * crest + tip, radii[::-1]]),
        np.concatenate([[0], half, crest, -half[::-1]]),
    )
    core = (
        shapely.Polygon(np.column_stack([r * np.cos(a), r * np.sin(a)]))
        .buffer(-rounding)
        .simplify(1e-5)
    )
    pitch = 2 * math.pi / 50
    from_gap = np.arctan2(points[:, 1:], points[:, :1]) % pitch - pitch / 2

    def gap(turn):
        fixed = np.hypot(*points.T)[:, None] * np.exp(1j * (from_gap + turn))
        seen = (fixed - distance) * np.exp(-1j * turn * 50 / z0)
        return shapely.distance(core, shapely.points(seen.real, seen.imag)) - rounding

    assert np.abs(least_over(gap, -0.4 + 0 * from_gap, 0.4 + 0 * from_gap, 80)).max() < 0.001


def test_backlash_loosens_an_internal_pair(tmp_path):
    """Full-height tips pass nearer to the pinion's fillets than the flanks do to each other."""
    gaps = []
    for keys in ({"backlash": 0}, {"backlash": 0.5}, {"backlash": 0.5, "addendum": (1, 0.8)}):
        GearPair(module=2, teeth=(20, 50), internal=True, **keys).write(tmp_path, ["stl"])
        gaps.append(gaps_over_a_pitch(tmp_path, "pinion", "wheel", 0.4))
    assert gaps[1].min() > gaps[0].max() + 0.1
    assert gaps[2] == pytest.approx(0.25, abs=0.02)


def test_the_ring_does_not_cut_into_large_planets(tmp_path):
    design = Planetary(module=1, teeth=(30, 60, 150), backlash=0.02, tolerance=0.001)
    design.write(tmp_path, ["stl"])
    assert not design.warnings
    assert_meshes_with_backlash(tmp_path, "planet", "ring", positions=7)


def test_a_long_helical_rack_butts_to_the_next(tmp_path):
    Rack(module=3, teeth=100, helix_angle=19.528333).write(tmp_path, ["stl"])
    mesh = read_stl(tmp_path / "rack.stl")
    assert mesh.bounds[:, 0] == pytest.approx((0, 1000), abs=0.005)
    middle = shapely.Polygon(manifold(mesh).slice(9).to_polygons()[0])
    heights = [
        (middle & shapely.LineString([(x, 0), (x, 99)])).length for x in (0.01, 5, 995, 999.99)
    ]
    assert heights == pytest.approx([18 - 6.75, 18, 18, 18 - 6.75], abs=0.011)


def test_contact_ratio_leaves_out_the_undercut():
    pair = GearPair(module=1, teeth=(9, 60), tolerance=0.0005)
    points, base = shapely.get_coordinates(section(pair, "pinion")[0]), 4.5 * math.cos(math.pi / 9)
    radii, bearing = np.hypot(*points.T), np.abs(np.arctan2(points[:, 1], points[:, 0]))
    roll = np.sqrt(np.maximum((radii / base) ** 2 - 1, 0))
    on_involute = (
        np.abs(
            bearing - (math.pi / 18 + math.tan(math.pi / 9) - math.pi / 9 - roll + np.arctan(roll))
        )
        < 2e-5
    )
    assert pair.drive["contact_ratio"] == pytest.approx(
        np.ptp(roll[on_involute]) * 9 / (2 * math.pi), abs=0.01
    )
    assert "low-contact-ratio" in codes(pair)


@pytest.mark.parametrize(
    ("keys", "code", "name", "pattern"),
    [
        ({"teeth": 14}, "undercut", "shift", r"x ≥ ([\d.]+)"),
        ({"teeth": 12, "shift": 0.7}, "thin-tip", "addendum", r"addendum ≤ ([\d.]+)"),
    ],
)
def test_a_remedy_works_and_is_tight(keys, code, name, pattern):
    (warning,) = Gear(module=2, **keys).warnings
    value = float(re.search(pattern, warning.message)[1])
    assert warning.code == code
    assert not Gear(module=2, **keys | {name: value}).warnings
    assert codes(
        Gear(module=2, **keys | {name: value + (0.01 if name == "addendum" else -0.01)})
    ) == {code}


def test_interference_is_real_and_its_remedy_ends_it(tmp_path):
    pair = GearPair(
        module=10, teeth=(20, 40), internal=True, backlash=0.02, width=5, tolerance=0.001
    )
    (warning,) = (w for w in pair.warnings if w.code == "interference")
    pair.write(tmp_path, ["stl"])
    assert gaps_over_a_pitch(tmp_path, "pinion", "wheel", 0.1, 12).min() == 0
    mended = pair.revised(addendum=[1, float(re.search(r"≤ ([\d.]+)", warning.message)[1])])
    mended.write(tmp_path, ["stl"])
    assert "interference" not in codes(mended)
    assert gaps_over_a_pitch(tmp_path, "pinion", "wheel", 0.1, 12).min() > 0.005


@pytest.mark.parametrize(
    ("wheel", "expected"), [(46, "tip-interference"), (52, "radial-assembly"), (62, None)]
)
def test_internal_tips_against_brute_force(wheel, expected):
    pair = GearPair(module=2, teeth=(40, wheel), internal=True, addendum=(1, 0.9), backlash=0.04)
    assert codes(pair) & {"tip-interference", "radial-assembly"} == ({expected} - {None})
    pinion, hole = (
        section(pair, "pinion", tolerance=0.002)[0],
        section(pair, "wheel", tolerance=0.002)[1],
    )

    def sticks_out(turn, distance):
        ring = shapely.affinity.rotate(hole, (180 + 360 * turn) / wheel, (0, 0))
        return (
            shapely.affinity.translate(shapely.affinity.rotate(pinion, 9 * turn, (0, 0)), distance)
            - ring
        ).area > 1e-3

    turns, distance = np.arange(8) / 8, pair.drive["center_distance"]
    assert any(sticks_out(turn, distance) for turn in turns) == (expected == "tip-interference")
    assert any(
        sticks_out(turn, d) for turn in turns[::2] for d in np.linspace(distance / 3, distance, 16)
    ) == bool(expected)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"teeth": 12, "bore": 16, "keyway": True}, "keyway reaches"),
        ({"teeth": 8, "shift": 1}, "flanks meet"),
        ({"teeth": 24, "internal": True, "addendum": 1}, "base circle"),
        ({"teeth": 20, "root_radius": 0.6}, "0.471"),
        ({"teeth": 20, "span_teeth": 9}, "jaws"),
        ({"teeth": 20, "style": "web", "bore": 16}, '"hub"'),
        ({"teeth": 20, "chamfer": 5}, "chamfer = 5"),
        ({"teeth": 20, "herringbone": True}, "helix_angle"),
    ],
)
def test_what_cannot_be_made_is_refused(keys, words):
    with pytest.raises(DesignError, match=words):
        Gear(module=2, **keys)


@given(
    st.integers(3, 400),
    st.floats(-1.5, 2),
    st.floats(0, 60),
    st.floats(10, 35),
    st.booleans(),
    st.sampled_from(["plain", "hub", "web", "spoked"]),
)
def test_any_gear_has_ordered_circles_or_is_refused(teeth, shift, helix, alpha, internal, style):
    keys = {
        "module": 2,
        "teeth": teeth,
        "shift": shift,
        "helix_angle": helix,
        "pressure_angle": alpha,
        "internal": internal,
        "style": style,
    }
    if design := made(Gear, keys):
        gear = design.parts["gear"]
        circles = [gear.root_diameter, gear.form_diameter, gear.tip_diameter]
        assert circles == sorted(circles, reverse=internal)
        assert gear.form_diameter >= gear.base_diameter - 1e-9
        assert gear.tip_thickness > 0


@given(st.integers(12, 60), st.integers(12, 150), st.floats(-0.4, 1.2), st.floats(0, 35))
def test_a_centre_distance_and_its_shifts_agree(first, second, more, helix):
    distance = (first + second) / math.cos(math.radians(helix)) + 2 * more
    keys = {"module": 2, "teeth": [first, second], "helix_angle": helix}
    if pair := made(GearPair, keys | {"center_distance": distance}):
        pinion, wheel = pair.parts.values()
        assert GearPair(**keys, shift=[pinion.shift, wheel.shift]).drive[
            "center_distance"
        ] == pytest.approx(distance)
        assert distance - (pinion.tip_diameter + wheel.root_diameter) / 2 == pytest.approx(0.5)


@pytest.mark.parametrize("seed", range(12))
def test_a_helical_racks_solid_and_its_mesh_agree(seed, tmp_path, monkeypatch):
    """The solid's ends are built face by face, and the mesh's are cut by a boolean."""
    if seed >= 10:  # As where an end only grazes a tooth.
        monkeypatch.setattr("gearcad.solids.bar._SLIVER", math.inf)
    random = np.random.default_rng(seed)
    rack = Rack(
        module=float(random.choice([0.3, 2, 12])),
        teeth=int(random.integers(3, 9)),
        helix_angle=float(random.choice([0.2, 8, 20, 45, 60])),
        hand=str(random.choice(["left", "right"])),
        root_radius=float(random.choice([0, 0.1, 0.38])),
        pressure_angle=float(random.uniform(14.5, 20)),
        holes=seed % 2,
        tolerance=0.0005,
    )
    rack.write(tmp_path, ["step"])
    part, solid = rack.parts["rack"], read_step(tmp_path / "rack.step")
    assert part.solid().isValid()
    assert solid.Volume() == pytest.approx(part.mesh().volume, rel=3e-4)
    assert solid.Center().toTuple() == pytest.approx(
        part.mesh().center_mass, abs=2e-4 * part.length
    )
