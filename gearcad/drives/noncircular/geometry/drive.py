"""From the keys of a non-circular pair to the drive."""

from __future__ import annotations

import math

import numpy as np

from gearcad.advice import Advice, give_at_least, give_at_most, give_between
from gearcad.drives.noncircular.geometry import flaws, terms
from gearcad.drives.noncircular.geometry.centrodes import Lobe, lobes_for
from gearcad.drives.noncircular.geometry.cutting import ADDENDUM, DEDENDUM, Tool
from gearcad.drives.noncircular.geometry.laws import Law, law_of
from gearcad.drives.noncircular.geometry.parts import LobedGear, NoncircularPair
from gearcad.drives.noncircular.geometry.relief import relieved
from gearcad.drives.noncircular.keys import MOST_TEETH, NoncircularPairKeys
from gearcad.drives.plane.geometry import terms as plane
from gearcad.drives.plane.geometry.blank import body_under, enter_width
from gearcad.drives.plane.geometry.parts import place_pair
from gearcad.drives.plane.keys import PlanePartKeys
from gearcad.errors import DesignError, give_only_one, refusal
from gearcad.geometry.arrays import TAU
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.keys import MODULES
from gearcad.model.tooth_size import only_size, sizes_given
from gearcad.model.worksheet import Topic, Worksheet

_ROWS_A_TOOTH = 400
_LEAD_STEPS = 7200
_MOST_BACKLASH = 0.3
"""In modules."""
_LEAST_RADIUS = 2.0
"""In modules, of a centrode and of its curvature: a tighter one leaves no tooth or no core."""
_SHAPER_SHARE = 0.75
"""Of a hollow's radius."""
_SHAPERS = range(8, 61)
_ALL_BUT_STRAIGHT = 1e-5
"""The curvature, in 1 / modules, of a hollow that a rack still cuts within its accuracy."""
_TITLES = Phrase("Driving gear"), Phrase("Driven gear")


def noncircular_drive(keys: NoncircularPairKeys) -> NoncircularPair:
    law = law_of(keys)
    teeth = _teeth(keys, law)
    unit_lobes = lobes_for(law, _ROWS_A_TOOTH * math.ceil(keys.teeth / law.lobes[0]))
    sheet = Worksheet(topic=Topic.MESH)
    module = _enter_size(keys, sheet, unit_lobes[0])
    lobes = [lobe.scaled(sheet["a"]) for lobe in unit_lobes]
    _refuse_tight(keys, law, lobes, module)

    records = PlanePartKeys.of_parts(keys)
    tools = [_tool(keys, law, lobe, module) for lobe in lobes]
    cut = [
        tool.cut(lobe.centrode(is_driver), count, math.gcd(count, lobe.count), is_driver)
        for is_driver, tool, lobe, count in zip((True, False), tools, lobes, teeth, strict=True)
    ]
    is_hollow = any(tool.teeth for tool in tools)
    gears = []
    for index, own in enumerate(records):
        own_sheet = _gear_sheet(keys, own, teeth[index], lobes[index], tools[index])
        profile, depth = cut[index].profile, 0.0
        if is_hollow:
            profile, depth = relieved(cut[index], cut[1 - index], module, keys.backlash)
        if depth:
            own_sheet.found("Delta_f", depth, terms.RELIEF, plane.FROM_ENVELOPE)
        body = body_under(own, profile, own_sheet, module)
        gears.append(
            LobedGear(
                own.name,
                _TITLES[index],
                own_sheet,
                body=body,
                profile=profile,
                centrode=cut[index].centrode,
                lobe=lobes[index],
            )
        )
    first, second = gears
    place_pair(first, second, sheet["a"], -teeth[0] / teeth[1])
    _enter_mesh(keys, sheet, first, second, tools[0])
    drive = NoncircularPair(
        parts=by_name(first, second),
        first=first,
        second=second,
        cycle=1.0,
        worksheet=sheet,
        records=records,
        backlash=keys.backlash,
    )
    turns = np.arange(_LEAD_STEPS) / _LEAD_STEPS
    second.lead = -second.lobe.at(TAU * turns)[0] / TAU - second.speed * turns

    for gear, tool in zip((first, second), tools, strict=True):
        drive.notices += flaws.gear_notices(gear, tool)
    drive.notices += flaws.pair_notices(sheet, law, "ratios" if keys.ratios else "eccentricity")
    if is_hollow:
        drive.notices += flaws.clash_notices(first, second)
    return drive


def _teeth(keys: NoncircularPairKeys, law: Law) -> tuple[int, int]:
    first, second = law.lobes
    if keys.teeth * second % first:
        cause = Phrase(
            "with {first} and {second} lobes, the driven gear has no whole number of teeth"
        )
        value = min(_whole(keys.teeth, law), _whole(MOST_TEETH - first, law))
        remedy = Advice(Phrase("give {value:g}"), value=value)
        raise refusal("teeth", keys.teeth, cause.fill(first=first, second=second), remedy)
    return keys.teeth, keys.teeth * second // first


def _whole(teeth: float, law: Law) -> int:
    """The next count of the driver that gives the driven gear a whole one."""
    step = law.lobes[0] // math.gcd(*law.lobes)
    return step * math.ceil(teeth / step)


