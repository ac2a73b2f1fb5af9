"""The oracle for a family of LP blocks."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.base.errors import InputError, NumericalTrouble
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.family import Family, Snapshot
from scipbenders.lp import Outcome
from scipbenders.model.checks import as_matrix
from scipbenders.oracles.cuts import Cut, Cuts
from scipbenders.oracles.linear import rules
from scipbenders.oracles.linear.big_m import BigMSolver
from scipbenders.oracles.linear.bunching import Bunching
from scipbenders.oracles.linear.dual_pool import DualPool
from scipbenders.oracles.linear.duality import Duality
from scipbenders.oracles.linear.lifting import lift
from scipbenders.oracles.linear.warm_starts import WarmStarts
from scipbenders.oracles.protocol import Effort, Evaluation, Query

_ENOUGH_PROOFS = 3  # of infeasibility in one round; the other members would mostly repeat them


class _Round:
    """What is known of the members at one point."""

    def __init__(self, family: Family, query: Query) -> None:
        self.snapshot = family.at(query.x, ray=query.ray)
        self.pending = np.ones(len(family), bool)
        self.solved = np.zeros(len(family), bool)
        self.duals = np.zeros((len(family), family.W.shape[0]))
        self.y = np.zeros((len(family), family.W.shape[1])) if query.keep_solution else None
        self.proofs: list[Cuts] = []
        self.unbounded = False

    def settle(self, members: Array | int, duals: Array, y: Array | None) -> None:
        self.pending[members], self.solved[members], self.duals[members] = False, True, duals
        if self.y is not None:
            self.y[members] = y


class LinearOracle:
    """Solves as few of a family's LPs as the query allows, and turns their duals into cuts."""

    def __init__(self, family: Family, x_lower: Array, x_upper: Array, options: Options, clock: Clock) -> None:
        self._family = family
        self._solver = BigMSolver(family, x_lower, x_upper, options, clock)
        self._spare_solver: Callable[[], BigMSolver] | None = partial(
            BigMSolver, family, x_lower, x_upper, options.safer(), clock
        )
        self._duality = Duality(family)
        self._rule = rules.chosen_rule(options)
        shares = family.shares_duals and options.uses(Technique.SHARED_DUALS)
        self._pool = DualPool(self._duality, family.W.shape[0]) if shares else None
        self._bunching = Bunching(family) if len(family) > 1 and options.uses(Technique.BUNCHING) else None
        self._starts = WarmStarts() if len(family) > 1 and options.uses(Technique.OWN_BASES) else None
        self._random = np.random.default_rng(options.seed)
        self._suspects: list[int] = []  # members that were infeasible lately, latest first

    def evaluate(self, query: Query) -> Evaluation:
        """After numerical trouble, the family goes on with the other LP solver and no short cuts."""
        try:
            return self._evaluate(query)
        except NumericalTrouble:
            if self._spare_solver is None:
                raise
        self._solver, self._spare_solver = self._spare_solver(), None
        self._pool = self._bunching = self._starts = None
        return self._evaluate(query)

    def _evaluate(self, query: Query) -> Evaluation:
        family, state = self._family, _Round(self._family, query)
        for member in self._members_to_solve(query):
            if state.pending[member]:
                self._solve(member, state, query)
            if len(state.proofs) >= _ENOUGH_PROOFS:
                break

        solved = np.flatnonzero(state.solved)
        if self._pool is not None and len(solved):
            self._pool.add(lift(family, state.duals[solved], solved, query.x))
        cuts = Cuts.none(len(query.x))
        if self._pool and len(solved) < len(family):
            duals = np.where(state.solved[:, None], state.duals, self._pool.best(state.snapshot, len(family)))
            cuts = self._apply_rule(duals, np.arange(len(family)), query)
        elif len(solved):
            cuts = self._apply_rule(state.duals[solved], solved, query)

        work, self._solver.lp.work = self._solver.lp.work + 5e-4 + 3e-8 * len(cuts) * family.W.shape[1], 0.0
        if state.proofs:
            return Evaluation(math.inf, True, Cuts.joined([cuts, *state.proofs]), work)
        exact = not state.pending.any()
        if state.unbounded or len(cuts) < len(family):
            return Evaluation(-math.inf, exact, cuts, work)
        value = float((cuts.gradient @ query.x if query.ray else cuts.at(query.x)).sum())
        return Evaluation(value, exact, cuts, work, [(family.blocks, state.y)] if exact and state.y is not None else [])

    def focus(self, duals: Array, x: Array) -> None:
        """Starts the LP again from the columns that nearly optimal duals make attractive."""
        family = self._family
        reduced = np.where(family.at(x).upper[0] > 0, family.cost[0] - family.transposed @ duals, np.inf)
        count = np.count_nonzero(reduced <= 1e-9) + len(duals) // 5
        self._solver.lp.restart(np.argsort(reduced)[:count])

    def _members_to_solve(self, query: Query) -> list[int]:
        count = len(self._family)
        sample = math.isqrt(count) + 1
        if query.effort is Effort.ROUGH and self._pool is not None and count > 2 * sample:
            return self._suspects[: sample // 2] + self._random.choice(count, sample, replace=False).tolist()
        return self._suspects + list(range(count))

    def _solve(self, member: int, state: _Round, query: Query) -> None:
        lp = self._solver.lp
        if self._starts:
            self._starts.before(member, lp.engine)
        pivots = lp.pivots
        outcome, duals = self._solver.solve(state.snapshot, member)
        state.pending[member] = False
        if outcome is Outcome.UNBOUNDED:
            state.unbounded = True
        elif outcome is Outcome.INFEASIBLE:
            state.proofs.append(self._strongest_proof(member, duals, state, query))
        else:
            if self._starts:
                self._starts.after(member, lp.engine, lp.pivots - pivots)
            state.settle(member, duals, None if state.y is None else lp.solution())
            if self._bunching and (bunch := self._bunching.settle(lp, member, duals, state.snapshot, state.pending)):
                state.settle(*bunch)

    def _strongest_proof(self, member: int, multipliers: Array, state: _Round, query: Query) -> Cuts:
        """One member's proof serves all. It is written for the member that it fits best, and the others are skipped."""
        members, proof = np.array([member]), multipliers[None]
        if len(self._family) > 1:
            values = self._duality.values(self._duality.weights(proof, members, feasibility=True), state.snapshot)[0]
            if len(values) > 1 and values.max() > 0:
                members = values.argmax(keepdims=True)
                state.pending[values > 1e-6 * values.max()] = False
            self._suspects = list(dict.fromkeys([int(members[0]), *self._suspects]))
        if self._rule is not rules.standard:
            proof = lift(self._family, proof, members, query.x, feasibility=True)
        cut = self._duality.cuts(proof, members, feasibility=True)
        if (cut.gradient @ query.x if query.ray else cut.at(query.x))[0] <= 0:
            raise NumericalTrouble("the multipliers of an infeasible block do not prove it")
        return cut

    def _apply_rule(self, duals: Array, members: Array, query: Query) -> Cuts:
        """One cut for each member, as high at x as the duals' own. A rule's cut that is lower cannot end the search."""
        if query.ray:
            return self._duality.cuts(duals, members)
        answer = self._rule(rules.Blocks(self._family, members, query, duals.copy(), partial(self._duals_at, members)))
        if self._rule in (rules.standard, rules.lifted):
            return self._duality.cuts(np.asarray(answer), members)
        plain = self._duality.cuts(duals, members)
        chosen, usable = self._checked(answer, members, duals, len(query.x))
        height = plain.at(query.x)
        usable &= chosen.at(query.x) >= height - 1e-9 * np.abs(height)
        return Cuts.joined([chosen.where(usable), plain.where(~usable)])

    def _checked(self, answer: Any, members: Array, fallback: Array, width: int) -> tuple[Cuts, Array]:
        name = f"the cut rule {rules.name_of(self._rule)}"
        if isinstance(answer, list | tuple) and any(isinstance(cut, Cut) for cut in answer):
            if len(answer) != len(members) or any(getattr(cut, "feasibility", False) for cut in answer):
                raise InputError(f"{name} must return one optimality cut for each of its {len(members)} blocks")
            return Cuts.from_plug_in(name, answer, self._family.blocks[members], width), np.ones(len(members), bool)
        duals = as_matrix(f"the array from {name}", answer, len(members), self._family.W.shape[0]).toarray()
        usable = self._duality.are_feasible(duals, members)
        return self._duality.cuts(np.where(usable[:, None], duals, fallback), members), usable

    def _duals_at(self, members: Array, point: Array, fallback: Array) -> Array:
        snapshot: Snapshot = self._family.at(point)
        answers = (self._solver.solve(snapshot, member) for member in members.tolist())
        return np.array(
            [duals if outcome is Outcome.OPTIMAL else fallback[k] for k, (outcome, duals) in enumerate(answers)]
        )
