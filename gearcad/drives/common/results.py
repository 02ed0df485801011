"""The files of a result folder."""

from __future__ import annotations

import json
from functools import cache, partial
from pathlib import Path
from typing import Any

import tomli_w

from gearcad.drives.common.design import FORMAT, Design
from gearcad.drives.common.part import PartModel
from gearcad.solids.mesh import write_stl
from gearcad.storage import Writer, text_writer, write_folder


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
    parts = list(design.model.parts.values())
    solid = cache(PartModel.solid)

    def step(chosen: list[PartModel], is_assembly: bool, path: Path) -> None:
        solids: list[Any] = [solid(part) for part in chosen]
        from gearcad.solids.step import Component, write_step

        write_step(path, [
            Component(part.name, shape, part.placements if is_assembly else ())
            for part, shape in zip(chosen, solids, strict=True)
        ])  # fmt: skip

    def dxf(part: PartModel, path: Path) -> None:
        from gearcad.drafting.dxf import to_dxf

        to_dxf(part.sheet(design.drawing.lang)).saveas(path)

    def pdf(part: PartModel, path: Path) -> None:
        from gearcad.drafting.pdf import write_pdf

        write_pdf(path, [part.sheet(design.drawing.lang)])

    by_format = {
        "step": lambda part, path: step([part], False, path),
        "stl": lambda part, path: write_stl(path, part.mesh),
        "dxf": dxf,
        "pdf": pdf,
    }
    writers: dict[str, Writer] = {
        f"{part.name}.{suffix}": partial(write, part)
        for part in parts
        for suffix, write in by_format.items()
        if suffix in design.formats
    }
    if len(parts) > 1 and "step" in design.formats:
        writers["assembly.step"] = partial(step, parts, True)
    writers["report.json"] = text_writer(lambda: report_text(design))
    writers["design.toml"] = text_writer(lambda: design_text(design))
    return writers
