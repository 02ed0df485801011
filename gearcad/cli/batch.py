"""The `batch` command."""

from __future__ import annotations

import contextlib
import csv
import gc
import io
import os
import warnings
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from gearcad.advice import give_between
from gearcad.cli.flags import add_key_flags, add_output_flags, given_keys
from gearcad.cli.parser import Parser
from gearcad.cli.terminal import Terminal, flag_value
from gearcad.design import Design
from gearcad.errors import DesignError, FileInUseError, GearcadWarning, refusal, warning_words
from gearcad.files.attached import with_files_read
from gearcad.files.designs import nested
from gearcad.files.tables import TableRow, merged_keys, read_table
from gearcad.kinds import KINDS, kind_named
from gearcad.language import Phrase, Words, joined
from gearcad.model.doubts import AMBIGUOUS
from gearcad.model.value_labels import label, spelled
from gearcad.storage import text_writer, tidy_up, write_folder
from gearcad.workers import Crash, run_jobs

_SUMMARY = "batch-summary.csv"
_MOST_JOBS = 256
_MOST_SHOWN = 200
"""Rows of the table in the terminal."""
_COLUMNS = ("ratio", "center_distance", "cone_distance", "contact_ratio")
_BUILT, _NOT_BUILT = Phrase("built"), Phrase("not built")
_REFUSED, _FAILED = Phrase("refused"), Phrase("failed")


class Job(NamedTuple):
    position: int
    kind: str
    row: TableRow
    flags: dict[str, Any]
    folder: Path
    """The table's, from which the files that it names count."""

    output: Path
    clean: bool


class Outcome(NamedTuple):
    status: Phrase
    message: Words = ""
    values: tuple[Any, ...] = (None,) * len(_COLUMNS)
    remarks: tuple[Words, ...] = ()
    """Warnings whose code alone would not do: of how a cell was read, and of the folder."""


def build_row(job: Job) -> Outcome:
    kind = KINDS[job.kind]
    try:
        design = kind.in_folder(
            nested(kind, merged_keys(kind, job.flags, job.row.keys)), job.folder
        )
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", GearcadWarning)
            design.write(job.output / job.row.name, clean=job.clean)
    except (DesignError, FileInUseError) as error:
        return Outcome(_REFUSED, error.text)
    finally:
        gc.collect()
    codes = ", ".join(dict.fromkeys(warning.code for warning in design.warnings))
    doubts = [warning.text for warning in design.warnings if warning.code == AMBIGUOUS]
    remarks = (*doubts, *(warning_words(warning.message) for warning in caught))
    return Outcome(_BUILT, codes, tuple(map(design.drive.get, _COLUMNS)), remarks)


def _options(terminal: Terminal, arguments: list[str]) -> tuple[type[Design], Any]:
    description = Phrase(
        "Build DIR/<variant>/ for each row. The kind's own flags apply to every row."
    )
    parser = Parser(terminal, "batch", description)
    columns = Phrase(
        "CSV, XLSX, XLS or ODS; columns are keys, or m, z1, z2, x1, q, b, bore1, variant"
    )
    parser.add("table", type=Path, metavar="TABLE", help=columns)
    parser.add("--kind", required=True, help=", ".join(KINDS))
    cores = os.cpu_count() or 1
    parser.add(
        "--jobs", type=int, default=cores, metavar="N", help=Phrase("default: one for each core")
    )
    add_output_flags(parser)
    # The other flags depend on the kind, so that is read first.
    if named := flag_value("--kind", arguments):
        add_key_flags(parser, kind_named(named))
    options = parser.read(arguments) if named else parser.parse_args(arguments)
    if not 1 <= options.jobs <= _MOST_JOBS:
        raise refusal("--jobs", options.jobs, give_between(1, _MOST_JOBS))
    return kind_named(options.kind), options


