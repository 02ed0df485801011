"""The symbols of a kinematic diagram (GOST 2.770). The view's scale is 1, so all is mm on paper.

Shafts are main lines, and all that sits on them thin ones (GOST 2.703).
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from gearcad.drafting.items import Place
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array

HALF_WIDTH = 2.0
"""Of a wheel."""
COUPLING_GAP = 1.8
_CROSS = 1.2


class Axis(NamedTuple):
    """A shaft's own coordinates on the paper."""

    origin: Array
    along: Array
    across: Array

    def at(self, points: Place | list[tuple[float, float]]) -> Array:
        """Of points (along, across)."""
        return np.asarray(self.origin + np.asarray(points, float) @ [self.along, self.across])

    def moved(self, along: float, across: float = 0.0) -> Axis:
        return self._replace(origin=self.at((along, across)))

    @property
    def reversed(self) -> Axis:
        return self._replace(along=-self.along)


def shaft(view: View, axis: Axis, start: float, end: float) -> None:
    view.line(axis.at([(start, 0), (end, 0)]))


def _box(view: View, axis: Axis, half: float, low: float, high: float) -> None:
    view.thin(axis.at([(-half, low), (half, low), (half, high), (-half, high), (-half, low)]))


def fixed(view: View, axis: Axis) -> None:
    """The cross of a wheel that turns with its shaft."""
    for way in (1, -1):
        view.thin(axis.at([(-_CROSS, -way * _CROSS), (_CROSS, way * _CROSS)]))


def wheel(view: View, axis: Axis, radius: float, half: float = HALF_WIDTH) -> None:
    _box(view, axis, half, -radius, radius)


def helix(view: View, axis: Axis, radius: float, hand: int, is_herringbone: bool) -> None:
    """Three strokes that slope as the teeth nearest the reader do."""
    turn = np.sign(axis.along[0] * axis.across[1] - axis.along[1] * axis.across[0])
    x = np.array([-HALF_WIDTH, 0, HALF_WIDTH])
    slope = -0.5 * hand * turn * (np.abs(x) if is_herringbone else x)
    for step in (-1, 0, 1) if radius > 7 else ():
        view.thin(axis.at(np.column_stack([x, slope + 0.55 * radius + 1.3 * step])))


def ring(view: View, axis: Axis, radius: float) -> None:
    """The upper half of an internal gear: a rim with turned-in ends."""
    half, inner, back = HALF_WIDTH + 1, radius - 1.5, radius + 2
    view.thin(axis.at([(-half, inner), (-half, back), (half, back), (half, inner)]))
    view.thin(axis.at([(-half, radius), (half, radius)]))


def bevel(view: View, axis: Axis, radius: float, apex: float) -> None:
    """Its large end is at the origin, and the apex that far along the axis."""
    share = min(0.25, 7 / float(np.hypot(radius, apex)))
    inner = (share * apex, (1 - share) * radius)
    view.thin(axis.at([(0, -radius), (0, radius), inner, (inner[0], -inner[1]), (0, -radius)]))


def worm(view: View, axis: Axis, radius: float, half: float) -> None:
    _box(view, axis, half, -radius, radius)
    for x in (-0.55 * half, 0, 0.55 * half):
        view.thin(axis.at([(x - 0.15 * half, -radius), (x + 0.15 * half, radius)]))


def throats(view: View, axis: Axis, radius: float) -> None:
    """The hollows that make a wheel a worm's."""
    x = np.linspace(-HALF_WIDTH, HALF_WIDTH, 7)
    for side in (1, -1):
        view.thin(
            axis.at(np.column_stack([x, side * (radius - 1.5 + 1.5 * (x / HALF_WIDTH) ** 2)]))
        )


def sprocket(view: View, axis: Axis, radius: float) -> None:
    half, shoulder = HALF_WIDTH, max(radius - 3, 0.5 * radius)
    upper = [(-half, shoulder), (0, radius), (half, shoulder)]
    view.thin(axis.at([*upper, *((-x, -y) for x, y in upper), upper[0]]))


def vee_pulley(view: View, axis: Axis, radius: float) -> None:
    half = HALF_WIDTH + 0.5
    upper = [(-half, radius + 1.5), (0, radius - 1.5), (half, radius + 1.5)]
    view.thin(axis.at([*upper, *((-x, -y) for x, y in upper), upper[0]]))


def bearing(view: View, axis: Axis) -> None:
    for side in (1, -1):
        view.thin(axis.at([(-2.2, side * 1.6), (2.2, side * 1.6)]))
        ground(view, axis.moved(0, side * 1.6), side, 2.2)


def ground(view: View, axis: Axis, side: int, half: float = 3.0) -> None:
    """The housing, as short strokes on one side of a line along the axis."""
    view.thin(axis.at([(-half, 0), (half, 0)]))
    for x in np.linspace(-half, half - 1.2, 4):
        view.thin(axis.at([(x, 0), (x + 1.2, side * 1.4)]))


def coupling(view: View, axis: Axis) -> None:
    """Its two halves face each other at the origin."""
    for x in (-COUPLING_GAP / 2, COUPLING_GAP / 2):
        view.thin(axis.at([(x, -4), (x, 4)]))


def block(view: View, axis: Axis, length: float, radius: float) -> None:
    """A bought unit, from the origin on."""
    _box(view, axis.moved(length / 2), length / 2, -radius, radius)
