"""Solution files as SCIP, HiGHS, Gurobi and CBC write them, for names of any kind."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from scipbenders.io.text import read_text
from scipbenders.io.tokens import parse_number
from scipbenders.util.arrays import Array
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock
from scipbenders.util.errors import InputError

_HEADINGS = ("solution status:", "objective value:", "=obj=", "#")


def spelled(name: str) -> str:
    """On one line: a line break or a tab in the name is escaped."""
    return name if name.isprintable() else name.encode("unicode_escape").decode()


def solution_lines(names: Sequence[str], values: Array, suffix: str = "") -> list[str]:
    """In SCIP's format, at full precision."""
    nonzero = np.flatnonzero(values)
    pairs = zip(nonzero.tolist(), values[nonzero].tolist(), strict=True)
    return [f"{spelled(names[j])}{suffix} {value!r}\n" for j, value in pairs]


def read_solution(path: Path, names: Collection[str], max_file_mb: float, clock: Clock) -> dict[str, float]:
    known, values = {spelled(name): name for name in names}, {}
    lines = _lines_with_values(path, read_text(path, max_file_mb, clock).split("\n"))
    for number, line in clock.watching(lines, READING_GRACE, CHECK_EVERY):
        text = re.sub(r"\(obj:[^()]*\)$", "", line.rstrip()).rstrip()
        name, _, word = text.replace("\t", " ").rpartition(" ")
        if name not in known or (number == 1 and name == "objective value:"):
            if not text or text.lstrip().lower().startswith(_HEADINGS):
                continue
            name = name.strip()
            if name not in known and not name.rpartition("@")[2].isdigit():
                name, word, *_ = [*text.split(), ""]
        values[known.get(name, name)] = value = parse_number(word)
        if not math.isfinite(value):
            raise InputError(f"{path}, line {number}: expected a name and a finite number")
    return values


def _lines_with_values(path: Path, lines: list[str]) -> Iterator[tuple[int, str]]:
    """Each with its number, and in SCIP's form of a name and a value."""
    numbered = enumerate(lines, 1)
    if lines[0] == "Model status":  # HiGHS: the columns' values come first, and later their duals and the rows
        count = next((int(line.split()[2]) for _, line in numbered if re.match(r"# Columns -?\d{1,18}\b", line)), None)
        if count is None:
            raise InputError(f"{path}: HiGHS wrote this file without a solution")
        # A negative count marks its sparse style, whose lines end in the column's position.
        return (
            (number, line.rpartition(" ")[0] if count < 0 else line) for number, line in islice(numbered, abs(count))
        )
    if re.fullmatch(r"[A-Z][a-z ()-]+ - objective value +\S+", lines[0]):  # CBC: position, name, value and price
        return ((number, " ".join(line.lstrip("* ").split()[1:3])) for number, line in islice(numbered, 1, None))
    return numbered
