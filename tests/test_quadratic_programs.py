"""Continuous quadratic programs that are hard on a solver. Their optima are derived, built in or published."""

import signal
import tracemalloc

import numpy as np
import pytest
import scipy.sparse as sp
from scipy.optimize import nnls

import scipbenders
from scipbenders import Interrupted, Problem, solve

FREE = -np.inf, np.inf


def differences(size):
    return sp.diags_array([1.0, -2.0, 1.0], offsets=[0, 1, 2], shape=(size - 2, size))


def sparse_rows(rng, count, size):
    places = np.repeat(range(count), 3), rng.integers(0, size, 3 * count)
    return sp.csr_array((rng.integers(1, 4, 3 * count) * 1.0, places), (count, size))


def with_optimum_at(x, A, H, rng):
    """With costs that meet the conditions of Karush, Kuhn and Tucker at x, for A z = A x and z >= 0."""
    c = A.T @ rng.integers(-9, 10, A.shape[0]) + rng.integers(1, 50, len(x)) * (x == 0) - H @ x
    return Problem(c, constraints=(A, A @ x, A @ x), hessian=H), c @ x + x @ H @ x / 2


def convex_fit(size=600):
    """The nearest convex sequence to a wave. Such a sequence is a line plus hinges with positive weights."""
    t = np.linspace(0, 1, size)
    wave, hinges = np.sin(2.5 * t), np.c_[np.ones(size), -np.ones(size), t, -t, np.maximum(t[:, None] - t[1:-1], 0)]
    rows, H = (differences(size), 0, np.inf), 2 * sp.eye_array(size)
    problem = Problem(-2 * wave, constraints=rows, bounds=FREE, hessian=H, offset=wave @ wave)
    return problem, nnls(hinges, wave, maxiter=100 * size)[1] ** 2


def small_entries(size=3000):
    """The least density with two given moments. A sum of the rows is least, and this one is positive."""
    t = (np.arange(size) + 0.5) / size
    A, x = np.array([t**2, t**4]) / size, 9000 * t**2 - 4000 * t**4
    return Problem(np.zeros(size), constraints=(A, A @ x, A @ x), hessian=2 * sp.eye_array(size)), x @ x


def wide_values(seed, height=30, width=60):
    rng = np.random.default_rng(seed)
    shape = height, width
    A = rng.choice([-1, 1], shape) * np.round(10 ** rng.uniform(0, 3.5, shape)) * (rng.random(shape) < 4 / height)
    x = np.round(10 ** rng.uniform(0, 6, width)) * (rng.random(width) < 0.55)
    x[:8] = np.minimum(x[:8], 200)
    B = np.r_[rng.integers(-2, 3, (8, 8)), np.zeros((width - 8, 8))]
    return with_optimum_at(x, A, B @ B.T, rng)


