"""The law of one segment, over unit angle, from its keys."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from gearcad.advice import give_zero_or_between
from gearcad.drives.cam.geometry.laws import LawPiece, law
from gearcad.drives.cam.geometry.smoothing import smoothed_law
from gearcad.drives.cam.geometry.table import table_law
from gearcad.drives.cam.keys import Segment
from gearcad.errors import DesignError, refusal
from gearcad.language import Phrase, at_most

_LEAST_ANGLE = 0.1

_MOST_SMOOTHING = 0.05
"""Of a table's range."""


def segment_law(segment: Segment, number: int) -> list[LawPiece]:
    try:
        return _shape(segment)
    except DesignError as error:
        place = Phrase("segment {number}", number=number)
        raise DesignError(error.text, "segments").within(place) from None


def _shape(segment: Segment) -> list[LawPiece]:
    if segment.smoothing is not None and not segment.lifts:
        raise refusal(
            "smoothing", segment.smoothing, Phrase("it belongs to a table; give lifts or file")
        )
    if segment.law == "drop" and not segment.lifts:
        return _drop(segment)
    if segment.angle < _LEAST_ANGLE:
        reason = Phrase('give {least:g} or more, or 0 with law = "drop"', least=_LEAST_ANGLE)
        raise refusal("angle", segment.angle, reason)
    if segment.blend and segment.law != "uniform":
        raise refusal("blend", segment.blend, Phrase('it belongs to law = "uniform"'))
    if 0 < segment.blend < 0.005:
        raise refusal("blend", segment.blend, give_zero_or_between(0.005, 0.5))
    if segment.lifts or segment.angles or segment.law == "table":
        return _table_shape(segment)
    if segment.law and not segment.lift:
        reason = Phrase("a segment without a lift is a dwell; give a lift, or remove the law")
        raise refusal("law", segment.law, reason)
    return law(segment.law_name or "uniform", segment.blend)


def _drop(segment: Segment) -> list[LawPiece]:
    """It takes no angle, so it has no piece."""
    if segment.angle or segment.blend:
        raise refusal("angle", segment.angle, Phrase("a drop takes no angle and no blend; give 0"))
    if segment.total_lift >= 0:
        reason = Phrase("a follower cannot climb a step; give the drop a negative lift")
        raise refusal("lift", segment.total_lift, reason)
    return []


def _table_angles(segment: Segment) -> tuple[float, ...]:
    return segment.angles or tuple(np.linspace(0, segment.angle, len(segment.lifts)).tolist())


def _table_shape(segment: Segment) -> list[LawPiece]:
    lifts = segment.lifts
    if segment.law not in (None, "table"):
        raise refusal("law", segment.law, Phrase('with lifts it is "table"'))
    if len(lifts) < 3 or lifts[0] != 0:
        raise refusal("lifts", lifts, Phrase("give three or more, starting with 0"))
    if segment.lift is not None and abs(segment.lift - lifts[-1]) > 1e-9:
        reason = Phrase("the table ends at {lift:g}; give that, or leave it out", lift=lifts[-1])
        raise refusal("lift", segment.lift, reason)
    angles = _table_angles(segment)
    spans_segment = angles[0] == 0 and abs(angles[-1] - segment.angle) <= 1e-9
    if len(angles) != len(lifts) or not spans_segment or min(np.diff(angles)) < 0.01 - 1e-9:
        remedy = Phrase(
            "give {count} that rise from 0 to {angle:g}", count=len(lifts), angle=segment.angle
        )
        raise refusal("angles", segment.angles, remedy)
    places = [angle / segment.angle for angle in angles]
    if not segment.smoothing:
        return table_law(places, lifts)
    if segment.smoothing > _MOST_SMOOTHING * np.ptp(lifts):
        cause = Phrase("it would smooth the motion away")
        most = at_most(_MOST_SMOOTHING * np.ptp(lifts), 3)
        raise refusal(
            "smoothing", segment.smoothing, cause, Phrase("give {most:g} or less", most=most)
        )
    is_whole_turn = segment.angle == 360 and lifts[-1] == 0
    pieces = smoothed_law(places, lifts, segment.smoothing, is_whole_turn)
    if pieces is None:
        cause = Phrase("no smooth law stays so near to these readings")
        remedy = Phrase("look for a mistyped one, or give more, or 0 to pass through each")
        raise refusal("smoothing", segment.smoothing, cause, remedy)
    return pieces


def table_departure(segment: Segment, shape: Sequence[LawPiece]) -> float:
    places = np.array(_table_angles(segment)) / segment.angle
    misses = []
    for piece in shape:
        inside = (piece.start <= places) & (places <= piece.end)
        misses += np.abs(piece.at(places[inside])[0] - np.array(segment.lifts)[inside]).tolist()
    return round(max(misses), 6)
