"""The extensive form of a policy graph: a copy of a node for each path that reaches it."""

from functools import partial

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.paths import Paths, Walk, every_branch
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock


def extensive_form(graph: PolicyGraph, clock: Clock) -> Problem:
    """It starts with fixed columns for the initial state. Here, the state of a path is a list of column numbers."""
    graph.refuse_risk("the extensive form")
    if graph.flatten:
        return graph.flatten(clock)
    initial, none = graph.initial_state[0], np.zeros(0, int)
    vectors, entries = [[0 * initial, initial, initial, none, none, 0 * initial]], list[list[Array]]()
    height, width, offset, first_stage = 0, len(initial), 0.0, len(initial)
    walk, copies = Walk(graph, every_branch, Paths.starting_at(np.arange(width)[None])), list[tuple[Node, int]]()
    terms = []
    for number, paths, outcomes in clock.watching(walk):
        node, count = graph.nodes[number], len(outcomes)
        rows, columns = (np.arange(count * size).reshape(count, size) for size in node.problem.matrix.shape)
        for matrix, places in ((node.outcomes.T, paths.states), (node.outcomes.W, width + columns)):
            i, j, values = matrix.entries(outcomes)
            entries.append([values, height + rows[:, i], places[:, j]])
        cost, *ends = node.outcomes.vectors(outcomes)
        vectors.append([cost * paths.weights[:, None], *ends, np.tile(node.problem.integer, count)])
        if own := node.problem.quadratic:
            left, right = (width + columns[:, side].ravel() for side in (own.left, own.right))
            terms.append(Terms(np.tile(own.rows, count), left, right, np.outer(paths.weights, own.values).ravel()))
        walk.send_on(number, paths._replace(states=width + columns[:, node.state]))
        height, width, offset = (
            height + rows.size,
            width + columns.size,
            offset + node.problem.offset * paths.weights.sum(),
        )
        first_stage = first_stage if node.stage else width
        copies.append((node, count))
    (cost, lower, upper, row_lower, row_upper, integer), (values, i, j) = _joined(vectors), _joined(entries)
    whole = Problem(
        cost,
        constraints=(sp.csr_array((values, (i, j)), (height, width)), row_lower, row_upper),
        integrality=integer,
        bounds=(lower, upper),
        sense=graph.nodes[0].problem.sense,
        offset=offset,
        names=Names(width, lambda: [*(f"{name}@start" for name in graph.initial), *_names(graph, copies, "names")]),
        row_names=Names(height, partial(_names, graph, copies, "row_names")),
    )
    note = f"the {graph.stages} stages are read as their extensive form, in which each subtree is a block"
    return whole.replace(first_stage=np.arange(first_stage), quadratic=Terms.joined(terms), notes=[*graph.notes, note])


def _joined(parts: list[list[Array]]) -> list[Array]:
    return [np.concatenate([table.ravel() for table in tables]) for tables in zip(*parts, strict=True)]


def _names(graph: PolicyGraph, copies: list[tuple[Node, int]], kind: str) -> list[str]:
    """Those of a first stage without randomness stay as they are."""
    names = []
    for node, count in copies:
        is_plain = graph.has_certain_start and not node.stage
        suffixes = [""] if is_plain else [f"@{node.stage}.{node.name}.{k}" for k in range(count)]
        names += [name + suffix for suffix in suffixes for name in getattr(node.problem, kind)]
    return names
