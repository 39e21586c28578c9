"""The worm's left-right pairs, designed with and without balance.

ENTRAIN_DATA names the folder that has networks/herm_full_edgelist.csv and clusters/worm-left-right.csv.
"""

import os
from pathlib import Path

from bench import ROOT, Bench, note
from tables import figure, ratio, table

DATA = Path(os.environ.get("ENTRAIN_DATA", ROOT / "../shared/data")).resolve()
LINKS = DATA / "networks/herm_full_edgelist.csv"
PAIRS = DATA / "clusters/worm-left-right.csv"
SIGMAS = ["2", "0.5"]


def command(bench: Bench, sigma: str, balance: bool) -> float:
    options = ["--direction", "drives", "--sigma", sigma, *(["--balanced"] if balance else [])]
    return bench.process([bench.entrain, "design", LINKS, "--nodes-file", PAIRS, *options]).seconds


def call(bench: Bench, sigma: str, balance: bool) -> float:
    flag = str(balance).lower()
    return bench.jmh("BalancedBenchmark.design", links=str(LINKS), clusters=str(PAIRS), sigma=sigma, balanced=flag)


def balanced(bench: Bench) -> str:
    if not (LINKS.is_file() and PAIRS.is_file()):
        note("skipping balanced clusters: set ENTRAIN_DATA")
        return ""
    rows = []
    for label, seconds in {"`entrain design`": command, "A warm call from Java": call}.items():
        for sigma in SIGMAS[:1] if bench.smoke else SIGMAS:
            without, together = (seconds(bench, sigma, balance) for balance in (False, True))
            rows.append(
                [f"{label}, σ = {sigma}", figure(1e3 * without), figure(1e3 * together), ratio(together / without)]
            )
    return table(["Design", "The paper's rule, ms", "`--balanced`, ms", "Ratio"], rows)


SECTIONS = {"balanced": balanced}
