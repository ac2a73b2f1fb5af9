"""Generated models on networks: routes, supply chains and power systems. The data is synthetic."""

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from scipbenders import InputError, Problem
from scipbenders.benchmarks.builder import Builder
from scipbenders.util.arrays import Array

_IMBALANCE = {"shed": 1000, "dumped": 200}  # per MWh


def route_design(nodes: int = 8, links: int = 14, commodities: int = 20, seed: int = 0) -> Problem:
    """Uncapacitated network design: build arcs, over which each commodity takes its shortest path."""
    random, model = np.random.default_rng(seed), Builder()
    one, other, length = _short_links(nodes, links, random)
    tail, head, length = np.r_[one, other], np.r_[other, one], np.ceil(100 * np.r_[length, length])
    origin = random.integers(0, nodes, commodities)
    destination = (origin + random.integers(1, nodes, commodities)) % nodes
    built = model.switches("x", len(tail), 1, cost=(length * random.integers(20, 61, len(tail)))[:, None])
    flow = model.columns("flow", len(tail), commodities, cost=np.outer(length, random.integers(1, 10, commodities)))
    sent = 1.0 * (np.arange(nodes)[:, None] == origin) - (np.arange(nodes)[:, None] == destination)
    node = model.rows("node", sent.shape, least=sent, most=sent)
    model.add(node[tail], (1, flow))
    model.add(node[head], (-1, flow))
    model.rows("built", flow.shape, (1, flow), (-1, built), most=0)
    return model.problem()


def supply_chain(plants: int = 3, depots: int = 5, customers: int = 8, scenarios: int = 10, seed: int = 0) -> Problem:
    """Open plants and depots before the demand is known; what is not delivered pays a penalty."""
    random, model = np.random.default_rng(seed), Builder()
    plant_at, depot_at, customer_at = (random.random((count, 2)) for count in (plants, depots, customers))
    demand = np.rint(random.uniform(10, 50, (customers, 1)) * random.lognormal(0, 0.3, (customers, scenarios)))
    haul = cdist(plant_at, depot_at)[:, :, None].round(3) * 20 / scenarios
    delivery = cdist(depot_at, customer_at)[:, :, None].round(3) * 40 / scenarios
    hauled = model.columns("haul", plants, depots, scenarios, cost=haul)
    delivered = model.columns("deliver", depots, customers, scenarios, cost=delivery)
    missed = model.columns("missed", customers, scenarios, cost=150 / scenarios)
    model.rows("demand", demand.shape, (1, delivered), (1, missed), least=demand)
    model.rows("depot", (depots, scenarios), (1, hauled), (-1, delivered.swapaxes(0, 1)), least=0, most=0)
    for name, sent in (("plant", hauled), ("depot", delivered)):
        count = len(sent)
        capacity = np.rint(random.uniform(1.5, 4.5, (count, 1)) * demand.sum() / scenarios / count)
        opened = model.switches(f"x_{name}", count, 1, cost=np.rint(random.uniform(48, 72, (count, 1)) * capacity**0.7))
        model.rows(f"{name}_capacity", (count, scenarios), (1, sent.swapaxes(0, 1)), (-capacity, opened), most=0)
    return model.problem()


def unit_commitment(units: int = 3, hours: int = 8, scenarios: int = 5, seed: int = 0) -> Problem:
    """Units with ramps and least run times are switched on or off before the wind is known."""
    random, model, shape = np.random.default_rng(seed), Builder(), (units, hours, scenarios)
    size, least_run = random.integers(50, 401, (units, 1, 1)), random.integers(2, 7, (units, 1, 1))
    load = np.rint(size.sum() * (0.6 - 0.2 * np.cos(np.arange(hours)[:, None] * np.pi / 12)))
    wind = np.rint(0.15 * size.sum() * (1 + np.tanh(random.normal(0, 0.2, shape[1:]).cumsum(axis=0))))
    running = model.switches("x_on", units, hours, 1, cost=size * random.integers(3, 8, size.shape))
    starts = model.switches("x_start", *running.shape, cost=size * random.integers(10, 31, size.shape))
    stops = model.switches("x_stop", *running.shape)
    changes = (1, running[:, 1:]), (-1, running[:, :-1]), (-1, starts[:, 1:]), (1, stops[:, 1:])
    model.rows("change", (units, hours - 1, 1), *changes, least=0, most=0)
    ago = np.arange(hours)[:, None] - np.arange(hours)[:, None, None, None]  # the hour of the change comes first
    is_recent = (ago >= 0) & (ago < least_run)
    model.rows("stay_on", running.shape, (is_recent, starts.swapaxes(0, 1)[:, :, None]), (-1, running), most=0)
    model.rows("stay_off", running.shape, (is_recent, stops.swapaxes(0, 1)[:, :, None]), (1, running), most=1)

    output = model.columns("output", *shape, cost=random.integers(15, 46, size.shape) / scenarios)
    shed, dumped = (model.columns(name, *wind.shape, cost=price / scenarios) for name, price in _IMBALANCE.items())
    supply = (1, output), (1, model.columns("wind", *wind.shape, upper=wind)), (1, shed), (-1, dumped)
    model.rows("balance", wind.shape, *supply, least=load, most=load)
    model.rows("most", shape, (1, output), (-size, running), most=0)
    model.rows("least", shape, (1, output), (-0.35 * size, running), least=0)
    ramp = (1, output[:, 1:]), (-1, output[:, :-1])
    model.rows("ramp", (units, hours - 1, scenarios), *ramp, least=-0.45 * size, most=0.45 * size)
    return model.problem()


