"""In-out: separates between the LP's point and the best point so far."""

import math
from functools import partial

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import Technique
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import Effort, Evaluation
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.progress import MOST_STALLS

_GAIN = 1e-4  # of the objective's terms; a round that gains less has stalled
_STALLS_BEFORE_PLAIN_CUTS = 5
_NARROW_GAP = 1e-3  # of the objective's terms; within it rough cuts are rarely enough, and only cost a round
_SNAP = 0.02  # nearer than this, a column takes the LP's value, which keeps the separated point sparse


class _Core:
    """The inner point. The step towards the LP's point grows after a success and shrinks after a failure."""

    def __init__(self, evaluator: Evaluator, x: Array | None, shortest: float, longest: float, growth: float) -> None:
        self.x, self.value, self._growth = x, math.inf, growth
        stabilised = evaluator.options.uses(Technique.IN_OUT)
        self._step, self._shortest, self._longest = (0.5, shortest, longest) if stabilised else (1.0, 1.0, 1.0)

    def trials(self, outer: Array) -> list[Array]:
        """The outer point itself comes last: if its cuts hold as well, the relaxation is solved."""
        if self.x is None or self._step == 1.0:
            return [outer]
        return [self._step * outer + (1 - self._step) * self.x, outer]

    def accept(self, x: Array, value: float) -> None:
        self.x, self.value, self._step = x, value, min(self._longest, self._growth * self._step)

    def reject(self) -> None:
        self._step = max(self._shortest, 0.8 * self._step)


class InOutToBound:
    """For an integer master: raises the bound with rough cuts, until it stalls."""

    forgets = True

    def __init__(self, evaluator: Evaluator, most_rounds: float = math.inf, inner: Array | None = None) -> None:
        self._evaluator, self._master, self.rounds_left = evaluator, evaluator.master, most_rounds
        inner = self._master.generous_corner(evaluator.core) if inner is None else inner
        self._core = _Core(evaluator, inner, shortest=0.25, longest=0.7, growth=1.2)
        self._stalls, self._best = 0, -math.inf

    @property
    def best_x(self) -> Array:
        """The best fractional point so far. It is nearer to the optimum than the LP's, which zigzags."""
        assert self._core.x is not None
        return self._core.x

    def next_cuts(self, point: Point) -> Cuts | None:
        master, core = self._master, self._core
        tolerance = _GAIN * master.magnitude(point.x, point.theta)
        self._stalls, self._best = (
            (0, point.value) if point.value - self._best > tolerance else (self._stalls + 1, self._best)
        )
        self.rounds_left -= 1
        if self._stalls >= MOST_STALLS or core.value - point.value < tolerance or self.rounds_left <= 0:
            return None
        for x in core.trials(point.x) if self._stalls < _STALLS_BEFORE_PLAIN_CUTS else [point.x]:
            x = np.where(np.abs(x - point.x) < _SNAP, point.x, x)
            evaluation = self._evaluator.separate(x, Effort.ROUGH)
            value, cuts = master.cost_of(x) + evaluation.value, master.violated(evaluation.cuts, point)
            if value < core.value or not len(cuts):
                core.accept(x, value if master.fits(x) and value > -math.inf else math.inf)
            else:
                core.reject()
            if len(cuts):
                return cuts
        return None


class InOutToOptimum:
    """For a continuous master, where every separated point is a candidate: closes the gap."""

    forgets = True

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self._core = _Core(evaluator, evaluator.best_x, shortest=0.1, longest=1.0, growth=1.5)
        self._previous: Point | None = None
        self._rough_wait = self._rough_pause = 0

    def next_cuts(self, point: Point) -> Cuts | None:
        master, progress, core, previous = self._master, self._progress, self._core, self._previous
        if previous and point.value == previous.value and np.array_equal(point.x, previous.x):
            return None  # the LP solver sees the new cuts as satisfied; the tree has stronger means
        self._previous = point
        is_narrow = progress.value - point.value < _NARROW_GAP * master.magnitude(point.x, point.theta)
        self._rough_wait -= 1
        least = Effort.FULL if is_narrow or self._rough_wait > 0 else Effort.ROUGH
        for x in map(master.rounded, core.trials(point.x)):
            evaluation = self._evaluator.examine(x, partial(self._is_enough, point, x), least=least)
            if least is Effort.ROUGH:  # a rough round that a full one had to follow was wasted
                self._rough_wait = self._rough_pause = 2 * self._rough_pause + 1 if evaluation.exact else 0
            value = master.cost_of(x) + evaluation.value
            if -math.inf < value < core.value or (evaluation.exact and value <= progress.value < math.inf):
                core.accept(x, value)
            else:
                core.reject()
            if len(cuts := master.violated(evaluation.cuts, point, 0.5 * progress.allowed_gap)):
                return cuts
        return None

    def _is_enough(self, point: Point, x: Array, rough: Evaluation) -> bool:
        """Rough cuts do while they cut deeply, unless they know nothing of x, or it may beat the incumbent."""
        master, progress = self._master, self._progress
        depth = np.maximum(master.violations(rough.cuts, point), 0).sum()
        if rough.capped and depth > progress.allowed_gap + 1e-7 * abs(point.value):
            return True  # a higher price can wait until this one no longer moves the point
        to_beat = progress.value if progress.incumbent else point.value
        return bool(
            depth > _GAIN * master.magnitude(point.x, point.theta) and master.cost_of(x) + rough.value > to_beat
        )
