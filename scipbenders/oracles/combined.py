"""Several oracles as one, with the cuts of the blocks that share a θ added up."""

from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.oracles.protocol import Evaluation, Oracle, Query


class CombinedOracle:
    """The `block` of the cuts that it returns is the index of a θ."""

    def __init__(self, parts: list[Oracle], theta_of_block: Array, clock: Clock) -> None:
        self._parts, self._theta_of_block, self._clock = parts, theta_of_block, clock
        self._is_grouped = theta_of_block.max() + 1 < len(theta_of_block)

    def evaluate(self, query: Query) -> Evaluation:
        evaluations = []
        for part in self._parts:
            self._clock.check()
            evaluations.append(part.evaluate(query))
            if evaluations[-1].exact and evaluations[-1].value == -np.inf:
                return evaluations[-1]  # the model is unbounded or infeasible, whatever the other blocks say
        evaluation = Evaluation.joined(evaluations)
        return (
            replace(evaluation, cuts=evaluation.cuts.summed(self._theta_of_block)) if self._is_grouped else evaluation
        )
