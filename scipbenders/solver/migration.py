"""Finds the decomposition for which the cuts in a checkpoint were made."""

from collections.abc import Iterator
from dataclasses import replace

from scipbenders.base.options import Options, Technique
from scipbenders.border.border import Border, Pattern
from scipbenders.border.finder import BorderFinder
from scipbenders.model.problem import Problem
from scipbenders.presolve.driver import first_presolve
from scipbenders.reformulation.step import Reformulation
from scipbenders.solver.border import find_border, with_rows_split
from scipbenders.solver.decomposition import decompose
from scipbenders.solver.presolve import conditioned, presolve
from scipbenders.solver.setup import Setup, Split
from scipbenders.solver.task import Task


def saved_setup(presolved: Reformulation, task: Task) -> Setup | None:
    """From the border in the checkpoint, unless the user states another or the presolved model has changed."""
    saved, request, problem = task.keeper and task.keeper.unused, task.request, presolved.model
    if not saved or request.master is not None or request.decomposition is not None or not isinstance(problem, Problem):
        return None
    if (len(saved.linking_rows), len(saved.block_of_column)) != problem.matrix.shape or request.names_rows_and_columns:
        return None
    border = Border(
        Pattern(problem.binding_matrix(), problem.integer), saved.block_of_column, saved.linking_rows, int(saved.shares)
    )
    if border.rows.any() and not (border.shares or task.options.sets_rows_aside):
        return None
    setup = decompose(with_rows_split(presolved, border), task)
    return setup if _fits(setup, task) else None


def fitted_to_checkpoint(setup: Setup, task: Task) -> Setup:
    """A checkpoint of version 1 knows its master only by a digest, so the splits that it may have had are tried."""
    if not (task.keeper and task.keeper.unused) or _fits(setup, task):
        return setup
    return next((other for split in _other_splits(task) if _fits(other := decompose(split, task), task)), setup)


def _fits(setup: Setup, task: Task) -> bool:
    return task.keeper is not None and task.keeper.fitting_thetas(setup.decomposition, task.options) is not None


def _other_splits(task: Task) -> Iterator[Split]:
    """Those of a retry, and those from before there were integer blocks and today's presolve."""
    released = replace(task.options, splits_as_version_1=True)
    linear = released.without(Technique.INTEGER_BLOCKS)
    unsolved = linear.without(Technique.PRESOLVE)
    stated = unsolved.without(Technique.LINKING_COLUMNS, Technique.LINKING_ROWS)
    for options in (released, *map(Options.with_all_linking_rows, (stated, unsolved, released, linear))):
        earlier = task.with_options(options)
        yield find_border(presolve(earlier), earlier)
    is_linear = isinstance(task.model, Problem) and not task.model.quadratic
    if is_linear and task.request.master is None and task.request.decomposition is None:
        for merges_copies in (False, True):
            simple = conditioned(first_presolve(Reformulation(task.model), merges_copies), task)
            finder = BorderFinder(simple.problem, unsolved.with_all_linking_rows())
            for border in finder.proposals(finder.plain, simple.problem.integer):
                yield with_rows_split(simple, border)
