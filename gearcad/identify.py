"""From the measurements of a gear to the standard designs that fit them."""

from __future__ import annotations

import math
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.cylindrical.keys import TEETH
from gearcad.errors import refusal
from gearcad.geometry.envelope import involute
from gearcad.language import Phrase, Words
from gearcad.model.keys import SIZE, Keys, key
from gearcad.standards.sizes import DIAMETRAL_PITCHES, FIRST_MODULES, INCH, SECOND_MODULES


# Each choice carries a cost, in squared standard errors, for how seldom it is met.
class _Size(NamedTuple):
    key: str
    value: float
    cost: float

    @property
    def module(self) -> float:
        return self.value if self.key == "module" else INCH / self.value


class _Heights(NamedTuple):
    addendum: float
    dedendum: float
    cost: float


_SIZES = (
    *(_Size("module", float(m), 0.0) for m in FIRST_MODULES),
    *(_Size("module", float(m), 1.0) for m in SECOND_MODULES),
    *(_Size("diametral_pitch", float(p), 1.0) for p in DIAMETRAL_PITCHES),
)
_ANGLE_COSTS = {20.0: 0.0, 14.5: 1.5, 25.0: 2.0, 22.5: 3.0}
_HEIGHTS = (_Heights(1.0, 1.25, 0.0), _Heights(1.0, 1.35, 2.0), _Heights(0.8, 1.0, 4.0))
_LIKELY_SHIFTS = (-0.8, 1.3)
_WORST_SCORE = 150
_SHIFTED = 7.0
_RIVAL = 4.0
"""A candidate whose score is within this of the best one cannot be ruled out."""


class Measurements(Keys):
    teeth: int = key(..., "Number of teeth, the broken ones too", "", TEETH)
    tip_diameter: float = key(
        ...,
        "Across the tips. With an odd count: from the bore to a tip, doubled, plus the bore",
        "mm",
        SIZE,
    )
    root_diameter: float | None = key(None, "Diameter of the root circle", "mm", SIZE)
    span: tuple[float, ...] = key(
        (),
        "One or two spans, across the flanks: over k teeth, and over one more",
        "mm",
        SIZE,
        items=(0, 2),
    )
    span_teeth: tuple[int, ...] = key((), "Teeth in each span", "", (1, 2500), items=(0, 2))
    helix_angle: float = key(0.0, "Helix angle", "°", (0, 60))
    uncertainty: float = key(0.03, "Likely error of a measurement", "mm", (0.001, 5))


class Candidate(NamedTuple):
    score: float
    miss: float
    """The largest difference from a measurement, in mm."""
    keys: dict[str, Any]
    size: Words
    is_rival: bool = False


def identify(measured: Measurements, count: int = 6) -> list[Candidate]:
    """The best candidates, each of another size, pressure angle or tooth height."""
    if len(measured.span) != len(measured.span_teeth):
        raise refusal("span_teeth", measured.span_teeth, Phrase("give as many as there are spans"))
    if (measured.root_diameter or 0) >= measured.tip_diameter:
        raise refusal(
            "root_diameter", measured.root_diameter, Phrase("it has to be less than tip_diameter")
        )
    found = [
        _fit(measured, size, angle, heights)
        for size, angle, heights in product(_SIZES, _ANGLE_COSTS, _HEIGHTS)
        if _LIKELY_SHIFTS[0] < _shift_by_tips(measured, size, heights) < _LIKELY_SHIFTS[1]
    ]
    found.sort(key=lambda candidate: candidate.score)
    if not found or found[0].score > _WORST_SCORE:
        cause = Phrase("no standard gear of {teeth} teeth fits", teeth=measured.teeth)
        remedy = Phrase("check the count, helix_angle and the other sizes")
        if measured.span:
            remedy = Phrase("{remedy}, and that span_teeth is in the same order", remedy=remedy)
            raise refusal("span", measured.span, cause, remedy)
        raise refusal("tip_diameter", measured.tip_diameter, cause, remedy)
    return [c._replace(is_rival=c.score < found[0].score + _RIVAL) for c in found[:count]]


def _shift_by_tips(measured: Measurements, size: _Size, heights: _Heights) -> float:
    pitch = measured.teeth / math.cos(math.radians(measured.helix_angle))
    return (measured.tip_diameter / size.module - pitch) / 2 - heights.addendum


