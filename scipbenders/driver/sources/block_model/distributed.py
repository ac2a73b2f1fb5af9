"""The processes that hold the blocks of a `BlockModel`, as the main process sees them."""

from collections import ChainMap, Counter
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import methodcaller
from typing import Any

import numpy as np

from scipbenders.benders.subproblem import Oracle
from scipbenders.driver.phases.presolve import conditioned
from scipbenders.driver.phases.setup import Setup, Split
from scipbenders.driver.request import Request
from scipbenders.driver.sources.block_model.block import Block, BlockPrices
from scipbenders.driver.sources.block_model.made_blocks import Label, MadeBlocks
from scipbenders.driver.workers import OnSpareCores, grow_onto_spare_cores, stated_processes
from scipbenders.model.block_model import BlockModel, LinkedBlocks, ScenarioBlocks, refuse_mistyped_names
from scipbenders.model.block_sample import BlockSample, sample_of
from scipbenders.model.joining import merged
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.problem import Problem
from scipbenders.parallel.pool import WorkerPool
from scipbenders.parallel.protocol import Initializer
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.split import MOST_FAMILIES
from scipbenders.structure.traits import Traits
from scipbenders.subproblems.chunks import CHUNKS_PER_PROCESS
from scipbenders.subproblems.distributed.oracle import DistributedOracle
from scipbenders.subproblems.distributed.placement import Placement
from scipbenders.subproblems.recipe import Recipe
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note

Order = Callable[[MadeBlocks], Any]


@dataclass(frozen=True)
class OnDemandParameters:
    """How the blocks of a `BlockModel` are divided among the processes. A block's size is its nonzeros and columns."""

    full_chunk: int = 100_000  # the size at which a chunk takes no more blocks
    integer_factor: int = 32  # a block with integer columns fills a chunk so many times as fast
    most_size: float = 1.15  # a process takes chunks up to this multiple of the mean size
    joined: int = 500_000  # the size of the blocks that one process may put together, where only that helps


