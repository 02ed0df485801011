"""The gears of a planetary set, shifted so that all meshes have one centre distance."""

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
from gearcad.drives.cylindrical.keys import TEETH, RingPartKeys
from gearcad.drives.planetary.geometry.layouts import LAYOUTS, Layout
from gearcad.drives.planetary.geometry.parts import Gears
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.errors import refusal
from gearcad.language import Phrase
from gearcad.model.part_keys import given_or
from gearcad.model.part_names import part_name
from gearcad.model.worksheet import Worksheet

_SUN = Phrase("Sun gear")
_PLANET = Phrase("Planet")
_CLOSEST = "a * cos(alpha_t) * 1.001"
_LEAST_WORKING_ANGLE = 7
"""In degrees, of a mesh that the others have to make room for. More would cost them contact."""


class _Cut(NamedTuple):
    """What is settled of a gear before its tooth is made."""

    keys: RingPartKeys
    teeth: int
    shift: float


def make_gears(
    keys: PlanetaryKeys, own: Sequence[RingPartKeys], teeth: Sequence[int]
) -> tuple[Gears, list[Worksheet]]:
    """`own` and `teeth` are in the order of the parts. Also returns each mesh's worksheet."""
    layout = LAYOUTS[keys.layout]
    places = layout.places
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

    # The first mesh sets the centre distance, and the other central gears' shifts follow from it.
    sign = layout.first_sign
    planet = cut(places.planet)
    step = cut(places.step)
    first = cut(places.first, planet.shift if sign < 0 else None)
    if layout.shifts_follow:
        first, planet, step = _spread(first, planet, step, teeth[places.last], layout, helix)
    pinion, wheel = (first, planet) if sign > 0 else (planet, first)
    inner = meshing.start_mesh(basic_rack(planet.keys), helix, (pinion.teeth, wheel.teeth), sign)
    meshing.from_shifts(inner, (pinion.shift, wheel.shift))
    across = first.teeth + sign * planet.teeth

    def coaxial(index: int, rim: _Cut, sign: int) -> Worksheet:
        counts = (teeth[index], rim.teeth) if sign > 0 else (rim.teeth, teeth[index])
        mesh = meshing.start_mesh(basic_rack(planet.keys), helix, counts, sign)
        has_twin = index == places.last and (layout.has_middle or sign == layout.first_sign)
        is_rigid = has_twin and rim.teeth == planet.teeth
        _refuse_off_axis(
            keys, cut(index, 0.0), mesh, inner["a_w"], across - sign * rim.teeth, is_rigid
        )
        meshing.from_distance(mesh, inner["a_w"])
        return mesh

    outer = coaxial(places.last, step, layout.last_sign)
    if layout.last_sign > 0:
        step = _sharing(step, cut(places.last), outer["x_Sigma"])
    last = _following(keys, cut(places.last, 0.0), step, outer)

    # The hand is the first part's. A sun and its planets are of opposite hands.
    hand = -sign * hand_of(first.keys, helix)
    planet_gear = step_gear = _planet(planet, inner, hand)
    if layout.is_stepped:
        step_gear = _planet(step, outer, hand)
        planet_gear.is_timed = step_gear.is_timed = True
    gears = Gears(
        _central(first, planet_gear, inner),
        planet_gear,
        _central(last, step_gear, outer),
        step_gear,
    )
    if not layout.has_middle:
        return gears, [inner, outer]
    between = coaxial(places.middle, planet, -1)
    middle = _following(keys, cut(places.middle, 0.0), planet, between)
    return gears._replace(middle=_central(middle, planet_gear, between)), [inner, between, outer]


def _spread(
    sun: _Cut, planet: _Cut, step: _Cut, last_teeth: int, layout: Layout, helix: float
) -> tuple[_Cut, _Cut, _Cut]:
    """Where the last mesh cannot come as close as the first, the first one's open shifts grow."""
    rack = basic_rack(planet.keys)
    counts = (step.teeth, last_teeth)
    outer = meshing.start_mesh(rack, helix, counts, layout.last_sign)
    inner = meshing.start_mesh(rack, helix, (sun.teeth, planet.teeth), 1)
    meshing.from_shifts(inner, (sun.shift, planet.shift))
    needed = outer.trial("a * cos(alpha_t) / cos(alpha_w)", alpha_w=_LEAST_WORKING_ANGLE)
    is_open = [not isinstance(gear.keys.shift, float) for gear in (sun, planet)]
    if inner["a_w"] > outer.trial(_CLOSEST) or needed > inner.trial("a + m") or not any(is_open):
        return sun, planet, step
    wider = meshing.start_mesh(rack, helix, (sun.teeth, planet.teeth), 1)
    meshing.from_distance(wider, needed)
    more = (wider["x_Sigma"] - sun.shift - planet.shift) / sum(is_open)
    sun, planet = (
        gear._replace(shift=round(gear.shift + more, 3)) if grows else gear
        for gear, grows in zip((sun, planet), is_open, strict=True)
    )
    # Like steps stay alike, so that the planet can be one gear.
    if step.teeth == planet.teeth and not isinstance(step.keys.shift, float):
        step = step._replace(shift=planet.shift)
    return sun, planet, step


