"""The files of a result folder."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

import tomli_w

from gearcad.errors import refusal
from gearcad.model.design import FORMAT, Design
from gearcad.model.part import PartModel
from gearcad.solids.mesh import write_stl
from gearcad.storage import Writer, text_writer, write_folder

if TYPE_CHECKING:
    from gearcad.drafting.sheet import Sheet

HEADLINE = (
    "teeth",
    "shift",
    "pitch_diameter",
    "tip_diameter",
    "root_diameter",
    "width",
    "bore",
    "span",
    "span_teeth",
    "pitch_angle",
    "lead_angle",
    "length",
    "prime_radius",
    "max_pressure_angle",
    "min_curvature_radius",
    "ratio",
    "center_distance",
    "cone_distance",
    "contact_ratio",
    "efficiency",
    "links",
    "travel_per_turn",
    "shift_aim",
    "mass",
)
"""The values that a summary shows."""

# The libraries behind each format are imported only when that format is asked for.


def write_results(design: Design, folder: Path, keep: Path | None = None) -> list[Path]:
    """Write the folder. `keep` is the user's own design file, which is never overwritten."""
    writers = result_writers(design)
    stored = folder / "design.toml"
    if keep and stored.exists() and stored.samefile(keep):
        del writers[stored.name]
    return write_folder(folder, writers)


def design_text(design: Design) -> str:
    return tomli_w.dumps({"format": FORMAT, "kind": design.kind, **design.given()})


def report_text(design: Design) -> str:
    return json.dumps(design.report(), indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def result_writers(design: Design) -> dict[str, Writer]:
    """Each file's name, and how to write it."""
    parts, formats = list(design.model.parts.values()), design.formats
    writers: dict[str, Writer] = {}
    if "step" in formats:
        writers |= _steps(parts)
    if "stl" in formats:
        writers |= {f"{part.name}.stl": partial(_stl, part) for part in parts}
    if "3mf" in formats:
        writers |= _plates(parts)
    if "cut" in formats:
        writers |= _cuts(design, parts)
    if {"dxf", "pdf"} & set(formats):
        writers |= _sheets(design)
    writers |= {
        f"{p.name}-{name}.csv": text_writer(make)
        for p in parts
        for name, make in p.tables().items()
    }
    if {"html", "pdf"} & set(formats):
        from gearcad.files.calculation import calculation_html

        writers["report.html"] = text_writer(partial(calculation_html, design))
    writers["report.json"] = text_writer(partial(report_text, design))
    writers["design.toml"] = text_writer(partial(design_text, design))
    return writers


def _stl(part: PartModel, path: Path) -> None:
    write_stl(path, part.mesh)


def _steps(parts: list[PartModel]) -> dict[str, Writer]:
    solid = cache(PartModel.solid)

    def write(chosen: list[PartModel], path: Path) -> None:
        solids = [solid(part) for part in chosen]
        from gearcad.solids.step import Component, write_step

        places = [part.placements if len(chosen) > 1 else () for part in chosen]
        write_step(path, list(map(Component, (part.name for part in chosen), solids, places)))

    writers: dict[str, Writer] = {f"{part.name}.step": partial(write, [part]) for part in parts}
    return writers | ({"assembly.step": partial(write, parts)} if len(parts) > 1 else {})


def _plates(parts: list[PartModel]) -> dict[str, Writer]:
    from gearcad.solids.plate import write_3mf

    def write(chosen: list[tuple[str, PartModel]], path: Path) -> None:
        write_3mf(path, [(name, part.mesh) for name, part in chosen])

    writers: dict[str, Writer] = {f"{p.name}.3mf": partial(write, [(p.name, p)]) for p in parts}
    copies = [
        (part.name + f"-{index + 1}" * (len(part.placements) > 1), part)
        for part in parts
        for index in range(len(part.placements))
    ]
    return writers | ({"plate.3mf": partial(write, copies)} if len(parts) > 1 else {})


def _cuts(design: Design, parts: list[PartModel]) -> dict[str, Writer]:
    from gearcad.drafting.cutting import Cut, cut_svg, write_cut_dxf

    if not any(part.flat for part in parts):
        flat = "spur gears, straight racks, sprockets of one row and plate cams"
        raise refusal("formats", design.formats, f'no part is flat; "cut" is for {flat}')
    writers: dict[str, Writer] = {}
    for part in parts:
        cuts = []
        for contour in (part.flat.working, *part.flat.others) if part.flat else ():
            if (segments := contour.path(design.kerf, design.tolerance)) is None:
                raise refusal(
                    "kerf", design.kerf, f"it is wider than a hole in the {part.name}; give less"
                )
            cuts.append(Cut(segments, contour.is_hole))
        if cuts:
            writers[f"{part.name}-cut.dxf"] = partial(write_cut_dxf, cuts=cuts)
            writers[f"{part.name}-cut.svg"] = text_writer(partial(cut_svg, cuts))
    return writers


def _sheets(design: Design) -> dict[str, Writer]:
    sheets = design.sheets(design.drawing.lang).makers

    def dxf(make: Callable[[], Sheet], path: Path) -> None:
        from gearcad.drafting.dxf import to_dxf

        to_dxf(make()).saveas(path)

    def pdf(makers: list[Callable[[], Sheet]], path: Path) -> None:
        from gearcad.drafting.pdf import write_pdf

        write_pdf(path, [make() for make in makers])

    writers: dict[str, Writer] = {}
    if "dxf" in design.formats:
        writers |= {f"{name}.dxf": partial(dxf, make) for name, make in sheets.items()}
    if "pdf" in design.formats:
        writers |= {f"{name}.pdf": partial(pdf, [make]) for name, make in sheets.items()}
        if len(sheets) > 1:
            writers["sheets.pdf"] = partial(pdf, list(sheets.values()))
    return writers
