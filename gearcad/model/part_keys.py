"""One part's own values of a design's keys, as a typed record."""

from __future__ import annotations

import inspect
from collections.abc import Iterable
from typing import TYPE_CHECKING, ClassVar, Never, Self, TypeVar

from gearcad.errors import DesignError, setting
from gearcad.language import Phrase, joined
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import Keys, pick
from gearcad.model.notices import Notice
from gearcad.model.part_names import part_name
from gearcad.standards.sizes import Way, preferred, preferred_edge, tidy

T = TypeVar("T")

UNUSED = Phrase("{key} has no effect on this design; remove it")

_NO_AIM = Phrase('aim has no shift to choose; give shift = "auto", or remove it')


class PartKeys:
    """A family adds an annotation for each key that its parts read, typed as one part's value.

    The record notes which of its fields are read, so that a key that has no effect is warned of.
    """

    name: str
    read: set[str]
    preferred_sizes: bool
    _fields: ClassVar[list[str]]

    def __init_subclass__(cls) -> None:
        records = [base for base in cls.__mro__ if base not in PartKeys.__mro__]
        cls._fields = [name for record in records for name in inspect.get_annotations(record)]

    def __init__(self, keys: DesignKeys, index: int, name: str = "") -> None:
        table = type(self).table(keys)
        values = {key: pick(getattr(table, key), index) for key in type(self)._fields}
        values["preferred_sizes"] = keys.preferred_sizes
        state = {"name": name or keys.part_names[index], "read": set(), **values}
        object.__setattr__(self, "__dict__", state)

    @classmethod
    def table(cls, keys: DesignKeys) -> Keys:
        """That has the record's keys."""
        return keys

    @classmethod
    def of_parts(cls, keys: DesignKeys) -> list[Self]:
        return [cls(keys, index) for index in range(len(keys.part_names))]

    if not TYPE_CHECKING:  # If mypy saw this, it would take any misspelt name for a field.

        def __getattribute__(self, name: str) -> object:
            if not name.startswith("__"):  # A copy is asked for these while it is still empty.
                object.__getattribute__(self, "read").add(name)
            return object.__getattribute__(self, name)

    def __setattr__(self, name: str, value: Never) -> None:
        raise AttributeError(f"{name} is a key of the design, and cannot be changed")

    def has_field(self, key: str) -> bool:
        return key in type(self)._fields

    def settle(self, **values: object) -> None:
        """Fill in keys that follow from others, before anything is made from them."""
        self.__dict__.update(values)

    def rounded(self, size: float, way: Way = "nearest") -> float:
        """A size that the design leaves open."""
        return preferred(size, way) if self.preferred_sizes else tidy(size, way)

    def rounded_edge(self, size: float, way: Way = "nearest") -> float:
        """The same for a chamfer or a fillet."""
        return preferred_edge(tidy(size, way), way) if self.preferred_sizes else tidy(size, way)

    def refusal(self, key: str, value: object, *reasons: Phrase) -> DesignError:
        """The error for this part's value of a key, be it given or gearcad's own."""
        place = Phrase("{setting} ({part})")
        if getattr(self, key) is None:
            place = Phrase("{setting} ({part}, by default)")
        error = DesignError(joined("; ", reasons), key, self.name)
        return error.within(place.fill(setting=setting(key, value), part=part_name(self.name)))


def given_or(value: T | None, usual: T) -> T:
    """A key's value, which may be 0 or false, or else the usual one."""
    return usual if value is None else value


def unused_keys(keys: DesignKeys, parts: Iterable[PartKeys]) -> list[Notice]:
    """A warning for each optional key that is set, and that no part has read."""
    unused = keys.model_fields_set & keys.optional_keys
    for part in parts:
        unused -= part.read
    return [
        Notice("unused-key", None, key, _NO_AIM if key == "aim" else UNUSED.fill(key=key))
        for key in sorted(unused)
    ]
