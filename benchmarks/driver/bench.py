"""Builds the contenders and times them, one process at a time."""

import json
import os
import platform
import re
import statistics
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PEERS = ROOT / "benchmarks/peers"
WORK = ROOT / "benchmarks/target/harness"
JAVA = str(Path(os.environ["JAVA_HOME"], "bin/java")) if os.environ.get("JAVA_HOME") else "java"
CXX = os.environ.get("CXX", "g++")

Command = Sequence[str | Path | int | float]


def output(command: Command) -> str:
    """Returns what a command prints, and ends the benchmarks if it fails."""
    words = [str(word) for word in command]
    try:
        result = subprocess.run(words, cwd=ROOT, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        sys.exit(f"benchmarks/run: {words[0]} is not installed; see docs/performance.md")
    if result.returncode != 0:
        sys.exit(f"{result.stdout}{result.stderr}benchmarks/run: failed: {' '.join(words)}")
    return result.stdout


def note(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def cpuinfo() -> str:
    file = Path("/proc/cpuinfo")
    return file.read_text() if file.exists() else ""


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", cpuinfo())
    processor = model[1] if model else platform.machine()
    java = output([JAVA, "--version"]).split()[1]
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, Java {java}"


def compiled(peer: str) -> Path:
    WORK.mkdir(parents=True, exist_ok=True)
    output([CXX, "-std=c++17", "-O3", "-march=native", PEERS / f"{peer}.cpp", "-o", WORK / peer])
    return WORK / peer


def launcher_options() -> list[str]:
    """Returns the options with which the entrain command starts Java."""
    options = ["--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"]
    return options + (["-XX:MaxVectorSize=32"] if "avx512f" in cpuinfo() else [])


@dataclass(frozen=True)
class Process:
    seconds: float
    megabytes: float


@dataclass
class Bench:
    smoke: bool
    prefix: list[str]

    @cached_property
    def java(self) -> list[str]:
        note("building the benchmarks")
        output(["mvn", "-B", "-q", "-Dquick", "-Pharness", "-pl", "benchmarks", "-am", "package"])
        classpath = os.pathsep.join([str(WORK / "classes"), (WORK / "classpath").read_text()])
        return [JAVA, *launcher_options(), "-Dguice_bytecode_gen_option=DISABLED", "-cp", classpath]

    @cached_property
    def odeint(self) -> Path:
        return compiled("odeint")

    @cached_property
    def tuned(self) -> Path:
        return compiled("tuned")

    @cached_property
    def entrain(self) -> Path:
        output([ROOT / "entrain", "--help"])
        return ROOT / "entrain"

    def workload(self, *arguments: str | Path | int) -> str:
        return output([*self.java, "io.entrain.benchmarks.Workload", *arguments])

    def edge_list(self, order: str, nodes: int) -> Path:
        file = WORK / f"{order}-{nodes}.txt"
        if not file.exists():
            self.workload(order, nodes, file.with_suffix(".part"))
            file.with_suffix(".part").rename(file)
        return file

    def jmh(self, benchmark: str, **parameters: str | int) -> float:
        """Returns the median over the rounds of one JMH benchmark, in seconds per operation."""
        java = self.java
        note(f"{benchmark} {' '.join(f'{key}={value}' for key, value in parameters.items())}")
        results = WORK / "jmh.json"
        rounds = "-wi 0 -i 1 -r 50ms -f 0" if self.smoke else "-wi 5 -w 500ms -i 5 -r 300ms -f 1"
        options = [*rounds.split(), "-bm", "avgt", "-tu", "s", "-foe", "true", "-rf", "json", "-rff", str(results)]
        options += [f"-p{key}={value}" for key, value in parameters.items()]
        output([*self.prefix, *java, "org.openjdk.jmh.Main", benchmark, *options])
        (result,) = json.loads(results.read_text())
        return float(statistics.median(result["primaryMetric"]["rawData"][0]))

    def peer(self, command: Command, nodes: int, checksum: float) -> float:
        """Returns a peer's median ns per node and step, having checked that it solves the same problem."""
        edges = self.edge_list("sorted", nodes)
        note(f"{Path(str(command[-1])).name} nodes={nodes}")
        printed = output([*self.prefix, *command, edges, nodes, 0.05 if self.smoke else 1.5])
        own_checksum, *rounds = map(float, printed.split())
        require_agreement(str(command[-1]), own_checksum, checksum)
        return statistics.median(rounds)

    def process(self, command: Command, repeats: int = 5) -> Process:
        """Returns the median wall time and the greatest memory of a whole process."""
        note(" ".join(Path(str(word)).name for word in command))
        stopwatch: Command = [*self.prefix, sys.executable, Path(__file__).with_name("stopwatch.py"), *command]
        runs = [Process(*map(float, output(stopwatch).split())) for _ in range(1 if self.smoke else repeats)]
        return Process(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))


def require_agreement(peer: str, checksum: float, expected: float) -> None:
    if not abs(checksum - expected) <= 1e-9 * expected:
        sys.exit(f"benchmarks/run: {peer} ends at checksum {checksum}, but Entrain at {expected}")
