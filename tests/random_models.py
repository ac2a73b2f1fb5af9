"""Seeded block models with every kind of row, bound and status, and with each structure that has a fast path."""

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem

INF = np.inf


def _box(rng, size, wild):
    """Mostly plain bounds; `wild` is the share that is free, one-sided, negative or fixed."""
    kinds = np.array([(0, 1), (0, 1), (0, 4), (-3, 3), (0, INF), (-INF, INF), (-INF, 2), (2, 2), (-5, -1)])
    return kinds[np.where(rng.random(size) < wild, rng.integers(3, 9, size), rng.integers(0, 3, size))].T


def _sparse(rng, shape, density):
    return rng.integers(-4, 6, shape) * (rng.random(shape) < density) * rng.choice([1, 1, 0.5, 2.5], shape)


def _sides(rng, activity, kinds):
    """<=, >=, equality and ranged rows around an activity."""
    below, above = activity - rng.integers(0, 4, len(activity)), activity + rng.integers(0, 4, len(activity))
    return np.choose(kinds, [-INF, below, activity, below]), np.choose(kinds, [above, INF, activity, above])


def _assemble(rng, c, x_box, x_integer, blocks, first=None):
    """Each block is (d, T, W, lower, upper, y_lower, y_upper)."""
    d, T, W, lower, upper, y_lower, y_upper = zip(*blocks, strict=True)
    d = np.concatenate(d)
    rows = [
        (
            sp.hstack([sp.csr_array(np.vstack(T)), sp.block_diag([sp.csr_array(w) for w in W])]),
            np.concatenate(lower),
            np.concatenate(upper),
        )
    ]
    if first is not None:
        rows.append((np.c_[first[0], np.zeros((len(first[0]), len(d)))], *first[1:]))
    sign = rng.choice([1, 1, -1])
    return Problem(
        sign * np.r_[c, d] * rng.choice([1, 1, 1, 1e3, 1e-2]),
        constraints=rows,
        integrality=np.r_[x_integer, np.zeros(len(d))],
        bounds=(np.concatenate([x_box[0], *y_lower]), np.concatenate([x_box[1], *y_upper])),
        sense="minimize" if sign > 0 else "maximize",
        offset=rng.choice([0, 7.5]),
    )


def general(rng):
    """Blocks of any shape. Often they share W, and then perhaps T and the costs."""
    width, wild = rng.integers(1, 6), rng.choice([0, 0.2, 0.6])
    x_box = _box(rng, width, wild)
    x = np.clip(rng.integers(-2, 4, width), *x_box)
    shares_W, shares_T, shares_cost = rng.random(3) < [0.5, 0.7, 0.7]
    miss = rng.choice([0, 0, 0, 1.5])
    blocks = []
    for k in range(rng.choice([1, 2, 3, 12]) if shares_W else rng.integers(1, 4)):
        if k == 0 or not shares_W:
            m, n = rng.integers(1, 5, 2)
            W, kinds = _sparse(rng, (m, n), 0.7), rng.choice(4, m, p=[0.4, 0.35, 0.1, 0.15])
            y_box = _box(rng, n, wild) * rng.choice([1, 3])
        if k == 0 or not (shares_W and shares_T):
            T = _sparse(rng, (m, width), rng.choice([0.2, 0.6]))
        if k == 0 or not (shares_W and shares_cost):
            d = rng.integers(-3, 9, n) * 1.0
        y = np.clip(rng.integers(-4, 12, n) / 2, *y_box)
        activity = T @ x + W @ y + miss * rng.integers(-1, 2, m)
        blocks.append((d * rng.integers(1, 4), T, W, *_sides(rng, activity, kinds), *y_box))
    A = _sparse(rng, (rng.integers(0, 3), width), 0.8)
    first = A, *_sides(rng, A @ x, rng.integers(0, 4, len(A)))
    integer = np.r_[True, rng.random(width - 1) < 0.85]
    return _assemble(rng, rng.integers(-3, 9, width), x_box, integer, blocks, first)


def variable_bounds(rng):
    """One or two rows over columns that x bounds, from above or below, in <= or >= form."""
    width, n, m = rng.integers(2, 6), rng.integers(2, 6), rng.integers(1, 3)
    x_box = _box(rng, width, 0.15)
    W = rng.integers(1, 4, (m, n)) * rng.choice([1, -1], (m, 1))
    kinds, flip = rng.integers(0, 4, m), rng.choice([1, 1, -1], n)
    y_box = np.array([rng.choice([0, 0, 0, -1, 1], n), rng.choice([INF, INF, 3], n)])
    blocks = []
    for _ in range(rng.choice([1, 3, 9])):
        link = -np.eye(width)[rng.integers(0, width, n)] * rng.choice([2, 5, 9, -2], (n, 1), p=[0.3, 0.3, 0.3, 0.1])
        lower, upper = _sides(rng, W @ np.clip(rng.integers(0, 3, n), *y_box), kinds)
        side = rng.choice([0, 0, 2], n)
        lower, upper = np.r_[lower, np.where(flip > 0, -INF, -side)], np.r_[upper, np.where(flip > 0, side, INF)]
        T = np.r_[_sparse(rng, (m, width), 0.1), link * flip[:, None]]
        blocks.append((rng.integers(-3, 9, n) * 1.0, T, np.r_[W, np.diag(flip)], lower, upper, *y_box))
    return _assemble(rng, rng.integers(0, 12, width), x_box, np.ones(width), blocks)


