"""Solves one node at many states and outcomes."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np
import scipy.sparse as sp

from scipbenders.backends import Outcome, engine_for, make_engine
from scipbenders.backends.blocks import BestPoint
from scipbenders.backends.mip import Unbounded, solve_mip
from scipbenders.base.arrays import Array, finite_or_zero, indicator
from scipbenders.base.clock import Clock
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE, LARGEST_TABLE, LP_NOISE, SLACK_TOLERANCE
from scipbenders.base.options import Options, other_engine
from scipbenders.model.policy_graph import Node
from scipbenders.model.problem import Problem
from scipbenders.nested.answers import Answers, Members, Solutions, cuts_from, satisfy_rows
from scipbenders.nested.cut_lp import CutLp
from scipbenders.nested.future import Future, violations

_OUTWARDS = np.array([[-1.0], [1.0]])  # for a table of a lower and an upper line


class StageSolver:
    """Every answer is checked, and one that fails is solved again by the other LP solver.

    Until the future has an optimality cut, θ is held at zero and no bound is proved. Nor is one proved where the LP is
    unbounded. Such an LP is solved within `radius` of a feasible point, to give a state at which to make cuts.
    """

    def __init__(self, node: Node, factor: float, options: Options, clock: Clock) -> None:
        """The costs are multiplied by the factor."""
        self._node, self._clock, self._options = node, clock, options
        self._data = data = replace(node.outcomes, cost=factor * node.outcomes.cost)
        self._offset, self._lp = factor * node.problem.offset, cache(self._new_lp)
        engine = engine_for(options.lp_engine, *data.W.shared.shape)
        self._engines = engine, other_engine(engine)

    def solve(self, future: Future, radius: float, states: Array, outcomes: Array) -> Answers:
        size = max(LARGEST_TABLE // 10 // sum(self._data.W.shared.shape), 1)
        batches = np.array_split(np.arange(len(outcomes)), -(-len(outcomes) // size))
        parts = [self._solve(future, radius, Members.of(self._data, states[k], outcomes[k])) for k in batches]
        return Answers.joined(parts, batches)

    def _solve(self, future: Future, radius: float, members: Members) -> Answers:
        parts, places, lines, pending = [], [], np.arange(len(members.outcomes)), members
        for engine in self._engines:
            try:
                answers, is_sound, is_optimal = self._checked(
                    future, pending, *self._one_by_one(engine, future, radius, pending)
                )
            except NumericalTrouble:
                continue
            done = is_sound & (is_optimal | np.isinf(answers.cuts[:, 0]) | (engine == self._engines[-1]))
            parts.append(answers if done.all() else answers.take(done))
            places.append(lines[done])
            if done.all():
                return self._completed(future, radius, members, Answers.joined(parts, places))
            lines, pending = lines[~done], pending.take(~done)
        raise NumericalTrouble(f"an LP of stage {self._node.stage} failed in both LP solvers")

    def _checked(
        self, future: Future, members: Members, found: Solutions, is_feasible: Array
    ) -> tuple[Answers, Array, Array]:
        """The answers; which have a feasible point or a proof that there is none; and which leave no duality gap."""
        state, y = self._node.state, np.minimum(np.maximum(found.y, members.lower), members.upper)
        shares = np.where(is_feasible & (found.mix[:, -2] > 0), found.mix[:, -2], 1.0)  # of θ; they must sum to one
        priced = members if is_feasible.all() else members._replace(cost=members.cost * is_feasible[:, None])
        cuts, duals, reduced = cuts_from(
            self._data, state, priced, Solutions(y, found.duals, found.mix / shares[:, None])
        )
        if len(future.optimality):
            cuts[is_feasible & (found.mix[:, -2] <= 0), 0] = -np.inf
        values, theta = (
            cuts[:, 0] + np.einsum("ij,ij->i", cuts[:, 1:], members.states),
            finite_or_zero(future.at(y[:, state])),
        )
        terms = members.cost * y
        is_optimal = terms.sum(axis=1) + theta - values <= LP_NOISE * (np.abs(terms).sum(axis=1) + np.abs(theta) + 1)
        limits = future.rows[len(future.optimality) :]
        is_inside = violations(limits, np.c_[y[:, state], theta]).max(axis=1, initial=0.0) <= FEASIBILITY_TOLERANCE
        is_sound = np.where(is_feasible, is_inside & satisfy_rows(self._data, members, y), values > 0)
        return Answers(is_feasible, y, cuts, duals, reduced), is_sound, is_optimal | ~is_feasible

    def _completed(self, future: Future, radius: float, members: Members, answers: Answers) -> Answers:
        if self._node.problem.integer.any():
            for k in np.flatnonzero(answers.is_feasible).tolist():
                self._make_whole(future, radius, members.take(k), answers, k)
        knows_future = len(future.optimality) or not any(self._node.successors.values())
        answers.cuts[answers.is_feasible, 0] += self._offset if knows_future else -np.inf
        return answers

    def _new_lp(self, engine: str, outcome: int, has_slacks: bool) -> CutLp:
        matrix = self._data.W.in_outcome(outcome)
        if has_slacks:
            matrix = sp.hstack([matrix, sp.eye_array(matrix.shape[0]), -sp.eye_array(matrix.shape[0])], format="csr")
        return CutLp(matrix, self._node.state, partial(make_engine, engine, self._clock))

    def _one_by_one(self, engine: str, future: Future, radius: float, members: Members) -> tuple[Solutions, Array]:
        count, width = members.cost.shape
        theta = np.full((count, 1), np.inf if len(future.optimality) else 0.0)
        boxes = np.hstack((members.lower, -theta, members.upper, theta)).reshape(count, 2, -1)
        sides = np.stack((members.row_lower - members.moved, members.row_upper - members.moved), axis=1)
        costs, lines = np.column_stack((members.cost, np.ones(count))), []
        for outcome, cost, box, own in zip(members.outcomes.tolist(), costs, boxes, sides, strict=True):
            lp_with = partial(self._lp, engine, outcome * self._data.W.is_random)
            if (lp := lp_with(False)).solve(future.rows, cost, box, own) is not Outcome.OPTIMAL:
                lp = _without_optimum(lp_with, future, radius, cost, box, own)
            lines.append((lp.point[:width], *lp.multipliers(), lp is lp_with(False)))
        *found, is_feasible = map(np.array, zip(*lines, strict=True))
        return Solutions(*found), is_feasible

    def _make_whole(self, future: Future, radius: float, member: Members, answers: Answers, k: int) -> None:
        """Puts the solution of the MIP in place of the LP's. Only a first stage has one, so its cut needs no slope."""
        y, integer, rows = answers.y[k], self._node.problem.integer, future.rows
        is_proved, theta = np.isfinite(answers.cuts[k, 0]), np.inf if len(future.optimality) else 0.0
        reach = np.inf if is_proved else radius
        matrix = sp.hstack([self._data.W.in_outcome(int(member.outcomes)), np.zeros((len(member.moved), 1))])
        cuts = sp.csr_array(rows[:, :-1]) @ indicator(np.r_[self._node.state, len(y)], len(y) + 1)
        problem = Problem(
            np.r_[member.cost, 1.0],
            constraints=[
                (matrix, member.row_lower - member.moved, member.row_upper - member.moved),
                (cuts, rows[:, -1], np.inf),
            ],
            integrality=np.r_[integer, False],
            bounds=(
                np.r_[np.maximum(member.lower, y - reach), -theta],
                np.r_[np.minimum(member.upper, y + reach), theta],
            ),
        ).normalised()
        best = BestPoint(problem, dict(self._options.scip_params))
        try:
            bound = np.inf if problem.has_empty_range() else solve_mip(problem, best, self._clock)
        except Unbounded:
            raise NumericalTrouble("the first stage is bounded as an LP, and SCIP finds it unbounded") from None
        if best.point is None and bound < np.inf:
            raise NumericalTrouble("SCIP's solution of the first stage fails once it is rounded")
        answers.is_feasible[k], answers.duals[k], answers.cuts[k] = best.point is not None, 1.0, 0.0
        answers.y[k], answers.cuts[k, 0] = (
            (y, 1.0) if best.point is None else (best.point[:-1], bound if is_proved else -np.inf)
        )


