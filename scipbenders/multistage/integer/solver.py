"""Solves a stage that has integer columns: for its decisions, and for the cuts that it gives to the stage before."""

from functools import cached_property

import numpy as np

from scipbenders.model.policy_graph import Node, StateSpace
from scipbenders.multistage.answers import Answers, Members, Purpose, on_all_columns
from scipbenders.multistage.cost_to_go import CutRows, each_at
from scipbenders.multistage.integer.lagrangian import LagrangianCuts
from scipbenders.multistage.integer.mips import Mips
from scipbenders.multistage.stage import StageSolver
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options


class IntegerStageSolver(StageSolver):
    """For a value or a decision it solves the MIP, whose cut then holds at that state alone.

    For every other purpose the solution is the relaxation's, and the cut holds at all states of the `space`.
    """

    def __init__(self, node: Node, space: StateSpace, factor: float, options: Options, clock: Clock) -> None:
        super().__init__(node, factor, options, clock)
        self._space = space
        self._factor = factor
        self._options = options
        self._mips = Mips(node, self, options, clock)

    @cached_property
    def _lagrangian(self) -> LagrangianCuts:
        return LagrangianCuts(self._node, self._space, self._factor, self._options, self._clock)

    def _solve_for(self, purpose: Purpose, cuts: CutRows, members: Members) -> Answers:
        match purpose:
            case Purpose.VALUE:
                return self._mips.solve(cuts, members)
            case Purpose.DECISION:
                return self._decisions(cuts, members)
            case Purpose.STRENGTHENED_CUT:
                return self._strengthened(cuts, members)
            case Purpose.LAGRANGIAN_CUT:
                return self._highest(cuts, members)
        return super()._solve_for(purpose, cuts, members)

    def _decisions(self, cuts: CutRows, members: Members) -> Answers:
        """Keeps the choice of the tie breaker only where it is optimal without it too."""
        plain = self._mips.solve(cuts, members)
        tie_costs = on_all_columns(self._node, self._tie_breaker.costs[None])
        chosen = self._mips.solve(cuts, members._replace(cost=members.cost + tie_costs))
        values, noise = self.values(cuts, members, chosen.y)
        is_tie = chosen.is_feasible & (values - noise <= self.values(cuts, members, plain.y)[0])
        plain.y[is_tie] = chosen.y[is_tie]
        return plain

    def _strengthened(self, cuts: CutRows, members: Members) -> Answers:
        """Lifts the cuts of the relaxation as far as the integer columns allow, and keeps their slopes."""
        answers = self._checked_answers(cuts, members)
        lines = self._with_bound(cuts, answers)
        if len(lines):
            least = self._lagrangian.least(cuts, members.outcomes[lines], answers.cuts[lines, 1:])
            answers.cuts[lines, 0] = np.maximum(answers.cuts[lines, 0], least)
            answers.refuse(lines[least == np.inf])
        return answers

    def _highest(self, cuts: CutRows, members: Members) -> Answers:
        """Returns Lagrangian cuts. At a binary state they touch the stage's value, or else cut the state off."""
        answers = self._strengthened(cuts, members)
        lines = self._with_bound(cuts, answers)
        if not len(lines):
            return answers

        own = members.take(lines)
        exact = self._mips.solve(cuts, own)
        heights = each_at(answers.cuts[lines], own.states)
        targets = np.where(exact.is_feasible, np.maximum(exact.cuts[:, 0], heights), heights)
        table = self._lagrangian.ascend(cuts, own, answers.cuts[lines], targets)

        # What the ascent has left is added at the state alone, as in the cut of Laporte and Louveaux (1993).
        is_vertex, peaks = _peaks(self._space, own.states)
        left = np.maximum(targets - each_at(table, own.states), 0.0)
        answers.cuts[lines] = table + (left * is_vertex)[:, None] * peaks
        is_refused = is_vertex & ~exact.is_feasible
        answers.refuse(lines[is_refused], peaks[is_refused])
        return answers

    def _with_bound(self, cuts: CutRows, answers: Answers) -> Array:
        """Returns the lines whose relaxation has proved a bound."""
        return np.flatnonzero(answers.is_feasible & np.isfinite(answers.cuts[:, 0]) & self.knows_cost_to_go(cuts))


def _peaks(space: StateSpace, states: Array) -> tuple[Array, Array]:
    """Says which states have an affine function that is one there, and at most zero at every other, and returns those.

    That is so if each part of the state is at one of its bounds, and is either integer or fixed.
    """
    is_lowest = states == space.lower
    is_highest = states == space.upper
    slopes = 1.0 * is_highest - is_lowest
    is_vertex = ((is_lowest & is_highest) | (space.integer & (is_lowest | is_highest))).all(axis=1)
    return is_vertex, np.column_stack((1 - np.einsum("ij,ij->i", slopes, states), slopes))