def location(rng, customers=None):
    """Weak or strong capacitated facility location, for one demand or many."""
    sites = rng.integers(3, 9)
    n = customers or rng.choice([3, 6, 45])
    demand, cost = rng.integers(1, 10, n), rng.integers(1, 30, n * sites) * 1.0
    capacity = rng.uniform(0.8, 4, sites) * demand.sum() / sites
    W = np.r_[np.kron(np.eye(n), np.ones(sites)), np.kron(np.ones(n), np.eye(sites))]
    T, most = np.r_[np.zeros((n, sites)), -np.diag(capacity.round())], rng.choice([1, INF])
    blocks = []
    for _ in range(1 if n > 6 else rng.choice([1, 10])):
        need = demand * rng.uniform(0.5, 1.2, n).round(1)
        sides = np.r_[need, np.full(sites, -INF)], np.r_[need * most, np.zeros(sites)]
        blocks.append((cost, T, W, *sides, np.zeros(n * sites), np.full(n * sites, INF)))
    x_box = np.zeros(sites), np.full(sites, rng.choice([1, 1, 2]))
    return _assemble(rng, rng.integers(10, 30 * n, sites), x_box, np.ones(sites), blocks)


def throughput(rng):
    """Location in two steps: a site's throughput is the sum of its shipments, and only that is tied to x."""
    sites, n = rng.integers(2, 6, 2)
    eye, zeros, demand = np.eye(sites), np.zeros, rng.integers(0, 9, n)
    W = np.block(
        [
            [np.kron(np.eye(n), np.ones(sites)), zeros((n, sites)), -np.eye(n)],
            [np.kron(rng.choice([1, 2], n), eye), -rng.choice([1, 2]) * eye, zeros((sites, n))],
            [zeros((sites, n * sites)), eye, zeros((sites, n))],
        ]
    )
    W[: n + sites] *= rng.choice([1, -1], (n + sites, 1))
    T = np.r_[zeros((n + sites, sites)), -np.diag(rng.choice([6, 20, 5000], sites))]
    lower = np.r_[zeros(n), rng.choice([0, 0, -INF], sites), np.full(sites, -INF)]
    y_box = np.r_[zeros(n * sites + sites), demand], np.r_[rng.choice([INF, INF, 4], n * sites + sites), demand]
    block = rng.integers(-1, 9, W.shape[1]) * 1.0, T, W, lower, zeros(len(W)), *y_box
    x_box = zeros(sites), np.full(sites, rng.choice([1, 1, 2]))
    return _assemble(rng, rng.integers(5, 60, sites), x_box, np.ones(sites), [block])


def network(rng):
    """Multicommodity network design; a negative arc cost now and then makes cycles pay."""
    nodes, goods = rng.choice([3, 4, 5, 12]), rng.integers(1, 4)
    ring = np.arange(nodes)
    tail = np.r_[ring, rng.integers(0, nodes, nodes + 2)]
    head = (tail + np.r_[np.ones(nodes, int), rng.integers(1, nodes, nodes + 2)]) % nodes
    arcs, node = len(tail), np.eye(nodes)
    W = np.r_[np.kron(np.eye(goods), (node[tail] - node[head]).T), np.kron(rng.choice([1, 1, 2], goods), np.eye(arcs))]
    T = np.r_[np.zeros((goods * nodes, arcs)), -np.diag(rng.integers(4, 30, arcs))]
    cost = np.tile(rng.integers(rng.choice([0, 1, -3]), 6, arcs), goods) * 1.0
    trips = [node[a] - node[b] for a, b in (rng.choice(nodes, 2, replace=False) for _ in range(goods))]
    blocks = []
    for _ in range(rng.choice([1, 2, 9])):
        supply = np.concatenate([trip * rng.integers(0, 9) for trip in trips])
        sides = np.r_[supply, np.full(arcs, -INF)], np.r_[supply, np.zeros(arcs)]
        blocks.append((cost, T, W, *sides, np.zeros(len(cost)), np.full(len(cost), INF)))
    x_box = np.zeros(arcs), np.full(arcs, rng.choice([1, 1, 3]))
    return _assemble(rng, rng.integers(5, 60, arcs), x_box, np.ones(arcs), blocks)


def random_model(seed):
    rng = np.random.default_rng(seed)
    return rng.choice([general, variable_bounds, location, throughput, network], p=[0.5, 0.2, 0.1, 0.1, 0.1])(rng)


def badly_scaled(problem, seed):
    """The same model with rows, continuous columns and the objective in other units, and the objective's factor."""
    rng = np.random.default_rng(seed)
    rows = 10.0 ** rng.integers(-1, 4, problem.matrix.shape[0])
    columns = np.where(problem.integer, 1.0, 10.0 ** rng.integers(-2, 3, len(problem.cost)))
    factor = 10.0 ** rng.integers(-6, 8)
    scaled = Problem(
        factor * problem.cost * columns,
        constraints=(
            sp.diags_array(rows) @ problem.matrix @ sp.diags_array(columns),
            rows * problem.row_lower,
            rows * problem.row_upper,
        ),
        integrality=problem.integer,
        bounds=(problem.lower / columns, problem.upper / columns),
        sense=problem.sense,
        offset=factor * problem.offset,
    )
    return scaled, factor
