"""The families of `scipbenders generate`. A function's keyword arguments are the family's parameters."""

import inspect
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeAlias, get_args

import numpy as np

from scipbenders import InputError, Problem, StochasticProblem
from scipbenders.benchmarks import converters, formulations, networks, textbook
from scipbenders.benchmarks.energy import energy_planning
from scipbenders.benchmarks.formulations import Arcs, Sites
from scipbenders.util.arrays import Array
from scipbenders.util.options import check_choice, check_number

Generated: TypeAlias = Problem | StochasticProblem


def facility_location(
    sites: int = 10, customers: int = 30, ratio: float = 3.0, uncapacitated: bool = False, seed: int = 0
) -> Generated:
    """Facility location in the unit square; ratio is total capacity over total demand."""
    return formulations.facility_location(_random_sites(sites, customers, ratio, seed), not uncapacitated)


def stochastic_facility_location(
    sites: int = 10, customers: int = 30, ratio: float = 3.0, scenarios: int = 20, seed: int = 0
) -> Generated:
    """Capacitated facility location with random demands."""
    data = _random_sites(sites, customers, ratio, seed)
    return formulations.stochastic_facility_location(data, _random_demands(data.demand, scenarios, seed))


def network_design(nodes: int = 8, arcs: int = 30, commodities: int = 5, seed: int = 0) -> Generated:
    """Fixed-charge multicommodity network design."""
    data = _random_arcs(nodes, arcs, commodities, seed)
    return formulations.network_design(data, data.demand[None], np.ones(1))


def stochastic_network_design(
    nodes: int = 8, arcs: int = 30, commodities: int = 5, scenarios: int = 20, seed: int = 0
) -> Generated:
    """Network design with random demands."""
    data = _random_arcs(nodes, arcs, commodities, seed)
    demands = np.minimum(_random_demands(data.demand, scenarios, seed), 1.5 * data.demand)
    return formulations.network_design(data, demands, np.full(scenarios, 1 / scenarios))


def capacity_expansion(plants: int = 5, loads: int = 6, scenarios: int = 20, seed: int = 0) -> Generated:
    """A two-stage LP: continuous plant capacities for random loads."""
    random = np.random.default_rng(seed)
    investment = random.uniform(5, 20, plants).round(1)
    running_cost = np.outer(random.uniform(0.1, 1, loads), 300 / investment * random.uniform(0.8, 1.2, plants)).round(1)
    demands = _random_demands(random.uniform(10, 50, loads), scenarios, seed)
    return formulations.capacity_expansion(investment, running_cost, demands, shortage_cost=200.0)


def cap(
    file: Path, capacity: float | None = None, uncapacitated: bool = False, scenarios: int | None = None, seed: int = 0
) -> Generated:
    """Converts an OR-Library cap file; with scenarios, the demands are sampled."""
    if uncapacitated and scenarios:
        raise InputError("give uncapacitated or scenarios, not both")
    data = converters.read_cap(file, 0.0 if uncapacitated else capacity)
    if scenarios is None:
        return formulations.facility_location(data, not uncapacitated)
    return formulations.stochastic_facility_location(data, _random_demands(data.demand, scenarios, seed))


def dow(file: Path, demands: Path | None = None) -> Generated:
    """Converts a Canad .dow file; demands is a file of scenarios."""
    data = converters.read_dow(file)
    scenarios = converters.read_demands(demands, len(data.demand)) if demands else (data.demand[None], np.ones(1))
    return formulations.network_design(data, *scenarios)


FAMILIES: dict[str, Callable[..., Generated]] = {
    family.__name__.replace("_", "-"): family
    for family in (
        facility_location,
        stochastic_facility_location,
        network_design,
        stochastic_network_design,
        capacity_expansion,
        energy_planning,
        *(textbook.p_median, textbook.hub_location, textbook.maximal_covering),
        *(textbook.lot_sizing, textbook.cvar_portfolio, textbook.quadratic_location),
        *(networks.route_design, networks.supply_chain, networks.unit_commitment, networks.transmission_expansion),
        cap,
        dow,
    )
}


def parameters_of(family: str) -> dict[str, tuple[type, Any]]:
    """The type and the default of each parameter; a required one has the default `...`."""
    check_choice("family", family, FAMILIES)
    return {
        name: ((get_args(p.annotation) or [p.annotation])[0], ... if p.default is p.empty else p.default)
        for name, p in inspect.signature(FAMILIES[family]).parameters.items()
    }


def check_parameters(family: str, given: Mapping[str, Any]) -> None:
    known = parameters_of(family)
    for name, value in given.items():
        check_choice(f"a parameter of {family}", name, known)
        if value is not None and known[name][0] in (int, float):
            check_number(name, value, least=0 if name == "seed" else 1, most=1e15, whole=known[name][0] is int)
    if missing := [name for name, (_, default) in known.items() if default is ... and name not in given]:
        raise InputError(f"family {family} needs the parameter {missing[0]}")


def generate(family: str, parameters: Mapping[str, Any]) -> Generated:
    check_parameters(family, parameters)
    return FAMILIES[family](**parameters)


def _random_sites(sites: int, customers: int, ratio: float, seed: int) -> Sites:
    random = np.random.default_rng(seed)
    demand, capacity = random.integers(5, 36, customers).astype(float), random.uniform(10, 160, sites)
    opening_cost = (random.uniform(0, 90, sites) + random.uniform(100, 110, sites) * np.sqrt(capacity)).round()
    distance = np.linalg.norm(random.random((customers, 1, 2)) - random.random((sites, 2)), axis=2)
    capacity = np.ceil(capacity * ratio * demand.sum() / capacity.sum())
    return Sites(capacity, opening_cost, demand, (10 * distance * demand[:, None]).round(2))


def _random_arcs(nodes: int, arcs: int, commodities: int, seed: int) -> Arcs:
    """A ring that can carry everything keeps the model feasible; the other arcs are smaller."""
    if not 2 <= nodes <= arcs <= nodes * (nodes - 1):
        raise InputError(f"with {nodes} nodes (at least 2), arcs must be from {nodes} to {nodes * (nodes - 1)}")
    random = np.random.default_rng(seed)
    chords = random.choice(nodes * (nodes - 2), arcs - nodes, replace=False)
    tail = np.r_[np.arange(nodes), chords % nodes]
    head = (tail + np.r_[np.ones(nodes, int), 2 + chords // nodes]) % nodes
    origin = random.integers(0, nodes, commodities)
    destination = (origin + random.integers(1, nodes, commodities)) % nodes
    demand = random.integers(10, 51, commodities).astype(float)
    capacity = np.ceil(demand.sum() * np.r_[np.full(nodes, 1.5), random.uniform(0.2, 0.6, arcs - nodes)])
    flow_cost = random.integers(5, 21, arcs).astype(float)
    opening_cost = (random.uniform(0.5, 1.5, arcs) * 12 * np.sqrt(capacity * demand.mean())).round()
    return Arcs(nodes, tail, head, flow_cost, capacity, opening_cost, origin, destination, demand)


def _random_demands(mean: Array, scenarios: int, seed: int) -> Array:
    """Normal, cut off at zero, with a standard deviation of 10% to 30% of the mean."""
    random = np.random.default_rng(seed)
    return np.maximum(random.normal(mean, random.uniform(0.1, 0.3, len(mean)) * mean, (scenarios, len(mean))), 0)
