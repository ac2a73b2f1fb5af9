"""From a model to the plan for solving it: a reformulation, and the decomposition of its result."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.base.options import Options, Technique
from scipbenders.base.words import Note
from scipbenders.decomposition.choice import with_forced_columns
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.detection import complicating_columns
from scipbenders.decomposition.labels import blocks_beside_linking_rows, from_column_labels, from_row_labels
from scipbenders.decomposition.scenarios import recourse_fits_blocks, split_by_scenario
from scipbenders.decomposition.split import MASTER, Partition, find_blocks, split
from scipbenders.decomposition.strengthen import strengthen
from scipbenders.decomposition.twins import with_twins_merged
from scipbenders.files.annotations import read_ann, read_dec
from scipbenders.files.text import suffix_of
from scipbenders.model.any_model import Model, first_stage_of, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.reformulation.far_limits import find_far_limits
from scipbenders.reformulation.risk import WithCvar
from scipbenders.reformulation.scaling import find_scaling
from scipbenders.reformulation.step import Reformulation
from scipbenders.solving.discovery import Discovery, discover, with_linking_rows_split
from scipbenders.solving.request import MasterColumns, Request, named_columns


@dataclass(frozen=True)
class Plan:
    """`stated_master` are the columns of the user's model that make up x, wherever a program sees it as a vector."""

    reformulation: Reformulation
    decomposition: Decomposition
    stated_master: Array
    column_blocks: Array | None = None  # of the user's model, unless it is a set of scenarios
    reason: str = ""  # why the master is not the stated one


def make_plan(model: Model, request: Request, clock: Clock, note: Note) -> Plan:
    if isinstance(model, ScenarioSet):
        return _by_scenario(model, request, clock, note)
    if request.subproblems:
        columns, count = np.arange(len(model.cost)), len(request.subproblems)
        own = Decomposition(model.normalised(), [], columns, np.zeros(0, int), np.zeros(count + 1, int), count)
        return Plan(Reformulation(model), own, columns)
    reformulation, reason = conditioned(Reformulation(model), request, clock), ""
    partition = _stated_partition(reformulation.problem, request, note)
    stated = np.flatnonzero(partition.columns == MASTER)
    if callable(request.options.cut_rule):
        reformulation = conditioned(Reformulation(model), request, clock, keeps_units=stated)
    elif request.check_cuts is None and (found := _discovery(reformulation, partition, request, clock)):
        reformulation, partition, reason = found.reformulation, found.partition, found.reason
    decomposition = _strengthened(split(reformulation.problem.normalised(), partition, clock), request, clock)
    return Plan(reformulation, decomposition, stated, reformulation.undo_columns(partition.columns), reason)


def conditioned(
    start: Reformulation, request: Request, clock: Clock, keeps_units: Array | None = None
) -> Reformulation:
    """With the objective that was asked for, and numbers that the solvers can handle."""
    start = with_objective(start, request.options, clock)
    scaled = start.then(find_scaling(start.model, np.zeros(0, int) if keeps_units is None else keeps_units, clock))
    return scaled if request.keeps_far_limits else scaled.then(find_far_limits(scaled.model, clock))


def with_objective(start: Reformulation, options: Options, clock: Clock) -> Reformulation:
    if options.cvar and isinstance(start.model, ScenarioSet):
        return start.then(WithCvar(start.model, *options.cvar, clock))
    return start


def _discovery(reformulation: Reformulation, stated: Partition, request: Request, clock: Clock) -> Discovery | None:
    problem = whole_problem(reformulation.original)
    if request.decomposition is not None:
        return _with_blocks_of_dec_kept(reformulation, stated, Path(request.decomposition), request.options)
    if request.master is not None or problem.first_stage is not None:
        return None
    return discover(problem, stated, request.options, partial(conditioned, request=request, clock=clock))


def _with_blocks_of_dec_kept(start: Reformulation, stated: Partition, path: Path, options: Options) -> Discovery | None:
    """Shares of the master rows are taken in place of their columns, where they are fewer."""
    problem = start.problem
    if suffix_of(path) != ".dec" or problem.side or not options.uses(Technique.LINKING_ROWS):
        return None
    rows, blocks = blocks_beside_linking_rows(
        problem, *read_dec(path, problem.row_names, problem.names, lambda _: None)
    )
    reformulation, partition = with_linking_rows_split(start, rows, blocks)
    if (partition.columns == MASTER).sum() >= (stated.columns == MASTER).sum():
        return None
    return Discovery(reformulation, partition, "each block has a share of the master rows, and keeps its columns")


def _by_scenario(model: ScenarioSet, request: Request, clock: Clock, note: Note) -> Plan:
    if request.master is not None or request.decomposition is not None or request.subproblems:
        raise InputError("master, decomposition and subproblem do not apply to a stochastic program")
    first = np.arange(len(first_stage_of(model).cost))
    reformulation = conditioned(
        Reformulation(model), request, clock, first if callable(request.options.cut_rule) else None
    )
    scenarios = reformulation.model
    if isinstance(scenarios, ScenarioSet) and recourse_fits_blocks(scenarios):
        decomposition = split_by_scenario(scenarios, clock)
    else:
        note("the first stage is not binary, so the integer recourse columns are kept in the master")
        whole = whole_problem(scenarios)
        whole.first_stage = np.union1d(np.asarray(whole.first_stage), np.flatnonzero(whole.integer))
        decomposition = split(whole.normalised(), _stated_partition(whole, request, note), clock)
    in_master = np.zeros(len(scenarios.names), bool)
    in_master[decomposition.master_columns] = True
    stated = np.flatnonzero(reformulation.undo_columns(in_master))
    return Plan(reformulation, _strengthened(decomposition, request, clock), stated)


def _stated_partition(problem: Problem, request: Request, note: Note) -> Partition:
    if request.decomposition is None:
        return find_blocks(problem, _master_columns(problem, request.master, note))
    path = Path(request.decomposition)
    if suffix_of(path) == ".dec":
        return from_row_labels(problem, *read_dec(path, problem.row_names, problem.names, note), note)
    if suffix_of(path) != ".ann":
        raise InputError(f"{path}: a decomposition file must end in .dec or .ann")
    labels = read_ann(path, problem.names, note)
    try:
        return from_column_labels(problem, labels, note)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _master_columns(problem: Problem, master: MasterColumns | None, note: Note) -> Array:
    if master is None:
        stated = (
            problem.integer
            if problem.first_stage is None
            else np.isin(np.arange(len(problem.cost)), problem.first_stage)
        )
        return with_forced_columns(problem, stated, note)
    if (named := named_columns(master, problem)) is not None:
        return with_forced_columns(problem, named, note)
    return complicating_columns(problem.binding_matrix(), with_forced_columns(problem, problem.integer, note))


def _strengthened(decomposition: Decomposition, request: Request, clock: Clock) -> Decomposition:
    numbers_matter = callable(request.options.cut_rule) or request.check_cuts is not None  # both name the blocks
    if request.options.uses(Technique.EQUAL_BLOCKS) and not numbers_matter:
        decomposition = with_twins_merged(decomposition)
    families = [
        strengthen(family, decomposition.master, request.options) for family in clock.watching(decomposition.families)
    ]
    return replace(decomposition, families=families)
