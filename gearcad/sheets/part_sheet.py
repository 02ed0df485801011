"""A part's page on its sheet, with the notes that every working drawing has."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from gearcad.drafting.board import CrowdedError
from gearcad.drafting.layout import compose
from gearcad.drafting.page import Page
from gearcad.drafting.sheet import SCALES, Sheet, scale_text
from gearcad.drafting.title_block import Title
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.drawing_keys import PartDrawingKeys
from gearcad.model.part_names import part_name

_EDGES = Phrase("Break sharp edges.")
_TOLERANCES = Phrase("Unspecified limit deviations: H14, h14, ±IT14/2.")


def part_sheet(
    name: str, page: Page, title: Title, keys: PartDrawingKeys, own_notes: Sequence[str]
) -> Sheet:
    hardness = [f"{keys.hardness.rstrip('.')}."] if keys.hardness else []
    page = replace(
        page, notes=[*hardness, *page.notes, _EDGES, _TOLERANCES, *filter(None, own_notes)]
    )
    scale = _scale(keys.scale)
    try:
        return compose(page, title, keys.sheet, scale)
    except CrowdedError as error:
        if not keys.sheet and not scale:
            raise
        free = compose(page, title)
        reason = Phrase(
            "the {part} does not fit; {sheet} at {scale} does",
            part=part_name(name),
            sheet=free.size,
            scale=scale_text(free.scale),
        )
        if scale:
            raise refusal("scale", keys.scale, error.text, reason) from None
        raise refusal("sheet", keys.sheet, error.text, reason) from None


def _scale(text: str | None) -> float | None:
    if not text or text == "auto":
        return None
    known = {scale_text(scale): scale for scale in SCALES}
    if (spelled := text.replace(",", ".").replace(" ", "")) not in known:
        raise refusal(
            "scale", text, Phrase("the standard scales are {scales}", scales=", ".join(known))
        )
    return known[spelled]
