"""The sections of docs/performance.md. Each measures its contenders and returns its tables."""

import importlib
from collections.abc import Callable
from pathlib import Path

from bench import Bench

SECTIONS: dict[str, Callable[[Bench], str]] = {
    name: section
    for file in sorted(Path(__file__).parent.glob("section_*.py"))
    for name, section in importlib.import_module(file.stem).SECTIONS.items()
}
DEFAULT = [name for name in SECTIONS if name != "huge"]
