"""Several oracles as one, with the cuts of the blocks that have a θ in common added up."""

from collections import Counter
from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.options import Technique
from scipbenders.benders.subproblem import Evaluation, Oracle, Query


class CombinedOracle:
    """The `theta` of its parts' cuts is a block, and that of its own cuts is a θ."""

    def __init__(self, parts: list[Oracle], theta_of_block: Array, clock: Clock, counts: Counter[str]) -> None:
        """The parts add to `counts`, and each answer takes them along."""
        self._counts = counts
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
        evaluation.counts.update(self._counts + Counter({Technique.GROUPING: int(self._is_grouped)}))
        self._counts.clear()
        if not self._is_grouped:
            return evaluation
        return replace(evaluation, cuts=evaluation.cuts.summed(self._theta_of_block))
