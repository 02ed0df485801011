"""A kind's steps stand alone, and each part's record of keys is true to the declarations."""

import tomllib
from pathlib import Path
from typing import get_args, get_origin, get_type_hints

import pytest

import gearcad
from gearcad.drafting.items import Text
from gearcad.drives.cylindrical.keys import GearPairKeys
from gearcad.drives.cylindrical.steps import GEAR_PAIR
from gearcad.files.designs import templates
from gearcad.kinds import KINDS, make_design
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.labels import label_parts
from gearcad.model.part_keys import PartKeys
from gearcad.sheets.bound_set import BoundSet


def single_values(annotation):
    """The types and the choices of one part's value."""
    if get_origin(annotation) is tuple:
        return set()
    options = get_args(annotation)
    return set().union(*map(single_values, options)) if options else {annotation}


@pytest.mark.parametrize("kind", KINDS)
def test_a_parts_keys_have_the_declared_types(kind, monkeypatch):
    records, start = set(), PartKeys.__init__

    def noting(self, *given):
        records.add(type(self))
        start(self, *given)

    monkeypatch.setattr(PartKeys, "__init__", noting)
    make_design(tomllib.loads(templates()[kind]))
    assert records
    declared = KINDS[kind].model_fields
    for record in records:
        for name in get_type_hints(record).keys() & declared.keys():
            own = get_type_hints(record)[name]
            assert single_values(own) == single_values(declared[name].annotation), name


def test_every_kind_is_public_and_has_a_starter():
    assert {kind.__name__ for kind in KINDS.values()} <= set(gearcad.__all__)
    assert KINDS.keys() <= templates().keys()


def test_a_pair_is_computed_and_drawn_as_a_stage_of_something_larger():
    """No design is made: the steps get plain keys, and the sheets get the whole's designations."""
    keys = GearPairKeys(module=2, teeth=(20, 45))
    drive = GEAR_PAIR.drive(keys)
    assert drive.values() == gearcad.GearPair(module=2, teeth=(20, 45)).drive
    labels = {
        name: label._replace(designation=f"TRAIN.{number}")
        for number, (name, label) in enumerate(label_parts(keys, drive).items(), 7)
    }
    sheets = BoundSet(
        GEAR_PAIR.drawings(), drive, keys.title, DrawingKeys(), labels, lambda _: 1.5, "en"
    )
    texts = {item.text for item in sheets.makers["pinion"]().items if isinstance(item, Text)}
    assert {"TRAIN.7", "TRAIN.8", "1.5"} <= texts


def test_every_folder_is_a_package():
    """import-linter passes over a folder that has no __init__.py."""
    folders = {file.parent for file in Path(gearcad.__file__).parent.rglob("*.py")}
    assert [folder for folder in folders if not (folder / "__init__.py").exists()] == []
