"""The gears of a planetary set, its carrier, and where each of them stands."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from gearcad.bodies.disc import DiscPart
from gearcad.drives.cylindrical.geometry import meshing
from gearcad.drives.cylindrical.geometry.gear import RING, GearPart, make_gear
from gearcad.drives.cylindrical.geometry.tooth import Tooth
from gearcad.drives.cylindrical.geometry.tooth_sizing import (
    basic_rack,
    hand_of,
    least_shift,
    make_internal_tooth,
    make_tooth,
    tooth_count,
)
from gearcad.drives.planetary.geometry.kinematics import add_kinematics, roles
from gearcad.drives.planetary.geometry.layouts import (
    LAYOUTS,
    Layout,
    assembles,
    neighbour_gap,
    ratio_formula,
    search,
)
from gearcad.errors import DesignError, refusal
from gearcad.geometry.arrays import TAU, polar, rotation, translation
from gearcad.geometry.bodies import Body, Holes
from gearcad.geometry.bores import Bore
from gearcad.language import Phrase
from gearcad.model import terms as common
from gearcad.model.design import Drive
from gearcad.model.keys import PartKeys
from gearcad.model.notices import Notice
from gearcad.model.part import STEEL_45, PartModel
from gearcad.model.worksheet import Worksheet, term
from gearcad.standards.sizes import tidy

if TYPE_CHECKING:
    from gearcad.drives.planetary.design import Planetary

_SUN = Phrase("Sun gear")
_PLANET, _CARRIER = Phrase("Planet"), Phrase("Carrier")
_PLANETS = term("planets", "", "Number of planets")
_GAP = term("planet_gap", "mm", "Gap between the planets' tips")
_NEAR = Phrase(
    "the teeth give a ratio of {found}, not {wanted}; other planets or another layout may hit it"
)


def planetary_drive(design: Planetary, keys: list[PartKeys]) -> Drive:
    layout = LAYOUTS[design.layout]
    teeth, extras = _teeth(design, layout, keys)
    sheet = Worksheet()
    sheet.recall(**{f"z_{index}": count for index, count in enumerate(teeth, 1)})
    sheet.given("n", design.planets, _PLANETS)
    motion, found = add_kinematics(design, sheet)
    if design.ratio and abs(abs(sheet["i"] / design.ratio) - 1) > 1e-9:
        found.append(
            Notice("ratio-missed", None, "ratio", _NEAR.fill(found=sheet["i"], wanted=design.ratio))
        )
    gears, meshes = _gears(design, layout, keys, teeth)
    first, planet, ring, step = gears
    distance = sheet.found("a_w", meshes[0]["a_w"], common.CENTER_DISTANCE)
    _refuse_crowding(
        design, layout, teeth, sheet, 2 * max(planet.tooth.tip_radius, step.tooth.tip_radius)
    )
    pairs = [(first, planet) if layout.first_sign > 0 else (planet, first), (step, ring)]
    named = list(dict.fromkeys(gears))
    found = [notice for gear in named for notice in gear.notices] + found
    for mesh, pair in zip(meshes, pairs, strict=True):
        # Planets go in along their axes.
        found += [n for n in meshing.finish_mesh(mesh, *pair) if n.code != "radial-assembly"]
        for gear, mate in (pair, pair[::-1]):
            gear.mates += (mate.name,)
    titled = [(f"{a.name}-{b.name}", mesh) for (a, b), mesh in zip(pairs, meshes, strict=True)]
    extras |= motion | {"contact_ratio": min(mesh["epsilon_alpha"] for mesh in meshes)}
    extras["meshes"] = [
        {
            "parts": name,
            "working_pressure_angle": mesh["alpha_w"],
            "contact_ratio": mesh["epsilon_alpha"],
        }
        for name, mesh in titled
    ]
    carrier = _carrier(design, gears, distance)
    _place(design, layout, gears, carrier, distance)
    parts: list[PartModel] = [*named, carrier]
    return Drive({part.name: part for part in parts}, sheet, found, extras, titled)


def _teeth(
    design: Planetary, layout: Layout, keys: list[PartKeys]
) -> tuple[tuple[int, ...], dict[str, Any]]:
    extras = {}
    if design.ratio is None and design.teeth is None:
        raise DesignError(
            f"teeth is missing: give those of {', '.join(layout.parts)}, or give ratio", "teeth"
        )
    if design.ratio is None:
        counts = [tooth_count(own) for own in keys]
    elif design.teeth is not None:
        raise refusal("ratio", design.ratio, "give this or teeth, not both")
    else:
        formula = ratio_formula(layout, *roles(design)[:2])
        best = search(layout, formula, design.ratio, design.planets) if design.ratio else []
        if (
            not best
            or abs(abs(best[0][1] / design.ratio) - 1) > 0.03
            or design.ratio < 0 < best[0][1]
        ):
            near = f"; the nearest is {best[0][1]:.4g}" if best else ""
            reason = f"no {design.layout} set with {design.planets} planets comes within 3 %{near}"
            raise refusal(
                "ratio",
                design.ratio,
                f"{reason}. Try {'fewer planets, or ' * (design.planets > 1)}another layout "
                "or fixed member",
            )
        counts, extras = (
            best[0][0],
            {"candidates": [{"teeth": z, "ratio": ratio} for z, ratio in best]},
        )
    counts = [*counts, counts[1]][:4]
    if counts[2] <= counts[3] or (layout.first_sign < 0 and counts[0] <= counts[1]):
        raise refusal(
            "teeth",
            design.teeth,
            f"a ring needs more teeth than its planet; the order is {', '.join(layout.parts)}",
        )
    return tuple(counts), extras


def _gears(
    design: Planetary, layout: Layout, keys: list[PartKeys], teeth: tuple[int, ...]
) -> tuple[list[GearPart], list[Worksheet]]:
    """The first mesh sets the centre distance, and the last ring's shift follows from it."""
    helix, sign = keys[0].get("helix_angle", 0.0), layout.first_sign
    if any(own.get("helix_angle", helix) != helix for own in keys):
        raise refusal("helix_angle", design.helix_angle, "all are equal; give one angle")
    keys = [*keys, keys[1]][:4]
    shifts = [own.get("shift", 0.0) for own in keys]
    for index in (1, 3, 0):
        if shifts[index] == "auto":
            is_ring = index == 0 and sign < 0
            shifts[index] = (
                shifts[1] if is_ring else least_shift(design, keys[index], helix, teeth[index])
            )
    rack, (small, large) = basic_rack(design, keys[1]), (0, 1) if sign > 0 else (1, 0)
    inner = meshing.start_mesh(rack, helix, (teeth[small], teeth[large]), sign)
    meshing.from_shifts(inner, (shifts[small], shifts[large]))
    outer = meshing.start_mesh(rack, helix, (teeth[3], teeth[2]), -1)
    coaxial = teeth[0] + sign * teeth[1] + teeth[3]
    is_reachable = outer.trial("a * cos(alpha_t) * 1.001") < inner["a_w"] < outer.trial("a + 2 * m")
    if not is_reachable or (teeth[2] != coaxial and keys[2].get("shift") is None):
        other = ', or give it shift = "auto"' if is_reachable else ""
        raise refusal(
            "teeth",
            design.teeth,
            f"the set is not coaxial; give the {keys[2].name} {coaxial} teeth{other}",
        )
    meshing.from_distance(outer, inner["a_w"])
    ring_shift = round(shifts[3] + outer["x_Sigma"], 12) + 0.0
    if keys[2].get("shift", "auto") != "auto" and abs(shifts[2] - ring_shift) > 1e-3:
        reason = (
            f'the {keys[2].name} needs {ring_shift:.4f} to be coaxial; give that, or "auto" in '
            "its place"
        )
        raise refusal("shift", design.shift, reason)
    shifts[2] = ring_shift

    # The hand is the first part's. A sun and its planets are of opposite hands.
    hand = -sign * hand_of(design, keys[0], helix)
    planet = make_gear(
        design,
        keys[1],
        _PLANET,
        make_tooth(design, keys[1], teeth[1], shifts[1], helix, inner["Delta_y"]),
        hand,
    )
    step = planet
    if keys[3] is not keys[1]:
        step = make_gear(
            design, keys[3], _PLANET, make_tooth(design, keys[3], teeth[3], shifts[3], helix), hand
        )

    def ring(index: int, mate: Tooth) -> GearPart:
        """Unless an addendum is given, the tips are turned back to clear the planet's fillets."""
        own = keys[index]
        tooth = make_internal_tooth(design, own, teeth[index], shifts[index], helix, mate.teeth)
        if own.get("addendum") is None and meshing.runs_into(tooth, mate, inner["a_w"]):
            addendum = meshing.clear_addendum(tooth, mate, inner["a_w"])
            tooth = make_internal_tooth(
                design, own, teeth[index], shifts[index], helix, mate.teeth, addendum
            )
        return make_gear(design, own, RING, tooth, hand)

    if sign > 0:
        first = make_gear(
            design,
            keys[0],
            _SUN,
            make_tooth(design, keys[0], teeth[0], shifts[0], helix, inner["Delta_y"]),
            -hand,
        )
    else:
        first = ring(0, planet.tooth)
    return [first, planet, ring(2, step.tooth), step], [inner, outer]


