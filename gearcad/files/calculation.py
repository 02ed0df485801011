"""What a design puts into its calculation report."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from gearcad.language import Language, Phrase, Words, joined, say
from gearcad.making.product import AnyProduct
from gearcad.model.drawing_keys import USUAL_ACCURACY
from gearcad.model.labels import PartLabel
from gearcad.model.part_names import PARTS
from gearcad.rating.terms import SIZED
from gearcad.reports.note import Note
from gearcad.reports.picture import picture
from gearcad.reports.working import Chapter, Line, Section, written_out

_MESH = Phrase("Mesh {number}: {first} and {second}")
_MESH_NUMBERS = ("I", "II", "III")
_DATA = Phrase("Data", "of one stage")
_MATERIAL, _ACCURACY = Phrase("Material"), Phrase("Accuracy")


def design_picture(product: AnyProduct, size: tuple[int, int] = (720, 480)) -> bytes:
    """The parts as they stand in the drive."""
    parts = []
    for part in product.parts.values():
        meshes = [part.mesh.at(place) for place in part.model.placements or [np.eye(4)]]
        parts.append([mesh.vertices[mesh.triangles] for mesh in meshes])
    return picture(parts, size)


def chapters(product: AnyProduct) -> list[Chapter]:
    """Of the drive, of its meshes and of its parts. Parts are numbered where there are several."""
    drive = product.drive
    language = product.keys.drawing.lang
    sheets = {
        own: (product.labels[name].title if own == name else PARTS[own], sheet)
        for name, part in drive.parts.items()
        for own, sheet in part.calculations().items()
    }
    rated = dict(product.loaded.rating.sheets) if product.loaded else {}
    load = [Chapter(rated[()])] if rated else []
    if len(sheets) == 1:
        return [Chapter(drive.worksheet), *(Chapter(sheet) for _, sheet in sheets.values()), *load]
    numbers = {name: str(number) for number, name in enumerate(sheets, 1)}
    titles = [title for title, _ in sheets.values()]
    names: dict[str, Words] = {
        name: joined(" ", [title, numbers[name]]) if titles.count(title) > 1 else title
        for name, (title, _) in sheets.items()
    }
    found = [Chapter(drive.worksheet)]
    for ((first, second), sheet), number in zip(drive.meshes.items(), _MESH_NUMBERS, strict=False):
        owner = _MESH.fill(
            number=number,
            first=say(names[first], language).lower(),
            second=say(names[second], language).lower(),
        )
        mates = {"1": numbers[first], "2": numbers[second]}
        found.append(Chapter(sheet, owner, number, mates))
        if (first, second) in rated:
            load.append(Chapter(rated[first, second], owner, number, mates))
    for name, (_, sheet) in sheets.items():
        found.append(Chapter(sheet, names[name], numbers[name]))
    # A part with several rims has its body on a sheet of its own.
    found += [Chapter(part.worksheet) for name, part in drive.parts.items() if name not in sheets]
    return found + load


def _facts(product: AnyProduct) -> Iterator[tuple[Words, Words]]:
    drawing = product.keys.drawing
    sheets = [sheet for p in product.drive.parts.values() for sheet in p.calculations().values()]
    sizing = product.loaded.sizing if product.loaded else None
    if sizing and "accuracy" in sizing.chosen.changes:
        yield _ACCURACY, joined("", [drawing.accuracy or "", " (", SIZED, ")"])
    elif drawing.accuracy or any("F_r" in sheet for sheet in sheets):
        yield _ACCURACY, drawing.accuracy or USUAL_ACCURACY
    materials = [
        (label.title, _material(label, bool(product.loaded), drawing.lang))
        for label in product.labels.values()
    ]
    if len({material for _, material in materials}) == 1:
        yield _MATERIAL, materials[0][1]
        return
    for title, material in materials:
        yield joined(", ", [_MATERIAL, say(title, drawing.lang).lower()]), material


def _material(label: PartLabel, is_rated: bool, language: Language) -> str:
    """A rating counts on the treatment too."""
    words = [label.material, label.hardness if is_rated else None]
    return "; ".join(say(each, language).rstrip(".") for each in words if each)


def _all_facts(product: AnyProduct) -> Iterator[tuple[Words, Words]]:
    if not product.stages:
        yield from _facts(product)
    for title, stage, _ in product.stages:
        yield title, stage.keys.title
        yield from ((joined(". ", [title, name]), text) for name, text in _facts(stage))


def _written_out(product: AnyProduct) -> tuple[list[Line], list[Section]]:
    """A train's task is its load. Each stage and each shaft is then worked out on its own."""
    language = product.keys.drawing.lang
    if not product.stages:
        return written_out(chapters(product), language)
    task, sections = written_out([Chapter(product.drive.worksheet)], language)
    pieces = [(stage.title, chapters(stage.product)) for stage in product.stages]
    pieces += [(title, [Chapter(sheet)]) for title, sheet in product.shaft_sheets]
    for title, own in pieces:
        given, worked = written_out(own, language)
        for heading, lines in [Section(_DATA.say(language), given)] * bool(given) + worked:
            sections.append(Section(f"{title.say(language)}. {heading}", lines))
    return task, sections


def calculation_note(product: AnyProduct) -> Note:
    language = product.keys.drawing.lang
    warnings = [
        (f"{say(product.labels[w.part].title, language)}: " if w.part else "")
        + f"{w.text.say(language)}."
        for w in product.notices
    ]
    facts = [(say(name, language), say(text, language)) for name, text in _all_facts(product)]
    given, sections = _written_out(product)
    sheets = product.sheets()
    verdict = [line.say(language) for line in product.conclusion()]
    picture = design_picture(product)
    return Note(sheets.title, facts, given, sections, verdict, warnings, sheets.charts(), picture)
