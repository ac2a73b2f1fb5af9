"""The value of the stochastic solution, and of perfect information."""

import numpy as np
import scipy.sparse as sp

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.options import Options
from scipbenders.model.distribution import Distribution, Factor, Place, Target
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.result import Result
from scipbenders.report.worth import Worth
from scipbenders.solver.stochastic.evaluation import price_plan, solve_quietly


def find_worth(problem: StochasticProblem, options: Options, clock: Clock) -> Worth:
    figures: dict[str, float | None] = dict.fromkeys(("rp", "ev", "eev", "ws"))
    notes = list(problem.first_stage.notes)

    def record(key: str, what: str, result: Result) -> None:
        if result.status is Status.TIME_LIMIT:
            raise Stop(result.status)
        if result.status is Status.OPTIMAL:
            figures[key] = result.objective
        else:
            notes.append(f"no {key}: {what} is {result.status}")

    try:
        record("rp", "the stochastic model", solve_quietly(problem, options, clock))
        mean = solve_quietly(problem.with_distribution(problem.distribution.mean()), options, clock)
        record("ev", "the model with mean data", mean)
        if mean.x is not None:
            priced = price_plan(problem, mean.x, options, clock)
            record("eev", "the mean plan", priced)
            if priced.status is Status.INFEASIBLE:
                notes += [*priced.notes[-1:], "so the stochastic model is worth more than any finite vss"]
        if problem.first_stage.side:
            notes.append("no ws: the first stage has constraints that are not linear rows")
        else:
            record("ws", "a scenario by itself", solve_quietly(_with_foresight(problem), options, clock))
    except Stop:
        notes.append("the time limit was reached before all figures were found")
    return Worth(problem.first_stage.sense, notes=notes, **figures)


def _with_foresight(problem: StochasticProblem) -> StochasticProblem:
    """Each scenario has a first stage of its own, which comes after its other rows and columns."""
    first, second, distribution = problem.first_stage, problem.recourse, problem.distribution
    both = Problem(
        np.r_[second.cost, first.cost / distribution.total_probability],
        constraints=(
            sp.block_array([[second.matrix, problem.T], [None, first.matrix]], format="csr"),
            np.r_[second.row_lower, first.row_lower],
            np.r_[second.row_upper, first.row_upper],
        ),
        integrality=np.r_[second.integer, first.integer],
        bounds=(np.r_[second.lower, first.lower], np.r_[second.upper, first.upper]),
    )
    own = first.quadratic and first.quadratic.with_objective_times(1 / distribution.total_probability)
    after = (start + np.arange(size) for start, size in zip(second.matrix.shape, first.matrix.shape, strict=True))
    both.quadratic = Terms.joined([second.quadratic, own and own.moved(*after)])

    factors = [_with_own_first_stage(factor, problem) for factor in distribution.factors]
    nothing = Problem([0], bounds=(0, 0), sense=first.sense, offset=first.offset)
    return StochasticProblem.from_parts(nothing, both, sp.csr_array((len(both.row_lower), 1)), Distribution(factors))


def _with_own_first_stage(factor: Factor, problem: StochasticProblem) -> Factor:
    """Moves the random entries, costs and bounds of the first stage's columns to each scenario's copies of those."""
    start, total = len(problem.recourse.cost), problem.distribution.total_probability
    places, values = list(factor.places), factor.values.copy()
    for k, (target, first, second) in enumerate(factor.places):
        if target is Target.T:
            places[k] = Place(Target.W, first, start + second)
        elif target is Target.X_LOWER:
            places[k] = Place(Target.LOWER, start + first)
        elif target is Target.X_UPPER:
            places[k] = Place(Target.UPPER, start + first)
        elif target is Target.X_EXTRA_COST:
            places[k] = Place(Target.COST, start + first)
            values[:, k] = (problem.first_stage.cost[first] + values[:, k]) / total
    return Factor(places, values, factor.probabilities)
