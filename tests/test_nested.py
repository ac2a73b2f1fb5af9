"""Programs of many stages: nested Benders, SDDP, their files and their policies."""

import gzip
import json
import os
import pickle
import shutil
import signal
import sys
import tracemalloc
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from conftest import MPIEXEC, ROOT, children
from reference import agrees, by_highs, optimum_of_file
from scipy.optimize import linprog
from staged_models import draw, drawn_with_answer, fault_of, solve
from test_parallel import needs_mpi, run

import scipbenders
from scipbenders import Cut, InputError, MultiStageProblem, Problem, Scenario, Stage
from scipbenders.driver.sources.graph import NestingParameters
from scipbenders.multistage.rounds import SamplingParameters
from scipbenders.multistage.training import Training
from scipbenders.util.errors import NumericalTrouble

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 12))
DEMANDS = range(1, 9)


def demand(amount, probability=1 / 8):
    return Scenario(probability, lower=[amount], upper=[amount])


def shop(stages, **more):
    """Each stage meets its demand from stock, or from an order. Orders cost 1 more in each stage, and stock 0.4."""
    later = [
        Stage(list(map(demand, DEMANDS)), d=[2 + t, 0.4], T=[[0, 1]], W=[[1, -1]], names=["order", "stock"], **more)
        for t in range(1, stages)
    ]
    return MultiStageProblem(Problem([2, 0.4], constraints=([[1, -1]], 0, 0), names=["order", "stock"]), later)


def future_costs(stages, most=120):
    """By dynamic programming: after each stage, for each whole amount of stock."""
    stocks, tables = np.arange(most), [np.zeros(most)]
    for t in range(stages - 1, 0, -1):
        orders = stocks[None, None, :] + np.reshape(DEMANDS, (-1, 1, 1)) - stocks[None, :, None]
        totals = np.where(orders >= 0, (2 + t) * orders + 0.4 * stocks + tables[0], np.inf)
        tables.insert(0, totals.min(axis=2).mean(axis=0))
    return tables


def optimum(stages):
    return min(2.4 * np.arange(120) + future_costs(stages)[0])


@pytest.mark.parametrize(
    "seed", [*range(FIRST, FIRST + EXAMPLES), 46, 97, 143, 246, 348, 664, 50220, 50499, 50617, 50959]
)
def test_seeded_trees_agree_with_their_extensive_form(seed, here):
    assert fault_of(seed, here) is None


def test_a_huge_state_may_miss_a_feasibility_cut_by_its_last_digit(here):
    """Without integer columns, the optimum grows in step with the sides and bounds."""
    drawn, factor = draw(170), 1e6 / 3

    def enlarged(outcomes):
        return [replace(data, sides=factor * data.sides, y_upper=factor * data.y_upper) for data in outcomes]

    layers = [replace(layer, outcomes=list(map(enlarged, layer.outcomes))) for layer in drawn.layers]
    result = solve(replace(drawn, layers=layers).source(here), method="nested", time_limit=30)
    assert result.objective == pytest.approx(factor * by_highs(drawn.extensive_form())[1])


@pytest.mark.parametrize("seed", range(12))
def test_our_extensive_form_is_the_same_model(seed, here):
    drawn = draw(seed)
    assert agrees(solve(drawn.source(here), method="direct", time_limit=30), *by_highs(drawn.extensive_form()))


@pytest.mark.parametrize("seed", [seed for seed in range(1, 46, 3) if len(draw(seed).layers) > 2])
def test_an_smps_file_gets_the_solution_of_its_extensive_form(seed, here):
    whole, result = scipbenders.read(path := draw(seed).source(here)), solve(path, method="nested", time_limit=30)
    assert agrees(result, *by_highs(whole))
    if result.status == "optimal":
        assert list(result.values) == list(whole.names) and whole.violation(result.x) is None
        assert whole.objective(result.x) == pytest.approx(result.objective)


def test_workers_and_ranks_give_the_same_answers(here):
    assert [fault_of(seed, here, workers=2) for seed in range(3)] == [None] * 3 and children() == []


@needs_mpi
def test_seeded_trees_on_three_ranks():
    done = run(MPIEXEC, "-n", "3", sys.executable, ROOT / "tests/staged_models.py", "0", "2")
    assert (done.stdout, done.stderr) == ("{}\n", "")


