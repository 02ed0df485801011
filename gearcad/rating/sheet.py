"""A worksheet on which a design may override each factor, and no table is left in silence."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from gearcad.language import Phrase, Words
from gearcad.model.stock import Stock
from gearcad.model.worksheet import Term, Worksheet
from gearcad.rating import terms
from gearcad.rating.record import NOT_RATED, OUTSIDE, Margin, Point, Rating
from gearcad.reports.notation import in_greek

_AT = Phrase("{source}, at {argument} = {at}")
_SAFE_END = Phrase("{source}, from the table's nearest entry, which is on the safe side")
TABLES_END = Phrase("{source}, from the end of the table, which does not reach this far")
_OUT_OF_RANGE = Phrase(
    "the method gives {symbol} for {argument} from {least} to {most}, and here that is {at}"
)


class Table(NamedTuple):
    argument: str
    """As a message names it."""
    xs: Sequence[float]
    ys: Sequence[float]
    holds_below: bool = False
    holds_above: bool = False
    """Whether the entry at that end is right, or on the safe side, beyond it."""
    is_stepped: bool = False
    """Whether each entry holds up to its argument, with nothing between."""

    def covers(self, x: float) -> bool:
        is_above_first = self.holds_below or self.is_stepped or x >= self.xs[0] - 1e-9
        return is_above_first and (self.holds_above or x <= self.xs[len(self.ys) - 1] + 1e-9)

    def at(self, x: float) -> float:
        """A row may end before the arguments do."""
        xs = self.xs[: len(self.ys)]
        if self.is_stepped:
            return self.ys[min(bisect_left(xs, x), len(xs) - 1)]
        return float(np.interp(x, xs, self.ys))


def indexed(symbol: str, number: int | str) -> str:
    """A part's own symbol. In a design of one part the number is empty."""
    return f"{symbol}{number}" if "_" in symbol or number == "" else f"{symbol}_{number}"


def _spelling(symbol: str) -> str:
    """K_Hbeta, KHbeta and KHβ are one."""
    return in_greek(symbol).replace("_", "").lower()


class RatingSheet(Worksheet):
    def __init__(self, rating: Rating, parts: Sequence[str], is_mesh: bool = False) -> None:
        """`parts` are those that its indices stand for, from 1."""
        super().__init__()
        self.rating = rating
        self.duty = rating.duty
        self.parts = tuple(parts)
        rating.sheets[self.parts if is_mesh else ()] = self

    def part(self, number: int | str) -> str:
        return self.parts[int(number or 1) - 1]

    def stock(self, number: int | str) -> Stock:
        return self.duty.stocks[self.part(number)]

    def override(self, symbol: str, quantity: Term, key: str = "") -> bool:
        """Enter the design's own value of a factor, if it has one: in `factors`, or as `key`."""
        stem, part = self._split(symbol)
        self.rating.known_factors.append(stem)
        numbered = (
            [indexed(stem, list(self.duty.own).index(part) + 1)] if part in self.duty.own else []
        )
        for name in map(_spelling, [*numbered, stem]):
            for typed, value in self.duty.factors.items():
                if _spelling(typed) == name:
                    self.rating.used_factors.add(typed)
                    self.given(symbol, value, quantity)
                    return True
        named = getattr(self.duty.own.get(part, self.duty.load), key) if key else None
        if named:
            self.given(symbol, named, quantity)
        return bool(named)

    def factor(
        self, symbol: str, quantity: Term, usual: float | str, source: Words, key: str = ""
    ) -> float:
        """`usual` is the method's value, or its formula."""
        if self.override(symbol, quantity, key):
            return self[symbol]
        if isinstance(usual, str):
            return self.step(symbol, usual, quantity, source)
        return self.found(symbol, usual, quantity, source)

    def read(
        self, symbol: str, quantity: Term, table: Table, at: float, source: Words, key: str = ""
    ) -> float:
        if self.override(symbol, quantity, key):
            return self[symbol]
        least, most = 0 if table.is_stepped else table.xs[0], table.xs[len(table.ys) - 1]
        words = _AT.fill(source=source, argument=table.argument, at=at)
        if not table.covers(at):
            self.require(symbol, table.argument, at, (least, most), key)
            words = TABLES_END.fill(source=source)
        elif not least <= at <= most:
            words = _SAFE_END.fill(source=source)
        return self.found(symbol, table.at(at), quantity, words)

    def require(
        self, symbol: str, argument: str, at: float, span: tuple[float, float], key: str = ""
    ) -> None:
        """Warn if a factor is used outside the range that its method has for it."""
        least, most = span
        if not least - 1e-9 <= at <= most + 1e-9:
            name = self._split(symbol)[0]
            cause = _OUT_OF_RANGE.fill(
                symbol=name, argument=argument, least=least, most=most, at=at
            )
            self.doubt(symbol, cause, key)

    def doubt(self, symbol: str, cause: Phrase, key: str = "") -> None:
        name, part = self._split(symbol)
        remedy = Phrase(
            'check its value, and give your own as factors = ["{symbol}=…"]', symbol=name
        )
        if key:
            remedy = Phrase("check its value, and give your own as {key}", key=key)
        self.rating.warn(OUTSIDE, part or None, key or "factors", cause, remedy)

    def outside(self, key: str, words: Phrase, part: str | None = None) -> None:
        self.rating.warn(OUTSIDE, part, key, words)

    def check(
        self, part: str | None, point: Point, ratio: Term, *symbols: str, formula: str = ""
    ) -> None:
        """`symbols` are those of a value, of its limit, and for their ratio."""
        value, limit, safety = symbols
        self.step(safety, formula or f"{limit} / {value}", ratio)
        self.rating.margins.append(Margin(part, point, *map(self.step_of, symbols)))

    def check_contact(self, number: int | str, stress: str, allowable: str = "") -> None:
        own = indexed("sigma_HP", number)
        if own in self:
            symbols = stress, allowable or own, indexed("s_H", number)
            self.check(self.part(number), "contact", terms.CONTACT_SAFETY, *symbols)
        else:
            self.report(number, stress)

    def check_bending(self, number: int | str) -> None:
        symbols = [indexed(name, number) for name in ("sigma_F", "sigma_FP", "s_F")]
        if symbols[1] in self:
            self.check(self.part(number), "bending", terms.BENDING_SAFETY, *symbols)
        else:
            self.report(number, symbols[0])

    def report(self, number: int | str, symbol: str) -> None:
        """A value of one part that is held to no limit."""
        self.rating.unchecked.append((self.part(number), self.step_of(symbol)))

    def lacks_limit(self, number: int | str, key: str) -> None:
        cause = Phrase(
            'the method has no {key} for "{material}", so that stress is not checked',
            key=key,
            material=self.stock(number).title,
        )
        remedy = Phrase("give {key} if you know it", key=key)
        self.rating.warn(NOT_RATED, self.part(number), key, cause, remedy)

    def _split(self, symbol: str) -> tuple[str, str]:
        """The symbol without a part's index, and that part."""
        if symbol[-1] not in "123456789":
            return symbol, ""
        return symbol[:-1].rstrip("_"), self.part(symbol[-1])
