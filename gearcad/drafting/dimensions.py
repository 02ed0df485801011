"""The ways to draw each kind of dimension (GOST 2.307). All points are on paper."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from gearcad.drafting.choices import Choice, Choices, Option, Sketches, lines_between
from gearcad.drafting.items import (
    Dimension,
    Fill,
    Item,
    Label,
    Layer,
    Round,
    Stroke,
    Text,
    arrow,
    line,
)
from gearcad.drafting.lettering import text_width
from gearcad.drafting.symbols import Spot
from gearcad.geometry.arrays import Array, azimuth, polar, unit

_DIM = Layer.DIMENSIONS
_LIFT = 1.5
_SMALL = 2.5
_TAIL = 5.0
"""Of the line behind an arrow that points inwards."""


def _pieces(label: Label) -> list[tuple[str, float, float, float]]:
    """Each piece of a label with its height, and its start along and above the baseline."""
    main = label.before + label.value + label.after
    if label.name:
        letter, _, index = label.name.partition("_")
        return _pieces(Label(letter, "", lower=index, tail=f"={main}"))
    if not label.upper and not label.lower:
        return [(main + label.tail, 3.5, 0.0, 0.0)]
    x = text_width(main, 3.5) + 0.6
    stacked = [
        (label.upper, _SMALL, x, 3.3 if label.lower else 1.8),
        (label.lower, _SMALL, x, -0.2),
    ]
    x += max(text_width(text, _SMALL) for text, *_ in stacked) + 0.5
    return [
        piece for piece in [(main, 3.5, 0.0, 0.0), *stacked, (label.tail, 3.5, x, 0.0)] if piece[0]
    ]


def label_width(label: Label) -> float:
    return max(x + text_width(text, height) for text, height, x, _ in _pieces(label))


def _lettered(label: Label, middle: Array, along: Array, under: str = "") -> list[Text]:
    """The label above a line through `middle`, and a note under it, both read along `along`."""
    up, angle = np.array([-along[1], along[0]]), math.degrees(azimuth(along))
    start = middle - along * label_width(label) / 2 + _LIFT * up
    texts = [
        Text(text, start + x * along + y * up, height, "left", angle, layer=_DIM)
        for text, height, x, y in _pieces(label)
    ]
    return (
        [*texts, Text(under, middle - 4.7 * up, 3.5, "center", angle, layer=_DIM)]
        if under
        else texts
    )


def readable(direction: Array) -> Array:
    """The direction or its opposite, whichever reads from the bottom or from the right."""
    x, y = np.round(direction, 9)
    return direction if x > 0 or (x == 0 and y > 0) else -direction


@dataclass(frozen=True, eq=False)
class Linear:
    ends: tuple[Array, Array]
    outward: Array
    """The unit vector along the extension lines."""
    label: Label
    scale: float
    under: str = ""

    @cached_property
    def along(self) -> Array:
        return readable(np.array([-self.outward[1], self.outward[0]]))

    @cached_property
    def length(self) -> float:
        return abs(float((self.ends[1] - self.ends[0]) @ self.along))

    def choices(self, offsets: Sequence[tuple[float, float]]) -> Choices:
        """`offsets` holds each possible place of the line, along `outward`, with its cost."""
        width = max(label_width(self.label), text_width(self.under, 3.5)) + 1
        half, slack = self.length / 2, (self.length - width) / 2 - 1.5
        inside = [
            side * s
            for s in (0, 5, 10, width / 2 + 2, width + 4, 1.5 * width + 8)
            if s <= slack
            for side in (1, -1)
        ]
        spots = {s: abs(s) / 15 for s in inside}
        for more in (0, 3, 6, 10, 15, 22, 30, 42, 60):
            reach = half + (5.5 if self.length < 9 else 2) + width / 2 + more
            spots |= {reach: 6 + more / 2, -reach: 6.5 + more / 2}
        (levels, costs), places = np.array(offsets).T, np.array(list(spots))

        def draw(index: int) -> Option:
            tier, place = divmod(index, len(places))
            return self._draw(levels[tier], places[place], width)

        sketches = self._sketches(levels[:, None, None], places[:, None], width)
        return Choices((costs[:, None] + list(spots.values())).ravel(), draw, sketches)

    def _sketches(self, levels: Array, places: Array, width: float) -> Sketches:
        along, outward = self.along, self.outward
        levels, places = np.broadcast_arrays(levels, places)
        middles = levels * outward + ((self.ends[0] + self.ends[1]) @ along) / 2 * along
        on_text = middles + places * along + 3 * np.array([-along[1], along[0]])
        half_text = max(label_width(self.label) / 2 - 2.3, 0.1) * along
        low = np.minimum(-self._reach, places - width / 2)
        high = np.maximum(self._reach, places + width / 2)
        first, last = self.ends
        feet = [end + (levels - end @ outward) * outward for end in self.ends]
        return Sketches(
            texts=lines_between(on_text - half_text, on_text + half_text),
            rules=lines_between(middles + low * along, middles + high * along),
            lines=lines_between(first, feet[0], last, feet[1]),
        )

    @property
    def _reach(self) -> float:
        """From the middle to the end of an arrow's own line."""
        return self.length / 2 + (_TAIL if self.length < 9 else 0.0)

    def _draw(self, offset: float, spot: float, width: float) -> Option:
        along, outward = self.along, self.outward
        ends = sorted(self.ends, key=lambda point: float(point @ along))
        first, last = (end + (offset - end @ outward) * outward for end in ends)
        middle = (first + last) / 2
        flip = -1 if self.length < 9 else 1
        low, high = min(-self._reach, spot - width / 2), max(self._reach, spot + width / 2)
        rule = np.array([middle + low * along, middle + high * along])
        strokes: list[Stroke | Round | Fill] = [Stroke(rule, _DIM)]
        strokes += [arrow(first, -flip * along), arrow(last, flip * along)]
        for end, foot in zip(ends, (first, last), strict=True):
            if abs(rise := float((foot - end) @ outward)) > 1e-6:
                strokes.append(line(end, foot + math.copysign(2, rise) * outward, layer=_DIM))
        texts = _lettered(self.label, middle + spot * along, along, self.under)
        points = np.array([*ends, first])
        angle = math.degrees(azimuth(along))
        items: list[Item] = [
            Dimension("linear", points, angle, self.scale, self.label, texts, strokes)
        ]
        return Option(items, rule, feet=np.array([first, last]))


