"""Cuts an LP file into sections of tokens."""

import bisect
import math
import re
from pathlib import Path

from scipbenders.util.errors import InputError

_NUMBER = r"\d+\.\d*[dD][+-]\d\d+(?!\S)|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_INDEX = r"\[(?:[^\s\[\]]|\[[^\s\[\]]*\])*\]|\([^\s()]*\)"  # may hold anything but blanks, as in x[a-b,1]
_NAME = rf"[^\s+\-*^<>=:\[\]](?:[^\s+\-*^<>=:\[\](]+|{_INDEX}|\()*"
TOKEN = re.compile(rf"->|[+\-]|{_NUMBER}|\]\s*/|{_NAME}|[<>=]=|=[<>]|::|\S")
_SIGNS = {"+": 1.0, "-": -1.0}
INFINITIES = ("inf", "infinity")
SENSES = {"<": "<=", "<=": "<=", "=<": "<=", ">": ">=", ">=": ">=", "=>": ">=", "=": "=", "==": "="}
END = ""


class Tokens:
    """The tokens of one section, read from left to right. Past the last one comes `END`."""

    def __init__(self, path: Path, first_line: int) -> None:
        self._path = path
        self.words: list[str] = []
        self.at = 0
        self._line_starts, self._line_numbers = [0], [first_line]

    def add_line(self, number: int, text: str) -> None:
        if words := TOKEN.findall(text):
            self._line_starts.append(len(self.words))
            self._line_numbers.append(number)
            self.words += words

    def peek(self, ahead: int = 0) -> str:
        return self.words[self.at + ahead] if self.at + ahead < len(self.words) else END

    def take(self) -> str:
        self.at += 1
        return self.peek(-1)

    def skip(self, word: str) -> bool:
        found = self.peek() == word
        self.at += found
        return found

    def label(self) -> str | None:
        if self.peek(1) != ":":
            return None
        self.at += 2
        return self.peek(-2)

    def name(self) -> str:
        if not is_name(self.peek()):
            raise self.error("a column")
        return self.take()

    def sense(self) -> str:
        if self.peek() not in SENSES:
            raise self.error("<=, >= or =")
        return SENSES[self.take()]

    def sign(self) -> float:
        sign = 1.0
        while self.peek() in _SIGNS:
            sign *= _SIGNS[self.take()]
        return sign

    def number(self) -> float:
        """With its sign, and perhaps infinite."""
        sign = self.sign()
        if not is_number(self.peek()) and self.peek().lower() not in INFINITIES:
            raise self.error("a number")
        value = sign * as_number(self.take())
        return value if abs(value) < 1e20 else math.copysign(math.inf, value)

    def has_number_and_sense(self) -> bool:
        ahead = int(self.peek() in _SIGNS)
        word = self.peek(ahead)
        return (is_number(word) or word.lower() in INFINITIES) and self.peek(ahead + 1) in SENSES

    def error(self, expected: str) -> InputError:
        found = repr(self.peek()[:40]) if self.peek() else "the end of the section"
        return self.refusal(f"expected {expected}, found {found}")

    def refusal(self, cause: str) -> InputError:
        line = self._line_numbers[bisect.bisect_right(self._line_starts, self.at) - 1]
        return InputError(f"{self._path}, line {line}: {cause}")


def is_number(word: str) -> bool:
    return "0" <= word[:1] <= "9" or (word[:1] == "." and "0" <= word[1:2] <= "9")


def is_name(word: str) -> bool:
    return word[:1] not in "+-*^<>=:[]" and not is_number(word)


def as_number(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return float(word.lower().replace("d", "e"))
