"""One block of a `BlockModel`, in the process that holds it."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.presolve import as_meant
from scipbenders.driver.phases.quadratic import separated, with_terms_exposed
from scipbenders.driver.questions.duals import with_discrete_columns_at
from scipbenders.driver.run import solve_aside
from scipbenders.io.reading import DEFAULT_MAX_SCENARIOS, ModelSource, read_source
from scipbenders.io.solution import solution_lines
from scipbenders.model.any_model import whole_problem, without_costs
from scipbenders.model.block_model import BlockModel, checked_block
from scipbenders.model.block_sample import sample_of
from scipbenders.model.digest import all_numbers, digest_of
from scipbenders.model.extensive import extensive_form
from scipbenders.model.joining import Piece, weighted
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.prices import Prices
from scipbenders.report.result import Result
from scipbenders.transform.quadratic import WithCopiesInTerms
from scipbenders.transform.risk import WithExcess
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import write_text
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import InputError, SolveError
from scipbenders.util.options import Options


def as_problem(source: ModelSource, max_file_mb: float, clock: Clock, master: Problem | None = None) -> Problem:
    """Reads the master, or a block of the given master, with a named column for each variable that may be shared."""
    model = read_source(source, max_file_mb, clock)
    if isinstance(model, PolicyGraph) and model.count <= DEFAULT_MAX_SCENARIOS:
        model = extensive_form(model, clock)
    if not isinstance(model, Problem | StochasticProblem):
        raise InputError("the master and the blocks of a BlockModel must each be one model that can be held whole")
    if isinstance(model, Problem) and model.locate and model.locate.with_omitted:
        model = model.locate.with_omitted(model, None if master is None else master.names.positions)
    return whole_problem(
        with_terms_exposed(model if isinstance(model, Problem) else ScenarioSet(model), lambda _: None)
    )


def as_master(model: BlockModel, max_file_mb: float) -> Problem:
    master = as_problem(model.master, max_file_mb, Clock())
    if master.quadratic or not len(master.cost):
        raise InputError("the master of a BlockModel needs a column, and its quadratic terms belong in a block")
    return master


class BlockPrices(NamedTuple):
    """The prices of one block's rows and own columns, and its part of the reduced costs of the master's columns."""

    number: int
    own: Prices
    shared: Array
    of_shared: Array


@dataclass(eq=False)
class Block:
    """The columns `problem.first_stage` are the master's columns `shared`."""

    number: int
    name: str  # for errors. In a sample, it has the number that `make` was called with
    weight: float
    problem: Problem
    shared: Array
    digest: str  # of all that it adds to the model
    latest: tuple[Array, Array] | None = None  # an x, and the block's checked point there
    best: tuple[Array, Array] | None = None  # the same for the incumbent

    @classmethod
    def made(cls, model: BlockModel, k: int, master: Problem, max_file_mb: float, clock: Clock) -> "Block":
        sample = sample_of(model)
        name = f"block {sample.numbers[k] if sample else k}"
        try:
            source, weight = checked_block(model.make(k))
            problem = as_problem(source, max_file_mb, clock, master)
        except Stop:
            raise
        except Exception as error:
            cause = error if isinstance(error, InputError) else f"make raised {error!r}"
            raise InputError(f"{name}: {cause}") from error
        if problem.sense != master.sense and (problem.cost.any() or problem.quadratic):
            raise InputError(f"{name}: its sense is {problem.sense}, and the master's is {master.sense}")
        positions = np.array([master.names.positions.get(column, -1) for column in problem.names], int)
        shared = positions[own := np.flatnonzero(positions >= 0)]
        lower = problem.lower.copy()
        upper = problem.upper.copy()
        integer = problem.integer.copy()
        lower[own] = np.maximum(lower[own], master.lower[shared])
        upper[own] = np.minimum(upper[own], master.upper[shared])
        integer[own] |= master.integer[shared]
        problem = problem.replace(lower=lower, upper=upper, integer=integer, first_stage=own, sense=master.sense)
        names = {"names": problem.names.packed(), "row_names": problem.row_names.packed()}
        digest = _digest(problem, shared, float(weight), master)
        return cls(k, name, float(weight), problem.replace(locate=None, scip_columns={}, **names), shared, digest)

    def shared_in_search(self, options: Options, width: int) -> Array:
        """Returns `shared`, and with CVaR also the threshold, which is the last of `width` master columns."""
        return np.r_[self.shared, width - 1] if options.cvar else self.shared

    def stated(self, options: Options, width: int) -> Piece:
        """Returns the block as a piece of the whole model."""
        problem = whole_problem(WithExcess(self.problem, *options.cvar).model) if options.cvar else self.problem
        return Piece(problem, self.shared_in_search(options, width), self.weight, f"@{self.number}")

    def with_squares_separated(self, options: Options, clock: Clock, plan: Array | None) -> Reformulation:
        """Returns the way to a block that is linear apart from its squares. For most blocks it has no step.

        With a `plan` for the master, the integer columns are fixed at the block's solution for that plan.
        """
        problem = self.problem.bare()
        if plan is not None and problem.integer.any():
            problem = with_discrete_columns_at(problem, self.point_at(plan, clock))
        cvar = options.cvar
        instance = Instance(problem, options, clock)
        way = as_meant(instance)
        way = way.then(WithExcess(way.problem, *cvar) if cvar else None)
        if way.problem.quadratic:
            way = separated(way.then(WithCopiesInTerms(way.problem, _of_master(way.problem))), instance)
        if way.problem.side or (way.problem.squares and np.delete(way.problem.integer, _of_master(way.problem)).any()):
            kinds = "a constraint that is neither linear nor convex quadratic, or integer columns with quadratic terms"
            raise InputError(f"{self.name}: it has {kinds}, and that needs the whole model")
        return way

    def accept(self, x: Array, point: Array) -> float:
        """Keeps a point that has passed the check, and returns the block's objective there."""
        self.latest = x, point
        return self.problem.objective(point)

    def solved_at(self, x: Array, clock: Clock, has_costs: bool = True) -> Result:
        """From the block as it was made, with no help from the search."""
        problem = self.problem
        own = self.problem.first_stage
        lower, upper = problem.lower.copy(), problem.upper.copy()
        lower[own] = np.maximum(lower[own], x[self.shared])
        upper[own] = np.minimum(upper[own], x[self.shared])
        held = problem.replace(lower=lower, upper=upper, first_stage=None).bare()
        result = solve_aside(held if has_costs else without_costs(held, clock), Options("auto", gap=1e-9), clock)
        clock.check()
        return result

    def cost_at(self, x: Array, clock: Clock) -> float:
        """Returns its optimum at x. That is infinitely bad where it is infeasible, and infinitely good if unbounded."""
        result = self.solved_at(x, clock)
        if result.objective is not None:
            return result.objective
        return self.problem.sign * (-math.inf if result.status is Status.UNBOUNDED else math.inf)

    def point_at(self, x: Array, clock: Clock) -> Array:
        """That of the incumbent, which must be found again if the process that had it has died."""
        if self.best and np.array_equal(self.best[0][: len(x)], x):
            return self.best[1]
        if (point := self.solved_at(x, clock).x) is None:
            raise SolveError(f"{self.name} has no optimum at the master's solution")
        return point

    def prices(self, duals: Array, x: Array, clock: Clock) -> BlockPrices:
        """Returns them from the duals of its rows in the whole model, in which it has its weight."""
        problem = self.problem
        point = self.point_at(x, clock) if problem.quadratic else None
        reduced = weighted(problem, self.weight).reduced_costs(duals, point)
        own = np.delete(np.arange(len(reduced)), _of_master(problem))
        names = problem.names.packed().take(own).packed()  # from a copy, so that the spelled names do not stay
        prices = Prices(problem.row_names.packed(), duals, names, reduced[own])
        return BlockPrices(self.number, prices, self.shared, reduced[problem.first_stage])

    def values_at(self, x: Array) -> dict[str, float]:
        """Returns `point_at` by name, also after the time limit."""
        return dict(zip(self.problem.names, self.point_at(x, Clock()).tolist(), strict=True))

    def write(self, folder: Path, x: Array, clock: Clock) -> None:
        point = self.point_at(x, clock)
        lines = solution_lines(self.problem.names.packed(), point)  # a copy, so that the spelled names do not stay
        heading = f"objective value: {float(self.problem.objective(point))!r}\n"
        write_text(folder / f"block-{self.number}.sol", "".join([heading, *lines]))


def _digest(problem: Problem, shared: Array, weight: float, master: Problem) -> str:
    """A variable that a library's model only declares counts for nothing, unless it restricts the master's column."""
    own = problem.first_stage
    assert own is not None
    if problem.locate and problem.locate.with_omitted:
        is_used = (problem.cost != 0) | np.isin(np.arange(len(problem.cost)), problem.matrix.indices)
        is_used[problem.quadratic.columns if problem.quadratic else []] = True
        counts = is_used[own] | (problem.integer[own] != master.integer[shared])
        counts |= (problem.lower[own] != master.lower[shared]) | (problem.upper[own] != master.upper[shared])
        if not counts.all():
            kept = np.setdiff1d(np.arange(len(problem.cost)), own[~counts])
            problem = problem.restricted(np.arange(len(problem.row_lower)), kept)
            own = kept.searchsorted(own[counts])
            shared = shared[counts]
            problem = problem.replace(first_stage=own)
    return digest_of(weight, shared, own, *all_numbers(problem))


def _of_master(problem: Problem) -> Array:
    assert problem.first_stage is not None
    return problem.first_stage
