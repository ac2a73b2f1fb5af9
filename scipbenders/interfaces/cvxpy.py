"""CVXPY: `problem.solve(solver=Benders())`, or after importing this module `problem.solve(method="scipbenders")`."""

from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders import InputError, Problem, Result, Solver, Status
from scipbenders.interfaces.common import duals_of, known_values, run
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names, made_unique
from scipbenders.model.quadratic import Terms
from scipbenders.util.arrays import Array, Matrix, row_lengths
from scipbenders.util.errors import import_extra
from scipbenders.util.options import METHODS

cvxpy: Any = import_extra("cvxpy", "cvxpy")
conic: Any = import_extra("cvxpy.reductions.solvers.conic_solvers.conic_solver", "cvxpy")
solutions: Any = import_extra("cvxpy.reductions.solution", "cvxpy")
utilities: Any = import_extra("cvxpy.reductions.solvers.utilities", "cvxpy")

_STATUSES = {Status.OPTIMAL: cvxpy.OPTIMAL, Status.INFEASIBLE: cvxpy.INFEASIBLE, Status.UNBOUNDED: cvxpy.UNBOUNDED}
_NOT_QUADRATIC = "SCIPBENDERS solves only linear and quadratic models, and this one has another conic term"


class Benders(conic.ConicSolver):
    """Takes every option of `scipbenders.solve`, and so does `problem.solve`.

    `result` is that of the last solve. It is of the minimisation that CVXPY makes of the model, without its constant.
    """

    MIP_CAPABLE = BOUNDED_VARIABLES = True
    SUPPORTED_CONSTRAINTS = MI_SUPPORTED_CONSTRAINTS = [*conic.ConicSolver.SUPPORTED_CONSTRAINTS, cvxpy.SOC]  # noqa: RUF012

    def __init__(self, **options: Any) -> None:
        super().__init__()
        self._options, self._solver = options, Solver()
        self.result: Result | None = None

    def name(self) -> str:
        return "SCIPBENDERS"

    def import_solver(self) -> None:
        """It has been imported."""

    def supports_quad_obj(self) -> bool:
        return True

    def cite(self, data: Any) -> str:
        return ""

    def can_solve(self, problem_form: Any) -> bool:
        """CVXPY's own refusal would not say why."""
        if super().can_solve(problem_form):
            return True
        raise cvxpy.SolverError(_NOT_QUADRATIC)

    def solve_via_data(
        self, data: Any, warm_start: bool, verbose: bool, solver_opts: Any, solver_cache: Any = None
    ) -> Result:
        problem, options = _from_data(data), self._options | dict(solver_opts or {})
        options.pop("use_quad_obj", None)  # CVXPY's own
        options = dict(options.pop("highs_options", {})) | options
        start = _present_values(data, problem) if warm_start and problem.integer.any() else None
        self.result = result = run(
            problem, options, solver=self._solver if warm_start else None, shows_log=verbose, start=start
        )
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
        constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
        constraints = [constraint for constraint in constraints if not isinstance(constraint, cvxpy.SOC)]
        if (by_row := duals_of(result)) is None:  # given none, CVXPY would keep those of an earlier solve
            by_row = np.full(sum(constraint.size for constraint in constraints), np.nan)
        duals = utilities.get_dual_values(-by_row, utilities.extract_dual_value, constraints)
        if (
            result.x is None or result.objective is None
        ):  # CVXPY wants values with this status; it gets zeros from HiGHS
            return solutions.Solution(
                status, np.inf, {inverse_data[self.VAR_ID]: np.zeros(len(result.names))}, duals, facts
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
        problem, sign = _from_data(data), -1.0 if isinstance(model.objective, cvxpy.Maximize) else 1.0
    except (cvxpy.SolverError, cvxpy.error.DCPError, cvxpy.error.ParameterError) as error:
        atoms = ", ".join(sorted(atom.__name__ for atom in model.atoms()))
        raise InputError(f"the model, with the atoms {atoms}, is no linear or quadratic program: {error}") from None
    problem.quadratic = problem.quadratic and problem.quadratic.with_objective_times(sign)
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
    """CVXPY's form is `b - A x` in a cone: first zero, then nonnegative, and then second-order cones."""
    keys, cones, x = cvxpy.settings, data["dims"], data[cvxpy.settings.PARAM_PROB].x
    width, (binary, whole) = len(data[keys.C]), ([int(j) for j, *_ in part] for part in (x.boolean_idx, x.integer_idx))
    A, b, height = sp.csr_array(data[keys.A]), data[keys.B], cones.zero + cones.nonneg
    lower, upper = (
        np.full(width, endless) if data[key] is None else np.array(data[key], float)
        for key, endless in ((keys.LOWER_BOUNDS, -np.inf), (keys.UPPER_BOUNDS, np.inf))
    )
    lower[binary], upper[binary] = np.maximum(lower[binary], 0), np.minimum(upper[binary], 1)
    problem = Problem(
        data[keys.C],
        constraints=(A[:height], np.where(np.arange(height) < cones.zero, b[:height], -np.inf), b[:height]),
        integrality=np.isin(np.arange(width), [*binary, *whole]),
        bounds=(lower, upper),
        hessian=data.get(keys.P),
    )
    if cones.soc:
        problem = _with_cones_as_rows(problem, -A[height:], b[height:], np.array(cones.soc))
    firsts = data[keys.PARAM_PROB].var_id_to_col

    def locate(variable: Any) -> Array | None:
        if not isinstance(variable, cvxpy.Variable):
            return None
        if variable.id not in firsts or any(variable.attributes[kind] for kind in ("symmetric", "diag", "sparsity")):
            raise InputError(f"the variable {variable.name()!r} is not in the model, or CVXPY has reshaped it")
        return firsts[variable.id] + np.arange(variable.size).reshape(variable.shape, order="F")

    def column_names() -> list[str]:
        variables = sorted(data[keys.PARAM_PROB].variables, key=lambda variable: firsts[variable.id])
        places = [(v.name(), place[::-1]) for v in variables for place in np.ndindex(v.shape[::-1])]
        own = [f"{name}[{','.join(map(str, place))}]" if place else name for name, place in places]
        return made_unique([*own, *of_cones])

    of_cones = problem.names.take(np.arange(width, len(problem.cost)))
    return problem.replace(names=Names(len(problem.cost), column_names), locate=Locator(locate))


def _with_cones_as_rows(problem: Problem, A: Matrix, b: Array, sizes: Array) -> Problem:
    """With u = A x + b, a cone says that u0^2 is at least the sum of the other squares.

    CVXPY writes a square as a cone in which u0 - u1 or u0 + u1 is constant. Then u0^2 - u1^2 is that constant times the
    other of the two, and the cone is a convex quadratic row.
    """
    firsts, cones = np.cumsum(sizes) - sizes, np.arange(len(sizes))
    seconds = firsts + (sizes > 1)
    signs = np.select([row_lengths(A[firsts] + sign * A[seconds]) == 0 for sign in (-1, 1)], [-1.0, 1.0], np.nan)
    constants = b[firsts] + signs * b[seconds]
    if not ((constants > 0) & (sizes > 1)).all():
        raise cvxpy.SolverError(_NOT_QUADRATIC)
    squared = np.setdiff1d(np.arange(len(b)), np.r_[firsts, seconds])
    (height, width), names = problem.matrix.shape, Names.numbered("cone", len(squared))
    problem, columns = problem.with_definitions(A[squared], names), width + np.arange(len(squared))
    problem.row_lower[height:] = problem.row_upper[height:] = -b[squared]
    others = sp.diags_array(constants) @ (A[firsts] - sp.diags_array(signs) @ A[seconds])
    others.resize(len(sizes), len(problem.cost))
    terms = Terms(len(problem.row_lower) + cones.repeat(sizes)[squared], columns, columns, np.ones(len(squared)))
    return problem.replace(
        matrix=sp.vstack([problem.matrix, -others], format="csr"),
        row_lower=np.r_[problem.row_lower, cones - np.inf],
        row_upper=np.r_[problem.row_upper, constants * (b[firsts] - signs * b[seconds])],
        row_names=problem.row_names + Names.numbered("square", len(sizes)),
        quadratic=Terms.joined([problem.quadratic, terms]),
    )


def _solve_by(method: str, problem: Any, solver: Any = None, *arguments: Any, **options: Any) -> Any:
    """CVXPY keeps the keyword `method` for itself, so each of ours is registered with it."""
    if solver is not None and not isinstance(solver, Benders):
        raise InputError(f"method {method!r} belongs to scipbenders, and does not go with the solver {solver}")
    own = {"method": method} if method in METHODS else {}
    return problem._solve(solver or Benders(), *arguments, **options, **own)


for _method in {"scipbenders", *METHODS} - cvxpy.Problem.REGISTERED_SOLVE_METHODS.keys():
    cvxpy.Problem.register_solve(_method, partial(_solve_by, _method))
