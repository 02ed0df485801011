"""What each part of a loaded design is made of. The rating and the sheet both read it here."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from gearcad.errors import DesignError, refusal
from gearcad.language import Phrase, Words, alternatives
from gearcad.model.design_keys import DesignKeys
from gearcad.model.keys import pick
from gearcad.model.load_keys import Method
from gearcad.standards import grades
from gearcad.standards.grades import Grade, Reading, Treatment, read_material, take_treatment
from gearcad.standards.hardness import Hardness, take_hardness
from gearcad.standards.materials import density_of

_IMPROVED = {"carbon": (230, 200), "alloy": (270, 245)}
"""In HB: the handbook makes the first part harder than its mate, so that they run in."""
_SPREAD = 15
"""In HB, either way, of the hardness that a sheet asks for."""
_HARDEST = 72
"""In HRC."""
_KEY_IN_STEEL, _KEY_IN_CAST, _KEY_IN_MOULDED, _KEY_IN_PRINTED = 100.0, 50.0, 20.0, 10.0
"""In MPa."""
_PRINTED = {"fdm": grades.PETG, "resin": grades.RESIN}


class Stock(NamedTuple):
    title: Words
    grade: Grade | None = None
    """None for a material that the table does not have."""
    treatment: Treatment | None = None
    hardness: Hardness | None = None

    @property
    def density(self) -> float | None:
        return self.grade.density if self.grade else density_of(str(self.title))

    @property
    def note(self) -> Phrase | None:
        """For the sheet."""
        note = self.treatment and self.treatment.note
        return note.fill(hardness=self.hardness.words) if note and self.hardness else note

    @property
    def group(self) -> str:
        return self.grade.group if self.grade else ""

    @property
    def is_steel(self) -> bool:
        return bool(self.grade and self.grade.is_steel)

    @property
    def is_plastic(self) -> bool:
        return self.is_printed or bool(self.grade and self.grade.is_plastic)

    @property
    def is_printed(self) -> bool:
        return self.treatment is grades.PRINTED

    @property
    def is_hard(self) -> bool:
        """Over 350 HB, so that it does not run in."""
        return bool(self.treatment and self.treatment.usual and self.treatment.usual.scale != "HB")

    @property
    def key_pressure(self) -> float:
        """That a hub of it may put on its key."""
        if self.is_plastic:
            return _KEY_IN_PRINTED if self.is_printed else _KEY_IN_MOULDED
        return _KEY_IN_STEEL if self.is_steel else _KEY_IN_CAST


STEEL_HUB = Stock(grades.STEEL_45.title, grades.STEEL_45)


def stock_named(title: Words, others: Iterable[Stock]) -> Stock:
    """Of a part that gearcad adds. It is made as the others of that material are."""
    alike = (stock for stock in others if stock.title == title)
    return next(alike, None) or Stock(title, read_material(str(title)).grade)


def shaft_stock(named: str | None) -> Stock:
    """Steel has the treatment and the hardness that its name gives, or else its usual ones."""
    reading = read_material(named or "45")
    grade = reading.grade
    if not grade or not grade.is_steel:
        return Stock(reading.title, grade)
    treatment = reading.treatment or grade.treatments[0]
    hardness = reading.hardness or _usual_hardness(grade, treatment, is_first=True)
    return Stock(reading.title, grade, treatment, hardness)


def added_material(keys: DesignKeys) -> Words:
    """The one that the drawing gives all parts, or the plastic that all the gears are of."""
    if isinstance(keys.drawing.material, str):
        return keys.drawing.material
    stocks = list(stocks_of(keys).values()) if keys.load.is_given else []
    is_plastic = stocks and all(stock.is_plastic for stock in stocks)
    return stocks[0].title if is_plastic else grades.STEEL_45.title


def added_key_pressure(keys: DesignKeys) -> float:
    """In a hub of that material, over the application factor."""
    stocks = stocks_of(keys).values() if keys.load.is_given else []
    return stock_named(added_material(keys), stocks).key_pressure / keys.load.application_factor


def stocks_of(keys: DesignKeys) -> dict[str, Stock]:
    return {name: _stock(keys, index) for index, name in enumerate(keys.part_names)}


def method_of(keys: DesignKeys) -> Method:
    is_plastic = any(stock.is_plastic for stock in stocks_of(keys).values())
    return keys.load.method or ("plastic" if is_plastic else "course")


def _stock(keys: DesignKeys, index: int) -> Stock:
    drawing = keys.drawing.of_part(index)
    reading = _reading(keys, index)
    grade = reading.grade
    if not grade and _is_printed(keys, reading):
        return Stock(reading.title, None, grades.PRINTED, None)
    if grade and not grade.is_steel:
        is_printed = grade.is_plastic and keys.process in _PRINTED
        usual = grades.PRINTED if is_printed else grade.treatments[0]
        return Stock(reading.title, grade, reading.treatment or usual, None)
    hardness = take_hardness(drawing.hardness or "")[0] or reading.hardness
    _refuse_too_hard(hardness, "material" if hardness is reading.hardness else "hardness")
    treatments = (grade or grades.STEEL_45).treatments if grade or hardness else ()
    on_sheet = take_treatment(drawing.hardness or "")[0]
    treatment = reading.treatment or (on_sheet if on_sheet in treatments else None)
    if not treatment and hardness:
        treatment = _giving(hardness, treatments if grade else grades.STEEL_TREATMENTS)
    if not treatment and grade:
        wanted = read_material(keys.usual_material(index)).treatment
        treatment = wanted if wanted in treatments else treatments[0]
    if grade and treatment and not hardness:
        hardness = _usual_hardness(grade, treatment, is_first=not index)
    return Stock(reading.title, grade, treatment, hardness)


def _is_printed(keys: DesignKeys, reading: Reading) -> bool:
    """Of a material that the table does not have. One limit serves all printed plastics."""
    if reading.treatment or reading.hardness:
        return reading.treatment is grades.PRINTED
    return _usual_print(keys) is not None


def _usual_print(keys: DesignKeys) -> Grade | None:
    """What the process prints in, unless the method is one for metal."""
    return _PRINTED.get(keys.process or "") if keys.load.method in (None, "plastic") else None


def _refuse_too_hard(hardness: Hardness | None, key: str) -> None:
    if hardness and hardness.scale == "HRC" and hardness.most > _HARDEST:
        reason = Phrase("no steel is over {most} HRC; give less, or write HB or HV", most=_HARDEST)
        raise refusal(key, hardness.words.say("en"), reason)


def _reading(keys: DesignKeys, index: int) -> Reading:
    rated, drawn = pick(keys.load.material, index), keys.drawing.of_part(index).material
    if not rated:
        usual = read_material(drawn or _usual(keys, index))
        # The usual treatment gives way to the sheet's hardness.
        reading = usual._replace(title=drawn) if drawn else usual._replace(treatment=None)
    elif not drawn:
        reading = read_material(rated)
    else:
        reading = _agreed(rated, drawn)
    limits = (pick(limit, index) for limit in (keys.load.contact_limit, keys.load.bending_limit))
    if rated and not (reading.grade or any(limits) or _is_printed(keys, reading)):
        raise _unknown(rated)
    grade, treatment = reading.grade, reading.treatment
    if grade and treatment is grades.HARDENED and treatment not in grade.treatments:
        return reading._replace(treatment=None)
    if grade and treatment and treatment not in grade.treatments:
        names = alternatives([other.name for other in grade.treatments])
        reason = Phrase("the table has {grade} as {treatments}", grade=grade.name, treatments=names)
        raise refusal("material", rated or drawn, reason)
    return reading


def _usual(keys: DesignKeys, index: int) -> str:
    if printed := _usual_print(keys):
        return printed.name
    return grades.POM.name if keys.load.method == "plastic" else keys.usual_material(index)


def _agreed(rated: str, drawn: str) -> Reading:
    """The drawing may spell out the material that the load names."""
    reading, other = read_material(rated), read_material(drawn)
    if reading.grade is not other.grade or not (reading.grade or rated == drawn):
        cause = Phrase('the drawing says "{drawn}", and the sheet has to name what is rated')
        raise refusal("material", rated, cause.fill(drawn=drawn), Phrase("give one of the two"))
    treatment = reading.treatment or other.treatment
    return Reading(reading.grade, treatment, reading.hardness or other.hardness, drawn)


def _unknown(text: str) -> DesignError:
    remedy = Phrase(
        "the table has {grades}, and their equivalents. For another, give contact_limit and "
        "bending_limit",
        grades=", ".join(grade.name for grade in grades.GRADES),
    )
    return refusal("material", text, Phrase("its limits are not known"), remedy)


def _giving(hardness: Hardness, treatments: tuple[Treatment, ...]) -> Treatment:
    """Of those that reach this hardness, or else come nearest, the one that usually gives it."""
    brinell = hardness.mean("HB")

    def distance(treatment: Treatment) -> tuple[float, float]:
        assert treatment.usual
        assert treatment.covered
        least, most, scale = treatment.covered
        ends = [Hardness(end, end, scale).mean("HB") for end in (least, most)]
        beyond = max(ends[0] - brinell, brinell - ends[1], 0)
        return beyond, abs(treatment.usual.mean("HB") - brinell)

    return min(treatments, key=distance)


def _usual_hardness(grade: Grade, treatment: Treatment, is_first: bool) -> Hardness | None:
    if treatment is not grades.IMPROVED:
        return treatment.usual
    mean = _IMPROVED[grade.group][not is_first]
    return Hardness(mean - _SPREAD, mean + _SPREAD, "HB")
