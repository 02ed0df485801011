"""The files of a result folder."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from gearcad.errors import GearcadWarning, refusal
from gearcad.files.designs import design_text
from gearcad.files.ledger import earlier_files, is_unchanged, with_ledger
from gearcad.files.report import report_text
from gearcad.files.sharing import write_shared
from gearcad.language import Phrase
from gearcad.making.part import MadePart
from gearcad.making.product import AnyProduct
from gearcad.model.design_keys import DesignKeys
from gearcad.model.part_names import part_name
from gearcad.solids.mesh import write_stl
from gearcad.solids.plate import write_3mf
from gearcad.storage import Writer, text_writer, tidy_up, write_folder

if TYPE_CHECKING:
    from gearcad.drafting.sheet import Sheet


NEED_MESHES = frozenset({"stl", "3mf", "html", "pdf", "docx"})
"""The calculation has a picture of the meshes."""
_LEFT_OVER = Phrase(
    "{folder} still holds files of an earlier build: {files}; --clean removes those that no one "
    "has changed"
)
_KEPT = Phrase(
    "{folder} keeps files of an earlier build that may have been changed since: {files}; delete "
    "them yourself if they are not needed"
)

# The libraries behind each format are imported only when that format is asked for.


def write_results(
    product: AnyProduct,
    folder: Path,
    keep: Path | None = None,
    clean: bool = False,
    starting: Callable[[str, int, int], None] = lambda *_: None,
    helpers: int = 0,
) -> list[Path]:
    """Write the folder. `keep` is the user's own design file, which is never overwritten.

    `clean` removes the files of earlier builds that this one does not write and no one changed.
    `starting` hears of each file before it is made: its name, its number, and how many there are.
    `helpers` is how many further processes may be forked.
    """
    if NEED_MESHES & set(product.keys.formats):
        product.refuse_huge_meshes()
    writers = result_writers(product)
    tidy_up(folder)
    left = {name: digest for name, digest in earlier_files(folder).items() if name not in writers}
    stored = folder / "design.toml"
    if keep and stored.exists() and stored.samefile(keep):
        del writers[stored.name]
    removed = [name for name in left if clean and is_unchanged(folder / name, left[name])]
    left = {name: digest for name, digest in left.items() if name not in removed}

    write = _writer_of_any(product, writers, starting, helpers)
    write_folder(folder, with_ledger(dict.fromkeys(writers, write), left), removed)
    if left:
        words = _KEPT if clean else _LEFT_OVER
        warning = GearcadWarning(words.fill(folder=str(folder), files=", ".join(left)))
        warnings.warn(warning, stacklevel=3)
    return [folder / name for name in writers]


def _writer_of_any(
    product: AnyProduct,
    writers: dict[str, Writer],
    starting: Callable[[str, int, int], None],
    helpers: int,
) -> Writer:
    """With helpers, its first call writes most of the other files too."""

    def announce(name: str, staging: Path) -> None:
        begun = {name, *(file.name for file in staging.iterdir())}
        starting(name, len(begun), len(writers))

    @cache
    def shared(staging: Path) -> dict[str, list[Warning | str]]:
        if not helpers:
            return {}
        return write_shared(product, writers, staging, helpers, partial(announce, staging=staging))

    def write(path: Path) -> None:
        if path.name in shared(path.parent):
            for warning in shared(path.parent)[path.name]:
                warnings.warn(warning, stacklevel=2)
        else:
            announce(path.name, path.parent)
            writers[path.name](path)

    return write


def add_to_results(folder: Path, writers: dict[str, Writer]) -> list[Path]:
    """Write further files of a design, which a later build then knows as gearcad's own."""
    write_folder(folder, with_ledger(writers, earlier_files(folder)))
    return [folder / name for name in writers]


def result_writers(product: AnyProduct, formats: Sequence[str] = ()) -> dict[str, Writer]:
    """Each file's name, and how to write it. Without `formats`, they are the design's own."""
    parts = list(product.parts.values())
    formats = formats or product.keys.formats
    writers: dict[str, Writer] = {}
    if "step" in formats:
        writers |= _steps(parts)
    if "stl" in formats:
        writers |= {f"{part.name}.stl": partial(_stl, part) for part in parts}
    if "3mf" in formats:
        writers |= _plates(parts)
    if "cut" in formats:
        writers |= _cuts(product.keys, parts)
    if {"dxf", "pdf"} & set(formats):
        writers |= _sheets(product, formats)
    for part in parts:
        for name, make in part.steps.tables(part.model).items():
            writers[f"{part.name}-{name}.csv"] = text_writer(make)
    if {"html", "pdf", "docx"} & set(formats):
        writers |= _calculations(product, formats)
    writers["report.json"] = text_writer(partial(report_text, product))
    writers["design.toml"] = text_writer(partial(design_text, product.keys))
    return writers


