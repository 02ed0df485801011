"""Warnings, and those of them that more than one family gives."""

from __future__ import annotations

from typing import NamedTuple

from gearcad.advice import Advice
from gearcad.errors import fault_in
from gearcad.language import Phrase, at_most, joined


class Notice(NamedTuple):
    """A warning about a design that can still be made."""

    code: str
    part: str | None
    key: str
    """The key to change."""
    text: Phrase

    @property
    def message(self) -> str:
        return self.text.en

    def __str__(self) -> str:
        return self.message


THIN_TIP = 0.25
"""In modules: the handbooks' least tip for a tooth that is not hardened."""
SPUR_CONTACT_RATIO = 1.2
"""The handbooks' least for a spur pair of accuracy grade 7."""

RATIO_ERROR = 0.04
"""The most that the handbook lets teeth miss a ratio by."""

_MISSED = Phrase(
    "the teeth give a ratio of {found}, not {wanted}; leave them out to have them found"
)
_UNDERCUT = Phrase("the teeth are undercut")
_LOW_CONTACT = Phrase(
    "the contact ratio is {ratio}, under the usual {least}; more teeth, less shift or a larger "
    "addendum raises it"
)


def low_contact(ratio: float, least: float) -> list[Notice]:
    if ratio <= 0:
        cause = Phrase("the flanks of these gears never touch")
        raise fault_in("shift", cause, Phrase("give more teeth or other shifts"))
    if ratio >= least - 1e-9:
        return []
    text = _LOW_CONTACT.fill(ratio=at_most(ratio), least=round(least, 2))
    return [Notice("low-contact-ratio", None, "shift", text)]


def misses(ratio: float, wanted: float) -> bool:
    return abs(ratio / wanted - 1) > RATIO_ERROR + 1e-9


def ratio_notices(found: float, wanted: float | None) -> list[Notice]:
    if not wanted or not misses(found, wanted):
        return []
    return [Notice("ratio-missed", None, "ratio", _MISSED.fill(found=found, wanted=wanted))]


def undercut(part: str, remedy: Phrase) -> Notice:
    return Notice("undercut", part, "shift", joined("; ", [_UNDERCUT, remedy]))


def shift_against_undercut(least: float) -> Advice:
    otherwise = Phrase("no shift avoids it, so give more teeth or a larger pressure_angle")
    return Advice(Phrase("x ≥ {least} avoids it"), otherwise=otherwise, least=least)
