"""From cuts to rows that an LP solver and SCIP can handle. Every change here leaves a cut valid for whole x.

SCIP's LP, propagation and separators all lose the optimum on rows whose coefficients span nine orders.
"""

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import SCALED_MAGNITUDE, Master
from scipbenders.model.problem import Problem
from scipbenders.model.ranges import row_too_steep_to_round
from scipbenders.util.arrays import (
    Array,
    Matrix,
    compressed,
    entries_where,
    entry_rows,
    finite_or_zero,
    least_activity,
    row_maxima,
    row_sums,
    with_data,
)
from scipbenders.util.magnitudes import LAST_DIGITS, NOISE, ROUNDING, TINY

_STEEPEST = 300 * SCALED_MAGNITUDE  # beside the coefficient 1 of θ
# A steeper row is scaled down. SoPlex would scale its columns instead, and then stop far short of the LP's optimum.
_LARGEST_IN_ROW = SCALED_MAGNITUDE
_LEEWAY_IN_TREE, _LEEWAY_IN_LP = 30.0, 1000.0
_LARGEST_IN_FEASIBILITY_CUT = 1e5
_DROPPED = 2 * NOISE  # SCIP would drop such a coefficient without regard to validity


def cut_rows(master: Master, cuts: Cuts, width: int, is_leaf: bool = False) -> tuple[Matrix, Array]:
    """The cuts as rows `matrix @ columns >= side` of the master's formulation.

    `is_leaf` says that they are for a node that fixes all integer columns, where the master is an LP.
    """
    largest = row_maxima(cuts.gradient)
    too_steep = np.where(cuts.feasibility, largest > _LARGEST_IN_FEASIBILITY_CUT, master.scale * largest > _STEEPEST)
    if too_steep.any():
        cuts = _flattened(master, tightened(master, cuts), is_lp=is_leaf or not master.needs_tree)
        largest = row_maxima(cuts.gradient)

    # A gradient far below its constant is noise, and must not be blown up.
    size = np.maximum(np.maximum(largest, np.abs(cuts.constant) / _LARGEST_IN_FEASIBILITY_CUT), ROUNDING)
    # The factor of θ scales the whole row. Raising it alone, to where SCIP keeps it, would cut off a negative θ.
    of_theta = np.clip(_LARGEST_IN_ROW / (master.scale * np.maximum(largest, TINY)), _DROPPED, 1.0)
    of_theta = np.where(cuts.feasibility, 0.0, of_theta)
    factors = np.where(
        cuts.feasibility, np.clip(size, 1.0, _LARGEST_IN_FEASIBILITY_CUT) / size, master.scale * of_theta
    )
    gradient, side = _without_tiny_terms(master, cuts.scaled(factors))

    starts = gradient.indptr + np.arange(len(cuts) + 1)  # each row gets one more entry, for its θ
    of_x, ends = np.arange(gradient.nnz) + entry_rows(gradient), starts[1:] - 1
    data, columns = np.empty(starts[-1]), np.empty(starts[-1], int)
    data[of_x], data[ends] = -gradient.data, of_theta
    columns[of_x], columns[ends] = gradient.indices, master.width + cuts.theta
    return entries_where(compressed(data, columns, starts, width), data != 0), side


def tightened(master: Master, cuts: Cuts) -> Cuts:
    """One step of an integer column need not pull a cut further down than to where it is redundant."""
    gradient, problem = cuts.gradient, master.problem
    rise = least_activity(gradient, problem.upper, problem.lower)  # with the ends swapped, the greatest
    highest = cuts.constant + rise - LAST_DIGITS * np.abs(cuts.constant)  # M - M is not quite zero
    room = np.maximum(highest - _floors(master, cuts), 0.0)[entry_rows(gradient)]
    is_excessive = (np.abs(gradient.data) > room) & problem.integer[gradient.indices]
    if not is_excessive.any():
        return cuts
    # The cut is built anew from its highest value. Taking the excess off M would leave the rounding of M in it.
    tight = with_data(gradient, np.where(is_excessive, np.copysign(room, gradient.data), gradient.data))
    changed, constant = row_sums(gradient, is_excessive) > 0, cuts.constant.copy()
    constant[changed] = highest[changed] - least_activity(tight, problem.upper, problem.lower)[changed]
    return cuts.changed(constant, tight)


