"""Prices a given first stage, scenario by scenario or block by block."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
import scipy.sparse as sp

from scipbenders.driver.request import GivenPoint, given_point
from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.block import Block, as_master
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.model.block_model import BlockModel
from scipbenders.model.distribution import OF_SECOND_STAGE, Distribution, Factor, Place, Target
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.result import Result, ScenarioResult
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.options import Options
from scipbenders.util.words import counted


def solve_quietly(model: Problem | StochasticProblem | BlockSource, options: Options, clock: Clock) -> Result:
    """By the tree, without the user's rules and node limit."""
    options = replace(options.without_own_rules(), method="tree", node_limit=None, huge_integers=frozenset())
    return solve_aside(ScenarioSet(model) if isinstance(model, StochasticProblem) else model, options, clock)


def with_plan(problem: StochasticProblem, x: Array) -> StochasticProblem:
    """With the first stage held at x, which is taken to be feasible for its own rows."""
    held = _held_at(problem.first_stage, x)
    return StochasticProblem.from_parts(held, problem.recourse, problem.T, problem.distribution)


def blocks_with_plan(model: BlockModel, x: Array, options: Options) -> BlockModelSource:
    """Returns the source whose master is held at x, which is taken to be feasible for its own rows."""
    return BlockModelSource(model, options.max_file_mb, partial(_held_at, x=x))


def _held_at(first: Problem, x: Array) -> Problem:
    offset = first.offset + first.term_totals(x)[OBJECTIVE]
    held = Problem(first.cost, bounds=(x, x), sense=first.sense, offset=offset, names=first.names)
    return held.replace(scip_columns=first.scip_columns, locate=first.locate)


def evaluate_plan(
    problem: Problem | StochasticProblem | BlockModel, given: GivenPoint, options: Options, clock: Clock
) -> Result:
    if isinstance(problem, BlockModel):
        return _evaluate_on_blocks(problem, given, options, clock)
    if isinstance(problem, Problem):
        columns = np.flatnonzero(problem.integer) if problem.first_stage is None else problem.first_stage
        x = given_point("x", given, problem, columns, options, clock, has_scenarios=False)[columns]
        _refuse_unless_feasible(problem.replace(side=None).restricted(np.zeros(0, int), columns), x)
        lower, upper = problem.lower.copy(), problem.upper.copy()
        lower[columns] = upper[columns] = x
        return solve_quietly(problem.replace(lower=lower, upper=upper), options, clock)
    return price_plan(problem, _checked_plan(problem.first_stage, given, options, clock), options, clock)


def _checked_plan(first: Problem, given: GivenPoint, options: Options, clock: Clock) -> Array:
    x = given_point("x", given, first, np.arange(len(first.cost)), options, clock, has_scenarios=True)
    _refuse_unless_feasible(first, x)
    return first.cleaned(x)


def _evaluate_on_blocks(model: BlockModel, given: GivenPoint, options: Options, clock: Clock) -> Result:
    """Where the plan is infeasible, the blocks are made once more, one at a time, to see which of them fail."""
    master = as_master(model, options.max_file_mb)
    x = _checked_plan(master, given, options, clock)
    result = solve_quietly(blocks_with_plan(model, x, options), options, clock)
    if result.status is not Status.INFEASIBLE:
        return result
    try:
        blocks = (Block.made(model, k, master, options.max_file_mb, clock) for k in range(model.count))
        costs = [block.cost_at(x, clock) for block in blocks]
    except Stop:
        return result
    fails = master.sign * np.array(costs) == math.inf
    return replace(result, block_costs=costs).with_note(_where_it_fails(fails, "block"))


def _where_it_fails(fails: Array, part: str) -> str:
    return f"the plan is infeasible in {counted(int(fails.sum()), part)}, first in {part} {fails.argmax()}"


def _refuse_unless_feasible(first_stage: Problem, x: Array) -> None:
    if violation := first_stage.violation(x, 1e-5):
        raise InputError(f"x: the plan violates {violation}")


def price_plan(problem: StochasticProblem, x: Array, options: Options, clock: Clock) -> Result:
    """Where the plan is infeasible, the result still has each scenario: those that fail cost infinitely much."""
    held = with_plan(problem, x)
    options = replace(options, cvar=None, gap=min(options.gap, 1e-6))
    result = solve_quietly(held, options, clock)
    if result.status is not Status.INFEASIBLE:
        return result
    shortfalls = solve_quietly(_least_shortfall(held), options, clock)
    if shortfalls.status is not Status.OPTIMAL:
        return result
    table = problem.distribution.scenarios()
    names = problem.recourse.names
    fails = np.array([scenario.cost > FEASIBILITY_TOLERANCE for scenario in shortfalls.scenarios])
    endless = problem.first_stage.sign * math.inf
    unknown = np.full(len(names), np.nan)
    scenarios = [ScenarioResult(probability, endless, unknown, names) for probability in table.probabilities.tolist()]
    if table.probabilities[~fails].any():
        rest = solve_quietly(held.with_distribution(Distribution([table.take(np.flatnonzero(~fails))])), options, clock)
        for k, scenario in zip(np.flatnonzero(~fails), rest.scenarios, strict=False):
            scenarios[k] = scenario
    return replace(result, scenarios=scenarios).with_note(_where_it_fails(fails, "scenario"))


def _least_shortfall(problem: StochasticProblem) -> StochasticProblem:
    """Each row may be missed in either direction, and nothing else costs anything."""
    first = problem.first_stage
    second = problem.recourse
    table = problem.distribution.scenarios().only(OF_SECOND_STAGE)
    height, width = second.matrix.shape
    slack = sp.eye_array(second.matrix.shape[0])
    elastic = second.replace(
        matrix=sp.hstack([second.matrix, slack, -slack], format="csr"),
        cost=np.r_[np.zeros(width), np.ones(2 * height)],
        lower=np.r_[second.lower, np.zeros(2 * height)],
        upper=np.r_[second.upper, np.full(2 * height, np.inf)],
        integer=np.r_[second.integer, np.zeros(2 * height, bool)],
        names=Names.numbered("y", width + 2 * height),
    )
    costs = np.flatnonzero(second.quadratic.rows == OBJECTIVE).tolist() if second.quadratic else []
    elastic.quadratic = second.quadratic and second.quadratic.with_objective_times(0.0)
    dropped = {Place(Target.TERM, k) for k in costs}
    kept = [k for k, place in enumerate(table.places) if place.target is not Target.COST and place not in dropped]
    data = Factor([table.places[k] for k in kept], table.values[:, kept], np.ones(len(table.probabilities)))
    first = first.replace(sense="minimize", cost=0 * first.cost, offset=0.0)
    return StochasticProblem.from_parts(first, elastic, problem.T, Distribution([data]))
