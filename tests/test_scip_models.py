"""`pyscipopt.Model` as a source, and the constraints that are not linear rows."""

import gc
import pickle

import numpy as np
import pyscipopt
import pytest
from conftest import AWKWARD, ROOT
from pyscipopt import quicksum
from reference import optimum_of_file, scip_reads
from trees import solve

from scipbenders import InputError, write


def plant_model(seed=0):
    rng = np.random.default_rng(seed)
    model = pyscipopt.Model()
    model.hideOutput()
    y = [model.addVar(f"y[{j}]", ub=6, obj=rng.uniform(-1, 3)) for j in range(6)]
    x = [model.addVar(f"x[{j}]", "B", obj=rng.uniform(1, 5)) for j in range(6)]
    short = model.addVar("short", obj=9)
    for j in range(6):
        model.addCons(y[j] <= 5 * x[j])
    model.addCons(quicksum(y) + short >= 17)
    return model, x, y


SPECIAL = {
    "sos1": lambda model, x, y: model.addConsSOS1(y[:4]),
    "sos2": lambda model, x, y: model.addConsSOS2(y[:5]),
    "cardinality": lambda model, x, y: model.addConsCardinality(y[:5], 2),
    "indicator": lambda model, x, y: model.addConsIndicator(y[1] + y[2] + y[3] <= 2, x[0], activeone=False),
    "xor": lambda model, x, y: model.addConsXor(x[:4], True),
    "and": lambda model, x, y: model.addConsAnd(x[:2], x[2]),
    "convex": lambda model, x, y: model.addCons(y[1] * y[1] + y[2] * y[2] <= 9),
    "bilinear": lambda model, x, y: model.addCons(y[1] * y[2] <= 2),
    "disjunction": lambda model, x, y: model.addConsDisjunction([y[1] <= 1, y[2] <= 1]),
}


@pytest.mark.parametrize("method", ["tree", "classic", "direct"])
@pytest.mark.parametrize("kind", SPECIAL)
@pytest.mark.parametrize("seed", range(2))
def test_special_constraints_are_kept(kind, method, seed):
    model, x, y = plant_model(seed)
    SPECIAL[kind](model, x, y)
    result = solve(model, method=method)
    model.optimize()
    assert result.objective == pytest.approx(model.getObjVal(), rel=1e-5)
    assert result.method == "direct" or ("kept in the master" in " ".join(result.notes)) == (kind != "convex")


def test_a_constraint_of_a_python_handler_is_refused_by_name():
    class Handler(pyscipopt.Conshdlr):
        pass

    model, *_ = plant_model()
    handler = Handler()
    model.includeConshdlr(handler, "mine", "")
    model.addPyCons(model.createCons(handler, "no_subtours"))
    with pytest.raises(InputError, match="handler 'mine'"):
        solve(model)


def test_the_model_stays_as_it_was(tmp_path, capfd):
    model, x, y = plant_model()
    model.addConsSOS1(y[:3])
    model.hideOutput(False)
    model.writeProblem(str(tmp_path / "before.cip"), verbose=False)
    result = solve(model, master=[*x, y[5]])
    model.writeProblem(str(tmp_path / "after.cip"), verbose=False)
    assert (tmp_path / "before.cip").read_text() == (tmp_path / "after.cip").read_text()
    model.optimize()
    assert "SCIP Status" in capfd.readouterr().out
    assert result.objective == pytest.approx(model.getObjVal())
    assert solve(model).objective == pytest.approx(model.getObjVal())


def test_a_result_outlives_its_model():
    model, x, y = plant_model()
    result = solve(model, master="x[*]")
    by_variable = [result[variable] for variable in x + y]
    del model, x, y
    gc.collect()
    result = pickle.loads(pickle.dumps(result))
    assert by_variable == [result[f"{letter}[{j}]"] for letter in "xy" for j in range(6)]


