"""The forward pass finds the states that the policy reaches. The backward pass makes cuts at them."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.progress import Progress
from scipbenders.model.paths import Branching, Paths, Walk, every_branch
from scipbenders.model.policy_graph import Node, Successors
from scipbenders.nested.answers import Answers
from scipbenders.nested.stages import Stages, distinct_lines


class Visit(NamedTuple):
    """Paths at a node, with the states in which they leave it. The costs are the model's own, and unweighted."""

    number: int
    paths: Paths
    outcomes: Array
    is_feasible: Array
    y: Array
    costs: Array
    magnitudes: Array

    @classmethod
    def of(cls, number: int, node: Node, paths: Paths, outcomes: Array, answers: Answers) -> "Visit":
        terms = node.outcomes.cost[outcomes % len(node.outcomes.cost)] * answers.y
        sums = terms.sum(axis=1) + node.problem.offset, np.abs(terms).sum(axis=1)
        return cls(
            number, paths._replace(states=answers.y[:, node.state]), outcomes, answers.is_feasible, answers.y, *sums
        )


class Infeasible(Exception):
    """The cuts leave the first stage no solution."""


def forward(stages: Stages, branch: Branching, count: int, more: Mapping[int, Paths] = {}) -> list[Visit]:
    """Lets the policy decide along so many paths, and all their branches. A path ends where a stage is infeasible."""
    graph, visits = stages.graph, []
    walk = Walk(graph, branch, Paths.starting_at(graph.initial_state.repeat(count, axis=0)), more)
    for number, paths, outcomes in walk:
        node, answers = graph.nodes[number], stages.solve(number, paths.states, outcomes)
        if branch is every_branch and node.scenario_steps is not None:
            paths = paths._replace(labels=paths.labels + node.scenario_steps[outcomes])
        visits.append(visit := Visit.of(number, node, paths, outcomes, answers))
        walk.send_on(number, visit.paths.take(visit.is_feasible))
    return visits


class _Outlook(NamedTuple):
    """What the successors of a node say about some states, with a line for each."""

    cuts: dict[int, Array]  # each successor's, in expectation over its outcomes
    refusals: Array  # feasibility cuts
    refused: Array  # the lines that they belong to

    def expected(self, successors: Successors) -> Array:
        return sum((chance * self.cuts[k] for k, chance in successors.items() if chance), start=np.zeros((1, 1)))


class Training:
    """Nodes that have the same successors share their states, since each state then costs the same LPs for all."""

    def __init__(self, stages: Stages, progress: Progress) -> None:
        self._stages, self._nodes, self._progress = stages, stages.graph.nodes, progress
        self._fellows = defaultdict[frozenset[int], list[int]](list)
        for number, node in enumerate(self._nodes):
            self._fellows[frozenset(node.successors)].append(number)
        self.unexplored: dict[int, Paths] = {}  # states after a node whose own cuts do not bound it yet
        self.refusing = defaultdict[int, set[int]](set)  # the rows of each node that a feasibility cut has used
        self.is_boxed = False  # in the last backward pass, an LP was unbounded in spite of its cuts

    def backward(self, visits: list[Visit]) -> int:
        """Makes cuts from the last stage to the first, and raises the bound. Returns how many nodes gained some."""
        trials, gains = defaultdict[frozenset[int], list[Array]](list), 0
        left = [(visit.number, visit.paths.take(visit.is_feasible)) for visit in visits]
        for number, paths in [*left, *self.unexplored.items()]:
            if self._nodes[number].successors and len(paths.states):
                trials[frozenset(self._nodes[number].successors)].append(paths.states)
        self.unexplored, self.is_boxed = {}, False
        for successors in sorted(trials, key=min, reverse=True):
            states = np.concatenate(trials[successors])
            outlook = self._outlook(successors, states := states[distinct_lines(states)[0]])
            gains += sum(self._add_cuts(number, states, outlook) for number in self._fellows[successors])
        self.raise_bound()
        return gains

    def raise_bound(self) -> None:
        graph = self._stages.graph
        outlook = self._outlook(frozenset(graph.first), graph.initial_state)
        if len(outlook.refused):
            raise Infeasible
        cut = outlook.expected(graph.first)[0]
        self._progress.prove_bound(self._stages.unit * math.fsum(cut * np.r_[1.0, graph.initial_state[0]]))

    def _outlook(self, successors: frozenset[int], states: Array) -> _Outlook:
        cuts, refusals, refused = {}, [], []
        for number in sorted(successors):
            chances = self._nodes[number].outcomes.probabilities
            lines, outcomes, _ = every_branch(chances, len(states))
            answers = self._stages.solve(number, states[lines], outcomes)
            self._take_note(number, answers, chances[outcomes] > 0)
            own = answers.cuts.copy()
            own[~answers.is_feasible, 0], own[chances[outcomes] == 0] = -np.inf, 0.0
            cuts[number] = np.einsum("o,soj->sj", chances, own.reshape(len(states), len(chances), -1))
            refusals.append(answers.cuts[~answers.is_feasible])
            refused.append(lines[~answers.is_feasible])
        self._progress.evaluations += 1
        return _Outlook(cuts, np.concatenate(refusals), np.concatenate(refused))

    def _take_note(self, number: int, answers: Answers, counts: Array) -> None:
        if not answers.is_feasible.all():
            self.refusing[number].update(answers.used_rows[~answers.is_feasible].nonzero()[1].tolist())
        node, unproved = self._nodes[number], answers.is_feasible & np.isinf(answers.cuts[:, 0]) & counts
        if unproved.any():
            self.unexplored[number] = Paths.starting_at(answers.y[unproved][:1, node.state])
            self.is_boxed |= len(self._stages.futures[number].optimality) > 0 or not node.successors

    def _add_cuts(self, number: int, states: Array, outlook: _Outlook) -> bool:
        old = self._stages.futures[number]
        cuts = np.broadcast_to(outlook.expected(self._nodes[number].successors), (len(states), 1 + states.shape[1]))
        is_proved = np.isfinite(cuts[:, 0])
        new = old.with_feasibility(outlook.refusals, states[outlook.refused])
        self._stages.futures[number] = new = new.with_optimality(cuts[is_proved], states[is_proved])
        self._progress.optimality_cuts += len(new.trials) - len(old.trials)
        self._progress.feasibility_cuts += len(new.feasibility) - len(old.feasibility)
        return new is not old
