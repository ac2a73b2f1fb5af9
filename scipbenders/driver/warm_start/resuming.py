"""Starts a solve from what a `Solver` remembers, and afterwards leaves it what there is to remember."""

import math
import time
from dataclasses import replace

from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant
from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.last_plan import LastPlan
from scipbenders.driver.warm_start.last_search import LastSearch
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.util.incumbent import Incumbent


def resumed(task: Task, memory: Memory) -> Task:
    """With the last plan as the incumbent or as the start. The progress is settled if that plan is still optimal."""
    request, options, plan = task.request, task.options, memory.plan
    if request.needs_cold_start:
        if plan:
            task.note("nothing was reused, because a checkpoint, check_cuts or a plug-in was given")
        return task.without_memory()
    is_split_ours = request.master is None and request.decomposition is None
    if memory.settings != (settings := (options.method, options.disable, is_split_ours)):
        memory.search, memory.settings = None, settings
    if plan is None:
        return task
    check = Check(as_meant(Task.for_a_look(task.model, request, task.note)))
    point = plan.feasible_point(task.model)
    solution = None if point is None else check.original(point)
    if solution and _settles(solution, plan, task):
        task.note("reused the last plan, which the last bound shows to be still optimal, so no search was needed")
    elif request.start is None and (start := plan.as_start(task.model)) is not None:
        if solution is None:
            task.note("the last solution no longer fits, so its master columns were tried as a start")
            return replace(task, request=replace(request, start=start))
        task.note("reused the last plan as the first incumbent")
        task.progress.offer(solution)
    return task


def _settles(solution: Incumbent, plan: LastPlan, task: Task) -> bool:
    """If the last bound proves the solution optimal, both go to the progress.

    Only the gap that is asked for now counts. The wider one that a finished search may leave needs such a search.
    """
    progress, bound = task.progress, plan.bound_for(task.model, task.options.cvar)
    is_precise = 2 * solution.magnitude >= plan.solution.magnitude  # the bound has the errors of the former size
    is_within_gap = bound >= solution.value - progress.allowed_gap_at(solution)
    if progress.seeks_alternatives or not (is_precise and is_within_gap):
        return False
    progress.offer(solution)
    progress.raise_bound(min(bound, solution.value))
    return True


def remember(task: Task, memory: Memory) -> None:
    """After numerical trouble, only the plan is trusted."""
    progress, account = task.progress, task.account
    if progress.incumbent:
        bound = -math.inf if account.was_in_trouble else progress.bound_on_optimum
        memory.plan = LastPlan(task.model, task.options.cvar, progress.incumbent, bound)
    if account.was_in_trouble:
        memory.search = None
    elif account.setup:
        last = memory.search if account.store and account.store.is_inherited else None
        memory.search = LastSearch(account.setup, account.store, last.cuts_when_cold if last else None)
        has_won = account.method == "tree" and progress.is_settled_by(progress.bound)
        memory.tree_seconds = has_won * max(memory.tree_seconds, time.perf_counter() - progress.started)
