"""The worksheet of a cam: its motion's peaks, its follower's layout, and its worst places."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import itemgetter

import numpy as np

from gearcad.drives.cam.geometry import terms
from gearcad.drives.cam.geometry.follower import AnyFollower, Follower
from gearcad.drives.cam.geometry.motion import Motion
from gearcad.drives.cam.geometry.parts import Extremes
from gearcad.drives.cam.geometry.sizing import Limits, Load
from gearcad.drives.cam.keys import CamKeys, CamPartKeys
from gearcad.errors import refusal
from gearcad.geometry.arrays import TAU
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.worksheet import Term, Worksheet

_CORNER = 1e-4
"""In strokes: a smaller radius is a corner."""
_PHASE_PEAKS = (
    ("v", terms.VELOCITY_FACTOR, terms.PHASE_VELOCITY),
    ("a", terms.ACCELERATION_FACTOR, terms.PHASE_ACCELERATION),
)


def add_numbers(
    sheet: Worksheet, keys: CamKeys, own: CamPartKeys, limits: Limits, follower: AnyFollower
) -> Extremes:
    loads = limits.loads(follower)
    _add_task(sheet, keys, limits)
    _add_phases(sheet, keys, limits.motion)
    _add_peaks(sheet, limits.motion, keys.is_swinging)
    if keys.form == "wedge":
        _add_size(sheet, "L", TAU * follower.radius, terms.LENGTH, "L_min", keys.length)
    else:
        _add_size(sheet, "R_0", follower.radius, terms.PRIME, "R_min", keys.prime_radius)
    if limits.roller:
        sheet.given("r", limits.roller, terms.ROLLER if keys.follower == "roller" else terms.FACE)
    if follower.arm:
        sheet.given("l", follower.arm, terms.ARM)
    if isinstance(follower, Follower):
        _add_layout(sheet, keys, limits, follower)
    extremes = _add_extremes(sheet, limits, loads)
    along_face = loads[0].contact.along_face
    if follower.is_flat:
        sheet.found("w", float(np.ptp(along_face)), terms.FACE_WIDTH)
    if limits.has_spring and any([own.rpm, own.follower_mass]):
        lever = follower.arm or (float(np.max(along_face)) if keys.is_swinging else 1.0)
        _add_spring(sheet, own, limits.motion, lever)
    if (departure := limits.motion.departure) is not None:
        sheet.found(
            "Delta", departure, common.DEPARTURE._replace(unit="°" if keys.is_swinging else "mm")
        )
    return extremes


def _add_task(sheet: Worksheet, keys: CamKeys, limits: Limits) -> None:
    lift = terms.PHASE_LIFT._replace(unit="°" if keys.is_swinging else "mm")
    for number, segment in enumerate(keys.segments, 1):
        phase = terms.RISE if (segment.lift or 0.0) >= 0 else terms.RETURN
        is_dwell = not segment.lift and not segment.lifts
        sheet.given(f"phi_{number}", segment.angle, terms.DWELL if is_dwell else phase)
        sheet.given(f"h_{number}", segment.lift or 0.0, lift)
    sheet.given("alpha_max", math.degrees(limits.pressure), terms.PRESSURE_LIMIT)
    sheet.given("rho_min", limits.curvature, terms.CURVATURE_LIMIT)


def _add_phases(sheet: Worksheet, keys: CamKeys, motion: Motion) -> None:
    """The peaks of each rise and return, from the factors of its law."""
    angles, state = motion.samples
    per_lift = math.radians(1) if keys.is_swinging else 1.0
    end = 0.0
    for number, segment in enumerate(keys.segments, 1):
        span = math.radians(segment.angle)
        start, end = end, end + span
        inside = (start + 1e-9 < angles) & (angles < end - 1e-9)
        law = segment.law_name
        if not segment.lift or not law or law not in terms.LAWS or not inside.any():
            continue
        for order, (symbol, factor, peak) in enumerate(_PHASE_PEAKS, 1):
            largest = motion.largest(np.abs(state[order]) * inside)[1]
            value = largest * span**order / abs(segment.lift * per_lift)
            if not value or (order == 2 and motion.hard_impacts):
                continue
            sheet.found(f"C_{symbol}{number}", value, factor, terms.LAWS[law])
            per_angle = f"180 / (pi * phi_{number})"
            formula = f"C_{symbol}{number} * abs(h_{number}) * ({per_angle})**{order}"
            unit = peak.unit.replace("mm", "°" if keys.is_swinging else "mm")
            sheet.step(f"{symbol}_{number}", formula, peak._replace(unit=unit))


def _add_size(
    sheet: Worksheet, symbol: str, size: float, quantity: Term, least: str, given: float | None
) -> None:
    """`least` is the symbol of the size that it was rounded from, if it was."""
    if given or least in sheet:
        sheet.taken(symbol, least, size, quantity, given)
    else:
        sheet.found(symbol, size, quantity)


def _add_peaks(sheet: Worksheet, motion: Motion, is_swinging: bool) -> None:
    """A rocker's are in degrees."""
    if is_swinging:
        sheet.found("h", math.degrees(motion.stroke), terms.SWING)
    else:
        sheet.found("h", motion.stroke, terms.STROKE)
    peaks = {"v": terms.VELOCITY, "a": terms.ACCELERATION, "j": terms.JERK}
    for (symbol, term), values in zip(peaks.items(), motion.samples[1][1:], strict=True):
        peak = motion.largest(np.abs(values))[1]
        if is_swinging:
            sheet.found(
                symbol, math.degrees(peak), term._replace(unit=term.unit.replace("mm", "°"))
            )
        else:
            sheet.found(symbol, peak, term)


