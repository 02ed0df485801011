"""A cam's profile and its cutter's path as CSV tables."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from gearcad.drives.cam.geometry.follower import AxialFollower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.geometry.arrays import TAU, Array, azimuth, norm


def coordinate_files(part: CamPart) -> dict[str, Callable[[], str]]:
    roller = part.limits.roller
    return {
        "profile": partial(_csv, part, roller),
        "cutter": partial(_csv, part, roller - part.cutter / 2),
    }


def _csv(part: CamPart, inward: float) -> str:
    """Every half degree of cam angle; a second wall or plate adds columns that end in 2."""
    degrees = np.arange(721) / 2
    angles = np.minimum(np.radians(degrees), TAU - 1e-12)
    columns = {"cam_angle": degrees, "lift": part.motion.at(angles)[0] * part.per_lift}
    curves = {"": _points(part, angles, inward)}
    if part.form == "conjugate":
        curves["2"] = part.curve(angles, inward, second=True)
    elif part.limits.is_groove and inward:
        curves["2"] = _points(part, angles, -inward)
    for suffix, points in curves.items():
        columns |= {name + suffix: values for name, values in zip("xyz", points.T, strict=False)}
        if part.form != "wedge":
            columns[f"polar_angle{suffix}"] = np.degrees(azimuth(points)) % 360
            columns[f"radius{suffix}"] = norm(points[:, :2])
    rows = (
        ",".join(f"{round(value, 5) + 0.0:.5f}" for value in row)
        for row in zip(*columns.values(), strict=True)
    )
    return "\n".join([",".join(columns), *rows, ""])


def _points(part: CamPart, angles: Array, inward: float) -> Array:
    """A barrel's lie in space, on its outside."""
    if not (part.form == "barrel" and isinstance(part.follower, AxialFollower)):
        return part.curve(angles, inward)
    outer = part.worksheet["D_o"] / 2
    points = part.follower.on_barrel(angles, part.motion.at(angles), outer, -inward)
    return np.asarray(points + (0, 0, part.groove_middle))
