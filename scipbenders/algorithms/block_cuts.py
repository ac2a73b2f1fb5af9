"""The root of an integer master: the LP bound, an incumbent, and then block cuts while they repay the work."""

import math
from dataclasses import dataclass, replace

import numpy as np

from scipbenders.algorithms.root import Root
from scipbenders.benders.master import Point
from scipbenders.benders.plugins.stabilisation.in_out import InOutParameters, InOutToBound
from scipbenders.benders.plugins.stopping import Stall
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import BlockCuts
from scipbenders.util.magnitudes import TINY
from scipbenders.util.options import Technique

_SMALL_GAP = 0.01  # of the magnitude; gains are measured against at least this gap
_LEAST_FRACTION = 1e-4  # a column that is nearer to a whole number counts as whole


@dataclass(frozen=True)
class BlockCutParameters:
    """When the root searches for rounded rows in the blocks, and for how long."""

    narrow_gap: float = 0.05  # of the magnitude; within it, only the fractional columns count as undecided
    few_integers: int = 12  # the tree over so few undecided columns is done before block cuts could pay
    most_rounds: int = 40  # of new rows
    step_to_incumbent: float = 0.25  # of the inner point after each round, as a fraction of the way
    rounds_of_cuts: int = 15  # after each round of rows, at least
    cuts: int = 90  # the same, which matters where the θ are few
    recent_points: int = 3  # the rounds between the last so many points must have paid
    worth_keeping: float = 0.1  # the fraction of the gap that all rounds must close, since the rows slow every LP
    branchings: float = 2.0  # that a round must be worth
    least_gain: float = 0.06  # the fraction of the gap that a round of rows must close


def solve_strong_root(root: Root) -> None:
    search = root.search
    root.solve()
    if (point := root.point) is None:
        return
    if not root.should_round:
        for heuristic in root.own.heuristics:
            search.run(heuristic, point)
        root.round_centre(point)
        return
    root.find_incumbent(point)
    parameters = search.options.parameters.of(BlockCutParameters)
    is_narrow = search.objective - point.value < parameters.narrow_gap * point.magnitude
    # Within a narrow gap, few columns but the fractional ones will be branched on.
    undecided = _fractional(search, point) if is_narrow else int(search.integer.sum())
    if (
        search.options.uses(Technique.BLOCK_CUTS)
        and search.master.influence.reach is None
        and undecided > parameters.few_integers
    ):
        _raise_by_block_cuts(root, point, parameters)


def _raise_by_block_cuts(root: Root, point: Point, parameters: BlockCutParameters) -> None:
    """Each round adds rounded rows to the blocks, and runs the cut loop again. Rows that gain little go again."""
    search, master, points, searched, inner = root.search, root.search.master, [point], point, point.x
    while len(points) <= parameters.most_rounds and not master.is_integral(point.x):
        cuts = master.violated(search.separate(inner, block_cuts=BlockCuts.ADD).cuts, point)
        at_best = replace(point, value=point.value + master.violations(cuts, point).sum())
        if len(points) == 1 and not (cuts.feasibility.any() or _have_paid(search, [point, at_best], parameters)):
            break
        root.relaxation.add(cuts)
        if search.best_x is not None:  # the new rows pull the optimum towards whole points
            inner = inner + parameters.step_to_incumbent * (search.best_x - inner)
        in_out = InOutToBound(inner, search.options.parameters.of(InOutParameters))
        rounds = max(parameters.rounds_of_cuts, parameters.cuts // len(point.theta))
        if (raised := root.run(in_out, Stall(rounds_left=rounds))) is None:
            return
        inner = inner if in_out.inner.x is None else in_out.inner.x
        points.append(point := raised)
        recent = points[-parameters.recent_points :]
        if (
            not _have_paid(search, recent, parameters)
            and _fraction_closed(search, searched, point) > parameters.worth_keeping
        ):
            root.find_incumbent(searched := point)  # the gap may be smaller than it seems
        if not _have_paid(search, recent, parameters):
            break
    if _fraction_closed(search, points[0], point) < parameters.worth_keeping:
        search.separate(point.x, block_cuts=BlockCuts.DROP)


def _have_paid(search: Search, points: list[Point], parameters: BlockCutParameters) -> bool:
    """Branching on every fractional column would close the whole gap, and each branching would double the tree."""
    wanted = max(
        parameters.branchings / max(_fractional(search, points[-1]), 2 * parameters.branchings), parameters.least_gain
    )
    return _fraction_closed(search, points[0], points[-1]) >= wanted * (len(points) - 1)


def _fraction_closed(search: Search, before: Point, after: Point) -> float:
    """A wide gap is discounted, as partly the incumbent's fault. A narrow one is soon closed by the tree anyway."""
    small = _SMALL_GAP * before.magnitude
    gap = float(np.clip(search.objective - before.value, small, before.magnitude))
    return (after.value - before.value) / max(math.sqrt(gap * min(gap, 2 * small)), TINY)


def _fractional(search: Search, point: Point) -> int:
    return int((search.integer & (np.abs(point.x - np.round(point.x)) > _LEAST_FRACTION)).sum())
