"""Carries the points that a user gives, in the model's own columns, over to the model that is searched."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Stop
from scipbenders.base.options import Options
from scipbenders.base.words import Note
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.model.any_model import Model, whole_problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.reformulation.step import Reformulation
from scipbenders.search.progress import Progress
from scipbenders.solving.benders import BendersSolve
from scipbenders.solving.certificate import Certifier
from scipbenders.solving.planning import Plan
from scipbenders.solving.request import GivenPoint, given_point

_START_GAP = 1e-6


def of_whole_model(
    model: Model, reformulation: Reformulation, given: GivenPoint | None, progress: Progress
) -> Array | None:
    if progress.incumbent:
        return reformulation.apply_to_point(progress.incumbent.point)
    if given is None:
        return None
    problem = whole_problem(model)
    chosen = np.flatnonzero(problem.integer) if problem.first_stage is None else problem.first_stage
    return reformulation.apply_to_point(given_point("start", given, problem, chosen))


def master_point(argument: str, given: GivenPoint | None, model: Model, plan: Plan) -> Array | None:
    if given is None:
        return None
    stated = plan.stated_master
    if isinstance(model, ScenarioSet):  # only the master's names are spelled out
        problem = model.first_stage if len(stated) == len(model.first_stage.cost) else model.extensive_form()
        point = np.full(len(model.names), np.nan)
        point[stated] = given_point(argument, given, problem, stated)[stated]
    else:
        point = given_point(argument, given, model, stated)
    return plan.reformulation.apply_to_point(point)[plan.decomposition.master_columns]


def complete(
    start: Array, decomposition: Decomposition, certify: Certifier, options: Options, progress: Progress, note: Note
) -> None:
    """A start knows nothing of the columns that were added to its master, so they are solved for."""
    master, given = decomposition.master, ~np.isnan(start)
    start = np.where(given, start, 0.0)
    if (given & (np.abs(start - master.cleaned(start)) > 1e-6)).any():
        note("the start was not used: it violates the bounds or the integrality of a column")
        return
    start = master.cleaned(start)
    lower, upper = np.where(given, start, master.lower), np.where(given, start, master.upper)
    held = replace(decomposition, master=master.replace(lower=lower, upper=upper, integer=master.integer & ~given))
    trial = Progress(progress.clock, _START_GAP, progress.sign, progress.started)
    with suppress(Stop):  # a limit will stop the search proper just as well
        BendersSolve(held, certify, (), replace(options, node_limit=None), trial, note).run()
    if trial.incumbent:
        progress.offer(trial.incumbent)
    elif trial.bound == math.inf:
        note("the start was not used: the model is infeasible there")