def _refuse_crowding(
    design: Planetary, layout: Layout, teeth: tuple[int, ...], sheet: Worksheet, tip: float
) -> None:
    def flaw(planets: int) -> str:
        if neighbour_gap(sheet["a_w"], tip, planets) <= 0:
            return "their tips would touch"
        return (
            "" if assembles(layout, teeth, planets) else "they cannot be assembled at equal spacing"
        )

    if reason := flaw(design.planets):
        working = ", ".join(str(count) for count in range(1, 13) if not flaw(count))
        raise refusal("planets", design.planets, f"with these teeth {reason}; give {working}")
    if design.planets > 1:
        sheet.recall(d_a=tip)
        sheet.step("c", "2 * a_w * sin(180 / n) - d_a", _GAP)


def _carrier(design: Planetary, gears: list[GearPart], distance: float) -> DiscPart:
    """A plain disc with a hole for each planet's pin, and one for the middle shaft."""
    first, planet = gears[0], gears[1]
    pin = planet.body.bore.diameter if planet.body.bore else tidy(0.6 * planet.tooth.root_radius)
    pin = min(pin, tidy(1.2 * distance, "down"))
    middle = first.body.bore.diameter if first.body.bore else 0.5 * distance
    middle = min(tidy(1.1 * middle, "up"), tidy(1.6 * (distance - pin / 2), "down"))
    width = tidy(max(0.5 * planet.width, 0.6 * pin), "up")
    body = Body(width, (0.0, width), Bore(middle), holes=Holes(design.planets, pin, 2 * distance))
    material = design.drawing.material if isinstance(design.drawing.material, str) else STEEL_45
    return DiscPart(
        design,
        "carrier",
        _CARRIER,
        Worksheet(),
        body,
        tidy(2 * distance + 2 * pin, "up"),
        "",
        material,
        speed=0.0,
    )


