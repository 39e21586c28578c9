"""Reading large files, beside NumPy."""

import sys

from bench import PEERS, Bench
from tables import figure, ratio, table

SMALL_DESIGN = ["--nodes", "1,2,3", "--k", "3"]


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


SECTIONS = {"loading": loading, "huge": huge}
