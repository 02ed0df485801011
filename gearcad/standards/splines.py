"""The hubs of involute splines, by DIN 5480, GOST 6033 and ISO 4156, from their designations."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from gearcad.language import Phrase, alternatives

_STANDARDS = {
    "DIN 5480": r"DIN\s*5480(-1\b)?",
    "GOST 6033": r"(GOST|ГОСТ)\s*6033(-80)?",
    "ISO 4156": r"ISO\s*4156(-1\b)?",
}
EXAMPLES = "DIN 5480 30x2x14, GOST 6033 50x2x24, ISO 4156 25x1x30P"
_TEETH = (6, 120)
_MODULES = (0.2, 10)
_SHIFTS = (-0.05, 0.45)
"""The usual range of DIN 5480 and GOST 6033."""
_GOST_TEETH: dict[tuple[float, float], int] = {
    (25, 1.25): 18,
    (30, 2): 13,
    (40, 2): 18,
    (50, 2): 24,
    (60, 3): 18,
    (120, 3): 38,
}
"""By diameter and module, of the sizes that two counts would fit."""
_FILLETS = {"DIN 5480": 0.16, "GOST 6033": 0.15}
"""In modules."""


class _IsoForm(NamedTuple):
    """All but the angle are in modules."""

    angle: float
    depth: float
    """What the hub's root diameter has more than its pitch diameter."""

    form_height: float
    fillet: float


_ISO_FORMS = {
    "30P": _IsoForm(30, 1.5, 0.6, 0.2),
    "30R": _IsoForm(30, 1.8, 0.6, 0.4),
    "37.5R": _IsoForm(37.5, 1.4, 0.55, 0.3),
    "45R": _IsoForm(45, 1.2, 0.5, 0.25),
}
_FIT = r"\d{1,2}[A-Za-z]{1,2}(/\d{1,2}[a-z]{1,2})?|H\d(/[a-z]{1,2}\d)?"


class InvoluteSpline(NamedTuple):
    """A hub's, at its nominal sizes."""

    standard: str
    size: str
    """As a drawing gives it, without the standard."""

    module: float
    teeth: int
    pressure_angle: float
    space: float
    """The width of a gap along the pitch circle."""

    minor: float
    major: float
    """The diameters of the tips and of the roots."""

    fillet: float


class SplineError(Exception):
    """Its one argument is the `Phrase` that says what would work."""


def involute_spline(text: str) -> InvoluteSpline | None:
    """None if the text names none of the standards."""
    for standard, pattern in _STANDARDS.items():
        rest, count = re.subn(pattern, " ", text, flags=re.IGNORECASE)
        if count:
            rest = re.sub(r"^[\s-]*(INT|EXT|N|W)", "", rest.replace(",", "."), flags=re.IGNORECASE)
            words = re.findall(r"[^\sxXхХ×*-]+", rest.replace("Н", "H"))
            return _iso(words) if standard == "ISO 4156" else _by_diameter(standard, words)
    return None


def _numbers_and_fits(words: list[str], example: str) -> tuple[list[float], list[str]]:
    numbers = [word for word in words if re.fullmatch(r"\d{1,3}(\.\d{1,3})?", word, re.ASCII)]
    fits = [word for word in words if word not in numbers]
    if len(numbers) < 2 or not all(re.fullmatch(_FIT, word, re.ASCII) for word in fits):
        raise SplineError(Phrase("give its sizes as in {example}", example=example))
    return list(map(float, numbers)), fits


def _checked_teeth(module: float, teeth: float) -> int:
    if not _MODULES[0] <= module <= _MODULES[1] or teeth not in range(_TEETH[0], _TEETH[1] + 1):
        words = Phrase(
            "this is module {module:g} with {teeth:g} teeth; give a module of {finest:g} to "
            "{coarsest:g} and {fewest} to {most} teeth"
        )
        sizes = {
            "finest": _MODULES[0],
            "coarsest": _MODULES[1],
            "fewest": _TEETH[0],
            "most": _TEETH[1],
        }
        raise SplineError(words.fill(module=module, teeth=teeth, **sizes))
    return int(teeth)


def _by_diameter(standard: str, words: list[str]) -> InvoluteSpline:
    """Reference diameter, module, perhaps the pressure angle, and teeth."""
    example = next(example for example in EXAMPLES.split(", ") if example.startswith(standard))
    (diameter, module, *rest), fits = _numbers_and_fits(words, example)
    if rest[:-1] not in ([], [30]) or not module:
        raise SplineError(Phrase("give its sizes as in {example}", example=example))

    def shift(count: float) -> float:
        return (diameter / module - count - 1.1) / 2

    whole = math.floor(diameter / module)
    usual = [
        z for z in (whole - 2, whole - 1) if _SHIFTS[0] - 1e-9 <= shift(z) <= _SHIFTS[1] + 1e-9
    ]
    listed = _GOST_TEETH.get((diameter, module)) if standard == "GOST 6033" else None
    teeth = _checked_teeth(module, rest[-1] if rest else listed or usual[0])
    is_open = not rest and not listed and len(usual) > 1
    # The standards' own tables leave the usual range by up to a tooth, on large splines.
    if is_open or not _SHIFTS[0] - 0.3 <= shift(teeth) <= _SHIFTS[1] + 0.55:
        sizes = [f"{standard} {diameter:g}x{module:g}x{count}" for count in usual]
        raise SplineError(Phrase("count its teeth, and give {sizes}", sizes=alternatives(sizes)))
    shown = [diameter, module] if standard == "GOST 6033" else [diameter, module, teeth]
    size = "×".join([*(f"{number:g}" for number in shown), *fits])
    return InvoluteSpline(
        standard,
        f"N{size}" if standard == "DIN 5480" else size,
        module,
        teeth,
        pressure_angle=30,
        space=module * (math.pi / 2 + 2 * shift(teeth) * math.tan(math.radians(30))),
        minor=diameter - 2 * module,
        major=diameter,
        fillet=_FILLETS[standard] * module,
    )


def _iso(words: list[str]) -> InvoluteSpline:
    """Teeth, module and the form of the root, as in 25z x 1m x 30P x 5H."""
    example = EXAMPLES.rpartition(", ")[2]
    # A module comes first where it is marked as one.
    words = sorted(words[:2], key=lambda word: word.lower().endswith("m")) + words[2:]
    words = [word.rstrip("zZmM") for word in words[:2]] + words[2:]
    named = (name for name in _ISO_FORMS if words[2:] and words[2].upper() in (name, name[:-1]))
    name = next(named, None)
    (count, module, *rest), fits = _numbers_and_fits(words[:2] + words[2 + bool(name) :], example)
    if rest or any(not fit.upper().endswith("H") for fit in fits):
        raise SplineError(Phrase("give its sizes as in {example}", example=example))
    teeth, name = _checked_teeth(module, count), name or "30P"
    form = _ISO_FORMS[name]
    alpha = math.radians(form.angle)
    unrolled = teeth * math.sin(alpha) - 2 * form.form_height / math.sin(alpha)
    shaft_form = module * math.hypot(teeth * math.cos(alpha), unrolled)
    return InvoluteSpline(
        "ISO 4156",
        "×".join([f"INT {teeth}z", f"{module:g}m", name, *fits]),
        module,
        teeth,
        pressure_angle=form.angle,
        space=math.pi * module / 2,
        minor=round(shaft_form + 0.2 * module, 3),
        major=module * (teeth + form.depth),
        fillet=form.fillet * module,
    )
