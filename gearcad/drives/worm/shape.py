"""The shapes of a worm and of its wheel."""

from __future__ import annotations

import math

import numpy as np

from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.geometry.arrays import Array, Chart, Curve, cylindrical, stack
from gearcad.geometry.cubics import bicubic_through, cubic_through
from gearcad.geometry.outlines import Outline
from gearcad.geometry.segments import Line
from gearcad.geometry.shape import Shape, turned_shape
from gearcad.geometry.skin import Strip
from gearcad.geometry.splined import shape_on_body
from gearcad.geometry.teeth import Teeth, accuracy_for, levels_for


def worm_shape(part: WormPart) -> Shape:
    low, high = part.body.rim
    rise = part.thread.rise
    root = part.worksheet["d_f"] / 2

    def strip(piece: Curve, side: int) -> Strip:
        def at(u: Array, v: Array) -> Array:
            profile = piece(u)
            z = low + (high - low) * v
            return cylindrical(
                profile[..., 0], (side * profile[..., 1] + part.hand * (z - part.middle)) / rise, z
            )

        return Strip(at)

    rising, falling = ([strip(piece, side) for piece in part.pieces()] for side in (-1, 1))
    levels = levels_for((high - low) / rise / 2)
    teeth = Teeth(
        part.thread.starts,
        rising,
        falling,
        part.crest(),
        Line((root, low), (root, high)),
        levels=levels,
    )
    outline: Outline = [teeth, *part.outline()]
    accuracy = accuracy_for(part.thread.module)
    if part.shaft:
        return turned_shape(outline, accuracy, part.shaft.cuts())
    return shape_on_body(outline, accuracy, part.body)


def wheel_shape(part: WheelPart) -> Shape:
    teeth = part.teeth
    half = part.worksheet["b"] / 2

    def strip(gap_side: Chart, side: int) -> Strip:
        # Half a turn about X takes one flank to the other; a mirror changes the hand.
        def at(u: Array, v: Array) -> Array:
            height = half * (2 * v - 1)
            radius, angle = np.moveaxis(gap_side(u, -side * part.hand * height), -1, 0)
            return cylindrical(radius, side * (math.pi / teeth - angle), part.middle + height)

        return Strip(at)

    sides = _gap_sides(part)
    rising, falling = ([strip(gap_side, side) for gap_side in sides] for side in (-1, 1))
    ring = Teeth(teeth, rising, falling, part.crest(), part.root)
    return shape_on_body([ring, *part.outline()], 4e-4 * part.worksheet["m"], part.body)


def fewest_wheel_triangles(part: WheelPart, tolerance: float) -> float:
    """The factor is 0.7 to 1.2 on fine meshes of all proportions, and more on coarse ones."""
    return part.worksheet.trial("0.55 * z * sqrt(b * m)") / tolerance


def _gap_sides(part: WheelPart) -> list[Chart]:
    """The fillet and the flank as (radius, angle) by u and height, from tables of the exact."""
    hob = part.hob
    module = part.worksheet["m"]
    half = part.worksheet["b"] / 2
    heights = np.linspace(-1.01, 1.01, 49) * half
    roots = hob.root(heights)
    ease = 0.25 * module
    # Where the hob lies outside the pitch circle, its rounding sweeps most of the flank and
    # runs into it with next to no change of curvature. There the two faces meet lower down.
    ceiling = ease * np.logaddexp((roots + 0.35 * module) / ease, hob.pitch_radius / ease + 1)
    exact = hob.joint(heights, part.worksheet["d_aM"] / 2 + 3 * module)
    joints = np.where(exact < ceiling, exact, ceiling + ease * np.tanh((exact - ceiling) / ease))
    joint = cubic_through(heights, joints)
    # The flank's chart ends on the lowest parabola over the roots that clears the blank.
    rim = np.concatenate([segment.at(np.linspace(0, 1, 20)) for segment in part.crest()])
    rim = np.concatenate([rim - (0, part.middle), stack(joints + ease, heights)])
    depths = rim[:, 0] - hob.root(rim[:, 1]) + 0.02 * module
    squares = (rim[:, 1] / half) ** 2
    fall = min(
        np.linspace(0, 0.8, 17), key=lambda k: (depths / (1 - k * squares)).max() * (1 - k / 3)
    )
    depth = (depths / (1 - fall * squares)).max()

    def top(height: Array) -> Array:
        return np.asarray(hob.root(height) + depth * (1 - fall * (height / half) ** 2))

    def on_fillet(u: Array, height: Array) -> Array:
        return np.asarray(hob.root(height) + (joint(height) - hob.root(height)) * u * u)

    def on_flank(u: Array, height: Array) -> Array:
        return np.asarray(joint(height) + (top(height) - joint(height)) * u * (0.3 + 0.7 * u))

    def side(radius: Chart) -> Chart:
        u = np.linspace(0, 1, 21)
        table = bicubic_through(u, heights, hob.half_gap(radius(u[:, None], heights), heights))
        return lambda u, height: stack(radius(u, height), table(u, height))

    return [side(on_fillet), side(on_flank)]
