"""A follower's motion over one turn of the cam, from the design's segments."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.cam.geometry.laws import LawName, LawPiece, law, table_law
from gearcad.errors import DesignError, refusal
from gearcad.geometry.arrays import TAU, Array
from gearcad.model.keys import Keys, key, read_number


class Segment(Keys):
    """A rise, a dwell or a return."""

    angle: float = key(..., "Cam angle that it takes", "°", (0.1, 360))
    lift: float | None = key(
        None, "Signed lift, in mm or degrees of swing; absent in a dwell", "", (-5000, 5000)
    )
    law: LawName | None = key(None, "Law; cycloidal if absent")
    blend: float = key(0.0, "Share of a uniform motion that is blended at each end", "", (0, 0.5))
    lifts: tuple[float, ...] = key(
        (), "A table's lifts from the segment's start", "", (-5000, 5000), items=(0, 721)
    )
    angles: tuple[float, ...] = key(
        (), "Their angles; evenly spaced if absent", "°", (0, 360), items=(0, 721)
    )

    @classmethod
    def from_text(cls, text: str) -> Segment:
        """ANGLE, or ANGLE:LIFT:LAW, or ANGLE:LIFT:uniform:BLEND."""
        fields = text.split(":")
        if len(fields) > 4 or math.isnan(read_number(fields[0])):
            raise refusal(
                "segments", text, "give each as ANGLE or ANGLE:LIFT:LAW, as in 90:20:cycloidal"
            )
        keys: dict[str, Any] = dict(zip(("angle", "lift", "law", "blend"), fields, strict=False))
        return cls(**keys)

    @property
    def total_lift(self) -> float:
        return self.lifts[-1] if self.lifts else self.lift or 0.0

    @property
    def law_name(self) -> LawName | None:
        """None in a dwell."""
        return "table" if self.lifts else (self.law or "cycloidal") if self.lift else None


class Piece(NamedTuple):
    """A smooth piece of the motion, between two cam angles in radians."""

    start: float
    end: float
    at: Callable[[Array], Array]
    """Gives the lift above the lowest position, and three derivatives by the cam angle."""
    is_dwell: bool = False


@dataclass(frozen=True)
class Motion:
    pieces: tuple[Piece, ...]
    stroke: float

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        """Cam angles and states, with both ends of every piece."""
        angles = [np.linspace(p.start, p.end, 3 if p.is_dwell else 241) for p in self.pieces]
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
        angles, index = self.samples[0], int(values.argmax())
        if 0 < index < len(values) - 1 and angles[index - 1] < angles[index] < angles[index + 1]:
            before, top, after = values[index - 1 : index + 2]
            bend = before - 2 * top + after
            # A parabola through three samples finds the peak, unless the function is cut off there.
            if bend < 0 and before and after:
                share = (before - after) / (2 * bend)
                return float(angles[index] + share * (angles[index + 1] - angles[index])), float(
                    top - bend * share**2 / 2
                )
        return float(angles[index]), float(values[index])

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
        """A jump in velocity is a hard impact, and one in acceleration a soft one."""
        found = []
        angles, states = self.samples
        for index in (0, *(np.flatnonzero(np.diff(angles) < 1e-12) + 1)):
            jump = states[:, index] - states[:, index - 1]
            if (size := np.abs(jump[1:3]) > 1e-7 * self.stroke).any():
                kind = "hard" if size[0] else "soft"
                found.append({"angle": round(math.degrees(angles[index]), 9), "kind": kind})
        return found


def make_motion(segments: Sequence[Segment], unit: float) -> Motion:
    """`unit` takes the lifts to mm or radians."""
    total, lift = sum(s.angle for s in segments), sum(s.total_lift for s in segments)
    if abs(total - 360) > 1e-6:
        last = segments[-1].angle + 360 - total
        remedy = f"make the last one {last:g}" if last > 0 else f"take {total - 360:g} off them"
        raise DesignError(f"segments: the angles sum to {total:g}, not 360; {remedy}", "segments")
    if abs(lift) > 1e-6:
        remedy = f"the returns have to take back all the rises, so change a lift by {-lift:+g}"
        raise DesignError(f"segments: the lifts sum to {lift:g}, not 0; {remedy}", "segments")
    if not any(segment.law_name for segment in segments):
        raise DesignError(
            "segments: all are dwells; give one a lift, and another its negative", "segments"
        )

    def pieces(base: float) -> tuple[Piece, ...]:
        made, start = [], 0.0
        for segment, shape in zip(segments, shapes, strict=True):
            span = segment.angle * TAU / total
            size = unit * (1.0 if segment.lifts else segment.total_lift)
            made += [
                _scaled(piece, start, span, base, size, not segment.law_name) for piece in shape
            ]
            start, base = start + span, base + unit * segment.total_lift
        return tuple(made)

    shapes = [_shape(segment, index) for index, segment in enumerate(segments, 1)]
    rough = Motion(pieces(0.0), 0.0)
    lifts = rough.samples[1][0]
    lowest, highest = -rough.largest(-lifts)[1], rough.largest(lifts)[1]
    if highest - lowest < 0.01 * unit:
        raise DesignError(
            "segments: the stroke is next to nothing; give a lift of 0.01 or more", "segments"
        )
    return Motion(pieces(-lowest), highest - lowest)


def _scaled(
    piece: LawPiece, start: float, span: float, base: float, size: float, is_dwell: bool
) -> Piece:
    factors = size / span ** np.arange(4)

    def at(angles: Array) -> Array:
        state = piece.at((angles - start) / span) * factors.reshape(4, *[1] * np.ndim(angles))
        state[0] += base
        return np.asarray(state)

    return Piece(start + span * piece.start, start + span * piece.end, at, is_dwell)


def _shape(segment: Segment, number: int) -> list[LawPiece]:
    def refuse(name: str, reason: str) -> DesignError:
        error = refusal(name, getattr(segment, name), reason)
        return DesignError(f"segment {number}: {error}", "segments")

    if segment.blend and segment.law != "uniform":
        raise refuse("blend", 'it belongs to law = "uniform"')
    if 0 < segment.blend < 0.005:
        raise refuse("blend", "give 0, or 0.005 to 0.5")
    if not (segment.lifts or segment.angles or segment.law == "table"):
        if segment.law and not segment.lift:
            raise refuse(
                "law", "a segment without a lift is a dwell; give a lift, or remove the law"
            )
        return law(segment.law_name or "uniform", segment.blend)
    lifts = segment.lifts
    angles = segment.angles or tuple(np.linspace(0, segment.angle, len(lifts)).tolist())
    if segment.law not in (None, "table"):
        raise refuse("law", 'with lifts it is "table"')
    if len(lifts) < 3 or lifts[0] != 0:
        raise refuse("lifts", "give three or more, starting with 0")
    if segment.lift is not None and abs(segment.lift - lifts[-1]) > 1e-9:
        raise refuse("lift", f"the table ends at {lifts[-1]:g}; give that, or leave it out")
    if (
        len(angles) != len(lifts)
        or angles[0]
        or abs(angles[-1] - segment.angle) > 1e-9
        or min(np.diff(angles)) < 0.01
    ):
        raise refuse("angles", f"give {len(lifts)} that rise from 0 to {segment.angle:g}")
    return table_law([angle / segment.angle for angle in angles], lifts)
