"""Each modelling library behind one face: it builds a `Problem` in its own way, and solves it with us or with HiGHS."""

import warnings
from typing import NamedTuple

import cvxpy as cp
import linopy
import numpy as np
import pandas as pd
import pulp
import pyomo.environ as pyo
import pypsa

import scipbenders.interfaces.pypsa  # noqa: F401
from scipbenders import interfaces


class Answer(NamedTuple):
    """What the library shows after a solve."""

    status: object
    objective: float | None = None
    values: list | None = None
    duals: list | None = None


def finite(value):
    return float(value) if np.isfinite(value) else None


def rows_of(problem):
    """The columns, coefficients, sense and side of each row; none of them is ranged."""
    for row, lower, upper in zip(problem.matrix.toarray(), problem.row_lower, problem.row_upper, strict=True):
        columns = np.flatnonzero(row).tolist()
        yield (
            columns,
            row[columns].tolist(),
            "=" if lower == upper else "<" if upper < np.inf else ">",
            float(upper if upper < np.inf else lower),
        )


def compared(body, sense, side):
    return body == side if sense == "=" else body <= side if sense == "<" else body >= side


class Pyomo:
    def __init__(self, problem):
        self.is_lp, self.model = not problem.integer.any(), pyo.ConcreteModel()
        model = self.model
        model.x = pyo.Var(
            range(len(problem.cost)),
            domain=lambda _, j: pyo.Integers if problem.integer[j] else pyo.Reals,
            bounds=lambda _, j: (finite(problem.lower[j]), finite(problem.upper[j])),
        )
        model.rows = pyo.ConstraintList()
        for columns, values, *rest in rows_of(problem):
            model.rows.add(compared(sum(a * model.x[j] for j, a in zip(columns, values, strict=True)), *rest))
        total = sum(c * model.x[j] for j, c in enumerate(problem.cost.tolist())) + problem.offset
        model.total = pyo.Objective(expr=total, sense=pyo.minimize if problem.sign > 0 else pyo.maximize)
        if self.is_lp:
            model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        self.variables = list(model.x.values())

    def solve(self, ours, seconds=60, log=False, warm=False, **options):
        assert interfaces.pyomo
        solver = pyo.SolverFactory("scipbenders" if ours else "appsi_highs")
        results = solver.solve(
            self.model, load_solutions=False, timelimit=seconds, tee=log, warmstart=warm, options=options
        )
        self.result, status = (
            getattr(solver, "result", None),
            (results.solver.status, results.solver.termination_condition),
        )
        if status[1] != "optimal":
            return Answer(status)
        self.model.solutions.load_from(results)
        duals = [self.model.dual[row] for row in self.model.rows.values()] if self.is_lp else None
        return Answer(status, pyo.value(self.model.total), [x.value for x in self.variables], duals)


IS_PULP_4 = hasattr(pulp, "LpSolveStats")


class Pulp:
    def __init__(self, problem):
        self.is_lp = not problem.integer.any()
        self.model = pulp.LpProblem("model", pulp.LpMinimize if problem.sign > 0 else pulp.LpMaximize)
        columns = enumerate(zip(problem.lower, problem.upper, problem.integer, strict=True))
        self.variables = [
            self.model.add_variable(
                f"x{j}", finite(lower), finite(upper), pulp.LpInteger if whole else pulp.LpContinuous
            )
            for j, (lower, upper, whole) in columns
        ]
        for columns, values, *rest in rows_of(problem):
            self.model += compared(pulp.lpDot(values, [self.variables[j] for j in columns]), *rest)
        self.rows = self.model.constraints()
        self.model += pulp.lpDot(problem.cost.tolist(), self.variables) + problem.offset

    def solve(self, ours, seconds=60, log=False, warm=False, **options):
        usual = {"msg": log, "timeLimit": seconds}
        solver = interfaces.pulp.Benders(warmStart=warm, **usual, **options) if ours else pulp.HiGHS(**usual)
        ending = self.model.solve(solver)
        status = (ending.status, ending.has_solution) if IS_PULP_4 else (ending, self.model.sol_status)
        self.result = getattr(solver, "result", None)
        if status != (1, 1):
            return Answer(status)
        duals = [number for row in self.rows for number in (row.pi, row.slack)] if self.is_lp else None
        return Answer(status, self.model.objective.value(), [x.value() for x in self.variables], duals)


