"""In-out (Ben-Ameur and Neto 2007; Fischetti, Ljubić and Sinnl 2017).

The master's point, the outer one, tends to lie where the blocks' cost is steepest, and a cut from there hardly raises
the bound. So the blocks are solved between it and an inner point that is known to be good.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plugins.stopping import Stall
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Effort, Evaluation
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LARGEST_TABLE, LP_NOISE
from scipbenders.util.options import Technique

_SHRINKING = 1.25  # the divisor of the step after a failure
_CLEAR_MARGIN = 1e-4  # the fraction of the magnitude by which rough cuts must remove a point, to spare the other LPs


@dataclass(frozen=True)
class InOutParameters:
    """A step is the fraction of the way from the inner point to the outer one."""

    shortest_step: float = 0.25  # at the root of an integer master; the longest is as far from the outer point
    growth: float = 1.25  # of the step after a success
    patience: int = 5  # rounds in a row without a gain, before the master's own point is separated
    least_gap: float = 1e-4  # of the magnitude; the root ends once the inner point's value is so near to the bound
    part_of_gap: float = 0.01  # or so near as a fraction of the gap to the incumbent
    snap: float = 0.02  # nearer than this, a column takes the outer point's value, which keeps the point sparse
    shortest_step_of_lp: float = 0.125  # for a continuous master, whose longest step is the whole way
    growth_of_lp: float = 1.5625  # its step grows twice as fast
    narrow_gap: float = 1e-3  # of the magnitude; within it, rough cuts are rarely enough
    free_misses: int = 3  # inner points at nodes whose cuts may miss the outer one in any case
    miss_rate: float = 0.15  # the fraction of them that may miss beyond those
    step_at_nodes: float = 0.6  # which is fixed


class InnerPoint:
    """The step from it towards the outer point grows after a success, and shrinks after a failure."""

    def __init__(self, x: Array | None, shortest: float, longest: float, growth: float) -> None:
        self.x, self.value = x, math.inf
        self._step, self._shortest, self._longest, self._growth = 0.5, shortest, longest, growth

    def trials(self, search: Search, outer: Array) -> list[Array]:
        """The outer point itself comes last: if its cuts hold as well, the relaxation is solved."""
        if self.x is None or self._step == 1 or not search.options.uses(Technique.IN_OUT):
            return [outer]
        search.progress.counts.techniques[Technique.IN_OUT] += 1
        return [self._step * outer + (1 - self._step) * self.x, outer]

    def accept(self, x: Array, value: float) -> None:
        self.x, self.value, self._step = x, value, min(self._longest, self._growth * self._step)

    def reject(self) -> None:
        self._step = max(self._shortest, self._step / _SHRINKING)


class InOutToBound:
    """For the root of an integer master: raises the bound with rough cuts."""

    def __init__(self, inner: Array, parameters: InOutParameters) -> None:
        self._parameters = parameters
        self.inner = InnerPoint(inner, parameters.shortest_step, 1 - parameters.shortest_step, parameters.growth)
        self._has_stalled = Stall(parameters.patience)

    def __call__(self, search: Search, point: Point) -> Cuts:
        master, inner, cuts = search.master, self.inner, Cuts.none(len(point.x))
        worth_gaining = self._parameters.least_gap * point.magnitude
        if search.progress.incumbent:
            gap = min(search.objective - point.value, point.magnitude)
            worth_gaining = max(worth_gaining, self._parameters.part_of_gap * gap)
        if inner.value - point.value < worth_gaining:
            return cuts
        for x in [point.x] if self._has_stalled(search, point) else inner.trials(search, point.x):
            x = np.where(np.abs(x - point.x) < self._parameters.snap, point.x, x)
            evaluation = search.separate(x)
            value, cuts = master.cost_of(x) + evaluation.value, master.violated(evaluation.cuts, point)
            if value < inner.value or not len(cuts):
                inner.accept(x, value if master.fits(x) and value > -math.inf else math.inf)
            else:
                inner.reject()
            if len(cuts):
                break
        return cuts


class InOutToOptimum:
    """For a continuous master, where every point is a candidate: goes on until the gap is closed."""

    def __init__(self, inner: Array | None, parameters: InOutParameters) -> None:
        self._parameters = parameters
        self._inner = InnerPoint(inner, parameters.shortest_step_of_lp, 1.0, parameters.growth_of_lp)
        self._previous = b""
        self._rough_wait = self._rough_pause = 0

    def __call__(self, search: Search, point: Point) -> Cuts:
        master, progress, inner, cuts = search.master, search.progress, self._inner, Cuts.none(len(point.x))
        previous, self._previous = self._previous, np.r_[point.x, point.value].tobytes()
        if previous == self._previous:  # the LP solver sees the new cuts as satisfied; the tree has stronger means
            return cuts
        self._rough_wait -= 1
        is_narrow = progress.value - point.value < self._parameters.narrow_gap * point.magnitude
        least = Effort.FULL if is_narrow or self._rough_wait > 0 else Effort.ROUGH
        for x in map(master.rounded, inner.trials(search, point.x)):
            evaluation = search.examine(x, partial(_is_enough, search, point, x), least=least)
            if least is Effort.ROUGH:  # a rough round that a full one had to follow was wasted
                self._rough_wait = self._rough_pause = 2 * self._rough_pause + 1 if evaluation.exact else 0
            value = master.cost_of(x) + evaluation.value
            if -math.inf < value < inner.value or (evaluation.exact and value <= progress.value < math.inf):
                inner.accept(x, value)
            else:
                inner.reject()
            if len(cuts := master.violated(evaluation.cuts, point, progress.allowed_gap / 2)):
                break
        return cuts


def _is_enough(search: Search, point: Point, x: Array, rough: Evaluation) -> bool:
    """Whether the remaining LPs at x can be skipped.

    They can if the rough cuts already remove the master's point by a clear margin, and show that x is no better than
    the incumbent. That is safe, because rough cuts are valid, and their value is a lower bound on the cost of x.
    """
    master, progress = search.master, search.progress
    depth = np.maximum(master.violations(rough.cuts, point), 0).sum()
    if rough.capped and depth > progress.allowed_gap + LP_NOISE * abs(point.value):
        return True  # a higher price can wait until this one no longer moves the point
    to_beat = progress.value if progress.incumbent else point.value
    return bool(depth > _CLEAR_MARGIN * point.magnitude and master.cost_of(x) + rough.value > to_beat)


class InOutAtNodes:
    """A node's inner point is the last one of its nearest ancestor that has one, and the root's is the guide."""

    def __init__(self, guide: Array, parameters: InOutParameters) -> None:
        self._parameters = parameters
        self._guide, self._of_node = guide, dict[int, Array]()
        self._points = self._misses = 0

    def __call__(self, search: Search, point: Point) -> Cuts | None:
        """A point whose cuts miss the outer one wastes a round. Where that is common, none is proposed any more."""
        node, parameters = search.node, self._parameters
        pays = self._misses <= parameters.free_misses + parameters.miss_rate * self._points
        if node is None or node.is_candidate or not (node.depth and pays and search.options.uses(Technique.IN_OUT)):
            return None
        known = next((self._of_node[number] for number in node.lineage() if number in self._of_node), self._guide)
        inner = np.clip(known, *node.bounds())
        self._of_node[node.number] = x = inner + parameters.step_at_nodes * (point.x - inner)
        if len(self._of_node) * (len(x) + 20) > LARGEST_TABLE:
            del self._of_node[next(iter(self._of_node))]
        cuts = search.violated(search.separate(x).cuts, point)
        self._points, self._misses = self._points + 1, self._misses + (not cuts)
        search.progress.counts.techniques[Technique.IN_OUT] += 1
        return cuts or None
