"""Builds a SCIP model from a problem."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any

import numpy as np
import pyscipopt

from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.model.ranges import row_too_steep_to_round
from scipbenders.model.side import SideConstraints
from scipbenders.util.arrays import Array, Matrix, equal_groups
from scipbenders.util.clock import CHECK_EVERY, Clock
from scipbenders.util.errors import InputError

_SCIPS_OWN_CUTS = r"separating/\w+/freq|constraints/(linear|knapsack|varbound)/sepafreq"


def build_model(problem: Problem, clock: Clock, *, named: bool = False) -> tuple[pyscipopt.Model, list[Any]]:
    """A silent model, and its variables in the order of the problem's columns."""
    inherited: dict[int, Any] = {}
    if problem.side:
        model, side_variables = problem.side.instantiate()
        inherited = dict(zip(problem.side.columns.tolist(), side_variables, strict=True))
        for j, variable in inherited.items():
            model.chgVarLb(variable, _sides(problem.lower[j : j + 1])[0])
            model.chgVarUb(variable, _sides(problem.upper[j : j + 1])[0])
        terms = (float(problem.cost[j]) * variable for j, variable in inherited.items())
        model.setObjective(pyscipopt.quicksum(terms))
    else:
        model = pyscipopt.Model()
        model.hideOutput()
    model.setParam("misc/catchctrlc", False)  # SCIP's own handler prints to standard output

    kinds = np.where(problem.binary, "B", np.where(problem.integer, "I", "C")).tolist()
    columns = zip(kinds, _sides(problem.lower), _sides(problem.upper), problem.cost.tolist(), strict=True)
    variables = []
    for j, column in enumerate(columns):
        if j % CHECK_EVERY == 0:
            clock.check()
        variables.append(inherited[j] if j in inherited else model.addVar(problem.names[j] if named else "", *column))
    row_names = problem.row_names if named else None
    add_rows(model, variables, problem.matrix, problem.row_lower, problem.row_upper, clock, row_names)
    model.addObjoffset(problem.offset)
    if problem.sense == "maximize":
        model.setMaximize()
    return model, variables


def with_terms_as_side(problem: Problem, terms: Terms) -> SideConstraints:
    """The problem's side constraints, and one more for each row that has terms."""
    side = problem.side or SideConstraints(pyscipopt.Model(), np.zeros(0, int), {})
    model, known = side.instantiate() if problem.side else (side.template, [])
    model.hideOutput()
    variables, groups = dict(zip(side.columns.tolist(), known, strict=True)), equal_groups(terms.rows.tolist())
    for j in np.setdiff1d(np.r_[terms.columns, problem.matrix[np.unique(terms.rows)].indices], side.columns).tolist():
        kind = "C" if not problem.integer[j] else "B" if problem.lower[j] >= 0 and problem.upper[j] <= 1 else "I"
        variables[j] = model.addVar(problem.names[j], kind, *_sides(np.r_[problem.lower[j], problem.upper[j]]))
    for own in map(terms.where, groups):
        row, entries = own.rows[0], problem.matrix[own.rows[:1]]
        products = zip(own.values.tolist(), own.left.tolist(), own.right.tolist(), strict=True)
        body = pyscipopt.quicksum(value * variables[i] * variables[j] for value, i, j in products)
        body += pyscipopt.quicksum(
            a * variables[j] for a, j in zip(entries.data.tolist(), entries.indices, strict=True)
        )
        if (sides := _sides(np.r_[problem.row_lower[row], problem.row_upper[row]])) != [None, None]:
            model.addCons(pyscipopt.ExprCons(body, *sides), name=problem.row_names[row])
    columns = {variable.getIndex(): j for j, variable in variables.items()}
    kinds = side.kinds | {"nonlinear": side.kinds.get("nonlinear", 0) + len(groups)}
    return SideConstraints(model, np.array([columns[variable.getIndex()] for variable in model.getVars()]), kinds)


def add_rows(
    model: pyscipopt.Model,
    variables: list[Any],
    matrix: Matrix,
    lower: Array,
    upper: Array,
    clock: Clock,
    names: Sequence[str] | None = None,
    **flags: bool,
) -> None:
    starts, columns, coefficients = matrix.indptr.tolist(), matrix.indices.tolist(), matrix.data.tolist()
    nothing = pyscipopt.Expr()
    for i, sides in enumerate(zip(_sides(lower), _sides(upper), strict=True)):
        if i % CHECK_EVERY == 0:
            clock.check()
        if sides != (None, None):
            row = model.addCons(pyscipopt.ExprCons(nothing, *sides), name=names[i] if names else "", **flags)
            for entry in range(starts[i], starts[i + 1]):
                model.addCoefLinear(row, variables[columns[entry]], coefficients[entry])


def forbid_false_cuts(model: pyscipopt.Model, problem: Problem) -> None:
    """To be called after all other settings, since none of them may switch the separators on again."""
    if row_too_steep_to_round(problem) is not None:
        frequencies = (name for name in model.getParams() if re.fullmatch(_SCIPS_OWN_CUTS, name))
        model.setParams(dict.fromkeys(frequencies, -1) | {"misc/allowstrongdualreds": False})


def set_user_params(model: pyscipopt.Model, params: Mapping[str, Any]) -> None:
    for name, value in params.items():
        try:
            with scip_messages(model):
                model.setParam(name, value)
        except LookupError:
            raise InputError(f"scip_params: SCIP has no parameter {name!r}") from None
        except Exception:
            raise InputError(f"scip_params: {value!r} is not a valid value for {name!r}") from None


@contextmanager
def scip_messages(model: pyscipopt.Model) -> Iterator[io.StringIO]:
    """Collects the warnings and errors that SCIP would print."""
    messages = io.StringIO()
    model.redirectOutput()
    with redirect_stdout(messages), redirect_stderr(messages):
        yield messages
    model.hideOutput()


def _sides(values: Array) -> list[float | None]:
    return [None if abs(value) == np.inf else value for value in values.tolist()]
