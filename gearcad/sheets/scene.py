"""Parts drawn together, each hiding what lies behind it, and the shapes that they are drawn as."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, Polygon, box

from gearcad.drafting.items import Layer
from gearcad.drafting.view import Side, View
from gearcad.geometry.arrays import TAU, Array, Point, polar, turned
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import flatten, spun
from gearcad.sheets.section import Section

Change = Callable[[Array], Array]
_HATCH_SPACINGS = (2.5, 3.0, 1.5, 2.0, 4.0, 4.5)
"""In mm on paper. Parts that touch differ in the slope or the spacing of their hatching."""


def moving(origin: Point = (0.0, 0.0), turn: float = 0.0, to: Point = (0.0, 0.0)) -> Change:
    """Turns a figure about its point `origin`, and puts that point at `to`."""
    return lambda points: turned(points - origin, turn) + to


def standing(placement: Array) -> Change:
    """For the section of a part whose axis is parallel to Z. It is drawn at its own radius."""
    sign, start = np.sign(placement[2, 2]), (placement[2, 3], math.hypot(*placement[:2, 3]))
    return lambda points: points * (sign, 1) + start


@dataclass
class Scene:
    """Add the parts from the front to the back."""

    view: View
    _front: shapely.Geometry = field(default_factory=Polygon)
    _teeth: shapely.Geometry = field(default_factory=Polygon)
    _hatched: int = 0

    def add(
        self, section: Section, cover: shapely.Geometry | None = None, hatch: int | None = None
    ) -> None:
        """`cover` is what it hides, if not its cut. Odd and even `hatch` slope apart."""
        view = self.view
        hidden = self._front.buffer(-1e-4 / view.scale)
        if hatch is None:
            hatch = self._hatched
            self._hatched += 1
        region = ((section.cut - section.broken) | section.local) - self._front
        view.hatch(region, 135 if hatch % 2 else 45, _HATCH_SPACINGS[hatch % len(_HATCH_SPACINGS)])
        view.edges(shapely.line_merge(_lines(section.edges - hidden)))
        view.edges(section.thin - hidden, Layer.THIN)
        if not section.broken.is_empty:
            view.edges(
                shapely.line_merge(section.broken.boundary & section.cut.buffer(-1e-4)), Layer.THIN
            )
        if not section.teeth.is_empty:
            behind = section.teeth.boundary & self._teeth.buffer(-1e-4 / view.scale)
            view.edges(shapely.line_merge(_lines(behind)), Layer.HIDDEN)
        Section(Polygon(), axes=section.axes).draw(view)
        self._teeth |= section.teeth
        self._front |= (section.cut | section.teeth) if cover is None else cover

    def overall(self, *sides: Side, skipped: float = 0.0) -> None:
        """The outside sizes, as references, on the given sides. A break `skipped` some width."""
        points = self.view.outline_points() / self.view.scale
        for side in sides:
            axis = int(side in ("left", "right"))
            ends = []
            for sign in (-1, 1):
                extreme = points[sign * points[:, axis] > (sign * points[:, axis]).max() - 1e-6]
                outward = extreme[:, 1 - axis] * (1 if side in ("top", "right") else -1)
                ends.append(extreme[np.argmax(outward)])
            size = ends[1][0] - ends[0][0] + skipped if skipped and not axis else 0.0
            self.view.linear(ends[0], ends[1], side, "", "*", size=size)


def _lines(shape: shapely.Geometry) -> shapely.Geometry:
    return shapely.MultiLineString(
        [p for p in shapely.get_parts(shape) if isinstance(p, LineString) and p.length]
    )


def disc(radius: float, center: Point = (0.0, 0.0)) -> Polygon:
    return Polygon(polar(radius, np.arange(180) * TAU / 180) + center)


class Circles(NamedTuple):
    """The radii by which a wheel's end view shows its teeth. A part without teeth has one."""

    outer: float
    pitch: float = 0.0
    root: float = 0.0


