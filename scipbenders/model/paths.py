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


Ending: TypeAlias = Callable[[Paths], Paths]  # returns those of the paths that start another lap of a cycle


def roulette(random: np.random.Generator, least_weight: float, *, is_shared: bool = False) -> Ending:
    """Ends a path by chance once its weight is below the least, and gives a survivor that weight.

    The expected weight stays as it is, so a mean of the paths' costs estimates that of the infinite horizon.
    With `is_shared`, one draw decides for all paths, which then stay together but are no longer independent.
    """

    def survivors(paths: Paths) -> Paths:
        draws = random.random(1 if is_shared else len(paths.weights))
        raised = paths._replace(weights=np.maximum(paths.weights, least_weight))
        return raised.take(least_weight * draws < paths.weights)

    return survivors


class Walk:
    """It yields a node's number, the paths that have reached it, and their outcomes. The caller sends them on.

    A node's paths come in the order in which they were sent, and the branches of one path stay together.
    """

    def __init__(
        self,
        graph: PolicyGraph,
        branch: Branching,
        paths: Paths,
        more: Mapping[int, Paths] = {},
        ending: Ending | None = None,
    ) -> None:
        """`more` are paths that start after some nodes. Only a graph with a cycle needs an `ending`."""
        self._nodes = graph.nodes
        self._branch = branch
        self._ending = ending
        self._arrivals = defaultdict[int, list[Paths]](list)
        self._send(-1, graph.first, paths)
        for number, others in more.items():
            self.send_on(number, others)

    def __iter__(self) -> Iterator[tuple[int, Paths, Array]]:
        while self._arrivals:
            yield from self._lap()

    def _lap(self) -> Iterator[tuple[int, Paths, Array]]:
        for number, node in enumerate(self._nodes):
            if number in self._arrivals:
                paths = Paths(*map(np.concatenate, zip(*self._arrivals.pop(number), strict=True)))
                parents, outcomes, factors = self._branch(node.outcomes.probabilities, len(paths.labels))
                yield number, paths.take(parents, factors), outcomes

    def send_on(self, number: int, paths: Paths) -> None:
        """With the states in which they leave this node."""
        self._send(number, self._nodes[number].successors, paths)

    def _send(self, sender: int, successors: Successors, paths: Paths) -> None:
        if not successors:
            return
        parents, choices, factors = self._branch(np.array(list(successors.values())), len(paths.labels))
        for choice, successor in enumerate(successors):
            is_chosen = choices == choice
            if not is_chosen.any():
                continue
            arriving = paths.take(parents[is_chosen], factors[is_chosen])
            if successor <= sender:
                assert self._ending
                arriving = self._ending(arriving)
            if len(arriving.labels):
                self._arrivals[successor].append(arriving)