def transmission_expansion(buses: int = 8, candidates: int = 5, cases: int = 10, seed: int = 0) -> Problem:
    """New lines for a grid with DC power flow. A big M frees the angles of a line that is not built."""
    random, model, shape = np.random.default_rng(seed), Builder(), (buses, cases)
    old_count = 4 * buses // 3
    one, other, length = _short_links(buses, max(old_count, min(2 * buses, buses * (buses - 1) // 2)), random)
    load = np.rint(
        random.uniform(50, 200, (buses, 1)) * random.uniform(0.6, 1.2, cases) * random.uniform(0.9, 1.1, shape)
    )
    plant = random.uniform(400, 900, (buses, 1)) * (random.permutation(buses) < 0.4 * buses)[:, None]
    price = random.integers(10, 61, (buses, 1)) / cases
    output = model.columns("output", *shape, cost=price, upper=np.rint(plant * random.uniform(0.6, 1, shape)))
    shed = model.columns("shed", *shape, cost=500 / cases, upper=load)
    balance = model.rows("balance", shape, (1, output), (1, shed), least=load, most=load)
    angle = model.columns("angle", *shape, lower=-0.6, upper=0.6)

    def lines(name: str, chosen: Array, rating: float) -> tuple[Array, Array, list[tuple[Array | int, Array]]]:
        """Their flows and susceptances, and the terms of Ohm's law."""
        flow = model.columns(name, len(chosen), cases, lower=-rating, upper=rating)
        model.add(balance[one[chosen]], (-1, flow))
        model.add(balance[other[chosen]], (1, flow))
        pull = np.rint(300 / (0.05 + length[chosen, None]))
        return flow, pull, [(1, flow), (-pull, angle[one[chosen]]), (pull, angle[other[chosen]])]

    flow, _, law = lines("old", np.arange(old_count), 150)
    model.rows("ohm", flow.shape, *law, least=0, most=0)
    chosen = random.integers(0, len(one), candidates)
    built = model.switches("x", candidates, 1, cost=np.rint(700 + 4000 * length[chosen, None]))
    flow, pull, law = lines("new", chosen, np.inf)
    model.rows("forward", flow.shape, (1, flow), (-250, built), most=0)
    model.rows("backward", flow.shape, (1, flow), (250, built), least=0)
    model.rows("ohm_above", flow.shape, *law, (1.2 * pull, built), most=1.2 * pull)
    model.rows("ohm_below", flow.shape, *law, (-1.2 * pull, built), least=-1.2 * pull)
    return model.problem()


def _short_links(nodes: int, count: int, random: np.random.Generator) -> tuple[Array, Array, Array]:
    """The ends and lengths of links between random places: a spanning tree, and then other short ones."""
    if not 1 <= nodes - 1 <= count <= nodes * (nodes - 1) // 2:
        raise InputError(f"{nodes} nodes cannot be joined by {count} different links")
    places, (one, other) = random.random((nodes, 2)), np.triu_indices(nodes, 1)
    length = cdist(places, places)
    is_extra = (minimum_spanning_tree(np.triu(length)).toarray() == 0)[one, other]
    length = length[one, other]
    chosen = np.argsort(is_extra * length * random.uniform(0.5, 1.5, len(length)), kind="stable")[:count]
    return one[chosen], other[chosen], length[chosen]
