"""One conformance suite for all modelling libraries: each must show what it shows with HiGHS."""

import pickle
import subprocess
import sys

import cvxpy as cp
import numpy as np
import pyomo.environ as pyo
import pypsa
import pytest
from doors import DOORS, Cvxpy, Linopy, Pulp, Pyomo
from reference import optimum_of_file

import scipbenders.interfaces.pypsa  # noqa: F401
from scipbenders import InputError, Problem, explain, inspect, interfaces, solve, write

INF = np.inf
DEPOTS = Problem(
    [30, 45, 4, 1.5],
    constraints=([[8, 0, -1, 0], [0, 7, 0, -1], [0, 0, 1, 1]], [0, 0, 10], INF),
    integrality=[1, 1, 0, 0],
    bounds=(0, [2, 1, INF, INF]),
)
DIET = Problem([3, 1, 2], constraints=([[1, 1, 0], [1, -1, 2], [0, 1, 1]], [5, 4, -INF], [INF, 4, 3.5]), bounds=(0, 9))
PROBLEMS = {
    "milp": DEPOTS,
    "lp": DIET,
    "maximised milp": DEPOTS.replace(cost=-DEPOTS.cost, offset=500.0, sense="maximize"),
    "maximised lp": DIET.replace(cost=-DIET.cost, offset=7.0, sense="maximize"),
    "infeasible": DEPOTS.replace(row_lower=np.array([0, 0, 99.0])),
    "unbounded": DIET.replace(cost=np.array([-1, 0, 0.0]), lower=np.full(3, -INF), upper=np.full(3, INF)),
}
each_door = pytest.mark.parametrize("door", DOORS)
each_model_door = pytest.mark.parametrize("door", [Pyomo, Pulp, Cvxpy, Linopy])
pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")


@each_door
@pytest.mark.parametrize("name", PROBLEMS)
def test_the_library_shows_what_it_shows_with_highs(door, name):
    ours, theirs = (door(PROBLEMS[name]).solve(is_ours) for is_ours in (True, False))
    assert ours.status == theirs.status
    assert (ours.objective is None) == (name in ("infeasible", "unbounded"))
    for found, expected in zip(ours[1:], theirs[1:], strict=True):
        assert found == pytest.approx(expected, abs=1e-6)


@each_door
def test_so_it_does_at_a_time_limit(door):
    rng = np.random.default_rng(0)
    weights = rng.integers(1, 99, (3, 12))
    problem = Problem(
        rng.integers(1, 9, 12), constraints=(weights, weights.sum(1) // 2, INF), integrality=1, bounds=(0, 1)
    )
    assert door(problem).solve(True, seconds=1e-9).status == door(problem).solve(False, seconds=1e-9).status


@each_model_door
def test_its_variables_are_a_master_and_keys_of_the_result(door):
    built = door(DEPOTS)
    answer = built.solve(True, method="tree", master=built.variables[:3])
    assert (built.result.method, built.result.blocks) == ("tree", 1)
    assert [built.result[x] for x in built.variables] == answer.values
    assert pickle.loads(pickle.dumps(built.result)).objective == built.result.objective


@each_model_door
def test_the_log_and_a_warm_start(door, capfd):
    built = door(DEPOTS)
    built.solve(True)
    assert "incumbent" not in "".join(capfd.readouterr())
    built.solve(True, log=True, warm=True, method="tree", node_limit=0)
    assert "incumbent" in capfd.readouterr().out
    assert built.result.objective == pytest.approx(30 + 45 + 3 * 4 + 7 * 1.5)


@each_model_door
def test_our_own_functions_take_the_model_and_leave_it_unchanged(door, tmp_path):
    built = door(PROBLEMS["maximised milp"])
    result = solve(built.model)
    assert (result.objective, result[built.variables[0]]) == (402.5, 1)
    master = inspect(built.model, master=built.variables[2]).to_dict()["master"]
    assert (master["columns"], master["integer_columns"]) == (1, 0)
    write(built.model, tmp_path / "model.cip")
    assert optimum_of_file(tmp_path / "model.cip") == 402.5
    assert {
        Pyomo: lambda: built.variables[0].value,
        Pulp: lambda: built.variables[0].varValue,
        Cvxpy: lambda: built.model.value,
        Linopy: lambda: built.model.objective.value,
    }[door]() is None


@each_door
def test_an_unknown_option_is_named(door):
    with pytest.raises(InputError, match="no option 'mip_gap'"):
        door(DEPOTS).solve(True, mip_gap=0.1)


def test_pyomo_loads_values_and_prices_by_default():
    built = Pyomo(DIET)
    built.model.rc, twin = pyo.Suffix(direction=pyo.Suffix.IMPORT), Pyomo(DIET).solve(False)
    assert interfaces.pyomo
    with pyo.SolverFactory("scipbenders") as solver:
        pyo.assert_optimal_termination(solver.solve(built.model))
    assert (
        list(solver.result[built.model.x].values()) == [x.value for x in built.variables] == pytest.approx(twin.values)
    )
    assert [built.model.dual[row] for row in built.model.rows.values()] == pytest.approx(twin.duals)
    assert [built.model.rc[x] for x in built.variables] == pytest.approx(DIET.cost - twin.duals @ DIET.matrix)


def test_a_fixed_entry_of_a_pyomo_variable_does_not_shift_the_others():
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(4), bounds=(0, 10))
    model.x[0].fix(1)
    model.need = pyo.Constraint(expr=model.x[0] + model.x[1] + model.x[2] >= 6)
    model.cost = pyo.Objective(expr=model.x[1] + 2 * model.x[2])
    assert solve(model).objective == pytest.approx(5)


