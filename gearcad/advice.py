"""A remedy that names a value. It keeps that value as data, so that it can be tried."""

from __future__ import annotations

from gearcad.language import Phrase, Words, pieces_of


class Advice(Phrase):
    """`words` have a field for each figure: `least` or `most` for a bound, or else `value`.

    `key` and `part` say what the figures are for. Left out, they are those of the refusal or
    the warning. `otherwise` is said if the figures turn out not to work.
    """

    def __init__(
        self,
        words: Phrase,
        *,
        key: str = "",
        part: str | None = None,
        otherwise: Phrase | None = None,
        **figures: float | str,
    ) -> None:
        super().__init__("{words}", words=words.fill(**figures))
        self.words = words
        self.key = key
        self.part = part
        self.otherwise = otherwise
        self.figures = figures

    def changed(self, **figures: float | str) -> Advice:
        return self.about(self.key, self.part, **figures)

    def about(self, key: str, part: str | None, **figures: float | str) -> Advice:
        figures = self.figures | figures
        return Advice(self.words, key=key, part=part, otherwise=self.otherwise, **figures)


def addressed(words: Phrase, key: str, part: str | None) -> Phrase:
    """The words, with each piece of advice in them knowing its key and its part."""

    def address(piece: Phrase) -> Phrase:
        if isinstance(piece, Advice) and not piece.key:
            return piece.about(key, part)
        return piece

    return words.mapped(address)


def advice_in(words: Words) -> list[Advice]:
    return pieces_of(words, Advice)


def give_at_most(most: float) -> Advice:
    return Advice(Phrase("give {most:g} or less"), most=most)


def give_at_least(least: float) -> Advice:
    return Advice(Phrase("give {least:g} or more"), least=least)


def give_between(least: float, most: float) -> Advice:
    return Advice(Phrase("give {least:g} to {most:g}"), least=least, most=most)


def give_zero_or_between(least: float, most: float) -> Advice:
    return Advice(Phrase("give 0, or {least:g} to {most:g}"), least=least, most=most)
