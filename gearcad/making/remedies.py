"""Advice is tried before it is given.

A rule knows its own bound alone, and another rule, or the other part, may have a tighter one. So
the design is computed with the advised value, and the figure is moved until the fault is gone.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from gearcad.advice import Advice, addressed, advice_in
from gearcad.errors import DesignError
from gearcad.language import Phrase, Words, at_most
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import keys_of
from gearcad.model.notices import Notice

_MOST_TRIES = 10
_NO_REMEDY = Phrase(
    "no value of {key} that was tried mends that, so change the sizes that it depends on"
)


class Fault(NamedTuple):
    """A refusal or a warning."""

    code: str
    """Empty for a refusal."""
    key: str | None
    part: str | None
    text: Words


Trial = Callable[[DesignKeys], Sequence[Notice]]
"""Computes a design, and gives its warnings as they come."""


def tried_refusal(error: DesignError, keys: DesignKeys, trial: Trial) -> DesignError:
    if not isinstance(error.text, Phrase):
        return error
    fault = Fault("", error.key, error.part, error.text)
    text = error.text.mapped(_Trials(fault, keys, trial).tried)
    return DesignError(text, error.key, error.part)


def tried_notice(notice: Notice, keys: DesignKeys, trial: Trial) -> Notice:
    fault = _fault_of(notice)
    assert isinstance(fault.text, Phrase)
    return notice._replace(text=fault.text.mapped(_Trials(fault, keys, trial).tried))


def _fault_of(notice: Notice) -> Fault:
    text = addressed(notice.text, notice.key, notice.part)
    return Fault(notice.code, notice.key, notice.part, text)


class _Trials(NamedTuple):
    fault: Fault
    keys: DesignKeys
    trial: Trial

    def tried(self, words: Phrase) -> Phrase:
        if not isinstance(words, Advice) or words.key not in keys_of(type(self.keys)):
            return words
        figures: dict[str, Any] = {name: self._working(words, name) for name in words.figures}
        least = figures.get("least", -math.inf)
        most = figures.get("most", math.inf)
        if None in figures.values() or least > most:
            return words.otherwise or _NO_REMEDY.fill(key=words.key)
        return words.changed(**figures)

    def _working(self, advice: Advice, name: str) -> float | str | None:
        """A figure that works: the advised one, or one further inside its bound."""
        figure = advice.figures[name]
        if isinstance(figure, str) or name == "value":
            return None if self._left(advice, figure) else figure
        inwards = 1 if name == "least" else -1
        spec = keys_of(type(self.keys))[advice.key]
        low, high = spec.limits or (-math.inf, math.inf)
        for _ in range(_MOST_TRIES):
            figure = float(f"{min(max(figure, low), high):g}")  # As it will be printed.
            left = self._left(advice, figure)
            if left is None:
                return figure
            bounds = [
                float(other.figures[name])
                for other in advice_in(left.text)
                if other.key == advice.key and name in other.figures
            ]
            if not bounds and name == "most" and spec.unit == "mm":
                bounds = [at_most(figure / 2, 3)]  # A size that is too large for another rule.
            if not bounds:
                return None
            step = 1 if int in spec.types else _last_digit(figure)
            figure = inwards * max(inwards * bounds[0], inwards * figure + step)
        return None

    def _left(self, advice: Advice, figure: float | str) -> Fault | None:
        """What stays of the fault with that value. A fault of another key is another matter."""
        value = self.keys.for_part(advice.key, figure, advice.part)
        try:
            notices = self.trial(self.keys.revised(**{advice.key: value}))
        except DesignError as error:
            # A bore has to leave room for what a printer adds to it.
            is_same_key = error.key in (advice.key, f"{advice.key}_allowance", self.fault.key)
            is_other_part = advice.part and error.part not in (None, advice.part)
            if is_same_key and not (is_other_part and isinstance(value, list)):
                return Fault("", error.key, error.part, error.text)
            return None
        alike = (f for f in map(_fault_of, notices) if f[:3] == self.fault[:3])
        return next((f for f in alike if not _is_for_another(f, advice)), None)


def _is_for_another(fault: Fault, advice: Advice) -> bool:
    """One part's rims may each have the same fault."""
    parts = {other.part for other in advice_in(fault.text) if other.key == advice.key}
    return bool(parts) and advice.part not in parts


def _last_digit(figure: float) -> float:
    """A bound that is met exactly can fail by a float's rounding, so it moves by this."""
    digits = len(f"{figure:g}".partition(".")[2])
    return max(10.0 ** -max(digits, 2), 1e-5 * abs(figure))
