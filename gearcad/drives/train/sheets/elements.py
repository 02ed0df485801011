"""The elements of a kinematic diagram, numbered from the motor: shafts in Roman figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gearcad.drives.belt.geometry.parts import Pulleys, VeePart
from gearcad.drives.belt.sheets.assembly import belt_entry
from gearcad.drives.bevel.geometry.parts import BevelPart
from gearcad.drives.chain.geometry.parts import Sprockets
from gearcad.drives.chain.sheets.assembly import chain_entry
from gearcad.drives.cylindrical.geometry.parts import GearPart
from gearcad.drives.train.geometry.links import Link
from gearcad.drives.train.geometry.parts import TrainDrive
from gearcad.drives.worm.geometry.parts import WheelPart, WormPart
from gearcad.language import Phrase, Words, angle, joined, unit_words
from gearcad.model.part import PartModel
from gearcad.model.worksheet import Worksheet

_MOTOR, _COUPLING, _DRUM = Phrase("Motor"), Phrase("Coupling"), Phrase("Drum")
_BOUGHT, _IDLER, _SHAFT = Phrase("Bought stage"), Phrase("Idler gear"), Phrase("Shaft")
_WORM_WHEEL = Phrase("Worm wheel")
_HANDS = {1: Phrase("right", "hand of a helix"), -1: Phrase("left", "hand of a helix")}
_ROMAN = ((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


class Element(NamedTuple):
    title: Words
    data: Sequence[Words] = ()
    """What stands under its number."""
    quantity: int = 1
    note: Words = ""
    number: str = ""


class Elements(NamedTuple):
    by_name: dict[str, Element]

    @classmethod
    def of(cls, drive: TrainDrive) -> Elements:
        listed = dict(_numbered_elements(drive))
        found = {name: e._replace(number=str(n)) for n, (name, e) in enumerate(listed.items(), 1)}
        for number in range(1, len(drive.shafts) + 1):
            found[f"shaft-{number}"] = _shaft(drive.worksheet, number)
        return cls(found)

    @property
    def rows(self) -> list[list[Words]]:
        return [
            [each.number, joined("; ", [each.title, *each.data]), str(each.quantity), each.note]
            for each in self.by_name.values()
        ]


def roman(number: int) -> str:
    value, figures = next((pair for pair in _ROMAN if pair[0] <= number), (0, ""))
    return figures + roman(number - value) if value else ""


def _is(symbol: str, value: float | Words, unit: str = "") -> Phrase:
    if isinstance(value, float):
        value = float(f"{value:.4g}")
    words = Phrase("{symbol} = {value}", symbol=symbol, value=value)
    return joined(" ", [words, unit_words(unit)]) if unit else words


def _shaft(flow: Worksheet, number: int) -> Element:
    speed, torque = flow.get(f"n_{number}"), flow.get(f"T_{number}")
    title = joined("; ", [_SHAFT, *([_is("T", torque, "N·m")] if torque else [])])
    return Element(title, note=_is("n", speed, "1/min") if speed else "", number=roman(number))


def _numbered_elements(drive: TrainDrive) -> Iterator[tuple[str, Element]]:
    flow = drive.worksheet
    power = flow.get("P_m") or flow.get("P_1")
    data = [_is("P", float(power), "kW")] if power else []
    yield (
        "motor",
        Element(_MOTOR, data + ([_is("n", flow["n_1"], "1/min")] if "n_1" in flow else [])),
    )
    has_drum = "D_d" in flow and not drive.links[-1].drive
    ends = [each for shaft in drive.shafts if shaft.own for each in shaft.laid.mounted]
    couplings = sum(not each.member.part for each in ends)
    couplings -= bool(drive.shafts[-1].own) and not drive.links[-1].drive and not has_drum
    if couplings:
        yield "coupling", Element(_COUPLING, quantity=couplings)
    for link in (link for link in drive.links if link.stage):
        yield from _of_link(link)
    if has_drum:
        yield "drum", Element(_DRUM, [_is("D", flow["D_d"])])


def _of_link(link: Link) -> Iterator[tuple[str, Element]]:
    if not link.drive:
        yield f"{link.stage}-bought", Element(_BOUGHT, [_is("u", 1 / link.speed)])
    for name, part in link.parts.items():
        if part.teeth or isinstance(part, VeePart) or name == "carrier":
            title = _WORM_WHEEL if isinstance(part, WheelPart) else part.title
            title = _IDLER if "idler" in link.names[name] else title
            yield link.names[name], Element(title, list(_data(part)), len(part.placements))
    if isinstance(link.drive, Sprockets | Pulleys):
        drive = link.drive
        entry = chain_entry(drive) if isinstance(drive, Sprockets) else belt_entry(drive)
        yield f"{link.stage}-loop", Element(entry.name, (), entry.quantity, entry.note)


def _data(part: PartModel) -> Iterator[Words]:
    """What GOST 2.703 asks of each kind of element."""
    sheet = part.worksheet
    if isinstance(part, VeePart):
        yield _is("d", sheet["d"])
    elif part.teeth:
        yield _is("z", part.teeth)
        symbol = next(symbol for symbol in ("m_e", "m", "t", "p") if symbol in sheet)
        yield _is(symbol[0], float(sheet[symbol]))
    if isinstance(part, WormPart):
        yield joined("; ", [part.thread.flank, _HANDS[part.hand]])
        yield _is("d", sheet["d"])
    elif isinstance(part, GearPart) and part.tooth.helix_angle:
        yield _is("β", angle(part.tooth.helix_angle))
        yield from [] if part.herringbone else [_HANDS[part.hand]]
    elif isinstance(part, BevelPart) and part.pair["beta"]:
        yield from (_is("β", angle(part.pair["beta"])), _HANDS[part.hand])
