"""The duals of the user's model, with its integer columns fixed.

Those of a large LP come from the cuts of its search. All others come from the whole LP, solved from the solution.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from scipbenders.algorithms.layout import master_for
from scipbenders.benders.master import SCALED_MAGNITUDE
from scipbenders.benders.store import CutStore
from scipbenders.driver.findings import Leftovers
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant, conditioned
from scipbenders.driver.phases.quadratic import separated, solve_continuous
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.questions.dual_solution import as_rows, solve_master, weighted_multipliers
from scipbenders.model.any_model import is_quadratic, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.report.prices import Prices
from scipbenders.solvers.bounds import proved_bound
from scipbenders.solvers.whole import LpSolution, guarded, solve_from, solve_lp, solve_near
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.transform.step import Reformulation
from scipbenders.transform.valid_rows import WithValidRows
from scipbenders.util.arrays import Array, dot, stacked_rows
from scipbenders.util.clock import Clock, Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import LP_NOISE
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress
from scipbenders.util.scale import cost_unit


@dataclass(frozen=True)
class DualParameters:
    """Which LPs are so small that their exact duals take no time worth saving."""

    few_nonzeros: int = 10_000


def takes_duals_from_cuts(instance: Instance) -> bool:
    """Says whether the model is a large LP, whose duals are wanted."""
    if not instance.statement.seeks_duals or is_quadratic(instance.model):
        return False
    whole = whole_problem(instance.model)
    return not whole.discrete.any() and whole.matrix.nnz > instance.options.parameters.of(DualParameters).few_nonzeros


def find_duals(instance: Instance, progress: Progress, leftovers: Leftovers) -> Prices | None:
    """Returns the duals for the incumbent, or None if their LP fails."""
    duals = leftovers.duals
    if duals is None and takes_duals_from_cuts(instance):
        duals = _duals_from_cuts(instance, progress, leftovers)
    if duals is None:
        try:
            duals = _duals_of_lp(instance, progress, leftovers.reformulation)
        except Stop:
            duals = _duals_from_cuts(instance, progress, leftovers)
            if duals is None:
                raise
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


def least_useful_bound(progress: Progress) -> float:
    """Returns what duals must prove: the bound of the search, or as much of it as the allowed gap needs."""
    return min(progress.bound, progress.value - progress.allowed_gap) - progress.precision


def _duals_from_cuts(instance: Instance, progress: Progress, leftovers: Leftovers) -> Array | None:
    """Returns None unless Benders has run on an LP, and the duals from its cuts prove as much as the search has."""
    setup = leftovers.setup
    if not (setup and leftovers.store and progress.incumbent):
        return None
    parts = setup.decomposition
    if parts.has_integers or parts.master.side or is_quadratic(instance.model):
        return None
    unit = max(progress.incumbent.magnitude, progress.unit) / SCALED_MAGNITUDE
    duals = None
    with suppress(NumericalTrouble):
        duals = _of_searched_model(setup, leftovers.store, unit, instance.options)
    if duals is None:
        return None

    problem = setup.reformulation.problem
    bound = _dual_objective(problem.normalised(), duals, setup.reformulation.apply_to_point(progress.incumbent.point))
    return setup.reformulation.undo_duals(problem.sign * duals) if bound >= least_useful_bound(progress) else None


def _dual_objective(lp: Problem, duals: Array, point: Array) -> float:
    """Returns minus infinity for duals that are not feasible, beyond the noise of the LP solvers that made them."""
    reduced_costs = lp.reduced_costs(duals)
    is_noise = np.abs(reduced_costs) <= LP_NOISE * (np.abs(duals) @ abs(lp.matrix))
    noise = np.where(is_noise, reduced_costs, 0.0)
    unit = cost_unit(lp.cost)
    bound = proved_bound(lp.replace(cost=(lp.cost - noise) / unit), lp.matrix, point, duals / unit)
    return lp.offset + unit * bound + dot(noise, point)


def _of_searched_model(setup: Setup, store: CutStore, unit: float, options: Options) -> Array | None:
    """Solves the master with the cuts that still have their multipliers, and weighs those by its duals."""
    parts = setup.decomposition
    master = master_for(parts, store.theta_of_block, [], options.without(Technique.MEAN_SCENARIO))
    master.caps_prices = False
    master.rescale(1 / unit)
    own = master.formulation()
    cuts = store.with_multipliers()
    rows, constants = as_rows(cuts, np.arange(len(master.theta_lower)), unit)
    sides = {
        "row_lower": np.r_[own.row_lower, constants],
        "row_upper": np.r_[own.row_upper, np.full(len(cuts), np.inf)],
    }
    solution = solve_master(own.replace(matrix=stacked_rows([own.matrix, rows]), **sides).bare())
    if solution is None:
        return None
    of_master, of_budget, of_cuts = np.split(solution[1], [len(master.problem.row_lower), len(own.row_lower)])
    multipliers = weighted_multipliers(cuts, unit * of_cuts, unit)
    if parts.budget is None:
        return parts.assemble_duals(unit * of_master, multipliers, weight_of_costs=1.0)
    duals = parts.assemble_duals(unit * of_master, multipliers, weight_of_costs=-of_budget.item())
    duals[parts.budget.row] = parts.budget.factor * of_budget.item()
    return duals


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
