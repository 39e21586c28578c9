"""The simulator's kernel beside its peers."""

import sys

from bench import PEERS, Bench, require_agreement
from tables import MISSING, figure, ratio, table

SIZES = [100, 1_000, 10_000, 100_000, 1_000_000]
LARGEST_FOR_HIPPARCHUS = 100_000


def kernel(bench: Bench) -> str:
    one, two, odeint, hipparchus, numpy = ({} for _ in range(5))
    small, large = (100, 1_000) if bench.smoke else (1_000, 100_000)
    sizes = [small, large] if bench.smoke else SIZES
    checksums = {}
    for nodes in sizes:
        checksums[nodes], by_hipparchus = map(float, bench.workload("checksums", nodes).split())
        require_agreement("Hipparchus", by_hipparchus, checksums[nodes])

    def per_node(benchmark: str, nodes: int, **parameters: int) -> float:
        return bench.jmh(benchmark, nodes=nodes, **parameters) * 1e9 / nodes

    def in_turn(nodes: int) -> list[float]:
        times = [
            bench.peer([bench.odeint], nodes, checksums[nodes]),
            per_node("KernelBenchmark", nodes, threads=1),
            per_node("KernelBenchmark", nodes, threads=2),
        ]
        return times + [per_node("EnsembleBenchmark", nodes, threads=threads) for threads in (1, 2) if nodes == small]

    ensembles: dict[int, list[float]] = {}
    for nodes in sizes:
        # Neighbours on a shared machine only ever add time, so the contenders take turns and keep their best.
        turns = [in_turn(nodes) for _ in range(1 if bench.smoke else 5 if nodes in (small, large) else 2)]
        best: list[float] = [min(times) for times in zip(*turns)]
        odeint[nodes], one[nodes], two[nodes], *ensembles[nodes] = best
        numpy[nodes] = bench.peer([sys.executable, PEERS / "numpy_rk4.py"], nodes, checksums[nodes])
        if nodes <= LARGEST_FOR_HIPPARCHUS:
            hipparchus[nodes] = per_node("HipparchusBenchmark", nodes)
    ensemble = ensembles[small]

    columns = {
        "Entrain": one,
        "Entrain, 2 threads": two,
        "Boost.odeint": odeint,
        "Hipparchus": hipparchus,
        "NumPy and SciPy": numpy,
    }
    times = table(
        ["Nodes", *columns],
        ([f"{nodes:,}", *(figure(column.get(nodes)) for column in columns.values())] for nodes in sizes),
    )
    speedups = [
        (f"One thread against odeint, {small:,} nodes", odeint[small] / one[small], 1.0),
        (f"One thread against odeint, {large:,} nodes", odeint[large] / one[large], 1.3),
        (f"Two threads against one, {large:,} nodes", one[large] / two[large], 1.6),
        (f"8 runs on one thread against odeint, per run, {small:,} nodes", odeint[small] / ensemble[0], 2.5),
        (f"8 runs on two threads against odeint, per run, {small:,} nodes", odeint[small] / ensemble[1], None),
    ]
    rows = (
        [label, ratio(value), *([f"{goal}×", "yes" if value >= goal else "**no**"] if goal else [MISSING] * 2)]
        for label, value, goal in speedups
    )
    return times + "\n\n" + table(["Speed", "Measured", "Target", "Met"], rows)


SECTIONS = {"kernel": kernel}
