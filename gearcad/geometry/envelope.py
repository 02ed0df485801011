"""The envelope of a rolling tool, and the trimming of the loops that it makes.

A tool touches the part where the tool's normal passes through the pitch point. Each function
solves that condition for the tool's position, then carries the point into the part's frame.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from gearcad.geometry.arrays import Array, Values, azimuth, norm, turned
from gearcad.geometry.roots import solve

Polar = tuple[Array, Array]
"""Distance from the part's axis (for a bevel gear, the polar angle) and angle about it."""
Branch = Callable[[Array], Polar]


def rack_envelope(along: Values, height: Values, slope: Values, pitch_radius: float) -> Polar:
    """The points that a rack cuts as it rolls on the pitch circle.

    A point of the rack lies `along` its rolling line and `height` above it, away from the axis.
    `slope` is d(along)/d(height) of the rack's normal there. At rest, along = 0 is at angle 0.
    """
    beside = height * slope
    out = pitch_radius + height
    return np.hypot(out, beside), np.arctan2(beside, out) + (along - beside) / pitch_radius


def rack_passage(along: Values, out: Values, radius: Values, pitch_radius: float) -> Array:
    """The furthest angle at which a rack's point, `out` from the axis, passes a radius.

    The largest of these over a rack is its envelope, with any loop already trimmed.
    """
    beside = np.sqrt(np.maximum(radius**2 - out**2, 0.0))
    return np.asarray(
        along / pitch_radius + np.abs(np.arctan2(beside, out) - beside / pitch_radius)
    )


def shaper_envelope(
    points: Array, normals: Array, cutter_radius: float, gear_radius: float
) -> Polar:
    """The points that a shaper cutter cuts as it rolls inside the gear's pitch circle.

    `points` and their outward unit `normals` are about the cutter's own axis, which at rest lies
    on the gear's +X. The radii are those of the two circles that roll on each other.
    """
    along = (points * normals).sum(axis=-1)
    reach = np.sqrt(along**2 - norm(points) ** 2 + cutter_radius**2) - along
    roll = azimuth(points + reach[..., None] * normals)
    fixed = turned(points, -roll) + (gear_radius - cutter_radius, 0.0)
    return norm(fixed), azimuth(fixed) + roll * cutter_radius / gear_radius


def crown_envelope(points: Array, normals: Array, pitch_angle: float) -> Polar:
    """The points that a crown gear cuts on the unit sphere as it rolls on the pitch cone.

    The crown gear's pitch plane is z = 0, and at rest the pitch cone touches it from below along
    +X. `normals` are tangent to the sphere.
    """
    roll = crown_roll(points, normals)
    x, y, z = np.moveaxis(turned(points, -roll), -1, 0)
    sin, cos = np.sin(pitch_angle), np.cos(pitch_angle)
    out = x * sin + z * cos
    return np.arctan2(np.hypot(out, y), x * cos - z * sin), np.arctan2(y, out) + roll / sin


def crown_roll(points: Array, normals: Array) -> Array:
    """The crown gear's turn at which each of its points is in contact."""
    return azimuth(points - normals * np.asarray(points[..., 2] / normals[..., 2])[..., None])


def trim_loop(
    fillet: Branch, flank_angle: Callable[[Array], Array], cusp: Values, joint: Values = 1.0
) -> Array:
    """The parameter at which an undercutting fillet crosses the flank.

    A tool that reaches past the flank's cusp leaves a loop. The fillet passes the cusp's radius,
    at parameter `cusp`, inside the tooth, and ends at `joint` on the loop's far side, outside it.
    Angles grow away from the middle of the tooth.
    """

    def outside(t: Array) -> Array:
        radius, angle = fillet(t)
        return np.asarray(angle - flank_angle(radius))

    return solve(outside, cusp, joint)


def involute(angle: Values) -> Array:
    return np.asarray(np.tan(angle) - angle)


def inverse_involute(value: Values) -> Array:
    """The angle whose involute function is `value`, by Newton's method from above."""
    angle = np.minimum(np.cbrt(3 * value), np.arctan(value + np.pi / 2))
    for _ in range(8):
        tan = np.tan(angle)
        angle = angle - (tan - angle - value) / np.maximum(tan * tan, 1e-300)
    return np.asarray(angle)


def tip_rounding(base: float, tip: float, radius: float, sign: int = 1) -> tuple[float, float]:
    """An arc that touches an involute and its tip circle; `sign` is -1 on an internal tooth.

    Gives the involute's roll angle where they touch, and the angle about the axis from there
    towards the tooth's middle, to the arc's centre.
    """
    to_center = math.sqrt(max((tip - sign * radius) ** 2 - base**2, 0.0)) / base
    roll = to_center + sign * radius / base
    return roll, sign * (math.atan(roll) - math.atan(to_center))
