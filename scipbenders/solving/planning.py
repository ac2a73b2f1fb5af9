"""From a model to its decomposition."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import numpy as np

from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError
from scipbenders.decomposition.choice import master_columns
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.labels import from_column_labels, from_row_labels
from scipbenders.decomposition.scenarios import recourse_fits_blocks, split_by_scenario
from scipbenders.decomposition.split import Partition, find_blocks, split
from scipbenders.decomposition.strengthen import strengthen
from scipbenders.files.annotations import read_ann, read_dec
from scipbenders.files.text import suffix_of
from scipbenders.model.problem import Problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.solving.request import Request

Model: TypeAlias = Problem | ScenarioSet
Note: TypeAlias = Callable[[str], None]


def decompose(model: Model, request: Request, clock: Clock, note: Note) -> Decomposition:
    if isinstance(model, Problem) and request.subproblems:
        columns, count = np.arange(len(model.cost)), len(request.subproblems)
        return Decomposition(model.normalised(), [], columns, np.zeros(0, int), np.zeros(count + 1, int), count)
    if isinstance(model, ScenarioSet):
        if request.master is not None or request.decomposition is not None or request.subproblems:
            raise InputError("master, decomposition and subproblem do not apply to a stochastic program")
        if recourse_fits_blocks(model):
            return strengthened(split_by_scenario(model), request, clock)
        note("the first stage is not binary, so the integer recourse columns are kept in the master")
        model = model.extensive_form()
        model.first_stage = np.union1d(np.asarray(model.first_stage), np.flatnonzero(model.integer))
    return strengthened(split(model.normalised(), partition_of(model, request, note), clock), request, clock)


def partition_of(problem: Problem, request: Request, note: Note) -> Partition:
    if request.decomposition is None:
        return find_blocks(problem, master_columns(problem, request.master, note))
    path = Path(request.decomposition)
    if suffix_of(path) == ".dec":
        return from_row_labels(problem, read_dec(path, problem.row_names), note)
    if suffix_of(path) != ".ann":
        raise InputError(f"{path}: a decomposition file must end in .dec or .ann")
    labels = read_ann(path, problem.names)
    try:
        return from_column_labels(problem, labels, note)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def strengthened(decomposition: Decomposition, request: Request, clock: Clock) -> Decomposition:
    families = []
    for family in decomposition.families:
        clock.check()
        families.append(strengthen(family, decomposition.master, request.options))
    return replace(decomposition, families=families)
