"""All nodes of a policy graph with their cuts, solved here or by a worker pool."""

import time
from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from operator import methodcaller
from typing import Any

import numpy as np

from scipbenders.model.policy_graph import Node, PolicyGraph, StateSpace
from scipbenders.multistage.answers import Answers, Purpose
from scipbenders.multistage.cost_to_go import CostToGo, CutRows
from scipbenders.multistage.integer.solver import IntegerStageSolver
from scipbenders.multistage.price_cap import PriceCap
from scipbenders.multistage.rules import has_any_rule, has_rule
from scipbenders.multistage.stage import StageSolver
from scipbenders.parallel.pool import WorkerPool
from scipbenders.util.arrays import Array, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.options import Options, Technique
from scipbenders.util.scale import least_cost
from scipbenders.util.words import Note

FAR = 1e3  # times the largest side or bound: how far out the ray of an unbounded stage is first followed
_MEMORY = 0.15  # the weight of the latest call in the running mean of their seconds


def solver_for(node: Node, space: StateSpace, factor: float, options: Options, clock: Clock) -> StageSolver:
    if node.problem.integer.any():
        return IntegerStageSolver(node, space, factor, options, clock)
    return StageSolver(node, factor, options, clock)


class _State:
    """The LPs of one process. Every order brings the cuts along, so a process that takes over lacks nothing."""

    def __init__(self, graph: PolicyGraph, factor: float, options: Options, clock: Clock, _: Any) -> None:
        nodes = graph.nodes

        def new_solver(number: int, cap: PriceCap | None) -> StageSolver:
            node = cap.applied_to(nodes[number]) if cap else nodes[number]
            return solver_for(node, graph.state_space(number), factor, options, clock)

        self._solver = cache(new_solver)

    def solve(
        self, number: int, cuts: CutRows, cap: PriceCap | None, states: Array, outcomes: Array, purpose: Purpose
    ) -> tuple[Answers, Counter[str]]:
        """Returns the answers, and the calls of a user's own rule that they took."""
        solver = self._solver(number, cap)
        solver.counts.clear()
        return solver.solve(cuts, states, outcomes, purpose), solver.counts


class Stages:
    """`unit` is the cost that counts as one in the LPs and the cuts.

    `before_round` is told how long the calls have lately taken, and may enlarge the worker pool.

    `radius` is how far out along its ray the state of an unbounded stage is given cuts.

    `cap` lowers the price of penalties in the LPs, and so in the cuts. No cost that is reported depends on it.

    `counts` says how often each technique and each rule of a user's own has been used.
    """

    def __init__(self, graph: PolicyGraph, options: Options, clock: Clock, note: Note = lambda _: None) -> None:
        if has_rule(options, feasibility=False) and options.uses(Technique.SHARED_DUALS):
            note("the cut rule is given every outcome of a stage, so shared-duals is off")
            options = options.without(Technique.SHARED_DUALS)
        self.graph = graph
        self.options = options
        self.clock = clock
        self._note = note
        self.costs_to_go = [CostToGo(len(node.state)) for node in graph.nodes]
        self.unit = graph.unit
        self.factor = graph.sign / graph.unit  # from the model's costs to those of the LPs
        self.least_cost = least_cost(graph.costs) or 1.0
        self.radius = _first_radius(graph)
        self.cap: PriceCap | None = None
        bare = PolicyGraph(graph.nodes, graph.first, graph.initial)  # all that a worker needs
        self.worker_pool = WorkerPool(
            lambda _: partial(_State, bare, self.factor, options), clock, note, on_ranks=options.mpi
        )
        self.before_round: Callable[[float], None] = lambda seconds: None
        self.counts = Counter[str]()
        self._has_rule = has_any_rule(options)
        self._last: dict[int, tuple[tuple[Any, ...], Answers]] = {}
        self._seconds = 0.0  # a running mean, over the calls

    def start_again(self, cap: PriceCap) -> None:
        """Forgets all cuts, and makes the next ones under this cap."""
        self._note("the penalties made the cuts too steep, so training began again with a rising cap on their price")
        for pool in self.costs_to_go:
            pool.clear()
        self.radius = _first_radius(self.graph)
        self.cap = cap

    def decide(self, number: int, states: Array, outcomes: Array) -> Answers:
        """As `solve`, but of several equally good states it always passes on the same one."""
        node = self.graph.nodes[number]
        is_solved_once = self.graph.has_certain_start and number == 0 and not self.graph.cycles
        has_ties = node.successors and not (is_solved_once and node.problem.integer.any())
        return self.solve(number, states, outcomes, Purpose.DECISION if has_ties else Purpose.VALUE)

    def solve_for_cuts(self, number: int, states: Array, outcomes: Array, kind: Purpose) -> Answers:
        """As `solve`, but with cuts for the nodes before it. `kind` says which, if the node has integer columns.

        A cut rule chooses in place of the plain ones.
        """
        is_integer = self.graph.nodes[number].problem.integer.any()
        if not self.graph.edges.in_degree(number):
            purpose = Purpose.VALUE
        elif is_integer and kind is not Purpose.PLAIN_CUT:
            purpose = kind
        elif self._has_rule:
            purpose = Purpose.RULE
        else:
            purpose = Purpose.PLAIN_CUT if is_integer else Purpose.VALUE
        return self.solve(number, states, outcomes, purpose)

    def solve(self, number: int, states: Array, outcomes: Array, purpose: Purpose = Purpose.VALUE) -> Answers:
        """For pairs of a state and an outcome. Equal pairs are solved once, and so is a call that repeats."""
        firsts, labels = distinct_lines(np.column_stack((states, outcomes)))
        states, outcomes = states[firsts], outcomes[firsts]
        key = self.costs_to_go[number].rows, self.cap, states.tobytes(), outcomes.tobytes(), purpose
        if number not in self._last or self._last[number][0] != key:
            self._last[number] = key, self._spread(number, states, outcomes, purpose)
        return self._last[number][1].take(labels)

    def _spread(self, number: int, states: Array, outcomes: Array, purpose: Purpose) -> Answers:
        """As far as may be, an outcome stays with one process, which has its basis."""
        self.before_round(self._seconds)
        began, members = time.perf_counter(), min(self.worker_pool.size, len(outcomes))
        shares = [np.sort(share) for share in np.array_split(np.argsort(outcomes, kind="stable"), members)]
        common = "solve", number, self.costs_to_go[number].rows, self.cap
        replies = self.worker_pool.ask(
            {k: methodcaller(*common, states[share], outcomes[share], purpose) for k, share in enumerate(shares)}
        )
        self._seconds += _MEMORY * (time.perf_counter() - began - self._seconds)
        for _, counts in replies.values():
            self.counts.update(counts)
        return Answers.joined([answers for answers, _ in replies.values()], shares)


def _first_radius(graph: PolicyGraph) -> float:
    ends = (end for node in graph.nodes for end in node.outcomes.vectors(np.zeros(1, int))[1:])
    largest = max(np.abs(finite_or_zero(end)).max(initial=1.0) for end in ends)
    return float(FAR * min(largest, FAR**2))


def distinct_lines(table: Array) -> tuple[Array, Array]:
    """One of each kind, in an order that puts similar ones together; and the kind of each line."""
    order = np.argsort(np.einsum("ij,j->i", table, np.sqrt(np.arange(2, 2 + table.shape[1]))), kind="stable")
    ordered = table[order]
    is_new = np.ones(len(table), bool)
    is_new[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    return order[is_new], (is_new.cumsum() - 1)[order.argsort()]
