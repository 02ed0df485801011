"""From a given outline to the part that turns with it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from gearcad.advice import Advice, give_at_least, give_at_most
from gearcad.drives.plane.geometry import terms
from gearcad.drives.plane.geometry.blank import body_under, enter_width, ring_body
from gearcad.drives.plane.geometry.contacts import Contacts
from gearcad.drives.plane.geometry.flaws import contact_notices, enter_shares
from gearcad.drives.plane.geometry.generating import SAG, cuts_within, profile_left_by
from gearcad.drives.plane.geometry.parts import OutlinePart, PlanePair, Profile, place_pair
from gearcad.drives.plane.geometry.repeats import as_tool, lobes_of, one_pitch
from gearcad.drives.plane.keys import MateKeys, MatePartKeys
from gearcad.errors import missing, refusal
from gearcad.geometry.arrays import TAU, norm
from gearcad.geometry.cutters import Cutter, Envelope, envelope
from gearcad.geometry.flat import Contour
from gearcad.geometry.refitting import in_faces
from gearcad.geometry.rolling import PitchCircle, Rolling
from gearcad.geometry.teeth import accuracy_for
from gearcad.geometry.through_points import points_along, reversed_outline
from gearcad.geometry.trimming import Cut
from gearcad.language import Phrase, at_least, at_most
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice
from gearcad.model.outline_keys import read_outline
from gearcad.model.worksheet import Topic, Worksheet

_MODULES_ACROSS = 20
"""An outline has no module. Its walls and its accuracy are those of a gear of so many teeth."""
_LEAST_CORE = 0.05
"""Of the mate's pitch radius: what the given part has to leave round the mate's axis."""
_ALIKE = 0.05
"""Of an outline's depth: by so much its lobes may differ, and still be counted."""
_MOST_PASSES, _MOST_LOBES = 200, 2000
_TYPED = 5e-4
"""How far a ratio may be from the fraction that it stands for."""
_STEPS_A_LOBE = 200
_MOST_FACES = 12
"""In a pitch. More stand for curves, and the mate's faces then end only at corners."""

_ROUNDED = Phrase("the ratio is taken as {fraction}, at which the pair closes")


@dataclass(kw_only=True)
class MatePair(PlanePair):
    first: OutlinePart
    contacts: Sequence[Contacts]
    pitch: float
    """In radians: the given part's turn after which the contacts repeat."""


def mate_drive(keys: MateKeys) -> MatePair:
    own, other = MatePartKeys.of_parts(keys)
    given_sheet, sheet = Worksheet(), Worksheet(topic=Topic.MESH)
    given = _given_profile(keys, own, given_sheet)
    lobes = int(given_sheet["z"])
    ratio = _closing_ratio(keys, lobes)
    _enter_pitch_circles(keys, sheet, given, ratio)
    lobed = as_tool(given, lobes)
    mate, both = _generated(keys, sheet, lobed, ratio)

    mate_sheet = Worksheet()
    mate_sheet.found("z", mate.contour.count, terms.REPEATS, terms.FROM_ENVELOPE)
    module = 2 * given.most / max(lobes, _MODULES_ACROSS)
    first = _part(own, Phrase("Given part"), given, given_sheet, sheet["d_w1"], module)
    mate_sheet.recall(b_1=given_sheet["b"])
    second = _part(other, Phrase("Mating part"), mate, mate_sheet, sheet["d_w2"], module, "b_1")
    side = -1 if mate.contour.is_hole else 1
    place_pair(first, second, side * sheet["a"], (1 if keys.internal else -1) / float(ratio))
    enter_shares(sheet, lobed, both)
    return MatePair(
        parts=by_name(first, second),
        first=first,
        second=second,
        cycle=1 / given.contour.count,
        contacts=both,
        pitch=TAU / lobes,
        worksheet=sheet,
        notices=[*_ratio_notices(keys, ratio), *contact_notices(sheet, lobed, both)],
        records=[own, other],
        left_open={"tip_diameter": mate_sheet["d_a"]},
        backlash=keys.backlash,
    )


