"""A generated energy planning model."""

import numpy as np

from scipbenders import Problem
from scipbenders.benchmarks.builder import Builder

_HOURS_PER_YEAR = 8760
_PLANTS = {"wind": (130_000, 0, 50), "solar": (55_000, 0, 25), "gas": (70_000, 45, 200)}  # per MW and year, per MWh, MW
_GAS_SHARE = 0.05  # of the load, at most


def energy_planning(zones: int = 2, periods: int = 4, hours: int = 12, modular: bool = False, seed: int = 0) -> Problem:
    """Plants, stores and lines under one emission cap. Stores cycle within each period; modular plants are whole."""
    random, model, shape = np.random.default_rng(seed), Builder(), (periods, hours, zones)
    share_of_year = periods * hours / _HOURS_PER_YEAR
    daytime = np.sin(2 * np.pi * np.arange(hours)[:, None] / min(hours, 24))  # a short period still has a night
    load = np.round(random.uniform(400, 1500, zones) * (1 + 0.25 * daytime + random.normal(0, 0.04, shape)))
    weather = random.uniform(0, 2 * np.pi, (periods, 1, zones)) + np.cumsum(random.normal(0, 0.2, shape), axis=1)
    yields = {
        "wind": 0.38 + 0.35 * np.sin(weather),
        "solar": np.maximum(daytime, 0) * random.uniform(0.4, 0.9, shape),
        "gas": np.ones(shape),
    }

    balance = model.rows("balance", shape, (1, model.columns("shed", *shape, cost=3000)), least=load, most=load)
    for plant, (annuity, running_cost, module) in _PLANTS.items():
        size = module if modular else 1
        cost = np.round(size * share_of_year * annuity * random.uniform(0.9, 1.1, zones), 2)
        built, output = (
            model.columns(f"build_{plant}", zones, cost=cost, whole=modular),
            model.columns(plant, *shape, cost=running_cost),
        )
        model.rows(f"limit_{plant}", shape, (1, output), (-size * yields[plant].round(2), built), most=0)
        model.add(balance, (1, output))
        if plant == "gas":
            model.rows("emissions", (), (1, output), most=np.round(_GAS_SHARE * load.sum()))

    store = model.columns("build_store", zones, cost=np.round(share_of_year * 30_000, 2))
    level, charge, release = (model.columns(name, *shape) for name in ("level", "charge", "release"))
    model.rows(
        "storage", shape, (1, level), (-1, np.roll(level, 1, axis=1)), (-0.85, charge), (1, release), least=0, most=0
    )
    model.rows("limit_level", shape, (1, level), (-1, store), most=0)
    model.add(balance, (1, release), (-1, charge))

    line = model.columns("build_line", zones - 1, cost=np.round(share_of_year * 25_000, 2))
    flow = model.columns("flow", periods, hours, zones - 1, lower=-np.inf)
    for name, direction in (("limit_east", 1), ("limit_west", -1)):
        model.rows(name, flow.shape, (direction, flow), (-1, line), most=0)
    model.add(balance[..., :-1], (-1, flow))
    model.add(balance[..., 1:], (1, flow))
    return model.problem()
