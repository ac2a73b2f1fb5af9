"""Turns the tree itself into a heuristic while it cannot raise its bound."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import pyscipopt

from scipbenders.benders.master import Point
from scipbenders.benders.search import Search
from scipbenders.util.arrays import Array
from scipbenders.util.options import Technique

_FIRST = 5_000_000  # a priority above that of any other node selection


@dataclass(frozen=True)
class PlungingParameters:
    """When the tree searches depth first."""

    least_gain: float = 0.01  # the fraction of the gap that the bound must gain between two looks, or it stands still
    wide_gap: float = 0.05  # of the magnitude; at a narrower gap, the tree does not plunge
    leaves: int = 3  # after which SCIP goes back to the best node
    least_pause: float = 0.3  # the work between two looks, beyond half of all work so far


class Plunging:
    """Taking the best node first proves an optimum soonest, but seldom reaches a leaf, where the solutions are.

    So while a wide gap stands still, SCIP searches depth first, and goes back to the best node after every few leaves.
    """

    model: pyscipopt.Model  # of the running search

    def __init__(self, search: Search, parameters: PlungingParameters) -> None:
        self._parameters = parameters
        self._bound, self._due = -math.inf, search.work.total

    def __call__(self, search: Search, _: Point) -> Iterator[Array]:
        parameters = self._parameters
        if (spent := search.work.total) >= self._due:
            stands_still = search.bound - self._bound < parameters.least_gain * (search.objective - search.bound)
            plunges = stands_still and search.progress.relative_gap > parameters.wide_gap
            self.model.setParam("nodeselection/restartdfs/stdpriority", _FIRST * plunges)
            self.model.setParam("nodeselection/restartdfs/selectbestfreq", parameters.leaves)
            search.progress.counts.techniques[Technique.PLUNGING] += plunges
            self._bound, self._due = search.bound, 1.5 * spent + parameters.least_pause
        yield from ()
