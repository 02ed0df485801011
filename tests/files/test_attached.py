"""Tables of lifts and outlines, as people and CAD programs save them."""

import math

import ezdxf
import numpy as np
import openpyxl
import pytest

import gearcad
from gearcad import Cam, DesignError

ROWS = [(0, 0), (90, 2.54), (180, 5.08), (270, 2.54)]


def lines(form, rows=ROWS):
    return "\n".join(form.format(*row) for row in rows)


def lifts_from(path):
    (segment,) = Cam(segments=[{"file": path}]).segments
    assert segment.angle == 360
    return segment.lifts


@pytest.mark.parametrize(
    "text",
    [
        lines("{},{}"),
        lines("  {}   {}"),
        lines("{}°\t{} mm") + "\n360°\t0 mm",
        "Inlet cam\n\nУгол;Подъём\n" + lines("{};{}").replace(".", ",") + "\nmeasured cold",
        "lift in mm,angle\n" + lines("{1},{0}"),
        "no,angle,lift\n" + lines("{},{},{}", [(n, *row) for n, row in enumerate(ROWS)]),
        "deg,lift (in)\n0,0\n90,0.1\n180,.2\n270,0.1",
        "angle,radius\n-90,20\n0,22.54\n90,25.08\n180,22.54",
        "angle,0,90,180,270\nlift,0,2.54,5.08,2.54",
        *(
            f"angle,{heading}\n0,0\n90,0.1\n180,.2\n270,0.1"
            for heading in ("lift_in", "Lift (in) at tappet", "Inches of lift", "LIFT IN")
        ),
        *(
            f"angle,{heading}\n0,0\n90,100\n180,200\n270,100"
            for heading in ("Lift (0.001 in)", 'Lift (.001")', "Lift in thousandths")
        ),
        *(
            f"angle,{heading}\n0,0\n90,254\n180,508\n270,254"
            for heading in ("Lift (1/100 mm)", "Lift x0.01mm")
        ),
        "angle,lift (0.01 mm)\n" + lines("{},{}"),
        "Angle,Lift IN\n" + lines("{},{}"),
        "Crank angle,Cam degrees,Lift\n" + lines("{},{},{}", [(2 * a, a, s) for a, s in ROWS]),
        "angle (rad),lift\n0,0\n1.571,2.54\n3.142,5.08\n4.712,2.54\n6.283,0",
        "200,0\n290,2.54\n20,5.08\n110,2.54",
    ],
)
def test_tables_of_lifts(text, tmp_path):
    (path := tmp_path / "lift.csv").write_text(text, "utf-8")
    assert lifts_from(path) == (0, 2.54, 5.08, 2.54, 0)


def test_a_workbook_of_lifts(tmp_path):
    book = openpyxl.Workbook()
    for row in [("angle", "lift"), *ROWS]:
        book.active.append(row)
    book.save(tmp_path / "lift.xlsx")
    assert lifts_from(tmp_path / "lift.xlsx") == (0, 2.54, 5.08, 2.54, 0)
    book.copy_worksheet(book.active)
    book.save(tmp_path / "lift.xlsx")
    assert 'only "Sheet" is read' in remarks_on(Cam(segments=[{"file": tmp_path / "lift.xlsx"}]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0,0\n90,2.5\n180,S\n270,2.5", 'row 3 has "S"'),
        ("0,O\n90,2.5\n180,5\n270,2.5", 'row 1 has "O"'),
        ("0,0\n90,2.5\n180,5\n270,", 'row 4 has ""'),
        ("0,0\n180,5\n90,2.5\n270,2.5", 'have to rise, and "90" in row 3'),
        (lines("{0},{1},{1}"), "3 columns of numbers"),
        ("angle,lift", "no table"),
        ("Angle,Valve lift,Lift\n" + lines("{0},{1},{1}"), '"Valve lift", "Lift" seem to hold'),
        ("Angle,Diameter\n" + lines("{},{}"), "give lifts or radii"),
        ("angle,lift (deg)\n" + lines("{},{}"), "has to be in mm"),
        ("0,0\n240,2\n480,2\n720,0", 'head them "crank angle"'),
    ],
)
def test_a_faulty_table_is_refused_by_its_row(text, words, tmp_path):
    (path := tmp_path / "lift.csv").write_text(text)
    with pytest.raises(DesignError, match=words) as caught:
        lifts_from(path)
    assert caught.value.key == "segments"


