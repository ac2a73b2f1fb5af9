"""Several oracles as one, with the cuts of the blocks that share a θ added up."""

from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array, indicator
from scipbenders.base.clock import Clock
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import Evaluation, Oracle, Query


class CombinedOracle:
    """The `block` of the cuts that it returns is the index of a θ."""

    def __init__(self, parts: list[Oracle], theta_of_block: Array, clock: Clock) -> None:
        self._parts, self._theta_of_block, self._clock = parts, theta_of_block, clock
        self._group_sizes = np.bincount(theta_of_block)

    def evaluate(self, query: Query) -> Evaluation:
        evaluations = []
        for part in self._parts:
            self._clock.check()
            evaluations.append(part.evaluate(query))
            if evaluations[-1].exact and evaluations[-1].value == -np.inf:
                return evaluations[-1]  # the model is unbounded or infeasible, whatever the other blocks say
        evaluation = Evaluation.joined(evaluations)
        if len(self._group_sizes) == len(self._theta_of_block):
            return evaluation
        return replace(evaluation, cuts=self._grouped(evaluation.cuts))

    def _grouped(self, cuts: Cuts) -> Cuts:
        cuts = replace(cuts, block=self._theta_of_block[cuts.block])
        optimality, count = cuts.where(~cuts.feasibility), len(self._group_sizes)
        adder = indicator(optimality.block, count).T.tocsr()
        sums = Cuts(np.arange(count), adder @ optimality.constant, adder @ optimality.gradient, np.zeros(count, bool))
        sums = sums.where(np.diff(adder.indptr) == self._group_sizes)
        return Cuts.joined([sums, cuts.where(cuts.feasibility)]) if cuts.feasibility.any() else sums
