"""Seeded models of the classic families, each with near misses of the structure that the techniques look for.

A family takes `big`: None for its natural big M, or a far larger one that leaves the optimum as it is.
"""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem, Scenario, StochasticProblem

INF = np.inf


@dataclass
class Stages:
    """A dense two-stage model. `lower`, `upper` and `d` have a row for each scenario, all equally likely."""

    c: np.ndarray
    x_upper: np.ndarray
    x_integer: np.ndarray
    A: np.ndarray
    a_lower: np.ndarray
    a_upper: np.ndarray
    d: np.ndarray
    T: np.ndarray
    W: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    y_lower: np.ndarray
    y_upper: np.ndarray
    y_integer: np.ndarray

    def whole(self):
        count, tile = len(self.lower), np.tile
        blocks = sp.hstack([sp.csr_array(tile(self.T, (count, 1))), sp.block_diag([sp.csr_array(self.W)] * count)])
        first = np.c_[self.A, np.zeros((len(self.A), self.d.size))]
        problem = Problem(
            np.r_[self.c, self.d.ravel() / count],
            constraints=[(first, self.a_lower, self.a_upper), (blocks, self.lower.ravel(), self.upper.ravel())],
            integrality=np.r_[self.x_integer, tile(self.y_integer, count)],
            bounds=(np.r_[0 * self.c, tile(self.y_lower, count)], np.r_[self.x_upper, tile(self.y_upper, count)]),
        )
        return problem if self.x_integer.all() else problem.replace(first_stage=np.arange(len(self.c)))

    def stochastic(self):
        rows = (self.A, self.a_lower, self.a_upper)
        first = Problem(self.c, constraints=[rows], integrality=self.x_integer, bounds=(0, self.x_upper))
        data = zip(self.lower, self.upper, self.d, strict=True)
        scenarios = [Scenario(1 / len(self.d), lower=lower, upper=upper, d=d) for lower, upper, d in data]
        shared = {"d": self.d[0], "T": self.T, "W": self.W, "lower": self.lower[0], "upper": self.upper[0]}
        return StochasticProblem(
            first, scenarios, y_bounds=(self.y_lower, self.y_upper), y_integrality=self.y_integer, **shared
        )


def stages(c, d, T, W, lower, upper, *, x_upper=1, x_integer=1, first=None, y_box=(0, INF), y_integer=0):
    def like(values, shape):
        return np.array(np.broadcast_to(values, shape), float)

    c, (height, width) = np.array(c, float), np.shape(W)
    count = max(len(np.atleast_2d(part)) for part in (lower, upper, d))
    A, a_lower, a_upper = first or (np.zeros((0, len(c))), 0, 0)
    return Stages(
        *(c, like(x_upper, len(c)), like(x_integer, len(c))),
        *(np.array(A, float), like(a_lower, len(A)), like(a_upper, len(A))),
        *(like(d, (count, width)), np.array(T, float), np.array(W, float)),
        *(like(lower, (count, height)), like(upper, (count, height))),
        *(like(y_box[0], width), like(y_box[1], width), like(y_integer, width)),
    )


def beside(*parts):
    """Sides for all scenarios, from a table for the random rows and vectors for the others."""
    count = max(len(np.atleast_2d(part)) for part in parts)
    return np.hstack([np.broadcast_to(part, (count, np.shape(part)[-1])) for part in parts])


def location(rng, big):
    """Uncapacitated and strong, so that each customer is a knapsack. A near miss has weights and loose rows."""
    sites, customers = rng.integers(3, 9), rng.choice([4, 12, 30, 260], p=[0.3, 0.4, 0.27, 0.03])
    miss = rng.random() < 0.3
    W = np.r_[[rng.integers(1, 1 + 2 * miss, sites, endpoint=True)], np.eye(sites)]
    T = np.r_[np.zeros((1, sites)), -(big or 1) * np.eye(sites)]
    sides = np.r_[1, np.full(sites, -INF)], np.r_[rng.choice([1, INF]), np.zeros(sites)]
    budget = np.ones((1, sites)), 0, rng.integers(1, sites + 1)
    cost = customers * rng.integers(1, 40, (customers, sites))
    return stages(rng.integers(5, 10 * customers, sites), cost, T, W, *sides, first=budget)


def transport(rng, big):
    """Capacitated and weak. Some sites have no capacity but a big M; a near miss has a head start or whole x."""
    sites, n = rng.integers(3, 8), rng.choice([3, 8, 60, 150], p=[0.4, 0.38, 0.15, 0.07])
    demand = rng.integers(1, 10, (1 if n > 8 else rng.choice([1, 10]), n))
    capacity = np.round(rng.uniform(0.7, 3, sites) * demand.sum(1).mean() / sites)
    capacity[rng.random(sites) < 0.3] = big or demand.sum(1).max()
    W = np.r_[np.kron(np.eye(n), np.ones(sites)), np.kron(np.ones(n), np.eye(sites))]
    head_start = rng.choice([0, 0, 0, 2]) * rng.integers(0, 2, sites)
    sides = beside(demand, np.full(sites, -INF)), beside(demand * rng.choice([1, INF]), head_start)
    T, costs = np.r_[np.zeros((n, sites)), -np.diag(capacity)], rng.integers(1, 30, n * sites)
    return stages(rng.integers(10, 30 * n, sites), costs, T, W, *sides, x_upper=rng.choice([1, 1, 2]))


