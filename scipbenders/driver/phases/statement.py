"""What the user has said about the master and the blocks, in the columns of their own model."""

from pathlib import Path

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.request import named_columns
from scipbenders.io.annotations import read_ann, read_dec
from scipbenders.io.text import suffix_of
from scipbenders.model.any_model import whole_problem
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.structure.partition.labels import from_row_labels, refuse_joined_blocks
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.scenarios import recourse_fits_blocks
from scipbenders.util.arrays import Array
from scipbenders.util.errors import InputError


def given_master(instance: Instance) -> Array | None:
    """Returns a mask of the columns that the user has put in the master, or None where the choice is ours."""
    problem = whole_problem(instance.model)
    statement = instance.statement
    if statement.decomposition is not None:
        return given_labels(instance)[0] == MASTER
    if statement.master is not None:
        return named_columns(statement.master, problem)
    return None if problem.first_stage is None else np.isin(np.arange(len(problem.cost)), problem.first_stage)


def given_labels(instance: Instance) -> list[Array]:
    """The block of each column by the decomposition file. A `.dec` file has a second reading, with linking rows."""
    problem = whole_problem(instance.model)
    path = Path(instance.statement.decomposition or "")
    if suffix_of(path) == ".dec":
        labels = read_dec(
            path, problem.row_names, problem.names, instance.note, instance.options.max_file_mb, instance.clock
        )
        return [from_row_labels(problem, *labels, splits_master_rows) for splits_master_rows in (False, True)]
    if suffix_of(path) != ".ann":
        raise InputError(f"{path}: a decomposition file must end in .dec or .ann")
    columns = read_ann(path, problem.names, instance.note, instance.options.max_file_mb, instance.clock)
    try:
        refuse_joined_blocks(problem, np.where(problem.discrete, MASTER, columns))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return [columns]


def stated_master(instance: Instance) -> Array:
    """The columns that make up x wherever a program sees it as a vector, whatever the master of the search is."""
    model = instance.model
    if isinstance(model, ScenarioSet):
        first = np.arange(len(model.first_stage.cost))
        if recourse_fits_blocks(model) and not (instance.options.cvar and model.recourse.integer.any()):
            return first
        return np.r_[first, len(first) + np.flatnonzero(np.tile(model.recourse.integer, model.count))]
    if instance.statement.subproblems:
        return np.arange(len(model.cost))
    is_held = np.bincount(model.binding_matrix().indices, minlength=len(model.cost)) == 0  # in no row
    if model.quadratic:
        is_held[model.quadratic.columns] = False
        if model.quadratic.are_stated_master:
            rows = np.unique(model.quadratic.rows[model.quadratic.rows >= 0])
            is_held[np.r_[model.quadratic.columns, model.matrix[rows].indices]] = True
    given = given_master(instance)
    if given is not None:
        is_held |= given
    return np.flatnonzero(model.discrete | is_held)
