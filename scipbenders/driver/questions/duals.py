"""The duals of the user's model: those of the whole LP with only the integer columns fixed, solved from the solution.

Fixing a continuous master as well would give wrong prices, because the blocks are degenerate exactly at the optimum.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant, conditioned
from scipbenders.driver.phases.quadratic import separated, solve_continuous
from scipbenders.driver.task import Task
from scipbenders.model.any_model import is_quadratic, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.report.prices import Prices
from scipbenders.solvers.whole import LpSolution, guarded, solve_from, solve_lp, solve_near
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.transform.step import Reformulation
from scipbenders.transform.valid_rows import WithValidRows
from scipbenders.util.arrays import Array
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress


def find_duals(task: Task) -> Prices | None:
    """Returns None if their LP fails."""
    for reformulation in _reformulations(task):
        with suppress(FarLimitReached, NumericalTrouble):
            if (duals := _duals_by(reformulation, task)) is not None:
                assert task.progress.incumbent
                whole = whole_problem(task.model)
                reduced = whole.reduced_costs(duals, task.progress.incumbent.point)
                return Prices(whole.row_names, duals + 0.0, whole.names, reduced + 0.0)
    return None


def with_discrete_columns_at(problem: Problem, point: Array) -> Problem:
    """Returns the continuous problem that is left once those columns are fixed."""
    lower, upper = np.where(problem.discrete, point, [problem.lower, problem.upper])
    return problem.replace(lower=lower, upper=upper, integer=np.zeros_like(problem.integer), side=None)


def take_priced_point(priced: Incumbent, progress: Progress) -> None:
    """Of equally good points, the one that the duals belong to becomes the incumbent."""
    progress.offer(priced)
    if priced.value <= progress.value + progress.noise:
        progress.incumbent = priced


def _reformulations(task: Task) -> Iterator[Reformulation]:
    """The one that was searched, and if that fails, the model as it was written.

    The presolve takes duals back by linear reduced costs, so it is of no use for a quadratic model.
    """
    searched = None if is_quadratic(task.model) else task.account.reformulation
    if searched and not any(isinstance(step, WithValidRows) for step in searched.steps):
        yield searched
    yield conditioned(separated(as_meant(task), task), task.with_options(replace(task.options, keeps_far_limits=True)))


def _duals_by(reformulation: Reformulation, task: Task) -> Array | None:
    progress, problem = task.progress, reformulation.problem
    assert progress.incumbent
    if task.account.duals is not None:
        return task.account.duals
    task.clock.check()
    start = reformulation.apply_to_point(progress.incumbent.point)
    lp = with_discrete_columns_at(problem.normalised(), start)
    solution: LpSolution | None = LpSolution(start, np.zeros(len(lp.row_lower)))  # HiGHS refuses an LP without columns
    if lp.squares:
        solution = (solve_continuous(lp, task.clock, check=Check(reformulation), start=start) or [None])[0]
    elif len(start):
        from_scratch = partial(solve_lp, solver="ipm", run_crossover="on")
        ways = partial(solve_near, start=start), partial(solve_from, start=start), from_scratch
        solution = next(filter(None, (guarded(solve, lp, task.clock) for solve in ways)), None)
    if solution is None or (priced := Check(reformulation)(solution.point)) is None:
        return None
    take_priced_point(priced, progress)
    return reformulation.undo_duals(problem.sign * solution.duals)
