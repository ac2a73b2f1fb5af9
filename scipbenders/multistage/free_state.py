"""A node that chooses its own incoming state."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.outcomes import RandomMatrix
from scipbenders.model.policy_graph import Node
from scipbenders.multistage.families import widened
from scipbenders.util.arrays import Array


def with_free_state(node: Node, lower: Array, upper: Array) -> Node:
    """Returns the node with a copy of its incoming state as its last columns, within these bounds and at no cost."""
    data = node.outcomes
    height, width = data.W.shared.shape
    none = np.zeros(0, int)
    W = RandomMatrix(
        sp.hstack([data.W.shared, data.T.shared], format="csr"),
        np.hstack((data.W.values, data.T.values)),
        np.r_[data.W.rows, data.T.rows],
        np.r_[data.W.columns, width + data.T.columns],
    )
    outcomes = replace(
        data,
        cost=widened(data.cost, np.zeros(len(lower))),
        lower=widened(data.lower, lower),
        upper=widened(data.upper, upper),
        T=RandomMatrix(sp.csr_array((height, 0)), np.zeros((len(data), 0)), none, none),
        W=W,
    )
    problem = node.problem.with_columns(Names.numbered("incoming", len(lower)), -np.inf)
    return replace(node, problem=problem, outcomes=outcomes)
