"""Writes docs/keys.md from the declarations of the keys: python docs/keys.py"""

from __future__ import annotations

import json
from collections.abc import Iterable
from pathlib import Path

from gearcad.design import Design
from gearcad.drives.train.keys import TrainLoadKeys
from gearcad.kinds import KINDS
from gearcad.model.keys import Key, keys_of
from gearcad.model.load_keys import LoadKeys

INTRODUCTION = """\
# Keys

Every key is also a flag (`helix_angle` is `--helix-angle`), a table column and an argument in
Python. A key marked * takes one value for all parts, or a list in the order of the parts; on a
compound gear, a tooth key's list is in the order of the rims. Where no default stands, the meaning
says what happens, or the value is sized to suit.
`python docs/keys.py` writes this page.
"""
CAPS = """\
## Further caps

Other keys narrow these ranges, and a refusal gives the bound for the design at hand. The fixed
ones are here; *m* is the module.

| What | Cap |
|---|---|
| Pitch diameter of a cylindrical gear | 30,000 mm |
| `width` of a cylindrical gear or a rack | 0.02*m* to 1000*m*, and 20 turns of the helix |
| `width` of a bevel pair | 0.2*m* to 0.6 of the cone distance |
| `length` of a worm | 2*m* to 150 leads |
| `starts` of a worm | 0.8 of `diameter_factor` |
| `center_distance` of a pair on parallel axes | Within 3*m* of the one without shift |
| Teeth tried for a simple planetary `ratio` | 18 to 200 on the sun, 18 to 130 on a planet |
| The same with stepped planets | 18 to 80 on a planet, at a centre distance of up to 75*m* |
| The same with a split ring | 18 to 60 on the sun and the planet; planet2 within 8 of the planet |
| Teeth tried for a train's `exact_ratio` | 18 to 50 on the smaller gear, up to 200 on its mate |
| Stages that share `change_gears` | 4 |
| A rocker's swing | 100° |
| A part's mesh | 16 million triangles, by an estimate that can be 40% low or 20% high |
| A design file | 1 MB |
| A table | 16 MB (a workbook 100 MB unpacked), 20,000 rows, and 2 million cells in a sheet |
| Teeth of a mate | 2,000 |
| An outline, lifts or ratios from a file | 4 MB, 3,601 points, and 20,000 lines and arcs in a DXF |
"""


def row(key: Key) -> str:
    values = "a table" if key.table else str(key.expected()).removeprefix("a number from ")
    default = "" if key.table or key.default in (None, "", ()) else f"`{json.dumps(key.default)}`"
    if key.items:
        least, most = key.items
        values = f"a list of {most if least == most else f'up to {most}'}, each {values}"
    return f"| `{key.name}`{' *' * key.per_part} | {key.help.en} | {values} | {default} |"


def section(title: str, keys: Iterable[Key], lead: str = "") -> str:
    rows = [row(key) for key in keys]
    table = ["| Key | Meaning | Values | Default |", "|---|---|---|---|", *rows] if rows else []
    return "\n\n".join(filter(None, [f"## {title}", lead, "\n".join(table)])) + "\n"


def reference() -> str:
    common = keys_of(Design)
    sections, listed = [INTRODUCTION, section("Every kind", common.values())], {}
    tables = {key.name: key.table for key in common.values() if key.table}
    for name, kind in KINDS.items():
        own, shared = [], {}
        for key in (key for key in keys_of(kind).values() if key.name not in common):
            first = listed.setdefault(row(key), name)
            (own if first == name else shared.setdefault(first, [])).append(key)
            tables |= {key.name: key.table} if key.table else {}
        lead = [f"Parts: {', '.join(kind.usual_parts)}."] + [
            f"As in [{first}](#{first}): {', '.join(f'`{key.name}`' for key in keys)}."
            for first, keys in shared.items()
        ]
        sections.append(section(name, own, "\n".join(lead)))
    sections += [section(f"In `{name}`", keys_of(table).values()) for name, table in tables.items()]
    extra = [key for key in keys_of(TrainLoadKeys).values() if key.name not in keys_of(LoadKeys)]
    sections.append(section("In a train's `load`, besides", extra))
    return "\n".join([*sections, CAPS])


if __name__ == "__main__":
    Path(__file__).with_suffix(".md").write_text(reference(), encoding="utf-8")
