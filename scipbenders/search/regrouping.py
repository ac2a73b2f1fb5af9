"""Gives the tree fewer θ than the root had, where that makes its LP much smaller.

Many θ make the root's rounds few. In the tree, each of them costs pivots at every node.
"""

import numpy as np

from scipbenders.base.arrays import Array, indicator, row_lengths, with_data
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Point
from scipbenders.search.progress import LEAST_GAIN
from scipbenders.search.relaxation import Relaxation

_FEWEST_THETAS = 20
_MOST_FILL = 1.5  # a sum of cuts may have this many times the entries of its parts
_MOST_ROUNDS = 60
_STEP = 0.3  # from the root's point towards that of the coarse LP


def regrouped(evaluator: Evaluator, relaxation: Relaxation, point: Point) -> Cuts:
    """Cuts that keep the point's bound in the new master. They are sums of the root's, so no block is solved."""
    master, fine = evaluator.master, relaxation.cuts
    groups = _coarsest_groups(relaxation.tight_cuts(), len(master.theta_lower))
    if groups is None:
        return relaxation.tight_cuts()
    bounded = np.flatnonzero(np.isfinite(master.theta_lower))
    pool = Cuts.joined([fine.where(~fine.feasibility), Cuts.flat(bounded, master.theta_lower[bounded], master.width)])
    evaluator.regroup(groups)
    coarse = Relaxation(evaluator)
    coarse.remember(fine.where(fine.feasibility))
    coarse.remember(_highest(pool, point.x).summed(groups))
    tolerance = LEAST_GAIN * min(evaluator.progress.value - point.value, 0.1 * master.magnitude(point.x, point.theta))
    for _ in range(_MOST_ROUNDS):
        if (outer := coarse.solve()) is None or outer.value >= point.value - tolerance:
            break
        between = point.x + _STEP * (outer.x - point.x)
        coarse.remember(master.violated(_highest(pool, between).summed(groups), outer))
    return coarse.cuts


def _highest(cuts: Cuts, x: Array) -> Cuts:
    """One for each θ."""
    order = np.lexsort((-cuts.at(x), cuts.block))
    return cuts.take(order[np.diff(cuts.block[order], prepend=-1) > 0])


def _coarsest_groups(cuts: Cuts, count: int) -> Array | None:
    """Joins the θ whose cuts hold the same columns, for as long as their sums are hardly longer."""
    cuts = cuts.where(~cuts.feasibility)
    supports = indicator(cuts.block, count).T.tocsr() @ with_data(cuts.gradient, np.ones(cuts.gradient.nnz))
    lengths = row_lengths(supports)
    if not lengths.any():
        return None
    middles = with_data(supports, np.ones(supports.nnz)) @ np.arange(supports.shape[1]) / np.maximum(lengths, 1)
    rank, best, size = np.argsort(np.argsort(middles, kind="stable")), None, count // 2
    while size >= _FEWEST_THETAS:
        groups = rank * size // count
        joined = np.diff((indicator(groups, size).T.tocsr() @ supports).indptr)
        if joined[joined > 0].mean() > _MOST_FILL * lengths[lengths > 0].mean():
            break
        best, size = groups, size // 2
    return best
