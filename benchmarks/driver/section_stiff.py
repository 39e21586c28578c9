"""A network that hubs make stiff: the method that Entrain chooses, beside RK4 at the step that it would need.

ENTRAIN_WIKI_VOTE names the file wiki-Vote.txt. Without it, a generated network with hubs stands in.
"""

import os
from pathlib import Path

from bench import ROOT, Bench, note, output
from tables import figure, ratio, table

WIKI_VOTE = Path(os.environ.get("ENTRAIN_WIKI_VOTE", ROOT / "../shared/data/networks/wiki-Vote.txt")).resolve()


def stiff(bench: Bench) -> str:
    networks: dict[str, str | Path] = {"Generated, with hubs": "200" if bench.smoke else "7000"}
    if WIKI_VOTE.is_file() and not bench.smoke:
        networks = {"wiki-Vote": WIKI_VOTE, **networks}
    rows = []
    for name, network in networks.items():
        note(f"StiffNetwork {name}")
        turns = 1 if bench.smoke else 3
        method, *numbers = output(
            [*bench.prefix, *bench.java, "io.entrain.benchmarks.StiffNetwork", network, turns]
        ).split()
        chosen, rk4, error = map(float, numbers)
        rows.append([name, f"`{method}`", figure(chosen * 1e3), figure(rk4 * 1e3), ratio(rk4 / chosen), f"{error:.1e}"])
    header = ["Network", "Method", "ms per unit of time", "RK4 at 0.001, ms", "Speed", "Error after one unit"]
    return table(header, rows)


SECTIONS = {"stiff": stiff}
