"""The keys and values that may mend an overload."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from gearcad.model.design_keys import DesignKeys
from gearcad.model.drive import Drive
from gearcad.model.part import PartModel
from gearcad.rating.plan import Stronger
from gearcad.rating.record import Margin, Rating
from gearcad.rating.verdict import rounded_down
from gearcad.standards.shafts import BEARINGS, SHAFT_SIZES
from gearcad.standards.sizes import sizes_between

_LONGEST_HUB = 2.5
"""In diameters of the bore."""
_HARDER = ("40X induction", "20X carburised")
_SPARE_AREA = 1.02
"""So that an area is still enough when it is rounded down."""


def stronger(
    keys: DesignKeys, drive: Drive, rating: Rating, worst: Margin, for_teeth: Iterable[Stronger]
) -> Iterator[Stronger]:
    if worst.point == "key":
        yield from _for_key(keys, drive.parts[worst.part or ""], worst.safety)
    elif worst.point == "heat":
        area = rating.sheets[()]["A_c"] / worst.safety
        yield Stronger("cooling", ["ventilated", "fan"])
        yield Stronger("housing_area", [rounded_down(_SPARE_AREA * area)])
    else:
        yield from for_teeth
        is_steel = all(stock.is_steel for stock in rating.duty.stocks.values())
        if is_steel and worst.point in ("contact", "bending"):
            yield Stronger("material", _HARDER)


def _for_key(keys: DesignKeys, part: PartModel, safety: float) -> Iterator[Stronger]:
    sheet = part.worksheet
    growth = safety ** (-1 / 3)

    def of_part(key: str, sizes: Sequence[float]) -> Stronger:
        return Stronger(key, [keys.for_part(key, size, part.name) for size in sizes])

    if "d_j" in sheet:
        yield of_part("shaft_diameter", [s for s in BEARINGS if s >= growth * sheet["d_j"]])
        return
    needed = (sheet["l_k"] - sheet["b_k"]) / safety + sheet["b_k"]
    yield of_part("hub_length", sizes_between(needed, _LONGEST_HUB * sheet["d_s"]))
    yield of_part("bore", [size for size in SHAFT_SIZES if size >= growth * sheet["d_s"]])
