"""Design keys: how one is declared, described, read from text and held to its limits.

Flags, table columns, the web form and the key reference are all made from these declarations.
"""

from __future__ import annotations

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from numbers import Real
from typing import Any, ClassVar, Literal, Self, TypeAlias, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field

from gearcad.errors import DesignError, refusal, shown
from gearcad.language import Phrase

T = TypeVar("T")
Each: TypeAlias = T | tuple[T, ...]
"""One value for all parts, or one for each part in order."""

MODULES = (0.05, 100)
SIZE = (0.01, 100_000)
SIZE_OR_NONE = (0, 100_000)
_PLACES = {
    "chain": -6,
    "module": -5,
    "starts": -4,
    "teeth": -3,
    "shift": -2,
    "backlash": 1,
    "style": 2,
    "bore": 3,
}
"""Where some of the usual keys stand among the others."""
_TRUE, _FALSE = ("true", "yes", "on", "1", "да", "так"), ("false", "no", "off", "0", "нет", "ні")


@dataclass(frozen=True)
class Key:
    help: Phrase
    unit: str = ""
    limits: tuple[float, float] | None = None
    """The range of a number, or of the length of a text."""
    usual: bool = False
    """Whether most designs set it."""
    items: tuple[int, int] | None = None
    """The least and most entries of a list that is not one value a part."""
    name: str = ""
    default: Any = None
    required: bool = False
    types: frozenset[type] = frozenset()
    choices: tuple[str, ...] = ()
    table: type[Keys] | None = None
    is_list: bool = False

    @property
    def per_part(self) -> bool:
        return self.is_list and self.items is None

    @property
    def is_number(self) -> bool:
        return bool(self.types & {int, float})

    def expected(self) -> str:
        """What would work, in words."""
        options = [f'"{choice}"' for choice in self.choices]
        if bool in self.types:
            options += ["true", "false"]
        if self.limits and self.is_number:
            noun = "a whole number" if int in self.types else "a number"
            unit = f" {self.unit}" if self.unit.strip("°") else self.unit
            options.insert(0, f"{noun} from {self.limits[0]:g} to {self.limits[1]:g}{unit}")
        elif self.limits:
            options.append(f"one line of text of up to {self.limits[1]:g} characters")
        return " or ".join(filter(None, [", ".join(options[:-1]), *options[-1:]]))

    def read(self, value: Any) -> Any:
        """The value as the design holds it. Text is read as a person would mean it."""
        if hasattr(value, "tolist"):
            value = value.tolist()
        if value is None and not self.required:
            return self.default
        if self.items and isinstance(value, str):
            value = (
                [value]
                if str in self.types
                else re.split(r"[\s,;]+" if self.choices else r"[\s;]+", value.strip())
            )
        if not isinstance(value, list | tuple):
            if self.items:
                raise refusal(self.name, value, "give a list in square brackets")
            return self._read_one(value, value)
        if not self.is_list:
            raise refusal(self.name, value, f"give one value, not a list: {self._wanted()}")
        low, high = self.items or (1, 8)
        if not low <= len(value) <= high:
            count = str(low) if low == high else f"{low} to {high}"
            raise refusal(self.name, value, f"give a list of {count} entries")
        return tuple(self._read_one(item, value) for item in value)

    def _wanted(self) -> str:
        return f"a table [{self.name}]" if self.table else self.expected()

    def _read_one(self, value: Any, whole: Any) -> Any:
        if self.table and isinstance(value, self.table):
            return value
        if self.table and isinstance(value, Mapping):
            return self.table(**{str(name): item for name, item in value.items()})
        if self.table and isinstance(value, str):
            return self.table.from_text(value)
        if isinstance(value, str | int | float) and str in self.types:
            return self._read_text(str(value), whole)
        word = ""
        if isinstance(value, str):
            word = value.strip().lower()
            if choice := next((c for c in self.choices if c.lower() == word), None):
                return choice
            if bool in self.types and word in _TRUE + _FALSE:
                return word in _TRUE
            value = None if word in ("auto", "") else read_number(word)
        if value is None and type(None) in self.types:
            return None
        if isinstance(value, bool):
            if bool in self.types:
                return value
        elif isinstance(value, Real) and self.is_number and self.limits:
            number: Any = value
            if self.limits[0] <= number <= self.limits[1]:
                if float in self.types:
                    return float(number)
                if number == int(number):
                    return int(number)
        hint = did_you_mean(word, self.choices)
        raise refusal(self.name, whole, f"give {self._wanted()}{hint}")

    def _read_text(self, text: str, whole: Any) -> str:
        text = " ".join(unicodedata.normalize("NFC", text).split())
        if (self.limits and len(text) > self.limits[1]) or not text.isprintable():
            raise refusal(self.name, whole, f"give {self.expected()}, without control characters")
        return text


def read_number(text: str) -> float:
    """A number with a decimal point or comma and any kind of minus; NaN if it is none."""
    text = text.strip().replace(",", ".").replace("\u2212", "-").replace("\u2013", "-")
    is_number = re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", text, re.ASCII | re.IGNORECASE)
    return float(text) if is_number else math.nan


