"""An oracle whose blocks are spread over a pool. It moves chunks between the workers until their work is even."""

import math
from dataclasses import replace
from operator import methodcaller
from typing import Any

import numpy as np

from scipbenders.benders.subproblem import Batch, Evaluation, Query
from scipbenders.parallel.pool import WorkerPool
from scipbenders.subproblems.distributed.placement import Placement, balancing_moves
from scipbenders.subproblems.recipe import Recipe

_FIRST_LOOK = 3  # the rounds after which the work is first evened out


class DistributedOracle:
    """The blocks of one θ may be in several processes. Each adds up the cuts of its own, and their sums are added here.

    `most_size` limits what a worker holds, as a multiple of the mean. Without `moves_chunks`, all stay where they are.
    """

    def __init__(
        self,
        worker_pool: WorkerPool[Any],
        recipe: Recipe,
        placements: dict[int, Placement],
        most_size: float = math.inf,
        moves_chunks: bool = True,
    ) -> None:
        self._pool = worker_pool
        self._theta_of_block = recipe.theta_of_block
        self._placements = placements
        self._most_size = most_size
        self._rounds = 0  # since the last look at the balance
        self._due = _FIRST_LOOK if moves_chunks else math.inf
        self._count_holders()

    def evaluate(self, query: Query) -> Evaluation:
        if self._rounds >= self._due:
            self.balance()
        splits_thetas = self._holders.max() > 1
        if query.batch:
            query = replace(query, batch=self._part_of_each_worker(query.batch))
        answers = self._pool.ask(dict.fromkeys(self._workers, methodcaller("evaluate", query))).values()
        self._record_work({key: work for _, works in answers for key, work in works.items()})
        evaluation = Evaluation.joined([evaluation for evaluation, _ in answers])
        if not splits_thetas:
            return evaluation
        return replace(evaluation, cuts=evaluation.cuts.summed(np.arange(len(self._holders)), self._holders))

    def balance(self) -> None:
        """Evens out the work. A chunk that moves must be loaded again, so after a move the next look waits longer."""
        self._rounds = 0
        if not self._pool.is_intact:
            return
        moves = balancing_moves(self._placements, self._pool.size, self._most_size)
        if not moves:
            return
        self._due *= 2
        for key, worker in moves.items():  # one at a time, so that little passes through this process at once
            if self._pool.is_intact:
                self._move(key, worker)
        self._count_holders()

    def _part_of_each_worker(self, batch: Batch) -> Batch:
        """Each worker takes equally many of its own θ, so that none waits. Those that share θ take the same."""
        if self._holders.max() > 1 or batch.size >= len(batch.thetas):
            return Batch(batch.thetas[: batch.size], batch.size)
        return Batch(batch.thetas, math.ceil(batch.size / len(self._workers)))

    def _move(self, key: int, worker: int) -> None:
        placement = self._placements[key]
        with self._pool.uninterrupted():  # a stop halfway would lose blocks whose solutions have yet to be written
            chunks = self._pool.ask({placement.worker: methodcaller("remove", [key])})[placement.worker]
            placement.worker = worker
            self._pool.ask({worker: methodcaller("add", chunks)})

    def _record_work(self, works: dict[int, float]) -> None:
        if works:
            self._rounds += 1
        for key in works.keys() & self._placements.keys():
            self._placements[key].record_work(works[key])

    def _count_holders(self) -> None:
        """Finds the workers that have blocks, and how many of them have blocks of each θ."""
        pairs = {
            (placement.worker, theta)
            for placement in self._placements.values()
            for theta in self._theta_of_block[placement.blocks].tolist()
        }
        self._workers = sorted({worker for worker, _ in pairs})
        self._holders = np.bincount([theta for _, theta in pairs])
