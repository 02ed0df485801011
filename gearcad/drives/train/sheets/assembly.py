"""The assembly drawing of a train, developed through its shafts."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

import numpy as np
import shapely

from gearcad.bodies.shaft_part import ShaftPart
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.drives.belt.geometry.parts import Pulleys
from gearcad.drives.belt.sheets.assembly import belt_entry
from gearcad.drives.chain.geometry.parts import Sprockets
from gearcad.drives.chain.sheets.assembly import chain_entry
from gearcad.drives.rack.geometry.parts import RackPinionDrive
from gearcad.drives.train.geometry.links import Link, outer_radius
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.train.sheets.developed import Developed, Shown, is_crossed
from gearcad.drives.train.sheets.sections import loop_wheel, section_of
from gearcad.geometry.arrays import TAU, Array, norm, polar
from gearcad.language import Phrase, in_full
from gearcad.model.part import TurnedPart
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Entry, Items
from gearcad.sheets.scene import Change, Scene, disc, inner_points, moving, standing
from gearcad.sheets.scheme import Axis
from gearcad.sheets.section import Section, break_line
from gearcad.standards.fits import BORE_ZONE, Fit, either_way

_DEVELOPED = Phrase("The section is developed through the axes of the shafts.")
_NOT_SHOWN = Phrase("Bearings, spacers and the housing are not shown.")
_FITS = Phrase("Fits that are not shown are those of the parts' drawings.")
_TURNED = Phrase("Item {n} is shown again beside its mate, turned into the plane of the drawing.")
_BOUGHT = Phrase("Bought stage, u = {ratio}")


def train_assembly(drive: TrainDrive, brief: AssemblyBrief) -> Assembly:
    developed = Developed.of(drive)
    bought = {index: entry for index, link in enumerate(drive.links) if (entry := _entry(link))}
    items = Items(list(drive.parts.values()), bought=list(bought.values()))
    items.shafts = {s.own.part.name: s.shaft for s in drive.shafts if s.own and s.shaft}
    items.shafts |= {p.name: p.shaft for p in drive.parts.values() if isinstance(p, ShaftPart)}

    def views(scale: float) -> list[View]:
        developed.stack(12 / scale)
        drawing = _Drawing(Scene(View(scale, brief.language)), developed.lying(), items, brief)
        drawing.scene.view.numbers_on_both_sides = True
        drawing.add_parts()
        for number, index in enumerate(bought):
            drawing.add_bought(index, items.bought_number(number))
        drawing.add_sizes()
        return [drawing.scene.view]

    notes = [_DEVELOPED, _NOT_SHOWN, _FITS]
    for link in filter(is_crossed, drive.links):
        notes.append(_TURNED.fill(n=items.number(_driver_of(drive, link))))
    journals = [step.diameter for shaft in drive.shafts for step in shaft.laid.steps]
    extent = developed.lying().extent
    rows, detail = list(_rows(drive)), 0.3 * min(journals)
    return Assembly(items, views, extent, detail, rows, notes, developed.is_true_to_size)


def _driver_of(drive: TrainDrive, link: Link) -> TurnedPart:
    assert link.driver and link.driver.part
    name = link.names[link.driver.part.name]
    part = next(p for p in drive.parts.values() if name in p.calculations())
    assert isinstance(part, TurnedPart)
    return part


def _entry(link: Link) -> Entry | None:
    if isinstance(link.drive, Sprockets):
        return chain_entry(link.drive)
    if isinstance(link.drive, Pulleys):
        return belt_entry(link.drive)
    is_bought = link.stage and not link.drive
    return Entry(_BOUGHT.fill(ratio=1 / link.speed), 1, is_standard=True) if is_bought else None


def _rows(drive: TrainDrive) -> Iterator[Row]:
    """The technical data."""
    sheet, last = drive.worksheet, len(drive.shafts)
    stages = [f"u_{number}" for number in range(1, last)] if last > 2 else []
    for symbol in dict.fromkeys(("u", *stages, "eta", "P_1", "n_1", f"n_{last}", f"T_{last}")):
        if symbol in sheet:
            quantity = sheet.step_of(symbol).term
            value = in_full(float(f"{sheet[symbol]:.4g}"))
            yield Row(quantity.name_with_unit, symbol.replace("eta", "η"), value)


def _outward(along: Array) -> Array:
    """The way along an axis to the right, or to the top."""
    outward: Array = along * np.sign(along @ (1, 0.01))
    return outward


class _Drawing:
    def __init__(
        self, scene: Scene, developed: Developed, items: Items, brief: AssemblyBrief
    ) -> None:
        self.scene, self._developed, self._items, self._brief = scene, developed, items, brief
        self._drive = developed.drive
        self._hatches = count()

    def _upright(self, index: int) -> Axis:
        """Keys lie at the top of a level shaft, and on the left of an upright one."""
        axis = self._developed.axes[index]
        return axis._replace(across=axis.across * np.sign(axis.across @ (-0.01, 1)))

    def _change(self, shown: Shown) -> Change:
        own, axis = standing(shown.placement), self._upright(shown.shaft)
        return lambda points: axis.at(own(points))

    def add_parts(self) -> None:
        """A shaft is in front of its hubs, and a driving tooth in front of a driven one."""

        def depth(shown: Shown) -> tuple[int, bool, bool]:
            return shown.shaft, shown.part.name not in self._items.shafts, shown.part.encloses

        for index, link in enumerate(self._drive.links):
            if is_crossed(link):
                self._add_cut_across(index, link)
        for shown in sorted(self._developed.parts, key=depth):
            if shown.part.slides:
                self._add_rack(shown)
            else:
                self._add_part(shown)

    def _add_part(self, shown: Shown) -> None:
        part, change, hatch = shown.part, self._change(shown), next(self._hatches)
        if isinstance(part, ShaftPart):
            self._items.add_shaft(self.scene, part, change, hatch)
            return
        has_mate_below = self._developed.onward(shown.shaft) @ self._upright(shown.shaft).across < 0
        section = section_of(part, bool(has_mate_below))
        if part.name in self._items.shafts:
            self._items.add_shaft(self.scene, part, change, hatch, section)
            return
        self._items.add_wheel(self.scene, part, section, change, hatch)
        if part.orbit:
            self.scene.view.axis(*change(np.array([(0.0, 0.0), (part.height, 0.0)])))

    def _add_cut_across(self, index: int, link: Link) -> None:
        """The driver of a crossed stage, at its mate."""
        assert link.drive and link.driver and link.driver.part
        sheet = link.driver.part.worksheet
        middle = self._developed.driven_middle(index)
        center = middle - link.drive.worksheet["a_w"] * self._developed.axes[index].across
        tip = sheet["d_a"] / 2
        core = disc(sheet["d_f"] / 2)
        along, across = self._developed.axes[index][1:]
        axes = [np.array([-tip * along, tip * along]), np.array([middle - center, -tip * across])]
        axes.append(polar(sheet["d"] / 2, np.linspace(0, TAU, 181)))
        section = Section(core, disc(tip) - core, axes=axes)
        self.scene.add(section.mapped(moving(to=(center[0], center[1]))), hatch=1)
        self.scene.view.linear(middle, center, _outward(along), fit=self._limits(link))

    def _add_rack(self, shown: Shown) -> None:
        """It is cut across."""
        pair = self._drive.links[-1].drive
        assert isinstance(pair, RackPinionDrive)
        own, back = pair.rack.worksheet, pair.worksheet["A"]
        half, tips = own["b"] / 2, back - own["H"]
        along = self._developed.axes[-1].along
        axis = Axis(
            self._developed.driver_middle(-1),
            along,
            self._developed.onward(len(self._drive.shafts) - 1),
        )
        bar, teeth = (
            shapely.box(-half, low, half, high)
            for low, high in ((tips + own["h"], back), (tips, tips + own["h"]))
        )
        section = Section(bar, teeth).mapped(axis.at)
        self.scene.add(section, hatch=next(self._hatches))
        self.scene.view.item_number(self._items.number(shown.part), inner_points(section.cut))

    def add_bought(self, index: int, number: int) -> None:
        link = self._drive.links[index]
        points = self._add_loop(index, link) if link.is_loop else self._add_unit(index, link)
        self.scene.view.item_number(number, list(points))

    def _add_loop(self, index: int, link: Link) -> Array:
        """Its pitch line, with a break where it is drawn short."""
        assert link.drive and link.driver and link.driver.part
        view, sheet, developed = self.scene.view, link.drive.worksheet, self._developed
        mounted = self._drive.shafts[index - 1].laid.mounted[-1]
        before = developed.axes[index - 1]
        axis = Axis(
            before.at((mounted.origin, 0)), mounted.sign * before.along, developed.onward(index - 1)
        )
        shown = float((developed.axes[index].origin - axis.origin) @ axis.across)
        start, end = sheet["d_1"] / 2, shown - sheet["d_2"] / 2
        tracks = loop_wheel(link.driver.part).tracks
        stops = [start, end]
        if shown < sheet["a"] - 1e-6:
            assert link.driven and link.driven.part
            at = shown - outer_radius(link.driven.part) * 1.12
            stops[1:1] = at + np.array([-1, 1]) / view.scale
            for y in stops[1:3]:
                ends = [
                    (z + side * 3 / view.scale, y) for z, side in ((tracks[0], -1), (tracks[-1], 1))
                ]
                view.thin(axis.at(break_line(ends[0], ends[1], 0.4 / view.scale)))
        for track in tracks:
            for low, high in zip(stops[::2], stops[1::2], strict=True):
                view.axis(axis.at((track, low)), axis.at((track, high)), 0.0)
        return axis.at([(track, 0.5 * (start + stops[1])) for track in tracks])

    def _add_unit(self, index: int, link: Link) -> Array:
        """A bought stage is a thin outline between its couplings."""
        assert link.driver and link.driver.body.bore
        start = self._drive.shafts[index - 1].laid.mounted[-1].span[1]
        axis = self._developed.axes[index - 1].moved(start)
        length = float(norm(self._developed.axes[index].origin - axis.origin))
        radius = link.driver.body.bore.diameter
        outline = shapely.box(0.03 * length, -radius, 0.97 * length, radius)
        self.scene.view.thin(axis.at(shapely.get_coordinates(outline)))
        self.scene.view.axis(axis.origin, axis.at((length, 0)), 0.0)
        return axis.at([(0.5 * length, side * 0.5 * radius) for side in (1, -1)])

    def _limits(self, link: Link) -> Fit | None:
        assert link.drive
        return either_way(link.drive.worksheet.get("f_a") or self._brief.drawing.center_tolerance)

    def add_sizes(self) -> None:
        for index, link in enumerate(self._drive.links):
            if link.distance:
                self._size_distance(index, link)
        for index, shaft in enumerate(self._drive.shafts):
            if shaft.own:
                self._size_fits(index)
        if self._developed.is_true_to_size:
            self.scene.overall("bottom", "right")

    def _size_distance(self, index: int, link: Link) -> None:
        """At the ends of the two shafts that lie on the right, or at the top."""
        ends = []
        outward = _outward(self._developed.axes[index].along)
        for own in (index - 1, index):
            steps = self._drive.shafts[own].laid.steps
            both = self._developed.axes[own].at([(steps[0].low, 0), (steps[-1].high, 0)])
            ends.append(both[np.argmax(both @ outward)])
        self.scene.view.linear(
            ends[0], ends[1], outward, fit=self._limits(link), size=link.distance or 0.0
        )

    def _size_fits(self, index: int) -> None:
        """Of each hub on its seat, of the ends that take couplings, and of the journals."""
        shaft, axis = self._drive.shafts[index], self._upright(index)
        assert shaft.own
        keys = self._brief.parts[shaft.own.part.name]
        couplings = [each.span for each in shaft.laid.mounted if not each.member.part]
        journals = set()
        for step in (step for step in shaft.laid.steps if step.zone):
            zone = (keys.shaft_zone if step.role == "seat" else None) or step.zone
            if step.role == "journal" and step.diameter in journals:
                continue
            journals |= {step.diameter} if step.role == "journal" else set()
            if step.role == "seat" and not any(low <= step.low < high for low, high in couplings):
                zone = f"{keys.bore_zone or BORE_ZONE}/{zone}"
            ends = axis.at([(step.low, side * step.diameter / 2) for side in (-1, 1)])
            shares = (0.5, 0.35, 0.65, 0.2, 0.8, 0.06, 0.94)
            places = [
                float(axis.at((step.low + t * (step.high - step.low), 0)) @ axis.along)
                for t in shares
            ]
            self.scene.view.linear(
                ends[0], ends[1], axis.along, "Ø", zone, across=places, is_optional=True
            )
