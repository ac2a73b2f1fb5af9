"""Turns the tree itself into a heuristic while it cannot raise its bound."""

import math
from collections.abc import Iterator

import pyscipopt

from scipbenders.base.arrays import Array
from scipbenders.base.options import Technique
from scipbenders.base.parameters import GAPS, HEURISTICS, PATIENCE
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search

_FIRST = 5_000_000  # a priority above that of any other node selection


class Plunging:
    """Taking the best node first proves an optimum soonest, but seldom reaches a leaf, where the solutions are.

    So while a wide gap stands still, SCIP searches depth first, and goes back to the best node after every few leaves.
    """

    model: pyscipopt.Model  # of the running search

    def __init__(self, search: Search) -> None:
        self._bound, self._due = -math.inf, search.work + search.master_work

    def __call__(self, search: Search, _: Point) -> Iterator[Array]:
        if (spent := search.work + search.master_work) >= self._due:
            stands_still = search.bound - self._bound < GAPS.least_gain / 2 * (search.objective - search.bound)
            plunges = stands_still and search.relative_gap > HEURISTICS.wide_gap
            self.model.setParam("nodeselection/restartdfs/stdpriority", _FIRST * plunges)
            self.model.setParam("nodeselection/restartdfs/selectbestfreq", PATIENCE.tries)
            search.progress.counts.techniques[Technique.PLUNGING] += plunges
            self._bound, self._due = search.bound, 1.5 * spent + HEURISTICS.work_of_neighbourhood
        yield from ()
