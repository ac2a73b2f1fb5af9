"""First the bound of the relaxed blocks, then a plan, and then stronger cuts and better plans while they gain."""

import math
from collections.abc import Callable

import numpy as np

from scipbenders.base.arrays import Array, Matrix
from scipbenders.base.clock import Status, Stop
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import Effort
from scipbenders.search.classic import solve_master
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.integer_blocks.cut_makers import Copies, CutMaker, Lagrangian, Plain, Strengthened
from scipbenders.search.integer_blocks.parts import Parts
from scipbenders.search.integer_blocks.planner import Planner
from scipbenders.search.master import Point
from scipbenders.search.progress import LEAST_GAIN, MOST_STALLS, Incumbent
from scipbenders.search.root import solve_root

_PATIENCE = 3  # rounds of a kind of cut without such a gain
_SLACK_IN_PARTS = 0.1  # of the gap, that all parts together may leave open


class GapStaysOpen(Exception):
    """`rows` are the cuts that know of the blocks' integer columns, as rows of the whole model."""

    def __init__(self, rows: tuple[Matrix, Array]) -> None:
        super().__init__("cuts could not close the gap that the integer columns in the blocks leave")
        self.rows = rows


def solve_with_integer_blocks(
    evaluator: Evaluator,
    parts: Parts,
    check: Callable[[Array], Incumbent | None],
    start: Array | None,
    tell: Callable[[str], None],
) -> None:
    """The evaluator knows only the relaxed blocks. `tell` gets each phase, for the log."""
    if evaluator.options.node_limit == 0:
        raise Stop(Status.NODE_LIMIT)
    _Loop(evaluator, parts, Planner(evaluator, parts, check), tell).run(start)


class _Loop:
    def __init__(self, evaluator: Evaluator, parts: Parts, planner: Planner, tell: Callable[[str], None]) -> None:
        self._evaluator, self._parts, self._planner, self._tell = evaluator, parts, planner, tell
        self._master, self._progress = evaluator.master, evaluator.progress
        copies = Copies(evaluator, parts)
        self._makers: list[CutMaker] = [Plain(), Strengthened(copies), Lagrangian(copies)]
        self._rates, self._misses = dict.fromkeys(self._makers, math.inf), dict.fromkeys(self._makers, 0)
        self._strong = Cuts.none(self._master.width)
        self._last_rise, self._stalls = -math.inf, 0

    def run(self, start: Array | None) -> None:
        progress = self._progress
        self._tell("phase: the bound with relaxed blocks")
        with progress.timing("root"):
            root = solve_root(self._evaluator, progress.end_iteration)
            self._relaxation = root.relaxation
            point = root.point and self._solve_master()
        if point is None:
            return progress.raise_bound(progress.value)
        x = root.levels.best_whole_x(point, self._parts.count * self._tolerance(point)) if root.levels else point.x
        self._plan(point, x if start is None else start)
        planned_at = progress.bound
        while makers := self._promising_makers(point):
            if (point := self._cut(max(makers, key=self._rates.__getitem__), point)) is None:
                return progress.raise_bound(progress.value)
            if progress.bound - planned_at > progress.value - progress.bound:  # the master has learnt much since
                self._plan(point, point.x)
                planned_at = progress.bound
        self._plan(point, point.x)
        if not progress.is_settled_by(progress.bound):
            is_tight = self._master.violations(self._strong, point) > -self._tolerance(point)
            raise GapStaysOpen(self._parts.as_rows(self._strong.where(is_tight)))
        return None

    def _promising_makers(self, point: Point) -> list[CutMaker]:
        """None once the bound has stood still for long, however deep the cuts are."""
        self._stalls += 1
        if self._progress.bound > self._last_rise + LEAST_GAIN * self._gap(point):
            self._last_rise, self._stalls = self._progress.bound, 0
        has_stalled = self._stalls > MOST_STALLS + self._master.width
        return [] if has_stalled else [maker for maker in self._makers if self._misses[maker] < _PATIENCE]

    def _solve_master(self) -> Point | None:
        points = solve_master(self._evaluator, self._relaxation)
        self._progress.check()
        return points[0] if points else None

    def _gap(self, point: Point) -> float:
        """Without an incumbent, a guess."""
        return min(self._progress.value - self._progress.bound, 0.1 * self._master.magnitude(point.x, point.theta))

    def _tolerance(self, point: Point) -> float:
        gap = self._gap(point) if self._progress.incumbent else 0.1 * self._gap(point)
        slack = _SLACK_IN_PARTS * max(min(gap, 0.01 * abs(point.value)), 0.0)
        return max(slack, 0.3 * self._progress.gap * abs(point.value)) / self._parts.count

    def _plan(self, point: Point, x: Array) -> None:
        progress, cuts = self._progress, self._relaxation.cuts
        self._tell("phase: plans, with the blocks as MIPs")
        with progress.timing("plans"):
            best, before = self._planner.best_x, math.inf
            self._planner.try_point(x, cuts, self._tolerance(point))
            while best is not self._planner.best_x and before - progress.value > LEAST_GAIN * self._gap(point):
                before = progress.value
                self._planner.improve(cuts, self._tolerance(point))

    def _cut(self, maker: CutMaker, point: Point) -> Point | None:
        """One round, at the master's point. Before a kind gives up, it tries halfway to the best plan."""
        progress, x, best = self._progress, point.x, self._planner.best_x
        gap, bound, effort = self._gap(point), progress.bound, maker.effort
        x = (x + best) / 2 if best is not None and self._misses[maker] == 1 else x
        if maker.effort == 0:
            self._tell(f"phase: {maker.name} cuts")
        with progress.timing("block MIPs"):
            cuts = maker.cuts_at(x, self._evaluator.separate(x, Effort.FULL).cuts, self._tolerance(point))
        if not isinstance(maker, Plain):
            self._strong = Cuts.joined([self._strong, cuts])
        depth = float(np.maximum(self._master.violations(cuts, point), 0.0).sum())
        self._relaxation.add(cuts)
        moved = self._solve_master()
        progress.end_iteration()
        # Deep cuts that only move the master to an equally good point are progress too, if less sure.
        gain = max(
            progress.bound - bound, 0.1 * depth, gap * bool(self._master.violated(cuts, point).feasibility.any())
        )
        self._rates[maker] = gain / (maker.effort - effort)
        self._misses[maker] = 0 if gain > max(LEAST_GAIN * gap, progress.noise) else self._misses[maker] + 1
        if not self._misses[maker]:
            self._misses = {other: min(misses, _PATIENCE - 1) for other, misses in self._misses.items()}
        return moved
