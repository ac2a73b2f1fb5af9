"""Chooses where the blocks are solved: here, on the workers or ranks that the user asked for, or on spare cores."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import Any

from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.driver.instance import Instance
from scipbenders.driver.spare_cores import SpareCoreParameters
from scipbenders.parallel.pool import WorkerPool
from scipbenders.parallel.protocol import Initializer
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.distributed.oracle import DistributedOracle
from scipbenders.subproblems.distributed.placement import initial_placements
from scipbenders.subproblems.distributed.worker_blocks import WorkerBlocks
from scipbenders.subproblems.linear.member_lps import KeptLps
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.cores import Cores
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress
from scipbenders.util.ranks import world

_MEMORY = 0.15  # the weight of the latest round in the running means of seconds


def oracle_for(
    recipe: Recipe, instance: Instance, progress: Progress, kept: KeptLps | None, workers: ExitStack
) -> Oracle:
    """Its processes end when `workers` is closed. `kept` has the LPs that outlive the solve, if any do."""
    options = instance.options
    kept_lps = {} if kept is None else kept

    def spread(size: int) -> Oracle:
        chunks = recipe.chunk.with_bases(kept_lps).split(recipe.theta_of_block, size)
        size = min(size, len(chunks))
        places = initial_placements(chunks, size)
        bare = replace(recipe, chunk=Chunk([]))

        def initializer(worker: int) -> Initializer[WorkerBlocks]:
            own = [chunk for chunk in chunks if places[chunk.key].worker == worker]
            return partial(WorkerBlocks.holding, bare, own)

        worker_pool = WorkerPool(initializer, instance.clock, instance.note, on_ranks=options.mpi, cores=progress.cores)
        workers.enter_context(worker_pool).grow(size)
        for chunk in chunks:
            if places[chunk.key].worker:  # it has its own copy by now
                chunk.bases.clear()
        if kept is None:
            kept_lps.clear()
        return DistributedOracle(worker_pool, recipe, places)

    if (size := stated_processes(options)) > 1:
        return spread(size)
    # Large blocks take their bases along. Small ones lose what their family has learnt, which only a long solve repays.
    wait = 0.0 if recipe.large_blocks() else options.parameters.of(SpareCoreParameters).relearning
    return OnSpareCores.around(
        recipe.build(instance.clock, kept_lps), spread, len(recipe.theta_of_block), options, progress, wait
    )


def stated_processes(options: Options) -> int:
    return int(world().size) if options.mpi else options.workers


def grow_onto_spare_cores(worker_pool: WorkerPool[Any], cores: Cores, purpose: str, most: int) -> None:
    """Grows the pool to at most so many processes, if more cores are usable by now than it has."""
    if cores.usable > worker_pool.size:
        worker_pool.grow(cores.take(purpose, most))


class OnSpareCores:
    """Solves the blocks here, until there are spare cores and the rounds take long enough to gain from them.

    Blocks that have gained rounded rows stay here. Those rows would be lost, and the bound rests on them.
    """

    def __init__(
        self,
        oracle: Oracle,
        spread: Callable[[int], Oracle],
        most: int,
        options: Options,
        progress: Progress,
        wait: float,
    ) -> None:
        self._oracle = oracle
        self._spread = spread
        self._most = most
        self._progress = progress
        self._wait = wait
        self._long_round = options.parameters.of(SpareCoreParameters).long_round
        self._round = self._pause = 0.0  # running means of the seconds in a round, and between two
        self._ended = time.perf_counter()

    @classmethod
    def around(
        cls,
        oracle: Oracle,
        spread: Callable[[int], Oracle],
        most: int,
        options: Options,
        progress: Progress,
        wait: float = 0,
    ) -> Oracle:
        """`spread` gives the same oracle on so many processes, of which `most` can be of use.

        The blocks must first have taken `wait` seconds in all.
        """
        return cls(oracle, spread, most, options, progress, wait) if min(most, progress.cores.count) > 1 else oracle

    def evaluate(self, query: Query) -> Evaluation:
        cores = self._progress.cores
        began = time.perf_counter()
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
