"""The solvers' times as the network grows."""

from bench import Bench
from tables import MISSING, figure, ratio, table

SIZES = [100, 1_000, 10_000, 40_000, 100_000, 1_000_000]
LARGEST_FOR_MILP = 40_000
BASE_FOR_GROWTH = 1_000
HEADINGS = [
    "Nodes",
    "greedy, unit costs",
    "greedy, varied costs",
    "milp, varied costs",
    "milp / greedy",
    f"milp / milp at {BASE_FOR_GROWTH:,}",
]


def solvers(bench: Bench) -> str:
    rows = []
    milp: dict[int, float] = {}
    for nodes in [BASE_FOR_GROWTH] if bench.smoke else SIZES:
        unit = 1e3 * bench.jmh("SolverBenchmark.greedy", nodes=nodes, costs="unit")
        varied = 1e3 * bench.jmh("SolverBenchmark.greedy", nodes=nodes, costs="varied")
        against = [MISSING, MISSING, MISSING]
        if nodes <= LARGEST_FOR_MILP:
            milp[nodes] = 1e3 * bench.jmh("SolverBenchmark.milp", nodes=nodes, costs="varied")
            growth = ratio(milp[nodes] / milp[BASE_FOR_GROWTH]) if BASE_FOR_GROWTH in milp else MISSING
            against = [figure(milp[nodes]), ratio(milp[nodes] / varied), growth]
        rows.append([f"{nodes:,}", figure(unit), figure(varied), *against])
    return table(HEADINGS, rows)


SECTIONS = {"solvers": solvers}
