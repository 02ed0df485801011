"""A planetary set under its load, mesh by mesh as the carrier sees them."""

from __future__ import annotations

from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.cylindrical.rating.drive import rate_mesh
from gearcad.drives.cylindrical.rating.mesh import Mesh, enter_forces, enter_width, recall_mesh
from gearcad.drives.planetary.geometry.kinematics import roles
from gearcad.drives.planetary.geometry.layouts import LAYOUTS
from gearcad.drives.planetary.geometry.parts import PlanetaryDrive
from gearcad.drives.planetary.geometry.terms import WILLIS
from gearcad.drives.planetary.keys import PlanetaryKeys
from gearcad.language import Phrase
from gearcad.model.worksheet import Topic, term
from gearcad.rating import terms
from gearcad.rating.hubs import rate_key
from gearcad.rating.record import Rating
from gearcad.rating.sheet import RatingSheet
from gearcad.rating.start import loaded_sheet

_UNEVEN = 1.2
_SHARING = term("", "", "Factor for the uneven sharing of the load among the planets")
_ONE_PLANET = Phrase("one planet")
_CENTRAL_TORQUE = term("", "N·m", "Torque on this sun or ring")
_MESH_TORQUE = term("", "N·m", "Torque on this gear from one mesh")
_RELATIVE_SPEED = term("", "1/min", "Speed relative to the carrier")
_TURNS = term("", "", "Turns relative to the carrier, for one of the input")
_CARRIER_TORQUE = term("", "N·m", "Torque on the carrier")


def rate_set(keys: PlanetaryKeys, drive: PlanetaryDrive, rating: Rating) -> None:
    """The load is on the member that drives."""
    sheet = loaded_sheet(rating, drive, 0)
    sheet.recall_from(drive.worksheet, "i", "n")
    sheet.recall(eta=drive.worksheet.get("eta") or 0.0, n_c=drive.worksheet.get("n_c") or 0.0)
    sheet.step("n_out", "abs(n_c)" if keys.is_free else "n_0 / abs(i)", terms.OUTPUT_SPEED)
    # A set that locks is driven from its output, against no more than the lossless torques.
    # With nothing fixed, the losses are not known.
    gain = "i * eta" if sheet["eta"] else "i"
    sheet.step("T_out", f"T_0 * abs({gain})", terms.OUTPUT_TORQUE)
    # A plain planet presses alike on both its mates. Stepped ones may lose much of the torque.
    gain = gain if LAYOUTS[keys.layout].is_stepped else "i"
    formulas = "T_0", f"T_0 * abs({gain})", f"T_0 * abs({gain} - 1)"
    torques = dict(zip(roles(keys), formulas, strict=True))
    usual = (_UNEVEN, terms.HANDBOOK) if keys.planets > 1 else (1.0, _ONE_PLANET)
    sheet.factor("K_gamma", _SHARING, *usual)
    for (gear, rim), pair in zip(drive.gears.centrals, drive.gears.pairs, strict=True):
        number = sheet.parts.index(gear.name) + 1
        sheet.step(f"T_c{number}", torques[gear.name], _CENTRAL_TORQUE)
        idles = sum(other is rim for _, other in drive.gears.centrals) > 1
        _rate_mesh(sheet, drive, pair, gear, idles)
        if drive.on_shaft(gear.name) is not gear or not gear.encloses:
            rate_key(sheet, drive.on_shaft(gear.name), f"T_c{number}")
    if drive.running and "carrier" in drive.sides.shafts:
        sheet.step("T_H", torques["carrier"], _CARRIER_TORQUE)
        rate_key(sheet, drive.carrier, "T_H")


def _rate_mesh(
    main: RatingSheet,
    drive: PlanetaryDrive,
    pair: tuple[GearPart, GearPart],
    central: GearPart,
    planet_idles: bool,
) -> None:
    pinion, wheel = pair
    sheet = RatingSheet(main.rating, (pinion.name, wheel.name), is_mesh=True)
    sheet.topic = Topic.FORCES
    sheet.recall_from(main, "K_A", "K_gamma", "n", "n_0")
    recall_mesh(sheet, drive.meshes[pinion.name, wheel.name], pinion, wheel)
    own = pair.index(central) + 1
    sheet.recall(**{f"T_c{own}": main[f"T_c{main.parts.index(central.name) + 1}"]})
    speeds = drive.extras["speeds"]
    sheet.found("w_c", abs(speeds[central.name] - speeds["carrier"]), _TURNS, WILLIS)
    sheet.step(f"n_{own}", "n_0 * w_c", _RELATIVE_SPEED)
    sheet.step(f"T_{own}", f"K_gamma * T_c{own} / n", _MESH_TORQUE)
    if own == 1:
        sheet.step("n_2", "n_1 / u", _RELATIVE_SPEED)
        sheet.step("T_2", "T_1 * u", _MESH_TORQUE)
    else:
        sheet.step("n_1", "n_2 * u", _RELATIVE_SPEED)
        sheet.step("T_1", "T_2 / u", _MESH_TORQUE)
    enter_width(sheet, max(pinion.groove_width, wheel.groove_width))
    # A central gear's tooth meets every planet in a turn.
    loadings = ("n * n_1", "n_2") if own == 1 else ("n_1", "n * n_2")
    idles = (own == 2 and planet_idles, own == 1 and planet_idles)
    teeth = pinion.tooth, wheel.tooth
    mesh = Mesh(sheet, teeth, wheel.tooth.sign, pinion.herringbone, loadings, idles)
    enter_forces(mesh)
    rate_mesh(mesh)
