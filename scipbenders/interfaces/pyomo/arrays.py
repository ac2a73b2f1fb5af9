"""A Pyomo model as arrays. Pyomo's own code finds the terms, with fixed variables and parameters as numbers."""

from collections.abc import Container
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from scipbenders import InputError, Problem
from scipbenders.interfaces.common import Rows, box_of
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.util.arrays import Array, paused_collector
from scipbenders.util.errors import import_extra

pyo: Any = import_extra("pyomo.environ", "pyomo")
linear: Any = import_extra("pyomo.repn.linear", "pyomo")
quadratic: Any = import_extra("pyomo.repn.quadratic", "pyomo")
repn_util: Any = import_extra("pyomo.repn.util", "pyomo")
identify_variables: Any = import_extra("pyomo.core.expr", "pyomo").identify_variables
Port: Any = import_extra("pyomo.network", "pyomo").Port

_UNDERSTOOD = {pyo.Block, pyo.Constraint, pyo.Objective, pyo.Suffix, pyo.ExternalFunction, Port}


@dataclass(frozen=True)
class Compiled:
    """A Pyomo model as arrays, with the variable of each column and the constraint of each row."""

    problem: Problem
    variables: list[Any]
    constraints: list[Any]
    objective: Any = None


class _Recorder:
    """Gives a variable its column when Pyomo first meets it. Pyomo's own would take all entries of its component."""

    def __init__(self, kept: list[Any]) -> None:
        self.var_map = {id(variable): variable for variable in kept}
        self.columns = {key: column for column, key in enumerate(self.var_map)}
        self._kept, self.var_order = len(self.columns), self.columns  # Pyomo's name for them

    def add(self, variable: Any) -> None:
        self.columns[id(variable)] = len(self.columns)
        self.var_map[id(variable)] = variable

    def in_model_order(self) -> list[Any]:
        """Each component's entries stand together and in their own order, as in the files that Pyomo writes."""
        met, kept = list(self.var_map.values()), self._kept
        components = {id(variable.parent_component()): variable.parent_component() for variable in met[kept:]}
        entries = (entry for component in components.values() for entry in component.values())
        return met[:kept] + [entry for entry in entries if self.columns.get(id(entry), -1) >= kept]


def to_problem(model: Any) -> Problem:
    return compile_model(model).problem


@paused_collector()
def compile_model(model: Any, kept: list[Any] | None = None) -> Compiled:
    """The `kept` variables become the first columns, whether or not they appear anywhere."""
    _refuse_what_is_not_rows(model)
    objective, recorder = _objective_of(model), _Recorder(kept or [])
    visitors = [kind({}, var_recorder=recorder) for kind in (linear.LinearRepnVisitor, quadratic.QuadraticRepnVisitor)]
    goal = _terms_of(objective, 0 if objective is None else objective.expr, visitors)
    rows, constraints, products, met = Rows(), list[Any](), _products_in(OBJECTIVE, goal), recorder.columns
    for constraint in model.component_data_objects(pyo.Constraint, active=True):
        lower, body, upper = constraint.to_bounded_expression(True)
        terms = _terms_of(constraint, body, visitors)
        products += _products_in(len(constraints), terms)
        sides = (None if side is None else side - terms.constant for side in (lower, upper))
        rows.add(map(met.__getitem__, terms.linear), terms.linear.values(), *sides)
        constraints.append(constraint)
    variables = recorder.in_model_order()
    matrix, *row_sides = rows.constraints(len(variables))
    problem = Problem(
        [goal.linear.get(id(variable), 0.0) for variable in variables],
        constraints=(matrix[:, [met[id(variable)] for variable in variables]], *row_sides),
        integrality=_integrality_of(variables),
        bounds=_bounds_of(variables),
        sense="maximize" if objective is not None and objective.sense == pyo.maximize else "minimize",
        offset=goal.constant,
        names=Names(len(variables), lambda: [variable.name for variable in variables]),
        row_names=Names(len(constraints), lambda: [constraint.name for constraint in constraints]),
    )
    columns = {id(variable): j for j, variable in enumerate(variables if products else [])}
    problem.quadratic = Terms.of((row, columns[left], columns[right], value) for row, left, right, value in products)
    problem.locate = _locator(model, variables)
    return Compiled(problem, variables, constraints, objective)


def _integrality_of(variables: list[Any]) -> Array:
    if odd := [variable for variable in variables if not (variable.is_continuous() or variable.is_integer())]:
        raise InputError(f"the domain of {odd[0].name!r} is neither an interval nor a range of integers")
    return np.array([variable.is_integer() for variable in variables], bool)


def _bounds_of(variables: list[Any]) -> tuple[Array, Array]:
    return box_of((variable.value,) * 2 if variable.fixed else variable.bounds for variable in variables)


