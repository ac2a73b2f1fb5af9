"""Large neighbourhood search: most integer columns are fixed, and the rest is solved as a small problem of its own.

With an incumbent, the columns on which it agrees with the LP's point are fixed at its values, as in RINS (Danna,
Rothberg and Le Pape 2005). Without one, those that are whole in the LP's point are, as in RENS (Berthold 2014).
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from scipbenders.benders.master import Point
from scipbenders.benders.search import Search
from scipbenders.solvers.diving import Box
from scipbenders.util.arrays import Array
from scipbenders.util.options import Technique
from scipbenders.util.work import CountedWork

_IN_USE = 0.01  # the distance of a column's mean from its lower bound, from which it counts as used
_LEAST_DOUBT = 0.1  # so that every column has a chance to be set free

Explorer: TypeAlias = Callable[[Box, Point], bool]  # searches a box with limited work, and says whether it finished


@dataclass(frozen=True)
class NeighbourhoodParameters:
    """How large the neighbourhoods are, and what their search may spend."""

    first_size: float = 0.5  # its free columns, over the columns that are in use
    income: float = 0.1  # the fraction of all work that the search gets while it succeeds
    least_income: float = 0.02  # the same after many failures
    weight_of_latest: float = 0.3  # of the latest LP point, in their running mean
    growth: float = 1.25  # the factor by which the size changes after a failure
    few_integers: int = 12  # the tree over so few is done before a neighbourhood could pay
    least_work: float = 0.3  # that one neighbourhood may take
    part_of_work: float = 0.05  # in a long solve, it may take this fraction of all work so far

    def work_limit(self, so_far: CountedWork) -> float:
        """Returns the work that the next neighbourhood may take."""
        return max(self.least_work, self.part_of_work * (so_far.total))


class NeighbourhoodSearch:
    """A neighbourhood that held nothing better makes the next one larger, and one left unfinished makes it smaller."""

    def __init__(self, explore: Explorer, guide: Array, seed: int, parameters: NeighbourhoodParameters) -> None:
        self._parameters = parameters
        self._explore, self._mean, self._random = explore, guide, np.random.default_rng(seed)
        self._size, self._promise = parameters.first_size, 1.0

    def income(self) -> float:
        """It falls with each failure in a row. A small neighbourhood that held nothing says little about the others."""
        return max(self._promise * self._parameters.income, self._parameters.least_income)

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        self._mean = self._mean + self._parameters.weight_of_latest * (point.x - self._mean)
        centre = search.master.rounded(point.x) if search.best_x is None else search.best_x
        movable = np.flatnonzero(search.integer & (search.lower < search.upper))
        # Chance has a say, most of all among the columns that are in use, so that no two neighbourhoods are alike.
        is_used = (centre != search.lower) | (np.abs(self._mean - search.lower) > _IN_USE)
        doubt = np.minimum(np.abs(centre - point.x) + np.abs(centre - self._mean), 1) + is_used + _LEAST_DOUBT
        order = movable[np.argsort(-doubt[movable] * self._random.random(len(movable)) ** 0.5, kind="stable")]
        fixed = order[round(self._size * is_used[movable].sum()) + 2 :]
        lower, upper, before = search.lower.copy(), search.upper.copy(), search.objective
        lower[fixed] = upper[fixed] = centre[fixed]
        is_finished = self._explore((lower, upper), point)
        self._promise = 1.0 if search.objective < before else self._promise * len(fixed) / max(len(order), 1)
        if search.objective < before:
            search.progress.counts.techniques[Technique.NEIGHBOURHOODS] += 1
        elif not is_finished:
            self._size /= self._parameters.growth
        elif len(fixed):
            self._size *= self._parameters.growth
        yield from ()
