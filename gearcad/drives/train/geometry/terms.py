"""The quantities of trains and of their shafts."""

from gearcad.language import Phrase
from gearcad.model.worksheet import Term, term

WANTED_RATIO = term("", "", "Ratio asked for")
RATIO = term("ratio", "", "Ratio of the whole drive")
EFFICIENCY = term("efficiency", "", "Efficiency of the whole drive")
BEARINGS = term("", "", "Efficiency of a shaft's bearings")
DRUM_FORCE = term("", "N", "Pull on the drum")
DRUM_SPEED = term("", "m/s", "Speed of the belt or the rope")
DRUM = term("", "mm", "Diameter of the drum")
TRUE_DRUM_SPEED = term("drum_speed", "m/s", "True speed of the belt or the rope")
WANTED_RPM = term("", "1/min", "Speed of the output that is asked for")
WANTED_TORQUE = term("", "N·m", "Torque that the output has to give")
WANTED_POWER = term("", "kW", "Power that the output has to give")
MISS = term("ratio_error", "%", "Deviation of the ratio")
MOTOR = term("motor_rating", "kW", "Rated power of the motor")
MOTOR_POWER = term("motor_power", "kW", "Power that the motor has to give")

TORQUE = term("", "N·m", "Torque on the shaft")
JOURNAL = term("", "mm", "Diameter of the journals")
SEAT = term("", "mm", "Diameter under a hub")
SPAN = term("", "mm", "Distance between the bearings A and B")
PLACE = term("", "mm", "From the bearing A to the force")
ARM = term("", "mm", "From the axis to the axial force")
ACROSS = {
    "x": term("", "N", "Force along x, towards the next shaft"),
    "y": term("", "N", "Force along y, square to that"),
    "z": term("", "N", "Force along the shaft"),
}
REACTION = term("", "N", "Reaction of the bearing")
ON_BEARING = term("", "N", "Radial force on the bearing")
THRUST = term("", "N", "Axial force on the bearings")


def of_stage(quantity: str, number: str) -> Term:
    names = {
        "u": Phrase("Ratio of stage {number}", number=number),
        "eta": Phrase("Efficiency of stage {number}", number=number),
    }
    return Term("", "", names[quantity])


def of_shaft(quantity: str, number: int) -> Term:
    units_and_names = {
        "n": ("1/min", Phrase("Speed of shaft {number}", number=number)),
        "P": ("kW", Phrase("Power on shaft {number}", number=number)),
        "T": ("N·m", Phrase("Torque on shaft {number}", number=number)),
    }
    return Term("", *units_and_names[quantity])
