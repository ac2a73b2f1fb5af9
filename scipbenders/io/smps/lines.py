"""The lines of a time or stoch file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from scipbenders.io.tokens import parse_number
from scipbenders.util.errors import InputError

_TITLES = ("TIME", "STOCH", "NAME")
_SECTIONS = ("PERIODS", "ROWS", "COLUMNS", "INDEP", "BLOCKS", "SCENARIOS")
_QUALIFIERS = ("LP", "IP", "IMPLICIT", "EXPLICIT", "DISCRETE", "REPLACE", "NORMAL", "UNIFORM")


@dataclass(frozen=True)
class Line:
    path: Path
    number: int
    words: list[str]
    is_header: bool

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.path}, line {self.number}: {cause}")

    def value(self, word: str) -> float:
        value = parse_number(word)
        if not abs(value) < 1e20:
            raise self.error(f"{word[:40]!r} is not a finite number")
        return value

    def probability(self, word: str) -> float:
        if not 0 <= (value := self.value(word)) <= 1:
            raise self.error(f"the probability {word} is not between 0 and 1")
        return value


def _is_entry(words: list[str]) -> bool:
    return len(words) >= 3 and math.isfinite(parse_number(words[2]))


def lines_until_end(path: Path, text: str) -> Iterator[Line]:
    """A header starts in the first column, or is indented and cannot be taken for data."""
    number, is_first, has_ended = 0, True, False
    for number, line in enumerate(text.splitlines(), 1):
        if (words := line.split()) and not line.startswith("*"):
            keyword = words[0].upper()
            is_title = is_first and keyword in _TITLES
            is_section = keyword in _SECTIONS and all(word.upper() in _QUALIFIERS for word in words[1:])
            found = Line(path, number, words, is_title or is_section or not line[0].isspace())
            has_ended = has_ended or keyword == "ENDATA"
            if not has_ended:
                yield found
            elif is_section or words[0] in _SECTIONS or (not found.is_header and _is_entry(words)):
                raise found.error("this line comes after ENDATA, so it would be left out")
            is_first = False
    if not has_ended:
        raise InputError(f"{path}, line {number}: no ENDATA line: the file is truncated")
