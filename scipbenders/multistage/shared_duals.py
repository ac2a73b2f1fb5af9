"""Outcomes that have the same costs and W share their duals: those of one give a valid cut for each of the others.

They stay valid as the stage gains cuts. So a backward pass can solve a few outcomes, and take for the rest the best
duals that it has seen (Higle and Sen 1991; Philpott and Guan 2008).
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from scipbenders.benders.duality import Duality
from scipbenders.model.policy_graph import Node
from scipbenders.multistage.answers import Answers, on_all_columns
from scipbenders.multistage.families import StageFamilies
from scipbenders.structure.family import Family
from scipbenders.subproblems.linear.dual_pool import RecentDuals
from scipbenders.util.arrays import Array, product
from scipbenders.util.magnitudes import LARGEST_TABLE

LEAST_SOLVED = 2  # outcomes at each state of a sampled pass, where the others take shared duals
_MOST_KEPT = 400  # sets of duals in one node


class SharedDuals:
    """Keeps each set of duals with the constant of its cut in each outcome, since they are valued at many states."""

    def __init__(self, node: Node, family: Family) -> None:
        self._node = node
        self._family = family
        self._duality = Duality(family)
        self._at_zero = family.at(np.zeros(family.T.matrix.shape[1]))
        self._recent = RecentDuals(max(min(_MOST_KEPT, LARGEST_TABLE // len(family)), 1))

    @classmethod
    def of(cls, node: Node, factor: float) -> "SharedDuals | None":
        """Returns None unless the node has enough outcomes that share duals. Its costs are multiplied by the factor."""
        if len(node.outcomes) <= 2 * LEAST_SOLVED:
            return None
        families = StageFamilies(replace(node.outcomes, cost=factor * node.outcomes.cost), node.problem.squares)
        if len(families) > 1 or not families.family(0).shares_duals:
            return None
        return cls(node, families.family(0))

    @property
    def is_empty(self) -> bool:
        return not self._recent.tables

    def add(self, answers: Answers, outcomes: Array) -> None:
        """Takes the duals of these answers, or an even choice of them if there is no room for all."""
        lines = np.flatnonzero(answers.is_feasible & np.isfinite(answers.cuts[:, 0]))
        if not len(lines):
            return
        if len(lines) > self._recent.size:
            lines = lines[np.linspace(0, len(lines) - 1, self._recent.size).astype(int)]
        added_cost = on_all_columns(self._node, answers.state_costs[lines])
        weights = self._duality.weights(answers.duals[lines], outcomes[lines], added_cost=added_cost)
        values = np.broadcast_to(self._duality.values(weights, self._at_zero), (len(lines), len(self._family)))
        # The rest of a cut's constant, such as that of the stage's own cuts, is the same in all outcomes.
        rest = answers.cuts[lines, 0] - values[np.arange(len(lines)), outcomes[lines]]
        self._recent.add([weights[0] + weights[1], values + rest[:, None]])

    def best_cuts(self, states: Array) -> Array:
        """Returns the highest cut for each state (the first axis) and each outcome (the second)."""
        duals, constants = self._recent.tables
        shifts: Iterable[Array]
        if self._family.T.copies == 1:
            shifts = product(self._node.outcomes.T.times(states, np.zeros(len(states), int)), duals.T)[:, :, None]
        else:
            shifts = (product(duals, self._family.T.apply(state).T) for state in states)
        by_outcome = np.asfortranarray(constants)  # the search for each outcome's best entry then runs along memory
        entries = np.concatenate([self._recent.best(by_outcome - shift) for shift in shifts])
        outcomes = np.tile(np.arange(len(self._family)), len(states))
        cuts = np.column_stack((constants[entries, outcomes], self._duality.stage_slopes(duals[entries], outcomes)))
        return cuts.reshape(len(states), len(self._family), -1)
