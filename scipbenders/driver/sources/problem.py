"""A model that the main process holds whole, as a source of blocks, with its remedies."""

import logging
import math
from contextlib import ExitStack
from dataclasses import replace
from functools import partial

from scipbenders.algorithms.integer_blocks.loop import GapStaysOpen
from scipbenders.benders.plugins.cut_rules import NeedsModelAsStated
from scipbenders.benders.relaxation import UnboundedMaster
from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.block_source import BlockSource, Remedies, Retry, with_checkpoint
from scipbenders.driver.phases.check import Check, verdict
from scipbenders.driver.phases.hand_over import solve_whole
from scipbenders.driver.phases.pipeline import through_the_stages
from scipbenders.driver.phases.presolve import as_meant
from scipbenders.driver.phases.quadratic import with_terms_exposed
from scipbenders.driver.questions.alternatives import ranking_for
from scipbenders.driver.questions.conflict import Blame, conflict_of_own_subproblems
from scipbenders.driver.questions.duals import find_duals
from scipbenders.driver.questions.evidence import Evidence, has_ray
from scipbenders.driver.questions.plan_by_plan import rank_plan_by_plan
from scipbenders.driver.retries import solve_with_retries, with_far_limits, with_safer_settings
from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.checkpoints import digests_of
from scipbenders.driver.warm_start.resuming import remember, resumed
from scipbenders.model.any_model import Model, first_stage_of, outline, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.ranges import range_warnings, row_too_steep_to_round
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.report.log import logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import ScenarioResult
from scipbenders.structure.partition.finder import FEW_INTEGERS
from scipbenders.transform.far_limits import FarLimitReached, LinkingRowBinds
from scipbenders.transform.huge_integers import HugeIntegers
from scipbenders.transform.step import Reformulation
from scipbenders.transform.valid_rows import WithValidRows
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, Stop
from scipbenders.util.errors import InputError, NumericalTrouble
from scipbenders.util.options import Options, Technique
from scipbenders.util.scale import least_cost


class WholeSource(BlockSource):
    """A `Problem` or a set of scenarios. It goes through the stages, unless the method is direct."""

    def __init__(self, model: Model) -> None:
        self._given = model
        notes: list[str] = []
        self.model = with_terms_exposed(model, notes.append)
        self.notes = [*notes, *first_stage_of(self.model).notes]

    def prepare(self, task: Task, resources: ExitStack) -> Task:
        task = with_checkpoint(task, partial(digests_of, self._given, task.options.cvar), resources)
        _look_at_numbers(task)
        if task.request.check_cuts is not None and isinstance(self.model, Problem):
            task.note("check_cuts follows the model's own blocks, so the techniques that would change those are off")
        if task.request.alternatives:
            task.progress.ranking = ranking_for(task, task.request.alternatives)
        if task.keeper:  # before any limit can stop the solve
            task.keeper.restore(Check(as_meant(Task.for_a_look(task.model, task.request, task.note))).original)
        if first_stage_of(self.model).normalised().has_empty_range() or self.model.has_empty_range():
            task.account.conflict = Blame(task).of_empty_range()
            raise Stop(Status.INFEASIBLE)
        if task.memory:
            task = resumed(task, task.memory)
        if task.memory:  # a cold start has none
            resources.callback(remember, task, task.memory)
            if task.progress.is_settled_by(task.progress.bound):
                raise Stop(Status.OPTIMAL)
        return task

    def search(self, task: Task) -> Status:
        return _directly(task) if task.options.method == "direct" else through_the_stages(task)

    @property
    def remedies(self) -> Remedies:
        return {
            LinkingRowBinds: _with_shares,
            FarLimitReached: with_far_limits,
            NeedsModelAsStated: _with_model_as_stated,
            HugeIntegers: _with_huge_integers_relaxed,
            NumericalTrouble: _past_the_trouble,
            GapStaysOpen: _past_the_duality_gap,
            NoFiniteBound: _for_any_solution,
        }

    def confirm_infeasible(self, task: Task) -> None:
        if task.request.subproblems:
            task.account.conflict = conflict_of_own_subproblems(task)
        else:
            _evidence(task).confirm_infeasible()

    def find_duals(self, task: Task) -> Prices | None:
        return find_duals(task)

    def by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        model = self.model
        if not isinstance(model, ScenarioSet):
            return super().by_stage(point)
        x, y = model.split(point)
        parts = zip(model.table.probabilities.tolist(), model.costs(point).tolist(), y, strict=True)
        return x + 0.0, [ScenarioResult(*part, model.recourse.names) for part in parts]


def _look_at_numbers(task: Task) -> None:
    """Finds the unit in which a small objective is judged, and warns of numbers that put the answer at risk."""
    sketch = outline(task.model)
    task.progress.unit = _small_cost(sketch)
    if logger.isEnabledFor(logging.WARNING):
        for warning in range_warnings(sketch):
            logger.warning("warning: %s", warning)
    if (row := row_too_steep_to_round(sketch)) is not None:
        task.note(
            f"row {sketch.row_names[row]!r} has a coefficient of an integer column that is too large for SCIP's"
            " cutting planes, so they are off wherever SCIP is given such a row"
        )


