"""Where each link stands, so that no part comes near another that it does not mesh with.

Shaft by shaft, each way to put the next link on is moved along the shaft until it is clear. The
most compact way is taken, and the next one if a later shaft then finds no room.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby, product
from typing import NamedTuple

import numpy as np

from gearcad.drives.cylindrical.geometry.parts import PairDrive
from gearcad.drives.train.geometry.links import Link, Member
from gearcad.drives.train.geometry.stepping import (
    Mounted,
    ShaftSizes,
    bearing_radius,
    bearing_width,
    overhang,
    shaft_steps,
)
from gearcad.geometry.arrays import Array, Point, rotation, translation
from gearcad.geometry.hulls import Hull, first_clash
from gearcad.geometry.shafts import Step
from gearcad.standards.sizes import tidy

_LADDER = (*range(13), *(round(12 * 1.2**power) for power in range(1, 18)))
"""In gaps: how much further a part or a bearing is tried."""
_SPAN = 2.0
"""In journals, between two bearings that have nothing between them."""
_MOST_TRIES = 1500
_OTHER_DIRECTIONS = (90.0, -90.0, 180.0)
_TURNING_BACK = 1e6
"""What it costs to leave the train on the side of its input."""


class Choice(NamedTuple):
    """How a shaft and the link that it drives are put on."""

    side: int
    """1 where the shaft runs along the Z of the part that it is driven by."""
    flip: int
    """1 where the next driver's Z is the shaft's."""
    direction: float
    gap: float = 0.0
    reaches: Point = (0.0, 0.0)
    """How much further out than need be its two bearings stand."""


@dataclass(frozen=True, eq=False)
class Laid:
    """A shaft. Its frame has its origin where its first member has."""

    choice: Choice
    frame: Array
    mounted: list[Mounted]
    bearings: tuple[Point, Point]
    steps: list[Step]
    link_frame: Array
    """Of the link that it drives."""
    hulls: list[Hull]
    """Of its steps, and of that link's parts."""
    bearing_hulls: list[Hull]

    def diameter_at(self, z: float) -> float:
        return next(step.diameter for step in self.steps if z <= step.high)


def shaft_frame(link: Link, link_frame: Array, side: int) -> Array:
    """Of the shaft that a link drives. Its X points on, away from the shaft before."""
    assert link.driven
    own = link_frame @ link.driven.placement
    frame = np.eye(4)
    frame[:3, 0], frame[:3, 2] = link_frame[:3, :3] @ link.onward, side * own[:3, 2]
    frame[:3, 1], frame[:3, 3] = np.cross(frame[:3, 2], frame[:3, 0]), own[:3, 3]
    return frame


def link_frame_on(shaft: Array, link: Link, driver: Mounted, direction: float) -> Array:
    assert link.driver
    # About shafts that are parallel to the input, all bends count in the input's sense.
    turn = math.radians(-direction if shaft[2, 2] < -0.999 else direction)
    turn += math.pi * (link.onward[0] < -0.999)
    own = (
        translation(z=driver.origin)
        @ rotation("z", turn)
        @ rotation("x", math.pi * (driver.sign < 0))
    )
    # Its driver may be turned on its own axis, which is set apart later.
    place = link.driver.placement
    unturned = translation(z=place[2, 3]) @ rotation("x", math.pi * (place[2, 2] < 0))
    return np.asarray(shaft @ own @ np.linalg.inv(unturned))


class NoRoomError(Exception):
    def __init__(self, stage: int) -> None:
        self.stage = stage


