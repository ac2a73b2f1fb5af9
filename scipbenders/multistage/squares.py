"""Writes the quadratic costs of each stage as squares, so that its blocks are those of a quadratic model."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.model.outcomes import Outcomes
from scipbenders.model.policy_graph import Node, PolicyGraph
from scipbenders.model.problem import Problem
from scipbenders.multistage.families import widened
from scipbenders.transform.quadratic import WithSquaresSeparated
from scipbenders.transform.sums_of_squares import NotConvex
from scipbenders.util.clock import Clock


def with_squares(graph: PolicyGraph, clock: Clock) -> PolicyGraph:
    """Returns the graph in which each square is the cost of a hidden column. Raises `NotConvex` with the term."""
    if not graph.is_quadratic:
        return graph
    nodes = []
    for number, node in enumerate(graph.nodes):
        try:
            nodes.append(_separated(node, clock) if node.problem.quadratic else node)
        except NotConvex as term:
            raise NotConvex(f"{term} of {graph.describe(number)}") from None
    return graph.with_nodes(nodes)


def _separated(node: Node, clock: Clock) -> Node:
    stated = node.problem
    separated = WithSquaresSeparated(stated, clock).model
    return replace(
        node,
        problem=separated,
        outcomes=_extended(stated, separated, node.outcomes),
        unseen=node.unseen and partial(_unseen, node, separated),
        hidden_rows=len(separated.row_lower) - len(stated.row_lower),
        hidden_columns=len(separated.cost) - len(stated.cost),
    )


def _unseen(node: Node, separated: Problem, outcome: Any) -> Outcomes:
    assert node.unseen
    return _extended(node.problem, separated, node.unseen(outcome))


def _extended(stated: Problem, separated: Problem, data: Outcomes) -> Outcomes:
    """Gives all outcomes the rows and columns that the separation has added."""
    height, width = stated.matrix.shape
    new_rows, new_columns = np.subtract(separated.matrix.shape, (height, width))
    wider = sp.hstack([data.W.shared, sp.csr_array((height, new_columns))])
    W = sp.vstack([wider, separated.matrix[height:]], format="csr")
    T = sp.vstack([data.T.shared, sp.csr_array((new_rows, data.T.shared.shape[1]))], format="csr")
    of_binary_squares = separated.cost[:width] - stated.cost
    return replace(
        data,
        cost=widened(data.cost + of_binary_squares, separated.cost[width:]),
        lower=widened(data.lower, separated.lower[width:]),
        upper=widened(data.upper, separated.upper[width:]),
        row_lower=widened(data.row_lower, separated.row_lower[height:]),
        row_upper=widened(data.row_upper, separated.row_upper[height:]),
        T=replace(data.T, shared=T),
        W=replace(data.W, shared=W),
    )
