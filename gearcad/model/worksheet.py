"""Calculations that keep their own steps, so that a report shows what was really computed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import IntEnum, auto
from functools import cache
from types import CodeType
from typing import NamedTuple

from gearcad.geometry.envelope import inverse_involute
from gearcad.language import Phrase, Words, joined, unit_words

FUNCTIONS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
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


class Topic(IntEnum):
    """The stages of a calculation, in the order in which it is written."""

    KINEMATICS = auto()
    LOAD = auto()
    SIZING = auto()
    SIZES = auto()
    MESH = auto()
    INSPECTION = auto()
    ACCURACY = auto()
    BACKLASH = auto()
    SHAFTS = auto()
    BODY = auto()
    KEY = auto()
    FORCES = auto()
    ALLOWABLES = auto()
    CONTACT = auto()
    BENDING = auto()
    HEAT = auto()
    CHAIN = auto()
    KEY_STRENGTH = auto()
    REACTIONS = auto()


class Term(NamedTuple):
    """A quantity: its key in a report, if it has one, its unit and its name."""

    key: str
    unit: str
    name: Phrase
    is_common: bool = False
    """Whether the parts of a drive usually share one value of it, as they do a module."""

    @property
    def name_with_unit(self) -> Phrase:
        return joined(", ", [self.name, unit_words(self.unit)]) if self.unit else self.name

    @property
    def unreported(self) -> Term:
        return self._replace(key="")


def term(key: str, unit: str, name: str, is_common: bool = False) -> Term:
    return Term(key, unit, Phrase(name), is_common)


class Step(NamedTuple):
    symbol: str
    term: Term
    value: float
    formula: str = ""
    """Empty where the value is given, or found by a search."""
    inputs: Mapping[str, float] = {}
    is_given: bool = False
    source: Words = ""
    """The table or the method that it comes from."""
    estimate: float | None = None
    """What the formula gives, where the value is a size that was then taken near to that."""
    topic: Topic = Topic.SIZES


@dataclass
class Worksheet:
    steps: list[Step] = field(default_factory=list)
    topic: Topic = Topic.SIZES
    """Of the steps that follow."""
    _known: dict[str, float] = field(default_factory=dict)

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._known

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol]

    def get(self, symbol: str) -> float | None:
        return self._known.get(symbol)

    def recall(self, **values: float) -> None:
        """Make values from another worksheet known here, without a step of their own."""
        self._known.update(values)

    def recall_from(self, other: Worksheet, *symbols: str) -> None:
        self.recall(**{symbol: other[symbol] for symbol in symbols})

    def recall_all(self, other: Worksheet) -> None:
        """Those that this sheet has no value for."""
        self._known = other._known | self._known

    @contextmanager
    def under(self, topic: Topic) -> Iterator[None]:
        """Steps that belong to another stage than those round them."""
        before, self.topic = self.topic, topic
        yield
        self.topic = before

    def given(self, symbol: str, value: float, quantity: Term) -> float:
        return self._record(Step(symbol, quantity, value, is_given=True))

    def found(self, symbol: str, value: float, quantity: Term, source: Words = "") -> float:
        """Record a value that a search or a table gave."""
        return self._record(Step(symbol, quantity, value, source=source))

    def step(self, symbol: str, formula: str, quantity: Term, source: Words = "") -> float:
        """Evaluate and record a formula. Formulas are gearcad's own text, never a user's."""
        return self._record(self._worked(symbol, formula, quantity)._replace(source=source))

    def taken(
        self,
        symbol: str,
        formula: str,
        value: float,
        quantity: Term,
        is_given: object = False,
        source: Words = "",
    ) -> float:
        """Record a size that was rounded or limited from a formula's, unless it is given."""
        if is_given:
            return self.given(symbol, value, quantity)
        step = self._worked(symbol, formula, quantity)
        return self._record(step._replace(value=value, estimate=step.value, source=source))

    def take(self, symbol: str, value: float) -> None:
        """Round what the last step with this symbol gave, before anything is computed from it."""
        index = max(index for index, step in enumerate(self.steps) if step.symbol == symbol)
        step = self.steps[index]
        self.steps[index] = step._replace(value=value, estimate=step.value)
        self._known[symbol] = value

    def chosen(self, symbol: str, source: Words) -> None:
        """Say that a value which was entered as given is one that gearcad chose."""
        self.steps = [
            step._replace(is_given=False, source=source) if step.symbol == symbol else step
            for step in self.steps
        ]

    def again(self, symbol: str, **changed: float) -> float:
        """What a step would have given, had some of the values before it been others."""
        for step in self.steps:
            if step.inputs.keys() & changed.keys() and step.estimate is None:
                changed[step.symbol] = self.trial(step.formula, **{**step.inputs, **changed})
        return changed.get(symbol, self[symbol])

    def trial(self, formula: str, **changed: float) -> float:
        """Evaluate a formula without recording it."""
        return evaluate(formula, self._known | changed)

    def step_of(self, symbol: str) -> Step:
        return next(step for step in reversed(self.steps) if step.symbol == symbol)

    def values(self) -> dict[str, float]:
        """The results that have a key in the report."""
        return {step.term.key: step.value for step in self.steps if step.term.key}

    def _worked(self, symbol: str, formula: str, quantity: Term) -> Step:
        names = _compiled(formula).co_names
        inputs = {name: self._known[name] for name in names if name not in FUNCTIONS}
        return Step(symbol, quantity, self.trial(formula), formula, inputs)

    def _record(self, step: Step) -> float:
        self.steps.append(step._replace(topic=self.topic))
        self._known[step.symbol] = step.value
        return step.value


def evaluate(formula: str, values: Mapping[str, float]) -> float:
    return float(eval(_compiled(formula), {"__builtins__": {}, **FUNCTIONS}, values))


@cache
def _compiled(formula: str) -> CodeType:
    return compile(formula, "<formula>", "eval")