class Cvxpy:
    def __init__(self, problem):
        self.is_lp = not problem.integer.any()
        columns = zip(problem.lower, problem.upper, problem.integer, strict=True)
        self.variables = [
            cp.Variable(integer=bool(whole), bounds=[finite(lower), finite(upper)]) for lower, upper, whole in columns
        ]
        x = cp.hstack(self.variables)
        self.rows = [compared(np.array(values) @ x[columns], *rest) for columns, values, *rest in rows_of(problem)]
        self.model = cp.Problem(
            (cp.Minimize if problem.sign > 0 else cp.Maximize)(problem.cost @ x + problem.offset), self.rows
        )

    def solve(self, ours, seconds=60, log=False, warm=False, **options):
        solver = interfaces.cvxpy.Benders(**options) if ours else "HIGHS"
        with warnings.catch_warnings(action="ignore"):
            self.model.solve(solver=solver, time_limit=float(seconds), verbose=log, warm_start=warm)
        self.result = self.model.solver_stats.extra_stats
        if self.model.status != "optimal":
            return Answer(self.model.status)
        duals = [float(row.dual_value) for row in self.rows] if self.is_lp else None
        return Answer("optimal", self.model.value, [float(x.value) for x in self.variables], duals)


class Linopy:
    def __init__(self, problem):
        self.is_lp, self.model = not problem.integer.any(), linopy.Model()
        self.add(problem, self.model)
        self.model.add_objective(self.total, sense="min" if problem.sign > 0 else "max")

    def add(self, problem, model):
        columns = enumerate(zip(problem.lower, problem.upper, problem.integer, strict=True))
        self.variables = [
            model.add_variables(lower, upper, name=f"Own-x{j}", integer=bool(whole))
            for j, (lower, upper, whole) in columns
        ]

        def total(columns, values):
            return model.linexpr(*((a, self.variables[j]) for j, a in zip(columns, values, strict=True)))

        self.rows = [
            model.add_constraints(compared(total(*row[:2]), *row[2:]), name=f"Own-r{i}")
            for i, row in enumerate(rows_of(problem))
        ]
        one = model.add_variables(1, 1, name="Own-one")  # linopy takes no constant
        self.total = total(range(len(problem.cost)), problem.cost.tolist()) + problem.offset * one

    def solve(self, ours, seconds=60, log=False, warm=False, **options):
        if not ours:
            return self.answer(self.model.solve("highs", time_limit=seconds, log_to_console=False), self.model)
        status = self.model.solve("scipbenders", time_limit=seconds, log_to_console=log, warm_start=warm, **options)
        self.result = interfaces.linopy.result_of(self.model)
        return self.answer(status, self.model)

    def answer(self, status, model):
        if status[1] != "optimal":
            return Answer(status)
        duals = [float(row.dual) for row in self.rows] if self.is_lp else None
        return Answer(status, model.objective.value, [float(x.solution) for x in self.variables], duals)


class Pypsa(Linopy):
    """The problem comes in through `extra_functionality`, beside a bus with one generator."""

    def __init__(self, problem):
        self.is_lp, self.problem, self.model = not problem.integer.any(), problem, pypsa.Network()
        self.model.add("Bus", "bus")
        self.model.add("Generator", "plant", bus="bus", p_nom=2, marginal_cost=1)
        self.model.add("Load", "load", bus="bus", p_set=1)

    def extra(self, network, snapshots):
        assert isinstance(snapshots, pd.Index)
        self.add(self.problem, network.model)
        network.model.add_objective(self.total, sense="min" if self.problem.sign > 0 else "max", overwrite=True)

    def solve(self, ours, seconds=60, log=False, warm=False, **options):
        usual = {
            "extra_functionality": self.extra,
            "log_to_console": log,
            "time_limit": seconds,
            "include_objective_constant": False,
        }
        status = (
            self.model.optimize(solver_name="scipbenders", **usual, **options) if ours else self.model.optimize(**usual)
        )
        return self.answer(status, self.model.model)


DOORS = [Pyomo, Pulp, Cvxpy, Linopy, Pypsa]
