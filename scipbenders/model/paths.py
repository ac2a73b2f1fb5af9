"""Follows paths through a policy graph, many at a time: all that there are, or a sample."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from scipbenders.model.policy_graph import PolicyGraph, Successors
from scipbenders.util.arrays import Array

# From probabilities and a number of paths, to the paths that go on: whose each is, its choice and its factor.
Branching: TypeAlias = Callable[[Array, int], tuple[Array, Array, Array]]


class Paths(NamedTuple):
    """With a line for each. A label stays with a path, and with all that branch off from it."""

    labels: Array
    weights: Array
    states: Array

    @classmethod
    def starting_at(cls, states: Array) -> "Paths":
        return cls(np.arange(len(states)), np.ones(len(states)), states)

    def take(self, chosen: Array, factors: Any = 1.0) -> "Paths":
        return Paths(self.labels[chosen], self.weights[chosen] * factors, self.states[chosen])


def every_branch(probabilities: Array, count: int) -> tuple[Array, Array, Array]:
    parents, choices = np.divmod(np.arange(count * len(probabilities)), len(probabilities))
    return parents, choices, probabilities[choices]


def sampled_branch(random: np.random.Generator) -> Branching:
    """Probabilities that do not sum to one are kept as written: their sum goes into the weight, like a discount."""

    def branch(probabilities: Array, count: int) -> tuple[Array, Array, Array]:
        cumulative = np.cumsum(probabilities)
        choices = np.searchsorted(cumulative[:-1], cumulative[-1] * random.random(count), side="right")
        return np.arange(count), choices, np.full(count, cumulative[-1])

    return branch


class Walk:
    """It yields a node's number, the paths that have reached it, and their outcomes. The caller sends them on.

    A node's paths come in the order in which they were sent, and the branches of one path stay together.
    """

    def __init__(self, graph: PolicyGraph, branch: Branching, paths: Paths, more: Mapping[int, Paths] = {}) -> None:
        """`more` are paths that start after some nodes."""
        self._nodes, self._branch, self._arrivals = graph.nodes, branch, defaultdict[int, list[Paths]](list)
        self._send(graph.first, paths)
        for number, others in more.items():
            self.send_on(number, others)

    def __iter__(self) -> Iterator[tuple[int, Paths, Array]]:
        for number, node in enumerate(self._nodes):
            if number in self._arrivals:
                paths = Paths(*map(np.concatenate, zip(*self._arrivals.pop(number), strict=True)))
                parents, outcomes, factors = self._branch(node.outcomes.probabilities, len(paths.labels))
                yield number, paths.take(parents, factors), outcomes

    def send_on(self, number: int, paths: Paths) -> None:
        """With the states in which they leave this node."""
        self._send(self._nodes[number].successors, paths)

    def _send(self, successors: Successors, paths: Paths) -> None:
        if successors:
            parents, choices, factors = self._branch(np.array(list(successors.values())), len(paths.labels))
            for choice, successor in enumerate(successors):
                if (is_chosen := choices == choice).any():
                    self._arrivals[successor].append(paths.take(parents[is_chosen], factors[is_chosen]))
