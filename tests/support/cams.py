"""Followers lowered on to the edges of a written cam."""

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve


def edges_at(solid, height):
    """The closed loops of the solid's edges in one plane, the smallest first."""
    lines = []
    for edge in solid.Edges():
        curve = BRepAdaptor_Curve(edge.wrapped)
        ends = curve.FirstParameter(), curve.LastParameter()
        if all(abs(curve.Value(t).Z() - height) < 1e-6 for t in ends):
            points = np.array([curve.Value(t).Coord()[:2] for t in np.linspace(*ends, 700)])
            # Neighbours share a vertex exactly, which the ends of their curves need not.
            corners = np.array([vertex.toTuple()[:2] for vertex in edge.Vertices()])
            for end in (0, -1):
                misses = np.linalg.norm(corners - points[end], axis=1)
                assert misses.min() < 1e-4
                points[end] = corners[misses.argmin()]
            lines.append(shapely.LineString(points))
    return sorted(
        (shapely.Polygon(p.exterior) for p in shapely.polygonize(lines).geoms), key=lambda p: p.area
    )


def lowered(touches, guess, reach):
    low, high = guess - reach, guess + reach
    for _ in range(24):
        middle = (low + high) / 2
        low, high = np.where(touches(middle), [middle, high], [low, middle])
    return high


def heights_of(outline, angles, roller, guess):
    """Of a roller's centre on +Y while the cam turns counter-clockwise."""

    def touches(height):
        centres = np.stack([height * np.sin(angles), height * np.cos(angles)], axis=1)
        return shapely.dwithin(outline, shapely.points(centres), roller)

    return lowered(touches, guess + 0 * angles, guess)


def face_heights(outline, angles):
    """Of a flat face, likewise."""
    normals = np.stack([np.sin(angles), np.cos(angles)], axis=1)
    return (normals @ shapely.get_coordinates(outline).T).max(axis=1)
