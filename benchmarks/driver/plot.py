"""Draws the scaling plot from the tables of docs/performance.md, so the two cannot disagree."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter
from tables import curves

# Okabe and Ito's colours, with a marker each so that none is told by colour alone.
STYLES = [("#0072B2", "o"), ("#56B4E9", "s"), ("#D55E00", "^"), ("#009E73", "D"), ("#CC79A7", "v"), ("#E69F00", "P")]
PANELS = [
    ("kernel", "RK4 on the Chua network", "ns per node and step", (1, 2, 5)),
    ("solvers", "The cheapest plan", "ms", (1,)),
]


def draw(page: str, file: Path) -> None:
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    plain = FuncFormatter(lambda value, _: f"{value:,.0f}" if value >= 1 else f"{value:g}")
    for axes, (section, title, unit, ticks) in zip(figure.subplots(1, len(PANELS)), PANELS):
        for (label, points), (colour, marker) in zip(curves(page, section).items(), STYLES):
            axes.loglog(*zip(*points), label=label, color=colour, marker=marker, markersize=5)
        axes.set(title=title, xlabel="nodes", ylabel=f"{unit} (lower is faster)")
        axes.yaxis.set_major_locator(LogLocator(subs=ticks, numticks=20))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(plain)
            axis.set_minor_formatter(NullFormatter())
        axes.grid(color="#e6e6e6")
        axes.spines[["top", "right"]].set_visible(False)
        if axes.lines:
            axes.legend(frameon=False, ncols=2, fontsize=9, loc="upper center", bbox_to_anchor=(0.5, -0.16))
    with matplotlib.rc_context({"svg.hashsalt": "entrain", "svg.fonttype": "none"}):
        figure.savefig(file, metadata={"Date": None})
