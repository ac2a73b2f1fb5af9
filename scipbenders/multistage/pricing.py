"""What a policy costs, from its visits to every node of a listed tree."""

import math

import numpy as np

from scipbenders.model.paths import Paths, Walk, every_branch
from scipbenders.model.policy_graph import PolicyGraph, Successors
from scipbenders.model.risk import Cvar, Risk, adjusted_probabilities, risk_of
from scipbenders.multistage.training import Visit
from scipbenders.util.arrays import Array


def value_and_magnitude(graph: PolicyGraph, visits: list[Visit]) -> tuple[float, float]:
    """Returns the objective of the minimisation, and the size of its terms. Every visit must be feasible."""
    if graph.is_risk_averse:
        return _nested_measure(graph, visits)
    value = graph.sign * math.fsum(visit.paths.weights @ visit.costs for visit in visits)
    return value, math.fsum(visit.paths.weights @ visit.magnitudes for visit in visits)


def _nested_measure(graph: PolicyGraph, visits: list[Visit]) -> tuple[float, float]:
    """Goes from the last node to the first, and adds to each path's own cost the measure of what follows it."""
    waiting: dict[int, Array] = {}  # by node: a value and a magnitude, for each path that has arrived and each outcome

    def measured(successors: Successors, cvar: Cvar | None, count: int) -> Array:
        """Judges the paths that each successor got last, since the walk has sent them in the opposite order."""
        following = np.concatenate([waiting[k][-count:] for k in successors], axis=1)
        for k in successors:
            waiting[k] = waiting[k][:-count]
        weights = adjusted_probabilities(following[:, :, 0], graph.chances(successors), cvar)
        return np.einsum("po,poj->pj", weights, following)

    for visit in reversed(visits):
        node = graph.nodes[visit.number]
        totals = np.column_stack((graph.sign * visit.costs, visit.magnitudes))
        if node.successors:
            totals += measured(node.successors, graph.measures[visit.number], len(totals))
        waiting[visit.number] = totals.reshape(-1, len(node.outcomes), 2)
    value, magnitude = measured(graph.first, graph.first_measure, 1)[0]
    return float(value), float(magnitude)


def risk_of_paths(graph: PolicyGraph, visits: list[Visit], alpha: float) -> Risk:
    """Describes the total costs of whole paths. Here, the state of a path is its cost so far and its discount."""
    walk = Walk(graph, every_branch, Paths.starting_at(np.array([[0.0, graph.discount(graph.first)]])))
    totals = []
    probabilities = []
    for (number, paths, _), visit in zip(walk, visits, strict=True):
        so_far, discounts = paths.states.T
        so_far = so_far + discounts * visit.costs
        if successors := graph.nodes[number].successors:
            walk.send_on(number, paths._replace(states=np.c_[so_far, discounts * graph.discount(successors)]))
        else:
            totals.append(so_far)
            probabilities.append(paths.weights / discounts)
    return risk_of(np.concatenate(totals), np.concatenate(probabilities), alpha, graph.sign)