class DistributedBlocks:
    """It keeps a list of the orders that have shaped the blocks, so that those of a dead worker can be made again."""

    def __init__(
        self,
        model: BlockModel,
        master: Problem,
        max_file_mb: float,
        request: Request,
        progress: Progress,
        note: Note,
        workers: ExitStack,
    ) -> None:
        self._model = model
        self._options = request.options
        self._has_own_code = request.has_own_code
        self._progress = progress
        self._master = master
        self.parameters = request.options.parameters.of(OnDemandParameters)
        self._given = master.replace(side=None, locate=None, scip_columns={}), max_file_mb
        self.labels: list[Label] = []
        self.integer = master.integer  # the master's columns that it, or some block, has as integer
        self._places: dict[int, Placement] = {}
        self._orders: list[Order] = []
        self.worker_pool = WorkerPool(
            self._initializer, progress.clock, note, on_ranks=request.options.mpi, cores=progress.cores
        )
        workers.enter_context(self.worker_pool)

    def ask(self, method: str, *arguments: Any) -> list[Any]:
        """Calls a method of `MadeBlocks` in every process."""
        return self.worker_pool.ask_all(methodcaller(method, *arguments))

    def gather(self, method: str, *arguments: Any) -> list[Any]:
        """Calls a method that returns a list, and joins the lists of all processes."""
        return [item for answer in self.ask(method, *arguments) for item in answer]

    @cached_property
    def weights(self) -> Array:
        """Of the blocks, once they have been made."""
        return np.array([label.weight for label in self.labels])

    def make_blocks(self) -> None:
        """A block's size is not known before it is made, so they go out in small waves to those that hold least."""
        count = self._model.count
        labels = self.labels
        self.worker_pool.grow(min(stated_processes(self._options), count))
        while (left := count - len(labels)) > 0:
            if left > CHUNKS_PER_PROCESS:
                grow_onto_spare_cores(self.worker_pool, self._progress.cores, "the blocks", most=left)
            self._make_wave()
        if isinstance(self._model, ScenarioBlocks):
            as_probabilities("the probabilities of the scenarios", [label.weight for label in labels])
        self._group_into_chunks()
        is_shared, is_integer = np.any(self.ask("shared_columns"), axis=0)
        self.integer = self._master.integer | is_integer
        if not isinstance(self._model, LinkedBlocks):
            self._refuse_mistyped_names(is_shared)

    def _refuse_mistyped_names(self, is_shared: Array) -> None:
        try:
            refuse_mistyped_names(self._master, is_shared, self._lookalikes)
        except InputError as error:
            if sample_of(self._model):
                raise InputError(f"in the sample, {error}. If only a few blocks have it, raise samples") from None
            raise

    def _make_wave(self) -> None:
        """Has the workers that hold least make the next blocks."""
        loads = np.zeros(self.worker_pool.size)
        for place in self._places.values():
            loads[place.worker] += place.size
        shares = _next_shares(loads, len(self.labels), self._model.count)
        orders = {worker: methodcaller("make", numbers) for worker, numbers in shares.items()}
        for worker, labels in self.worker_pool.ask(orders).items():
            numbers = shares[worker]
            if not loads[worker] and not self._is_faithful(worker, numbers[0], labels[0]):
                self.worker_pool.give_up(worker, "made another block than this process does")
                labels = self.worker_pool.ask({worker: orders[worker]})[worker]
            for k, label in zip(numbers, labels, strict=True):
                self._places[k] = Placement(worker, np.array([k]), label.size)
            self.labels += labels

    def _lookalikes(self, spellings: set[str]) -> dict[str, str]:
        return dict(ChainMap(*self.ask("lookalikes", spellings)))

    def _is_faithful(self, worker: int, k: int, label: Label) -> bool:
        """A copy of `make` may miss what the program has set in a library, so its first block is made here too."""
        if not self.worker_pool.has_copied_code(worker):
            return True
        block = Block.made(self._model, k, *self._given, self._progress.clock)
        return Label.of(block, self._given[0]) == label

    def decomposed(
        self, master: Problem, options: Options, plan: Array | None = None, with_digests: bool = False
    ) -> Setup:
        """The master gains the costs, bounds and rows that the blocks have on its columns alone.

        With a `plan` for the master, the blocks' integer columns are fixed where they are in that solution.
        """
        self._orders = []
        width = len(master.cost)
        on_x = self._shape(methodcaller("decompose", options, width, plan))
        digests = tuple(digest for _, digest in sorted(self.gather("digests"))) if with_digests else ()
        master = merged(master.normalised(), on_x).normalised()
        way = conditioned(Reformulation(master), options, self._progress.clock, np.arange(width))
        told = self._shape(methodcaller("strengthen", way.problem.replace(side=None), options))
        count = len(self.labels)
        none = np.zeros(0, int)
        traits = Traits.joined([traits for traits, _ in told])
        counts = sum((part for _, part in told), Counter[str]())
        parts = Decomposition(
            way.problem, [], np.arange(width), none, np.zeros(count + 1, int), count, elsewhere=traits, digests=digests
        )
        return Setup(Split(way), parts, counts)

    def oracle(self, recipe: Recipe) -> Oracle:
        self._begin(recipe)
        oracle = DistributedOracle(self.worker_pool, recipe, self._places, self.parameters.most_size)

        def spread(size: int) -> Oracle:
            self.worker_pool.grow(size)
            oracle.balance()
            return oracle

        return OnSpareCores.around(oracle, spread, len(self._places), self._options, self._progress)

    def oracle_that_keeps_cuts(self, recipe: Recipe) -> Oracle:
        """Returns an oracle whose processes keep their cuts with the multipliers, and so must keep their chunks too."""
        self._begin(recipe)
        self._shape(methodcaller("keep_cuts"))
        return DistributedOracle(self.worker_pool, recipe, self._places, moves_chunks=False)

    def prices(self, duals: list[Array], unit: float, x: Array) -> list[BlockPrices]:
        """Returns those of all blocks, from the duals of the rows of each process's `kept_cuts_as_piece`."""
        orders = {worker: methodcaller("prices", own, unit, x) for worker, own in enumerate(duals)}
        return [block for answer in self.worker_pool.ask(orders).values() for block in answer]

    def _begin(self, recipe: Recipe) -> None:
        """Blocks are bundled only now, within their θ, so that the master and a checkpoint never know of the bundles.

        A user's own code is told of each block by itself.
        """
        if not self._has_own_code and sum(self.ask("count_families")) > MOST_FAMILIES:
            self._shape(methodcaller("bundle", recipe))
        self._shape(methodcaller("begin", recipe))

    def _shape(self, order: Order) -> list[Any]:
        answers = self.worker_pool.ask_all(order)
        self._orders.append(order)
        return answers

    def _group_into_chunks(self) -> None:
        """Small blocks share a chunk, so that they can form families. A MIP is worth a chunk of its own sooner."""
        chunks: dict[int, Placement] = {}
        last_chunks: dict[int, Placement] = {}  # of each worker
        room = np.zeros(self.worker_pool.size)  # in each worker's last chunk
        for k, single in self._places.items():
            worker = single.worker
            if room[worker] > 0:
                chunk = last_chunks[worker]
                chunk.blocks = np.r_[chunk.blocks, k]
                chunk.size += single.size
            else:
                chunks[k] = last_chunks[worker] = replace(single)
                room[worker] = self.parameters.full_chunk
            room[worker] -= single.size * (self.parameters.integer_factor if self.labels[k].is_integer else 1)
        self._places = chunks
        self.worker_pool.ask(
            {worker: methodcaller("regroup", self._groups(worker)) for worker in range(self.worker_pool.size)}
        )

    def _groups(self, worker: int) -> list[list[int]]:
        return [place.blocks.tolist() for place in self._places.values() if place.worker == worker]

    def _initializer(self, worker: int) -> Initializer[MadeBlocks]:
        """An MPI rank uses the model that it has been given itself, so `make` is never sent there."""
        model = None if worker and self._options.mpi else self._model
        return partial(_opened, model, sample_of(self._model), *self._given, self._groups(worker), list(self._orders))


def _next_shares(loads: Array, made: int, count: int) -> dict[int, range]:
    """Returns the blocks that some of the workers make next, once so many of all have been made.

    A share is small while little is known of the blocks' sizes, and again near the end. A worker gets none if it is
    ahead of the idlest by more than half a share.
    """
    workers = len(loads)
    length = max(min((count - made) // (CHUNKS_PER_PROCESS * workers), made // workers), 1)
    size_of_share = length * loads.sum() / max(made, 1)
    is_due = loads <= loads.min() + size_of_share / 2
    due = np.argsort(loads, kind="stable")[: is_due.sum()].tolist()
    firsts = range(made, count, length)
    return {worker: range(first, min(first + length, count)) for worker, first in zip(due, firsts, strict=False)}


def _opened(
    model: BlockModel | None,
    sample: BlockSample | None,
    master: Problem,
    max_file_mb: float,
    groups: list[list[int]],
    orders: list[Order],
    clock: Clock,
    own_model: Callable[[], BlockModel],
) -> MadeBlocks:
    def fetch_model() -> BlockModel:
        if model:
            return model
        return sample.taken_from(own_model()) if sample else own_model()

    worker_blocks = MadeBlocks(fetch_model, master, max_file_mb, clock)
    worker_blocks.make([k for group in groups for k in group])
    worker_blocks.regroup(groups)
    for order in orders:
        order(worker_blocks)
    return worker_blocks
