"""The keys of a design's [drawing] table."""

import re
from typing import Literal, NamedTuple

from gearcad.advice import give_at_most
from gearcad.errors import refusal
from gearcad.language import Language, Phrase
from gearcad.model.keys import Each, Keys, key, pick
from gearcad.standards.roughness import FLANK_RA

SheetSize = Literal["A4", "A3", "A2", "A1", "A0"]
_DEFAULT_DESIGNATION = "GC.01.000"


class PartDrawingKeys(NamedTuple):
    """One part's own values of the drawing's keys."""

    title: str | None = None
    material: str | None = None
    hardness: str | None = None
    flank_roughness: float = FLANK_RA
    runout: float | None = None
    span_upper: float | None = None
    span_lower: float | None = None
    sheet: SheetSize | None = None
    scale: str | None = None


class DrawingKeys(Keys):
    lang: Language = key("en", "Language of the sheets")
    designation: str | None = key(
        None, "Designation of the design; the parts are numbered from it", "", (0, 32)
    )
    title: Each[str | None] = key(None, "Name in the title block", "", (0, 80))
    material: Each[str | None] = key(None, "Material", "", (0, 80))
    organization: str = key("", "Organisation or study group", "", (0, 60))
    author: str = key("", "Designed by", "", (0, 24))
    checker: str = key("", "Checked by", "", (0, 24))
    accuracy: str | None = key(None, "Accuracy grade, printed as given", "", (0, 20))
    hardness: Each[str | None] = key(None, "Hardness, such as 240...280 HB", "", (0, 80))
    notes: tuple[str, ...] = key((), "Further technical requirements", "", (0, 200), items=(0, 10))
    flank_roughness: Each[float] = key(FLANK_RA, "Ra of the working surfaces", "µm", (0.025, 50))
    runout: Each[float | None] = key(
        None, "Runout tolerance; IT7 of the diameter if absent", "mm", (0.001, 10)
    )
    span_upper: Each[float | None] = key(None, "Upper deviation of the span", "mm", (-10, 10))
    span_lower: Each[float | None] = key(None, "Lower deviation of the span", "mm", (-10, 10))
    sheet: Each[SheetSize | None] = key(None, "Sheet of a part; chosen if absent")
    scale: Each[str | None] = key(
        None, "Scale of a part, such as 1:2; chosen if absent", "", (0, 10)
    )

    @property
    def stem(self) -> str:
        """The designation of the whole design."""
        return self.designation or _DEFAULT_DESIGNATION

    def of_part(self, index: int) -> PartDrawingKeys:
        return PartDrawingKeys(
            *(pick(getattr(self, key), index) for key in PartDrawingKeys._fields)
        )

    def of_added_part(self) -> PartDrawingKeys:
        """Lists of one value a part do not reach a part that gearcad adds, such as a carrier."""
        return PartDrawingKeys(
            runout=None if isinstance(self.runout, tuple) else self.runout,
            sheet=None if isinstance(self.sheet, tuple) else self.sheet,
            scale=None if isinstance(self.scale, tuple) else self.scale,
        )

    def check_span_limits(self, part_count: int) -> None:
        for index in range(part_count):
            upper = pick(self.span_upper, index) or 0.0
            lower = pick(self.span_lower, index) or 0.0
            if lower > upper:
                cause = Phrase("it lies above the upper deviation, {upper:g}", upper=upper)
                raise refusal("span_lower", lower, cause, give_at_most(upper))

    def part_designation(self, index: int, part_count: int) -> str:
        if self.designation and part_count == 1:
            return self.designation
        if match := re.fullmatch(r"(.*\D|)(0\d*0|0)", self.stem, re.ASCII):
            return f"{match[1]}{int(match[2]) + index + 1:0{len(match[2])}d}"
        return f"{self.stem}.{index + 1:02d}"
