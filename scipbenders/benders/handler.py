"""The constraint handler that stands for all blocks in SCIP's tree.

It accepts no solution. A candidate is evaluated exactly and kept in `Progress`, and SCIP learns of it as an
objective limit. So no incumbent rests on SCIP's tolerances, or on a θ that is slightly too low.
"""

import math
from functools import partial
from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_RESULT, SCIP_STAGE

from scipbenders.benders.cut_rows import cut_rows, with_integers_at
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.loop import next_cuts, stabilised_cuts
from scipbenders.benders.master import Point
from scipbenders.benders.node import Node
from scipbenders.benders.plug_ins import PlugIns
from scipbenders.benders.scip_variables import ScipVariables
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Effort, Evaluation
from scipbenders.model.scip_run import Guard
from scipbenders.util.arrays import Array
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.options import Technique

_THETAS_FOR_STORE = 8  # from so many θ, known cuts come from our store and not from SCIP's pool
_DEEP_VIOLATION = 0.1  # the fraction of the gap by which stored cuts must be violated to spare a round of blocks
_AMPLIFICATION, _MOST_REPEATS = 100.0, 2  # of a cut whose violation the LP solver overlooked
_NEARLY = 0.9


class BendersHandler(pyscipopt.Conshdlr):
    """Enforces the Benders cuts at whole points, and separates them at fractional ones."""

    def __init__(self, search: Search, plug_ins: PlugIns, variables: list[Any], guard: Guard) -> None:
        self._search, self._master, self._progress = search, search.master, search.progress
        self._plug_ins, self._guard = plug_ins, guard
        self._originals = variables[: self._master.width + len(self._master.theta_lower)]
        self._variables: ScipVariables
        # SCIP's own pool gives back every violated cut. With many θ, the LP does better with the highest of each.
        has_many = len(self._master.theta_lower) >= _THETAS_FOR_STORE and self._master.influence.reach is None
        self._uses_store = has_many or search.store.is_inherited
        self._limit, self._last_enforced, self._repeats = math.inf, b"", 0
        self._last_local = 0, b""  # the node and the point that were last given cuts of their own
        self._postponed: set[bytes] = set()  # each x waits only once, whatever the order of the nodes
        self.pruned_at = math.inf  # the lowest bound among the nodes that were closed within tolerance

    def conslock(self, constraint: Any, locktype: Any, nlockspos: int, nlocksneg: int) -> None:
        """SCIP sees only the master, so no column may look free to move."""
        for variable in self._originals:
            locked = variable if constraint.isOriginal() else self.model.getTransformedVar(variable)
            self.model.addVarLocksType(locked, locktype, nlockspos + nlocksneg, nlockspos + nlocksneg)

    def consinitsol(self, constraints: list[Any]) -> None:
        self._variables = ScipVariables(self.model, self._master, self._originals)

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

    def pass_on_incumbent(self) -> None:
        progress = self._progress
        least_gain = max(progress.noise / 2, 0.99 * self._master.step - progress.precision)
        if (limit := self._master.scaled(progress.cutoff - least_gain)) < self._limit:
            self._limit = limit
            self.model.setObjlimit(limit)

    def _enforce(self) -> Any:
        """Settles a candidate: a point of the master's LP that is whole.

        The blocks are solved there, and it becomes the incumbent if it is the best so far. Then either a cut removes
        it, or its θ were right and the node holds nothing better.

        Returns what SCIP is to do: solve the LP again with the cuts, close the node, or go on in its children.
        """
        search, master, (node, point) = self._search, self._master, self._look(is_candidate=True)
        key = point.x.tobytes() + point.theta.tobytes()
        self._last_enforced, self._repeats = key, self._repeats + 1 if key == self._last_enforced else 0
        if not (self._repeats or self._is_beaten(point)):
            if len(known := search.violated(search.store.highest(point.x), point)):
                return self._add(known, is_new=False)
            cuts = stabilised_cuts(search, point, self._plug_ins.stabilisation)
            if cuts and not self._is_beaten(point):
                return self._add(cuts)
        x, node.rounds = master.rounded(point.x), node.rounds + 1
        if not self._is_beaten(point):
            most = Effort.PLAN if self._can_wait(x) else Effort.INTEGER
            evaluation = search.examine(x, partial(self._cuts_off, point), most)
            if most is Effort.PLAN and not (evaluation.exact or self._cuts_off(point, evaluation)):
                return self._postpone(x)
        if self._is_beaten(point):
            return self._prune(point.value)
        cuts = master.violated(evaluation.cuts, point) or master.violated(search.examine(x).cuts, point)
        if len(cuts) and self._repeats <= _MOST_REPEATS:
            return self._add(cuts, _AMPLIFICATION**self._repeats)

        # No cut moves the LP, yet the node is open: a nearly whole x leaks, or alternatives are still wanted.
        if self._variables.branch(master.problem.integer, point.x):
            return SCIP_RESULT.BRANCHED
        if len(cuts) and not master.problem.integer.all() and self._last_local != (node.number, key):
            self._last_local = node.number, key
            return self._add(with_integers_at(master, cuts, x), is_new=False, is_local=True)
        return self._close_leaf(x, self._value_of_leaf(x) if master.problem.integer.all() else point.value)

    def _cuts_off(self, point: Point, evaluation: Evaluation) -> bool:
        return len(self._search.violated(evaluation.cuts, point)) > 0

    def _can_wait(self, x: Array) -> bool:
        """The MIPs of integer blocks can wait while another node has a lower bound, since its plan may reject x."""
        if not self._search.work_of_plan or x.tobytes() in self._postponed:
            return False
        other = self.model.getBestboundNode()
        return other is not None and other.getLowerbound() < self.model.getCurrentNode().getLowerbound()

    def _postpone(self, x: Array) -> Any:
        """Puts the node back among the open ones, as its own only child."""
        self._postponed.add(x.tobytes())
        self._last_enforced = b""  # its return is no sign of an overlooked cut
        self.model.createChild(0.0, self.model.getLocalEstimate())
        return SCIP_RESULT.BRANCHED

    def _separate(self) -> Any:
        """At a fractional point, stored cuts come first. Whether the blocks are solved too is up to the plug-ins."""
        search, master, (node, point) = self._search, self._master, self._look(is_candidate=False)
        if self._uses_store and len(known := search.violated(search.store.highest(point.x), point)):
            is_deep = master.violations(known, point).sum() > _DEEP_VIOLATION * search.gap(point)
            if is_deep or known.feasibility.any():
                return self._add(known, is_new=False)
        if master.is_integral(point.x):
            return SCIP_RESULT.DIDNOTRUN
        if cuts := search.violated(search.valid_inequalities(point.x), point):
            return self._add(cuts)
        if node.rounds == 0:
            search.run(self._plug_ins.heuristic, point)
            self.pass_on_incumbent()
        stops = self._plug_ins.stopping(search, point)
        node.rounds += 1
        if stops or not len(cuts := next_cuts(search, point, self._plug_ins.stabilisation)):
            node.gain = 0.0
            return SCIP_RESULT.DIDNOTFIND
        node.gain = float(master.violations(cuts, point)[~cuts.feasibility].sum())
        self._progress.counts.techniques[Technique.FRACTIONAL_CUTS] += len(cuts)
        return self._add(cuts)

    def _look(self, is_candidate: bool) -> tuple[Node, Point]:
        node, current = self._search.node, self.model.getCurrentNode()
        if node is None or node.number != current.getNumber():
            bounds = self._variables.local_bounds
            node = self._search.node = Node(current.getNumber(), current.getDepth(), bounds, current)
        node.is_candidate = is_candidate
        return node, self._variables.lp_point()

    def _is_beaten(self, point: Point) -> bool:
        self.pass_on_incumbent()
        return point.value >= self._progress.cutoff - _NEARLY * self._progress.allowed_gap

    def _enforce_without_lp(self) -> Any:
        lower, upper = self._variables.local_bounds()
        if (self._master.problem.integer & (lower < upper)).any():
            return SCIP_RESULT.INFEASIBLE
        if not self._master.problem.integer.all():
            raise NumericalTrouble("SCIP could not solve the master's LP")
        return self._close_leaf(x := self._master.rounded(lower), self._value_of_leaf(x))

    def _value_of_leaf(self, x: Array) -> float:
        """The bound that the cuts give for a node whose only point is x."""
        if self._master.problem.violation(x):
            return math.inf
        return self._master.cost_of(x) + self._search.try_point(x).value

    def _take_proposal(self, solution: Any) -> None:
        """A solution of the master alone, from one of SCIP's heuristics, is something for ours to start from."""
        if self.model.getStage() == SCIP_STAGE.SOLVING and self._search.node:
            point = self._master.point(np.array([solution[variable] for variable in self._variables.all]))
            if self._master.is_integral(point.x):
                self._search.run(self._plug_ins.heuristic, point)

    def _close_leaf(self, x: Array, bound: float) -> Any:
        if not self._search.plans.has_best_of(x, bound, is_final=True):
            return self._prune(bound)
        self._search.plans.close_node(bound)
        return SCIP_RESULT.CUTOFF

    def _prune(self, bound: float) -> Any:
        self.pruned_at = min(self.pruned_at, bound)
        return SCIP_RESULT.CUTOFF

    def _add(self, cuts: Cuts, amplification: float = 1.0, is_new: bool = True, is_local: bool = False) -> Any:
        model, variables = self.model, self._variables.all
        if is_new:
            self._search.record(cuts)
        for_scips_pool = (is_new & (cuts.feasibility | (not self._uses_store))).tolist()
        matrix, sides = cut_rows(self._master, cuts, len(variables), is_leaf=is_local)
        starts, columns = matrix.indptr.tolist(), matrix.indices.tolist()
        coefficients, add_term = (amplification * matrix.data).tolist(), model.addVarToRow
        infeasible = False
        for i, side in enumerate((amplification * sides).tolist()):
            row = model.createEmptyRowUnspec("benders", side, None, local=is_local, removable=True)
            model.cacheRowExtensions(row)
            for entry in range(starts[i], starts[i + 1]):
                add_term(row, variables[columns[entry]], coefficients[entry])
            model.flushRowExtensions(row)
            infeasible |= model.addCut(row, forcecut=True)
            if for_scips_pool[i]:
                model.addPoolCut(row)
            model.releaseRow(row)
        return SCIP_RESULT.CUTOFF if infeasible else SCIP_RESULT.SEPARATED
