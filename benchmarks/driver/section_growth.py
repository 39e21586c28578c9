"""How the time and the gap of a balanced design grow with the network."""

import json

from bench import WORK, Bench, Command, output
from tables import figure, ratio, table

CLUSTERS = 4


def design(bench: Bench, nodes: int, sigma: str) -> Command:
    clusters = WORK / f"clusters-{nodes}.csv"
    clusters.write_text("node,cluster\n" + "".join(f"{node},c{node % CLUSTERS}\n" for node in range(nodes // 2)))
    links = bench.edge_list("shuffled", nodes)
    return [bench.entrain, "design", links, "--nodes-file", clusters, "--sigma", sigma, "--balanced"]


def growth(bench: Bench) -> str:
    sizes = [100, 200] if bench.smoke else [2_000, 7_000, 20_000]
    rows = []
    for sigma in ["5"] if bench.smoke else ["5", "2"]:
        commands = [design(bench, nodes, sigma) for nodes in sizes]
        seconds = [bench.process(command, 3).seconds for command in commands]
        for nodes, command, taken in zip(sizes, commands, seconds):
            plan = json.loads(output([*command, "--json"]))
            gap = f"{plan['cost'] / plan['lowerBound'] - 1:.1%}"
            rows.append([f"{nodes:,}", sigma, figure(taken), ratio(taken / seconds[0]), gap])
    return table(["Nodes", "σ", "Seconds", "Against the smallest", "Gap"], rows)


SECTIONS = {"growth": growth}