def remarks_on(cam):
    return " ".join(w.message for w in cam.warnings if w.code == "ambiguous-value")


@pytest.mark.parametrize(
    ("text", "stroke", "words"),
    [
        ("Crank degrees,Lift\n0,0\n240,2\n480,2\n720,0", 2, "are halved"),
        ("In inches\nangle,lift\n0,0\n120,.25\n240,.25", 0.25, "span 0.25 mm"),
        (
            lines(
                "{},{:.2f}",
                [(a, 3 - 3 * math.cos(math.radians(a)) + a / 18000) for a in range(0, 361, 5)],
            ),
            6,
            "0.02 off the first",
        ),
    ],
)
def test_a_table_that_may_mean_something_else_says_how_it_was_taken(text, stroke, words, tmp_path):
    (path := tmp_path / "lift.csv").write_text(text)
    cam = Cam(segments=[{"file": path}])
    assert cam.parts["cam"].stroke == pytest.approx(stroke, abs=0.03)
    assert words in remarks_on(cam)


def test_what_the_design_says_of_its_table(tmp_path):
    lobe = [(a, 3 * math.sin(math.radians(a)) ** 2) for a in range(0, 181, 5)]
    (path := tmp_path / "lift.csv").write_text("angle,lift (mm)\n" + lines("{},{:.2f}", lobe))
    with pytest.raises(DesignError, match="add a dwell of 180"):
        Cam(segments=[{"file": path}])
    segments = [{"file": path}, {"angle": 180}]
    with pytest.raises(DesignError, match="has to be in °"):
        Cam(segments=segments, motion="swinging", arm_length=60)
    assert 0.01 < Cam(segments=segments, smoothing=0.05).parts["cam"].table_departure <= 0.05


def test_names_count_from_the_table_or_from_the_command(run, tmp_path):
    (folder := tmp_path / "cams").mkdir()
    (folder / "lift.csv").write_text(lines("{},{}"))
    (folder / "all.csv").write_text("variant,segments\n1,lift.csv\n")
    assert run("batch", "cams/all.csv", "--kind", "cam", "--formats", "stl", "--jobs", 1)[0] == 0
    assert run("cam", "--segments", "cams/lift.csv", "--formats", "stl")[0] == 0
    status, _, error = run("cam", "--segments", "lift.csv")
    assert (status, "No such file" in error) == (2, True)
    (folder / "lift.csv").unlink()
    assert gearcad.load("outputs/1/design.toml") == gearcad.load("outputs/cam/design.toml")


def ellipse(count=120):
    angles = np.arange(count) * math.tau / count
    return np.array([25 * np.cos(angles), 20 * np.sin(angles)]).T


def with_bore_and_centre_lines(space):
    space.add_ellipse((100, 50), (25, 0), 0.8)
    space.add_circle((100, 50), 5)
    space.add_line((70, 50), (130, 50))
    space.add_text("cam")


def with_keyway_and_construction_circles(space):
    space.add_ellipse((100, 50), (25, 0), 0.8)
    space.add_lwpolyline(
        [(104, 47, -3), (104, 53, 0), (106, 53, 0), (106, 47, 0)], "xyb", close=True
    )
    space.doc.linetypes.add("CENTER", [2.0, 1.25, -0.25, 0.25, -0.25])
    space.add_circle((100, 50), 30, {"linetype": "CENTER"})
    space.doc.layers.add("blank").off()
    space.add_circle((100, 50), 35, {"layer": "blank"})


def in_two_mirrored_halves(space):
    for way in (1, -1):
        space.add_ellipse((0, 0), (0, 20), 1, dxfattribs={"extrusion": (0, 0, way)})
        half = space[-1]
        half.dxf.major_axis, half.dxf.ratio, half.dxf.end_param = (25, 0), 0.8, math.pi


