"""Times gearcad's stages in a warm process, and prints the least of each as JSON."""

from __future__ import annotations

import json
import sys
import tempfile
import time
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cases import CASES, REPEATS

from gearcad.files.designs import templates
from gearcad.files.results import result_writers
from gearcad.kinds import make_design
from gearcad.solids.mesh import write_stl


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def once(keys: dict[str, Any], count: int | None, folder: Path) -> dict[str, float]:
    """With a `count` of parts, the solid's time runs from the keys, as the peers' does."""
    found = {}
    found["geometry"], design = timed(lambda: make_design(keys))
    parts = list(design.product.parts.values())[:count]
    found["solid"] = timed(lambda: [part.solid() for part in parts])[0]
    writers = result_writers(design.product, ["step"])
    steps = [f"{part.name}.step" for part in parts]
    found["step"] = timed(lambda: [writers[name](folder / name) for name in steps])[0]
    found["stl"] = timed(
        lambda: [write_stl(folder / f"{part.name}.stl", part.mesh) for part in parts]
    )[0]
    if count:
        found["solid"] += found["geometry"]
    else:
        sheets = {
            name: write
            for name, write in result_writers(design.product).items()
            if name.endswith((".dxf", ".pdf"))
        }
        found["drawing"] = timed(lambda: [write(folder / name) for name, write in sheets.items()])[
            0
        ]
    return found | {
        f"{kind}_size": sum(f.stat().st_size for f in folder.glob(f"*.{kind}"))
        for kind in ("step", "stl")
    }


def web(keys: dict[str, Any]) -> dict[str, float]:
    """Through the server and its workers; each request is a design that it has not seen."""
    from fastapi.testclient import TestClient

    from gearcad.web.app import make_app

    with TestClient(make_app(), base_url="http://127.0.0.1") as client:

        def ask(route: str, run: int) -> float:
            body = {"design": keys | {"width": 20 + run}}
            return timed(lambda: client.post(f"/api/{route}", json=body).raise_for_status())[0]

        routes = {"numbers": "numbers", "preview": "preview", "build": "zip"}
        return {
            name: min(ask(route, run) for run in range(REPEATS)) for name, route in routes.items()
        }


if __name__ == "__main__":
    mode, name = sys.argv[1:]
    keys = CASES[name].keys if mode == "case" else tomllib.loads(templates()[name])
    if mode == "web":
        print(json.dumps(web(keys)))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            count, repeats = (CASES[name].parts, REPEATS) if mode == "case" else (None, 3)
            runs = [once(keys, count, Path(scratch)) for _ in range(repeats)]
        print(json.dumps({stage: min(run[stage] for run in runs) for stage in runs[0]}))
