"""Seeded sequences of edits and solves. Each runs on two copies of a model, one solved by us and one by HiGHS.

The edits are also made to plain arrays, against which both copies' values and duals are held.
"""

import warnings
from collections import Counter

import cvxpy as cp
import linopy
import numpy as np
import pandas as pd
import pulp
import pyomo.environ as pyo
import pypsa
import pytest
from doors import IS_PULP_4, Answer, compared, finite
from mpisppy.utils import sputils
from reference import by_scip

from scipbenders import Problem, interfaces, solve

INF = np.inf
EXACT = {"mip_rel_gap": 0.0, "time_limit": 20.0}


class State:
    """A small model, as the edits so far have left it."""

    def __init__(self, rng):
        self.rng, width = rng, int(rng.integers(2, 7))
        self.integer = rng.random(width) < rng.choice([0, 0.5])
        self.sign, self.cost = int(rng.choice([1, -1])), self._numbers(width)
        self.lower, self.upper = np.array([self._bounds(j) for j in range(width)]).T
        self.fixed, self.rows = {}, {}
        for _ in range(rng.integers(1, 5)):
            self._add_row()

    def _numbers(self, count):
        return self.rng.integers(1, 9, count) * self.rng.choice([-0.5, 1, 1], count)

    def _bounds(self, j):
        ends = ([0, 0, -3], [1, 4, 9]) if self.integer[j] else ([0, 0, -2.5, -INF], [3, 6.5, 9, INF])
        return tuple(float(self.rng.choice(choices)) for choices in ends)

    def _add_row(self):
        rng, width = self.rng, len(self.cost)
        columns = np.sort(rng.choice(width, rng.integers(1, min(width, 3) + 1), replace=False))
        values, sense = self._numbers(len(columns)), str(rng.choice(list("<<>>=")))
        side = float(values @ rng.integers(0, 2, len(columns))) + {"<": 2, ">": -1, "=": 0}[sense]
        self.rows[key := max(self.rows, default=-1) + 1] = columns.tolist(), values.tolist(), sense, side
        return "add_row", key

    def edit(self):
        """Makes one edit, and returns its kind and the column or row."""
        kind, j = self.rng.integers(6), int(self.rng.integers(len(self.cost)))
        if kind == 0 and self.fixed:
            return "unfix", self.fixed.popitem()[0]
        if kind <= 1:
            self.fixed[j] = float(self.rng.integers(2))
            return "fix", j
        if kind == 2 and j not in self.fixed:
            self.lower[j], self.upper[j] = self._bounds(j)
            return "set_bounds", j
        if kind <= 3:
            self.cost[j] = self._numbers(1)[0]
            return "set_cost", j
        if kind == 4 and len(self.rows) > 1:
            del self.rows[key := min(self.rows)]
            return "drop_row", key
        return self._add_row()

    def box(self, j):
        return (self.fixed[j],) * 2 if j in self.fixed else (float(self.lower[j]), float(self.upper[j]))

    def problem(self):
        matrix = np.zeros((len(self.rows), len(self.cost)))
        for line, (columns, values, *_) in zip(matrix, self.rows.values(), strict=True):
            line[columns] = values
        sides = [(-INF if sense == "<" else b, INF if sense == ">" else b) for *_, sense, b in self.rows.values()]
        return Problem(
            self.cost,
            constraints=(matrix, *np.array(sides).T),
            integrality=self.integer,
            bounds=np.array([self.box(j) for j in range(len(self.cost))]).T,
            sense="minimize" if self.sign > 0 else "maximize",
        )


class Edited:
    """A library's model. Its `solve` gives duals as the change of the objective per unit of a row's side."""

    def __init__(self, state):
        self.state, self.rows, self.columns = state, {}, range(len(state.cost))
        self.build()
        for key in state.rows:
            self.add_row(key)

    def body(self, key):
        columns, values, *rest = self.state.rows[key]
        return compared(sum(a * self.x[j] for j, a in zip(columns, values, strict=True)), *rest)


