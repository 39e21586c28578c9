"""Runs the benchmarks beside their peers, prints the tables and writes them into docs/performance.md."""

import argparse
import shlex

import plot
import tables
from bench import ROOT, WORK, Bench, machine
from sections import DEFAULT, SECTIONS

PAGE = ROOT / "docs/performance.md"
PLOT = ROOT / "docs/figures/scaling.svg"


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}; by default all but huge")
    parser.add_argument("--smoke", action="store_true", help="only see that everything runs; leaves docs/ alone")
    parser.add_argument("--prefix", default="", help="a command to start each timed process with: 'taskset -c 0,1'")
    arguments = parser.parse_args()
    for name in arguments.sections:
        if name not in SECTIONS:
            parser.error(f"no section '{name}'; choose from {', '.join(SECTIONS)}")

    bench = Bench(arguments.smoke, shlex.split(arguments.prefix))
    WORK.mkdir(parents=True, exist_ok=True)
    page = PAGE.read_text(encoding="utf-8")
    for name in arguments.sections or DEFAULT:
        measured = SECTIONS[name](bench)
        if not measured:
            print(f"## {name}\n\nSkipped: its peer or data is absent.\n", flush=True)
            continue
        text = f"{measured}\n\nMeasured on {machine()}."
        print(f"## {name}\n\n{text}\n", flush=True)
        page = tables.replace(page, name, text)
        if not arguments.smoke:
            PAGE.write_text(page, encoding="utf-8")
    plot.draw(page, WORK / PLOT.name if arguments.smoke else PLOT)


if __name__ == "__main__":
    main()
