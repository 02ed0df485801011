"""Sprockets as they are sold, for machines and for vehicles."""

import math

import numpy as np
import pytest
import shapely
from support.sheets import assert_clean_sheets
from support.solids import outlines, read_part, read_stl

from gearcad import ChainDrive, DesignError, Sprocket


def written(folder, **keys):
    sprocket = Sprocket(**keys)
    sprocket.write(folder, ["step", "stl", "dxf"])
    assert_clean_sheets(folder)
    assert [finding.fault for finding in sprocket.findings()] == [""]
    return read_part(folder, "sprocket")[1], [warning.code for warning in sprocket.warnings]


def test_a_stock_hub(tmp_path):
    keys = {"chain": "16B-2", "teeth": 15, "bore": 30, "hub_length": 70}
    mesh, codes = written(tmp_path, hub_diameter=96, **keys)
    assert mesh.bounds[1, 2] == 70
    assert outlines(mesh, 65)[-1].area == pytest.approx(math.pi * 48**2, rel=1e-3)
    assert codes == ["wide-hub"]
    assert not Sprocket(hub_diameter=90, **keys).warnings
    with pytest.raises(DesignError, match="hub_diameter = 108"):
        Sprocket(hub_diameter=108, **keys)


def test_a_kart_sprocket_on_two_flats(tmp_path):
    keys = {"bore": 12, "bore_shape": "double-d", "flat": 10}
    mesh, _ = written(tmp_path, chain="#219", teeth=12, tooth_width=4, **keys)
    assert mesh.bounds[:, 2] == pytest.approx([0, 4])
    shaft = shapely.Point(0, 0).buffer(6, 64) & shapely.box(-5, -9, 5, 9)
    assert outlines(mesh, 2)[0].hausdorff_distance(shaft) < 0.01


def test_a_moped_sprocket_with_a_thin_wall(tmp_path):
    keys = {"bore": 50, "holes": 4, "hole_diameter": 8.3, "hole_circle": 59}
    mesh, codes = written(tmp_path, chain="520", teeth=22, **keys)
    hole, *_, bore, teeth = outlines(mesh, 3)
    assert 2 * teeth.exterior.distance(shapely.Point(0, 0)) == pytest.approx(101.39, abs=0.02)
    assert Sprocket(chain="520", teeth=22).parts["sprocket"].pitch_diameter == pytest.approx(
        111.55, abs=0.005
    )
    assert hole.distance(bore) == pytest.approx(0.35, abs=0.02)
    assert "thin-wall" in codes


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("428H", (12.7, 8.51, 7.75)),
        ("520 VX3", (15.875, 10.16, 6.35)),
        ("DID 520", (15.875, 10.16, 6.35)),
        ("410", (12.7, 7.75, 3.3)),
        ("t8f", (8, 4.7, 4.6)),
        ("25H", (6.35, 3.3, 3.18)),
        ('1/2" × 1/8"', (12.7, 7.75, 3.3)),
        ("bicycle 1/2x3/32", (12.7, 7.75, 2.38)),
    ],
)
def test_chains_by_the_names_on_their_boxes(name, sizes):
    drive = ChainDrive(chain=name, teeth=(14, 40))
    part = drive.parts["driver"]
    assert (part.pitch, part.roller_diameter, part.inner_width) == sizes
    assert drive.product.sheets()._assembly.items.bought[0].name.en.startswith("Chain ")


@pytest.mark.parametrize("profile", ["iso", "gost", "gost-offset"])
def test_play_moves_the_whole_gap_back(profile, tmp_path):
    def teeth(play):
        keys = {"chain": "420", "teeth": 15, "profile": profile, "tolerance": 0.002}
        Sprocket(play=play, side_depth=0, **keys).write(tmp_path, ["stl"])
        return outlines(read_stl(tmp_path / "sprocket.stl"), 3)[-1]

    points = shapely.get_coordinates(teeth(0.4))
    points = points[np.hypot(*points.T) < 31]
    assert shapely.distance(teeth(0).exterior, shapely.points(points)) == pytest.approx(
        0.2, abs=0.003
    )


def test_teeth_have_to_go_between_the_plates():
    assert [w.code for w in Sprocket(chain="520", teeth=14, tooth_width=6.3).warnings] == [
        "snug-teeth"
    ]
    with pytest.raises(DesignError, match=r"tooth_width = 7.*6\.35 apart"):
        Sprocket(chain="520", teeth=14, tooth_width=7)
