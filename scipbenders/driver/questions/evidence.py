"""A search can only suspect that a model is infeasible or unbounded. The evidence is checked on the user's own rows."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from scipbenders.driver.findings import Conclusion, Leftovers, Ray
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.presolve import as_meant, conditioned
from scipbenders.driver.phases.quadratic import separated
from scipbenders.driver.questions.conflict import Blame
from scipbenders.driver.questions.dual_solution import proof_of_infeasibility
from scipbenders.driver.questions.rays import as_ray, improving_direction
from scipbenders.model.any_model import Model, without_costs
from scipbenders.model.problem import Problem
from scipbenders.model.ranges import range_warnings
from scipbenders.report.conflict import Conflict
from scipbenders.report.log import logger
from scipbenders.solvers.certificates import (
    bounds_in_proof,
    dual_ray,
    duals_of_least_slack,
    proves_infeasibility,
    without_noise,
)
from scipbenders.solvers.whole import guarded
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Stop
from scipbenders.util.errors import NumericalTrouble, SolveError
from scipbenders.util.magnitudes import HUGE, LAST_DIGITS, WIDE_SPAN
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress

_FEW_NODES = 500
_WIDE_GAP = 0.1  # any fairly good solution shows which way the side constraints let it go
_FAR_OUT = WIDE_SPAN  # how far a solution is pushed, to see which way the side constraints let it go
_STEPS_ALONG_RAY = 1.0, math.sqrt(_FAR_OUT), _FAR_OUT, HUGE  # at which the side constraints are checked


@dataclass(frozen=True)
class EvidenceParameters:
    """Which models are so small that an LP on all their rows soon proves them infeasible."""

    few_nonzeros: int = 100_000


class Evidence:
    """Finds and checks the evidence for the verdict of a search that has just ended."""

    def __init__(
        self,
        instance: Instance,
        progress: Progress,
        leftovers: Leftovers,
        was_direct: bool,
        solve: Callable[[Instance, Progress], Conclusion],
    ) -> None:
        """`solve` runs the further solves that this takes, and leaves their verdicts unchecked."""
        self._instance = instance
        self._progress = progress
        self._leftovers = leftovers
        self._was_direct = was_direct
        self._solve = solve
        self._separated = separated(as_meant(instance), instance)
        self._problem = self._separated.problem

    def confirm_infeasible(self) -> Conflict:
        """Confirms it by multipliers, or where integrality is the cause, by a second solve without our presolve.

        Raises NumericalTrouble if neither confirms it.
        """
        instance = self._instance
        self._progress.bound = self._progress.proved_bound = -math.inf  # they rest on whatever the verdict rests on
        if conflict := self.conflict_by_multipliers():
            logger.info("infeasible: a sum of the rows cannot hold within the bounds")
            return conflict
        if not (self._problem.discrete.any() or self._problem.squares):
            raise NumericalTrouble("the model seemed infeasible, but no sum of its rows proves that")
        logger.info("no solution was found, though the relaxation may have one, so a second solve checks that")
        other = replace(instance.options.without(Technique.PRESOLVE), seed=instance.options.seed ^ 1)
        costless = without_costs(instance.model, instance.clock)
        if self._solution_of(costless, other) is not None or self._short_tree_finds_a_solution(costless):
            raise NumericalTrouble("the model seemed infeasible, but a second solve found a solution")
        return self._blame.of_search()

    @property
    def has_costs(self) -> bool:
        return bool(self._problem.cost.any())

    def any_solution(self) -> Array | None:
        """It is checked like every incumbent. None is only a suspicion that the model is infeasible."""
        return self._solution_of(without_costs(self._instance.model, self._instance.clock), self._instance.options)

    def ray_through_side_constraints(self) -> Ray | None:
        """Such a ray holds only from certain solutions. A good one in a large box shows which columns can leave it."""
        problem = self._problem
        if problem.side is None or problem.squares:
            return None
        ends = np.array([problem.lower, problem.upper])
        box = np.where(np.isinf(ends), np.sign(ends) * _FAR_OUT, ends)
        point = self._solution_of(
            problem.replace(lower=box[0], upper=box[1]), replace(self._instance.options, gap=_WIDE_GAP)
        )
        if point is None:
            return None
        held = problem.in_side_constraints
        is_far = np.abs(point) > math.sqrt(_FAR_OUT)
        may_not_fall = held & ~(is_far & (point < 0))
        may_not_rise = held & ~(is_far & (point > 0))
        direction = improving_direction(problem, may_not_fall, may_not_rise, self._instance.clock)
        if direction is None:
            return None
        if not all(problem.side.hold_at(problem.cleaned(point + step * direction)) for step in _STEPS_ALONG_RAY):
            return None
        return as_ray(direction, self._separated)

    def conflict_by_multipliers(self) -> Conflict | None:
        """The blocks that gave feasibility cuts are tried first, since those are often few among very many.

        A large model then has the sum of its cuts tried. An LP on all rows takes longer, but gives a shorter proof.
        """
        whole = self._problem.normalised()
        blame = self._blame
        height, width = whole.matrix.shape
        everything = whole, np.arange(height), np.arange(width)
        is_own = whole.matrix.shape == blame.problem.matrix.shape and not whole.squares
        trials: list[tuple[Callable[[Problem], Array | None], Problem, Array, Array]] = []
        if is_own and 0 < 2 * len(rows := blame.suspects) < height:
            columns = np.unique(whole.matrix[rows].indices)
            trials.append((self._multipliers_of, whole.replace(side=None).restricted(rows, columns), rows, columns))
        if is_own and whole.matrix.nnz > self._instance.options.parameters.of(EvidenceParameters).few_nonzeros:
            trials.append((self._multipliers_from_cuts, *everything))
        trials.append((self._multipliers_of, *everything))
        for find, part, rows, columns in trials:
            if (multipliers := find(part)) is not None:
                used = rows[multipliers != 0], columns[bounds_in_proof(part, multipliers)]
                return blame.of_proof(whole, *used)
        return None

    def _multipliers_from_cuts(self, whole: Problem) -> Array | None:
        setup = self._leftovers.setup
        store = self._leftovers.store
        if not (setup and store and setup.decomposition.families) or self._instance.options.cvar:
            return None
        found = proof_of_infeasibility(setup.decomposition, store.with_multipliers(), self._instance.clock)
        if found is None:
            return None
        # The steps take duals back under the model's costs and sense. Beside such large duals, the costs vanish.
        size = max(np.abs(whole.cost).max(), 1.0) / LAST_DIGITS
        factor = setup.reformulation.problem.sign * size / np.abs(found).max()
        multipliers = without_noise(setup.reformulation.undo_duals(factor * found) / factor)
        return multipliers if proves_infeasibility(whole, multipliers) else None

    def _multipliers_of(self, rows: Problem) -> Array | None:
        scaled = conditioned(Reformulation(rows), self._instance.options, self._instance.clock)
        for find in (dual_ray, duals_of_least_slack):
            if (multipliers := guarded(find, scaled.problem, self._instance.clock)) is None:
                return None
            if proves_infeasibility(rows, multipliers := scaled.undo_duals(multipliers)):
                return multipliers
        return None

    @cached_property
    def _blame(self) -> Blame:
        return Blame(self._instance.model, self._leftovers, self._was_direct)

    def _short_tree_finds_a_solution(self, costless: Model) -> bool:
        """With numbers far apart, plain SCIP can be wrong in the same way twice."""
        if not self._was_direct or not range_warnings(self._problem):
            return False
        try:
            return self._solution_of(costless, Options(node_limit=_FEW_NODES), "tree") is not None
        except (Stop, SolveError):
            self._instance.clock.check()
            return False

    def _solution_of(self, model: Model, options: Options, method: str | None = None) -> Array | None:
        """By a solve on the side, which the user's callback, checkpoint and cut rule never see."""
        method = method or ("direct" if self._was_direct else "tree")
        trial = self._progress.on_the_side(options.gap)
        trial.unit = 1.0  # only a solution is wanted, so the size of the user's costs plays no part
        try:
            self._solve(self._instance.on_the_side(model, replace(options, method=method)), trial)
        except Stop:
            if not trial.incumbent:
                raise
        finally:
            self._progress.counts.add(trial.counts)
        return trial.incumbent.point if trial.incumbent else None
