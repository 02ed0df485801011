"""The entry point: picks the command, and turns errors into messages and exit statuses."""

from __future__ import annotations

import io
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from gearcad.cli.parser import see_help
from gearcad.cli.terminal import Terminal
from gearcad.errors import DesignError, FileInUseError, GearcadError, GearcadWarning, os_cause
from gearcad.kinds import KINDS, shelves
from gearcad.language import LANGUAGES, Phrase, Words, joined
from gearcad.model.slips import did_you_mean
from gearcad.web.jobs import JOBS

# Each command's module is imported only when it runs, so that `calc` starts quickly.
_COMMANDS = {
    "new": ("designs", "KIND", Phrase("write a commented starter design")),
    "build": (
        "designs",
        "DESIGN.toml... [--KEY VALUE]",
        Phrase("write solids, meshes, drawings and the report"),
    ),
    "calc": ("designs", "DESIGN.toml [--KEY VALUE]", Phrase("print the numbers alone")),
    "check": (
        "check",
        "DESIGN.toml [--KEY VALUE]",
        Phrase("turn the built meshes against each other"),
    ),
    "batch": ("batch", "TABLE --kind KIND", Phrase("build every row of a table")),
    "identify": (
        "identify",
        "--teeth N --tip-diameter D",
        Phrase("find the design of a measured gear"),
    ),
    "serve": ("serve", "", Phrase("open the local web page")),
}
_FIRST_STEPS = {
    "make": "gearcad gear-pair --module 2 --teeth 20 40 --bore 12 16 --style hub",
    "replace": "gearcad identify --teeth 24 --tip-diameter 39",
    "size": "gearcad gear-pair --torque 60 --rpm 960 --ratio 4 --calc",
    "course": "gearcad new gear-pair;  gearcad build gear-pair.toml --formats pdf,docx",
}


def _usage(terminal: Terminal) -> str:
    said = terminal.say
    commands = [
        f"  {f'{name} {takes}':<38}{said(job)}" for name, (_, takes, job) in _COMMANDS.items()
    ]
    jobs = [f"  {said(JOBS[name].title)}\n    {line}" for name, line in _FIRST_STEPS.items()]
    kinds = []
    for shelf, listed in shelves().items():
        kinds += [f"  {said(shelf)}", *(f"    {k.kind:<18}{said(k.summary)}" for k in listed)]
    lines: list[Words] = [
        Phrase("usage: gearcad COMMAND ...   or   gearcad KIND --KEY VALUE..."),
        "",
        Phrase("Gears of many kinds, sprockets, pulleys and cams as STEP, STL and GOST drawings."),
        "",
        Phrase("to start:"),
        *jobs,
        "",
        Phrase("commands:"),
        *commands,
        "",
        Phrase("kinds, each built straight from flags:"),
        *kinds,
        "",
        Phrase("`gearcad COMMAND --help` and `gearcad KIND --help` list the flags."),
        Phrase(
            "`--lang {languages}` sets the language of any command.", languages="|".join(LANGUAGES)
        ),
    ]
    return "\n".join(map(said, lines))


def _command_first(arguments: list[str]) -> list[str]:
    """`--lang` may stand before the command too."""
    count = 0
    if arguments and arguments[0].partition("=")[0] == "--lang":
        count = 1 if "=" in arguments[0] else 2
    name, *rest = arguments[count:] or ["--help"]
    return [name, *arguments[:count], *rest]


def _run(terminal: Terminal, arguments: list[str]) -> int:
    name, *rest = _command_first(arguments)
    if name in ("-h", "--help", "help"):
        print(_usage(terminal))
        return 0
    if name == "--version":
        print("gearcad", import_module("importlib.metadata").version("gearcad"))
        return 0
    if name in KINDS:
        return int(import_module("gearcad.cli.designs").build_kind(terminal, KINDS[name], rest))
    if name not in _COMMANDS:
        hint = did_you_mean("build" if name.endswith(".toml") else name, [*_COMMANDS, *KINDS])
        remedies = hint or [see_help("gearcad")]
        raise DesignError(joined("; ", [Phrase("no such command or kind"), *remedies])).within(name)
    return int(getattr(import_module(f"gearcad.cli.{_COMMANDS[name][0]}"), name)(terminal, rest))


def main(arguments: Sequence[str] | None = None) -> int:
    """0: done. 2: the input is refused. 1: a check failed, or gearcad did."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows, output to a file or a pipe is in a code page that loses ≥ or Cyrillic.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="replace")
    if arguments is None:
        arguments = sys.argv[1:]
    terminal = Terminal.for_arguments(arguments)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", GearcadWarning)
            warnings.showwarning = terminal.warn
            return _run(terminal, list(arguments))
    except GearcadError as error:
        terminal.complain("error", error.text)
        return 2 if isinstance(error, DesignError | FileInUseError) else 1
    except MemoryError:
        remedy = Phrase("give a larger tolerance, or fewer formats")
        terminal.complain("error", joined("; ", [Phrase("the memory ran out"), remedy]))
        return 1
    except BrokenPipeError:
        return 1
    except OSError as error:
        place = str(error.filename) if error.filename else Phrase("cannot write")
        terminal.complain("error", joined(": ", [place, os_cause(error)]))
        return 2 if error.filename else 1
    except KeyboardInterrupt:
        print(terminal.say(Phrase("Stopped. Files that were finished are whole.")), file=sys.stderr)
        return 130
