"""Starts a solve from what a `Solver` remembers, and afterwards leaves it what there is to remember."""

import time
from dataclasses import replace

from scipbenders.solver.check import Check
from scipbenders.solver.presolve import as_meant
from scipbenders.solver.reuse.last_plan import LastPlan
from scipbenders.solver.reuse.last_search import LastSearch
from scipbenders.solver.reuse.memory import Memory
from scipbenders.solver.task import Task


def resumed(task: Task, memory: Memory) -> Task:
    """With the last plan as the incumbent or as the start. The progress is settled if that plan is still optimal."""
    request, progress, plan = task.request, task.progress, memory.plan
    if request.needs_cold_start:
        if plan:
            task.note("nothing was reused, because a checkpoint, check_cuts or a plug-in was given")
        return task
    if memory.settings != (settings := (task.options.method, task.options.disable, progress.seeks_alternatives)):
        memory.search, memory.settings = None, settings
    task = replace(task, memory=memory)
    if plan is None:
        return task
    point, check = plan.solution.point, Check(as_meant(Task.for_a_look(task.model, request, task.note)))
    if solution := len(point) == len(task.model.names) and check.original(point):
        bound = plan.bound_for(task.model, task.options.cvar)
        is_precise = 2 * solution.magnitude >= plan.solution.magnitude  # the bound has the errors of the former size
        allowed = max(progress.allowed_gap_at(solution), progress.precision_at(solution))
        if is_precise and not progress.seeks_alternatives and bound >= solution.value - allowed:
            task.note("reused the last plan, which the last bound shows to be still optimal, so no search was needed")
            progress.offer(solution)
            progress.raise_bound(min(bound, solution.value))
            return task
    if request.start is not None or (start := plan.as_start(task.model)) is None:
        return task
    if solution:
        progress.offer(solution)
    else:
        task = replace(task, request=replace(request, start=start))
    task.note("reused the last plan as a start")
    return task


def remember(task: Task, memory: Memory) -> None:
    progress, account = task.progress, task.account
    if progress.incumbent:
        memory.plan = LastPlan(task.model, task.options.cvar, progress.incumbent, progress.bound_on_optimum)
    if account.setup:
        has_won = account.method == "tree" and progress.is_settled_by(progress.bound)
        memory.tree_seconds = has_won * max(memory.tree_seconds, time.perf_counter() - progress.started)
    if account.was_in_trouble:
        memory.search = None
    elif account.setup:
        when_cold = (
            memory.search.cuts_when_cold if memory.search and account.store and account.store.is_inherited else None
        )
        memory.search = LastSearch(account.setup, account.store, when_cold)
