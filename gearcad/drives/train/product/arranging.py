"""What a train's keys ask of its layout."""

from __future__ import annotations

from collections.abc import Sequence

from gearcad.drives.train.geometry.directions import closing_bends
from gearcad.drives.train.geometry.layout import Laid, Layout, NoRoomError
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.train.geometry.stepping import ShaftSizes
from gearcad.drives.train.keys import STAGE, TrainKeys
from gearcad.drives.train.sizing.links import LinkKeys
from gearcad.drives.train.sizing.stages import COMPOUND_GAP
from gearcad.errors import fault_in, refusal
from gearcad.language import Phrase
from gearcad.standards.sizes import tidy

_GAP = 0.2
"""In diameters of the thickest journal."""
_NO_ROOM = Phrase("however far it is moved along its shaft, it runs into an earlier part")


def lay_out(
    keys: TrainKeys, own: Sequence[LinkKeys], links: Sequence[Link], sizes: Sequence[ShaftSizes]
) -> list[Laid]:
    directions = [link.stage.direction if link.mesh < 2 else None for link in own]
    if keys.coaxial:
        directions = _coaxial(directions, links[1 : len(own) + 1])
    gap = tidy(max(_GAP * max(max(each.journals) for each in sizes), COMPOUND_GAP))
    if any(each.axle for each in sizes):
        gap = COMPOUND_GAP
    try:
        return Layout(links, sizes, [*directions, 0.0], keys.gap or gap).shafts()
    except NoRoomError as error:
        remedy = Phrase("give it another direction, a smaller gap or more teeth")
        key = "coaxial" if keys.coaxial else "direction"
        raise fault_in(key, _NO_ROOM, remedy).within(STAGE.fill(number=error.stage)) from None


def _coaxial(given: Sequence[float | None], links: Sequence[Link]) -> list[float | None]:
    for link in links:
        if link.distance is None:
            cause = Phrase("the shafts of stage {number} are not parallel", number=link.stage)
            raise refusal("coaxial", True, cause, Phrase("remove it"))
    offset = [index for index, link in enumerate(links) if link.distance]
    bends = closing_bends([links[i].distance or 0.0 for i in offset], [given[i] for i in offset])
    found = dict(zip(offset, bends, strict=True))
    return [found.get(index, 0.0) for index in range(len(links))]
