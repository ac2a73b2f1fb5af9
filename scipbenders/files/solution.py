"""Reads SCIP's `.sol` format."""

import math
from pathlib import Path

from scipbenders.base.errors import InputError
from scipbenders.files.text import read_text
from scipbenders.files.tokens import parse_number

_HEADINGS = ("solution status:", "objective value:", "=obj=", "#")


def read_solution(path: Path) -> dict[str, float]:
    values = {}
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if line.strip() and not line.lstrip().lower().startswith(_HEADINGS):
            name, word, *_ = [*line.split(), ""]
            values[name] = parse_number(word)
            if not math.isfinite(values[name]):
                raise InputError(f"{path}, line {number}: expected a name and a finite number")
    return values
