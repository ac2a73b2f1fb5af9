"""Gives the tree fewer θ than the root had, where that makes its LP much smaller.

Many θ make the root's rounds few. In the tree, each of them costs pivots at every node.
"""

import itertools
from collections import Counter

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, indicator, row_lengths, with_data
from scipbenders.base.parameters import GAPS, PATIENCE, STEPS, THETAS
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.store import CutStore
from scipbenders.oracles.combined import CombinedOracle


def regrouped(relaxation: Relaxation, point: Point) -> Cuts:
    """Cuts that keep the point's bound in the new master. They are sums of the root's, so no block is solved."""
    search, master, fine = relaxation.search, relaxation.search.master, relaxation.cuts
    groups = _coarsest_groups(relaxation.tight_cuts(), len(master.theta_lower))
    if groups is None:
        return relaxation.tight_cuts()
    known, bounded = CutStore(np.zeros(0, int), master.width), np.flatnonzero(np.isfinite(master.theta_lower))
    floors = Cuts.of(bounded, master.theta_lower[bounded], sp.csr_array((len(bounded), master.width)), False)
    known.add(Cuts.joined([fine.where(~fine.feasibility), floors]), for_good=True)
    search.oracle = CombinedOracle([search.oracle], groups, search.progress.clock, Counter())
    master.theta_lower = np.bincount(groups, master.theta_lower)
    search.store.regroup(groups)
    search.forget_answers()
    coarse, rounds = Relaxation(search), itertools.count()
    coarse.remember(Cuts.joined([fine.where(fine.feasibility), known.highest(point.x)]).summed(groups))

    def sums_between(_: Search, outer: Point) -> Cuts:
        return master.violated(known.highest(point.x + STEPS.short * (outer.x - point.x)).summed(groups), outer)

    def has_caught_up(_: Search, outer: Point) -> bool:
        return outer.value >= point.value - GAPS.least_gain * search.gap(point) or next(rounds) > PATIENCE.most_rounds

    cut_loop(coarse, PlugIns(sums_between, has_caught_up))
    return coarse.cuts


def _coarsest_groups(cuts: Cuts, count: int) -> Array | None:
    """Joins the θ whose cuts hold the same columns, for as long as their sums are hardly longer."""
    cuts = cuts.where(~cuts.feasibility)
    supports = indicator(cuts.theta, count).T.tocsr() @ with_data(cuts.gradient, np.ones(cuts.gradient.nnz))
    lengths = row_lengths(supports)
    if not lengths.any():
        return None
    middles = with_data(supports, np.ones(supports.nnz)) @ np.arange(supports.shape[1]) / np.maximum(lengths, 1)
    rank, best, size = np.argsort(np.argsort(middles, kind="stable")), None, count // 2
    while size >= THETAS.in_tree:
        groups = rank * size // count
        joined = np.diff((indicator(groups, size).T.tocsr() @ supports).indptr)
        if joined[joined > 0].mean() > THETAS.fill * lengths[lengths > 0].mean():
            break
        best, size = groups, size // 2
    return best
