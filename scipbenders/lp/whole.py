"""A whole model in HiGHS: an LP by interior point or from a nearly optimal point, or a quick solution of a MIP."""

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


def solve_by_interior_point(problem: Problem, clock: Clock, crossover: bool) -> LpSolution | None:
    """Of a minimisation, with integrality ignored. None if HiGHS finds no optimum."""
    return _solve(_loaded(problem, solver="ipm", run_crossover="on" if crossover else "off"), clock)


def solve_from(problem: Problem, start: Array, clock: Clock) -> LpSolution | None:
    highs, solution = _loaded(problem, solver="simplex"), highspy.HighsSolution()
    solution.col_value, solution.value_valid = start, True
    accepted(highs.setSolution(solution), "the start")
    return _solve(highs, clock)


def root_solution(problem: Problem, clock: Clock, takes_first: bool = False) -> Array | None:
    """The best solution that the root of HiGHS's tree finds, or the first."""
    limits = {"mip_max_improving_sols": 1} if takes_first else {"mip_rel_gap": 1e-3}
    highs, columns = (
        _loaded(problem, mip_max_nodes=1, mip_allow_restart=False, **limits),
        np.flatnonzero(problem.integer),
    )
    accepted(highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8)), "a type")
    _solve(highs, clock)
    has_solution = highs.getInfo().primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    return np.array(highs.getSolution().col_value) if has_solution else None


def _loaded(problem: Problem, **options: Any) -> Any:
    highs, matrix, width = new_highs(), problem.matrix, len(problem.cost)
    for name, value in ({"large_matrix_value": 1e20, "small_matrix_value": 1e-12} | options).items():
        highs.setOptionValue(name, value)
    none, entries = np.zeros(0, np.int32), (matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
    accepted(highs.addCols(width, problem.cost, problem.lower, problem.upper, 0, none, none, np.zeros(0)), "a column")
    accepted(highs.addRows(matrix.shape[0], problem.row_lower, problem.row_upper, *entries), "a row")
    return highs


def _solve(highs: Any, clock: Clock) -> LpSolution | None:
    highs.setOptionValue("time_limit", max(clock.remaining, 0.0) + 0.01)
    with under_clock(highs, clock):
        highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    solution = highs.getSolution()
    return LpSolution(np.array(solution.col_value), np.array(solution.row_dual))
