"""A closed outline from a DXF file, as points with the bulge of the stretch that follows each."""

from __future__ import annotations

import codecs
import io
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice, pairwise
from typing import Any, NamedTuple

import numpy as np

from gearcad.errors import DesignError
from gearcad.geometry.arrays import Array, Point, as_point, norm
from gearcad.geometry.segments import Arc
from gearcad.geometry.through_points import bulged, turns_at
from gearcad.language import Phrase
from gearcad.standards.sizes import INCH

_GAP = 0.01
"""In mm: ends that lie nearer than this are joined."""
_MOST_PIECES = 20_000
_CURVE_POINTS = 241
_UNITS = {1: ("in", INCH), 5: ("cm", 10.0), 6: ("m", 1000.0)}
"""By the header's $INSUNITS."""
_LARGEST = 2000.0
"""In mm: a larger outline is taken for one whose header has the wrong unit."""
_FEWEST_FACETS, _FACET_TURN = 12, math.radians(10)
"""So many lines in a row, with no larger turn between them, stand for a curve."""
_BROKEN = re.compile("CENTER|PHANTOM|DASH|HIDDEN|DOT", re.IGNORECASE)
_SMALLEST = 6.0
"""In mm: a smaller outline with no unit may be in inches."""
_NO_UNIT = Phrase("the file names no unit, so the outline is taken as {size:.4g} mm across")
_SCALED = Phrase("the file's unit is {unit}, so the outline is {size:.4g} mm across")
_NOT_SCALED = Phrase("the file's unit is {unit}, which is unlikely; its sizes are taken as mm")
_CENTRED = Phrase("the axis is taken at the centre of the one hole, at ({x:g}, {y:g})")
_OTHERS = Phrase(
    "only the outermost loop is read, and {count} more left out; give a bore or holes by their keys"
)


class Run(NamedTuple):
    """Points, and between each two a bulge, or None on a smooth curve."""

    points: Array
    bulges: list[float | None]

    def backwards(self) -> Run:
        return Run(self.points[::-1], [bulge and -bulge for bulge in reversed(self.bulges)])

    def then(self, other: Run) -> Run:
        return Run(np.concatenate([self.points, other.points[1:]]), self.bulges + other.bulges)

    @property
    def is_closed(self) -> bool:
        return len(self.points) > 2 and bool(norm(self.points[0] - self.points[-1]) < _GAP)

    @property
    def box_area(self) -> float:
        return float(np.ptp(self.points, axis=0).prod())


def is_dxf(data: bytes) -> bool:
    start = _plain(data[:4096])
    return bool(re.search(rb"^0\nSECTION$", start, re.MULTILINE)) or b"AutoCAD Binary" in start


