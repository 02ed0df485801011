"""A message names what is at fault, and the remedy that it gives works."""

import random
import re

import pytest
from support import plane, sold
from support.advice import failed_advice, faults, mistyped
from support.ordinary import DRAWS
from support.solids import read_part
from support.sweeps import seeds

from gearcad import BevelPair, Cam, DesignError, Gear, GearPair, Planetary, Rack, Sprocket, WormPair
from gearcad.making import product

KNIFE = ["359.9:15:uniform", "0.1:-15:uniform"]
HOLES = {"holes": 4, "hole_diameter": 5, "hole_circle": 16}


@pytest.mark.parametrize("keys", [{"keyway": True}, {"bore_shape": "hexagon"}, {}])
@pytest.mark.parametrize(("teeth", "bore"), [(20, 35), (20, 60), (13, 25), (40, 90)])
def test_the_suggested_bore_is_taken(teeth, bore, keys):
    with pytest.raises(DesignError, match="the roots") as caught:
        Gear(module=2, teeth=teeth, bore=bore, **keys)
    most = float(re.search(r"give ([\d.]+) or less", str(caught.value))[1])
    assert Gear(module=2, teeth=teeth, bore=most, **keys).parts["gear"].bore == most


def undercuts(**keys):
    return {w.part: w.message for w in BevelPair(module=2, **keys).warnings if w.code == "undercut"}


@pytest.mark.parametrize(("teeth", "part"), [((12, 40), "pinion"), ((40, 12), "wheel")])
def test_a_bevel_pairs_shift_against_undercut(teeth, part):
    shift = float(re.search(r"[≥≤] (\S+)", undercuts(teeth=teeth)[part])[1])
    assert undercuts(teeth=teeth, shift=shift) == {}
    assert BevelPair(module=2, teeth=teeth, shift="auto").parts["pinion"].shift == shift


def test_no_shift_is_offered_where_none_helps():
    assert ["more teeth" in text for text in undercuts(teeth=(8, 8)).values()] == [True, True]


def test_a_kerf_too_wide_for_the_roots():
    found = [[w.key for w in Gear(module=1, teeth=20, kerf=kerf).warnings] for kerf in (0.2, 2)]
    assert found == [[], ["kerf"]]


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Gear(module=2, teeth=6, shift="auto"), 'shift = "auto".*comes to 0.65'),
        (lambda: Sprocket(chain="anchor", teeth=16), "roller_diameter"),
        (lambda: Sprocket(chain="bicycle", teeth=16), '"1/2x1/8" for a single speed'),
        (
            lambda: Gear(module=2, teeth=20, drawing={"span_upper": -0.2, "span_lower": -0.1}),
            "span_lower = -0.1.*-0.2 or less",
        ),
    ],
)
def test_refusals(make, words):
    with pytest.raises(DesignError, match=words):
        make()


def test_an_aim_asks_for_an_open_shift():
    (warning,) = GearPair(module=2, teeth=(20, 40), aim="equal-sliding").warnings
    assert 'shift = "auto"' in warning.message


def test_the_terminal(run):
    gear = ("gear", "--module", 2, "--teeth", 12, "--formats", "stl")
    assert "зубья подрезаны" in run(*gear, "--lang", "ru")[2]
    assert "with commas" in run(*gear, "3mf")[2]
    run("new", "sprocket")
    assert "two shafts" in run("check", "sprocket.toml", "--center-distance-error", 1)[2]


def assert_advice_works(kind, draw, rng, count):
    results = []
    for tried in range(5 * count):
        if results and tried >= count:
            break
        results += failed_advice(kind, mistyped(kind, draw(rng), rng))
    assert results
    assert list(filter(None, results)) == []


@seeds(2)
@pytest.mark.parametrize("kind", DRAWS, ids=lambda kind: kind.kind)
def test_every_advised_value_works(kind, seed):
    rng = random.Random(f"advice {kind.kind} {seed}")
    assert_advice_works(kind, DRAWS[kind], rng, 12 if kind in (Cam, Planetary, WormPair) else 40)


@seeds(1)
@pytest.mark.parametrize("kind", plane.DRAWS, ids=lambda kind: kind.kind)
def test_advice_on_plane_gearing(kind, seed):
    rng = random.Random(f"plane advice {kind.kind} {seed}")
    assert_advice_works(kind, plane.DRAWS[kind], rng, 30 if "cycloid" in kind.kind else 6)


