"""The root of an integer master: the LP bound, an incumbent, and then block cuts while they repay the work."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from scipbenders.base.options import Technique
from scipbenders.oracles.protocol import BlockCuts, Effort
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import find_incumbent
from scipbenders.search.master import Point
from scipbenders.search.progress import NARROW_GAP
from scipbenders.search.relaxation import Relaxation
from scipbenders.search.root import Root, run_strategy, solve_root
from scipbenders.search.strategies.in_out import InOutToBound

_ROUNDS_OF_CUTS, _CUTS = 15, 90  # after each round of rows, at least
_BRANCHINGS = 2  # that a round must be worth
_WORTH_KEEPING = 0.1  # of the gap: the rows slow down every later LP
_LEAST_SHARE = 0.06  # of the gap, that a round must close
_LEAST_GAP, _WIDE_GAP = 0.01, 0.02  # of the objective's terms
_FEW_COLUMNS = 12  # the tree over so few is done before rows could pay
_TOWARDS_INCUMBENT = 0.3  # of the way
_MOST_ROUNDS = 40


def strong_root(evaluator: Evaluator, after_round: Callable[[], None]) -> Root:
    root = solve_root(evaluator, after_round)
    if root.point is None or (root.levels and evaluator.progress.incumbent):
        return root
    find_incumbent(evaluator, root.relaxation, root.point)
    if root.levels or _promises_a_small_tree(evaluator, root.point) or not evaluator.options.uses(Technique.BLOCK_CUTS):
        return root
    return Root(root.relaxation, _raised_by_block_cuts(evaluator, root.relaxation, root.point, after_round))


def _raised_by_block_cuts(
    evaluator: Evaluator, relaxation: Relaxation, point: Point, after_round: Callable[[], None]
) -> Point | None:
    """The relaxation's last point; there is none if it has become infeasible."""
    master, points, searched, inner = evaluator.master, [point], point, point.x
    while len(points) <= _MOST_ROUNDS and not master.is_integral(point.x):
        cuts = master.violated(evaluator.separate(inner, Effort.ROUGH, BlockCuts.ADD).cuts, point)
        at_best = replace(point, value=point.value + master.violations(cuts, point).sum())
        if len(points) == 1 and not (cuts.feasibility.any() or _have_paid(evaluator, [point, at_best])):
            break
        relaxation.add(cuts)
        if evaluator.best_x is not None:  # the new rows pull the optimum towards whole points
            inner = inner + _TOWARDS_INCUMBENT * (evaluator.best_x - inner)
        strategy = InOutToBound(evaluator, max(_ROUNDS_OF_CUTS, _CUTS // len(point.theta)), inner)
        if (raised := run_strategy(strategy, relaxation, evaluator, after_round)) is None:
            return None
        inner = strategy.best_x
        points.append(point := raised)
        if not _have_paid(evaluator, points[-3:]) and _share_closed(evaluator, searched, point) > _WORTH_KEEPING:
            searched = point  # the gap may be smaller than it seems
            find_incumbent(evaluator, relaxation, point)
        if not _have_paid(evaluator, points[-3:]):
            break
    if _share_closed(evaluator, points[0], point) < _WORTH_KEEPING:
        evaluator.separate(point.x, Effort.ROUGH, BlockCuts.DROP)
    return point


def _promises_a_small_tree(evaluator: Evaluator, point: Point) -> bool:
    is_narrow = evaluator.progress.value - point.value < NARROW_GAP * evaluator.master.magnitude(point.x, point.theta)
    undecided = _fractional(evaluator, point) if is_narrow else int(evaluator.master.problem.integer.sum())
    return undecided <= _FEW_COLUMNS


def _have_paid(evaluator: Evaluator, points: list[Point]) -> bool:
    """Branching on every fractional column would close the gap, and each would double the tree."""
    share = max(_BRANCHINGS / max(_fractional(evaluator, points[-1]), 2 * _BRANCHINGS), _LEAST_SHARE)
    return _share_closed(evaluator, points[0], points[-1]) >= share * (len(points) - 1)


def _share_closed(evaluator: Evaluator, before: Point, after: Point) -> float:
    """A wide gap is discounted, as partly the incumbent's fault. A narrow one is soon closed by the tree anyway."""
    magnitude = evaluator.master.magnitude(before.x, before.theta)
    gap = float(np.clip(evaluator.progress.value - before.value, _LEAST_GAP * magnitude, magnitude))
    return (after.value - before.value) / max(math.sqrt(gap * min(gap, _WIDE_GAP * magnitude)), 1e-12)


def _fractional(evaluator: Evaluator, point: Point) -> int:
    return int((evaluator.master.problem.integer & (np.abs(point.x - np.round(point.x)) > 1e-4)).sum())
