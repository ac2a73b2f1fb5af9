"""Finds the decomposition for which the cuts in a checkpoint were made, where that is no longer the usual one.

A checkpoint of version 1 knows its master only by a digest, and does not say which blocks share a θ. So the splits that
it may have had are made again, with the presolve, the partitions and the θ of that version, until one has that digest.
"""

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from scipbenders.algorithms.layout import grouped_blocks
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.decomposition import decompose
from scipbenders.driver.phases.partition import find_partition, with_rows_split
from scipbenders.driver.phases.presolve import conditioned, presolve
from scipbenders.driver.phases.setup import Setup, Split
from scipbenders.driver.warm_start.chains_of_version_1 import cuts_of_version_1
from scipbenders.driver.warm_start.digests import layout_of
from scipbenders.io.checkpoint import Checkpoint
from scipbenders.model.problem import Problem
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.partition.finder import PartitionFinder, Rules
from scipbenders.transform.presolve.bound_rows import find_bound_rows
from scipbenders.transform.presolve.copies import find_copies
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.loop import FINDERS
from scipbenders.transform.presolve.parallel_rows import find_parallel_rows
from scipbenders.transform.presolve.substitution import find_sums_of_integers
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.options import Options, Technique

_FINDERS_OF_VERSION_1 = tuple(find for find in FINDERS if find is not find_sums_of_integers)
_RULES_OF_VERSION_1 = Rules(large_block=math.inf, large_block_of_lp=math.inf, cut_chains=cuts_of_version_1)


class SetupOfCuts(NamedTuple):
    setup: Setup
    theta_of_block: Array


def setup_of_checkpoint(checkpoint: Checkpoint, usual: Setup, instance: Instance) -> SetupOfCuts | None:
    """Returns the setup and the θ that the checkpoint's cuts belong to, or None if none is found."""
    others = (decompose(split, instance) for split in _other_splits(instance))
    for setup in chain([usual], others):
        for thetas in _possible_thetas(checkpoint, setup.decomposition):
            if layout_of(setup.decomposition, thetas) == checkpoint.layout:
                return SetupOfCuts(setup, thetas)
    return None


def _possible_thetas(checkpoint: Checkpoint, parts: Decomposition) -> Iterator[Array]:
    """Yields the θ of each block as they were saved, and then in each way that version 1 may have chosen them."""
    yield checkpoint.theta_of_block
    of_integer_master = int(np.clip(math.sqrt(parts.traits.nonzeros_of_round), 256, 512))
    for most in (8, 32, 128, of_integer_master, parts.block_count):
        yield grouped_blocks(parts, most)


def _other_splits(instance: Instance) -> Iterator[Split]:
    """Yields the splits of a retry, and those from before there were integer blocks and today's presolve."""
    linear = instance.options.without(Technique.INTEGER_BLOCKS)
    unsolved = linear.without(Technique.PRESOLVE)
    stated = unsolved.without(Technique.LINKING_COLUMNS, Technique.LINKING_ROWS)
    for options in (
        instance.options,
        *map(Options.with_all_linking_rows, (stated, unsolved, instance.options, linear)),
    ):
        earlier = instance.with_options(options)
        yield find_partition(presolve(earlier, _FINDERS_OF_VERSION_1), earlier, _RULES_OF_VERSION_1)
    is_linear = isinstance(instance.model, Problem) and not instance.model.quadratic
    if is_linear and not instance.statement.has_split:
        for merges_copies in (False, True):
            earliest = _earliest_presolve(Reformulation(instance.model), merges_copies)
            simple = conditioned(earliest, instance.options, instance.clock)
            finder = PartitionFinder(simple.problem, unsolved.with_all_linking_rows(), None, _RULES_OF_VERSION_1)
            for partition in finder.proposals(finder.plain, simple.problem.integer):
                yield with_rows_split(simple, partition)


def _earliest_presolve(start: Reformulation, merges_copies: bool) -> Reformulation:
    """Runs the few steps, each once, that the earliest checkpoints were written after."""
    finders = [find_bound_rows, find_copies, find_bound_rows] if merges_copies else [find_bound_rows]
    for find in (*finders, find_parallel_rows):
        start = start.then(find(Facts(start.problem)))
    return start
