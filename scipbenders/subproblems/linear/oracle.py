"""The oracle for a family of LP blocks."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.elastic import Slacks
from scipbenders.benders.plugins.cut_rules import RuleCuts
from scipbenders.benders.subproblem import Effort, Evaluation, LpBlocks, Query, Trades
from scipbenders.solvers import Outcome, engine_for
from scipbenders.structure.dominance import dominated_columns
from scipbenders.structure.family import Family, of, row_of
from scipbenders.structure.lifting import lift
from scipbenders.subproblems.linear.bound_rows import BoundRows
from scipbenders.subproblems.linear.bunching import Bunching
from scipbenders.subproblems.linear.dual_pool import DualPool
from scipbenders.subproblems.linear.lockstep import Lockstep, LockstepParameters, suits_lockstep
from scipbenders.subproblems.linear.member_lps import MemberLps, OracleContext
from scipbenders.subproblems.linear.share_rows import ShareRows
from scipbenders.util import work
from scipbenders.util.arrays import Array, Matrix, equal_groups
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, NOISE
from scipbenders.util.options import Options, Technique

_ROUGH_ACCURACY = 0.01  # of a quadratic block in a rough round, as a fraction of the search's gap
_ROUGHEST_ACCURACY = 1e-4  # the same at the widest gaps, relative to the block's value
_MOST_PROOFS = 3  # of infeasibility at one point, since the other members would mostly repeat them


class Round:
    """What is known of the members at one point. `inner` and `duals` are those of the LP, without the bound rows."""

    def __init__(self, family: Family, bound_rows: BoundRows | None, query: Query) -> None:
        self.snapshot = family.at(query.x, ray=query.ray)
        if family.roots is not None and query.effort is Effort.ROUGH:
            self.snapshot = replace(
                self.snapshot, accuracy=np.clip(_ROUGH_ACCURACY * query.gap, NOISE, _ROUGHEST_ACCURACY)
            )
        self.inner = bound_rows.applied(self.snapshot) if bound_rows else self.snapshot
        self.has_room = np.broadcast_to((self.inner.lower <= self.inner.upper).all(axis=1), len(family))
        self.is_wanted = np.ones(len(family), bool) if query.blocks is None else query.blocks[family.blocks]
        self.pending = self.is_wanted.copy()
        self.solved = np.zeros(len(family), bool)
        self.duals = np.zeros((len(family), self.inner.row_lower.shape[1]))
        self.y = np.zeros((len(family), family.W.shape[1])) if query.keep_solution else None
        self.proofs: list[Cuts] = []
        self.trades: Trades = []
        self.unbounded = self.used_slack = False

    def settle(self, members: Array | int, duals: Array, y: Array | None = None) -> None:
        self.pending[members], self.solved[members], self.duals[members] = False, True, duals
        if self.y is not None and y is not None:
            self.y[members] = y


class LinearOracle:
    """Solves as few of a family's LPs as the query allows, and turns their duals into cuts."""

    def __init__(self, family: Family, options: Options, context: OracleContext) -> None:
        self._family, self._context, self._options, self._counts = family, context, options, context.counts
        self._slacks = slacks = Slacks.needed_by(family, *context.box)
        self.choose = RuleCuts(family, options, context.counts)
        self._duality, self._random = self.choose.duality, np.random.default_rng(options.seed)
        self._suspects: list[int] = []  # members that were infeasible lately, latest first
        self._kinds, self._textbook = _kinds_of_members(family), list[LpBlocks]()
        has_pool = family.shares_duals and options.uses(Technique.SHARED_DUALS)
        self._pool = DualPool(self._duality, len(family)) if has_pool else None
        self._bound_rows = BoundRows.find(family) if options.uses(Technique.BOUND_ROWS) else None
        if self._bound_rows:  # a column cannot wait at zero if its lower bound moves
            family, slacks = self._bound_rows.inner, self._bound_rows.slacks(slacks)
            options = options.without(Technique.SIFTING)
        self._share_rows = None if context.shares is None else ShareRows.find(family, context.shares)
        if self._share_rows:
            slacks = self._share_rows.added_to(slacks)
        self._lps = MemberLps(family, slacks, options, context)
        bunches = len(family) > 1 and options.uses(Technique.BUNCHING) and not self._lps.are_separate
        self._bunching = Bunching(family) if bunches else None
        self._lockstep: Lockstep | None = None
        parameters = options.parameters.of(LockstepParameters)
        if options.uses(Technique.LOCKSTEP) and suits_lockstep(family, context.blocks, parameters):
            self._lockstep = Lockstep(family, dominated_columns(self._family), context.clock, parameters)

    def evaluate(self, query: Query) -> Evaluation:
        """After numerical trouble, the family goes on by the textbook, with the other LP solver."""
        if not self._textbook:
            with suppress(NumericalTrouble):
                return self._evaluate(query)
            options = replace(self._options, lp_engine=engine_for(self._options.lp_engine, *self._family.W.shape))
            solver = self._context.solver_for(self._family, self._slacks, options.safer())
            self._textbook.append(LpBlocks(self._family, solver, self.choose))
        return self._textbook[0].evaluate(query)

    def _evaluate(self, query: Query) -> Evaluation:
        family, state = self._family, Round(self._family, self._bound_rows, query)
        for member in self._left_for_lps(state, query):
            if state.pending[member]:
                self._solve(member, state, query)
            if state.unbounded:
                return Evaluation(-math.inf, True, Cuts.none(len(query.x)))
            if len(state.proofs) >= _MOST_PROOFS:
                break

        solved = np.flatnonzero(state.solved)
        duals = self._for_all_rows(state.duals[solved], solved, state)
        cuts = Cuts.none(len(query.x))
        if self._pool and len(solved) and not query.prices.elastic:
            self._pool.add(lift(family, duals, solved, query.x), solved, state.snapshot)
        if self._pool and not self._pool.is_empty and len(solved) < len(family) and state.is_wanted.all():
            all_duals = self._pool.best(state.snapshot)
            self._counts[Technique.SHARED_DUALS] += len(family) - len(solved)
            all_duals[solved] = duals
            duals, solved = all_duals, np.arange(len(family))
        if len(solved):
            cuts = self.choose(duals, solved, query, solve=partial(self.duals_at, solved, duals))

        spent, self._lps.work = self._lps.work + work.array_operations(len(cuts) * family.W.shape[1]), 0.0
        if state.proofs:
            return Evaluation(math.inf, True, Cuts.joined([cuts, *state.proofs]), spent)
        is_settled = not state.pending.any() and not state.used_slack
        exact = is_settled and not state.trades
        if state.is_wanted[solved].sum() < state.is_wanted.sum():
            return Evaluation(-math.inf, exact, cuts, spent)
        solutions = []
        if exact and state.y is not None:
            solutions = [(family.blocks[solved], state.y if len(solved) == len(family) else state.y[solved])]
        trades = state.trades if is_settled else []
        return Evaluation(float(query.heights(cuts).sum()), exact, cuts, spent, solutions, trades=trades)

    def _for_all_rows(self, duals: Array, members: Array, state: Round, feasibility: bool = False) -> Array:
        if self._bound_rows is None or not len(members):
            return duals if len(members) else np.zeros((0, self._family.W.shape[0]))
        self._counts[Technique.BOUND_ROWS] += len(members)
        cost = 0.0 if feasibility else of(self._family.cost, members)
        return self._bound_rows.restored(duals, members, state.snapshot, state.inner, cost)

    def solutions_at(self, x: Array, members: Array) -> tuple[Array, Matrix, float]:
        """A row of y for each member, which may use slack, the slope of its value, and the work that they took."""
        state = Round(self._family, self._bound_rows, Query(x, x))
        y = np.zeros((len(members), self._family.W.shape[1]))
        for k, member in enumerate(members.tolist()):
            if state.has_room[member]:
                outcome, duals = self._lps.solve(state.inner, member, True)
                if outcome is Outcome.OPTIMAL:
                    state.duals[member], y[k] = duals, self._lps.last.lp.solution()
        weights = self._duality.weights(self._for_all_rows(state.duals[members], members, state), members)
        spent, self._lps.work = self._lps.work, 0.0
        return y, self._duality.slopes(weights, members, self._family.weight[members]), spent

    def focus(self, duals: Array, x: Array) -> None:
        """Starts the LP again from the columns that nearly optimal duals make attractive."""
        family = self._family
        reduced = np.where(family.at(x).upper[0] > 0, family.cost[0] - family.transposed @ duals, np.inf)
        count = np.count_nonzero(reduced <= NOISE) + len(duals) // 5
        self._lps.last.lp.restart(np.argsort(reduced)[:count])

    def _left_for_lps(self, state: Round, query: Query) -> list[int]:
        """Returns the members for the LP solver, after any that have been solved in lockstep."""
        members = self._members_to_solve(query)
        if not self._lockstep or query.ray or query.prices.share_slopes:
            return members
        wanted = np.flatnonzero(state.is_wanted)
        if not self._lockstep.beats(len(wanted), min(len(members), len(wanted))):
            return members

        solved, duals, y = self._lockstep.settle(state.inner, wanted)
        has_room = state.has_room[solved]  # it does not see the bounds of a dominated column
        state.settle(solved[has_room], duals[has_room], y[has_room])
        self._lps.work += self._lockstep.work
        self._counts[Technique.LOCKSTEP] += len(solved)
        return self._suspects + np.flatnonzero(state.pending)[: len(members)].tolist()

    def _samples(self, query: Query) -> int:
        """How many LPs are solved if the pool serves the other members, and zero if it does not."""
        sample = self._pool.sample_size(query.gap) if self._pool and query.effort is Effort.ROUGH else 0
        return sample if len(self._family) > 2 * sample else 0

    def _members_to_solve(self, query: Query) -> list[int]:
        if sample := self._samples(query):
            return self._suspects[: sample // 2] + self._random.permutation(len(self._family))[:sample].tolist()
        return self._suspects + np.argsort(self._kinds, kind="stable").tolist()

    def _solve(self, member: int, state: Round, query: Query) -> None:
        state.pending[member] = False
        if self._bound_rows and not state.has_room[member]:
            proof = self._bound_rows.proof_of_crossing(member, state.snapshot, state.inner)
            state.proofs.append(self._strongest_proof(member, proof, state, query))
            return
        prices = query.prices
        trading_prices = None
        if self._share_rows and prices.share_slopes:
            trading_prices = self._share_rows.prices(member, prices.share_slopes)
        outcome, duals = self._lps.solve(state.inner, member, prices.elastic, prices.least_for_slack, trading_prices)
        solver = self._lps.last
        if outcome is Outcome.UNBOUNDED:
            state.unbounded = True
        elif outcome is Outcome.INFEASIBLE:
            proof = self._for_all_rows(duals[None], np.array([member]), state, feasibility=True)[0]
            state.proofs.append(self._strongest_proof(member, proof, state, query))
        else:
            state.used_slack |= solver.used_slack
            state.settle(member, duals, None if state.y is None else solver.lp.solution())
            if self._share_rows and solver.traded_slack.any():
                state.trades.append(self._share_rows.trades(member, solver.traded_slack))
                self._counts[Technique.SHARE_TRADING] += 1
            elif self._bunching and not self._samples(query) and self._bunching.is_due():
                alike = state.pending & (self._kinds == self._kinds[member])
                if bunch := self._bunching.settle(solver.lp, member, duals, state.inner, alike):
                    state.settle(*bunch)
                    self._counts[Technique.BUNCHING] += len(bunch.members)

    def _strongest_proof(self, member: int, multipliers: Array, state: Round, query: Query) -> Cuts:
        """One member's proof serves all. It is written for the member that it fits best, and the others are skipped."""
        members, proof = np.array([member]), multipliers[None]
        if len(self._family) > 1:
            values = self._duality.values(self._duality.weights(proof, members, feasibility=True), state.snapshot)[0]
            if len(values) > 1 and values.max() > 0:
                members = values.argmax(keepdims=True)
                state.pending[values > FEASIBILITY_TOLERANCE * values.max()] = False
            self._suspects = list(dict.fromkeys([int(members[0]), *self._suspects]))
        cut = self.choose(proof, members, query, feasibility=True)
        if query.heights(cut)[0] <= 0:
            raise NumericalTrouble("the multipliers of an infeasible block do not prove it")
        return cut

    def duals_at(self, members: Array, fallback: Array, point: Array) -> Array:
        state, duals = Round(self._family, self._bound_rows, Query(point, point)), fallback.copy()
        for k, member in enumerate(members.tolist()):
            if state.has_room[member]:
                outcome, found = self._lps.solve(state.inner, member)
                if outcome is Outcome.OPTIMAL:
                    duals[k] = self._for_all_rows(found[None], members[k : k + 1], state)[0]
        return duals


def _kinds_of_members(family: Family) -> Array:
    """Where the costs differ and a few sets of bounds recur, a basis serves only the members with the same set."""
    kinds, count = np.zeros(len(family), int), len(family)
    if len(family.cost) > 1 and max(len(family.lower), len(family.upper)) > 1:
        boxes = (row_of(family.lower, k).tobytes() + row_of(family.upper, k).tobytes() for k in range(count))
        if len(groups := equal_groups(boxes)) ** 2 <= count:
            for kind, members in enumerate(groups):
                kinds[members] = kind
    return kinds
