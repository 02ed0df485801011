"""What each part of a drive is called, and what it is made of."""

from __future__ import annotations

from typing import NamedTuple

from gearcad.language import Words
from gearcad.model.design_keys import DesignKeys
from gearcad.model.drawing_keys import PartDrawingKeys
from gearcad.model.drive import Drive
from gearcad.model.keys import pick
from gearcad.standards.materials import density_of


class PartLabel(NamedTuple):
    designation: str
    title: Words
    material: Words
    density: float | None
    """In g/cm³; None where it is neither given nor known from the material."""
    drawing: PartDrawingKeys


def label_parts(keys: DesignKeys, drive: Drive) -> dict[str, PartLabel]:
    """The parts that the keys name come first. One that gearcad adds takes the last density."""
    named = len(keys.part_names)
    labels = {}
    for index, part in enumerate(drive.parts.values()):
        drawing = keys.drawing.of_part(index) if index < named else keys.drawing.of_added_part()
        material = drawing.material or part.usual_material
        labels[part.name] = PartLabel(
            designation=keys.drawing.part_designation(index, len(drive.parts)),
            title=drawing.title or part.title,
            material=material,
            density=pick(keys.density, min(index, named - 1)) or density_of(str(material)),
            drawing=drawing,
        )
    return labels
