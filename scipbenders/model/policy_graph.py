"""A program of many stages as a policy graph (Dowson 2020). All paths that reach a node share its cuts."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

import networkx as nx
import numpy as np

from scipbenders.model.digest import digest_of
from scipbenders.model.distribution import describe_count
from scipbenders.model.outcomes import Outcomes
from scipbenders.model.problem import Problem
from scipbenders.model.risk import Cvar, unless_neutral
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.magnitudes import ROUNDING
from scipbenders.util.scale import cost_unit
from scipbenders.util.words import counted

Successors = dict[int, float]  # the probability of going on to each of these nodes

_LEAST_DISCOUNT = 1e-6  # the fraction by which a step on a cycle must shrink all that follows, to be more than rounding


class StateSpace(NamedTuple):
    """What holds for every state that a node can be given."""

    lower: Array
    upper: Array
    integer: Array


@dataclass(frozen=True, eq=False)
class Node:
    """It is given a state and an outcome, decides on its columns, and passes some of them on as the next state."""

    stage: int
    name: str | int  # among the nodes of its stage
    problem: Problem  # for its names, its integrality, its quadratic costs and its constant
    outcomes: Outcomes
    state: Array  # columns
    state_names: list[str]
    successors: Successors
    unseen: Callable[[Any], Outcomes] | None = None  # turns what the user gives into an outcome that is not listed
    hidden_rows: int = 0  # its last ones are ours: they carry an older state along, or define what is squared
    hidden_columns: int = 0
    scenario_steps: Array | None = None  # what each outcome adds to the number of the scenario in an SMPS file
    cvar: Cvar | None = None  # judges what follows it, in place of the graph's

    @property
    def own_names(self) -> Sequence[str]:
        """The names of its columns, without the hidden ones."""
        return self.problem.names[: len(self.problem.names) - self.hidden_columns]

    @property
    def own_row_names(self) -> Sequence[str]:
        return self.problem.row_names[: len(self.problem.row_names) - self.hidden_rows]

    def without_costs(self) -> "Node":
        problem = self.problem.replace(quadratic=None, offset=0.0)
        return replace(self, problem=problem, outcomes=replace(self.outcomes, cost=0 * self.outcomes.cost))

    @property
    def state_bounds(self) -> tuple[Array, Array]:
        """The widest bounds that the outgoing state has in any outcome."""
        return self.outcomes.lower.min(axis=0)[self.state], self.outcomes.upper.max(axis=0)[self.state]


@dataclass(eq=False)
class PolicyGraph:
    """The nodes of a program. `first` has those of the first stage, which get the state `initial`.

    A node comes after all that lead to it, unless the graph has a cycle. Its nodes then come in the order of their
    stages, and an edge that does not lead to a later node starts another lap.
    """

    nodes: list[Node]
    first: Successors
    initial: dict[str, float] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    flatten: Callable[[Clock], Problem] | None = None  # where a file has an extensive form of its own
    averaged_costs: bool = False  # a cost that is revealed after its column's stage has been replaced by its mean
    cvar: Cvar | None = None  # judges the first stage's outcomes, and what follows each node that has none of its own
    has_random_terms: bool = False  # the quadratic terms differ between scenarios, which a node cannot state

    def __repr__(self) -> str:
        size = f"{counted(self.stages, 'stage')} with {counted(len(self.nodes), 'node')}"
        return f"{self.nodes[0].problem.sense}, {size} and {describe_count(self.count)} scenarios"

    @property
    def sign(self) -> float:
        return self.nodes[0].problem.sign

    @property
    def stages(self) -> int:
        return 1 + max(node.stage for node in self.nodes)

    @property
    def costs(self) -> Array:
        """Those of all nodes and outcomes, in one vector."""
        return np.concatenate([node.outcomes.cost.ravel() for node in self.nodes])

    @cached_property
    def unit(self) -> float:
        """The cost that counts as one in the LPs and the cuts."""
        return cost_unit(self.costs)

    @property
    def initial_state(self) -> Array:
        """As a table of one line."""
        return np.array([list(self.initial.values())], float)

    @cached_property
    def visits(self) -> list[int]:
        """For each node, how many nodes of the scenario tree it stands for."""
        visits = [int(number in self.first) for number in range(len(self.nodes))]
        for number, node in enumerate(self.nodes):
            visits[number] *= len(node.outcomes)
            for successor in node.successors:
                visits[successor] += visits[number]
        return visits

    @cached_property
    def edges(self) -> Any:
        """A directed graph on the numbers of the nodes. An edge's weight is its factor on all that follows."""
        edges = nx.DiGraph()
        edges.add_nodes_from(range(len(self.nodes)))
        for number, node in enumerate(self.nodes):
            total = float(node.outcomes.probabilities.sum())
            edges.add_weighted_edges_from((number, k, total * chance) for k, chance in node.successors.items())
        return edges

    @cached_property
    def cycles(self) -> list[list[int]]:
        """The nodes of each part of the graph in which a path can go round for ever."""
        if all(k > number for number, node in enumerate(self.nodes) for k in node.successors):
            return []
        parts = map(sorted, nx.strongly_connected_components(self.edges))
        return [part for part in parts if len(part) > 1 or part[0] in self.nodes[part[0]].successors]

    def check_discounts(self) -> None:
        """Raises `InputError` for a cycle whose costs would add up without limit."""
        for cycle in self.cycles:
            factor = np.abs(np.linalg.eigvals(nx.to_numpy_array(self.edges, cycle))).max()
            if factor > 1 - _LEAST_DISCOUNT:
                raise InputError(
                    f"{self.describe(cycle[0])} is on a cycle without a discount, so its costs add up for ever:"
                    " somewhere on the cycle, the probabilities of going on must sum to less than one"
                )

    def state_space(self, number: int) -> StateSpace:
        """Joins what the nodes before this one can pass on."""
        before = [self.nodes[k] for k in self.edges.predecessors(number)]
        spaces = [(*node.state_bounds, node.problem.integer[node.state]) for node in before]
        if number in self.first:
            initial = self.initial_state[0]
            spaces.append((initial, initial, initial % 1 == 0))
        lowers, uppers, integers = zip(*spaces, strict=True)
        return StateSpace(np.min(lowers, axis=0), np.max(uppers, axis=0), np.all(integers, axis=0))

    def describe(self, number: int) -> str:
        """Names the node for a message."""
        node = self.nodes[number]
        return f"node {node.name!r}" if isinstance(node.name, str) else f"stage {node.stage}"

    @property
    def count(self) -> float:
        """The number of scenarios, which is infinite if the graph has a cycle."""
        if self.cycles:
            return math.inf
        return sum(visits for node, visits in zip(self.nodes, self.visits, strict=True) if not node.successors)

    @property
    def has_certain_start(self) -> bool:
        return len(self.first) == len(self.nodes[0].outcomes) == 1

    def with_cvar(self, cvar: Cvar | None) -> "PolicyGraph":
        """Returns the graph with this risk measure wherever a stage has none of its own."""
        if cvar == self.cvar:
            return self
        if self.averaged_costs and unless_neutral(cvar):
            raise InputError(
                "method 'nested' cannot be used with cvar where a cost is revealed after the stage of its column:"
                " carry the column on to the stage that reveals the cost, and charge it there"
            )
        return self._changed(cvar=cvar)

    @property
    def first_measure(self) -> Cvar | None:
        """The risk measure that judges the outcomes of the first stage. None stands for the expectation."""
        return None if self.has_certain_start else unless_neutral(self.cvar)

    @cached_property
    def measures(self) -> list[Cvar | None]:
        """For each node, the risk measure that judges what follows it. None stands for the expectation."""
        return [unless_neutral(node.cvar or self.cvar) if node.successors else None for node in self.nodes]

    @cached_property
    def is_risk_averse(self) -> bool:
        return any([self.first_measure, *self.measures])

    def refuse_risk(self, purpose: str) -> None:
        """Raises `InputError` for a risk-averse graph, since this purpose would take the expectation in its place."""
        if self.is_risk_averse:
            raise InputError(
                f"{purpose} cannot be used with the cvar of a Stage: only a solve by method 'nested' has that measure"
            )

    def without_risk(self) -> "PolicyGraph":
        """Returns the graph with the expectation at every node. It has the same solutions."""
        return self._changed(nodes=[replace(node, cvar=None) for node in self.nodes], cvar=None)

    def with_nodes(self, nodes: list[Node]) -> "PolicyGraph":
        return self._changed(nodes=nodes)

    def _changed(self, **changes: Any) -> "PolicyGraph":
        """Returns a plain graph, also for a subclass, which is built from other arguments."""
        parts = {part.name: getattr(self, part.name) for part in fields(PolicyGraph)}
        return PolicyGraph(**parts | changes)

    def chances(self, successors: Successors) -> Array:
        """Returns the probability of each outcome of each of these successors, in one vector."""
        return np.concatenate([chance * self.nodes[k].outcomes.probabilities for k, chance in successors.items()])

    def discount(self, successors: Successors) -> float:
        """Returns the sum of their `chances`, or one after a node that has no chance itself."""
        total = float(self.chances(successors).sum())
        return total if total and abs(total - 1) > ROUNDING else 1.0

    @cached_property
    def has_later_integers(self) -> bool:
        """Whether a node that follows another has integer columns, so that its value need not be convex."""
        return any(self.nodes[k].problem.integer.any() for node in self.nodes for k in node.successors)

    @property
    def is_quadratic(self) -> bool:
        return any(node.problem.quadratic for node in self.nodes)

    @cached_property
    def digest(self) -> str:
        """Of all that defines it, apart from names and risk measures."""

        def edges(successors: Mapping[int, float]) -> Array:
            return np.array(list(successors.items()))

        parts = [self.sign, self.initial_state, edges(self.first)]
        for node in self.nodes:
            parts += [node.problem.offset, node.problem.integer, node.state, edges(node.successors)]
            parts += node.outcomes.numbers()
            parts += node.problem.squares or ()
        return digest_of(*parts)
