"""The forces of a link on its two shafts, and those at a shaft's bearing seats."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gearcad.drives.bevel.geometry.parts import BevelDrive, BevelPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.train.geometry import terms
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.worm.geometry.parts import WormPart
from gearcad.geometry.arrays import Array, Point, placed
from gearcad.language import Phrase
from gearcad.model.worksheet import Topic, Worksheet

_FROM_THE_MESH = Phrase("from the forces in the stage")
_FROM_THE_DRAWING = Phrase("as on the drawing")


class Force(NamedTuple):
    point: Array
    vector: Array

    def at(self, placement: Array) -> Force:
        return Force(placed(self.point[None], placement)[0], placement[:3, :3] @ self.vector)


def link_forces(link: Link, rated: Mapping[str, float], spin: int) -> tuple[Force, Force] | None:
    """On the driver and on the driven part. `spin` is the sense of the driver about its own Z.

    A planetary set's planets balance each other, and a coupling passes only its torque.
    """
    driver = link.driver.part if link.driver else None
    if driver is None or isinstance(link.drive, PlanetaryDrive):
        return None
    if link.is_loop:
        pull = np.array([rated["radial_force"], 0.0, 0.0])
        point = np.array([0.0, 0.0, driver.middle])
        return Force(point, pull), Force(point + (link.distance, 0, 0), -pull)
    against = -spin * rated["tangential_force"]
    if isinstance(link.drive, BevelDrive):
        force = _on_bevel(link.drive.pinion, against)
    else:
        assert isinstance(driver, GearPart | WormPart)
        radius = driver.worksheet["d"] / 2
        thrust = spin * driver.hand * rated["axial_force"]
        point = np.array([radius, 0.0, driver.middle])
        force = Force(point, np.array([-rated["radial_force"], against, thrust]))
    return force, Force(force.point, -force.vector)


def _on_bevel(pinion: BevelPart, against: float) -> Force:
    """The force is square to the flank, at the middle of the face."""
    pair, cones = pinion.pair, pinion.blank.cones
    delta, alpha, beta = map(math.radians, (pinion.worksheet["delta"], pair["alpha"], pair["beta"]))
    outward = np.array([math.sin(delta), 0.0, -math.cos(delta)])
    up = np.array([math.cos(delta), 0.0, math.sin(delta)])
    lean = np.sign(pinion.hand * pinion.trace.turn(1.001 * pair["R"])) * math.tan(beta)
    vector = against * (np.array([0.0, 1.0, 0.0]) - lean * outward)
    vector -= abs(against) * math.tan(alpha) / math.cos(beta) * up
    radius, z = cones.at(pair["R"], 0.0)
    return Force(np.array([radius, 0.0, z]), vector)


def enter_reactions(
    sheet: Worksheet, forces: Sequence[Force], bearings: tuple[Point, Point]
) -> None:
    """The forces are in the shaft's own coordinates. Each bearing is a hinge at its middle."""
    first, second = (sum(span) / 2 for span in bearings)
    sheet.topic = Topic.REACTIONS
    sheet.found("L", second - first, terms.SPAN, _FROM_THE_DRAWING)
    for number, (point, vector) in enumerate(forces, 1):
        sheet.found(f"l_{number}", round(point[2] - first, 9), terms.PLACE, _FROM_THE_DRAWING)
        for axis, value in zip("xyz", vector, strict=True):
            sheet.found(f"F_{axis}{number}", _cleaned(value), terms.ACROSS[axis], _FROM_THE_MESH)
        for axis, value in zip("xy", point, strict=False):
            arm = _cleaned(value) * bool(sheet[f"F_z{number}"])
            sheet.found(f"{axis}_{number}", arm, terms.ARM, _FROM_THE_DRAWING)
    numbers = range(1, len(forces) + 1)
    for axis in "xy":
        moments = " + ".join(f"F_z{n} * {axis}_{n} - F_{axis}{n} * l_{n}" for n in numbers)
        sheet.step(f"R_B{axis}", f"({moments}) / L", terms.REACTION)
        sheet.step(
            f"R_A{axis}",
            f"-R_B{axis}" + "".join(f" - F_{axis}{n}" for n in numbers),
            terms.REACTION,
        )
    for bearing in "AB":
        sheet.step(f"R_{bearing}", f"sqrt(R_{bearing}x**2 + R_{bearing}y**2)", terms.ON_BEARING)
    sheet.step("F_a", f"abs({' + '.join(f'F_z{n}' for n in numbers)})", terms.THRUST)


def _cleaned(value: float) -> float:
    return float(value) if abs(value) > 1e-7 else 0.0
