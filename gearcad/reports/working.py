"""Worksheets written out as a student would: what is given, and then each step in its turn."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from gearcad.language import Language, Phrase, Words, joined, say, unit_words
from gearcad.model.worksheet import FUNCTIONS, Step, Topic, Worksheet, evaluate
from gearcad.reports.notation import Applied, Node, Symbol, Upright, figure, rounded
from gearcad.reports.simplifying import ZERO, is_literal, simplified
from gearcad.reports.typesetting import Setter

_HEADINGS = {
    Topic.KINEMATICS: Phrase("Speeds, powers and torques"),
    Topic.LOAD: Phrase("Load"),
    Topic.SIZING: Phrase("Sizing"),
    Topic.SIZES: Phrase("Main sizes"),
    Topic.MESH: Phrase("Quality of the mesh"),
    Topic.INSPECTION: Phrase("Sizes for inspection"),
    Topic.ACCURACY: Phrase("Tolerances of the teeth"),
    Topic.BACKLASH: Phrase("Backlash"),
    Topic.SHAFTS: Phrase("Shafts"),
    Topic.BODY: Phrase("Body"),
    Topic.KEY: Phrase("Key", "on a shaft"),
    Topic.FORCES: Phrase("Forces and speeds"),
    Topic.ALLOWABLES: Phrase("Allowable stresses"),
    Topic.CONTACT: Phrase("Check of the contact stress"),
    Topic.BENDING: Phrase("Check of the bending stress"),
    Topic.HEAT: Phrase("Heat balance"),
    Topic.CHAIN: Phrase("Check of the chain"),
    Topic.KEY_STRENGTH: Phrase("Check of the keys"),
    Topic.REACTIONS: Phrase("Forces at the bearings"),
}
_FOUND = Phrase("found numerically")
_TAKE, _HENCE = Phrase("We take"), Phrase("Hence")
_MOST_DIGITS = 5
"""That a number may have in a formula, beyond those that it was shown with."""


class Chapter(NamedTuple):
    sheet: Worksheet
    owner: Words = ""
    """The part or the mesh that it is for; empty for the whole drive."""
    number: str = ""
    """The index that its own symbols take."""
    mates: Mapping[str, str] = {}
    """For a mesh, the parts that its indices 1 and 2 stand for."""


class Equation(NamedTuple):
    """`left = formula = numbers = value`, of which the two in the middle may be missing."""

    left: Node
    value: Node
    unit: str = ""
    formula: Node | None = None
    numbers: Node | None = None


class Line(NamedTuple):
    name: str
    equation: Equation
    source: str = ""
    then: tuple[str, Equation] | None = None
    """What is taken, or what follows, with the words that lead to it."""


class Section(NamedTuple):
    heading: str
    lines: list[Line]


@dataclass(eq=False)
class _Entry:
    chapter: Chapter
    step: Step
    symbol: Symbol
    inputs: dict[str, Symbol] = field(default_factory=dict)
    shown: Symbol | None = None
    """What later formulas call it, once its turn has come."""

    def is_value_of(self, symbol: Symbol, value: float) -> bool:
        """A part knows a value of its mesh without the mesh's index."""
        is_named = symbol == self.symbol
        is_named |= bool(self.chapter.mates) and symbol == Symbol.named(self.step.symbol)
        return is_named and abs(self.step.value - value) <= 1e-9 * (1 + abs(value))


def written_out(
    chapters: Sequence[Chapter], language: Language
) -> tuple[list[Line], list[Section]]:
    """What is given, and the steps by their topics. No formula uses a value before it is shown.

    The first chapter is that of the whole drive.
    """
    entries = [entry for chapter in chapters for entry in _entries(chapter, chapters)]
    writer = _Writer(entries, language)
    task = sorted(filter(writer.is_task, entries), key=lambda e: e.chapter is chapters[0])
    given = [line for entry in task for line in writer.lines(entry)]
    sections = []
    for topic, name in _HEADINGS.items():
        for chapter in chapters:
            own = [e for e in entries if e.chapter is chapter and e.step.topic is topic]
            if lines := [line for entry in own for line in writer.lines(entry)]:
                heading = joined(". ", [name, chapter.owner]) if chapter.owner else name
                sections.append(Section(heading.say(language), lines))
    return given, sections


def _in_force(steps: Sequence[Step]) -> list[Step]:
    """Without those whose value was replaced before it was used."""
    kept = []
    replaced: set[str] = set()
    for step in reversed(steps):
        if step.symbol not in replaced:
            kept.append(step)
            replaced.add(step.symbol)
            replaced -= step.inputs.keys()
    return kept[::-1]


def _entries(chapter: Chapter, chapters: Sequence[Chapter]) -> Iterator[_Entry]:
    own: dict[str, Symbol] = {}

    def is_shared(step: Step) -> bool:
        others = (c.sheet.get(step.symbol) for c in chapters if c.number)
        return step.term.is_common and all(value in (None, step.value) for value in others)

    def recalled(name: str) -> Symbol:
        mate = chapter.mates.get(name[-1])
        return Symbol.named(name[:-1] + mate if mate else name)

    for step in _in_force(chapter.sheet.steps):
        inputs = {name: own.get(name) or recalled(name) for name in step.inputs}
        symbol = recalled(step.symbol)
        own[step.symbol] = symbol if is_shared(step) else symbol.of_part(chapter.number)
        yield _Entry(chapter, step, own[step.symbol], inputs)


