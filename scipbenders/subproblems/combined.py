"""Several oracles as one, with the cuts of the blocks that have a θ in common added up."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import Batch, Evaluation, Oracle, Query
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.options import Technique


class Part(NamedTuple):
    """An oracle, and the blocks that it answers for."""

    oracle: Oracle
    blocks: Array


class CombinedOracle:
    """The `theta` of its parts' cuts is a block, and that of its own cuts is a θ."""

    def __init__(self, parts: Sequence[Part], theta_of_block: Array, clock: Clock, counts: Counter[str]) -> None:
        """The parts add to `counts`, and each answer takes them along."""
        self._parts = parts
        self._theta_of_block = theta_of_block
        self._clock = clock
        self._counts = counts
        blocks = np.concatenate([part.blocks for part in parts])
        self._sizes = np.bincount(theta_of_block[blocks], minlength=theta_of_block.max() + 1)
        self._is_grouped = theta_of_block.max() + 1 < len(theta_of_block)

    def evaluate(self, query: Query) -> Evaluation:
        """Asks the parts in turn, or those that have blocks of the query's batch."""
        parts = self._parts
        if query.batch:
            wanted = self._blocks_of(query.batch)
            parts = [part for part in parts if wanted[part.blocks].any()]
            query = replace(query, batch=None, blocks=wanted)
        evaluations = [] if parts else [Evaluation(0.0, True, Cuts.none(len(query.x)))]
        for part in parts:
            self._clock.check()
            evaluations.append(part.oracle.evaluate(query))
            if evaluations[-1].exact and evaluations[-1].value == -np.inf:
                return evaluations[-1]  # the model is unbounded or infeasible, whatever the other blocks say
        evaluation = Evaluation.joined(evaluations)
        evaluation.counts.update(self._counts + Counter({Technique.GROUPING: int(self._is_grouped)}))
        self._counts.clear()
        if not self._is_grouped:
            return evaluation
        return replace(evaluation, cuts=evaluation.cuts.summed(self._theta_of_block, self._sizes))

    def _blocks_of(self, batch: Batch) -> Array:
        """Returns a mask of the blocks of the batch's first θ, among those that have blocks here."""
        thetas = batch.thetas[self._sizes[batch.thetas] > 0][: batch.size]
        return np.isin(self._theta_of_block, thetas)
