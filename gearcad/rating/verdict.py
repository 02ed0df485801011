"""What a rating comes to: the weakest point, the largest torque, and what to do of an overload."""

from __future__ import annotations

import math
from collections.abc import Callable

from gearcad.errors import setting
from gearcad.geometry.roots import boundary
from gearcad.language import Phrase, Words, alternatives, decimal, in_full, joined, unit_words
from gearcad.model.notices import Notice
from gearcad.model.part_names import part_name
from gearcad.rating.record import OVERLOADED, Margin, Point, Rating

_POINTS: dict[Point, Phrase] = {
    "contact": Phrase("the flanks"),
    "bending": Phrase("the roots of the teeth"),
    "heat": Phrase("the oil's temperature"),
    "joints": Phrase("the chain's joints"),
    "breaking": Phrase("the chain's breaking load"),
    "key": Phrase("the key", "on a shaft"),
}
_WIDEST_SEARCH = 1e9
"""As a factor on the load."""


def _figures(value: float, count: int, rounding: Callable[[float], int] = round) -> float:
    if not value:
        return 0.0
    digits = count - 1 - math.floor(math.log10(abs(value)))
    return round(rounding(value * 10.0**digits) / 10.0**digits, digits)


def rounded_down(value: float, figures: int = 3) -> float:
    return _figures(value, figures, math.floor)


def largest_share(rating: Rating, again: Callable[[float], Rating]) -> float:
    """The largest factor on the load at which every check holds; 0 if none does."""

    def holds(logarithm: float) -> bool:
        return again(math.exp(logarithm)).holds

    weakest = rating.weakest
    assert weakest
    # A stress grows at least with the root of its load, unless the speed adds to it.
    far = 2.02 * math.log(weakest.safety) + (0.01 if rating.holds else -0.01)
    while holds(far) == rating.holds:
        if abs(far) > math.log(_WIDEST_SEARCH):
            return math.exp(far) if rating.holds else 0.0
        far *= 2
    good, bad = (0.0, far) if rating.holds else (far, 0.0)
    return math.exp(boundary(holds, good, bad, math.ceil(math.log2(abs(far) / 2e-4))))


def margin_words(margin: Margin) -> Words:
    """Never rounded up, so that one which fails does not read as 1."""
    safety = rounded_down(margin.safety + 1e-9)
    return decimal(f"{safety:.2f}") if 1 <= safety < 10 else in_full(safety)


def _place(margin: Margin) -> Phrase:
    point = _POINTS[margin.point]
    if not margin.part:
        return point
    return Phrase("{setting} ({part})", setting=point, part=part_name(margin.part))


def weakest_words(weakest: Margin) -> Phrase:
    return Phrase(
        "Weakest point: {point}, with a margin of {safety}.",
        point=_place(weakest),
        safety=margin_words(weakest),
    )


def largest_words(torque: float, limiting: Margin, weakest: Margin) -> Phrase:
    """A contact stress grows with the root of the load, so another check may be the first to go."""
    shown = in_full(rounded_down(torque))
    words = Phrase("Largest torque at the input: {torque} N·m.", torque=shown)
    if (limiting.part, limiting.point) == (weakest.part, weakest.point):
        return words
    return joined(
        " ",
        [words, Phrase("First to give way as the load grows: {point}.", point=_place(limiting))],
    )


def outcome_words(holds: bool, has_warnings: bool) -> Phrase:
    if not holds:
        return Phrase("The conditions of strength are not met.")
    if has_warnings:
        return Phrase("The conditions that were checked are met; see the warnings.")
    return Phrase("The conditions of strength are met.")


def overloads(rating: Rating) -> list[list[Margin]]:
    """The checks that fail, the worst first, grouped by what would mend them."""
    groups: dict[tuple[str | None, ...], list[Margin]] = {}
    for margin in sorted(rating.margins, key=lambda margin: margin.safety):
        if not margin.holds:
            groups.setdefault(mended_with(margin), []).append(margin)
    return list(groups.values())


def mended_with(margin: Margin) -> tuple[str | None, ...]:
    if margin.point == "key":
        return "key", margin.part
    return ("heat",) if margin.point == "heat" else ("teeth",)


def overload_notice(worst: Margin, remedies: list[tuple[str, object]]) -> Notice:
    """Each remedy is a key with a value that works; None leaves the key out."""
    unit = unit_words(worst.value.term.unit)
    cause = Phrase(
        "the load is too high. {quantity}: {value}, against an allowable {limit}",
        quantity=worst.value.term.name,
        value=joined(" " if unit.en else "", [in_full(_figures(worst.value.value, 4)), unit]),
        limit=in_full(_figures(worst.limit.value, 4)),
    )
    given = [setting(key, value) for key, value in remedies if value is not None]
    dropped = [key for key, value in remedies if value is None]
    advice = [Phrase("leave out {keys}", keys=alternatives(dropped))] if dropped else []
    advice += [Phrase("give {wanted}", wanted=alternatives(given))] if given else []
    words = alternatives(advice) if advice else Phrase("give a lower rpm")
    key = remedies[0][0] if remedies else "rpm"
    return Notice(OVERLOADED, worst.part, key, joined("; ", [cause, words]))