def test_variables_with_one_name_are_told_apart():
    model = pyscipopt.Model()
    y, x = model.addVar("v", obj=1), model.addVar("v", "I", obj=1.5, ub=2)
    model.addCons(y + 2 * x >= 7)
    result = solve(model)
    assert (result[x], result[y], len(result.values)) == (2, 3, 2)


@pytest.mark.parametrize("name", ["facility.mps", "network.mps"])
def test_a_presolved_model_saved_as_cip(name, tmp_path):
    model = scip_reads(ROOT / "instances" / name)
    model.presolve()
    model.writeProblem(str(tmp_path / "presolved.cip"), trans=True, verbose=False)
    assert solve(tmp_path / "presolved.cip").objective == optimum_of_file(ROOT / "instances" / name)


def test_an_unbounded_relaxation_that_a_set_bounds():
    model = pyscipopt.Model()
    a, b, y = model.addVar("a", "I", obj=-1), model.addVar("b", lb=1, ub=2), model.addVar("y", obj=0.5)
    model.addCons(y >= a + b)
    model.addConsSOS1([a, b])
    result = solve(model)
    assert (result.status, result.objective) == ("optimal", 0.5)


def kilns(names=("kiln1", "kiln2")):
    """One kiln of each kind makes 6 + 9 pots: 8 + 13 + 6 + 36 = 63."""
    model = pyscipopt.Model()
    built = [model.addVar(name, vtype="I", ub=3, obj=cost) for name, cost in zip(names, (8, 13), strict=True)]
    pots = [model.addVar("pots1", ub=6, obj=1), model.addVar("pots2", obj=4)]
    model.addConss([pots[0] <= 7 * built[0], pots[1] <= 10 * built[1], pots[0] + pots[1] >= 15])
    return model


def test_plug_ins_that_change_the_feasible_set_are_refused_by_name():
    with_handler, with_pricer, with_heuristic = kilns(), kilns(), kilns()
    with_handler.includeConshdlr(pyscipopt.Conshdlr(), "subtours", "", needscons=False)
    with_pricer.includePricer(pyscipopt.Pricer(), "patterns", "")
    with_heuristic.includeHeur(pyscipopt.Heur(), "greedy", "", "g")
    for model, name in ((with_handler, "constraint handler 'subtours'"), (with_pricer, "pricer 'patterns'")):
        with pytest.raises(InputError, match=name):
            solve(model)
    assert solve(with_heuristic).objective == 63


def test_a_matrix_variable_as_master():
    model = pyscipopt.Model()
    built = model.addMatrixVar((2,), vtype="I", ub=3, obj=np.array([8, 13]))
    pots = model.addMatrixVar((2,), ub=np.array([6, 30]), obj=np.array([1, 4]))
    model.addMatrixCons(pots <= np.array([7, 10]) * built)
    model.addCons(pots.sum() >= 15)
    assert solve(model, master=built).objective == solve(model, master=[built]).objective == 63


@pytest.mark.parametrize("names", [("old kiln", "new kiln 2"), ("#1", " a\tb"), ("objective value: 1", "two\nlines")])
def test_our_own_solution_is_a_start_whatever_the_names(names, tmp_path):
    solve(kilns(names)).write_solution(tmp_path / "best.sol")
    assert solve(kilns(names), start=tmp_path / "best.sol", node_limit=0).objective == 63


@pytest.mark.parametrize("name", ["special.lp", "special.mps"])
def test_special_constraints_mean_what_they_do_to_scip(name, tmp_path):
    path = AWKWARD / name
    write(path, tmp_path / "again.cip")
    expected = pytest.approx(optimum_of_file(path).expected, abs=1e-4)
    assert solve(path).objective == expected
    assert solve(tmp_path / "again.cip").objective == expected


def test_an_objective_limit_is_refused():
    model = pyscipopt.Model()
    model.addVar(obj=1, lb=5)
    model.setObjlimit(3)
    with pytest.raises(InputError, match="objective limit"):
        solve(model)
