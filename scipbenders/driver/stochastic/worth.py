"""The value of the stochastic solution, and of perfect information."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.driver.request import Request
from scipbenders.driver.sources.block_model.block import Block, as_master
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.graph import GraphSource, is_nested
from scipbenders.driver.stochastic.evaluation import price_plan, solve_quietly
from scipbenders.model.block_model import BlockModel, LinkedBlocks
from scipbenders.model.distribution import Distribution, Factor, Place, Target
from scipbenders.model.extensive import extensive_form
from scipbenders.model.foresight import with_foresight
from scipbenders.model.joining import Piece, joined, weighted
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.result import Result
from scipbenders.report.worth import Worth
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError, SolveError
from scipbenders.util.options import Options


class _Figures:
    """Those that have been found so far, with a note for each that has no value."""

    def __init__(self, first_stage: Problem) -> None:
        self.first_stage = first_stage
        self.values: dict[str, float | None] = dict.fromkeys(("rp", "ev", "eev", "ws"))
        self.notes = list(first_stage.notes)

    def record(self, key: str, what: str, result: Result) -> None:
        if result.status is Status.TIME_LIMIT:
            raise Stop(result.status)
        if result.status is Status.OPTIMAL:
            self.values[key] = result.objective
        else:
            self.notes.append(f"no {key}: {what} is {result.status}")

    def record_foresight(self, what: str, solve: Callable[[], Result]) -> None:
        if self.first_stage.side:
            self.notes.append("no ws: the first stage has constraints that are not linear rows")
        else:
            self.record("ws", what, solve())


def find_worth(model: StochasticProblem | BlockModel | PolicyGraph, options: Options, clock: Clock) -> Worth:
    if isinstance(model, BlockModel):
        figures = _Figures(as_master(model, options.max_file_mb))
    else:
        figures = _Figures(model.nodes[0].problem if isinstance(model, PolicyGraph) else model.first_stage)
    try:
        if isinstance(model, BlockModel):
            _find_for_blocks(model, figures, options, clock)
        elif isinstance(model, PolicyGraph):
            _find_for_stages(model, figures, options, clock)
        else:
            _find_for_scenarios(model, figures, options, clock)
    except Stop:
        figures.notes.append("the time limit was reached before all figures were found")
    return Worth(figures.first_stage.sense, notes=figures.notes, **figures.values)


def _find_for_scenarios(problem: StochasticProblem, figures: _Figures, options: Options, clock: Clock) -> None:
    figures.record("rp", "the stochastic model", solve_quietly(problem, options, clock))
    mean = solve_quietly(problem.with_distribution(problem.distribution.mean()), options, clock)
    figures.record("ev", "the model with mean data", mean)
    if mean.x is not None:
        priced = price_plan(problem, mean.x, options, clock)
        figures.record("eev", "the mean plan", priced)
        if priced.status is Status.INFEASIBLE:
            figures.notes += [*priced.notes[-1:], "so the stochastic model is worth more than any finite vss"]
    figures.record_foresight("a scenario by itself", lambda: solve_quietly(_with_foresight(problem), options, clock))


def _find_for_stages(graph: PolicyGraph, figures: _Figures, options: Options, clock: Clock) -> None:
    """The tree must be small enough to be listed."""
    count = int(graph.count)
    is_solved_nested = is_nested(graph, Request(options, may_hand_over=True), count)
    model = GraphSource(graph, count) if is_solved_nested else extensive_form(graph, clock)
    figures.record("rp", "the stochastic model", solve_quietly(model, options, clock))
    figures.notes.append(
        "no ev and no eev: with many stages, the plan for the mean does not say what later ones decide"
    )
    if graph.averaged_costs:
        figures.notes.append("no ws: a cost that is revealed after the stage of its column is kept only as its mean")
        return
    if graph.is_quadratic:
        figures.notes.append("no ws: with many stages, it is computed only for linear costs")
        return
    optima = []
    for paths in with_foresight(graph, clock):
        try:
            result = solve_quietly(paths, options, clock)
        except SolveError as error:  # this must not cost the user rp
            figures.notes.append(f"no ws: for the paths by themselves, {error}")
            return
        if result.status is not Status.OPTIMAL or result.objective is None:
            figures.record("ws", "a path by itself", result)
            return
        optima.append(result.objective)
    figures.values["ws"] = math.fsum(optima)


def _find_for_blocks(model: BlockModel, figures: _Figures, options: Options, clock: Clock) -> None:
    """A block's probability is its share of the weights."""
    source = BlockModelSource(model, options.max_file_mb)
    figures.record("rp", "the stochastic model", solve_quietly(source, options, clock))
    figures.notes.append("no ev and no eev: blocks need not have the same rows and columns, so they have no mean")
    if not source.weights.any():
        figures.notes.append("no ws: all weights are zero")
        return
    master = figures.first_stage.replace(locate=None, scip_columns={})
    make = _BlockWithForesight(model, master, float(source.weights.sum()), options.max_file_mb)
    nothing = Problem([0], bounds=(0, 0), sense=master.sense, names=["nothing"])
    foreseen = BlockModelSource(LinkedBlocks(nothing, model.count, make), options.max_file_mb)
    try:
        figures.record_foresight("a block by itself", lambda: solve_quietly(foreseen, options, clock))
    except (InputError, SolveError) as error:  # the master's integer columns are now in each block
        figures.notes.append(f"no ws: with a master for each block, {error}")


@dataclass(frozen=True)
class _BlockWithForesight:
    """Makes a block with a master of its own. Their weighted sum pays for one master in all."""

    model: BlockModel
    master: Problem
    total_weight: float
    max_file_mb: float

    def __call__(self, k: int) -> tuple[Problem, float]:
        block = Block.made(self.model, k, self.master, self.max_file_mb, Clock())
        both = joined(weighted(self.master, 1 / self.total_weight), [Piece(block.problem, block.shared)])[0]
        return both.bare(), block.weight


def _with_foresight(problem: StochasticProblem) -> StochasticProblem:
    """Each scenario has a first stage of its own, which comes after its other rows and columns."""
    first = problem.first_stage
    second = problem.recourse
    distribution = problem.distribution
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
    start = len(problem.recourse.cost)
    total = problem.distribution.total_probability
    places = list(factor.places)
    values = factor.values.copy()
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
