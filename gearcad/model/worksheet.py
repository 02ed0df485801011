"""Calculations that keep their own steps, so that a report shows what was really computed."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import CodeType
from typing import NamedTuple

from gearcad.geometry.envelope import inverse_involute
from gearcad.language import Phrase

FUNCTIONS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "asin": lambda value: math.degrees(math.asin(value)),
    "acos": lambda value: math.degrees(math.acos(value)),
    "atan": lambda value: math.degrees(math.atan(value)),
    "inv": lambda degrees: math.tan(math.radians(degrees)) - math.radians(degrees),
    "arcinv": lambda value: math.degrees(inverse_involute(value)),
}
"""What a formula may call. Angles are degrees."""


class Term(NamedTuple):
    """A quantity: its key in a report, if it has one, its unit and its name."""

    key: str
    unit: str
    name: Phrase


def term(key: str, unit: str, name: str) -> Term:
    return Term(key, unit, Phrase(name))


class Step(NamedTuple):
    symbol: str
    term: Term
    value: float
    formula: str = ""
    """Empty where the value is given, or found by a search."""
    inputs: Mapping[str, float] = {}
    is_given: bool = False


@dataclass
class Worksheet:
    steps: list[Step] = field(default_factory=list)
    _known: dict[str, float] = field(default_factory=dict)

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol]

    def recall(self, **values: float) -> None:
        """Make values from another worksheet known here, without a step of their own."""
        self._known.update(values)

    def recall_from(self, other: Worksheet, *symbols: str) -> None:
        self.recall(**{symbol: other[symbol] for symbol in symbols})

    def given(self, symbol: str, value: float, quantity: Term) -> float:
        return self._record(Step(symbol, quantity, value, is_given=True))

    def found(self, symbol: str, value: float, quantity: Term) -> float:
        """Record a value that a search or a table gave."""
        return self._record(Step(symbol, quantity, value))

    def step(self, symbol: str, formula: str, quantity: Term) -> float:
        """Evaluate and record a formula. Formulas are gearcad's own text, never a user's."""
        names = _compiled(formula).co_names
        inputs = {name: self._known[name] for name in names if name not in FUNCTIONS}
        return self._record(Step(symbol, quantity, self.trial(formula), formula, inputs))

    def trial(self, formula: str, **changed: float) -> float:
        """Evaluate a formula without recording it."""
        scope = {"__builtins__": {}, **FUNCTIONS}
        return float(eval(_compiled(formula), scope, self._known | changed))

    def values(self) -> dict[str, float]:
        """The results that have a key in the report."""
        return {step.term.key: step.value for step in self.steps if step.term.key}

    def _record(self, step: Step) -> float:
        self.steps.append(step)
        self._known[step.symbol] = step.value
        return step.value


@cache
def _compiled(formula: str) -> CodeType:
    return compile(formula, "<formula>", "eval")
