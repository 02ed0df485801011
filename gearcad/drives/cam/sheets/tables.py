"""The tables on a cam's drawing: its parameters, and the coordinates of its profile."""

from __future__ import annotations

import math
from itertools import accumulate, pairwise

import numpy as np
import shapely

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.geometry.follower import AxialFollower, Follower
from gearcad.drives.cam.geometry.parts import CamPart
from gearcad.drives.cam.geometry.phases import Phase
from gearcad.drives.cam.sheets.section import view_turn
from gearcad.geometry.arrays import TAU, Array, azimuth, norm
from gearcad.geometry.through_points import point_at, points_along, turn_between
from gearcad.language import Language, Phrase, angle
from gearcad.sheets.body_views import UP
from gearcad.sheets.coordinates import coordinate_view
from gearcad.sheets.tables import row_of

_FOLLOWER = Phrase("Follower")
_FOLLOWERS = {
    "roller": Phrase("Roller"),
    "knife": Phrase("Knife"),
    "flat": Phrase("Flat face"),
    "mushroom": Phrase("Mushroom"),
}
_ROTATION = Phrase("Rotation, as drawn")
_SENSES = {1: Phrase("Counter-clockwise"), -1: Phrase("Clockwise")}
_PHASES = {
    1: Phrase("Rise of {lift}, {law}"),
    -1: Phrase("Return of {lift}, {law}"),
    0: Phrase("Dwell"),
}
_FOUND_PHASES = {1: Phrase("Rise of {lift}"), -1: Phrase("Return of {lift}")}
MOST_PHASES = 12
"""That a sheet marks."""
_MOST_STRETCHES = 12
"""Of an outline whose table holds the ends of each."""
_CAPTIONS = {
    "profile": Phrase("Profile"),
    "second": Phrase("Second profile"),
    "path": Phrase("Middle of the groove"),
}


def phase_angles(part: CamPart) -> list[float]:
    """In radians, from 0 to a full turn."""
    return [
        math.radians(total) for total in accumulate((s.angle for s in part.phases), initial=0.0)
    ]


def cam_table(part: CamPart) -> list[list[Row]]:
    sheet = part.worksheet
    making = [Row(_FOLLOWER, "", _FOLLOWERS[part.tip])]
    if isinstance(part.follower, Follower):
        making.append(Row(_ROTATION, "", _SENSES[part.follower.sense]))
    making += stroke_rows(part) + _layout_rows(part)
    phases = [_phase_row(part, phase, number) for number, phase in enumerate(part.phases, 1)]
    if not part.segments and len(phases) > MOST_PHASES:
        phases = []
    pressure = Row(terms.PRESSURE.name, "α", angle(round(60 * sheet["alpha"]) / 60))
    return [rows for rows in (making, phases, [pressure, *curvature_rows(part)]) if rows]


def stroke_rows(part: CamPart) -> list[Row]:
    """The stroke, and the prime and the roller's radius where there are any."""
    rows = [row_of(part.worksheet, "h")]
    if part.form != "wedge":
        rows.append(row_of(part.worksheet, "R_0"))
    if part.limits.roller:
        rows.append(row_of(part.worksheet, "r"))
    return rows


def curvature_rows(part: CamPart) -> list[Row]:
    return [] if part.extremes.least_radius is None else [row_of(part.worksheet, "rho", "ρ")]


def _layout_rows(part: CamPart) -> list[Row]:
    sheet, follower = part.worksheet, part.follower
    rows = []
    if follower.arm:
        rows.append(row_of(sheet, "l"))
    elif isinstance(follower, Follower):
        rows.append(row_of(sheet, "e"))
    if follower.pivot:
        rows.append(row_of(sheet, "D", "L"))
    if part.is_three_arc:
        rows.append(row_of(sheet, "c"))
    if part.limits.has_two_followers:
        rows.append(row_of(sheet, "psi_c", "ψ") if follower.pivot else row_of(sheet, "s_c", "s"))
    return rows


