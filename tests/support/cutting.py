"""Brute-force cuts: how near a tool comes to given points over all its positions.

A point of the true surface is touched by the tool and never entered, so the answer is 0.
"""

import math

import numpy as np


def least_over(distance, low, high, count=400):
    """The least of `distance(positions)` for each point; every near-least position is refined."""
    grid = low + (high - low) * np.linspace(0, 1, count)
    values = distance(grid)
    is_dip = (values <= np.roll(values, 1, axis=1)) & (values <= np.roll(values, -1, axis=1))
    best = np.inf
    for column in np.argsort(np.where(is_dip, values, np.inf), axis=1)[:, :3].T:
        middle, step = (
            np.take_along_axis(np.broadcast_to(grid, values.shape), column[:, None], 1),
            (high - low) / count,
        )
        for _ in range(5):
            places = middle + step * np.linspace(-1.1, 1.1, 15)
            near = distance(places)
            middle, step = np.take_along_axis(places, near.argmin(axis=1)[:, None], 1), step / 6
        best = np.minimum(best, near.min(axis=1))
    return best


def to_rack_tooth(across, height, half_thickness, depth, radius, alpha):
    """The signed distance to a tooth that points down, with its datum line at height 0."""
    corner = half_thickness - (depth - radius) * math.tan(alpha) - radius / math.cos(alpha)
    x, y = np.abs(across) - corner, height + depth - radius
    to_flank, up_flank = (
        x * math.cos(alpha) - y * math.sin(alpha),
        x * math.sin(alpha) + y * math.cos(alpha),
    )
    return np.where((x > 0) & (up_flank < 0), np.hypot(x, y), np.maximum(to_flank, -y)) - radius


def rack_cut(points, design, part):
    """For points of a gear whose middle plane is z = 0."""
    module, alpha, beta = (
        part["module"],
        math.radians(design.get("pressure_angle", 20)),
        math.radians(part["helix_angle"]),
    )
    pitch_radius, pitch = module * part["teeth"] / math.cos(beta) / 2, math.pi * module
    radius, bearing = (
        np.hypot(points[:, :1], points[:, 1:2]),
        np.arctan2(points[:, 1:2], points[:, :1]),
    )
    z = np.abs(points[:, 2:]) if design.get("herringbone") else points[:, 2:]
    lean = -1 if part.get("hand") == "left" else 1
    half = pitch / 4 + design.get("backlash", 0) / 4 / math.cos(alpha)
    depth = design.get("dedendum", 1.25) * module

    def distance(at):
        along = radius * np.sin(at) - pitch_radius * (at - bearing)
        across = (along * math.cos(beta) - lean * z * math.sin(beta)) % pitch - pitch / 2
        height = radius * np.cos(at) - pitch_radius - part["shift"] * module
        return to_rack_tooth(across, height, half, depth, part["root_radius"] * module, alpha)

    reach = np.arccos(np.clip((part["root_diameter"] / 2 - 0.1 * module) / radius, -1, 1))
    return least_over(distance, -reach, reach, 1500)
