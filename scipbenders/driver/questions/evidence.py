"""A search can only suspect that a model is infeasible or unbounded. The evidence is checked on the user's own rows."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from scipbenders.driver.phases.presolve import as_meant, conditioned
from scipbenders.driver.phases.quadratic import separated
from scipbenders.driver.questions.conflict import Blame
from scipbenders.driver.request import Request
from scipbenders.driver.task import Account, Task
from scipbenders.model.any_model import Model, is_quadratic, whole_problem, without_costs
from scipbenders.model.problem import Problem
from scipbenders.model.ranges import range_warnings
from scipbenders.report.log import logger
from scipbenders.solvers.certificates import (
    bounds_in_proof,
    dual_ray,
    duals_of_least_slack,
    is_improving_ray,
    proves_infeasibility,
    steepest_ray,
)
from scipbenders.solvers.whole import guarded
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array, dot, power_of_two
from scipbenders.util.clock import Status, Stop
from scipbenders.util.errors import NumericalTrouble, SolveError
from scipbenders.util.magnitudes import HUGE, WIDE_SPAN
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress

_FEW_NODES = 500
_WIDE_GAP = 0.1  # any fairly good solution shows which way the side constraints let it go
_CLEAR_GAIN = 0.01  # of the objective's terms along a ray
_FAR_OUT = WIDE_SPAN  # how far a solution is pushed, to see which way the side constraints let it go
_STEPS_ALONG_RAY = 1.0, math.sqrt(_FAR_OUT), _FAR_OUT, HUGE  # at which the side constraints are checked


class Evidence:
    """Finds and checks it. `solve` runs the further solves that this takes, and returns their unchecked status."""

    def __init__(self, task: Task, solve: Callable[[Task], Status]) -> None:
        self._task, self._solve = task, solve
        self._separated = separated(as_meant(task), task)
        self._problem = self._separated.problem

    def confirm_infeasible(self) -> None:
        """By multipliers, or where integrality is the cause, by a second solve without our presolve.

        Raises NumericalTrouble if neither confirms it.
        """
        task = self._task
        task.progress.bound = task.progress.proved_bound = -math.inf  # they rest on whatever the verdict rests on
        if self.has_multipliers():
            return logger.info("infeasible: a sum of the rows cannot hold within the bounds")
        if not (self._problem.discrete.any() or self._problem.squares):
            raise NumericalTrouble("the model seemed infeasible, but no sum of its rows proves that")
        logger.info("no solution was found, though the relaxation may have one, so a second solve checks that")
        other = replace(task.options.without(Technique.PRESOLVE), seed=task.options.seed ^ 1)
        costless = without_costs(task.model, task.clock)
        if self._solution_of(costless, other) is not None or self._short_tree_finds_a_solution(costless):
            raise NumericalTrouble("the model seemed infeasible, but a second solve found a solution")
        task.account.conflict = self._blame.of_search()
        return None

    @property
    def has_costs(self) -> bool:
        return bool(self._problem.cost.any())

    def any_solution(self) -> Array | None:
        """It is checked like every incumbent. None is only a suspicion that the model is infeasible."""
        return self._solution_of(without_costs(self._task.model, self._task.clock), self._task.options)

    def has_ray_through_side_constraints(self) -> bool:
        """Such a ray holds only from certain solutions. A good one in a large box shows which columns can leave it."""
        problem = self._problem
        if problem.side is None or problem.squares:
            return False
        box = np.where(np.isinf(ends := np.array([problem.lower, problem.upper])), np.sign(ends) * _FAR_OUT, ends)
        point = self._solution_of(
            problem.replace(lower=box[0], upper=box[1]), replace(self._task.options, gap=_WIDE_GAP)
        )
        if point is None:
            return False
        held, is_far = problem.in_side_constraints, np.abs(point) > math.sqrt(_FAR_OUT)
        may_not_fall, may_not_rise = held & ~(is_far & (point < 0)), held & ~(is_far & (point > 0))
        ray = _ray_within(self._separated, self._task, may_not_fall, may_not_rise)
        return ray is not None and all(
            problem.side.hold_at(problem.cleaned(point + step * ray)) for step in _STEPS_ALONG_RAY
        )

    def has_multipliers(self) -> bool:
        """The blocks that gave feasibility cuts are tried first, since those are often few among very many."""
        whole, blame = self._problem.normalised(), self._blame
        height, width = whole.matrix.shape
        trials: list[tuple[Problem, Array, Array]] = [(whole, np.arange(height), np.arange(width))]
        is_own = whole.matrix.shape == blame.problem.matrix.shape and not whole.squares
        if is_own and 0 < 2 * len(rows := blame.suspects) < height:
            columns = np.unique(whole.matrix[rows].indices)
            trials.insert(0, (whole.replace(side=None).restricted(rows, columns), rows, columns))
        for part, rows, columns in trials:
            if (multipliers := self._multipliers_of(part)) is not None:
                used = rows[multipliers != 0], columns[bounds_in_proof(part, multipliers)]
                self._task.account.conflict = blame.of_proof(whole, *used)
                return True
        return False

    def _multipliers_of(self, rows: Problem) -> Array | None:
        scaled = conditioned(Reformulation(rows), self._task)
        for find in (dual_ray, duals_of_least_slack):
            if (multipliers := guarded(find, scaled.problem, self._task.clock)) is None:
                return None
            if proves_infeasibility(rows, multipliers := scaled.undo_duals(multipliers)):
                return multipliers
        return None

    @cached_property
    def _blame(self) -> Blame:
        return Blame(self._task)

    def _short_tree_finds_a_solution(self, costless: Model) -> bool:
        """With numbers far apart, plain SCIP can be wrong in the same way twice."""
        if self._task.account.method != "direct" or not range_warnings(self._problem):
            return False
        try:
            return self._solution_of(costless, Options(node_limit=_FEW_NODES), "tree") is not None
        except (Stop, SolveError):
            self._task.clock.check()
            return False

    def _solution_of(self, model: Model, options: Options, method: str | None = None) -> Array | None:
        """By a solve on the side, which the user's callback, checkpoint and cut rule never see."""
        task, request = self._task, self._task.request
        method = method or ("direct" if task.account.method == "direct" else "tree")
        options = replace(options.without_own_rules(), method=method, cvar=None)
        trial = Progress(task.clock, options.gap, model.sign, task.progress.started)
        trial.cores = task.progress.cores
        plain = Request(
            options, master=request.master, decomposition=request.decomposition, may_hand_over=request.may_hand_over
        )
        try:
            self._solve(Task(model, plain, trial, lambda _: None, Account(method)))
        except Stop:
            if not trial.incumbent:
                raise
        finally:
            task.progress.counts.add(trial.counts)
        return trial.incumbent.point if trial.incumbent else None