def did_you_mean(word: str, options: Iterable[str]) -> str:
    by_lower = {option.lower(): option for option in options}
    close = difflib.get_close_matches(word.lower()[:80], by_lower, n=1, cutoff=0.6)
    return f'; did you mean "{by_lower[close[0]]}"?' if close else ""


def key(
    default: Any,
    meaning: str,
    unit: str = "",
    limits: tuple[float, float] | None = None,
    *,
    usual: bool = False,
    items: tuple[int, int] | None = None,
) -> Any:
    """Declare a key of a `Keys` class; a default of `...` makes it required."""
    field: Any = Field(default, description=meaning)
    field.metadata.append(Key(Phrase(meaning), unit, limits, usual, items))
    return field


class Keys(BaseModel):
    """A table of keys that refuses bad input with a `DesignError`."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    synonyms: ClassVar[Mapping[str, str]] = {}
    """Words that people use for a key, for the "did you mean" alone."""

    def __init__(self, /, **given: Any) -> None:
        declared = keys_of(type(self))
        for name, value in given.items():
            if name not in declared:
                raise DesignError(f"{name} = {shown(value)}: {self._unknown(name)}", name)
        for name, spec in declared.items():
            if spec.required and name not in given:
                wanted = f"[[{name}]] tables" if spec.table else spec.expected()
                raise DesignError(f"{name} is missing: give {wanted}", name)
        read = {name: declared[name].read(value) for name, value in given.items()}
        super().__init__(**{name: value for name, value in read.items() if value is not None})

    @classmethod
    def from_text(cls, text: str) -> Keys:
        """The table from one word of a flag or a cell, where it has such a form."""
        raise DesignError(f"{shown(text)}: give a table of keys here, not a text")

    @classmethod
    def _unknown(cls, name: str) -> str:
        declared = keys_of(cls)
        for spec in declared.values():
            if spec.table and name in keys_of(spec.table):
                brackets = f"[[{spec.name}]]" if spec.is_list else f"[{spec.name}]"
                return f"this key belongs under {brackets}"
        meant = cls.synonyms.get(name.lower(), "")
        hint = did_you_mean(meant if meant in declared else name, declared)
        above = (
            "" if "tolerance" in declared else ". Keys of the design stand above the first table"
        )
        return "no such key" + (hint or f"; the keys here are {', '.join(declared)}{above}")

    def given(self) -> dict[str, Any]:
        """The keys that were set, as a design file holds them."""
        names = [name for name in keys_of(type(self)) if name in self.model_fields_set]
        return {name: _plain(getattr(self, name)) for name in names}

    def revised(self, **changes: Any) -> Self:
        """A copy with some keys changed; None takes a key away."""
        return type(self)(**{k: v for k, v in (self.given() | changes).items() if v is not None})


def _plain(value: Any) -> Any:
    if isinstance(value, Keys):
        return value.given()
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return "auto" if value is None else value


@cache
def keys_of(model: type[Keys]) -> dict[str, Key]:
    """The keys of a class, the usual ones first."""
    keys = []
    for name, field in model.model_fields.items():
        (declared,) = (item for item in field.metadata if isinstance(item, Key))
        leaves = list(_leaves(field.annotation))
        types = frozenset(leaf for leaf in leaves if isinstance(leaf, type))
        keys.append(
            replace(
                declared,
                name=name,
                required=field.is_required(),
                types=types,
                default=None if field.is_required() else field.default,
                is_list=tuple in types,
                choices=tuple(dict.fromkeys(leaf for leaf in leaves if isinstance(leaf, str))),
                table=next((t for t in types if issubclass(t, Keys)), None),
            )
        )
    # pydantic lists a base class's keys first; the kind's own are the ones to meet first.
    depth = {
        name: sum(name in getattr(c, "model_fields", ()) for c in model.__mro__)
        for name in model.model_fields
    }
    keys.sort(
        key=lambda k: (k.name == "drawing", not k.usual, _PLACES.get(k.name, 0), depth[k.name])
    )
    return {spec.name: spec for spec in keys}


def _leaves(annotation: Any) -> Iterable[Any]:
    origin = get_origin(annotation)
    if origin is Literal:
        yield from get_args(annotation)
    elif origin is None:
        yield annotation
    else:
        if origin is tuple:
            yield tuple
        for argument in get_args(annotation):
            yield from _leaves(argument)


def pick(value: Each[T], index: int) -> T:
    """One part's value of a key."""
    if isinstance(value, tuple):
        item: T = value[index if len(value) > 1 else 0]
        return item
    return value


class PartKeys:
    """One part's view of a design. It notes the keys that are read, and words the refusals."""

    def __init__(self, design: Any, index: int, name: str, used: set[str]) -> None:
        self._design, self._index, self.name, self._used = design, index, name, used

    def get(self, name: str, otherwise: Any = None) -> Any:
        self._used.add(name)
        value = pick(getattr(self._design, name), self._index)
        return otherwise if value is None else value

    def refusal(self, name: str, value: object, reason: str) -> DesignError:
        is_set = pick(getattr(self._design, name), self._index) is not None
        where = f"{self.name}{'' if is_set else ', by default'}"
        return DesignError(f"{name} = {shown(value)} ({where}): {reason}", name)

    @property
    def is_plain(self) -> bool:
        return bool(self.get("style") == "plain")