def _add_layout(sheet: Worksheet, keys: CamKeys, limits: Limits, follower: Follower) -> None:
    sheet.step("R_b", "R_0 - r" if limits.roller else "R_0", terms.BASE)
    if not follower.arm:
        record = sheet.found if keys.offset == "auto" else sheet.given
        record("e", follower.offset, terms.OFFSET)
    if follower.pivot:
        record = sheet.given if keys.pivot_distance else sheet.found
        record("D", follower.pivot, terms.PIVOT)
        formula = (
            "asin((R_0 - e) / D)"
            if follower.is_flat
            else "acos((D**2 + l**2 - R_0**2) / (2 * D * l))"
        )
        sheet.step("psi_0", formula, terms.START_ANGLE)
        if limits.has_two_followers:
            sheet.step("psi_c", "2 * psi_0 + h", terms.ARM_SPREAD)
    else:
        sheet.step("s_0", "R_0" if follower.is_flat else "sqrt(R_0**2 - e**2)", terms.START_HEIGHT)
        if limits.has_two_followers:
            sheet.step("s_c", "2 * s_0 + h", terms.SPACING)


def _add_extremes(sheet: Worksheet, limits: Limits, loads: Sequence[Load]) -> Extremes:
    motion = limits.motion
    velocity = motion.samples[1][1]
    for symbol, way, term in (
        ("alpha_r", 1, terms.RISE_PRESSURE),
        ("alpha_f", -1, terms.RETURN_PRESSURE),
    ):
        pressures = loads[0].contact.pressure * (way * velocity >= -1e-9)
        sheet.found(symbol, math.degrees(motion.largest(pressures)[1]), term)
    pressure = max(motion.largest(load.pressure)[1] for load in loads)
    sharpest_at, bending = max((motion.largest(load.bending) for load in loads), key=itemgetter(1))
    sheet.found("alpha", math.degrees(pressure), terms.PRESSURE)
    least_radius = None
    # A follower that rolls round a corner of a given outline finds no radius there.
    has_radius = bending > 0 and 1 / bending - limits.roller > _CORNER * motion.stroke
    if has_radius and not motion.hard_impacts:
        least_radius = sheet.found("rho", 1 / bending - limits.roller, terms.CURVATURE)
    if limits.roller and least_radius is not None:
        sheet.step("r_max", "max(rho + r - rho_min, 0)", terms.LARGEST_ROLLER)
    return Extremes(round(math.degrees(sharpest_at), 1), least_radius)


def _add_spring(sheet: Worksheet, keys: CamPartKeys, motion: Motion, lever: float) -> None:
    """`lever` takes the motion's lift to mm at the follower's tip."""
    if not keys.rpm or not keys.follower_mass or motion.hard_impacts:
        reason = Phrase(
            "the spring force needs rpm and follower_mass, and a motion with no hard impact"
        )
        raise refusal(
            "rpm" if keys.rpm else "follower_mass", keys.rpm or keys.follower_mass, reason
        )
    acceleration = motion.samples[1][2]
    sheet.given("n", keys.rpm, common.RPM)
    sheet.given("M", keys.follower_mass, terms.MASS)
    sheet.found("a_d", lever * motion.largest(-acceleration)[1], terms.DECELERATION)
    sheet.step("F", "M * (pi * n / 30)**2 * a_d / 1000", terms.SPRING)