def sparse_hessian(size, squares):
    """With fewer squares than columns, it is singular."""
    rng = np.random.default_rng(1)
    B, x = sparse_rows(rng, squares, size), rng.integers(0, 4, size) * 1.0
    return with_optimum_at(x, sparse_rows(rng, size // 4, size), B.T @ B, rng)


def one_long_square(size=5000):
    """The cost of t = sum(x) is t^2, and x0 gains the most, namely 2. So t = 1."""
    costs, row = np.r_[np.linspace(-2, 0, size), 0], np.r_[np.ones(size), -1]
    bounds, H = (np.r_[np.zeros(size), -np.inf], np.inf), sp.diags_array(np.r_[np.zeros(size), 2])
    return Problem(costs, constraints=([row], 0, 0), bounds=bounds, hessian=H), -1.0


def ball(radius, size=50):
    c, terms = np.random.default_rng(0).normal(size=size), {0: 2 * sp.eye_array(size)}
    problem = Problem(c, constraints=(np.zeros((1, size)), -np.inf, radius**2), bounds=FREE, row_hessians=terms)
    return problem, -radius * np.linalg.norm(c)


def trade_beside_penalties(penalty):
    """Two outputs cost y + y^2 and 2 y + y^2, and share a demand of 10. Apart from that, 10,000 units gain 0.2 each."""
    H = np.diag([2, 2, *[0] * 8])
    rows = [
        [1, 1, 0, 1, -1, 0, 0, 0, 0, 0],
        [0, 0, 1, 0, 0, -1, 0, 0, 0, -1],
        [1, 0, 0, 0, 0, 0, 0, 1, -1, 0],
        [0, 0, 1, 0, 0, 0, -1, 0, 0, 1],
        [0] * 10,
    ]
    constraints = rows, [10, *[-np.inf] * 4], [10, 0, 20, 2e4, 1000]
    problem = Problem([1, 2, -0.3, *[penalty] * 6, 0.1], constraints=constraints, hessian=H, row_hessians={4: H})
    return problem, 5.25 + 5.25**2 + 2 * 4.75 + 4.75**2 - 2000


@pytest.mark.parametrize(
    ("model", "arguments"),
    [
        (convex_fit, ()),
        (small_entries, ()),
        (wide_values, (20,)),
        (wide_values, (28,)),
        (sparse_hessian, (500, 500)),
        (sparse_hessian, (2600, 1400)),
        (one_long_square, ()),
        (ball, (0.03,)),
        (ball, (1e5,)),
        (trade_beside_penalties, (1e8,)),
    ],
)
def test_the_optimum_is_found_and_proved_without_scip(model, arguments):
    problem, optimum = model(*arguments)
    result = solve(problem, time_limit=30)
    assert (result.status, result.solver) == ("optimal", "our solver of convex quadratic programs")
    assert (result.objective, result.bound) == pytest.approx((optimum, optimum), rel=1e-6)


def test_a_sparse_hessian_from_a_file_is_the_same_model(tmp_path):
    problem, optimum = sparse_hessian(300, 300)
    scipbenders.write(problem, tmp_path / "model.mps")
    result = solve(tmp_path / "model.mps", time_limit=30)
    assert (result.status, result.objective) == ("optimal", pytest.approx(optimum, rel=1e-6))


def test_a_flat_direction_of_a_sparse_hessian_is_a_ray():
    """Second differences vanish on a line, and the costs fall along one."""
    H = differences(200).T @ differences(200)
    result = solve(Problem(-np.ones(200), hessian=H), time_limit=30)
    assert result.status == "unbounded"
    ray = np.array([result.ray.get(name, 0.0) for name in result.names])
    assert ray.sum() > 0
    assert np.abs(H @ ray).max() <= 1e-7 * ray.max()


def test_a_sparse_hessian_that_is_nearly_convex_is_not_taken_for_it():
    H = differences(200).T @ differences(200) - 1e-6 * sp.eye_array(200)
    assert any("is not convex" in note for note in solve(Problem(np.ones(200), hessian=H), time_limit=0.2).notes)


def heavy_program(size=12_000):
    """Its rows are random, so that its factor is dense, and Clarabel needs several seconds for one step."""
    rng = np.random.default_rng(0)
    A = sparse_rows(rng, size, size) + sparse_rows(rng, size, size)
    return Problem(rng.normal(size=size), constraints=(A, 1, 2), hessian=sp.eye_array(size))


def test_the_time_limit_holds_within_a_step():
    result = solve(heavy_program(), time_limit=1)
    assert result.status == "time_limit"
    assert result.seconds < 3


def test_the_time_limit_holds_while_a_hessian_is_factorised():
    B = sparse_rows(np.random.default_rng(0), 40_000, 40_000)
    result = solve(Problem(np.ones(40_000), hessian=B.T @ B), time_limit=0.7)
    assert result.status == "time_limit"
    assert result.seconds < 3


def test_ctrl_c_holds_within_a_step():
    def press(event):
        if event.seconds > 0.7 and not pressed:
            pressed.append(event.seconds)
            signal.raise_signal(signal.SIGINT)

    pressed = []
    with pytest.raises(Interrupted) as caught:
        solve(heavy_program(), callback=press, time_limit=30)
    assert caught.value.result.status == "interrupted"
    assert caught.value.result.seconds < 3


def test_a_flat_direction_that_no_pivot_shows_is_unbounded():
    """The 149 forms leave one direction flat, and the costs fall along it."""
    forms = sp.diags_array([1.0, 1.0, -6.0], offsets=[0, 1, 2], shape=(149, 150))
    model = Problem(np.ones(150), bounds=(-np.inf, np.inf), hessian=forms.T @ forms)
    assert abs(np.linalg.svd(forms.toarray())[2][-1].sum()) > 0.1
    assert solve(model, time_limit=30).status == "unbounded"


def test_products_that_cancel_widen_no_gap():
    """Only the differences of the levels have a cost, so moving all levels by a million changes nothing."""
    rng, eye = np.random.default_rng(0), np.eye(8)
    wanted, fees, steps = rng.integers(0, 30, 8), rng.integers(20, 120, 8), np.diff(eye, axis=0)

    def optimum(level):
        rows = [(np.c_[-10 * eye, eye], -np.inf, level + wanted), (np.c_[10 * eye, eye], level + wanted, np.inf)]
        model = Problem(
            np.r_[fees, np.zeros(8)],
            constraints=rows,
            bounds=(np.repeat([0, level - 20], 8), np.repeat([1, level + 60], 8)),
            integrality=np.repeat([1, 0], 8),
            hessian=sp.block_diag([np.zeros((8, 8)), 2 * steps.T @ steps]),
        )
        return solve(model, time_limit=30).objective

    assert optimum(1e6) == pytest.approx(optimum(0), abs=0.05)


def test_long_rows_take_memory_in_step_with_their_nonzeros():
    """Each site's capacity row holds all customers, so dense normal equations would grow with their square."""

    def peak(customers, sites=6):
        rng, eye = np.random.default_rng(0), sp.eye_array(sites)
        demand = rng.uniform(5, 35, customers)
        shipping = (rng.uniform(1, 10, (sites, customers)) * demand).ravel()
        served = sp.hstack([sp.csr_array((customers, sites)), sp.kron(np.ones((1, sites)), sp.eye_array(customers))])
        load = sp.hstack([-demand.sum() / 2 * eye, sp.kron(eye, demand[None])])
        model = Problem(
            np.r_[np.full(sites, 400), shipping],
            constraints=[(served, 1, 1), (load, -np.inf, 0)],
            integrality=np.arange(sites + len(shipping)) < sites,
            bounds=(0, 1),
            hessian=sp.diags_array(np.r_[np.zeros(sites), 4 * shipping]),
        )
        tracemalloc.start()
        result = solve(model, method="tree", time_limit=60, callback=lambda event: event.iteration >= 1)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert result.statistics.iterations >= 1
        return most

    assert peak(400) < 6 * peak(100)
