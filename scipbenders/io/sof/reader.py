"""From a StochOptFormat file to a policy graph."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import scipy.sparse as sp

from scipbenders.io.json_file import read_json
from scipbenders.io.sof.schema import check_schema
from scipbenders.io.text import unpacked_name
from scipbenders.model.checks import as_vector
from scipbenders.model.distribution import Factor, Place, Target
from scipbenders.model.names import made_unique
from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node, PolicyGraph, Successors
from scipbenders.model.probabilities import as_probabilities
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.util.arrays import Array
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

_SETS = {"LessThan", "GreaterThan", "EqualTo", "Interval"}
_CONES = {"Nonnegatives": (0, np.inf), "Nonpositives": (-np.inf, 0), "Zeros": (0, 0), "Reals": (-np.inf, np.inf)}


def is_sof(path: Path) -> bool:
    return unpacked_name(path).name.endswith(".sof.json")


def read_sof(path: Path, max_file_mb: float, clock: Clock) -> PolicyGraph:
    data = read_json(path, "StochOptFormat", max_file_mb, clock)
    try:
        check_schema(data, clock)
        return _graph(data, clock)
    except KeyError as error:
        raise InputError(f"{path}: {error} is missing, or is not defined") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except (ValueError, TypeError, IndexError, OverflowError) as error:
        raise InputError(f"{path}: this is not valid StochOptFormat: {error}") from None


def _graph(data: Any, clock: Clock) -> PolicyGraph:
    root, given = data["root"], data["nodes"]
    _check_successors("the root", root, given)
    for name, node in given.items():
        _check_successors(f"node {name!r}", node, given)
    edges = nx.DiGraph([(name, to) for name, node in [(0, root), *given.items()] for to in _chances(node)])
    if not _chances(root):
        raise InputError("the root has no successor")
    reached = edges.subgraph(nx.descendants(edges, 0))
    has_cycle = not nx.is_directed_acyclic_graph(reached)
    stages = nx.bfs_layers(reached, list(_chances(root))) if has_cycle else nx.topological_generations(reached)
    order = [(stage, name) for stage, names in enumerate(stages) for name in sorted(names)]
    numbers, states = {name: number for number, (_, name) in enumerate(order)}, list(root["state_variables"])

    def successors(node: Any) -> Successors:
        return {numbers[name]: chance for name, chance in _chances(node).items()}

    subproblems = clock.watching(data["subproblems"].items(), READING_GRACE)
    parts = {name: _Subproblem(name, part, states) for name, part in subproblems}
    if len(senses := {part.sense for part in parts.values()} - {"feasibility"}) > 1:
        raise InputError("some subproblems minimise, and others maximise")
    nodes, sense = [], "maximize" if "max" in senses else "minimize"
    for stage, name in clock.watching(order, READING_GRACE):
        part, outcomes = parts[given[name]["subproblem"]], given[name].get("realizations") or [{"probability": 1}]
        chances = as_probabilities(f"the probabilities of node {name!r}", [own["probability"] for own in outcomes])
        realised = part.outcomes([outcome.get("support", {}) for outcome in outcomes], chances)
        problem, unseen = part.problem.replace(sense=sense), partial(_unseen, part)
        nodes.append(Node(stage, name, problem, realised, part.state, states, successors(given[name]), unseen))
    initial = as_vector("the initial state", list(root["state_variables"].values()), finite=True)
    graph = PolicyGraph(nodes, successors(root), dict(zip(states, initial.tolist(), strict=True)))
    graph.check_discounts()
    return graph


def _chances(node: Any) -> dict[str, float]:
    return {name: float(chance) for name, chance in node.get("successors", {}).items() if chance}


def _check_successors(owner: str, node: Any, nodes: Mapping[str, Any]) -> None:
    chances = _chances(node)
    if unknown := chances.keys() - nodes.keys():
        raise InputError(f"{owner} has the successor {min(unknown)!r}, which is no node")
    if chances:
        as_probabilities(f"the probabilities of the successors of {owner}", list(chances.values()), may_discount=True)


def _unseen(part: "_Subproblem", support: Any) -> Outcomes:
    if not isinstance(support, Mapping):
        raise InputError(f"an outcome must be a number, or map the random variables to values, not {support!r}")
    return part.outcomes([support], np.ones(1))


class _Subproblem:
    """An incoming state is a column that a row ties to the state. A random variable is a column with random bounds."""

    def __init__(self, name: str, data: Any, states: list[str]) -> None:
        model, self._name, self._random = data["subproblem"], name, list(data.get("random_variables", []))
        if unshared := data["state_variables"].keys() ^ set(states):
            raise InputError(f"subproblem {name!r} and the root must both have the state {min(unshared)!r}, or neither")
        names = [variable["name"] for variable in model["variables"]]
        self._columns = {variable: column for column, variable in enumerate(names)}
        self._entries, self._products = list[tuple[int, int, float]](), list[tuple[int, int, int, float]]()
        self._quadratic = list[tuple[float, ...]]()
        self._sides, self._row_names = list[tuple[float, float]](), list[str]()
        self._bounds, self._integer = np.tile([[-np.inf], [np.inf]], len(names)), np.zeros(len(names), bool)
        for key in states:
            self._add_row({"type": "Variable", "name": data["state_variables"][key]["in"]}, 0, 0, f"state {key}")
        for constraint in model["constraints"]:
            self._add_constraint(constraint["function"], constraint["set"], constraint.get("name"))
        sense = model["objective"]["sense"]
        offset = 0.0 if sense == "feasibility" else self._add_terms(model["objective"]["function"], OBJECTIVE)
        self.sense, (rows, columns, values) = sense, np.reshape(self._entries, (-1, 3)).T
        height = len(self._sides)
        self._table = sp.csr_array(
            (values, (rows.astype(int) % (height + 1), columns.astype(int))), (height + 1, len(names))
        )
        self.problem = Problem(
            self._table[[height]].toarray()[0],
            constraints=(self._table[:height], *np.reshape(self._sides, (-1, 2)).T),
            integrality=self._integer,
            bounds=tuple(self._bounds),
            offset=offset,
            names=names,
            row_names=made_unique(self._row_names),
        )
        self.problem.quadratic = Terms.of(self._quadratic)
        self.state = np.array([self._column(data["state_variables"][key]["out"]) for key in states], int)

    def outcomes(self, supports: list[Mapping[str, Any]], probabilities: Array) -> Outcomes:
        if wrong := [name for support in supports for name in support.keys() ^ set(self._random)]:
            raise InputError(f"subproblem {self._name!r}: {wrong[0]!r} is no random variable, or is given no value")
        draws = [
            as_vector("a realization", [support[name] for support in supports], finite=True) for name in self._random
        ]
        values: dict[Place, Array] = {}
        for column, drawn in zip(map(self._column, self._random), draws, strict=True):
            values[Place(Target.LOWER, column)] = np.maximum(drawn, self.problem.lower[column])
            values[Place(Target.UPPER, column)] = np.minimum(drawn, self.problem.upper[column])
        for row, column, random, coefficient in self._products:
            place = Place(Target.COST, column) if row == OBJECTIVE else Place(Target.W, row, column)
            values[place] = values.get(place, self._table[row, column]) + coefficient * draws[random]
        factor = Factor(list(values), np.reshape(list(values.values()), (-1, len(supports))).T, probabilities)
        return Outcomes.of(self.problem, -sp.eye_array(len(self._sides), len(self.state), format="csr"), factor)

    def _column(self, variable: str) -> int:
        if variable not in self._columns:
            raise InputError(f"subproblem {self._name!r} uses {variable!r}, which is not among its variables")
        return self._columns[variable]

    def _add_constraint(self, function: Any, allowed: Any, name: str | None) -> None:
        kind, lower, upper = allowed["type"], allowed.get("lower", -np.inf), allowed.get("upper", np.inf)
        lower, upper = (0, 1) if kind == "ZeroOne" else (allowed.get("value", lower), allowed.get("value", upper))
        if kind in _CONES:
            parts = list(_components(function))
            if len(parts) != allowed["dimension"]:
                raise InputError(f"subproblem {self._name!r}: a set {kind} and its function differ in dimension")
            for part in parts:
                self._add_row(part, *_CONES[kind], name)
        elif function["type"] == "Variable" and kind in (*_SETS, "Integer", "ZeroOne"):
            column = self._column(function["name"])
            self._bounds[:, column] = max(self._bounds[0, column], lower), min(self._bounds[1, column], upper)
            self._integer[column] |= kind not in _SETS
        elif kind in _SETS:
            self._add_row(function, lower, upper, name)
        else:
            raise InputError(f"subproblem {self._name!r}: a constraint of the kind {kind} is not supported")

    def _add_row(self, function: Any, lower: float, upper: float, name: str | None) -> None:
        constant = self._add_terms(function, len(self._sides))
        self._row_names.append(name or f"r{len(self._sides)}")
        self._sides.append((lower - constant, upper - constant))

    def _add_terms(self, function: Any, row: int) -> float:
        """Returns the constant."""
        if (kind := function["type"]) not in ("Variable", "ScalarAffineFunction", "ScalarQuadraticFunction"):
            raise InputError(f"subproblem {self._name!r}: a function of the kind {kind} is not supported")
        linear = [{"variable": function["name"], "coefficient": 1}] if kind == "Variable" else function.get("terms")
        for term in function["affine_terms"] if linear is None else linear:
            self._entries.append((row, self._column(term["variable"]), float(term["coefficient"])))
        for term in function.get("quadratic_terms", []):
            other, random = sorted((term["variable_1"], term["variable_2"]), key=self._random.__contains__)
            coefficient = term["coefficient"] / (1 + (other == random))  # the format halves the squares
            if random in self._random:
                self._products.append((row, self._column(other), self._random.index(random), coefficient))
            elif row == OBJECTIVE:
                self._quadratic.append((row, self._column(other), self._column(random), coefficient))
            else:
                raise InputError(f"subproblem {self._name!r}: the product of {other!r} and {random!r} is not linear")
        return float(function.get("constant", 0.0))


def _components(function: Any) -> Iterator[Any]:
    """A vector function as scalar ones."""
    if function["type"] == "VectorOfVariables":
        yield from ({"type": "Variable", "name": name} for name in function["variables"])
        return
    parts = [{"type": function["type"].replace("Vector", "Scalar"), "constant": c} for c in function["constants"]]
    for key in function.keys() & {"terms", "affine_terms", "quadratic_terms"}:
        for part in parts:
            part[key] = []
        for term in function[key]:
            parts[term["output_index"] - 1][key].append(term["scalar_term"])
    yield from parts
