"""Finds the decomposition for which the cuts in a checkpoint were made, where that is no longer the usual one.

A checkpoint of version 1 knows its master only by a digest, and does not say which blocks share a θ. So the splits that
it may have had are made again, with the presolve, the partitions and the θ of that version, until one has that digest.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from scipbenders.algorithms.layout import ThetaParameters, thetas_of_blocks
from scipbenders.driver.phases.decomposition import decompose
from scipbenders.driver.phases.partition import find_partition, with_rows_split
from scipbenders.driver.phases.presolve import conditioned, presolve
from scipbenders.driver.phases.setup import Setup, Split
from scipbenders.driver.task import Task
from scipbenders.driver.warm_start.checkpoints import Keeper
from scipbenders.model.problem import Problem
from scipbenders.structure.partition.finder import PartitionFinder
from scipbenders.transform.presolve.bound_rows import find_bound_rows
from scipbenders.transform.presolve.copies import find_copies
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.loop import FINDERS
from scipbenders.transform.presolve.parallel_rows import find_parallel_rows
from scipbenders.transform.presolve.substitution import find_sums_of_integers
from scipbenders.transform.step import Reformulation
from scipbenders.util.options import Options, Technique

_FINDERS_OF_VERSION_1 = tuple(find for find in FINDERS if find is not find_sums_of_integers)
_LARGE_BLOCK_OF_VERSION_1 = math.inf


def fitted_to_checkpoint(setup: Setup, task: Task) -> Setup:
    """Returns the setup that the checkpoint's cuts belong to, or the given one if there is none."""
    keeper = task.keeper
    if not (keeper and keeper.unused) or _takes_cuts(setup, keeper, task.options):
        return setup
    for split in _other_splits(task):
        other = decompose(split, task)
        if _takes_cuts(other, keeper, task.options):
            return other
    return setup


def _takes_cuts(setup: Setup, keeper: Keeper, options: Options) -> bool:
    """If a checkpoint of version 1 fits, it is given the θ that it lacks."""
    if keeper.fits(setup.decomposition):
        return True
    usual = options.parameters.of(ThetaParameters)
    as_then = replace(usual, dense_work=0.0)  # an LP master had no more θ than an integer one
    thetas = thetas_of_blocks(setup.decomposition, replace(options, parameters=options.parameters.including(as_then)))
    if not keeper.fits(setup.decomposition, thetas):
        return False
    keeper.set_thetas(thetas)
    return True


def _other_splits(task: Task) -> Iterator[Split]:
    """Yields the splits of a retry, and those from before there were integer blocks and today's presolve."""
    linear = task.options.without(Technique.INTEGER_BLOCKS)
    unsolved = linear.without(Technique.PRESOLVE)
    stated = unsolved.without(Technique.LINKING_COLUMNS, Technique.LINKING_ROWS)
    for options in (task.options, *map(Options.with_all_linking_rows, (stated, unsolved, task.options, linear))):
        earlier = task.with_options(options)
        yield find_partition(presolve(earlier, _FINDERS_OF_VERSION_1), earlier, _LARGE_BLOCK_OF_VERSION_1)
    is_linear = isinstance(task.model, Problem) and not task.model.quadratic
    if is_linear and task.request.master is None and task.request.decomposition is None:
        for merges_copies in (False, True):
            simple = conditioned(_earliest_presolve(Reformulation(task.model), merges_copies), task)
            finder = PartitionFinder(simple.problem, unsolved.with_all_linking_rows(), None, _LARGE_BLOCK_OF_VERSION_1)
            for partition in finder.proposals(finder.plain, simple.problem.integer):
                yield with_rows_split(simple, partition)


def _earliest_presolve(start: Reformulation, merges_copies: bool) -> Reformulation:
    """Runs the few steps, each once, that the earliest checkpoints were written after."""
    finders = [find_bound_rows, find_copies, find_bound_rows] if merges_copies else [find_bound_rows]
    for find in (*finders, find_parallel_rows):
        start = start.then(find(Facts(start.problem)))
    return start
