"""Measures gearcad beside its peers in one run, prints the tables, and exits with 1 on a miss.

    python benchmarks/run.py [SECTION...]

The peers need another version of the CAD kernel, so they get an environment of their own in
benchmarks/.peers, or the one whose interpreter GEARCAD_PEER_PYTHON names.
"""

from __future__ import annotations

import compileall
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from cases import (
    CASES,
    COURSEWORK,
    FAMILIES,
    REPEATS,
    TENFOLD,
    TO_SIZE,
    TRAINS,
    WHOLE_COMMAND,
    WORM_MB,
)

import gearcad
from gearcad.files.designs import design_text

HERE = Path(__file__).parent
PEERS = ("py-gearworks==0.0.24", "bd-warehouse==0.4.0")
IMPORT = ("-c", "import cadquery")
MISSES: list[str] = []


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    print("", *("| " + " | ".join(map(str, line)) + " |" for line in lines), sep="\n", flush=True)


def held(name: str, value: float, least: float = 0, most: float = float("inf")) -> str:
    """The value, marked and remembered if it misses its target."""
    if least <= value <= most:
        return f"{value:.3g}"
    MISSES.append(f"{name}: {value:.3g}, target {f'≥ {least}' if least else f'≤ {most}'}")
    return f"{value:.3g} (miss)"


def ms(seconds: float) -> str:
    return f"{1000 * seconds:.0f}"