def test_what_is_not_linear_or_quadratic_is_refused_by_name():
    curved, chosen = Pyomo(DIET).model, Pyomo(DIET).model
    curved.disc = pyo.Constraint(expr=curved.x[0] ** 3 <= 9)
    chosen.pick = pyo.SOSConstraint(var=chosen.x, sos=1)
    x = cp.Variable(2)
    cone = cp.Problem(cp.Minimize(cp.norm(x, 2)), [x >= 1])
    for model, name in ((curved, "'disc'"), (chosen, "'pick'"), (cone, "Pnorm")):
        with pytest.raises(InputError, match=name):
            solve(model)
    with pytest.raises(cp.SolverError, match="SCIPBENDERS"):
        cone.solve(solver=interfaces.cvxpy.Benders())


def island():
    rng, network = np.random.default_rng(0), pypsa.Network(snapshots=range(60))
    network.add("Carrier", ["gas", "wind", "AC"], co2_emissions=[0.5, 0, 0])
    network.add("Bus", "island")
    network.add("Load", "town", bus="island", p_set=rng.uniform(50, 100, 60))
    usual = {"bus": "island", "p_nom_extendable": True}
    network.add(
        "Generator", "wind", carrier="wind", capital_cost=900, marginal_cost=1, p_max_pu=rng.random(60), **usual
    )
    network.add("Generator", "gas", carrier="gas", capital_cost=400, marginal_cost=30, **usual)
    network.add("GlobalConstraint", "co2", sense="<=", constant=500)
    return network


@pytest.mark.parametrize("options", [{}, {"method": "tree", "master": "Generator-p_nom"}], ids=str)
def test_pypsa_gets_capacities_dispatch_and_prices(options):
    ours, theirs = island(), island()
    assert ours.optimize(solver_name="scipbenders", **options) == ("ok", "optimal")
    assert theirs.optimize(log_to_console=False) == ("ok", "optimal")
    for table in (
        lambda n: n.generators.p_nom_opt,
        lambda n: n.generators_t.p,
        lambda n: n.buses_t.marginal_price,
        lambda n: n.global_constraints.mu,
    ):
        assert table(ours).to_numpy() == pytest.approx(table(theirs).to_numpy(), abs=1e-5)
    assert interfaces.pypsa.result_of(ours).objective == pytest.approx(theirs.objective)
    assert solve(theirs).objective == pytest.approx(theirs.objective)


def test_mpi_sppy_scenarios_give_the_optimum_of_its_extensive_form():
    from mpisppy.utils import sputils

    def bakery(name, price):
        k, model = int(name[-1]), pyo.ConcreteModel()
        model.ovens = pyo.Var(domain=pyo.NonNegativeIntegers, bounds=(0, 9 - k))
        model.sold, model.bought = pyo.Var(bounds=(0, 20 + 9 * k)), pyo.Var(bounds=(0, 3 * k))
        model.room = pyo.Constraint(expr=model.ovens <= 8)
        model.made = pyo.Constraint(expr=model.sold <= (7 - k) * model.ovens + (model.bought if k else 0))
        if k == 2:
            model.promise = pyo.Constraint(expr=model.sold >= 30)
        model.profit = pyo.Objective(
            expr=(price + k) * model.sold - 4 * model.bought - (11 + k) * model.ovens + k, sense=pyo.maximize
        )
        sputils.attach_root_node(model, model.ovens, [model.ovens])
        model._mpisppy_probability = (k + 1) / 10
        return model

    names = [f"day{k}" for k in range(4)]
    whole = sputils.create_EF(names, bakery, scenario_creator_kwargs={"price": 3})
    pyo.SolverFactory("appsi_highs").solve(whole)
    result = solve(interfaces.mpisppy.from_scenarios(bakery, names, price=3))
    assert result.objective == pytest.approx(pyo.value(whole.EF_Obj))
    assert (result["ovens"], result.blocks) == (pytest.approx(whole.day0.ovens.value), 4)
    on_demand = solve(interfaces.mpisppy.on_demand(bakery, names, price=3), workers=2)
    assert (on_demand.objective, on_demand["ovens"]) == pytest.approx((result.objective, result["ovens"]))


