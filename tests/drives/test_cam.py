import csv
import math

import numpy as np
import pytest
import shapely
from manifold3d import Manifold
from support.cams import edges_at, lowered
from support.solids import face_points, read_step

from gearcad import Cam, DesignError
from gearcad.drives.cam.sheets.tables import developed, developed_keyway

SEGMENTS = ["100:18:cycloidal", "50", "130:-18:harmonic", "80"]
ANGLES = np.radians(np.arange(0.7, 360, 4.0))
ROCKER = {"motion": "swinging", "arm_length": 80, "pivot_distance": 100}


def law(angles):
    degrees = np.degrees(angles) % 360
    rise, fall = np.clip(degrees / 100, 0, 1), np.clip((degrees - 150) / 130, 0, 1)
    return 18 * (rise - np.sin(2 * np.pi * rise) / (2 * np.pi)) - 9 * (1 - np.cos(np.pi * fall))


def written(tmp_path, **keys):
    design = Cam(**{"segments": SEGMENTS} | keys)
    design.write(tmp_path, ["step"])
    return design.parts["cam"], read_step(tmp_path / "cam.step")


def lift_error(outline, cam, keys, lifts, mirror=False):
    """In mm at the tip, with the follower standing as the documented coordinates say."""
    is_flat, radius, offset = (
        keys.get("follower") == "flat",
        cam.prime_radius,
        keys.get("offset", 0),
    )
    spin = np.exp(-1j * ANGLES * (-1 if keys.get("rotation") == "cw" else 1))
    pivot, arm = keys.get("pivot_distance", 0), keys.get("arm_length", 0)

    def touches(lift):
        if not pivot:
            point, normal = (
                offset + 1j * (lift + (radius if is_flat else math.sqrt(radius**2 - offset**2))),
                1j + 0 * lift,
            )
        else:
            start = (
                math.asin(radius / pivot)
                if is_flat
                else math.acos((pivot**2 + arm**2 - radius**2) / (2 * pivot * arm))
            )
            way = np.exp(-1j * (start + np.radians(lift)))
            point, normal = pivot - arm * way, 1j * way
        point, normal = ((np.conj(v) if mirror else v) * spin for v in (point, normal))
        if is_flat:
            return (
                ((shapely.get_coordinates(outline) @ (1, 1j))[:, None] - point) * np.conj(normal)
            ).real.max(axis=0) > 0
        return shapely.dwithin(
            outline, shapely.points(point.real, point.imag), keys.get("roller_radius", 0)
        )

    shapely.prepare(outline)
    return np.abs(lowered(touches, lifts, 1) - lifts).max() * (math.radians(arm or pivot) or 1)


@pytest.mark.parametrize(
    "motion", [{}, {"offset": 7, "rotation": "cw"}, ROCKER, ROCKER | {"rotation": "cw"}], ids=str
)
@pytest.mark.parametrize(
    "follower",
    [
        {"roller_radius": 9},
        {"follower": "knife"},
        {"follower": "flat"},
        {"follower": "mushroom", "roller_radius": 20},
    ],
    ids=str,
)
def test_a_follower_on_a_plate_keeps_its_law(follower, motion, tmp_path):
    keys = {
        name: value
        for name, value in (follower | motion).items()
        if name != "arm_length" or "flat" not in follower.values()
    }
    cam, solid = written(tmp_path, **keys)
    assert lift_error(edges_at(solid, 0)[-1], cam, keys, law(ANGLES)) < 0.002
    assert sum(face.geomType() == "CYLINDER" for face in solid.Faces()) == 2


@pytest.mark.parametrize(
    "keys",
    [{"roller_radius": 8, "offset": 4}, {"follower": "flat"}, ROCKER | {"roller_radius": 8}],
    ids=str,
)
def test_both_followers_of_a_conjugate_cam(keys, tmp_path):
    cam, solid = written(tmp_path, form="conjugate", **keys)
    assert lift_error(edges_at(solid, 0)[-1], cam, keys, law(ANGLES)) < 0.002
    assert (
        lift_error(
            edges_at(solid, solid.BoundingBox().zmax)[-1], cam, keys, 18 - law(ANGLES), mirror=True
        )
        < 0.002
    )


@pytest.mark.parametrize("keys", [{"roller_radius": 8}, ROCKER | {"roller_radius": 8}], ids=str)
def test_a_roller_fills_the_groove_of_a_face_cam(keys, tmp_path):
    cam, solid = written(tmp_path, form="face", **keys)
    inner, outer, _ = edges_at(solid, cam.width)
    assert lift_error(inner, cam, keys, law(ANGLES)) < 0.002
    gaps = shapely.distance(inner, shapely.points(shapely.get_coordinates(outer)[::9]))
    assert gaps == pytest.approx(16, abs=0.002)


