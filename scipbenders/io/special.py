"""What a file states beyond linear rows: SOS, semi-continuous columns, indicators and quadratic terms.

Every reader collects them in one form. Quadratic terms become part of the problem, unless other kinds come with them.
SCIP gets only the rest, so it never sees the numbers or the bounds of a file.
"""

import math
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyscipopt
import scipy.sparse as sp

from scipbenders.io.from_scip import from_scip
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.model.side import SideConstraints
from scipbenders.model.to_scip import scip_messages
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError


class Indicator(NamedTuple):
    """The row holds where the binary column has this value. The names are SCIP's, for each side of the row."""

    row: int
    column: int
    value: int
    lower_name: str
    upper_name: str


@dataclass
class Special:
    """Rows and columns are positions in the linear problem."""

    objective_name: str  # of the column that SCIP adds for a quadratic objective
    sets: list[tuple[int, list[tuple[int, float]]]] = field(default_factory=list)  # 1 or 2, and columns with weights
    semi_continuous: list[int] = field(default_factory=list)
    indicators: list[Indicator] = field(default_factory=list)
    squares: dict[int, list[tuple[int, int, float]]] = field(default_factory=dict)  # by row

    def __bool__(self) -> bool:
        return bool(self.sets or self.semi_continuous or self.indicators or self.squares)


def with_special(problem: Problem, special: Special) -> Problem:
    if not special:
        return problem
    if special.sets or special.semi_continuous or special.indicators:
        return _with_side_constraints(problem, special)
    height, squares = len(problem.row_lower), special.squares
    terms = Terms.of((height if row == OBJECTIVE else row, *term) for row in squares for term in squares[row])
    assert terms
    if OBJECTIVE in squares:  # a row on a column of its own, as in SCIP, so that SCIP accepts our solution files
        name = special.objective_name + f"#{len(problem.cost)}" * (special.objective_name in problem.names.positions)
        problem = problem.with_definitions(sp.csr_array((1, len(problem.cost))), Names.of([name]))
        problem.cost[-1] = 1.0
        (problem.row_lower if problem.sign > 0 else problem.row_upper)[-1] = -problem.sign * math.inf
    return problem.replace(quadratic=replace(terms, are_stated_master=True))


def with_terms_in_cip(problem: Problem) -> Problem:
    """A file's problem as it would be if its quadratic terms were side constraints too."""
    assert problem.quadratic
    terms, (height, width) = problem.quadratic, problem.matrix.shape
    special, has_total = Special(problem.names[-1]), height > 0 and problem.row_names[-1] == problem.names[-1]
    rows = np.where(has_total & (terms.rows == height - 1), OBJECTIVE, terms.rows)
    for row, *term in zip(*(part.tolist() for part in (rows, terms.left, terms.right, terms.values)), strict=True):
        special.squares.setdefault(row, []).append(tuple(term))
    linear = problem.replace(quadratic=None).restricted(np.arange(height - has_total), np.arange(width - has_total))
    return _with_side_constraints(linear, special)


def _with_side_constraints(problem: Problem, special: Special) -> Problem:
    writer = _Writer(problem)
    lines = [
        *writer.semi_continuous(special),
        *writer.sets(special),
        *writer.indicators(special),
        *writer.squares(special),
    ]
    taken = [row for row in (*special.squares, *(switched.row for switched in special.indicators)) if row >= 0]
    rows = np.setdiff1d(np.arange(len(problem.row_lower)), taken)
    whole = writer.widened().restricted(rows, np.arange(len(writer.names)))
    return whole.replace(side=writer.side_constraints(lines) if lines else None, notes=problem.notes)


