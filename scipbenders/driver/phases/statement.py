"""What the user has said about the master and the blocks, in the columns of their own model."""

from pathlib import Path

import numpy as np

from scipbenders.driver.request import named_columns
from scipbenders.driver.task import Task
from scipbenders.io.annotations import read_ann, read_dec
from scipbenders.io.text import suffix_of
from scipbenders.model.any_model import whole_problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.partition.labels import from_row_labels, refuse_joined_blocks
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.scenarios import recourse_fits_blocks
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError


def given_master(task: Task) -> Array | None:
    """A mask, or None where the choice is ours."""
    problem, request = whole_problem(task.model), task.request
    if request.decomposition is not None:
        return given_labels(task)[0] == MASTER
    if request.master is not None:
        return named_columns(request.master, problem)
    return None if problem.first_stage is None else np.isin(np.arange(len(problem.cost)), problem.first_stage)


def given_labels(task: Task) -> list[Array]:
    """The block of each column by the decomposition file. A `.dec` file has a second reading, with linking rows."""
    problem, path = whole_problem(task.model), Path(task.request.decomposition or "")
    if suffix_of(path) == ".dec":
        labels = read_dec(path, problem.row_names, problem.names, task.note, task.options.max_file_mb, task.clock)
        return [from_row_labels(problem, *labels, splits_master_rows) for splits_master_rows in (False, True)]
    if suffix_of(path) != ".ann":
        raise InputError(f"{path}: a decomposition file must end in .dec or .ann")
    columns = read_ann(path, problem.names, task.note, task.options.max_file_mb, task.clock)
    try:
        refuse_joined_blocks(problem, np.where(problem.discrete, MASTER, columns))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return [columns]


def stated_master(task: Task) -> Array:
    """The columns that make up x wherever a program sees it as a vector, whatever the master of the search is."""
    model = task.model
    if isinstance(model, ScenarioSet):
        first = np.arange(len(model.first_stage.cost))
        if recourse_fits_blocks(model) and not (task.options.cvar and model.recourse.integer.any()):
            return first
        return np.r_[first, len(first) + np.flatnonzero(np.tile(model.recourse.integer, model.count))]
    if task.request.subproblems:
        return np.arange(len(model.cost))
    is_held = np.bincount(model.binding_matrix().indices, minlength=len(model.cost)) == 0  # in no row
    if model.quadratic:
        is_held[model.quadratic.columns] = False
        if model.quadratic.are_stated_master:
            rows = np.unique(model.quadratic.rows[model.quadratic.rows >= 0])
            is_held[np.r_[model.quadratic.columns, model.matrix[rows].indices]] = True
    return np.flatnonzero(model.discrete | is_held | (False if (given := given_master(task)) is None else given))
