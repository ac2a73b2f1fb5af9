"""Generated models of the other classic uses of Benders, each in its usual formulation. The data is synthetic."""

import numpy as np
import scipy.sparse as sp
from scipy.spatial.distance import cdist

from scipbenders import InputError, Problem
from scipbenders.benchmarks.builder import Builder


def p_median(points: int = 30, medians: int = 4, seed: int = 0) -> Problem:
    """Choose some of the points so that the distances to the nearest one add up to the least."""
    places, model = np.random.default_rng(seed).random((points, 2)), Builder()
    chosen = model.switches("x", points)
    serves = model.columns("serves", points, points, cost=np.rint(1000 * cdist(places, places)))
    model.rows("medians", (), (1, chosen), least=1, most=medians)
    model.rows("served", (points,), (1, serves), least=1, most=1)
    model.rows("open", serves.shape, (1, serves), (-1, chosen[:, None]), most=0)
    return model.problem()


def quadratic_location(sites: int = 8, customers: int = 20, capacitated: bool = False, seed: int = 0) -> Problem:
    """Facility location in which serving a fraction of a customer costs its square times the distance."""
    random, model = np.random.default_rng(seed), Builder()
    distances = cdist(random.random((customers, 2)), random.random((sites, 2)))
    opened = model.switches("x", sites, cost=random.integers(20, 100, sites))
    serves = model.columns("serves", customers, sites)
    model.rows("served", (customers,), (1, serves.T), least=1, most=1)
    model.rows("open", serves.shape, (1, serves), (-1, opened), most=0)
    if capacitated:
        demand = random.integers(5, 36, (customers, 1))
        model.rows("capacity", (sites,), (demand, serves), (-np.ceil(5 * demand.sum() / sites), opened), most=0)
    return model.problem(hessian=sp.diags_array(np.r_[np.zeros(sites), (2 + 100 * distances).round(2).ravel()]))


def hub_location(nodes: int = 8, seed: int = 0) -> Problem:
    """Uncapacitated hubs with multiple allocation: each pair of nodes is routed through one or two hubs."""
    if nodes < 2:
        raise InputError("nodes must be at least 2")
    random, model = np.random.default_rng(seed), Builder()
    places, size = random.random((nodes, 2)), np.exp(0.7 * random.standard_normal(nodes))
    length, (start, end) = cdist(places, places), np.triu_indices(nodes, 1)
    hub = model.switches("x", nodes, cost=(size.sum() ** 2 * random.uniform(0.008, 0.016, nodes)).round(2))
    by_hubs = length[:, None, start] + 0.4 * length[:, :, None] + length[None, :, end]  # first hub, second hub, pair
    route = model.columns("route", *by_hubs.shape, cost=(size[start] * size[end] * by_hubs).round(4))
    model.rows("routed", start.shape, (1, route), least=1, most=1)
    is_other = 1 - np.eye(nodes)[:, :, None]
    model.rows("open", route.shape[1:], (1, route), (is_other, route.swapaxes(0, 1)), (-1, hub[:, None]), most=0)
    return model.problem()


def maximal_covering(sites: int = 20, demands: int = 200, budget: int = 5, seed: int = 0) -> Problem:
    """Open a few sites so that the most demand lies within their reach."""
    random, model = np.random.default_rng(seed), Builder()
    site, demand = np.nonzero(cdist(random.random((sites, 2)), random.random((demands, 2))) <= 0.15)
    opened = model.switches("x", sites)
    covered = model.columns("covered", demands, cost=random.integers(1, 100, demands, endpoint=True), upper=1)
    model.rows("budget", (), (1, opened), most=budget)
    model.add(model.rows("reach", (demands,), (1, covered), most=0)[demand], (-1, opened[site]))
    return model.problem("maximize")


def lot_sizing(items: int = 2, periods: int = 6, scenarios: int = 10, seed: int = 0) -> Problem:
    """Capacitated lot sizing with backlog. The set-ups are fixed before the demand is known."""
    random, model, shape = np.random.default_rng(seed), Builder(), (items, periods, scenarios)
    forecast, holding = random.integers(40, 161, (items, periods, 1)), random.uniform(1, 3, (items, 1, 1)).round(2)
    demand, capacity = np.rint(forecast * random.uniform(0.6, 1.4, shape)), np.ceil(1.8 * forecast.sum() / periods)
    setup = model.switches("x", items, periods, 1, cost=np.rint(holding * random.uniform(180, 420, holding.shape)))
    made, stock = model.columns("make", *shape), model.columns("stock", *shape, cost=holding / scenarios)
    backlog = model.columns("backlog", *shape, cost=8 * holding / scenarios)
    balance = model.rows("balance", shape, (1, made), (-1, stock), (1, backlog), least=demand, most=demand)
    model.add(balance[:, 1:], (1, stock[:, :-1]), (-1, backlog[:, :-1]))
    model.rows("setup", shape, (1, made), (-np.minimum(demand.sum(axis=1, keepdims=True), capacity), setup), most=0)
    model.rows("machine", shape[1:], (1, made), most=capacity)
    return model.problem()


def cvar_portfolio(assets: int = 8, held: int = 3, scenarios: int = 100, seed: int = 0) -> Problem:
    """The few assets with the least mean loss in the worst tenth of the scenarios, for a fair return."""
    random, model = np.random.default_rng(seed), Builder()
    mean, exposure = random.uniform(0.2, 1.2, assets).round(3), random.normal(0.6, 1, (assets, 4))
    shocks = exposure @ random.standard_t(5, (4, scenarios)) + 3 * random.standard_normal((assets, scenarios))
    holds, weight = model.switches("x", assets), model.columns("weight", assets)
    threshold = model.columns("threshold", 1, cost=1, lower=-np.inf)
    beyond = model.columns("beyond", scenarios, cost=10 / scenarios)
    model.rows("invested", (), (1, weight), least=1, most=1)
    model.rows("return", (), (mean, weight), least=np.quantile(mean, 0.7).round(3))
    model.rows("held", (), (1, holds), most=held)
    model.rows("holds", (assets,), (1, weight), (-1, holds), most=0)
    gains = (mean[:, None] + shocks).round(3), weight[:, None]
    model.rows("loss", (scenarios,), (1, beyond), (1, threshold), gains, least=0)
    return model.problem()
