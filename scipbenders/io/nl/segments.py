"""Collects what the segments of an `.nl` file say. Each opens with a letter, and they may come in any order."""

import math

import numpy as np

from scipbenders.io.nl.expressions import CONSTANT, NONLINEAR, Terms, multiplied_out, read_expression
from scipbenders.io.nl.header import Header
from scipbenders.io.nl.items import BadItem, Items
from scipbenders.util.arrays import Array
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock

MAX_COPIED_TERMS = 10_000_000
_SUFFIXES_OF_SETS = "sosno", "ref", "sos", "sosref"
_OWNER_OF_SUFFIX, _IS_REAL_SUFFIX, _COLUMNS = 3, 4, 0  # two masks on the kind of a suffix, and one of the owners


class Segments:
    """The objectives count as further rows, after the true ones."""

    def __init__(self, header: Header, items: Items, clock: Clock) -> None:
        self._header, self._items, self._clock = header, items, clock
        self.entries: list[tuple[int, Array, Array]] = []  # a row, with columns and their coefficients
        self.constants = np.zeros(header.rows + header.objectives)
        self.maximises = np.zeros(header.objectives, bool)
        self.sides, self.bounds = np.zeros((2, 0)), np.zeros((2, 0))
        self.start = np.full(header.columns, np.nan)
        self.suffixes: dict[str, Array] = {}  # those that state sets
        self.columns_in_expressions = set[int](), set[int]()  # of the rows, and of the objectives
        self._defined: dict[int, Terms] = {}  # the variables that stand for an expression
        self._listed_entries = 0
        self._copied_terms = 0

        while not items.is_at_end():
            clock.enforce(READING_GRACE)
            self._read_segment(items.letter())
        has_ranges = (self.sides.shape[1], self.bounds.shape[1]) == (header.rows, header.columns)
        if self._listed_entries < header.entries or not has_ranges:
            raise BadItem("the file is truncated: it has less than its header counts")

    def _read_segment(self, letter: str) -> None:
        header, items = self._header, self._items
        match letter:
            case "C":
                self._read_expression_of(self._index(header.rows))
            case "O":
                objective = self._index(header.objectives)
                self.maximises[objective] = items.integer()
                self._read_expression_of(header.rows + objective)
            case "J" | "G":
                row = self._index(header.rows) if letter == "J" else header.rows + self._index(header.objectives)
                self.entries.append((row, *self._pairs(items.integer(), header.columns)))
                self._listed_entries += len(self.entries[-1][1])
            case "r":
                self.sides = self._ranges(header.rows)
            case "b":
                self.bounds = self._ranges(header.columns)
            case "x":
                columns, values = self._pairs(items.integer(), header.columns)
                self.start[columns] = values
            case "d":
                self._pairs(items.integer(), header.rows)  # a start for the duals
            case "k" | "K":
                items.skip_integers(self._index(header.columns + 1))  # the lengths of the columns
            case "S":
                self._read_suffix()
            case "V":
                self._read_defined_variable()
            case _:
                raise BadItem(NONLINEAR if letter == "F" else f"expected a segment, found {letter[:40]!r}")

    def _read_expression_of(self, row: int) -> None:
        terms = read_expression(self._items, self._terms_of_variable, self._clock)
        self.constants[row] = terms.pop(CONSTANT, 0.0)
        if terms:
            self.entries.append((row, np.array(list(terms)), np.array(list(terms.values()))))
            self.columns_in_expressions[row >= self._header.rows].update(terms)

    def _read_defined_variable(self) -> None:
        variable, count, _ = (self._items.integer() for _ in range(3))
        pairs = zip(*(part.tolist() for part in self._pairs(count, variable)), strict=True)
        linear = [(value, self._terms_of_variable(column)) for column, value in pairs]
        rest = read_expression(self._items, self._terms_of_variable, self._clock)
        self._defined[variable] = multiplied_out([*linear, (1.0, rest)])

    def _terms_of_variable(self, variable: int) -> Terms:
        if 0 <= variable < self._header.columns:
            return {variable: 1.0}
        if variable not in self._defined:
            raise BadItem(f"there is no variable {variable}")
        self._copied_terms += len(self._defined[variable])
        if self._copied_terms > MAX_COPIED_TERMS:
            raise BadItem(f"the defined variables expand to more than {MAX_COPIED_TERMS:,} terms, which is the limit")
        return self._defined[variable]

    def _read_suffix(self) -> None:
        kind, count, name = self._items.integer(), self._items.integer(), self._items.name()
        header, owner = self._header, kind & _OWNER_OF_SUFFIX
        owners = (header.columns, header.rows, header.objectives, 1)[owner]
        positions, values = self._pairs(count, owners, are_whole=not kind & _IS_REAL_SUFFIX)
        if owner == _COLUMNS and name in _SUFFIXES_OF_SETS:
            self.suffixes.setdefault(name, np.zeros(owners))[positions] = values

    def _ranges(self, count: int) -> Array:
        ranges = [self._range() for _ in self._clock.watching(range(count), READING_GRACE, CHECK_EVERY)]
        return np.reshape(ranges, (count, 2)).T

    def _range(self) -> tuple[float, float]:
        items = self._items
        match kind := items.letter():
            case "0":
                return items.real(), items.real()
            case "1":
                return -math.inf, items.real()
            case "2":
                return items.real(), math.inf
            case "3":
                return -math.inf, math.inf
            case "4":
                return (value := items.real()), value
        raise BadItem(f"expected a kind of range from 0 to 4, found {kind[:40]!r}")

    def _index(self, count: int) -> int:
        if not 0 <= (index := self._items.integer()) < count:
            raise BadItem(f"{index} is beyond what the header counts")
        return index

    def _pairs(self, count: int, owners: int, are_whole: bool = False) -> tuple[Array, Array]:
        if count < 0:
            raise BadItem(f"{count} is no count")
        positions, values = self._items.pairs(count, are_whole)
        if count and not 0 <= positions.min() <= positions.max() < owners:
            raise BadItem("this segment has a position beyond what the header counts")
        return positions, values
