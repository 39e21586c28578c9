"""The simulator's kernel beside its peers."""

import sys
from collections.abc import Callable
from functools import partial

from bench import PEERS, Bench, require_agreement
from tables import figure, ratio, table

SIZES = [100, 1_000, 10_000, 100_000, 1_000_000]
LARGEST_FOR_HIPPARCHUS = 100_000
TURNS = 3

ONE = "Entrain"
TWO = "Entrain, 2 threads"
TUNED = "Hand-tuned C++"
ODEINT = "Boost.odeint"
HIPPARCHUS = "Hipparchus"
NUMPY = "NumPy and SciPy"
WEIGHTED = "weighted"
ENSEMBLE = "ensemble"


def measure(bench: Bench, nodes: int, compared: bool, ensemble: bool) -> dict[str, float]:
    """Returns each contender's ns per node and step. Those that are compared in a ratio take several turns."""
    checksum, by_hipparchus = map(float, bench.workload("checksums", nodes).split())
    require_agreement(HIPPARCHUS, by_hipparchus, checksum)

    def per_node(benchmark: str, **parameters: str | int) -> float:
        return bench.jmh(benchmark, nodes=nodes, **parameters) * 1e9 / nodes

    contenders: dict[str, Callable[[], float]] = {
        ODEINT: partial(bench.peer, [bench.odeint], nodes, checksum),
        TUNED: partial(bench.peer, [bench.tuned], nodes, checksum),
        ONE: partial(per_node, "KernelBenchmark", threads=1),
        TWO: partial(per_node, "KernelBenchmark", threads=2),
    }
    if compared:
        contenders[WEIGHTED] = partial(per_node, "KernelBenchmark", threads=1, weighted="true")
    if ensemble:
        contenders[ENSEMBLE] = partial(per_node, "EnsembleBenchmark", threads=1)
    # Neighbours on a shared machine only ever add time, so the contenders take turns and keep their best.
    turns = [
        {name: contender() for name, contender in contenders.items()}
        for _ in range(TURNS if compared and not bench.smoke else 1)
    ]
    best = {name: min(turn[name] for turn in turns) for name in contenders}
    best[NUMPY] = bench.peer([sys.executable, PEERS / "numpy_rk4.py"], nodes, checksum)
    if nodes <= LARGEST_FOR_HIPPARCHUS:
        best[HIPPARCHUS] = per_node("HipparchusBenchmark")
    return best


def kernel(bench: Bench) -> str:
    small, large = compared = (100, 1_000) if bench.smoke else (1_000, 100_000)
    sizes = compared if bench.smoke else SIZES
    times = {nodes: measure(bench, nodes, nodes in compared, nodes == small) for nodes in sizes}

    columns = [ONE, TWO, TUNED, ODEINT, HIPPARCHUS, NUMPY]
    by_size = ([f"{nodes:,}", *(figure(times[nodes].get(column)) for column in columns)] for nodes in sizes)
    ratios = [
        *(("Speed of one thread against hand-tuned C++", nodes, TUNED, ONE) for nodes in compared),
        *(("Speed of one thread against odeint", nodes, ODEINT, ONE) for nodes in compared),
        ("Speed of two threads against one", large, ONE, TWO),
        ("Speed of 8 runs on one thread against odeint, per run", small, ODEINT, ENSEMBLE),
        *(("Time of a weighted step against an unweighted one", nodes, WEIGHTED, ONE) for nodes in compared),
    ]
    rows = ([label, f"{nodes:,}", ratio(times[nodes][a] / times[nodes][b])] for label, nodes, a, b in ratios)
    return table(["Nodes", *columns], by_size) + "\n\n" + table(["Ratio", "Nodes", "Measured"], rows)


SECTIONS = {"kernel": kernel}
