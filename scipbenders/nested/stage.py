"""Solves one node at many states and outcomes, and checks every answer."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
import scipy.sparse as sp

from scipbenders.backends import engine_for, make_engine
from scipbenders.backends.blocks import BestPoint
from scipbenders.backends.mip import Unbounded, solve_mip
from scipbenders.base.arrays import Array, finite_or_zero, indicator
from scipbenders.base.clock import Clock
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE, LARGEST_TABLE, LP_NOISE
from scipbenders.base.options import Options, other_engine
from scipbenders.model.policy_graph import Node
from scipbenders.model.problem import Problem
from scipbenders.nested.answers import Answers, Members, Solutions, answers_from, satisfy_rows
from scipbenders.nested.future import Future, each_at, violations
from scipbenders.nested.stage_lp import StageLp


class StageSolver:
    """An answer that fails its check is solved again by the other LP solver.

    Until the future has an optimality cut, θ is held at zero and no bound is proved.
    """

    def __init__(self, node: Node, factor: float, options: Options, clock: Clock) -> None:
        """The costs are multiplied by the factor."""
        self._node, self._clock, self._options = node, clock, options
        self._data = data = replace(node.outcomes, cost=factor * node.outcomes.cost)
        self._offset, self._lp = factor * node.problem.offset, cache(self._new_lp)
        engine = engine_for(options.lp_engine, *data.W.shared.shape)
        self._engines = engine, other_engine(engine)

    def solve(self, future: Future, states: Array, outcomes: Array) -> Answers:
        size = max(LARGEST_TABLE // 10 // sum(self._data.W.shared.shape), 1)
        batches = np.array_split(np.arange(len(outcomes)), -(-len(outcomes) // size))
        parts = [self._solve_lps(future, Members.of(self._data, states[k], outcomes[k])) for k in batches]
        answers = Answers.joined(parts, batches)
        for k in np.flatnonzero(answers.is_feasible).tolist() if self._node.problem.integer.any() else ():
            self._make_whole(future, Members.of(self._data, states, outcomes).take(k), answers, k)
        knows_future = len(future.optimality) or not any(self._node.successors.values())
        answers.cuts[answers.is_feasible, 0] += self._offset if knows_future else -np.inf
        return answers

    def _solve_lps(self, future: Future, members: Members) -> Answers:
        parts, places, lines = [], [], np.arange(len(members.outcomes))
        for engine in self._engines:
            try:
                answers = answers_from(self._data, self._node.state, future, members, self._by(engine, future, members))
            except NumericalTrouble:
                continue
            is_sound, is_optimal = self._checks(future, members, answers)
            done = is_sound & (is_optimal | (engine == self._engines[-1]))  # a weak cut is still a valid one
            parts.append(answers if done.all() else answers.take(done))
            places.append(lines[done])
            if done.all():
                return Answers.joined(parts, places)
            lines, members = lines[~done], members.take(~done)
        raise NumericalTrouble(f"an LP of stage {self._node.stage} failed in both LP solvers")

    def _new_lp(self, engine: str, outcome: int) -> StageLp:
        return StageLp(self._data.W.in_outcome(outcome), self._node.state, partial(make_engine, engine, self._clock))

    def _by(self, engine: str, future: Future, members: Members) -> Solutions:
        count = len(members.outcomes)
        theta = np.full((count, 1), _range_of_theta(future))
        costs = np.column_stack((members.cost, np.ones(count)))
        boxes = np.hstack((members.lower, -theta, members.upper, theta)).reshape(count, 2, -1)
        sides = np.stack((members.row_lower - members.moved, members.row_upper - members.moved), axis=1)
        lps = (self._lp(engine, outcome) for outcome in (members.outcomes * self._data.W.is_random).tolist())
        found = [lp.solve(future, *data) for lp, *data in zip(lps, costs, boxes, sides, strict=True)]
        return Solutions(*map(np.array, zip(*found, strict=True)))

    def _checks(self, future: Future, members: Members, answers: Answers) -> tuple[Array, Array]:
        """Which have a feasible point or a proof that there is none, and which leave no duality gap."""
        states, terms = answers.y[:, self._node.state], members.cost * answers.y
        bounds, theta = each_at(answers.cuts, members.states), finite_or_zero(future.at(states))
        depths = violations(future.rows[len(future.optimality) :], np.column_stack((states, theta)))
        is_inside = (depths <= FEASIBILITY_TOLERANCE).all(axis=1) & satisfy_rows(self._data, members, answers.y)
        is_tight = terms.sum(axis=1) + theta - bounds <= LP_NOISE * (np.abs(terms).sum(axis=1) + np.abs(theta) + 1)
        return np.where(answers.is_feasible, is_inside, bounds > 0), is_tight | np.isinf(bounds) | ~answers.is_feasible

    def _make_whole(self, future: Future, member: Members, answers: Answers, k: int) -> None:
        """Puts the solution of the MIP in place of the LP's. Only a first stage has one, so its cut needs no slope."""
        is_bounded, problem = np.isfinite(answers.cuts[k, 0]), self._as_mip(future, member)
        problem.cost = problem.cost * is_bounded  # otherwise any solution will do
        best = BestPoint(problem, dict(self._options.scip_params))
        try:
            bound = np.inf if problem.has_empty_range() else solve_mip(problem, best, self._clock)
        except Unbounded:
            raise NumericalTrouble("the first stage is bounded as an LP, and SCIP finds it unbounded") from None
        answers.cuts[k] = 0.0
        if best.point is not None:
            answers.y[k], answers.cuts[k, 0] = best.point[:-1], bound if is_bounded else -np.inf
        elif bound == np.inf:
            answers.is_feasible[k], answers.duals[k], answers.cuts[k, 0] = False, 1.0, 1.0
        else:
            raise NumericalTrouble("SCIP's solution of the first stage fails once it is rounded")

    def _as_mip(self, future: Future, member: Members) -> Problem:
        (height, width), theta = self._data.W.shared.shape, _range_of_theta(future)
        own = sp.hstack([self._data.W.in_outcome(int(member.outcomes)), np.zeros((height, 1))])
        cuts = sp.csr_array(future.rows[:, :-1]) @ indicator(np.r_[self._node.state, width], width + 1)
        sides = member.row_lower - member.moved, member.row_upper - member.moved
        return Problem(
            np.r_[member.cost, 1.0],
            constraints=[(own, *sides), (cuts, future.rows[:, -1], np.inf)],
            integrality=np.r_[self._node.problem.integer, False],
            bounds=(np.r_[member.lower, -theta], np.r_[member.upper, theta]),
        ).normalised()


def _range_of_theta(future: Future) -> float:
    return np.inf if len(future.optimality) else 0.0
