"""All nodes of a policy graph with their cuts, solved here or by a worker pool."""

import time
from collections.abc import Callable
from functools import cache, partial
from operator import methodcaller
from typing import Any

import numpy as np

from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.multistage.answers import Answers
from scipbenders.multistage.future import Future
from scipbenders.multistage.integer_stage import IntegerStageSolver
from scipbenders.multistage.stage import StageSolver
from scipbenders.parallel.pool import WorkerPool
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options
from scipbenders.util.scale import least_cost
from scipbenders.util.words import Note

FAR = 1e3  # times the largest side or bound: how far out the ray of an unbounded stage is first followed
_MEMORY = 0.15  # the weight of the latest call in the running mean of their seconds


def solver_for(node: Node, factor: float, options: Options, clock: Clock) -> StageSolver | IntegerStageSolver:
    kind = IntegerStageSolver if node.problem.integer.any() else StageSolver
    return kind(node, factor, options, clock)


class _State:
    """The LPs of one process. Every order brings the cuts along, so a process that takes over lacks nothing."""

    def __init__(self, nodes: list[Node], factor: float, options: Options, clock: Clock, _: Any) -> None:
        self._solver = cache(lambda number: solver_for(nodes[number], factor, options, clock))

    def solve(self, number: int, *arguments: Any) -> Answers:
        return self._solver(number).solve(*arguments)


class Stages:
    """`unit` is the cost that counts as one in the LPs and the cuts.

    `before_round` is told how long the calls have lately taken, and may enlarge the worker pool.

    `radius` is how far out along its ray the state of an unbounded stage is given cuts.
    """

    def __init__(self, graph: PolicyGraph, options: Options, clock: Clock, note: Note = lambda _: None) -> None:
        self.graph, self.options = graph, options
        self.futures = [Future.unknown(len(node.state)) for node in graph.nodes]
        self.unit = graph.unit
        self.least_cost = least_cost(graph.costs) or 1.0
        ends = (end for node in graph.nodes for end in node.outcomes.vectors(np.zeros(1, int))[1:])
        self.radius = FAR * min(max(np.abs(finite_or_zero(end)).max(initial=1.0) for end in ends), FAR**2)
        self.worker_pool = WorkerPool(
            lambda _: partial(_State, graph.nodes, graph.sign / self.unit, options), clock, note, on_ranks=options.mpi
        )
        self.before_round: Callable[[float], None] = lambda seconds: None
        self._last: dict[int, tuple[tuple[Any, ...], Answers]] = {}
        self._seconds = 0.0  # a running mean, over the calls

    def decide(self, number: int, states: Array, outcomes: Array) -> Answers:
        """As `solve`, but of several equally good states it always passes on the same one."""
        node = self.graph.nodes[number]
        return self.solve(
            number, states, outcomes, breaks_ties=bool(node.successors) and not node.problem.integer.any()
        )

    def solve(self, number: int, states: Array, outcomes: Array, breaks_ties: bool = False) -> Answers:
        """For pairs of a state and an outcome. Equal pairs are solved once, and so is a call that repeats."""
        firsts, labels = distinct_lines(np.c_[states, outcomes])
        states, outcomes = states[firsts], outcomes[firsts]
        key = self.futures[number], states.tobytes(), outcomes.tobytes(), breaks_ties
        if number not in self._last or self._last[number][0] != key:
            self._last[number] = key, self._spread(number, states, outcomes, breaks_ties)
        return self._last[number][1].take(labels)

    def _spread(self, number: int, states: Array, outcomes: Array, breaks_ties: bool) -> Answers:
        """As far as may be, an outcome stays with one process, which has its basis."""
        self.before_round(self._seconds)
        began, members = time.perf_counter(), min(self.worker_pool.size, len(outcomes))
        shares = [np.sort(share) for share in np.array_split(np.argsort(outcomes, kind="stable"), members)]
        common = "solve", number, self.futures[number].cuts_alone
        replies = self.worker_pool.ask(
            {k: methodcaller(*common, states[share], outcomes[share], breaks_ties) for k, share in enumerate(shares)}
        )
        self._seconds += _MEMORY * (time.perf_counter() - began - self._seconds)
        return Answers.joined(list(replies.values()), shares)


def distinct_lines(table: Array) -> tuple[Array, Array]:
    """One of each kind, in an order that puts similar ones together; and the kind of each line."""
    order = np.argsort(np.einsum("ij,j->i", table, np.sqrt(np.arange(2, 2 + table.shape[1]))), kind="stable")
    is_new = np.r_[True, (table[order[1:]] != table[order[:-1]]).any(axis=1)]
    return order[is_new], (np.cumsum(is_new) - 1)[np.argsort(order)]
