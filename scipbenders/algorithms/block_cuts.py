"""The root of an integer master: the LP bound, an incumbent, and then block cuts while they repay the work."""

import math
from dataclasses import replace

import numpy as np

from scipbenders.algorithms.root import Root
from scipbenders.base.magnitudes import TINY
from scipbenders.base.options import Technique
from scipbenders.base.parameters import BLOCK_CUTS, GAPS, PATIENCE, STEPS, TREE
from scipbenders.benders.master import Point
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import BlockCuts
from scipbenders.plugins.stabilisation.in_out import InOutToBound
from scipbenders.plugins.stopping import Stall


def solve_strong_root(root: Root) -> None:
    search = root.search
    root.solve()
    if (point := root.point) is None:
        return
    if not root.should_round:
        for heuristic in root.own.heuristics:
            search.run(heuristic, point)
        return
    root.find_incumbent(point)
    is_narrow = search.objective - point.value < GAPS.wide / 2 * point.magnitude
    # Within a narrow gap, few columns but the fractional ones will be branched on.
    undecided = _fractional(search, point) if is_narrow else int(search.integer.sum())
    if (
        search.options.uses(Technique.BLOCK_CUTS)
        and search.master.influence.reach is None
        and undecided > TREE.few_integers
    ):
        _raise_by_block_cuts(root, point)


def _raise_by_block_cuts(root: Root, point: Point) -> None:
    """Each round adds rounded rows to the blocks, and runs the cut loop again. Rows that gain little go again."""
    search, master, points, searched, inner = root.search, root.search.master, [point], point, point.x
    while len(points) <= BLOCK_CUTS.most_rounds and not master.is_integral(point.x):
        cuts = master.violated(search.separate(inner, block_cuts=BlockCuts.ADD).cuts, point)
        at_best = replace(point, value=point.value + master.violations(cuts, point).sum())
        if len(points) == 1 and not (cuts.feasibility.any() or _have_paid(search, [point, at_best])):
            break
        root.relaxation.add(cuts)
        if search.best_x is not None:  # the new rows pull the optimum towards whole points
            inner = inner + STEPS.short * (search.best_x - inner)
        in_out, rounds = InOutToBound(inner), max(BLOCK_CUTS.rounds_of_cuts, BLOCK_CUTS.cuts // len(point.theta))
        if (raised := root.run(in_out, Stall(rounds_left=rounds))) is None:
            return
        inner = inner if in_out.inner.x is None else in_out.inner.x
        points.append(point := raised)
        recent = points[-PATIENCE.tries :]
        if not _have_paid(search, recent) and _fraction_closed(search, searched, point) > BLOCK_CUTS.worth_keeping:
            root.find_incumbent(searched := point)  # the gap may be smaller than it seems
        if not _have_paid(search, recent):
            break
    if _fraction_closed(search, points[0], point) < BLOCK_CUTS.worth_keeping:
        search.separate(point.x, block_cuts=BlockCuts.DROP)


def _have_paid(search: Search, points: list[Point]) -> bool:
    """Branching on every fractional column would close the whole gap, and each branching would double the tree."""
    wanted = max(
        BLOCK_CUTS.branchings / max(_fractional(search, points[-1]), 2 * BLOCK_CUTS.branchings), BLOCK_CUTS.least_gain
    )
    return _fraction_closed(search, points[0], points[-1]) >= wanted * (len(points) - 1)


def _fraction_closed(search: Search, before: Point, after: Point) -> float:
    """A wide gap is discounted, as partly the incumbent's fault. A narrow one is soon closed by the tree anyway."""
    small = GAPS.small * before.magnitude
    gap = float(np.clip(search.objective - before.value, small, before.magnitude))
    return (after.value - before.value) / max(math.sqrt(gap * min(gap, 2 * small)), TINY)


def _fractional(search: Search, point: Point) -> int:
    return int((search.integer & (np.abs(point.x - np.round(point.x)) > GAPS.negligible)).sum())
