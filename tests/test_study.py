"""What a planner does around a solve: loops of edits, names, explanations and weather years. Set EXAMPLES for more."""

import gc
import os
import pickle
import weakref

import linopy
import numpy as np
import pandas as pd
import pyomo.environ as pyo
import pypsa
import pytest
import tuning
from planning_models import grid
from reference import agrees, by_highs, dual_objective

import scipbenders
import scipbenders.interfaces.pyomo
from scipbenders import BlockModel, InputError, Problem, interfaces
from scipbenders.benders.plugins.stabilisation.level import LevelMethod
from scipbenders.driver.questions import evidence
from scipbenders.interfaces.pypsa import assign_block, result_of

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 2))
QUIET = {"log_to_console": False, "include_objective_constant": False, "time_limit": 60}
pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")


def town(seed=0, hours=200, cap=3000.0, most_wind=np.inf):
    rng = np.random.default_rng(seed)
    network = pypsa.Network(snapshots=range(hours))
    network.add("Carrier", ["AC", "gas"], co2_emissions=[0, 1])
    network.add("Bus", "old town", carrier="AC")
    network.add("Load", "homes", bus="old town", p_set=rng.uniform(20, 60, hours))
    new = {"bus": "old town", "p_nom_extendable": True}
    wind = {"p_max_pu": rng.uniform(0.05, 1, hours), "p_nom_max": most_wind}
    network.add("Generator", "wind", capital_cost=8 * hours, marginal_cost=0.1, **wind, **new)
    network.add("Generator", "gas", capital_cost=2 * hours, marginal_cost=9, carrier="gas", **new)
    network.add("GlobalConstraint", "co2", sense="<=", constant=cap)
    return network


def town_with_battery(cap):
    network = town(hours=900, cap=cap)
    network.add("StorageUnit", "battery", bus="old town", p_nom_extendable=True, capital_cost=900, max_hours=4)
    return network


def test_a_plain_loop_over_caps_is_a_warm_one_whose_memory_dies_with_the_network():
    network, notes = town_with_battery(0), []
    for cap in 2000, 500:
        network.global_constraints.loc["co2", "constant"] = cap
        network.optimize(solver_name="scipbenders", method="tree", **QUIET)
        result, problem = result_of(network), interfaces.linopy.to_problem(network.model)
        assert agrees(result, *by_highs(problem))
        assert dual_objective(problem, network.model.matrices.dual) == pytest.approx(result.objective, rel=2e-6)
        notes.append(" ".join(result_of(network).notes))
    assert "reused" not in notes[0] and all("decomposition" in note and "cuts of" in note for note in notes[1:])

    memory = weakref.ref(network.model.solver.solver)
    del network, problem, result
    gc.collect()
    assert memory() is None


class Fleet:
    """Plants that are added, fixed and removed, and that serve a load in each of some hours."""

    def __init__(self, rng):
        self.rng, self.hours, self.is_whole = rng, 12, rng.random() < 0.4
        self.load, self.plants, self.fixed, self.made = rng.uniform(5, 30, self.hours), {}, {}, 0
        for _ in range(3):
            self.edit(0)

    def edit(self, kind):
        rng = self.rng
        name = str(rng.choice(list(self.plants))) if self.plants else ""
        if kind == 0:
            self.made += 1
            self.plants[f"p{self.made}"] = rng.uniform(5, 40), rng.uniform(1, 9), rng.uniform(0.2, 4, self.hours)
        elif kind == 1 and len(self.plants) > 1:
            del self.plants[name]
            self.fixed.pop(name, None)
        elif kind == 2 and self.fixed.pop(name, None) is None:
            self.fixed[name] = float(rng.integers(6))
        elif kind == 3:
            self.plants[name] = rng.uniform(5, 40), *self.plants[name][1:]
        else:
            self.load = self.load * rng.uniform(0.8, 1.25)


def through_linopy(fleet):
    """Yields after each solve. The one model is edited in place, so its labels have gaps."""
    model, hours = linopy.Model(), pd.RangeIndex(fleet.hours, name="hour")
    shed = model.add_variables(0, coords=[hours], name="shed")
    while True:
        for name in {name[5:] for name in model.variables if name.startswith("size_")} - fleet.plants.keys():
            model.remove_constraints([row for row in (f"most_{name}", "balance") if row in model.constraints])
            model.remove_objective()
            model.remove_variables(f"size_{name}")
            model.remove_variables(f"output_{name}")
        total, supply = 60 * shed.sum(), 1 * shed
        for name, (price, running, factors) in fleet.plants.items():
            if f"size_{name}" not in model.variables:
                size = model.add_variables(0, 40, name=f"size_{name}", integer=fleet.is_whole)
                output = model.add_variables(0, coords=[hours], name=f"output_{name}")
                model.add_constraints(output - pd.Series(factors, hours) * size <= 0, name=f"most_{name}")
            size, output = model[f"size_{name}"], model[f"output_{name}"]
            size.update(lower=fleet.fixed.get(name, 0), upper=fleet.fixed.get(name, 40))
            total, supply = total + price * size + running * output.sum(), supply + output
        if "balance" in model.constraints:
            model.remove_constraints("balance")
        model.add_constraints(supply >= pd.Series(fleet.load, hours), name="balance")
        model.add_objective(total, overwrite=True)
        model.solve("scipbenders", method="tree", log_to_console=False, time_limit=60)
        yield interfaces.linopy.result_of(model), interfaces.linopy.to_problem(model)