def _enter_size(keys: NoncircularPairKeys, sheet: Worksheet, lobe: Lobe) -> float:
    """The centrode holds whole pitches, so the module and the distance follow from each other."""
    sheet.recall(z_1=keys.teeth)
    sheet.found("k_L", lobe.count * float(lobe.travels[-1]), terms.SHAPE, terms.ON_CENTRODE)
    sizes = sizes_given(keys)
    if not keys.center_distance:
        sheet.given("m", only_size(sizes).module, common.MODULE)
        sheet.step("a", "pi * m * z_1 / k_L", common.CENTER_DISTANCE)
    elif sizes:
        raise refusal("center_distance", keys.center_distance, give_only_one(sizes[0].key))
    else:
        distance = sheet.given("a", keys.center_distance, common.CENTER_DISTANCE)
        module = sheet.step("m", "k_L * a / (pi * z_1)", common.MODULE)
        if not MODULES[0] <= module <= MODULES[1]:
            least, most = (limit * distance / module for limit in MODULES)
            cause = Phrase("the module would be {module:.3g}", module=module)
            raise refusal(
                "center_distance", distance, cause, give_between(at_least(least), at_most(most))
            )
    if keys.backlash > (most := _MOST_BACKLASH * sheet["m"]):
        cause = Phrase("it leaves too little of the teeth")
        raise refusal("backlash", keys.backlash, cause, give_at_most(at_most(most, 3)))
    return sheet["m"]


def _too_few(keys: NoncircularPairKeys, law: Law, cause: Phrase, factor: float) -> DesignError:
    """A centrode keeps its shape, so it grows against its teeth with their number."""
    least = _whole(keys.teeth * factor + 0.01, law)
    remedy: Phrase = Phrase("give a ratio that varies less, or less often")
    if least <= MOST_TEETH:
        remedy = give_at_least(least)
    return refusal("teeth", keys.teeth, cause, remedy)


def _refuse_tight(keys: NoncircularPairKeys, law: Law, lobes: list[Lobe], module: float) -> None:
    tightest = min(min(lobe.radii.min(), 1 / lobe.curvatures.max()) for lobe in lobes)
    if tightest < _LEAST_RADIUS * module:
        cause = Phrase("a centrode is too tight for teeth of this size")
        raise _too_few(keys, law, cause, _LEAST_RADIUS * module / tightest)


def _tool(keys: NoncircularPairKeys, law: Law, lobe: Lobe, module: float) -> Tool:
    """A rack, or else the largest shaper cutter that rolls in the hollows."""
    angle, hollow = math.radians(keys.pressure_angle), -float(lobe.curvatures.min()) * module
    if hollow < _ALL_BUT_STRAIGHT:
        return Tool(module, angle, keys.backlash)
    # Judged without backlash, so that a printed pair gets the cutter of the nominal one.
    counts = [count for count in _SHAPERS if Tool(module, angle, 0.0, count).has_tips]
    most = 2 * _SHAPER_SHARE / hollow
    if most < counts[0]:
        cause = Phrase("no shaper cutter is small enough for a hollow of the centrode")
        raise _too_few(keys, law, cause, counts[0] / most)
    return Tool(module, angle, keys.backlash, min(int(most), counts[-1]))


def _gear_sheet(
    keys: NoncircularPairKeys, own: PlanePartKeys, teeth: int, lobe: Lobe, tool: Tool
) -> Worksheet:
    sheet = Worksheet()
    if keys.center_distance:
        sheet.found("m", tool.module, common.MODULE, terms.ON_CENTRODE)
    else:
        sheet.given("m", tool.module, common.MODULE)
    if own.name == "driver":
        sheet.given("z", teeth, common.TEETH)
    else:
        sheet.found("z", teeth, common.TEETH, terms.ON_CENTRODE)
    sheet.given("n", lobe.count, terms.LOBES)
    sheet.given("alpha", keys.pressure_angle, common.PRESSURE_ANGLE)
    sheet.step("L", "pi * m * z", terms.PERIMETER)
    sheet.step("h_a", f"{ADDENDUM:g} * m", common.ADDENDUM)
    sheet.step("h_f", f"{DEDENDUM:g} * m", common.DEDENDUM)
    sheet.found("r_min", float(lobe.radii.min()), terms.LEAST_RADIUS, terms.ON_CENTRODE)
    sheet.found("r_max", float(lobe.radii.max()), terms.MOST_RADIUS, terms.ON_CENTRODE)
    sheet.found("rho", 1 / float(lobe.curvatures.max()), terms.CURVATURE, terms.ON_CENTRODE)
    if tool.teeth:
        sheet.found("rho_h", -1 / float(lobe.curvatures.min()), terms.HOLLOW, terms.ON_CENTRODE)
        sheet.found("z_0", tool.teeth, terms.SHAPER)
    enter_width(own, sheet)
    return sheet


def _enter_mesh(
    keys: NoncircularPairKeys, sheet: Worksheet, first: LobedGear, second: LobedGear, tool: Tool
) -> None:
    one, other = first.worksheet, second.worksheet
    sheet.recall(z_2=second.teeth)
    sheet.recall(
        r_min1=one["r_min"], r_max1=one["r_max"], r_min2=other["r_min"], r_max2=other["r_max"]
    )
    if keys.eccentricity is not None:
        sheet.given("e", keys.eccentricity, terms.ECCENTRICITY)
    sheet.step("u", "z_2 / z_1", terms.MEAN_RATIO)
    sheet.step("u_min", "r_min2 / r_max1", plane.MIN_RATIO)
    sheet.step("u_max", "r_max2 / r_min1", plane.MAX_RATIO)
    lean = float(np.abs(first.lobe.leans).max()) * 360 / TAU
    sheet.found("alpha_max", keys.pressure_angle + lean, terms.STEEPEST, terms.ON_CENTRODE)
    ratio = flaws.contact_ratio(first, second, tool)
    sheet.found("epsilon", ratio, common.CONTACT_RATIO, terms.BY_CURVATURE)
