"""Every sheet of a drive, in one language."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Generic

from gearcad.drafting.layout import compose
from gearcad.drafting.sheet import Sheet
from gearcad.drafting.specification import Line, specification_sheet
from gearcad.drafting.title_block import Title
from gearcad.drafting.view import View
from gearcad.language import Language, Phrase, say
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.labels import PartLabel
from gearcad.model.part import PartModel, TurnedPart
from gearcad.sheets.assembly import Assembly, AssemblyBrief, Entry
from gearcad.sheets.assembly_sheets import (
    ASSEMBLY_CODE,
    ASSEMBLY_DRAWING,
    Document,
    assembly_drawing,
    specification_rows,
)
from gearcad.sheets.drawings import THEORY_CODE, Brief, D, Diagram, Drawings, Theory
from gearcad.sheets.part_sheet import part_sheet
from gearcad.sheets.tables import spline_rows


@dataclass
class BoundSet(Generic[D]):
    drawings: Drawings[D]
    drive: D
    name: Phrase
    keys: DrawingKeys
    labels: Mapping[str, PartLabel]
    mass_of: Callable[[PartModel], float]
    language: Language
    drawn: dict[str, Sheet] = field(default_factory=dict)
    """Those that are finished, here or in another process."""

    @cached_property
    def makers(self) -> dict[str, Callable[[], Sheet]]:
        """By file name, in the order of binding. Each sheet is drawn once, when it is asked for."""
        makers: dict[str, Callable[[], Sheet]] = {}
        if self.drawings.assembly:
            for page in range(len(self._specification(is_blank=True))):
                name = f"specification-{page + 1}" if page else "specification"
                makers[name] = partial(self._specification_page, page)
            makers["assembly"] = self._assembly_drawing
        makers |= {each.file: partial(self._diagram, each) for each in self._diagrams}
        makers |= {name: partial(self._part, part) for name, part in self.drive.parts.items()}
        if self._theory:
            makers["theory"] = partial(self._theory_sheet, self._theory)
        return {name: partial(self._once, name, make) for name, make in makers.items()}

    def _once(self, name: str, make: Callable[[], Sheet]) -> Sheet:
        if name not in self.drawn:
            self.drawn[name] = make()
        return self.drawn[name]

    def charts(self) -> list[View]:
        return self._theory.charts(self.drive, self.language) if self._theory else []

    @property
    def title(self) -> Title:
        """Of the whole drive."""
        return Title(
            self.language,
            self.keys.stem,
            self.name.say(self.language),
            organization=self.keys.organization,
            author=self.keys.author,
            checker=self.keys.checker,
        )

    def _part(self, part: PartModel) -> Sheet:
        label = self.labels[part.name]
        mates = [self.labels[name].designation for name in part.mates]
        keys = label.stage_drawing or self.keys
        brief = Brief(self.language, label.drawing, keys, mates)
        page = self.drawings.pages[type(part)](part, brief)
        if isinstance(part, TurnedPart) and (bore := part.body.bore) and bore.gap:
            page = replace(page, table=[*page.table, [], spline_rows(bore.gap)])
        title = replace(
            self.title,
            designation=label.designation,
            name=say(label.title, self.language),
            material=say(label.material, self.language),
            mass=self.mass_of(part),
        )
        if label.hardness:
            hardness = say(label.hardness, self.language).rstrip(".")
            page = replace(page, notes=[f"{hardness}.", *page.notes])
        return part_sheet(part.name, page, title, label.drawing, keys.notes)

    @cached_property
    def _assembly(self) -> Assembly:
        assert self.drawings.assembly
        parts = {name: label.drawing for name, label in self.labels.items()}
        return self.drawings.assembly(self.drive, AssemblyBrief(self.language, self.keys, parts))

    def _assembly_drawing(self) -> Sheet:
        mass = sum(self.mass_of(part) * len(part.placements) for part in self.drive.parts.values())
        mass += sum(entry.mass * entry.quantity for entry in self._assembly.items.further_entries())
        return assembly_drawing(self._assembly, replace(self.title, mass=mass), self.drive)

    def _specification_page(self, page: int) -> Sheet:
        return specification_sheet(self.title, self._specification(is_blank=False), page)

    def _specification(self, is_blank: bool) -> list[list[Line | str]]:
        """The rows of each page. Blank ones lack the sheets' sizes, and so need none drawn."""

        def size_of(name: str) -> str:
            return "A4" if is_blank else self.makers[name]().size

        items = self._assembly.items
        drawn = [
            Entry(self.labels[part.name].title, len(part.placements), sheet_size=size_of(part.name))
            for part in items.parts
        ]
        documents = [Document(size_of("assembly"), ASSEMBLY_CODE, ASSEMBLY_DRAWING)]
        documents += [Document(size_of(d.file), d.code, d.document) for d in self._diagrams]
        entries = [*drawn, *items.further_entries()]
        return specification_rows(entries, documents, self.title, self.keys)

    @cached_property
    def _diagrams(self) -> list[Diagram]:
        return list(self.drawings.diagrams(self.drive))

    def _diagram(self, diagram: Diagram) -> Sheet:
        title = replace(
            self.title,
            designation=f"{self.keys.stem} {diagram.code.say(self.language)}",
            document=diagram.document.say(self.language),
        )
        return compose(diagram.page(self.language), title)

    @property
    def _theory(self) -> Theory[D] | None:
        theory = self.drawings.theory
        return theory if theory and theory.applies(self.drive) else None

    def _theory_sheet(self, theory: Theory[D]) -> Sheet:
        title = replace(
            self.title,
            designation=f"{self.keys.stem} {THEORY_CODE.say(self.language)}",
            name=theory.title(self.drive).say(self.language),
        )
        return compose(theory.page(self.drive, self.language), title)