def _small_cost(problem: Problem) -> float:
    """Beside squares, the only linear costs may be penalties. The squares then say what a small objective is."""
    terms = problem.quadratic
    if terms and OBJECTIVE in terms.rows:
        return terms.unit
    return least_cost(problem.cost) or 1.0


def _with_shares(task: Task, _: Exception) -> Retry:
    logger.info("a linking row binds after all, so the solve starts again with it")
    return Retry(task.options.with_all_linking_rows())


def _with_huge_integers_relaxed(task: Task, found: Exception) -> Retry:
    assert isinstance(found, HugeIntegers)
    task.note("integer columns with values of 1e8 or more were solved for as continuous ones, and then rounded")
    task.progress.bound = task.progress.proved_bound
    return _without_one_tree(task, replace(task.options, huge_integers=found.columns))


def _without_one_tree(task: Task, options: Options) -> Retry:
    """Under these options no tree branches on all integer columns, so alternatives must be found plan by plan."""
    return Retry(options, _plan_by_plan, keeps_way=True) if task.progress.seeks_alternatives else Retry(options)


def _with_model_as_stated(task: Task, _: Exception) -> Retry:
    task.note(
        "the cut rule is given the model's own rows and the stated master, so presolve, equal-blocks, block-cuts and"
        ' the search for a better master are off; master="auto" allows them all'
    )
    return Retry(replace(task.options, rule_sees="stated"))


def _past_the_trouble(task: Task, trouble: Exception) -> Retry:
    """Tries safer settings. If those have failed too, the cause may be that the model is infeasible."""
    has_no_answer = task.options.careful and not (task.progress.incumbent or task.request.subproblems)
    task.account.was_in_trouble = True
    if has_no_answer and _evidence(task).has_multipliers():
        return Retry(task.options, lambda _: Status.INFEASIBLE)
    return with_safer_settings(task, trouble)


def _past_the_duality_gap(task: Task, gap: Exception) -> Retry:
    """On the whole model. A tree that the user asked for goes on as a tree if it can, and otherwise stops."""
    assert isinstance(gap, GapStaysOpen) and task.account.reformulation
    if task.request.may_hand_over:
        with_cuts = task.account.reformulation.then(WithValidRows(task.account.reformulation.problem, *gap.rows))
        return Retry(replace(task.options, method="auto"), lambda task: _directly(task, str(gap), with_cuts))
    if whole_problem(task.model).integer.sum() > FEW_INTEGERS:
        task.note(f"{gap}; method auto would finish on the whole model")
        raise Stop(Status.GAP_OPEN)
    task.note(f"{gap}, so the tree went on with their integer columns in the master")
    return Retry(task.options.without(Technique.INTEGER_BLOCKS))


def _for_any_solution(task: Task, reason: Exception) -> Retry:
    if task.request.subproblems:  # a function may begin to rise beyond any point at which it has been called
        raise InputError("the master stays unbounded with the cuts of your subproblem: bound the master's columns")
    searched = task.account.reformulation.model if task.account.reformulation else task.model
    if isinstance(reason, UnboundedMaster) and first_stage_of(searched).side:  # which may yet forbid the ray
        task.note("the relaxation is unbounded, so the model was handed to plain SCIP")
        return _without_one_tree(task, replace(task.options, method="direct"))
    return Retry(task.options, _unbounded_unless_infeasible)


def _directly(task: Task, why: str | None = None, reformulation: Reformulation | None = None) -> Status:
    solve_whole(task, why, reformulation)
    return verdict(task.progress)


def _plan_by_plan(task: Task) -> Status:
    return rank_plan_by_plan(task, _solve_aside)


def _unbounded_unless_infeasible(task: Task) -> Status:
    """The tree or a solver has found no finite bound. Either may have set limits aside that the other has kept."""
    task.progress.bound, evidence = -math.inf, _evidence(task)
    if not evidence.has_costs:  # nothing can fall without limit
        return Status.INFEASIBLE
    with task.progress.timing("evidence"):
        is_proved = has_ray(task)
        if not (is_proved or task.options.keeps_far_limits):
            raise FarLimitReached
        if not task.progress.incumbent and evidence.any_solution() is None:
            return Status.INFEASIBLE
        if not (is_proved or evidence.has_ray_through_side_constraints()):
            raise NumericalTrouble("the model seemed unbounded, but no ray was found that proves it")
    return Status.UNBOUNDED


def _evidence(task: Task) -> Evidence:
    return Evidence(task, partial(_solve_aside, needs_evidence=False))


def _solve_aside(task: Task, needs_evidence: bool = True) -> Status:
    """Solves a further task, whose model is made from one that has been prepared."""
    return solve_with_retries(WholeSource(task.model), task, needs_evidence)