def test_a_constant_breadth_cam_is_as_broad_every_way(tmp_path):
    cam, solid = written(
        tmp_path,
        form="constant-breadth",
        follower="flat",
        segments=["130:12", "50", "130:-12", "50"],
    )
    points = shapely.get_coordinates(edges_at(solid, 0)[-1]) @ (1, 1j)
    assert np.ptp((points[:, None] * np.exp(1j * ANGLES)).real, axis=0) == pytest.approx(
        cam.follower_spacing, abs=0.002
    )


def tip(lift, arm):
    """Sideways and upwards, for a follower of a barrel or a wedge."""
    if not arm:
        return 0 * lift, lift
    swing, half = np.radians(lift - 9), math.radians(9)
    return arm * (np.cos(swing) - (1 + math.cos(half)) / 2), arm * (np.sin(swing) + math.sin(half))


@pytest.mark.parametrize(
    "keys",
    [
        {"roller_radius": 6},
        {"follower": "knife"},
        {"roller_radius": 6, "motion": "swinging", "arm_length": 70},
    ],
    ids=str,
)
def test_a_follower_on_a_wedge_keeps_its_law(keys, tmp_path):
    cam, solid = written(tmp_path, form="wedge", rotation="cw", **keys)
    outline, roller, arm = (
        edges_at(solid, 0)[-1],
        keys.get("roller_radius", 0),
        keys.get("arm_length", 0),
    )

    def touches(lift):
        x, y = tip(lift, arm)
        return shapely.dwithin(
            outline,
            shapely.points(
                x - tip(np.zeros(1), arm)[0] + cam.length * ANGLES / (2 * np.pi),
                y + cam.height + roller,
            ),
            roller,
        )

    assert (
        np.abs(lowered(touches, law(ANGLES), 1) - law(ANGLES)).max() * (math.radians(arm) or 1)
        < 0.002
    )


@pytest.mark.parametrize(
    "keys", [{}, {"rotation": "cw"}, {"motion": "swinging", "arm_length": 70}], ids=str
)
def test_the_pin_touches_a_barrels_walls_on_the_slopes_too(keys, tmp_path):
    """Each point of both walls, at every depth, is touched by the pin and never entered."""
    cam, solid = written(tmp_path, form="barrel", roller_radius=6, **keys)
    x, y, z = np.concatenate(
        [face_points(face, 15) for face in solid.Faces() if face.geomType() == "BSPLINE"]
    ).T[..., None]
    sense, arm = -1 if "rotation" in keys else 1, keys.get("arm_length", 0)
    angles = -sense * np.arctan2(y, x) + np.linspace(-0.4, 0.4, 4001)
    aside, height = tip(law(angles), arm)
    height = height + (cam.width - tip(np.array(18.0), arm)[1]) / 2
    distance = np.hypot(
        np.hypot(x, y) * np.sin(np.arctan2(y, x) + sense * angles) - aside, z - height
    )
    assert distance.min(axis=1) == pytest.approx(6, abs=0.002)


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({}, 30),
        ({"offset": "auto"}, 30),
        ({"form": "face", "roller_radius": 4}, 30),
        ({"form": "barrel", "max_pressure_angle": 25}, 25),
        ({"form": "wedge"}, 30),
        (
            {"motion": "swinging", "arm_length": 80, "roller_radius": 4, "max_pressure_angle": 35},
            35,
        ),
        (ROCKER | {"roller_radius": 4, "max_pressure_angle": 40}, 40),
    ],
    ids=str,
)
def test_a_sized_cam_reaches_its_limit(keys, limit):
    design = Cam(segments=SEGMENTS, **keys)
    cam, size = design.parts["cam"], "length" if "wedge" in keys.values() else "prime_radius"
    assert cam.max_pressure_angle == pytest.approx(limit, abs=0.05)
    assert not design.warnings
    assert "pressure-angle" in {
        w.code for w in design.revised(**{size: 0.98 * getattr(cam, size)}).warnings
    }


def test_the_pressure_angle_and_the_best_offset_by_the_textbook():
    cam, angles = (
        Cam(segments=SEGMENTS, offset="auto").parts["cam"],
        np.radians(np.linspace(0, 100, 2001)),
    )
    speed = np.gradient(law(angles), angles)
    slopes = np.abs(speed - cam.offset) / (
        law(angles) + math.sqrt(cam.prime_radius**2 - cam.offset**2)
    )
    assert math.degrees(math.atan(slopes.max())) == pytest.approx(30, abs=0.05)
    others = [
        Cam(segments=SEGMENTS, offset=cam.offset + more).parts["cam"].prime_radius
        for more in (-1, 1)
    ]
    assert cam.prime_radius < min(others)


