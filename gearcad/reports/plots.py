"""The picture that `gearcad check` writes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import BinaryIO, NamedTuple

from gearcad.geometry.arrays import Array
from gearcad.language import Language, Phrase, Words, say


class Plot(NamedTuple):
    title: Phrase
    x_name: Phrase
    y_name: Phrase
    x: Array
    curves: Mapping[Words, Array]
    field: Array | None = None
    """Values over `x` and the only curve, to be shown in colour."""


def write_plots(path: Path | BinaryIO, rows: Sequence[Sequence[Plot]], language: Language) -> None:
    from matplotlib.figure import Figure

    columns = max(map(len, rows))
    figure = Figure(figsize=(6 * columns, 3.4 * len(rows)), layout="constrained")
    for row, panels in zip(rows, figure.subplots(len(rows), columns, squeeze=False), strict=True):
        for plot, axes in zip(row, panels, strict=False):
            axes.set_title(plot.title.say(language))
            axes.set(xlabel=plot.x_name.say(language), ylabel=plot.y_name.say(language))
            if plot.field is not None:
                figure.colorbar(
                    axes.pcolormesh(plot.x, *plot.curves.values(), plot.field, cmap="Blues_r")
                )
                continue
            for label, values in plot.curves.items():
                axes.plot(plot.x, values, label=say(label, language))
            axes.grid(alpha=0.3)
            axes.legend()
    figure.savefig(path, dpi=90, format="png")
