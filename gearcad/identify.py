"""From the measurements of a gear to the standard designs that fit them."""

from __future__ import annotations

import math
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from gearcad.drives.cylindrical.keys import TEETH
from gearcad.errors import refusal
from gearcad.geometry.envelope import involute
from gearcad.model.keys import SIZE, Keys, key
from gearcad.standards.sizes import DIAMETRAL_PITCHES, FIRST_MODULES, INCH, SECOND_MODULES

# Each choice carries a cost, in squared standard errors, for how seldom it is met.
_SIZES = (
    *(({"module": float(m)}, m, 0.0) for m in FIRST_MODULES),
    *(({"module": float(m)}, m, 1.0) for m in SECOND_MODULES),
    *(
        ({"diametral_pitch": float(p)}, INCH / p, 1.0)
        for p in sorted({*DIAMETRAL_PITCHES, 1, 5, 7, 9, 14, 18})
    ),
)
_ANGLES = ((20.0, 0.0), (14.5, 1.5), (25.0, 2.0), (22.5, 3.0))
_HEIGHTS = ((1.0, 1.25, 0.0), (1.0, 1.35, 2.0), (0.8, 1.0, 4.0))
_SHIFTED = 7.0
_RIVAL = 4.0
"""A candidate whose score is within this of the best one cannot be ruled out."""


class Measurements(Keys):
    teeth: int = key(..., "Number of teeth", "", TEETH)
    tip_diameter: float = key(..., "Diameter of the tip circle", "mm", SIZE)
    root_diameter: float | None = key(None, "Diameter of the root circle", "mm", SIZE)
    span: tuple[float, ...] = key((), "One or two spans", "mm", SIZE, items=(0, 2))
    span_teeth: tuple[int, ...] = key((), "Teeth in each span", "", (1, 2500), items=(0, 2))
    helix_angle: float = key(0.0, "Helix angle", "°", (0, 60))
    uncertainty: float = key(0.03, "Likely error of a measurement", "mm", (0.001, 5))


class Candidate(NamedTuple):
    score: float
    miss: float
    """The largest difference from a measurement, in mm."""
    keys: dict[str, Any]
    is_rival: bool = False


def identify(measured: Measurements, count: int = 6) -> list[Candidate]:
    """The best candidates, each of another size, pressure angle or tooth height."""
    if len(measured.span) != len(measured.span_teeth):
        raise refusal("span_teeth", measured.span_teeth, "give as many as there are spans")
    if (measured.root_diameter or 0) >= measured.tip_diameter:
        raise refusal(
            "root_diameter", measured.root_diameter, "it has to be less than tip_diameter"
        )
    found = [
        _fit(measured, size, angle, heights)
        for size, angle, heights in product(_SIZES, _ANGLES, _HEIGHTS)
        if -0.8
        < (
            measured.tip_diameter / size[1]
            - measured.teeth / math.cos(math.radians(measured.helix_angle))
        )
        / 2
        - heights[0]
        < 1.3
    ]
    found.sort(key=lambda candidate: candidate.score)
    if not found or found[0].score > 150:
        reason = (
            f"no standard gear of {measured.teeth} teeth fits; check the count, helix_angle and "
            "the other sizes"
        )
        if measured.span:
            raise refusal(
                "span", measured.span, f"{reason}, and that span_teeth is in the same order"
            )
        raise refusal("tip_diameter", measured.tip_diameter, reason)
    return [c._replace(is_rival=c.score < found[0].score + _RIVAL) for c in found[:count]]


def _fit(
    measured: Measurements,
    size: tuple[Any, ...],
    angle: tuple[float, float],
    heights: tuple[float, ...],
) -> Candidate:
    """Every size is linear in the shift, so least squares gives it at once."""
    (keys, module, cost), (addendum, dedendum, height_cost) = size, heights
    alpha, cos_beta, error = (
        math.radians(angle[0]),
        math.cos(math.radians(measured.helix_angle)),
        measured.uncertainty,
    )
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
        **keys,
        "teeth": measured.teeth,
        "pressure_angle": angle[0],
        "shift": shift,
        "addendum": addendum,
        "dedendum": dedendum,
    }
    design |= {"helix_angle": measured.helix_angle} if measured.helix_angle else {}
    return Candidate(
        scores[shift] + cost + angle[1] + height_cost,
        float(np.abs(offset - shift * rate).max()),
        design,
    )


def doubts(candidates: list[Candidate]) -> list[str]:
    """What the measurements leave open, and what would settle it."""
    best, rivals = candidates[0].keys, [c.keys for c in candidates if c.is_rival]
    questions = (
        (("module", "diametral_pitch"), "the module", "two spans, over k and k + 1 teeth"),
        (("pressure_angle",), "the pressure angle", "two spans, over k and k + 1 teeth"),
        (("addendum", "dedendum"), "the tooth height", "the root diameter"),
    )
    return [
        f"The measurements cannot settle {what}; measure {how}, or measure more closely."
        for names, what, how in questions
        if any(rival.get(name) != best.get(name) for rival in rivals for name in names)
    ]
