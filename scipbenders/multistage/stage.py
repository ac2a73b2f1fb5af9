"""Solves the LPs of one node at many states and outcomes, makes their cuts, and checks every answer."""

from collections import Counter
from dataclasses import replace
from functools import cache, cached_property

import numpy as np

from scipbenders.model.policy_graph import Node
from scipbenders.multistage.answers import Answers, Members, Purpose, Solutions, on_all_columns, satisfy_rows
from scipbenders.multistage.cost_to_go import CutRows, each_at
from scipbenders.multistage.families import StageFamilies
from scipbenders.multistage.rules import StageRule
from scipbenders.multistage.stage_lp import StageLp
from scipbenders.multistage.ties import TieBreaker
from scipbenders.solvers import engine_for
from scipbenders.structure.family import of
from scipbenders.util.arrays import Array, equal_groups, finite_or_zero, product
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LARGEST_TABLE, LP_NOISE, LP_TOLERANCE
from scipbenders.util.options import Options, other_engine
from scipbenders.util.sums import is_residue

_COARSE_UNIT = 2.0**20


class StageSolver:
    """An answer that fails its check is solved again by the other LP solver, and then in a coarser unit of cost.

    That unit suits an LP that must pay a huge penalty. The answer is still checked in the usual one.
    Until the cost-to-go has an optimality cut, no bound is proved.
    """

    def __init__(self, node: Node, factor: float, options: Options, clock: Clock) -> None:
        """The costs are multiplied by the factor."""
        self._node = node
        self._clock = clock
        self._data = replace(node.outcomes, cost=factor * node.outcomes.cost)
        self._offset = factor * node.problem.offset
        self._families = StageFamilies(self._data, node.problem.squares)
        self.counts = Counter[str]()  # of the calls of a user's own rule
        self._rule = StageRule(self._families, node.state, options, self.counts)
        self._lp = cache(self._new_lp)
        engine = engine_for(options.lp_engine, *self._data.W.shared.shape)
        self._attempts = [(name, unit) for unit in (1.0, _COARSE_UNIT) for name in (engine, other_engine(engine))]

    def solve(self, cuts: CutRows, states: Array, outcomes: Array, purpose: Purpose = Purpose.VALUE) -> Answers:
        """Solves an LP for each pair of an incoming state and an outcome."""
        size = max(LARGEST_TABLE // (10 * sum(self._data.W.shared.shape) + len(cuts)), 1)
        batches = [np.arange(first, min(first + size, len(outcomes))) for first in range(0, len(outcomes), size)]
        parts = [self._solve_for(purpose, cuts, self.members(states[batch], outcomes[batch])) for batch in batches]
        answers = Answers.joined(parts, batches)
        answers.cuts[answers.is_feasible, 0] += self._offset if self.knows_cost_to_go(cuts) else -np.inf
        return answers

    def solve_changed(self, cuts: CutRows, members: Members) -> Answers:
        """Solves members that may have other costs and narrower bounds than their outcomes.

        Their cuts leave out the constant of the objective. Until there is an optimality cut, they take θ to be zero.
        """
        return self._checked_answers(cuts, members, are_changed=True)

    def members(self, states: Array, outcomes: Array) -> Members:
        return Members.of(self._data, states, outcomes)

    def knows_cost_to_go(self, cuts: CutRows) -> bool:
        return bool(len(cuts.optimality)) or not any(self._node.successors.values())

    def _solve_for(self, purpose: Purpose, cuts: CutRows, members: Members) -> Answers:
        match purpose:
            case Purpose.DECISION:
                return self._solve_breaking_ties(cuts, members)
            case Purpose.RULE:
                return self._solve_for_rule(cuts, members)
        return self._checked_answers(cuts, members)

    def _solve_for_rule(self, cuts: CutRows, members: Members) -> Answers:
        """Returns the plain answers with the rule's cuts. Only the rule sees the duals of the cut rows."""

        def solve(states: Array, outcomes: Array) -> Answers:
            return self._checked_answers(cuts, self.members(states, outcomes), with_cut_duals=True)

        plain = solve(members.states, members.outcomes)
        chosen = self._rule.choose(cuts, members.states, members.outcomes, plain, solve)
        return plain._replace(cuts=chosen, duals=plain.duals[:, : self._data.W.shared.shape[0]])

    @cached_property
    def _tie_breaker(self) -> TieBreaker:
        return TieBreaker.of(self._node)

    def _solve_breaking_ties(self, cuts: CutRows, members: Members) -> Answers:
        """Keeps the choice of the tie breaker only where it is optimal without it too.

        Mostly its own cut shows that. Where it does not, the LP is solved again as it is.
        """
        costs, most = self._tie_breaker
        perturbed = members._replace(cost=members.cost + on_all_columns(self._node, costs[None]))
        chosen = self._checked_answers(cuts, perturbed, costs)
        chosen.cuts[chosen.is_feasible, 0] -= most
        values, noise = self.values(cuts, members, chosen.y)
        is_in_doubt = chosen.is_feasible & (values - each_at(chosen.cuts, members.states) > noise)
        if not is_in_doubt.any():
            return chosen
        doubtful, settled = np.flatnonzero(is_in_doubt), np.flatnonzero(~is_in_doubt)
        plain = self._checked_answers(cuts, members.take(doubtful))
        is_tie = (values - noise)[doubtful] <= self.values(cuts, members.take(doubtful), plain.y)[0]
        plain.y[is_tie] = chosen.y[doubtful[is_tie]]
        return Answers.joined([plain, chosen.take(settled)], [doubtful, settled])

    def values(self, cuts: CutRows, members: Members, y: Array) -> tuple[Array, Array]:
        """Returns the objective of each solution with its θ, and the error that an LP solver may leave in it."""
        terms = members.cost * y
        theta = finite_or_zero(cuts.at(y[:, self._node.state]))
        return terms.sum(axis=1) + theta, LP_NOISE * (np.abs(terms).sum(axis=1) + np.abs(theta) + 1)

    def _checked_answers(
        self,
        cuts: CutRows,
        members: Members,
        tie_costs: Array | float = 0.0,
        *,
        with_cut_duals: bool = False,
        are_changed: bool = False,
    ) -> Answers:
        """Tries one way of solving after another, until each member has an answer that passes its check.

        The members' costs of the state exceed their family's by `tie_costs`. With `with_cut_duals`, the multipliers
        of the stage's own cuts follow the duals of its rows.
        """
        parts, places, lines = [], [], np.arange(len(members.outcomes))
        for attempt, (engine, unit) in enumerate(self._attempts):
            try:
                found = self._solutions(engine, unit, cuts, members)
            except NumericalTrouble:
                continue
            answers = self._answers(cuts, members, found, tie_costs, are_changed)
            if with_cut_duals:
                answers = answers._replace(duals=np.hstack((found.duals, found.cut_duals)))
            is_sound, is_optimal = self._checks(cuts, members, answers)
            accepts_weak_cut = attempt > 0  # it is still valid, and one LP solver has already failed to do better
            done = is_sound & (is_optimal | found.is_unbounded | accepts_weak_cut)
            parts.append(answers if done.all() else answers.take(done))
            places.append(lines[done])
            if done.all():
                return Answers.joined(parts, places)
            lines, members = lines[~done], members.take(~done)
        raise NumericalTrouble(f"an LP of stage {self._node.stage} failed in both LP solvers")

    def _new_lp(self, engine: str, unit: float, family: int) -> StageLp:
        """Each unit needs its own LP, since the cut rows differ."""
        return StageLp(self._families.family(family), self._node.state, engine, self._clock)

    def _solutions(self, engine: str, unit: float, cuts: CutRows, members: Members) -> Solutions:
        """Solves the LPs with their costs divided by the unit, and returns multipliers for the costs as they are."""
        if unit == 1:
            found = self._by_family(engine, unit, cuts, members)
        else:
            found = self._by_family(engine, unit, cuts.in_unit(unit), members._replace(cost=members.cost / unit))
            found.duals[found.is_feasible] *= unit
            found.cut_duals[np.ix_(found.is_feasible, cuts.is_feasibility)] *= unit
        # The multipliers of the optimality cuts must sum to one, or θ would keep a reduced cost.
        totals = found.cut_duals.sum(axis=1, where=~cuts.is_feasibility, keepdims=True)
        found.cut_duals[:] /= np.where(totals > 0, totals, 1.0)
        return found

    def _by_family(self, engine: str, unit: float, cuts: CutRows, members: Members) -> Solutions:
        """Gives each member to the LP of its own family."""
        if len(self._families) == 1:
            return self._lp(engine, unit, 0).solve(cuts, members)
        numbers = self._families.numbers[members.outcomes].tolist()
        height, width = self._data.W.shared.shape
        found = Solutions.blank(len(numbers), height, width, cuts)
        for lines in equal_groups(numbers):
            part = self._lp(engine, unit, numbers[lines[0]]).solve(cuts, members.take(lines))
            for table, own in zip(found, part, strict=True):
                table[lines] = own
        return found

    def _answers(
        self, cuts: CutRows, members: Members, found: Solutions, tie_costs: Array | float, are_changed: bool
    ) -> Answers:
        """Mixes the stage's own cuts into one, and makes the cuts for the stage before from all multipliers."""
        y = self.on_parabolas(self._without_noise(members, found.y))
        mixed = product(found.cut_duals, cuts.table)
        state_costs = mixed[:, 1:] + tie_costs * found.is_feasible[:, None]
        added_cost = on_all_columns(self._node, state_costs)
        if are_changed:
            added_cost += (members.cost - of(self._data.cost, members.outcomes)) * found.is_feasible[:, None]
        made = np.empty((len(y), 1 + members.states.shape[1]))
        for family, feasibility, lines in self._families.groups(members.outcomes, found.is_feasible):
            own = self._families.members[members.outcomes[lines]]
            duality = self._families.duality(family)
            bounds = (members.lower[lines], members.upper[lines]) if are_changed else ()
            made[lines] = duality.stage_cuts(found.duals[lines], own, feasibility, added_cost[lines], y[lines], bounds)
        made[:, 0] += mixed[:, 0]
        if len(cuts.optimality):
            bounds_theta = found.cut_duals.any(axis=1, where=~cuts.is_feasibility)
            made[found.is_feasible & ~bounds_theta, 0] = -np.inf
        return Answers(found.is_feasible, y, made, found.duals, state_costs, found.rays)

    def on_parabolas(self, y: Array) -> Array:
        """Sets each epigraph variable to the square that it stands for, and returns y."""
        if squares := self._node.problem.squares:
            y[:, squares.epigraphs] = y[:, squares.roots] ** 2
        return y

    def _without_noise(self, members: Members, y: Array) -> Array:
        """Moves a value that all but rests at its cheaper bound there, since a penalty would multiply the rest."""
        y = np.minimum(np.maximum(y, members.lower), members.upper)
        cheaper = np.where(members.cost > 0, members.lower, members.upper)
        rests = np.abs(y - cheaper) * np.maximum(self._data.W.column_sizes, 1.0) <= LP_TOLERANCE
        return np.where(rests, cheaper, y)

    def _checks(self, cuts: CutRows, members: Members, answers: Answers) -> tuple[Array, Array]:
        """Says which have a feasible point or a proof that there is none, and which leave no duality gap."""
        bounds = each_at(answers.cuts, members.states)
        is_sound = cuts.violation(answers.y[:, self._node.state]) <= FEASIBILITY_TOLERANCE
        is_sound &= satisfy_rows(self._node, members, answers.y)
        if not answers.is_feasible.all():
            sizes = each_at(np.abs(answers.cuts), np.abs(members.states))
            is_cut_off = (bounds > 0) & ~is_residue(bounds, sizes)
            is_sound = np.where(answers.is_feasible, is_sound, is_cut_off)
        values, noise = self.values(cuts, members, answers.y)
        return is_sound, (values - bounds <= noise) | ~answers.is_feasible