def _given_profile(keys: MateKeys, own: MatePartKeys, sheet: Worksheet) -> Profile:
    if not (keys.outline_x or keys.outline_y):
        raise missing("outline", Phrase("give the name of a file, or a list of points [x, y]"))
    band = (own.smoothing or 0.0) if keys.has_curves else 0.0
    pieces, departure = read_outline(keys, band)
    size = float(norm(points_along(pieces)).max())
    accuracy = accuracy_for(2 * size / _MODULES_ACROSS)
    pieces = [face for piece in pieces for face in in_faces(piece, accuracy)]
    whole = Profile(Contour(pieces), accuracy)
    lobes = lobes_of(
        whole.points, max(_ALIKE * (whole.most - whole.least), 3 * band, 12 * accuracy)
    )
    sheet.found("z", lobes, terms.REPEATS, terms.FROM_OUTLINE)
    if keys.has_curves:
        sheet.found("Delta", round(departure, 6), common.DEPARTURE)
    is_ring = keys.internal and keys.ratio < 1
    return Profile(Contour(*one_pitch(pieces, lobes), is_ring), accuracy)


def _closing_ratio(keys: MateKeys, lobes: int) -> Fraction:
    """A mate that met the teeth at other places on each turn would keep none of its own."""
    mates = Fraction(keys.ratio * lobes).limit_denominator(1 if lobes > 2 else _MOST_PASSES)
    ratio = max(mates, Fraction(1, _MOST_PASSES) if lobes <= 2 else Fraction(1)) / lobes
    for passes in range(1, mates.denominator):
        simpler = Fraction(round(keys.ratio * lobes * passes), passes) / lobes
        if abs(simpler / keys.ratio - 1) < _TYPED:
            ratio = simpler
            break
    if keys.internal and ratio == 1:
        cause = Phrase("one part cannot turn inside the other at the same speed")
        remedy = Advice(Phrase("give {value:g}, or another ratio"), value=round(1 + 1 / lobes, 6))
        raise refusal("ratio", keys.ratio, cause, remedy)
    if abs(ratio / keys.ratio - 1) > _TYPED:
        cause = Phrase(
            "the outline repeats {count} times, and its mate has to repeat a whole number of times",
            count=lobes,
        )
        remedy = Advice(Phrase("give {value:g}, or another ratio"), value=round(float(ratio), 5))
        raise refusal("ratio", keys.ratio, cause, remedy)
    if (ratio * lobes).numerator > _MOST_LOBES:
        cause = Phrase("the mate would have over {most} teeth", most=_MOST_LOBES)
        raise refusal("ratio", keys.ratio, cause, Phrase("give a smaller or a rounder ratio"))
    return ratio


def _enter_pitch_circles(keys: MateKeys, sheet: Worksheet, given: Profile, ratio: Fraction) -> None:
    sheet.given("u", float(ratio), common.RATIO)
    spread = "abs(u - 1)" if keys.internal else "(u + 1)"
    if keys.center_distance:
        sheet.given("a", keys.center_distance, common.CENTER_DISTANCE)
    else:
        usual = (given.least + given.most) / 2 * sheet.trial(spread)
        sheet.found("a", round(usual, 3), common.CENTER_DISTANCE, terms.FROM_OUTLINE)
    sheet.step("d_w1", f"2 * a / {spread}", terms.GIVEN_PITCH)
    sheet.step("d_w2", "u * d_w1", terms.MATE_PITCH)


def _generated(
    keys: MateKeys, sheet: Worksheet, lobed: Profile, ratio: Fraction
) -> tuple[Profile, list[Contacts]]:
    accuracy, radius = lobed.accuracy, sheet["d_w1"] / 2
    is_ring = keys.internal and not lobed.contour.is_hole
    rolling = Rolling(
        PitchCircle(radius), PitchCircle(sheet["d_w2"] / (2 if keys.internal else -2))
    )
    tool = as_tool(lobed, math.lcm(lobed.contour.count, ratio.denominator))
    tips = _tip_radius(keys, sheet, tool, is_ring)
    radii = (tips, math.inf) if is_ring else (0.0, tips)

    def envelopes(profile: Profile) -> dict[int, Envelope]:
        # The given outline stays as it is, so the mate takes all the backlash.
        cutter = _cutter(profile).grown(keys.backlash / 2)
        step = TAU * radius / profile.contour.count / _STEPS_A_LOBE
        return {way: envelope(cutter, rolling, SAG * accuracy, way, radii, step) for way in (1, -1)}

    found, count = envelopes(tool), int(ratio * tool.contour.count)
    cuts = [cut for each in found.values() for cut in cuts_within(each, radii)]
    cuts.append(Cut.along_circle(tips, count, SAG * accuracy))
    mate = profile_left_by(cuts, count, accuracy, is_ring)
    if tool is not lobed:
        found = envelopes(lobed)
    return mate, [Contacts.of(each, way, radius, mate) for way, each in found.items()]


