"""The first cut of each node on a cycle.

Elsewhere, the cuts start at the last stage and spread backwards. A cycle has no last stage, so its nodes start from a
constant: the discounted sum of the least that each later node can cost, whatever state it is given.
"""

from dataclasses import replace

import networkx as nx
import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import spsolve

from scipbenders.multistage.cost_to_go import CostToGo
from scipbenders.multistage.free_state import with_free_state
from scipbenders.multistage.stage import StageSolver
from scipbenders.multistage.stages import Stages
from scipbenders.util.errors import InputError


def add_floors(stages: Stages) -> None:
    """Gives a constant cut to each node on a cycle that has no optimality cut.

    It bounds the expectation, and so every risk measure too.
    """
    graph = stages.graph
    pools = stages.costs_to_go
    lacking = [number for cycle in graph.cycles for number in cycle if not len(pools[number].rows.optimality)]
    if not lacking:
        return

    later = list(nx.multi_source_dijkstra_path_length(graph.edges, lacking))
    chances = nx.to_scipy_sparse_array(graph.edges, later, format="csc")
    own_costs = np.array([_least_cost(stages, number) for number in later])
    values = np.atleast_1d(spsolve(sp.eye_array(len(later), format="csc") - chances, own_costs))
    floors = dict(zip(later, (values - own_costs).tolist(), strict=True))
    for number in lacking:
        node = graph.nodes[number]
        trial = np.clip(0.0, *node.state_bounds)
        # The value of the node was weighted by the sum of its own probabilities, which its cost-to-go is not.
        cut = np.r_[floors[number] / node.outcomes.probabilities.sum(), np.zeros(len(trial))]
        pools[number].add_optimality(cut[None], trial[None])


def _least_cost(stages: Stages, number: int) -> float:
    """Returns the expected cost of the node alone, if it may choose its incoming state within the bounds of that."""
    graph = stages.graph
    node = with_free_state(graph.nodes[number], graph.state_space(number))
    alone = replace(node, state=np.zeros(0, int), successors={})
    outcomes = np.flatnonzero(node.outcomes.probabilities)
    solver = StageSolver(alone, stages.factor, stages.options, stages.clock)
    answers = solver.solve(CostToGo(0).rows, np.zeros((len(outcomes), 0)), outcomes)
    costs = np.where(answers.is_feasible, answers.cuts[:, 0], 0.0)  # any number lies below an infinite cost
    if np.isinf(costs).any():
        raise InputError(
            f"{graph.describe(number)} is on a cycle or follows one, and its objective has no limit in some states:"
            " give bounds to the columns of the state that it receives, and to any that earn without limit"
        )
    return float(node.outcomes.probabilities[outcomes] @ costs)
