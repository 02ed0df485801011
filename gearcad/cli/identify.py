"""The `identify` command."""

from __future__ import annotations

import json
from itertools import count
from pathlib import Path

from gearcad.cli.designs import how_to_build, write_new_design
from gearcad.cli.flags import add_flag, given_keys
from gearcad.cli.parser import Parser
from gearcad.cli.terminal import Terminal
from gearcad.files.designs import design_text
from gearcad.identify import Measurements, candidate_table, conclusions, doubts
from gearcad.identify import identify as candidates_for
from gearcad.kinds import Gear
from gearcad.language import Phrase
from gearcad.model.keys import keys_of


def identify(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal,
        "identify",
        Phrase(
            "Rank the standard gears that fit the measurements, and write the best one's design."
        ),
    )
    for spec in keys_of(Measurements).values():
        add_flag(parser, spec)
    parser.add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=Phrase("default: identified.toml, or the next free name"),
    )
    parser.add(
        "--json",
        action="store_true",
        help=Phrase("print the candidates as JSON, and write only with -o"),
    )
    parser.add_language()
    options = parser.read(arguments)
    found = candidates_for(Measurements(**given_keys(Measurements, options)))
    if options.json:
        listed = [
            {**c.keys, "score": c.score, "miss": c.miss, "possible": c.is_rival} for c in found
        ]
        print(json.dumps({"candidates": listed, "doubts": list(map(str, doubts(found)))}, indent=2))
    else:
        terminal.table(*candidate_table(found))
        for line in conclusions(found):
            terminal.print(line)
    if options.output or not options.json:
        names = (Path("identified.toml" if n == 1 else f"identified-{n}.toml") for n in count(1))
        path = options.output or next(name for name in names if not name.exists())
        write_new_design(path, design_text(Gear(**found[0].keys)))
        if not options.json:
            terminal.print(how_to_build(path, terminal))
    return 0
