"""The solvers' times as the network grows."""

from bench import Bench
from tables import MISSING, figure, ratio, table

SIZES = [100, 1_000, 10_000, 100_000, 1_000_000]
LARGEST_FOR_MILP = 10_000


def solvers(bench: Bench) -> str:
    rows = []
    for nodes in SIZES[:1] if bench.smoke else SIZES:
        unit = 1e3 * bench.jmh("SolverBenchmark.greedy", nodes=nodes, costs="unit")
        varied = 1e3 * bench.jmh("SolverBenchmark.greedy", nodes=nodes, costs="varied")
        against = [MISSING, MISSING]
        if nodes <= LARGEST_FOR_MILP:
            milp = 1e3 * bench.jmh("SolverBenchmark.milp", nodes=nodes, costs="varied")
            against = [figure(milp), ratio(milp / varied)]
        rows.append([f"{nodes:,}", figure(unit), figure(varied), *against])
    return table(["Nodes", "greedy, unit costs", "greedy, varied costs", "milp, varied costs", "milp / greedy"], rows)


SECTIONS = {"solvers": solvers}