@pytest.mark.parametrize("disable", [[], ["shared-duals"]])
def test_a_tree_that_cannot_be_listed_is_sampled(disable):
    result = solve(shop(12), time_limit=60, gap=1e-4, disable=disable)
    assert (result.status, result.method, result.objective) == ("gap_open", "nested", None)
    assert "Pereira and Pinto" in result.notes[-1]
    assert optimum(12) * (1 - 1e-3) <= result.bound <= optimum(12) + 1e-7
    assert abs(result.estimate.value - optimum(12)) < result.estimate.high - result.estimate.low
    assert result.to_dict()["estimate"]["samples"] == 200
    assert ("shared-duals" in result.statistics.techniques) == (not disable)


def duals_by_linprog(blocks):
    """Solves each block from nothing but what a rule is shown, whose last rows are the stage's own cuts."""
    W, rows = blocks.W.toarray(), []
    for k, T in enumerate(blocks.T):
        sides = np.r_[blocks.row_upper[k] - T @ blocks.x, T @ blocks.x - blocks.row_lower[k]]
        finite, weights = np.isfinite(sides), np.zeros(len(sides))
        bounds = np.c_[blocks.lower[k], blocks.upper[k]]
        found = linprog(blocks.cost[k], np.r_[W, -W][finite], sides[finite], bounds=bounds)
        weights[finite] = found.ineqlin.marginals
        rows.append(weights[: len(W)] - weights[len(W) :])
        plain = blocks.cuts(blocks.duals)[k]
        assert plain.constant + plain.gradient @ blocks.x == pytest.approx(found.fun)
    return np.array(rows)


def test_a_cut_rule_sees_a_stage_as_blocks_with_cut_rows():
    result = solve(shop(3), cut_rule=duals_by_linprog, time_limit=60)
    assert (result.status, result.method) == ("optimal", "nested") and result.objective == pytest.approx(optimum(3))
    assert result.statistics.techniques["cut_rule duals_by_linprog"] > 0 and "shared-duals is off" in result.notes[0]


def test_the_cuts_of_a_rule_reach_the_stage_before():
    def raised(blocks):
        return [Cut(cut.constant + 1, cut.gradient) for cut in blocks.cuts(blocks.duals)]

    def stop(event):
        return event.iteration >= 1

    plain, bold = (solve(shop(2), cut_rule=rule, callback=stop, time_limit=30) for rule in ("standard", raised))
    rise = bold.policy.future_cost(0, [0]) - plain.policy.future_cost(0, [0])
    assert rise == pytest.approx(plain.policy._graph.unit)


def doubled_proof(blocks):
    assert blocks.feasibility and not blocks.cost.any()
    return 2 * blocks.duals


@pytest.mark.parametrize("workers", [1, 2])
def test_a_feasibility_rule_works_on_stages(workers, here):
    scipbenders.write(model := shop(3, y_bounds=(0, [5, 20])), "tree.mps")
    result = solve(model, feasibility_rule=doubled_proof, workers=workers, time_limit=60)
    assert result.method == "nested" and agrees(result, *by_highs(scipbenders.read("tree.mps")))
    assert result.statistics.techniques["feasibility_rule doubled_proof"] > 0


