"""What the form shows of a computed design: the values that gearcad chose, and which keys are idle.

A key is idle for a part that does not read it: a bore for a rack, or a hand for a spur gear.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from gearcad.bodies.keys import BODY_KEYS
from gearcad.drives.cam.keys import CamKeys
from gearcad.drives.train.keys import TrainKeys
from gearcad.language import Language, Phrase, number
from gearcad.making.product import AnyProduct, Stage
from gearcad.model.drawing_keys import USUAL_ACCURACY
from gearcad.model.key_groups import entries_of
from gearcad.model.keys import Key, Keys, pick
from gearcad.model.part import TurnedPart
from gearcad.model.part_keys import PartKeys
from gearcad.model.worksheet import Worksheet
from gearcad.rating.duty import LoadPartKeys
from gearcad.standards.fits import BORE_ZONE, SHAFT_ZONE

_SYMBOLS = {
    "addendum": ("k_a",),
    "dedendum": ("k_f",),
    "diameter": ("d",),
    "worm_diameter": ("d",),
    "max_pressure_angle": ("alpha_max",),
    "min_curvature_radius": ("rho_min",),
    "dynamic_factor": ("K_Hv", "K_v"),
    "face_factor": ("K_Hbeta", "K_beta"),
    "transverse_factor": ("K_Halpha",),
    "contact_limit": ("sigma_Hlim{part}",),
    "bending_limit": ("sigma_Flim{part}",),
}
"""The steps of the keys that a report lacks, or has in another meaning."""
_REPORTED_AS = {"runout": "runout_tolerance", "center_tolerance": "center_distance_tolerance"}
_OF_THE_CENTRE = (BODY_KEYS - {"chamfer", "rim_thickness"}) | {"bore_fit"}
"""A wheel that is a rim on a centre has these there."""
_IN_MODULES = ("root_radius", "dedendum")
_DEFAULT_GIVES_WAY = {"rim", "backlash", "friction", "rpm"}
"""These have a default, and yet the style, the process or the load may choose them."""
_DIGITS = 4


def form_values(product: AnyProduct, language: Language) -> dict[str, Any]:
    """By field, for each of its parts: the `chosen` value, and whether it is `idle`.

    A key that takes one value has an `owner` if it is the size of one part among several.
    """
    fields = dict(_fields(product, language))
    if isinstance(product.keys, CamKeys):
        for index, segment in enumerate(product.keys.segments):
            fields[f"segments-{index}-law"] = _plain(segment.law_name or "dwell")
            fields[f"segments-{index}-lift"] = _plain("" if segment.lifts else "0")
    if not isinstance(product.keys, TrainKeys):
        return fields
    for index, values in enumerate(product.drive_values()["stages"]):
        prefix = f"stages-{index}-"
        meshes = [stage for stage in product.stages if _number_of(stage) == index + 1]
        if len(meshes) == 1:
            fields |= {prefix + name: v for name, v in _fields(meshes[0].product, language)}
        for name in ("ratio", "efficiency"):
            fields[prefix + name] = _plain(_shown(values[name], language))
    return fields


def _plain(chosen: str) -> dict[str, Any]:
    return {"chosen": [chosen], "idle": [False]}


def _number_of(stage: Stage) -> int:
    """Its parts' names start with it."""
    return int(next(iter(stage.names.values())).partition("-")[0])


def _fields(product: AnyProduct, language: Language) -> Iterator[tuple[str, dict[str, Any]]]:
    keys = product.keys
    known = _Known(product)
    for table, spec, _ in entries_of(type(keys)):
        if spec.table or spec.items:
            continue
        holder: Keys = getattr(keys, table) if table else keys
        parts = keys.listed_for(spec.name) if spec.per_part else ("",)
        if spec.name in keys.first_part_keys:
            parts = parts[:1]
        chosen = []
        for index, part in enumerate(parts):
            value = pick(getattr(holder, spec.name), index)
            if value in (None, "auto"):
                value = known.value(table, spec, part)
            elif spec.name in _DEFAULT_GIVES_WAY - holder.model_fields_set:
                value = known.value(table, spec, part) or value
            chosen.append(_shown(value, keys.drawing.lang if table == "drawing" else language))
        idle = [_is_idle(product, table, spec.name, part) for part in parts]
        owner = None if table or spec.per_part else known.only_owner(spec)
        field = "-".join(filter(None, [table, spec.name]))
        yield field, {"chosen": chosen, "idle": idle, "owner": owner}


def _shown(value: object, language: Language) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return number(value, language, _DIGITS)
    return value.say(language) if isinstance(value, Phrase) else str(value or "")


def _is_idle(product: AnyProduct, table: str, key: str, part: str) -> bool:
    if table == "load" and product.loaded and key in LoadPartKeys.__annotations__:
        return not any(key in own.read for own in product.loaded.rating.duty.own.values())
    records: Sequence[PartKeys] = () if table else product.drive.records
    own = [record for record in records if part in ("", record.name)]
    if not own:
        return False
    if key in product.keys.optional_keys:
        return not any(key in record.read for record in own)
    is_anothers = any(record.has_field(key) for record in records)
    return is_anothers and not any(record.has_field(key) for record in own)


