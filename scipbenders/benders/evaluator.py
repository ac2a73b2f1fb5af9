"""The search's way to the oracle, with the answers that it has had at whole points."""

import math
from dataclasses import replace

from scipbenders.benders.batches import Batches
from scipbenders.benders.master import Master
from scipbenders.benders.subproblem import Effort, Evaluation, Oracle, Query
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LARGEST_TABLE
from scipbenders.util.progress import Progress
from scipbenders.util.work import CountedWork

_OVERHEAD = 100  # of a cached answer, in numbers


class Evaluator:
    """Asks the oracle at the present cap on penalties, and counts the work. A cached answer holds only at that cap."""

    def __init__(self, oracle: Oracle, master: Master, progress: Progress, work: CountedWork) -> None:
        self.oracle = oracle
        self.cap_level = 0
        self._linked = master.linked if master.budget is None else master.linked | (master.budget.cost != 0)
        self._batches = Batches(len(master.theta_lower))
        self._progress = progress
        self._work = work
        self._cache: dict[bytes, tuple[Effort, Evaluation]] = {}
        self._cached_numbers = 0

    def evaluate(self, query: Query) -> Evaluation:
        prices = replace(query.prices, cap_level=self.cap_level)
        allowed_gap = self._progress.allowed_gap if self._progress.incumbent else math.inf
        query = replace(query, prices=prices, gap=self._progress.relative_gap, allowed_gap=allowed_gap)
        with self._progress.timing("subproblems"):
            if query.early_stop.thetas is None:
                evaluation = self.oracle.evaluate(query)
            else:
                evaluation = self._batches.evaluate(query, self.oracle.evaluate, self._progress.cores.for_blocks)
        self._work.blocks += evaluation.work
        self._progress.counts.techniques.update(evaluation.counts)
        return evaluation

    def cached(self, x: Array) -> tuple[Effort, Evaluation] | None:
        """Returns the last answer at x, without its solutions, and the effort that was asked for."""
        return self._cache.get(x[self._linked].tobytes())

    def cache(self, x: Array, effort: Effort, evaluation: Evaluation) -> None:
        self._cached_numbers += evaluation.cuts.gradient.nnz + len(x) + _OVERHEAD
        if self._cached_numbers > LARGEST_TABLE:
            self._empty_cache()
        self._cache[x[self._linked].tobytes()] = effort, replace(evaluation, solutions=[], of_blocks=None)

    def raise_cap_on_penalties(self) -> None:
        self.cap_level += 1
        self._empty_cache()

    def reset_cap_on_penalties(self) -> None:
        self.cap_level = 0
        self._empty_cache()

    def replace_oracle(self, oracle: Oracle) -> None:
        self.oracle = oracle
        self._empty_cache()

    def _empty_cache(self) -> None:
        self._cache = {}
        self._cached_numbers = 0
