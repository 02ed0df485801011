"""The commands that work on one design at a time: build, KIND, calc and new."""

from __future__ import annotations

import sys
import warnings
from pathlib import Path

from gearcad.cli.flags import add_key_flags, add_output_flags, given_keys
from gearcad.cli.parser import Parser
from gearcad.cli.progress import CALCULATING, working
from gearcad.cli.sources import DESIGN_OR_KIND, Source, add_name, read_source, read_sources
from gearcad.cli.summary import print_summary, print_warnings
from gearcad.cli.terminal import Terminal
from gearcad.design import Design
from gearcad.errors import DesignError, refusal
from gearcad.files.designs import nested, templates
from gearcad.files.report import report_text
from gearcad.files.results import write_results
from gearcad.forks import spare_cores
from gearcad.language import Phrase, joined
from gearcad.model.slips import did_you_mean
from gearcad.storage import folder_name

_WRITING = Phrase("Writing {file}, {number} of {count}")
_STALE = Phrase(
    "the result would no longer match {path}, which is never overwritten; put the flags' keys into "
    "it, or give another --name"
)


def _write(
    terminal: Terminal, design: Design, folder: Path, clean: bool, source: Path | None = None
) -> None:
    with warnings.catch_warnings(record=True) as caught, working(terminal, CALCULATING) as step:

        def starting(file: str, number: int, count: int) -> None:
            step(_WRITING.fill(file=file, number=number, count=count))

        files = write_results(design.product, folder, source, clean, starting, spare_cores())
    print_summary(terminal, design, in_full=False)
    names = ", ".join(file.name for file in files)
    terminal.print(Phrase("Wrote {folder}: {files}", folder=str(folder), files=names))
    print_warnings(terminal, design)
    for warning in caught:
        terminal.warn(warning.message)


def _print_numbers(terminal: Terminal, design: Design, as_json: bool) -> None:
    with working(terminal, CALCULATING):
        text = report_text(design.product)  # The masses and the advice are then at hand.
    if as_json:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())
    else:
        print_summary(terminal, design, in_full=True)
    print_warnings(terminal, design)


def build(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(terminal, "build", Phrase("Write DIR/<file stem>/ for each design file."))
    parser.add_argument("designs", nargs="+", type=Path, metavar=DESIGN_OR_KIND)
    add_name(parser)
    add_output_flags(parser)
    sources, options = read_sources(parser, arguments)
    output = given_keys(Design, options)
    by_folder: dict[str, Source] = {}
    for source in sources:
        other = by_folder.setdefault(source.folder(options).name.casefold(), source)
        if other != source and options.name:
            raise refusal("--name", options.name, Phrase("it names one folder, so give one design"))
        if other != source:
            reason = Phrase("{first} and {second} would write the same folder; rename one")
            raise DesignError(reason.fill(first=str(other.path), second=str(source.path)))
        stored = source.folder(options) / "design.toml"
        if source.key_flags and stored.resolve() == source.path.resolve():
            raise DesignError(_STALE.fill(path=str(source.path)))
    with working(terminal, CALCULATING):
        designs = [
            source.design(terminal).with_output(output.get("formats"), output.get("lang"))
            for source in by_folder.values()
        ]
    for source, design in zip(by_folder.values(), designs, strict=True):
        kept = None if source.is_kind else source.path
        _write(terminal, design, source.folder(options), options.clean, kept)
        source.tell_where(terminal, options)
    return 0


def build_kind(terminal: Terminal, kind: type[Design], arguments: list[str]) -> int:
    description = Phrase("{summary} Lengths are mm and angles degrees.", summary=kind.summary)
    parser = Parser(terminal, kind.kind, description)
    parser.usage = f"gearcad {kind.kind} --KEY VALUE... [--calc] [--name NAME] [-o DIR]"
    parser.add("--calc", action="store_true", help=Phrase("print the numbers, and write no file"))
    parser.add("--json", action="store_true", help=Phrase("as --calc, in the form of report.json"))
    parser.add(
        "--name", default=kind.kind, help=Phrase("folder in DIR (default {name})", name=kind.kind)
    )
    add_output_flags(parser)
    add_key_flags(parser, kind)
    options = parser.read(arguments)
    folder = Path(options.output, folder_name(options.name))
    with working(terminal, CALCULATING):
        design = kind(**nested(kind, given_keys(kind, options)))
    if options.calc or options.json:
        _print_numbers(terminal, design, options.json)
    else:
        _write(terminal, design, folder, options.clean)
    return 0


def calc(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal,
        "calc",
        Phrase("Print a design's numbers: mm, degrees and kg. No file is written."),
    )
    parser.add("--json", action="store_true", help=Phrase("print what report.json holds"))
    parser.add_language()
    source, options = read_source(parser, arguments)
    with working(terminal, CALCULATING):
        design = source.design(terminal)
    _print_numbers(terminal, design, options.json)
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
        terminal.print(how_to_build(path, terminal))
    return 0


def write_new_design(path: Path, text: str) -> None:
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        reason = Phrase("{path} exists already; name another file with -o", path=str(path))
        raise DesignError(reason) from None


def how_to_build(path: Path, terminal: Terminal) -> Phrase:
    words = Phrase("Wrote {path}. Build it with: gearcad build {path}", path=str(path))
    return joined(" ", [words, "--lang", terminal.chosen]) if terminal.chosen else words
