"""What an assembly drawing holds, and the numbering that it shares with its specification."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Point, as_point
from gearcad.language import Phrase, Words
from gearcad.model.part import PartModel
from gearcad.sheets.scene import Change, Scene, Stub, inner_points
from gearcad.sheets.section import Section

_SHAFT = Phrase("Shaft Ø{d}, steel 45")
_PIN = Phrase("Planet pin Ø{d}, steel 45")
_TEETH = Phrase("Number of teeth, item {n}")
_KEY = Phrase("Key {size} GOST 23360-78")


class Entry(NamedTuple):
    """A row of the specification."""

    name: Words
    quantity: int
    part: PartModel | None = None
    is_standard: bool = False
    note: Words = ""


@dataclass
class Items:
    """The parts in the design's order, then their shafts, then standard items by size."""

    parts: Sequence[PartModel]
    stubs: dict[str, Stub] = field(default_factory=dict)
    """By the name of the part that sits on each."""
    bought: Sequence[Entry] = ()

    @classmethod
    def on_shafts(
        cls,
        parts: Sequence[PartModel],
        wheels: Sequence[Any],
        bought: Sequence[Entry] = (),
        collar_above: bool = True,
    ) -> Items:
        """Each of `wheels` that has a bore gets a shaft."""
        bodies = {part.name: part.body for part in wheels}
        return cls(
            parts,
            {
                name: Stub(body.without_chamfers(), collar_above)
                for name, body in bodies.items()
                if body.bore
            },
            bought,
        )

    def _count(self, name: str) -> int:
        return next(len(part.placements) for part in self.parts if part.name == name)

    def _keys(self) -> dict[tuple[float, ...], list[str]]:
        sizes: dict[tuple[float, ...], list[str]] = {}
        for name, stub in self.stubs.items():
            if stub.key:
                sizes.setdefault((stub.key[0].width, stub.key[0].height, stub.key[1]), []).append(
                    name
                )
        return dict(sorted(sizes.items()))

    def entries(self) -> list[Entry]:
        made = [
            Entry(part.drawing_key("title") or part.title, len(part.placements), part)
            for part in self.parts
        ]
        made += [
            Entry(
                (_PIN if name.startswith("planet") else _SHAFT).fill(d=2 * stub.radius),
                self._count(name),
            )
            for name, stub in self.stubs.items()
        ]
        keys = [
            Entry(
                _KEY.fill(size="×".join(f"{side:g}" for side in size)),
                sum(map(self._count, names)),
                None,
                True,
            )
            for size, names in self._keys().items()
        ]
        return [*made, *self.bought, *keys]

    def bought_number(self, index: int) -> int:
        return len(self.parts) + len(self.stubs) + index + 1

    def add_wheel(
        self,
        scene: Scene,
        part: PartModel,
        change: Change,
        hatch: int,
        section: Section | None = None,
    ) -> None:
        """A part in section on its shaft, with its fit and all their item numbers."""
        view = scene.view
        if stub := self.stubs.get(part.name):
            stub.add_to(scene, change, hatch + 3)
            stub.size(view, change)
            view.item_number(
                len(self.parts) + list(self.stubs).index(part.name) + 1, [_at(change, stub.point)]
            )
            for index, names in enumerate(self._keys().values()):
                if names[0] == part.name:
                    view.item_number(
                        self.bought_number(len(self.bought) + index), [_at(change, stub.key_point)]
                    )
        section = (section or plain_section(part)).mapped(change)
        scene.add(section, hatch=hatch)
        view.item_number(part.item, inner_points(section.cut))


def teeth_row(part: PartModel) -> Row:
    return Row(_TEETH.fill(n=part.item), f"z_{part.item}", part.worksheet["z"])


def _at(change: Change, point: Point) -> Point:
    return as_point(change(np.array([point], float))[0])


def plain_section(part: Any) -> Section:
    simple = part.with_body(part.body.without_chamfers())
    section: Section = (
        replace(simple, chamfer=0.0) if hasattr(simple, "chamfer") else simple
    ).section()
    return section


@dataclass(frozen=True)
class Assembly:
    items: Items
    views: Callable[[float], list[View]]
    extent: Point
    detail: float
    rows: Sequence[Row]
    notes: Sequence[Phrase] = ()
