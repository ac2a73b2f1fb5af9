"""The MIPs of a family at one x, with the steps that close them. Each step is far cheaper than the next.

1. A member whose LP solution is whole is closed. The other bounds are rounded up to a value that a solution can have.
2. A tabu search finds solutions for all members at once, and closes those that meet their bound.
3. A short tree on a warm LP closes most others.
4. SCIP gets the rest, each with its best solution as a start. If it finds them hard, longer tabu searches take turns
   with it.
"""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from scipbenders.model.problem import Problem, outside
from scipbenders.solvers.blocks import BestPoint, solve_part
from scipbenders.solvers.mip import Unbounded, solve_mip
from scipbenders.structure.family import Family, of, row_of
from scipbenders.subproblems.integer.short_tree import ShortTree
from scipbenders.subproblems.integer.soft_rows import SoftRows
from scipbenders.subproblems.integer.tabu_search import TabuSearch
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_NOISE, LP_TOLERANCE, SMALL_TABLE, TINY

_FIRST_PATIENCE = 3  # the work that the tabu search may spend on a member without a gain, in solves of its LP
_SHORTEST_SEARCH = work.array_operations(times=5)  # a shorter one would not repay the listing of its moves
_WEIGHT_OF_LATEST = 0.1  # of the latest MIP, in the running mean of their work
_GROWTH = 4  # of the patience from one search to the next


class MipSolvers:
    """What the MIPs of a family use at every x."""

    def __init__(self, family: Family, clock: Clock) -> None:
        self.family = family
        self.clock = clock
        self.soft_rows = SoftRows(family)
        self.tabu_search = TabuSearch(family, self.soft_rows, clock)
        self.short_tree = ShortTree(family, clock)
        self.work_in_scip = 0.0

    def take_work(self) -> float:
        """Returns the work since the last call."""
        spent = self.tabu_search.work + self.short_tree.work + self.work_in_scip
        self.tabu_search.work = self.short_tree.work = self.work_in_scip = 0.0
        return spent