@pytest.mark.parametrize("seed", range(FIRST + 3, FIRST + 3 + EXAMPLES // 6))
def test_seeded_trees_with_pareto_cuts(seed, here):
    assert fault_of(seed, here, cut_rule="pareto") is None


def test_multipliers_that_are_only_just_feasible_do_not_add_up_over_stages():
    result = solve(shop(4), cut_rule=lambda blocks: blocks.duals * (1 + 9e-7), time_limit=30)
    exact = future_costs(4)[0][round(result["stock"])]
    assert result.policy.future_cost(0, result.values) == pytest.approx(exact, rel=1e-6)


@pytest.mark.parametrize("point", [[1, 2, 3], [np.nan]])
def test_a_rule_is_told_of_a_bad_point(point):
    with pytest.raises(InputError, match=r"the point of Blocks\.solve"):
        solve(shop(2), cut_rule=lambda blocks: blocks.solve(point), method="nested", time_limit=30)


def test_a_faulty_rule_is_named_on_stages():
    with pytest.raises(InputError, match="the cut rule <lambda>"):
        solve(shop(3), cut_rule=lambda blocks: np.zeros((1, 99)), method="nested", time_limit=30)


def test_the_time_limit_leaves_a_bound_and_an_estimate(monkeypatch):
    monkeypatch.setattr("scipbenders.multistage.rounds.FEASIBILITY_TOLERANCE", -1e9)  # so that the bound never stalls
    result = solve(shop(12), time_limit=2, parameters=[SamplingParameters(simulated=200, simulating=0.5)])
    assert result.status == "time_limit" and result.bound <= optimum(12) + 1e-7 and result.estimate.samples >= 8


def test_ctrl_c_saves_the_policy_and_training_resumes_from_it(here):
    with pytest.raises(scipbenders.Interrupted) as stop:
        solve(
            shop(9),
            policy="shop.npz",
            callback=lambda event: event.iteration == 3 and signal.raise_signal(signal.SIGINT),
        )
    result = solve(shop(9), policy="shop.npz", callback=lambda event: event.iteration > 3)
    assert "resumed from shop.npz" in result.notes[0] and result.statistics.iterations == 4
    assert stop.value.result.bound <= result.bound <= optimum(9) + 1e-7
    saved = Path("shop.npz").read_bytes()
    with pytest.raises(InputError, match="another model"):
        solve(shop(8), policy="shop.npz")
    assert Path("shop.npz").read_bytes() == saved
    Path("shop.npz").write_bytes(saved[:-40])
    with pytest.raises(InputError, match="no policy, or a damaged one"):
        scipbenders.load_policy("shop.npz", shop(9))


@pytest.fixture(params=["trained", "pickled", "version 1"])
def policy(request):
    if request.param == "version 1":
        return scipbenders.load_policy(ROOT / "tests/policy-version-1.npz", shop(4))
    trained = solve(shop(4)).policy
    return trained if request.param == "trained" else pickle.loads(pickle.dumps(trained))


def test_a_policy_decides_as_dynamic_programming_does(policy):
    first, costs = policy.decide(0), future_costs(4)
    stock = round(first.state["stock"])
    assert first.cost + policy.future_cost(0, first.state) == pytest.approx(optimum(4))
    below, above = np.diff(costs[0][stock - 1 : stock + 2])
    assert below - 1e-6 <= policy.state_values(0, first.state)["stock"] <= above + 1e-6
    second = policy.decide(1, first.state, 7)
    best = min(3 * (after + 8 - stock) + 0.4 * after + costs[1][after] for after in range(max(stock - 8, 0), 60))
    assert second.cost + costs[1][round(second.values["stock"])] == pytest.approx(best)
    assert policy.decide(3, [2], demand(20.5)).values == {"order": 18.5, "stock": 0}


def test_simulation_on_given_and_sampled_paths(policy, here):
    every = policy.simulate([(None, *path) for path in np.ndindex(8, 8, 8)])
    assert every.totals.mean() == pytest.approx(optimum(4))
    sampled = policy.simulate(300, seed=1)
    assert sampled.estimate.low <= optimum(4) <= sampled.estimate.high
    assert sampled.costs == pytest.approx(sampled["order"] * [2, 3, 4, 5] + 0.4 * sampled["stock"])
    assert sampled["*"] == pytest.approx(sampled["order"] + sampled["stock"])
    assert sampled.plot("stock").axes[0].lines[0].get_ydata() == pytest.approx(np.median(sampled["stock"], axis=0))


def test_a_policy_says_what_is_wrong_with_a_question():
    policy = solve(shop(3)).policy
    questions = {
        "stage must be": lambda: policy.decide(3),
        "lacks 'stock'": lambda: policy.decide(1, {"order": 1}, 0),
        "outcome of stage 1": lambda: policy.decide(1, [0], 8),
        "each of the 3 stages": lambda: policy.simulate([[0, 1]]),
        "matches 'stocks'": lambda: policy.simulate(2)["stocks"],
    }
    for message, question in questions.items():
        with pytest.raises(InputError, match=message):
            question()


def test_an_infeasible_result_names_its_rows():
    result = solve(shop(3, y_bounds=(0, [1, 2])))
    assert result.status == "infeasible" and "r0@2" in result.conflict.rows


def test_a_range_that_is_empty_in_one_outcome_is_named():
    outcomes = [demand(1, 0.5), Scenario(0.5, lower=[3], upper=[2])]
    result = solve(MultiStageProblem(Problem([1]), [Stage(outcomes, d=[1], T=[[1]], W=[[1]])] * 2))
    assert result.status == "infeasible" and result.conflict.rows == ["r0@1"]


def test_auto_nests_later_integer_columns_only_if_the_tree_cannot_be_listed():
    result = solve(shop(3, y_integrality=1))
    assert result.method != "nested" and result.objective == pytest.approx(optimum(3))
    in_whole_units = shop(3, y_integrality=1)
    in_whole_units.first_stage.integer[:] = True
    sampled = solve(in_whole_units, max_scenarios=10, time_limit=30)
    assert sampled.method == "nested" and sampled.bound == pytest.approx(optimum(3), rel=1e-3)


def test_two_stages_can_be_nested_too_and_one_cannot(here):
    scipbenders.write(path := "instances/bakery.cor", "whole.mps")
    assert solve(path, method="nested").objective == optimum_of_file("whole.mps")
    with pytest.raises(InputError, match="needs a model with stages"):
        solve(Problem([1]), method="nested")


def test_auto_nests_a_wide_tree_and_flattens_a_small_one(here):
    drawn = draw(58)  # three independent stages, as SMPS
    assert solve(drawn.source(here), time_limit=30).method != "nested"
    eager = NestingParameters(small_tree=0, sharing=0.1)
    assert solve(drawn.source(here), time_limit=30, parameters=[eager]).method == "nested"


def test_bad_stages_are_refused():
    first, stage = Problem([1, 1]), Stage(d=[1], T=[[1, 0]], W=[[1]])
    for message, change in {"T has shape": {"T": [[1]]}, "list of such lists": {"transition": [[1]]}}.items():
        with pytest.raises(InputError, match=f"stage 1: .*{message}"):
            MultiStageProblem(first, [replace(stage, **change)])


def test_stochoptformat_packed_and_with_faults(cli):
    drawn = draw(2)
    data = json.loads(drawn.source(".").read_text())
    Path("M.SOF.JSON.gz").write_bytes(gzip.compress(json.dumps(data).encode("utf-16")))
    answer = json.loads(cli("solve", "M.SOF.JSON.gz", "--json").stdout)
    assert (answer["status"], answer["objective"]) == pytest.approx(by_highs(drawn.extensive_form())[:2])
    text = json.dumps(data)
    faults = {
        "node '0:0' is on a cycle without a discount": text.replace('"successors": {}', '"successors": {"0:0": 1}'),
        "'nodes' is missing": text.replace('"nodes"', '"knots"'),
        "Semicontinuous is not supported": text.replace("GreaterThan", "Semicontinuous"),
        "is not linear": text.replace('"variable_1": "W[0, 0]"', '"variable_1": "y0"'),
        "not valid StochOptFormat": text[:-5],
    }
    for message, faulty in faults.items():
        Path("m.sof.json").write_text(faulty)
        done = cli("solve", "m.sof.json")
        assert done.returncode == 2 and "m.sof.json" in done.stderr and message in done.stderr


def test_a_first_stage_with_integers_is_feasible_beside_a_penalty():
    rents, sizes, prices, penalty = [122614, 129322], [30000, 50000], [3, 5], 1e5
    at_most_one_plant = Problem(rents, constraints=([[1, 1]], 0, 1), integrality=1, bounds=(0, 1))
    supply = Stage(
        [Scenario(0.5, lower=[-np.inf, -np.inf, amount]) for amount in (78420, 61580)],
        d=[*prices, penalty],
        T=[[-sizes[0], 0], [0, -sizes[1]], [0, 0]],
        W=[[1, 0, 0], [0, 1, 0], [1, 1, 1]],
        upper=[0, 0, np.inf],
    )
    result = solve(MultiStageProblem(at_most_one_plant, [supply]), method="nested", time_limit=30)
    best = min(rents[j] + prices[j] * sizes[j] + penalty * (70000 - sizes[j]) for j in (0, 1))
    assert result.status == "optimal" and result.objective == pytest.approx(best)


def test_a_first_stage_without_a_whole_solution_is_infeasible():
    half = Stage([demand(0.5, 1.0)], d=[1e9], T=[[1]], W=[[0]])
    result = solve(MultiStageProblem(Problem([1], integrality=1), [half]), method="nested", time_limit=30)
    assert result.status == "infeasible"


@pytest.mark.parametrize("penalty", [1e8, 1e9])
def test_unused_penalties_hide_no_profit_of_a_later_stage(penalty):
    plants = Problem([1, *[penalty] * 3], constraints=([[1, 1, -1, 1]], 0, 2))
    markets = [Scenario(0.5, upper=[3e4]), Scenario(0.5, upper=[5e4])]
    sales = Stage(markets, d=[-0.3, *[penalty] * 7], T=[[-1e4, 0, 0, 0]], W=[[1, -1, -1, -1, -1, 1, 1, 1]])
    result = solve(MultiStageProblem(plants, [sales]), method="nested", time_limit=30)
    assert result.status == "optimal"
    assert (result.objective, result.bound) == pytest.approx((2 - 0.3 * 6e4,) * 2)


def test_unused_penalties_leave_no_gap():
    """Each row of the shop may be missed, at a price that is never worth paying."""
    first = Problem([2, 0.4, 1e9, 1e9], constraints=([[1, -1, 1, -1]], 0, 0))
    stages = [
        Stage(list(map(demand, DEMANDS)), d=[2 + t, 0.4, 1e9, 1e9], T=[[0, 1, 0, 0]], W=[[1, -1, 1, -1]])
        for t in (1, 2)
    ]
    result = solve(MultiStageProblem(first, stages), method="nested", time_limit=30)
    assert result.status == "optimal"
    assert (result.objective, result.bound) == pytest.approx((optimum(3),) * 2)


@pytest.mark.parametrize("seed", [2300, 2447, 3425, 4639])
def test_a_cap_on_penalties_mends_cuts_that_are_too_steep(seed, here):
    assert fault_of(seed, here) is None


@pytest.mark.parametrize("max_scenarios", [1, 1000])
def test_the_cap_rises_to_a_penalty_that_must_be_paid(max_scenarios, here, monkeypatch):
    backward, failures = Training.backward, [NumericalTrouble("too steep")]

    def failing_once(*arguments):
        if failures:
            raise failures.pop()
        return backward(*arguments)

    monkeypatch.setattr(Training, "backward", failing_once)
    drawn, _, value = drawn_with_answer(0)
    result = solve(drawn.source(here), method="nested", max_scenarios=max_scenarios, time_limit=30)
    assert any("rising cap" in note for note in result.notes) and result.bound == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("seed", [8, 14])
def test_one_column_may_be_passed_on_as_two_parts_of_the_state(seed, here):
    path = draw(seed).source(here)
    data = json.loads(path.read_text())
    data["root"]["state_variables"]["twin"] = 0
    for part in data["subproblems"].values():
        part["state_variables"]["twin"] = {"in": "twin", "out": "y0"}
        part["subproblem"]["variables"].append({"name": "twin"})
        for term in part["subproblem"]["constraints"][0]["function"]["quadratic_terms"]:
            term["variable_1"] = "twin" if term["variable_1"] == "x0" else term["variable_1"]
    path.write_text(json.dumps(data))
    assert agrees(solve(path, method="nested", time_limit=30), *by_highs(draw(seed).extensive_form()))


def two_reservoirs():
    """The water suffices in every outcome unless some is spilled or badly divided, and both cost nothing."""
    names = ["stored1", "stored2", "hydro1", "hydro2", "spilled1", "spilled2", "coal"]
    costs, bounds = [0, 0, 0, 0, 0, 0, 20], (0, [100, 60, 40, 40, np.inf, np.inf, np.inf])
    W = [[1, 0, 1, 0, 1, 0, 0], [0, 1, 0, 1, 0, 1, 0], [0, 0, 1, 1, 0, 0, 1]]
    T = -np.eye(3, 7) * [[1], [1], [0]]
    inflows = [[[30, 20, 60], [0, 30, 60]], [[30, 0, 60], [20, 20, 60]]]
    outcomes = [[Scenario(0.5, lower=sides, upper=sides) for sides in own] for own in inflows]
    stages = [Stage(own, d=costs, T=T, W=W, y_bounds=bounds, names=names) for own in outcomes]
    first = Problem(costs, constraints=(W, [80, 40, 60], [80, 40, 60]), bounds=bounds, names=names)
    return MultiStageProblem(first, stages), outcomes


@pytest.mark.parametrize("max_scenarios", [4, 1])
def test_the_policy_that_a_user_gets_is_the_one_that_was_priced(max_scenarios, here):
    model, outcomes = two_reservoirs()
    result = solve(model, method="nested", max_scenarios=max_scenarios, policy="water.npz", time_limit=30)
    scipbenders.write(model, "tree.mps")
    assert by_highs(scipbenders.read("tree.mps"))[:2] == ("optimal", 0)
    assert (result.estimate.value if max_scenarios == 1 else result.objective) == pytest.approx(0, abs=1e-6)
    by_number = [(None, *path) for path in np.ndindex(2, 2)]
    by_data = [(None, outcomes[0][a], outcomes[1][b]) for _, a, b in by_number]
    for policy in (result.policy, scipbenders.load_policy("water.npz", model)):
        assert policy.simulate(by_number + by_data).totals == pytest.approx(0, abs=1e-6)
        assert policy.simulate(50).totals == pytest.approx(0, abs=1e-6)


def test_a_resumed_solve_starts_from_the_priced_decisions(here):
    solve(shop(4), policy="shop.npz", time_limit=30)
    events = []
    solve(shop(4), policy="shop.npz", time_limit=30, callback=events.append)
    assert events[0].kind == "incumbent" and events[0].objective == pytest.approx(optimum(4))


def test_a_policy_of_version_1_resumes_with_its_cuts(here):
    shutil.copy(ROOT / "tests/policy-version-1.npz", "shop.npz")
    result = solve(shop(4), policy="shop.npz", time_limit=30)
    assert result.status == "optimal" and result.objective == pytest.approx(optimum(4))
    assert result.optimality_cuts < solve(shop(4), time_limit=30).optimality_cuts / 4


@pytest.mark.parametrize("unit", [1, 1e6])
def test_breaking_ties_changes_no_decision_in_small_units(unit):
    """The shop counts its goods in millionths. The sampled policy is followed on every path."""
    outcomes = [demand(amount * unit) for amount in DEMANDS]
    shelf = (0, [np.inf, 100 * unit])
    later = [Stage(outcomes, d=np.array([2 + t, 0.4]) / unit, T=[[0, 1]], W=[[1, -1]], y_bounds=shelf) for t in (1, 2)]
    first = Problem(np.array([2, 0.4]) / unit, constraints=([[1, -1]], 0, 0), bounds=shelf)
    dear = Stage(d=[1], T=[[0, 0]], W=[[1]])  # it is never bought, but puts the costs far apart
    result = solve(MultiStageProblem(first, [*later, dear]), max_scenarios=1, time_limit=30)
    followed = result.policy.simulate([(None, *path, None) for path in np.ndindex(8, 8)]).totals.mean()
    assert (result.bound, followed) == pytest.approx((optimum(3),) * 2, rel=1e-3)


def test_a_sampled_policy_starts_as_the_result_does():
    """SCIP stops early, so another search of the first stage could end elsewhere."""
    rng = np.random.default_rng(0)
    weights = rng.integers(10, 99, (5, 30))
    loads = Problem(
        -weights.sum(axis=0) - rng.integers(0, 50, 30), constraints=(weights, 0, 700), integrality=1, bounds=(0, 1)
    )
    fee = Stage([Scenario(0.5, lower=[0]), Scenario(0.5, lower=[-9])], d=[1], T=-np.ones((1, 30)), W=[[1]])
    result = solve(
        MultiStageProblem(loads, [fee]),
        max_scenarios=1,
        scip_params={"limits/gap": 0.1},
        callback=lambda event: event.iteration >= 2,
        time_limit=30,
    )
    assert result.policy.decide(0).values == result.values


def test_the_memory_of_a_stage_grows_in_step_with_its_outcomes():
    def peak(count):
        outcomes = [demand(amount, 1 / count) for amount in np.linspace(1, 8, count)]
        stages = [Stage(outcomes, d=[2 + t, 0.4], T=[[0, 1]], W=[[1, -1]], y_bounds=(0, 30)) for t in (1, 2, 3)]
        model = MultiStageProblem(Problem([2, 0.4], constraints=([[1, -1]], 0, 0), bounds=(0, 30)), stages)
        tracemalloc.start()
        result = solve(model, workers=1, time_limit=60, callback=lambda event: event.iteration >= 1)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert result.statistics.iterations == 1
        return most

    assert peak(1000) < 8 * peak(250)
