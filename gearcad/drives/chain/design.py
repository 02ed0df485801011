"""The kinds `sprocket` and `chain-drive`."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar, Literal

from gearcad.bodies.keys import BodyKeys
from gearcad.drives.chain.geometry.drive import chain_drive
from gearcad.drives.chain.geometry.sprocket import SPROCKET, SprocketPart, make_sprocket
from gearcad.errors import DesignError, refusal
from gearcad.language import Language, Phrase
from gearcad.model.design import Design
from gearcad.model.drive import Drive
from gearcad.model.keys import SIZE, Each, key
from gearcad.standards.chains import Chain, find_chain

if TYPE_CHECKING:
    from gearcad.checking.turning import Finding
    from gearcad.sheets.assembly import Assembly

_OWN_SIZES = ("pitch", "roller_diameter", "inner_width", "plate_height", "row_spacing")


class _SprocketKeys(Design, BodyKeys):
    optional_keys: ClassVar[frozenset[str]] = frozenset({*BodyKeys.model_fields, "row_spacing"})

    chain: str | None = key(
        None, "Chain, such as ПР-12,7-18,2, 08B-2 or #40", "", (0, 60), usual=True
    )
    teeth: Each[int] = key(..., "Number of teeth", "", (6, 2000), usual=True)
    rows: int | None = key(
        None, "Rows; 1, or as the chain's name says, if absent", "", (1, 4), usual=True
    )
    profile: Each[Literal["gost", "gost-offset", "iso"] | None] = key(
        None, "Tooth form; gost for a GOST chain and iso for others if absent", usual=True
    )
    pitch: float | None = key(None, "Pitch of a chain of your own", "mm", (2, 500))
    roller_diameter: float | None = key(None, "Its roller diameter", "mm", SIZE)
    inner_width: float | None = key(None, "Its width between the inner plates", "mm", (0.5, 1000))
    plate_height: float | None = key(
        None, "Its plate height; 0.95 of the pitch if absent", "mm", SIZE
    )
    row_spacing: float | None = key(None, "Its row spacing", "mm", SIZE)
    tip_diameter: Each[float | None] = key(
        None, "Tip diameter; the standard's if absent", "mm", SIZE
    )
    side_depth: Each[float | None] = key(
        None, "How far below the tips the side rounding starts; 0 for none", "mm", (0, 1000)
    )

    def _sprockets(self) -> list[SprocketPart]:
        chain, rows = self._chain()
        return [
            make_sprocket(self, self._part_keys(i), chain, rows)
            for i in range(len(self.part_names))
        ]

    def findings(self) -> list[Finding]:
        from gearcad.drives.chain.check import seat_chain

        return [seat_chain(part, self.tolerance) for part in self.model.of_type(SprocketPart)]

    def _chain(self) -> tuple[Chain, int]:
        own = [getattr(self, name) for name in _OWN_SIZES]
        if self.chain:
            named, rows = find_chain(self.chain)
            if rows and self.rows not in (None, rows):
                raise refusal(
                    "rows", self.rows, f"the chain {self.chain} has {rows}; leave rows out"
                )
            sizes = [mine or theirs for mine, theirs in zip(own, named[2:], strict=True)]
            chain = Chain("" if any(own[:3]) else named.name, named.standard, *sizes)
        elif all(own[:3]):
            chain, rows = (
                Chain("", "", own[0], own[1], own[2], own[3] or 0.95 * own[0], own[4] or 0.0),
                None,
            )
        else:
            reason = 'give a name such as "08B", or pitch, roller_diameter and inner_width'
            raise DesignError(f"chain is missing: {reason}", "chain")
        rows = rows or self.rows or 1
        for name, size, low, high in (
            ("roller_diameter", chain.roller, 0.3, 0.8),
            ("plate_height", chain.plate_height, 0.3, 1.5),
        ):
            if not low <= size / chain.pitch <= high:
                limits = f"{low * chain.pitch:g} to {high * chain.pitch:g}"
                raise refusal(name, size, f"for pitch {chain.pitch:g} give {limits}")
        if (
            rows > 1
            and self._part_keys(0).get("row_spacing", chain.row_spacing) < 1.05 * chain.inner_width
        ):
            reason = (
                f"give a row_spacing of more than {1.05 * chain.inner_width:g}, or a chain that "
                "is made in rows"
            )
            raise refusal("rows", rows, reason)
        return chain, rows


class Sprocket(_SprocketKeys):
    """A sprocket for a roller chain, of one to four rows."""

    kind: ClassVar[str] = "sprocket"
    title: ClassVar[Phrase] = SPROCKET

    usual_parts: ClassVar[tuple[str, ...]] = ("sprocket",)

    def _compute(self) -> Drive:
        (part,) = self._sprockets()
        return Drive(parts={part.name: part}, notices=part.notices)


class ChainDrive(_SprocketKeys):
    """Two sprockets, and the chain that joins them."""

    kind: ClassVar[str] = "chain-drive"
    title: ClassVar[Phrase] = Phrase("Chain drive")

    center_distance: float | None = key(
        None, "Centre distance to aim for; 40 pitches if absent", "mm", SIZE, usual=True
    )
    links: int | None = key(None, "Number of links, in place of the distance", "", (8, 20_000))
    rpm: float = key(100.0, "Speed of the driver", "1/min", (0.001, 100_000))

    usual_parts: ClassVar[tuple[str, ...]] = ("driver", "driven")

    def _compute(self) -> Drive:
        return chain_drive(self, *self._sprockets())

    def assembly(self, language: Language) -> Assembly | None:
        from gearcad.drives.chain.sheets.assembly import chain_assembly

        return chain_assembly(self, language)