class MemberMips:
    """Each member has a proven `bound`, which is infinite if it has no solution, and a line of `y`.

    That line is a solution where `cost` is finite, and it is optimal where the member `is_closed`. The bounds and
    costs are without the members' weights.
    """

    def __init__(self, solvers: MipSolvers, x: Array, lp_values: Array, lp_solutions: Array) -> None:
        family = solvers.family
        self._solvers = solvers
        self._family = family
        self._snapshot = family.at(x)
        self._step = solvers.soft_rows.objective_step(self._snapshot)
        self._largest_cost = float(np.abs(family.cost).max())
        self._work_of_node = work.lp_solve(family.W.shape[1], family.W.shape[0], pivots=1)
        self._has_searched = False
        self._patience = _FIRST_PATIENCE * self._work_of_node  # of the next tabu search
        self._work_of_closing = 0.0  # what the last tabu search took for each member that it closed
        self._work_of_mip = 0.0  # a running mean of what SCIP takes
        self._has_had_tree = np.zeros(len(family), bool)
        self._is_used = np.asarray((lp_solutions > self._snapshot.lower + LP_NOISE).any(axis=0))
        self.is_closed: Array = np.count_nonzero(solvers.short_tree.fractions(lp_solutions), axis=1) == 0
        self.bound = np.where(self.is_closed, lp_values, self._rounded_up(lp_values))
        self.cost = np.where(self.is_closed, lp_values, np.inf)
        self.y = solvers.tabu_search.rounded(lp_solutions)
        self.y[self.is_closed] = np.where(family.integer, np.round(lp_solutions), lp_solutions)[self.is_closed]

    @property
    def total_bound(self) -> float:
        return float(self._family.weight @ self.bound)

    @property
    def total_cost(self) -> float:
        return float(self._family.weight @ self.cost)

    @property
    def gap(self) -> float:
        """What the solutions cost above the bounds, over the size of the bounds. It is infinite if one is missing."""
        weight = self._family.weight
        return float(weight @ (self.cost - self.bound) / max(weight @ np.abs(self.bound), TINY))

    def take_step(self, step: Callable[[int], None], is_done: Callable[[], bool], widest_first: bool) -> None:
        """Applies the step to the open members in the order of their gaps, until it is done or one is infeasible."""
        if self.total_bound == math.inf or is_done():
            return
        self._search_together()
        members = np.flatnonzero(~self.is_closed)
        gaps = self._family.weight[members] * (self.cost[members] - self.bound[members])
        for member in members[np.argsort(-gaps if widest_first else gaps, kind="stable")].tolist():
            if self.total_bound == math.inf or is_done():
                return
            if not self.is_closed[member]:
                step(member)
                self._search_together()

    def _search_together(self) -> None:
        """Runs the tabu search on the open members, if it is its turn.

        It comes back with more patience whenever that is small beside SCIP's work on a member, provided that its last
        run closed members for less work than SCIP.
        """
        members = np.flatnonzero(~self.is_closed)
        pays = max(_GROWTH * self._patience, self._work_of_closing) <= self._work_of_mip
        if self._has_searched and not pays:
            return
        self._has_searched = True
        patience = self._patience
        self._patience *= _GROWTH
        if len(members) * patience < _SHORTEST_SEARCH:
            return
        # Among many members, a column that none of their LPs uses is unlikely to help one of them.
        columns = self._is_used | (self.y.size <= SMALL_TABLE)
        search = self._solvers.tabu_search
        before = search.work
        y = search.improved(self.y[members], members, self._snapshot, self.bound[members], columns, patience)
        self._offer(members, y)
        self._work_of_closing = (search.work - before) / max(self.is_closed[members].sum(), 1)

    def try_short_tree(self, member: int) -> None:
        """Closes the member if a short tree can. That it has no solution is left for SCIP to say."""
        if self._has_had_tree[member] or (block := self._block(member)).has_empty_range():
            return
        self._has_had_tree[member] = True
        is_finished = self._solvers.short_tree.search(
            block,
            offer=lambda y: bool(self._offer(np.array([member]), y[None])[0]),
            is_beaten=lambda bound: bool(self._rounded_up(bound) >= self._enough(member)),
        )
        if is_finished and self.cost[member] < math.inf:
            self._close(member)
        elif is_finished:
            self.solve(member)

    def solve(self, member: int) -> None:
        """Has SCIP close the member."""
        best = BestPoint(block := self._block(member), {}, self._solution(member))
        if not block.has_empty_range():
            with suppress(Unbounded):  # its relaxation is bounded, so it is infeasible
                if (bound := solve_mip(block, best, self._solvers.clock)) < math.inf and not best.is_enough(bound):
                    number = self._family.blocks[member]
                    raise NumericalTrouble(f"SCIP's solution of block {number} fails once it is rounded")
            spent = work.scip_model(block.matrix.nnz) + best.nodes * self._work_of_node
            self._work_of_mip += _WEIGHT_OF_LATEST * (spent - self._work_of_mip)
            self._solvers.work_in_scip += spent
        if best.point is not None:
            self.y[member] = best.point
            self.cost[member] = block.objective(best.point)
        self._close(member)

    def solve_within(self, member: int, tolerance: float) -> None:
        """Has a MIP solver narrow the member's gap, until that is within the tolerance or its nodes are spent."""
        if self.cost[member] - self.bound[member] <= tolerance:
            return
        self._solvers.work_in_scip += work.SMALL_MIP
        point, bound = solve_part(block := self._block(member), self._solvers.clock, tolerance, self._solution(member))
        if point is not None and block.objective(point) < self.cost[member]:
            self.y[member] = point
            self.cost[member] = block.objective(point)
        self.bound[member] = max(self.bound[member], self._rounded_up(bound) if math.isfinite(bound) else bound)
        if self.bound[member] >= self._enough(member):
            self._close(member)

    def _offer(self, members: Array, y: Array) -> Array:
        """Keeps each of these whole points that is feasible and better. Returns which are feasible."""
        snapshot = self._snapshot.take(members)
        activity = (self._family.W @ y.T).T
        excess = np.maximum(snapshot.row_lower - activity, activity - snapshot.row_upper)
        is_feasible = (excess <= LP_NOISE).all(axis=1) & ~outside(y, snapshot.lower, snapshot.upper, LP_NOISE).any(
            axis=1
        )
        costs = (of(self._family.cost, members) * y).sum(axis=1)
        is_better = is_feasible & (costs < self.cost[members])
        self.y[members[is_better]] = y[is_better]
        self.cost[members[is_better]] = costs[is_better]
        for member in members[is_better].tolist():
            if self.bound[member] >= self._enough(member):
                self._close(member)
        return np.asarray(is_feasible)

    def _enough(self, member: int) -> float:
        """Returns the bound that proves the member's solution optimal."""
        cost = self.cost[member]
        return float(cost - LP_NOISE * abs(cost) - LP_TOLERANCE) if cost < math.inf else math.inf

    def _close(self, member: int) -> None:
        self.is_closed[member] = True
        self.bound[member] = self.cost[member]

    def _rounded_up(self, bound: Array | float) -> Array | float:
        """Returns the least multiple of the objective's step that a bound from an LP allows."""
        if self._step == 0:
            return bound
        error = FEASIBILITY_TOLERANCE * (np.abs(bound) + self._largest_cost)
        return np.maximum(bound, self._step * np.ceil((bound - error) / self._step))

    def _solution(self, member: int) -> Array | None:
        return self.y[member].copy() if self.cost[member] < math.inf else None

    def _block(self, member: int) -> Problem:
        family, snapshot = self._family, self._snapshot
        return Problem(
            row_of(family.cost, member),
            constraints=(family.W, row_of(snapshot.row_lower, member), row_of(snapshot.row_upper, member)),
            integrality=family.integer,
            bounds=(row_of(snapshot.lower, member), row_of(snapshot.upper, member)),
        ).normalised()
