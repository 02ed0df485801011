"""The `check` command."""

from __future__ import annotations

import json
import sys
from functools import partial
from pathlib import Path

from gearcad.cli.flags import Parser
from gearcad.cli.summary import print_table, print_warnings
from gearcad.errors import refusal
from gearcad.kinds import load
from gearcad.model.design_keys import MeshingKeys
from gearcad.reports.plots import write_plots
from gearcad.storage import folder_name, write_folder


def check(arguments: list[str]) -> int:
    parser = Parser("check", "Turn the design's meshes against each other. Exits with 1 on a jam.")
    parser.add_argument("design", type=Path, metavar="DESIGN.toml")
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")
    parser.add_argument(
        "-o", "--output", default="outputs", metavar="DIR", help="writes DIR/<file stem>/check.png"
    )
    parser.add_argument("--center-distance-error", metavar="N", help="move the shafts apart, mm")
    options = parser.read(arguments)
    design = load(options.design)
    if options.center_distance_error:
        if not isinstance(design, MeshingKeys):
            reason = f"this is for teeth in mesh; check a {design.kind} without it"
            raise refusal("--center-distance-error", options.center_distance_error, reason)
        design = design.revised(center_distance_error=options.center_distance_error)
    findings, pictures = design.findings(), []
    if rows := [finding.plots for finding in findings if finding.plots]:
        folder = Path(options.output, folder_name(options.design.stem, "file name"))
        pictures = write_folder(folder, {"check.png": partial(write_plots, rows=rows)})
    faults = [f"{finding.name}: {finding.fault}" for finding in findings if finding.fault]
    if options.json:
        meshes = [{"parts": f.name, "fault": f.fault or None, **f.values} for f in findings]
        print(
            json.dumps(
                {"ok": not faults, "tolerance": design.tolerance, "meshes": meshes}, indent=2
            )
        )
    elif not findings:
        print(f"A {design.kind} has no mate to turn against; check it as part of a pair.")
    else:
        for finding in findings:
            print_table([finding.name, "mm"], finding.values.items())
        print(
            f"Each mesh is within {design.tolerance:g} mm of its true surface; a smaller "
            "tolerance sharpens these figures."
        )
        print(
            "It fails." if faults else "It turns.", *(f"Wrote {picture}." for picture in pictures)
        )
    print_warnings(design)
    for fault in faults:
        print(f"failed: {fault}", file=sys.stderr)
    return 1 if faults else 0
