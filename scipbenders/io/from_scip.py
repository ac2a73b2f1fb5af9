"""Takes a problem out of a SCIP model, which stays as it was."""

from collections import Counter
from functools import cache
from typing import Any

import numpy as np
import pyscipopt
import scipy.sparse as sp

from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.model.side import SideConstraints, copy_model
from scipbenders.util.arrays import Array, paused_collector
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.errors import InputError

_LINEAR_KINDS = {"linear", "setppc", "logicor", "knapsack", "varbound"}
_DECISIVE_PLUG_INS = {"constraints": "constraint handler", "pricers": "pricer", "benders": "Benders plug-in"}


def from_scip(model: pyscipopt.Model, clock: Clock, *, disposable: bool = False) -> Problem:
    """Reads the original problem, whatever stage the model is in. A disposable model is used up."""
    if not disposable:
        _refuse_plug_ins(model)
        if not model.isInfinity(abs(model.getObjlimit())):
            raise InputError("the model has an objective limit (setObjlimit), which we do not take: state it as a row")
    with paused_collector():
        variables = model.getVars(transformed=False)
        keys = [(variable.getIndex(), variable.name) for variable in variables]
        order = sorted(range(len(keys)), key=keys.__getitem__)  # as the user made them; SCIP sorts by type
        linear, special = _sort_constraints(model)
        if special and not disposable:
            model, variables = _faithful_copy(model)
            linear, special = _sort_constraints(model)
        problem = _extract(model, [variables[j] for j in order], linear, special, clock)
        problem.scip_columns = {keys[j]: column for column, j in enumerate(order)}
    return problem


def _refuse_plug_ins(model: pyscipopt.Model) -> None:
    """A plug-in that the user has included shows as parameters that a fresh model does not have."""
    parameters = model.getParams()
    for parameter in sorted(parameters.keys() - _fresh_parameters()):
        folder, _, rest = parameter.partition("/")
        if folder in _DECISIVE_PLUG_INS:
            raise InputError(
                f"the model has your {_DECISIVE_PLUG_INS[folder]} {rest.partition('/')[0]!r}, which can change"
                " what is feasible: state its rows or columns in the model, or pass a function as subproblem"
            )
    if parameters.get("constraints/benders/active"):
        raise InputError("the model has SCIP's own Benders plug-in, whose subproblems it does not hold: pass it whole")


@cache
def _fresh_parameters() -> frozenset[str]:
    return frozenset(pyscipopt.Model().getParams())


def _faithful_copy(model: pyscipopt.Model) -> tuple[pyscipopt.Model, list[Any]]:
    copy, variables = copy_model(model)
    if copy.getNConss(transformed=False) < model.getNConss(transformed=False):
        copied = {constraint.name for constraint in copy.getConss(transformed=False)}
        lost = [constraint.name for constraint in model.getConss(transformed=False) if constraint.name not in copied]
        raise InputError(f"constraint {(lost or ['?'])[0]!r} belongs to a handler that SCIP cannot copy")
    return copy, variables


def _extract(
    model: pyscipopt.Model, variables: list[Any], linear: list[Any], special: list[Any], clock: Clock
) -> Problem:
    if not variables:
        raise InputError("the model has no columns")
    columns = _ColumnFinder(model, variables)
    members = [model.getConsVars(row) or [] for row in clock.watching(linear, READING_GRACE, 1024)]
    values = np.array(
        [value for row in clock.watching(linear, READING_GRACE, 1024) for value in model.getConsVals(row) or []], float
    )
    rows = np.repeat(np.arange(len(linear)), [len(row) for row in members])
    column, negated = columns.find([variable for row in members for variable in row])
    shift = np.bincount(rows[negated], values[negated], minlength=len(linear))  # a (1 - x) = a - a x
    problem = Problem(
        [variable.getObj() for variable in variables],
        constraints=(
            sp.csr_array((np.where(negated, -values, values), (rows, column)), shape=(len(linear), len(variables))),
            np.array([model.getLhs(row) for row in linear]) - shift,
            np.array([model.getRhs(row) for row in linear]) - shift,
        ),
        integrality=[variable.vtype() in ("BINARY", "INTEGER") for variable in variables],
        bounds=([v.getLbOriginal() for v in variables], [v.getUbOriginal() for v in variables]),
        sense=model.getObjectiveSense(),
        offset=model.getObjoffset(),
        names=Names.of(made_unique([variable.name for variable in variables])),
        row_names=Names.of(made_unique([row.name for row in linear])),
    )
    if special:
        problem.side = _strip_to_side_constraints(model, linear, special, columns)
    return problem


def _sort_constraints(model: pyscipopt.Model) -> tuple[list[Any], list[Any]]:
    """The linear rows, and the rest. An indicator keeps the linear row that it switches."""
    constraints = [(constraint, constraint.getConshdlrName()) for constraint in model.getConss(transformed=False)]
    switched = {model.getLinearConsIndicator(constraint) for constraint, kind in constraints if kind == "indicator"}
    linear: list[Any] = []
    special: list[Any] = []
    for constraint, kind in constraints:
        if constraint.isModifiable():
            raise InputError(f"constraint {constraint.name!r} is modifiable: column generation is not supported")
        (linear if kind in _LINEAR_KINDS and constraint not in switched else special).append(constraint)
    return linear, special


class _ColumnFinder:
    def __init__(self, model: pyscipopt.Model, variables: list[Any]) -> None:
        self._model, self.variables = model, variables
        self._columns = {variable.ptr(): j for j, variable in enumerate(variables)}

    def find(self, variables: list[Any]) -> tuple[Array, Array]:
        """The column of each variable, and whether the variable is its negation."""
        columns = np.array([self._columns.get(variable.ptr(), -1) for variable in variables], int)
        negated = columns < 0
        if negated.any():
            # PySCIPOpt does not tell what a variable negates; its value at the point x[j] = j does.
            probe = self._model.createOrigSol()
            for j, variable in enumerate(self.variables):
                self._model.setSolVal(probe, variable, j)
            columns[negated] = [round(1 - self._model.getSolVal(probe, variables[k])) for k in np.flatnonzero(negated)]
            self._model.freeSol(probe)
        return columns, negated


def _strip_to_side_constraints(
    model: pyscipopt.Model, linear: list[Any], special: list[Any], columns: _ColumnFinder
) -> SideConstraints:
    # Integer columns stay, as they join the master anyway: cardinality holds binaries that it does not list.
    used = np.array([variable.vtype() != "CONTINUOUS" for variable in columns.variables])
    for constraint in special:
        used[columns.find(_variables_of(model, constraint) or columns.variables)[0]] = True
    kinds = Counter(constraint.getConshdlrName() for constraint in special)
    del kinds["linear"]
    for row in linear:
        model.delCons(row)
    for j in np.flatnonzero(~used):
        model.delVar(columns.variables[j])
    model.setObjective(pyscipopt.Expr())
    side = SideConstraints(model, columns.find(model.getVars())[0], dict(kinds))
    copy, copied_variables = side.instantiate()
    if (len(copied_variables), copy.getNConss()) != (len(side.columns), model.getNConss()):
        raise InputError(f"SCIP cannot copy constraint {special[0].name!r}, or another of kind {' or '.join(kinds)}")
    return side


def _variables_of(model: pyscipopt.Model, constraint: Any) -> list[Any] | None:
    """None where the handler does not say; then every column counts as involved."""
    try:
        model.getConsNVars(constraint)  # getConsVars alone would not notice the refusal
        return model.getConsVars(constraint)
    except TypeError:
        return None
