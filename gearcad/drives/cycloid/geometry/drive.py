"""From the keys of a cycloidal pair to the drive."""

from __future__ import annotations

from collections.abc import Iterator

from gearcad.advice import give_at_most
from gearcad.bodies.seat import Seat
from gearcad.bodies.sizing import make_body
from gearcad.drives.cycloid.geometry import terms
from gearcad.drives.cycloid.geometry.clock import clock_teeth, enter_ripple
from gearcad.drives.cycloid.geometry.cycloidal import cycloidal_teeth, enter_contact_ratio
from gearcad.drives.cycloid.geometry.parts import CycloidGear, Lantern
from gearcad.drives.cycloid.geometry.pins import CLEARANCE, pin_wheel
from gearcad.drives.cycloid.geometry.sides import tooth_bearing, tooth_sheet
from gearcad.drives.cycloid.keys import CycloidPairKeys, CycloidPartKeys, ToothForm
from gearcad.drives.plane.geometry.blank import enter_width
from gearcad.drives.plane.geometry.parts import PlanePair, Profile, place_pair
from gearcad.errors import refusal
from gearcad.language import Phrase, at_most
from gearcad.model import terms as common
from gearcad.model.drive import by_name
from gearcad.model.notices import Notice
from gearcad.model.tooth_size import only_size, sizes_given
from gearcad.model.worksheet import Topic, Worksheet

_MOST_BACKLASH = 0.6
"""In modules."""
_PINION, _WHEEL = Phrase("Pinion"), Phrase("Wheel")
_LOW_CONTACT = Phrase(
    "the contact ratio is {ratio}, so the ratio is uneven; more teeth or a larger addendum raise it"
)
_BINDS = Phrase("the leaves and the teeth bind; give more teeth, or some backlash")


def cycloid_drive(keys: CycloidPairKeys) -> PlanePair:
    module = only_size(sizes_given(keys)).module
    if keys.backlash > (most := _MOST_BACKLASH * module):
        cause = Phrase("it leaves too little of the teeth")
        raise refusal("backlash", keys.backlash, cause, give_at_most(at_most(most, 3)))
    records = own, other = CycloidPartKeys.of_parts(keys)
    counted = terms.PINS if keys.profile == "pin" else common.TEETH
    sheets = one, two = (
        tooth_sheet(module, own.teeth, keys.backlash, counted),
        tooth_sheet(module, other.teeth, keys.backlash),
    )
    mesh = _mesh_sheet(keys, one, two)
    enter_width(other, two)

    pinion: Lantern | CycloidGear
    if keys.profile == "pin":
        profile = pin_wheel(records, sheets, mesh)
        pinion = _lantern(own, one, two["b"])
        wheel = _gear(
            other, _WHEEL, "pin", profile, two, mesh["a"] - pinion.reach - CLEARANCE * module
        )
    else:
        if keys.profile == "clock":
            profiles = clock_teeth(records, sheets)
            enter_ripple(mesh, one, two)
        else:
            profiles = cycloidal_teeth(records, sheets)
            enter_contact_ratio(mesh, sheets)
        enter_width(own, one)
        pinion = _gear(own, _PINION, keys.profile, profiles[0], one, one["d_f"] / 2)
        wheel = _gear(other, _WHEEL, keys.profile, profiles[1], two, two["d_f"] / 2)
    place_pair(pinion, wheel, mesh["a"], -1 / mesh["u"])
    return PlanePair(
        parts=by_name(pinion, wheel),
        first=pinion,
        second=wheel,
        cycle=1 / pinion.teeth,
        is_conjugate=keys.profile != "clock",
        pitch_radius=0.0 if keys.profile == "pin" else two["d"] / 2,
        worksheet=mesh,
        notices=list(_notices(mesh)),
        records=records,
    )


def _mesh_sheet(keys: CycloidPairKeys, one: Worksheet, two: Worksheet) -> Worksheet:
    mesh = Worksheet(topic=Topic.MESH)
    mesh.recall(m=one["m"], z_1=one["z"], z_2=two["z"], d_1=one["d"], d_2=two["d"])
    mesh.given("j", keys.backlash, terms.BACKLASH)
    mesh.step("u", "z_2 / z_1", common.RATIO)
    mesh.step("a", "(d_1 + d_2) / 2", common.CENTER_DISTANCE)
    return mesh


def _gear(
    keys: CycloidPartKeys,
    title: Phrase,
    form: ToothForm,
    profile: Profile,
    sheet: Worksheet,
    room: float,
) -> CycloidGear:
    """`room` is the radius that its body may reach."""
    body = make_body(keys, Seat(room, sheet["b"], sheet["m"]), sheet)
    bearing = tooth_bearing(keys.teeth, is_pinion=keys.name == "pinion")
    return CycloidGear(
        keys.name, title, sheet, body=body, profile=profile, form=form, tooth_bearing=bearing
    )


def _lantern(keys: CycloidPartKeys, sheet: Worksheet, wheel_width: float) -> Lantern:
    """Its own `width` is that of the widest wheel that it is to take."""
    module = sheet["m"]
    sheet.recall(b_2=wheel_width)
    if keys.width and keys.width > wheel_width:
        sheet.given("l", keys.width + module, terms.PIN_LENGTH)
    else:
        sheet.step("l", "b_2 + m", terms.PIN_LENGTH)
    for symbol, formula, quantity in (
        ("t_f", "1.2 * m", terms.FLANGE_THICKNESS),
        ("D_f", "d + d_p + m", terms.FLANGE),
    ):
        sheet.taken(
            symbol, formula, round(sheet.trial(formula), 1 if module >= 0.5 else 2), quantity
        )
    sheet.step("b", "l + 2 * t_f", common.WIDTH)
    seat = Seat(
        sheet["D_c"] / 2, sheet["b"], module, widest_hub=0.9 * sheet["D_f"], is_at_roots=False
    )
    return Lantern(keys.name, Phrase("Lantern pinion"), sheet, body=make_body(keys, seat, sheet))


def _notices(mesh: Worksheet) -> Iterator[Notice]:
    if "epsilon" in mesh and mesh["epsilon"] < 1:
        text = _LOW_CONTACT.fill(ratio=at_most(mesh["epsilon"]))
        yield Notice("low-contact-ratio", None, "teeth", text)
    if "j_t" in mesh and mesh["j_t"] < 0:
        yield Notice("interference", None, "teeth", _BINDS)
