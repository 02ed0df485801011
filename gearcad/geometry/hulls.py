"""The room that parts take as they turn, as convex hulls of discs, and whether two keep apart."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gearcad.geometry.arrays import TAU, Array, norm, placed

_FAN = np.arange(72) * TAU / 72
_AXES = np.concatenate([np.eye(3), -np.eye(3)])
Disc = tuple[float, float, float, float]
"""Its centre (x, y, z), and its radius. It lies square to Z."""


@dataclass(frozen=True, eq=False)
class Hull:
    owner: object
    centers: Array
    radii: Array
    frame: Array
    """The rotation that takes Z to the discs' axis."""

    @classmethod
    def of(cls, owner: object, discs: Iterable[Disc]) -> Hull:
        table = np.array(list(discs), float)
        return cls(owner, table[:, :3], table[:, 3], np.eye(3))

    @classmethod
    def cylinder(cls, owner: object, radius: float, low: float, high: float) -> Hull:
        return cls.of(owner, [(0, 0, low, radius), (0, 0, high, radius)])

    def at(self, placement: Array) -> Hull:
        centers = placed(self.centers, placement)
        return Hull(self.owner, centers, self.radii, placement[:3, :3] @ self.frame)

    def reach(self, ways: Array) -> Array:
        """How far it reaches along each unit vector."""
        aside = np.sqrt(np.maximum(1 - (ways @ self.frame[:, 2]) ** 2, 0.0))
        return np.asarray((ways @ self.centers.T + np.outer(aside, self.radii)).max(axis=1))

    @cached_property
    def box(self) -> Array:
        """Its reach along X, Y and Z, and then against them."""
        return self.reach(_AXES)


def first_clash(
    ones: Sequence[Hull], others: Sequence[Hull], gap: float
) -> tuple[Hull, Hull] | None:
    """Two hulls that may be nearer than `gap`. It errs only on that side."""
    if not ones or not others:
        return None
    gap -= 1e-6
    here, there = (np.array([hull.box for hull in hulls]) for hulls in (ones, others))
    is_near = (here[:, None] + np.roll(there, 3, axis=1) > -gap).all(axis=2)
    pairs = ((ones[i], others[j]) for i, j in np.argwhere(is_near))
    return next((pair for pair in pairs if _distance(*pair) < gap), None)


def _distance(one: Hull, other: Hull) -> float:
    """A lower bound: the widest slab between the two, of those that are tried."""
    between = other.centers.mean(axis=0) - one.centers.mean(axis=0)
    ways = []
    for x, y, z in (one.frame.T, other.frame.T):
        square = between - z * (between @ z)
        square = square / norm(square) if norm(square) > 1e-9 else x
        ways += [_fan(x, y), _fan(square, z)]
    tried = np.concatenate(ways)
    return float(-(one.reach(tried) + other.reach(-tried)).min())


def _fan(first: Array, second: Array) -> Array:
    return np.asarray(np.outer(np.cos(_FAN), first) + np.outer(np.sin(_FAN), second))
