"""The `batch` command."""

from __future__ import annotations

import contextlib
import csv
import gc
import io
import os
import sys
from pathlib import Path
from typing import Any, NamedTuple

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from gearcad.cli.flags import Parser, add_key_flags, add_output_flags, given_keys
from gearcad.cli.summary import print_table, spelled
from gearcad.design import Design
from gearcad.errors import DesignError, refusal
from gearcad.files.designs import nested
from gearcad.files.tables import TableRow, read_table
from gearcad.kinds import KINDS, kind_named
from gearcad.model.drawing_keys import DrawingKeys
from gearcad.model.keys import keys_of
from gearcad.storage import text_writer, write_folder
from gearcad.workers import Crash, run_jobs

_SUMMARY = "batch-summary.csv"
_COLUMNS = ("ratio", "center_distance", "cone_distance", "contact_ratio")


class Job(NamedTuple):
    kind: str
    row: TableRow
    flags: dict[str, Any]
    output: Path


class Outcome(NamedTuple):
    status: str
    message: str = ""
    values: tuple[Any, ...] = (None,) * len(_COLUMNS)


def merged_keys(kind: type[Design], flags: dict[str, Any], cells: dict[str, Any]) -> dict[str, Any]:
    """A cell wins over a flag. A part without a cell takes the flag's value, or the default."""
    keys, declared = flags | cells, keys_of(DrawingKeys) | keys_of(kind)
    parts = len(kind.parts_by_layout().get(keys.get("layout", ""), kind.usual_parts))
    for name, by_part in cells.items():
        if isinstance(by_part, dict):
            others = flags.get(name, declared[name].default)
            others = others if isinstance(others, list) else [others]
            count = max(parts, max(by_part) + 1)
            keys[name] = [by_part.get(i, others[min(i, len(others) - 1)]) for i in range(count)]
    return keys


def build_row(job: Job) -> Outcome:
    kind = KINDS[job.kind]
    try:
        design = kind(**nested(kind, merged_keys(kind, job.flags, job.row.keys)))
        design.write(job.output / job.row.name)
    except DesignError as error:
        return Outcome("refused", str(error))
    finally:
        gc.collect()
    codes = ", ".join(dict.fromkeys(warning.code for warning in design.warnings))
    return Outcome("built", codes, tuple(map(design.drive.get, _COLUMNS)))


def _options(arguments: list[str]) -> tuple[type[Design], Any]:
    def parser() -> Parser:
        made = Parser(
            "batch", "Build DIR/<variant>/ for each row. The kind's own flags apply to every row."
        )
        made.add_argument(
            "table",
            type=Path,
            metavar="TABLE",
            help="CSV or XLSX; columns are keys, or m, z1, z2, x1, q, b, bore1, variant",
        )
        made.add_argument("--kind", required=True, help=", ".join(KINDS))
        made.add_argument(
            "--jobs",
            type=int,
            default=os.cpu_count() or 1,
            metavar="N",
            help="default: one for each core",
        )
        add_output_flags(made)
        return made

    first = Parser("batch", "", add_help=False)
    first.add_argument("--kind")
    named, whole = first.parse_known_args(arguments)[0].kind, parser()
    if named:
        add_key_flags(whole, kind_named(named))
    options = whole.read(arguments) if named else whole.parse_args(arguments)
    if not 1 <= options.jobs <= 256:
        raise refusal("--jobs", options.jobs, "give 1 to 256")
    return kind_named(options.kind), options


def batch(arguments: list[str]) -> int:
    kind, options = _options(arguments)
    flags, output = given_keys(kind, options), Path(options.output)
    for name, value in flags.items():
        (keys_of(DrawingKeys) | keys_of(kind))[name].read(value)
    rows = [
        row._replace(error=f"variant = {_SUMMARY}: the summary has that name")
        if row.name.casefold() == _SUMMARY
        else row
        for row in read_table(options.table, kind)
    ]
    outcomes = {
        row.number: Outcome("refused", str(row.error)) if row.error else Outcome("not built")
        for row in rows
    }
    jobs = [Job(kind.kind, row, flags, output) for row in rows if not row.error]
    output.mkdir(parents=True, exist_ok=True)
    bar = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
    )
    try:
        with bar, contextlib.closing(run_jobs(build_row, jobs, options.jobs)) as results:  # type: ignore[type-var]
            for job, result in bar.track(results, len(jobs), description="Building"):
                outcomes[job.row.number] = (
                    Outcome("failed", str(result.reason)) if isinstance(result, Crash) else result
                )
    finally:
        _summarise(rows, outcomes, output, options.table)
    statuses = {outcome.status for outcome in outcomes.values()}
    return 1 if "failed" in statuses else 2 if "refused" in statuses else 0


def _summarise(
    rows: list[TableRow], outcomes: dict[int, Outcome], output: Path, source: Path
) -> None:
    used = [
        i for i in range(len(_COLUMNS)) if any(o.values[i] is not None for o in outcomes.values())
    ]
    header = ["row", "variant", "status", *(_COLUMNS[i] for i in used), "warnings or error"]
    table: list[list[Any]] = [
        [row.number, row.name, done.status, *(done.values[i] for i in used), done.message]
        for row, done in zip(rows, outcomes.values(), strict=True)
    ]
    print_table(
        [*header[:-1], "warnings"],
        [[*line[:-1], line[-1] if line[2] == "built" else ""] for line in table],
    )
    text = io.StringIO("\ufeff")
    text.seek(1)
    # A spreadsheet would run a text that starts like a formula.
    csv.writer(text, lineterminator="\n").writerows(
        [f"'{c}" if isinstance(c, str) and c[:1] in tuple("=+-@") else spelled(c) for c in line]
        for line in [header, *table]
    )
    if not ((output / _SUMMARY).exists() and (output / _SUMMARY).samefile(source)):
        write_folder(output, {_SUMMARY: text_writer(text.getvalue)})
    print(
        f"Built {sum(o.status == 'built' for o in outcomes.values())} of {len(rows)} rows in "
        f"{output}; see {_SUMMARY}.",
        flush=True,
    )
    for row in rows:
        if outcomes[row.number].status in ("refused", "failed"):
            print(f"error: row {row.number}: {outcomes[row.number].message}", file=sys.stderr)
