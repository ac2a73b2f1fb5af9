"""Solves a convex quadratic model without integer columns as a whole, which is far quicker than by SCIP."""

from dataclasses import dataclass

from scipbenders.driver.findings import SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant, conditioned, presolve
from scipbenders.driver.phases.quadratic import continuous_solutions, separated
from scipbenders.transform.far_limits import FarLimitReached
from scipbenders.util.arrays import Array
from scipbenders.util.progress import Progress


@dataclass(frozen=True)
class ConvexOptimum:
    """The gap is closed. The duals are those of the user's rows, if they are sought and came with the incumbent."""

    duals: Array | None = None


def solve_as_convex(
    instance: Instance, progress: Progress, solved_by: SolvedBy, only_if_light: bool
) -> ConvexOptimum | None:
    """Returns None if the model is not of that kind, or if its gap stays open."""
    options = instance.options
    convex = conditioned(separated(as_meant(instance), instance), options, instance.clock)
    had_integers = convex.problem.integer.any()
    if had_integers:
        convex = presolve(instance)  # which may remove them all
    if convex.problem.discrete.any() or not convex.problem.squares or options.careful:
        return None

    solved_by.method = "direct"
    solved_by.blocks = 0
    solved_by.solver = "our solver of convex quadratic programs"
    check = Check(convex)
    duals = None
    solutions = continuous_solutions(
        convex.problem.normalised(), instance.clock, check=check, only_if_light=only_if_light
    )
    with progress.timing("whole model"):
        for solution, bound in solutions:
            incumbent = check(solution.point)
            assert incumbent
            progress.offer(incumbent)
            progress.prove_bound(bound)
            if incumbent.value <= progress.value + progress.noise and progress.is_settled_by(bound):
                progress.incumbent = incumbent
                duals = solution.duals

    if not progress.is_settled_by(progress.bound):
        if convex.sets_limits_aside and not (only_if_light or options.keeps_far_limits):
            raise FarLimitReached  # without them, it may be unbounded
        return None
    if instance.statement.seeks_duals and duals is not None and not had_integers:
        return ConvexOptimum(convex.undo_duals(convex.problem.sign * duals))
    return ConvexOptimum()
