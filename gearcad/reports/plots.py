"""The picture that `gearcad check` writes."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from gearcad.geometry.arrays import Array


class Plot(NamedTuple):
    title: str
    x_name: str
    y_name: str
    x: Array
    curves: dict[str, Array]
    field: Array | None = None
    """Values over `x` and the only curve, to be shown in colour."""


def write_plots(path: Path, rows: Sequence[Sequence[Plot]]) -> None:
    from matplotlib.figure import Figure

    columns = max(map(len, rows))
    figure = Figure(figsize=(6 * columns, 3.4 * len(rows)), layout="constrained")
    for row, panels in zip(rows, figure.subplots(len(rows), columns, squeeze=False), strict=True):
        for plot, axes in zip(row, panels, strict=False):
            axes.set(title=plot.title, xlabel=plot.x_name, ylabel=plot.y_name)
            if plot.field is not None:
                figure.colorbar(
                    axes.pcolormesh(plot.x, *plot.curves.values(), plot.field, cmap="Blues_r")
                )
                continue
            for label, values in plot.curves.items():
                axes.plot(plot.x, values, label=label)
            axes.grid(alpha=0.3)
            axes.legend()
    figure.savefig(path, dpi=90, format="png")
