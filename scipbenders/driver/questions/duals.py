"""The duals of the user's model: those of the whole LP with only the integer columns fixed, solved from the solution.

Fixing a continuous master as well would give wrong prices, because the blocks are degenerate exactly at the optimum.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from scipbenders.driver.findings import Leftovers
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant, conditioned
from scipbenders.driver.phases.quadratic import separated, solve_continuous
from scipbenders.model.any_model import is_quadratic, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.report.prices import Prices
from scipbenders.solvers.whole import LpSolution, guarded, solve_from, solve_lp, solve_near
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.transform.step import Reformulation
from scipbenders.transform.valid_rows import WithValidRows
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.progress import Progress


def find_duals(instance: Instance, progress: Progress, leftovers: Leftovers) -> Prices | None:
    """Returns the duals at the incumbent, or None if their LP fails."""
    duals = leftovers.duals
    if duals is None:
        duals = _duals_of_lp(instance, progress, leftovers.reformulation)
    if duals is None:
        return None
    assert progress.incumbent
    whole = whole_problem(instance.model)
    reduced = whole.reduced_costs(duals, progress.incumbent.point)
    return Prices(whole.row_names, duals + 0.0, whole.names, reduced + 0.0)


def with_discrete_columns_at(problem: Problem, point: Array) -> Problem:
    """Returns the continuous problem that is left once those columns are fixed."""
    lower, upper = np.where(problem.discrete, point, [problem.lower, problem.upper])
    return problem.replace(lower=lower, upper=upper, integer=np.zeros_like(problem.integer), side=None)


def take_priced_point(priced: Incumbent, progress: Progress) -> None:
    """Of equally good points, the one that the duals belong to becomes the incumbent."""
    progress.offer(priced)
    if priced.value <= progress.value + progress.noise:
        progress.incumbent = priced


def _duals_of_lp(instance: Instance, progress: Progress, searched: Reformulation | None) -> Array | None:
    for reformulation in _reformulations(instance, searched):
        with suppress(FarLimitReached, NumericalTrouble):
            if (duals := _duals_by(reformulation, progress, instance.clock)) is not None:
                return duals
    return None


def _reformulations(instance: Instance, searched: Reformulation | None) -> Iterator[Reformulation]:
    """The one that was searched, and if that fails, the model as it was written.

    The presolve takes duals back by linear reduced costs, so it is of no use for a quadratic model.
    """
    has_valid_rows = searched and any(isinstance(step, WithValidRows) for step in searched.steps)
    if searched and not (has_valid_rows or is_quadratic(instance.model)):
        yield searched
    with_all_limits = replace(instance.options, keeps_far_limits=True)
    yield conditioned(separated(as_meant(instance), instance), with_all_limits, instance.clock)


def _duals_by(reformulation: Reformulation, progress: Progress, clock: Clock) -> Array | None:
    assert progress.incumbent
    clock.check()
    problem = reformulation.problem
    start = reformulation.apply_to_point(progress.incumbent.point)
    lp = with_discrete_columns_at(problem.normalised(), start)
    solution: LpSolution | None = LpSolution(start, np.zeros(len(lp.row_lower)))  # HiGHS refuses an LP without columns
    if lp.squares:
        solved = solve_continuous(lp, clock, check=Check(reformulation), start=start)
        solution = solved[0] if solved else None
    elif len(start):
        from_scratch = partial(solve_lp, solver="ipm", run_crossover="on")
        ways = partial(solve_near, start=start), partial(solve_from, start=start), from_scratch
        solution = next(filter(None, (guarded(solve, lp, clock) for solve in ways)), None)
    if solution is None or (priced := Check(reformulation)(solution.point)) is None:
        return None
    take_priced_point(priced, progress)
    return reformulation.undo_duals(problem.sign * solution.duals)
