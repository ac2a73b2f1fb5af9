"""Large neighbourhood search: most integer columns are fixed, and the rest is solved as a small problem of its own.

With an incumbent, the columns on which it agrees with the LP's point are fixed at its values, as in RINS (Danna,
Rothberg and Le Pape 2005). Without one, those that are whole in the LP's point are, as in RENS (Berthold 2014).
"""

from collections.abc import Callable, Iterator
from typing import TypeAlias

import numpy as np

from scipbenders.backends.diving import Box
from scipbenders.base.arrays import Array
from scipbenders.base.options import Technique
from scipbenders.base.parameters import GAPS, HEURISTICS, PATIENCE, STEPS
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search

Explorer: TypeAlias = Callable[[Box, Point], bool]  # searches a box with limited work, and says whether it finished


class NeighbourhoodSearch:
    """A neighbourhood that held nothing better makes the next one larger, and one left unfinished makes it smaller."""

    def __init__(self, explore: Explorer, guide: Array, seed: int) -> None:
        self._explore, self._mean, self._random = explore, guide, np.random.default_rng(seed)
        self._size, self._promise = HEURISTICS.first_neighbourhood, 1.0

    def income(self) -> float:
        """It falls with each failure in a row. A small neighbourhood that held nothing says little about the others."""
        return max(self._promise * HEURISTICS.dear, HEURISTICS.cheap)

    def __call__(self, search: Search, point: Point) -> Iterator[Array]:
        self._mean = self._mean + PATIENCE.memory * (point.x - self._mean)
        centre = search.master.rounded(point.x) if search.best_x is None else search.best_x
        movable = np.flatnonzero(search.integer & (search.lower < search.upper))
        # Chance has a say, most of all among the columns that are in use, so that no two neighbourhoods are alike.
        is_used = (centre != search.lower) | (np.abs(self._mean - search.lower) > GAPS.small)
        doubt = np.minimum(np.abs(centre - point.x) + np.abs(centre - self._mean), 1) + is_used + GAPS.wide
        order = movable[np.argsort(-doubt[movable] * self._random.random(len(movable)) ** 0.5, kind="stable")]
        fixed = order[round(self._size * is_used[movable].sum()) + 2 :]
        lower, upper, before = search.lower.copy(), search.upper.copy(), search.objective
        lower[fixed] = upper[fixed] = centre[fixed]
        is_finished = self._explore((lower, upper), point)
        self._promise = 1.0 if search.objective < before else self._promise * len(fixed) / max(len(order), 1)
        if search.objective < before:
            search.progress.counts.techniques[Technique.NEIGHBOURHOODS] += 1
        elif not is_finished:
            self._size /= STEPS.growth
        elif len(fixed):
            self._size *= STEPS.growth
        yield from ()
