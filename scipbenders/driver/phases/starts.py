"""Carries the points that a user gives, in the model's own columns, over to the model that is searched."""

import math
from collections.abc import Sized
from contextlib import suppress
from dataclasses import replace

import numpy as np

from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.statement import stated_master
from scipbenders.driver.request import GivenPoint, given_point
from scipbenders.driver.task import Account, Task
from scipbenders.model.any_model import whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.solvers.blocks import solve_part
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Stop
from scipbenders.util.errors import InputError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.progress import Progress


def whole_point(reformulation: Reformulation, task: Task) -> Array | None:
    """The incumbent, or else the user's start with NaN for what it leaves out."""
    if task.progress.incumbent:
        return reformulation.apply_to_point(task.progress.incumbent.point)
    if task.request.start is None:
        return None
    problem = whole_problem(task.model)
    chosen = np.flatnonzero(problem.integer) if problem.first_stage is None else problem.first_stage
    is_stated = isinstance(task.request.start, Sized) and len(task.request.start) == len(stated_master(task))
    columns = stated_master(task) if is_stated else chosen
    has_scenarios = isinstance(task.model, ScenarioSet)
    start = given_point(
        "start", task.request.start, problem, columns, task.options, task.clock, has_scenarios=has_scenarios
    )
    return reformulation.apply_to_point(start)


def known_solution(setup: Setup, task: Task) -> Array | None:
    """The master columns of `check_cuts`."""
    if task.request.check_cuts is None:
        return None
    x = _carried_over("check_cuts", task.request.check_cuts, setup, task)[setup.decomposition.master_columns]
    refuse_infeasible_solution(setup.decomposition.master, x)
    return x


def refuse_infeasible_solution(master: Problem, x: Array) -> None:
    if violation := master.violation(x):
        raise InputError(f"check_cuts: the solution violates {violation}")


def first_point(setup: Setup, check: Check, task: Task) -> Array | None:
    """The master columns of the incumbent, or of the user's start."""
    columns, progress = setup.decomposition.master_columns, task.progress
    if task.request.start is not None and not progress.incumbent:
        point = _carried_over("start", task.request.start, setup, task)
        if not (np.isnan(point[columns]).any() or setup.decomposition.may_leave_gap):
            return point[columns]
        _complete(point, setup, check, task)
    return setup.reformulation.apply_to_point(progress.incumbent.point)[columns] if progress.incumbent else None


def _carried_over(argument: str, given: GivenPoint, setup: Setup, task: Task) -> Array:
    model, stated = task.model, stated_master(task)
    if isinstance(model, ScenarioSet):  # only the master's names are spelled out
        problem = model.first_stage if len(stated) == len(model.first_stage.cost) else model.extensive_form()
        point = np.full(len(model.names), np.nan)
        point[stated] = given_point(argument, given, problem, stated, task.options, task.clock, has_scenarios=True)[
            stated
        ]
    else:
        point = given_point(argument, given, model, stated, task.options, task.clock, has_scenarios=False)
    return setup.reformulation.apply_to_point(point)


def _complete(point: Array, setup: Setup, check: Check, task: Task) -> None:
    """A start knows nothing of the columns that were added to its master, so they are solved for."""
    parts, progress = setup.decomposition, task.progress
    problem = setup.reformulation.problem.normalised() if parts.may_leave_gap else parts.master
    start = point if parts.may_leave_gap else point[parts.master_columns]
    given, start = ~np.isnan(start), np.nan_to_num(start)
    if (given & (np.abs(start - problem.cleaned(start)) > FEASIBILITY_TOLERANCE)).any():
        return task.note("the start was not used: it violates the bounds or the integrality of a column")
    lower, upper = (np.where(given, problem.cleaned(start), end) for end in (problem.lower, problem.upper))
    held = problem.replace(lower=lower, upper=upper, integer=problem.integer & ~given)
    if parts.may_leave_gap:
        found = solve_part(held, task.clock, 0.0)
        incumbent, bound = None if found.point is None else check(found.point), found.bound
    else:
        trial = Progress(task.clock, 1e-6, progress.sign, progress.started)
        aside = replace(task.with_options(replace(task.options, node_limit=None)), progress=trial, keeper=None)
        aside = replace(aside.without_memory(), account=Account("tree"))
        with suppress(Stop):  # a limit will stop the search proper just as well
            BendersSolve(Setup(setup.split, replace(parts, master=held)), check, aside).run()
        incumbent, bound = trial.incumbent, trial.bound
    if incumbent:
        progress.offer(incumbent)
    elif bound == math.inf:
        task.note("the start was not used: the model is infeasible there")
    return None