def test_a_flat_followers_size_face_and_spring():
    cam = Cam(
        segments=["90:10:harmonic", "90", "90:-10:harmonic", "90"],
        follower="flat",
        min_curvature_radius=3,
        rpm=600,
        follower_mass=2,
    ).parts["cam"]
    assert cam.prime_radius == pytest.approx(3 - 10 + 20, abs=0.002)
    assert cam.min_face_width == pytest.approx(20)
    assert cam.spring_force == pytest.approx(2 * 0.02 * (20 * math.pi) ** 2)
    assert [(impact["angle"], impact["kind"]) for impact in cam.impacts] == [
        (angle, "soft") for angle in (0, 90, 180, 270)
    ]


def test_uniform_motion_is_a_hard_impact_until_it_is_blended():
    heart = ["180:20:uniform", "180:-20:uniform"]
    assert [
        impact["kind"] for impact in Cam(segments=heart, follower="knife").parts["cam"].impacts
    ] == ["hard", "hard"]
    with pytest.raises(DesignError, match=r"0°, 180°.*blend"):
        Cam(segments=heart, form="face")
    blended = Cam(segments=[f"{segment}:0.1" for segment in heart]).parts["cam"]
    assert blended.peak_velocity == pytest.approx(20 / math.pi / 0.9)
    assert {impact["kind"] for impact in blended.impacts} == {"soft"}


def test_a_table_is_met_at_its_points_and_written_as_csv(tmp_path):
    table = {
        "angle": 120,
        "law": "table",
        "angles": [0, 30, 50, 90, 120],
        "lifts": [0, 1, 4, 11, 12],
    }
    design = Cam(segments=[table, {"angle": 240, "lift": -12}], roller_radius=5, cutter_diameter=16)
    design.write(tmp_path, ["step"])
    profile, cutter = (
        list(csv.DictReader((tmp_path / f"cam-{name}.csv").open()))
        for name in ("profile", "cutter")
    )
    assert [float(profile[2 * angle]["lift"]) for angle in table["angles"]] == pytest.approx(
        table["lifts"], abs=1e-4
    )
    outline = edges_at(read_step(tmp_path / "cam.step"), 0)[-1].exterior
    for rows, distance in ((profile, 0), (cutter, 8)):
        points = shapely.points([(float(row["x"]), float(row["y"])) for row in rows])
        assert shapely.distance(outline, points) == pytest.approx(distance, abs=0.002)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"segments": ["100:10", "100:-10", "100"]}, "sum to 300.*160"),
        ({"segments": ["180:10", "180:-8"]}, "sum to 2"),
        (
            {"segments": ["40:20", "40:-20", "280"], "prime_radius": 30, "roller_radius": 15},
            r"undercut at cam angle \d+.*prime_radius = \d+",
        ),
        (
            {"segments": SEGMENTS, "follower": "flat", "prime_radius": 10},
            r"undercut at cam angle \d+.*prime_radius = \d+",
        ),
        ({"segments": SEGMENTS, "form": "constant-breadth"}, "breadth is off"),
        ({"segments": SEGMENTS, "form": "barrel", "follower": "flat"}, "takes roller"),
    ],
)
def test_refusals(keys, words):
    with pytest.raises(DesignError, match=words):
        Cam(**keys)


@pytest.mark.parametrize("keys", [{}, {"rotation": "cw"}, {"motion": "swinging", "arm_length": 80}])
def test_a_barrels_development_wraps_on_to_its_groove(keys):
    """Seen from outside with the base down, x runs counter-clockwise from the keyway's note."""
    design = Cam(segments=SEGMENTS, form="barrel", bore=16, keyway=True, keyway_angle=40, **keys)
    part = design.product.drive.parts["cam"]
    outer, solid = part.worksheet["D_o"] / 2, design.product.parts["cam"].mesh.manifold()
    for x, y in developed(part, ANGLES[::6], 0.0):
        turn = math.radians(40) + (x - developed_keyway(part)) / outer
        place = (outer - 1) * math.cos(turn), (outer - 1) * math.sin(turn), y
        assert solid.min_gap(Manifold.sphere(0.1).translate(place), 50) > 0.7 * min(
            part.limits.roller, outer - 1 - part.follower.radius
        )
