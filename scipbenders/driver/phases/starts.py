"""Carries the points that a user gives, in the model's own columns, over to the model that is searched."""

import math
from collections.abc import Mapping, Sized
from contextlib import suppress
from dataclasses import replace

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.statement import stated_master
from scipbenders.driver.request import GivenPoint, given_point
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.any_model import whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.solvers.blocks import solve_part
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Stop
from scipbenders.util.errors import InputError
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE
from scipbenders.util.progress import Progress


def whole_point(reformulation: Reformulation, instance: Instance, incumbent: Incumbent | None) -> Array | None:
    """Returns the incumbent, or else the user's start with NaN for what it leaves out."""
    if incumbent:
        return reformulation.apply_to_point(incumbent.point)
    given = instance.statement.start
    if given is None:
        return None
    problem = whole_problem(instance.model)
    columns = stated_master(instance)
    is_master_vector = isinstance(given, Sized) and not isinstance(given, str | Mapping) and len(given) == len(columns)
    if not is_master_vector:
        columns = np.flatnonzero(problem.integer) if problem.first_stage is None else problem.first_stage
    has_scenarios = isinstance(instance.model, ScenarioSet)
    start = given_point("start", given, problem, columns, instance.options, instance.clock, has_scenarios=has_scenarios)
    return reformulation.apply_to_point(start)


def known_solution(setup: Setup, instance: Instance) -> Array | None:
    """Returns the master columns of `check_cuts`, if that is given."""
    if instance.statement.check_cuts is None:
        return None
    x = _carried_over("check_cuts", instance.statement.check_cuts, setup, instance)[setup.decomposition.master_columns]
    refuse_infeasible_solution(setup.decomposition.master, x)
    return x


def refuse_infeasible_solution(master: Problem, x: Array) -> None:
    if violation := master.violation(x):
        raise InputError(f"check_cuts: the solution violates {violation}")


def first_point(setup: Setup, check: Check, instance: Instance, progress: Progress) -> Array | None:
    """Returns the master columns of the incumbent, or of the user's start."""
    columns = setup.decomposition.master_columns
    if instance.statement.start is not None and not progress.incumbent:
        point = _carried_over("start", instance.statement.start, setup, instance)
        if not (np.isnan(point[columns]).any() or setup.decomposition.may_leave_gap):
            return point[columns]
        _complete(point, setup, check, instance, progress)
    return setup.reformulation.apply_to_point(progress.incumbent.point)[columns] if progress.incumbent else None


def _carried_over(argument: str, given: GivenPoint, setup: Setup, instance: Instance) -> Array:
    model = instance.model
    stated = stated_master(instance)
    if isinstance(model, ScenarioSet):  # only the master's names are spelled out
        problem = model.first_stage if len(stated) == len(model.first_stage.cost) else model.extensive_form()
        point = np.full(len(model.names), np.nan)
        own = given_point(argument, given, problem, stated, instance.options, instance.clock, has_scenarios=True)
        point[stated] = own[stated]
    else:
        point = given_point(argument, given, model, stated, instance.options, instance.clock, has_scenarios=False)
    return setup.reformulation.apply_to_point(point)


def _complete(point: Array, setup: Setup, check: Check, instance: Instance, progress: Progress) -> None:
    """A start knows nothing of the columns that were added to its master, so they are solved for."""
    parts = setup.decomposition
    problem = setup.reformulation.problem.normalised() if parts.may_leave_gap else parts.master
    start = point if parts.may_leave_gap else point[parts.master_columns]
    given = ~np.isnan(start)
    start = np.nan_to_num(start)
    if (given & (np.abs(start - problem.cleaned(start)) > FEASIBILITY_TOLERANCE)).any():
        instance.note("the start was not used: it violates the bounds or the integrality of a column")
        return
    lower, upper = (np.where(given, problem.cleaned(start), end) for end in (problem.lower, problem.upper))
    held = problem.replace(lower=lower, upper=upper, integer=problem.integer & ~given)
    if parts.may_leave_gap:
        found = solve_part(held, instance.clock, 0.0)
        incumbent = None if found.point is None else check(found.point)
        bound = found.bound
    else:
        trial = progress.on_the_side(gap=1e-6)
        unlimited = instance.with_options(replace(instance.options, node_limit=None))
        with suppress(Stop):  # a limit will stop the search proper just as well
            BendersSolve(Setup(setup.split, replace(parts, master=held)), check, unlimited, trial, WarmStart()).run()
        incumbent = trial.incumbent
        bound = trial.bound
    if incumbent:
        progress.offer(incumbent)
    elif bound == math.inf:
        instance.note("the start was not used: the model is infeasible there")
