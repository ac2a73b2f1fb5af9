"""Solves the LPs of one node at many states and outcomes, and checks every answer."""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from scipbenders.model.policy_graph import Node
from scipbenders.multistage.answers import Answers, Members, Solutions, answers_from, satisfy_rows
from scipbenders.multistage.future import Future, each_at, violations
from scipbenders.multistage.stage_lp import StageLp
from scipbenders.multistage.ties import TieBreaker
from scipbenders.solvers import engine_for, make_engine
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LARGEST_TABLE, LP_NOISE
from scipbenders.util.options import Options, other_engine
from scipbenders.util.sums import is_residue

_COARSE_UNIT = 2.0**20


class StageSolver:
    """An answer that fails its check is solved again by the other LP solver, and then in a coarser unit of cost.

    That unit suits an LP that must pay a huge penalty. The answer is still checked in the usual one.
    Until the future has an optimality cut, θ is held at zero and no bound is proved.
    """

    def __init__(self, node: Node, factor: float, options: Options, clock: Clock) -> None:
        """The costs are multiplied by the factor."""
        self._node, self._clock = node, clock
        self._data = data = replace(node.outcomes, cost=factor * node.outcomes.cost)
        self.offset = factor * node.problem.offset
        self._lp = cache(self._new_lp)
        self._tie_breaker = TieBreaker.of(node)
        engine = engine_for(options.lp_engine, *data.W.shared.shape)
        self._attempts = [(name, unit) for unit in (1.0, _COARSE_UNIT) for name in (engine, other_engine(engine))]

    def members(self, states: Array, outcomes: Array) -> Members:
        return Members.of(self._data, states, outcomes)

    def solve(self, future: Future, states: Array, outcomes: Array, breaks_ties: bool = False) -> Answers:
        """Solves an LP for each pair of an incoming state and an outcome."""
        size = max(LARGEST_TABLE // 10 // sum(self._data.W.shared.shape), 1)
        batches = np.array_split(np.arange(len(outcomes)), -(-len(outcomes) // size))
        solve = self._solve_breaking_ties if breaks_ties else self.solve_members
        parts = [solve(future, self.members(states[batch], outcomes[batch])) for batch in batches]
        return Answers.joined(parts, batches)

    def _solve_breaking_ties(self, future: Future, members: Members) -> Answers:
        """Keeps the choice of the tie breaker only where it is optimal without it too.

        Mostly its own cut shows that. Where it does not, the LP is solved again as it is.
        """
        chosen = self.solve_members(future, members._replace(cost=members.cost + self._tie_breaker.costs))
        chosen.cuts[chosen.is_feasible, 0] -= self._tie_breaker.most
        values, noise = self._values(future, members, chosen.y)
        is_in_doubt = chosen.is_feasible & (values + self.offset - each_at(chosen.cuts, members.states) > noise)
        if not is_in_doubt.any():
            return chosen
        doubtful, settled = np.flatnonzero(is_in_doubt), np.flatnonzero(~is_in_doubt)
        plain = self.solve_members(future, members.take(doubtful))
        is_tie = (values - noise)[doubtful] <= self._values(future, members.take(doubtful), plain.y)[0]
        plain.y[is_tie] = chosen.y[doubtful[is_tie]]
        return Answers.joined([plain, chosen.take(settled)], [doubtful, settled])

    def _values(self, future: Future, members: Members, y: Array) -> tuple[Array, Array]:
        """Returns the objective of each solution with its θ, and the error that an LP solver may leave in it."""
        terms = members.cost * y
        theta = finite_or_zero(future.at(y[:, self._node.state]))
        return terms.sum(axis=1) + theta, LP_NOISE * (np.abs(terms).sum(axis=1) + np.abs(theta) + 1)

    def solve_members(self, future: Future, members: Members) -> Answers:
        """As `solve`, for LPs whose costs or bounds the caller may have changed."""
        answers = self._checked_answers(future, members)
        knows_future = len(future.optimality) or not any(self._node.successors.values())
        answers.cuts[answers.is_feasible, 0] += self.offset if knows_future else -np.inf
        return answers

    def _checked_answers(self, future: Future, members: Members) -> Answers:
        parts, places, lines = [], [], np.arange(len(members.outcomes))
        for attempt, (engine, unit) in enumerate(self._attempts):
            try:
                solutions = self._in_unit(unit, engine, future, members)
            except NumericalTrouble:
                continue
            answers = answers_from(self._data, self._node.state, future, members, solutions)
            is_sound, is_optimal = self._checks(future, members, answers)
            is_unbounded = ~solutions.duals.any(axis=1) & ~solutions.mix.any(axis=1) & np.isinf(answers.cuts[:, 0])
            done = is_sound & (is_optimal | is_unbounded | (attempt > 0))  # a weak cut is still a valid one
            parts.append(answers if done.all() else answers.take(done))
            places.append(lines[done])
            if done.all():
                return Answers.joined(parts, places)
            lines, members = lines[~done], members.take(~done)
        raise NumericalTrouble(f"an LP of stage {self._node.stage} failed in both LP solvers")

    def _new_lp(self, engine: str, outcome: int) -> StageLp:
        return StageLp(self._data.W.in_outcome(outcome), self._node.state, partial(make_engine, engine, self._clock))

    def _in_unit(self, unit: float, engine: str, future: Future, members: Members) -> Solutions:
        """Solves the LPs with their costs divided by the unit, and returns multipliers for the costs as they are."""
        if unit == 1:
            return self._by(engine, future, members)
        found = self._by(engine, future.scaled(1 / unit), members._replace(cost=members.cost / unit))
        factors = np.where(found.is_feasible, unit, 1.0)[:, None]
        mix = factors * found.mix
        mix[:, -2] = found.mix[:, -2]  # θ changes its unit with the costs
        return found._replace(duals=factors * found.duals, mix=mix)

    def _by(self, engine: str, future: Future, members: Members) -> Solutions:
        count = len(members.outcomes)
        theta = np.full((count, 1), np.inf if len(future.optimality) else 0.0)
        costs = np.column_stack((members.cost, np.ones(count)))
        boxes = np.hstack((members.lower, -theta, members.upper, theta)).reshape(count, 2, -1)
        sides = np.stack((members.row_lower - members.moved, members.row_upper - members.moved), axis=1)
        lps = (self._lp(engine, outcome) for outcome in (members.outcomes * self._data.W.is_random).tolist())
        found = [lp.solve(future, *data) for lp, *data in zip(lps, costs, boxes, sides, strict=True)]
        return Solutions(*map(np.array, zip(*found, strict=True)))

    def _checks(self, future: Future, members: Members, answers: Answers) -> tuple[Array, Array]:
        """Which have a feasible point or a proof that there is none, and which leave no duality gap."""
        bounds = each_at(answers.cuts, members.states)
        points = np.column_stack((answers.y[:, self._node.state], np.zeros(len(bounds))))  # these cuts have no θ
        depths = violations(future.rows[len(future.optimality) :], points)
        is_sound = (depths <= FEASIBILITY_TOLERANCE).all(axis=1) & satisfy_rows(self._data, members, answers.y)
        if not answers.is_feasible.all():
            sizes = each_at(np.abs(answers.cuts), np.abs(members.states))
            is_cut_off = (bounds > 0) & ~is_residue(bounds, sizes)
            is_sound = np.where(answers.is_feasible, is_sound, is_cut_off)
        values, noise = self._values(future, members, answers.y)
        return is_sound, (values - bounds <= noise) | ~answers.is_feasible
