"""The body of an `.nl` file is one sequence of letters, numbers and names, which is spelled as text or as bytes."""

import re
import struct
from itertools import islice
from typing import Protocol

import numpy as np

from scipbenders.io.nl.header import HEADER_LINES, MAX_DIGITS
from scipbenders.io.tokens import parse_number
from scipbenders.util.arrays import Array


class BadItem(Exception):
    """The item that was read last is wrong, or is missing."""


_TRUNCATED = "the file is truncated"


class Items(Protocol):
    """Each method takes the next item, or raises `BadItem`."""

    def is_at_end(self) -> bool: ...
    def letter(self) -> str: ...
    def integer(self) -> int: ...
    def real(self) -> float: ...
    def short(self) -> float: ...
    def name(self) -> str: ...
    def skip_integers(self, count: int) -> None: ...
    def pairs(self, count: int, are_whole: bool = False) -> tuple[Array, Array]:
        """Positions, each with its value."""

    def place(self) -> str:
        """Of the last item, for an error."""


class TextItems:
    def __init__(self, body: bytes) -> None:
        self._text = re.sub(rb"(?m)^[ \t]*([A-Za-z])", rb"\1 ", re.sub(rb"#.*", b"", body))
        self._words, self._next = self._text.split(), 0

    def is_at_end(self) -> bool:
        return self._next >= len(self._words)

    def name(self) -> str:
        if self.is_at_end():
            raise BadItem(_TRUNCATED)
        self._next += 1
        return self._words[self._next - 1].decode()

    letter = name

    def integer(self) -> int:
        word = self.name()
        if not word.removeprefix("-").isdecimal() or len(word) > MAX_DIGITS:
            raise BadItem(f"expected a whole number, found {word[:40]!r}")
        return int(word)

    def real(self) -> float:
        if (value := parse_number(word := self.name())) != value:
            raise BadItem(f"{word[:40]!r} is not a number")
        return value

    short = real

    def skip_integers(self, count: int) -> None:
        self._next += count

    def pairs(self, count: int, are_whole: bool = False) -> tuple[Array, Array]:
        words = self._words[self._next : self._next + 2 * count]
        try:
            positions, values = np.array(words[::2], int), np.array(words[1::2], float)
            if len(values) != count:
                raise ValueError
        except (ValueError, OverflowError):  # one by one, to find the word that is wrong
            positions, values = np.array([(self.integer(), self.real()) for _ in range(count)]).reshape(-1, 2).T
            return np.clip(positions, -1, 2**62).astype(int), values
        self._next += 2 * count
        return positions, values

    def place(self) -> str:
        last = max(min(self._next, len(self._words)) - 1, 0)
        word = next(islice(re.finditer(rb"\S+", self._text), last, None), None)
        line_ends = self._text.count(b"\n", 0, word.start()) if word else 0
        return f"line {HEADER_LINES + 1 + line_ends}"


class BinaryItems:
    def __init__(self, data: bytes, start: int, is_big_endian: bool) -> None:
        self._data, self._next, self._order = data, start, ">" if is_big_endian else "<"

    def is_at_end(self) -> bool:
        return self._next >= len(self._data)

    def letter(self) -> str:
        return self._take(1).decode("latin-1")

    def integer(self) -> int:
        return int(struct.unpack(f"{self._order}i", self._take(4))[0])

    def real(self) -> float:
        return float(struct.unpack(f"{self._order}d", self._take(8))[0])

    def short(self) -> float:
        return float(struct.unpack(f"{self._order}h", self._take(2))[0])

    def name(self) -> str:
        return self._take(self.integer()).decode("latin-1")

    def skip_integers(self, count: int) -> None:
        self._take(4 * count)

    def pairs(self, count: int, are_whole: bool = False) -> tuple[Array, Array]:
        pair = np.dtype([("position", f"{self._order}i4"), ("value", self._order + ("i4" if are_whole else "f8"))])
        table = np.frombuffer(self._take(count * pair.itemsize), pair)
        return table["position"].astype(int), table["value"].astype(float)

    def place(self) -> str:
        return f"byte {self._next}"

    def _take(self, size: int) -> bytes:
        if not 0 <= size <= len(self._data) - self._next:
            raise BadItem(_TRUNCATED)
        self._next += size
        return self._data[self._next - size : self._next]
