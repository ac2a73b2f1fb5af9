"""The forward pass finds the states that the policy reaches. The backward pass makes cuts at them."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeAlias

import numpy as np

from scipbenders.model.paths import Branching, Ending, Paths, Walk, every_branch, roulette, sampled_branch
from scipbenders.model.policy_graph import Node, PolicyGraph, Successors
from scipbenders.model.risk import Cvar, adjusted_probabilities
from scipbenders.multistage.answers import Answers
from scipbenders.multistage.recourse import Expectation, Recourse
from scipbenders.multistage.stages import Stages, distinct_lines
from scipbenders.util.arrays import Array
from scipbenders.util.progress import Progress

_TRIES_TO_BOUND = 3  # rounds of cuts far out on the ray of an unbounded node, in one backward pass
_LEAST_WEIGHT = (
    0.2  # of a simulated path on a cycle; a lower one makes it longer, and a higher one makes its end matter
)


class Visit(NamedTuple):
    """Paths at a node, with the states in which they leave it. The costs are the model's own, and unweighted."""

    number: int
    node: Node  # the graph's, or a copy of it with an outcome that the graph does not list
    paths: Paths
    incoming: Array  # the states in which they arrived
    outcomes: Array
    answers: Answers
    costs: Array
    magnitudes: Array

    @classmethod
    def of(cls, number: int, node: Node, paths: Paths, outcomes: Array, answers: Answers) -> "Visit":
        terms = node.outcomes.cost[outcomes % len(node.outcomes.cost)] * answers.y
        costs, magnitudes = terms.sum(axis=1) + node.problem.offset, np.abs(terms).sum(axis=1)
        leaving = paths._replace(states=answers.y[:, node.state])
        return cls(number, node, leaving, paths.states, outcomes, answers, costs, magnitudes)

    @property
    def survivors(self) -> Paths:
        return self.paths.take(self.answers.is_feasible)


class Infeasible(Exception):
    """The cuts leave the first stage no solution."""


Decide: TypeAlias = Callable[[int, Array, Array], Answers]  # given a node, and pairs of a state and an outcome


def forward(
    graph: PolicyGraph,
    decide: Decide,
    branch: Branching,
    count: int,
    more: Mapping[int, Paths] = {},
    ending: Ending | None = None,
) -> list[Visit]:
    """Lets the policy decide along so many paths, and all their branches. A path ends where a stage is infeasible."""
    visits = []
    walk = Walk(graph, branch, Paths.starting_at(graph.initial_state.repeat(count, axis=0)), more, ending)
    for number, paths, outcomes in walk:
        node, answers = graph.nodes[number], decide(number, paths.states, outcomes)
        if branch is every_branch and node.scenario_steps is not None:
            paths = paths._replace(labels=paths.labels + node.scenario_steps[outcomes])
        visits.append(visit := Visit.of(number, node, paths, outcomes, answers))
        walk.send_on(number, visit.survivors)
    return visits


def simulated_paths(graph: PolicyGraph, decide: Decide, random: np.random.Generator, count: int) -> list[Visit]:
    """Lets the policy decide along so many independent paths."""
    return forward(graph, decide, sampled_branch(random), count, ending=roulette(random, _LEAST_WEIGHT))


