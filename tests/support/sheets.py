"""An audit of a DXF sheet as read back, with the glyphs of the widest font."""

import math
import re
from functools import cache

import ezdxf
import ezdxf.path
import numpy as np
import shapely
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextPath, text_to_path

from support.layout import layout_faults

_FONT = FontProperties(family="DejaVu Sans", size=1 / 0.729)


@cache
def _ink(text):
    """The box of a text's ink and its advance, for capitals 1 high."""
    points = TextPath((0, 0), text.replace("$", "S"), prop=_FONT).vertices
    big = _FONT.copy()
    big.set_size(100 / 0.729)
    return (*points.min(axis=0), *points.max(axis=0)), text_to_path.get_text_width_height_descent(
        text, big, False
    )[0] / 100


def _placed(box, height, width, at, angle):
    corners = shapely.get_coordinates(shapely.box(*box)) * (height * width, height)
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return shapely.Polygon(corners @ np.array([[cos, sin], [-sin, cos]]) + (at.x, at.y))


def _text_box(entity):
    if entity.dxftype() == "TEXT":
        text = entity.plain_text()
        (x0, y0, x1, y1), advance = _ink(text)
        align, first, _ = entity.get_placement()
        shift = advance * {"LEFT": 0, "CENTER": 0.5, "RIGHT": 1}[align.name]
        return text, _placed(
            (x0 - shift, y0, x1 - shift, y1),
            entity.dxf.height,
            entity.dxf.width,
            first,
            entity.dxf.rotation,
        )
    raw = entity.text.replace("\\A1;", "").replace("%%c", "Ø")
    stack = re.search(r"\{\\H0.7x;\\S(.*)\^ ?(.*?);\}", raw)
    text = raw.replace(stack[0], "") if stack else raw
    advance = _ink(text)[1] + (
        0.7 * max(_ink(part)[1] for part in stack.groups() if part) if stack else 0
    )
    box = (-advance / 2, -0.7, advance / 2, 0.55)
    return text, _placed(box, entity.dxf.char_height, 0.8, entity.dxf.insert, entity.dxf.rotation)


def _drawn(document):
    for entity in document.modelspace():
        yield from (
            document.blocks[entity.dxf.geometry] if entity.dxftype() == "DIMENSION" else [entity]
        )


def faults(document):
    """Each text that touches text, a line (its cell's too) or hatching, or is off the frame."""
    texts, lines = [], []
    for entity in _drawn(document):
        if entity.dxftype() in ("TEXT", "MTEXT"):
            texts.append(_text_box(entity))
        elif entity.dxftype() == "HATCH":
            rings = [[v[:2] for v in ring.vertices] for ring in entity.paths]
            lines.append(shapely.Polygon(rings[0], rings[1:]))
        elif entity.dxf.layer != "GRID":
            points = [(v.x, v.y) for v in ezdxf.path.make_path(entity).flattening(0.02)]
            lines += [shapely.LineString(points)] if len(points) > 1 else []
    width, height = document.header["$LIMMAX"][:2]
    frame, boxes = shapely.box(20, 5, width - 5, height - 5), [box for _, box in texts]
    found = [
        f"{texts[i][0]} touches {texts[j][0]}"
        for i, j in shapely.STRtree(boxes).query(boxes, "intersects").T
        if i < j
    ]
    found += [
        f"{texts[i][0]} crosses a line"
        for i, _ in shapely.STRtree(lines).query(boxes, "intersects").T
    ]
    found += [
        f"{text} leaves the frame"
        for text, box in texts
        if not frame.contains(box) and not re.search(r" A\d$", text)
    ]
    outside = [line for line in lines if not frame.buffer(0.01).contains(line)]
    return found + ["a line leaves the frame"] * (len(outside) - 1)


def assert_clean_sheets(folder):
    sheets = [path for path in folder.glob("*.dxf") if not path.stem.endswith("-cut")]
    assert sheets
    is_train = (folder / "kinematic.dxf").exists()
    for path in sheets:
        document = ezdxf.readfile(path)
        assert not document.audit().has_errors
        assert not faults(document), path.name
        assert not layout_faults(document, path.stem, is_train), path.name


def all_text(document):
    return [
        _text_box(entity)[0] for entity in _drawn(document) if entity.dxftype() in ("TEXT", "MTEXT")
    ]


def dimensions(document):
    """Each dimension's text, with the size that a CAD program measures for it."""
    found = []
    for entity in document.modelspace().query("DIMENSION"):
        shown = _text_box(document.blocks[entity.dxf.geometry].query("MTEXT")[0])[0]
        measured = entity.get_measurement()
        found.append(
            (
                shown,
                measured
                if entity.dimtype in (2, 5)
                else measured * entity.override().get("dimlfac"),
            )
        )
    return found
