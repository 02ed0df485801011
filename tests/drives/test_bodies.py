"""Bodies, measured on the written solid and compared with the drawing's dimensions."""

import math

import ezdxf
import pytest
from support.sheets import assert_clean_sheets, dimensions
from support.solids import outlines, read_part

from gearcad import BevelPair, Gear, Sprocket, WormPair


@pytest.mark.parametrize(
    ("keys", "bounds", "texts"),
    [
        ({"keyway": True}, (-10, -10, 12.8, 10), {"Ø20H7()", "6JS9(±0.015)", "22.8"}),
        ({"bore_shape": "d-flat", "flat": 17}, (-10, -10, 7, 10), {"Ø20H7()", "17H11()"}),
        ({"bore_shape": "hexagon"}, (-10, -11.547, 10, 11.547), {"20H11()"}),
        (
            {"bore": None, "spline": "6x23x26x6"},
            (-13, -12.454, 13, 12.454),
            {"Ø23H7()", "Ø26H11()", "6H9()"},
        ),
    ],
)
def test_bores(keys, bounds, texts, tmp_path):
    Gear(**{"module": 2, "teeth": 30, "bore": 20} | keys).write(tmp_path, ["step", "stl", "dxf"])
    assert outlines(read_part(tmp_path, "gear")[1], 6)[0].bounds == pytest.approx(bounds, abs=0.011)
    assert texts <= {text for text, _ in dimensions(ezdxf.readfile(tmp_path / "gear.dxf"))}


@pytest.mark.parametrize(
    "design",
    [
        lambda **keys: BevelPair(module=3, teeth=(24, 30), **keys),
        lambda **keys: Sprocket(chain="12B", teeth=20, **keys),
        lambda spline: WormPair(module=3, teeth=30, spline=["", spline]),
    ],
)
def test_every_family_takes_a_splined_bore(design, tmp_path):
    made = design(spline="6x23x26x6")
    made.write(tmp_path, ["step", "stl"])
    _, mesh = read_part(tmp_path, list(made.parts)[-1])
    assert outlines(mesh, 2)[0].area == pytest.approx(math.pi * 11.5**2 + 6 * 6 * 1.517, rel=0.003)


@pytest.mark.parametrize(
    ("keys", "holes"),
    [
        ({"style": "hub", "set_screw": 5}, 2),
        ({"style": "hub", "hub_sides": 2}, 1),
        ({"style": "web", "holes": 5}, 6),
        ({"style": "spoked", "spokes": 5}, 6),
    ],
)
def test_every_turned_size_is_on_the_sheet(keys, holes, tmp_path):
    Gear(module=3, teeth=70, width=30, bore=30, **keys).write(tmp_path, ["step", "stl", "dxf"])
    solid, mesh = read_part(tmp_path, "gear")
    assert mesh.euler_number == 2 - 2 * holes
    assert_clean_sheets(tmp_path)
    sizes = dimensions(ezdxf.readfile(tmp_path / "gear.dxf"))
    for text, size in sizes:
        assert float(
            text.lstrip("ØRM")
            .replace("×", "H")
            .replace("JS", "H")
            .replace("h", "H")
            .replace("-", "H")
            .partition("H")[0]
        ) == pytest.approx(size, abs=0.005)
    given = {round(size * (2 if text.startswith("R") else 1), 3) for text, size in sizes}
    cylinders = {
        round(2 * face._geomAdaptor().Cylinder().Radius(), 3)
        for face in solid.Faces()
        if face.geomType() == "CYLINDER"
    }
    # The roots are in the table, and the set screw is given by its thread.
    assert cylinders - given <= {202.5, 4.2}
    assert {30, round(solid.BoundingBox().zlen, 1)} <= given


def test_a_bores_chamfer_does_not_move_the_holes():
    circles = {
        Gear(module=2, teeth=20, bore=10, holes=4, edge_chamfer=size).parts["gear"].hole_circle
        for size in (0, 2)
    }
    assert circles == {23}
