"""The in-out loop: solves the LP relaxation by separating between the LP's point and the best point so far."""

import math
from functools import partial

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import Technique
from scipbenders.oracles.protocol import Effort, Evaluation
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation

_GAIN = 1e-4  # of the objective's terms; a round that gains less has stalled
_STALLS_BEFORE_PLAIN_CUTS = 5
_STALLS_BEFORE_BRANCHING = 8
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


def first_cuts(evaluator: Evaluator) -> Relaxation:
    """A relaxation with the cuts of the most generous x, which also bound each θ and set the scale."""
    master = evaluator.master
    evaluation = evaluator.separate(master.generous_corner(evaluator.core), Effort.ROUGH)
    master.scale = master.scale_for(abs(evaluation.value) if math.isfinite(evaluation.value) else 0.0, evaluation.cuts)
    relaxation = Relaxation(evaluator)
    relaxation.add(evaluation.cuts)
    return relaxation


def solve_root(evaluator: Evaluator, relaxation: Relaxation, most_rounds: float = math.inf) -> Point | None:
    """For an integer master: raises the bound until it stalls. None if the relaxation is infeasible."""
    master = evaluator.master
    core = _Core(evaluator, master.generous_corner(evaluator.core), shortest=0.25, longest=0.7, growth=1.2)
    stalls, best, last_round = 0, -math.inf, evaluator.progress.iterations + most_rounds
    while (point := relaxation.solve()) is not None:
        evaluator.progress.end_iteration()
        tolerance = _GAIN * master.magnitude(point.x, point.theta)
        stalls, best = (0, point.value) if point.value - best > tolerance else (stalls + 1, best)
        if stalls >= _STALLS_BEFORE_BRANCHING or core.value - point.value < tolerance:
            break
        if evaluator.progress.iterations >= last_round:
            break
        for x in core.trials(point.x) if stalls < _STALLS_BEFORE_PLAIN_CUTS else [point.x]:
            x = np.where(np.abs(x - point.x) < _SNAP, point.x, x)
            evaluation = evaluator.separate(x, Effort.ROUGH)
            value, cuts = master.cost_of(x) + evaluation.value, master.violated(evaluation.cuts, point)
            if value < core.value or not len(cuts):
                core.accept(x, value if master.fits(x) and value > -math.inf else math.inf)
            else:
                core.reject()
            if len(cuts):
                break
        else:
            break
        relaxation.add(cuts)
    return point


def solve_continuous(evaluator: Evaluator, relaxation: Relaxation) -> Point | None:
    """For a continuous master, where every separated point is a candidate: closes the gap."""
    master, progress = evaluator.master, evaluator.progress
    core = _Core(evaluator, None, shortest=0.1, longest=1.0, growth=1.5)
    previous = None
    while (point := relaxation.solve()) is not None:
        progress.end_iteration()
        progress.check()
        if previous and point.value == previous.value and np.array_equal(point.x, previous.x):
            break  # the LP solver sees the new cuts as satisfied; the tree has stronger means
        is_narrow = progress.value - point.value < _NARROW_GAP * master.magnitude(point.x, point.theta)
        least = Effort.FULL if is_narrow else Effort.ROUGH
        for x in map(master.rounded, core.trials(point.x)):
            evaluation = evaluator.examine(x, partial(_is_enough, evaluator, point, x), least=least)
            value = master.cost_of(x) + evaluation.value
            if -math.inf < value < core.value or (evaluation.exact and value <= progress.value < math.inf):
                core.accept(x, value)
            else:
                core.reject()
            if len(cuts := master.violated(evaluation.cuts, point, 0.5 * progress.allowed_gap)):
                break
        else:
            break
        relaxation.add(cuts)
        previous = point
    return point


def _is_enough(evaluator: Evaluator, point: Point, x: Array, rough: Evaluation) -> bool:
    """Rough cuts do while they cut deeply, unless they have no idea of the value at x, or x may beat the incumbent."""
    master, progress = evaluator.master, evaluator.progress
    depth = np.maximum(master.violations(rough.cuts, point), 0).sum()
    to_beat = progress.value if progress.incumbent else point.value
    return bool(depth > _GAIN * master.magnitude(point.x, point.theta) and master.cost_of(x) + rough.value > to_beat)
