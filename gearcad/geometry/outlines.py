"""A part's outline in (r, z), and the rings that have to be taken out of it and made apart."""

from __future__ import annotations

from collections.abc import Sequence

from gearcad.geometry.arrays import Point
from gearcad.geometry.band import Band
from gearcad.geometry.segments import Line, Segment, path
from gearcad.geometry.teeth import Teeth

Outline = Sequence[Segment | Teeth | Band]
"""A closed, counter-clockwise loop in (r, z). A ring stands between two segments."""


_MARGIN = 0.01
"""In depths of a tooth: the least step that can be a face of its own."""


def rings_apart(outline: Outline) -> tuple[Outline, list[Outline]]:
    """The outline without the rings that no one face can join to it, and an outline for each.

    That is so where a collar, or the next ring, ends between a ring's roots and its tips. Such a
    ring takes a thin band under its roots with it, and leaves a plain cylinder in its place.
    """
    items: Outline = outline
    apart: list[Outline] = []
    rings = [item for item in outline if isinstance(item, Teeth) and _is_outward(item)]
    for ring in sorted(rings, key=lambda ring: ring.root.start[0]):
        index = items.index(ring)
        around = [*items[index + 1 :], *items[:index]]
        (root, low), (_, high) = ring.root.start, ring.root.end
        before = around.pop() if _is_flat(around[-1]) else Line((root, low), (root, low))
        after = around.pop(0) if _is_flat(around[0]) else Line((root, high), (root, high))
        assert isinstance(before, Line) and isinstance(after, Line)

        margin = _MARGIN * (_tip(ring) - root)
        spans = _span(before.start, around[-1]), _span(after.end, around[0])
        if not any(inner < _tip(ring) + margin and outer > root - margin for inner, outer in spans):
            continue
        seat = max([root - margin, *((root + r) / 2 for r, _ in spans if r < root - margin)])
        items = [*path([before.start, (seat, low), (seat, high), after.end]), *around]
        apart.append([ring, *path([(root, high), (seat, high), (seat, low), (root, low)])])
    return items, apart


def _tip(ring: Teeth) -> float:
    return max(segment.end[0] for segment in ring.crest)


def _is_outward(ring: Teeth) -> bool:
    """Whether its roots lie on a cylinder, and its teeth stand outside it."""
    (first, _), (last, _) = ring.root.start, ring.root.end
    return isinstance(ring.root, Line) and first == last and _tip(ring) > first


def _is_flat(item: Segment | Teeth | Band) -> bool:
    return isinstance(item, Line) and abs(item.start[1] - item.end[1]) < 1e-9


def _span(end: Point, beyond: Segment | Teeth | Band) -> Point:
    """The radii between which the far edge of a ring's end face runs."""
    return end[0], _tip(beyond) if isinstance(beyond, Teeth) else end[0]