def batch(terminal: Terminal, arguments: list[str]) -> int:
    kind, options = _options(terminal, arguments)
    flags = given_keys(kind, options)
    output = Path(options.output)
    flags, remarks = with_files_read(kind, flags, Path())
    for remark in remarks:
        terminal.complain("warning", remark.text)
    for name, value in flags.items():
        kind.flat_keys()[name].read(value)
    rows = [
        row._replace(error=Phrase("variant = {name}: the summary has that name", name=_SUMMARY))
        if row.name.casefold() == _SUMMARY
        else row
        for row in read_table(options.table, kind)
    ]
    outcomes = [Outcome(_REFUSED, row.error) if row.error else Outcome(_NOT_BUILT) for row in rows]
    jobs = [
        Job(position, kind.kind, row, flags, options.table.parent, output, options.clean)
        for position, row in enumerate(rows)
        if not row.error
    ]
    output.mkdir(parents=True, exist_ok=True)
    bar = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
    )
    try:
        with bar, contextlib.closing(run_jobs(build_row, jobs, options.jobs)) as results:  # type: ignore[type-var]
            for job, result in bar.track(
                results, len(jobs), description=terminal.say(Phrase("Building"))
            ):
                outcomes[job.position] = (
                    Outcome(_FAILED, result.reason) if isinstance(result, Crash) else result
                )
    finally:
        _tidy_after_workers(jobs, outcomes, options.jobs)
        _summarise(terminal, rows, outcomes, output, options.table)
    statuses = {outcome.status for outcome in outcomes}
    if _FAILED in statuses:
        return 1
    return 2 if _REFUSED in statuses else 0


def _tidy_after_workers(jobs: list[Job], outcomes: list[Outcome], workers: int) -> None:
    """A worker that died, or had to be killed, has left its staging folder."""
    failed = [job for job in jobs if outcomes[job.position].status is _FAILED]
    unfinished = [job for job in jobs if outcomes[job.position].status is _NOT_BUILT]
    for job in failed + unfinished[:workers]:
        folder = job.output / job.row.name
        was_in_use = any(folder.glob(".gearcad-*"))
        tidy_up(folder)
        if was_in_use and not any(folder.iterdir()):
            folder.rmdir()


def _summarise(
    terminal: Terminal, rows: list[TableRow], outcomes: list[Outcome], output: Path, source: Path
) -> None:
    """The file has every row. It is for programs too, so it stays English."""
    used = [i for i in range(len(_COLUMNS)) if any(o.values[i] is not None for o in outcomes)]
    header = [
        Phrase("row"),
        Phrase("variant"),
        Phrase("status"),
        *(label(_COLUMNS[i]) for i in used),
    ]
    lines = [
        ([row.number, row.name, outcome.status, *(outcome.values[i] for i in used)], outcome)
        for row, outcome in zip(rows, outcomes, strict=True)
    ]
    table: list[Sequence[Any]] = [
        [*header, "warnings or error"],
        *([*cells, outcome.message] for cells, outcome in lines),
    ]
    if not ((output / _SUMMARY).exists() and (output / _SUMMARY).samefile(source)):
        write_folder(output, {_SUMMARY: text_writer(partial(_csv, table))})
    done = [
        [*cells, outcome.message if outcome.status == _BUILT else ""]
        for cells, outcome in lines
        if outcome.status != _NOT_BUILT
    ]
    terminal.table([*header, Phrase("warnings")], done[:_MOST_SHOWN])
    built = sum(outcome.status == _BUILT for outcome in outcomes)
    words = Phrase("Built {built} of {count} rows in {folder}; see {summary}.")
    terminal.print(words.fill(built=built, count=len(rows), folder=str(output), summary=_SUMMARY))
    for row, outcome in zip(rows, outcomes, strict=True):
        for remark in outcome.remarks:
            terminal.complain("warning", joined(": ", [row.place, remark]))
        if outcome.status in (_REFUSED, _FAILED):
            terminal.complain("error", joined(": ", [row.place, outcome.message]))


def _csv(table: Iterable[Sequence[Any]]) -> str:
    def cell(value: Any) -> str:
        """A spreadsheet would run a text that starts like a formula."""
        text = spelled(value)
        return f"'{text}" if isinstance(value, Words) and text.startswith(tuple("=+-@")) else text

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(cell, line) for line in table)
    return "\ufeff" + text.getvalue()