def _without_optimum(
    lp_with: Callable[[bool], CutLp], future: Future, radius: float, cost: Array, box: Array, sides: Array
) -> CutLp:
    """Minimises the slack, with θ as that of the feasibility cuts. If some remains, the duals of that LP are the proof.

    Otherwise the stage is solved again, with the residue of slack. Returns the LP that has the answer.
    """
    least, lp, width, height = lp_with(True), lp_with(False), len(cost) - 1, sides.shape[1]
    limits, slacks = future.rows[len(future.optimality) :].copy(), np.ones(2 * height + 1)
    limits[:, -2] = 1.0
    if (
        least.solve(limits, np.r_[0 * cost[:-1], slacks], np.c_[box[:, :-1], [0 * slacks, np.inf * slacks]], sides)
        is not Outcome.OPTIMAL
    ):
        raise NumericalTrouble("the least slack of a stage could not be found")
    residue, leeway = np.maximum(least.point[width:-1], 0.0).reshape(2, height), max(least.point[-1], 0.0)
    tolerance = SLACK_TOLERANCE * np.maximum(1.0, np.abs(finite_or_zero(sides)))
    if (residue > tolerance).any() or leeway > SLACK_TOLERANCE:
        return least
    near = box.copy()
    near[:, :-1] = np.clip(least.point[:width] + _OUTWARDS * radius, *box[:, :-1])
    for spare in (0.0, 0.5):
        solve = partial(
            lp.solve,
            future.rows,
            cost,
            sides=sides + _OUTWARDS * (residue + spare * tolerance),
            leeway=leeway + spare * SLACK_TOLERANCE,
        )
        # Within the box it gains the cuts that may bound it without one.
        if solve(box=near) is Outcome.OPTIMAL and Outcome.OPTIMAL in (solve(box=ends) for ends in (box, near)):
            return lp
    raise NumericalTrouble("a stage is feasible in one LP and infeasible in the next")
