"""The oracles for blocks with integer columns. Each answers with the LP relaxation until it is asked for more."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import Effort, Evaluation, Oracle, Query
from scipbenders.structure.family import Family
from scipbenders.subproblems.integer.members import MemberMips, MipSolvers
from scipbenders.subproblems.linear.member_lps import OracleContext
from scipbenders.util.arrays import Array, least_activity
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LARGEST_TABLE

_REMEMBERED_POINTS = 50  # at which the MIPs are kept, if their solutions fit into a table
_GAP_OF_PLAN = 0.01  # relative; with a wider one, a plan would hardly help to reject other points


class _MipOracle:
    """Takes the members' MIPs as far as a query asks. What it has found at an x serves the next query there."""

    def __init__(self, family: Family, relaxation: Oracle, linked: Array, clock: Clock) -> None:
        self._family = family
        self._relaxation = relaxation
        self._linked = linked
        self._solvers = MipSolvers(family, clock)
        self._latest: tuple[bytes, Evaluation] | None = None  # the LPs at the last whole x where all were solved
        self._known: dict[bytes, tuple[Evaluation, MemberMips]] = {}

    def evaluate(self, query: Query) -> Evaluation:
        if query.effort < Effort.PLAN:
            return self._relaxed_answer(query)
        relaxed, mips = self._mips_at(query)
        if mips is None:
            return relaxed
        return self._answer(query, relaxed, mips)

    def _answer(self, query: Query, relaxed: Evaluation, mips: MemberMips) -> Evaluation:
        """Solves the MIPs as far as the query needs. Each kind of oracle does that in its own way."""
        raise NotImplementedError

    def _relaxed_answer(self, query: Query) -> Evaluation:
        keeps_solution = query.integral and query.effort is Effort.FULL
        relaxed = self._relaxation.evaluate(replace(query, keep_solution=keeps_solution))
        if keeps_solution and relaxed.exact:
            self._latest = query.x[self._linked].tobytes(), replace(relaxed, work=0.0)
        return replace(relaxed, exact=relaxed.exact and (query.ray or math.isinf(relaxed.value)), solutions=[])

    def _mips_at(self, query: Query) -> tuple[Evaluation, MemberMips | None]:
        """Returns the answer of the LPs, and the MIPs unless that answer is infinite."""
        key = query.x[self._linked].tobytes()
        if key in self._known:
            return self._known[key]
        if self._latest and self._latest[0] == key:
            relaxed = self._latest[1]
        else:
            relaxed = self._relaxation.evaluate(replace(query, keep_solution=True))
        if math.isinf(relaxed.value):
            return relaxed, None
        values = self._of_members(relaxed.cuts, relaxed.cuts.at(query.x)) / self._family.weight
        mips = MemberMips(self._solvers, query.x, values, relaxed.solutions[0][1])
        if len(self._known) > min(_REMEMBERED_POINTS, LARGEST_TABLE // mips.y.size):
            del self._known[next(iter(self._known))]
        self._known[key] = replace(relaxed, work=0.0, solutions=[]), mips
        return relaxed, mips

    def _of_members(self, cuts: Cuts, of_cuts: Array) -> Array:
        """Puts a number for each member's cut into the order of the members."""
        return np.asarray(of_cuts[np.argsort(cuts.theta)[np.argsort(np.argsort(self._family.blocks))]])


def _has_plan(mips: MemberMips, query: Query) -> bool:
    """Says whether the query wants only a plan, and has it. With an incumbent to beat, it must be near its bound."""
    has_incumbent = query.early_stop.headroom < math.inf
    return query.effort is Effort.PLAN and mips.gap < (_GAP_OF_PLAN if has_incumbent else math.inf)


def _narrow(mips: MemberMips, query: Query, solve: Callable[[int], None], most: float) -> None:
    """Takes the steps in turn, until the query has its answer or a total bound above `most` rejects the point."""

    def is_done() -> bool:
        return mips.total_bound > most or _has_plan(mips, query)

    # A plan gains most from the widest gaps. Those are also the hardest MIPs, which a rejection may spare.
    is_plan = query.effort is Effort.PLAN
    mips.take_step(mips.try_short_tree, is_done, widest_first=is_plan)
    mips.take_step(solve, lambda: is_done() or (is_plan and mips.total_cost < math.inf), widest_first=is_plan)


class IntegerOracle(_MipOracle):
    """Integer recourse under a binary master: the integer L-shaped method (Laporte and Louveaux 1993)."""

    def __init__(
        self, family: Family, relaxation: Oracle, linked: Array, box: tuple[Array, Array], clock: Clock
    ) -> None:
        super().__init__(family, relaxation, linked & (box[0] < box[1]), clock)
        self._box = box

    def _answer(self, query: Query, relaxed: Evaluation, mips: MemberMips) -> Evaluation:
        _narrow(mips, query, mips.solve, most=relaxed.value + query.early_stop.headroom)
        spent = relaxed.work + self._solvers.take_work()
        values = self._family.weight * mips.bound  # never the cost of a solution that is not proved optimal
        if np.isinf(values).any():
            cut = self._no_good(query.x, np.ones(1), np.zeros(1), int(values.argmax()))
            return Evaluation(math.inf, True, cut, spent)
        lowest = relaxed.cuts.constant + least_activity(relaxed.cuts.gradient, *self._box)
        cuts = self._no_good(query.x, values, np.minimum(self._of_members(relaxed.cuts, lowest), values))
        solutions = [(self._family.blocks, mips.y.copy())]
        return Evaluation(float(values.sum()), bool(mips.is_closed.all()), cuts, spent, solutions)

    def _no_good(self, x: Array, values: Array, floors: Array, infeasible: int | None = None) -> Cuts:
        """Cuts that have the given values at x, and are at or below the floors one flip away.

        With an infeasible member, it is that member's feasibility cut.
        """
        towards_x = np.where(self._linked, 2 * x - 1, 0.0)
        drop = values - floors
        gradient = sp.csr_array(drop[:, None]) @ sp.csr_array(towards_x[None])
        blocks = self._family.blocks if infeasible is None else self._family.blocks[[infeasible]]
        return Cuts.of(blocks, values - drop * (towards_x @ x), gradient, infeasible is not None)


class PricingOracle(_MipOracle):
    """Integer blocks under any master. Their MIPs price a plan, but the cuts are only those of their relaxations.

    The value is the sum of the MIPs' bounds. So a MIP that is left unfinished keeps the bound true, but the gap open.
    """

    def __init__(self, family: Family, relaxation: Oracle, linked: Array, gap: float, context: OracleContext) -> None:
        super().__init__(family, relaxation, linked, context.clock)
        self._gap = gap
        self._part_of_blocks = len(family) / context.blocks

    def _answer(self, query: Query, relaxed: Evaluation, mips: MemberMips) -> Evaluation:
        allowed_gap = min(self._gap * abs(relaxed.value), self._part_of_blocks * query.allowed_gap)
        tolerance = allowed_gap / 2 / self._family.weight.sum()
        most = relaxed.value + query.early_stop.headroom
        _narrow(mips, query, partial(mips.solve_within, tolerance=tolerance), most)
        spent = relaxed.work + self._solvers.take_work()
        if mips.total_cost == math.inf:
            return Evaluation(mips.total_bound, mips.total_bound == math.inf, relaxed.cuts, spent)
        solutions = [(self._family.blocks, mips.y.copy())]
        # The search gets no better answer than this, unless the MIPs were cut short because they reject the point.
        is_final = query.effort is Effort.INTEGER and (mips.total_bound <= most or bool(mips.is_closed.all()))
        return Evaluation(mips.total_bound, is_final, relaxed.cuts, spent, solutions)