def in_line(dimension: Option, at_feet: bool) -> list[Spot]:
    """Where a datum or a frame goes on from a placed dimension: at its arrows, or at its ends."""
    assert dimension.rule is not None and dimension.feet is not None
    way = unit(dimension.rule[1] - dimension.rule[0])
    spots = []
    for end, foot, outward in zip(dimension.rule, dimension.feet, (-way, way), strict=True):
        beyond = math.dist(end, foot)
        if not at_feet:
            spots.append(Spot(end, outward, beyond / 5, is_on_dimension=True))
        elif beyond < _TAIL + 0.1:
            spots.append(Spot(foot, outward, is_on_dimension=True, covered=beyond))
    return spots


def _shelf(knee: Array, side: float, label: Label, under: str) -> tuple[Array, list[Text]]:
    """The far end of a horizontal shelf, and the label on it."""
    width = max(label_width(label), text_width(under, 3.5)) + 2.5
    end = knee + (side * width, 0.0)
    return end, _lettered(label, (knee + end) / 2 + (0.4 * side, 0.0), np.array([1.0, 0.0]), under)


def round_choices(
    center: Array,
    radius: float,
    angles: Sequence[float],
    label: Label,
    scale: float,
    is_diameter: bool,
    under: str = "",
) -> Iterator[Choice]:
    """A radius or a diameter with its label on a shelf. That of a radius may lie inside."""

    def draw(angle: float, reach: float) -> Option:
        out = polar(1.0, math.radians(angle))
        tip, knee = center + radius * out, center + (radius + reach) * out
        side = math.copysign(1, (out[0] + 1e-6) * reach)
        end, texts = _shelf(knee, side, label, under)
        start = center - radius * out if is_diameter else tip
        inward = reach < 0 or (is_diameter and radius > 5)
        strokes: list[Stroke | Round | Fill] = [arrow(tip, out if inward else -out)]
        if is_diameter:
            strokes.append(arrow(start, -out if inward else out))
            start = start if inward else start - 5 * out
        strokes.append(line(start, knee, end, layer=_DIM))
        points = np.array([center - radius * out if is_diameter else center, tip])
        dimension = Dimension(
            "diameter" if is_diameter else "radius", points, 0.0, scale, label, texts, strokes
        )
        rule = np.array([start, tip]) if is_diameter else None
        return Option([dimension], rule, leaders=[np.array([tip, knee, end])])

    reaches = [7, 11, 16, 22, 30, 40, 52, 66, 85, 110, 140]
    for rank, angle in enumerate(angles):
        for reach in reaches if is_diameter else reaches + [-r for r in reaches]:
            yield Choice(0.5 * rank + abs(reach) / 3 + (reach < 0), partial(draw, angle, reach))


