"""A whole convex quadratic program, by Clarabel or else by tangents."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.solvers import Outcome, engine_for, make_engine
from scipbenders.solvers.bounds import proved_bound
from scipbenders.solvers.clarabel import Iterate, QuadraticProgram, Settings, capped_costs, solve_by_clarabel
from scipbenders.solvers.hessian_form import HessianForm
from scipbenders.solvers.tangents import Tangents
from scipbenders.solvers.whole import LpSolution
from scipbenders.util.arrays import Array, dot
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LAST_DIGITS, LP_NOISE
from scipbenders.util.scale import cost_unit, least_cost

_LIGHT = 30  # nonzeros in Clarabel's factor for each one in the program
# The duals may have only half the digits of the objective. Large sides would pass a looser test of infeasibility.
_PRECISE = Settings(accuracy=1e-11, regularisation=1e-13, infeasibility=1e-20)
_STEADY = replace(_PRECISE, regularisation=1e-10)  # better on dependent rows, and worse on ill-conditioned ones
_OBJECTIVE_SIZE = 1e3  # of a program that is scaled around a point


def convex_solutions(
    problem: Problem,
    clock: Clock,
    check: Callable[[Array], object] = lambda _: True,
    start: Array | None = None,
    only_if_light: bool = False,
) -> Iterator[tuple[LpSolution, float]]:
    """Yields solutions of a minimisation with squares, each with the bound that its duals prove, until the two meet.

    Only points that pass the `check` are yielded, and integrality is ignored. With `only_if_light`, nothing is tried
    but Clarabel, and that only if its steps are cheap.
    """
    unit = cost_unit(problem.cost)
    scaled = problem.replace(cost=problem.cost / unit)
    for point, duals in _attempts(scaled, clock, start, only_if_light):
        if not check(point):
            continue
        # A reduced cost that passes for noise counts at the point. Twice as far out, it shows if it does matter.
        bound = min(proved_bound(scaled, scaled.matrix, at, duals, scaled.squares) for at in (point, 2 * point))
        yield LpSolution(point, unit * duals), unit * bound + problem.offset
        if dot(scaled.cost, point) - bound <= _tolerance(scaled, point):
            return


def _attempts(problem: Problem, clock: Clock, start: Array | None, only_if_light: bool) -> Iterator[LpSolution]:
    form = HessianForm(problem, clock)
    largest_factor = _LIGHT * form.program.nonzeros if only_if_light else np.inf
    for iterate in _iterates(form.program, largest_factor, clock):
        solution = form.undo(iterate.point, iterate.duals)
        start = solution.point if start is None else start
        if _gain_by_violation(problem, solution) <= _tolerance(problem, solution.point):
            yield solution
    if not only_if_light and (found := _by_tangents(problem, clock, start)):
        yield found


def _iterates(stated: QuadraticProgram, largest_factor: float, clock: Clock) -> Iterator[Iterate]:
    """Runs Clarabel in one way after another, since none suits every program, and yields the runs that converge."""
    capped = capped_costs(stated.cost, stated.lower, stated.upper, stated.hessian.diagonal())
    programs = [stated] if np.array_equal(capped, stated.cost) else [replace(stated, cost=capped), stated]
    for settings, program in product((_PRECISE, _STEADY), programs):
        first = solve_by_clarabel(program, clock, settings, largest_factor)
        if first is None:
            return
        if first.has_diverged:
            continue
        if _solves(stated, program, first):
            yield first

        # Its tolerances are relative to the largest numbers. In the units of the first point, all numbers are alike.
        columns = np.maximum(np.abs(first.point), 1.0)
        objective = max(program.magnitude(first.point), 1.0) / _OBJECTIVE_SIZE
        scaled, rows = program.scaled(columns, objective)
        if second := solve_by_clarabel(scaled, clock, settings):
            second = second._replace(point=second.point * columns, duals=second.duals * objective / rows)
            if _solves(stated, program, second):
                yield second


def _solves(stated: QuadraticProgram, capped: QuadraticProgram, iterate: Iterate) -> bool:
    """A run that pays a capped penalty does not count: its duals understate what it gains by overstepping a row."""
    cheap_ends = np.where(stated.cost > 0, stated.lower, stated.upper)
    is_paid = (capped.cost != stated.cost) & ~np.isclose(iterate.point, cheap_ends, rtol=LAST_DIGITS, atol=0.0)
    return iterate.has_converged and not is_paid.any()


def _tolerance(problem: Problem, point: Array) -> float:
    return LP_NOISE * max(problem.magnitude(point), least_cost(problem.cost))


def _gain_by_violation(problem: Problem, solution: LpSolution) -> float:
    """Where the duals are large, a point can be far below the optimum though it keeps each row within the tolerance."""
    activity = problem.matrix @ solution.point
    excess = np.maximum(problem.row_lower - activity, activity - problem.row_upper)
    return dot(np.abs(solution.duals), np.maximum(excess, 0.0))


def _by_tangents(problem: Problem, clock: Clock, start: Array | None) -> LpSolution | None:
    assert problem.squares
    engine = partial(make_engine, engine_for("auto", *problem.matrix.shape), clock)
    lp = Tangents(clock, engine, problem.squares).load(problem)
    lp.accuracy = LAST_DIGITS  # the duals have half the digits of the objective
    if start is not None:
        lp.start_at(start)
    with suppress(NumericalTrouble):
        return LpSolution(lp.primal(), lp.duals()) if lp.solve() is Outcome.OPTIMAL else None
    return None
