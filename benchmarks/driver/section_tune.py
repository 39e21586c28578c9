"""Tuning the lobes of a human connectome, against one plain simulation of it.

ENTRAIN_DATA names the folder that has binary/tvboptim_dk_average.npz and the lobes' tables in clusters/.
"""

import tempfile

from bench import Bench, note
from section_balanced import DATA
from tables import figure, ratio, table

NETWORK = DATA / "binary/tvboptim_dk_average.npz"
LOBES = DATA / "clusters/human-lobes.csv"
OMEGA = DATA / "clusters/human-lobes-omega.csv"


def tune(bench: Bench) -> str:
    if not all(file.is_file() for file in (NETWORK, LOBES, OMEGA)):
        note("skipping tuning: set ENTRAIN_DATA")
        return ""
    system = [str(NETWORK), "--nodes-file", str(LOBES), "--node-params", str(OMEGA), "--threads", "1"]
    system += "--weighted --model kuramoto --sigma 9.321e-6".split() + (["--time", "5"] if bench.smoke else [])
    # The lobes do not synchronize without edits, and the status 1 says so.
    plain = bench.process(["sh", "-c", '"$@"; [ $? -le 1 ]', "sh", bench.entrain, "simulate", *system]).seconds
    rows = []
    for goal in ["--budget 2%"] if bench.smoke else ["--tolerance 0.2", "--tolerance 0.1", "--budget 20%"]:
        with tempfile.TemporaryDirectory() as out:
            options = ["--symmetric", "--no-trajectory", "--out", out, *goal.split()]
            seconds = bench.process([bench.entrain, "tune", *system, *options], 1).seconds
        rows.append([f"`{goal}`", figure(seconds), figure(plain), ratio(seconds / plain)])
    return table(["Goal", "`entrain tune`, s", "`entrain simulate`, s", "Ratio"], rows)


SECTIONS = {"tune": tune}
