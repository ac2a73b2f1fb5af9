"""Reads the plain statements at the start of a section by array operations, with a blank between any two tokens.

It reports no fault. From the first statement that is unusual or wrong, the rest is left to the general reader.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from scipbenders.io.lp.tokens import INFINITIES, SENSES, TOKEN, as_number, is_name, is_number
from scipbenders.io.tokens import Words, first_equals
from scipbenders.util.arrays import Array

# Each word has a letter: L a label, v a name, n a number, i infinity, f `free`, + - < > = these, and ? anything else.
# A name, a number or infinity that starts with its sign has V, N or I.
_TERM, _SIDE = rb"(?:Nv|[-+]n?v|V)", rb"(?:[-+]?[ni]|[NI])"
_FIRST_TERM = rb"L?(?:n?v|%b)" % _TERM
_STATEMENTS = {
    "objective": rb"%b|%b" % (_TERM, b"^" + _FIRST_TERM),
    "rows": rb"%b(?>%b*)[<>=]%b" % (_FIRST_TERM, _TERM, _SIDE),
    "bounds": rb"%b[<>=]v(?:[<>=]%b)?|v[<>=]%b|vf" % (_SIDE, _SIDE, _SIDE),
    "integers": rb"v",
    "binaries": rb"v",
}
# The last statement is always left over, since it may go on in an unusual way.
_RUNS = {kind: re.compile(rb"(?:(?>%b)(?=%b))*" % (one, one)) for kind, one in _STATEMENTS.items()}
_LONGEST_WORD = 256  # bytes
_IS_SPECIAL = np.isin(np.arange(256), list(b"+-*^<>=:[]")) | (np.arange(256) > 127)
_CONTROLS = bytes([*range(9), *range(14, 32)])


@dataclass(frozen=True)
class RunSizes:
    """How many bytes of a section are read as arrays."""

    chunk: int = 1 << 19  # at a time, so that they stay in the cache
    shortest: int = 1 << 12  # a shorter rest is read token by token


def plain_runs(kind: str, data: bytes, columns: dict[str, int], sizes: RunSizes) -> Iterator["Run"]:
    """`columns` gives the number of a name, and numbers each new one. Each run says where it ends."""
    start = 0
    size = sizes.chunk
    while kind in _RUNS and len(data) - start >= sizes.shortest:
        end = data.find(b"\n", start + size) + 1 or len(data)
        if len(data[start:end].translate(None, _CONTROLS)) < end - start:
            return
        run = Run(Words(data, start, end), _RUNS[kind], columns)
        if run.end is not None:
            yield run
            start = run.end
            size = sizes.chunk
        elif end < len(data) and run.is_within_a_row:
            size *= 2
        else:
            return


class Run:
    """The plain statements at the start of some words. `end` is the offset after them, if there are any."""

    def __init__(self, words: Words, pattern: re.Pattern[bytes], columns: dict[str, int]) -> None:
        count = int(np.argmax(np.r_[words.lengths > _LONGEST_WORD, True]))
        self._text, self._columns = words.text(np.arange(count)), columns
        self._firsts = first_equals(self._text)
        self._distinct = np.flatnonzero(self._firsts == np.arange(count))
        kinds, values = np.empty(count, np.uint8), np.empty(count)
        kinds[self._distinct], values[self._distinct] = _meanings(self._text[self._distinct])
        letters = kinds[self._firsts].tobytes()
        match = pattern.match(letters)
        count = match.end() if match else 0
        self.end = words.offset_of(count) if count else None
        self.is_within_a_row = len(letters) - len(letters.translate(None, b"<>=?")) < 2 and len(letters) == len(
            words.lengths
        )

        self._letters = letters[:count] + b"??"  # the two spare places also serve as -1 and -2
        self._values = np.r_[values[self._firsts[:count]], 1.0, 1.0]
        self._values[np.flatnonzero(self._is(b"-")) + 1] *= -1
        self._relations = np.flatnonzero(self._is(b"<>=f"))
        self._sides = self._relations + 1 + self._is(b"+-")[self._relations + 1]

    def terms(self) -> tuple[Array, Array, Array]:
        """The columns, the coefficients, and how many terms have come by the end of each row."""
        places, factors = np.flatnonzero(self._is(b"vV")), np.where(self._is(b"nN"), self._values, 1.0)
        factors[self._sides] = 1.0
        ends = places.searchsorted(self._relations)
        return self._numbers[self._firsts[places]], factors[places - 1] * self._values[places], ends

    def labels(self) -> list[str]:
        """Of each row, or of the objective. An empty one stands for none."""
        starts = np.r_[0, self._sides[:-1] + 1]
        return _decoded(np.where(self._is(b"L")[starts], self._text[starts], b":"), b":\n")

    def sides(self) -> tuple[Array, Array]:
        """For each row, whether it is open below and above, and its right-hand side."""
        return np.c_[self._is(b"<")[self._relations], self._is(b">")[self._relations]], self._values[self._sides]

    def bounds(self) -> Iterator[tuple[Array, Array]]:
        """The columns that get a lower bound, with its value, and then the same for the upper bounds."""
        places = self._relations
        is_free = self._is(b"f")[places]
        is_mirrored = self._is(b"v")[places + 1] & ~is_free
        columns = self._numbers[self._firsts[np.where(is_mirrored, places + 1, places - 1)]]
        values = self._values[np.where(is_mirrored, places - 1, self._sides)]
        for usual, mirrored, none in ((b">=f", b"<=", -math.inf), (b"<=f", b">=", math.inf)):
            is_set = np.where(is_mirrored, self._is(mirrored)[places], self._is(usual)[places])
            yield columns[is_set], np.where(is_free, none, values)[is_set]

    @cached_property
    def _numbers(self) -> Array:
        """The column of each name, where it first stands."""
        places = self._distinct[self._distinct < len(self._letters) - 2]
        places, numbers = places[self._is(b"vV")[places]], np.empty(len(self._text), int)
        names = _decoded(np.strings.lstrip(self._text[places], b"+-"), b"\n")
        numbers[places] = np.fromiter(map(self._columns.__getitem__, names), int, len(names))
        return numbers

    def _is(self, letters: bytes) -> Array:
        return np.frombuffer(self._letters.translate(bytes(code in letters for code in range(256))), bool)


def _decoded(words: Array, ending: bytes) -> list[str]:
    return b"\n".join([*words.tolist(), b""]).decode().split(ending.decode())[:-1]


def _meanings(words: Array) -> tuple[Array, Array]:
    """The letter and the value of each. Ordinary names and labels are told by their bytes alone."""
    table, lengths = words.view(np.uint8).reshape(len(words), words.itemsize), np.strings.str_len(words)
    initials, is_label = table[:, 0], table[np.arange(len(words)), lengths - 1] == ord(":")
    is_ordinary = (_IS_SPECIAL[table].sum(axis=1) == is_label) & (initials > ord(":"))
    is_ordinary &= ~(np.isin(initials, list(b"fFiI")) & (lengths <= len("infinity")))
    kinds, values = np.where(is_label, ord("L"), ord("v")), np.ones(len(words))
    if len(others := np.flatnonzero(~is_ordinary)):
        letters, values[others] = zip(*map(_meaning, _decoded(words[others], b"\n")), strict=True)
        kinds[others] = list("".join(letters).encode())
    return kinds, values


def _meaning(word: str) -> tuple[str, float]:
    match TOKEN.findall(word):
        case ["+" | "-" as sign]:
            return sign, 1.0
        case ["+" | "-" as sign, rest] if sign + rest == word and (meaning := _meaning(rest))[0] in "vni":
            return meaning[0].upper(), -meaning[1] if sign == "-" else meaning[1]
        case [name, ":"] if is_name(name) and len(name) + 1 == len(word):
            return "L", 1.0
        case [token] if token == word:
            if is_number(word) or word.lower() in INFINITIES:
                return ("n", value) if (value := as_number(word)) < 1e20 else ("i", math.inf)
            return ("f" if word.lower() == "free" else "v") if is_name(word) else SENSES.get(word, "?")[0], 1.0
    return "?", 1.0
