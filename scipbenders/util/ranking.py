"""The best solutions that differ in some integer columns, for `alternatives`."""

import math
from bisect import insort

import numpy as np

from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent


class Ranking:
    """A plan is a value for each of `columns`. The list has the best solution known of each of the best plans."""

    def __init__(self, wanted: int, columns: Array) -> None:
        self.wanted, self.columns = wanted if len(columns) else 1, columns
        self.best: list[Incumbent] = []
        self.bound = math.inf  # on the parts of the tree that were closed because they hold only a known plan
        self.is_sought = self.wanted > 1  # if not, the search looks for the optimum alone

    @property
    def cutoff(self) -> float:
        """What a solution must beat to enter the list."""
        return self.best[-1].value if len(self.best) == self.wanted else math.inf

    def offer(self, candidate: Incumbent) -> None:
        plan = candidate.point[self.columns]
        same = [known for known in self.best if np.array_equal(known.point[self.columns], plan)]
        if not same or candidate.value < same[0].value:
            self.best = [known for known in self.best if not (same and known is same[0])]
            insort(self.best, candidate, key=lambda known: known.value)
            del self.best[self.wanted :]
