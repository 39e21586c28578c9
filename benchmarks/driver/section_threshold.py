"""The search for a threshold."""

from bench import Bench
from tables import figure, table


def threshold(bench: Bench) -> str:
    def row(model: str) -> list[str]:
        times = (bench.jmh("ThresholdBenchmark", model=model, form=form) for form in ("DIAGONAL", "FULL"))
        return [model, *(figure(1e3 * seconds) for seconds in times)]

    return table(["Model", "Diagonal P", "Full P"], map(row, ["chua"] if bench.smoke else ["chua", "lorenz"]))


SECTIONS = {"threshold": threshold}
