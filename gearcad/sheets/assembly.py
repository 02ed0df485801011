"""What an assembly drawing holds, and the numbering that it shares with its specification."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely

from gearcad.drafting.page import LEAST_VIEW
from gearcad.drafting.tables import Row
from gearcad.drafting.view import View
from gearcad.geometry.arrays import Array, Point
from gearcad.geometry.shafts import Shaft
from gearcad.language import Language, Phrase, Words
from gearcad.model.drawing_keys import DrawingKeys, PartDrawingKeys
from gearcad.model.part import PartModel, TurnedPart
from gearcad.model.worksheet import Worksheet
from gearcad.sheets.scene import Change, Scene, inner_points
from gearcad.sheets.seated import SeatedKey, add_shaft, keys_in_shaft
from gearcad.sheets.section import Section
from gearcad.sheets.stubs import Stub
from gearcad.standards.fits import BORE_ZONE, SHAFT_ZONE, Fit, either_way
from gearcad.standards.shafts import in_inches

_SHAFT = Phrase("Shaft Ø{d}×{length}, steel 45")
_PIN = Phrase("Planet pin Ø{d}×{length}, steel 45")
_TEETH = Phrase("Number of teeth, item {n}")
_KEYS = {
    "gost": Phrase("Key {size} GOST 23360-78"),
    "ansi": Phrase("Key {size} in, ANSI B17.1"),
    "": Phrase("Key {size}"),
}
_CUT = Phrase("cut to {length}")


class AssemblyBrief(NamedTuple):
    """All that an assembly drawing needs besides its drive."""

    language: Language
    drawing: DrawingKeys
    parts: Mapping[str, PartDrawingKeys]

    def center_limits(self, sheet: Worksheet) -> Fit | None:
        """Those that a grade has given the drive, or else the design's own."""
        return either_way(sheet.get("f_a") or self.drawing.center_tolerance)


class Entry(NamedTuple):
    """A row of the specification."""

    name: Words
    quantity: int
    is_standard: bool = False
    note: Words = ""
    sheet_size: str = ""
    """Empty for a part that has no drawing."""
    mass: float = 0.0
    """In kg, of one that has no solid. A key's is counted with its shaft."""


class _KeyItem(NamedTuple):
    width: float
    height: float
    length: float
    fitted: float
    """The length that a short hub leaves of it."""

    standard: str

    @property
    def name(self) -> Phrase:
        spelled = in_inches if self.standard == "ansi" else "{:g}".format
        sides = self.width, self.height, self.length
        return _KEYS[self.standard].fill(size="×".join(map(spelled, sides)))


