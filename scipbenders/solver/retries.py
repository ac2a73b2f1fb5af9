"""What can stop a way through the stages short of an answer, and how the next one differs."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from scipbenders.algorithms.integer_blocks.loop import GapStaysOpen
from scipbenders.base.clock import Status, Stop
from scipbenders.base.errors import InputError, NumericalTrouble, SolveError
from scipbenders.base.options import Options, Technique
from scipbenders.benders.relaxation import UnboundedMaster
from scipbenders.benders.search import NoFiniteBound
from scipbenders.border.finder import FEW_INTEGERS
from scipbenders.model.any_model import first_stage_of, whole_problem
from scipbenders.plugins.cut_rules import NeedsModelAsStated
from scipbenders.reformulation.far_limits import FarLimitReached, LinkingRowBinds
from scipbenders.reformulation.huge_integers import HugeIntegers
from scipbenders.reformulation.step import Reformulation
from scipbenders.reformulation.valid_rows import WithValidRows
from scipbenders.report.log import logger
from scipbenders.solver.check import verdict
from scipbenders.solver.conflict import conflict_of_own_subproblems
from scipbenders.solver.evidence import Evidence, has_ray
from scipbenders.solver.hand_over import solve_whole
from scipbenders.solver.plan_by_plan import rank_plan_by_plan
from scipbenders.solver.stages import through_the_stages
from scipbenders.solver.task import Task

_ADVICE = (
    "Try method direct (--method direct), or mend the coefficient ranges that inspect warns about:"
    " smaller penalties and big M, and units that bring the numbers nearer to one"
)


def solve_with_retries(task: Task, needs_evidence: bool = True) -> Status:
    """Without `needs_evidence`, the status `infeasible` is only the search's word."""
    way: Callable[[Task], Status] | None = None
    while True:
        try:
            status = (way or (_directly if task.options.method == "direct" else through_the_stages))(task)
            if status is Status.INFEASIBLE and task.request.subproblems:
                task.account.conflict = conflict_of_own_subproblems(task)
            elif status is Status.INFEASIBLE and needs_evidence:
                with task.progress.timing("evidence"):
                    _evidence(task).confirm_infeasible()
            return status
        except tuple(kind for kind, _ in RETRIES) as trouble:
            retry = next(remedy for kind, remedy in RETRIES if isinstance(trouble, kind))(task, trouble)
        task = task.with_options(retry.options)
        way = retry.way or (way if way is _plan_by_plan else None)  # no other way could finish that ranking


@dataclass(frozen=True)
class Retry:
    options: Options
    way: Callable[[Task], Status] | None = None  # if not the usual one


def _with_shares(task: Task, _: Exception) -> Retry:
    logger.info("a linking row binds after all, so the solve starts again with it")
    return Retry(task.options.with_all_linking_rows())


def with_far_limits(task: Task, _: Exception) -> Retry:
    logger.info("a bound or side that was set aside may matter after all, so the solve starts again with them all")
    return Retry(replace(task.options, keeps_far_limits=True, sets_rows_aside=False))


def _with_huge_integers_relaxed(task: Task, found: Exception) -> Retry:
    assert isinstance(found, HugeIntegers)
    task.note("integer columns with values of 1e8 or more were solved for as continuous ones, and then rounded")
    task.progress.bound = task.progress.proved_bound
    way = _plan_by_plan if task.progress.seeks_alternatives else None  # the tree no longer branches on these columns
    return Retry(replace(task.options, huge_integers=found.columns), way)


def _with_model_as_stated(task: Task, _: Exception) -> Retry:
    task.note(
        "the cut rule is given the model's own rows and the stated master, so presolve, equal-blocks, block-cuts and"
        ' the search for a better master are off; master="auto" allows them all'
    )
    return Retry(replace(task.options, rule_sees="stated"))


def with_safer_settings(task: Task, trouble: Exception, may_seek_evidence: bool = True) -> Retry:
    task.account.was_in_trouble = True
    if task.options.careful:
        if (
            may_seek_evidence
            and not (task.progress.incumbent or task.request.subproblems)
            and _evidence(task).has_multipliers()
        ):
            return Retry(task.options, lambda _: Status.INFEASIBLE)
        raise SolveError(f"{trouble}, also with safer settings. {_ADVICE}") from None
    task.note(f"{trouble}; the model was solved again with safer settings")
    task.progress.bound = task.progress.proved_bound
    return Retry(task.options.safer())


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
        return Retry(
            replace(task.options, method="direct"), _plan_by_plan if task.progress.seeks_alternatives else None
        )
    return Retry(task.options, _unbounded_unless_infeasible)


RETRIES: tuple[tuple[type[Exception], Callable[[Task, Exception], Retry]], ...] = (
    (LinkingRowBinds, _with_shares),
    (FarLimitReached, with_far_limits),
    (NeedsModelAsStated, _with_model_as_stated),
    (HugeIntegers, _with_huge_integers_relaxed),
    (NumericalTrouble, with_safer_settings),
    (GapStaysOpen, _past_the_duality_gap),
    (NoFiniteBound, _for_any_solution),
)


def _directly(task: Task, why: str | None = None, reformulation: Reformulation | None = None) -> Status:
    solve_whole(task, why, reformulation)
    return verdict(task.progress)


def _plan_by_plan(task: Task) -> Status:
    return rank_plan_by_plan(task, solve_with_retries)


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
    return Evidence(task, partial(solve_with_retries, needs_evidence=False))
