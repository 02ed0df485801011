"""The shaft and the hub that a torque needs. Torques are N·m, and stresses MPa."""

from __future__ import annotations

from typing import NamedTuple

from gearcad.model.worksheet import evaluate
from gearcad.standards.shafts import SHAFT_SIZES, Key, key_for, key_length
from gearcad.standards.sizes import sizes_between

TWIST = 25
"""The handbook's 15 to 30 are low, to allow for bending."""
LEAST_DIAMETER = "cbrt(1000 * {T} / (0.2 * tau_P))"
LONGEST_HUB = 1.6
"""In diameters of the bore."""


class Grip(NamedTuple):
    torque: float
    allowable: float
    """The stress on a key."""


def least_diameter(torque: float) -> float:
    return evaluate(LEAST_DIAMETER.format(T="T"), {"T": torque, "tau_P": TWIST})


def key_holds(grip: Grip, diameter: float, key: Key, length: float) -> bool:
    bearing = length - key.width * (key.standard == "gost")
    area = bearing * (key.height - key.shaft_depth)
    return 2000 * grip.torque / (diameter * area) <= grip.allowable


def hub_for(grip: Grip, diameter: float, key: Key) -> float | None:
    """The shortest standard hub whose key carries the torque."""
    for size in sizes_between(1.5 * key.width, 3 * diameter):
        length = key_length(key, size)
        if length < size and key_holds(grip, diameter, key, length):
            return size
    return None


def bore_for(grip: Grip, least: float = 0.0, longest: float = LONGEST_HUB) -> float:
    """The smallest standard bore whose shaft, and whose key carry the torque, in a hub that
    is at most `longest` diameters long.
    """
    least = max(least, least_diameter(grip.torque))
    for size in (size for size in SHAFT_SIZES if size >= least):
        key = key_for(size)
        length = hub_for(grip, size, key) if key else size
        if length and (length <= longest * size or not grip.torque):
            return size
    return SHAFT_SIZES[-1]