class _Known:
    """Where the value of a key that is left out can be found."""

    def __init__(self, product: AnyProduct) -> None:
        self._product = product
        self._of_drive = product.drive_values()
        self._sheets = {
            name: sheet
            for part in product.drive.parts.values()
            for name, sheet in {part.name: part.worksheet, **part.calculations()}.items()
        }

    def value(self, table: str, spec: Key, part: str) -> object:
        """A key of the whole design takes the drive's value, or that of the first part with one."""
        names = self._product.keys.part_names
        if table == "load":
            return self._of_load(spec.name, part)
        if not part and (whole := self._of_whole()).get(spec.name) is not None:
            return whole[spec.name]
        found = (self._of_part(spec, name) for name in ([part] if part else names))
        return next((value for value in found if value is not None), None)

    def only_owner(self, spec: Key) -> str | None:
        names = self._product.keys.part_names
        owners = [name for name in names if self._of_part(spec, name) is not None]
        is_a_size = spec.name in ("teeth", "width", "length", "height", "outer_diameter")
        return owners[0] if is_a_size and len(owners) == 1 < len(names) else None

    def _of_whole(self) -> dict[str, object]:
        product = self._product
        center = product.labels.get("center")
        values = self._of_drive | product.allowances._asdict()
        values |= {key: values.get(name) for key, name in _REPORTED_AS.items()}
        values |= product.drive.left_open
        values["rim"] = "fitted" if center else "solid"
        if center:
            values |= {"center_material": center.material, "center_density": center.density}
        values |= {"accuracy": USUAL_ACCURACY} if self._has_grade() else {}
        drawing = product.keys.drawing
        is_alone = len(product.parts) == 1
        values["designation"] = drawing.part_designation(0, 1) if is_alone else drawing.stem
        return values

    def _has_grade(self) -> bool:
        return any("F_r" in sheet for sheet in self._sheets.values())

    def _of_load(self, key: str, part: str) -> object:
        loaded = self._product.loaded
        if loaded and key == "material":
            return self._product.labels[part].material
        if loaded and key in _SYMBOLS:
            place = self._product.keys.part_names.index(part) + 1 if part else 0
            found = (_step(sheet, key, place) for sheet in loaded.rating.sheets.values())
            return next(filter(None, found), None)
        return self._of_drive.get(key) if self._product.keys.load.is_given else None

    def _of_part(self, spec: Key, name: str) -> object:
        if spec.name in _OF_THE_CENTRE:
            parts = self._product.drive.parts.values()
            name = next((part.name for part in parts if part.has_bore_of == name), name)
        sheet, key = self._sheets.get(name), spec.name
        if sheet is None:
            return None
        if (value := _step(sheet, key)) is not None:
            return value
        steps = {step.term.key: step for step in sheet.steps}
        step = steps.get(_REPORTED_AS.get(key, key))
        if step and key in _IN_MODULES and step.term.unit == "mm":
            return step.value / steps["module"].value
        if step and step.term.unit in spec.bases and key not in _SYMBOLS:
            return step.value
        return self._of_record(name).get(key)

    def _of_record(self, name: str) -> dict[str, object]:
        """What no worksheet has. A rim of a compound gear is no part, and has none."""
        part = self._product.drive.parts.get(name)
        if part is None:
            return {}
        label = self._product.labels[name]
        values: dict[str, object] = {
            "title": label.title,
            "material": label.material,
            "hardness": label.hardness,
            "density": label.density,
        }
        sizes = {key: size for key, size in part.sizes().items() if not isinstance(size, list)}
        return values | (_of_body(part, sizes) if isinstance(part, TurnedPart) else {}) | sizes


def _step(sheet: Worksheet, key: str, part: int = 0) -> float | None:
    symbols = (symbol.format(part=part) for symbol in _SYMBOLS.get(key, ()))
    return next((sheet[symbol] for symbol in symbols if symbol in sheet), None)


def _of_body(part: TurnedPart, sizes: dict[str, Any]) -> dict[str, object]:
    body = part.body
    values: dict[str, object] = {"bore": 0, "holes": 0, "chamfer": 0, "shaft_diameter": 0}
    if body.bore:
        values |= {"bore_fit": BORE_ZONE, "set_screw": 0, "keyway": "keyway_width" in sizes}
        shape = "splined" if "spline_teeth" in sizes else "d-flat" if "flat" in sizes else "round"
        values["bore_shape"] = shape
    if "keyway_width" in sizes:
        values["key_standard"] = "gost"
    if "shaft_diameter" in sizes:
        values["shaft_fit"] = SHAFT_ZONE
    if body.hub:
        values["hub_sides"] = 2 if body.rim[0] > 0 and body.rim[1] < body.length else 1
    if body.web:
        values["rim_thickness"] = body.seat_radius - body.web.diameter / 2
    return values
