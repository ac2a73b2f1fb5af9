"""Chooses where the blocks are solved: here, on the workers or ranks that the user asked for, or on spare cores."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial

from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.driver.task import Task
from scipbenders.parallel.pool import WorkerPool
from scipbenders.parallel.protocol import Initializer
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.distributed.oracle import DistributedOracle
from scipbenders.subproblems.distributed.placement import initial_placements
from scipbenders.subproblems.distributed.worker_blocks import WorkerBlocks
from scipbenders.subproblems.linear.member_lps import KeptLps
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.options import Technique
from scipbenders.util.ranks import world

_MEMORY = 0.15  # the weight of the latest round in the running means of seconds


def oracle_for(recipe: Recipe, task: Task, workers: ExitStack) -> Oracle:
    """Its processes end when `workers` is closed."""
    kept_lps: KeptLps = task.memory.kept_lps if task.memory else {}

    def spread(size: int) -> Oracle:
        chunks = recipe.chunk.with_bases(kept_lps).split(recipe.theta_of_block, size)
        places, bare = initial_placements(chunks, size := min(size, len(chunks))), replace(recipe, chunk=Chunk([]))

        def initializer(worker: int) -> Initializer[WorkerBlocks]:
            own = [chunk for chunk in chunks if places[chunk.key].worker == worker]
            return partial(WorkerBlocks.holding, bare, own)

        worker_pool = WorkerPool(
            initializer, task.clock, task.note, on_ranks=task.options.mpi, cores=task.progress.cores
        )
        workers.enter_context(worker_pool).grow(size)
        for chunk in (
            chunk for chunk in chunks if places[chunk.key].worker
        ):  # the workers have their own copies by now
            chunk.bases.clear()
        if not task.memory:
            kept_lps.clear()
        return DistributedOracle(worker_pool, recipe, places)

    if (size := stated_processes(task)) > 1:
        return spread(size)
    # Large blocks take their bases along. Small ones lose what their family has learnt, which only a long solve repays.
    wait = 0.0 if recipe.large_blocks() else task.options.parameters.of(SpareCoreParameters).relearning
    return OnSpareCores.around(recipe.build(task.clock, kept_lps), spread, len(recipe.theta_of_block), task, wait)


def stated_processes(task: Task) -> int:
    return int(world().size) if task.options.mpi else task.options.workers


class OnSpareCores:
    """Solves the blocks here, until there are spare cores and the rounds take long enough to gain from them.

    Blocks that have gained rounded rows stay here. Those rows would be lost, and the bound rests on them.
    """

    def __init__(self, oracle: Oracle, spread: Callable[[int], Oracle], most: int, task: Task, wait: float) -> None:
        self._oracle, self._spread, self._most, self._progress, self._wait = oracle, spread, most, task.progress, wait
        self._long_round = task.options.parameters.of(SpareCoreParameters).long_round
        self._round = self._pause = 0.0  # running means of the seconds in a round, and between two
        self._ended = time.perf_counter()

    @classmethod
    def around(cls, oracle: Oracle, spread: Callable[[int], Oracle], most: int, task: Task, wait: float = 0) -> Oracle:
        """`spread` gives the same oracle on so many processes, of which `most` can be of use.

        The blocks must first have taken `wait` seconds in all.
        """
        return cls(oracle, spread, most, task, wait) if min(most, task.progress.cores.count) > 1 else oracle

    def evaluate(self, query: Query) -> Evaluation:
        cores, began = self._progress.cores, time.perf_counter()
        is_worth = self._wait <= 0 and self._round > max(self._long_round, self._pause)
        if (
            is_worth
            and cores.for_blocks == 1 < cores.usable
            and not self._progress.counts.techniques[Technique.BLOCK_CUTS]
        ):
            self._oracle = self._spread(cores.take("the blocks", self._most))
        evaluation = self._oracle.evaluate(query)
        self._pause += _MEMORY * (began - self._ended - self._pause)
        self._ended = time.perf_counter()
        self._round += _MEMORY * (self._ended - began - self._round)
        self._wait -= self._ended - began
        return evaluation