def has_ray(task: Task) -> bool:
    """One that improves the objective from any solution, since it leaves side constraints and squares alone.

    With rational data, some multiple of it is whole on the integer columns.
    """
    reformulation = separated(as_meant(task), task)
    problem = reformulation.problem
    held = problem.in_side_constraints | problem.in_squares
    return _ray_within(reformulation, task, held, held) is not None


def _ray_within(reformulation: Reformulation, task: Task, may_not_fall: Array, may_not_rise: Array) -> Array | None:
    """An improving ray of the reformulated model. The task's account gets it too, in the user's columns."""
    problem = reformulation.problem
    held = problem.replace(
        lower=np.where(may_not_fall, 0.0, problem.lower), upper=np.where(may_not_rise, 0.0, problem.upper)
    )
    scaled = Reformulation(held).then(find_scaling(held, np.zeros(0, int), task.clock))
    ray = guarded(steepest_ray, scaled.problem.normalised(), task.clock)
    if ray is None or not is_improving_ray(held, ray := scaled.undo_point(ray)):
        return None
    steps = _undone_ray(reformulation, ray)
    if is_quadratic(task.model) and not _holds_for_own_terms(whole_problem(task.model), steps):
        return None
    moving = np.flatnonzero(steps)
    task.account.ray = dict(zip(task.model.names.take(moving), steps[moving].tolist(), strict=True))
    return ray


def _holds_for_own_terms(problem: Problem, ray: Array) -> bool:
    """Rounding in the factors of a Hessian tilts its flat directions, and a slight gain may come from that tilt."""
    assert problem.quadratic
    gain = -problem.sign * dot(problem.cost, ray)
    return gain > _CLEAR_GAIN * dot(np.abs(problem.cost), np.abs(ray)) or problem.quadratic.are_flat_along(ray)


def _undone_ray(reformulation: Reformulation, ray: Array) -> Array:
    """The difference of two undone points, so that a column that was removed follows the others along the ray."""
    length = power_of_two(HUGE)  # so far apart that the sides of the rows cost no digits
    near, far = reformulation.undo_point(0 * ray), reformulation.undo_point(length * ray)
    return (far - near) / length
