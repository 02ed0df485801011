"""Times a peer through its public interface, and prints the least of each stage as JSON."""

from __future__ import annotations

import json
import math
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import build123d
import py_gearworks as gears
from cases import REPEATS, TOLERANCE
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.StlAPI import StlAPI_Writer

# A fillet at the roots makes the teeth comparable with generated ones.
TEETH = {"module": 2, "height": 20, "root_fillet": 0.38}
HELIX = math.radians(20)


def bored(gear: Any, diameter: float = 12) -> Any:
    return gear.build_part().cut(build123d.Cylinder(diameter / 2, 400))


def sprocket() -> Any:
    from bd_warehouse.sprocket import Sprocket  # The pair's script must not pay for it.

    return Sprocket(25, 12.7, 8.51, thickness=7.2, bore_diameter=20)


def cycloid_pair() -> Any:
    pinion, wheel = (
        gears.CycloidGear(teeth, **TEETH | {"root_fillet": 0.25}) for teeth in (12, 36)
    )
    pinion.adapt_cycloid_radii(wheel)
    return build123d.Compound([bored(pinion), bored(wheel)])


PARTS = {
    "spur z 20": lambda: bored(gears.SpurGear(20, **TEETH)),
    "spur z 100": lambda: bored(gears.SpurGear(100, **TEETH)),
    "helical z 40": lambda: bored(gears.HelicalGear(40, helix_angle=HELIX, **TEETH)),
    "herringbone z 40": lambda: bored(
        gears.HelicalGear(40, helix_angle=HELIX, herringbone=True, **TEETH)
    ),
    "internal z 60": lambda: gears.SpurRingGear(60, **TEETH).build_part(),
    "internal helical z 60": lambda: gears.HelicalRingGear(
        60, helix_angle=HELIX, **TEETH
    ).build_part(),
    "rack z 30": lambda: gears.InvoluteRack(30, **TEETH).build_part(),
    "helical rack z 30": lambda: gears.HelicalRack(30, helix_angle=HELIX, **TEETH).build_part(),
    "bevel z 20": lambda: bored(
        gears.BevelGear(20, 2 * math.atan(20 / 35), module=4, height=22, root_fillet=0.2), 26
    ),
    "sprocket z 25": sprocket,
    "cycloid pair z 12/36": cycloid_pair,
}


def write_stl(part: Any, path: Path) -> None:
    """By the kernel's mesher with an absolute deflection, so that both meshes are equally true."""
    BRepMesh_IncrementalMesh(part.wrapped, TOLERANCE, False, 0.5, True)
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    writer.Write(part.wrapped, str(path))


def write_pair(folder: Path) -> None:
    """The teeth and bores of the starter gear pair, without its hubs, keyways and chamfers."""
    for teeth, bore in ((14, 18), (28, 22)):
        part = bored(gears.SpurGear(teeth, module=4, height=24, root_fillet=0.38), bore)
        build123d.export_step(part, folder / f"{teeth}.step")
        write_stl(part, folder / f"{teeth}.stl")


def once(name: str, folder: Path) -> dict[str, float]:
    marks = [time.perf_counter()]
    part = PARTS[name]()
    marks.append(time.perf_counter())
    build123d.export_step(part, folder / "part.step")
    marks.append(time.perf_counter())
    write_stl(part, folder / "part.stl")
    marks.append(time.perf_counter())
    times = {
        stage: end - start
        for stage, start, end in zip(("solid", "step", "stl"), marks, marks[1:], strict=False)
    }
    return times | {
        f"{kind}_size": (folder / f"part.{kind}").stat().st_size for kind in ("step", "stl")
    }


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        if sys.argv[1] == "pair":
            write_pair(Path(scratch))
            sys.exit()
        runs = [once(sys.argv[1], Path(scratch)) for _ in range(REPEATS)]
    print(json.dumps({stage: min(run[stage] for run in runs) for stage in runs[0]}))
