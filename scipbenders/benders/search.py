"""The state of one Benders solve. Every point is evaluated through it, and it is what a plug-in works with."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.evaluator import Evaluator
from scipbenders.benders.known_plans import KnownPlans
from scipbenders.benders.master import Master, Point
from scipbenders.benders.node import Node
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import (
    BlockCuts,
    EarlyStop,
    Effort,
    Evaluation,
    Oracle,
    Query,
    Solutions,
    held_against,
)
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import LP_NOISE
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.work import CountedWork

_WIDEST_GAP = 0.1  # of the magnitude; a wider gap is taken to be the incumbent's fault
_GAP_WITHOUT_INCUMBENT = 1e-3  # relative to the node's value; it stands in for the gap until there is a solution
_DEEP_CUT = 0.1  # the fraction of the gap that is tolerated at a fractional point of a node
_NUDGE = 1e-5


class NoFiniteBound(Exception):
    """The relaxation is unbounded unless it is infeasible."""


class Search:
    """Asks the blocks about points. Those that `certify` has checked and priced are offered to `progress`."""

    def __init__(
        self,
        oracle: Oracle,
        master: Master,
        store: CutStore,
        progress: Progress,
        options: Options,
        certify: Callable[[Array, Solutions], Incumbent | None],
    ) -> None:
        self.master = master
        self.store = store
        self.progress = progress
        self.options = options
        self.work = CountedWork()
        self.evaluator = Evaluator(oracle, master, progress, self.work)
        self.plans = KnownPlans(master.problem.integer, progress)
        self.separators: list[Callable[[Search, Array], Cuts]] = []
        self.strengthenings: list[Callable[[Cuts], Cuts]] = []  # applied in turn to the cuts of every point
        self.node: Node | None = None  # none before the tree
        self.core = _core_of(master)
        self.best_x: Array | None = None  # the master columns of the incumbent
        self.start: Array | None = None  # an x that may be near the optimum, though it need not be feasible
        self.work_of_plan = 0.0  # the most that solutions of the integer blocks have taken at one x
        self._certify = certify
        self._offered: set[bytes] = set()
        self._planned: set[bytes] = set()

    # What the manual promises to a user's plug-ins, beside `core`, `best_x`, `node`, `separate` and `try_point`.
    names = property(lambda self: self.master.problem.names)
    cost = property(lambda self: self.master.problem.cost)
    lower = property(lambda self: self.master.problem.lower)
    upper = property(lambda self: self.master.problem.upper)
    integer = property(lambda self: self.master.problem.integer)
    bound = property(lambda self: min(self.progress.bound, self.objective))
    cuts = property(lambda self: self.store.cuts)

    @property
    def objective(self) -> float:
        """The value to beat: the incumbent's, that of the last of the alternatives, or infinity."""
        return solution.value if (solution := self.progress.to_beat) else math.inf

    @property
    def work_of_round(self) -> float:
        return self.work.blocks / max(self.progress.counts.evaluations, 1)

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
        before, counted = self.work.blocks, self.work.heuristics
        with self.progress.timing("heuristics"):
            for x in heuristic(self, point):
                if self.master.problem.violation(x := self.master.rounded(np.asarray(x, float))) is None:
                    self.try_point(x, Effort.PLAN)
        self.work.heuristics = counted + self.work.blocks - before

    def separate(self, x: Array, effort: Effort = Effort.ROUGH, block_cuts: BlockCuts = BlockCuts.KEEP) -> Evaluation:
        """The cuts at any point of the box.

        On the edge of feasibility the duals are wild, so x is moved a little in the direction that helps the blocks.
        """
        x, influence = self.master.clip(x), self.master.influence
        nudge = _NUDGE * (influence.lowering_hurts & ~influence.raising_hurts)
        return self.ask(Query(self.master.clip(x + nudge * np.abs(x)), self.core, effort, block_cuts=block_cuts))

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
        A plan is no answer: it may give an incumbent, but only `Effort.INTEGER` finds what x costs at best.

        Returns the last answer.
        """
        own_cost = self.master.cost_of(x)
        effort, evaluation = self._known_answer(x) or (least, self._answer(x, least))
        while not (evaluation.exact or rejects(evaluation)):
            headroom = math.inf
            if evaluation.capped and effort > Effort.ROUGH and most >= Effort.PLAN:
                self.evaluator.raise_cap_on_penalties()
            elif effort is Effort.FULL and most >= Effort.PLAN:
                self.offer_plan(x, evaluation)
                effort = Effort.PLAN
                continue
            elif effort < most:
                effort = Effort(effort + 1)
                headroom = self.progress.cutoff - own_cost - evaluation.value
            else:
                break
            evaluation = self._answer(x, effort, headroom)
        self.offer(x, evaluation)
        return evaluation

    def _known_answer(self, x: Array) -> tuple[Effort, Evaluation] | None:
        """An answer whose MIPs were cut short for a dearer x counts only if it rejects this x too."""
        if (known := self.evaluator.cached(x)) is None:
            return None
        effort, evaluation = known
        was_cut_short = effort is Effort.INTEGER and not (evaluation.exact or evaluation.capped)
        rejects = self.master.cost_of(x) + evaluation.value >= self.progress.cutoff
        return known if rejects or not was_cut_short else None

    def _answer(self, x: Array, effort: Effort, headroom: float = math.inf) -> Evaluation:
        early_stop = EarlyStop(headroom=headroom)
        evaluation = self.ask(Query(x, self.core, effort, integral=True, keep_solution=True, early_stop=early_stop))
        self.evaluator.cache(x, effort, evaluation)
        return evaluation

    def offer(self, x: Array, evaluation: Evaluation) -> None:
        """If the cuts say that a whole x is the best so far, its solution is checked, priced and offered."""
        value, progress = self.master.cost_of(x) + evaluation.value, self.progress
        if not evaluation.exact or value >= progress.cutoff - progress.noise / 2:
            return
        if x.tobytes() in self._offered or self.master.problem.violation(x):
            return
        self._offered.add(x.tobytes())
        query = Query(x, self.core, Effort.INTEGER, integral=True, keep_solution=True, send_solution=True)
        self._offer_solutions(x, evaluation.solutions or self.evaluator.evaluate(query).solutions, value)

    def offer_plan(self, x: Array, relaxed: Evaluation) -> None:
        """Offers quick solutions of the integer blocks at a whole x, if the answer of their LPs leaves it a chance.

        Their cost may be above the least at x, so it is not cached, and alternatives are never ranked by it.
        """
        own_cost, progress = self.master.cost_of(x), self.progress
        headroom = progress.cutoff - own_cost - relaxed.value
        if relaxed.exact or relaxed.capped or progress.seeks_alternatives or not headroom > 0:
            return
        if x.tobytes() in self._planned or self.master.problem.violation(x):
            return
        if progress.incumbent:  # a first plan is a hasty one, which may be improved later
            self._planned.add(x.tobytes())
        query = Query(x, self.core, Effort.PLAN, integral=True, keep_solution=True, send_solution=True)
        plan = self.evaluator.evaluate(replace(query, early_stop=EarlyStop(headroom=headroom)))
        self.work_of_plan = max(self.work_of_plan, relaxed.work + plan.work)
        if plan.solutions and own_cost + plan.value < progress.cutoff - progress.noise / 2:
            self._offer_solutions(x, plan.solutions, own_cost + plan.value)

    def _offer_solutions(self, x: Array, solutions: Solutions, bound: float) -> None:
        """Has the blocks' solutions checked and priced, and offers them. `bound` is what the cuts say that x costs."""
        progress = self.progress
        with progress.timing("checks"):
            candidate = self._certify(x, solutions)
        if candidate and candidate.value < progress.value:
            self.best_x = x
            self.master.note_large_values(x, candidate.magnitude)
            is_far_smaller = progress.incumbent and 10 * candidate.magnitude < progress.incumbent.magnitude
            if self.evaluator.cap_level and is_far_smaller:
                self.evaluator.reset_cap_on_penalties()  # the penalties that were paid can be avoided, it seems
        if candidate and candidate.value < progress.cutoff:
            progress.offer(candidate)
        if candidate and progress.seeks_alternatives:
            self.plans.add(x, candidate)
        # CVaR is priced at its best threshold, and a relaxed solution is rounded, so those need not belong to x.
        is_comparable = not (self.options.cvar or self.master.is_relaxed)
        if candidate and is_comparable and bound > candidate.value + 10 * progress.precision:
            raise NumericalTrouble("a cut lies above the cost of a solution")

    def ask(self, query: Query) -> Evaluation:
        """The separators come first, where rough cuts will do. While x violates their cuts, no block is solved."""
        self.progress.check()
        is_rough = query.effort is Effort.ROUGH and query.block_cuts is BlockCuts.KEEP and not query.ray
        if is_rough and (cuts := self.valid_inequalities(query.x)):
            self.progress.counts.evaluations += 1
            return Evaluation(math.inf, True, cuts)
        evaluation = self.evaluator.evaluate(query)
        self.progress.counts.evaluations += 1
        if evaluation.exact and evaluation.value == -math.inf:
            raise NoFiniteBound
        self.store.limit_multipliers(cuts := evaluation.cuts)
        if self.progress.counts.master_solves == 0:
            self.master.learn_bounds(cuts)
        if not query.ray:
            evaluation = replace(evaluation, cuts=self.strengthened(cuts))
        return held_against(self.master.budget, query, evaluation) if self.master.budget else evaluation

    def valid_inequalities(self, x: Array) -> Cuts:
        """What the separators find, if x violates any of it."""
        found = [separator(self, x) for separator in self.separators]
        found = [cuts for cuts in found if len(cuts) and (cuts.at(x) > LP_NOISE).any()]
        return self.strengthened(Cuts.joined(found)) if found else Cuts.none(len(x))

    def strengthened(self, cuts: Cuts) -> Cuts:
        for strengthen in self.strengthenings:
            cuts = strengthen(cuts)
        return cuts


def _core_of(master: Master) -> Array:
    """Returns the middle of each column's bounds, or the value nearest to zero where one of them is infinite."""
    lower, upper = master.problem.lower, master.problem.upper
    middle = (finite_or_zero(lower) + finite_or_zero(upper)) / 2
    return np.where(np.isfinite(upper - lower), middle, master.clip(np.zeros(master.width)))