def network(rng, big):
    """Fixed-charge multicommodity flow; a near miss has an arc that loses half of its flow."""
    nodes, goods = rng.integers(3, 7), rng.integers(1, 4)
    tail = np.r_[np.arange(nodes), rng.integers(0, nodes, nodes + 2)]
    head = (tail + np.r_[np.ones(nodes, int), rng.integers(1, nodes, nodes + 2)]) % nodes
    arcs, node = len(tail), np.eye(nodes)
    gain = np.r_[np.ones(arcs - 1), rng.choice([1, 1, 0.5])]
    W = np.r_[np.kron(np.eye(goods), node[tail].T - gain * node[head].T), np.kron(np.ones(goods), np.eye(arcs))]
    capacity = np.where(rng.random(arcs) < 0.4, big or 100, rng.integers(4, 20, arcs))
    trips = np.array([node[a] - node[b] for a, b in (rng.choice(nodes, 2, replace=False) for _ in range(goods))])
    supply = (rng.integers(0, 8, (rng.choice([1, 2, 9]), goods, 1)) * trips).reshape(-1, goods * nodes)
    sides = beside(supply, np.full(arcs, -INF)), beside(supply, np.zeros(arcs))
    T = np.r_[np.zeros((goods * nodes, arcs)), -np.diag(capacity)]
    return stages(rng.integers(5, 60, arcs), np.tile(rng.integers(0, 6, arcs), goods), T, W, *sides)


def lot_sizing(rng, big):
    periods = rng.integers(3, 10)
    demand, eye = rng.integers(0, 30, (rng.choice([1, 3, 9]), periods)), np.eye(periods)
    W = np.block([[eye, np.eye(periods, k=-1) - eye], [eye, 0 * eye]])
    T = np.r_[0 * eye, -(big or demand.sum(1).max() + 1) * eye]
    sides = beside(demand, np.full(periods, -INF)), beside(demand, np.zeros(periods))
    most = np.r_[np.full(periods, rng.choice([INF, INF, 35])), np.full(periods, INF)]
    return stages(rng.integers(20, 120, periods), rng.integers(1, 5, 2 * periods), T, W, *sides, y_box=(0, most))


def scheduling(rng, big):
    """One machine, where x orders each pair of jobs: M stands in the side of half the rows."""
    jobs = rng.integers(3, 6)
    length, release = rng.integers(1, 9, jobs), rng.integers(0, 10, jobs)
    (i, j), job, M = np.triu_indices(jobs, 1), np.eye(jobs), big or 60
    W, T = np.r_[job[j] - job[i], job[i] - job[j]], np.r_[-M * np.eye(len(i)), M * np.eye(len(i))]
    deadline = np.where(rng.random(jobs) < 0.3, release + rng.integers(0, 12, jobs), INF)
    lower = np.r_[length[i] - M, length[j]]
    return stages(np.zeros(len(i)), rng.integers(1, 6, jobs), T, W, lower, INF, y_box=(release, deadline))


def min_max(rng, big):
    """The worst shortfall of a selection, with token costs on the items."""
    items, goals = rng.integers(5, 13), rng.integers(2, 7)
    T = rng.uniform(0, rng.choice([10, 1e4]), (goals, items)).round(2)
    choose = np.ones((1, items)), 0, rng.integers(2, items)
    token, box = rng.choice([0, 1e-5, 1]), (rng.choice([0, -INF]), INF)
    return stages(np.full(items, token), 1, T, np.ones((goals, 1)), T.sum(1).round(), INF, first=choose, y_box=box)


def scenarios(rng, big):
    """Plants of any size or in whole units, which serve random loads. A near miss has random costs."""
    plants, loads, count = (
        rng.integers(2, 5),
        rng.integers(1, 4),
        rng.choice([3, 12, 40, 140], p=[0.3, 0.4, 0.27, 0.03]),
    )
    W = np.r_[np.kron(np.eye(loads), np.ones(plants)), np.kron(np.ones(loads), np.eye(plants))]
    T = np.r_[np.zeros((loads, plants)), -np.diag(rng.integers(1, 6, plants))]
    demand = rng.integers(0, 12, (count, loads))
    sides = beside(demand, np.full(plants, -INF)), np.r_[np.full(loads, INF), np.zeros(plants)]
    cost = rng.integers(1, 20, (rng.choice([1, 1, count]), plants * loads))
    whole = rng.random(plants) < rng.choice([0, 0.5, 1])
    return stages(rng.integers(3, 30, plants), cost, T, W, *sides, x_upper=rng.choice([6, INF]), x_integer=whole)


