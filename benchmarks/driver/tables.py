"""Markdown tables, and their places in docs/performance.md."""

import re
from collections.abc import Iterable, Sequence

MISSING = "–"


def figure(value: float | None) -> str:
    """Returns a number to three significant digits."""
    if value is None:
        return MISSING
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:#.3g}"


def ratio(value: float) -> str:
    return f"{value:.2f}×" if value < 10 else f"{float(f'{value:.2g}'):,.0f}×"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    rule = ["---"] + ["---:"] * (len(header) - 1)
    return "\n".join("| " + " | ".join(row) + " |" for row in [header, rule, *rows])


def _section(name: str) -> re.Pattern[str]:
    return re.compile(rf"<!-- {name} -->\n(.*?)<!-- end -->", re.DOTALL)


def replace(page: str, name: str, text: str) -> str:
    updated, places = _section(name).subn(lambda _: f"<!-- {name} -->\n\n{text}\n\n<!-- end -->", page)
    if places != 1:
        raise ValueError(f"the page has {places} places for '{name}'")
    return updated


def curves(page: str, name: str) -> dict[str, list[tuple[float, float]]]:
    """Returns each column of a section's first table against its first column, leaving out ratios."""
    first_table = _section(name).findall(page)[0].strip().split("\n\n")[0]
    cells = [[cell.strip() for cell in line.strip("|").split("|")] for line in first_table.splitlines()]
    if not cells:
        return {}
    header, _, *rows = cells
    found = {
        label: [
            (float(row[0].replace(",", "")), float(row[column].replace(",", "")))
            for row in rows
            if row[column] != MISSING and not row[column].endswith("×")
        ]
        for column, label in enumerate(header)
        if column > 0
    }
    return {label: points for label, points in found.items() if points}
