"""Splits text into words with array operations: a Python loop over lines would be ten times slower than SCIP."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from scipbenders.util.arrays import Array

MAX_WORD = 1024  # bytes
_CHUNK = 1 << 19  # bytes; small enough to stay in the cache
_KEEP_BYTES = np.array([(1 << 8 * count) - 1 for count in range(9)], dtype=np.uint64)


class LineError(Exception):
    """Something is wrong at this offset in the data."""

    def __init__(self, offset: int, cause: str) -> None:
        super().__init__(cause)
        self.offset = offset


class Words:
    """The words of some whole lines. `first` and `count` give those of each line that is no comment."""

    def __init__(self, data: bytes, start: int, end: int) -> None:
        text = b"".join((b"\n", data[start:end], b" " * 8))
        characters = np.frombuffer(text, np.uint8)
        printed = characters > 32
        edges = np.flatnonzero(printed[1:] != printed[:-1]) + 1
        self._starts, self.lengths = edges[::2].copy(), edges[1::2] - edges[::2]
        self._eight_bytes: Array = np.ndarray(len(text) - 7, "<u8", text, strides=(1,))
        self._offset = start - 1

        line_starts = np.flatnonzero(characters == 10) + 1
        first = np.searchsorted(self._starts, line_starts)
        count = np.diff(first, append=len(self._starts))
        keep = (count > 0) & (characters[line_starts] != ord("*"))
        self.first, self.count = first[keep], count[keep]

    def text(self, words: Array) -> Array:
        starts, lengths = self._starts[words], self.lengths[words]
        longest = int(lengths.max(initial=1))
        if longest > MAX_WORD:  # each word takes the room of the longest
            cause = f"a name or number is longer than {MAX_WORD:,} bytes, which is the limit"
            raise LineError(self.offset_of(words[lengths.argmax()]), cause)
        width = (longest + 7) // 8
        packed = np.empty((len(words), width), "<u8")
        for part in range(width):
            at = np.minimum(starts + 8 * part, len(self._eight_bytes) - 1)
            packed[:, part] = self._eight_bytes[at] & _KEEP_BYTES[np.clip(lengths - 8 * part, 0, 8)]
        return packed.view(f"S{8 * width}")[:, 0]

    def offset_of(self, word: int) -> int:
        return self._offset + int(self._starts[word])

    def start_like_numbers(self, words: Array) -> Array:
        initials = self._eight_bytes[self._starts[words]] & np.uint64(255)
        return (initials >= ord("+")) & (initials <= ord("9"))

    def numbers(self, words: Array) -> Array:
        text = self.text(words)
        changes = np.r_[True, text[1:] != text[:-1]][: len(text)]  # models repeat numbers, and parsing is slow
        try:
            if b"_" in text[changes].tobytes():  # Python reads 1_0 as ten
                raise ValueError
            values = text[changes].astype(float)[np.cumsum(changes) - 1]
        except ValueError:
            values = np.array([parse_number(word.decode()) for word in text.tolist()])
        self.refuse(np.isnan(values), words, "{!r} is not a number")
        return values

    def refuse(self, wrong: Array, words: Array, cause: str) -> None:
        """Raises for the first of the words that is wrong."""
        if wrong.any():
            word = words[wrong][:1]
            raise LineError(self.offset_of(word[0]), cause.format(self.text(word)[0].decode()[:60]))


def parse_number(word: str) -> float:
    """NaN if the word is no number. Fortran's 1D3 is one."""
    try:
        return float(word.lower().replace("d", "e").replace("_", " "))
    except ValueError:
        return np.nan


def chunks(data: bytes, start: int, end: int) -> Iterator[Words]:
    while start < end:
        stop = min(end, data.find(b"\n", min(start + _CHUNK, end) - 1) + 1)
        yield Words(data, start, stop)
        start = stop


class NameTable:
    """Finds many names at once."""

    def __init__(self, names: Array) -> None:
        self.names = names
        hashes = _hashes(names)
        self._order = np.argsort(hashes)
        self._hashes = hashes[self._order]

    def repeated(self) -> bytes | None:
        suspects = self._order[np.isin(self._hashes, self._hashes[1:][self._hashes[1:] == self._hashes[:-1]])]
        names, counts = np.unique(self.names[suspects], return_counts=True)
        return names[counts > 1][0] if (counts > 1).any() else None

    def find(self, names: Array) -> Array:
        """The position of each name, or -1."""
        if not len(self.names):
            return np.full(len(names), -1)
        found = self._order[np.minimum(np.searchsorted(self._hashes, _hashes(names)), len(self._order) - 1)]
        if len(misses := np.flatnonzero(self.names[found] != names)):  # unknown, or two names with one hash
            found[misses] = [self._positions.get(name, -1) for name in names[misses].tolist()]
        return found

    @cached_property
    def _positions(self) -> dict[bytes, int]:
        return {name: position for position, name in enumerate(self.names.tolist())}


def first_equals(names: Array) -> Array:
    """For each name, the position where it first stands. A few keep their own position, which spares a sort."""
    hashes, firsts, bits = _hashes(names), np.arange(len(names)), len(names).bit_length() + 1
    parts, table, left = (
        names.view("<u8").reshape(len(names), names.itemsize // 8),
        np.empty(1 << bits, int),
        firsts[::-1].copy(),
    )
    for _ in range(3):
        hashes *= np.uint64(0x9E3779B97F4A7C15)
        slots = (hashes[left] >> np.uint64(64 - bits)).astype(int)
        table[slots] = left  # the last one written stays
        found = table[slots]
        is_equal = np.logical_and.reduce([part[found] == part[left] for part in parts.T])
        firsts[left[is_equal]], left = found[is_equal], left[~is_equal]
    return firsts


def upper_case(letters: Array) -> Array:
    codes = letters.view(np.uint8)
    return np.where((codes >= ord("a")) & (codes <= ord("z")), codes - 32, codes).view(letters.dtype)


def _hashes(names: Array) -> Array:
    # Big-endian, so that names that follow each other in the file tend to lie together in the table.
    parts = np.ascontiguousarray(names).view(">u8").reshape(len(names), names.itemsize // 8).astype(np.uint64)
    hashes = parts[:, 0].copy()
    for position in range(1, parts.shape[1]):
        mixed = (parts[:, position] ^ (parts[:, position] >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15)
        hashes += (mixed ^ (mixed >> np.uint64(29))) * np.uint64(2 * position + 1)
    return hashes
