"""Subproblems that users solve themselves."""

import math
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from numbers import Real
from typing import Any

import numpy as np

from scipbenders.benders.cuts import Cut, Cuts
from scipbenders.benders.plugins.own import checked_cuts, name_of
from scipbenders.benders.subproblem import Evaluation, Query
from scipbenders.model.names import Names
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, HUGE, LP_NOISE


@dataclass(frozen=True)
class Subproblem:
    """`function(x)` returns `(value, gradient)`, a `Cut`, or a list of cuts; the value is added to the objective.

    `bound` is a value that it can never beat. With `integer_only` it is called at integer points alone. With
    `by_name`, x is a dict with the names of the master's columns. A gradient may always be such a dict.
    """

    function: Callable[[Any], Any]
    _: KW_ONLY
    bound: float | None = None
    integer_only: bool = False
    by_name: bool = False

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise InputError(f"a subproblem must be callable, not {type(self.function).__name__}")
        if self.bound is not None and not (isinstance(self.bound, Real) and math.isfinite(self.bound)):
            raise InputError(f"the bound of subproblem {name_of(self.function)} must be a finite number")
        if self.integer_only and self.bound is None:
            raise InputError(f"subproblem {name_of(self.function)} is integer_only, so it needs a bound")

    def __call__(self, x: Any) -> Any:
        return self.function(x)


class UserOracle:
    """Calls a user's function. Its value stands in for the solution of the block."""

    def __init__(self, subproblem: Subproblem, block: int, sign: float, names: Names) -> None:
        self._subproblem, self._block, self._sign, self._names = subproblem, block, sign, names
        self._name = f"the subproblem {name_of(subproblem.function)}"
        self._floor = -math.inf if subproblem.bound is None else sign * subproblem.bound
        self._reach = 1.0

    def evaluate(self, query: Query) -> Evaluation:
        if query.ray:
            return Evaluation(-math.inf, False, self._cuts_far_along(query))
        if self._subproblem.integer_only and not query.integral:
            return Evaluation(self._floor, False, Cuts.none(len(query.x)))
        cuts = self._cuts_at(query.x)
        heights = cuts.at(query.x)
        if (heights[cuts.feasibility] > LP_NOISE).any():
            return Evaluation(math.inf, True, cuts, work.array_operations(times=2))
        value = float(heights[~cuts.feasibility].max(initial=self._floor))
        if value == -math.inf:
            raise InputError(f"{self._name} returned neither a value nor a cut that excludes x, and has no bound")
        return Evaluation(
            value, True, cuts, work.array_operations(times=2), [(np.array([self._block]), np.array([[value]]))]
        )

    def _cuts_far_along(self, query: Query) -> Cuts:
        self._reach *= 4
        if self._reach > HUGE or self._subproblem.integer_only:
            raise InputError(f"the master stays unbounded with {self._name}: bound its columns or the subproblem")
        return self._cuts_at(query.core + self._reach * query.x)

    def _cuts_at(self, x: Array) -> Cuts:
        given = dict(zip(self._names, x.tolist(), strict=True)) if self._subproblem.by_name else x.copy()
        answer = self._subproblem(given)
        if isinstance(answer, tuple) and len(answer) == 2 and not isinstance(answer[0], Cut):
            cuts = checked_cuts(self._name, [Cut(*answer)], self._block, len(x), self._names)
            self._refuse_value_beyond_bound(float(cuts.constant[0]))
            cuts.constant[:] -= cuts.gradient @ x
        elif isinstance(answer, Cut | list | tuple):
            cuts = checked_cuts(
                self._name, [answer] if isinstance(answer, Cut) else answer, self._block, len(x), self._names
            )
        else:
            raise InputError(f"{self._name} returned {type(answer).__name__}, not (value, gradient), a Cut or a list")
        return cuts.scaled(np.where(cuts.feasibility, 1.0, self._sign))

    def _refuse_value_beyond_bound(self, value: float) -> None:
        """The master takes the bound on trust, and would put it in the place of such a value."""
        if self._sign * value < self._floor - FEASIBILITY_TOLERANCE * max(abs(value), 1.0):
            raise InputError(f"{self._name} returned {value:.9g}, which beats its bound {self._subproblem.bound:.9g}")
