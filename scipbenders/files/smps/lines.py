"""The lines of a time or stoch file."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from scipbenders.base.errors import InputError
from scipbenders.files.tokens import parse_number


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


def lines_until_end(path: Path, text: str) -> Iterator[Line]:
    number = 0
    for number, line in enumerate(text.splitlines(), 1):
        if (words := line.split()) and not line.startswith("*"):
            if words[0].upper() == "ENDATA":
                return
            yield Line(path, number, words, not line[0].isspace())
    raise InputError(f"{path}, line {number}: no ENDATA line: the file is truncated")
