"""What a given outline cannot do with its mate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from gearcad.drives.plane.geometry import contacts, terms
from gearcad.drives.plane.geometry.contacts import Contacts
from gearcad.drives.plane.geometry.parts import Profile
from gearcad.language import Phrase
from gearcad.model.notices import Notice
from gearcad.model.worksheet import Worksheet

_LAPSE = 0.015
"""Of a pitch: a shorter one is within the steps of the search."""
_LEAST_UNDERCUT = 0.05
"""Of a tooth's depth."""
_SENSES = {1: Phrase("counter-clockwise"), -1: Phrase("clockwise")}
_EITHER = Phrase("either way")
_CANNOT_DRIVE = Phrase(
    "turning {sense}, the outline cannot drive for {share:g} % of the time, as from {first:g}° to "
    "{last:g}° of its turn; join the shafts by other gears, or try another center_distance"
)
_UNDERCUT = Phrase(
    "the mate is undercut, so the outline never touches it near ({x:.2f}, {y:.2f}); "
    "a pitch circle nearer to the outline's tips undercuts less"
)


def enter_shares(sheet: Worksheet, given: Profile, both: Sequence[Contacts]) -> None:
    driving = (contacts.driving_contacts(both, given.contour.count, sense) for sense in _SENSES)
    least = min(float(np.mean(counts > 0)) for counts in driving)
    touching = contacts.working_share(both)
    sheet.found("q_w", round(touching, 2), terms.WORKING_SHARE, terms.FROM_ENVELOPE)
    sheet.found("q_d", round(least, 2), terms.DRIVING_SHARE, terms.FROM_ENVELOPE)


def contact_notices(sheet: Worksheet, given: Profile, both: Sequence[Contacts]) -> Iterator[Notice]:
    count = given.contour.count
    lapses = []
    for sense, words in _SENSES.items():
        counts = contacts.driving_contacts(both, count, sense)[::sense]
        first, last = contacts.longest_lapse(counts, 360 / count)
        if last - first > _LAPSE * 360 / count:
            share = max(round(100 * float(np.mean(counts == 0))), 1)
            lapses.append(
                (words, {"share": share, "first": round(first, 1), "last": round(last, 1)})
            )
    if len(lapses) == 2 and abs(lapses[0][1]["share"] - lapses[1][1]["share"]) <= 1:
        lapses = [(_EITHER, lapses[0][1])]
    for words, figures in lapses:
        yield Notice("cannot-drive", "given", "outline", _CANNOT_DRIVE.fill(sense=words, **figures))

    least = _LEAST_UNDERCUT * (given.most - given.least)
    lost = contacts.undercut_points(both, sheet["d_w1"] / 2, given.contour.is_hole, least)
    if len(lost):
        x, y = lost[len(lost) // 4].tolist()
        yield Notice("undercut", "mate", "center_distance", _UNDERCUT.fill(x=x, y=y))