def dispatch(rng, big):
    """Dense blocks whose demands differ so widely that each takes many pivots from its neighbour's basis."""
    size = rng.choice([5, 110], p=[0.9, 0.1])
    W = rng.integers(1, 9, (size, size)) * (rng.random((size, size)) < 4 / size) + np.eye(size)
    demand = rng.integers(0, 40, (12, size)) * (rng.random((12, size)) < 0.6)
    return stages(
        rng.integers(5, 9 * size, 6), W.sum(0) + rng.integers(0, 3, size), rng.integers(0, 4, (size, 6)), W, demand, INF
    )


def integer_recourse(rng, big):
    """Open servers first; then buy what is missing in whole crates, or by the piece after a fixed charge."""
    servers, count = rng.integers(2, 5), rng.choice([2, 4, 9])
    W = [[rng.integers(2, 6), 1, 0], [0, 1, -(big or 40)]]
    T = np.r_[[rng.integers(2, 12, servers)], np.zeros((1, servers))]
    sides = beside(rng.integers(0, 30, (count, 1)), [-INF]), [INF, 0]
    costs = rng.integers([6, 1, 5], [20, 4, 30])
    return stages(rng.integers(3, 30, servers), costs, T, W, *sides, y_box=(0, [5, INF, 1]), y_integer=[1, 0, 1])


def backlog(rng, big):
    """Two items share a machine, with a weak LP bound. Near misses have whole batches, losses or a signed stock."""
    periods, count = rng.choice([2, 3, 4, 7], p=[0.3, 0.4, 0.2, 0.1]), rng.choice([1, 3, 9])
    eye, both = np.eye(2 * periods), np.eye(2)
    carry = np.kron(both, rng.choice([1, 1, 0.9]) * np.eye(periods, k=-1)) - eye
    machine = np.kron(rng.choice([1, 1.5], 2), np.eye(periods))
    W = np.block([[eye, carry, -carry], [eye, 0 * eye, 0 * eye], [machine, 0 * machine, 0 * machine]])
    demand, batches = rng.integers(0, 40, (count, 2 * periods)), rng.choice([1, 1, 3])
    T = np.r_[0 * eye, -(25 if batches > 1 else big or 90) * eye, 0 * machine]
    sides = beside(demand, np.full(3 * periods, -INF)), beside(demand, np.zeros(2 * periods), np.full(periods, 90))
    least = np.repeat([0, rng.choice([0, 0, -4]), 0], 2 * periods)
    costs = np.repeat([0, 1, 6], 2 * periods)
    return stages(rng.integers(30, 200, 2 * periods), costs, T, W, *sides, x_upper=batches, y_box=(least, INF))


def stockpiles(rng, big):
    """Open sites and fill them before a few kinds of demand recur, so that many blocks are equal, or nearly so."""
    sites, towns, count = rng.integers(2, 5), rng.integers(2, 4), rng.choice([6, 50])
    W = np.r_[np.kron(np.eye(towns), np.ones(sites)), np.kron(np.ones(towns), np.eye(sites))]
    W = np.c_[W, np.eye(towns + sites, towns)]
    T = np.block([[np.zeros((towns, 2 * sites))], [np.zeros((sites, sites)), -np.eye(sites)]])
    demand = rng.integers(0, 9, (rng.choice([3, 200]), towns))
    demand = demand[rng.integers(0, len(demand), count)] + 1e-3 * (rng.random((count, towns)) < 0.05)
    sides = beside(demand, np.full(sites, -INF)), np.r_[np.full(towns, INF), np.zeros(sites)]
    costs = np.r_[rng.integers(1, 9, sites * towns), np.full(towns, 30)] * rng.integers(1, 4, (count, 1))
    costs[0, 0] += rng.integers(2)
    head_start = rng.choice([0, 0, 2]) * rng.integers(0, 2, sites)
    filling = np.c_[-(big or 30) * np.eye(sites), np.eye(sites)], -INF, head_start
    kinds = {"x_upper": np.repeat([1, 30], sites), "x_integer": np.repeat([1, 0], sites)}
    return stages(np.r_[rng.integers(10, 60, sites), np.full(sites, 2)], costs, T, W, *sides, first=filling, **kinds)


def bare_design(rng, big):
    """Flows cost nothing, so the objective moves in steps. A near miss has one price of half a step."""
    model = network(rng, big)
    model.c, model.d = 4 * (model.c // 10 + 1), 0 * model.d
    model.c[0] += rng.choice([0, 0, 2, 0.5])
    return model


FAMILIES = [location, transport, network, lot_sizing, scheduling, min_max, scenarios, integer_recourse, dispatch]
FAMILIES += [backlog, stockpiles, bare_design]
