"""A design's files, by what they are for. A name is only ever looked up among them."""

from __future__ import annotations

import gc
import io
import re
import tempfile
import zipfile
from pathlib import Path
from typing import Any, NamedTuple, get_args

from gearcad.design import Design
from gearcad.errors import refusal
from gearcad.files.designs import design_text
from gearcad.files.results import result_writers
from gearcad.language import Phrase
from gearcad.model.design_keys import Format
from gearcad.storage import Writer
from gearcad.web.asking import Request


class Purpose(NamedTuple):
    title: Phrase
    summary: Phrase
    pattern: str
    """Of its files' names."""
    if_none: Phrase | None = None


PURPOSES = {
    "print": Purpose(
        Phrase("Print", "files for"),
        Phrase("STL and 3MF for a slicer. A process, under Making, adds a printer's allowances."),
        r".*\.(stl|3mf)",
    ),
    "cut": Purpose(
        Phrase("Cut", "files for"),
        Phrase("Flat outlines for laser, waterjet, wire or router, and tables of motion."),
        r".*(-cut\.(dxf|svg)|\.csv)",
        Phrase("No part is flat. Machine it from its STEP file."),
    ),
    "cad": Purpose(
        Phrase("CAD and CNC", "files for"),
        Phrase("Exact solids as STEP, and drawings that can be edited as DXF."),
        r".*\.step|.*(?<!-cut)\.dxf",
    ),
    "hand-in": Purpose(
        Phrase("Hand in", "files for"),
        Phrase("Drawings as PDF, to print at 100%, and the calculation for Word or a browser."),
        r".*\.(pdf|docx|html)",
    ),
    "keep": Purpose(
        Phrase("Keep", "files for"),
        Phrase("The design, to open again or to build with the command, and all its numbers."),
        r".*\.(toml|json)",
    ),
}


def _writers(design: Design) -> dict[str, Writer]:
    """Of every format, whichever the design names."""
    is_flat = any(part.flat for part in design.product.parts.values())
    formats = [name for name in get_args(Format) if name != "cut" or is_flat]
    return result_writers(design.product, formats)


def _names_for(purpose: Purpose, writers: dict[str, Writer]) -> list[str]:
    return [name for name in writers if re.fullmatch(purpose.pattern, name)]


def listing(design: Design, request: Request) -> dict[str, Any]:
    writers = _writers(design)
    purposes = []
    for name, purpose in PURPOSES.items():
        files = _names_for(purpose, writers)
        summary = purpose.summary if files else purpose.if_none or purpose.summary
        words = {"title": purpose.title, "summary": summary}
        said = {key: phrase.say(request.language) for key, phrase in words.items()}
        purposes.append({"name": name, "files": files, **said})
    return {"purposes": purposes}


def one_file(design: Design, request: Request) -> bytes:
    name = request.name
    if name == "design.toml":
        return design_text(design.product.keys).encode()
    writers = _writers(design)
    if name not in writers:
        raise refusal("name", name, Phrase("the files are {files}", files=", ".join(writers)))
    with tempfile.TemporaryDirectory() as folder:
        writers[name](path := Path(folder, name))
        return path.read_bytes()


def archive(design: Design, request: Request) -> bytes:
    """The files of the purpose that the request names, or else all."""
    writers = _writers(design)
    purpose = PURPOSES.get(request.name)
    if request.name in ("print", "hand-in") or not purpose:
        design.product.refuse_huge_meshes()
    packed = io.BytesIO()
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as zipped,
    ):
        for name in _names_for(purpose, writers) if purpose else writers:
            writers[name](path := Path(folder, name))
            zipped.write(path, name)
    gc.collect()
    return packed.getvalue()
