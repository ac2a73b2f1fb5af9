"""Reads the sections of an LP file."""

import itertools
import math
from array import array
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.io.lp.plain import Run, RunSizes, plain_runs
from scipbenders.io.lp.sections import Section, sections_of
from scipbenders.io.lp.tokens import END, SENSES, Tokens, as_number, is_name, is_number
from scipbenders.io.model_file import ModelFile, some_of
from scipbenders.io.special import Indicator, Special
from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.util.arrays import Array
from scipbenders.util.clock import CHECK_EVERY, READING_GRACE, Clock
from scipbenders.util.errors import InputError

_MIRROR = str.maketrans("<>", "><")


def read_lp(path: Path, data: bytes, clock: Clock, sizes: RunSizes | None = None) -> ModelFile:
    return _LpReader(path, clock, sizes or RunSizes()).read(data.decode())


class _Bounds(NamedTuple):
    """In the order of the file, where a later one overrides."""

    columns: "array[int]"
    values: "array[float]"

    def add(self, column: int, value: float) -> None:
        self.columns.append(column)
        self.values.append(value)

    def over(self, defaults: Array) -> tuple[Array, Array]:
        """The bound of each column, and whether the file gives it."""
        columns, is_given = np.asarray(self.columns), np.zeros(len(defaults), bool)
        defaults[columns], is_given[columns] = self.values, True
        return defaults, is_given