def angle_choices(
    vertex: Array,
    sides: Sequence[tuple[float, float, float]],
    radii: Sequence[float],
    label: Label,
    scale: float,
) -> Iterator[Choice]:
    """An angle, counter-clockwise between two sides.

    Each side is its direction in radians and the range of distances over which it is drawn already.
    """
    start = sides[0][0]
    sweep, width = (sides[1][0] - start) % (2 * math.pi), label_width(label) + 2

    def draw(radius: float, spot: float, reach: float) -> Option:
        flip = -1 if radius * sweep < 9 else 1
        over = 5 / radius if flip < 0 else 0.0
        arc = Round(
            vertex, radius, _DIM, math.degrees(start - over), math.degrees(sweep + 2 * over)
        )
        strokes: list[Stroke | Round | Fill] = [arc]
        for (angle, near, far), turn in zip(sides, (-1, 1), strict=True):
            out = polar(1.0, angle)
            tangent = polar(flip * turn, angle + math.pi / 2 - flip * turn * 1.75 / radius)
            strokes.append(arrow(vertex + radius * out, tangent))
            if not near <= radius <= far:
                drawn, beyond = (far, radius + 2) if radius > far else (near, radius - 2)
                strokes.append(line(vertex + drawn * out, vertex + beyond * out, layer=_DIM))
        out = polar(1.0, start + spot * sweep)
        on_arc = vertex + radius * out
        leaders = []
        if reach:
            knee = on_arc + reach * polar(
                1.0, (math.floor(azimuth(out) / (math.pi / 2)) + 0.5) * math.pi / 2
            )
            end, texts = _shelf(knee, math.copysign(1, knee[0] - on_arc[0]), label, "")
            strokes.append(line(on_arc, knee, end, layer=_DIM))
            leaders.append(np.array([on_arc, knee, end]))
        else:
            along = readable(np.array([-out[1], out[0]]))
            is_inside = along[0] * out[1] - along[1] * out[0] < 0
            sag = width**2 / 8 / radius if is_inside else 0.0
            texts = _lettered(label, on_arc - sag * out, along)
        points = np.array([vertex, *(vertex + polar(radius, side[0]) for side in sides), on_arc])
        dimension = Dimension("angle", points, 0.0, scale, label, texts, strokes)
        return Option([dimension], arc.points, leaders=leaders)

    for rank, radius in enumerate(radii):
        for spot in (0.5, 0.35, 0.65, 0.2, 0.8):
            cost = 2 * rank + 3 * abs(spot - 0.5)
            if min(spot, 1 - spot) * 2 * radius * sweep > width:
                yield Choice(cost, partial(draw, radius, spot, 0.0))
            for reach in (6, 12, 20, 32):
                yield Choice(cost + 8 + reach / 3, partial(draw, radius, spot, reach))
