"""The `check` command."""

from __future__ import annotations

import json
from functools import partial
from pathlib import Path

from gearcad.checking.findings import NO_MATE, WITHIN, Finding, outcome
from gearcad.cli.parser import Parser
from gearcad.cli.progress import CALCULATING, working
from gearcad.cli.sources import add_name, read_source
from gearcad.cli.summary import print_warnings
from gearcad.cli.terminal import Terminal
from gearcad.design import Design
from gearcad.errors import refusal
from gearcad.files.results import add_to_results
from gearcad.language import Phrase, joined, unit_words
from gearcad.model.keys import keys_of
from gearcad.model.value_labels import label
from gearcad.reports.plots import write_plots


def check(terminal: Terminal, arguments: list[str]) -> int:
    parser = Parser(
        terminal,
        "check",
        Phrase("Turn the design's meshes against each other. Exits with 1 on a jam."),
    )
    parser.add("--json", action="store_true", help=Phrase("print the findings as JSON"))
    parser.add(
        "-o",
        "--output",
        default="outputs",
        metavar="DIR",
        help=Phrase("writes DIR/<file stem>/check.png"),
    )
    add_name(parser)
    parser.add("--center-distance-error", metavar="N", help=Phrase("move the shafts apart, mm"))
    parser.add_language()
    source, options = read_source(parser, arguments)
    pictures = []
    with working(terminal, CALCULATING) as step:
        design = _moved_apart(source.design(terminal), options.center_distance_error)
        step(Phrase("Turning the meshes against each other"))
        findings = design.findings()
        if rows := [finding.plots for finding in findings if finding.plots]:
            draw = partial(write_plots, rows=rows, language=terminal.language)
            pictures = add_to_results(source.folder(options), {"check.png": draw})
    if options.json:
        _print_json(findings, design.tolerance)
    elif findings:
        _print_findings(terminal, findings, design.tolerance, pictures)
    else:
        terminal.print(NO_MATE.fill(kind=design.kind))
    if pictures:
        source.tell_where(terminal, options)
    print_warnings(terminal, design)
    faults = [joined(": ", [found.name, found.flaw]) for found in findings if found.flaw]
    for fault in faults:
        terminal.complain("failed", fault)
    return 1 if faults else 0


def _moved_apart(design: Design, error: str | None) -> Design:
    if not error:
        return design
    if "center_distance_error" not in keys_of(type(design)):
        reason = Phrase(
            "this is for a drive with two shafts; check a {kind} without it", kind=design.kind
        )
        raise refusal("--center-distance-error", error, reason)
    return design.revised(center_distance_error=error)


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
    terminal.print(WITHIN.fill(tolerance=tolerance))
    written = (Phrase("Wrote {path}.", path=str(picture)) for picture in pictures)
    terminal.print(outcome(findings), *written)
