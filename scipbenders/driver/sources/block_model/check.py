"""The gate through which a point of a `BlockModel` becomes an answer. The blocks check themselves, where they are."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.benders.subproblem import Oracle, Query, Solutions
from scipbenders.driver.phases.check import Check
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.problem import Problem
from scipbenders.model.risk import risk_of
from scipbenders.subproblems.recipe import Recipe
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress


class BlockCheck:
    """An incumbent's point is the master's x, then the threshold if there is CVaR, and then each block's objective.

    The report of a block has its objective, and its part of the size of the whole objective's terms.
    """

    def __init__(self, master: Problem, distributed: DistributedBlocks, options: Options, progress: Progress) -> None:
        self._master = master
        self._distributed = distributed
        self._cvar = options.cvar
        self._progress = progress
        self._width = len(master.cost) + bool(self._cvar)

    def __call__(self, x: Array, reports: Solutions) -> Incumbent | None:
        """Checks x, and prices it with the blocks' reports. The blocks of the best point keep their solutions."""
        master = self._master
        weights = self._distributed.weights
        costs, magnitudes = table = np.full((2, len(weights)), np.nan)
        for blocks, rows in reports:
            table[:, blocks] = rows.T
        own = Check(Reformulation(master))(x[: len(master.cost)])
        if own is None or np.isnan(costs).any():
            return None
        total = math.fsum(weights * costs)
        threshold = x[len(master.cost) :]
        if self._cvar and weights.any():
            risk = risk_of(costs, weights, self._cvar[0], master.sign)
            total = weights.sum() * risk.mixed(self._cvar[1])
            threshold = np.array([risk.var])
        point = np.r_[own.point, threshold, costs]
        found = Incumbent(point, own.value + master.sign * total, own.magnitude + float(magnitudes.sum()))
        if found.value < self._progress.value:
            self._distributed.ask("keep_latest")
        return found

    def price_each_block(self) -> None:
        """Solves each block at the incumbent. Where only the worst count, the others need not have done their best."""
        assert self._progress.incumbent
        x = self._progress.incumbent.point[: self._width]
        found = self(x, self._distributed.gather("solve_again", x))
        if found and found.value <= self._progress.value + found.noise:
            self._distributed.ask("keep_latest")
            self._progress.incumbent = found

    def as_stated(self, incumbent: Incumbent) -> Incumbent:
        """Returns the incumbent with the magnitude that it has in the user's master and blocks."""
        x = incumbent.point[: len(self._master.cost)]
        costs = incumbent.point[self._width :]
        return replace(incumbent, magnitude=self._master.magnitude(x) + self._distributed.weights @ np.abs(costs))


@dataclass(frozen=True)
class CheckedBlocks:
    """The blocks as one search sees them. `way` leads from the stated master to that of the search."""

    start_oracle: Callable[[Recipe], Oracle]
    check: BlockCheck
    way: Reformulation
    warm_start: WarmStart

    def oracle(self, recipe: Recipe) -> Oracle:
        """Returns the oracle, once it has checked the solution of a checkpoint."""
        oracle = self.start_oracle(recipe)

        def priced(point: Array) -> Incumbent | None:
            x = point[: len(recipe.master.cost)]
            return self.incumbent_from(x, oracle.evaluate(Query.for_solutions(x)).solutions)

        self.warm_start.restore(priced)
        return oracle

    def incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        return self.check(self.way.undo_point(x), solutions)
