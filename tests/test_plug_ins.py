"""Own subproblems, cut rules, callbacks, starts and the cut checker."""

import itertools

import numpy as np
import pyscipopt
import pytest
from conftest import ROOT
from reference import agrees, by_highs, optimum_of_file
from scipy.optimize import linprog
from trees import solve

from scipbenders import (
    Cut,
    InputError,
    Problem,
    Scenario,
    SolveError,
    StochasticProblem,
    Subproblem,
)
from scipbenders.algorithms import tree
from scipbenders.api import read
from scipbenders.benchmarks import generators, textbook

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


@pytest.mark.parametrize(("sense", "sign"), [("minimize", 1), ("maximize", -1)])
def test_a_bound_that_the_subproblem_beats_is_refused(sense, sign):
    master = Problem(sign * BOX.cost, integrality=1, bounds=(0, 4), sense=sense)
    subproblem = Subproblem(lambda x: tuple(sign * part for part in bowl(x)), bound=sign * 5)
    with pytest.raises(InputError, match="beats its bound"):
        solve(master, subproblem=subproblem, time_limit=20)


def test_a_subproblem_is_not_dropped_from_a_master_without_columns():
    with pytest.raises(InputError, match="at least one column"):
        solve(Problem([]), subproblem=lambda x: (5.0, x))


def test_a_subproblem_that_rises_only_far_out_is_not_called_unbounded():
    """Each unit gains 1, and from 1e8 on it costs 2."""

    def late(x):
        return max(0.0, 2 * (x[0] - 1e8)), 2.0 * (x > 1e8)

    with pytest.raises(InputError, match="bound the master's columns"):
        solve(Problem([-1]), subproblem=late, time_limit=20)
    assert solve(Problem([-1], bounds=(0, 2e8)), subproblem=late, time_limit=20).objective == pytest.approx(-1e8)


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


def test_check_cuts_names_the_node_that_loses_the_solution(monkeypatch):
    problem = generators.facility_location(sites=25, customers=30, seed=0)
    best, configure = solve(problem), tree.configure
    assert solve(problem, check_cuts=best.values).objective == pytest.approx(best.objective)

    def with_a_false_row(model, *arguments, **keywords):
        configure(model, *arguments, **keywords)
        sites = sorted(model.getVars(), key=lambda variable: variable.getIndex())[:25]
        opened = [site for site, value in zip(sites, best.x, strict=False) if value]
        model.addCons(pyscipopt.quicksum(opened) <= len(opened) - 1)

    monkeypatch.setattr(tree, "configure", with_a_false_row)
    with pytest.raises(SolveError, match=r"node \d+ at depth \d+ .* loses the known solution"):
        solve(
            problem,
            check_cuts=best.values,
            disable=["local-search", "diving", "neighbourhoods"],
        )


SEARCHED = {
    "block cuts": textbook.lot_sizing(items=2, periods=6, scenarios=4),
    "closed form": generators.facility_location(uncapacitated=True),
    "lagrangian": generators.facility_location(sites=12, customers=160),
    "feasibility cuts": read(ROOT / "instances" / "network.mps"),
    "an LP": generators.energy_planning(),
    "scenarios": generators.capacity_expansion(scenarios=30),
}


def course_of(result):
    return result.nodes, result.optimality_cuts, result.feasibility_cuts, result.statistics.root_bound, result.notes


@pytest.mark.parametrize("name", SEARCHED)
def test_a_copy_of_the_default_rules_or_a_watching_callback_changes_nothing(name):
    def lifted(blocks):
        calls.append(blocks.feasibility)
        return blocks.lift(blocks.duals)

    calls, default = [], solve(SEARCHED[name], time_limit=60)
    result = solve(SEARCHED[name], cut_rule=lifted, feasibility_rule=lifted)
    assert course_of(result) == course_of(default)
    counts = result.statistics.techniques
    assert (counts["cut_rule lifted"], counts.get("feasibility_rule lifted", 0)) == (calls.count(False), sum(calls))
    assert course_of(solve(SEARCHED[name], callback=lambda _: None)) == course_of(default)


def solve_dual(blocks, k):
    """Block k's LP from its public data alone. For a feasibility cut, its slacks are minimised instead."""
    shift, W, height = blocks.T[k] @ blocks.x, blocks.W.toarray(), blocks.W.shape[0]
    slack = np.c_[np.eye(height), -np.eye(height)][:, : 2 * height * blocks.feasibility]
    rows, sides = np.c_[W, slack], np.r_[blocks.row_upper[k] - shift, shift - blocks.row_lower[k]]
    bounds = [*zip(blocks.lower[k], blocks.upper[k] + blocks.U[k] @ blocks.x, strict=True)] + [(0, None)] * slack.shape[
        1
    ]
    finite, duals = np.isfinite(sides), np.zeros(2 * height)
    lp = linprog(
        np.r_[blocks.cost[k], np.ones(slack.shape[1])], np.r_[rows, -rows][finite], sides[finite], bounds=bounds
    )
    duals[finite] = lp.ineqlin.marginals if lp.success else 0
    return duals[:height] - duals[height:], lp.fun


