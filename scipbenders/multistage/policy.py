"""The cuts of a solved program of many stages, as a rule for deciding."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np

from scipbenders.io.policy import StoredPolicy, read_policy, write_policy
from scipbenders.model.checks import as_vector
from scipbenders.model.paths import Paths
from scipbenders.model.policy_graph import Node, PolicyGraph, Successors
from scipbenders.model.risk import Cvar
from scipbenders.multistage.answers import Answers, Purpose
from scipbenders.multistage.cost_to_go import CostToGo, heights
from scipbenders.multistage.decisions import PricedDecisions, following, priced_decisions
from scipbenders.multistage.simulation import Simulation
from scipbenders.multistage.stage import StageSolver
from scipbenders.multistage.stages import Stages, solver_for
from scipbenders.multistage.training import Visit, simulated_paths
from scipbenders.util.arrays import Array
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.options import Options, check_number

State = Mapping[str, float] | Sequence[float] | Array


@dataclass(frozen=True)
class Decision:
    """The values of a stage's columns, its own objective, the state that it passes on, and the duals of its rows."""

    values: dict[str, float]
    cost: float
    state: dict[str, float]
    duals: dict[str, float]


class Policy:
    """Stages count from zero. Where a stage has several nodes, such as Markov states, `node` says which is meant."""

    def __init__(
        self, graph: PolicyGraph, costs_to_go: list[CostToGo], priced: list[PricedDecisions], iterations: int
    ) -> None:
        """The cuts count in the unit of the graph's costs. Where it has a priced decision, the policy takes that."""
        self._graph = graph
        self._costs_to_go = costs_to_go
        self._priced = priced
        self.iterations = iterations

    def __repr__(self) -> str:
        cuts = sum(len(pool.rows) for pool in self._costs_to_go)
        return f"a policy for {self._graph.stages} stages, with {cuts:,} cuts"

    def __getstate__(self) -> dict[str, Any]:
        """LP solvers cannot be copied."""
        return {name: part for name, part in vars(self).items() if name not in ("_stages", "_lps")}

    def decide(self, stage: int, state: State | None = None, outcome: Any = None, *, node: Any = None) -> Decision:
        """`state` is what the stage before has passed on. `outcome` is the number of one, or one that is not listed."""
        own = self._graph.nodes[number := self._number(stage, node)]
        visit = self._visit(number, self._incoming(number, state), outcome)
        if not visit.answers.is_feasible[0]:
            raise InputError(
                f"stage {stage} has no solution in this state and outcome, or none that the later stages can go on from"
            )
        y = (visit.answers.y[0] + 0.0).tolist()
        values = dict(zip(own.own_names, y, strict=False))
        passed_on = {name: y[j] for name, j in zip(own.state_names, own.state, strict=True)}
        duals = dict(zip(own.own_row_names, self._duals(visit)[0].tolist(), strict=False))
        return Decision(values, float(visit.costs[0]), passed_on, duals)

    def future_cost(self, stage: int, state: State, *, node: Any = None) -> float:
        """The expected objective of all later stages, as far as the cuts know it, if this stage ends in this state.

        For a risk-averse policy, it is their nested risk measure.
        """
        cut, point = self._highest_cut(self._number(stage, node), state)
        return float(cut[0] + cut[1:] @ point)

    def state_values(self, stage: int, state: State, *, node: Any = None) -> dict[str, float]:
        """What one unit more of each part of that state changes in `future_cost`."""
        cut, _ = self._highest_cut(number := self._number(stage, node), state)
        return dict(zip(self._graph.nodes[number].state_names, (cut[1:] + 0.0).tolist(), strict=True))

    def simulate(self, paths: int | Sequence[Sequence[Any]] = 1000, *, seed: int = 0) -> Simulation:
        """On so many sampled paths, or on given ones: each has an outcome, or (node, outcome), for every stage."""
        if isinstance(paths, Sequence | np.ndarray):
            count, visits = len(paths), [visit for k, path in enumerate(paths) for visit in self._along(path, k)]
        else:
            check_number("paths", count := paths, least=1, whole=True)
            random = np.random.default_rng([Options(seed=seed).seed, 3])
            visits = simulated_paths(self._graph, self._answers, random, count)
        return Simulation(self._graph, visits, count, self._duals)

    def save(self, path: PathLike) -> None:
        tables = [table for pool in self._costs_to_go for table in pool.tables()]
        decisions = [priced.table for priced in self._priced]
        graph = self._graph
        stored = StoredPolicy(
            graph.digest, graph.unit, self.iterations, tables, decisions, graph.cvar, _measures(graph)
        )
        write_policy(Path(path), stored)

    @classmethod
    def loaded(cls, path: Path, graph: PolicyGraph, *, adopts_cvar: bool = False) -> "Policy":
        """Refuses a file of another model or risk measure. With `adopts_cvar`, the graph takes the file's `cvar`."""
        stored = read_policy(path)
        decisions = stored.decisions or [priced.table for priced in priced_decisions(graph, [])]
        widths = [len(node.state) + more for node in graph.nodes for more in (1, 1, 2)]
        shapes = [(width,) for width in widths + [PricedDecisions.width(node) for node in graph.nodes]]
        if stored.model != graph.digest or [table.shape[1:] for table in stored.tables + decisions] != shapes:
            raise InputError(f"{path}: the policy belongs to another model, and is left as it is")
        if adopts_cvar:
            graph = graph.with_cvar(stored.cvar)
        if stored.measures != _measures(graph):
            given = f"with cvar={stored.cvar}" if stored.cvar else "without cvar"
            raise InputError(
                f"{path}: the policy was trained under another risk measure, and is left as it is:"
                f" its solve was called {given}, and each Stage must have the cvar that it had then"
            )
        factor = stored.unit / graph.unit
        costs_to_go = [CostToGo.from_tables(stored.tables[k : k + 3], factor) for k in range(0, len(widths), 3)]
        priced = [PricedDecisions(node, table) for node, table in zip(graph.nodes, decisions, strict=True)]
        return cls(graph, costs_to_go, priced, stored.iterations)

    @cached_property
    def _stages(self) -> Stages:
        stages = Stages(self._graph, Options(), Clock())
        stages.costs_to_go = self._costs_to_go
        return stages

    def _answers(self, number: int, states: Array, outcomes: Array) -> Answers:
        return following(self._priced, self._stages.decide)(number, states, outcomes)

    def _number(self, stage: int, name: Any) -> int:
        check_number("stage", stage, least=0, most=self._graph.stages - 1, whole=True)
        numbers = {node.name: number for number, node in enumerate(self._graph.nodes) if node.stage == stage}
        if name is None and len(numbers) == 1:
            return numbers.popitem()[1]
        if name not in list(numbers):
            raise InputError(f"node must be one of those of stage {stage}, such as {list(numbers)[:6]}, not {name!r}")
        return numbers[name]

    def _incoming(self, number: int, state: State | None) -> Array:
        """On a cycle, two stages lead to one, and each may have its own names for the state."""
        graph = self._graph
        spellings = [graph.nodes[k].state_names for k in graph.edges.predecessors(number)]
        if number in graph.first:
            spellings.append(list(graph.initial))
        if state is None:
            state = graph.initial if number in graph.first else {}
        fitting = [names for names in spellings if isinstance(state, Mapping) and state.keys() >= set(names)]
        if len({tuple(_as_state(state, names)) for names in fitting}) > 1:
            raise InputError(f"the state could mean {fitting[0]} or {fitting[-1]}: pass a decision's state alone")
        return _as_state(state, (fitting or spellings)[0])

    def _duals(self, visit: Visit) -> Array:
        """Returns the duals of the stage's rows, from its LP with its cuts and with its integer columns fixed.

        That is solved anew, since a decision may have been looked up, or have had its ties broken by small costs.
        """
        node = visit.node
        factor = self._graph.sign / self._graph.unit
        solver = self._lps(node) if node is self._graph.nodes[visit.number] else self._new_lps(node)
        members = solver.members(visit.incoming, visit.outcomes)
        lower, upper = (np.where(node.problem.integer, visit.answers.y, end) for end in (members.lower, members.upper))
        answers = solver.solve_changed(self._costs_to_go[visit.number].rows, members._replace(lower=lower, upper=upper))
        return answers.duals / factor + 0.0

    @cached_property
    def _lps(self) -> Callable[[Node], StageSolver]:
        return cache(self._new_lps)

    def _new_lps(self, node: Node) -> StageSolver:
        return StageSolver(node, self._graph.sign / self._graph.unit, Options(), Clock())

    def _visit(self, number: int, state: Array, outcome: Any, label: int = 0, weight: float = 1.0) -> Visit:
        node = self._graph.nodes[number]
        paths = Paths(np.array([label]), np.array([weight]), state[None])
        if not (outcome is None or isinstance(outcome, Integral) or node.unseen is None):
            given = node.unseen(outcome)
            outcome = node.outcomes.number_of(given)
            if outcome is None:
                return self._visit_unlisted(number, replace(node, outcomes=given), paths)
        if outcome is None and len(node.outcomes) == 1:
            outcome = 0
        check_number(f"the outcome of stage {node.stage}", outcome, least=0, most=len(node.outcomes) - 1, whole=True)
        outcomes = np.array([outcome])
        return Visit.of(number, node, paths, outcomes, self._answers(number, paths.states, outcomes))

    def _visit_unlisted(self, number: int, node: Node, paths: Paths) -> Visit:
        """The node has the user's outcome as its only one."""
        outcomes = np.zeros(1, int)
        solver = solver_for(
            node, self._graph.state_space(number), self._graph.sign / self._graph.unit, Options(), Clock()
        )
        purpose = Purpose.DECISION if node.successors else Purpose.VALUE
        answers = solver.solve(self._costs_to_go[number].rows, paths.states, outcomes, purpose)
        return Visit.of(number, node, paths, outcomes, answers)

    def _along(self, path: Sequence[Any], label: int) -> list[Visit]:
        if not isinstance(path, Sequence | np.ndarray) or not (self._graph.cycles or len(path) == self._graph.stages):
            raise InputError(f"path {label} must have an outcome for each of the {self._graph.stages} stages")
        visits, state, successors, weight = [], self._graph.initial_state[0], self._graph.first, 1.0
        for stage, step in enumerate(path):
            name, outcome = step if isinstance(step, tuple) and len(step) == 2 else (None, step)
            number = self._following(successors, stage, name)
            node: Node = self._graph.nodes[number]
            weight *= sum(successors.values()) * node.outcomes.probabilities.sum()
            visits.append(visit := self._visit(number, state, outcome, label, weight))
            state, successors = visit.paths.states[0], node.successors
            if not (visit.answers.is_feasible[0] and successors):
                break
        return visits

    def _following(self, successors: Successors, step: int, name: Any) -> int:
        """Returns the node of this name in this step of a given path. On a cycle, the step does not tell its stage."""
        if name is None and len(successors) == 1:
            return next(iter(successors))
        if not self._graph.cycles:
            return self._number(step, name)
        numbers = {self._graph.nodes[number].name: number for number in successors}
        if name not in list(numbers):
            raise InputError(
                f"node must be one that can follow in step {step}, such as {list(numbers)[:6]}, not {name!r}"
            )
        return numbers[name]

    def _highest_cut(self, number: int, state: State) -> tuple[Array, Array]:
        node, cuts = self._graph.nodes[number], self._costs_to_go[number].rows.optimality
        point = _as_state(state, node.state_names)
        if not len(cuts) and node.successors:
            raise InputError(f"stage {node.stage} has no cut yet: train the policy for longer")
        cut = cuts[heights(cuts, point[None]).argmax()] if len(cuts) else np.zeros(1 + len(point))
        return self._graph.sign * self._graph.unit * cut, point


def _measures(graph: PolicyGraph) -> list[Cvar | None]:
    """Returns the risk measures as a policy's file lists them."""
    return [graph.first_measure, *graph.measures] if graph.is_risk_averse else []


def _as_state(given: State, names: list[str]) -> Array:
    """A mapping may hold more than the state, such as all values of a decision."""
    if isinstance(given, Mapping):
        for name in (name for name in names if name not in given):
            raise InputError(f"the state lacks {name!r}")
        given = [given[name] for name in names]
    return as_vector("state", given, len(names), finite=True)
