"""A whole LP in HiGHS, from scratch or from a nearly optimal point."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, TypeVar

import highspy
import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.parallel.call import call_apart
from scipbenders.solvers.highs import DEVEX, accepted, new_highs, run_alone, under_clock
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, ROUNDING

_NEAR = 0.01  # the distance from a limit, relative to the values involved, within which the limit may be active

Answer = TypeVar("Answer")
_SOON_PRESOLVED = 100_000  # nonzeros
_DUAL_FIXING = 1 << 17  # the rule of HiGHS's presolve that is slow on dense columns


class LpSolution(NamedTuple):
    point: Array
    duals: Array


def solve_lp(
    problem: Problem, clock: Clock, watch: Callable[[Any], None] | None = None, **options: Any
) -> LpSolution | None:
    """Of a minimisation, with integrality ignored. None if HiGHS finds no optimum."""
    return _solve(loaded(problem, **options), clock, watch)


def solve_from(problem: Problem, clock: Clock, start: Array) -> LpSolution | None:
    highs, solution = loaded(problem, solver="simplex"), highspy.HighsSolution()
    solution.col_value, solution.value_valid = start, True
    accepted(highs.setSolution(solution), "the start")
    return _solve(highs, clock)


def solve_near(problem: Problem, clock: Clock, start: Array) -> LpSolution | None:
    """First with only the limits that nearly bind at `start`, and then from that basis with all of them.

    Without the others most columns are free, so HiGHS's presolve leaves a small LP. None if that is unbounded.
    """
    options = {"simplex_dual_edge_weight_strategy": DEVEX, "presolve_rule_off": _DUAL_FIXING}
    highs = loaded(_with_near_limits(problem, start), solver="simplex", allow_unbounded_or_infeasible=True, **options)
    if _solve(highs, clock) is None:
        return None
    height, width = problem.matrix.shape
    accepted(highs.changeColsBounds(width, np.arange(width), problem.lower, problem.upper), "a bound")
    accepted(highs.changeRowsBounds(height, np.arange(height), problem.row_lower, problem.row_upper), "a side")
    return _solve(highs, clock)


def _with_near_limits(problem: Problem, point: Array) -> Problem:
    """Nearness is relative to the values involved. A small value counts as a typical one: it may be zero in truth."""

    def near(values: Array, lower: Array, upper: Array, size: Array) -> tuple[Array, Array]:
        reach = _NEAR * size + FEASIBILITY_TOLERANCE
        return np.where(values - lower <= reach, lower, -np.inf), np.where(upper - values <= reach, upper, np.inf)

    matrix, nonzero = problem.matrix, np.abs(point[np.abs(point) > FEASIBILITY_TOLERANCE])
    sizes = np.maximum(np.abs(point), np.median(nonzero) if len(nonzero) else 0.0)
    lower, upper = near(point, problem.lower, problem.upper, sizes)
    row_lower, row_upper = near(matrix @ point, problem.row_lower, problem.row_upper, abs(matrix) @ sizes)
    return problem.replace(lower=lower, upper=upper, row_lower=row_lower, row_upper=row_upper)


def loaded(problem: Problem, **options: Any) -> Any:
    highs, matrix, width = new_highs(), problem.matrix, len(problem.cost)
    # HiGHS drops small entries. Its MIP solver takes that limit as a tolerance too, so it is lowered only if need be.
    if np.abs(matrix.data).min(initial=1.0) <= highs.getOptionValue("small_matrix_value")[1]:
        options["small_matrix_value"] = ROUNDING
    for name, value in ({"large_matrix_value": 1e20} | options).items():
        highs.setOptionValue(name, value)
    none, entries = np.zeros(0, np.int32), (matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
    accepted(highs.addCols(width, problem.cost, problem.lower, problem.upper, 0, none, none, np.zeros(0)), "a column")
    accepted(highs.addRows(matrix.shape[0], problem.row_lower, problem.row_upper, *entries), "a row")
    accepted(highs.changeObjectiveOffset(problem.offset), "the constant")
    return highs


def run_under_clock(highs: Any, clock: Clock, watch: Callable[[Any], None] | None) -> None:
    highs.setOptionValue("time_limit", highs.getRunTime() + max(clock.remaining, 0.0) + 0.01)
    with under_clock(highs, clock, watch):
        run_alone(highs)


def guarded(solve: Callable[..., Answer], problem: Problem, clock: Clock, *callbacks: Callable[..., Any]) -> Answer:
    """`solve(problem, clock, *callbacks)`, in a child process if the problem is large.

    HiGHS does not look at the clock in its presolve or its first heuristics, and on a large problem those take long.
    """
    if problem.matrix.nnz <= _SOON_PRESOLVED:
        return solve(problem, clock, *callbacks)
    return call_apart("HiGHS", partial(solve, problem.bare().replace(side=None)), clock, *callbacks)


def _solve(highs: Any, clock: Clock, watch: Callable[[Any], None] | None = None) -> LpSolution | None:
    run_under_clock(highs, clock, watch)
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    solution = highs.getSolution()
    return LpSolution(np.array(solution.col_value), np.array(solution.row_dual))
