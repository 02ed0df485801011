"""The axial section of a wheel, as drawings show it: x is the part's z, and y its radius."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import LineString, Polygon, box

from gearcad.drafting.items import Layer
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array, Point, norm, unit
from gearcad.geometry.bodies import Body
from gearcad.geometry.segments import Line, Segment, flatten

_FAR = 1e6


@dataclass
class Section:
    """The keyway is at the top. Teeth and spokes are cut but, by the rules, not hatched."""

    cut: shapely.Geometry
    teeth: shapely.Geometry = field(default_factory=Polygon)
    lines: shapely.Geometry = field(default_factory=LineString)
    """Edges behind the cutting plane."""
    thin: shapely.Geometry = field(default_factory=LineString)
    broken: shapely.Geometry = field(default_factory=Polygon)
    """Where the part is seen from outside, next to a local section."""
    local: shapely.Geometry = field(default_factory=Polygon)
    """A local section, which is hatched but has no outline of its own."""
    axes: list[Array] = field(default_factory=list)

    def mapped(self, change: Callable[[Array], Array]) -> Section:
        shapes = (self.cut, self.teeth, self.lines, self.thin, self.broken, self.local)
        cut, teeth, lines, thin, broken, local = (
            shapely.transform(shape, change) for shape in shapes
        )
        return Section(cut, teeth, lines, thin, broken, local, [change(axis) for axis in self.axes])

    @property
    def edges(self) -> shapely.Geometry:
        outlines = [shape.boundary for shape in (self.cut, self.teeth) if not shape.is_empty]
        return shapely.line_merge(shapely.union_all([*outlines, self.lines], grid_size=1e-6))

    def draw(self, view: View, slope: float = 45.0, spacing: float = 0.0) -> None:
        view.hatch((self.cut - self.broken) | self.local, slope, spacing)
        view.edges(self.edges)
        view.edges(self.thin, Layer.THIN)
        if not self.broken.is_empty:
            view.edges(
                shapely.line_merge(self.broken.boundary & self.cut.buffer(-1e-4)), Layer.THIN
            )
        for points in self.axes:
            if len(points) == 2:
                view.axis(*points)
            elif circle := _as_circle(points):
                view.circle(*circle, Layer.CENTER)
            else:
                view.line(points, Layer.CENTER)


def _as_circle(points: Array) -> tuple[Array, float] | None:
    """The centre and the radius, of points that go round a circle."""
    if len(points) <= 100 or not np.allclose(points[0], points[-1]):
        return None
    center = points[1:].mean(axis=0)
    radii = norm(points - center)
    return (center, radii[0]) if np.ptp(radii) < 1e-6 else None


def break_line(start: Point, end: Point, wave: float) -> Array:
    """The wavy line that bounds a local section or a broken view."""
    t, along = np.linspace(0, 1, 41)[:, None], np.subtract(end, start)
    return np.asarray(
        start + t * along + wave * np.sin(3 * np.pi * t) * unit(along[::-1] * (1, -1))
    )


def area(outline: Sequence[Segment]) -> Polygon:
    """The upper half of a section from its outline in (r, z)."""
    return Polygon(np.round(flatten(outline)[:, ::-1], 9)).buffer(0)


def mirrored(shape: shapely.Geometry) -> shapely.Geometry:
    return shapely.transform(shape, lambda points: points * (1, -1))


def both_sides(shape: shapely.Geometry) -> shapely.Geometry:
    return shapely.union(shape, mirrored(shape)).simplify(0)


def wheel_section(
    outline: Sequence[Segment],
    teeth: Sequence[Sequence[Segment]],
    body: Body,
    pitch_lines: Sequence[Line] = (),
) -> Section:
    """`outline` runs round the body along the roots, and each of `teeth` over one row of them."""
    root_blank = both_sides(area(outline))
    rows = both_sides(shapely.union_all([area(row) for row in teeth]))
    behind = _circles_behind((root_blank | rows) & box(-_FAR, 0, _FAR, _FAR))
    axes = [
        np.array([p.start, p.end])[:, ::-1] * (1, side) for p in pitch_lines for side in (1, -1)
    ]
    section = Section(root_blank, rows, both_sides(behind), axes=axes)
    _cut_bore(section, body)
    _cut_openings(section, body)
    _cut_set_screw(section, body)
    return section


def from_halves(upper: Section, lower: Section) -> Section:
    """Of a part that is not round: one wheel's section above the axis, and another's below it."""
    top = box(-_FAR, 0, _FAR, _FAR)

    def joined(above: shapely.Geometry, below: shapely.Geometry) -> shapely.Geometry:
        return (above & top) | (below - top)

    axes = [axis for axis in upper.axes if axis[:, 1].mean() > 0]
    axes += [axis for axis in lower.axes if axis[:, 1].mean() <= 0]
    cut, teeth = joined(upper.cut, lower.cut), joined(upper.teeth, lower.teeth)
    return Section(cut, teeth, joined(upper.lines, lower.lines), upper.thin, axes=axes)


def _circles_behind(half: shapely.Geometry) -> shapely.Geometry:
    """Each corner of the outline is a circle, seen edge on until material hides it."""
    inside, lines = half.buffer(-1e-5), []
    for polygon in shapely.get_parts(half.simplify(1e-7)):
        points = shapely.get_coordinates(polygon.exterior)[:-1]
        headings = np.arctan2(*(np.roll(points, -1, axis=0) - points).T)
        bends = np.abs((headings - np.roll(headings, 1) + math.pi) % (2 * math.pi) - math.pi)
        for x, y in points[(bends > 0.07) & (points[:, 1] > 1e-9)]:
            hidden = LineString([(x, 0), (x, y)]) & inside
            lines.append(LineString([(x, 0 if hidden.is_empty else hidden.bounds[3]), (x, y)]))
    return shapely.union_all(lines).difference(half.buffer(1e-7))


def _remove(section: Section, notch: shapely.Geometry) -> None:
    """Take a notch out of the cut; the material behind it keeps its outline."""
    section.lines = section.lines | (section.cut.boundary & notch)
    section.cut = section.cut - notch


def _cut_bore(section: Section, body: Body) -> None:
    bore = body.bore
    if bore is None:
        return
    x0, _, x1, _ = (section.cut & box(-_FAR, -bore.reach - 1e-6, _FAR, bore.reach + 1e-6)).bounds
    lines: list[list[Point]] = []
    if not bore.is_turned:
        _remove(section, box(-_FAR, -bore.wall(-1), _FAR, bore.wall(1)))
        lines += [[(x0, 0), (x1, 0)]] if bore.shape == "hexagon" else []
    for side in (1, -1) if bore.slots else ():
        assert bore.slots
        if bore.gap:  # Its teeth are never hatched, wherever the plane passes.
            pitch = side * bore.gap.spline.module * bore.slots.number / 2
            section.axes.append(np.array([(x0, pitch), (x1, pitch)]))
        elif bore.wall(side) == bore.radius:
            continue
        notch = box(x0 - 1e-5, side * bore.slot_foot, x1 + 1e-5, side * bore.slots.reach)
        section.cut, section.lines = section.cut - notch, section.lines - notch
        mouth = math.sqrt((bore.radius + bore.chamfer) ** 2 - (bore.slots.width / 2) ** 2)
        wall = [
            (x0, mouth),
            (x0 + bore.chamfer, bore.slot_foot),
            (x1 - bore.chamfer, bore.slot_foot),
            (x1, mouth),
        ]
        lines += [[(x, side * y) for x, y in wall]]
        lines += [[(x, side * bore.slot_foot), (x, side * bore.slots.reach)] for x in (x0, x1)]
    section.lines = shapely.union_all([section.lines, *map(LineString, lines)])


def _cut_openings(section: Section, body: Body) -> None:
    if holes := body.holes:
        for side in (1, -1):
            low, high = (side * (holes.circle + sign * holes.diameter) / 2 for sign in (-1, 1))
            notch = box(-_FAR, low, _FAR, high)
            x0, _, x1, _ = (section.cut & notch).bounds
            section.axes.append(
                np.array([(x0, side * holes.circle / 2), (x1, side * holes.circle / 2)])
            )
            if side > 0 or holes.number % 2 == 0:
                _remove(section, notch)
    if spokes := body.spokes:
        _remove(section, both_sides(box(-_FAR, spokes.inner, _FAR, spokes.outer)))


def _cut_set_screw(section: Section, body: Body) -> None:
    screw = body.set_screw
    if screw is None or body.hub is None or body.bore is None:
        return
    inner, outer = screw.side * body.bore.wall(screw.side), screw.side * body.hub.diameter / 2
    drill, thread = screw.thread.tap_drill / 2, screw.thread.diameter / 2
    _remove(section, box(screw.z - drill, inner, screw.z + drill, outer))
    crests = [[(x, inner), (x, outer)] for x in (screw.z - thread, screw.z + thread)]
    section.thin = shapely.MultiLineString(crests)
    section.axes.append(np.array([(screw.z, inner), (screw.z, outer)]))
