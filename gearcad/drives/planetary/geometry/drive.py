"""From the keys of a planetary set to its drive: its teeth, its carrier, and where each stands."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from gearcad.advice import Advice
from gearcad.bodies.disc import DiscPart
from gearcad.bodies.terms import BY_PROPORTION
from gearcad.drives.cylindrical.geometry import meshing
from gearcad.drives.cylindrical.geometry.accuracy import add_accuracy
from gearcad.drives.cylindrical.geometry.backlash import Mesh, add_backlash
from gearcad.drives.cylindrical.keys import RingPartKeys
from gearcad.drives.planetary.geometry import terms
from gearcad.drives.planetary.geometry.gears import make_gears
from gearcad.drives.planetary.geometry.kinematics import add_kinematics, free_motion, roles
from gearcad.drives.planetary.geometry.layouts import (
    LAYOUTS,
    Counts,
    assembles,
    neighbour_gap,
    ratio_formula,
)
from gearcad.drives.planetary.geometry.parts import Gears, PlanetaryDrive, Running
from gearcad.drives.planetary.geometry.placing import axial_play, extent_of, place_set
from gearcad.drives.planetary.geometry.running import (
    CARRIER,
    make_running,
    running_notices,
    settle_running,
)
from gearcad.drives.planetary.geometry.search import MOST_MISS, most_planet_teeth, search
from gearcad.drives.planetary.geometry.sides import sides_of
from gearcad.drives.planetary.keys import MOST_PLANETS, PlanetaryKeys
from gearcad.errors import give_only_one, missing, refusal
from gearcad.geometry.arrays import translation
from gearcad.geometry.bodies import Body, Holes
from gearcad.geometry.bores import Bore
from gearcad.language import Phrase, joined
from gearcad.model import terms as common
from gearcad.model.drive import ContactRatios, by_name, in_mesh
from gearcad.model.notices import Notice
from gearcad.model.part_keys import UNUSED
from gearcad.model.stock import added_material
from gearcad.model.tooth_size import tooth_count
from gearcad.model.worksheet import Topic, Worksheet
from gearcad.standards.sizes import tidy

_ROUND_RPM = 1000.0
_SEARCHED = Phrase("from a search for the ratio")
_NEAR = Phrase(
    "the teeth give a ratio of {found}, not {wanted}; other planets or another layout may hit it"
)


def planetary_drive(keys: PlanetaryKeys) -> PlanetaryDrive:
    own = RingPartKeys.of_parts(keys)
    teeth, extras = set_teeth(keys, own)
    sheet = set_sheet(keys, teeth)
    motion, found = add_kinematics(keys, sheet)
    if keys.ratio and _miss(sheet["i"], keys.ratio) > 1e-9:
        text = _NEAR.fill(found=sheet["i"], wanted=keys.ratio)
        found.append(Notice("ratio-missed", None, "ratio", text))

    bored = settle_running(keys, own, teeth) if keys.running else set()
    gears, meshes = make_gears(keys, own, teeth)
    for gear in (gear for gear in gears.distinct if gear.name in bored):
        gear.worksheet.chosen("d_s", BY_PROPORTION)
    for gear in gears.distinct if keys.ratio else ():
        gear.worksheet.chosen("z", _SEARCHED)
    sheet.topic = Topic.MESH
    distance = sheet.found("a_w", meshes[0]["a_w"], common.CENTER_DISTANCE)
    _enter_planet_gap(keys, gears, sheet)
    found = [notice for gear in gears.distinct for notice in gear.notices] + found
    contact_ratios: ContactRatios = {}
    for mesh, (pinion, wheel) in zip(meshes, gears.pairs, strict=True):
        contact_ratios |= in_mesh(pinion, wheel, partial(meshing.moved_contact_ratio, mesh))
        # Planets go in along their axes.
        found += [
            n for n in meshing.finish_mesh(mesh, pinion, wheel) if n.code != "radial-assembly"
        ]
        pinion.mesh_with(wheel)
    found += add_accuracy(keys, gears.distinct)
    in_pairs = [Mesh(mesh, *pair) for mesh, pair in zip(meshes, gears.pairs, strict=True)]
    found += add_backlash(keys.drawing, sheet, in_pairs)
    place_set(gears, keys.planets, distance)
    running = None
    if keys.running:
        carrier, running = make_running(keys, gears, sheet, motion["speeds"])
        found += running_notices(keys)
    else:
        carrier = _carrier(keys, own[0], gears, distance)
    carrier.pin_deviation = sheet.get("f_a") or 0.0
    added = [running.pin, *running.flanges.values()] if running else []
    if keys.is_free:
        motion = free_motion(keys, sheet)
    return PlanetaryDrive(
        parts=by_name(*gears.distinct, carrier, *added),
        running=running,
        sides=sides_of(keys),
        rpm=_input_rpm(keys),
        gears=gears,
        carrier=carrier,
        worksheet=sheet,
        notices=found + _unused_bores(keys, running),
        records=own,
        extras=extras | motion | _mesh_values(gears, meshes),
        meshes={(mesh.pinion.name, mesh.wheel.name): mesh.sheet for mesh in in_pairs},
        backlash=keys.backlash,
        contact_ratios=contact_ratios,
    )


def _input_rpm(keys: PlanetaryKeys) -> float:
    return next(iter(keys.given_speeds.values()), keys.load.rpm or _ROUND_RPM)


def set_sheet(keys: PlanetaryKeys, teeth: Sequence[int]) -> Worksheet:
    sheet = Worksheet()
    sheet.recall(z_4=teeth[1])
    sheet.recall(**{f"z_{index}": count for index, count in enumerate(teeth, 1)})
    sheet.given("n", keys.planets, terms.PLANETS)
    if keys.ratio:
        sheet.given("i_t", keys.ratio, terms.WANTED_RATIO)
    return sheet


def _miss(ratio: float, wanted: float) -> float:
    return abs(abs(ratio / wanted) - 1)


def set_teeth(keys: PlanetaryKeys, own: Sequence[RingPartKeys]) -> tuple[list[int], dict[str, Any]]:
    """Also returns, for the report, what a search found."""
    parts = ", ".join(keys.part_names)
    extras = {}
    if keys.ratio is None and keys.teeth is None:
        raise missing("teeth", Phrase("give those of {parts}, or give ratio", parts=parts))
    if keys.ratio is None:
        counts = [tooth_count(gear) for gear in own]
    elif keys.teeth is not None:
        raise refusal("ratio", keys.ratio, give_only_one("teeth"))
    else:
        best = _candidates(keys, keys.ratio)
        counts = list(best[0][0])
        extras["candidates"] = [{"teeth": list(teeth), "ratio": ratio} for teeth, ratio in best]
    layout = LAYOUTS[keys.layout]
    teeth = layout.counts(counts)
    is_too_small = (
        layout.first_sign < 0 and teeth.first <= teeth.planet,
        layout.last_sign < 0 and teeth.last <= teeth.step,
        layout.has_middle and teeth.middle <= teeth.planet,
    )
    if any(is_too_small):
        cause = Phrase("a ring needs more teeth than its planet")
        raise refusal("teeth", keys.teeth, cause, Phrase("the order is {parts}", parts=parts))
    return counts, extras


def _candidates(keys: PlanetaryKeys, wanted: float) -> list[tuple[list[int], float]]:
    layout = LAYOUTS[keys.layout]
    driver, driven, _ = roles(keys)
    formula = ratio_formula(layout, driver, driven)
    best, nearest = search(layout, formula, wanted, keys.planets) if wanted else ([], None)
    if best:
        return best
    cause = Phrase(
        "no {layout} set with {planets} planets of up to {teeth} teeth comes within {share} %",
        teeth=most_planet_teeth(layout),
        layout=keys.layout,
        planets=keys.planets,
        share=100 * MOST_MISS,
    )
    if nearest is not None:
        near = Advice(Phrase("the nearest is {value:g}"), value=float(f"{nearest:.4g}"))
        cause = joined("; ", [cause, near])
    remedy = Phrase("Try another layout or fixed member, or give teeth")
    if keys.planets > 1:
        remedy = Phrase("Try fewer planets, another layout or fixed member, or give teeth")
    raise refusal("ratio", wanted, joined(". ", [cause, remedy]))


def _enter_planet_gap(keys: PlanetaryKeys, gears: Gears, sheet: Worksheet) -> None:
    """Refuses a number of planets that do not fit."""
    tip = 2 * max(planet.tooth.tip_radius for planet in gears.planets)
    teeth = Counts(*(gear.teeth if gear else 0 for gear in gears))

    def flaw(planets: int) -> Phrase | None:
        if neighbour_gap(sheet["a_w"], tip, planets) <= 0:
            return Phrase("with these teeth their tips would touch")
        if not assembles(LAYOUTS[keys.layout], teeth, planets):
            return Phrase("with these teeth they cannot be assembled at equal spacing")
        return None

    if cause := flaw(keys.planets):
        working = ", ".join(str(count) for count in range(1, MOST_PLANETS + 1) if not flaw(count))
        raise refusal("planets", keys.planets, cause, Phrase("give {wanted}", wanted=working))
    layout = LAYOUTS[keys.layout]
    if keys.planets > 1 and (layout.has_middle or not layout.is_stepped):
        sheet.step("C", "(z_1 + z_3) / n", terms.ASSEMBLY)
    if keys.planets > 1:
        largest = max(gears.planets, key=lambda planet: planet.tooth.tip_radius)
        symbol = f"d_a{gears.distinct.index(largest) + 1}"
        sheet.recall(**{symbol: tip})
        sheet.step("c", f"2 * a_w * sin(180 / n) - {symbol}", terms.GAP)


def _mesh_values(gears: Gears, meshes: Sequence[Worksheet]) -> dict[str, Any]:
    each = [
        {
            "parts": f"{pinion.name}-{wheel.name}",
            "working_pressure_angle": mesh["alpha_w"],
            "contact_ratio": mesh["epsilon_alpha"],
        }
        for (pinion, wheel), mesh in zip(gears.pairs, meshes, strict=True)
    ]
    values = {"contact_ratio": min(mesh["epsilon_alpha"] for mesh in meshes), "meshes": each}
    if all("j_min" in mesh for mesh in meshes):
        values["min_backlash"] = min(mesh["j_min"] for mesh in meshes)
        values["max_backlash"] = max(mesh["j_max"] for mesh in meshes)
    return values


def _carrier(keys: PlanetaryKeys, own: RingPartKeys, gears: Gears, distance: float) -> DiscPart:
    """A plain disc with a hole for each planet's pin, and one for the middle shaft."""
    first, planet = gears.first, gears.planet
    pin = planet.body.bore.diameter if planet.body.bore else tidy(0.6 * planet.tooth.root_radius)
    pin = min(pin, tidy(1.2 * distance, "down"))
    shaft = first.body.bore.diameter if first.body.bore else 0.5 * distance
    bore = min(tidy(1.1 * shaft, "up"), tidy(1.6 * (distance - pin / 2), "down"))
    width = own.rounded(max(0.5 * planet.width, 0.6 * pin), "up")
    return DiscPart(
        "carrier",
        CARRIER,
        Worksheet(),
        diameter=own.rounded(2 * distance + 2 * pin, "up"),
        zone="",
        body=Body(width, (0.0, width), Bore(bore), holes=Holes(keys.planets, pin, 2 * distance)),
        usual_material=added_material(keys),
        placements=[translation(z=extent_of(gears.distinct)[0] - axial_play(gears) - width)],
        speed=0.0,
    )


def _unused_bores(keys: PlanetaryKeys, running: Running | None) -> list[Notice]:
    is_used = {"carrier_bore": running, "flange_bore": running and running.flanges}
    unused = (key for key, part in is_used.items() if getattr(keys, key) and not part)
    return [Notice("unused-key", None, key, UNUSED.fill(key=key)) for key in unused]
