"""Names of rows or columns, made into strings only when somebody looks."""

import json
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from scipbenders.util.arrays import Array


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

    def _spell_some(self, positions: Array) -> list[str]:
        return [self._spelled[position] for position in positions.tolist()]

    @cached_property
    def _spelled(self) -> list[str]:
        return self._spell()

    @cached_property
    def positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self._spelled)}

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
