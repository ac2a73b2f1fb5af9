"""The state of one Benders solve. Every point is evaluated through it, and it is what a plug-in works with."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from scipbenders.base.arrays import Array, finite_or_zero
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.incumbent import Incumbent
from scipbenders.base.magnitudes import LARGEST_TABLE, LP_NOISE, TINY
from scipbenders.base.options import Options
from scipbenders.base.progress import Progress
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Master, Point
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import BlockCuts, Effort, Evaluation, Oracle, Query, Solutions

_WIDEST_GAP = 0.1  # of the magnitude; a wider gap is taken to be the incumbent's fault
_GAP_WITHOUT_INCUMBENT = 1e-3  # relative to the node's value; it stands in for the gap until there is a solution
_DEEP_CUT = 0.1  # the fraction of the gap that is tolerated at a fractional point of a node
_NUDGE = 1e-5


class NoFiniteBound(Exception):
    """The relaxation is unbounded unless it is infeasible."""


@dataclass
class Node:
    """Where in SCIP's tree the search is."""

    number: int
    depth: int
    bounds: Callable[[], tuple[Array, Array]]  # of x
    scip_node: Any
    rounds: int = 0  # of cuts from the blocks, at this node
    gain: float = 0.0  # by how much the last of them were violated in all
    is_candidate: bool = False  # the point is whole, and must be cut off or accepted

    def lineage(self) -> Iterator[int]:
        """Its own number, its parent's, and so on."""
        node = self.scip_node
        while node is not None:
            yield node.getNumber()
            node = node.getParent()


