"""The gap that a hob cuts in a worm wheel, plane by plane.

A plane square to the wheel's axis cuts the hob in a rack with curved flanks, which rolls on the
pitch circle. Towards the faces that rack can overhang, and its envelope runs away. So the contact
condition is solved in its other form: at each radius the wheel keeps only what lies beyond the
furthest point of the rack that passes there. That also trims an undercut.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.drives.worm.geometry.thread import Thread
from gearcad.geometry.arrays import Array, Values
from gearcad.geometry.envelope import rack_passage
from gearcad.geometry.segments import Arc

_GRID = np.linspace(0, 1, 13)


@dataclass(frozen=True)
class Hob:
    """A right-hand hob on +X of the wheel. Heights are measured from the wheel's middle plane."""

    thread: Thread
    tip: float
    rounding: float
    distance: float
    pitch_radius: float
    """Of the wheel."""

    @cached_property
    def corner(self) -> Arc:
        return self.thread.rounding(self.tip, self.rounding, is_tip=True)

    def root(self, height: Values) -> Array:
        return np.asarray(self.distance - np.sqrt(self.tip**2 - height**2))

    def half_gap(self, radius: Array, height: Array) -> Array:
        """The angle from the gap's middle to its counter-clockwise side."""
        return np.asarray(np.maximum(*self._reaches(radius, height)))

    def joint(self, height: Array, limit: float) -> Array:
        """The radius, up to `limit`, above which the hob's flank cuts and not its rounding."""
        low, high = np.minimum(self.root(height), limit), np.full_like(height, limit)
        for _ in range(22):
            middle = (low + high) / 2
            rounding, flank = self._reaches(middle, height)
            low, high = np.where(flank > rounding + 1e-13, [low, middle], [middle, high])
        return np.asarray(high)

    def _reaches(self, radius: Array, height: Array) -> tuple[Array, Array]:
        """How far the hob's rounding and its flank reach at a radius of the wheel."""
        corner = self.corner
        radius, height = (values[..., None] for values in np.broadcast_arrays(radius, height))
        nearest = np.minimum(np.hypot(self.distance - radius, height), self.tip)
        end = np.arccos(
            np.clip((nearest - corner.center[0]) / corner.radius, math.cos(corner.start_angle), 1)
        )
        top = corner.start[0]
        foot = np.minimum(
            np.maximum(nearest, self.thread.radius - self.thread.reach * self.thread.module), top
        )

        def reach(r: Array, half: Array) -> Array:
            depth = np.sqrt(np.maximum(r * r - height * height, 0.0))
            along = half + self.thread.rise * np.arctan2(height, depth)
            return rack_passage(along, self.distance - depth, radius, self.pitch_radius)

        def on_rounding(s: Array) -> Array:
            angle = end * (1 - s * s)
            return reach(
                corner.center[0] + corner.radius * np.cos(angle),
                corner.center[1] + corner.radius * np.sin(angle),
            )

        def on_flank(s: Array) -> Array:
            r = foot + (top - foot) * s * s
            return reach(r, self.thread.section(r)[0])

        reaches = []
        for function in (on_rounding, on_flank):
            low, high = np.zeros_like(radius), np.ones_like(radius)
            for _ in range(5):
                s = low + (high - low) * _GRID
                values = function(s)
                best = np.take_along_axis(s, values.argmax(axis=-1)[..., None], -1)
                step = (high - low) / (len(_GRID) - 1)
                low, high = np.maximum(best - step, 0), np.minimum(best + step, 1)
            reaches.append(values.max(axis=-1))
        return reaches[0], np.where(nearest[..., 0] < top, reaches[1], -np.inf)
