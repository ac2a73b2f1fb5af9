"""Decimals that cancel, and constants that were rounded. Each optimum is worked out by trying every whole n."""

import numpy as np
import pytest

from scipbenders import Problem, solve

METHODS = ("auto", "tree", "direct")


def optima(tmp_path, objective, rows, bounds):
    """By each method, and with no second try: a residue must do no harm in the first place."""
    (path := tmp_path / "model.lp").write_text(
        f"Minimize\n obj: {objective}\nSubject To\n{rows}\nBounds\n{bounds}\nGeneral\n n\nEnd\n"
    )
    results = [solve(path, method=method, time_limit=20) for method in METHODS]
    assert not [note for result in results for note in result.notes if "again" in note]
    return [result.objective for result in results]


@pytest.mark.parametrize(
    ("ties", "mix"),
    [
        ("a - b = 0\n b - c = 0", "0.1 a + 0.2 b - 0.3 c"),
        ("a - b = 0\n b - c = 0", "0.333333333334 a + 0.666666666667 b - c"),
        ("a - b = 0\n b - c = 0", "1000.1 a - 1000 b - 0.1 c"),
        ("a - b = 0\n 2 h - c = 0\n b - 2 h = 0", "1000.1 a - 1000 b - 0.2 h"),
    ],
    ids=["decimals", "rounded constants", "large terms", "in two steps"],
)
def test_entries_that_cancel_leave_no_row(tmp_path, ties, mix):
    rows = f" {ties}\n {mix} <= 0\n a - 3 n - s <= 1\n 2 n + t + u >= 4\n n + t - u >= 1"
    assert optima(tmp_path, "- a - b - c + n + 5 s + 2 t + 3 u", rows, " n <= 2") == pytest.approx([-19] * 3)


@pytest.mark.parametrize(
    ("rebates", "definitions", "free"),
    [
        ("0.3 v - 3 z", "z - 0.1 v = 0", "z"),
        ("0.3 v - 0.1 z - 0.2 w", "z - v = 0\n w - v = 0", "z"),
        ("0.3 w - 3 z", "z - 0.1 w = 0\n w - 2 v - 3 s = 0", "zw"),
        ("0.3 v - 3 z", "z - 0.1 v = 0\n z + n + s >= 0", ""),
    ],
    ids=["defined column", "copies", "chain", "multiple"],
)
def test_costs_that_cancel_leave_the_model_bounded(tmp_path, rebates, definitions, free):
    rows = f" {definitions}\n v + 2 n + s >= 7\n s + n >= 1"
    bounds = "".join(f" {name} free\n" for name in free) + " n <= 3"
    assert optima(tmp_path, f"5 n + {rebates} + 4 s", rows, bounds) == pytest.approx([4] * 3)


@pytest.mark.parametrize("third", ["0.333333333334", "0.33333334", "0.333333333333"])
@pytest.mark.parametrize(
    "shares",
    ["3 third + y + z = 1", "3 third + y + z + slack = 1", "30 third + 10 y + 10 z = 10"],
    ids=["equation", "slack", "other units"],
)
def test_a_rounded_constant_leaves_no_demand(tmp_path, third, shares):
    rows, bounds = f" {shares}\n 2 n + s + t >= 4\n n + s - t >= 1", f" third = {third}\n n <= 3"
    assert optima(tmp_path, "3 n + 2 s + 5 t + y + z", rows, bounds) == pytest.approx([6] * 3)


def test_a_small_side_beside_a_big_m_is_no_residue(tmp_path):
    rows, bounds = " 1e9 on + y + z >= 1000000000.5\n 2 n + s >= 4", " on = 1\n n <= 3"
    assert optima(tmp_path, "3 n + 2 s + 2 y + 3 z", rows, bounds)[:2] == pytest.approx([7] * 2)


@pytest.mark.parametrize("place", ["entry", "cost", "side"])
@pytest.mark.parametrize("method", METHODS)
def test_what_a_script_has_left_of_a_zero_is_taken_for_one(place, method):
    entry, cost, side = (0.3 - 0.1 - 0.2 if kind == place else 0.0 for kind in ("entry", "cost", "side"))
    rows = [[2, 1, 0, 0, 0], [0, entry, 0, 0, 0], [0, 0, 1, 1, 0]], [5, 0, side], [np.inf, np.inf, side]
    problem = Problem([3, 2, 1, 1, cost], constraints=rows, integrality=[1, 0, 0, 0, 0])
    result = solve(problem, method=method, time_limit=20)
    assert result.objective == pytest.approx(8)
    assert any("rounding errors" in note for note in result.notes)
