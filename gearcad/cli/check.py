"""The `check` command."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path

from gearcad.checking.findings import Finding
from gearcad.cli.labels import label
from gearcad.cli.parser import Parser
from gearcad.cli.summary import print_warnings
from gearcad.cli.terminal import Terminal
from gearcad.errors import refusal
from gearcad.files.results import add_to_results
from gearcad.kinds import load
from gearcad.language import Phrase, joined, unit_words
from gearcad.model.keys import keys_of
from gearcad.reports.plots import write_plots
from gearcad.storage import folder_name


def check(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal,
        "check",
        Phrase("Turn the design's meshes against each other. Exits with 1 on a jam."),
    )
    parser.add_argument("design", type=Path, metavar="DESIGN.toml")
    parser.add("--json", action="store_true", help=Phrase("print the findings as JSON"))
    parser.add(
        "-o",
        "--output",
        default="outputs",
        metavar="DIR",
        help=Phrase("writes DIR/<file stem>/check.png"),
    )
    parser.add("--center-distance-error", metavar="N", help=Phrase("move the shafts apart, mm"))
    parser.add_language()
    options = parser.read(arguments)
    design = load(options.design)
    if options.center_distance_error:
        if "center_distance_error" not in keys_of(type(design)):
            reason = Phrase(
                "this is for a drive with two shafts; check a {kind} without it", kind=design.kind
            )
            raise refusal("--center-distance-error", options.center_distance_error, reason)
        design = design.revised(center_distance_error=options.center_distance_error)
    findings = design.findings()
    pictures = []
    if rows := [finding.plots for finding in findings if finding.plots]:
        folder = Path(options.output, folder_name(options.design.stem, "file name"))
        draw = partial(write_plots, rows=rows, language=terminal.language)
        pictures = add_to_results(folder, {"check.png": draw})
    if options.json:
        _print_json(findings, design.tolerance)
    elif findings:
        _print_findings(terminal, findings, design.tolerance, pictures)
    else:
        reason = Phrase("A {kind} has no mate to turn against; check it as part of a pair.")
        terminal.print(reason.fill(kind=design.kind))
    print_warnings(terminal, design)
    faults = [joined(": ", [found.name, found.flaw]) for found in findings if found.flaw]
    for fault in faults:
        terminal.complain("failed", fault)
    return 1 if faults else 0


def _print_json(findings: list[Finding], tolerance: float) -> None:
    meshes = [{"parts": f.name.en, "fault": f.fault or None, **f.values} for f in findings]
    is_ok = not any(finding.flaw for finding in findings)
    print(json.dumps({"ok": is_ok, "tolerance": tolerance, "meshes": meshes}, indent=2))


def _print_findings(
    terminal: Terminal, findings: list[Finding], tolerance: float, pictures: list[Path]
) -> None:
    for finding in findings:
        rows = [(label(key), value) for key, value in finding.values.items()]
        terminal.table([finding.name, unit_words("mm")], rows)
    terminal.print(
        Phrase(
            "Each mesh is within {tolerance:g} mm of its true surface; a smaller tolerance "
            "sharpens these figures.",
            tolerance=tolerance,
        )
    )
    fails = any(finding.flaw for finding in findings)
    written = (Phrase("Wrote {path}.", path=str(picture)) for picture in pictures)
    terminal.print(Phrase("It fails.") if fails else Phrase("It turns."), *written)
