"""A cap on the price of the penalties of all stages, by the rules of `subproblems/penalties.py`.

A cut that was made where a penalty is paid is as steep as that penalty, and magnifies the tolerance of every LP that
holds it. A lower price gives flatter cuts, which are valid at any higher one.
"""

from dataclasses import dataclass, replace

import numpy as np

from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.subproblems.penalties import cap_at, highest_ordinary_cost, rest_at_zero
from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class PriceCap:
    """Its prices are in the model's own unit. Where a cap is expected, None stands for the full prices."""

    sign: float
    ordinary: float  # the highest cost of any stage that is no penalty
    full_price: float  # of the dearest penalty
    level: int = 0

    @classmethod
    def lowest(cls, graph: PolicyGraph) -> "PriceCap | None":
        """Returns the first cap, or None if the model has no penalties."""
        sizes = np.concatenate([_sizes(node) for node in graph.nodes])
        cap = cls(graph.sign, highest_ordinary_cost(sizes), float(sizes.max(initial=0.0)))
        return cap if any(cap._capped_columns(node).any() for node in graph.nodes) else None

    @property
    def price(self) -> float:
        return cap_at(self.level, self.ordinary)

    def raised(self) -> "PriceCap | None":
        higher = replace(self, level=self.level + 1)
        return higher if higher.price < self.full_price else None

    def applied_to(self, node: Node) -> Node:
        cost = node.outcomes.cost
        capped = np.where(self._capped_columns(node), np.clip(cost, -self.price, self.price), cost)
        return replace(node, outcomes=replace(node.outcomes, cost=capped))

    def is_paid(self, node: Node, y: Array) -> bool:
        """Says whether one of these solutions uses a column whose price is capped."""
        return bool(y[:, self._capped_columns(node)].any())

    def _capped_columns(self, node: Node) -> Array:
        data = node.outcomes
        return (_sizes(node) > self.price) & rest_at_zero(self.sign * data.cost, data.lower, data.upper)


def _sizes(node: Node) -> Array:
    """Returns the largest cost of each column in any outcome, without its sign."""
    return np.abs(node.outcomes.cost).max(axis=0)
