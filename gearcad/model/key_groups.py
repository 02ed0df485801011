"""A kind's keys, sorted into the groups that the page and the command's help show."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from gearcad.language import Phrase
from gearcad.model.design_keys import DesignKeys, RatioKeys
from gearcad.model.key_labels import SECTIONS
from gearcad.model.keys import Key, keys_of

_TITLES = {
    "body": Phrase("Body", "label"),
    "load": Phrase("Load"),
    "making": Phrase("Making", "label"),
    "drawing": Phrase("Drawing"),
}


class Entry(NamedTuple):
    table: str
    """`load` or `drawing`; empty for a key above the first table."""
    spec: Key
    label: Phrase


class Fold(NamedTuple):
    title: Phrase | None
    """None for the keys that a group opens with."""
    entries: list[Entry]


class Group(NamedTuple):
    name: str
    title: Phrase
    folds: list[Fold]


def groups_of(kind: type[DesignKeys], declared: Mapping[str, Key] | None = None) -> list[Group]:
    """`declared` takes the place of the kind's keys. A key without a label goes by its meaning."""
    left = _by_table(keys_of(kind) if declared is None else declared)
    titles = {"teeth": kind.first_group} | _TITLES
    groups = {name: Group(name, title, []) for name, title in titles.items()}
    first, *others = SECTIONS
    own = dict(kind.own_labels)
    opening = own | {name: label for name, label in first.labels.items() if name not in own}
    for group, title, labels in (first._replace(labels=opening), *others):
        entries = [
            Entry(table, left.pop((table, name)), label)
            for name, label in labels.items()
            for table in ("", group)
            if (table, name) in left
            and not (group == "teeth" and _is_for_a_load(left[table, name]))
        ]
        groups[group].folds.append(Fold(title, entries))
    for (table, _), spec in left.items():
        groups[table or "teeth"].folds[0].entries.append(Entry(table, spec, spec.help))
    for each in groups.values():
        each.folds[:] = [fold for fold in each.folds if fold.entries]
    return [each for each in groups.values() if each.folds]


def _is_for_a_load(spec: Key) -> bool:
    """The ratio of a pair serves its sizing alone. Other kinds find their teeth from theirs."""
    return spec == keys_of(RatioKeys)["ratio"]


def entries_of(kind: type[DesignKeys]) -> list[Entry]:
    return [entry for group in groups_of(kind) for fold in group.folds for entry in fold.entries]


def _by_table(declared: Mapping[str, Key]) -> dict[tuple[str, str], Key]:
    found: dict[tuple[str, str], Key] = {}
    for name, spec in declared.items():
        if spec.table and spec.is_section:
            found |= {(name, inner.name): inner for inner in keys_of(spec.table).values()}
        else:
            found["", name] = spec
    return found