class _Writer:
    """Writes the constraints as lines of SCIP's CIP format, and adds the columns that they need."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self.names = problem, list(problem.names)
        self._cost, self._lower, self._upper = problem.cost.tolist(), problem.lower.tolist(), problem.upper.tolist()
        self._integer = problem.integer.tolist()
        self._taken = set(self.names)
        self._used: dict[int, str] = {}

    def semi_continuous(self, special: Special) -> Iterator[str]:
        for j in dict.fromkeys(special.semi_continuous):
            lower, upper, name = self._lower[j], self._upper[j], self._column(j)
            self._lower[j], self._upper[j] = min(lower, 0.0), max(upper, 0.0)
            if lower > 0 or upper < 0:
                below, above = (0, lower) if lower > 0 else (upper, 0)
                yield f"[bounddisjunction] <semicont_{j}>: bounddisjunction({name} <= {below!r}, {name} >= {above!r});"

    def sets(self, special: Special) -> Iterator[str]:
        for number, (kind, members) in enumerate(special.sets):
            if members:
                listed = ", ".join(f"{self._column(j)} ({weight!r})" for j, weight in members)
                yield f"[SOS{kind}] <sos_{number}>: {listed};"

    def indicators(self, special: Special) -> Iterator[str]:
        problem = self._problem
        for number, (row, j, value, *names) in enumerate(special.indicators):
            if not (self._integer[j] and self._lower[j] >= 0 and self._upper[j] <= 1):
                raise InputError(f"the indicator column {self.names[j]!r} is not binary")
            for sign, side, name in zip((-1, 1), (problem.row_lower[row], problem.row_upper[row]), names, strict=True):
                if math.isfinite(side):
                    slack, label = self._new_column(f"indslack_{name}", 0.0, 0.0), f"{number}_{sign + 1}"
                    yield f"[linear] <indlin_{label}>: {self._terms(row, sign)} -1{slack} <= {sign * float(side)!r};"
                    yield f"[indicator] <ind_{label}>: {self._column(j)} = {value} -> {slack} = 0 (<indlin_{label}>);"

    def squares(self, special: Special) -> Iterator[str]:
        problem = self._problem
        for row, terms in special.squares.items():
            text = " ".join(f"{value:+.17g}*{self._column(i)}*{self._column(j)}" for i, j, value in terms)
            if row == OBJECTIVE:
                cost = self._new_column(special.objective_name, 1.0, -math.inf)
                yield f"[nonlinear] <objective>: {text} -{cost} {'<=' if problem.sign > 0 else '>='} 0;"
                continue
            for sense, side in ((">=", problem.row_lower[row]), ("<=", problem.row_upper[row])):
                if math.isfinite(side):
                    yield f"[nonlinear] <square_{row}>: {text} {self._terms(row, 1, '*')} {sense} {float(side)!r};"

    def widened(self) -> Problem:
        problem, matrix = self._problem, self._problem.matrix
        return problem.replace(
            matrix=sp.csr_array((matrix.data, matrix.indices, matrix.indptr), (matrix.shape[0], len(self.names))),
            cost=np.array(self._cost),
            lower=np.array(self._lower),
            upper=np.array(self._upper),
            integer=np.array(self._integer),
            names=Names.of(self.names),
        )

    def side_constraints(self, lines: list[str]) -> SideConstraints:
        head = ["STATISTICS", "  Problem name     : side", "OBJECTIVE", "  Sense            : minimize", "VARIABLES"]
        body = [*map(self._declaration, self._used), "CONSTRAINTS", *(f"  {line}" for line in lines), "END", ""]
        model = pyscipopt.Model()
        with tempfile.TemporaryDirectory() as folder, scip_messages(model):
            (path := Path(folder) / "side.cip").write_text("\n".join(head + body), encoding="utf-8")
            try:
                model.readProblem(str(path))
            except Exception:
                raise InputError("SCIP cannot hold its SOS, indicator or quadratic constraints") from None
        side = from_scip(model, Clock(), disposable=True).side
        assert side is not None
        return replace(side, columns=np.array(list(self._used))[side.columns])

    def _declaration(self, j: int) -> str:
        lower, upper = self._lower[j], max(self._lower[j], self._upper[j])
        kind = "continuous" if not self._integer[j] else "binary" if lower >= 0 and upper <= 1 else "integer"
        return f"  [{kind}] {self._used[j]}: obj=0, original bounds=[{lower:+.17g},{upper:+.17g}]"

    def _column(self, j: int) -> str:
        """Under its own name where CIP can spell it, so that the model can be written again."""
        name = self.names[j]
        return self._used.setdefault(j, f"<column#{j}>" if set(name) & set("<>~\\") else f"<{name}>")

    def _new_column(self, name: str, cost: float, lower: float) -> str:
        self.names.append(name if name not in self._taken else f"{name}#{len(self.names)}")
        self._taken.add(self.names[-1])
        self._cost.append(cost)
        self._lower.append(lower)
        self._upper.append(math.inf)
        self._integer.append(False)
        return self._column(len(self.names) - 1)

    def _terms(self, row: int, sign: int, times: str = "") -> str:
        matrix = self._problem.matrix
        span = slice(matrix.indptr[row], matrix.indptr[row + 1])
        entries = zip(matrix.indices[span].tolist(), matrix.data[span].tolist(), strict=True)
        return " ".join(f"{sign * value:+.17g}{times}{self._column(j)}" for j, value in entries)
