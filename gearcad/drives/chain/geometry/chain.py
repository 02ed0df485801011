"""The chain that a design names, or describes by its sizes."""

from __future__ import annotations

from gearcad.advice import Advice
from gearcad.drives.chain.keys import ChainKeys, SprocketPartKeys
from gearcad.errors import missing, refusal
from gearcad.language import Phrase, at_least
from gearcad.model.part_keys import given_or
from gearcad.standards.chains import Chain, find_chain

_USUAL_PLATE_HEIGHT = 0.95
"""In pitches."""
_LEAST_ROW_SPACING = 1.05
"""In widths between the inner plates."""


def chain_of(keys: ChainKeys, sprocket: SprocketPartKeys) -> tuple[Chain, int]:
    """The chain, and its number of rows."""
    chain, named_rows = _named(keys, keys.chain) if keys.chain else (_own(keys), None)
    rows = named_rows or keys.rows or 1
    for key, size, least, most in (
        ("roller_diameter", chain.roller, 0.3, 0.8),
        ("plate_height", chain.plate_height, 0.3, 1.5),
    ):
        if not least <= size / chain.pitch <= most:
            remedy = Advice(
                Phrase("for pitch {pitch:g} give {least:g} to {most:g}").fill(pitch=chain.pitch),
                least=least * chain.pitch,
                most=most * chain.pitch,
            )
            raise refusal(key, size, remedy)
    if named_rows and rows > 1 and not chain.row_spacing:
        cause = Phrase("the spacing of its rows is not known")
        raise refusal("chain", keys.chain, cause, Phrase("measure it, and give row_spacing"))
    least = _LEAST_ROW_SPACING * chain.inner_width
    if rows > 1 and given_or(sprocket.row_spacing, chain.row_spacing) < least:
        reason = Phrase("give row_spacing ≥ {least:g}, or a chain that is made in rows")
        raise refusal("rows", rows, reason.fill(least=at_least(least + 1e-6)))
    return chain, rows


def _named(keys: ChainKeys, name: str) -> tuple[Chain, int | None]:
    """A size that the design gives takes the place of the standard's."""
    standard, rows = find_chain(name)
    if rows and keys.rows not in (None, rows):
        reason = Phrase("the chain {name} has {rows}; leave rows out", name=name, rows=rows)
        raise refusal("rows", keys.rows, reason)
    is_another = keys.pitch or keys.roller_diameter or keys.inner_width
    chain = standard._replace(
        name="" if is_another else standard.name,
        pitch=keys.pitch or standard.pitch,
        roller=keys.roller_diameter or standard.roller,
        inner_width=keys.inner_width or standard.inner_width,
        plate_height=keys.plate_height or standard.plate_height,
        row_spacing=keys.row_spacing or standard.row_spacing,
    )
    return chain, rows


def _own(keys: ChainKeys) -> Chain:
    if not (keys.pitch and keys.roller_diameter and keys.inner_width):
        remedy = Phrase('give a name such as "08B", or pitch, roller_diameter and inner_width')
        raise missing("chain", remedy)
    return Chain(
        name="",
        standard="",
        pitch=keys.pitch,
        roller=keys.roller_diameter,
        inner_width=keys.inner_width,
        plate_height=keys.plate_height or _USUAL_PLATE_HEIGHT * keys.pitch,
        row_spacing=keys.row_spacing or 0.0,
    )
