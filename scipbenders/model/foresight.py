"""A program of many stages with perfect foresight: each path of its tree is a scenario that decides all stages."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.model.distribution import Distribution, Factor, Place, Target
from scipbenders.model.paths import Paths, Walk, every_branch
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.arrays import Array, equal_groups
from scipbenders.util.clock import Clock

_SKIPPED = -1  # the node of a path in a stage that it does not visit


class _Stretch(NamedTuple):
    """Paths in one stage. `steps` has the distinct triples of a node, an outcome and a discount."""

    steps: Array
    of_paths: Array  # the line of each path among those


def with_foresight(graph: PolicyGraph, clock: Clock) -> Iterator[StochasticProblem]:
    """Yields programs of two stages whose optima add up to the expected optimum with foresight.

    Each has the paths whose stages have the same shapes. Mostly all have.
    """
    steps, probabilities = _all_paths(graph, clock)
    shapes: dict[object, int] = {}
    kinds = np.array([shapes.setdefault(_shape(node), len(shapes)) for node in graph.nodes])
    numbers = steps[:, :, 0].astype(int)
    for paths in equal_groups(line.tobytes() for line in np.where(numbers == _SKIPPED, _SKIPPED, kinds[numbers])):
        visited = np.flatnonzero(numbers[paths[0]] != _SKIPPED)
        stretches = [_Stretch(*np.unique(steps[paths, stage], axis=0, return_inverse=True)) for stage in visited]
        if probabilities[paths].any():
            yield _program(graph, stretches, probabilities[paths], clock)


def _shape(node: Node) -> object:
    return node.outcomes.W.shared.shape, node.state.tobytes(), node.problem.integer.tobytes()


def _all_paths(graph: PolicyGraph, clock: Clock) -> tuple[Array, Array]:
    """Returns each path's node, outcome and discount in each stage, and its probability.

    Here, the state of a path is that table so far. One more line holds the discount of its next stage.
    """
    start = np.full((1, graph.stages + 1, 3), float(_SKIPPED))
    start[:, -1] = graph.discount(graph.first)
    walk = Walk(graph, every_branch, Paths.starting_at(start))
    tables = []
    probabilities = []
    for number, paths, outcomes in clock.watching(walk):
        node = graph.nodes[number]
        discounts = paths.states[:, -1, 0]
        paths.states[:, node.stage] = np.column_stack((np.full(len(outcomes), number), outcomes, discounts))
        if node.successors:
            paths.states[:, -1] *= graph.discount(node.successors)
            walk.send_on(number, paths)
        else:
            tables.append(paths.states[:, :-1])
            probabilities.append(paths.weights / discounts)
    return np.concatenate(tables), np.concatenate(probabilities)


def _program(graph: PolicyGraph, stretches: list[_Stretch], probabilities: Array, clock: Clock) -> StochasticProblem:
    """Returns the program whose scenarios are these paths. Its second stage has the stages of a path, end to end.

    Its first stage is the initial state, held fixed, and a column of zero in case that is empty.
    """
    fixed = np.r_[graph.initial_state[0], 0.0]
    offsets = np.array([node.problem.offset for node in graph.nodes])
    places: list[Place] = []
    usual = []  # for each stage, the numbers of one path
    is_random = []  # says which of those differ on other paths
    random_values = []
    integer = []
    incoming = np.arange(len(fixed) - 1)
    height = width = 0
    offset = 0.0
    for steps, of_paths in clock.watching(stretches):
        node = graph.nodes[int(steps[0, 0])]
        rows = height + np.arange(node.outcomes.W.shared.shape[0])
        columns = width + np.arange(len(node.problem.cost))
        own_places, table = _numbers(graph, steps, rows, columns, incoming, Target.W if width else Target.T)
        places += own_places
        usual.append(table[0])
        is_random.append((table != table[0]).any(axis=0))
        random_values.append(table[:, is_random[-1]][of_paths])
        integer.append(node.problem.integer)
        offset += probabilities @ (offsets[steps[:, 0].astype(int)] * steps[:, 2])[of_paths]
        incoming = columns[node.state]
        height += len(rows)
        width += len(columns)
    shared = Factor(places, np.concatenate(usual)[None], np.ones(1))

    def vector(target: Target) -> Array:
        return shared.columns_of(target)[0][0]

    def matrix(target: Target, count: int) -> sp.csr_array:
        values, i, j = shared.columns_of(target)
        is_entry = values[0] != 0
        return sp.csr_array((values[0, is_entry], (i[is_entry], j[is_entry])), shape=(height, count))

    first = Problem(0 * fixed, bounds=(fixed, fixed), sense=graph.nodes[0].problem.sense, offset=offset)
    path = Problem(
        vector(Target.COST),
        constraints=(matrix(Target.W, width), vector(Target.ROW_LOWER), vector(Target.ROW_UPPER)),
        integrality=np.concatenate(integer),
        bounds=(vector(Target.LOWER), vector(Target.UPPER)),
    )
    random_places = [places[k] for k in np.flatnonzero(np.concatenate(is_random))]
    factor = Factor(random_places, np.hstack(random_values), probabilities)
    return StochasticProblem.from_parts(first, path, matrix(Target.T, len(fixed)), Distribution([factor]))


def _numbers(
    graph: PolicyGraph, steps: Array, rows: Array, columns: Array, incoming: Array, of_incoming: Target
) -> tuple[list[Place], Array]:
    """Returns the places of all numbers of one stage, and their values with a line for each of the steps.

    The stage gets these rows and columns. Its T acts on the columns `incoming` of the matrix `of_incoming`.
    """
    places = [Place(target, j) for target in (Target.COST, Target.LOWER, Target.UPPER) for j in columns.tolist()]
    places += [Place(target, i) for target in (Target.ROW_LOWER, Target.ROW_UPPER) for i in rows.tolist()]
    positions = {place: k for k, place in enumerate(places)}
    parts = []
    for lines in equal_groups(steps[:, 0].tolist()):
        data = graph.nodes[int(steps[lines[0], 0])].outcomes
        outcomes = steps[lines, 1].astype(int)
        cost, *ends = data.vectors(outcomes)
        parts.append((lines, list(range(len(places))), np.hstack([cost * steps[lines, 2:], *ends])))
        for matrix, target, own in ((data.T, of_incoming, incoming), (data.W, Target.W, columns)):
            i, j, values = matrix.entries(outcomes)
            entries = (Place(target, *at) for at in zip(rows[i].tolist(), own[j].tolist(), strict=True))
            parts.append((lines, [positions.setdefault(entry, len(positions)) for entry in entries], values))
    table = np.zeros((len(steps), len(positions)))
    for lines, at, values in parts:
        # The values add up, since one column may come in as two parts of the state.
        np.add.at(table, (lines[:, None], np.array(at, int)), values)
    return list(positions), table
