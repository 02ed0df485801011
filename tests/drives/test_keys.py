"""What holds for every key of every kind."""

import math
import pickle
import tomllib

import numpy as np
import pytest

import gearcad
from gearcad.files.designs import templates
from gearcad.kinds import KINDS, make_design
from gearcad.model.keys import keys_of

STARTERS = {kind: tomllib.loads(templates()[kind]) for kind in KINDS}
# With no load it is not sized again for each value.
STARTERS["train"] = {"kind": "train", "ratio": 3.15, "stages": ["gear-pair:module=2:style=hub"]}
# With eight like lobes, only an eighth of its teeth are cut for each value.
STARTERS["noncircular-pair"] |= {"teeth": 24, "lobes": 8, "eccentricity": 0.01}
ALL_KEYS = [
    (kind, spec) for kind in KINDS for spec in keys_of(KINDS[kind]).values() if not spec.table
]
# These change only a cutting outline, a check, a mesh, the list of files or sizes that a starter
# may give itself, and are tested there.
ELSEWHERE = {"kerf", "center_distance_error", "tolerance", "formats", "tool_diameter"}
ELSEWHERE |= {"preferred_sizes"}


def outcome(keys):
    """The numbers and warnings, or the refusal."""
    try:
        design = make_design(keys)
    except gearcad.DesignError as error:
        assert error.key
        return str(error)
    parts = [
        (
            design.product.parts[part.name].values(),
            design.product.labels[part.name],
            getattr(part, "body", None),
            repr(getattr(part, "tooth", None)),
            [repr(rim.tooth) for rim in getattr(part, "rims", ())],
            getattr(part, "tip_rounding", 0),
            getattr(getattr(part, "limits", 0), "return_pressure", 0),
            getattr(part, "crowning", 0),
            getattr(part, "herringbone", 0),
            getattr(getattr(part, "follower", 0), "sense", 0),
        )
        for part in design.product.drive.parts.values()
    ]
    return design.drive, parts, design.warnings, design.product.allowances


def candidates(spec):
    if bool in spec.types:
        return [True, False]
    if spec.is_number:
        low, high = spec.limits
        values = [
            v
            for v in (0.1, 0.3, 1, 2, 3, 6, 12, 25, 30, 45, 80, 150)
            if low <= v <= high and (float in spec.types or v == int(v))
        ]
        return [[v, v] for v in (*values, 0.9)] if spec.items else values
    return list(spec.choices) or ["6x23x26x6", "08B", "10B", "Brass"]


@pytest.mark.parametrize("kind", KINDS)
def test_no_key_is_ignored(kind):
    """Of a key's values, at most the one that it has anyway leaves the result as it is."""
    unchanged = outcome(STARTERS[kind])
    for spec in (spec for owner, spec in ALL_KEYS if owner == kind and spec.name not in ELSEWHERE):
        same = [
            value
            for value in candidates(spec)[::2] + candidates(spec)[1:2]
            if outcome(STARTERS[kind] | {spec.name: value}) == unchanged
        ]
        assert len(same) <= 1, (spec.name, same)


@pytest.mark.parametrize("kind", KINDS)
def test_absurd_values_are_refused_by_name(kind):
    for spec in (spec for owner, spec in ALL_KEYS if owner == kind and spec.is_number):
        absurd = [math.nan, math.inf, -1e9, 1e12, 10**400, "many", [[1]], {"a": 1}]
        for value in absurd + [True] * (bool not in spec.types):
            with pytest.raises(gearcad.DesignError, match=f"^{spec.name} = .*give") as caught:
                make_design(STARTERS[kind] | {spec.name: value})
            assert caught.value.key == spec.name


@pytest.mark.parametrize("kind", KINDS)
def test_the_limits_of_each_key_give_a_design_or_a_refusal(kind):
    results = [
        outcome(STARTERS[kind] | {spec.name: [limit] * 2 if spec.items else limit})
        for owner, spec in ALL_KEYS
        if owner == kind and spec.is_number
        for limit in spec.limits
    ]
    assert any(isinstance(result, str) for result in results)
    assert not all(isinstance(result, str) for result in results)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"modul": 2}, 'did you mean "module"'),
        ({"z": 20}, 'did you mean "teeth"'),
        ({"material": "x"}, r"under \[drawing\]"),
        ({"style": "hubb"}, 'did you mean "hub"'),
        ({"bore": [1, 2, 3]}, "one for each of pinion, wheel"),
        ({"teeth": 20.5}, "whole number"),
        ({"drawing": {"autor": "x"}}, 'did you mean "author"'),
    ],
)
def test_slips_get_advice(keys, words):
    with pytest.raises(gearcad.DesignError, match=words):
        gearcad.GearPair(**{"module": 2, "teeth": (20, 30)} | keys)


def test_the_python_interface():
    pair = gearcad.GearPair(module=4, teeth=(14, 28), width=24)
    pinion = pair.parts["pinion"]
    assert (pinion.tip_diameter, pair.drive["ratio"], pair.warnings[0].code) == (64, 2, "undercut")
    assert pinion.solid().Volume() * 7.85e-6 == pytest.approx(pinion.mass, rel=1e-4)
    assert pinion.mesh().volume == pytest.approx(pinion.solid().Volume(), rel=1e-3)
    assert len(pinion.drawing("uk").modelspace().query("DIMENSION")) >= 2
    assert pickle.loads(pickle.dumps(pair)) == pair
    with pytest.raises(AttributeError, match="tip_diameter"):
        _ = pinion.tip_diam


def test_a_solid_takes_further_modelling():
    """Its teeth are one tooth at many locations, which the kernel has to cope with."""
    import cadquery

    solid = gearcad.Gear(module=2, teeth=20, helix_angle=10).parts["gear"].solid()
    half = solid.cut(cadquery.Solid.makeBox(60, 60, 30, (-30, -30, 6)))
    assert half.isValid()
    assert half.Volume() == pytest.approx(solid.Volume() / 2, rel=1e-3)


def test_the_mass_follows_the_material():
    steel, plastic, unknown = (
        gearcad.Gear(module=2, teeth=20, drawing={"material": name})
        for name in ("Сталь 40Х", "PLA", "Unobtainium")
    )
    assert plastic.parts["gear"].mass / steel.parts["gear"].mass == pytest.approx(1.24 / 7.85)
    assert [warning.code for warning in unknown.warnings] == ["density"]


def test_arrays_and_their_numbers_are_taken():
    pair = gearcad.GearPair(module=np.float32(2), teeth=np.array([20, 30]))
    assert pair == gearcad.GearPair(module=2, teeth=(20, 30))
