"""Two centrodes that roll on each other: a tool's, and that of the stopped part.

`travel` is the length that has rolled off. A centrode's `turn` is that of its tangent from +Y. The
tool's centrode has the tool on its left, so an external mate's runs clockwise.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from gearcad.geometry.arrays import TAU, Array, Values, polar, stack, turned, unit


class Station(NamedTuple):
    """The pitch point, in a centrode's own frame."""

    point: Array
    turn: Array


class Centrode(Protocol):
    def at(self, travel: Values) -> Station: ...


@dataclass(frozen=True)
class PitchCircle:
    radius: float
    """A negative one runs clockwise from -X."""

    def at(self, travel: Values) -> Station:
        turn = np.asarray(travel) / self.radius
        return Station(polar(self.radius, turn), turn)

    def crossing(self, points: Array, bearings: Array, way: int) -> Array:
        """The travel at which normals leave the circle (`way` 1) or enter it (-1).

        For one that misses, it is where the two come nearest.
        """
        lean = np.arcsin(np.clip(levers(points, bearings) / self.radius, -1, 1))
        return np.asarray(self.radius * (bearings - lean if way > 0 else bearings + lean - np.pi))


@dataclass(frozen=True)
class PitchLine:
    """A rack's, along the Y axis."""

    def at(self, travel: Values) -> Station:
        return Station(stack(0.0, travel), np.zeros_like(travel, float))

    def crossing(self, points: Array, bearings: Array, way: int) -> Array:
        return np.asarray(points[..., 1] - points[..., 0] * np.tan(bearings))


@dataclass(frozen=True, eq=False)
class PitchCurve:
    """A closed curve that runs clockwise, as a close table whose last row repeats its first."""

    travels: Array
    points: Array
    turns: Array

    @property
    def length(self) -> float:
        return float(self.travels[-1])

    def at(self, travel: Values) -> Station:
        laps, rest = np.divmod(travel, self.length)
        x, y, turn = (np.interp(rest, self.travels, row) for row in (*self.points.T, self.turns))
        return Station(stack(x, y), np.asarray(turn - TAU * laps))


def levers(points: Array, bearings: Array) -> Array:
    """The moments about the origin of unit normals with these bearings."""
    return np.asarray(points[..., 0] * np.sin(bearings) - points[..., 1] * np.cos(bearings))


@dataclass(frozen=True)
class Rolling:
    tool: PitchCircle | PitchLine
    part: Centrode

    def carried(self, points: Array, travel: Values) -> Array:
        """Where points of the tool lie on the part."""
        tool, part = self.tool.at(travel), self.part.at(travel)
        return np.asarray(part.point + turned(points - tool.point, part.turn - tool.turn))

    def touched_by_pin(self, center: Array, radius: float, travel: Values) -> Array:
        """Where a round pin of the tool touches the part, on its side towards the pitch point."""
        inward = unit(self.tool.at(travel).point - center)
        return self.carried(center + radius * inward, travel)
