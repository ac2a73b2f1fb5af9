"""Names of rows or columns, made into strings only when somebody looks."""

import json
import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from scipbenders.util.arrays import Array


class Indexed(NamedTuple):
    """An array of rows or columns. Its entries have the numbers from `first` on, and the last axis runs fastest."""

    name: str
    first: int
    axes: Sequence[Sequence[Any]]


class Names(Sequence[str]):
    """A list of names that `spell` makes on first use."""

    def __init__(self, count: int, spell: Callable[[], list[str]]) -> None:
        self._count, self._spell = count, spell

    @classmethod
    def of(cls, names: Sequence[str]) -> "Names":
        if isinstance(names, Names):
            return names
        spelled = [str(name) for name in names]
        return cls(len(spelled), lambda: spelled)

    @staticmethod
    def numbered(prefix: str, count: int) -> "Names":
        return _Numbered(prefix, count)

    @staticmethod
    def encoded(names: Array) -> "Names":
        """From an array of bytes."""
        return _Encoded(names)

    @staticmethod
    def indexed(arrays: Sequence[Indexed], numbers: Array) -> "Names":
        """Returns names such as `p[3,gas]` for the entries that have these numbers."""
        return _OfArrays(arrays, numbers)

    def _spell_some(self, positions: Array) -> list[str]:
        return [self._spelled[position] for position in positions.tolist()]

    @cached_property
    def _spelled(self) -> list[str]:
        return self._spell()

    @cached_property
    def positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self._spelled)}

    def places_in(self, before: "Names") -> Array:
        """Returns the former position of each name, or -1. If some were only renamed, all keep their positions."""
        own = np.arange(len(self))
        if self is before or self._spelled == before._spelled:
            return own
        places = np.array([before.positions.get(name, -1) for name in self], int)
        return own if len(self) == len(before) and ((places < 0) | (places == own)).all() else places

    def take(self, positions: Array) -> "Names":
        return _Taken(self, positions)

    def packed(self) -> "Names":
        """In a small part of the memory, and without a tie to whatever could spell them."""
        return _Packed(len(self), zlib.compress(json.dumps(self._spelled).encode(), 1))

    def __add__(self, more: "Names") -> "Names":
        return Names(len(self) + len(more), lambda: [*self, *more])

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, position: Any) -> Any:
        return self._spelled[position]

    def __iter__(self) -> Iterator[str]:
        return iter(self._spelled)

    def __reduce__(self) -> tuple[Any, ...]:
        return Names.of, (self._spelled,)


class _Taken(Names):
    """Some of other names. Taking again refers to the first ones, so that a chain of steps holds no chain of lists."""

    def __init__(self, source: Names, chosen: Array) -> None:
        super().__init__(len(chosen), lambda: source._spell_some(chosen))
        self._source, self._chosen = source, chosen

    def take(self, positions: Array) -> Names:
        return _Taken(self._source, self._chosen[positions])


class _Encoded(Names):
    """A few can be spelled without the others."""

    def __init__(self, names: Array) -> None:
        super().__init__(len(names), lambda: [name.decode() for name in names.tolist()])
        self._names = names

    def _spell_some(self, positions: Array) -> list[str]:
        return list(_Encoded(self._names[positions]))


class _OfArrays(Names):
    """A few can be spelled without the others."""

    def __init__(self, arrays: Sequence[Indexed], numbers: Array) -> None:
        super().__init__(len(numbers), lambda: made_unique(_entries_of(arrays, numbers)))
        self._arrays = arrays
        self._numbers = numbers

    def _spell_some(self, positions: Array) -> list[str]:
        return _entries_of(self._arrays, self._numbers[positions])


def _entries_of(arrays: Sequence[Indexed], numbers: Array) -> list[str]:
    names = np.empty(len(numbers), object)
    for name, first, axes in arrays:
        shape = [len(axis) for axis in axes]
        is_here = (first <= numbers) & (numbers < first + np.prod(shape))
        stem = _without_blanks(name)
        if not axes:
            names[is_here] = stem
        elif is_here.any():
            texts = [np.array([_without_blanks(index) for index in axis], object) for axis in axes]
            places = np.unravel_index(numbers[is_here] - first, shape)
            indices = zip(*(text[place] for text, place in zip(texts, places, strict=True)), strict=True)
            names[is_here] = [f"{stem}[{','.join(index)}]" for index in indices]
    return list(names)


def _without_blanks(value: Any) -> str:
    return re.sub(r"\s+", "_", str(value))


class _Numbered(Names):
    """They are pickled without being spelled."""

    def __init__(self, prefix: str, count: int) -> None:
        super().__init__(count, lambda: [f"{prefix}{i}" for i in range(count)])
        self._prefix = prefix

    def __reduce__(self) -> tuple[Any, ...]:
        return _Numbered, (self._prefix, len(self))

    def packed(self) -> Names:
        return _Numbered(self._prefix, len(self))


class _Packed(Names):
    def __init__(self, count: int, data: bytes) -> None:
        super().__init__(count, lambda: json.loads(zlib.decompress(data)))
        self._data = data

    def __reduce__(self) -> tuple[Any, ...]:
        return _Packed, (len(self), self._data)

    def packed(self) -> Names:
        return _Packed(len(self), self._data)


def made_unique(names: list[str]) -> list[str]:
    """SCIP allows one name for several items; later ones become `name#2`, `name#3` and so on."""
    taken = set(names)
    if len(taken) == len(names):
        return names
    last_copy: dict[str, int] = {}
    unique = []
    for name in names:
        copy = last_copy.get(name, 0) + 1
        while copy > 1 and f"{name}#{copy}" in taken:
            copy += 1
        last_copy[name] = copy
        unique.append(name if copy == 1 else f"{name}#{copy}")
    return unique
