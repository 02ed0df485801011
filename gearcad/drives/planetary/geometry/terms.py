"""The quantities of planetary sets."""

from gearcad.language import Phrase
from gearcad.model.part_names import PARTS
from gearcad.model.worksheet import Term, term

WILLIS = Phrase("by Willis's formula")
PLANETS = term("planets", "", "Number of planets")
GAP = term("planet_gap", "mm", "Gap between the planets' tips")
HELD_RATIO = term("held_ratio", "", "Ratio with the carrier held")
RING_SPEED = term("", "", "Turns of the ring for one of the sun, with the carrier held")
RING2_SPEED = term("", "", "Turns of the second ring for one of the sun, with the carrier held")
HELD_EFFICIENCY = term("held_efficiency", "", "Efficiency with the carrier held")
BACK_EFFICIENCY = term("reverse_efficiency", "", "Efficiency when driven backwards")
WANTED_RATIO = term("", "", "Ratio asked for")
EXTERNAL_EFFICIENCY = term("", "", "Efficiency of an external mesh")
INTERNAL_EFFICIENCY = term("", "", "Efficiency of an internal mesh")
ASSEMBLY = term("", "", "Condition of assembly, which has to be a whole number")


def speed_of(member: str) -> Term:
    return Term("", "1/min", Phrase("Speed: {member}", member=PARTS[member]))


def ratio_holding(member: str) -> Term:
    return Term("", "", Phrase("Ratio with this member held: {member}", member=PARTS[member]))