def with_integers_at(master: Master, cuts: Cuts, x: Array) -> Cuts:
    """For a node that fixes all integer columns. Without their steep terms, a cut need not be flattened."""
    integer = master.problem.integer
    return cuts.changed(cuts.at(x * integer), entries_where(cuts.gradient, ~integer[cuts.gradient.indices]))


def with_big_m_lowered(master: Master) -> Problem:
    """The master's own problem. Its inequalities are tightened like feasibility cuts, if one of them is steep."""
    problem = master.problem
    if row_too_steep_to_round(problem, _LARGEST_IN_FEASIBILITY_CUT) is None:
        return problem
    is_upper, is_lower = np.isinf(problem.row_lower), np.isinf(problem.row_upper)
    signs, sides = 1.0 * is_upper - is_lower, np.where(is_upper, problem.row_upper, problem.row_lower)
    of_entries, matrix = signs[entry_rows(problem.matrix)], problem.matrix
    gradient = with_data(matrix, of_entries * matrix.data)  # zero in the rows that have two sides, or none
    tight = tightened(master, Cuts.of(np.zeros(len(signs), int), -signs * finite_or_zero(sides), gradient, True))
    matrix = with_data(matrix, np.where(of_entries, of_entries * tight.gradient.data, matrix.data))
    return problem.replace(
        matrix=entries_where(matrix, matrix.data != 0),
        row_lower=np.where(signs < 0, tight.constant, problem.row_lower),
        row_upper=np.where(signs > 0, -tight.constant, problem.row_upper),
    )


def _flattened(master: Master, cuts: Cuts, is_lp: bool) -> Cuts:
    """Mixes a steep cut with the floor of its θ. If θ has to go higher, the scale follows it, and the cut steepens."""
    floors = _floors(master, cuts)
    # A flatter cut misplaces a continuous column for good, where an integer one is set right by branching.
    leeway = np.where(master.problem.integer, 1.0, _LEEWAY_IN_LP if is_lp else _LEEWAY_IN_TREE)
    steepness = row_maxima(with_data(cuts.gradient, cuts.gradient.data / leeway[cuts.gradient.indices]))
    weight = np.minimum(1.0, _STEEPEST / (master.scale * np.maximum(steepness, TINY)))
    weight = np.where(cuts.feasibility | np.isinf(floors), 1.0, weight)
    mixed = cuts.scaled(weight)
    return mixed.changed(mixed.constant + (1 - weight) * np.where(weight < 1, floors, 0), mixed.gradient)


def _floors(master: Master, cuts: Cuts) -> Array:
    return np.where(cuts.feasibility, 0.0, master.theta_lower[cuts.theta])


def _without_tiny_terms(master: Master, cuts: Cuts) -> tuple[Matrix, Array]:
    """Each is replaced by its least value over the box."""
    gradient, lower, upper = cuts.gradient, master.problem.lower, master.problem.upper
    sizes = np.abs(gradient.data)
    if not len(sizes) or sizes.min() >= max(_DROPPED, NOISE * sizes.max()):
        return gradient, cuts.constant
    reach = np.where(master.problem.binary[gradient.indices], 1.0, np.maximum(upper - lower, 1.0)[gradient.indices])
    tiny = (sizes < _DROPPED) | (
        np.maximum(sizes, _DROPPED) * reach < NOISE * row_maxima(gradient)[entry_rows(gradient)]
    )
    tiny &= np.isfinite(np.where(gradient.data > 0, lower[gradient.indices], upper[gradient.indices]))
    dropped = least_activity(with_data(gradient, gradient.data * tiny), lower, upper)
    return with_data(gradient, gradient.data * ~tiny), cuts.constant + dropped