def measure(python: str | Path, script: str, *arguments: str) -> Any:
    done = subprocess.run(
        [python, HERE / script, *arguments], capture_output=True, text=True, check=False
    )
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def command(
    *arguments: str | Path, runs: int = 3, python: str | Path = sys.executable
) -> tuple[float, float]:
    """The least wall time of a Python command, and the peak memory in MB of its largest process."""
    times, peak = [], 0.0
    for _ in range(runs):
        start = time.perf_counter()
        process = subprocess.Popen(
            [python, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"failed: {arguments}")
        times.append(time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
    return min(times), peak


def starter(name: str) -> Path:
    return HERE.parent / f"gearcad/templates/{name}.toml"


def peer_python() -> str | Path:
    if named := os.environ.get("GEARCAD_PEER_PYTHON"):
        return named
    python = HERE / ".peers" / "bin" / "python"
    if not python.exists():
        venv.create(HERE / ".peers", with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", *PEERS], check=True)
    return python


def peers() -> None:
    python, rows, ours, theirs = peer_python(), [], {}, {}
    for name, case in CASES.items():
        # Each case is measured back to back with its peer, as the machine's pace drifts.
        ours[name] = mine = measure(sys.executable, "own.py", "case", name)
        if case.peer is None:
            continue
        if case.peer not in theirs:
            theirs[case.peer] = measure(python, "peer.py", case.peer)
        other = theirs[case.peer]
        totals = [sum(side[stage] for stage in ("solid", "step", "stl")) for side in (mine, other)]
        is_alike = case.total_gain > 0
        rows.append(
            [
                name,
                case.peer,
                f"{ms(mine['solid'])} / {ms(other['solid'])}",
                held(f"{name}, solid", other["solid"] / mine["solid"], case.solid_gain),
                *(
                    [
                        f"{ms(totals[0])} / {ms(totals[1])}",
                        held(f"{name}, with files", totals[1] / totals[0], case.total_gain),
                        *(
                            held(
                                f"{name}, {kind} size",
                                mine[f"{kind}_size"] / other[f"{kind}_size"],
                                most=1,
                            )
                            for kind in ("step", "stl")
                        ),
                    ]
                    if is_alike
                    else [""] * 4
                ),
            ]
        )
    table(
        [
            "Part",
            "Peer's",
            "Solid, ms",
            "Gain",
            "With STEP and STL, ms",
            "Gain",
            "STEP size",
            "STL size",
        ],
        rows,
    )
    table(
        ["Solids", "Time ratio"],
        [
            [
                "spur z 1000 / spur z 100",
                held("z 1000", ours["spur z 1000"]["solid"] / ours["spur z 100"]["solid"], most=12),
            ],
            [
                "plate cam / spur z 100",
                held("plate cam", ours["plate cam"]["solid"] / ours["spur z 100"]["solid"], most=1),
            ],
        ],
    )
    elliptical = held("elliptical pair", ours["elliptical pair z 40"]["solid"], most=1)
    table(["Solids", "s"], [["elliptical pair z 40", elliptical]])


def stages() -> None:
    rows = []
    for name in FAMILIES:
        found = measure(sys.executable, "own.py", "template", name)
        with tempfile.TemporaryDirectory() as folder:
            whole, peak = command("-m", "gearcad", "build", starter(name), "-o", folder, runs=2)
        times = [ms(found[stage]) for stage in ("geometry", "solid", "step", "stl", "drawing")]
        rows.append(
            [
                name,
                *times,
                f"{whole:.1f}",
                f"{peak:.0f}",
                *(found[f"{k}_size"] // 1000 for k in ("step", "stl")),
            ]
        )
    table(
        [
            "Template",
            "Geometry, ms",
            "Solid",
            "STEP",
            "Mesh",
            "Sheets",
            "Command, s",
            "Peak, MB",
            "STEP, kB",
            "STL, kB",
        ],
        rows,
    )


def commands() -> None:
    """The commands take turns with the import that they are counted in, as the pace drifts."""
    with tempfile.TemporaryDirectory() as folder:
        build = ("-m", "gearcad", "build", "--clean", "-o", folder)
        lines = {
            "import": IMPORT,
            "calc": ("-m", "gearcad", "calc", starter("gear-pair")),
            **{name: (*build, starter(name)) for name in WHOLE_COMMAND},
            "solids": (*build, starter("gear-pair"), "--formats", "step,stl"),
        }
        python, rounds = peer_python(), []
        for _ in range(REPEATS):
            rounds.append({name: command(*line, runs=1)[0] for name, line in lines.items()})
            rounds[-1]["peer"] = command(HERE / "peer.py", "pair", runs=1, python=python)[0]
        parts = [f for f in Path(folder, "worm-pair").iterdir() if f.stem != "assembly"]
        sizes = {k: sum(f.stat().st_size for f in parts if f.suffix == f".{k}") for k in WORM_MB}
    least = {name: min(each[name] for each in rounds) for name in rounds[0]}
    unit = least["import"]
    rows = [["import cadquery", f"{unit:.2f}", 1, ""]]
    for name, most in {"calc": 0.25, **WHOLE_COMMAND}.items():
        rows.append([name, f"{least[name]:.2f}", held(name, least[name] / unit, most=most), most])
    table(["Command", "s", "Imports", "Target"], rows)
    rows = [["py-gearworks, STEP and STL", f"{least['peer']:.2f}", 1, ""]]
    for name, title, gain in (("gear-pair", "default formats", 1.7), ("solids", "step,stl", 3.5)):
        rows.append(
            [title, f"{least[name]:.2f}", held(title, least["peer"] / least[name], gain), gain]
        )
    table(["Gear pair", "s", "Gain", "Target"], rows)
    table(
        ["Worm pair's parts", "MB", "Target"],
        [
            [kind, held(f"worm, {kind}", sizes[kind] / 1e6, most=mb), mb]
            for kind, mb in WORM_MB.items()
        ],
    )


def sizing() -> None:
    """What `calc` takes more for a design that is sized than for the same without its load."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        asked, chosen = Path(folder, "asked.toml"), Path(folder, "chosen.toml")
        for name, text in TO_SIZE.items():
            asked.write_text(text, "utf-8")
            keys = gearcad.load(asked).product.keys
            ratio = keys.given().get("ratio") if keys.kind == "planetary" else None
            chosen.write_text(design_text(keys.revised(load=None, ratio=ratio)), "utf-8")
            sized, plain = (command("-m", "gearcad", "calc", p, runs=5)[0] for p in (asked, chosen))
            rows.append([name, f"{sized:.2f}", held(f"sizing, {name}", sized - plain, most=1)])
    table(["Sized", "calc, s", "Added, s"], rows)


def trains() -> None:
    """A train against its stages, as it has sized them, each built by a command of its own."""
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        design = Path(folder, "design.toml")

        def built(text: str) -> float:
            design.write_text(text, "utf-8")
            return command("-m", "gearcad", "build", design, "-o", folder, runs=1)[0]

        for name, text in TRAINS.items():
            design.write_text(text, "utf-8")
            sized = command("-m", "gearcad", "calc", design, runs=5)[0]
            parts = [design_text(each.product.keys) for each in gearcad.load(design).product.stages]
            # They take turns, as the machine's pace drifts.
            rounds = [[built(each) for each in (text, *parts)] for _ in range(2)]
            whole, *apart = map(min, zip(*rounds, strict=True))
            times = [f"{whole:.1f}", f"{sum(apart):.1f}"]
            share = held(f"{name}, built", whole / sum(apart), most=1)
            rows.append([name, held(f"{name}, sized", sized, most=3), *times, share])
    table(["Train", "calc, s", "build, s", "Stages apart, s", "Ratio"], rows)


def scaling() -> None:
    rows = []
    for name, (line, size) in TENFOLD.items():
        with tempfile.TemporaryDirectory() as folder:
            (small, _), (large, peak) = (
                command("-m", "gearcad", *line.split(), str(value), "-o", folder, runs=1)
                for value in (size, 10 * size)
            )
        ratio, memory = held(name, large / small, most=12), held(name, peak / 1024, most=2)
        rows.append([f"{name}, {size}", f"{small:.1f}", f"{large:.1f}", ratio, memory])
    table(["Of", "Command, s", "Tenfold, s", "Ratio", "Peak, GB"], rows)


def coursework() -> None:
    units, total = [command(*IMPORT, runs=2)[0]], 0.0
    for name, kind in COURSEWORK.items():
        with tempfile.TemporaryDirectory() as folder:
            flags = ("--kind", kind, "--style", "hub", "--jobs", "2", "-o", folder)
            rows = HERE.parent / f"examples/coursework/{name}.csv"
            total += command("-m", "gearcad", "batch", rows, *flags, runs=1)[0]
        units.append(command(*IMPORT, runs=2)[0])
    unit = statistics.median(units)
    row = [f"{total:.0f}", f"{unit:.2f}", held("coursework", total / unit, most=35)]
    table(["90 rows, s", "import cadquery, s", "Imports"], [row])


def batch() -> None:
    def run(rows: int, jobs: int) -> tuple[float, float]:
        with tempfile.TemporaryDirectory() as folder:
            lines = [f"{row},4,{18 + row % 3},{30 + row % 6},20,25" for row in range(rows)]
            Path(folder, "table.csv").write_text("\n".join(["variant,m,z1,z2,bore1,bore2", *lines]))
            flags = ("--kind", "gear-pair", "--style", "hub", "--jobs", str(jobs), "-o", folder)
            return command("-m", "gearcad", "batch", Path(folder, "table.csv"), *flags, runs=1)

    (one, _), (two, _), (six, few), (sixty, many) = run(20, 1), run(20, 2), run(6, 2), run(60, 2)
    # The allocator's own rounding moves the peak by a per cent or two.
    row = [
        f"{one:.0f}",
        f"{two:.0f}",
        held("two jobs", one / two, 1.6),
        held("ten times the rows", sixty / six, most=12),
        f"{few:.0f}",
        f"{many:.0f}",
        held("memory", many / few, most=1.03),
    ]
    table(
        [
            "20 rows, 1 job, s",
            "2 jobs, s",
            "Gain",
            "60 rows / 6",
            "Worker, 6 rows, MB",
            "60 rows, MB",
            "Ratio",
        ],
        [row],
    )


def web() -> None:
    found = measure(sys.executable, "own.py", "web", "gear-pair")
    shares = [
        held(name, found[name] / found["build"], most=most)
        for name, most in (("numbers", 0.1), ("preview", 1 / 3))
    ]
    table(
        ["Numbers, ms", "Preview, ms", "Full build, ms", "Numbers' share", "Preview's share"],
        [[*map(ms, found.values()), *shares]],
    )


if __name__ == "__main__":
    sections = {
        section.__name__: section
        for section in (commands, coursework, peers, stages, sizing, trains, scaling, batch, web)
    }
    compileall.compile_dir(HERE.parent / "gearcad", quiet=1)  # As pip does on installing.
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for chosen in sys.argv[1:] or sections:
        sections[chosen]()
    print("", *(f"Missed: {miss}" for miss in MISSES or ["nothing"]), sep="\n")
    sys.exit(bool(MISSES))
