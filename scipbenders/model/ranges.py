"""Warns of numbers so far apart that floating point puts the answer at risk."""

from collections.abc import Iterator

import numpy as np

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, Matrix, finite_or_zero, row_maxima, with_data
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, HUGE

_RISKY_SPAN = 1e7  # between two numbers that a solver must add up
_STEEPEST_TO_ROUND = 1e8  # a tenth of where the separators fail, since they also add rows up


def has_big_m(problem: Problem) -> bool:
    """On an integer column, or as a bound or a side."""
    limits = np.r_[problem.lower, problem.upper, problem.row_lower, problem.row_upper]
    return (
        row_too_steep_to_round(problem, _RISKY_SPAN) is not None
        or np.abs(finite_or_zero(limits)).max(initial=0) >= HUGE
    )


def row_too_steep_to_round(problem: Problem, steepest: float = _STEEPEST_TO_ROUND) -> int | None:
    """The first row from which SCIP's separators could derive a false cut, if there is one.

    They divide a row by the coefficient of an integer column, and take for zero whatever then falls below 1e-9.
    """
    matrix, sizes = problem.matrix, np.abs(problem.matrix.data)
    if not len(sizes) or sizes.max() < steepest * min(sizes.min(), 1.0):
        return None
    on_integers = row_maxima(with_data(matrix, sizes * problem.integer[matrix.indices]))
    is_steep = on_integers * np.maximum(row_maxima(with_data(matrix, 1 / sizes)), 1.0) >= steepest
    return int(is_steep.argmax()) if is_steep.any() else None


def has_faint_integers(problem: Problem) -> bool:
    """Whether a row has an integer column of which one unit is below SCIP's tolerance, beside far larger entries."""
    matrix = problem.matrix
    inverse_of_least = row_maxima(with_data(matrix, problem.integer[matrix.indices] / matrix.data))
    is_faint = inverse_of_least * FEASIBILITY_TOLERANCE >= 0.1
    return bool((is_faint & (inverse_of_least * row_maxima(matrix) >= _RISKY_SPAN)).any())


def range_warnings(problem: Problem) -> list[str]:
    """At most one for the matrix, the costs, the bounds and the sides, each naming the worst row or column."""
    return [
        *_matrix_warning(problem),
        *_cost_warning(problem),
        *_size_warning("column", "a bound", problem.names, problem.lower, problem.upper),
        *_size_warning("row", "a side", problem.row_names, problem.row_lower, problem.row_upper),
    ]


def _matrix_warning(problem: Problem) -> Iterator[str]:
    sizes = np.abs(problem.matrix.data)
    if not len(sizes) or sizes.max() < _RISKY_SPAN * sizes.min():
        return
    lines = [("row", problem.row_names, problem.matrix), ("column", problem.names, problem.matrix.T.tocsr())]
    span, kind, name, largest = max(_widest(matrix, kind, names) for kind, names, matrix in lines)
    if span >= _RISKY_SPAN:
        yield (
            f"the coefficients of {kind} {name!r} range from {largest / span:.0e} to {largest:.0e};"
            " use a smaller big-M, or other units"
        )


def _widest(matrix: Matrix, kind: str, names: Names) -> tuple[float, str, str, float]:
    largest = row_maxima(matrix)
    spans = largest * row_maxima(with_data(matrix, 1 / matrix.data))
    worst = int(spans.argmax())
    return float(spans[worst]), kind, names[worst] if spans[worst] >= _RISKY_SPAN else "", float(largest[worst])


def _cost_warning(problem: Problem) -> Iterator[str]:
    sizes = np.abs(problem.cost)
    least = sizes[sizes > 0].min(initial=np.inf)
    if sizes.max(initial=0.0) >= _RISKY_SPAN * least:
        name = problem.names[int(sizes.argmax())]
        yield f"the costs range from {least:.0e} to {sizes.max():.0e}, in column {name!r}; lower it if it is a penalty"


def _size_warning(kind: str, what: str, names: Names, lower: Array, upper: Array) -> Iterator[str]:
    sizes = np.maximum(*(np.where(np.isfinite(side), np.abs(side), 0.0) for side in (lower, upper)))
    if sizes.max(initial=0.0) >= HUGE:
        name = names[int(sizes.argmax())]
        yield f"{kind} {name!r} has {what} of {sizes.max():.0e}; leave it out if it stands for no limit"
