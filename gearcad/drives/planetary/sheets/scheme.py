"""A planetary set in the symbols of a kinematic diagram."""

from __future__ import annotations

from typing import NamedTuple

from gearcad.drafting.view import View
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.geometry.arrays import Array
from gearcad.sheets import scheme
from gearcad.sheets.scheme import Axis

PITCH = 8.0
"""On paper, between two planes of the scheme."""


def rolling_radii(drive: PlanetaryDrive) -> dict[GearPart, float]:
    """Of the central gears, as they roll on their planets."""
    distance = drive.worksheet["a_w"]
    return {
        gear: distance * gear.teeth / (gear.teeth + gear.tooth.sign * rim.teeth)
        for gear, rim in drive.gears.centrals
    }


class Drawn(NamedTuple):
    points: dict[str, Array]
    """On each gear and on the carrier, for their numbers."""
    joints: dict[str, float]
    """Where along the axis each member that has a shaft meets it."""


def draw_set(
    view: View, axis: Axis, drive: PlanetaryDrive, scale: float, halves: tuple[int, ...] = (1, -1)
) -> Drawn:
    """With one planet, and these `halves` of a ring. The first gear is at the origin."""
    gears, sides = drive.gears, drive.sides
    is_stepped = gears.step is not gears.planet
    planes = dict.fromkeys(gears.distinct, 0.0)
    planes |= {gears.step: PITCH, gears.last: PITCH} if is_stepped else {}
    distance = scale * drive.worksheet["a_w"]
    radii = {gear: scale * radius for gear, radius in rolling_radii(drive).items()}
    ends = {-1: -PITCH, 1: PITCH * (1 + is_stepped)}
    drawn = Drawn({}, {})
    for gear, rim in gears.centrals:
        if rim.name not in drawn.points:
            radius = abs(radii[gear] - distance)
            scheme.wheel(view, axis.moved(planes[rim], distance), radius)
            drawn.points[rim.name] = axis.at((planes[rim], distance + 0.5 * radius))
    _draw_carrier(view, axis, drive, distance, ends, drawn)
    for gear, radius in radii.items():
        own = axis.moved(planes[gear])
        if gear.encloses:
            side = sides.shafts.get(gear.name, 0)
            # A flange goes round a carrier on its own side.
            flange = side and ends[side] + side * 0.6 * PITCH * (side == sides.carrier)
            for half in halves:
                upper = own._replace(across=half * own.across)
                _draw_ring(
                    view, upper, radius, flange and flange - planes[gear], gear.name == drive.held
                )
            drawn.points[gear.name] = own.at((1.5, radius + 1))
            drawn.joints.update({gear.name: flange} if side else {})
            continue
        scheme.wheel(view, own, radius)
        scheme.fixed(view, own)
        drawn.points[gear.name] = own.at((0, -0.6 * radius))
        drawn.joints.update({gear.name: planes[gear]} if gear.name in sides.shafts else {})
        if gear.name == drive.held:
            scheme.ground(view, own.moved(0, -radius), -1)
    return drawn


def _draw_carrier(
    view: View,
    axis: Axis,
    drive: PlanetaryDrive,
    distance: float,
    ends: dict[int, float],
    drawn: Drawn,
) -> None:
    side = drive.sides.carrier
    arm, far = ends[side], ends[-side] + side * 0.5 * PITCH
    has_shaft = "carrier" in drive.sides.shafts
    foot = 0.0 if has_shaft else 1.6
    view.line(axis.at([(arm, foot), (arm, distance), (far, distance)]))
    drawn.points["carrier"] = axis.at((arm, 0.55 * distance))
    if has_shaft:
        drawn.joints["carrier"] = arm
    elif drive.held == "carrier":
        scheme.ground(view, Axis(axis.at((arm, 0.3 * distance)), axis.across, axis.along), side, 2)
    else:
        view.thin(axis.at([(arm - 2, foot), (arm + 2, foot)]))


def _draw_ring(view: View, axis: Axis, radius: float, flange: float, is_held: bool) -> None:
    """Its upper half. `flange` is where along the axis its disc stands, or 0."""
    scheme.ring(view, axis, radius)
    back = radius + 2
    if flange:
        view.thin(axis.at([(0, back), (flange, back), (flange, 0)]))
    if is_held:
        scheme.ground(view, axis.moved(0, back), 1)
