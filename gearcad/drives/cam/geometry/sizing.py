"""The limits that a cam has to keep, and the smallest cam that keeps them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from gearcad.drives.cam.geometry.follower import AnyFollower, Contact, Follower
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.keys import Form
from gearcad.geometry.arrays import Array
from gearcad.geometry.roots import boundary

Free = Literal["offset", "pivot"] | None
"""Which of a follower's sizes, besides its radius, is to be found."""


class Load(NamedTuple):
    """At the samples of the motion."""

    contact: Contact
    pressure: Array
    """The pressure angle wherever the cam drives the follower, and 0 elsewhere."""

    steepness: Array
    """The pressure angle as a share of its limit; 0 where it has none."""
    bending: Array
    """The curvature of the follower's path, positive where it pinches a working surface."""


class Margins(NamedTuple):
    """How far inside each limit a cam is, as a share; negative outside."""

    pressure_angle: float
    curvature: float
    bore: float


@dataclass(frozen=True)
class Limits:
    motion: Motion
    roller: float
    pressure: float
    """In radians."""
    curvature: float
    """The least convex radius of the working surface."""
    radius: float
    """The least prime radius that leaves room for the body."""
    form: Form
    return_pressure: float | None = None
    """In radians, where the design gives the return a limit of its own."""

    @property
    def has_spring(self) -> bool:
        return self.form in ("plate", "wedge")

    @property
    def is_groove(self) -> bool:
        return self.form in ("face", "barrel")

    @property
    def is_one_plate(self) -> bool:
        return self.form in ("plate", "constant-breadth")

    @property
    def has_two_followers(self) -> bool:
        return self.form in ("conjugate", "constant-breadth")

    def sides(self, follower: AnyFollower) -> list[tuple[AnyFollower, Motion]]:
        """Each follower with its motion; the second of a conjugate pair as its mirror image."""
        if self.form != "conjugate":
            return [(follower, self.motion)]
        return [(follower, self.motion), (replace(follower, sense=-follower.sense), self._opposite)]

    @cached_property
    def _opposite(self) -> Motion:
        return self.motion.reversed_lift()

    def pressure_limit(self, is_rising: Array) -> Array:
        usual = math.inf if self.has_spring else self.pressure
        return np.where(is_rising, self.pressure, self.return_pressure or usual)

    def loads(self, follower: AnyFollower) -> list[Load]:
        limit = self.pressure_limit(self.motion.samples[1][1] >= -1e-9)
        found = []
        for side, motion in self.sides(follower):
            state = motion.samples[1]
            contact = side.contact(state)
            # A spring makes the return itself, so that the cam drives only the rise.
            pressure = (
                contact.pressure * (state[1] >= -1e-9) if self.has_spring else contact.pressure
            )
            bending = np.abs(contact.curvature) if self.is_groove else contact.curvature
            found.append(Load(contact, pressure, contact.pressure / limit, bending))
        return found

    def margins(self, follower: AnyFollower) -> Margins:
        if math.isnan(follower.start):
            return Margins(-9.0, -9.0, -9.0)
        loads = self.loads(follower)
        steepness = max(load.steepness.max() for load in loads)
        bending = max(load.bending.max() for load in loads)
        pinch = 1 / max(bending * (self.roller + self.curvature), 1e-9) - 1
        return Margins(1 - steepness, pinch, follower.radius / self.radius - 1)

    def margin(self, follower: AnyFollower) -> float:
        return min(self.margins(follower))


def _best(
    measure: Callable[[float], float], low: float, high: float, count: int
) -> tuple[float, float]:
    """The largest value of a function with one peak, and where it is: a scan, then golden cuts."""
    places = np.linspace(low, high, count)
    index = int(np.argmax([measure(place) for place in places]))
    low, high = places[max(index - 1, 0)], places[min(index + 1, count - 1)]
    inner = [
        (measure(x), x) for x in (high - 0.618034 * (high - low), low + 0.618034 * (high - low))
    ]
    for _ in range(16):
        if inner[0][0] > inner[1][0]:
            high = inner[1][1]
            inner = [(measure(x := high - 0.618034 * (high - low)), x), inner[0]]
        else:
            low = inner[0][1]
            inner = [inner[1], (measure(x := low + 0.618034 * (high - low)), x)]
    return max(inner)


def tuned(limits: Limits, follower: Follower, free: Free) -> Follower:
    """The follower with the offset or the pivot distance that leaves the widest margin."""
    radius = follower.radius
    low, high = -0.95 * radius, 0.95 * radius
    if free == "pivot":
        reach = follower.arm or 6 * radius
        nearest = abs(radius - follower.offset) if follower.is_flat else abs(reach - radius)
        low, high = nearest + 1e-3 * radius, reach + 0.999 * radius

    def at(value: float) -> Follower:
        return (
            replace(follower, pivot=value) if free == "pivot" else replace(follower, offset=value)
        )

    def measure(value: float) -> float:
        margins = limits.margins(at(value))
        return min(margins.pressure_angle, margins.curvature)

    return at(round(float(_best(measure, low, high, 9)[1]), 3))


def with_radius(limits: Limits, follower: AnyFollower, free: Free, radius: float) -> AnyFollower:
    sized = replace(follower, radius=radius)
    return tuned(limits, sized, free) if free and isinstance(sized, Follower) else sized


def smallest(limits: Limits, follower: AnyFollower, free: Free) -> AnyFollower | None:
    """The follower with the least prime radius, in whole micrometres, that keeps the limits."""

    def at(radius: float) -> AnyFollower:
        return with_radius(limits, follower, free, radius)

    def works(radius: float) -> bool:
        return limits.margin(at(radius)) >= 0

    low = limits.radius
    good = None
    if isinstance(follower, Follower) and follower.pivot and not free:
        # A rocker on a given pivot works over one range of radii only.
        far = follower.pivot + (follower.offset if follower.is_flat else follower.arm)
        margin, radius = _best(lambda r: limits.margin(at(r)), low, max(far, low), 60)
        good = radius if margin >= 0 else None
    else:
        for radius in low * 1.6 ** np.arange(24):
            if radius > 50_000 or works(radius):
                good = radius if radius <= 50_000 else None
                break
            low = radius
    if good is None:
        return None
    steps = math.ceil(math.log2(max(good - low, 1e-3) / 2e-4))
    least = math.ceil(1000 * boundary(works, good, low, steps) - 1e-6) / 1000
    return next((at(r) for r in (least, least + 0.001, least + 0.01) if works(r)), at(good))