class EditedPyomo(Edited):
    """Costs are mutable parameters, every other row is in a sub-block, and the variable has an unused entry."""

    def build(self):
        state, self.model, self.solver = self.state, pyo.ConcreteModel(), None
        model = self.model
        model.x, model.part = pyo.Var([-1, *self.columns]), pyo.Block()
        model.cost = pyo.Param(self.columns, initialize=dict(enumerate(state.cost.tolist())), mutable=True)
        model.total = pyo.Objective(expr=sum(model.cost[j] * model.x[j] for j in self.columns), sense=state.sign)
        self.x = model.x
        for j in self.columns:
            self.x[j].domain = pyo.Integers if state.integer[j] else pyo.Reals
            self.set_bounds(j)
        if not state.integer.any():
            model.part.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)

    def fix(self, j):
        self.x[j].fix(self.state.fixed[j])

    def unfix(self, j):
        self.x[j].unfix()

    def set_bounds(self, j):
        self.x[j].bounds = tuple(map(finite, self.state.box(j)))

    def set_cost(self, j):
        self.model.cost[j] = float(self.state.cost[j])

    def add_row(self, key):
        self.rows[key] = pyo.Constraint(expr=self.body(key))
        (self.model.part if key % 2 else self.model).add_component(f"row{key}", self.rows[key])

    def drop_row(self, key):
        self.rows.pop(key).deactivate()

    def solve(self, ours):
        assert interfaces.pyomo
        if ours:
            self.solver = self.solver or pyo.SolverFactory("scipbenders")
        else:  # a fresh one, in which fixed variables stay columns: HiGHS has no answer for a model without any
            self.solver = pyo.SolverFactory("highs", treat_fixed_vars_as_params=False)
        status = str(self.solver.solve(self.model, load_solutions=False, options=EXACT).solver.termination_condition)
        if status != "optimal":
            return Answer(status)
        self.solver.solve(self.model, options=EXACT)
        assert self.x[-1].value is None
        duals = None if self.state.integer.any() else [self.model.part.dual[row] for row in self.rows.values()]
        return Answer(status, pyo.value(self.model.total), [self.x[j].value for j in self.columns], duals)


class EditedPulp(Edited):
    def build(self):
        self.model = pulp.LpProblem("model", self.state.sign)
        kinds = [pulp.LpInteger if whole else pulp.LpContinuous for whole in self.state.integer]
        self.x = [self.model.add_variable(f"x{j}", *map(finite, self.state.box(j)), kinds[j]) for j in self.columns]
        self.model += pulp.lpDot(self.state.cost.tolist(), self.x)

    def set_bounds(self, j):
        self.x[j].bounds(*map(finite, self.state.box(j)))

    fix = unfix = set_bounds

    def set_cost(self, j):
        self.model.setObjective(pulp.lpDot(self.state.cost.tolist(), self.x))

    def add_row(self, key):
        self.model.addConstraint(self.body(key), f"row{key}")
        self.rows[key] = self.model.get_constraint_by_name(f"row{key}")

    def drop_row(self, key):
        """PuLP has no way to delete a row, so the model is built again."""
        self.__init__(self.state)

    def solve(self, ours):
        assert interfaces.pulp
        solver = pulp.getSolver("SCIPBENDERS" if ours else "HiGHS", msg=False, gapRel=0, timeLimit=20)
        solver = vars(self).setdefault("our_solver", solver) if ours else solver  # it remembers its last solve
        ending = self.model.solve(solver)
        if (status := (ending.status.name if IS_PULP_4 else pulp.LpStatus[ending]).lower()) != "optimal":
            assert not ours or {x.varValue for x in self.x} == {None}
            is_vague = not ours and status == ("undefined" if IS_PULP_4 else "infeasible")
            return Answer("infeasible or unbounded" if is_vague else status)
        sign = 1 if IS_PULP_4 else self.state.sign
        duals = [None if row.pi is None else sign * row.pi for row in self.rows.values()]
        return Answer(status, self.model.objective.value(), [x.varValue for x in self.x], duals)


class EditedCvxpy(Edited):
    """Costs are a parameter. Its problems cannot be edited, so a new one is made of the same variables and rows."""

    def build(self):
        self.x = [cp.Variable(integer=bool(whole)) for whole in self.state.integer]
        self.cost, self.model = cp.Parameter(len(self.x), value=self.state.cost), None

    def set_bounds(self, _):
        self.model = None

    fix = unfix = set_bounds

    def set_cost(self, _):
        self.cost.value = self.state.cost.copy()

    def add_row(self, key):
        self.rows[key], self.model = self.body(key), None

    def drop_row(self, key):
        del self.rows[key]
        self.model = None

    def solve(self, ours):
        state = self.state
        if self.model is None:
            ends = [(self.x[j], *pair) for j in self.columns for pair in zip("><", state.box(j), strict=True)]
            rows = [*self.rows.values(), *(compared(*end) for end in ends if np.isfinite(end[2]))]
            self.model = cp.Problem(
                (cp.Minimize if state.sign > 0 else cp.Maximize)(self.cost @ cp.hstack(self.x)), rows
            )
        assert interfaces.cvxpy
        self.model.solve(**{"method": "scipbenders"} if ours else {"solver": "HIGHS"}, highs_options=dict(EXACT))
        if self.model.status != "optimal":
            assert {x.value for x in self.x} == {None}
            return Answer(self.model.status)
        duals = None
        if not state.integer.any():
            signs = [state.sign * (1 if sense == ">" else -1) for *_, sense, _ in state.rows.values()]
            duals = [sign * float(row.dual_value) for sign, row in zip(signs, self.rows.values(), strict=True)]
        return Answer("optimal", self.model.value, [float(x.value) for x in self.x], duals)


