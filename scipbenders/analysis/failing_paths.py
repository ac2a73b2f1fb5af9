"""Finds a few paths that are infeasible together, in a tree that is too large to be listed.

Nested Benders without costs gives each node its feasibility cuts. They tell in which outcome a path will fail later
on, and so guide the growth of a subtree, until that has no solution.
"""

import math
from dataclasses import dataclass, field, replace

import networkx as nx
import numpy as np

from scipbenders.driver.run import solve_aside
from scipbenders.model.extensive import extensive_form
from scipbenders.model.names import Names, made_unique
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import Problem, empty_ranges
from scipbenders.multistage.cost_to_go import each_at
from scipbenders.multistage.rounds import Rounds
from scipbenders.multistage.stages import Stages
from scipbenders.multistage.training import Infeasible
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress


def failing_paths(graph: PolicyGraph, clock: Clock) -> Problem | None:
    """Returns the extensive form of an infeasible subtree, or None if no sampled path fails."""
    subtree = _Subtree(graph.with_nodes([node.without_costs() for node in graph.nodes]).without_risk(), clock)
    if subtree.add_path_to_empty_range():
        return subtree.problem()
    try:
        Rounds(subtree.stages, Progress(clock, 0.0, graph.sign, 0.0), is_listed=False).sample(tolerance=0.0)
    except Infeasible:
        return subtree.grown()
    return None


@dataclass(eq=False)
class _Branch:
    """A node of the graph in one outcome, at one place of the subtree. The root stands before the first stage."""

    number: int
    outcome: int
    depth: int
    state: Array  # that it passes on
    children: dict[tuple[int, int], "_Branch"] = field(default_factory=dict)  # by their node and outcome


class _Subtree:
    """Its branches are in the order in which they were added, so each comes after its parent."""

    def __init__(self, graph: PolicyGraph, clock: Clock) -> None:
        self._graph = graph
        self._clock = clock
        self.stages = Stages(graph, Options(), clock)
        self._root = _Branch(-1, 0, -1, graph.initial_state[0])
        self._branches: list[_Branch] = []

    def add_path_to_empty_range(self) -> bool:
        """Looks for an outcome in which two sides or bounds cross, and says whether it has added a path to one."""
        graph = self._graph
        for number, node in enumerate(graph.nodes):
            _, lower, upper, row_lower, row_upper = node.outcomes.vectors(np.arange(len(node.outcomes)))
            is_empty = empty_ranges(lower, upper).any(axis=1) | empty_ranges(row_lower, row_upper).any(axis=1)
            if is_empty.any():
                branch = self._root
                for step in nx.multi_source_dijkstra(graph.edges, graph.first, number)[1]:
                    branch = self._add(branch, step, int(is_empty.argmax()) if step == number else 0, np.zeros(0))
                return True
        return False

    def grown(self) -> Problem:
        """Adds a path that fails from the states of the subtree's solution, again and again, until there is none."""
        while True:
            self._add_failing_path()
            problem = self.problem()
            result = solve_aside(problem, Options("auto"), self._clock)
            if result.status is Status.INFEASIBLE:
                return problem
            if result.x is None:
                raise Stop(result.status)
            self._take_states(result.x)

    def problem(self) -> Problem:
        """Returns the extensive form. A name ends in the stage, the node and the outcome that it belongs to."""
        graph = self._graph
        places = {branch: place for place, branch in enumerate(self._branches)}
        nodes = [self._as_node(branch, places) for branch in self._branches]
        first = {places[child]: 1.0 for child in self._root.children.values()}
        whole = extensive_form(PolicyGraph(nodes, first, graph.initial), self._clock)

        names = [f"{name}@start" for name in graph.initial]
        row_names = []
        for branch, node in zip(self._branches, nodes, strict=True):
            suffix = f"@{branch.depth}.{node.name}.{branch.outcome}"
            names += [name + suffix for name in node.problem.names]
            row_names += [name + suffix for name in node.problem.row_names]
        return whole.replace(names=Names.of(made_unique(names)), row_names=Names.of(made_unique(row_names)), notes=[])

    def _as_node(self, branch: _Branch, places: dict[_Branch, int]) -> Node:
        node = self._graph.nodes[branch.number]
        successors = {places[child]: 1.0 for child in branch.children.values()}
        return replace(node, stage=branch.depth, outcomes=node.outcomes.only(branch.outcome), successors=successors)

    def _add_failing_path(self) -> None:
        """Follows the outcomes that need most slack, through the subtree and beyond it, for as long as one needs any.

        A branch that fails has a solution in the subtree, whose state then violates a cut. So one of its outcomes
        fails too, and the path leaves the subtree in the end. On a cycle, it goes on for one lap.
        """
        branch = self._root
        known = len(self._branches)
        while len(self._branches) < known + self._graph.stages and (worst := self._worst_after(branch)):
            branch = branch.children.get(worst[:2]) or self._add(branch, *worst)
        if len(self._branches) == known:
            raise NumericalTrouble("the cuts leave the first stage no solution, but no path shows why")

    def _worst_after(self, branch: _Branch) -> tuple[int, int, Array] | None:
        """Returns the node and the outcome that fail most from the branch's state, and the state with least slack."""
        graph = self._graph
        worst = None
        most_slack = -math.inf
        for number in graph.first if branch is self._root else graph.nodes[branch.number].successors:
            node = graph.nodes[number]
            states = np.tile(branch.state, (len(node.outcomes), 1))
            answers = self.stages.solve(number, states, np.arange(len(states)))
            slacks = each_at(answers.cuts, states)
            for outcome in np.flatnonzero(~answers.is_feasible).tolist():
                if slacks[outcome] > most_slack:
                    worst = number, outcome, answers.y[outcome, node.state]
                    most_slack = slacks[outcome]
        return worst

    def _add(self, parent: _Branch, number: int, outcome: int, state: Array) -> _Branch:
        branch = parent.children[number, outcome] = _Branch(number, outcome, parent.depth + 1, state)
        self._branches.append(branch)
        return branch

    def _take_states(self, x: Array) -> None:
        """`x` is a solution of the extensive form."""
        first = len(self._graph.initial)
        for branch in self._branches:
            node = self._graph.nodes[branch.number]
            branch.state = x[first + node.state]
            first += len(node.problem.cost)