@seeds(1)
@pytest.mark.parametrize("kind", sold.DRAWS, ids=lambda kind: kind.kind)
def test_advice_on_parts_as_they_are_sold(kind, seed):
    rng = random.Random(f"sold advice {kind.kind} {seed}")
    assert_advice_works(kind, sold.DRAWS[kind], rng, 10 if kind in (Planetary, WormPair) else 40)


def test_the_follower_of_advice_sees_advice_that_fails(monkeypatch):
    monkeypatch.setattr(product, "tried_refusal", lambda error, *_: error)
    assert any(failed_advice(Gear, {"module": 2, "teeth": 11, "tip_chamfer": 2.77}))


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        (Cam, {"follower": "knife", "prime_radius": 15, "segments": KNIFE}),
        (Gear, {"module": 2, "teeth": 11, "tip_chamfer": 2.77}),
        (Gear, {"module": 1, "teeth": 20, "bore": 3, "flat": 7}),
        (BevelPair, {"module": 3, "teeth": [20, 30], "style": "hub", "hub_length": 1}),
        (Gear, {"module": 2, "teeth": 9, "shift": -0.5, "crowning": 3}),
        (Gear, {"module": 2, "teeth": 54, "internal": True, "cutter_teeth": 54}),
        (Sprocket, {"chain": "10A", "teeth": 9, "style": "hub", "bore": 78}),
        (WormPair, {"module": 2, "starts": 4, "teeth": 66, "style": "hub", "width": 0.3}),
        (WormPair, {"module": 4, "starts": 5, "teeth": 10, "shift": -0.81, "dedendum": 0.62}),
        (Sprocket, {"chain": "25H", "teeth": 10, "bore": 12, "hub_length": 12}),
        (Rack, {"module": 1, "teeth": 20, "backlash": 80}),
        (Planetary, {"module": 1, "ratio": 10_000, "layout": "differential"}),
        (GearPair, {"module": 3, "teeth": [30, 60], "width": 15, "keyway": True, "bore": [30, 50]}),
        (Gear, {"module": 2, "teeth": 20, "bore": 10, "edge_chamfer": 3, **HOLES}),
    ],
)
def test_advice_that_takes_more_than_one_rule(kind, keys):
    assert set(failed_advice(kind, keys)) == {None}


def test_what_would_not_help_is_not_advised():
    (warning,) = GearPair(module=1, teeth=(68, 70), internal=True, shift="auto").warnings
    assert (warning.code, "auto" in warning.message) == ("radial-assembly", False)
    assert "no shift avoids it" in Gear(module=2, teeth=5).warnings[0].message


@seeds(1)
@pytest.mark.parametrize("kind", DRAWS, ids=lambda kind: kind.kind)
def test_ordinary_designs_are_taken(kind, seed):
    """A refusal has to be of a key that the design gives."""
    rng = random.Random(f"ordinary {kind.kind} {seed}")
    drawn = [DRAWS[kind](rng) for _ in range(8 if kind is Cam else 40)]
    refused = [(keys, f) for keys in drawn for f in faults(kind, keys) if f.code == "refused"]
    assert [fault for keys, fault in refused if fault.key not in keys] == []
    assert len(refused) <= 2


@pytest.mark.parametrize(
    ("kind", "keys", "codes"),
    [
        (
            WormPair,
            {"module": 1.5, "teeth": 60, "worm_diameter": 44, "pressure_angle": 30},
            ["root-radius"],
        ),
        (
            WormPair,
            {"module": 0.5, "starts": 2, "teeth": 53, "diameter_factor": 20, "shift": -0.32},
            [],
        ),
        (
            BevelPair,
            {"module": 6, "teeth": 23, "spiral_angle": 35, "pressure_angle": 25},
            ["root-radius"],
        ),
        (Gear, {"module": 1, "teeth": 30, "internal": True}, ["short-addendum"]),
        (
            Sprocket,
            {"chain": "32A", "pitch": 72.1, "teeth": 11, "profile": "gost-offset"},
            ["short-addendum"],
        ),
        (
            Cam,
            {"follower": "knife", "segments": ["350:15:uniform", "10:-15:uniform"]},
            ["hard-impact"],
        ),
    ],
)
def test_a_default_that_does_not_fit_gives_way(kind, keys, codes, tmp_path):
    design = kind(**keys, tolerance=0.04)
    assert {w.code for w in design.warnings} >= set(codes)
    design.write(tmp_path, ["step", "stl"])
    for name in design.parts:
        read_part(tmp_path, name)
    assert not any(finding.flaw for finding in design.findings())
