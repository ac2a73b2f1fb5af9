"""Gives the tree fewer θ than the root had, where that makes its LP much smaller.

Many θ make the root's rounds few. In the tree, each of them costs pivots at every node.
"""

import itertools
from collections import Counter
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.store import CutStore
from scipbenders.subproblems.combined import CombinedOracle, Part
from scipbenders.util.arrays import Array, indicator, row_lengths, with_data


@dataclass(frozen=True)
class RegroupingParameters:
    """How far the θ are joined, and how the new master regains the bound."""

    step: float = 0.25  # from the root's point towards the master's, as a fraction of the way
    allowed_loss: float = 0.02  # the fraction of the gap by which the new master's bound may stay behind
    most_rounds: int = 50  # in which it may catch up
    fewest_thetas: int = 20  # that the root's θ are joined down to
    fill: float = 1.5  # θ are joined while a sum of cuts has at most this many times the entries of its parts


def regrouped(relaxation: Relaxation, point: Point, parameters: RegroupingParameters) -> Cuts:
    """Cuts that keep the point's bound in the new master. They are sums of the root's, so no block is solved."""
    search, master, fine = relaxation.search, relaxation.search.master, relaxation.cuts
    groups = _coarsest_groups(relaxation.tight_cuts(), len(master.theta_lower), parameters)
    if groups is None:
        return relaxation.tight_cuts()
    known, bounded = CutStore(np.zeros(0, int), master.width), np.flatnonzero(np.isfinite(master.theta_lower))
    floors = Cuts.of(bounded, master.theta_lower[bounded], sp.csr_array((len(bounded), master.width)), False)
    known.add(Cuts.joined([fine.where(~fine.feasibility), floors]), for_good=True)
    former = Part(search.evaluator.oracle, np.arange(len(groups)))
    search.evaluator.replace_oracle(CombinedOracle([former], groups, search.progress.clock, Counter()))
    master.theta_lower = np.bincount(groups, master.theta_lower)
    search.store.regroup(groups)
    coarse, rounds = Relaxation(search), itertools.count()
    coarse.remember(Cuts.joined([fine.where(fine.feasibility), known.highest(point.x)]).summed(groups))

    def sums_between(_: Search, outer: Point) -> Cuts:
        return master.violated(known.highest(point.x + parameters.step * (outer.x - point.x)).summed(groups), outer)

    def has_caught_up(_: Search, outer: Point) -> bool:
        is_near = outer.value >= point.value - parameters.allowed_loss * search.gap(point)
        return is_near or next(rounds) > parameters.most_rounds

    cut_loop(coarse, PlugIns(sums_between, has_caught_up))
    return coarse.cuts


def _coarsest_groups(cuts: Cuts, count: int, parameters: RegroupingParameters) -> Array | None:
    """Joins the θ whose cuts hold the same columns, for as long as their sums are hardly longer."""
    cuts = cuts.where(~cuts.feasibility)
    supports = indicator(cuts.theta, count).T.tocsr() @ with_data(cuts.gradient, np.ones(cuts.gradient.nnz))
    lengths = row_lengths(supports)
    if not lengths.any():
        return None
    middles = with_data(supports, np.ones(supports.nnz)) @ np.arange(supports.shape[1]) / np.maximum(lengths, 1)
    rank, best, size = np.argsort(np.argsort(middles, kind="stable")), None, count // 2
    while size >= parameters.fewest_thetas:
        groups = rank * size // count
        joined = np.diff((indicator(groups, size).T.tocsr() @ supports).indptr)
        if joined[joined > 0].mean() > parameters.fill * lengths[lengths > 0].mean():
            break
        best, size = groups, size // 2
    return best
