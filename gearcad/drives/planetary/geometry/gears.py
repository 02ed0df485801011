"""The gears of a planetary set, shifted so that both meshes have one centre distance."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from gearcad.drives.cylindrical.geometry import meshing
from gearcad.drives.cylindrical.geometry.gear import make_gear, make_ring
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    basic_rack,
    hand_of,
    least_shift,
    make_internal_tooth,
    make_tooth,
    share_helix,
)
from gearcad.drives.cylindrical.keys import RingPartKeys
from gearcad.drives.planetary.geometry.layouts import LAYOUTS
from gearcad.drives.planetary.geometry.parts import Gears
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.part_keys import given_or
from gearcad.model.part_names import part_name
from gearcad.model.worksheet import Worksheet

_SUN = Phrase("Sun gear")
_PLANET = Phrase("Planet")


class _Cut(NamedTuple):
    """What is settled of a gear before its tooth is made."""

    keys: RingPartKeys
    teeth: int
    shift: float


def make_gears(
    keys: PlanetaryKeys, own: Sequence[RingPartKeys], teeth: Sequence[int]
) -> tuple[Gears, list[Worksheet]]:
    """`own` and `teeth` are in the order of `Gears`. Also returns the worksheets of both meshes."""
    layout = LAYOUTS[keys.layout]
    helix = given_or(own[0].helix_angle, 0.0)
    if any(other.helix_angle not in (None, helix) for other in own):
        raise refusal("helix_angle", keys.helix_angle, Phrase("all are equal; give one angle"))
    share_helix(own, helix)

    def cut(index: int, shift_of_ring: float | None = None) -> _Cut:
        shift = given_or(own[index].shift, 0.0)
        if shift == "auto" and shift_of_ring is not None:
            shift = shift_of_ring
        elif shift == "auto":
            shift = least_shift(own[index], helix, teeth[index])
        return _Cut(own[index], teeth[index], shift)

    # The first mesh sets the centre distance, and the last ring's shift follows from it.
    sign = layout.first_sign
    planet = cut(1)
    step = cut(3)
    first = cut(0, planet.shift if sign < 0 else None)
    pinion, wheel = (first, planet) if sign > 0 else (planet, first)
    rack = basic_rack(planet.keys)
    inner = meshing.start_mesh(rack, helix, (pinion.teeth, wheel.teeth), sign)
    meshing.from_shifts(inner, (pinion.shift, wheel.shift))
    distance = inner["a_w"]
    outer = meshing.start_mesh(rack, helix, (step.teeth, teeth[2]), -1)
    coaxial_teeth = first.teeth + sign * planet.teeth + step.teeth
    _refuse_off_axis(keys, own[2], outer, distance, coaxial_teeth)
    meshing.from_distance(outer, distance)
    ring = _Cut(own[2], teeth[2], _ring_shift(keys, own[2], step.shift + outer["x_Sigma"]))

    # The hand is the first part's. A sun and its planets are of opposite hands.
    hand = -sign * hand_of(first.keys, helix)
    planet_gear = make_gear(
        planet.keys, _PLANET, make_tooth(*planet, helix, inner["Delta_y"]), hand
    )
    step_gear = planet_gear
    if layout.is_stepped:
        step_gear = make_gear(step.keys, _PLANET, make_tooth(*step, helix), hand)
    if sign > 0:
        first_gear = make_gear(first.keys, _SUN, make_tooth(*first, helix, inner["Delta_y"]), -hand)
    else:
        first_gear = _ring_round(planet_gear, first, distance)
    ring_gear = _ring_round(step_gear, ring, distance)
    return Gears(first_gear, planet_gear, ring_gear, step_gear), [inner, outer]


def _refuse_off_axis(
    keys: PlanetaryKeys, ring: RingPartKeys, mesh: Worksheet, distance: float, coaxial_teeth: int
) -> None:
    """A ring of other teeth needs a shift, which the design has to give or to ask for."""
    is_reachable = mesh.trial("a * cos(alpha_t) * 1.001") < distance < mesh.trial("a + 2 * m")
    if is_reachable and (mesh["z_2"] == coaxial_teeth or ring.shift is not None):
        return
    remedy = Phrase("give the {ring} {teeth} teeth")
    if is_reachable:
        remedy = Phrase('give the {ring} {teeth} teeth, or give it shift = "auto"')
    cause = Phrase("the set is not coaxial")
    if keys.teeth is None:
        raise refusal("shift", keys.shift, cause, Phrase("give shifts nearer to 0"))
    raise refusal(
        "teeth", keys.teeth, cause, remedy.fill(ring=part_name(ring.name), teeth=coaxial_teeth)
    )


def _ring_shift(keys: PlanetaryKeys, ring: RingPartKeys, needed: float) -> float:
    shift = round(needed, 12) + 0.0
    if isinstance(ring.shift, float) and abs(ring.shift - shift) > 1e-3:
        cause = Phrase(
            "the {ring} needs {shift:.4f} to be coaxial", ring=part_name(ring.name), shift=shift
        )
        raise refusal("shift", keys.shift, cause, Phrase('give that, or "auto" in its place'))
    return shift


def _ring_round(planet: GearPart, cut: _Cut, distance: float) -> GearPart:
    """Unless an addendum is given, the tips are turned back to clear the planet's fillets."""
    mate = planet.tooth
    tooth = make_internal_tooth(*cut, mate.helix_angle, mate.teeth)
    if cut.keys.addendum is None and meshing.runs_into(tooth, mate, distance):
        addendum = meshing.clear_addendum(tooth, mate, distance)
        tooth = make_internal_tooth(*cut, mate.helix_angle, mate.teeth, addendum)
    return make_ring(cut.keys, tooth, planet.hand)