def through_pyomo(fleet):
    """Yields after each solve. The newest plant comes first, so every column moves when one is added."""
    solver = pyo.SolverFactory("scipbenders")
    while True:
        model, names, hours = pyo.ConcreteModel(), list(fleet.plants)[::-1], range(fleet.hours)
        model.size = pyo.Var(names, bounds=(0, 40), domain=pyo.Integers if fleet.is_whole else pyo.Reals)
        model.output, model.shed = pyo.Var(names, hours, bounds=(0, None)), pyo.Var(hours, bounds=(0, None))
        model.rows, total = pyo.ConstraintList(), 60 * sum(model.shed.values())
        for name, (price, running, factors) in fleet.plants.items():
            total += price * model.size[name] + running * sum(model.output[name, :])
            for hour in hours:
                model.rows.add(model.output[name, hour] <= factors[hour] * model.size[name])
        for hour in hours:
            model.rows.add(sum(model.output[:, hour]) + model.shed[hour] >= fleet.load[hour])
        model.total = pyo.Objective(expr=total)
        for name, size in fleet.fixed.items():
            model.size[name].fix(size)
        solver.solve(model, method="tree", time_limit=60)
        yield solver.result, interfaces.pyomo.to_problem(model)


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_edits_that_add_fix_and_remove_variables_give_the_answers_of_a_cold_solve(seed):
    fleet = Fleet(np.random.default_rng(seed))
    solves = (through_linopy if seed % 2 else through_pyomo)(fleet)
    for step in range(5):
        result, problem = next(solves)
        assert agrees(result, *by_highs(problem)) and problem.violation(result.x, 5e-6) is None
        assert bool(step) == any("last" in note or "reused" in note for note in result.notes)
        fleet.edit(fleet.rng.integers(5))


def test_columns_that_have_moved_keep_their_place_in_the_decomposition():
    network, solver = town(), scipbenders.Solver(method="tree", time_limit=60)
    problem = scipbenders.read(network)
    solver.solve(problem)
    with_one_more = Problem(
        np.r_[1, problem.cost * 1.01],
        constraints=(
            np.c_[np.arange(len(problem.row_lower)) == 0, problem.matrix.toarray()],
            problem.row_lower,
            problem.row_upper,
        ),
        bounds=(np.r_[0, problem.lower], np.r_[5, problem.upper]),
        names=["new", *problem.names],
    )
    result = solver.solve(with_one_more)
    assert agrees(result, *by_highs(with_one_more)) and "reused the decomposition" in result.notes


def test_a_result_has_the_names_of_the_library():
    network = town(hours=3)
    network.optimize(solver_name="scipbenders", **QUIET)
    result = result_of(network)
    assert result["Generator-p_nom[gas]"] == network.generators.p_nom_opt["gas"]
    assert result.values["Generator-p[2,gas]"] == network.generators_t.p["gas"][2]
    assert result.duals["Bus-nodal_balance[1,old_town]"] == network.buses_t.marginal_price["old town"][1]


def test_an_impossible_cap_is_explained_on_one_screen_with_what_it_takes():
    network = town(cap=0, most_wind=30)
    wind, load = network.generators_t.p_max_pu["wind"], network.loads_t.p_set["homes"]
    least = np.maximum(load - 30 * wind, 0).sum()
    explanation = scipbenders.explain(network, time_limit=60)
    lines = str(explanation).splitlines()
    members = [line for line in lines if line.startswith("  ")]
    assert len(explanation.rows) > 100 and len(lines) < 25
    assert members[0].startswith("  GlobalConstraint-co2:") and "199 more terms <= 0" in members[0]
    assert (explanation.remedy.row, explanation.remedy.side) == ("GlobalConstraint-co2", 0)
    assert explanation.remedy.change == pytest.approx(least, rel=2e-4)

    assert network.optimize(solver_name="scipbenders", **QUIET)[1] == "infeasible"
    assert "GlobalConstraint-co2, " in result_of(network).summary()


@pytest.mark.parametrize(
    ("sides", "remedy"),
    [(([9, 0], [np.inf, 3]), "lowered by 4, from 9 to 5"), (([9, 4], [np.inf, 4]), "alone is not enough")],
)
def test_a_remedy_names_the_side_and_says_if_there_is_none(sides, remedy):
    rows = [[1, 1, 1, 0], [0, 0, 0, 1]], *sides
    problem = Problem([0] * 4, constraints=rows, bounds=(0, [1, 2, 2, 3]), row_names=["need", "other"])
    assert remedy in str(scipbenders.explain(problem))


