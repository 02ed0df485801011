"""The thin front that every public class has: a design."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from itertools import filterfalse
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

from pydantic import PrivateAttr

from gearcad.checking.findings import Finding
from gearcad.errors import GearcadError
from gearcad.files.attached import with_files_read
from gearcad.files.report import report
from gearcad.files.results import write_results
from gearcad.language import Language, Phrase
from gearcad.making.product import AnyProduct, Product
from gearcad.making.steps import Steps
from gearcad.model.design_keys import DesignKeys
from gearcad.model.doubts import AMBIGUOUS, doubts_about
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import Keys
from gearcad.model.notices import Notice
from gearcad.part import Part

if TYPE_CHECKING:
    import cadquery
    import trimesh
    from ezdxf.document import Drawing

    from gearcad.drive_values import DriveValues

_LONGEST_SHOWN = 8
"""Entries of a list in a `repr`."""


class DrawingOf(DrawingKeys):
    """A design's `drawing`: the keys of that table, which give the sheet when they are called."""

    _design: Design = PrivateAttr()

    def __call__(self, lang: Language | None = None) -> Drawing:
        """The working drawing of a design of one part."""
        return self._design.only_part("drawing").drawing(lang)

    def revised(self, **changes: Any) -> Any:
        return DrawingKeys(**self.given()).revised(**changes)

    def __eq__(self, other: object) -> bool:
        return DrawingKeys(**self.given()) == other

    def __hash__(self) -> int:
        return hash(DrawingKeys(**self.given()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (DrawingKeys, self.given())


class Design(DesignKeys):
    """A validated design. Making one computes its numbers; solids and sheets wait until asked."""

    steps: ClassVar[Steps[Any, Any]]
    _product: AnyProduct = PrivateAttr()

    if TYPE_CHECKING:
        drawing: DrawingOf
    else:

        def __getattribute__(self, name: str) -> object:
            """pydantic would take a property for the key's default."""
            value = super().__getattribute__(name)
            if name != "drawing":
                return value
            drawing = DrawingOf.model_construct(value.model_fields_set, **value.__dict__)
            drawing._design = self
            return drawing

    def __init__(self, /, **keys: Any) -> None:
        if isinstance(drawing := keys.get("drawing"), DrawingOf):
            keys["drawing"] = drawing.given()
        keys, remarks = with_files_read(type(self), keys, Path())
        super().__init__(**keys)
        plain_keys = self.steps.keys.model_construct(self.model_fields_set, **self.__dict__)
        self._product = self.product_of(plain_keys)
        self.add_warnings([*remarks, *doubts_about(self, keys)])

    @property
    def parts(self) -> dict[str, Part]:
        return {name: Part(self._product, name) for name in self._product.parts}

    @property
    def drive(self) -> DriveValues:
        """The values of the drive as a whole, such as `ratio` and `center_distance`."""
        return cast("DriveValues", self._product.drive_values())

    @property
    def warnings(self) -> list[Notice]:
        """Each has a `code`, the `part` that it concerns, the `key` to change and a `message`."""
        return list(self._product.notices)

    def report(self) -> dict[str, Any]:
        """What report.json holds."""
        return report(self._product)

    def write(
        self,
        folder: str | os.PathLike[str],
        formats: Sequence[str] | str | None = None,
        lang: Language | None = None,
        *,
        clean: bool = False,
    ) -> list[Path]:
        """Write the result folder and return its files. A failure leaves earlier files whole.

        `clean` removes the files of earlier builds that this one does not write and no one changed.
        """
        return write_results(self.with_output(formats, lang).product, Path(folder), clean=clean)

    def solid(self) -> cadquery.Solid:
        """A new B-rep solid, of a design of one part."""
        return self.only_part("solid").solid()

    def mesh(self) -> trimesh.Trimesh:
        """A closed mesh, of a design of one part."""
        return self.only_part("mesh").mesh()

    def __repr__(self) -> str:
        keys = (f"{name}={_brief(value)}" for name, value in self.__repr_args__())
        return f"{type(self).__name__}({', '.join(keys)})"

    __str__ = __repr__

    def __repr_args__(self) -> Iterable[tuple[str, Any]]:
        """Only the keys that were given. Pretty printers ask for these too."""
        return self.given().items()

    def _repr_html_(self) -> str:
        from gearcad.files.notebook import notebook_html

        return notebook_html(self._product)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash((type(self), *self.__dict__.values()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self.given())

    # What follows is for gearcad's own use, and no part of the stable interface.

    @classmethod
    def product_of(cls, keys: Any) -> AnyProduct:
        return Product.of(cls.steps, keys)

    @property
    def product(self) -> AnyProduct:
        return self._product

    def only_part(self, method: str) -> Part:
        part, *others = self.parts.values()
        if others:
            reason = Phrase(
                'this design has the parts {parts}; take one, as in parts["{part}"].{method}()'
            )
            names = ", ".join(self.parts)
            raise GearcadError(reason.fill(parts=names, part=part.name, method=method))
        return part

    def findings(self) -> list[Finding]:
        return self._product.findings()

    @classmethod
    def in_folder(cls, keys: Mapping[str, Any], folder: Path | None) -> Self:
        """Files that the keys name count from `folder`. With None, no file may be named."""
        read, remarks = with_files_read(cls, keys, folder)
        design = cls(**read)
        design.add_warnings(remarks)
        return design

    def add_warnings(self, notices: Iterable[Notice]) -> None:
        """Those that come from how the keys were written, and not from their values."""
        self._product.untried_notices[:0] = notices

    def revised(self, **changes: Any) -> Self:
        """Doubts about a key come from how it was first written, so they stay while it does."""

        def stays(warning: Notice) -> bool:
            return warning.code == AMBIGUOUS and warning.key not in changes

        design = super().revised(**changes)
        found = design.product.untried_notices
        found[:] = [*filter(stays, self._product.untried_notices), *filterfalse(stays, found)]
        return design

    def with_output(self, formats: Sequence[str] | str | None, lang: Language | None) -> Self:
        changes: dict[str, Any] = {} if formats is None else {"formats": formats}
        if lang:
            changes["drawing"] = self.drawing.revised(lang=lang)
        return self.revised(**changes) if changes else self


def _rebuild(kind: type[Keys], keys: dict[str, Any]) -> Keys:
    return kind(**keys)


def _brief(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name!r}: {_brief(item)}" for name, item in value.items()) + "}"
    if isinstance(value, list):
        rest = ["..."] if len(value) > _LONGEST_SHOWN else []
        return "[" + ", ".join([*map(_brief, value[:_LONGEST_SHOWN]), *rest]) + "]"
    return repr(value).removesuffix(".0")