def _refuse_off_axis(
    keys: PlanetaryKeys,
    gear: _Cut,
    mesh: Worksheet,
    distance: float,
    coaxial_teeth: int,
    is_rigid: bool,
) -> None:
    """A gear of other teeth needs a shift. In most layouts the design has to ask for that.

    `is_rigid` is whether the coaxial teeth would leave the set without a ratio.
    """
    is_reachable = mesh.trial(_CLOSEST) < distance < mesh.trial("a + 2 * m")
    may_shift = LAYOUTS[keys.layout].shifts_follow or gear.keys.shift is not None
    if is_reachable and (gear.teeth == coaxial_teeth or may_shift):
        return
    remedy = Phrase("give the {ring} {teeth} teeth")
    if is_reachable:
        remedy = Phrase('give the {ring} {teeth} teeth, or give it shift = "auto"')
    if is_rigid:
        remedy = Phrase('give the {ring} one tooth more or fewer than {teeth}, and shift = "auto"')
    if coaxial_teeth < TEETH[0]:
        remedy = Phrase("give the planet's two steps about the same teeth")
    cause = Phrase("the set is not coaxial")
    if keys.teeth is None:
        raise refusal("shift", keys.shift, cause, Phrase("give shifts nearer to 0"))
    raise refusal(
        "teeth", keys.teeth, cause, remedy.fill(ring=part_name(gear.keys.name), teeth=coaxial_teeth)
    )


def _sharing(step: _Cut, sun: _Cut, total: float) -> _Cut:
    """The planet's step beside a second sun. Where both shifts are open, they share the sum."""
    if isinstance(step.keys.shift, float):
        return step
    if isinstance(sun.keys.shift, float):
        return step._replace(shift=round(total - sun.shift, 12))
    # Each has the least shift against undercut so far, if it asks for that.
    return step._replace(shift=round(step.shift + (total - step.shift - sun.shift) / 2, 12) + 0.0)


def _following(keys: PlanetaryKeys, gear: _Cut, rim: _Cut, mesh: Worksheet) -> _Cut:
    """A central gear with the shift that its mesh leaves it."""
    shift = round(mesh["x_Sigma"] - mesh["sign"] * rim.shift, 12) + 0.0
    if isinstance(gear.keys.shift, float) and abs(gear.keys.shift - shift) > 1e-3:
        name = part_name(gear.keys.name)
        cause = Phrase("the {ring} needs {shift:.4f} to be coaxial", ring=name, shift=shift)
        raise refusal("shift", keys.shift, cause, Phrase('give that, or "auto" in its place'))
    return gear._replace(shift=shift)


def _planet(cut: _Cut, mesh: Worksheet, hand: int) -> GearPart:
    return make_gear(cut.keys, _PLANET, make_tooth(*cut, mesh["beta"], mesh["Delta_y"]), hand)


def _central(cut: _Cut, planet: GearPart, mesh: Worksheet) -> GearPart:
    if mesh["sign"] < 0:
        return _ring_round(planet, cut, mesh["a_w"])
    return make_gear(cut.keys, _SUN, make_tooth(*cut, mesh["beta"], mesh["Delta_y"]), -planet.hand)


def _ring_round(planet: GearPart, cut: _Cut, distance: float) -> GearPart:
    """Unless an addendum is given, the tips are turned back to clear the planet's fillets."""
    mate = planet.tooth
    tooth = make_internal_tooth(*cut, mate.helix_angle, mate.teeth)
    if cut.keys.addendum is None and meshing.runs_into(tooth, mate, distance):
        addendum = meshing.clear_addendum(tooth, mate, distance)
        tooth = make_internal_tooth(*cut, mate.helix_angle, mate.teeth, addendum)
    return make_ring(cut.keys, tooth, planet.hand)
