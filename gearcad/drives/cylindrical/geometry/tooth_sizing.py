"""The tooth that a part's keys describe."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from gearcad.advice import Advice, give_at_most, give_zero_or_between
from gearcad.drives.cylindrical.geometry import notices
from gearcad.drives.cylindrical.geometry.internal import InternalTooth, with_cutter
from gearcad.drives.cylindrical.geometry.tooth import (
    STANDARD_ROOT_RADIUS,
    BasicRack,
    Modifications,
    Tooth,
)
from gearcad.drives.cylindrical.keys import GearPartKeys, RingPartKeys, ToothPartKeys
from gearcad.errors import give_only_one, refusal
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.notices import Notice
from gearcad.model.part_keys import given_or
from gearcad.model.tooth_size import ToothSize, only_size, sizes_given, tooth_count
from gearcad.model.worksheet import Worksheet
from gearcad.standards.sizes import preferred, tidy

USUAL_WIDTH = 6
"""In modules; the handbooks give 6 to 7."""
_USUAL_RELIEF_LENGTH = 0.45
"""In modules."""
GROOVE_UNDER_ROOTS = 0.25
"""In modules; the handbooks make a herringbone's groove 2.5 deep."""
_USUAL_CUTTER_TEETH = 25
_CUTTER_MARGIN = 12
"""How many teeth fewer than its ring the first cutter that is tried has, on a small ring."""
_FEWEST_CUTTER_TEETH = 6
_LEAST_ADDENDUM = 0.3
"""In modules, of a ring whose tips gearcad turns back."""


def tooth_size(keys: ToothPartKeys) -> ToothSize:
    sizes = sizes_given(keys)
    if transverse := keys.transverse_module:
        helix = math.radians(given_or(keys.helix_angle, 0.0))
        sizes.append(ToothSize(transverse * math.cos(helix), "transverse_module", transverse))
    return only_size(sizes)


def normal_module(keys: ToothPartKeys) -> float:
    return tooth_size(keys).module


def share_helix(gears: Sequence[ToothPartKeys], angle: float) -> None:
    """A transverse module needs the angle, which may be given for one of the gears alone."""
    for gear in gears:
        gear.settle(helix_angle=angle)


def basic_rack(keys: ToothPartKeys, internal: bool = False) -> BasicRack:
    rack = BasicRack(
        normal_module(keys),
        keys.pressure_angle,
        given_or(keys.addendum, 1.0),
        keys.dedendum,
        given_or(keys.root_radius, STANDARD_ROOT_RADIUS),
    )
    largest = rack.largest_root_radius
    if internal or rack.root_radius <= largest + 1e-4:
        return rack
    if largest < 0.02:
        most = at_most((math.pi / 4 - 0.02) / math.tan(math.radians(rack.pressure_angle)))
        cause = Phrase("at {angle:g}° the cutter's tip is pointed", angle=rack.pressure_angle)
        raise keys.refusal("dedendum", rack.dedendum, cause, give_at_most(most))
    if keys.root_radius is not None:
        cause = Phrase("it does not fit on the cutter's tip")
        raise keys.refusal(
            "root_radius", rack.root_radius, cause, give_at_most(at_most(largest, 3))
        )
    return replace(rack, root_radius=at_most(largest - 0.002))


def rack_notices(keys: ToothPartKeys, rack: BasicRack) -> list[Notice]:
    if keys.root_radius is None and rack.root_radius != STANDARD_ROOT_RADIUS:
        text = notices.ROOT_RADIUS.fill(radius=rack.root_radius)
        return [Notice("root-radius", keys.name, "root_radius", text)]
    return []


def face_width(keys: ToothPartKeys, module: float) -> float:
    usual = USUAL_WIDTH * module
    width = given_or(keys.width, preferred(usual, "up") if keys.preferred_sizes else tidy(usual))
    least, most = 0.02 * module, 1000 * module
    if not least <= width <= most:
        words = Phrase("for module {module:g} give {least:g} to {most:g}").fill(module=module)
        raise keys.refusal("width", width, Advice(words, least=least, most=most))
    return width


def enter_width(keys: ToothPartKeys, sheet: Worksheet) -> float:
    width = face_width(keys, sheet["m"])
    return sheet.taken("b", f"{USUAL_WIDTH} * m", width, common.WIDTH, keys.width)


def groove_width(keys: ToothPartKeys, module: float, width: float) -> float:
    """The groove is a part of the face width."""
    groove = keys.groove_width
    if groove and not keys.herringbone:
        cause = Phrase("it lies between the halves of a herringbone")
        remedy = Advice(Phrase("give {value:g}, or herringbone = true"), value=0)
        raise keys.refusal("groove_width", groove, cause, remedy)
    least, most = 0.05 * module, 0.8 * width
    if groove and not least <= groove <= most:
        remedy = give_zero_or_between(at_least(least, 3), at_most(most))
        raise keys.refusal("groove_width", groove, Phrase("it is a part of the width"), remedy)
    return groove


