"""SCIP's `.sol` format, for names of any kind."""

import math
import re
from collections.abc import Collection
from pathlib import Path

from scipbenders.base.errors import InputError
from scipbenders.files.text import read_text
from scipbenders.files.tokens import parse_number

_HEADINGS = ("solution status:", "objective value:", "=obj=", "#")


def spelled(name: str) -> str:
    """On one line: a line break or a tab in the name is escaped."""
    return name if name.isprintable() else name.encode("unicode_escape").decode()


def read_solution(path: Path, names: Collection[str]) -> dict[str, float]:
    known, values = {spelled(name): name for name in names}, {}
    for number, line in enumerate(read_text(path).split("\n"), 1):
        text = re.sub(r"\s*\(obj:[^()]*\)$", "", line.rstrip())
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