class Layout:
    """`links` begin with the motor. Shaft k lies between the links k and k + 1."""

    def __init__(
        self,
        links: Sequence[Link],
        sizes: Sequence[ShaftSizes],
        directions: Sequence[float | None],
        gap: float,
    ) -> None:
        self._links, self._sizes, self._directions, self._gap = links, sizes, directions, gap
        self._tries = 0
        self._furthest = 0

    def shafts(self) -> list[Laid]:
        found = self._completed([])
        if found is None:
            raise NoRoomError(self._links[min(self._furthest + 1, len(self._links) - 2)].stage)
        return self._with_common_walls(found)

    def _completed(self, laid: list[Laid]) -> list[Laid] | None:
        self._furthest = max(self._furthest, len(laid))
        if len(laid) == len(self._sizes):
            return laid
        for shaft in self._candidates(laid):
            if whole := self._completed([*laid, shaft]):
                return whole
        return None

    def _candidates(self, laid: list[Laid]) -> Iterator[Laid]:
        before, after = self._links[len(laid) : len(laid) + 2]
        assert before.driven and after.driver
        sides = [before.driven.exit] if before.driven.exit else [1, -1]
        flips = [-after.driver.exit] if after.driver.exit else [1, -1]
        ways = [(1, 1)] if after.has_idler else list(product(sides, flips))
        if self._sizes[len(laid)].axle:
            ways = [(side, side) for side in sides]
        given = self._directions[len(laid)]
        for direction in [0.0, *_OTHER_DIRECTIONS] if given is None else [given]:
            moves = [self._moved_clear(laid, Choice(*way, direction)) for way in ways]
            yield from heapq.merge(*moves, key=lambda shaft: self._cost([*laid, shaft]))

    def _moved_clear(self, laid: list[Laid], choice: Choice) -> Iterator[Laid]:
        for rung in _LADDER[: 1 if self._links[len(laid) + 1].has_idler else None]:
            self._tries += 1
            if self._tries > _MOST_TRIES:
                return
            if shaft := self._laid(laid, choice._replace(gap=rung * self._gap)):
                yield shaft

    def _cost(self, laid: list[Laid]) -> float:
        """The size of the whole. An end that leaves the train should point away from the motor."""
        box = np.max([hull.box for shaft in laid for hull in shaft.hulls], axis=0)
        last = laid[-1]
        is_end = last.mounted[-1].member.is_overhung and not last.mounted[0].member.is_overhung
        turns_back = is_end and last.frame[2, 2] < -0.5
        return round(float(box.sum()), 6) + _TURNING_BACK * turns_back

    def _laid(self, laid: list[Laid], choice: Choice) -> Laid | None:
        """None where something is in the way."""
        index = len(laid)
        before, after = self._links[index : index + 2]
        start = laid[-1].link_frame if laid else np.eye(4)
        frame = shaft_frame(before, start, choice.side)
        motor = self._links[0].hulls
        standing = [*motor, *(hull for shaft in laid for hull in shaft.hulls)]
        own = [hull.at(start) for hull in before.hulls]
        placer = _Placer(frame, self._sizes[index], standing, self._gap)
        assert before.driven and after.driver
        mounted = placer.members(before.driven, after, choice)
        if mounted is None:
            return None
        link_frame = link_frame_on(frame, after, mounted[-1], choice.direction)
        new = [hull.at(link_frame) for hull in after.hulls]
        # The last hulls of those that stand are those of the link before.
        older = standing[: len(standing) - len(own)]
        rooms = [hull for shaft in laid for hull in shaft.bearing_hulls]
        if self._hits(after, new, older, own, index) or first_clash(new, rooms, 0.0):
            return None
        bearings = placer.bearings(mounted, new, choice.reaches)
        if bearings is None:
            return None
        steps = shaft_steps(mounted, bearings, self._sizes[index])
        rods = [Hull.cylinder("shaft", s.diameter / 2, s.low, s.high).at(frame) for s in steps]
        mates = _not_cleared(own, before.driven) + _not_cleared(new, after.driver)
        stub = self._next_stub(index + 1, link_frame)
        if self._runs_into(rods, older) or first_clash(rods, mates, 0.0):
            return None
        if self._runs_into(stub, [*standing, *rods]):
            return None
        rooms = [placer.room(span, end) for end, span in enumerate(bearings)]
        return Laid(choice, frame, mounted, bearings, steps, link_frame, [*rods, *new], rooms)

    def _runs_into(self, rods: list[Hull], others: list[Hull]) -> bool:
        """Two shafts may all but meet inside a planetary set."""
        parts = [hull for hull in others if hull.owner != "shaft"]
        return bool(first_clash(rods, parts, self._gap / 2) or first_clash(rods, others, 0.0))

    def _hits(
        self, link: Link, new: list[Hull], older: list[Hull], own: list[Hull], index: int
    ) -> bool:
        """Two members of one shaft have their gap already, and an idler is in both its links."""
        assert link.driver
        before = self._links[index].driven
        driver = link.driver.part.name if link.driver.part else None
        driven = before.part.name if before and before.part else None
        others = [hull for hull in new if hull.owner != driver]
        on_shaft = [hull for hull in new if hull.owner == driver]
        mates = [hull for hull in own if hull.owner != driven]
        if link.has_idler:
            return bool(first_clash(others, [*older, *mates], self._gap / 2))
        touching = own if not self._sizes[index].axle else mates
        return bool(
            first_clash(others, [*older, *own], self._gap)
            or first_clash(on_shaft, [*older, *touching], self._gap)
        )

    def _next_stub(self, index: int, link_frame: Array) -> list[Hull]:
        """The least that the next shaft will take, so that most dead ends are seen at once."""
        driven = self._links[index].driven
        if not driven or (driven.is_overhung and not driven.exit):
            return []
        journal = min(self._sizes[index].journals)
        more = self._gap + bearing_width(journal)
        low = 0.0 if driven.exit > 0 else -more
        high = driven.body.length + more * (driven.exit >= 0)
        return [Hull.cylinder("shaft", journal / 2, low, high).at(link_frame @ driven.placement)]

    def _with_common_walls(self, laid: list[Laid]) -> list[Laid]:
        """The bearings of parallel shafts go out to the same two planes, if nothing stops them."""
        for index, end, reach in list(self._wanted_reaches(laid)):
            choices = [shaft.choice for shaft in laid]
            reaches = list(choices[index].reaches)
            reaches[end] = reach
            choices[index] = choices[index]._replace(reaches=(reaches[0], reaches[1]))
            again = laid[:index]
            for choice in choices[index:]:
                if not (shaft := self._laid(again, choice)):
                    break
                again.append(shaft)
            else:
                laid = again
        return laid

    def _wanted_reaches(self, laid: list[Laid]) -> Iterator[tuple[int, int, float]]:
        housings = count()
        housing = [next(housings)]
        for link in self._links[1 : len(laid)]:
            is_enclosed = isinstance(link.drive, PairDrive) and link.distance and link.onward[0] > 0
            housing.append(housing[-1] if is_enclosed else next(housings))
        for _, group in groupby(range(len(laid)), housing.__getitem__):
            indices = list(group)
            way = laid[indices[0]].frame[:3, 2]
            faces = {}
            for index, end in product(indices, (0, 1)):
                frame = laid[index].frame
                outward = round(float(frame[:3, 2] @ way)) * (1 if end else -1)
                face = frame @ (0, 0, laid[index].bearings[end][1 - end], 1)
                faces[index, end] = outward, outward * float(face[:3] @ way)
            for (index, end), (outward, own) in faces.items():
                wall = max(place for side, place in faces.values() if side == outward)
                if wall > own + 1e-6:
                    yield index, end, round(wall - own, 6)


