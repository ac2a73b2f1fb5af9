"""Seeded small models with integer columns in their blocks, under every kind of master."""

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem

INF = np.inf


def integer_model(seed):
    """The first stage is x. Blocks may be infeasible or unbounded, and a row may link them."""
    rng = np.random.default_rng([seed, 7])
    width, blocks, inner, height = rng.integers([1, 2, 2, 1], [4, 5, 5, 4])
    kinds = rng.choice(3, width) if seed % 4 == 3 else np.full(width, seed % 4)  # binary, integer, continuous
    x_upper = np.where(kinds == 0, 1, rng.choice([3, 6, INF], width, p=[0.5, 0.35, 0.15]))
    whole = np.tile(np.r_[True, rng.random(inner - 1) < 0.5], blocks)
    y_upper = rng.choice([1, 4, 9, INF], blocks * inner, p=[0.3, 0.3, 0.3, 0.1])
    W = sp.block_diag([rng.integers(-2, 7, (height, inner)) + 0.5 * np.eye(height, inner) for _ in range(blocks)])
    T = rng.integers(-3, 6, (blocks * height, width)) * (rng.random((blocks * height, width)) < 0.7)
    matrix = np.c_[T, W.toarray()]
    point = np.floor(rng.random(matrix.shape[1]) * (np.minimum(np.r_[x_upper, y_upper], 4) + 1))
    senses = rng.choice(3, len(matrix), p=[0.55, 0.35, 0.1])
    lower = matrix @ point - np.where(senses == 2, 0, rng.uniform(0, 3, len(matrix)))
    lower += rng.choice([0, 0.3, 30], p=[0.85, 0.1, 0.05])
    upper = np.where(senses == 2, lower, matrix @ point + rng.uniform(0, 3, len(matrix)))
    rows = [(matrix, np.where(senses == 1, -INF, lower), np.where(senses == 0, INF, upper))]
    if rng.random() < 0.4:
        cap = np.r_[np.zeros(width), rng.integers(1, 4, blocks * inner)]
        rows.append((cap, -INF, cap @ point + rng.integers(-1, 4)))
    cost = np.r_[rng.integers(-1, 9, width), rng.integers(-4, 9, blocks * inner)] + rng.choice([0, 0.25])
    sign = rng.choice([1, -1])
    problem = Problem(
        sign * cost,
        constraints=rows,
        integrality=np.r_[kinds < 2, whole],
        bounds=(0, np.r_[x_upper, y_upper]),
        sense="minimize" if sign > 0 else "maximize",
    )
    return problem.replace(first_stage=np.arange(width))


def knapsacks_of_one_size(seed, blocks, items, **options):
    """Each block packs its own two knapsacks, which all grow with x0, a general integer. Its profits nearly tie."""
    rng = np.random.default_rng(seed)
    weights = rng.integers(20, 100, (2, items))
    profits = weights.mean(axis=0) + rng.uniform(0, 10, items)
    matrix = sp.hstack([np.full((2 * blocks, 1), -60.0), sp.block_diag([weights] * blocks)])
    problem = Problem(
        np.r_[64.0 * blocks, -np.tile(profits, blocks)],
        constraints=(matrix, -INF, rng.integers(35 * items, 50 * items, 2 * blocks)),
        integrality=1,
        bounds=(0, np.r_[3, np.ones(items * blocks)]),
        **options,
    )
    return problem.replace(first_stage=np.arange(1))


def shared_recourse(seed, scenarios=12):
    """Binary x, and blocks with one matrix: two choices among three, two counts, and two rows with or without slack.

    The seed decides whether the numbers are whole, whether the costs differ, and whether a continuous column is added.
    """
    rng = np.random.default_rng([seed, 11])
    unit = rng.choice([1, 1, 0.1, np.sqrt(2)])
    loads = np.c_[rng.integers(1, 12, (2, 8)) * unit, -np.diag(rng.choice([1, 2], 2)), [-1, 1]]
    W = np.r_[loads, np.c_[np.kron(np.eye(2), np.ones(3)), np.zeros((2, 5))]]
    T = np.r_[-rng.integers(0, 9, (2, 3)), np.zeros((2, 3))]
    capacities = rng.integers(6, 25, (scenarios, 2)) + rng.choice([0, 0, 0.5, 0.37])
    sides = (np.c_[part, np.ones((scenarios, 2))].ravel() for part in (capacities - rng.choice([INF, 9]), capacities))
    costs = np.c_[rng.integers(-12, 3, (scenarios, 8)), np.tile([rng.choice([3, 40, 1e3]), 7, 1], (scenarios, 1))]
    costs = costs if seed % 2 else costs[[0] * scenarios]
    upper = np.r_[np.ones(6), 3, 3, rng.choice([INF, 0], 2, p=[0.7, 0.3]), rng.choice([0, 0, 2.5])]
    problem = Problem(
        np.r_[rng.integers(1, 8, 3), costs.ravel() / scenarios],
        constraints=(sp.hstack([np.tile(T, (scenarios, 1)), sp.block_diag([W] * scenarios)]), *sides),
        integrality=np.r_[np.ones(3), np.tile(np.arange(11) < 8, scenarios)],
        bounds=(0, np.r_[np.ones(3), np.tile(upper, scenarios)]),
    )
    return problem.replace(first_stage=np.arange(3))


def server_location(seed, sites=4, clients=8, scenarios=8):
    """Binary sites, and binary assignments of the clients that turn up, with a price on overflow."""
    rng = np.random.default_rng(seed)
    load = rng.integers(1, 26, (sites, clients))
    capacity = np.c_[sp.block_diag([row[None] for row in load]).toarray(), -np.eye(sites)]
    assignment = np.c_[np.tile(np.eye(clients), sites), np.zeros((clients, sites))]
    T = np.tile(np.r_[-40 * np.eye(sites), np.zeros((clients, sites))], (scenarios, 1))
    present = rng.integers(0, 2, (scenarios, clients))
    sides = (np.c_[np.full((scenarios, sites), end), present].ravel() for end in (-INF, 0))
    whole = np.r_[np.ones(sites), np.tile(np.r_[np.ones(sites * clients), np.zeros(sites)], scenarios)]
    return Problem(
        np.r_[rng.integers(10, 30, sites), np.tile(np.r_[-load.ravel(), np.full(sites, 100)] / scenarios, scenarios)],
        constraints=(sp.hstack([T, sp.block_diag([np.r_[capacity, assignment]] * scenarios)]), *sides),
        integrality=whole,
        bounds=(0, np.where(whole, 1, INF)),
    )
