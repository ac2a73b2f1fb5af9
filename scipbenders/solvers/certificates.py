"""Evidence that an LP has no solution, or no finite optimum: how to find it, and how to check it without a solver."""

import highspy
import numpy as np
import scipy.sparse as sp

from scipbenders.model.problem import Problem
from scipbenders.solvers.highs import accepted
from scipbenders.solvers.whole import loaded, run_under_clock, solve_lp
from scipbenders.util.arrays import Array, dot, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import HUGE, LP_NOISE, NOISE, ROUNDING
from scipbenders.util.sums import is_residue

_TIGHT = {"primal_feasibility_tolerance": NOISE, "dual_feasibility_tolerance": NOISE}


def proves_infeasibility(problem: Problem, multipliers: Array) -> bool:
    """Whether this sum of the rows asks for more than any point within the bounds can give (Farkas's lemma).

    A positive multiplier is for a row's lower side, and a negative one for its upper side.
    """
    sides = np.where(multipliers > 0, problem.row_lower, problem.row_upper)
    multipliers = _with_largest_one(np.where(np.isfinite(sides), multipliers, 0.0))
    row, sizes = multipliers @ problem.matrix, np.abs(multipliers) @ abs(problem.matrix)
    ends = np.where(row > 0, problem.upper, problem.lower)
    ends[(np.abs(ends) >= HUGE) & (np.abs(row) <= NOISE * sizes)] = 0.0  # such a column has cancelled
    if np.isinf(ends).any():
        return False
    sides = finite_or_zero(sides)
    shortfall = np.array(dot(multipliers, sides) - dot(row, ends))
    size = dot(np.abs(multipliers), np.abs(sides)) + dot(sizes, np.abs(ends))
    return bool(shortfall > 0 and not is_residue(shortfall, size, LP_NOISE))


def is_improving_ray(problem: Problem, ray: Array) -> bool:
    """Whether a point can follow the ray for ever within the rows and bounds, while the objective gets better."""
    ray = _with_largest_one(ray)
    drift, noise = problem.matrix @ ray, NOISE * (abs(problem.matrix) @ np.abs(ray))
    breaks_a_row = np.isfinite(np.where(drift > 0, problem.row_upper, problem.row_lower)) & (np.abs(drift) > noise)
    breaks_a_bound = np.isfinite(np.where(ray > 0, problem.upper, problem.lower)) & (ray != 0)
    gain = np.array(-problem.sign * dot(problem.cost, ray))
    improves = gain > 0 and not is_residue(gain, problem.magnitude(ray))
    return bool(improves and not breaks_a_row.any() and not breaks_a_bound.any())


def bounds_in_proof(problem: Problem, multipliers: Array) -> Array:
    """A mask of the columns that do not cancel in the sum of the rows."""
    return np.abs(multipliers @ problem.matrix) > NOISE * (np.abs(multipliers) @ abs(problem.matrix))


def dual_ray(problem: Problem, clock: Clock) -> Array | None:
    """The multipliers at which the dual simplex method finds the rows contradictory. None if it finds a solution."""
    return RayFinder(problem, clock).ray_for(problem)


class RayFinder:
    """For one matrix under changing sides and bounds. Each solve starts from the last basis."""

    def __init__(self, problem: Problem, clock: Clock) -> None:
        self._highs = loaded(problem.replace(cost=0 * problem.cost), solver="simplex", presolve="off")
        self._last, self._clock = problem, clock

    def ray_for(self, problem: Problem) -> Array | None:
        highs, last, self._last = self._highs, self._last, problem
        rows = np.flatnonzero((problem.row_lower != last.row_lower) | (problem.row_upper != last.row_upper))
        columns = np.flatnonzero((problem.lower != last.lower) | (problem.upper != last.upper))
        accepted(highs.changeRowsBounds(len(rows), rows, problem.row_lower[rows], problem.row_upper[rows]), "a side")
        accepted(
            highs.changeColsBounds(len(columns), columns, problem.lower[columns], problem.upper[columns]), "a bound"
        )
        run_under_clock(highs, self._clock, None)
        if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            return None
        has_ray = highs.getDualRayExist()[1]
        return without_noise(np.array(highs.getDualRay()[2])) if has_ray else np.zeros(len(problem.row_lower))


def duals_of_least_slack(problem: Problem, clock: Clock) -> Array | None:
    """Slower than a dual ray, but more accurate: the duals of the LP that minimises the violation of the rows."""
    height, width = problem.matrix.shape
    elastic = problem.replace(
        matrix=sp.hstack([problem.matrix, sp.eye_array(height), -sp.eye_array(height)], format="csr"),
        cost=np.r_[np.zeros(width), np.ones(2 * height)],
        lower=np.r_[problem.lower, np.zeros(2 * height)],
        upper=np.r_[problem.upper, np.full(2 * height, np.inf)],
    )
    solution = solve_lp(elastic, clock, None, **_TIGHT)
    return solution and without_noise(solution.duals)


def steepest_ray(problem: Problem, clock: Clock) -> Array | None:
    """Of a minimisation: the best direction within a unit box along which no row or bound is ever reached."""
    lower, upper = -1.0 * np.isinf(problem.lower), 1.0 * np.isinf(problem.upper)
    cost = np.where(lower < upper, problem.cost, 0.0)
    if not len(sizes := np.abs(cost[cost != 0])):
        return None
    cone = problem.replace(
        cost=cost / max(sizes.min(), sizes.max() / HUGE),  # so that no cost passes for zero
        lower=lower,
        upper=upper,
        row_lower=np.where(np.isfinite(problem.row_lower), 0.0, -np.inf),
        row_upper=np.where(np.isfinite(problem.row_upper), 0.0, np.inf),
    )
    solution = solve_lp(cone, clock, None, **_TIGHT)
    return solution and np.where(np.abs(solution.point) > ROUNDING, np.clip(solution.point, lower, upper), 0.0)


def _with_largest_one(values: Array) -> Array:
    return values / largest if (largest := np.abs(values).max(initial=0.0)) else values


def without_noise(multipliers: Array) -> Array:
    return np.where(np.abs(_with_largest_one(multipliers)) > ROUNDING, multipliers, 0.0)
