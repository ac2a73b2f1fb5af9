"""A whole LP in HiGHS, from scratch or from a nearly optimal point."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

import highspy
import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.lp.highs import accepted, new_highs, under_clock
from scipbenders.model.problem import Problem


class LpSolution(NamedTuple):
    point: Array
    duals: Array


def solve_lp(
    problem: Problem, clock: Clock, watch: Callable[[Any], None] | None = None, **options: Any
) -> LpSolution | None:
    """Of a minimisation, with integrality ignored. None if HiGHS finds no optimum."""
    return _solve(loaded(problem, **options), clock, watch)


def solve_from(problem: Problem, start: Array, clock: Clock) -> LpSolution | None:
    highs, solution = loaded(problem, solver="simplex"), highspy.HighsSolution()
    solution.col_value, solution.value_valid = start, True
    accepted(highs.setSolution(solution), "the start")
    return _solve(highs, clock)


def loaded(problem: Problem, **options: Any) -> Any:
    highs, matrix, width = new_highs(), problem.matrix, len(problem.cost)
    for name, value in ({"large_matrix_value": 1e20, "small_matrix_value": 1e-12} | options).items():
        highs.setOptionValue(name, value)
    none, entries = np.zeros(0, np.int32), (matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
    accepted(highs.addCols(width, problem.cost, problem.lower, problem.upper, 0, none, none, np.zeros(0)), "a column")
    accepted(highs.addRows(matrix.shape[0], problem.row_lower, problem.row_upper, *entries), "a row")
    accepted(highs.changeObjectiveOffset(problem.offset), "the constant")
    return highs


def run_on_one_core(highs: Any, clock: Clock, watch: Callable[[Any], None] | None) -> None:
    """In a new thread: HiGHS refuses a number of threads other than that of the first run in the same one."""
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("time_limit", max(clock.remaining, 0.0) + 0.01)
    with under_clock(highs, clock, watch), ThreadPoolExecutor(1) as thread:
        thread.submit(highs.run).result()


def _solve(highs: Any, clock: Clock, watch: Callable[[Any], None] | None = None) -> LpSolution | None:
    run_on_one_core(highs, clock, watch)
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    solution = highs.getSolution()
    return LpSolution(np.array(solution.col_value), np.array(solution.row_dual))
