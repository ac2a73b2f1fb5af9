"""What becomes of a model's quadratic terms: convex ones are written as squares, and all others go to SCIP."""

from collections.abc import Iterator
from typing import Any

from scipbenders.driver.instance import Instance
from scipbenders.io.polynomials import NotQuadratic, with_quadratic_rows
from scipbenders.model.any_model import Model, is_quadratic
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.solvers.convex import convex_solutions
from scipbenders.solvers.whole import LpSolution
from scipbenders.transform.presolve.bound_rows import find_bound_rows
from scipbenders.transform.presolve.defined_columns import find_defined_columns
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.quadratic import WithSquaresSeparated, WithTermsForScip
from scipbenders.transform.step import AsOneProblem, Reformulation
from scipbenders.transform.sums_of_squares import NotConvex
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError
from scipbenders.util.words import Note


def with_terms_exposed(model: Model, note: Note) -> Model:
    """A SCIP model has its quadratic terms in side constraints. They come out if all are convex."""
    if not (isinstance(model, Problem) and model.is_nonlinear):
        return model
    try:
        if (exposed := with_quadratic_rows(model)).quadratic:
            WithSquaresSeparated(exposed, Clock())
    except NotQuadratic as name:
        note(f"the constraint {str(name)!r} is not linear or quadratic, so SCIP handles the nonlinear terms")
    except NotConvex as term:
        note(_not_convex(term))
    else:
        return exposed
    return model


def separated(start: Reformulation, instance: Instance) -> Reformulation:
    """With squares in place of the terms, and the objective out of any row that only defines it."""
    if not is_quadratic(start.model):
        return start
    start = _as_one_problem(start)
    subproblems = instance.statement.subproblems
    assert start.problem.quadratic
    if subproblems and OBJECTIVE in start.problem.quadratic.rows:
        raise InputError("with subproblem, the master cannot have a hessian: state it as a row on a column of its own")
    if not (subproblems or instance.names_rows_and_columns):
        try:
            squares = start.then(WithSquaresSeparated(start.problem, instance.clock))
            return squares.then(find_defined_columns(Facts(squares.problem)))
        except NotConvex as term:
            instance.note(_not_convex(term))
    return for_scip(start)


def for_scip(start: Reformulation) -> Reformulation:
    if not is_quadratic(start.model):
        return start
    start = _as_one_problem(start)
    return start.then(WithTermsForScip(start.problem))


def continuous_solutions(problem: Problem, clock: Clock, **ways: Any) -> Iterator[tuple[LpSolution, float]]:
    """As `convex_solutions`, but rows on one column are made bounds first. linopy writes all bounds so."""
    if (step := find_bound_rows(Facts(problem))) is None:
        yield from convex_solutions(problem, clock, **ways)
        return
    assert problem.squares
    roots, epigraphs = problem.squares
    for (point, duals), bound in convex_solutions(step.model, clock, **ways):
        # A bound's multiplier goes back to its row as in an LP whose costs are the gradient at the solution.
        gradient = problem.cost.copy()
        gradient[roots] += 2 * step.model.reduced_costs(duals)[epigraphs] * point[roots]
        linearised = find_bound_rows(Facts(problem.replace(cost=gradient)))
        assert linearised
        yield LpSolution(point, linearised.undo_duals(duals)), bound


def solve_continuous(problem: Problem, clock: Clock, **ways: Any) -> tuple[LpSolution, float] | None:
    """Returns the one of the `continuous_solutions` that is nearest to its bound, and that bound."""
    found = continuous_solutions(problem, clock, **ways)
    return min(found, key=lambda pair: problem.objective(pair[0].point) - pair[1], default=None)


def _as_one_problem(start: Reformulation) -> Reformulation:
    return start if isinstance(start.model, Problem) else start.then(AsOneProblem(start.model))


def _not_convex(term: NotConvex) -> str:
    return f"the term {term} is not convex, or cannot be shown to be, so SCIP handles the quadratic terms"