def _not_cleared(hulls: list[Hull], member: Member) -> list[Hull]:
    return [] if member.clears is None else [h for h in hulls if h.owner not in member.clears]


class _Placer:
    """Puts the members and the bearings of one shaft in a row."""

    def __init__(self, frame: Array, sizes: ShaftSizes, standing: list[Hull], gap: float) -> None:
        self._frame, self._sizes, self._standing, self._gap = frame, sizes, standing, gap
        self._fixed: dict[int, Point] = {}
        """The bearings that an overhung member has to wait for."""

    def room(self, span: Point, end: int) -> Hull:
        radius = bearing_radius(self._sizes.journals[end])
        return Hull.cylinder("bearing", radius, *span).at(self._frame)

    def _bearing(self, end: int, face: float, way: int, others: list[Hull]) -> Point | None:
        """The first free place from `face` on."""
        width = bearing_width(self._sizes.journals[end])
        for rung in _LADDER:
            near = face + way * rung * self._gap
            span = min(near, near + way * width), max(near, near + way * width)
            if not first_clash([self.room(span, end)], others, self._gap / 2):
                return span
        return None

    def members(self, driven: Member, after: Link, choice: Choice) -> list[Mounted] | None:
        assert after.driver
        first = Mounted(driven, 0.0, choice.side)
        if after.has_idler:
            return [first]
        near, far = self._sizes.journals
        z = first.span[1]
        if driven.is_overhung:
            if not (span := self._bearing(0, z + overhang(near), 1, self._standing)):
                return None
            self._fixed[0] = span
            z = span[1] + choice.reaches[0]
        if after.driver.is_overhung:
            clear = tidy(_SPAN * far) if driven.is_overhung else self._gap
            if not (span := self._bearing(1, z + clear, 1, self._standing)):
                return None
            self._fixed[1] = span[0] + choice.reaches[1], span[1] + choice.reaches[1]
            z = self._fixed[1][1] + overhang(far)
        elif not self._sizes.axle:
            z += self._gap
        origin = z + choice.gap + after.driver.body.length * (choice.flip < 0)
        return [first, Mounted(after.driver, origin, choice.flip)]

    def bearings(
        self, mounted: list[Mounted], new: list[Hull], reaches: Point
    ) -> tuple[Point, Point] | None:
        others = [*self._standing, *new]
        spans = []
        for end, way, face in ((0, -1, mounted[0].span[0]), (1, 1, mounted[-1].span[1])):
            span = self._fixed.get(end) or self._bearing(end, face + way * self._gap, way, others)
            if span and end not in self._fixed:
                span = span[0] + way * reaches[end], span[1] + way * reaches[end]
            if not span or first_clash([self.room(span, end)], others, self._gap / 2):
                return None
            spans.append(span)
        return spans[0], spans[1]
