import json
import math
from pathlib import Path

import ezdxf
import ezdxf.path
import numpy as np
import pytest
import shapely
from support.solids import read_stl
from support.sweeps import made

from gearcad import ChainDrive, DesignError, Sprocket
from gearcad.standards.chains import CHAINS, find_chain


def assert_takes_the_chain(outline, chain, teeth, slack):
    seats = (
        chain.pitch
        / 2
        / math.sin(math.pi / teeth)
        * np.exp(1j * (np.arange(teeth) + 0.5) * 2 * math.pi / teeth)
    )
    swing = seats[0] + (seats[1] - seats[0]) * np.exp(-1j * np.linspace(0, 1.2, 150))
    seated, swinging = (
        shapely.distance(outline, shapely.points(p.real, p.imag)) - chain.roller / 2
        for p in (seats, swing)
    )
    assert seated.min() > -slack
    assert seated.max() < 0.05 + 0.003 * chain.roller + 0.02 * chain.pitch / teeth
    assert swinging.min() > -slack


@pytest.mark.parametrize("chain", CHAINS, ids=lambda chain: chain.name)
def test_rollers_seat_and_swing_in_for_every_chain(chain):
    """Every tooth count, with the three profiles in turn."""
    for teeth in range(7, 126):
        keys = {
            "chain": chain.name,
            "teeth": teeth,
            "profile": ("gost", "gost-offset", "iso")[teeth % 3],
        }
        design = made(Sprocket, keys)
        if design is None:
            assert teeth < 10
            continue
        assert design.parts["sprocket"].tip_thickness > 0.005 * chain.pitch
        if teeth < 16 or teeth % 11 == 4:
            outline = shapely.Polygon(design.product.parts["sprocket"].flat.working.points(1e-3))
            assert_takes_the_chain(outline, chain, teeth, 0.002)


@pytest.mark.parametrize(
    ("name", "teeth", "profile"),
    [("10B", 7, "iso"), ("ПР-9,525-9,1", 125, "gost"), ("35", 18, "gost-offset")],
)
def test_the_written_outline_takes_the_chain_and_a_fine_stl_is_closed(
    name, teeth, profile, tmp_path
):
    Sprocket(chain=name, teeth=teeth, profile=profile, tolerance=0.001, bore=8, keyway=True).write(
        tmp_path, ["stl", "cut"]
    )
    read_stl(tmp_path / "sprocket.stl")
    (polyline,) = (
        ezdxf.readfile(tmp_path / "sprocket-cut.dxf").modelspace().query("*[layer=='OUTLINE']")
    )
    outline = shapely.Polygon([(v.x, v.y) for v in ezdxf.path.make_path(polyline).flattening(1e-4)])
    assert_takes_the_chain(outline, find_chain(name)[0], teeth, 0.002)


def test_the_largest_chord_is_the_outlines():
    for profile in ("gost", "gost-offset"):
        design = Sprocket(chain="ПР-25,4-60", teeth=17, profile=profile)
        points = design.product.parts["sprocket"].flat.working.points(1e-5) @ (1, 1j)
        gaps = [
            points[np.abs(np.angle(points * np.exp(-1j * (k + 0.5) * 2 * math.pi / 17))) < 0.06]
            for k in (0, 8)
        ]
        assert np.abs(gaps[0][:, None] - gaps[1]).min() == pytest.approx(
            design.parts["sprocket"].largest_chord, abs=0.01
        )


@pytest.mark.parametrize(
    ("name", "pitch", "roller", "rows"),
    [
        ("ПР-12,7-18,2", 12.7, 8.51, 1),
        ("PR-12.7-18.2", 12.7, 8.51, 1),
        ("пр 12,7-18,2 ГОСТ 13568-97", 12.7, 8.51, 1),
        ("ПР-12,7-18,2-1", 12.7, 8.51, 1),
        ("2ПР-25,4-114", 25.4, 15.88, 2),
        ("08B-2", 12.7, 8.51, 2),
        ("8b", 12.7, 8.51, 1),
        ("08В-1", 12.7, 8.51, 1),
        ("#40", 12.7, 7.95, 1),
        (40, 12.7, 7.95, 1),
        ("ANSI 35", 9.525, 5.08, 1),
        ("60-3", 19.05, 11.91, 3),
        ("10B", 15.875, 10.16, 1),
    ],
)
def test_names_as_people_type_them(name, pitch, roller, rows):
    part = Sprocket(chain=name, teeth=20).parts["sprocket"]
    assert (part.pitch, part.roller_diameter, part.rows) == (pitch, roller, rows)