def opening_axes(body: Body, turn: float) -> list[Array]:
    """The centre lines of spokes and holes, but for those that lie on the view's own axes."""
    if body.spokes:
        count, reach = body.spokes.number, (body.spokes.inner, body.spokes.outer)
    elif holes := body.holes:
        count = holes.number
        reach = (holes.circle - holes.diameter) / 2, (holes.circle + holes.diameter) / 2
    else:
        return []
    bearings = turn + np.arange(count) * TAU / count
    return [polar(np.array(reach), b) for b in bearings if abs(math.sin(2 * b)) > 1e-6]


def face(
    body: Body,
    circles: Circles,
    turn: float = math.pi / 2,
    from_top: bool = False,
    edges: Sequence[Array] = (),
) -> Section:
    """A wheel seen along its axis. Its true `edges` take the place of the outer circle."""
    rings = [circles.outer] * (not edges) + ([body.web.diameter / 2] if body.web else [])
    stands_out = body.length > body.rim[1] if from_top else body.rim[0] > 0
    rings += [body.hub.diameter / 2] if body.hub and (body.web or stands_out) else []
    outlines = [
        *([body.bore.outline()] if body.bore else []),
        *(spun(o, -body.angle) for o in body.openings()),
    ]
    lines = [disc(radius).exterior for radius in rings] + [
        LineString(flatten(spun(o, turn))) for o in outlines
    ]
    lines += [LineString(turned(edge, turn)) for edge in edges]
    reach = max(circles)
    axes = [np.array([(-reach, 0), (reach, 0)]), np.array([(0, -reach), (0, reach)])]
    for radius in (circles.pitch, body.holes.circle / 2 if body.holes else 0.0):
        axes += [polar(radius, np.linspace(0, TAU, 181))] if radius else []
    return Section(
        Polygon(),
        lines=shapely.MultiLineString([line.coords for line in lines]),
        thin=disc(circles.root).exterior if circles.root else LineString(),
        axes=axes + opening_axes(body, turn),
    )


def add_outside(scene: Scene, section: Section, change: Change, lean: float = 0.0) -> None:
    """A turned part from outside; `lean` is the angle by which its +Z comes towards the reader."""
    half = (section.cut | section.teeth) & box(-1e6, 0, 1e6, 1e6)
    corners = shapely.get_coordinates(half.simplify(0.002 * half.bounds[3]))
    rims = []
    for z in np.unique(corners[:, 0].round(6)):
        for aside in (-1e-4, 1e-4):
            crossing = half & LineString([(z + aside, 0), (z + aside, 1e6)])
            rims += [] if crossing.is_empty else [(z, round(crossing.bounds[3], 3))]
    profile = shapely.get_coordinates(LineString(rims).simplify(0.002 * half.bounds[3]))
    ring = polar(1.0, np.arange(120) * TAU / 120)
    for (z0, r0), (z1, r1) in list(pairwise(profile))[:: -1 if lean > 0 else 1]:
        if z1 > z0:
            ends = [
                change(ring * (r * math.sin(lean), r) + (z * math.cos(lean), 0))
                for z, r in ((z0, r0), (z1, r1))
            ]
            hull = shapely.multipoints(np.concatenate(ends)).convex_hull
            near = shapely.multipoints(ends[int(lean > 0)]).convex_hull
            lines = hull.boundary | near.boundary if abs(lean) > 1e-6 else hull.boundary
            scene.add(Section(Polygon(), lines=lines), hull, 0)


def inner_points(region: shapely.Geometry, count: int = 3) -> Sequence[Point]:
    """Points well inside the largest pieces of a region, the highest first."""
    pieces = sorted(shapely.get_parts(region), key=lambda piece: -piece.area)[:count]
    points = [
        shapely.get_coordinates(shapely.maximum_inscribed_circle(piece))[0] for piece in pieces
    ]
    return sorted(((float(x), float(y)) for x, y in points), key=lambda point: -point[1])
