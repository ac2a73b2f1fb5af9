"""A node that chooses its own incoming state."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.model.outcomes import RandomMatrix
from scipbenders.model.policy_graph import Node, StateSpace
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Squares
from scipbenders.util.arrays import Array


def with_free_state(node: Node, space: StateSpace) -> Node:
    """Returns the node with a copy of its incoming state as its first columns, within the space and at no cost."""
    data = node.outcomes
    height, added = data.T.shared.shape

    def after(first: Array, table: Array) -> Array:
        return np.hstack((np.tile(first, (len(table), 1)), table))

    none = np.zeros(0, int)
    outcomes = replace(
        data,
        cost=after(np.zeros(added), data.cost),
        lower=after(space.lower, data.lower),
        upper=after(space.upper, data.upper),
        T=RandomMatrix(sp.csr_array((height, 0)), np.zeros((len(data), 0)), none, none),
        W=RandomMatrix(
            sp.hstack([data.T.shared, data.W.shared], format="csr"),
            np.hstack((data.T.values, data.W.values)),
            np.r_[data.T.rows, data.W.rows],
            np.r_[data.T.columns, added + data.W.columns],
        ),
    )
    own = node.problem
    problem = Problem(outcomes.cost[0], integrality=np.r_[space.integer, own.integer], offset=own.offset)
    if own.squares:
        problem.squares = Squares(added + own.squares.roots, added + own.squares.epigraphs)
    return replace(node, problem=problem, outcomes=outcomes, state=added + node.state)
