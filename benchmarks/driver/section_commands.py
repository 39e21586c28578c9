"""Whole commands, with their start-up."""

import tempfile

from bench import Bench
from tables import figure, table

EXAMPLE = ["examples/paper20/links.csv", "--nodes", "1,4,16", "--sigma", "2"]


def commands(bench: Bench) -> str:
    nodes = 100 if bench.smoke else 1_000_000
    with tempfile.TemporaryDirectory() as out:
        simulate = ["simulate", str(bench.edge_list("shuffled", nodes)), *"--sigma 2 --time 0.1 --dt 0.005".split()]
        measured = {
            "`entrain --help`": bench.process([bench.entrain, "--help"]),
            "`entrain design` on the example": bench.process([bench.entrain, "design", *EXAMPLE]),
            "`entrain run` on the example": bench.process([bench.entrain, "run", *EXAMPLE, "--out", out]),
            f"`entrain simulate`, {nodes:,} nodes, 20 steps, with `-Xmx768m`": bench.process(
                ["env", "JAVA_OPTS=-Xmx768m", bench.entrain, *simulate], 1
            ),
        }
    rows = ([label, figure(process.seconds), figure(process.megabytes)] for label, process in measured.items())
    return table(["Command", "Seconds", "Peak memory, MB"], rows)


SECTIONS = {"commands": commands}
