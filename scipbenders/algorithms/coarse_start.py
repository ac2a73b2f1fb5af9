"""Finds a point near the optimum from samples of the blocks, so that all blocks are never solved far from it.

Far from the optimum the blocks take the most pivots, and a few of them show the way as well as all would. So the level
method first runs on a small sample, whose costs are weighted to stand for all blocks, and then on a larger one.
The samples prove nothing, but their cuts are ordinary cuts, and stay in the store.
"""

import itertools
import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Master, Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.plugins.stabilisation.centres import completed_point
from scipbenders.benders.plugins.stabilisation.level import LevelMethod
from scipbenders.benders.search import NoFiniteBound, Search
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import Batch, Evaluation, Query
from scipbenders.util.arrays import Array, entries_where, entry_rows, row_sums, spread, with_data
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.options import Technique

_SMALLEST_SAMPLE = 2  # θ
_NOT_SAMPLED = -1  # in place of the number that a θ has in a sample


@dataclass(frozen=True)
class CoarseStartParameters:
    """Which models start from samples, how large those are, and how far each is solved."""

    fewest_nonzeros: int = 100_000  # of the blocks; with fewer, a sample's rounds cost as much in the master
    growth: int = 8  # from one sample to the next, and from the last to all θ
    gap: float = 0.35  # of the magnitude, at which a sample of one block is left; it falls like the error of a mean
    most_rounds: int = 40  # on one sample


def coarse_start(
    search: Search, make_level: Callable[[Search], LevelMethod], parameters: CoarseStartParameters
) -> Array | None:
    """Returns a point of the master that suits the largest sample, or None if no sample has given one."""
    master = search.master
    order = master.locality.order_along_chains(len(master.theta_lower))
    x = None
    for thetas in _samples(order, parameters):
        with suppress(NoFiniteBound, NumericalTrouble):  # a sample may be unbounded where the model is not
            x = _Sample(search, thetas).best_point(x, make_level, parameters)
    return None if x is None else completed_point(search, x)


def _samples(thetas: Array, parameters: CoarseStartParameters) -> list[Array]:
    """Returns samples that are evenly spread over the θ. The smallest comes first, and each holds the one before."""
    samples: list[Array] = []
    while (size := math.ceil(len(thetas) / parameters.growth)) >= _SMALLEST_SAMPLE:
        thetas = thetas[((np.arange(size) + 0.5) * len(thetas) / size).astype(int)]
        samples.insert(0, thetas)
    return samples


class _Sample:
    """Some θ that stand for all. It is the oracle of their search, and asks the blocks through the main one."""

    def __init__(self, search: Search, thetas: Array) -> None:
        self._search = search
        self._thetas = thetas
        self._weight = len(search.master.theta_lower) / len(thetas)
        self._numbers = spread(np.arange(len(thetas)), thetas, len(search.master.theta_lower), _NOT_SAMPLED)

    def best_point(
        self, start: Array | None, make_level: Callable[[Search], LevelMethod], parameters: CoarseStartParameters
    ) -> Array | None:
        """Runs the level method until the gap is small. Returns `start` if the sample has no solution."""
        main = self._search
        master = self._master()
        store = CutStore(np.arange(len(self._thetas)), master.width)
        store.add(self._weighted(main.store.cuts))
        gap = parameters.gap / math.sqrt(np.isin(main.store.theta_of_block, self._thetas).sum())
        options = main.options.without(Technique.BATCHES)
        search = Search(self, master, store, main.progress.on_the_side(gap), options, lambda *_: None)
        search.start = None if start is None else completed_point(search, start)
        level = make_level(search)
        rounds = itertools.count()

        def is_near(_: Search, point: Point) -> bool:
            return level.best_value - point.value < gap * point.magnitude or next(rounds) > parameters.most_rounds

        cut_loop(level.relaxation, PlugIns(level, is_near))
        return level.best_x if np.isfinite(level.best_value) else start

    def evaluate(self, query: Query) -> Evaluation:
        """Returns the weighted cost of the sample. Its master is an LP, so x need not be whole in the main one."""
        batch = Batch(self._thetas, len(self._thetas))
        evaluation = self._search.ask(replace(query, integral=False, keep_solution=False, batch=batch))
        if not query.ray:
            self._search.record(evaluation.cuts)
        self._search.progress.counts.techniques[Technique.COARSE_START] += 1
        cuts = self._weighted(evaluation.cuts)
        if evaluation.value == np.inf:
            return Evaluation(np.inf, True, cuts, evaluation.work)
        values = np.full(len(self._thetas), -np.inf)
        values[cuts.theta[~cuts.feasibility]] = query.heights(cuts)[~cuts.feasibility]
        return Evaluation(float(values.sum()), False, cuts, evaluation.work)

    def _weighted(self, cuts: Cuts) -> Cuts:
        """Returns the cuts of the sample's θ, as cuts of its own master.

        A family gives one proof of infeasibility for many members, and may credit it to one outside the sample.
        So a feasibility cut on common columns alone is kept, whichever θ it names.
        """
        is_local = self._search.master.locality.is_local
        is_on_common_columns = row_sums(cuts.gradient, is_local[cuts.gradient.indices]) == 0
        cuts = cuts.where((self._numbers[cuts.theta] >= 0) | (cuts.feasibility & is_on_common_columns))
        weighted = cuts.scaled(np.where(cuts.feasibility, 1.0, self._weight))
        return replace(weighted, theta=np.maximum(self._numbers[cuts.theta], 0))

    def _master(self) -> Master:
        """Returns the master's LP for the sample alone.

        A column is private if only one θ sees it, as with a share of a cap. Those of the sample stand for the others:
        if a row has twelve and the sample three of them, each counts four times. A row with none of them is left out.
        A column between two θ is held, since nothing would make up for what one piece takes from a store.
        """
        main = self._search.master
        problem = main.problem
        matrix = problem.matrix
        locality = main.locality
        is_private = locality.is_local & ~locality.is_between_blocks
        is_sampled = is_private & (self._numbers[np.where(is_private, locality.first, 0)] >= 0)

        private_in_row = row_sums(matrix, is_private[matrix.indices])
        sampled_in_row = row_sums(matrix, is_sampled[matrix.indices])
        row_weights = private_in_row / np.maximum(sampled_in_row, 1)
        weights = np.where(
            is_private[matrix.indices], row_weights[entry_rows(matrix)] * is_sampled[matrix.indices], 1.0
        )
        is_left_out = (private_in_row > 0) & (sampled_in_row == 0)

        is_held = locality.is_local & ~is_sampled
        is_in_no_row = np.bincount(matrix.indices, minlength=main.width) == 0
        rest = np.where(is_in_no_row, self._search.core, main.clip(np.zeros(main.width)))
        sample = problem.replace(
            matrix=entries_where(with_data(matrix, matrix.data * weights), weights != 0),
            row_lower=np.where(is_left_out, -np.inf, problem.row_lower),
            row_upper=np.where(is_left_out, np.inf, problem.row_upper),
            cost=problem.cost * np.where(is_private, self._weight * is_sampled, 1.0),
            lower=np.where(is_held, rest, problem.lower),
            upper=np.where(is_held, rest, problem.upper),
            integer=np.zeros(main.width, bool),
        )
        return Master(
            sample,
            self._weight * main.theta_lower[self._thetas],
            replace(main.influence, master=sample, locality=locality.in_groups(self._numbers)),
        )
