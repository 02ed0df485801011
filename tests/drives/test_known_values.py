"""Published figures. Each holds to one unit of its last digit."""

import math

import numpy as np
import pytest

from gearcad import BevelPair, Cam, Gear, GearPair, Planetary, Rack, Sprocket, WormPair


def assert_values(design, **expected):
    """`pinion__tip_diameter="44.840"` is a part's value, and a bare name the drive's."""
    report = design.report()
    for name, text in expected.items():
        part, _, key = name.rpartition("__")
        value = (report["parts"][part] if part else report["drive"])[key]
        assert value == pytest.approx(
            float(text), abs=10.0 ** -len(text.partition(".")[2]) if "." in text else 1e-9
        ), name


def test_course_manual_gear():
    gear = Gear(
        module=3,
        teeth=23,
        bore=18,
        width=15,
        style="hub",
        hub_diameter=30,
        hub_length=35,
        chamfer=1.5,
    )
    assert_values(
        gear,
        gear__pitch_diameter="69",
        gear__tip_diameter="75",
        gear__root_diameter="61.5",
        gear__span="23.107",
        gear__span_teeth="3",
    )


def test_course_manual_pair():
    pair = GearPair(module=4, teeth=(14, 28), bore=(18, 22), width=24)
    assert_values(
        pair,
        pinion__pitch_diameter="56",
        wheel__pitch_diameter="112",
        pinion__tip_diameter="64",
        wheel__tip_diameter="120",
        pinion__root_diameter="46",
        wheel__root_diameter="102",
        center_distance="84",
    )
    assert [(w.code, w.part) for w in pair.warnings] == [("undercut", "pinion")]


def test_course_manual_sector_and_rack():
    assert_values(Gear(module=3, sector_teeth=25, sector_angle=60, bore=20), gear__teeth="150")
    assert_values(Rack(module=4, teeth=10, helix_angle=15), rack__normal_pitch="12.566")


def test_khk_shifted_pair():
    assert_values(
        GearPair(module=3, teeth=(12, 24), shift=(0.6, 0.36)),
        working_pressure_angle="26.0886",
        center_distance="56.4999",
        pinion__tip_diameter="44.840",
        wheel__tip_diameter="79.400",
        pinion__root_diameter="32.100",
        wheel__root_diameter="66.660",
        contact_ratio="1.202",
    )
    assert_values(
        GearPair(module=3, teeth=(12, 24), shift=(0.6, "auto"), center_distance=56.4999),
        wheel__shift="0.360",
    )


def test_khk_contact_ratios_and_span():
    assert_values(GearPair(module=1, teeth=(20, 20)), contact_ratio="1.557")
    assert_values(GearPair(module=1, teeth=(20, 40)), contact_ratio="1.635")
    assert_values(Gear(module=3, teeth=24, shift=0.4, span_teeth=4), gear__span="32.8266")


def test_mesys_gear():
    assert_values(
        Gear(module=1, teeth=20, root_radius=0.25, pin_diameter=1.7, span_teeth=2),
        gear__form_diameter="18.8003",
        gear__tip_thickness="0.6949",
        gear__min_shift="-0.0843",
        gear__over_pins="22.2941",
        gear__span="4.7083",
    )


def test_sdp_si_chord():
    assert_values(
        Gear(module=10, teeth=12, shift=0.3),
        gear__chordal_thickness="17.8256",
        gear__chordal_height="13.6657",
    )


def test_khk_internal_pair():
    assert_values(
        GearPair(module=3, teeth=(16, 24), shift=(0, 0.5), internal=True),
        working_pressure_angle="31.094",
        center_distance="13.168",
        pinion__tip_diameter="54",
        wheel__tip_diameter="69",
    )


def test_khk_bevel_pairs():
    assert_values(
        BevelPair(module=3, teeth=(20, 40), width=22, dedendum=1.25, tip_cone="apex"),
        pinion__pitch_angle="26.56505",
        cone_distance="67.08204",
        pinion__tip_angle="29.12569",
        wheel__tip_angle="65.99559",
        pinion__root_angle="23.36545",
        wheel__root_angle="60.23535",
        pinion__tip_diameter="65.3666",
        wheel__tip_diameter="122.6833",
    )
    spiral = BevelPair(module=3, teeth=(20, 40), width=20, spiral_angle=35)
    assert_values(spiral, transverse_pressure_angle="23.9568", mean_cone_distance="57.08204")


def test_gleason_addendum():
    wheel = BevelPair(module=4, teeth=(20, 40), proportions="gleason").parts["wheel"]
    assert (wheel.addendum, wheel.whole_depth) == pytest.approx((4 * (0.54 + 0.46 / 4), 4 * 2.188))


def test_khk_worm_pair():
    pair = WormPair(module=3, starts=2, worm_diameter=44, teeth=30)
    assert_values(pair, center_distance="67", wheel__tip_diameter="96", wheel__throat_radius="19")


def test_radzimovsky_trains():
    assert_values(
        Planetary(module=1, teeth=(20, 50, 120), planets=2), ratio="7", efficiency="0.97446"
    )
    train = Planetary(
        module=1,
        layout="differential",
        teeth=(82, 40, 84, 42),
        planets=1,
        fixed="ring",
        mesh_efficiency=(1, math.sqrt(0.97)),
    )
    assert_values(train, held_ratio=str(40 / 41)[:8], ratio="-40", efficiency="0.4409")
    assert train.drive["self_locking"]


@pytest.mark.parametrize(
    ("chain", "teeth", "diameter"), [("08B", 17, 69.11), ("12B", 19, 115.75), ("16B", 25, 202.66)]
)
def test_catalogue_sprockets(chain, teeth, diameter):
    assert Sprocket(chain=chain, teeth=teeth).parts["sprocket"].pitch_diameter == pytest.approx(
        diameter, abs=0.02
    )


@pytest.mark.parametrize(
    ("law", "peaks"),
    [
        ("harmonic", "1.5708 4.9348"),
        ("cycloidal", "2 6.2832 39.478"),
        ("modified-sine", "1.7596 5.5280 69.466"),
        ("modified-trapezoid", "2 4.8881 61.426"),
        ("polynomial-345", "1.875 5.7735 60"),
        ("polynomial-4567", "2.1875 7.5132 52.5"),
        ("parabolic", "2 4"),
    ],
)
def test_cam_laws(law, peaks):
    """Unit lift over one radian; the slower return has lower peaks."""
    angle = np.degrees(1)
    cam = Cam(
        segments=[{"angle": angle, "lift": 1, "law": law}, {"angle": 360 - angle, "lift": -1}]
    )
    assert_values(
        cam,
        **dict(
            zip(
                ("cam__peak_velocity", "cam__peak_acceleration", "cam__peak_jerk"),
                peaks.split(),
                strict=False,
            )
        ),
    )


def test_closed_form_pressure_angle():
    cam = Cam(prime_radius=40, segments=["90:20:harmonic", "90", "90:-20:harmonic", "90"])
    assert_values(cam, cam__max_pressure_angle="22.2077")
