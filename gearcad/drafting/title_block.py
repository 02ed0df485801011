"""The frame and the title blocks of GOST 2.104."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from gearcad.drafting.cells import fitted
from gearcad.drafting.items import Box, Item, Layer, line, moved, outline_of
from gearcad.drafting.sheet import SIZES, frame_of, scale_text
from gearcad.language import Language, Phrase, number

WIDTH, HEIGHT, TEXT_FORM_HEIGHT, LATER_FORM_HEIGHT = 185, 55, 40, 15
_COLUMNS = (0, 7, 17, 40, 55, 65)
_CHANGES = (
    Phrase("Rev."),
    Phrase("Sheet", "narrow column"),
    Phrase("Doc. No."),
    Phrase("Sign."),
    Phrase("Date"),
)
_DESIGNED, _CHECKED = (Phrase("Designed"), Phrase("Checked"))
_PROCESS, _NORMS = (Phrase("Process"), Phrase("Standards"))
_APPROVED = Phrase("Approved")
_LETTER, _MASS = Phrase("Stage"), Phrase("Mass")
_SCALE = Phrase("Scale")
_SHEET, _SHEETS = Phrase("Sheet"), Phrase("Sheets")
_FORMAT, _GRAM = Phrase("Size"), Phrase("g", "grams")
_BLANK = Phrase("")


@dataclass(frozen=True)
class Title:
    language: Language
    designation: str
    name: str
    material: str = ""
    mass: float | None = None
    """In kg."""
    organization: str = ""
    author: str = ""
    checker: str = ""
    document: str = ""
    """The kind of document, under the name."""


def corner_box(size: str) -> Box:
    """Where the designation is repeated."""
    x0, _, _, y1 = frame_of(size)
    return x0, y1 - 14, x0 + 70, y1


def framed(size: str, title: Title, scale: float | None) -> list[Item]:
    """The frame of a drawing with its title block, form 1."""
    language, box = title.language, corner_box(size)
    middle = np.array([box[0] + box[2], box[1] + box[3]])
    corner = [replace(t, at=middle - t.at, angle=180) for t in fitted(title.designation, box, 5)]
    name_foot = 21 if title.document else 15
    block: list[Item] = [
        *_signatures(title, HEIGHT, (_DESIGNED, _CHECKED, _PROCESS, _BLANK, _NORMS, _APPROVED)),
        *_cell(title.designation, (65, 40, 185, 55), 7),
        outline_of((65, 15, 135, 40)),
        *fitted(title.name, (65, name_foot, 135, 40), 7 if len(title.name) < 18 else 5),
        *fitted(title.document, (65, 15, 135, 22.5), 3.5),
        *_cell(title.material, (65, 0, 135, 15), 3.5 if len(title.material) > 18 else 5),
        *_cell(_LETTER.say(language), (135, 35, 150, 40), 2.5),
        *_cell(_MASS.say(language), (150, 35, 167, 40), 2.5),
        *_cell(_SCALE.say(language), (167, 35, 185, 40), 2.5),
        *_letter_boxes(20, 35),
        *_cell(_mass_text(title.mass, language), (150, 20, 167, 35), 5),
        *_cell(scale_text(scale, language) if scale else "—", (167, 20, 185, 35), 5),
        *_cell(_SHEET.say(language), (135, 15, 155, 20), 2.5, left=True),
        *_cell(f"{_SHEETS.say(language)}  1", (155, 15, 185, 20), 2.5, left=True),
        *_cell(title.organization, (135, 0, 185, 15), 5),
    ]
    return [*_border(size, language, block), outline_of(box), *corner]


def framed_text_sheet(title: Title, sheets: int) -> list[Item]:
    """The frame of an A4 text document with its title block, form 2."""
    language = title.language
    block: list[Item] = [
        *_signatures(title, TEXT_FORM_HEIGHT, (_DESIGNED, _CHECKED, _BLANK, _NORMS, _APPROVED)),
        *_cell(title.designation, (65, 25, 185, 40), 7),
        *_cell(title.name, (65, 0, 135, 25), 7 if len(title.name) < 18 else 5),
        *_cell(_LETTER.say(language), (135, 20, 150, 25), 2.5),
        *_cell(_SHEET.say(language), (150, 20, 165, 25), 2.5),
        *_cell(_SHEETS.say(language), (165, 20, 185, 25), 2.5),
        *_letter_boxes(15, 20),
        *_cell("1" * (sheets > 1), (150, 15, 165, 20), 2.5),
        *_cell(str(sheets), (165, 15, 185, 20), 2.5),
        *_cell(title.organization, (135, 0, 185, 15), 5),
    ]
    return _border("A4", language, block)


def framed_later_sheet(title: Title, number: int) -> list[Item]:
    """That of each sheet that follows, form 2a."""
    block: list[Item] = [
        *_signatures(title, LATER_FORM_HEIGHT, ()),
        *_cell(title.designation, (65, 0, 175, 15), 7),
        *_cell(_SHEET.say(title.language), (175, 8, 185, 15), 2.5),
        *_cell(str(number), (175, 0, 185, 8), 3.5),
    ]
    return _border("A4", title.language, block)


def _border(size: str, language: Language, block: list[Item]) -> list[Item]:
    frame, (width, height) = frame_of(size), SIZES[size]
    return [
        outline_of((0, 0, width, height), Layer.FRAME_THIN),
        outline_of(frame),
        *moved(block, (frame[2] - WIDTH, frame[1])),
        *fitted(f"{_FORMAT.say(language)} {size}", (width - 45, 0, width - 15, 5), 2.5),
    ]


def _cell(text: str, box: Box, height: float, left: bool = False) -> list[Item]:
    return [outline_of(box), *fitted(text, box, height, "left" if left else "center")]


def _letter_boxes(low: float, high: float) -> list[Item]:
    thin = [line((x, low), (x, high), layer=Layer.FRAME_THIN) for x in (140, 145)]
    return [outline_of((135, low, 150, high)), *thin]


def _signatures(title: Title, height: int, roles: tuple[Phrase, ...]) -> list[Item]:
    header = 5 * len(roles)
    items: list[Item] = [outline_of((0, 0, WIDTH, height))]
    for y in range(5, height, 5):
        layer = Layer.FRAME if y in (header, header + 5) else Layer.FRAME_THIN
        items.append(line((0, y), (65, y), layer=layer))
    for x0, x1, label in zip(_COLUMNS[:-1], _COLUMNS[1:], _CHANGES, strict=True):
        items.append(line((x1, header if x1 == 7 else 0), (x1, height), layer=Layer.FRAME))
        items += fitted(label.say(title.language), (x0, header, x1, header + 5), 2.5)
    people = (title.author, title.checker, "", "", "", "")
    for y, role, person in zip(range(header - 5, -5, -5), roles, people, strict=False):
        items += fitted(role.say(title.language), (0, y, 17, y + 5), 2.5, "left")
        items += fitted(person, (17, y, 40, y + 5), 2.5, "left")
    return items


def _mass_text(mass: float | None, language: Language) -> str:
    """Kilograms need no unit; anything else does."""
    if mass is None:
        return ""
    value, unit = (mass, "") if mass >= 0.01 else (1000 * mass, f"\u00a0{_GRAM.say(language)}")
    return number(float(f"{value:.3g}" if value >= 1 else f"{value:.2g}"), language, 9) + unit