def _fit(measured: Measurements, size: _Size, angle: float, heights: _Heights) -> Candidate:
    """Every size is linear in the shift, so least squares gives it at once."""
    module = size.module
    addendum, dedendum = heights.addendum, heights.dedendum
    alpha = math.radians(angle)
    cos_beta = math.cos(math.radians(measured.helix_angle))
    error = measured.uncertainty
    pitch = module * measured.teeth / cos_beta
    # Rows: measured less predicted without shift, the change for unit shift, and the likely error.
    rows = [(measured.tip_diameter - pitch - 2 * addendum * module, 2 * module, error)]
    if measured.root_diameter:
        rows.append(
            (
                measured.root_diameter - pitch + 2 * dedendum * module,
                2 * module,
                math.hypot(error, 0.06 * module),
            )
        )
    unwound = measured.teeth * float(involute(math.atan(math.tan(alpha) / cos_beta)))
    spans = [
        span - module * math.cos(alpha) * (math.pi * (k - 0.5) + unwound)
        for span, k in zip(measured.span, measured.span_teeth, strict=True)
    ]
    if spans:
        # Teeth are cut thin and wear thinner, which the difference of two spans does not feel.
        rows.append(
            (
                float(np.mean(spans)),
                2 * module * math.sin(alpha),
                math.hypot(error, 0.02 * module * (np.mean(spans) < 0)),
            )
        )
        rows += [(spans[1] - spans[0], 0.0, math.sqrt(2) * error)] if len(spans) == 2 else []
    offset, rate, spread = np.array(rows).T
    best = round(float((offset * rate / spread**2).sum() / ((rate / spread) ** 2).sum()), 3)
    scores = {
        x: float((((offset - x * rate) / spread) ** 2).sum())
        + (x != 0) * (_SHIFTED + (x / 0.4) ** 2)
        for x in (best, 0.0)
    }
    shift = min(scores, key=scores.__getitem__)
    design = {
        size.key: size.value,
        "teeth": measured.teeth,
        "pressure_angle": angle,
        "shift": shift,
        "addendum": addendum,
        "dedendum": dedendum,
    }
    design |= {"helix_angle": measured.helix_angle} if measured.helix_angle else {}
    score = scores[shift] + size.cost + _ANGLE_COSTS[angle] + heights.cost
    named = Phrase("module {size:g}") if size.key == "module" else Phrase("{size:g} DP")
    return Candidate(
        score, float(np.abs(offset - shift * rate).max()), design, named.fill(size=size.value)
    )


def doubts(candidates: list[Candidate]) -> list[Phrase]:
    """What the measurements leave open, and what would settle it."""
    best = candidates[0].keys
    rivals = [candidate.keys for candidate in candidates if candidate.is_rival]
    two_spans = Phrase("two spans, over k and k + 1 teeth")
    questions = (
        (("module", "diametral_pitch"), Phrase("the module"), two_spans),
        (("pressure_angle",), Phrase("the pressure angle"), two_spans),
        (("addendum", "dedendum"), Phrase("the tooth height"), Phrase("the root diameter")),
    )
    doubt = Phrase("The measurements cannot settle {what}; measure {how}, or measure more closely.")
    return [
        doubt.fill(what=what, how=how)
        for names, what, how in questions
        if any(rival.get(name) != best.get(name) for rival in rivals for name in names)
    ]


def conclusions(candidates: list[Candidate]) -> list[Phrase]:
    settled = Phrase("The measurements leave no doubt among the standard gears.")
    return doubts(candidates) or [settled]


def candidate_table(candidates: list[Candidate]) -> tuple[list[Phrase], list[list[Any]]]:
    """Its header and its rows."""
    columns = {
        "pressure_angle": Phrase("pressure angle"),
        "shift": Phrase("shift"),
        "addendum": Phrase("addendum"),
        "dedendum": Phrase("dedendum"),
    }
    header = [Phrase("size"), *columns.values(), Phrase("miss, mm"), Phrase("possible")]
    rows = [
        [c.size, *(c.keys[key] for key in columns), round(c.miss, 3), c.is_rival]
        for c in candidates
    ]
    return header, rows
