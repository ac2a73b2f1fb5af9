"""CVXPY: `problem.solve(solver=Benders())`, or after importing this module `problem.solve(method="scipbenders")`."""

from functools import partial
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Status
from scipbenders.base.arrays import Array
from scipbenders.base.errors import import_extra
from scipbenders.base.options import METHODS
from scipbenders.interfaces.common import duals_of, known_values, run
from scipbenders.model.locator import Locator

cvxpy: Any = import_extra("cvxpy", "cvxpy")
scipy_door: Any = import_extra("cvxpy.reductions.solvers.conic_solvers.scipy_conif", "cvxpy")
solutions: Any = import_extra("cvxpy.reductions.solution", "cvxpy")
utilities: Any = import_extra("cvxpy.reductions.solvers.utilities", "cvxpy")

_STATUSES = {Status.OPTIMAL: cvxpy.OPTIMAL, Status.INFEASIBLE: cvxpy.INFEASIBLE, Status.UNBOUNDED: cvxpy.UNBOUNDED}


class Benders(scipy_door.SCIPY):
    """Takes every option of `scipbenders.solve`, and so does `problem.solve`.

    `result` is that of the last solve. It is of the minimisation that CVXPY makes of the model, without its constant.
    """

    MIP_CAPABLE = True
    MI_SUPPORTED_CONSTRAINTS = scipy_door.SCIPY.SUPPORTED_CONSTRAINTS

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self._options = options
        self.result: Result | None = None

    def name(self) -> str:
        return "SCIPBENDERS"

    def cite(self, data: Any) -> str:
        return ""

    def can_solve(self, problem_form: Any) -> bool:
        """CVXPY's own refusal would not say why."""
        if super().can_solve(problem_form):
            return True
        kind = "a quadratic objective" if problem_form.has_quadratic_objective() else "a quadratic or conic term"
        raise cvxpy.SolverError(f"SCIPBENDERS solves only linear models, and this one has {kind}")

    def solve_via_data(
        self, data: Any, warm_start: bool, verbose: bool, solver_opts: Any, solver_cache: Any = None
    ) -> Result:
        problem, options = _from_data(data), self._options | dict(solver_opts or {})
        options.pop("use_quad_obj", None)  # CVXPY's own
        options = dict(options.pop("highs_options", {})) | options
        start = _present_values(data, problem) if warm_start and problem.integer.any() else None
        self.result = result = run(problem, options, shows_log=verbose, start=start)
        return result

    def invert(self, result: Result, inverse_data: Any) -> Any:
        keys = cvxpy.settings
        facts = {
            keys.SOLVE_TIME: result.seconds,
            keys.NUM_ITERS: result.statistics.iterations,
            keys.EXTRA_STATS: result,
        }
        status = _STATUSES.get(result.status, cvxpy.USER_LIMIT)
        if result.x is None and status != cvxpy.USER_LIMIT:
            return solutions.failure_solution(status, facts)
        duals = duals_of(result)
        if duals is not None:
            constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
            duals = utilities.get_dual_values(-duals, utilities.extract_dual_value, constraints)
        if (
            result.x is None or result.objective is None
        ):  # CVXPY wants values with this status; it gets zeros from HiGHS
            return solutions.Solution(
                status, np.inf, {inverse_data[self.VAR_ID]: np.zeros(len(result.names))}, None, facts
            )
        return solutions.Solution(
            status, result.objective + inverse_data[keys.OFFSET], {inverse_data[self.VAR_ID]: result.x}, duals, facts
        )


def to_problem(model: Any) -> Problem:
    """In the model's own sense and with its constant, but with the columns and rows that CVXPY adds."""
    if not isinstance(model, cvxpy.Problem):
        raise InputError(f"source must be a cvxpy.Problem, not {type(model).__name__}")
    try:
        data, _, inverse = cvxpy.Problem(model.objective, model.constraints).get_problem_data(Benders())
    except (cvxpy.SolverError, cvxpy.error.DCPError, cvxpy.error.ParameterError) as error:
        atoms = ", ".join(sorted(atom.__name__ for atom in model.atoms()))
        raise InputError(f"the model, with the atoms {atoms}, is no linear program: {error}") from None
    problem, sign = _from_data(data), -1.0 if isinstance(model.objective, cvxpy.Maximize) else 1.0
    offset = sign * float(inverse[-1][cvxpy.settings.OFFSET])
    return problem.replace(sense="minimize" if sign > 0 else "maximize", cost=sign * problem.cost, offset=offset)


def _present_values(data: Any, problem: Problem) -> dict[str, float] | None:
    program, values = data[cvxpy.settings.PARAM_PROB], np.full(len(problem.cost), np.nan)
    for variable in program.variables:
        if variable.value is not None:
            first = program.var_id_to_col[variable.id]
            values[first : first + variable.size] = np.ravel(variable.value, order="F")
    return known_values(problem.names, values.tolist())


def _from_data(data: Any) -> Problem:
    keys = cvxpy.settings
    width, binary = len(data[keys.C]), data[keys.BOOL_IDX]
    lower, upper = (
        np.full(width, endless) if data[key] is None else np.array(data[key], float)
        for key, endless in ((keys.LOWER_BOUNDS, -np.inf), (keys.UPPER_BOUNDS, np.inf))
    )
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    parts = [(data[keys.A], data[keys.B], data[keys.B]), (data[keys.G], -np.inf, data[keys.H])]
    problem = Problem(
        data[keys.C],
        constraints=[part for part in parts if part[0] is not None],
        integrality=np.isin(np.arange(width), [*binary, *data[keys.INT_IDX]]),
        bounds=(lower, upper),
    )
    firsts = data[keys.PARAM_PROB].var_id_to_col

    def locate(variable: Any) -> Array | None:
        if not isinstance(variable, cvxpy.Variable):
            return None
        if variable.id not in firsts or any(variable.attributes[kind] for kind in ("symmetric", "diag", "sparsity")):
            raise InputError(f"the variable {variable.name()!r} is not in the model, or CVXPY has reshaped it")
        return firsts[variable.id] + np.arange(variable.size).reshape(variable.shape, order="F")

    problem.locate = Locator(locate)
    return problem


def _solve_by(method: str, problem: Any, solver: Any = None, *arguments: Any, **options: Any) -> Any:
    """CVXPY keeps the keyword `method` for itself, so each of ours is registered with it."""
    if solver is not None and not isinstance(solver, Benders):
        raise InputError(f"method {method!r} belongs to scipbenders, and does not go with the solver {solver}")
    own = {"method": method} if method in METHODS else {}
    return problem._solve(solver or Benders(), *arguments, **options, **own)


for _method in {"scipbenders", *METHODS} - cvxpy.Problem.REGISTERED_SOLVE_METHODS.keys():
    cvxpy.Problem.register_solve(_method, partial(_solve_by, _method))
