"""Warnings that more than one family gives."""

from __future__ import annotations

from gearcad.drives.common.part import Notice
from gearcad.errors import DesignError
from gearcad.language import Phrase, at_most

UNDERCUT = Phrase(
    "the teeth are undercut; x ≥ {shift} avoids it",
    "зубці підрізано; x ≥ {shift} усуває підрізання",
    "зубья подрезаны; x ≥ {shift} устраняет подрезание",
)
_LOW_CONTACT = Phrase(
    "the contact ratio is {ratio}, under the usual {least}; more teeth, less shift or a larger "
    "addendum raises it",
    "коефіцієнт перекриття {ratio} менший за звичайні {least}; його підвищують більше число "
    "зубців, "
    "менше зміщення або вища головка",
    "коэффициент перекрытия {ratio} меньше обычных {least}; его повышают большее число зубьев, "
    "меньшее смещение или более высокая головка",
)


def low_contact(ratio: float, least: float) -> list[Notice]:
    if ratio <= 0:
        reason = "the flanks of these gears never touch; give more teeth or other shifts"
        raise DesignError(f"shift: {reason}", "shift")
    if ratio >= least - 1e-9:
        return []
    text = _LOW_CONTACT.fill(ratio=at_most(ratio), least=round(least, 2))
    return [Notice("low-contact-ratio", None, "shift", text)]