class _Writer:
    def __init__(self, entries: Sequence[_Entry], language: Language) -> None:
        self._entries, self._language = entries, language

    def _origin(self, symbol: Symbol, value: float) -> _Entry | None:
        """Several sheets may hold one value. It is shown where it is worked out."""
        twins = [entry for entry in self._entries if entry.is_value_of(symbol, value)]
        return min(twins, key=lambda e: (not e.step.formula, e.step.is_given), default=None)

    def is_task(self, entry: _Entry) -> bool:
        return entry.step.is_given and self._origin(entry.symbol, entry.step.value) is entry

    def lines(self, entry: _Entry) -> Iterator[Line]:
        """The step's line, after any that it needs and that are not yet written."""
        step = entry.step
        if entry.shown or self._origin(entry.symbol, step.value) is not entry:
            return
        entry.shown = entry.symbol
        if not step.inputs:
            if abs(step.value) > ZERO:
                yield self._line(entry, self._stated(entry.symbol, step.value, step))
            return
        origins = {}
        for name in _names(simplified(step.formula, step.inputs, {})):
            origin = self._origin(entry.inputs[name], step.inputs[name])
            if origin is None:
                raise LookupError(f"{step.symbol} uses {name}, which no step gives")
            yield from self.lines(origin)
            origins[name] = origin
        if entry.symbol in entry.inputs.values():
            entry.shown = entry.symbol._replace(mark="′")
        yield from self._worked(entry, origins)

    def _worked(self, entry: _Entry, origins: Mapping[str, _Entry]) -> Iterator[Line]:
        step, left = entry.step, entry.shown or entry.symbol
        first_name = {origin.shown: name for name, origin in reversed(list(origins.items()))}
        aliases = {name: first_name[origin.shown] for name, origin in origins.items()}
        tree = simplified(step.formula, step.inputs, aliases)
        is_taken = step.estimate is not None and rounded(step.estimate) != rounded(step.value)
        if is_literal(tree, 0):
            return
        if isinstance(tree, ast.Name) and not is_taken:
            entry.shown = origins[tree.id].shown
            if step.term.key and not step.term.is_common:
                stated = self._stated(left, step.value, step)
                yield self._line(entry, stated._replace(formula=entry.shown))
            return
        result = self._stated(left, step.value, step)
        then = (_TAKE.say(self._language), result) if is_taken else None
        if isinstance(tree, ast.Call) and ast.unparse(tree.func) == "arcinv":
            tree, then = tree.args[0], (_HENCE.say(self._language), result)
            value = evaluate(ast.unparse(tree), step.inputs)
            result = Equation(Applied(Upright("inv"), left), figure(value, self._language))
        elif is_taken:
            result = self._stated(left, step.estimate or 0.0, step)
        yield self._line(entry, self._filled(result, tree, step, origins), then)

    def _filled(
        self, result: Equation, tree: ast.expr, step: Step, origins: Mapping[str, _Entry]
    ) -> Equation:
        language = self._language
        more = _digits_needed(tree, step.inputs)

        def number(name: str) -> Node:
            return figure(step.inputs[name], language, origins[name].step.term.unit, more)

        has_angle = any(origin.step.term.unit == "°" for origin in origins.values())
        is_angle = step.term.unit == "°" or (has_angle and "180" in step.formula)
        formula = Setter(language, lambda name: origins[name].shown or Symbol(name), is_angle)(tree)
        numbers = Setter(language, number, is_angle)(tree)
        is_new = numbers != result.value and bool(_names(tree))
        return result._replace(formula=formula, numbers=numbers if is_new else None)

    def _stated(self, symbol: Symbol, value: float, step: Step) -> Equation:
        unit = step.term.unit
        words = "" if unit == "°" else unit_words(unit).say(self._language)
        return Equation(symbol, figure(value, self._language, unit), words)

    def _line(
        self, entry: _Entry, equation: Equation, then: tuple[str, Equation] | None = None
    ) -> Line:
        step = entry.step
        name: Words = step.term.name
        if step.is_given and entry.symbol != Symbol.named(step.symbol):
            name = joined(", ", [name, say(entry.chapter.owner, self._language).lower()])
        source = step.source or ("" if step.formula or step.is_given else _FOUND)
        return Line(say(name, self._language), equation, say(source, self._language), then)


def _names(tree: ast.expr) -> list[str]:
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    return list(dict.fromkeys(name for name in names if name not in FUNCTIONS))


def _digits_needed(tree: ast.expr, values: Mapping[str, float]) -> int:
    """As few more as let a reader's calculator give the result, to its last figure but one unit."""
    formula = ast.unparse(tree)
    result, decimals = rounded(evaluate(formula, values))
    for more in range(_MOST_DIGITS):
        typed = {name: rounded(value, more)[0] for name, value in values.items()}
        try:
            if abs(evaluate(formula, typed) - result) <= 10.0**-decimals:
                return more
        except (ValueError, ZeroDivisionError):
            continue
    return _MOST_DIGITS