@pytest.mark.parametrize(
    ("name", "near"), [("09B", "08B"), ("ПР-12,7-18", "ПР-12,7-18,2"), ("45", "4")]
)
def test_an_unknown_chain_lists_the_nearest(name, near):
    with pytest.raises(DesignError, match=f"nearest are .*{near}"):
        Sprocket(chain=name, teeth=20)


def test_the_height_factor_is_not_fooled_by_rounding():
    part = Sprocket(chain="ПР-9,525-9,1", teeth=20).parts["sprocket"]
    assert part.tip_diameter == pytest.approx(9.525 * (0.48 + 1 / math.tan(math.pi / 20)))


def test_the_chain_closes_round_the_placed_sprockets():
    """Rollers are stepped from seat to seat, and the strand between has to hold whole links."""
    design = ChainDrive(chain="12B", teeth=(15, 45), center_distance=500)
    seats = []
    for part in design.parts.values():
        place = np.array(part.placement)
        turn = (np.arange(part.teeth) + 0.5) * 2 * math.pi / part.teeth + math.atan2(
            place[1, 0], place[0, 0]
        )
        seats.append(place[0, 3] + part.pitch_diameter / 2 * np.exp(1j * turn))
    points = np.concatenate(seats)
    hull = shapely.multipoints(np.column_stack([points.real, points.imag])).convex_hull
    assert hull.length / 19.05 == pytest.approx(design.drive["links"], abs=0.02)
    corners = shapely.get_coordinates(hull)
    upper = (
        np.hypot(*np.diff(corners, axis=0).T)[(corners[:-1, 1] > 0) & (corners[1:, 1] > 0)].max()
        / 19.05
    )
    assert upper == pytest.approx(round(upper), abs=0.01)


def test_drive_warnings_and_refusals():
    assert {
        w.code for w in ChainDrive(chain="08B", teeth=(11, 90), center_distance=230).warnings
    } == {"few-teeth", "low-wrap"}
    with pytest.raises(DesignError, match="would touch"):
        ChainDrive(chain="08B", teeth=(20, 40), center_distance=120)


@pytest.mark.parametrize(
    ("older", "name"),
    [
        ("ПР-19,05-3180", "ПР-19,05-31,8"),
        ("ПР-12,7-1820-2", "ПР-12,7-18,2"),
        ("ПР-15,875-2270-1", "ПР-15,875-23-1"),
        ("ПР-25,4-5670", "ПР-25,4-60"),
        ("2ПР-12,7-3180", "2ПР-12,7-31,8"),
    ],
)
def test_names_with_the_load_in_kgf(older, name):
    assert Sprocket(chain=older, teeth=20).parts["sprocket"].chain == name


def test_a_row_spacing_is_never_guessed():
    with pytest.raises(DesignError, match="not known; measure it, and give row_spacing"):
        Sprocket(chain="2ПР-19,05-72", teeth=20)
    wide = Sprocket(chain="2ПР-19,05-72", teeth=20, row_spacing=25.5).parts["sprocket"]
    assert wide.width - Sprocket(chain="2ПР-19,05-64", teeth=20).parts[
        "sprocket"
    ].width == pytest.approx(25.5 - 22.78)


@pytest.mark.parametrize(("apart", "fault"), [(2, "too short"), (-2, ""), (-9, "can jump")])
def test_the_check_moves_a_chain_drives_shafts(apart, fault, run):
    Path("a.toml").write_text('kind = "chain-drive"\nchain = "08B"\nteeth = 20\nlinks = 80')
    status, out, _ = run("check", "a.toml", "--json", "--center-distance-error", apart)
    found = json.loads(out)["meshes"][-1]
    assert (status, fault in (found["fault"] or "")) == (int(bool(fault)), True)
    assert found["slack"] == pytest.approx(-2 * apart)