def _phase_row(part: CamPart, phase: Phase, number: int) -> Row:
    amount = angle(abs(phase.lift)) if part.is_swinging else abs(phase.lift)
    way = 1 if phase.lift >= 0 else -1
    if phase.law == "drop":
        name = Phrase("Drop of {lift}", lift=amount)
    elif phase.law == "table" and not phase.lift:
        name = Phrase("Rise and return, tabulated")
    elif phase.law:
        name = _PHASES[way].fill(lift=amount, law=terms.LAWS[phase.law])
    else:
        name = _FOUND_PHASES[way].fill(lift=amount) if phase.lift else _PHASES[0]
    return Row(name, f"φ_{number}", angle(phase.angle))


def coordinate_table(
    part: CamPart, language: Language, caption: str, inward: float, second: bool = False
) -> View:
    if part.is_tabulated_by_outline:
        points = _along_outline(part)
        header = ["№", "θ, °", "R"]
        columns = [np.arange(len(points)) + 1, *_polar_columns(part, points)]
    else:
        degrees = _tabulated_angles(part)
        points = part.curve(np.radians(degrees), inward, second)
        if part.form == "barrel":
            points = developed(part, np.radians(degrees), 0.0)
        is_plane = isinstance(part.follower, AxialFollower)
        header = ["φ, °", "x", "y"] if is_plane else ["φ, °", "θ, °", "R"]
        columns = [degrees, *(points.T if is_plane else _polar_columns(part, points))]
    return coordinate_view(_CAPTIONS[caption], header, columns, language)


def _tabulated_angles(part: CamPart) -> Array:
    """Every 10° of the cam's turn, or closer on a short stroke, and at each phase's ends."""
    moving = sum(p.end - p.start for p in part.motion.pieces if not p.is_dwell)
    step = next(s for s in (1, 2, 2.5, 5, 10) if math.degrees(moving) / s <= 36 or s == 10)
    degrees = np.arange(0, 360, step)
    degrees = degrees[np.abs(part.motion.at(np.radians(degrees))[1:3]).max(axis=0) > 0]
    return np.unique(np.round([*degrees, *np.degrees(phase_angles(part)[:-1])], 6))


def _along_outline(part: CamPart) -> Array:
    """Evenly spread, with the ends of each stretch unless a given outline has many."""
    if part.segments or len(part.outline) <= _MOST_STRETCHES:
        points = points_along(part.outline, max(36 - 4 * len(part.outline), 0))[:-1]
    else:
        ring = shapely.LinearRing(points_along(part.outline, 3600))
        points = shapely.get_coordinates(ring.interpolate(np.arange(36) / 36, normalized=True))
    points = points[:: -part.follower.sense]
    return np.roll(points, -_polar_columns(part, points)[0].argmin(), axis=0)


def corner_numbers(part: CamPart) -> list[int]:
    """Of the rows of a table along the outline."""
    points = _along_outline(part)
    joints = pairwise([*part.outline, part.outline[0]])
    corners = [point_at(b, 0.0) for a, b in joints if abs(turn_between(a, b)) > 1e-3]
    return sorted(int(norm(points - corner).argmin()) + 1 for corner in corners)


def _polar_columns(part: CamPart, points: Array) -> list[Array]:
    bearing = -part.follower.sense * (azimuth(points) + view_turn(part) - UP)
    return [np.round(np.degrees(bearing), 2) % 360, norm(points)]


def _pin_bearing(part: CamPart) -> float:
    """Where the pin stands on a barrel at cam angle 0. The development is cut open there."""
    follower, start = part.follower, np.zeros(1)
    assert isinstance(follower, AxialFollower)
    point = follower.on_barrel(start, part.motion.at(start), part.worksheet["D_o"] / 2, 0.0)
    return float(azimuth(point)[0])


def developed(part: CamPart, angles: Array, pin: float) -> Array:
    """A wall, or the groove's middle, on the unrolled outside as seen with the base down."""
    follower, outer = part.follower, part.worksheet["D_o"] / 2
    assert isinstance(follower, AxialFollower)
    points = follower.on_barrel(angles, part.motion.at(angles), outer, pin)
    steady = TAU - angles if follower.sense > 0 else angles
    lag = (azimuth(points) - _pin_bearing(part) - steady + math.pi) % TAU - math.pi
    return np.column_stack([outer * (steady + lag), points[:, 2] + part.groove_middle])


def developed_keyway(part: CamPart) -> float:
    """The x of the keyway, or of whatever else times the bore, on the development."""
    return part.worksheet["D_o"] / 2 * (round(part.body.angle - _pin_bearing(part), 9) % TAU)
