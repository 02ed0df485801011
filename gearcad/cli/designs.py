"""The commands that work on one design at a time: build, KIND, calc and new."""

from __future__ import annotations

import sys
from pathlib import Path

from gearcad.cli.flags import Parser, add_key_flags, add_output_flags, given_keys
from gearcad.cli.summary import print_summary, print_warnings
from gearcad.design import Design
from gearcad.errors import DesignError, refusal
from gearcad.files.designs import nested, templates
from gearcad.files.report import report_text
from gearcad.files.results import write_results
from gearcad.kinds import load
from gearcad.language import Phrase
from gearcad.model.keys import did_you_mean
from gearcad.storage import folder_name


def _write(design: Design, folder: Path, source: Path | None = None) -> None:
    files = write_results(design.product, folder, keep=source)
    print_summary(design, in_full=False)
    print(f"Wrote {folder}: {', '.join(file.name for file in files)}")
    print_warnings(design)


def build(arguments: list[str]) -> int:
    parser = Parser("build", "Write DIR/<file stem>/ for each design file.")
    parser.add_argument("designs", nargs="+", type=Path, metavar="DESIGN.toml")
    add_output_flags(parser)
    options = parser.read(arguments)
    output = given_keys(Design, options)
    stems: dict[str, Path] = {}
    for path in options.designs:
        if (
            other := stems.setdefault(folder_name(path.stem, "file name").casefold(), path)
        ) != path:
            raise DesignError(f"{other} and {path} would write the same folder; rename one")
    designs = [
        load(path).with_output(output.get("formats"), output.get("lang")) for path in stems.values()
    ]
    for path, design in zip(stems.values(), designs, strict=True):
        _write(design, Path(options.output, path.stem), path)
    return 0


def build_kind(kind: type[Design], arguments: list[str]) -> int:
    parser = Parser(kind.kind, f"{kind.__doc__} Lengths are mm and angles degrees.")
    parser.usage = f"gearcad {kind.kind} --KEY VALUE... [--name NAME] [-o DIR]"
    parser.add_argument("--name", default=kind.kind, help=f"folder in DIR (default {kind.kind})")
    add_output_flags(parser)
    add_key_flags(parser, kind)
    options = parser.read(arguments)
    folder = Path(options.output, folder_name(options.name))
    _write(kind(**nested(kind, given_keys(kind, options))), folder)
    return 0


def calc(arguments: list[str]) -> int:
    parser = Parser("calc", "Print a design's numbers: mm, degrees and kg. No file is written.")
    parser.add_argument("design", type=Path, metavar="DESIGN.toml")
    parser.add_argument("--json", action="store_true", help="print what report.json holds")
    options = parser.read(arguments)
    design = load(options.design)
    if options.json:
        sys.stdout.flush()
        sys.stdout.buffer.write(report_text(design.product).encode())
    else:
        print_summary(design, in_full=True)
    print_warnings(design)
    return 0


def new(arguments: list[str]) -> int:
    starters = templates()
    parser = Parser("new", "Write a commented starter design. An existing file is left alone.")
    parser.add_argument("kind", metavar="KIND", help=", ".join(starters))
    parser.add_argument("-o", "--output", metavar="FILE", help="default: KIND.toml; - prints it")
    options = parser.read(arguments)
    if options.kind not in starters:
        listed = Phrase("the starters are {starters}", starters=", ".join(starters))
        raise refusal("kind", options.kind, listed, *did_you_mean(options.kind, starters))
    if options.output == "-":
        print(starters[options.kind], end="")
    else:
        write_new_design(Path(options.output or f"{options.kind}.toml"), starters[options.kind])
    return 0


def write_new_design(path: Path, text: str, quietly: bool = False) -> None:
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        raise DesignError(f"{path} exists already; name another file with -o") from None
    if not quietly:
        print(f"Wrote {path}. Build it with: gearcad build {path}")