def hand_of(keys: ToothPartKeys, helix_angle: float) -> int:
    if keys.herringbone and not helix_angle:
        raise refusal("herringbone", True, Phrase("it needs a helix_angle; 25 to 40 is usual"))
    return -1 if helix_angle and keys.hand == "left" else 1


def make_tooth(
    keys: GearPartKeys, teeth: int, shift: float, helix_angle: float, shortening: float = 0.0
) -> Tooth:
    rack = basic_rack(keys)
    changes = _modifications(keys, rack.module)
    return Tooth(rack, teeth, shift, helix_angle, keys.backlash, shortening, changes)


def make_internal_tooth(
    keys: RingPartKeys,
    teeth: int,
    shift: float,
    helix_angle: float,
    mate_teeth: int = 0,
    addendum: float | None = None,
) -> InternalTooth:
    rack = basic_rack(keys, internal=True)
    rack = replace(rack, addendum=addendum or rack.addendum)
    changes = _modifications(keys, rack.module)
    bare = InternalTooth(rack, teeth, shift, helix_angle, keys.backlash, 0.0, changes)
    is_inside_base = bare.tip_radius < 1.0001 * bare.base_radius
    if keys.addendum is None and is_inside_base and longest_addendum(bare) >= _LEAST_ADDENDUM:
        rack = replace(rack, addendum=longest_addendum(bare))
        bare = replace(bare, rack=rack)
    tooth = _with_shaper_cutter(keys, bare, mate_teeth)
    largest = tooth.largest_root_radius
    radius = given_or(keys.root_radius, min(STANDARD_ROOT_RADIUS, at_most(0.9 * largest)))
    if radius > largest:
        cause = Phrase("it does not fit on the shaper cutter's tip")
        raise keys.refusal("root_radius", radius, cause, give_at_most(at_most(largest)))
    return replace(tooth, rack=replace(rack, root_radius=radius))


def longest_addendum(tooth: InternalTooth) -> float:
    """In modules: with it the tips stay just outside the base circle, where the involute ends."""
    return at_most(tooth.sheet.trial("x + (d - 1.001 * d_b) / (2 * m)"))


def _with_shaper_cutter(keys: RingPartKeys, bare: InternalTooth, mate_teeth: int) -> InternalTooth:
    """A cutter with at least the mate's teeth leaves a fillet that the mate's tips clear."""
    if given := keys.cutter_teeth:
        if given < bare.teeth and (tooth := with_cutter(bare, [given])):
            return tooth
        nearest_first = sorted(
            range(_FEWEST_CUTTER_TEETH, bare.teeth - 1), key=lambda count: abs(count - given)
        )
        remedy = Phrase("leave it out")
        if nearest := with_cutter(bare, nearest_first[:60]):
            words = Phrase("give {value}, or leave it out")
            remedy = Advice(words, otherwise=remedy, value=nearest.cutter_teeth)
        cause = Phrase("no such cutter can cut this gear")
        raise keys.refusal("cutter_teeth", given, cause, remedy)
    usual = max(mate_teeth, min(_USUAL_CUTTER_TEETH, bare.teeth - _CUTTER_MARGIN))
    counts = range(_FEWEST_CUTTER_TEETH, bare.teeth - 1)
    nearest_first = sorted(counts, key=lambda count: (count < usual, abs(count - usual)))
    if tooth := with_cutter(bare, nearest_first[:60]):
        return tooth
    cause = Phrase("every shaper cutter that fits inside would be pointed")
    remedy = Phrase("give more teeth, or less dedendum or pressure_angle")
    raise keys.refusal("teeth", bare.teeth, cause, remedy)


def _modifications(keys: GearPartKeys, module: float) -> Modifications:
    length = 0.0
    if keys.tip_relief:
        length = given_or(keys.tip_relief_length, _USUAL_RELIEF_LENGTH * module)
    if keys.tip_rounding and keys.tip_chamfer:
        raise keys.refusal("tip_rounding", keys.tip_rounding, give_only_one("tip_chamfer"))
    return Modifications(
        keys.tip_chamfer, keys.tip_relief, length, keys.crowning, keys.tip_rounding
    )


def least_shift(keys: ToothPartKeys, helix_angle: float, teeth: int = 0) -> float:
    """The smallest shift, from 0 up and in thousandths, that avoids undercut."""
    tooth = Tooth(basic_rack(keys), teeth or tooth_count(keys), helix_angle=helix_angle)
    return max(at_least(tooth.sheet["x_min"], 3), 0.0)
