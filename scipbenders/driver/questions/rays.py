"""Finds a ray along which the objective falls for ever, and checks it on the user's own rows."""

import numpy as np

from scipbenders.driver.findings import Ray
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.presolve import as_meant
from scipbenders.driver.phases.quadratic import separated
from scipbenders.model.any_model import is_quadratic, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.solvers.certificates import (
    is_improving_ray,
    steepest_ray,
)
from scipbenders.solvers.whole import guarded
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array, dot, power_of_two
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import HUGE

_CLEAR_GAIN = 0.01  # of the objective's terms along a ray


def find_ray(instance: Instance) -> Ray | None:
    """Returns one that improves the objective from any solution, since it leaves side constraints and squares alone.

    With rational data, some multiple of it is whole on the integer columns.
    """
    reformulation = separated(as_meant(instance), instance)
    problem = reformulation.problem
    held = problem.in_side_constraints | problem.in_squares
    direction = improving_direction(problem, held, held, instance.clock)
    return None if direction is None else as_ray(direction, reformulation)


def has_ray(instance: Instance) -> bool:
    return find_ray(instance) is not None


def improving_direction(problem: Problem, may_not_fall: Array, may_not_rise: Array, clock: Clock) -> Array | None:
    """Returns an improving ray in the problem's own columns, of which two masks hold some back."""
    held = problem.replace(
        lower=np.where(may_not_fall, 0.0, problem.lower), upper=np.where(may_not_rise, 0.0, problem.upper)
    )
    scaled = Reformulation(held).then(find_scaling(held, np.zeros(0, int), clock))
    steepest = guarded(steepest_ray, scaled.problem.normalised(), clock)
    if steepest is None:
        return None
    direction = scaled.undo_point(steepest)
    return direction if is_improving_ray(held, direction) else None


def as_ray(direction: Array, reformulation: Reformulation) -> Ray | None:
    """Takes a direction back to the user's columns. Returns None if their quadratic terms stop it."""
    model = reformulation.original
    steps = _undone_ray(reformulation, direction)
    if is_quadratic(model) and not _holds_for_own_terms(whole_problem(model), steps):
        return None
    moving = np.flatnonzero(steps)
    return dict(zip(model.names.take(moving), steps[moving].tolist(), strict=True))


def _holds_for_own_terms(problem: Problem, ray: Array) -> bool:
    """Rounding in the factors of a Hessian tilts its flat directions, and a slight gain may come from that tilt."""
    assert problem.quadratic
    gain = -problem.sign * dot(problem.cost, ray)
    return gain > _CLEAR_GAIN * dot(np.abs(problem.cost), np.abs(ray)) or problem.quadratic.are_flat_along(ray)


def _undone_ray(reformulation: Reformulation, ray: Array) -> Array:
    """The difference of two undone points, so that a column that was removed follows the others along the ray."""
    length = power_of_two(HUGE)  # so far apart that the sides of the rows cost no digits
    near, far = reformulation.undo_point(0 * ray), reformulation.undo_point(length * ray)
    return (far - near) / length