class EditedLinopy(Edited):
    """Continuous variables, rows and the objective are scaled."""

    def build(self):
        self.model, self.x = linopy.Model(), []
        for j, whole in enumerate(self.state.integer.tolist()):
            kind = {"integer": True} if whole else {"scaling": 1 + j % 3}
            self.x.append(self.model.add_variables(*self.state.box(j), name=f"v{j}", **kind))
        self.set_cost(0)

    def fix(self, j):
        self.x[j].fix(self.state.fixed[j])

    def unfix(self, j):
        self.x[j].unfix()

    def set_bounds(self, j):
        lower, upper = self.state.box(j)
        self.x[j].update(lower=lower, upper=upper)

    def set_cost(self, _):
        total = self.model.linexpr(*zip(self.state.cost.tolist(), self.x, strict=True))
        self.model.add_objective(total, sense="min" if self.state.sign > 0 else "max", overwrite=True, scaling=2)

    def add_row(self, key):
        self.rows[key] = self.model.add_constraints(self.body(key), name=f"row{key}", scaling=1 + key % 2)

    def drop_row(self, key):
        self.model.remove_constraints(self.rows.pop(key).name)

    def solve(self, ours):
        assert interfaces.linopy
        status = self.model.solve("scipbenders" if ours else "highs", "direct", log_to_console=False, **EXACT)[1]
        if status != "optimal":
            assert np.isnan(self.model.objective.value)
            assert not any("solution" in x.data for x in self.x)
            return Answer(status)
        duals = [float(row.dual) for row in self.rows.values()]
        return Answer(status, self.model.objective.value, [float(x.solution) for x in self.x], duals)


def assert_duals_prove(problem, duals, objective):
    """Weak duality turns any multipliers into a bound, and only optimal ones make it meet the objective."""
    bound = 0.0
    parts = (duals, problem.row_lower, problem.row_upper), (problem.reduced_costs(duals), problem.lower, problem.upper)
    for prices, lower, upper in parts:
        matters = np.abs(prices) > 1e-7
        bound += prices[matters] @ np.where(problem.sign * prices > 0, lower, upper)[matters]
    assert bound + problem.offset == pytest.approx(objective, rel=1e-5, abs=1e-5)


def assert_same_ending(ours, theirs, problem):
    """SCIP decides where HiGHS does not say which of the two it is."""
    if "infeasible" in theirs.lower() and "unbounded" in theirs.lower():
        theirs = by_scip(problem())[0]
    assert ours == theirs


def run_matrix_sequence(library, seed):
    state, endings = State(np.random.default_rng(seed)), Counter()
    copies = library(state), library(state)
    for _ in range(4):
        ours, theirs = (model.solve(is_ours) for model, is_ours in zip(copies, (True, False), strict=True))
        problem = state.problem()
        assert_same_ending(ours.status, theirs.status, state.problem)
        endings[ours.status] += 1
        for answer in (ours, theirs) if ours.status == "optimal" else ():
            assert answer.objective == pytest.approx(theirs.objective, rel=1e-5, abs=1e-5)
            assert problem.violation(np.array(answer.values), 1e-5) is None
            if state.integer.any():
                assert answer is theirs or np.isnan(np.array(answer.duals or [], float)).all()
            else:
                assert_duals_prove(problem, np.array(answer.duals), answer.objective)
        for _ in range(state.rng.integers(1, 3)):
            kind, place = state.edit()
            for model in copies:
                getattr(model, kind)(place)
    return endings


