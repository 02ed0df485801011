"""Design keys: how one is declared, described, read from text and held to its limits.

Flags, table columns, the web form and the key reference are all made from these declarations.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from numbers import Real
from typing import (
    Any,
    ClassVar,
    Literal,
    Protocol,
    Self,
    TypeAlias,
    TypeVar,
    get_args,
    get_origin,
    runtime_checkable,
)

from pydantic import BaseModel, ConfigDict, Field

from gearcad.errors import DesignError, missing, refusal, shown
from gearcad.language import Phrase, Words, alternatives, joined, unit_words
from gearcad.model.slips import did_you_mean, read_choice, read_truth
from gearcad.model.values import read_quantity, units_named

T = TypeVar("T")
Each: TypeAlias = T | tuple[T, ...]
"""One value for all parts, or one for each part in order."""

MODULES = (0.05, 100)
DIAMETRAL_PITCH = (0.254, 508)
CIRCULAR_PITCH = (0.16, 314)
SIZE = (0.01, 100_000)
SIZE_OR_NONE = (0, 100_000)
LIFT_UNIT = "mm or °"
"""A cam's lift is a length or an angle, as its follower slides or swings."""
_MOST_PARTS = 8
_PLACES = {
    "belt": -6,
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
_GIVE = Phrase("give {wanted}")
_SIGNS = {"module": "M", "set_screw": "M", "flank_roughness": "Ra", "tip_rounding": "R"}


@runtime_checkable
class _ArrayLike(Protocol):
    """An array or a number of NumPy's, or of a library like it."""

    def tolist(self) -> Any: ...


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

    is_file: bool = False
    """Whether it names a file, whose numbers take its place before the design is made."""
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
    def is_section(self) -> bool:
        """Whether it is one table, whose keys are flags and columns like the design's own."""
        return bool(self.table) and not self.is_list

    @property
    def is_number(self) -> bool:
        return bool(self.types & {int, float})

    @property
    def shown_unit(self) -> str:
        return "" if self.unit == LIFT_UNIT else self.unit

    @property
    def bases(self) -> list[str]:
        """The units that a number may be in, or be converted to."""
        return self.unit.split(" or ")

    @property
    def sign(self) -> str:
        """What may stand before the number, as in Ø12, R5 and M3."""
        if self.unit == "mm" and self.name not in _SIGNS:
            return "R" if self.name.endswith("radius") else "Ø"
        return _SIGNS.get(self.name, "")

    @property
    def blank(self) -> str:
        """How a list spells a part that has no value. "auto" would be a shift, or a text."""
        return "" if "auto" in self.choices or str in self.types else "auto"

    def expected(self) -> Words:
        """What would work, in words."""
        options: list[Words] = [f'"{choice}"' for choice in self.choices]
        if bool in self.types:
            options += ["true", "false"]
        if self.limits and self.is_number:
            options.insert(0, self._range(*self.limits))
        elif self.limits:
            options.append(
                Phrase("one line of text of up to {most:g} characters", most=self.limits[1])
            )
        return alternatives(options)

    def _range(self, least: float, most: float) -> Phrase:
        if int in self.types:
            numbers = Phrase("a whole number from {least:g} to {most:g}", least=least, most=most)
        else:
            numbers = Phrase("a number from {least:g} to {most:g}", least=least, most=most)
        return joined(
            " " if self.shown_unit.strip("°") else "", [numbers, unit_words(self.shown_unit)]
        )

    def read(self, value: Any) -> Any:
        """The value as the design holds it. Text is read as a person would mean it."""
        if issubclass(type(value), _ArrayLike):
            value = value.tolist()
        if value is None and not self.required:
            return self.default
        if self.items and isinstance(value, str):
            value = self._split(value)
        if isinstance(value, list | tuple):
            return self._read_list(value)
        if self.items and self.items[0] == 0 and self.is_number:
            return (self._read_one(value, value),)
        if self.items:
            raise refusal(self.name, value, Phrase("give a list in square brackets"))
        return self._read_one(value, value)

    def _split(self, text: str) -> list[str]:
        """Between numbers a comma is a decimal one, and a text is never split."""
        if str in self.types:
            return [text]
        return re.split(r"[\s,;]+" if self.choices else r"[\s;]+", text.strip())

    def _read_list(self, values: Sequence[Any]) -> tuple[Any, ...]:
        if not self.is_list:
            remedy = Phrase("give one value, not a list: {wanted}", wanted=self._wanted())
            raise refusal(self.name, values, remedy)
        least, most = self.items or (1, _MOST_PARTS)
        if not least <= len(values) <= most:
            remedy = Phrase("give a list of {least} to {most} entries", least=least, most=most)
            if least == most:
                remedy = Phrase("give a list of {count} entries", count=most)
            raise refusal(self.name, values, remedy)
        return tuple(self._read_one(item, values) for item in values)

    def _wanted(self) -> Words:
        return Phrase("a table [{name}]", name=self.name) if self.table else self.expected()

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
            word = value.strip()
            if choice := read_choice(word, self.choices):
                return choice
            value = self._read_word(word, whole)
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
        remedy = _GIVE.fill(wanted=self._wanted())
        raise refusal(self.name, whole, remedy, *self._hints(word))

    def _read_word(self, word: str, whole: Any) -> bool | float | str | None:
        """A word that cannot be read comes back as it is."""
        if not word or read_choice(word, ["auto"]):
            return None
        if bool in self.types and not (self.is_number and word.isdigit()):
            return word if (truth := read_truth(word)) is None else truth
        quantity = read_quantity(word, *self.bases)
        if quantity and (quantity.sign, self.sign) in (("Ø", "R"), ("R", "Ø")):
            cause = Phrase("a radius and a diameter are mixed up")
            size = quantity.number * (2 if self.sign == "Ø" else 0.5)
            raise refusal(self.name, whole, cause, _GIVE.fill(wanted=f"{size:g}"))
        return quantity.number if quantity and quantity.sign in ("", self.sign) else word

    def _hints(self, word: str) -> list[Phrase]:
        if self.unit == "mm" and re.fullmatch(r"[\d -]+/\d+", word):
            return [Phrase("a fraction needs its unit, as in 3/8in")]
        if self.is_number and re.match(r"\d{4}-\d\d-\d\d|\d+:\d\d:\d\d", word):
            return [Phrase("the spreadsheet has made a date or a time of it, so type it as text")]
        if self.is_number and units_named(word):
            return [Phrase("put no space before a unit, as in 12mm")]
        return did_you_mean(word, self.choices)

    def _read_text(self, text: str, whole: Any) -> str:
        text = " ".join(unicodedata.normalize("NFC", text).split())
        if (self.limits and len(text) > self.limits[1]) or not text.isprintable():
            remedy = Phrase("give {wanted}, without control characters", wanted=self.expected())
            raise refusal(self.name, whole, remedy)
        return text


def key(
    default: Any,
    meaning: str,
    unit: str = "",
    limits: tuple[float, float] | None = None,
    *,
    usual: bool = False,
    items: tuple[int, int] | None = None,
    is_file: bool = False,
) -> Any:
    """Declare a key of a `Keys` class; a default of `...` makes it required."""
    field: Any = Field(default, description=meaning)
    field.metadata.append(Key(Phrase(meaning), unit, limits, usual, items, is_file))
    return field


class Keys(BaseModel):
    """A table of keys that refuses bad input with a `DesignError`."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    synonyms: ClassVar[Mapping[str, str]] = {}
    """Words that people use for a key, for the "did you mean" alone."""
    text_form: ClassVar[Words] = ""
    """How `from_text` takes the table, for the help."""
    is_top_level: ClassVar[bool] = False
    """Whether these keys stand above the first table of a design file."""

    def __init__(self, /, **given: Any) -> None:
        declared = keys_of(type(self))
        for name, value in given.items():
            if name not in declared:
                raise refusal(name, value, *self._unknown(name))
        for name, spec in declared.items():
            if spec.required and name not in given:
                wanted = Phrase("[[{name}]] tables", name=name) if spec.table else spec.expected()
                raise missing(name, _GIVE.fill(wanted=wanted))
        read = {name: declared[name].read(value) for name, value in given.items()}
        # All is checked by now. pydantic's own check would add nothing, and is slow to set up.
        values = {
            name: value
            for name, value in read.items()
            if value is not None and given[name] is not None
        }
        self.__setstate__(self.model_construct(**values).__getstate__())

    @classmethod
    def from_text(cls, text: str) -> Keys:
        """The table from one word of a flag or a cell, where it has such a form."""
        raise DesignError(Phrase("give a table of keys here, not a text")).within(shown(text))

    @classmethod
    def _unknown(cls, name: str) -> list[Phrase]:
        """Why a key is refused, and what may have been meant."""
        declared = keys_of(cls)
        for spec in declared.values():
            if spec.table and name in keys_of(spec.table):
                brackets = f"[[{spec.name}]]" if spec.is_list else f"[{spec.name}]"
                return [Phrase("this key belongs under {table}", table=brackets)]
        meant = cls.synonyms.get(name.lower(), "")
        listed = Phrase("the keys here are {keys}", keys=", ".join(declared))
        if not cls.is_top_level:
            listed = joined(
                ". ", [listed, Phrase("Keys of the design stand above the first table")]
            )
        hint = did_you_mean(meant if meant in declared else name, declared)
        return [Phrase("no such key"), *(hint or [listed])]

    def given(self) -> dict[str, Any]:
        """The keys that were set, as a design file holds them."""
        return {
            name: _plain(getattr(self, name), spec.blank)
            for name, spec in keys_of(type(self)).items()
            if name in self.model_fields_set
        }

    def revised(self, **changes: Any) -> Self:
        """A copy with some keys changed; None takes a key away."""
        return type(self)(**{k: v for k, v in (self.given() | changes).items() if v is not None})

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """pydantic's own would neither check the new keys nor compute anything from them."""
        return self.revised(**(update or {}))

    def copy(self, *, update: Mapping[str, Any] | None = None, **_: Any) -> Self:
        return self.model_copy(update=update)


def _plain(value: Any, blank: str) -> Any:
    if isinstance(value, Keys):
        return value.given()
    if isinstance(value, tuple):
        return [_plain(item, blank) for item in value]
    return blank if value is None else value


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
    declaring = [c for c in model.__mro__ if issubclass(c, Keys) and _declares_keys(c)]
    depth = {name: sum(name in c.model_fields for c in declaring) for name in model.model_fields}
    keys.sort(key=lambda k: (k.is_section, not k.usual, _PLACES.get(k.name, 0), depth[k.name]))
    return {spec.name: spec for spec in keys}


def _declares_keys(model: type[Keys]) -> bool:
    bases = [base for base in model.__bases__ if issubclass(base, Keys)]
    return bool(set(model.model_fields).difference(*(base.model_fields for base in bases)))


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