@dataclass
class Items:
    """The parts in the design's order, then their shafts, then standard items by size."""

    parts: Sequence[PartModel]
    stubs: dict[str, Stub] = field(default_factory=dict)
    """By the name of the part that sits on each."""
    bought: Sequence[Entry] = ()
    shafts: dict[str, Shaft] = field(default_factory=dict)
    """Of those parts that are shafts, or are one piece with them and drawn with their keys."""

    @classmethod
    def on_shafts(
        cls,
        brief: AssemblyBrief,
        parts: Sequence[PartModel],
        wheels: Sequence[TurnedPart],
        bought: Sequence[Entry] = (),
        collar_above: bool = True,
    ) -> Items:
        """Each of `wheels` that has a bore gets a shaft."""
        stubs = {}
        for wheel in (wheel for wheel in wheels if wheel.body.bore):
            keys = brief.parts[wheel.name]
            zones = keys.bore_zone or BORE_ZONE, keys.shaft_zone or SHAFT_ZONE
            stubs[wheel.name] = Stub(wheel.body.without_chamfers(), *zones, collar_above)
        return cls(parts, stubs, bought)

    def number(self, part: PartModel) -> int:
        return self.parts.index(part) + 1

    def teeth_row(self, part: PartModel) -> Row:
        number = self.number(part)
        return Row(_TEETH.fill(n=number), f"z_{number}", part.teeth)

    def _count(self, name: str) -> int:
        return next(len(part.placements) for part in self.parts if part.name == name)

    def _keys(self) -> dict[_KeyItem, list[tuple[str, SeatedKey]]]:
        """Each key that is bought, with the shafts that take it, by the names of their parts."""
        sizes: dict[_KeyItem, list[tuple[str, SeatedKey]]] = {}
        keyed = {name: stub.keys for name, stub in self.stubs.items()}
        keyed |= {name: keys_in_shaft(shaft) for name, shaft in self.shafts.items()}
        for name, keys in keyed.items():
            for seated in keys:
                key = seated.key
                item = _KeyItem(key.width, key.height, seated.bought, seated.length, key.standard)
                sizes.setdefault(item, []).append((name, seated))
        return dict(sorted(sizes.items()))

    def further_entries(self) -> list[Entry]:
        """Those that follow the parts."""
        shafts = [
            Entry(
                (_PIN if stub.is_pin else _SHAFT).fill(
                    d=2 * stub.radius, length=round(stub.length, 1)
                ),
                self._count(name),
                mass=stub.mass,
            )
            for name, stub in self.stubs.items()
        ]
        keys = []
        for key, seats in self._keys().items():
            note = _CUT.fill(length=round(key.fitted, 1)) if key.fitted < key.length else ""
            count = sum(self._count(name) for name, _ in seats)
            keys.append(Entry(key.name, count, is_standard=True, note=note))
        return [*shafts, *self.bought, *keys]

    def bought_number(self, index: int) -> int:
        return len(self.parts) + len(self.stubs) + index + 1

    def add_wheel(
        self, scene: Scene, part: PartModel, section: Section, change: Change, hatch: int
    ) -> None:
        """A part in section on its shaft, with its fit and all their item numbers."""
        self.add_seated(scene, part, section, change, hatch)
        cut = shapely.transform(section.cut - section.broken, change)
        scene.view.item_number(self.number(part), inner_points(cut))
        if stub := self.stubs.get(part.name):

            def on_key(seated: SeatedKey) -> Array:
                return change(np.array([(seated.middle, stub.radius)]))

            self.number_shaft(scene.view, part, change(np.array(stub.points)), on_key)

    def add_seated(
        self, scene: Scene, part: PartModel, section: Section, change: Change, hatch: int
    ) -> None:
        """The same without the numbers."""
        if stub := self.stubs.get(part.name):
            stub.add_to(scene, change, hatch + 3)
            stub.size(scene.view, change)
        scene.add(section.mapped(change), hatch=hatch)

    def number_shaft(
        self, view: View, part: PartModel, on_shaft: Array, on_key: Callable[[SeatedKey], Array]
    ) -> None:
        view.item_number(len(self.parts) + list(self.stubs).index(part.name) + 1, list(on_shaft))
        self._number_keys(view, part, on_key)

    def add_shaft(
        self,
        scene: Scene,
        part: PartModel,
        change: Change,
        hatch: int,
        toothed: Section | None = None,
    ) -> None:
        """One of `shafts`, with its keys and all their item numbers."""
        shaft = self.shafts[part.name]
        add_shaft(scene, shaft, change, hatch, toothed)
        first, last = shaft.steps[0], shaft.steps[-1]
        ends = (first, first.low, 1), (last, last.high, -1)
        points = [
            (z + way * 0.2 * min(s.high - s.low, s.diameter), -0.3 * s.diameter)
            for s, z, way in ends
        ]
        scene.view.item_number(self.number(part), list(change(np.array(points))))
        self._number_keys(
            scene.view, part, lambda key: change(np.array([(key.middle, key.radius)]))
        )

    def _number_keys(
        self, view: View, part: PartModel, on_key: Callable[[SeatedKey], Array]
    ) -> None:
        """A key that several shafts take is numbered on the first."""
        for index, ((name, seated), *_) in enumerate(self._keys().values()):
            if name == part.name:
                view.item_number(self.bought_number(len(self.bought) + index), list(on_key(seated)))


@dataclass(frozen=True)
class Assembly:
    items: Items
    views: Callable[[float], list[View]]
    extent: Point
    detail: float
    rows: Sequence[Row]
    notes: Sequence[Phrase] = ()
    has_overall_sizes: bool = True
    least_view: float = LEAST_VIEW
