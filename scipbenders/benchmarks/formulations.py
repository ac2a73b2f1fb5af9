"""The standard formulations, shared by the generators and the converters."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem, Scenario, StochasticProblem
from scipbenders.util.arrays import Array


@dataclass(frozen=True)
class Sites:
    capacity: Array
    opening_cost: Array
    demand: Array
    cost: Array  # of serving all of a customer's demand (a row) from a site (a column)


@dataclass(frozen=True)
class Arcs:
    nodes: int
    tail: Array
    head: Array
    flow_cost: Array
    capacity: Array
    opening_cost: Array
    origin: Array  # of each commodity
    destination: Array
    demand: Array


def facility_location(sites: Sites, capacitated: bool = True) -> Problem:
    """The strong form: y is the share of a customer that a site serves, and y <= x."""
    customers, count = sites.cost.shape
    assignment, shipment = _transport_rows(customers, count, sites.demand)
    W = [assignment, sp.eye_array(customers * count)]
    T = [sp.csr_array((customers, count)), -sp.kron(np.ones((customers, 1)), sp.eye_array(count))]
    if capacitated:
        W.append(shipment)
        T.append(sp.diags_array(-1.0 * sites.capacity))
    is_assignment = np.arange(sum(part.shape[0] for part in W)) < customers
    return Problem.two_stage(
        sites.opening_cost,
        sites.cost.ravel(),
        sp.vstack(T),
        sp.vstack(W),
        np.where(is_assignment, 1, -np.inf),
        np.where(is_assignment, 1, 0),
        x_bounds=(0, 1),
        x_constraints=[(sites.capacity, sites.demand.sum(), np.inf)] if capacitated else [],
    )


def stochastic_facility_location(sites: Sites, demands: Array) -> StochasticProblem:
    """The weak form: y is an amount. `demands` has a row for each scenario."""
    customers, count = sites.cost.shape
    enough = (sites.capacity, demands.sum(axis=1).max(), np.inf)
    return StochasticProblem(
        Problem(sites.opening_cost, constraints=enough, integrality=1, bounds=(0, 1)),
        [_balance_scenario(1 / len(demands), demand, count) for demand in demands],
        d=(sites.cost / sites.demand[:, None]).ravel(),
        T=sp.vstack([sp.csr_array((customers, count)), sp.diags_array(-1.0 * sites.capacity)]),
        W=sp.vstack(_transport_rows(customers, count, np.ones(customers))),
    )


def network_design(arcs: Arcs, demands: Array, probabilities: Array) -> StochasticProblem:
    """Fixed-charge multicommodity flow in the weak form. Too few open arcs leave it infeasible."""
    count, goods, node = len(arcs.tail), len(arcs.origin), np.eye(arcs.nodes)
    conservation = sp.kron(sp.eye_array(goods), sp.csr_array((node[arcs.tail] - node[arcs.head]).T))
    supplies = (demands[:, :, None] * (node[arcs.origin] - node[arcs.destination])).reshape(len(demands), -1)
    return StochasticProblem(
        Problem(arcs.opening_cost, integrality=1, bounds=(0, 1)),
        [_balance_scenario(chance, supply, count) for chance, supply in zip(probabilities, supplies, strict=True)],
        d=np.tile(arcs.flow_cost, goods),
        T=sp.vstack([sp.csr_array((goods * arcs.nodes, count)), sp.diags_array(-arcs.capacity)]),
        W=sp.vstack([conservation, sp.kron(np.ones((1, goods)), sp.eye_array(count))]),
    )


def capacity_expansion(
    investment: Array, running_cost: Array, demands: Array, shortage_cost: float
) -> StochasticProblem:
    """Continuous capacity for plants (the columns of `running_cost`) that serve loads (its rows)."""
    loads, plants = running_cost.shape
    assignment, shipment = _transport_rows(loads, plants, np.ones(loads))
    budget = (investment, -np.inf, investment.mean() * demands.sum(axis=1).max())
    return StochasticProblem(
        Problem(investment, constraints=budget),
        [_balance_scenario(1 / len(demands), demand, plants) for demand in demands],
        d=np.r_[running_cost.ravel(), np.full(loads, shortage_cost)],
        T=sp.vstack([sp.csr_array((loads, plants)), -sp.eye_array(plants)]),
        W=sp.block_array([[assignment, sp.eye_array(loads)], [shipment, None]]),
    )


def _transport_rows(customers: int, sites: int, weights: Array) -> list[sp.coo_array]:
    """The sums of y over each customer, and the weighted sums over each site."""
    return [sp.kron(sp.eye_array(customers), np.ones((1, sites))), sp.kron(weights[None], sp.eye_array(sites))]


def _balance_scenario(probability: float, balance: Array, capacity_rows: int) -> Scenario:
    return Scenario(
        probability,
        lower=np.r_[balance, np.full(capacity_rows, -np.inf)],
        upper=np.r_[balance, np.zeros(capacity_rows)],
    )
