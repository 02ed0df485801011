"""The commands that work on one design at a time: build, KIND, calc and new."""

from __future__ import annotations

import glob
import os
import re
import sys
import warnings
from pathlib import Path

from gearcad.cli.flags import add_key_flags, add_output_flags, given_keys
from gearcad.cli.parser import Parser
from gearcad.cli.summary import print_summary, print_warnings
from gearcad.cli.terminal import Terminal
from gearcad.design import Design
from gearcad.errors import DesignError, refusal
from gearcad.files.designs import nested, templates
from gearcad.files.report import report_text
from gearcad.files.results import write_results
from gearcad.kinds import load
from gearcad.language import Phrase
from gearcad.model.slips import did_you_mean
from gearcad.storage import folder_name


def _write(
    terminal: Terminal, design: Design, folder: Path, clean: bool, source: Path | None = None
) -> None:
    with warnings.catch_warnings(record=True) as caught:
        files = write_results(design.product, folder, source, clean)
    print_summary(terminal, design, in_full=False)
    names = ", ".join(file.name for file in files)
    terminal.print(Phrase("Wrote {folder}: {files}", folder=str(folder), files=names))
    print_warnings(terminal, design)
    for warning in caught:
        terminal.warn(warning.message)


def _expanded(paths: list[Path]) -> list[Path]:
    """The shells of Windows hand over `*.toml` as it stands."""
    found = []
    for path in paths:
        is_pattern = re.search(r"[*?]", str(path)) and not os.path.exists(path)
        matches = sorted(glob.glob(str(path).replace("[", "[[]"))) if is_pattern else []
        if is_pattern and not matches:
            raise DesignError(Phrase("no file matches {pattern}", pattern=str(path)))
        found += list(map(Path, matches)) or [path]
    return found


def build(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(terminal, "build", Phrase("Write DIR/<file stem>/ for each design file."))
    parser.add_argument("designs", nargs="+", type=Path, metavar="DESIGN.toml")
    add_output_flags(parser)
    options = parser.read(arguments)
    output = given_keys(Design, options)
    stems: dict[str, Path] = {}
    for path in _expanded(options.designs):
        other = stems.setdefault(folder_name(path.stem, "file name").casefold(), path)
        if other != path:
            reason = Phrase("{first} and {second} would write the same folder; rename one")
            raise DesignError(reason.fill(first=str(other), second=str(path)))
    designs = [
        load(path).with_output(output.get("formats"), output.get("lang")) for path in stems.values()
    ]
    for path, design in zip(stems.values(), designs, strict=True):
        _write(terminal, design, Path(options.output, path.stem), options.clean, path)
    return 0


def build_kind(terminal: Terminal, kind: type[Design], arguments: list[str]) -> int:
    description = Phrase("{summary} Lengths are mm and angles degrees.", summary=kind.summary)
    parser = Parser(terminal, kind.kind, description)
    parser.usage = f"gearcad {kind.kind} --KEY VALUE... [--name NAME] [-o DIR]"
    parser.add(
        "--name", default=kind.kind, help=Phrase("folder in DIR (default {name})", name=kind.kind)
    )
    add_output_flags(parser)
    add_key_flags(parser, kind)
    options = parser.read(arguments)
    folder = Path(options.output, folder_name(options.name))
    _write(terminal, kind(**nested(kind, given_keys(kind, options))), folder, options.clean)
    return 0


def calc(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal,
        "calc",
        Phrase("Print a design's numbers: mm, degrees and kg. No file is written."),
    )
    parser.add_argument("design", type=Path, metavar="DESIGN.toml")
    parser.add("--json", action="store_true", help=Phrase("print what report.json holds"))
    parser.add_language()
    options = parser.read(arguments)
    design = load(options.design)
    if options.json:
        sys.stdout.flush()
        sys.stdout.buffer.write(report_text(design.product).encode())
    else:
        print_summary(terminal, design, in_full=True)
    print_warnings(terminal, design)
    return 0


def new(terminal: Terminal, arguments: list[str]) -> int:
    starters = templates()
    parser = Parser(
        terminal, "new", Phrase("Write a commented starter design. An existing file is left alone.")
    )
    parser.add("kind", metavar="KIND", help=", ".join(starters))
    parser.add("-o", "--output", metavar="FILE", help=Phrase("default: KIND.toml; - prints it"))
    parser.add_language()
    options = parser.read(arguments)
    if options.kind not in starters:
        listed = Phrase("the starters are {starters}", starters=", ".join(starters))
        raise refusal("kind", options.kind, listed, *did_you_mean(options.kind, starters))
    if options.output == "-":
        print(starters[options.kind], end="")
    else:
        path = Path(options.output or f"{options.kind}.toml")
        write_new_design(path, starters[options.kind])
        terminal.print(how_to_build(path))
    return 0


def write_new_design(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        reason = Phrase("{path} exists already; name another file with -o", path=str(path))
        raise DesignError(reason) from None


def how_to_build(path: Path) -> Phrase:
    return Phrase("Wrote {path}. Build it with: gearcad build {path}", path=str(path))