class _LpReader:
    """Columns are numbered as they first appear."""

    def __init__(self, path: Path, clock: Clock, sizes: RunSizes) -> None:
        self._path = path
        self._clock = clock
        self._sizes = sizes
        self._columns = defaultdict[str, int](itertools.count().__next__)
        self._row_names: list[str] = []
        self._sides, self._offsets = array("d"), array("d")  # a lower and an upper one for each row
        self._indices, self._values, self._starts = array("q"), array("d"), array("q", [0])  # the objective comes first
        self._lower, self._upper = (_Bounds(array("q"), array("d")) for _ in range(2))
        self._integers: list[int] = []
        self._binaries: list[int] = []
        self._special, self._notes = Special("quadobjvar"), list[str]()
        self._objective_name, self._constant = "obj", 0.0

    def read(self, text: str) -> ModelFile:
        statements: dict[str, Callable[[Tokens], None]] = {
            "objective": self._objective,
            "rows": self._row,
            "cuts": self._row,
            "bounds": self._bound,
            "integers": lambda tokens: self._integers.append(self._column(tokens.name())),
            "binaries": lambda tokens: self._binaries.append(self._column(tokens.name())),
            "semi": self._semi_continuous,
            "sets": self._set,
        }
        sense, sections = sections_of(self._path, text, self._notes)
        for section in sections:
            kind, tokens = section.kind, self._after_plain_start(section)
            if kind == "objective" and not tokens.words:
                self._starts.append(0)
            while tokens.peek() != END:
                self._clock.check(READING_GRACE)
                statements[kind](tokens)
        return self._model_file(sense)

    def _after_plain_start(self, section: Section) -> Tokens:
        """Takes the plain statements that the section starts with, and returns the tokens of the rest."""
        data, end = section.text.encode(), 0
        runs = plain_runs(section.kind, data, self._columns, self._sizes)
        for run in self._clock.watching(runs, READING_GRACE):
            self._take(section.kind, run)
            end = run.end or end
        tokens = Tokens(self._path, first_line := section.first_line + data.count(b"\n", 0, end))
        lines = enumerate(data[end:].decode().split("\n"), first_line)
        for number, line in self._clock.watching(lines, READING_GRACE, CHECK_EVERY):
            tokens.add_line(number, line)
        return tokens

    def _take(self, kind: str, run: Run) -> None:
        if kind == "bounds":
            for (bounded, values), (found, given) in zip((self._lower, self._upper), run.bounds(), strict=True):
                bounded.frombytes(found.tobytes())
                values.frombytes(given.tobytes())
            return
        columns, coefficients, ends = run.terms()
        if kind in ("integers", "binaries"):
            (self._integers if kind == "integers" else self._binaries).extend(columns.tolist())
            return
        self._starts.frombytes((len(self._indices) + ends).tobytes())
        self._indices.frombytes(columns.tobytes())
        self._values.frombytes(coefficients.tobytes())
        if kind == "objective":
            self._objective_name = run.labels()[0] or self._objective_name
            return
        self._row_names += [label or f"c{row}" for row, label in enumerate(run.labels(), len(self._row_names) + 1)]
        (is_open, sides), endless = run.sides(), [-math.inf, math.inf]
        self._sides.frombytes(np.where(is_open, endless, sides[:, None]).tobytes())
        self._offsets.frombytes(np.where(is_open, endless, 0.0).tobytes())

    def _column(self, name: str) -> int:
        return self._columns[name]

    def _objective(self, tokens: Tokens) -> None:
        self._objective_name = tokens.label() or self._objective_name
        self._constant = self._expression(tokens, OBJECTIVE)
        if tokens.peek() != END:
            raise tokens.error("+ or -")

    def _row(self, tokens: Tokens) -> None:
        row, label = len(self._row_names), tokens.label()
        name = label or f"c{row + 1}"
        if tokens.peek(3) == "->":
            column, sense, value = self._column(tokens.name()), tokens.sense(), tokens.number()
            if sense != "=" or value not in (0, 1) or not tokens.skip("->"):
                raise tokens.refusal("an indicator must be = 0 or = 1")
        else:
            column = None
        comparisons = []
        if tokens.has_number_and_sense() and _is_range(tokens):
            side = tokens.number()
            comparisons.append((tokens.sense().translate(_MIRROR), side))
        constant = self._expression(tokens, row)
        if tokens.peek() == "=" and tokens.peek(1).upper() in ("S1", "S2"):
            self._turn_last_row_into_set(tokens)
            return
        if not comparisons or tokens.peek() in SENSES:
            comparisons.append((tokens.sense(), tokens.number()))
        lower = max([side for sense, side in comparisons if sense != "<="], default=-math.inf)
        upper = min([side for sense, side in comparisons if sense != ">="], default=math.inf)
        sense, side = comparisons[-1]
        self._offsets.extend((0.0 if sense != "<=" else lower - side, 0.0 if sense != ">=" else upper - side))
        self._sides.extend((lower - constant, upper - constant))
        self._row_names.append(name)
        if column is not None:
            lower_name = f"{label or ''}_eqneg" if lower == upper else label or ""
            self._special.indicators.append(Indicator(row, column, int(value), lower_name, label or ""))

    def _turn_last_row_into_set(self, tokens: Tokens) -> None:
        """Xpress writes a set as a row that ends in = S1 or = S2, with the weights as its coefficients."""
        tokens.take()
        self._starts.pop()
        first = self._starts[-1]
        members = list(zip(self._indices[first:], self._values[first:], strict=True))
        self._special.sets.append((int(tokens.take()[1]), members))
        del self._indices[first:], self._values[first:]

    def _semi_continuous(self, tokens: Tokens) -> None:
        """Xpress states the threshold here, as in `s >= 2`. The others give it as the lower bound."""
        self._special.semi_continuous.append(column := self._column(tokens.name()))
        if tokens.peek() in SENSES:
            if tokens.sense() != ">=" or self._lower.over(np.zeros(len(self._columns)))[0][column] != 0:
                raise tokens.refusal("a threshold must be written as >=, on a column whose lower bound is 0")
            self._lower.add(column, tokens.number())

    def _expression(self, tokens: Tokens, row: int) -> float:
        """Stores the terms, and returns the sum of the constants."""
        words, columns, indices, values = tokens.words, self._columns, self._indices, self._values
        at, end, constant, is_first = tokens.at, len(words), 0.0, True
        while at < end and (is_first or words[at] in ("+", "-")) and words[at] not in SENSES:
            value, is_first = 1.0, False
            while at < end and words[at] in ("+", "-"):
                value, at = -value if words[at] == "-" else value, at + 1
            if has_number := at < end and is_number(words[at]):
                value, at = value * as_number(words[at]), at + 1
            tokens.at = at
            if not abs(value) < 1e20:
                raise tokens.refusal("a coefficient is infinite")
            if at < end and is_name(words[at]):
                indices.append(columns[words[at]])
                values.append(value)
                at += 1
                if len(values) % CHECK_EVERY == 0:
                    self._clock.check(READING_GRACE)
            elif tokens.skip("["):
                self._squares(tokens, row, value)
                at = tokens.at
            elif has_number:
                constant += value
            else:
                raise tokens.error("a number or a column")
        tokens.at = at
        self._starts.append(len(indices))
        return constant

    def _squares(self, tokens: Tokens, row: int, factor: float) -> None:
        terms = []
        while not tokens.peek().startswith("]"):
            value = tokens.sign() * (tokens.number() if is_number(tokens.peek()) else 1.0)
            first = self._column(tokens.name())
            if tokens.skip("*"):
                terms.append((first, self._column(tokens.name()), value))
            elif tokens.skip("^") and tokens.skip("2"):
                terms.append((first, first, value))
            else:
                raise tokens.error("* or ^2")
        if tokens.take().endswith("/"):
            if not tokens.skip("2"):
                raise tokens.error("2")
            factor /= 2
        elif row == OBJECTIVE:
            raise tokens.error("/ 2 after the quadratic part of the objective")
        if terms:
            self._special.squares.setdefault(row, []).extend((i, j, factor * value) for i, j, value in terms)

    def _bound(self, tokens: Tokens) -> None:
        comparisons = []
        if tokens.has_number_and_sense():
            value = tokens.number()
            comparisons.append((tokens.sense().translate(_MIRROR), value))
        column = self._column(tokens.name())
        if not comparisons and tokens.peek().lower() == "free":
            tokens.take()
            comparisons = [(">=", -math.inf), ("<=", math.inf)]
        elif not comparisons or tokens.peek() in SENSES:
            comparisons.append((tokens.sense(), tokens.number()))
        for sense, value in comparisons:
            if sense != "<=":
                self._lower.add(column, value)
            if sense != ">=":
                self._upper.add(column, value)

    def _set(self, tokens: Tokens) -> None:
        tokens.label()
        if tokens.peek().upper() not in ("S1", "S2") or tokens.peek(1) != "::":
            raise tokens.error("S1:: or S2::")
        kind, members = int(tokens.take()[1]), []
        tokens.take()
        while tokens.peek(1) == ":" and tokens.peek(3) != "::":
            column = self._column(tokens.label() or "")
            members.append((column, tokens.number()))
        self._special.sets.append((kind, members))

    def _model_file(self, sense: str) -> ModelFile:
        if not (width := len(self._columns)):
            raise InputError(f"{self._path}: the model has no columns")
        matrix = sp.csr_array(
            tuple(map(np.array, (self._values, self._indices, self._starts))), shape=(len(self._starts) - 1, width)
        )
        (lower, has_lower), (upper, has_upper) = (
            self._lower.over(np.zeros(width)),
            self._upper.over(np.full(width, np.inf)),
        )
        binary = np.isin(np.arange(width), self._binaries)
        if (binary & (upper > 1) & has_upper).any():
            self._notes.append("a binary column with an upper bound above 1 is read as binary")
        problem = Problem(
            matrix[:1].sum(axis=0),
            constraints=(matrix[1:], *np.reshape(self._sides, (-1, 2)).T),
            integrality=binary | np.isin(np.arange(width), self._integers),
            bounds=(np.where(binary, np.maximum(lower, 0), lower), np.where(binary, np.minimum(upper, 1), upper)),
            sense=sense,
            offset=self._constant,
            names=Names(width, list(self._columns).copy),
            row_names=Names(len(self._row_names), partial(made_unique, self._row_names)),
        )
        if len(crossed := np.flatnonzero((problem.upper < 0) & ~has_lower)):
            self._notes.append(
                f"column {some_of(list(problem.names.take(crossed)))} has a negative upper bound and no lower one."
                " In an LP file the lower bound stays 0, so no value fits"
            )
        problem.notes = self._notes
        below, above = np.reshape(self._offsets, (-1, 2)).T
        offsets = np.where(np.isnan(below), -np.inf, below), np.where(np.isnan(above), np.inf, above)
        return ModelFile(problem, self._special, [self._objective_name], offsets)


def _is_range(tokens: Tokens) -> bool:
    """Tells `2 <= x + y <= 5` and `2 <= 3 x` from the empty row `0 <= 5` with the next row behind it."""
    ahead = 2 + (tokens.peek() in ("+", "-"))
    ahead += tokens.peek(ahead) in ("+", "-")
    return not is_number(tokens.peek(ahead)) or (is_name(tokens.peek(ahead + 1)) and tokens.peek(ahead + 2) != ":")
