"""The `identify` command."""

from __future__ import annotations

import json
from itertools import count
from pathlib import Path

from gearcad.cli.designs import write_new_design
from gearcad.cli.flags import Parser, add_flag, given_keys
from gearcad.cli.summary import print_table
from gearcad.files.designs import design_text
from gearcad.identify import Measurements, doubts
from gearcad.identify import identify as candidates_for
from gearcad.kinds import Gear
from gearcad.model.keys import keys_of


def identify(arguments: list[str]) -> int:
    parser = Parser(
        "identify",
        "Rank the standard gears that fit the measurements, and write the best one's design.",
    )
    for spec in keys_of(Measurements).values():
        add_flag(parser, spec)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="default: identified.toml, or the next free name",
    )
    parser.add_argument(
        "--json", action="store_true", help="print the candidates as JSON, and write only with -o"
    )
    options = parser.read(arguments)
    found = candidates_for(Measurements(**given_keys(Measurements, options)))
    if options.json:
        listed = [
            {**c.keys, "score": c.score, "miss": c.miss, "possible": c.is_rival} for c in found
        ]
        print(json.dumps({"candidates": listed, "doubts": doubts(found)}, indent=2))
    else:
        header = ["size", "pressure angle", "shift", "addendum", "dedendum", "miss, mm", "possible"]
        print_table(
            header,
            [
                [
                    f"module {c.keys['module']:g}"
                    if "module" in c.keys
                    else f"{c.keys['diametral_pitch']:g} DP",
                    *(c.keys[name] for name in ("pressure_angle", "shift", "addendum", "dedendum")),
                    round(c.miss, 3),
                    c.is_rival,
                ]
                for c in found
            ],
        )
        print(
            *doubts(found) or ["The measurements leave no doubt among the standard gears."],
            sep="\n",
        )
    if options.output or not options.json:
        names = (Path("identified.toml" if n == 1 else f"identified-{n}.toml") for n in count(1))
        path = options.output or next(name for name in names if not name.exists())
        write_new_design(path, design_text(Gear(**found[0].keys)), quietly=options.json)
    return 0
