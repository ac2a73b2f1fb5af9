"""Costs, constants and bounds of the first stage that differ between scenarios, against enumeration."""

import numpy as np
import pyomo.environ as pyo
import pytest
from mpisppy.utils.sputils import attach_root_node

from scipbenders import InputError, evaluate, read, solve, value
from scipbenders.interfaces.mpisppy import from_scenarios, on_demand

CHANCES, PRICES, DEMANDS = np.array([[0.3, 0.5, 0.2], [3.5, 1, 2], [40, 60, 90]])
PLANS = np.arange(101)
CORE = "NAME\nROWS\n N cost\n G need\nCOLUMNS\n bought cost 1 need 1\n short cost 5 need 1\nRHS\n rhs need 1\nENDATA\n"
TIME = "TIME\nPERIODS\n bought cost now\n short need later\nENDATA\n"


def totals(bought):
    """A newsvendor pays the day's price, and earns 5 for the whole demand less what is short."""
    return PRICES * bought - 5 * np.minimum(bought, DEMANDS)


def cvar(costs, alpha):
    return min(t + CHANCES @ np.maximum(costs - t, 0) / (1 - alpha) for t in costs)


def day(k, sign=1, chances=CHANCES, most=(100, 100, 100)):
    model = pyo.ConcreteModel()
    model.bought, model.short = pyo.Var(bounds=(0, most[k])), pyo.Var(bounds=(0, None))
    model.need = pyo.Constraint(expr=model.bought + model.short >= DEMANDS[k])
    cost = PRICES[k] * model.bought - 5 * (DEMANDS[k] - model.short)
    model.cost = pyo.Objective(expr=sign * cost, sense=pyo.minimize if sign > 0 else pyo.maximize)
    attach_root_node(model, 0, [model.bought])
    model._mpisppy_probability = chances[k]
    return model


@pytest.fixture(params=["mpi-sppy", "mpi-sppy, maximised", "SMPS"])
def newsvendor(request, tmp_path):
    if request.param != "SMPS":
        return from_scenarios(day, range(3), sign=-1 if "maximised" in request.param else 1)
    days = [
        f" SC day{k} ROOT {CHANCES[k]} later\n bought cost {PRICES[k]}\n rhs need {DEMANDS[k]} cost {5 * DEMANDS[k]}\n"
        for k in range(3)
    ]
    for suffix, text in {"cor": CORE, "tim": TIME, "sto": f"STOCH\nSCENARIOS\n{''.join(days)}ENDATA\n"}.items():
        (tmp_path / f"news.{suffix}").write_text(text)
    return read(tmp_path / "news.sto")


@pytest.mark.parametrize("weight", [0.6, 1])
def test_cvar_judges_each_scenario_by_its_own_costs(newsvendor, weight):
    sign = newsvendor.first_stage.sign
    best = min((1 - weight) * CHANCES @ totals(x) + weight * cvar(totals(x), 0.6) for x in PLANS)
    result = solve(newsvendor, cvar=(0.6, weight), time_limit=20)
    assert (result.status, sign * result.objective) == ("optimal", pytest.approx(best))
    assert sign * result.risk.cvar == pytest.approx(cvar(totals(result["bought"]), 0.6))


def test_each_scenario_reports_its_own_total(newsvendor):
    first = newsvendor.first_stage
    for result in (solve(newsvendor, time_limit=20), evaluate(newsvendor, [50], time_limit=20)):
        found = [first.sign * (first.objective(result.x) + scenario.cost) for scenario in result.scenarios]
        assert found == pytest.approx(totals(result["bought"]))


def test_foresight_knows_the_price_of_the_day(newsvendor):
    foreseen = CHANCES @ np.min([totals(x) for x in PLANS], axis=0)
    assert newsvendor.first_stage.sign * value(newsvendor, time_limit=20).ws == pytest.approx(foreseen)


def test_foresight_knows_the_bounds_of_the_day():
    worth = value(from_scenarios(day, range(3), most=(30, 100, 100)), time_limit=20)
    assert worth.ws == pytest.approx(CHANCES @ totals(np.array([30, 60, 90])))


def test_a_sample_has_the_costs_of_its_own_scenarios(newsvendor):
    result = solve(newsvendor, samples=1, time_limit=20)
    found = newsvendor.first_stage.sign * result.objective
    assert np.isclose(found, totals(DEMANDS)).any()


@pytest.mark.parametrize("built", [from_scenarios, on_demand])
def test_supplementary_variables_of_the_root_are_the_same_in_all_scenarios(built):
    def linked_day(k):
        model = day(k)
        model.stall = pyo.Var(bounds=(0, 1))
        del model._mpisppy_node_list
        attach_root_node(model, 0, [model.stall], nonant_ef_suppl_list=[model.bought])
        return model

    best = min(CHANCES @ totals(x) for x in PLANS)
    assert solve(built(linked_day, range(3)), time_limit=20).objective == pytest.approx(best)


def test_scenarios_on_demand_need_probabilities_that_sum_to_one():
    with pytest.raises(InputError, match="probabilities of the scenarios sum to 100"):
        solve(on_demand(day, range(3), chances=100 * CHANCES), time_limit=20)


@pytest.mark.parametrize("method", ["tree", "direct"])
def test_constants_whose_differences_cancel_set_no_unit(method):
    """Under CVaR they become random sides with a mean of zero, up to rounding. The optimum is enumerated."""
    chances, constants = np.array([5, 3, 2, 1]) / 11, np.array([0, 6, 28, 13])
    rents, needs = np.array([[3, 1], [1, 1], [2, 7], [6, 8]]), np.array([8, 14, 10, 3])
    prices = np.array([12, 12, 13, 5])

    def day(name):
        k, model = int(name), pyo.ConcreteModel()
        model.x = pyo.Var([0, 1], bounds=(0, 6), domain=pyo.Integers)
        model.bought, model.short = pyo.Var(bounds=(0, 14)), pyo.Var(bounds=(0, None))
        model.need = pyo.Constraint(expr=model.x[0] + 1.5 * model.x[1] + model.bought + model.short >= needs[k])
        rent = rents[k, 0] * model.x[0] + rents[k, 1] * model.x[1] + constants[k]
        model.cost = pyo.Objective(expr=rent + prices[k] * model.bought + 1e7 * model.short)
        attach_root_node(model, rent, [model.x])
        model._mpisppy_probability = chances[k]
        return model

    def mixed(x):
        costs = rents @ x + constants + prices * np.maximum(needs - x[0] - 1.5 * x[1], 0)
        return (chances @ costs + min(t + chances @ np.maximum(costs - t, 0) / 0.4 for t in costs)) / 2

    result = solve(from_scenarios(day, list("0123")), cvar=(0.6, 0.5), method=method, time_limit=20)
    assert result.status == "optimal" and result.objective == pytest.approx(min(map(mixed, np.ndindex(7, 7))))
