"""The search's one door to the oracle. It caches, tightens and checks cuts, and records incumbents."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import LARGEST_TABLE
from scipbenders.base.options import Options, Technique
from scipbenders.oracles.audit import CutAudit
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import BlockCuts, Effort, Evaluation, Oracle, Query, Solutions
from scipbenders.search.archive import CutArchive
from scipbenders.search.cut_rows import tightened
from scipbenders.search.master import Master
from scipbenders.search.progress import Incumbent, Progress

_NUDGE = 1e-5
_PATIENCE = 2.0  # of work


class NoFiniteBound(Exception):
    """The relaxation is unbounded unless it is infeasible."""


class Evaluator:
    """Asks the oracle about points, and offers to `Progress` those that `certify` has checked and priced."""

    def __init__(
        self,
        oracle: Oracle,
        master: Master,
        progress: Progress,
        options: Options,
        certify: Callable[[Array, Solutions], Incumbent | None],
        rescue: Callable[[], Array | None],
        audit: CutAudit | None = None,
        archive: CutArchive | None = None,
    ) -> None:
        """`rescue` looks elsewhere for a solution, where the search has long found none, and returns its x."""
        self._certify, self._rescue, self._has_asked_for_rescue, self.archive = certify, rescue, False, archive
        self.best_x: Array | None = None  # the master columns of the incumbent
        self._oracle, self.master, self.progress, self.options, self.audit = oracle, master, progress, options, audit
        lower, upper = master.problem.lower, master.problem.upper
        middle = (np.maximum(lower, -1e20) + np.minimum(upper, 1e20)) / 2
        self.core = np.where(np.isfinite(upper - lower), middle, master.clip(np.zeros(master.width)))
        self.work = self.other_work = 0.0  # in the blocks, and in the root's LP
        self.slack_price = master.slack_price
        self._nudge = _NUDGE * (master.lowering_hurts & ~master.raising_hurts)
        self._tightens = options.uses(Technique.TIGHTENING) and bool((master.problem.integer & master.linked).any())
        self._cache: dict[bytes, tuple[Effort, Evaluation]] = {}
        self._cached_nonzeros = self._cap_level = 0
        self._offered: set[bytes] = set()
        self._groups: Array | None = None

    def regroup(self, groups: Array) -> None:
        """From now on the master has one θ for each group of the oracle's."""
        self._groups, self.master.theta_lower = groups, np.bincount(groups, self.master.theta_lower)
        self._cache.clear()

    def record(self, cuts: Cuts) -> None:
        """Takes note of new cuts that the master is given."""
        if self.archive and len(cuts) and self._groups is None:  # a resumed solve starts with the first θ again
            self.archive.add(cuts)
        self.progress.count_cuts(cuts.feasibility)

    def seek_rescue(self, scip_work: float = 0.0) -> None:
        """Called often, at places where another point may be evaluated."""
        if self.progress.incumbent or self._has_asked_for_rescue or self.work + self.other_work + scip_work < _PATIENCE:
            return
        self._has_asked_for_rescue = True
        with self.progress.timing("heuristics"):
            if (x := self._rescue()) is not None:
                self.try_point(self.master.rounded(x))

    def separate(self, x: Array, effort: Effort, block_cuts: BlockCuts = BlockCuts.KEEP) -> Evaluation:
        """At any point of the box, nudged the generous way: on the edge of feasibility the duals are wild."""
        x = self.master.clip(x)
        return self._ask(Query(self.master.clip(x + self._nudge * np.abs(x)), self.core, effort, block_cuts=block_cuts))

    def survey(self, x: Array) -> Evaluation:
        """Every block, with slack allowed at its price. The point may become the incumbent if it is whole."""
        is_whole = not self.master.problem.integer.any() or np.array_equal(x, self.master.rounded(x))
        query = Query(x, self.core, Effort.FULL, is_whole, keep_solution=is_whole)
        evaluation = self._ask(replace(query, elastic=True, slack_price=self.slack_price))
        if is_whole and evaluation.exact and self.master.cost_of(x) + evaluation.value < self.progress.value:
            self._offer(x, evaluation)
        return evaluation

    def along(self, ray: Array) -> Evaluation:
        return self._ask(Query(ray, self.core, ray=True))

    def examine(
        self,
        x: Array,
        rejects: Callable[[Evaluation], bool],
        most: Effort = Effort.INTEGER,
        least: Effort = Effort.ROUGH,
    ) -> Evaluation:
        """Raises the effort until the answer is exact or rejects the rounded x, which may become the incumbent."""
        master, key = self.master, x[self.master.linked].tobytes()
        effort, evaluation = self._cache.get(key, (None, None))
        own_cost = master.cost_of(x)
        if evaluation and not (evaluation.exact or evaluation.capped) and effort is Effort.INTEGER:
            effort = effort if own_cost + evaluation.value >= self.progress.value else None  # cut short for a dearer x
        while effort is None or evaluation is None or not (evaluation.exact or rejects(evaluation)):
            headroom = math.inf
            if effort is None or evaluation is None:
                effort = least
            elif evaluation.capped and effort > Effort.ROUGH and most is Effort.INTEGER:
                self._set_cap_level(self._cap_level + 1)
            elif effort < most:
                effort = Effort(effort + 1)
                headroom = self.progress.value - own_cost - evaluation.value
            else:
                break
            evaluation = self._ask(Query(x, self.core, effort, True, keep_solution=True, headroom=headroom))
            self._remember(key, effort, replace(evaluation, solutions=[]))
        if evaluation.exact and own_cost + evaluation.value < self.progress.value - 0.1 * self.progress.noise:
            self._offer(x, evaluation)
        return evaluation

    def try_point(self, x: Array, most: Effort = Effort.INTEGER) -> Evaluation:
        """Examines the point only as far as it might beat the incumbent."""
        own_cost = self.master.cost_of(x)
        return self.examine(x, lambda evaluation: own_cost + evaluation.value >= self.progress.value, most)

    def _offer(self, x: Array, evaluation: Evaluation) -> None:
        """The cuts say that x is the best so far. Only its solution, checked and priced, can show that it is."""
        if x.tobytes() in self._offered or self.master.problem.violation(x):
            return
        self._offered.add(x.tobytes())
        solutions = evaluation.solutions
        if not solutions:
            query = Query(x, self.core, Effort.INTEGER, integral=True, keep_solution=True, send_solution=True)
            with self.progress.timing("subproblems"):
                solutions = self._oracle.evaluate(replace(query, cap_level=self._cap_level)).solutions
        with self.progress.timing("checks"):
            candidate = self._certify(x, solutions)
        if candidate and candidate.value < self.progress.value:
            self.best_x = x
            if (earlier := self.progress.incumbent) and candidate.magnitude < 0.1 * earlier.magnitude:
                self._set_cap_level(0)  # the penalties that were paid can be avoided, it seems
            self.progress.offer(candidate)
        # CVaR is priced at its best threshold, and a relaxed solution is rounded, so those need not belong to x.
        if candidate is None or self.options.cvar or self.master.is_relaxed:
            return
        if self.master.cost_of(x) + evaluation.value > candidate.value + 10 * self.progress.precision:
            raise NumericalTrouble("a cut lies above the cost of a solution")

    def _set_cap_level(self, level: int) -> None:
        if level != self._cap_level:
            self._cap_level = level
            self._cache.clear()

    def _ask(self, query: Query) -> Evaluation:
        self.progress.check()
        self.seek_rescue()
        with self.progress.timing("subproblems"):
            evaluation = self._oracle.evaluate(replace(query, cap_level=self._cap_level))
        self.progress.evaluations += 1
        self.work += evaluation.work
        if evaluation.exact and evaluation.value == -math.inf:
            raise NoFiniteBound
        if self.audit:
            self.audit(evaluation.cuts)
        if self._groups is not None:
            evaluation = replace(evaluation, cuts=evaluation.cuts.summed(self._groups))
        if self.progress.master_solves == 0:
            self.master.learn_bounds(evaluation.cuts)
        if self._tightens and not query.ray:
            evaluation = replace(evaluation, cuts=tightened(self.master, evaluation.cuts))
            if self.audit:
                self.audit(evaluation.cuts)
        return evaluation

    def _remember(self, key: bytes, effort: Effort, evaluation: Evaluation) -> None:
        self._cached_nonzeros += evaluation.cuts.gradient.nnz + len(key) // 8 + 100
        if self._cached_nonzeros > LARGEST_TABLE:
            self._cache.clear()
            self._cached_nonzeros = 0
        self._cache[key] = effort, evaluation