class Training:
    """Nodes that have the same successors share their states, since each state then costs the same LPs for all."""

    def __init__(self, stages: Stages, progress: Progress) -> None:
        self._stages, self._nodes, self._progress = stages, stages.graph.nodes, progress
        self.recourses = [Recourse(stages, number) for number in range(len(self._nodes))]
        self._predecessors = defaultdict[frozenset[int], list[int]](list)
        for number, node in enumerate(self._nodes):
            self._predecessors[frozenset(node.successors)].append(number)

    @property
    def unexplored(self) -> dict[int, Paths]:
        """The next forward pass should go on from these states too, or their nodes may never get the cuts they lack."""
        return {
            k: Paths.starting_at(r.unexplored[None]) for k, r in enumerate(self.recourses) if r.unexplored is not None
        }

    @property
    def has_unbounded_stage(self) -> bool:
        """Whether an LP of the last backward pass was unbounded in spite of its cuts."""
        pools = self._stages.costs_to_go
        return any(len(pools[k].rows.optimality) or not self._nodes[k].successors for k in self.unexplored)

    def backward(self, visits: list[Visit], random: np.random.Generator | None = None) -> bool:
        """Makes cuts from the last stage to the first, and raises the bound. Says whether any cut has gained."""
        before = [pool.rows for pool in self._stages.costs_to_go]
        trials = self._trials(visits)
        for visit in visits:
            self.recourses[visit.number].take_note(visit.answers, visit.outcomes, is_sampled=random is not None)
        for recourse in self.recourses:
            recourse.unexplored = None
        for successors, states in trials:
            self._make_cuts(successors, states[distinct_lines(states)[0]], random)
        self._raise_bound()
        return [pool.rows for pool in self._stages.costs_to_go] != before

    def _trials(self, visits: list[Visit]) -> list[tuple[frozenset[int], Array]]:
        """Returns sets of successors, each with the states that it is given in one lap, from the last to the first."""
        departures = []
        lap = 0
        for k, visit in enumerate(visits):
            if k and self._stages.graph.cycles and visit.number <= visits[k - 1].number:
                lap += 1
            departures.append((lap, visit.number, visit.survivors.states))
        departures += [(0, number, paths.states) for number, paths in self.unexplored.items()]

        trials = defaultdict[tuple[tuple[int, int], frozenset[int]], list[Array]](list)
        for lap, number, states in departures:
            successors = frozenset(self._nodes[number].successors)
            if successors and len(states):
                first_arrival = min((lap if k > number else lap + 1, k) for k in successors)
                trials[first_arrival, successors].append(states)
        order = sorted(trials, key=lambda key: key[0], reverse=True)
        return [(key[1], np.concatenate(trials[key])) for key in order]

    def _expectation(self, number: int, states: Array, random: np.random.Generator | None, tries: int) -> Expectation:
        """If the node's own cuts do not bound it yet, it first gets more where its LP has run off to."""
        recourse, successors = self.recourses[number], frozenset(self._nodes[number].successors)
        expectation = recourse.expectation(states, random)
        if recourse.unexplored is None or not (tries and successors):
            return expectation
        self._make_cuts(successors, recourse.unexplored[None], random, tries=0)
        recourse.unexplored = None
        return self._expectation(number, states, random, tries - 1)

    def _make_cuts(
        self,
        successors: frozenset[int],
        states: Array,
        random: np.random.Generator | None,
        tries: int = _TRIES_TO_BOUND,
    ) -> None:
        progress = self._progress
        graph = self._stages.graph
        gains = []
        rises = []
        expectations = {k: self._expectation(k, states, random, tries) for k in sorted(successors)}
        refusals = np.concatenate([part.refusals for part in expectations.values()])
        refused = np.concatenate([part.refused for part in expectations.values()])
        for number in self._predecessors[successors]:
            cost_to_go = self._stages.costs_to_go[number]
            cuts = self._combined(expectations, self._nodes[number].successors, graph.measures[number], states)
            is_proved = np.isfinite(cuts[:, 0])
            progress.counts.feasibility_cuts += cost_to_go.add_feasibility(refusals, refused)
            if graph.has_later_integers:  # only their choice of cuts needs it
                rises.append(cost_to_go.rise(cuts[is_proved], states[is_proved]))
            gains.append(cost_to_go.add_optimality(cuts[is_proved], states[is_proved]))
        for k in successors if random else ():
            self.recourses[k].adapt(max(gains) / len(states), max(rises, default=0.0) / len(states))
        progress.counts.optimality_cuts += sum(gains)
        progress.counts.evaluations += 1

    def _raise_bound(self) -> None:
        graph = self._stages.graph
        expectations = {k: self._expectation(k, graph.initial_state, None, _TRIES_TO_BOUND) for k in graph.first}
        if any(len(part.refused) for part in expectations.values()):
            raise Infeasible
        cut = self._combined(expectations, graph.first, graph.first_measure, graph.initial_state)[0]
        self._progress.prove_bound(self._stages.unit * math.fsum(cut * np.r_[1.0, graph.initial_state[0]]))

    def _combined(
        self, expectations: dict[int, Expectation], successors: Successors, cvar: Cvar | None, states: Array
    ) -> Array:
        """Returns one cut for each state, from those of all outcomes of all successors.

        A risk measure gives more weight to the outcomes whose cuts are highest there. Its cut is valid whichever those
        are, so it does no harm that some of them lie below their outcome's value.
        """
        if cvar is None:
            return _weighted(expectations, successors)
        cuts = np.concatenate([expectations[k].by_outcome for k in successors], axis=1)
        heights = cuts[:, :, 0] + np.einsum("soj,sj->so", cuts[:, :, 1:], states)
        weights = adjusted_probabilities(heights, self._stages.graph.chances(successors), cvar)
        cuts[weights == 0] = 0.0  # such an outcome need not have proved a bound
        return np.einsum("so,soj->sj", weights, cuts)


def _weighted(expectations: dict[int, Expectation], successors: Successors) -> Array:
    """A successor that has no chance counts for nothing, even if it has proved no bound."""
    nothing = np.zeros_like(next(iter(expectations.values())).cuts)
    return sum((chance * expectations[k].cuts for k, chance in successors.items() if chance), start=nothing)
