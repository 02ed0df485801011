"""A follower's motion over one turn of the cam, from the design's segments."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.cam.geometry.laws import LawPiece
from gearcad.drives.cam.geometry.segment_laws import segment_law, table_departure
from gearcad.drives.cam.keys import Segment
from gearcad.errors import fault_in
from gearcad.geometry.arrays import TAU, Array
from gearcad.language import Phrase


class Piece(NamedTuple):
    """A smooth piece of the motion, between two cam angles in radians."""

    start: float
    end: float
    at: Callable[[Array], Array]
    """Gives the lift above the lowest position, and three derivatives by the cam angle."""
    is_dwell: bool = False
    spans: int = 1
    """How many steps of a table it covers."""

    @property
    def sample_count(self) -> int:
        return 3 if self.is_dwell else max(241, 8 * self.spans + 1)


@dataclass(frozen=True)
class Motion:
    pieces: tuple[Piece, ...]
    stroke: float
    precision: float = 1e-7
    """In strokes: a smaller jump between two pieces is none."""

    departure: float | None = None
    """How far smoothing has left the design's tables, in their own unit."""

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        """Cam angles and states, with both ends of every piece."""
        angles = [np.linspace(p.start, p.end, p.sample_count) for p in self.pieces]
        states = [piece.at(at) for piece, at in zip(self.pieces, angles, strict=True)]
        return np.concatenate(angles), np.concatenate(states, axis=1)

    def at(self, angles: Array) -> Array:
        index = np.searchsorted([piece.start for piece in self.pieces], angles % TAU, "right") - 1
        states = np.empty((4, *angles.shape))
        for number, piece in enumerate(self.pieces):
            if (chosen := index == number).any():
                states[:, chosen] = piece.at(angles[chosen] % TAU)
        return states

    def largest(self, values: Array) -> tuple[float, float]:
        """Where a smooth function, given at the samples, is largest, and its value there."""
        angles = self.samples[0]
        index = int(values.argmax())
        if 0 < index < len(values) - 1 and angles[index - 1] < angles[index] < angles[index + 1]:
            before, top, after = values[index - 1 : index + 2]
            bend = before - 2 * top + after
            # A parabola through three samples finds the peak, unless the function is cut off there.
            if bend < 0 and before and after:
                share = (before - after) / (2 * bend)
                angle = angles[index] + share * (angles[index + 1] - angles[index])
                return float(angle), float(top - bend * share**2 / 2)
        return float(angles[index]), float(values[index])

    @property
    def hard_impacts(self) -> list[float]:
        """The cam angles, in degrees, at which the profile has a corner."""
        return [impact["angle"] for impact in self.impacts if impact["kind"] != "soft"]

    @property
    def drops(self) -> list[float]:
        """The cam angles, in degrees, at which the lift itself jumps."""
        return [impact["angle"] for impact in self.impacts if impact["kind"] == "drop"]

    def reversed_lift(self) -> Motion:
        """The motion of a follower on the far side, which moves in as this one moves out."""

        def opposite(piece: Piece) -> Piece:
            def at(angles: Array) -> Array:
                state = -piece.at(angles)
                state[0] += self.stroke
                return state

            return piece._replace(at=at)

        return replace(self, pieces=tuple(map(opposite, self.pieces)))

    @cached_property
    def impacts(self) -> list[dict[str, Any]]:
        """A jump in lift is a drop, one in velocity a hard impact, and one in acceleration soft."""
        found = []
        angles, states = self.samples
        for index in (0, *(np.flatnonzero(np.diff(angles) < 1e-12) + 1)):
            jump = states[:, index] - states[:, index - 1]
            # The lifts of a design's segments need sum to 0 only within a millionth.
            is_jump = np.abs(jump[:3]) > self.precision * self.stroke + np.array([2e-6, 0, 0])
            if is_jump.any():
                kind = ("drop", "hard", "soft")[is_jump.argmax()]
                found.append({"angle": round(math.degrees(angles[index]), 9), "kind": kind})
        return found


def make_motion(segments: Sequence[Segment], unit: float) -> Motion:
    """`unit` takes the lifts to mm or radians."""
    _refuse_open_cycle(segments)
    total = sum(segment.angle for segment in segments)

    def pieces(base: float) -> tuple[Piece, ...]:
        made = []
        start = 0.0
        for segment, shape in zip(segments, shapes, strict=True):
            span = segment.angle * TAU / total
            size = unit * (1.0 if segment.lifts else segment.total_lift)
            made += [
                _scaled(piece, start, span, base, size, not segment.law_name) for piece in shape
            ]
            start, base = start + span, base + unit * segment.total_lift
        return tuple(made)

    shapes = [segment_law(segment, index) for index, segment in enumerate(segments, 1)]
    rough = Motion(pieces(0.0), 0.0)
    lifts = rough.samples[1][0]
    lowest, highest = -rough.largest(-lifts)[1], rough.largest(lifts)[1]
    if highest - lowest < 0.01 * unit:
        raise fault_in(
            "segments", Phrase("the stroke is next to nothing; give a lift of 0.01 or more")
        )
    smoothed = [
        table_departure(s, shape) for s, shape in zip(segments, shapes, strict=True) if s.smoothing
    ]
    return Motion(pieces(-lowest), highest - lowest, departure=max(smoothed, default=None))


def _refuse_open_cycle(segments: Sequence[Segment]) -> None:
    total = sum(segment.angle for segment in segments)
    if abs(total - 360) > 1e-6:
        last = segments[-1].angle + 360 - total
        remedy = Phrase("take {excess:g} off them", excess=total - 360)
        if segments[-1].lifts and total < 360:
            remedy = Phrase("add a dwell of {angle:g}", angle=360 - total)
        elif last > 0 and not segments[-1].lifts:
            remedy = Phrase("make the last one {angle:g}", angle=last)
        raise fault_in(
            "segments", Phrase("the angles sum to {total:g}, not 360", total=total), remedy
        )
    lift = sum(segment.total_lift for segment in segments)
    if abs(lift) > 1e-6:
        remedy = Phrase(
            "the returns have to take back all the rises, so change a lift by {change:+g}",
            change=-lift,
        )
        raise fault_in("segments", Phrase("the lifts sum to {total:g}, not 0", total=lift), remedy)
    if not any(segment.law_name for segment in segments):
        raise fault_in(
            "segments", Phrase("all are dwells; give one a lift, and another its negative")
        )


def _scaled(
    piece: LawPiece, start: float, span: float, base: float, size: float, is_dwell: bool
) -> Piece:
    factors = size / span ** np.arange(4)

    def at(angles: Array) -> Array:
        state = piece.at((angles - start) / span) * factors.reshape(4, *[1] * np.ndim(angles))
        state[0] += base
        return np.asarray(state)

    first, last = start + span * piece.start, start + span * piece.end
    return Piece(first, last, at, is_dwell or piece.is_dwell, piece.spans)
