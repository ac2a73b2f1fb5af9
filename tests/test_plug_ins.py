"""Own subproblems, cut rules, callbacks, starts and the cut checker."""

import itertools

import numpy as np
import pytest
from conftest import ROOT
from reference import optimum_of_file
from trees import solve

from scipbenders import Cut, InputError, Problem, SolveError, Subproblem

FACILITY = ROOT / "instances" / "facility.mps"
TARGET = np.array([1.3, 2.8, 0.4])
GRID = [np.array(x, float) for x in itertools.product(range(5), repeat=3)]
BOX = Problem([1, -1, 0.5], integrality=1, bounds=(0, 4))


def bowl(x):
    return ((x - TARGET) ** 2).sum(), 2 * (x - TARGET)


@pytest.mark.parametrize("options", [{}, {"method": "classic"}, {"method": "auto"}, {"workers": 2}], ids=str)
def test_convex_subproblems(options):
    result = solve(BOX, subproblem=[bowl, bowl], **options)
    assert result.objective == pytest.approx(min(BOX.cost @ x + 2 * bowl(x)[0] for x in GRID))
    assert (result.status, result.blocks) == ("optimal", 2)


def test_a_concave_subproblem_under_a_maximising_master():
    master = Problem(-BOX.cost, integrality=1, bounds=(0, 4), sense="maximize")
    result = solve(master, subproblem=Subproblem(lambda x: tuple(-part for part in bowl(x)), bound=0))
    assert result.objective == pytest.approx(-min(BOX.cost @ x + bowl(x)[0] for x in GRID))


def test_a_continuous_master_without_bounds():
    # The gradient c + 2 (x - t) vanishes at x = t - c / 2.
    result = solve(Problem(BOX.cost, bounds=(None, None)), subproblem=bowl)
    assert result.objective == pytest.approx(BOX.cost @ TARGET - BOX.cost @ BOX.cost / 4, rel=1e-5)


def test_an_integer_only_subproblem_sees_only_integer_points():
    def parity(x):
        assert np.array_equal(x, x.round())
        flips = Cut(1 - x.sum(), 2 * x - 1, feasibility=True)
        return flips if x.sum() % 2 == 0 else []

    master = Problem([-3, -2, -4, -1], integrality=1, bounds=(0, 1))
    result = solve(master, subproblem=Subproblem(parity, bound=0, integer_only=True))
    assert (result.objective, result.x.tolist()) == (-9, [1, 1, 1, 0])


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((1.0, [1, 2]), "shape"),
        ((np.nan, [1, 2, 3]), "NaN"),
        ((1.0, [1, np.nan, 3]), "NaN"),
        (None, "NoneType"),
        ([1, 2], "Cut"),
    ],
)
def test_a_bad_subproblem_is_named(answer, cause):
    def my_oracle(x):
        return answer

    with pytest.raises(InputError, match=f"my_oracle.*{cause}"):
        solve(BOX, subproblem=my_oracle)


@pytest.mark.parametrize(
    "rule",
    [
        lambda blocks: blocks.lift(blocks.solve((blocks.x + blocks.core) / 2)),
        lambda blocks: blocks.cuts(blocks.duals),
        lambda blocks: np.random.default_rng(0).normal(size=blocks.duals.shape),
    ],
)
@pytest.mark.parametrize("name", ["facility.mps", "by-hand.mps"])
def test_no_multipliers_give_a_wrong_answer(rule, name):
    path = ROOT / "instances" / name
    assert solve(path, cut_rule=rule, master="x*").objective == optimum_of_file(path)


@pytest.mark.parametrize(
    ("spoil", "cause"), [(lambda duals: duals[:, 1:], "shape"), (lambda duals: duals * np.nan, "NaN")]
)
def test_a_bad_cut_rule_is_named(spoil, cause):
    def my_rule(blocks):
        return spoil(blocks.duals)

    with pytest.raises(InputError, match=f"my_rule.*{cause}"):
        solve(FACILITY, cut_rule=my_rule)


def test_the_cut_checker_names_the_block_and_the_rule(tmp_path):
    def too_bold(blocks):
        return [Cut(cut.constant + 1e4, cut.gradient) for cut in blocks.cuts(blocks.duals)]

    solve(FACILITY).write_solution(tmp_path / "best.sol")
    assert solve(FACILITY, check_cuts=tmp_path / "best.sol", cut_rule="pareto").status == "optimal"
    with pytest.raises(SolveError, match="block 0 from rule too_bold removes the known solution"):
        solve(FACILITY, check_cuts=tmp_path / "best.sol", cut_rule=too_bold)


def test_the_cut_checker_catches_a_subproblem_that_is_not_convex():
    def dome(x):
        return tuple(-part for part in bowl(x))

    with pytest.raises(SolveError, match="block 1 from subproblem dome"):
        solve(BOX, subproblem=[Subproblem(lambda x: [], bound=0), dome], check_cuts=[4, 0, 4])


def test_callbacks_see_every_kind_of_event_and_can_stop():
    events = []
    result = solve(FACILITY, callback=events.append)
    incumbents = [event for event in events if event.kind == "incumbent"]
    assert {event.kind for event in events} == {"incumbent", "cut", "progress"}
    assert incumbents[-1].objective == pytest.approx(result.objective)
    stopped = solve(FACILITY, callback=lambda event: event.kind == "incumbent")
    assert (stopped.status, stopped.objective) == ("interrupted", pytest.approx(incumbents[0].objective))


@pytest.mark.parametrize("form", ["mapping", "vector", "file"])
@pytest.mark.parametrize("method", ["tree", "classic"])
def test_a_start_is_the_first_incumbent(form, method, tmp_path):
    best = solve(FACILITY)
    best.write_solution(tmp_path / "best.sol")
    x = {name: value for name, value in best.values.items() if name.startswith("x")}
    start = {"mapping": x, "vector": list(x.values()), "file": tmp_path / "best.sol"}[form]
    result = solve(FACILITY, method=method, start=start, node_limit=0)
    assert (result.status, result.objective) == ("node_limit", pytest.approx(best.objective))


def test_an_infeasible_start_is_reported_and_ignored():
    result = solve(FACILITY, start={"x0": 1})
    assert result.objective == optimum_of_file(FACILITY)
    assert "start was not used" in result.notes[0]
