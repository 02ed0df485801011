"""A train unfolded into one plane through its shafts, first with the input's axis level.

Crossed axes cannot be unfolded, so each such stage begins a new group of shafts under the last.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gearcad.drives.cylindrical.geometry.parts import PairDrive
from gearcad.drives.train.geometry.layout import link_frame_on, shaft_frame
from gearcad.drives.train.geometry.links import Link, outer_radius
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.worm.geometry.parts import WormDrive
from gearcad.geometry.arrays import Array
from gearcad.model.part import PartModel, TurnedPart
from gearcad.sheets.scheme import Axis

_TO_PAPER = np.array([[0.0, 0.0, 1.0], [-1.0, 0.0, 0.0]])
_QUARTER_TURN = np.array([[0.0, -1.0], [1.0, 0.0]])
_TALL = 1.4
_KEPT = 0.12
"""Of the larger of a loop's wheels: the room that a break leaves between the two sides."""
_BETWEEN_GROUPS = 0.08
"""Of the larger group's height."""


class Shown(NamedTuple):
    part: PartModel
    shaft: int
    placement: Array
    """In that shaft's frame."""

    def along(self, z: float) -> float:
        """On the shaft, the place of a height of the part."""
        return float(self.placement[2, 3] + np.sign(self.placement[2, 2]) * z)


def is_crossed(link: Link) -> bool:
    drive = link.drive
    return isinstance(drive, WormDrive) or (
        isinstance(drive, PairDrive) and bool(drive.shaft_angle)
    )


@dataclass
class Developed:
    drive: TrainDrive
    axes: list[Axis]
    """Of each shaft. `across` points on, away from the shaft before."""
    parts: list[Shown]
    groups: list[int]

    @classmethod
    def of(cls, drive: TrainDrive) -> Developed:
        axes, frame = [], np.eye(4)
        groups: list[int] = []
        for index, shaft in enumerate(drive.shafts):
            before, after = drive.links[index : index + 2]
            laid = shaft.laid
            own = np.eye(4) if is_crossed(before) else shaft_frame(before, frame, laid.choice.side)
            groups.append((groups[-1] if groups else 0) + is_crossed(before))
            axes.append(Axis(*(_TO_PAPER @ own[:3, column] for column in (3, 2, 0))))
            frame = link_frame_on(
                own, after, laid.mounted[-1], 180.0 * cls.turns_back(drive, index)
            )
        developed = cls(drive, axes, list(_shown(drive)), groups)
        developed._shorten_loops()
        developed.stack(0.0)
        return developed

    @staticmethod
    def turns_back(drive: TrainDrive, index: int) -> bool:
        return abs(drive.shafts[index].laid.choice.direction) == 180

    def onward(self, index: int) -> Array:
        """From a shaft towards the one that it drives."""
        return self.axes[index].across * (-1 if self.turns_back(self.drive, index) else 1)

    def corners(self, index: int) -> Array:
        """Of the boxes round a shaft, round its parts, and round a mate that is cut across."""
        steps = self.drive.shafts[index].laid.steps
        points = [
            (z, side * s.diameter / 2) for s in steps for z in (s.low, s.high) for side in (1, -1)
        ]
        for shown in (shown for shown in self.parts if shown.shaft == index):
            part = shown.part
            if isinstance(part, TurnedPart):
                radius = outer_radius(part) + float(np.hypot(*shown.placement[:2, 3]))
                points += [
                    (shown.along(z), side * radius) for z in (0, part.height) for side in (1, -1)
                ]
        before, after = self.drive.links[index : index + 2]
        if is_crossed(before) and before.drive and before.driver and before.driver.part:
            reach = before.drive.worksheet["a_w"] + outer_radius(before.driver.part)
            points.append((points[-1][0], -reach))
        if after.drive and not after.driven:
            points.append((points[-1][0], after.drive.worksheet["A"]))
        return self.axes[index].at(points)

    def _points(self, indices: list[int]) -> Array:
        return np.concatenate([self.corners(index) for index in indices])

    def move(self, start: int, by: Array) -> None:
        """A shaft, and all that follow it."""
        self.axes[start:] = [axis._replace(origin=axis.origin + by) for axis in self.axes[start:]]

    def _shorten_loops(self) -> None:
        for index, link in enumerate(self.drive.links[: len(self.axes)]):
            if not link.is_loop or not link.driven or not link.driven.part:
                continue
            group = [i for i, own in enumerate(self.groups) if own == self.groups[index]]
            way = self.onward(index - 1)
            before = self._points([i for i in group if i < index]) @ way
            after = self._points([i for i in group if i >= index]) @ way
            spare = after.min() - before.max() - 2 * _KEPT * outer_radius(link.driven.part)
            if spare > 0.15 * (link.distance or 0.0):
                self.move(index, -spare * way)

    def stack(self, more: float) -> None:
        """Each group goes under the one before, with `more` room than the usual."""
        for start in (i for i in range(1, len(self.axes)) if self.groups[i] != self.groups[i - 1]):
            above = self._points(list(range(start)))
            own = self._points([i for i, g in enumerate(self.groups) if g == self.groups[start]])
            room = more + _BETWEEN_GROUPS * max(np.ptp(each[:, 1]) for each in (above, own))
            aside = self.driver_middle(start - 1)[0] - self.driven_middle(start)[0]
            self.move(start, np.array([aside, above[:, 1].min() - room - own[:, 1].max()]))

    def lying(self) -> Developed:
        """A tall one is turned by a quarter, as large sheets lie on their long side."""
        width, height = self.extent
        if height <= _TALL * width:
            return self
        axes = [Axis(*(_QUARTER_TURN @ each for each in axis)) for axis in self.axes]
        return replace(self, axes=axes)

    def driver_middle(self, index: int) -> Array:
        return self._middle(index, -1)

    def driven_middle(self, index: int) -> Array:
        return self._middle(index, 0)

    def _middle(self, index: int, which: int) -> Array:
        """Of the rim of a member of a shaft."""
        mounted = self.drive.shafts[index].laid.mounted[which]
        return self.axes[index].at(
            (mounted.origin + mounted.sign * sum(mounted.member.body.rim) / 2, 0)
        )

    @property
    def is_true_to_size(self) -> bool:
        """It is not, with a loop that is drawn short or a group that is moved aside."""
        return self.groups[-1] == 0 and not any(link.is_loop for link in self.drive.links)

    @property
    def extent(self) -> tuple[float, float]:
        width, height = np.ptp(self._points(list(range(len(self.axes)))), axis=0)
        return float(width), float(height)


def _shown(drive: TrainDrive) -> Iterator[Shown]:
    shaft_of: dict[str, int] = {}
    for index, link in enumerate(drive.links[1:]):
        driver = link.driver.part.name if link.driver and link.driver.part else None
        for old, name in link.names.items():
            is_driven = link.driven is not None and link.distance != 0 and old != driver
            shaft_of[name] = index + is_driven
    for index, shaft in enumerate(drive.shafts):
        shaft_of |= {own.part.name: index for own in (shaft.own, shaft.compound) if own}
    for name, part in drive.parts.items():
        frame = drive.shafts[shaft_of[name]].laid.frame
        yield Shown(part, shaft_of[name], np.linalg.inv(frame) @ part.placements[0])
