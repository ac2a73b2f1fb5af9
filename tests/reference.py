"""Independent answers: plain SCIP and HiGHS, on models that they are given without scipbenders' own code."""

import highspy
import numpy as np
import pyscipopt
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp


def finite(value):
    return float(value) if np.isfinite(value) else None


def scip_model(problem, cost=None):
    model = pyscipopt.Model()
    model.hideOutput()
    cost = problem.cost if cost is None else cost
    columns = zip(problem.names, problem.integer, problem.lower, problem.upper, cost, strict=True)
    z = [
        model.addVar(name, "I" if whole else "C", finite(low), finite(high), c) for name, whole, low, high, c in columns
    ]
    for i, name in enumerate(problem.row_names):
        span = slice(*problem.matrix.indptr[i : i + 2])
        entries = zip(problem.matrix.indices[span], problem.matrix.data[span], strict=True)
        sides = finite(problem.row_lower[i]), finite(problem.row_upper[i])
        if sides != (None, None):
            model.addCons(pyscipopt.ExprCons(pyscipopt.quicksum(float(a) * z[j] for j, a in entries), *sides), name)
    model.addObjoffset(problem.offset)
    if problem.sense == "maximize":
        model.setMaximize()
    return model, z


def by_scip(problem):
    """The status, and at an optimum its value and point."""
    model, z = scip_model(problem)
    model.setParam("limits/time", 20)
    model.optimize()
    if model.getStatus() == "optimal":
        return "optimal", model.getObjVal(), np.array([model.getVal(variable) for variable in z])
    if model.getStatus() != "inforunbd":
        return model.getStatus(), None, None
    model, _ = scip_model(problem, cost=0 * problem.cost)
    model.optimize()
    return "unbounded" if model.getStatus() == "optimal" else "infeasible", None, None


def by_highs(problem):
    def run(cost):
        rows = LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper)
        options = {"mip_rel_gap": 0, "presolve": False, "time_limit": 20}
        return milp(
            cost,
            constraints=rows,
            integrality=problem.integer,
            bounds=Bounds(problem.lower, problem.upper),
            options=options,
        )

    sign = 1 if problem.sense == "minimize" else -1
    found = run(sign * problem.cost)
    if found.status == 0:
        return "optimal", sign * found.fun + problem.offset, found.x
    if "Solve error" in found.message:
        return by_scip(problem)
    return {0: "unbounded", 2: "infeasible"}.get(run(0 * problem.cost).status, "unknown"), None, None


def agrees(result, status, value, *_):
    return result.status == status and (value is None or result.objective == pytest.approx(value, rel=5e-6, abs=5e-6))


def assert_right(result, problem):
    """SCIP decides, unless HiGHS overrules it."""
    expected = by_scip(problem)
    assert agrees(result, *expected) or agrees(result, *by_highs(problem)), (result, expected[:2])


def scip_reads(path):
    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(str(path))
    return model


def optimum_of_file(path):
    model = scip_reads(path)
    model.optimize()
    assert model.getStatus() == "optimal"
    return pytest.approx(model.getObjVal(), rel=2e-6)


def scip_accepts(model_path, solution_path, objective):
    model = scip_reads(model_path)
    solution = model.readSolFile(str(solution_path))
    same_value = model.getSolObjVal(solution) == pytest.approx(objective, rel=1e-9)
    return same_value and model.checkSol(solution, printreason=False, original=True)


def assert_duals_prove(problem, point, duals):
    """Dual feasibility and no duality gap, with the integer columns fixed, from the definitions."""
    sign = 1 if problem.sense == "minimize" else -1
    reduced = problem.cost - problem.matrix.T @ duals
    lower, upper = (np.where(problem.integer, point, end) for end in (problem.lower, problem.upper))
    total = problem.offset
    for prices, low, high in ((duals, problem.row_lower, problem.row_upper), (reduced, lower, upper)):
        binding = np.where(sign * prices > 0, low, high)
        assert np.abs(prices[np.isinf(binding)]).max(initial=0) < 1e-6
        total += prices @ np.where(np.isinf(binding), 0, binding)
    assert total == pytest.approx(problem.cost @ point + problem.offset, rel=2e-6, abs=1e-6)


def dual_objective(problem, duals):
    """The bound that these duals prove for an LP, by weak duality. They must be feasible."""
    sign = 1 if problem.sense == "minimize" else -1
    reduced = problem.cost - problem.matrix.T @ duals
    noise = 1e-6 * max(1, np.median(np.abs(np.r_[1, problem.cost[problem.cost != 0]])))
    total = problem.offset
    for prices, low, high in ((duals, problem.row_lower, problem.row_upper), (reduced, problem.lower, problem.upper)):
        binding = np.where(sign * prices > 0, low, high)
        assert np.abs(prices[np.isinf(binding)]).max(initial=0) < noise
        total += prices @ np.where(np.isinf(binding), 0, binding)
    return total


def unique_duals(problem):
    """The duals by HiGHS, or None if it has no optimum, or if a basic variable at a bound leaves them open."""
    highs, (height, width) = highspy.Highs(), problem.matrix.shape
    sign, matrix = 1 if problem.sense == "minimize" else -1, problem.matrix
    highs.silent()
    highs.setOptionValue("time_limit", 20.0)
    highs.addCols(width, sign * problem.cost, problem.lower, problem.upper, 0, [], [], [])
    highs.addRows(height, problem.row_lower, problem.row_upper, matrix.nnz, matrix.indptr, matrix.indices, matrix.data)
    highs.run()
    if problem.integer.any() or highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    solution = highs.getSolution()
    values = np.r_[solution.col_value, solution.row_value]
    room = np.minimum(
        values - np.r_[problem.lower, problem.row_lower], np.r_[problem.upper, problem.row_upper] - values
    )
    return sign * np.array(solution.row_dual) if (room > 1e-4).sum() == height else None
