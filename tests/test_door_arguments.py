"""Choosing us by name, the arguments that people pass to HiGHS, and what must not be left stale."""

import io
import os
import subprocess
import sys

import linopy
import numpy as np
import pandas as pd
import pulp
import pyomo.environ as pyo
import pypsa
import pytest
from conftest import ROOT
from doors import Cvxpy, Linopy, Pulp, Pyomo
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.util import NoOptimalSolutionError
from pyomo.gdp import Disjunction
from test_interfaces import DEPOTS, DIET, PROBLEMS

import scipbenders.interfaces.pypsa  # noqa: F401
from scipbenders import InputError, SolveError, interfaces, solve

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")
each_model_door = pytest.mark.parametrize("door", [Pyomo, Pulp, Cvxpy, Linopy])
assert interfaces.pyomo and interfaces.pypsa and interfaces.pulp and interfaces.cvxpy


@each_model_door
def test_options_of_highs_are_honoured_idle_or_refused(door, tmp_path):
    idle = {"presolve": "on", "run_crossover": "off", "parallel": "on", "primal_feasibility_tolerance": 1e-5}
    answer = (built := door(DEPOTS)).solve(
        True, solve_relaxation=True, log_file=tmp_path / "log", random_seed=3, **idle
    )
    relaxed = door(DEPOTS.replace(integer=np.zeros(4, bool))).solve(False)
    answer = built.result if door is Cvxpy else answer  # CVXPY rounds the values of integer variables
    assert answer.objective == pytest.approx(relaxed.objective)
    assert "optimal" in (tmp_path / "log").read_text()
    for name, value in (("objective_bound", 5.0), ("mip_feasibility_tolerance", 1e-9)):
        with pytest.raises(InputError, match=name):
            door(DEPOTS).solve(True, **{name: value})


@pytest.mark.parametrize("door", [Pyomo, Pulp])
def test_a_fault_in_the_mapping_is_an_error(door, monkeypatch):
    assemble = interfaces.common.Rows.constraints
    monkeypatch.setattr(interfaces.common.Rows, "constraints", lambda *given: (assemble(*given)[0], -np.inf, np.inf))
    with pytest.raises(SolveError, match="does not fit the library's own model"):
        door(DIET).solve(True)


def test_the_new_pyomo_interface_gives_what_highs_gives():
    def outcome(name, problem, **settings):
        built = Pyomo(problem)
        results = SolverFactory(name).solve(built.model, rel_gap=0, threads=None, time_limit=20, **settings)
        duals = list(results.solution_loader.get_duals().values()) if problem is DIET else []
        return results.termination_condition, results.solution_status, results.incumbent_objective, *duals

    lenient, log = {"raise_exception_on_nonoptimal_result": False, "load_solutions": False}, io.StringIO()
    for problem in (DIET, DEPOTS, PROBLEMS["infeasible"]):
        assert outcome("scipbenders", problem, tee=log, **lenient) == pytest.approx(
            outcome("highs", problem, **lenient)
        )
    assert "incumbent" in log.getvalue()
    with pytest.raises(NoOptimalSolutionError):
        outcome("scipbenders", PROBLEMS["infeasible"])


def test_pyomo_suffixes_on_blocks_are_filled_and_cleared():
    model = pyo.ConcreteModel()
    model.x, model.part = pyo.Var(range(2)), pyo.Block(range(2))
    for k, part in model.part.items():
        part.need, part.dual = pyo.Constraint(expr=model.x[k] >= 1), pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.spare = pyo.Constraint(expr=model.x[0] >= 0)
    model.cost = pyo.Objective(expr=2 * model.x[0] + 3 * model.x[1])
    pyo.SolverFactory("scipbenders").solve(model)
    assert [part.dual[part.need] for part in model.part.values()] == pytest.approx([2, 3])
    model.part[0].need.deactivate()
    pyo.SolverFactory("scipbenders").solve(model)
    assert model.part[0].need not in model.part[0].dual
    assert model.part[0].dual[model.spare] == pytest.approx(2)


def test_a_pyomo_variable_fixed_without_a_value_is_named():
    model = Pyomo(DIET).model
    model.x[0].fix()
    with pytest.raises(InputError, match="'total' has a parameter or a fixed variable without a value"):
        solve(model)


def test_pulp_takes_the_arguments_of_its_command_line_highs(tmp_path):
    built, usual = Pulp(DEPOTS), {"keepFiles": False, "gapAbs": 1e-6, "logPath": str(tmp_path / "log")}
    built.model.solve(pulp.getSolver("SCIPBENDERS", msg=False, options=["--solve_relaxation=true"], **usual))
    assert built.model.objective.value() == pytest.approx(Pulp(DEPOTS.replace(integer=0 * DEPOTS.cost)).solve(False)[1])
    assert (tmp_path / "log").exists()


def test_linopy_keeps_its_other_solvers_and_its_default():
    model = Linopy(DIET).model
    assert "scipbenders" not in linopy.available_solvers
    for name, expected in (("scipbenders",) * 2, ("highs",) * 2, (None, linopy.available_solvers[0])):
        assert model.solve(solver_name=name) == ("ok", "optimal")
        assert model.solver_name == expected
    with pytest.raises(InputError, match="not been solved by scipbenders"):
        interfaces.linopy.result_of(model)
    with pytest.raises(AssertionError, match="not installed"):
        model.solve("benders")


def test_linopy_starts_from_a_solution_file_of_highs(tmp_path):
    path, model = tmp_path / "start.sol", Linopy(DEPOTS).model
    model.solve("highs", solution_fn=path, problem_fn=tmp_path / "model.lp", keep_files=True, log_to_console=False)
    optimum = model.objective.value
    model.solve("scipbenders", warmstart_fn=path, method="tree")
    assert next(e.objective for e in interfaces.linopy.result_of(model).history if e.objective) == optimum