class Search:
    """Asks the oracle about points. Those that `certify` has checked and priced are offered to `progress`."""

    def __init__(
        self,
        oracle: Oracle,
        master: Master,
        store: CutStore,
        progress: Progress,
        options: Options,
        certify: Callable[[Array, Solutions], Incumbent | None],
    ) -> None:
        self.oracle, self.master, self.store, self.progress, self.options = oracle, master, store, progress, options
        self.separators: list[Callable[[Search, Array], Cuts]] = []
        self.strengthenings: list[Callable[[Cuts], Cuts]] = []  # applied in turn to the cuts of every point
        self.node: Node | None = None  # none before the tree
        self.best_x: Array | None = None  # the master columns of the incumbent
        self.start: Array | None = None  # an x that may be near the optimum, though it need not be feasible
        problem, influence = master.problem, master.influence
        self.names, self.cost, self.integer = problem.names, problem.cost, problem.integer
        self.lower, self.upper = problem.lower, problem.upper
        middle = (finite_or_zero(self.lower) + finite_or_zero(self.upper)) / 2
        self.core = np.where(np.isfinite(self.upper - self.lower), middle, master.clip(np.zeros(master.width)))
        self.work = self.heuristic_work = self.master_work = (
            0.0  # in the blocks; the part for heuristics; in the master
        )
        self._certify, self._nudge = certify, _NUDGE * (influence.lowering_hurts & ~influence.raising_hurts)
        self._cache: dict[bytes, tuple[Effort, Evaluation]] = {}
        self._cached_numbers = self._cap_level = 0
        self._offered: set[bytes] = set()
        self.plan_columns = self.integer  # those in which alternatives differ
        self._best_of_plan: dict[bytes, Incumbent] = {}

    @property
    def objective(self) -> float:
        """The value to beat: the incumbent's, that of the last of the alternatives, or infinity."""
        return solution.value if (solution := self.progress.to_beat) else math.inf

    bound = property(lambda self: min(self.progress.bound, self.objective))
    cuts = property(lambda self: self.store.cuts)

    @property
    def work_of_round(self) -> float:
        return self.work / max(self.progress.counts.evaluations, 1)

    @property
    def relative_gap(self) -> float:
        """Over the incumbent's magnitude."""
        incumbent = self.progress.incumbent
        return (self.objective - self.bound) / max(incumbent.magnitude, TINY) if incumbent else math.inf

    def gap(self, point: Point) -> float:
        """A wide gap is mostly the incumbent's fault, so it is capped."""
        return float(min(self.objective - self.bound, _WIDEST_GAP * point.magnitude))

    def violated(self, cuts: Cuts, point: Point) -> Cuts:
        """Those that are worth adding here: all violated ones before the tree, and only the deep ones at a node."""
        if self.node is None:
            return self.master.violated(cuts, point)
        gap = self.objective - self.bound if self.progress.incumbent else _GAP_WITHOUT_INCUMBENT * abs(point.value)
        tolerance = self.progress.allowed_gap if self.node.is_candidate else _DEEP_CUT * gap
        return self.master.violated(cuts, point, tolerance / 2)

    def record(self, cuts: Cuts) -> None:
        """Takes note of new cuts that the master is given."""
        self.store.add(cuts)
        self.progress.count_cuts(cuts.feasibility)

    def run(self, heuristic: Callable[["Search", Point], Iterable[ArrayLike]], point: Point) -> None:
        """Tries each x that the heuristic proposes, if it satisfies the master's rows once it is rounded."""
        before, counted = self.work, self.heuristic_work
        with self.progress.timing("heuristics"):
            for x in heuristic(self, point):
                if self.master.problem.violation(x := self.master.rounded(np.asarray(x, float))) is None:
                    self.try_point(x)
        self.heuristic_work = counted + self.work - before

    def separate(self, x: Array, effort: Effort = Effort.ROUGH, block_cuts: BlockCuts = BlockCuts.KEEP) -> Evaluation:
        """The cuts at any point of the box.

        On the edge of feasibility the duals are wild, so x is moved a little in the direction that helps the blocks.
        """
        x = self.master.clip(x)
        return self.ask(Query(self.master.clip(x + self._nudge * np.abs(x)), self.core, effort, block_cuts=block_cuts))

    def try_point(self, x: Array, most: Effort = Effort.INTEGER) -> Evaluation:
        """Examines a whole point only as far as it might beat the incumbent."""
        own_cost = self.master.cost_of(x)
        return self.examine(x, lambda evaluation: own_cost + evaluation.value >= self.progress.cutoff, most)

    def examine(
        self,
        x: Array,
        rejects: Callable[[Evaluation], bool] = lambda _: False,
        most: Effort = Effort.INTEGER,
        least: Effort = Effort.ROUGH,
    ) -> Evaluation:
        """Finds out whether a whole x is a better solution, and makes it the incumbent if so.

        The effort is raised step by step, until the answer is exact or is enough to reject x. Answers are cached.

        Returns the last answer.
        """
        own_cost, key = self.master.cost_of(x), x[self.master.linked].tobytes()
        effort, evaluation = self._cache.get(key, (None, None))
        if evaluation and not (evaluation.exact or evaluation.capped) and effort is Effort.INTEGER:
            effort = effort if own_cost + evaluation.value >= self.progress.cutoff else None  # cut short for a dearer x
        while effort is None or evaluation is None or not (evaluation.exact or rejects(evaluation)):
            headroom = math.inf
            if effort is None or evaluation is None:
                effort = least
            elif evaluation.capped and effort > Effort.ROUGH and most is Effort.INTEGER:
                self.raise_cap_on_penalties()
            elif effort < most:
                effort, headroom = Effort(effort + 1), self.progress.cutoff - own_cost - evaluation.value
            else:
                break
            evaluation = self.ask(Query(x, self.core, effort, True, keep_solution=True, headroom=headroom))
            self._cached_numbers += evaluation.cuts.gradient.nnz + len(x) + 100
            if self._cached_numbers > LARGEST_TABLE:
                self.forget_answers()
            self._cache[key] = effort, replace(evaluation, solutions=[])
        self.offer(x, evaluation)
        return evaluation

    def offer(self, x: Array, evaluation: Evaluation) -> None:
        """If the cuts say that a whole x is the best so far, its solution is checked, priced and offered."""
        value, progress = self.master.cost_of(x) + evaluation.value, self.progress
        if not evaluation.exact or value >= progress.cutoff - progress.noise / 2:
            return
        if x.tobytes() in self._offered or self.master.problem.violation(x):
            return
        self._offered.add(x.tobytes())
        query = Query(x, self.core, Effort.INTEGER, True, keep_solution=True, send_solution=True)
        solutions = evaluation.solutions or self._evaluate(query).solutions
        with progress.timing("checks"):
            candidate = self._certify(x, solutions)
        if candidate and candidate.value < progress.value:
            self.best_x = x
            self.master.note_large_values(x, candidate.magnitude)
            if self._cap_level and progress.incumbent and 10 * candidate.magnitude < progress.incumbent.magnitude:
                self.forget_answers(0)  # the penalties that were paid can be avoided, it seems
        if candidate and candidate.value < progress.cutoff:
            progress.offer(candidate)
        if candidate and progress.seeks_alternatives:
            plan = x[self.plan_columns].tobytes()
            self._best_of_plan[plan] = min(self._best_of_plan.get(plan, candidate), candidate, key=attrgetter("value"))
        # CVaR is priced at its best threshold, and a relaxed solution is rounded, so those need not belong to x.
        is_comparable = not (self.options.cvar or self.master.is_relaxed)
        if candidate and is_comparable and value > candidate.value + 10 * progress.precision:
            raise NumericalTrouble("a cut lies above the cost of a solution")

    def knows_best_of(self, x: Array, bound: float, is_final: bool = False) -> bool:
        """Whether a node with this bound holds no better solution of x's plan than one that has been offered.

        A final bound is one that no cut can raise, so the solvers' tolerances are allowed for.
        """
        if (known := self._best_of_plan.get(x[self.plan_columns].tobytes())) is None:
            return False
        allowed = max(self.progress.allowed_gap_at(known), is_final * self.progress.precision_at(known))
        return bound >= known.value - allowed

    def close_plan(self, bound: float) -> None:
        """Takes note of a closed node that holds only a known plan."""
        assert self.progress.ranking
        self.progress.ranking.bound = min(self.progress.ranking.bound, bound)

    def ask(self, query: Query) -> Evaluation:
        """The separators come first, where rough cuts will do. While x violates their cuts, no block is solved."""
        self.progress.check()
        is_rough = query.effort is Effort.ROUGH and query.block_cuts is BlockCuts.KEEP and not query.ray
        if is_rough and (cuts := self.valid_inequalities(query.x)):
            self.progress.counts.evaluations += 1
            return Evaluation(math.inf, True, cuts)
        evaluation = self._evaluate(query)
        self.progress.counts.evaluations += 1
        if evaluation.exact and evaluation.value == -math.inf:
            raise NoFiniteBound
        self.store.limit_multipliers(cuts := evaluation.cuts)
        if self.progress.counts.master_solves == 0:
            self.master.learn_bounds(cuts)
        return evaluation if query.ray else replace(evaluation, cuts=self.strengthened(cuts))

    def valid_inequalities(self, x: Array) -> Cuts:
        """What the separators find, if x violates any of it."""
        found = [separator(self, x) for separator in self.separators]
        found = [cuts for cuts in found if len(cuts) and (cuts.at(x) > LP_NOISE).any()]
        return self.strengthened(Cuts.joined(found)) if found else Cuts.none(len(x))

    def strengthened(self, cuts: Cuts) -> Cuts:
        for strengthen in self.strengthenings:
            cuts = strengthen(cuts)
        return cuts

    def raise_cap_on_penalties(self) -> None:
        self.forget_answers(self._cap_level + 1)

    def forget_answers(self, cap_level: int | None = None) -> None:
        self._cache, self._cached_numbers = {}, 0
        self._cap_level = self._cap_level if cap_level is None else cap_level

    def _evaluate(self, query: Query) -> Evaluation:
        with self.progress.timing("subproblems"):
            evaluation = self.oracle.evaluate(replace(query, cap_level=self._cap_level, gap=self.relative_gap))
        self.work += evaluation.work
        self.progress.counts.techniques.update(evaluation.counts)
        return evaluation