def in_a_block(space):
    space.doc.blocks.new("cam").add_ellipse((0, 0), (5, 0), 0.8)
    space.add_blockref("cam", (0, 0), {"xscale": 5, "yscale": 5})


@pytest.mark.parametrize(
    ("draw", "units", "remarks"),
    [
        (lambda space: space.add_lwpolyline(ellipse()[::-1].tolist(), close=True), 4, 0),
        (lambda space: space.add_spline([*ellipse(), ellipse()[0]]), 0, 0),
        (lambda space: space.add_ellipse((0, 0), (25 / 25.4, 0), 0.8), 1, 1),
        (lambda space: space.add_ellipse((0, 0), (25, 0), 0.8), 6, 1),
        (with_bore_and_centre_lines, 4, 2),
        (with_keyway_and_construction_circles, 4, 2),
        (in_two_mirrored_halves, 4, 0),
        (in_a_block, 4, 0),
    ],
)
def test_an_ellipse_as_cad_programs_save_it(draw, units, remarks, tmp_path):
    document = ezdxf.new(units=units)
    draw(document.modelspace())
    document.saveas(tmp_path / "cam.dxf")
    cam = Cam(outline=tmp_path / "cam.dxf", follower="flat")
    angles = np.radians(np.arange(0, 360, 7.0))
    lifts = np.hypot(25 * np.sin(angles), 20 * np.cos(angles)) - 20
    assert cam.product.drive.cam.motion.at(angles)[0] == pytest.approx(lifts, abs=0.002)
    assert [warning.code for warning in cam.warnings].count("ambiguous-value") == remarks


@pytest.mark.parametrize("header", ["x,y\n", "", "X (mm),Y (mm)\n"])
def test_a_table_of_points(header, tmp_path):
    (path := tmp_path / "cam.csv").write_text(header + lines("{:.2f},{:.2f}", ellipse()))
    part = Cam(outline=path, follower="flat").parts["cam"]
    assert part.table_departure <= 0.01
    assert (part.stroke, part.min_curvature_radius) == pytest.approx((5, 16), rel=0.05)


@pytest.mark.parametrize(
    ("points", "close", "words"),
    [
        ([(9, 0), (0, 9), (-9, 0), (0, -9)], False, r"open at \("),
        ([(9, 9), (-9, -8), (-9, 9), (9, -9)], True, "crosses itself"),
        ([(9, 1), (9, 9), (1, 9), (1, 1)], True, "the origin"),
    ],
)
def test_a_faulty_outline_is_refused(points, close, words, tmp_path):
    document = ezdxf.new(units=4)
    document.modelspace().add_lwpolyline(points, close=close)
    document.saveas(tmp_path / "cam.dxf")
    with pytest.raises(DesignError, match=f"^outline.*{words}"):
        Cam(outline=tmp_path / "cam.dxf")


@pytest.mark.parametrize(
    ("end", "encoding"), [("\r", "ascii"), (" \r\n", "utf-8-sig"), ("\n", "utf-16")]
)
def test_a_dxf_that_went_through_an_editor(end, encoding, tmp_path):
    document = ezdxf.new(units=4)
    document.modelspace().add_circle((0, -4), 20)
    document.saveas(path := tmp_path / "cam.dxf")
    path.write_bytes(path.read_text().replace("\n", end).encode(encoding))
    assert Cam(outline=path, follower="flat").parts["cam"].stroke == pytest.approx(8)


def test_a_measured_snail(tmp_path):
    (path := tmp_path / "lift.csv").write_text(
        lines("{},{:.2f}", [(a, a / 27) for a in range(361)])
    )
    segments = [{"file": path}, {"angle": 0, "lift": -13.33, "law": "drop"}]
    part = Cam(segments=segments, follower="knife", prime_radius=20).parts["cam"]
    assert part.stroke == pytest.approx(13.33)
    assert part.table_departure <= 0.01
