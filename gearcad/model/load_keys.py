"""The keys of a design's [load] table."""

import math
import re
from collections.abc import Mapping
from typing import ClassVar, Literal

from gearcad.errors import give_only_one, missing, refusal
from gearcad.language import Phrase
from gearcad.model.keys import Each, Keys, key
from gearcad.model.values import read_quantity

Method = Literal["course", "iso6336", "plastic"]
_FACTOR = (0.1, 20)
_LIMIT = (0.1, 5000)
_ANY_FACTOR = (1e-4, 1e6)
AMOUNTS = ("torque", "power", "force")
_OF_THE_OUTPUT = re.compile(
    r"(out|wheel)\w*(torque|power|rpm|speed)|(torque|power|rpm)_?(2|out\w*)"
)
_ON_THE_INPUT = Phrase(
    "the load is that of the first part; give its rpm, and as torque the output's divided by the "
    "ratio and the efficiency"
)


class LoadKeys(Keys):
    synonyms: ClassVar[Mapping[str, str]] = {
        "moment": "torque",
        "speed": "rpm",
        "n": "rpm",
        "hours": "life",
        "service_factor": "application_factor",
        "shock_factor": "application_factor",
        "safety_factor": "application_factor",
        "temperature": "ambient_temperature",
    }

    torque: float | None = key(None, "Torque on the first part", "N·m", (1e-6, 1e8))
    power: float | None = key(None, "Power, in place of the torque", "kW", (1e-9, 1e6))
    force: float | None = key(
        None, "Force on a rack or on a cam's follower, in place of the torque", "N", (1e-4, 1e9)
    )
    rpm: float | None = key(None, "Speed of the first part", "1/min", (0.001, 100_000))
    life: float | None = key(
        None, "Life; 20000 if absent, or 1000 for plastic, or 100 if printed", "h", (0.01, 1e6)
    )
    method: Method | None = key(None, "Method of rating; by the materials if absent")
    material: Each[str | None] = key(
        None, "Material and treatment, such as 40Х induction; the drawing's if absent", "", (0, 80)
    )
    application_factor: float = key(
        1.0, "Application factor: 1.25, 1.5 or 1.75 for light, moderate or heavy shock", "", (1, 10)
    )
    reversing: bool = key(False, "The torque acts both ways")
    duty: Literal["steady", "heavy", "medium", "light"] = key(
        "steady", "How much of the life is spent near the full torque"
    )
    mounting: Literal["symmetric", "offset", "overhung"] | None = key(
        None, "Place between the bearings; symmetric if absent, and overhung for bevels"
    )
    lubrication: Literal["bath", "drip", "periodic"] = key("drip", "Oiling of a chain")
    oil_viscosity: float = key(320.0, "Viscosity of the oil at 40 °C", "mm²/s", (10, 1000))
    cooling: Literal["still", "ventilated", "fan"] = key("still", "Air round a worm's housing")
    housing_area: float | None = key(
        None, "Cooled area of the housing; plastic gears run open if absent", "m²", (1e-4, 1000)
    )
    ambient_temperature: float = key(20.0, "Temperature of the air", "°C", (-60, 75))
    contact_limit: Each[float | None] = key(
        None, "Contact endurance limit; the material's if absent", "MPa", _LIMIT
    )
    bending_limit: Each[float | None] = key(
        None, "Bending endurance limit; the material's if absent", "MPa", _LIMIT
    )
    dynamic_factor: float | None = key(None, "Dynamic factor; the method's if absent", "", _FACTOR)
    face_factor: float | None = key(None, "Face load factor; the method's if absent", "", _FACTOR)
    transverse_factor: float | None = key(
        None, "Transverse load factor; the method's if absent", "", _FACTOR
    )
    factors: tuple[str, ...] = key(
        (), "Any other factors by their symbols, each as K_Fv=1.2", "", (0, 40), items=(0, 40)
    )

    @classmethod
    def _unknown(cls, name: str) -> list[Phrase]:
        """The nearest key to output_torque would size a drive for several times its load."""
        return [_ON_THE_INPUT] if _OF_THE_OUTPUT.fullmatch(name) else super()._unknown(name)

    @property
    def is_given(self) -> bool:
        return bool(self.model_fields_set)

    @property
    def amount(self) -> tuple[str, float]:
        """The key that says how large the load is, and its value."""
        given = [(name, value) for name in AMOUNTS if (value := getattr(self, name))]
        if not given:
            raise missing("torque", Phrase("give torque in N·m, or power in kW, under [load]"))
        if len(given) > 1:
            raise refusal(*given[1], give_only_one(given[0][0]))
        return given[0]

    def torque_at(self, rpm: float) -> float:
        """In N·m, of a load that is given as a torque or a power."""
        return self.torque or 30_000 * (self.power or 0.0) / (math.pi * rpm)

    @property
    def given_factors(self) -> dict[str, float]:
        """By their symbols, as they were typed."""
        return dict(_factor(text) for text in self.factors if text)


def _factor(text: str) -> tuple[str, float]:
    found = re.fullmatch(r"([^\W\d]\w*) ?= ?(.+)", text)
    quantity = read_quantity(found[2]) if found else None
    least, most = _ANY_FACTOR
    if not found or not quantity or not least <= quantity.number <= most:
        remedy = Phrase('give a symbol of the calculation and a positive number, as in "K_Fv=1.2"')
        raise refusal("factors", text, remedy)
    return found[1], quantity.number
