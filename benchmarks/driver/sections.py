"""The sections of docs/performance.md. Each measures its contenders and returns its tables."""

import sys
import tempfile
from collections.abc import Callable

from bench import PEERS, Bench, require_agreement
from tables import MISSING, figure, ratio, table

SIZES = [100, 1_000, 10_000, 100_000, 1_000_000]
LARGEST_FOR_HIPPARCHUS = 100_000
LARGEST_FOR_MILP = 10_000
EXAMPLE = ["examples/paper20/links.csv", "--nodes", "1,4,16", "--sigma", "2"]
SMALL_DESIGN = ["--nodes", "1,2,3", "--k", "3"]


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


def threshold(bench: Bench) -> str:
    def row(model: str) -> list[str]:
        times = (bench.jmh("ThresholdBenchmark", model=model, form=form) for form in ("DIAGONAL", "FULL"))
        return [model, *(figure(1e3 * seconds) for seconds in times)]

    return table(["Model", "Diagonal P", "Full P"], map(row, ["chua"] if bench.smoke else ["chua", "lorenz"]))


def _design_against_numpy(bench: Bench, nodes: int, heap: str, repeats: int) -> str:
    edges = bench.edge_list("shuffled", nodes)
    ours = bench.process(["env", f"JAVA_OPTS=-Xmx{heap}", bench.entrain, "design", edges, *SMALL_DESIGN], repeats)
    theirs = bench.process([sys.executable, PEERS / "numpy_load.py", edges], repeats)
    return table(
        [f"{nodes:,} nodes, {10 * nodes:,} links", "Seconds", "Peak memory, MB"],
        [
            [f"`entrain design` with `-Xmx{heap}`", figure(ours.seconds), figure(ours.megabytes)],
            ["`numpy.loadtxt` and a SciPy CSR matrix", figure(theirs.seconds), figure(theirs.megabytes)],
            ["Entrain / NumPy", ratio(ours.seconds / theirs.seconds), ratio(ours.megabytes / theirs.megabytes)],
        ],
    )


def loading(bench: Bench) -> str:
    rows = []
    for nodes in [100] if bench.smoke else [10_000, 100_000]:
        seconds = bench.jmh("LoadingBenchmark", nodes=nodes)
        rows.append([f"{10 * nodes:,}", figure(1e3 * seconds), figure(1e8 * seconds / nodes)])
    whole = _design_against_numpy(bench, 100 if bench.smoke else 1_000_000, "384m", 3)
    return whole + "\n\n" + table(["Links, read in a warm JVM", "ms", "ns per link"], rows)


def huge(bench: Bench) -> str:
    return _design_against_numpy(bench, 1_000 if bench.smoke else 10_000_000, "3840m", 1)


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


SECTIONS: dict[str, Callable[[Bench], str]] = {
    section.__name__: section for section in (kernel, solvers, threshold, loading, commands, huge)
}
DEFAULT = [name for name in SECTIONS if name != "huge"]
