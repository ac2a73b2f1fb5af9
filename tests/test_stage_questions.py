"""The prices of a stage's rows, a first stage that is random, and explanations in a tree that cannot be listed."""

import pickle

import numpy as np
import pytest
from reference import by_highs, by_scip
from staged_models import draw, solve
from test_nested import DEMANDS, demand, future_costs, shop

import scipbenders
from scipbenders import InputError, MultiStageProblem, Problem, Scenario, Stage


@pytest.mark.parametrize("sign", [1, -1])
def test_a_dual_is_what_one_more_unit_of_the_side_costs_now_and_later(sign):
    """Stock is worth 3 in the last stage, and an order costs 2 before that, up to five units."""
    rows = {"T": [[0, 1]], "W": [[1, -1]], "row_names": ["balance"]}
    early = Stage([demand(2, 0.5), demand(4, 0.5)], d=[2 * sign, 0], y_bounds=(0, [5, np.inf]), **rows)
    late = Stage([demand(2, 1)], d=[3 * sign, 0], **rows)
    first = Problem([0, 0], bounds=(0, 0), sense="minimize" if sign > 0 else "maximize")
    policy = solve(MultiStageProblem(first, [early, late]), time_limit=30).policy
    assert [policy.decide(1, [0], k).duals["balance"] for k in (0, 1)] == pytest.approx([2 * sign, 3 * sign])
    assert policy.decide(1, [0], demand(4.5)).duals == pytest.approx({"balance": 3 * sign})

    simulation = pickle.loads(pickle.dumps(policy.simulate([[None, 0, 0], [None, demand(4.5), 0]])))
    assert simulation.duals["balance"][:, 1] == pytest.approx([2 * sign, 3 * sign])
    assert np.isnan(simulation.duals["bal*"][:, 0]).all() and simulation.duals.plot("balance").axes
    with pytest.raises(InputError, match="no stage has a row that matches 'y0'"):
        simulation.duals["y0"]


def test_the_duals_of_an_integer_stage_are_those_with_its_integer_columns_fixed():
    plant = Stage(d=[100, 2], T=[[0], [0]], W=[[0, 1], [10, -1]], lower=[4, 0], y_integrality=[1, 0])
    policy = solve(MultiStageProblem(Problem([0]), [plant]), method="nested", time_limit=30).policy
    assert policy.decide(1).duals == pytest.approx({"r0": 2, "r1": 0})


@pytest.mark.parametrize("method", ["nested", "tree"])
def test_a_first_stage_that_is_random(method):
    certain = shop(3)
    model = MultiStageProblem(certain.first_stage, certain._later_stages, first_outcomes=list(map(demand, DEMANDS)))
    result = solve(model, method=method, time_limit=30)
    assert result.objective == pytest.approx(2 * np.mean(DEMANDS) + min(2.4 * np.arange(120) + future_costs(3)[0]))
    if method == "nested":
        assert (
            result.policy.decide(0, outcome=7).values["order"] - result.policy.decide(0, outcome=0).values["order"] == 7
        )


def lake(stages, cycle=None, level=20):
    """A dry month takes three units more from the lake than it brings."""
    months = [Scenario(1 / 4, lower=[-np.inf], upper=[gain]) for gain in (2, -3, 0, 1)]
    month = Stage(months, d=[0], T=[[-1]], W=[[1]], y_bounds=(0, 20), names=["level"], row_names=["water"])
    return MultiStageProblem(Problem([0], bounds=(0, level), names=["level"]), [month] * stages, cycle=cycle)


@pytest.mark.parametrize("model", [lake(40), lake(2, (1, 0.9))], ids=["long", "cyclic"])
def test_a_tree_that_cannot_be_listed_is_explained_by_seven_dry_months(model):
    explanation = scipbenders.explain(model, time_limit=60)
    assert explanation.is_minimal and by_highs(explanation.problem)[0] == "infeasible"
    assert len(explanation.rows) == 7 and all(name.endswith(".0.1") for name in explanation.rows)


def test_sampled_paths_that_all_succeed_prove_nothing():
    assert scipbenders.explain(lake(6), max_scenarios=10, time_limit=60).status == "gap_open"


def test_seeded_infeasible_trees_are_explained_from_their_paths(here):
    models = (draw(seed) for seed in range(120))
    infeasible = [
        own for own in models if 1 < len(own.paths()) < 60 and by_highs(own.extensive_form())[0] == "infeasible"
    ]
    assert len(infeasible) > 3
    for drawn in infeasible[:6]:
        explanation = scipbenders.explain(drawn.source(here), max_scenarios=1, time_limit=60)
        assert explanation.is_minimal and by_scip(explanation.problem)[0] == "infeasible"


def test_an_outcome_whose_sides_cross_is_its_own_explanation():
    model = lake(30)
    crossed = Stage([Scenario(0.5), Scenario(0.5, lower=[2], upper=[1])], d=[0], T=[[0]], W=[[1]], row_names=["odd"])
    explanation = scipbenders.explain(
        MultiStageProblem(model.first_stage, [*model._later_stages, crossed]), time_limit=60
    )
    assert explanation.rows == ["odd@31.0.1"]