def test_linopy_semi_continuous_variables_and_reformulated_sets():
    def optimum(name):
        model = linopy.Model()
        x = model.add_variables(0, 4, coords=[pd.RangeIndex(3, name="i")], name="x")
        s = model.add_variables(5, 9, name="s", semi_continuous=True)
        model.add_sos_constraints(x, 1, "i")
        model.add_constraints(x.sum() + s >= 6)
        model.add_objective(x.sum() + 3 * s)
        model.solve(name, reformulate_sos="auto", log_to_console=False)
        return model.objective.value

    assert optimum("scipbenders") == pytest.approx(optimum("highs")) == pytest.approx(16)


def town(snapshots):
    network = pypsa.Network(snapshots=snapshots)
    network.add("Bus", "town")
    network.add("Load", "homes", bus="town", p_set=np.resize([4, 9, 6, 2], len(snapshots)))
    return network


def test_a_pypsa_rolling_horizon_gives_what_it_gives_with_highs():
    def cost(name):
        network = town(range(6))
        network.add("Generator", "gas", bus="town", p_nom=20, marginal_cost=np.array([1, 7, 2, 9, 3, 8.0]))
        network.add("StorageUnit", "battery", bus="town", p_nom=3, max_hours=2, efficiency_store=0.9)
        network.optimize.optimize_with_rolling_horizon(horizon=3, overlap=1, solver_name=name, log_to_console=False)
        assert network.model.solver_name == name
        return [network.objective, *(network.generators_t.p * network.generators_t.marginal_cost).sum()]

    assert cost("scipbenders") == pytest.approx(cost("highs"))


def test_pypsa_investment_periods_are_honoured():
    def network():
        built = town(pd.MultiIndex.from_product([[2030, 2040], range(2)]))
        built.investment_periods = [2030, 2040]
        costs = {"capital_cost": [10, 3], "marginal_cost": [2, 1], "p_nom_extendable": True}
        built.add("Generator", ["old", "new"], bus="town", build_year=[2030, 2040], lifetime=[10, 30], **costs)
        return built

    ours, theirs = network(), network()
    theirs.optimize(multi_investment_periods=True, log_to_console=False)
    ours.optimize(solver_name="scipbenders", multi_investment_periods=True)
    assert [ours.objective, solve(network()).objective] == pytest.approx([theirs.objective] * 2)


def test_pypsa_has_no_earlier_dispatch_after_a_stop_without_a_solution():
    network = town(range(3))
    network.add("Generator", "gas", bus="town", p_nom=20, marginal_cost=2, committable=True, p_min_pu=0.1)
    network.optimize(solver_name="scipbenders")
    network.loads_t.p_set = network.get_switchable_as_dense("Load", "p_set") + 1  # or the last plan would still serve
    assert network.optimize(solver_name="scipbenders", time_limit=0) == ("ok", "time_limit")
    assert not network.generators_t.p.fillna(0).to_numpy().any()


def test_what_a_compiled_library_prints_does_not_reach_standard_output(tmp_path):
    (tmp_path / "noisy.py").write_text(
        "import ctypes, sys, highspy\n"
        "from scipbenders.cli import main\n"
        "class Noisy(highspy.Highs):\n"
        "    def __init__(self):\n"
        "        super().__init__()\n"
        "        print('made', file=sys.stderr)\n"
        "        ctypes.CDLL(None).puts(b'banner')\n"
        "        ctypes.CDLL(None).fflush(None)\n"
        "highspy.Highs = Noisy\n"
        "if __name__ == '__main__':\n"
        "    main()\n"
    )
    flags = ["--json", "--method", "tree", "--lp-engine", "highs", "--workers", "2"]
    command = [sys.executable, tmp_path / "noisy.py", "solve", ROOT / "instances" / "facility.mps", *flags]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ, timeout=60)
    assert "made" in done.stderr
    assert done.stdout.startswith('{"status": "optimal"') and done.stdout.count("\n") == 1


def test_pyomos_own_settings_may_go_to_the_factory():
    model, solver = Pyomo(DEPOTS).model, pyo.SolverFactory("scipbenders", rel_gap=0.01, time_limit=0, seed=3)
    assert solver.solve(model).solver.termination_condition == "maxTimeLimit"
    assert solver.solve(model, time_limit=20, abs_gap=0.5).solver.termination_condition == "optimal"
    assert (solver.config.rel_gap, solver.options.seed) == (0.01, 3)


def test_pyomos_transformations_take_our_solver():
    model, solver = pyo.ConcreteModel(), pyo.SolverFactory("scipbenders")
    model.x = pyo.Var([0, 1], bounds=(0, 9))
    model.either = Disjunction(expr=[[model.x[0] + model.x[1] >= 7], [model.x[0] - model.x[1] >= 3]])
    model.cost = pyo.Objective(expr=model.x[0] + model.x[1])
    pyo.TransformationFactory("gdp.mbigm").apply_to(model, solver=solver)
    solver.solve(model)
    assert pyo.value(model.cost) == pytest.approx(3)


def test_the_name_of_a_linopy_variable_is_a_master_everywhere():
    model = linopy.Model()
    size = model.add_variables(0, coords=[pd.RangeIndex(2, name="g")], name="Generator-p_nom")
    output = model.add_variables(0, coords=[pd.RangeIndex(2, name="g"), pd.RangeIndex(3, name="t")], name="p")
    model.add_constraints(output - size <= 0)
    model.add_constraints(output.sum("g") >= 5)
    model.add_objective(10 * size.sum() + output.sum())
    result = solve(model, master="Generator-p_nom")
    assert (result.objective, result.blocks) == (pytest.approx(65), 3)