def test_no_library_is_imported_until_it_is_used():
    script = (
        "import sys, scipbenders\n"
        "print({'pyomo', 'pulp', 'cvxpy', 'linopy', 'pypsa'} & sys.modules.keys())\n"
        "sys.modules['pulp'] = None\n"
        "scipbenders.interfaces.pulp\n"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "set()\n"
    assert "'pulp' extra" in done.stderr


def test_a_solver_object_that_is_used_twice_keeps_its_cuts():
    of_pyomo, of_pulp = Pyomo(DEPOTS).model, Pulp(DEPOTS).model
    x = cp.hstack([cp.Variable(2, integer=True), cp.Variable(2)])
    rent, rows = cp.Parameter(value=45.0), [DEPOTS.matrix @ x >= DEPOTS.row_lower, x >= 0, x[:2] <= [2, 1]]
    of_cvxpy = cp.Problem(cp.Minimize(DEPOTS.cost * [1, 0, 1, 1] @ x + rent * x[1]), rows)
    assert interfaces.pyomo
    solvers = [
        pyo.SolverFactory("scipbenders", method="tree"),
        interfaces.pulp.Benders(msg=False, method="tree"),
        interfaces.cvxpy.Benders(method="tree"),
    ]
    # Two small depots cost 100, and one of each kind 30 + 22.5 and the rent of the large one.
    for optimum in (97.5, 100):
        solvers[0].solve(of_pyomo), of_pulp.solve(solvers[1]), of_cvxpy.solve(solver=solvers[2])
        assert [solver.result.objective for solver in solvers] == pytest.approx([optimum] * 3)
        of_pyomo.total.expr += 5 * of_pyomo.x[1]
        of_pulp.setObjective(of_pulp.objective + 5 * of_pulp.variables()[1])
        rent.value += 5
    assert all(any("cuts of" in note for note in solver.result.notes) for solver in solvers)


def test_pyomo_gets_the_names_of_its_components():
    explanation = explain(Pyomo(PROBLEMS["infeasible"]).model)
    assert (explanation.rows, explanation.bounds) == (["rows[1]", "rows[2]", "rows[3]"], ["x[0]", "x[1]"])


def test_pypsa_prints_its_infeasibilities(capsys):
    network = pypsa.Network(snapshots=range(3))
    network.add("Bus", "town")
    network.add("Load", "homes", bus="town", p_set=[5, 700, 6])
    network.add("Generator", "gas", bus="town", p_nom=10, marginal_cost=2)
    assert interfaces.pypsa
    assert explain(network).rows == ["Generator-fix-p-upper[1,gas]", "Bus-nodal_balance[1,town]"]
    assert network.optimize(solver_name="scipbenders")[1] == "infeasible"
    assert len(network.model.compute_infeasibilities()) == 2
    network.model.print_infeasibilities()
    assert "700" in capsys.readouterr().out


@pytest.mark.parametrize("domain", [pyo.Binary, pyo.UnitInterval])
def test_a_pyomo_master_takes_a_subproblem_of_ones_own(domain):
    """Both depots together cost 75, and leave one unit short at 20."""
    capacities, model = np.array([4.0, 7.0]), pyo.ConcreteModel()
    model.opened = pyo.Var([0, 1], domain=domain)
    model.cost = pyo.Objective(expr=30 * model.opened[0] + 45 * model.opened[1])
    solver = interfaces.pyomo.Solver()
    results = solver.solve(model, subproblem=lambda x: (20 * (12 - capacities @ x), -20 * capacities), time_limit=20)
    assert (results.incumbent_objective, pyo.value(model.cost)) == pytest.approx((95, 75), rel=1e-5)
