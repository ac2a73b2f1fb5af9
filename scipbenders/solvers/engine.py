"""What the rest of the package may ask of an LP solver."""

from abc import ABC, abstractmethod
from enum import Enum, auto
from typing import Any, Self

import numpy as np
import scipy.sparse as sp

from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble

AT_LOWER, BASIC, AT_UPPER = 0, 1, 2  # SCIP and HiGHS agree on these codes


class Outcome(Enum):
    OPTIMAL = auto()
    INFEASIBLE = auto()
    UNBOUNDED = auto()  # or infeasible as well: only the dual is known to be infeasible
    FAILED = auto()


class Engine(ABC):
    """A warm-started minimisation LP. It remembers its data, and passes on only what changes."""

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.pivots = 0  # of the last solve
        self.cost = self.lower = self.upper = self.row_lower = self.row_upper = np.zeros(0)

    @property
    def most_pivots(self) -> int:
        """A simplex method that takes more is going round in circles."""
        return 20_000 + 50 * (len(self.cost) + len(self.row_lower))

    def load(self, problem: Problem) -> Self:
        self.add_columns(sp.csc_array((0, len(problem.cost))), problem.cost, problem.lower, problem.upper)
        self.add_rows(problem.matrix, problem.row_lower, problem.row_upper)
        return self

    def add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None:
        self._add_columns(columns, cost, lower, upper)
        self.cost = np.concatenate((self.cost, cost))
        self.lower, self.upper = np.concatenate((self.lower, lower)), np.concatenate((self.upper, upper))

    def add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None:
        if len(lower):
            self._add_rows(rows, lower, upper)
            self.row_lower = np.concatenate((self.row_lower, lower))
            self.row_upper = np.concatenate((self.row_upper, upper))

    def set_cost(self, cost: Array) -> None:
        changed = (cost != self.cost).nonzero()[0]
        if len(changed):
            self._change_cost(changed, cost[changed])
            self.cost = cost

    def set_bounds(self, lower: Array, upper: Array) -> None:
        changed = ((lower != self.lower) | (upper != self.upper)).nonzero()[0]
        if len(changed):
            self._change_bounds(changed, lower[changed], upper[changed])
            self.lower, self.upper = lower, upper

    def set_sides(self, lower: Array, upper: Array) -> None:
        changed = ((lower != self.row_lower) | (upper != self.row_upper)).nonzero()[0]
        if len(changed):
            self._change_sides(changed, lower[changed], upper[changed])
            self.row_lower, self.row_upper = lower, upper

    def solve(self) -> Outcome:
        """Anything but an optimum is confirmed from scratch, because warm starts are where simplex codes err."""
        self.pivots = 0
        outcome = self._solve()
        return outcome if outcome is Outcome.OPTIMAL else self.solve_from_scratch()

    def try_to_solve(self) -> bool:
        """Whether the warm start leads to an optimum, for callers that can do without one."""
        self.pivots = 0
        return self._solve() is Outcome.OPTIMAL

    def solve_from_scratch(self) -> Outcome:
        for attempt in range(3):
            outcome = self._solve_cold(attempt)
            if outcome is not Outcome.FAILED:
                return outcome
        shape = f"{len(self.row_lower)} rows and {len(self.cost)} columns"
        raise NumericalTrouble(f"an LP with {shape} failed, also from scratch")

    def start_from(self, other: Self) -> None:
        """Takes the basis of an LP of the same shape."""
        self.set_basis(*other.basis())

    @abstractmethod
    def objective(self) -> float: ...
    @abstractmethod
    def primal(self) -> Array: ...
    @abstractmethod
    def duals(self) -> Array: ...
    @abstractmethod
    def basis(self) -> tuple[Any, Any]:
        """The status codes of the columns and of the rows."""

    @abstractmethod
    def set_basis(self, columns: Any, rows: Any) -> None: ...
    @abstractmethod
    def _solve(self) -> Outcome: ...
    @abstractmethod
    def _solve_cold(self, attempt: int) -> Outcome: ...
    @abstractmethod
    def _add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None: ...
    @abstractmethod
    def _add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None: ...
    @abstractmethod
    def _change_cost(self, columns: Array, cost: Array) -> None: ...
    @abstractmethod
    def _change_bounds(self, columns: Array, lower: Array, upper: Array) -> None: ...
    @abstractmethod
    def _change_sides(self, rows: Array, lower: Array, upper: Array) -> None: ...