def test_weather_years_share_their_capacities_and_each_gets_its_dispatch_and_prices():
    years = [town(seed, hours=24, cap=400) for seed in range(3)]
    result = scipbenders.solve(BlockModel(None, 3, lambda k: (years[k], 1 / 3)), duals=True, time_limit=60)
    whole = town(hours=24, cap=400)
    whole.set_scenarios({"a": 1 / 3, "b": 1 / 3, "c": 1 / 3})
    for name, year in zip("abc", years, strict=True):
        whole.loads_t.p_set[name, "homes"] = year.loads_t.p_set["homes"]
        whole.generators_t.p_max_pu[name, "wind"] = year.generators_t.p_max_pu["wind"]
    whole.optimize(solver_name="highs", **QUIET)
    assert result.objective == pytest.approx(whole.objective, rel=2e-6)

    with pytest.raises(InputError, match="not the one that was solved"):
        assign_block(years[0], result, 1)
    rents = []
    for k, year in enumerate(years):
        assign_block(year, result, k)
        assert year.generators.p_nom_opt["wind"] == pytest.approx(result["Generator-p_nom[wind]"])
        assert year.generators_t.p.sum(axis=1).to_numpy() == pytest.approx(year.loads_t.p_set["homes"].to_numpy())
        rents.append((year.buses_t.marginal_price["old town"] - 0.1) @ year.generators_t.p["wind"])
    assert np.mean(rents) == pytest.approx(8 * 24 * result["Generator-p_nom[wind]"], rel=1e-4)  # it just pays


def test_blocks_without_a_master_must_be_networks_with_the_same_capacities():
    with pytest.raises(InputError, match="only for blocks that are PyPSA networks"):
        scipbenders.solve(BlockModel(None, 2, lambda k: Problem([1])))
    years = [town(hours=3), town(hours=3)]
    years[0].generators.loc["gas", "p_nom_extendable"] = False
    with pytest.raises(InputError, match=r"block 1: it can extend 'Generator-p_nom\[gas\]'"):
        scipbenders.solve(BlockModel(None, 2, years.__getitem__))


def test_an_alternative_is_read_like_a_result():
    model = pyo.ConcreteModel()
    model.x = pyo.Var([0, 1], domain=pyo.Binary)
    model.one = pyo.Constraint(expr=model.x[0] + model.x[1] == 1)
    model.cost = pyo.Objective(expr=model.x[0] + 2 * model.x[1])
    plans = scipbenders.solve(model, alternatives=2, time_limit=60).alternatives
    assert [plan[model.x] for plan in plans] == [{0: 1, 1: 0}, {0: 0, 1: 1}]
    assert pickle.loads(pickle.dumps(plans[1]))["x[1]"] == 1


def test_a_model_of_an_unknown_library_is_asked_for_as_a_file():
    with pytest.raises(InputError, match=r"not Fleet\. .* write it as an \.mps or \.lp file"):
        scipbenders.solve(Fleet(np.random.default_rng(0)))


def short_of_wind(cap):
    """The wind could never meet the load of the whole horizon, so some gas must burn."""
    problem = grid(np.random.default_rng(0), 2, 400, shedding=0)
    problem.upper[[name.startswith("build_wind") for name in problem.names]] = 60
    problem.row_upper[[name.startswith("cap0") for name in problem.row_names]] = cap
    return problem


@pytest.mark.parametrize("sense", ["minimize", "maximize"])
def test_a_shortage_over_all_blocks_is_proved_by_the_cuts_alone(sense, monkeypatch):
    problem = short_of_wind(cap=0)
    costless = problem.replace(cost=0 * problem.cost, sense=sense)
    monkeypatch.setattr(evidence.Evidence, "_multipliers_of", lambda *_: None)
    result = tuning.solve(costless, method="tree", time_limit=60, parameters=[evidence.EvidenceParameters(0)])
    assert result.status == "infeasible" and not result.notes
    assert by_highs(costless.with_rows(np.array(result.conflict.row_numbers)))[0] == "infeasible"


def test_a_shortage_in_a_model_with_costs_is_left_to_a_search_without_them(caplog):
    problem = short_of_wind(cap=0)
    with caplog.at_level("INFO", "scipbenders"):
        result = scipbenders.solve(problem, method="tree", time_limit=60)
    assert result.status == "infeasible" and result.bound is None and "search without costs" in caplog.text
    assert by_highs(problem.with_rows(np.array(result.conflict.row_numbers)))[0] == "infeasible"


def test_a_model_that_only_seemed_infeasible_is_solved(monkeypatch, caplog):
    monkeypatch.setattr(LevelMethod, "cannot_avoid_slack", True)
    problem = short_of_wind(cap=np.inf)
    cap = next(row for row, name in enumerate(problem.row_names) if name.startswith("cap0"))
    problem.row_upper[cap] = 1.001 * by_highs(problem.replace(cost=problem.matrix[[cap]].toarray()[0]))[1]
    with caplog.at_level("INFO", "scipbenders"):
        result = scipbenders.solve(problem, method="tree", time_limit=60)
    assert agrees(result, *by_highs(problem)) and "search without costs" in caplog.text