def _calculations(product: AnyProduct, formats: Sequence[str]) -> dict[str, Writer]:
    from gearcad.files.calculation import calculation_note
    from gearcad.reports.calculation import render

    note = cache(partial(calculation_note, product))

    def word(path: Path) -> None:
        from gearcad.reports.word import write_docx

        write_docx(path, note())

    writers: dict[str, Writer] = {}
    if {"html", "pdf"} & set(formats):
        writers["report.html"] = text_writer(lambda: render(note()))
    if "docx" in formats:
        writers["report.docx"] = word
    return writers


def _stl(part: MadePart, path: Path) -> None:
    write_stl(path, part.mesh)


def _steps(parts: list[MadePart]) -> dict[str, Writer]:
    from gearcad.solids.step import Component, write_step

    def component(part: MadePart, is_placed: bool) -> Component:
        placements = part.model.placements if is_placed else ()
        return Component(part.name, part.boundary, part.shape.accuracy, placements)

    def write(chosen: list[MadePart], path: Path) -> None:
        write_step(path, [component(part, len(chosen) > 1) for part in chosen])

    writers: dict[str, Writer] = {f"{part.name}.step": partial(write, [part]) for part in parts}
    return writers | ({"assembly.step": partial(write, parts)} if len(parts) > 1 else {})


def _plates(parts: list[MadePart]) -> dict[str, Writer]:
    def write(chosen: list[tuple[str, MadePart]], path: Path) -> None:
        write_3mf(path, [(name, part.mesh) for name, part in chosen])

    writers: dict[str, Writer] = {f"{p.name}.3mf": partial(write, [(p.name, p)]) for p in parts}
    copies = [(name, part) for part in parts for name in part.model.copy_names]
    return writers | ({"plate.3mf": partial(write, copies)} if len(parts) > 1 else {})


def _cuts(keys: DesignKeys, parts: list[MadePart]) -> dict[str, Writer]:
    from gearcad.drafting.cutting import Cut, cut_svg, write_cut_dxf

    flats = {part.name: part.flat for part in parts if part.flat}
    if not flats:
        reason = Phrase(
            'no part is flat; "cut" is for spur gears, straight racks, sprockets of one row, '
            "timing pulleys without flanges, plate cams, cycloidal and non-circular gears, "
            "and mates"
        )
        raise refusal("formats", keys.formats, reason)
    writers: dict[str, Writer] = {}
    for name, flat in flats.items():
        cuts = []
        for contour in (flat.working, *flat.others):
            segments = contour.path(keys.kerf, keys.tolerance)
            if segments is None:
                reason = Phrase(
                    "it is wider than a hole in the {part}; give less", part=part_name(name)
                )
                raise refusal("kerf", keys.kerf, reason)
            cuts.append(Cut(segments, contour.is_hole))
        writers[f"{name}-cut.dxf"] = partial(write_cut_dxf, cuts=cuts)
        writers[f"{name}-cut.svg"] = text_writer(partial(cut_svg, cuts))
    return writers


def _sheets(product: AnyProduct, formats: Sequence[str]) -> dict[str, Writer]:
    sheets = product.sheets().makers

    def dxf(make: Callable[[], Sheet], path: Path) -> None:
        from gearcad.drafting.dxf import to_dxf

        to_dxf(make()).saveas(path)

    def pdf(makers: list[Callable[[], Sheet]], path: Path) -> None:
        from gearcad.drafting.pdf import write_pdf

        write_pdf(path, [make() for make in makers])

    writers: dict[str, Writer] = {}
    if "dxf" in formats:
        writers |= {f"{name}.dxf": partial(dxf, make) for name, make in sheets.items()}
    if "pdf" in formats:
        writers |= {f"{name}.pdf": partial(pdf, [make]) for name, make in sheets.items()}
        if len(sheets) > 1:
            writers["sheets.pdf"] = partial(pdf, list(sheets.values()))
    return writers
