"""Reading STEP and STL files back."""

import json
import math

import cadquery
import manifold3d
import numpy as np
import pytest
import shapely
import trimesh
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepGProp import BRepGProp
from OCP.BRepTools import BRepTools
from OCP.BRepTopAdaptor import BRepTopAdaptor_FClass2d
from OCP.gp import gp_Pnt2d
from OCP.GProp import GProp_GProps
from OCP.ShapeAnalysis import ShapeAnalysis_ShapeTolerance
from OCP.TopAbs import TopAbs_IN


def read_step(path, loosest=0.02):
    """The file's one valid solid. A reader hides gaps in tolerances, so those are checked too."""
    shape = cadquery.importers.importStep(str(path)).val()
    assert shape.ShapeType() == "Solid"
    assert len(shape.Shells()) == 1
    assert shape.isValid()
    assert ShapeAnalysis_ShapeTolerance().Tolerance(shape.wrapped, 1) < loosest
    return shape


def volume_of(solid):
    """Span by span: the kernel's usual sum misses a wavy spline wall by up to 0.5%."""
    properties = GProp_GProps()
    BRepGProp.VolumePropertiesGK_s(solid.wrapped, properties, 1e-4, False, True)
    return properties.Mass()


def read_stl(path):
    mesh = trimesh.load_mesh(path)
    assert mesh.is_watertight
    assert mesh.is_winding_consistent
    assert mesh.volume > 0
    assert mesh.body_count == 1
    assert mesh.area_faces.min() > 0
    return mesh


def read_report(folder):
    return json.loads((folder / "report.json").read_text("utf-8"))


def read_part(folder, name):
    """Both files of a part, which have to agree with each other and with the reported mass."""
    report = read_report(folder)
    solid, mesh = read_step(folder / f"{name}.step"), read_stl(folder / f"{name}.stl")
    volume = volume_of(solid)
    assert abs(mesh.volume - volume) < report["design"].get("tolerance", 0.01) * mesh.area
    assert mesh.bounds[0, 2] == pytest.approx(0, abs=1e-6)
    density = report["parts"][name]["mass"] / volume * 1e6
    assert min(abs(density / known - 1) for known in (7.85, 7.6, 7.2)) < 0.005
    return solid, mesh


def face_points(face, count=5):
    """Points inside a face, on a grid of its parameters."""
    u0, u1, v0, v1 = BRepTools.UVBounds_s(face.wrapped)
    inside, surface = BRepTopAdaptor_FClass2d(face.wrapped, 1e-9), BRepAdaptor_Surface(face.wrapped)
    shares = np.linspace(0.01, 0.99, count)
    places = [(u0 + (u1 - u0) * a, v0 + (v1 - v0) * b) for a in shares for b in shares]
    return np.array(
        [surface.Value(*p).Coord() for p in places if inside.Perform(gp_Pnt2d(*p)) == TopAbs_IN]
    ).reshape(-1, 3)


def spline_points(solid, faces=12, count=7):
    splines = [face for face in solid.Faces() if face.geomType() == "BSPLINE"]
    chosen = np.random.default_rng(0).permutation(len(splines))[:faces]
    return np.concatenate([face_points(splines[index], count) for index in chosen])


def manifold(mesh):
    return manifold3d.Manifold(
        manifold3d.Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64))
    )


def outlines(mesh, height):
    """The loops of a section, from the smallest to the largest."""
    return sorted(
        map(shapely.Polygon, manifold(mesh).slice(height).to_polygons()), key=shapely.area
    )


def spin(angle):
    return trimesh.transformations.rotation_matrix(angle, (0, 0, 1))


def gaps_over_a_pitch(folder, first, second, reach, positions=5, copy=0):
    """The least distance between two written meshes, placed and turned as the report says."""
    parts = read_report(folder)["parts"]
    solids = [manifold(read_stl(folder / f"{name}.stl")) for name in (first, second)]
    cycle = 1 / parts[first].get("starts", parts[first].get("teeth")) / abs(parts[first]["speed"])
    gaps = []
    for turns in (np.arange(positions) + 0.3) / positions * cycle:
        placed = []
        for name, solid in zip((first, second), solids, strict=True):
            amount, places = (
                parts[name]["speed"] * turns,
                parts[name].get("placements", [parts[name]["placement"]]),
            )
            move = (
                trimesh.transformations.translation_matrix((amount, 0, 0))
                if name == "rack"
                else spin(2 * math.pi * amount)
            )
            placed.append(solid.transform((np.array(places[copy % len(places)]) @ move)[:3]))
        gaps.append(placed[0].min_gap(placed[1], reach))
    return np.array(gaps)


def assert_meshes_with_backlash(folder, first, second, **options):
    """Centred, each flank has half the backlash; each mesh may be off by the tolerance."""
    report = read_report(folder)
    half, tolerance = report["design"]["backlash"] / 2, report["design"].get("tolerance", 0.01)
    gaps = gaps_over_a_pitch(folder, first, second, half + 4 * tolerance, **options)
    codes = {warning["code"] for warning in report["warnings"]}
    if not codes & {"interference", "tip-interference"}:
        assert gaps.min() > half - 2 * tolerance
    if "low-contact-ratio" not in codes:
        assert gaps.max() < half + 2 * tolerance
    return gaps
