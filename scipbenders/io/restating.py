"""Restates what a file format cannot hold as it is, so that the file has the same solutions as the model."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names, made_unique
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Terms
from scipbenders.util.arrays import Array, Matrix

_RESERVED_ROW_NAMES = ["Obj", "RHS", "RANGE"]  # SCIP's names for the objective and for the sets of sides
_WIDEST_RANGE = 1e5  # as a multiple of the smaller side, which is the difference of two numbers of 15 digits


def restated(problem: Problem, is_mps: bool) -> Problem:
    if not len(problem.cost):
        problem = problem.with_columns(Names.of(["unused"]), lower=0.0)
    if is_mps and problem.side:
        problem = problem.replace(side=problem.side.with_names())
    problem = _with_crossed_bounds_as_rows(problem)
    lower, upper = _finite_if_impossible(problem.row_lower, problem.row_upper)
    problem = problem.replace(row_lower=lower, row_upper=upper)

    needs_two_rows = lower > upper
    if is_mps:
        smaller, larger = np.sort(np.abs([lower, upper]), axis=0)
        needs_two_rows |= np.isfinite(larger) & (larger > _WIDEST_RANGE * np.maximum(smaller, 1.0))
    problem = _with_upper_sides_apart(problem, np.flatnonzero(needs_two_rows))

    reserved = _RESERVED_ROW_NAMES if is_mps else []
    return problem.replace(row_names=Names.of(made_unique([*reserved, *problem.row_names])[len(reserved) :]))


def _finite_if_impossible(lower: Array, upper: Array) -> tuple[Array, Array]:
    """No value is at least +inf or at most -inf, and none is between 1 and 0."""
    is_impossible = (lower == np.inf) | (upper == -np.inf)
    return np.where(is_impossible, 1.0, lower), np.where(is_impossible, 0.0, upper)


def _with_crossed_bounds_as_rows(problem: Problem) -> Problem:
    """Readers refuse an upper bound below the lower one, or drop the lower one."""
    whole = problem.normalised()  # an integer column has no value between 0.2 and 0.8
    lower, upper = _finite_if_impossible(whole.lower, whole.upper)
    columns = np.flatnonzero(lower > upper)
    entries = sp.eye_array(len(lower), format="csr")[columns]
    problem = _with_upper_limits(problem, entries, upper[columns], problem.names.take(columns))
    upper[columns] = np.inf
    return problem.replace(lower=lower, upper=upper)


def _with_upper_sides_apart(problem: Problem, rows: Array) -> Problem:
    height = len(problem.row_lower)
    problem = _with_upper_limits(problem, problem.matrix[rows], problem.row_upper[rows], problem.row_names.take(rows))
    problem.row_upper[rows] = np.inf
    if terms := problem.quadratic:
        copies = terms.where(np.isin(terms.rows, rows))
        problem.quadratic = Terms.joined([terms, replace(copies, rows=height + rows.searchsorted(copies.rows))])
    return problem


def _with_upper_limits(problem: Problem, entries: Matrix, upper: Array, owners: Names) -> Problem:
    """Appends the rows `entries <= upper`, which are named after the rows or columns that they come from."""
    return problem.replace(
        matrix=sp.vstack([problem.matrix, entries], format="csr"),
        row_lower=np.r_[problem.row_lower, np.full(len(upper), -np.inf)],
        row_upper=np.r_[problem.row_upper, upper],
        row_names=problem.row_names + Names.of([f"{name}#upper" for name in owners]),
    )
