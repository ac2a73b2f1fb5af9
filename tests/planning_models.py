"""Seeded planning models whose structure only the matrix shows, each with near misses of that structure."""

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem
from scipbenders.benchmarks.builder import Builder


def capacities(rng, periods=None, hours=None):
    """Plants and a store, with bounds written as rows. Perhaps whole modules, a least output, and a row over all."""
    periods, hours = periods or rng.integers(4, 9), hours or rng.integers(8, 14)
    model, shape, plants = Builder(), (periods, hours), rng.integers(2, 4)
    is_whole, load = rng.random() < 0.4, rng.integers(20, 60, shape)
    size = model.columns(
        "size", plants, 1, 1, cost=rng.integers(2, 9, (plants, 1, 1)) * periods * hours, whole=is_whole
    )
    output = model.columns("output", plants, *shape, cost=rng.integers(0, 20, (plants, 1, 1)), lower=-np.inf)
    model.rows("least", output.shape, (1, output), (-rng.choice([0, 0, 0.1]), size), least=0)
    model.rows("most", output.shape, (-1, output), (rng.integers(2, 11, output.shape) / 10, size), least=0)
    level, store = model.columns("level", *shape), model.columns("store", 1, cost=periods * hours // 4)
    model.rows("room", shape, (1, level), (-1, store), most=0)
    kept = (rng.choice([1, 0.98]), np.roll(level, 1, axis=1))
    balance = model.rows(
        "balance", shape, (1, output), (-1, level), kept, least=load, most=rng.choice([1, np.inf]) * load
    )
    if rng.random() < 0.7:
        model.add(balance, (1, model.columns("shed", *shape, cost=500)))
    if rng.random() < 0.5:
        share = rng.uniform(0.1, 0.4) * load.sum().round()
        least, most = [(-np.inf, share), (share, np.inf), (share, share), (share / 2, share)][rng.integers(4)]
        model.rows("quota", (), (1, output[0]), least=least, most=most)
    return model.problem()


def chain(rng):
    """One long period, which only its storage ties together."""
    return capacities(rng, periods=1, hours=rng.integers(700, 900))


def penalised_chain(rng, flaw=None, hours=900):
    """A cyclic store behind a line that costs nothing. Unmet load and unused supply, which is negative, are penalised.

    In the near misses, a plant that must run leaves supply unused at the optimum, or the penalty is a mere price.
    """
    model, load, price = Builder(), rng.integers(20, 60, hours), 3 if flaw == "cheap" else 1e6
    size, store, line = (
        model.columns(name, 1, cost=cost) for name, cost in (("size", 900), ("store", 60), ("line", 0))
    )
    output, level = model.columns("output", hours, cost=0.002), model.columns("level", hours)
    unmet = model.columns("unmet", hours, cost=price)
    unused = model.columns("unused", hours, cost=-price, lower=-np.inf, upper=0)
    model.rows("sun", (hours,), (1, output), (-rng.integers(0, 11, hours) / 10, size), most=0)
    model.rows("carried", (hours,), (1, output), (-1, line), most=0)
    model.rows("room", (hours,), (1, level), (-1, store), most=0)
    need = load - 60 * (flaw == "must run")
    flows = (1, output), (-1, level), (1 if flaw else 0.99, np.roll(level, 1)), (1, unmet), (1, unused)
    model.rows("balance", (hours,), *flows, least=need, most=need)
    return model.problem()


def grid(rng, nodes, hours, caps=1, is_cyclic=True, has_ramping=False, is_whole=False, shedding=500):
    """A ring of nodes under Kirchhoff's voltage law, each with wind, gas and a store. Each cap covers some hours."""
    model, shape = Builder(), (hours, nodes)
    load = rng.integers(20, 60, shape) * (1.5 + np.sin(np.linspace(0, 2 * np.pi, hours)))[:, None]
    balance = model.rows("balance", shape, least=load, most=load)
    if shedding:
        model.add(balance, (1, model.columns("shed", *shape, cost=shedding)))

    wind = model.columns("wind", *shape)
    turbines = model.columns("build_wind", nodes, cost=rng.integers(5, 12, nodes) * hours)
    model.rows("weather", shape, (1, wind), (-rng.integers(1, 11, shape) / 10, turbines), most=0)
    gas = model.columns("gas", *shape, cost=rng.integers(8, 14, nodes))
    units = model.columns("build_gas", nodes, cost=rng.integers(30, 50, nodes) * hours, whole=is_whole)
    model.rows("units", shape, (1, gas), (-20, units), most=0)
    if has_ramping:
        model.rows("ramp", (hours - 1, nodes), (1, gas[1:]), (-1, gas[:-1]), (-8, units), most=0)
    for k, part in enumerate(np.array_split(np.arange(hours), caps) if caps else []):
        model.rows(f"cap{k}", (), (1, gas[part]), most=rng.uniform(0.1, 0.5) * load[part].sum())

    level, charge, release = (model.columns(name, *shape) for name in ("level", "charge", "release"))
    kept = np.where((np.arange(hours) > 0) | is_cyclic, -0.99, 0.0)[:, None]
    terms = (1, level), (kept, np.roll(level, 1, axis=0)), (-0.9, charge), (1, release)
    model.rows("storage", shape, *terms, least=0, most=0)
    model.rows("room", shape, (1, level), (-1, model.columns("build_store", nodes, cost=hours / 2)), most=0)

    flow = model.columns("flow", *shape, lower=-np.inf)
    lines = model.columns("build_line", nodes, cost=hours / 4)
    for name, direction in (("east", 1), ("west", -1)):
        model.rows(name, shape, (direction, flow), (-1, lines), most=0)
    model.rows("voltage", (hours,), (rng.uniform(1, 2, (nodes, 1)), flow.T), least=0, most=0)
    model.add(balance, (1, wind), (1, gas), (1, release), (-1, charge), (-1, flow), (1, np.roll(flow, 1, axis=1)))
    return model.problem()


def weighted_weeks(rng, plants=4, hours=5, chance_of_whole=0.25, penalties=(0, 500, 1e6)):
    """Representative weeks of very different weights, under a cap on one plant, a quota for another, or a rate.

    Each week has a column for its share of these.
    """
    model, weeks = Builder(), rng.integers(4, 12)
    shape, weight = (weeks, hours), rng.integers(1, 20, (weeks, 1))
    load, is_whole = rng.integers(20, 60, shape), rng.random() < chance_of_whole
    yearly = (weight * load).sum()
    price = rng.integers(3, 9, (plants, 1, 1)) * weight.sum() * hours
    size = model.columns("build", plants, 1, 1, cost=price, whole=is_whole)
    output = model.columns("output", plants, *shape, cost=np.sort(rng.integers(1, 30, plants))[:, None, None] * weight)
    model.rows("most", output.shape, (1, output), (-rng.integers(3, 11, output.shape) / 10, size), most=0)
    balance = model.rows("balance", shape, (1, output), least=load, most=load)
    if shedding := rng.choice(penalties):
        model.add(balance, (1, model.columns("shed", *shape, cost=shedding * weight)))
    limits = [("cap", [(weight, output[0])], rng.choice([0.1, 0.3, 2]) * yearly)]
    if rng.random() < 0.5:
        limits.append(("quota", [(-weight, output[-1])], -rng.uniform(0, 0.4) * yearly))
    if rng.random() < 0.5:
        limits.append(("rate", [(weight, output[1]), (-weight, output[2])], 0))
    for name, terms, most in limits:
        share = model.columns(f"build_{name}", weeks, lower=-yearly)
        sign = rng.choice([1, -1])
        model.rows(f"{name}_of_week", (weeks,), *((factor.T, used.T) for factor, used in terms), (-1, share), most=0)
        model.rows(name, (), (sign, share), **({"most": most} if sign > 0 else {"least": -most}))
    return model.problem()


def investment_periods(rng, periods=3, hours=150, plants=24):
    """Few large periods, each with many cyclic stores and a cap, which many capacities hold together."""
    model, shape = Builder(), (periods, hours)
    size = model.columns("size", plants, 1, 1, cost=rng.integers(200, 900, (plants, 1, 1)))
    output = model.columns("output", plants, *shape, cost=rng.integers(0, 20, (plants, 1, 1)))
    level, load = model.columns("level", 12, *shape, upper=4), rng.integers(20, 60, shape)
    kept = rng.uniform(0.9, 1, (12, 1, 1))
    model.rows("ramp", level.shape, (1, level), (-1, np.roll(level, 1, axis=2)), most=2)
    model.rows("most", output.shape, (1, output), (-rng.integers(1, 11, output.shape) / 10, size), most=0)
    model.rows("balance", shape, (1, output), (-1, level), (kept, np.roll(level, 1, axis=2)), least=load)
    model.rows("cap", (periods,), (1, np.moveaxis(output[:6], 1, 2)), most=load.sum(axis=1) / 10)
    return model.problem()


def loosely_tied(rng, ties, blocks=6, height=700, width=2000):
    """Covering LPs that a few columns tie together. Those have no more entries than the others."""
    rows = np.repeat(np.arange(blocks), width)[:, None] * height + rng.integers(height, size=(blocks * width, blocks))
    rows = np.r_[rows, np.arange(blocks) * height + rng.integers(height, size=(ties, blocks))]
    matrix = sp.csr_array((rng.uniform(1, 2, rows.size), (rows.ravel(), np.arange(rows.size) // blocks)))
    return Problem(rng.uniform(1, 2, len(rows)), constraints=(matrix, 1, np.inf))


def copies(rng):
    """An extensive form with a first stage for each scenario. In a near miss, one tie is not a plain copy."""
    model, count, width = Builder(), rng.integers(4, 12), rng.integers(2, 5)
    upper = rng.integers(8, 12, (count, width))
    x = model.columns("x", count, width, cost=rng.integers(1, 9, width), upper=upper, whole=rng.random() < 0.5)
    others = x[:1] if rng.random() < 0.5 else x[:-1]
    factor = np.ones((count - 1, width))
    factor[0, 0] = rng.choice([1, 1, 1, 2])
    sign = rng.choice([1, -1, 3], factor.shape)
    model.rows("tie", factor.shape, (sign, x[1:]), (-sign * factor, others), least=0, most=0)
    if rng.random() < 0.3:
        model.rows("ring", (width,), (1, x[-1]), (-1, x[0]), least=0, most=0)
    model.rows("budget", (count,), (1, x.T), most=rng.integers(15, 25, count))
    sold = model.columns(
        "sold", 3, count, width, cost=-rng.integers(5, 25, (3, 1, width)), upper=rng.integers(0, 9, (3, count, width))
    )
    model.rows("stock", (count, width), (1, sold), (-rng.integers(1, 4, (count, width)), x), most=0)
    return model.problem()


def shuffled(problem, rng):
    """Nameless, in another order, and perhaps as a maximisation."""
    rows, columns = (rng.permutation(size) for size in problem.matrix.shape)
    sign = rng.choice([1, -1])
    return Problem(
        sign * problem.cost[columns],
        constraints=(problem.matrix[rows][:, columns], problem.row_lower[rows], problem.row_upper[rows]),
        integrality=problem.integer[columns],
        bounds=(problem.lower[columns], problem.upper[columns]),
        sense="minimize" if sign > 0 else "maximize",
    )


def planning_model(seed):
    rng = np.random.default_rng(seed)
    return shuffled(rng.choice([capacities, copies, chain], p=[0.55, 0.4, 0.05])(rng), rng)
