"""The cheapest balance under a rule, beside the same design without it.

ENTRAIN_DATA names the folder that has published/genes-small; without it that row is left out.
"""

from pathlib import Path

import numpy as np
from bench import WORK, Bench, Command, note
from section_balanced import DATA
from tables import figure, ratio, table

GENES = DATA / "published/genes-small"
CLUSTERS = 7


def dense(regions: int) -> Command:
    """Writes a complete symmetric network with log-normal weights, and deals its nodes out to the clusters."""
    links, clusters = WORK / f"dense-{regions}.csv", WORK / f"dense-{regions}-clusters.csv"
    upper = np.triu(np.random.default_rng(1).lognormal(sigma=1.5, size=(regions, regions)), 1)
    weights = upper + upper.T
    write(links, "source,target,weight", [f"{i},{j},{weights[i, j]:.6g}" for i, j in np.argwhere(weights)])
    write(clusters, "node,cluster", [f"{node},c{node % CLUSTERS}" for node in range(regions)])
    return [links, "--nodes-file", clusters, "--weighted"]


def write(file: Path, header: str, rows: list[str]) -> None:
    file.write_text("\n".join([header, *rows, ""]), encoding="utf-8")


def row(bench: Bench, label: str, problem: Command, rule: str) -> list[str]:
    plain: Command = [bench.entrain, "design", *problem, "--direction", "drives", "--balanced", "--k", 0]
    without = bench.process(plain, repeats=3).seconds
    ruled = bench.process([*plain, rule], repeats=3).seconds
    return [label, f"`{rule}`", figure(without), figure(ruled), ratio(ruled / without)]


def rules(bench: Bench) -> str:
    regions = 50 if bench.smoke else 1000
    rows = [row(bench, f"{CLUSTERS} clusters among {regions:,} dense regions", dense(regions), "--symmetric")]
    if GENES.is_dir():
        genes: Command = [GENES / "links.csv", "--nodes-file", GENES / "clusters.csv"]
        rows.append(row(bench, "`genes-small`", genes, "--equitable"))
    else:
        note("leaving out genes-small: set ENTRAIN_DATA")
    return table(["Network", "Rule", "Without it, s", "With it, s", "Ratio"], rows)


SECTIONS = {"rules": rules}
