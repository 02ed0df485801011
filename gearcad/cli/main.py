"""The entry point: picks the command, and turns errors into messages and exit statuses."""

from __future__ import annotations

import io
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from gearcad.errors import DesignError, GearcadError
from gearcad.kinds import KINDS
from gearcad.language import Phrase, joined
from gearcad.model.keys import did_you_mean

# Each command's module is imported only when it runs, so that `calc` starts quickly.
_COMMANDS = {
    "new": ("designs", "KIND", "write a commented starter design"),
    "build": ("designs", "DESIGN.toml...", "write solids, meshes, drawings and the report"),
    "calc": ("designs", "DESIGN.toml", "print the numbers alone"),
    "check": ("check", "DESIGN.toml", "turn the built meshes against each other"),
    "batch": ("batch", "TABLE --kind KIND", "build every row of a CSV or XLSX table"),
    "identify": ("identify", "--teeth N --tip-diameter D", "find the design of a measured gear"),
    "serve": ("serve", "", "open the local web page"),
}


def _usage() -> str:
    commands = [f"  {f'{name} {takes}':<38}{job}" for name, (_, takes, job) in _COMMANDS.items()]
    kinds = [f"  {name:<13}{kind.__doc__}" for name, kind in KINDS.items()]
    return "\n".join(
        [
            "usage: gearcad COMMAND ...   or   gearcad KIND --KEY VALUE...",
            "",
            "Gears, racks, bevel and worm pairs, sprockets and cams as STEP, STL and GOST "
            "drawings.",
            "",
            "commands:",
            *commands,
            "",
            "kinds, each built straight from flags:",
            *kinds,
            "",
            "example: gearcad gear-pair --module 4 --teeth 14 28 --bore 18 22 --style hub",
            "`gearcad COMMAND --help` and `gearcad KIND --help` list the flags.",
        ]
    )


def _run(arguments: list[str]) -> int:
    name, *rest = arguments or ["--help"]
    if name in ("-h", "--help", "help"):
        print(_usage())
        return 0
    if name == "--version":
        print("gearcad", import_module("importlib.metadata").version("gearcad"))
        return 0
    if name in KINDS:
        return int(import_module("gearcad.cli.designs").build_kind(KINDS[name], rest))
    if name not in _COMMANDS:
        hint = did_you_mean("build" if name.endswith(".toml") else name, [*_COMMANDS, *KINDS])
        remedies = hint or [Phrase("see `{command} --help`", command="gearcad")]
        raise DesignError(joined("; ", [Phrase("no such command or kind"), *remedies])).within(name)
    return int(getattr(import_module(f"gearcad.cli.{_COMMANDS[name][0]}"), name)(rest))


def main(arguments: Sequence[str] | None = None) -> int:
    """0: done. 2: the input is refused. 1: a check failed, or gearcad did."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_: print(f"warning: {message}", file=sys.stderr)
            return _run(list(sys.argv[1:] if arguments is None else arguments))
    except GearcadError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2 if isinstance(error, DesignError) else 1
    except BrokenPipeError:
        return 1
    except OSError as error:
        print(f"error: {error.filename or 'cannot write'}: {error.strerror}", file=sys.stderr)
        return 2 if error.filename else 1
    except KeyboardInterrupt:
        print("Stopped. Files that were finished are whole.", file=sys.stderr)
        return 130
