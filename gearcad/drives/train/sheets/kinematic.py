"""The kinematic diagram of a train (GOST 2.703), with its list of elements."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from gearcad.drafting.items import Layer, Text, marks
from gearcad.drafting.page import Page, diagram_page
from gearcad.drafting.view import View
from gearcad.drives.belt.geometry.parts import VeePart
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.chain.geometry.parts import SprocketPart
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.sheets.scheme import PITCH, draw_set
from gearcad.drives.rack.geometry.parts import RackPinionDrive
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.train.sheets.developed import Developed, is_crossed
from gearcad.drives.train.sheets.elements import Elements
from gearcad.drives.worm.geometry.parts import WormDrive, WormPart
from gearcad.geometry.arrays import Array
from gearcad.language import Language, Phrase
from gearcad.model.part import PartModel
from gearcad.sheets import scheme
from gearcad.sheets.scheme import Axis

_MOTOR_SIGN = Phrase("M", "sign of a motor")
# All in mm on paper.
_FILLS = np.array([(150.0, 200.0), (280.0, 105.0)])
"""What a diagram may take of an A3 sheet without its labels: beside its list, or above it."""
_MOST = np.array([480.0, 460.0])
_LEAST_RADIUS, _LEAST_APART = 4.0, 5.5
_UNIT, _MOTOR, _DRUM = (16.0, 7.0), (18.0, 7.0), (30.0, 9.0)
"""The length and the radius of a bought stage, of the motor and of a drum."""
_CLEAR = 6.0


def kinematic_page(drive: TrainDrive, language: Language) -> Page:
    developed = Developed.of(drive)
    extent = np.array(developed.extent)
    least = min(_least_scale(drive), float((_MOST / extent).min()))
    largest = max(float((_FILLS / extent).min(axis=1).max()), least)
    elements = Elements.of(drive)

    def views(share: float) -> list[View]:
        return [_Diagram(drive, share * largest, elements, language).drawn()]

    shares = [share for share in (1.0, 0.85, 0.7, 0.55) if share == 1 or share * largest >= least]
    return replace(diagram_page(views, shares), elements=elements.rows)


def _least_scale(drive: TrainDrive) -> float:
    """At which the smallest wheel shows, and no two symbols on a shaft touch."""
    scales = [0.0]
    for shaft in drive.shafts:
        wheels = [each for each in shaft.laid.mounted if each.member.part]
        places = [each.origin + each.sign * sum(each.member.body.rim) / 2 for each in wheels]
        places += [sum(span) / 2 for span in shaft.laid.bearings]
        scales += [_LEAST_APART / (b - a) for a, b in pairwise(sorted(places))]
    diameters = [part.worksheet.get("d") for link in drive.links for part in link.parts.values()]
    return max(scales + [2 * _LEAST_RADIUS / diameter for diameter in diameters if diameter])


class _Diagram:
    def __init__(
        self, drive: TrainDrive, scale: float, elements: Elements, language: Language
    ) -> None:
        self._drive, self._scale, self._elements = drive, scale, elements
        self._view = View(1.0, language)
        self._developed = Developed.of(drive)
        self._ends = [
            [scale * s.laid.steps[0].low, scale * s.laid.steps[-1].high] for s in drive.shafts
        ]
        """Of each shaft's line."""

    def drawn(self) -> View:
        links = self._drive.links
        self._developed.stack(14 / self._scale)
        for index, link in enumerate(links[1:]):
            if isinstance(link.drive, PlanetaryDrive):
                self._add_set(index, link, link.drive)
            elif link.drive:
                self._add_pair(index, link)
            elif link.driven:
                self._add_unit(index, link)
        for index in range(len(self._drive.shafts)):
            self._add_bearings(index)
        self._add_machine(0, 0, _MOTOR, "motor")
        if "D_d" in self._drive.worksheet and not links[-1].drive:
            self._add_machine(len(self._ends) - 1, 1, _DRUM, "drum")
        for index, (start, end) in enumerate(self._ends):
            axis = self._axis(index)
            scheme.shaft(self._view, axis, start, end)
            along = [start + share * (end - start) for share in np.linspace(0.08, 0.92, 8)]
            self._label(f"shaft-{index + 1}", axis.at([(z, 0) for z in along]))
        return self._view

    def _axis(self, index: int) -> Axis:
        axis = self._developed.axes[index]
        return axis._replace(origin=self._scale * axis.origin)

    def _label(self, name: str, points: Array) -> None:
        element = self._elements.by_name[name]
        self._view.callout(element.number, element.data, list(np.reshape(points, (-1, 2))))

    def _add_bearings(self, index: int) -> None:
        shaft = self._drive.shafts[index]
        for span in shaft.laid.bearings if shaft.own else ():
            scheme.bearing(self._view, self._axis(index).moved(self._scale * sum(span) / 2))

    def _seat(self, index: int, which: int) -> Axis:
        """At the middle of a member's rim, along its own Z. The shaft ends in an overhung one."""
        mounted = self._drive.shafts[index].laid.mounted[which]
        part = mounted.member.part
        z = sum(mounted.member.body.rim) / 2
        if isinstance(part, BevelPart):
            z = part.blank.cones.at(part.worksheet["R_e"], 0.0)[1]
        along = self._scale * (mounted.origin + mounted.sign * z)
        if mounted.member.is_overhung:
            self._ends[index][which] = along
        axis = self._axis(index).moved(along)
        return axis if mounted.sign > 0 else axis.reversed

    def _add_pair(self, index: int, link: Link) -> None:
        assert link.drive and link.driver and link.driver.part
        driver, first = link.driver.part, self._seat(index, -1)
        first = first._replace(across=self._developed.onward(index))
        if not link.has_idler:
            self._add_wheel(first, driver, link, is_fixed=not self._drive.shafts[index].compound)
        if isinstance(link.drive, RackPinionDrive):
            self._add_rack(first, link, link.drive)
            return
        second = self._seat(index + 1, 0)
        driven = list(link.parts.values())[1]
        if driven.encloses:
            self._add_ring(first, second, link, driven)
        else:
            self._add_wheel(second, driven, link, not self._drive.shafts[index + 1].compound)
        near = first.at((0, self._radius(driver, link)))
        far = second.at((0, -self._radius(driven, link)))
        if is_crossed(link):
            self._view.line([near, far], Layer.HIDDEN)
        elif link.is_loop:
            self._view.line(
                [near, far], Layer.CENTER if isinstance(driver, SprocketPart) else Layer.THIN
            )
            self._label(
                f"{link.stage}-loop", np.array([near + t * (far - near) for t in (0.5, 0.3, 0.7)])
            )

    def _radius(self, part: PartModel, link: Link) -> float:
        if isinstance(part, GearPart):
            return self._scale * part.working_diameter / 2
        return self._scale * (part.worksheet.get("d_e") or part.worksheet["d"]) / 2

    def _add_wheel(self, axis: Axis, part: PartModel, link: Link, is_fixed: bool) -> None:
        view, radius = self._view, self._radius(part, link)
        half = scheme.HALF_WIDTH
        if isinstance(part, BevelPart):
            scheme.bevel(view, axis, radius, self._scale * part.worksheet.trial("R_e * cos(delta)"))
            half = 0.0
        elif isinstance(part, WormPart):
            half = max(self._scale * part.worksheet["b"] / 2.5, 4.0)
            scheme.worm(view, axis, radius, half)
        elif isinstance(part, SprocketPart):
            scheme.sprocket(view, axis, radius)
        elif isinstance(part, VeePart):
            scheme.vee_pulley(view, axis, radius)
        else:
            scheme.wheel(view, axis, radius)
        if isinstance(part, GearPart) and part.tooth.helix_angle:
            scheme.helix(view, axis, radius, part.hand, part.herringbone)
        if isinstance(link.drive, WormDrive) and part is not link.drive.worm:
            scheme.throats(view, axis, radius)
        if is_fixed and not isinstance(part, WormPart):
            scheme.fixed(view, axis.moved(1.5 * isinstance(part, BevelPart)))
        sides = (-1, 1) if half else (-1,)
        points = [
            (side * half, share * radius) for side in sides for share in (0.7, -0.7, 0.4, -0.4)
        ]
        self._label(link.names[part.name], axis.at(points))

    def _add_ring(self, pinion: Axis, flange: Axis, link: Link, ring: PartModel) -> None:
        radius = self._radius(ring, link)
        depth = max(float((pinion.origin - flange.origin) @ flange.along), 0.0)
        back = min(depth - 2 * scheme.HALF_WIDTH - 1, 0.0)
        for side in (1, -1):
            half = flange._replace(across=side * flange.across)
            scheme.ring(self._view, half.moved(depth), radius)
            self._view.thin(half.at([(depth, radius + 2), (back, radius + 2), (back, 0), (0, 0)]))
        self._label(
            link.names[ring.name], flange.at([(back, share * radius) for share in (0.7, -0.7)])
        )

    def _add_rack(self, pinion: Axis, link: Link, drive: RackPinionDrive) -> None:
        """It is seen from its end."""
        axis = pinion.moved(0, self._radius(drive.pinion, link) + 2.5)
        scheme.wheel(self._view, axis, 2.5)
        self._label(
            link.names["rack"], axis.at([(side * scheme.HALF_WIDTH, 1.0) for side in (1, -1)])
        )

    def _make_room(self, index: int, length: float) -> Axis:
        """For a symbol between two shafts in line. Returns the axis from where it starts."""
        shafts = self._drive.shafts
        start = self._axis(index).moved(
            self._scale * sum(shafts[index].laid.bearings[1]) / 2 + _CLEAR
        )
        bearing = self._axis(index + 1).at(
            (self._scale * sum(shafts[index + 1].laid.bearings[0]) / 2, 0)
        )
        room = float((bearing - start.origin) @ start.along) - _CLEAR
        self._developed.move(index + 1, max(length - room, 0.0) / self._scale * start.along)
        return start.moved(max(room - length, 0.0) / 2)

    def _end_at(self, index: int, which: int, point: Array) -> None:
        axis = self._axis(index)
        self._ends[index][which] = float((point - axis.origin) @ axis.along)

    def _add_set(self, index: int, link: Link, drive: PlanetaryDrive) -> None:
        driver, driven = drive.extras["input"], drive.extras["output"]
        low, high = -1.6 * PITCH, PITCH * (1.6 + (drive.gears.step is not drive.gears.planet))
        start = self._make_room(index, high - low)
        start = start._replace(across=start.across * np.sign(start.across @ (-0.01, 1)))
        axis = start.moved(-low) if drive.sides.shafts[driver] < 0 else start.moved(high).reversed
        drawn = draw_set(self._view, axis, drive, self._scale)
        self._end_at(index, 1, axis.at((drawn.joints[driver], 0)))
        self._end_at(index + 1, 0, axis.at((drawn.joints[driven], 0)))
        for name, point in drawn.points.items():
            self._label(link.names[name], point)

    def _add_unit(self, index: int, link: Link) -> None:
        """A coupling joins it to each shaft that gearcad makes."""
        length, radius = _UNIT
        axis = self._make_room(index, length + 2 * _CLEAR).moved(_CLEAR)
        scheme.block(self._view, axis, length, radius)
        for own, which, z, way in ((index, 1, 0.0, -1), (index + 1, 0, length, 1)):
            end = z
            if self._drive.shafts[own].own:
                end = self._add_coupling(axis, z, way)
            self._end_at(own, which, axis.at((end, 0)))
        self._label(
            f"{link.stage}-bought", axis.at([(length / 2, side * radius) for side in (1, -1)])
        )

    def _add_coupling(self, axis: Axis, face: float, way: int) -> float:
        """Beside a unit's face. Returns where the shaft beyond it begins."""
        middle = face + way * 0.7 * _CLEAR
        scheme.shaft(self._view, axis, face, middle - way * scheme.COUPLING_GAP / 2)
        scheme.coupling(self._view, axis.moved(middle))
        self._label(
            "coupling", axis.at([(middle + way * scheme.COUPLING_GAP / 2, y) for y in (3, -3)])
        )
        return middle + way * scheme.COUPLING_GAP / 2

    def _add_machine(self, index: int, which: int, size: tuple[float, float], name: str) -> None:
        """On the end of a shaft, as far out as it takes to be clear of all else."""
        length, radius = size
        axis = self._axis(index).moved(self._ends[index][which])
        axis = axis if which else axis.reversed
        lines = [shapely.linestrings(mark.points) for mark in marks(self._view.items)]
        for other, ends in enumerate(self._ends):
            lines += [shapely.linestrings(self._axis(other).at([(z, 0) for z in ends]))] * (
                other != index
            )
        drawn = shapely.STRtree(lines)

        def is_taken(out: float) -> bool:
            room = shapely.box(out - _CLEAR, -radius - 1, out + length + 1, radius + 1)
            return bool(len(drawn.query(shapely.transform(room, axis.at), "intersects")))

        axis = axis.moved(next((out for out in range(8, 400, 2) if not is_taken(out)), 400))
        scheme.block(self._view, axis, length, radius)
        end = self._add_coupling(axis, 0.0, -1) if self._drive.shafts[index].own else 0.0
        self._end_at(index, which, axis.at((end, 0)))
        if name == "motor":
            sign = _MOTOR_SIGN.say(self._view.language)
            self._view.items.append(Text(sign, axis.at((length / 2, 0)) - (0, 2.5), 5, "center"))
        self._label(
            name,
            axis.at([(share * length, side * radius) for share in (0.5, 0.8) for side in (1, -1)]),
        )
