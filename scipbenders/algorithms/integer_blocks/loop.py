"""First the bound of the relaxed blocks, then a solution, and then stronger cuts and solutions while they gain."""

import math
from collections.abc import Callable

import numpy as np

from scipbenders.algorithms.classic import MipMaster
from scipbenders.algorithms.integer_blocks.cut_makers import Copies, CutMaker, Lagrangian, Plain, Strengthened
from scipbenders.algorithms.integer_blocks.few_points import has_few_whole_points
from scipbenders.algorithms.integer_blocks.part_by_part import PartByPart
from scipbenders.algorithms.integer_blocks.parts import Parts
from scipbenders.algorithms.root import Root
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Point
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Effort
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.incumbent import Incumbent

_LEAST_RISE = 0.02  # the fraction of the gap by which the bound must rise, for the loop not to stall
_MOST_STALLS = 8  # rounds in a row, and one more for each column of the master
_MOST_MISSES = 3  # rounds in a row without a gain, after which a kind of cut gives up
_GAP_WITHOUT_INCUMBENT = 0.1  # the fraction of the capped gap that is assumed to be real until there is a solution
_TOLERATED_GAP = 0.1  # the fraction of the gap that the MIPs of all parts together may leave open
_WIDEST_GAP = 0.01  # relative to the bound; a wider one does not loosen the MIPs further
_LEAST_IMPROVEMENT = 0.02  # the fraction of the gap that a pass over the parts must gain, for another to follow
_WORTH_OF_DEPTH = 0.1  # what a cut's violation counts for, beside a rise of the bound
_LEAST_GAIN = 0.02  # the fraction of the gap below which a round is a miss


class GapStaysOpen(Exception):
    """`rows` are the cuts that know of the blocks' integer columns, as rows of the whole model."""

    def __init__(self, rows: tuple[Matrix, Array]) -> None:
        super().__init__("cuts could not close the gap that the integer columns in the blocks leave")
        self.rows = rows


class FewWholePoints(GapStaysOpen):
    """The loop has ended early, since a tree that prices the remaining points exactly should close the gap sooner."""


class IntegerBlocksLoop:
    """The search knows only the relaxed blocks. `tell` gets each phase, for the log."""

    def __init__(
        self, root: Root, parts: Parts, check: Callable[[Array], Incumbent | None], tell: Callable[[str], None]
    ) -> None:
        self._root, self._search, self._parts, self._tell = root, root.search, parts, tell
        self._master, self._progress = root.search.master, root.search.progress
        self._heuristic, copies = PartByPart(root.search, parts, check), Copies(root.search, parts)
        self._makers: list[CutMaker] = [Plain(), Strengthened(copies), Lagrangian(copies)]
        self._rates, self._misses = dict.fromkeys(self._makers, math.inf), dict.fromkeys(self._makers, 0)
        self._strong, self._last_rise, self._stalls = Cuts.none(self._master.width), -math.inf, 0
        self._judge_last_round: Callable[[], None] = lambda: None

    def run(self, start: Array | None) -> None:
        root, progress = self._root, self._progress
        self._tell("phase: the bound with relaxed blocks")
        with progress.timing("root"):
            root.solve()
            point = root.point and (solve_master := MipMaster(root.relaxation))()
            progress.check()
        if point:
            x = root.level.best_whole_x(point, self._parts.count * self._tolerance(point)) if root.level else point.x
            self._seek_solution(point, x if start is None else start)
            plug_ins = PlugIns(self._cuts_of_best_kind, self._gives_up)
            point = cut_loop(root.relaxation, plug_ins, solve_master, lambda: self._judge_last_round())
        if point is None:
            return progress.raise_bound(progress.value)
        self._seek_solution(point, point.x)
        if not progress.is_settled_by(progress.bound):
            is_tight = self._master.violations(self._strong, point) > -self._tolerance(point)
            raise GapStaysOpen(self._parts.as_rows(self._strong.where(is_tight)))
        return None

    def _gives_up(self, search: Search, point: Point) -> bool:
        """When every kind of cut has, or the bound has stood still for long, however deep the cuts are."""
        if search.bound - self._bound_at_solution > search.objective - search.bound:  # the master has learnt much since
            self._seek_solution(point, point.x)
        self._stalls += 1
        if search.bound > self._last_rise + _LEAST_RISE * search.gap(point):
            self._last_rise, self._stalls = search.bound, 0
        return self._stalls > _MOST_STALLS + self._master.width or min(self._misses.values()) >= _MOST_MISSES

    def _tolerance(self, point: Point) -> float:
        """What each part may leave open."""
        gap = self._search.gap(point) * (1 if self._progress.incumbent else _GAP_WITHOUT_INCUMBENT)
        slack = _TOLERATED_GAP * max(min(gap, _WIDEST_GAP * abs(point.value)), 0.0)
        return max(slack, 0.3 * self._progress.gap * abs(point.value)) / self._parts.count

    def _seek_solution(self, point: Point, x: Array) -> None:
        progress, heuristic, cuts = self._progress, self._heuristic, self._root.relaxation.cuts
        self._tell("phase: plans, with the blocks as MIPs")
        with progress.timing("plans"):
            best, before = heuristic.best_x, math.inf
            heuristic.try_point(x, cuts, self._tolerance(point))
            progress.check()
            if has_few_whole_points(self._root.relaxation):
                raise FewWholePoints(self._parts.as_rows(self._strong))
            while best is not heuristic.best_x and before - progress.value > _LEAST_IMPROVEMENT * self._search.gap(
                point
            ):
                before = progress.value
                heuristic.improve(cuts, self._tolerance(point))
        self._bound_at_solution = progress.bound

    def _cuts_of_best_kind(self, search: Search, point: Point) -> Cuts:
        """At the master's point. Before a kind gives up, it tries halfway to the best solution."""
        maker = max((kind for kind in self._makers if self._misses[kind] < _MOST_MISSES), key=self._rates.__getitem__)
        gap, bound, effort, best = search.gap(point), search.bound, maker.effort, self._heuristic.best_x
        x = (point.x + best) / 2 if best is not None and self._misses[maker] == 1 else point.x
        if maker.effort == 0:
            self._tell(f"phase: {maker.name} cuts")
        with search.progress.timing("block MIPs"):
            cuts = maker.cuts_at(x, plain := search.separate(x, Effort.FULL).cuts, self._tolerance(point))
        if not isinstance(maker, Plain):
            self._strong = Cuts.joined([self._strong, cuts])

        def judge() -> None:
            """Deep cuts that only move the master to an equally good point are progress too, if less sure."""
            search.progress.end_iteration()
            depth = _WORTH_OF_DEPTH * float(np.maximum(self._master.violations(cuts, point), 0.0).sum())
            gain = max(search.bound - bound, depth, gap * bool(self._master.violated(cuts, point).feasibility.any()))
            self._rates[maker] = gain / (maker.effort - effort)
            self._misses[maker] += 1
            if gain > max(_LEAST_GAIN * gap, search.progress.noise):
                self._misses = {other: min(misses, _MOST_MISSES - 1) for other, misses in self._misses.items()}
                self._misses[maker] = 0

        self._judge_last_round = judge
        return cuts or plain
