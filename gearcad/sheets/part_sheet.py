"""A part's page on its sheet, with the title block and the notes that every drawing has."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from gearcad.drafting.board import CrowdedError
from gearcad.drafting.layout import compose
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SCALES, Sheet, scale_text
from gearcad.drafting.title_block import Title
from gearcad.errors import refusal
from gearcad.language import Language, Phrase, Words, say
from gearcad.model.part import PartModel

if TYPE_CHECKING:
    from gearcad.model.design import Design

REFERENCE_SIZES = Phrase("* Sizes for reference.")
_EDGES = Phrase("Break sharp edges.")
_TOLERANCES = Phrase("Unspecified limit deviations: H14, h14, ±IT14/2.")
_THEORY = Phrase("TD", "code of a theory sheet")
CROWNING = Phrase("Crowning {size} mm on each flank.")


def title_for(
    design: Design, language: Language, designation: str, name: Words, **more: Any
) -> Title:
    keys = design.drawing
    more |= {"organization": keys.organization, "author": keys.author, "checker": keys.checker}
    return Title(language, designation, say(name, language), **more)


def theory_sheet(design: Design, language: Language, name: Phrase, page: Page) -> Sheet:
    return compose(
        page, title_for(design, language, f"{design.drawing.stem} {_THEORY.say(language)}", name)
    )


def part_sheet(part: PartModel, language: Language) -> Sheet:
    page = part.page(language)
    hardness = part.drawing_key("hardness")
    notes = [f"{hardness.rstrip('.')}."] if hardness else []
    page = replace(
        page,
        notes=[*notes, *page.notes, _EDGES, _TOLERANCES, *filter(None, part.design.drawing.notes)],
    )
    title = title_for(
        part.design,
        language,
        part.designation,
        part.drawing_key("title") or part.title,
        material=say(part.material, language),
        mass=part.mass,
    )
    size, scale = part.drawing_key("sheet"), _scale(part.drawing_key("scale"))
    try:
        return compose(page, title, size, scale)
    except CrowdedError:
        if not size and not scale:
            raise
        free = compose(page, title)
        key = "scale" if scale else "sheet"
        reason = f"the {part.name} does not fit; {free.size} at {scale_text(free.scale)} does"
        raise refusal(key, part.drawing_key(key), reason) from None


def _scale(text: str | None) -> float | None:
    if not text or text == "auto":
        return None
    known = {scale_text(scale): scale for scale in SCALES}
    if (spelled := text.replace(",", ".").replace(" ", "")) not in known:
        raise refusal("scale", text, f"the standard scales are {', '.join(known)}")
    return known[spelled]
