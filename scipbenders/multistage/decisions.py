"""The decisions by which a listed tree was priced. The policy repeats them, and so costs what the result says."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import scipy

from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.multistage.answers import Answers, Members, satisfy_rows
from scipbenders.multistage.stages import distinct_lines
from scipbenders.multistage.training import Decide, Visit
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE


@dataclass(frozen=True, eq=False)
class PricedDecisions:
    """Those of one node. A line of the table has an outcome, the incoming state, and the values of the columns."""

    node: Node
    table: Array

    @staticmethod
    def width(node: Node) -> int:
        return 1 + node.outcomes.T.shared.shape[1] + len(node.problem.cost)

    def look_up(self, states: Array, outcomes: Array) -> tuple[Array, Array]:
        """Says which pairs have a priced decision, for their outcome and nearly their state, and returns those."""
        data = self.node.outcomes
        keys = np.column_stack((outcomes, states)) / self._key_sizes
        distances, nearest = self._index.query(keys, p=np.inf)
        members = Members.of(data, states, outcomes)
        y = np.clip(self.table[nearest, keys.shape[1] :], members.lower, members.upper)
        is_known = (distances <= FEASIBILITY_TOLERANCE) & satisfy_rows(self.node, members, y)
        return is_known, y[is_known]

    @cached_property
    def _keys(self) -> Array:
        return self.table[:, : -len(self.node.problem.cost)]

    @cached_property
    def _key_sizes(self) -> Array:
        """Outcomes must be equal, and each part of a state is compared with its largest value."""
        return np.r_[1.0, np.abs(self._keys[:, 1:]).max(axis=0, initial=1.0)]

    @cached_property
    def _index(self) -> Any:
        return scipy.spatial.KDTree(self._keys / self._key_sizes)


def priced_decisions(graph: PolicyGraph, visits: list[Visit]) -> list[PricedDecisions]:
    """Collects them from the visits of one pass. A last stage has no later stage to spoil, and needs none."""
    tables = [np.zeros((0, PricedDecisions.width(node))) for node in graph.nodes]
    for visit in visits:
        if graph.nodes[visit.number].successors:
            keys = np.column_stack((visit.outcomes, visit.incoming))
            lines = distinct_lines(keys)[0]
            lines = lines[visit.answers.is_feasible[lines]]
            tables[visit.number] = np.column_stack((keys, visit.answers.y))[lines]
    return [PricedDecisions(node, table) for node, table in zip(graph.nodes, tables, strict=True)]


def following(priced: list[PricedDecisions], otherwise: Decide) -> Decide:
    """Returns the rule that takes the priced decision where there is one, and asks the other rule elsewhere."""

    def decide(number: int, states: Array, outcomes: Array) -> Answers:
        own = priced[number]
        if not len(own.table):
            return otherwise(number, states, outcomes)
        is_known, y = own.look_up(states, outcomes)
        known = Answers.without_cuts(own.node, y)
        if is_known.all():
            return known
        others = otherwise(number, states[~is_known], outcomes[~is_known])
        return Answers.joined([known, others], [np.flatnonzero(is_known), np.flatnonzero(~is_known)])

    return decide
