"""A worksheet's steps as HTML: the formula in symbols, and the same with its numbers put in."""

from __future__ import annotations

import re
from collections.abc import Callable

from markupsafe import Markup, escape

from gearcad.language import Language, number
from gearcad.model.worksheet import FUNCTIONS, Step

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "Delta": "Δ",
    "epsilon": "ε",
    "eta": "η",
    "theta": "θ",
    "rho": "ρ",
    "Sigma": "Σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
}
_SIGNS = {"pi": "π", "sqrt": "√", "*": "·", "-": "−", ",": ";"}
_TOKENS = re.compile(r"\*\*(\d+|\([^()]*\))|[A-Za-z]\w*|\d+\.?\d*|\S")


def figure(value: float, language: Language) -> str:
    """Seven significant digits, so that a reader's calculator gives the result shown."""
    whole_digits = len(str(int(abs(value))).lstrip("0"))
    decimals = max(7 - whole_digits, 0) + (2 if abs(value) < 0.01 else 0)
    return number(value, language, decimals).replace("-", "−")


def symbol(name: str) -> Markup:
    main, _, index = name.partition("_")
    if main == "Delta":
        return Markup("Δ<i>{}</i>").format(index)
    index = re.sub(r"[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), index)
    return Markup("<i>{}</i><sub>{}</sub>" if index else "<i>{}</i>").format(
        _GREEK.get(main, main), index
    )


def _spelled(formula: str, language: Language, variable: Callable[[str], str]) -> Markup:
    def token(match: re.Match[str]) -> str:
        word = match[0]
        if match[1]:
            return f"<sup>{match[1]}</sup>"
        if word[0].isdigit():
            return figure(float(word), language)
        return (
            variable(word)
            if word[0].isalpha() and word not in FUNCTIONS
            else escape(_SIGNS.get(word, word))
        )

    return Markup(_TOKENS.sub(token, formula))


def in_symbols(step: Step, language: Language) -> Markup:
    return _spelled(step.formula, language, symbol)


def in_numbers(step: Step, language: Language) -> Markup:
    def value(name: str) -> str:
        text = figure(step.inputs[name], language)
        return f"({text})" if text.startswith("−") else text

    return _spelled(step.formula, language, value)