def _cutter(profile: Profile) -> Cutter:
    contour = profile.contour
    pieces, turn = contour.pieces, TAU / contour.count
    if contour.is_hole:
        pieces, turn = reversed_outline(pieces), -turn
    cutter = Cutter.of_pitch(pieces, turn, profile.accuracy)
    return cutter._replace(is_joint=cutter.is_joint & (len(pieces) <= _MOST_FACES))


def _tip_radius(keys: MateKeys, sheet: Worksheet, given: Profile, is_ring: bool) -> float:
    """That of the design, or else one just beyond all that the given part leaves."""
    distance, grown = sheet["a"], keys.backlash / 2
    if is_ring:
        roots, tips = distance + given.most + grown, 0.999 * (distance + given.least)
    elif given.contour.is_hole:
        roots, tips = given.least - distance - grown, 1.001 * (given.most - distance)
    else:
        roots, tips = distance - given.most - grown, 1.001 * (distance - given.least)
    if not is_ring:
        _refuse_no_core(sheet, given, roots)
    if not keys.tip_diameter:
        return tips
    bound = 2 * (roots + 0.05 * (tips - roots))
    if (keys.tip_diameter > bound) == is_ring:
        remedy = give_at_most(at_most(bound)) if is_ring else give_at_least(at_least(bound))
        raise refusal(
            "tip_diameter", keys.tip_diameter, Phrase("it leaves the mate no teeth"), remedy
        )
    return (max if is_ring else min)(tips, keys.tip_diameter / 2)


def _refuse_no_core(sheet: Worksheet, given: Profile, roots: float) -> None:
    distance = sheet["a"]
    core = _LEAST_CORE * sheet["d_w2"] / 2 / distance
    if roots >= core * distance:
        return
    if given.contour.is_hole:
        remedy = give_at_most(at_most((roots + distance) / (1 + core), 3))
    else:
        remedy = give_at_least(at_least((distance - roots) / (1 - core)))
    cause = Phrase("the outline sweeps over the mate's axis")
    better = Phrase("without it, gearcad takes one that suits the teeth")
    raise refusal("center_distance", distance, cause, remedy, better)


def _part(
    keys: MatePartKeys,
    title: Phrase,
    profile: Profile,
    sheet: Worksheet,
    pitch_diameter: float,
    module: float,
    width: str = "d_a / 5",
) -> OutlinePart:
    is_ring = profile.contour.is_hole
    roots, tips = (profile.most, profile.least) if is_ring else (profile.least, profile.most)
    sheet.found("d", pitch_diameter, common.PITCH_DIAMETER)
    sheet.found("d_a", 2 * tips, common.TIP_DIAMETER, terms.FROM_OUTLINE)
    sheet.found("d_f", 2 * roots, common.ROOT_DIAMETER, terms.FROM_OUTLINE)
    enter_width(keys, sheet, width)
    if not is_ring:
        body = body_under(keys, profile, sheet, module)
        return OutlinePart(keys.name, title, sheet, body=body, profile=profile)
    body = ring_body(keys, roots, keys.outer_diameter, 0.25 * roots, sheet)
    return OutlinePart(
        keys.name, title, sheet, body=body, profile=profile, outer_diameter=sheet["D_o"]
    )


def _ratio_notices(keys: MateKeys, ratio: Fraction) -> Iterator[Notice]:
    if abs(ratio / keys.ratio - 1) > 1e-5:
        yield Notice("ratio-rounded", None, "ratio", _ROUNDED.fill(fraction=str(ratio)))
