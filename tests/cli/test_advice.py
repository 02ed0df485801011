"""A message names what is at fault, and the remedy that it gives works."""

import re

import pytest

from gearcad import BevelPair, DesignError, Gear, GearPair, Sprocket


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
        (lambda: Sprocket(chain="bicycle", teeth=16), "roller_diameter"),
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
    run("new", "chain-drive")
    assert "teeth in mesh" in run("check", "chain-drive.toml", "--center-distance-error", 1)[2]