def _products_in(row: int, terms: Any) -> list[tuple[Any, ...]]:
    return [(row, *pair, value) for pair, value in terms.quadratic.items()] if getattr(terms, "quadratic", None) else []


def _terms_of(component: Any, expression: Any, visitors: list[Any]) -> Any:
    """The visitor for linear expressions is the quicker one, so it comes first."""
    terms, values = visitors[0].walk_expression(expression), list[Any]()
    if terms.nonlinear is not None:
        if (terms := visitors[1].walk_expression(expression)).nonlinear is not None:
            raise InputError(f"{component.name!r} has a nonlinear term; only linear and quadratic ones can be taken")
        values = list((terms.quadratic or {}).values())
    if repn_util.InvalidNumber in (type(terms.constant), *map(type, terms.linear.values()), *map(type, values)):
        raise InputError(f"{component.name!r} has a parameter or a fixed variable without a value, or a term of NaN")
    return terms


def _locator(model: Any, variables: list[Any]) -> Locator:
    fixed = [entry for entry in model.component_data_objects(pyo.Var) if entry.fixed and entry.value is not None]
    places = {id(entry): -2 - k for k, entry in enumerate(fixed)} | {id(entry): j for j, entry in enumerate(variables)}

    def find(variable: Any) -> Array | dict[Any, int] | None:
        if getattr(variable, "ctype", None) is not pyo.Var:
            return None
        if variable.is_indexed():
            return {index: places.get(id(entry), -1) for index, entry in variable.items()}
        return np.array(places.get(id(variable), -1))

    return Locator(find, [entry.value for entry in fixed], with_omitted=partial(_with_omitted, model, variables))


def with_every_variable(model: Any, compiled: Compiled) -> Compiled:
    """Gives a column to each variable that is fixed or unused too, since a subproblem may share it."""
    omitted = _without_column(model, compiled.variables)
    problem = _with_columns_for(omitted, model, compiled.variables, compiled.problem, are_all=True)
    return replace(compiled, problem=problem, variables=compiled.variables + omitted)


def _without_column(model: Any, variables: list[Any]) -> list[Any]:
    present = set(map(id, variables))
    absent = {id(entry): entry for entry in model.component_data_objects(pyo.Var) if id(entry) not in present}
    return list(absent.values())


def _with_omitted(model: Any, variables: list[Any], problem: Problem, wanted: Container[str] | None) -> Problem:
    """Appends a column for each wanted variable that has none. Without `wanted`, all are."""
    omitted = [entry for entry in _without_column(model, variables) if wanted is None or entry.name in wanted]
    return _with_columns_for(omitted, model, variables, problem, are_all=wanted is None)


def _with_columns_for(omitted: list[Any], model: Any, variables: list[Any], problem: Problem, are_all: bool) -> Problem:
    """Appends a column for each omitted variable. A fixed one stays a number in the rows."""
    if not omitted:
        return problem
    lower, upper = _bounds_of(omitted)
    locator = _locator(model, variables + omitted)
    if are_all:
        used = _components_in_use(model)
        locator = replace(locator, mentioned={entry.name for entry in omitted if id(entry.parent_component()) in used})
    return problem.with_columns(Names.of([entry.name for entry in omitted]), 0.0).replace(
        lower=np.r_[problem.lower, lower],
        upper=np.r_[problem.upper, upper],
        integer=np.r_[problem.integer, _integrality_of(omitted) & (lower != upper)],
        locate=locator,
    )


def _components_in_use(model: Any) -> set[int]:
    """Returns the ids of the variables of which some entry is in a constraint or an objective, active or not."""
    parts = model.component_data_objects((pyo.Constraint, pyo.Objective))
    return {id(entry.parent_component()) for part in parts for entry in identify_variables(part.expr)}


def _refuse_what_is_not_rows(model: Any) -> None:
    if not hasattr(model, "component_data_objects") or not model.is_constructed():
        raise InputError(f"source must be a concrete Pyomo model, not {type(model).__name__}")
    unknown = repn_util.categorize_valid_components(model, active=True, valid=_UNDERSTOOD)[1]
    for kind in model.collect_ctypes(active=True):
        if kind.__name__ in ("DerivativeVar", "Integral"):  # once discretised, they are variables and expressions
            unknown[kind] = list(model.component_objects(kind))
    for kind, components in unknown.items():
        raise InputError(f"{components[0].name!r} is of kind {kind.__name__}: transform it into linear rows first")


def _objective_of(model: Any) -> Any:
    objectives = list(model.component_data_objects(pyo.Objective, active=True))
    if len(objectives) > 1:
        raise InputError(f"the model has several active objectives: {objectives[0].name!r} and {objectives[1].name!r}")
    return objectives[0] if objectives else None