def run_scenario_sequence(seed):
    """Column 0 is the first stage of three scenarios. Each starts alike, and is edited by itself."""
    rng, endings = np.random.default_rng(seed), Counter()
    states, chances = [State(np.random.default_rng(seed)) for _ in range(3)], rng.dirichlet(np.ones(3))
    for k, state in enumerate(states):
        state.rng = np.random.default_rng([seed, k])

    def create(name):
        scenario = EditedPyomo(states[int(name[-1])])
        scenario.model.part.del_component("dual")
        for j in scenario.state.fixed:
            scenario.fix(j)
        scenario.model.spare = pyo.Var(bounds=(0, 1))  # so that there is a second stage, whatever is fixed
        scenario.model.total.expr += scenario.state.sign * scenario.model.spare
        sputils.attach_root_node(scenario.model, 0, [scenario.x[0]])
        scenario.model._mpisppy_probability = float(chances[int(name[-1])])
        return scenario.model

    for _ in range(4):
        whole = sputils.create_EF(names := ["s0", "s1", "s2"], create)
        highs = pyo.SolverFactory("highs", treat_fixed_vars_as_params=False)
        theirs = highs.solve(whole, load_solutions=False, options=EXACT)
        ours = solve(interfaces.mpisppy.from_scenarios(create, names), time_limit=20)
        ending = str(theirs.solver.termination_condition)
        assert_same_ending(ours.status, ending, lambda: interfaces.pyomo.to_problem(whole))  # noqa: B023
        endings[str(ours.status)] += 1
        if ours.status == "optimal":
            assert ours.objective == pytest.approx(theirs.problem.upper_bound, rel=1e-5, abs=1e-5)
            for state, scenario in zip(states, ours.scenarios, strict=True):
                values = ours.values | scenario.values
                point = [values.get(f"x[{j}]", state.fixed.get(j)) for j in range(len(state.cost))]
                assert state.problem().violation(np.array(point), 1e-5) is None
        for state in rng.choice(states, 2):
            state.edit()
    return endings


def random_network(rng):
    network = pypsa.Network(snapshots=range(3))
    network.add("Carrier", ["AC", "gas"], co2_emissions=[0, 0.5])
    network.add("Bus", ["a", "b"], carrier="AC")
    network.add("Link", "ab", bus0="a", bus1="b", carrier="AC", p_nom=rng.uniform(2, 9), p_min_pu=-1)
    network.add("Load", ["a", "b"], bus=["a", "b"], p_set=pd.DataFrame(rng.uniform(1, 5, (3, 2)), columns=["a", "b"]))
    costs = {"capital_cost": rng.uniform(1, 9, 3), "marginal_cost": rng.uniform(1, 9, 3)}
    places = {"bus": ["a", "a", "b"], "carrier": ["gas", "AC", "gas"]}
    network.add("Generator", ["g0", "g1", "g2"], p_nom_extendable=True, p_nom=6, **places, **costs)
    return network


def edit_network(network, rng):
    name, plants = rng.choice(network.generators.index), network.generators
    match rng.integers(6):
        case 0:
            plants.loc[name, ["p_nom_extendable", "committable"]] = [not plants.p_nom_extendable[name], False]
        case 1:
            plants.loc[name, "p_nom_max"] = rng.uniform(0, 6)
        case 2:
            plants.loc[name, "marginal_cost"] = rng.uniform(1, 9)
        case 3:
            network.add("GlobalConstraint", "co2", sense="<=", constant=rng.uniform(0, 9), overwrite=True)
        case 4:
            plants.loc[name, "active"] = name == "g1" or not plants.active[name]
        case 5:
            plants.loc[name, ["p_nom_extendable", "committable", "p_min_pu"]] = [False, True, 0.3]


def run_network_sequence(seed):
    """The costs are random reals, so the dispatch and the prices are unique, and must be HiGHS's."""
    copies, endings = [(random_network(rng := np.random.default_rng(seed)), rng) for _ in range(2)], Counter()
    (ours, _), (theirs, _) = copies
    usual = {"log_to_console": False, "include_objective_constant": False, "io_api": "direct", "solver_options": EXACT}
    assert interfaces.pypsa
    for _ in range(2):
        for network, rng in copies * 2:
            edit_network(network, rng)
        ending = ours.optimize(solver_name="scipbenders", **usual)
        assert ending == theirs.optimize(solver_name="highs", **usual)
        endings[ending[1]] += 1
        if ending[1] == "optimal":
            assert ours.objective == pytest.approx(theirs.objective, rel=1e-5)
            assert ours.generators_t.p.to_numpy() == pytest.approx(theirs.generators_t.p.to_numpy(), abs=1e-4)
            if ours.model.type == "LP":
                problem, duals = interfaces.linopy.to_problem(ours.model), ours.model.matrices.dual
                assert_duals_prove(problem, duals, ours.objective)
            else:
                assert ours.buses_t.marginal_price.isna().all(axis=None)
    return endings


def run_sequence(library, seed):
    """Returns how often each status was met."""
    by_matrix = {"pyomo": EditedPyomo, "pulp": EditedPulp, "cvxpy": EditedCvxpy, "linopy": EditedLinopy}
    with warnings.catch_warnings(action="ignore"):
        if library in by_matrix:
            return run_matrix_sequence(by_matrix[library], seed)
        return {"mpisppy": run_scenario_sequence, "pypsa": run_network_sequence}[library](seed)
