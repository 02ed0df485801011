"""A gear pair with idlers, as a row of pairs that share their gears."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from gearcad.drives.cylindrical.keys import GearPairKeys
from gearcad.drives.cylindrical.sizing import has_tooth_size
from gearcad.drives.train.sizing.links import LinkKeys, steps_for, under_load
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.making.loaded import sized_teeth
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import Keys, keys_of, pick
from gearcad.rating.plan import Changes, changed

_FOLLOWS = Phrase("a stage with idlers has several meshes on parallel axes")


def idler_links(whole: LinkKeys, rpm: float | None, torque: float | None) -> list[LinkKeys]:
    """`whole` has the pinion's and the wheel's teeth. All meshes get the size of the neediest."""
    keys = whole.asked
    assert isinstance(keys, GearPairKeys)
    for name in ("center_distance", "shaft_angle"):
        if value := getattr(keys, name):
            raise refusal(name, value, _FOLLOWS, Phrase("remove it"))
    teeth = [pick(keys.teeth, 0) or 0, *whole.stage.idlers, pick(keys.teeth, 1) or 0]

    def meshes(whole_keys: GearPairKeys) -> list[GearPairKeys]:
        found = []
        for index, pair in enumerate(pairwise(teeth)):
            gain = pair[0] / teeth[0]
            mesh = _mesh_keys(whole_keys, index, len(teeth) - 1).revised(teeth=list(pair))
            found.append(under_load(mesh, rpm and rpm / gain, torque and torque * gain))
        return found

    sizes: Changes = {}
    if torque and not has_tooth_size(keys):
        each = [
            sized.changes for mesh in meshes(keys) if (sized := sized_teeth(steps_for(mesh), mesh))
        ]
        sizes = {"module": max(changes["module"] for changes in each)}
        if keys.width is None:
            sizes["width"] = max(min(_listed(changes["width"])) for changes in each)
        if grades := [changes["accuracy"] for changes in each if "accuracy" in changes]:
            sizes["accuracy"] = min(grades)
        sizes |= {"helix_angle": each[0]["helix_angle"]} if "helix_angle" in each[0] else {}
    return [
        replace(whole, asked=mesh, found=whole.found | sizes, mesh=number)
        for number, mesh in enumerate(meshes(changed(keys, sizes)), 1)
    ]


def _listed(width: float | list[float]) -> list[float]:
    return width if isinstance(width, list) else [width]


def _mesh_keys(keys: GearPairKeys, index: int, count: int) -> GearPairKeys:
    """An idler has what pinion and wheel have in common, and the pinion's width and steel."""
    is_first, is_last = index == 0, index == count - 1

    def of_mesh(table: Keys) -> Changes:
        changes: Changes = {}
        for name in table.model_fields_set:
            spec, value = keys_of(type(table))[name], getattr(table, name)
            if spec.per_part and isinstance(value, tuple):
                first, last = pick(value, 0), pick(value, 1)
                is_shared = first == last or name in ("width", "material", "hardness", "style")
                idler = first if is_shared else spec.default
                changes[name] = [first if is_first else idler, last if is_last else idler]
            elif name == "shift" and value == "auto":
                changes[name] = [value if is_first else 0.0, value if is_last else 0.0]
        return changes

    changes = of_mesh(keys)
    if index % 2:
        changes["hand"] = "left" if keys.hand == "right" else "right"
    if not is_last:
        changes |= {"internal": None, "outer_diameter": None, "cutter_teeth": None}
    drawing: DrawingKeys = keys.drawing.revised(**of_mesh(keys.drawing))
    if keys.load.is_given:
        # An idler's teeth are bent both ways in every turn.
        changes["load"] = keys.load.revised(**of_mesh(keys.load), reversing=True)
    return keys.revised(**changes, drawing=drawing)
