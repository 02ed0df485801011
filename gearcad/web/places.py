"""Where a key stands in the design that the page holds, which may be one that is refused."""

from __future__ import annotations

from copy import deepcopy
from typing import Any, NamedTuple

from gearcad.drives.train.keys import StageKeys
from gearcad.kinds import KINDS
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import Key, keys_of

Table = dict[str, Any]
Path = tuple[str | int, ...]


class Place(NamedTuple):
    path: Path
    """From the design to the key."""
    spec: Key | None
    """None for a key that its table does not know."""
    parts: tuple[str, ...]
    """What the entries of its list refer to."""

    @property
    def field(self) -> str:
        """As the form names it."""
        return "-".join(map(str, self.path))

    def is_set(self, design: Table) -> bool:
        return self.path[-1] in _table_at(design, self.path[:-1])

    def value_in(self, design: Table) -> object:
        return _table_at(design, self.path[:-1]).get(str(self.path[-1]))

    def changed(self, design: Table, value: object, part: str | None = None) -> Table:
        """A copy of the design, in which other parts keep their values. None takes the key away."""
        table = result = deepcopy(design)
        for step in self.path[:-1]:
            table = table.setdefault(step, {}) if isinstance(step, str) else table[step]  # type: ignore[index]
        name = str(self.path[-1])
        if part in self.parts and len(self.parts) > 1 and not isinstance(value, list):
            value = self._with_entry(table.get(name), self.parts.index(part), value)
        table[name] = value
        if value is None:
            del table[name]
        return result

    def _with_entry(self, old: object, index: int, value: object) -> list[object]:
        assert self.spec
        entries = list(old) if isinstance(old, list) else [old]
        entries = entries * len(self.parts) if len(entries) == 1 else entries
        entries += [None] * (len(self.parts) - len(entries))
        entries[index] = value
        blank = "" if self.spec.default is None else self.spec.default
        return [blank if entry is None else entry for entry in entries]


def kind_of(table: Table) -> type[DesignKeys] | None:
    return KINDS.get(str(table.get("kind")))


def parts_for(kind: type[DesignKeys], layout: object, spec: Key) -> tuple[str, ...]:
    """Empty for a key that takes one value."""
    if not spec.per_part or spec.name in kind.first_part_keys:
        return ()
    return kind.own_places(spec.name) or kind.parts_by_layout().get(str(layout), kind.usual_parts)


def place_of(design: Table, key: str, stage: int | None = None) -> Place | None:
    """Where the key is set, or else where it would be. A stage comes before its train."""
    owners: list[Path] = [("stages", stage - 1), ()] if stage else [()]
    places = [place for owner in owners for place in _places(design, owner, key)]
    given = (place for place in places if place.is_set(design))
    return next(given, None) or next((place for place in places if place.spec), None)


def _places(design: Table, owner: Path, key: str) -> list[Place]:
    table = _table_at(design, owner)
    kind = kind_of(table)
    declared = (keys_of(kind) if kind else {}) | (keys_of(StageKeys) if owner else {})
    tables: dict[Path, dict[str, Key]] = {owner: declared}
    # Both have a material. It is the load's where there is a load, so that it may name a treatment.
    for name in ("load", "drawing") if design.get("load") else ("drawing", "load"):
        if name in declared and (section := declared[name].table):
            tables[(*owner, name)] = keys_of(section)
    places = []
    for path, keys in tables.items():
        own = keys.get(key)
        parts = parts_for(kind, table.get("layout"), own) if kind and own else ()
        places.append(Place((*path, key), own, parts))
    return places if table else []


def _table_at(design: Table, path: Path) -> Table:
    """Empty where the design has no table there."""
    found: Any = design
    try:
        for step in path:
            found = found[step]
    except (LookupError, TypeError):
        return {}
    return found if isinstance(found, dict) else {}
