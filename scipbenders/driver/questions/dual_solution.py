"""A dual solution of the whole LP, from the cuts.

Each cut is a sum of its blocks' rows, with the multipliers that made it. So weigh each cut's multipliers by that cut's
dual in the master's LP, and add them up. With the duals of the master's own rows, this is a dual solution of the whole
LP, and its objective is the master's bound.

Fixing x and solving the blocks alone would give wrong duals, because the blocks are degenerate exactly at the optimum.
"""

from functools import partial

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.model.problem import Problem
from scipbenders.solvers.certificates import duals_of_least_slack
from scipbenders.solvers.whole import guarded, solve_lp
from scipbenders.structure.decomposition import Decomposition
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array, Matrix, row_maxima, stacked_rows
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import NOISE


def as_rows(cuts: Cuts, thetas: Array, unit: float) -> tuple[Matrix, Array]:
    """Returns the cuts as they are, as rows `matrix @ (x, θ) >= side`. These sorted θ count in the given unit."""
    is_optimality = ~cuts.feasibility
    entries = np.flatnonzero(is_optimality), np.searchsorted(thetas, cuts.theta[is_optimality])
    on_thetas = sp.csr_array((np.ones(is_optimality.sum()), entries), shape=(len(cuts), len(thetas)))
    rows = cuts.scaled(_row_factors(cuts, unit))
    return sp.hstack([-rows.gradient, on_thetas], format="csr"), rows.constant


def solve_master(lp: Problem) -> tuple[float, Array] | None:
    """Returns the optimum and the duals of a master with such rows, or None if it has no optimum.

    This LP is small, and has no time limit, since a solve that a limit has stopped should have duals too.
    """
    clock = Clock()
    scaled = Reformulation(lp).then(find_scaling(lp, np.arange(len(lp.cost)), clock))
    solution = guarded(partial(solve_lp, dual_feasibility_tolerance=NOISE), scaled.problem, clock)
    if solution is None:  # among nearly parallel cuts, the simplex method may miss so tight a tolerance
        solution = guarded(partial(solve_lp, solver="ipm", run_crossover="on"), scaled.problem, clock)
    return solution and (scaled.problem.objective(solution.point), scaled.undo_duals(solution.duals))


def proof_of_infeasibility(parts: Decomposition, cuts: Cuts, clock: Clock) -> Array | None:
    """Returns multipliers for all rows of the decomposed model, if its master has no solution under these cuts.

    Where the blocks have no costs, an optimality cut is a feasibility cut too.
    """
    cuts = cuts.where(cuts.feasibility | (not parts.traits.has_costs))
    sizes = np.maximum(row_maxima(cuts.gradient), 1.0)
    rows = cuts.scaled(1 / sizes)
    master = parts.master
    lp = master.replace(
        matrix=stacked_rows([master.matrix, -rows.gradient]),
        row_lower=np.r_[master.row_lower, rows.constant],
        row_upper=np.r_[master.row_upper, np.full(len(cuts), np.inf)],
    )
    duals = duals_of_least_slack(lp, clock) if len(cuts) else None
    if duals is None or not duals.any():
        return None
    of_master, of_cuts = np.split(duals, [len(master.row_lower)])
    return parts.assemble_duals(of_master, weighted_multipliers(cuts, of_cuts / sizes, 1.0), weight_of_costs=0.0)


def weighted_multipliers(cuts: Cuts, duals: Array, unit: float) -> dict[int, Array]:
    """Returns for each block the sum of its multipliers in these cuts, weighted by the duals of their rows."""
    weights = duals * _row_factors(cuts, unit)
    sums: dict[int, Array] = {}
    for k in np.flatnonzero(weights):
        for block, multipliers in cuts.origin[k].multipliers(cuts.line[k]).items():
            sums[block] = sums.get(block, 0.0) + weights[k] * multipliers
    return sums


def _row_factors(cuts: Cuts, unit: float) -> Array:
    return np.where(cuts.feasibility, 1.0, 1 / unit)
