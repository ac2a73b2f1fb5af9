"""Several oracles as one, with the cuts of the blocks that have a θ in common added up."""

from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import Evaluation, Oracle, Query
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.options import Technique


class CombinedOracle:
    """The `theta` of its parts' cuts is a block, and that of its own cuts is a θ."""

    def __init__(
        self,
        parts: Sequence[Oracle],
        theta_of_block: Array,
        clock: Clock,
        counts: Counter[str],
        blocks: Array | None = None,
    ) -> None:
        """The parts add to `counts`, and each answer takes them along. They hold these `blocks`, or else all."""
        self._counts = counts
        self._parts, self._theta_of_block, self._clock = deque(parts), theta_of_block, clock
        self._sizes = np.bincount(
            theta_of_block if blocks is None else theta_of_block[blocks], minlength=theta_of_block.max() + 1
        )
        self._is_grouped = theta_of_block.max() + 1 < len(theta_of_block)

    def evaluate(self, query: Query) -> Evaluation:
        """Asks the parts in turn. If the query asks for batches, this is Benders by batch.

        After each batch of parts, it compares their cost with what the master expected of them. Once that rejects the
        point, the other parts are left out, and they come first at the next point.
        """
        evaluations, batch_work = list[Evaluation](), 0.0
        for part in self._parts:
            if query.ends_batch(batch_work):
                if self._rejects(query, evaluations):
                    break
                batch_work = 0.0
            self._clock.check()
            evaluations.append(part.evaluate(query))
            if evaluations[-1].exact and evaluations[-1].value == -np.inf:
                return evaluations[-1]  # the model is unbounded or infeasible, whatever the other blocks say
            batch_work += evaluations[-1].work
        if left_out := len(self._parts) - len(evaluations):
            self._parts.rotate(left_out)
            self._counts[Technique.BATCHES] += left_out
            evaluations.append(Evaluation(-np.inf, False, Cuts.none(len(query.x))))
        evaluation = Evaluation.joined(evaluations)
        evaluation.counts.update(self._counts + Counter({Technique.GROUPING: int(self._is_grouped)}))
        self._counts.clear()
        return replace(evaluation, cuts=self._by_theta(evaluation.cuts))

    def _rejects(self, query: Query, evaluations: list[Evaluation]) -> bool:
        return query.is_rejected_by(self._by_theta(Cuts.joined([evaluation.cuts for evaluation in evaluations])))

    def _by_theta(self, cuts: Cuts) -> Cuts:
        return cuts.summed(self._theta_of_block, self._sizes) if self._is_grouped else cuts