def _plain(data: bytes) -> bytes:
    """As a CAD program writes it, where an editor has changed the encoding or the line ends."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    lines = re.split(rb"\r+\n|[\r\n]", data.removeprefix(codecs.BOM_UTF8))
    return b"\n".join(line.strip() for line in lines)


def dxf_outline(data: bytes) -> tuple[Run, list[Phrase]]:
    """The outermost loop, in mm, without its closing point; and how the file was taken."""
    runs, unit = _read(data)
    if not runs:
        raise DesignError(Phrase("it has no lines, arcs or splines"))
    factor, remarks = _scale(runs, unit)
    loop, *others = sorted(
        _chained([run._replace(points=factor * run.points) for run in runs]),
        key=lambda chain: -chain.box_area,
    )
    if not loop.is_closed:
        x, y = loop.points[-1] / factor
        reason = Phrase(
            "the outline is open at ({x:.3f}, {y:.3f}); close it, and delete loose lines"
        )
        raise DesignError(reason.fill(x=x, y=y))

    inside = [chain for chain in others if chain.is_closed]
    remarks += [_OTHERS.fill(count=len(inside))] if inside else []
    points = loop.points[:-1]
    centre = _centre(inside[0]) if len(inside) == 1 else None
    holds_origin = (points.min(axis=0) < 0).all() and (points.max(axis=0) > 0).all()
    if centre and not holds_origin:
        points = points - centre
        remarks.append(_CENTRED.fill(x=centre[0] / factor, y=centre[1] / factor))
    return Run(points, _without_facets(points, loop.bulges)), remarks


def _read(data: bytes) -> tuple[list[Run], int]:
    from ezdxf import recover

    try:
        document, _ = recover.read(io.BytesIO(_plain(data)))
        runs = list(islice(_runs(document.modelspace(), 0), _MOST_PIECES + 1))
        unit = int(document.header.get("$INSUNITS", 0))
    except Exception:  # A damaged file raises errors of any type.
        raise DesignError(Phrase("this DXF cannot be read; save it again as ASCII DXF")) from None
    if len(runs) > _MOST_PIECES:
        raise DesignError(Phrase("it has too many lines; keep only the outline in it"))
    return [
        run for run in runs if np.isfinite(run.points).all() and np.ptp(run.points, axis=0).any()
    ], unit


def _runs(entities: Iterable[Any], depth: int) -> Iterator[Run]:
    for entity in filter(_is_edge, entities):
        kind = entity.dxftype()
        if kind in ("LWPOLYLINE", "POLYLINE", "INSERT") and depth < 4:
            yield from _runs(entity.virtual_entities(), depth + 1)
        elif kind == "LINE":
            yield Run(_flat([entity.dxf.start, entity.dxf.end]), [0.0])
        elif kind in ("ARC", "CIRCLE"):
            start = entity.dxf.start_angle if kind == "ARC" else 0.0
            sweep = ((entity.dxf.end_angle - start) % 360 if kind == "ARC" else 0) or 360.0
            count = math.ceil(sweep / 90 - 1e-9)
            points = entity.vertices(start + np.linspace(0, sweep, count + 1))
            bulge = math.copysign(math.tan(math.radians(sweep / count / 4)), entity.dxf.extrusion.z)
            yield Run(_flat(points), [bulge] * count)
        elif kind in ("SPLINE", "ELLIPSE"):
            points = _curve_points(entity)
            yield Run(points, [None] * (len(points) - 1))


def _is_edge(entity: Any) -> bool:
    """Neither on a layer that is out of sight, nor a centre line or another broken line."""
    layers, style = entity.doc.layers, entity.dxf.get("linetype", "BYLAYER")
    name = entity.dxf.get("layer", "0")
    layer = layers.get(name) if name in layers else None
    if layer and style.upper() == "BYLAYER":
        style = layer.dxf.linetype
    is_hidden = entity.dxf.get("invisible") or (layer and (layer.is_off() or layer.is_frozen()))
    return not is_hidden and not _BROKEN.search(style)


def _curve_points(entity: Any) -> Array:
    curve = entity.construction_tool()
    if entity.dxftype() == "ELLIPSE":
        return _flat(curve.vertices(curve.params(_CURVE_POINTS)))
    return _flat(curve.approximate(min(12 * len(curve.control_points), 3 * _CURVE_POINTS)))


def _flat(points: Iterable[Any]) -> Array:
    return np.array([(point.x, point.y) for point in points])


def _scale(runs: Sequence[Run], unit: int) -> tuple[float, list[Phrase]]:
    size = np.ptp(np.concatenate([run.points for run in runs]), axis=0).max()
    if unit not in _UNITS:
        return 1.0, [_NO_UNIT.fill(size=size)] if not unit and size < _SMALLEST else []
    name, factor = _UNITS[unit]
    if factor * size > _LARGEST:
        return 1.0, [_NOT_SCALED.fill(unit=name)]
    return factor, [_SCALED.fill(unit=name, size=factor * size)]


def _chained(runs: Sequence[Run]) -> Iterator[Run]:
    """The runs, joined end to end. At a fork, one that leads on comes before a loose one."""
    from scipy.spatial import KDTree

    ends = np.array([run.points[end] for run in runs for end in (0, -1)])
    near = KDTree(ends).query_ball_point(ends, _GAP)
    left = set(range(len(runs)))

    def extended(chain: Run, end: int) -> Run:
        while not chain.is_closed:
            onward = [other for other in near[end] if other // 2 in left]
            if not onward:
                break
            entry = max(onward, key=lambda other: len(near[other ^ 1]) > 1)
            run = runs[entry // 2].backwards() if entry % 2 else runs[entry // 2]
            # A line that is drawn twice would lead straight back.
            is_copy = norm(run.points[1] - chain.points[-2]) < 1e-6
            left.remove(entry // 2)
            if not is_copy:
                chain, end = chain.then(run), entry ^ 1
        return chain

    def is_loose(index: int) -> bool:
        return min(len(near[2 * index]), len(near[2 * index + 1])) < 2

    for index in sorted(left, key=is_loose):
        if index in left:
            left.remove(index)
            yield extended(extended(runs[index], 2 * index + 1).backwards(), 2 * index)


def _centre(hole: Run) -> Point | None:
    """Of a round hole, which may have a keyway or flats."""
    sweeps: Counter[Point] = Counter()
    for (start, end), bulge in zip(pairwise(hole.points), hole.bulges, strict=True):
        if isinstance(arc := bulged(start, end, bulge or 0.0), Arc):
            sweeps[as_point(np.round(arc.center, 4))] += round(abs(math.degrees(arc.sweep)))
    return next((centre for centre, sweep in sweeps.most_common(1) if sweep > 120), None)


def _without_facets(points: Array, bulges: Sequence[float | None]) -> list[float | None]:
    """Many programs write a curve as short lines. A far longer one among them is a true line."""
    lengths = norm(np.roll(points, -1, axis=0) - points)
    is_gentle = turns_at(points) < _FACET_TURN
    is_short = lengths < 5 * np.median(lengths)
    is_facet = (
        np.array([bulge == 0 for bulge in bulges]) & is_short & (is_gentle | np.roll(is_gentle, -1))
    )
    found = list(bulges)
    for are_facets, run in groupby(range(len(found)), is_facet.__getitem__):
        places = list(run)
        wraps = is_facet[0] and is_facet[-1] and {0, len(found) - 1} & set(places)
        if are_facets and (
            len(places) >= _FEWEST_FACETS or (wraps and is_facet.sum() >= _FEWEST_FACETS)
        ):
            found[places[0] : places[-1] + 1] = [None] * len(places)
    return found
