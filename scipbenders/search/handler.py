"""The constraint handler that stands for all blocks in SCIP's tree.

It accepts no solution. A candidate is evaluated exactly and kept in `Progress`, and SCIP learns of it as an
objective limit. So no incumbent rests on SCIP's tolerances, or on a θ that is slightly too low.
"""

import math
from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_RESULT, SCIP_STAGE

from scipbenders.base.arrays import Array
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.options import Technique
from scipbenders.model.scip_run import Guard
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.protocol import Effort
from scipbenders.search.cut_pool import CutPool
from scipbenders.search.cut_rows import cut_rows
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.heuristics import Heuristics
from scipbenders.search.inner_points import InnerPoints
from scipbenders.search.master import Point
from scipbenders.search.pacing import Pacing
from scipbenders.search.strategies.level import LevelSet

_LEVEL_ROUNDS = 3
_AMPLIFICATIONS = (1.0, 1e2, 1e4)  # of a cut whose violation the LP solver overlooked


class BendersHandler(pyscipopt.Conshdlr):
    """Separates and enforces the Benders cuts."""

    def __init__(
        self, evaluator: Evaluator, heuristics: Heuristics, variables: list[Any], guard: Guard, levels: LevelSet | None
    ) -> None:
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self._heuristics, self._guard = heuristics, guard
        self._originals = variables[: self._master.width + len(self._master.theta_lower)]
        self._variables: list[Any] = []
        self._pacing = Pacing(evaluator, heuristics, has_solved_root=levels is not None)
        self._levels = levels if (self._master.linked & ~self._master.problem.integer).any() else None
        self._pool = None if levels else CutPool.suiting(self._master)
        self._inner_points = InnerPoints(heuristics.guide) if evaluator.options.uses(Technique.IN_OUT) else None
        self._limit = math.inf
        self._last_enforced, self._last_levelled, self._repeats = b"", b"", 0
        self.pruned_at = math.inf  # the lowest bound among the nodes that were closed within tolerance

    def conslock(self, constraint: Any, locktype: Any, nlockspos: int, nlocksneg: int) -> None:
        """SCIP sees only the master, so no column may look free to move."""
        for variable in self._originals:
            locked = variable if constraint.isOriginal() else self.model.getTransformedVar(variable)
            self.model.addVarLocksType(locked, locktype, nlockspos + nlocksneg, nlockspos + nlocksneg)

    def consinitsol(self, constraints: list[Any]) -> None:
        self._variables = [self.model.getTransformedVar(variable) for variable in self._originals]

    def conssepalp(self, constraints: list[Any], nusefulconss: int) -> dict[str, Any]:
        return {"result": self._guard.run(self._separate, SCIP_RESULT.DIDNOTRUN)}

    def consenfolp(self, constraints: list[Any], nusefulconss: int, solinfeasible: bool) -> dict[str, Any]:
        if solinfeasible:  # another handler will branch
            return {"result": SCIP_RESULT.INFEASIBLE}
        return {"result": self._guard.run(self._enforce, SCIP_RESULT.CUTOFF)}

    def consenfops(self, constraints: list[Any], nusefulconss: int, *flags: bool) -> dict[str, Any]:
        return {"result": self._guard.run(self._enforce_without_lp, SCIP_RESULT.CUTOFF)}

    def conscheck(self, constraints: list[Any], solution: Any, *flags: bool) -> dict[str, Any]:
        self._guard.run(lambda: self._take_proposal(solution), None)
        return {"result": SCIP_RESULT.INFEASIBLE}

    def share_incumbent(self) -> None:
        progress = self._progress
        least_gain = max(0.5 * progress.noise, 0.99 * self._master.step - progress.precision)
        limit = self._master.scaled(progress.value - least_gain)
        if limit < self._limit:
            self._limit = limit
            self.model.setObjlimit(limit)

    def _lp_point(self) -> Point:
        return self._master.point(np.array([variable.getLPSol() for variable in self._variables]))

    def _separate(self) -> Any:
        point = self._lp_point()
        if self._pool and len(known := self._pacing.worthwhile(self._pool.highest(point.x), point, is_new=False)):
            return self._add(known, is_new=False)
        wants_cuts, wants_rounding = self._pacing.plan(self.model)
        if not (wants_cuts or wants_rounding) or self._master.is_integral(point.x):
            return SCIP_RESULT.DIDNOTRUN
        if wants_rounding:
            self._heuristics.polish()
            self._heuristics.round(point.x, tries=2 if self._progress.incumbent else 4)
            self.share_incumbent()
        if not wants_cuts:
            return SCIP_RESULT.DIDNOTFIND
        if (inner := self._inner_points) and inner.pay and self.model.getDepth():
            x = inner.moved_towards(point.x, self.model.getCurrentNode(), *self._local_bounds())
            if len(cuts := self._new_cuts(x, point)):
                return self._add(cuts)
            inner.count_miss()
        return self._add(cuts) if len(cuts := self._new_cuts(point.x, point)) else SCIP_RESULT.DIDNOTFIND

    def _new_cuts(self, x: Array, point: Point) -> Cuts:
        return self._pacing.worthwhile(self._evaluator.separate(x, Effort.ROUGH).cuts, point, is_new=True)

    def _enforce(self) -> Any:
        master, progress = self._master, self._progress
        point = self._lp_point()
        x, tolerance = master.rounded(point.x), 0.5 * progress.allowed_gap
        if self._levels and (result := self._enforce_by_levels(self._levels, point)) is not None:
            return result
        evaluation = self._evaluator.examine(x, lambda rough: len(master.violated(rough.cuts, point, tolerance)) > 0)
        self.share_incumbent()
        if point.value >= progress.value - 0.9 * progress.allowed_gap:
            return self._prune(point.value)

        key = point.x.tobytes() + point.theta.tobytes()
        self._last_enforced, self._repeats = key, self._repeats + 1 if key == self._last_enforced else 0
        cuts = master.violated(evaluation.cuts, point)
        if not len(cuts) and not evaluation.exact:
            evaluation = self._evaluator.examine(x, lambda rough: False)
            cuts = master.violated(evaluation.cuts, point)
        if len(cuts) and self._repeats < len(_AMPLIFICATIONS):
            return self._add(cuts, _AMPLIFICATIONS[self._repeats])

        # No cut moves the LP, yet its value is not that of the rounded point: a nearly whole x leaks.
        if self._branch(point.x, x):
            return SCIP_RESULT.BRANCHED
        return self._prune(self._value_of_leaf(x) if master.problem.integer.all() else point.value)

    def _enforce_by_levels(self, levels: LevelSet, point: Point) -> Any:
        """The LP's continuous columns zigzag, so central points get the first try at cutting its point off."""
        progress, found = self._progress, [Cuts.none(self._master.width)]
        if point.x.tobytes() != self._last_levelled and len(known := levels.known_cuts_against(point)):
            self._last_levelled = point.x.tobytes()
            return self._add(known, is_new=False)
        for _ in range(_LEVEL_ROUNDS):
            if point.value >= progress.value - 0.9 * progress.allowed_gap:
                return self._prune(point.value)
            if point.x.tobytes() == self._last_levelled or (cuts := levels.cuts_for_candidate(point)) is None:
                break
            found.append(cuts)
            self.share_incumbent()
            if len(self._master.violated(cuts, point, 0.5 * progress.allowed_gap)):
                self._last_levelled = point.x.tobytes()
                return self._add(Cuts.joined(found))
        return None

    def _enforce_without_lp(self) -> Any:
        lower, upper = self._local_bounds()
        if (self._master.problem.integer & (lower < upper)).any():
            return SCIP_RESULT.INFEASIBLE
        if not self._master.problem.integer.all():
            raise NumericalTrouble("SCIP could not solve the master's LP")
        return self._prune(self._value_of_leaf(self._master.rounded(lower)))

    def _value_of_leaf(self, x: Array) -> float:
        """The bound that the cuts give for a node whose only point is x."""
        if self._master.problem.violation(x):
            return math.inf
        return self._master.cost_of(x) + self._evaluator.try_point(x).value

    def _take_proposal(self, solution: Any) -> None:
        if self.model.getStage() == SCIP_STAGE.SOLVING and self._pacing.affords_heuristics(self.model):
            x = self._master.rounded(
                np.array([solution[variable] for variable in self._variables[: self._master.width]])
            )
            if self._master.problem.violation(x) is None:
                self._heuristics.propose(x)

    def _prune(self, bound: float) -> Any:
        self.pruned_at = min(self.pruned_at, bound)
        return SCIP_RESULT.CUTOFF

    def _local_bounds(self) -> tuple[Array, Array]:
        columns = self._variables[: self._master.width]
        return np.array([v.getLbLocal() for v in columns]), np.array([v.getUbLocal() for v in columns])

    def _branch(self, x: Array, rounded: Array) -> bool:
        lower, upper = self._local_bounds()
        unfixed = np.flatnonzero(self._master.problem.integer & (lower < upper))
        if not len(unfixed):
            return False
        column = unfixed[np.abs(x - rounded)[unfixed].argmax()]
        self.model.branchVarVal(self._variables[column], float(np.clip(rounded[column], lower[column], upper[column])))
        return True

    def _add(self, cuts: Cuts, amplification: float = 1.0, is_new: bool = True) -> Any:
        model, variables = self.model, self._variables
        for_scips_pool = np.full(len(cuts), is_new or not self._pool)
        if is_new:
            self._evaluator.record(cuts)
            if self._pool:
                for_scips_pool[self._pool.add(cuts)] = False
        matrix, sides = cut_rows(self._master, cuts, len(variables))
        starts, columns = matrix.indptr.tolist(), matrix.indices.tolist()
        coefficients, add_term = (amplification * matrix.data).tolist(), model.addVarToRow
        infeasible = False
        for i, side in enumerate((amplification * sides).tolist()):
            row = model.createEmptyRowUnspec("benders", side, None, local=False, removable=True)
            model.cacheRowExtensions(row)
            for entry in range(starts[i], starts[i + 1]):
                add_term(row, variables[columns[entry]], coefficients[entry])
            model.flushRowExtensions(row)
            infeasible |= model.addCut(row, forcecut=True)
            if for_scips_pool[i]:
                model.addPoolCut(row)
            model.releaseRow(row)
        return SCIP_RESULT.CUTOFF if infeasible else SCIP_RESULT.SEPARATED
