"""A connectome with weights, delays and noise, beside The Virtual Brain.

ENTRAIN_TVB_PYTHON names a Python that has tvb-library, and ENTRAIN_TVB_ZIP its connectivity of 76 regions.
"""

import os
import statistics
import subprocess
import sys
from pathlib import Path

from bench import PEERS, ROOT, Bench, note, output
from tables import figure, ratio, table

PYTHON = os.environ.get("ENTRAIN_TVB_PYTHON", sys.executable)
ZIP = Path(os.environ.get("ENTRAIN_TVB_ZIP", ROOT / "../shared/data/binary/tvb_connectivity_76.zip")).resolve()
# The peer rounds delays to its step, and holds the coupling still during a step.
GREATEST_DIFFERENCE = 0.02


def installed() -> bool:
    try:
        return subprocess.run([PYTHON, "-c", "import tvb.simulator"], capture_output=True, check=False).returncode == 0
    except OSError:
        return False


def brain(bench: Bench) -> str:
    if not ZIP.is_file() or not installed():
        note("skipping The Virtual Brain: set ENTRAIN_TVB_PYTHON and ENTRAIN_TVB_ZIP")
        return ""
    own_state = [float(word) for word in output([*bench.java, "io.entrain.benchmarks.BrainBenchmark", ZIP]).split()]
    peer, own = [], []
    for _ in range(1 if bench.smoke else 3):
        note("virtual_brain.py")
        command = [*bench.prefix, PYTHON, str(PEERS / "virtual_brain.py"), str(ZIP), "100" if bench.smoke else "10000"]
        state, *rounds = output(command).splitlines()
        difference = max(abs(float(word) - value) for word, value in zip(state.split(), own_state, strict=True))
        if not difference <= GREATEST_DIFFERENCE:
            sys.exit(f"benchmarks/run: without noise, The Virtual Brain and Entrain differ by {difference}")
        peer.append(statistics.median(map(float, rounds)))
        own.append(bench.jmh("BrainBenchmark", zip=str(ZIP)) * 1e6)
    row = ["Microseconds per step", figure(min(own)), figure(min(peer)), ratio(min(peer) / min(own))]
    return table(["76 regions", "Entrain", "The Virtual Brain", "Speed of Entrain"], [row])


SECTIONS = {"brain": brain}
