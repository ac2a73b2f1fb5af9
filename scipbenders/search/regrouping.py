"""Gives the tree fewer θ than the root had, where that makes its LP much smaller.

Many θ make the root's rounds few. In the tree, each of them costs pivots at every node.
"""

import numpy as np

from scipbenders.base.arrays import Array, indicator, with_data
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.relaxation import Relaxation

_FEWEST_THETAS = 20
_MOST_FILL = 1.5  # a sum of cuts may have this many times the entries of its parts
_MOST_ROUNDS = 60
_ENOUGH = 0.02  # of the gap


def regrouped(evaluator: Evaluator, relaxation: Relaxation, point: Point) -> Cuts:
    """Cuts that hold the point's bound for the master as it is afterwards."""
    master, fine = evaluator.master, relaxation.cuts
    groups = _coarsest_groups(relaxation.tight_cuts(), len(master.theta_lower))
    if groups is None:
        return relaxation.tight_cuts()
    pool = _Pool(fine.where(~fine.feasibility), master.theta_lower)
    evaluator.regroup(groups)
    coarse = Relaxation(evaluator)
    coarse.remember(fine.where(fine.feasibility))
    coarse.remember(pool.best_at(point.x).summed(groups))
    tolerance = _ENOUGH * min(evaluator.progress.value - point.value, 0.1 * master.magnitude(point.x, point.theta))
    for _ in range(_MOST_ROUNDS):
        if (outer := coarse.solve()) is None or outer.value >= point.value - tolerance:
            break
        coarse.remember(master.violated(pool.best_at(0.7 * point.x + 0.3 * outer.x).summed(groups), outer))
    return coarse.cuts


class _Pool:
    def __init__(self, cuts: Cuts, floors: Array) -> None:
        bounded = np.flatnonzero(np.isfinite(floors))
        self._cuts = Cuts.joined([cuts, Cuts.flat(bounded, floors[bounded], cuts.gradient.shape[1])])

    def best_at(self, x: Array) -> Cuts:
        """The highest cut of each θ."""
        order = np.lexsort((-self._cuts.at(x), self._cuts.block))
        return self._cuts.take(order[np.diff(self._cuts.block[order], prepend=-1) > 0])


def _coarsest_groups(cuts: Cuts, count: int) -> Array | None:
    """Joins the θ whose cuts hold the same columns, for as long as their sums are hardly longer."""
    cuts = cuts.where(~cuts.feasibility)
    supports = indicator(cuts.block, count).T.tocsr() @ with_data(cuts.gradient, np.ones(cuts.gradient.nnz))
    lengths = np.diff(supports.indptr)
    if not lengths.any():
        return None
    keys = with_data(supports, np.ones(supports.nnz)) @ np.arange(supports.shape[1]) / np.maximum(lengths, 1)
    rank, best, size = np.argsort(np.argsort(keys, kind="stable")), None, count // 2
    while size >= _FEWEST_THETAS:
        groups = rank * size // count
        joined = np.diff((indicator(groups, size).T.tocsr() @ supports).indptr)
        if joined[joined > 0].mean() > _MOST_FILL * lengths[lengths > 0].mean():
            break
        best, size = groups, size // 2
    return best