def test_a_rule_can_solve_its_own_lp_for_both_kinds_of_cut():
    def own_lp(blocks):
        duals, values = zip(*(solve_dual(blocks, k) for k in range(len(blocks.indices))), strict=True)
        for cut, value, weight in zip(blocks.cuts(np.array(duals)), values, blocks.weight, strict=True):
            size = 1 if blocks.feasibility else weight
            assert cut.constant + cut.gradient @ blocks.x == pytest.approx(size * value, rel=1e-5, abs=1e-5)
            kinds.add(cut.feasibility)
        return np.array(duals)

    kinds, path = set(), ROOT / "instances" / "network.mps"
    result = solve(path, cut_rule=own_lp, feasibility_rule=own_lp, disable=["cutsets"], time_limit=60)
    assert (result.objective, result.notes, kinds) == (optimum_of_file(path), [], {False, True})


def test_a_rule_with_cuts_of_its_own_gets_the_model_as_stated():
    def plain_cuts(blocks):
        return [Cut(cut.constant, cut.gradient) for cut in blocks.cuts(blocks.duals)]

    result = solve(FACILITY, cut_rule=plain_cuts)
    assert result.objective == optimum_of_file(FACILITY) and "own rows" in result.notes[0]


@pytest.mark.parametrize("name", ["block cuts", "feasibility cuts", "an LP"])
@pytest.mark.parametrize(
    "plug_in",
    [
        {"stabilisation": lambda search, point: (point.x + search.core) / 2},
        {"stabilisation": lambda search, point: search.separate(search.core).cuts},
        {"stopping": lambda search, point: True},
        {"stopping": lambda search, point: search.node is not None and search.node.rounds > 2},
        {"heuristic": lambda search, point: [np.ceil(point.x), search.core]},
        {"separator": lambda search, x: []},
    ],
    ids=lambda plug_in: next(iter(plug_in)),
)
def test_no_plug_in_changes_the_answer_and_each_is_counted_or_said_to_be_idle(name, plug_in):
    result, counter = solve(SEARCHED[name], time_limit=60, **plug_in), f"{next(iter(plug_in))} <lambda>"
    assert agrees(result, *by_highs(SEARCHED[name]))
    assert (counter in result.statistics.techniques) != (f"the {counter} was never called" in str(result.notes))


def test_a_heuristic_gives_the_first_incumbent_by_name():
    best = solve(FACILITY)
    known = {name: value for name, value in best.values.items() if name.startswith("x")}
    result = solve(FACILITY, heuristic=lambda search, point: known)
    assert next(event.objective for event in result.history if event.objective) == pytest.approx(best.objective)


def test_a_separator_raises_the_root_bound():
    def at_least_three_sites(search, x):
        return [Cut(3, -np.ones(len(x)), feasibility=True)]

    # Each site supplies 2, and the demand is 5.
    problem = Problem.two_stage([1, 1, 1], [0], [[2, 2, 2]], [[-1]], 5, x_bounds=(0, 1))
    plain, separated = (
        solve(problem, disable=["presolve", "tightening"], separator=s) for s in (None, at_least_three_sites)
    )
    assert (plain.statistics.root_bound, separated.statistics.root_bound) == pytest.approx((2.5, 3), rel=1e-4)


@pytest.mark.parametrize(
    ("argument", "answer", "cause"),
    [
        ("stabilisation", [1, 2], "shape"),
        ("heuristic", {"nothing": 1}, "nothing"),
        ("heuristic", [[np.nan] * 10], "NaN"),
        ("separator", [Cut(0, np.zeros(10))], "feasibility"),
    ],
)
def test_a_bad_plug_in_is_named(argument, answer, cause):
    def mine(search, where):
        return answer

    with pytest.raises(InputError, match=f"{argument} mine.*({cause})"):
        solve(FACILITY, **{argument: mine})
    with pytest.raises(InputError, match=f"{argument} must be callable"):
        solve(FACILITY, **{argument: 3})


@pytest.mark.parametrize("workers", [1, 2])
def test_each_stored_cut_knows_its_blocks_and_their_multipliers(workers):
    """With demand d_k and a capacity x, block k costs max(d_k - x, 0) / 300: its cut is π_k (d_k - x)."""
    demands, searches = np.arange(1.0, 301), set()
    first = Problem([0.3], bounds=(0, 400))
    model = StochasticProblem(first, [Scenario(1 / 300, lower=[d]) for d in demands], d=[1], T=[[1]], W=[[1]])
    solve(model, stopping=lambda search, point: searches.add(search), workers=workers, disable=["variable-bounds"])
    cuts = list(searches.pop().cuts)
    assert max(len(cut.multipliers) for cut in cuts) > 1
    for cut in cuts:
        blocks, duals = list(cut.multipliers), np.concatenate(list(cut.multipliers.values()))
        assert (cut.constant, cut.gradient[0]) == pytest.approx((duals @ demands[blocks], -duals.sum()))


def test_a_subproblem_by_name():
    def bowl_by_name(x):
        return (x["b"] - 2.8) ** 2, {"b": 2 * (x["b"] - 2.8)}

    master = Problem([1, -1], integrality=1, bounds=(0, 4), names=["a", "b"])
    assert solve(master, subproblem=Subproblem(bowl_by_name, by_name=True)).values == {"a": 0, "b": 3}
