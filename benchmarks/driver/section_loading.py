"""Reading large files, beside NumPy."""

import random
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


def _weighted_design(bench: Bench, nodes: int) -> str:
    plain = bench.edge_list("shuffled", nodes)
    edges = plain.with_name(f"weighted-{nodes}.txt")
    if not edges.exists():
        weights = random.Random(1)
        with plain.open() as links, edges.with_suffix(".part").open("w") as out:
            out.writelines(f"{link.rstrip()} {weights.uniform(0.5, 1.5):.6f}\n" for link in links)
        edges.with_suffix(".part").rename(edges)
    ours = bench.process(["env", "JAVA_OPTS=-Xmx512m", bench.entrain, "design", edges, "--weighted", *SMALL_DESIGN], 3)
    return table(
        ["The same links with weights", "Seconds", "Peak memory, MB"],
        [["`entrain design --weighted` with `-Xmx512m`", figure(ours.seconds), figure(ours.megabytes)]],
    )


def loading(bench: Bench) -> str:
    rows = []
    for nodes in [100] if bench.smoke else [10_000, 100_000]:
        seconds = bench.jmh("LoadingBenchmark", nodes=nodes)
        rows.append([f"{10 * nodes:,}", figure(1e3 * seconds), figure(1e8 * seconds / nodes)])
    nodes = 100 if bench.smoke else 1_000_000
    warm = table(["Links, read in a warm JVM", "ms", "ns per link"], rows)
    return "\n\n".join([_design_against_numpy(bench, nodes, "384m", 5), _weighted_design(bench, nodes), warm])


def huge(bench: Bench) -> str:
    return _design_against_numpy(bench, 1_000 if bench.smoke else 10_000_000, "3840m", 1)


SECTIONS = {"loading": loading, "huge": huge}
