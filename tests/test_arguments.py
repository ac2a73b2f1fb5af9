"""Problems from arrays, and arguments that cannot be used."""

import json

import numpy as np
import pytest
import scipy.sparse as sp
from conftest import AWKWARD, ROOT
from scipy.optimize import Bounds, LinearConstraint, milp
from trees import solve

from scipbenders import InputError, Problem

A = np.array([[1.0, 2, 0], [0, 1, 3], [2, 0, 1]])


@pytest.mark.parametrize(
    "constraints",
    [
        LinearConstraint(A, 2.5, 9),
        (sp.csc_matrix(A), [2.5] * 3, 9),
        (A.tolist(), (2.5, 2.5, 2.5), (9, 9, 9)),
        [LinearConstraint(row, 2.5, 9) for row in A],
        [(row, 2.5, 9) for row in A],
    ],
)
def test_a_problem_takes_what_milp_takes(constraints):
    shared = {"integrality": [1, 0, 0], "bounds": Bounds(0, [3, 4, 5])}
    expected = milp([1, 2, 3], constraints=LinearConstraint(A, 2.5, 9), **shared)
    result = solve(Problem([1, 2, 3], constraints=constraints, **shared))
    assert result.objective == pytest.approx(expected.fun)
    assert result.x == pytest.approx(expected.x)


def test_the_callers_arrays_are_not_touched():
    matrix = sp.csr_array(([1.0, 0.0, 2.0], [1, 0, 2], [0, 3]), shape=(1, 3))
    solve(Problem([1, 1, 1], constraints=(matrix, 1, np.inf), integrality=[1, 0, 0]))
    assert (matrix.data.tolist(), matrix.indices.tolist()) == ([1, 0, 2], [1, 0, 2])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"c": [1, np.nan, 1]}, "c contains NaN"),
        ({"c": [1, np.inf, 1]}, "c contains an infinite"),
        ({"constraints": (A * np.nan, 0, 1)}, "matrix of constraints contains NaN"),
        ({"constraints": (A[:, :2], 0, 1)}, r"shape \(3, 2\)"),
        ({"constraints": (A, [0, 0], 1)}, r"lower side of constraints has shape \(2,\)"),
        ({"constraints": "rows"}, "constraints must be"),
        ({"bounds": ([0, 0], 1)}, "bounds has shape"),
        ({"integrality": [2, 0, 0]}, "integrality must be"),
        ({"names": ["a", "a", "b"]}, "'a' more than once"),
        ({"sense": "up"}, "sense must be"),
    ],
)
def test_bad_arrays(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Problem(**{"c": [1, 1, 1]} | arguments)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"method": "fast"}, "method must be one of"),
        ({"master": "open*"}, r"no column matches 'open\*'"),
        ({"master": "open*", "method": "auto"}, "no column matches"),
        ({"master": [3]}, "master takes names"),
        ({"time_limit": -1}, "time_limit"),
        ({"time_limit": float("nan")}, "time_limit"),
        ({"gap": -0.1}, "gap"),
        ({"big_m": 0}, "big_m"),
        ({"node_limit": 1.5}, "node_limit"),
        ({"workers": 0}, "workers"),
        ({"scip_params": {"limits/patience": 1}}, "no parameter 'limits/patience'"),
        ({"scip_params": {"limits/nodes": -7}}, "not a valid value"),
        ({"disable": ["magic"]}, "magic"),
        ({"cut_rule": "best"}, "cut_rule must be one of"),
        ({"samples": 10}, "only to a stochastic program"),
        ({"start": {"nobody": 1}}, "no column 'nobody'"),
        ({"start": [1, 0]}, "start has 2 values"),
    ],
)
def test_bad_options(arguments, cause, capfd):
    with pytest.raises(InputError, match=cause):
        solve(ROOT / "instances" / "facility.mps", **arguments)
    assert capfd.readouterr() == ("", "")


def test_crossed_bounds_are_infeasible():
    assert (
        solve(Problem([1, 1], integrality=[1, 0], bounds=([0.2, 0], [0.8, 1]), constraints=([1, 1], 0, 9))).status
        == "infeasible"
    )


def test_numpy_numbers_as_options():
    numbers = {"samples": 10, "seed": 1, "workers": 1, "node_limit": 99, "time_limit": 20.0, "gap": 0.0, "big_m": 9.0}
    given = {name: np.array([value], type(value))[0] for name, value in numbers.items()} | {"gap": np.float32(0)}
    result = solve(AWKWARD / "tanks.sto", scip_params={"separating/maxrounds": np.int64(2)}, **given)
    assert json.loads(json.dumps(result.to_dict()))["objective"] == pytest.approx(40)