def _place(
    design: Planetary, layout: Layout, gears: list[GearPart], carrier: DiscPart, distance: float
) -> None:
    """With the carrier held. The planet's two steps have a tooth each on their common +X."""
    first, planet, ring, step = gears
    sign, (za, zp, zb, zq) = layout.first_sign, (gear.tooth.teeth for gear in gears)
    play = tidy(0.5 * planet.tooth.rack.module, "up")
    plane = planes = first.middle
    if step is not planet:
        top = max(plane + gear.body.length - gear.middle for gear in (first, planet))
        planes = top + play + max(ring.middle, step.middle)
    spin = math.pi / zp + (math.pi if sign > 0 else 0.0)
    first.placements = [translation()]
    ring.placements = [
        translation(z=planes - ring.middle) @ rotation("z", (spin * zq + math.pi) / zb)
    ]
    for index in range(design.planets):
        around = index * TAU / design.planets
        x, y = polar(distance, around)
        # Rolling on the first central gear leaves a choice of teeth, of which one suits the ring.
        turns = [around * (1 + sign * za / zp) + tooth * TAU / zp for tooth in range(zp)]
        turn = min(turns, key=lambda t: abs(math.remainder(t - around * (1 - zb / zq), TAU / zq)))
        for gear, height in {planet: plane, step: planes}.items():
            gear.placements.append(
                translation(x, y, height - gear.middle) @ rotation("z", spin + turn)
            )
    planet.speed = step.speed = -sign * za / zp
    ring.speed = step.speed * zq / zb
    lowest = min(
        plane - gear.middle for gear in (first, planet, *([ring] if step is planet else []))
    )
    carrier.placements = [translation(z=lowest - play - carrier.body.length)]
