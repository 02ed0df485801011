"""What each part of a drive is called, and what it is made of."""

from __future__ import annotations

from typing import NamedTuple

from gearcad.language import Words
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drawing_keys import DrawingKeys, PartDrawingKeys
from gearcad.model.drive import Drive
from gearcad.model.keys import pick
from gearcad.model.stock import Stock, stocks_of


class PartLabel(NamedTuple):
    designation: str
    title: Words
    material: Words
    density: float | None
    """In g/cm³; None where it is neither given nor known from the material."""
    density_key: str
    drawing: PartDrawingKeys
    hardness: Words | None
    """The first note of its sheet."""
    stage_drawing: DrawingKeys | None = None
    """The keys of its own stage, in a train."""


def label_parts(keys: DesignKeys, drive: Drive) -> dict[str, PartLabel]:
    """The parts that the keys name come first, and then those that gearcad adds."""
    drawings = _drawing_keys(keys, drive)
    stocks = stocks_of(keys) if keys.load.is_given else {}
    labels = {}
    for index, part in enumerate(drive.parts.values()):
        drawing = drawings[part.name]
        stock = stocks.get(part.name) or Stock(drawing.material or part.usual_material)
        density_key, density = part.own_density or ("density", None)
        labels[part.name] = PartLabel(
            designation=keys.drawing.part_designation(index, len(drive.parts)),
            title=drawing.title or part.title,
            material=stock.title,
            density=density or _given_density(keys, index) or stock.density,
            density_key=density_key,
            drawing=drawing,
            hardness=drawing.hardness or stock.note,
        )
    return labels


def _drawing_keys(keys: DesignKeys, drive: Drive) -> dict[str, PartDrawingKeys]:
    named = len(keys.part_names)
    found: dict[str, PartDrawingKeys] = {}
    for index, part in enumerate(drive.parts.values()):
        own = keys.drawing.of_part(index) if index < named else keys.drawing.of_added_part()
        if part.has_bore_of:
            giver = found[part.has_bore_of]
            own = own._replace(bore_fit=giver.bore_fit, shaft_fit=giver.shaft_fit)
            found[part.has_bore_of] = giver._replace(bore_fit=None)
        found[part.name] = own
    return found


def _given_density(keys: DesignKeys, index: int) -> float | None:
    """A part that gearcad adds takes only a density that all the others have."""
    named = [pick(keys.density, place) for place in range(len(keys.part_names))]
    if index < len(named):
        return named[index]
    return named[0] if len(set(named)) == 1 else None
