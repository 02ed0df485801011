"""The rules of layout, checked on a DXF sheet as read back."""

from collections import Counter
from itertools import combinations

import ezdxf.path
import numpy as np
import shapely

LARGE_SHEET_FILL, THEORY_FILL = 0.25, 0.4
"""The least share of the frame that views and tables take."""


def _line(entity):
    points = [(v.x, v.y) for v in ezdxf.path.make_path(entity).flattening(0.05)]
    return shapely.LineString(points) if len(points) > 1 else shapely.Point()


def _leaders_and_dimension_lines(document):
    """The shelf of a radius, a diameter or an angle hangs on a leader too."""
    space = document.modelspace()
    leaders = [_line(entity) for entity in space.query("*[layer=='LEADERS']")]
    rules = []
    drawn = list(space.query("LWPOLYLINE ARC[layer=='DIMENSIONS']"))
    for dimension in space.query("DIMENSION"):
        block = document.blocks[dimension.dxf.geometry]
        if dimension.dimtype == 0:
            rules.append(_line(block.query("LINE")[0]))
        elif dimension.dimtype == 3:
            ends = [tuple(dimension.dxf.get(name).vec2) for name in ("defpoint", "defpoint4")]
            rules.append(shapely.LineString(ends))
            leaders.append(
                shapely.LineString([ends[1], *_line(block.query("LWPOLYLINE")[0]).coords[1:]])
            )
        else:
            drawn += block.query("LWPOLYLINE ARC")
    for entity in drawn:
        (rules if entity.dxftype() == "ARC" else leaders).append(_line(entity))
    return leaders, rules


def _crossings(document):
    leaders, rules = _leaders_and_dimension_lines(document)
    found = []
    for index, leader in enumerate(leaders):
        # A frame, a datum or an angle's shelf starts on its own dimension line, and a datum's
        # triangle takes the place of an arrow with its tail.
        start = shapely.Point(leader.coords[0])
        for other in rules:
            reach = 5.1 if other.distance(start) < 0.1 else 0.0
            if (leader - start.buffer(reach)).intersects(other):
                found.append(f"a leader from {start} crosses a dimension line")
        if shapely.intersects(leader, leaders[:index]).any():
            found.append(f"a leader from {start} crosses another")
    return found


def _shared_lines(document):
    """Two sizes on one stretch of line read as a chain."""
    spans = []
    for dimension in document.modelspace().query("DIMENSION"):
        if dimension.dimtype == 0:
            arrows = document.blocks[dimension.dxf.geometry].query("SOLID")
            spans.append(shapely.LineString([tuple(arrow.dxf.vtx0.vec2) for arrow in arrows]))
    return [
        f"two sizes share the line at {one.centroid}"
        for one, other in combinations(spans, 2)
        if (one.buffer(0.5, cap_style="flat") & other).length > 3
    ]


def _item_numbers(document, lines):
    texts = document.modelspace().query("TEXT[layer=='SYMBOLS']")
    places = [t.dxf.align_point.vec2 for t in texts if t.dxf.height == 5 and t.dxf.text.isdigit()]
    if places and min(len(set(each)) for each in np.round(places, 2).T) > lines:
        return [f"the item numbers are in more than {lines} rows or columns"]
    return []


def _views(document):
    """The entities, in groups that stand apart, each with its box."""
    width, height = document.header["$LIMMAX"][:2]
    entities, shapes = [], []
    for entity in document.modelspace().query("* !HATCH !TEXT !SOLID"):
        parts = [entity]
        if entity.dxftype() == "DIMENSION":
            parts = document.blocks[entity.dxf.geometry].query("LINE ARC LWPOLYLINE")
        for part in parts:
            shape = _line(part)
            x0, y0, x1, y1 = shape.bounds
            is_border = x1 - x0 > width - 26 and y1 - y0 > height - 11
            if not shape.is_empty and not is_border:
                entities.append(part)
                shapes.append(shape)
    groups = shapely.get_parts(shapely.union_all(shapely.envelope(shapely.buffer(shapes, 1.2))))
    tree = shapely.STRtree(shapes)
    return [
        (group.envelope, [entities[i] for i in tree.query(group, "contains")]) for group in groups
    ]


def filled(document):
    width, height = document.header["$LIMMAX"][:2]
    return (
        shapely.union_all([box for box, _ in _views(document)]).area / (width - 25) / (height - 10)
    )


def _repeats(document):
    """A view is a repeat if another has each of its main lines, of the same form and length."""
    outlines = []
    for _, entities in _views(document):
        main = [entity for entity in entities if entity.dxf.layer == "OUTLINE"]
        outlines.append(Counter((e.dxftype(), round(_line(e).length, 1)) for e in main))
    return [
        "a view repeats another"
        for index, one in enumerate(outlines)
        for other in outlines[:index] + outlines[index + 1 :]
        if one.total() >= 3 and one <= other
    ]


def layout_faults(document, name="", is_train=False):
    """A train's item numbers stand on two sides, and a diagram's each at its element."""
    is_theory = name.endswith("theory")
    found = [fault for rule in (_crossings, _shared_lines, _repeats) for fault in rule(document)]
    found += [] if name == "kinematic" else _item_numbers(document, 1 + is_train)
    is_large = document.header["$LIMMAX"][0] > 420
    if is_large and (share := filled(document)) < (THEORY_FILL if is_theory else LARGE_SHEET_FILL):
        found.append(f"only {share:.0%} of a large sheet is used")
    return found
