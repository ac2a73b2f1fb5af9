"""Solves a convex quadratic model without integer columns as a whole, which is far quicker than by SCIP."""

from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant, conditioned, presolve
from scipbenders.driver.phases.quadratic import continuous_solutions, separated
from scipbenders.driver.task import Task
from scipbenders.transform.far_limits import FarLimitReached


def settled_as_convex(task: Task, why: str, only_if_light: bool = False) -> bool:
    """Solves the model if it is of that kind, and says whether its gap is closed. `why` is the reason, for the note."""
    account, progress = task.account, task.progress
    convex = conditioned(separated(as_meant(task), task), task)
    if had_integers := convex.problem.integer.any():
        convex = presolve(task)  # which may remove them all
    if convex.problem.discrete.any() or not convex.problem.squares or task.options.careful:
        return False

    account.method, account.blocks, account.solver = "direct", 0, "our solver of convex quadratic programs"
    check, duals = Check(convex), None
    solutions = continuous_solutions(convex.problem.normalised(), task.clock, check=check, only_if_light=only_if_light)
    with progress.timing("whole model"):
        for solution, bound in solutions:
            incumbent = check(solution.point)
            assert incumbent
            progress.offer(incumbent)
            progress.prove_bound(bound)
            if incumbent.value <= progress.value + progress.noise and progress.is_settled_by(bound):
                progress.incumbent, duals = incumbent, solution.duals

    if not progress.is_settled_by(progress.bound):
        if convex.sets_limits_aside and not (only_if_light or task.options.keeps_far_limits):
            raise FarLimitReached  # without them, it may be unbounded
        return False
    task.note(f"{account.solver} was chosen, because {why}")
    if task.request.duals and duals is not None and not had_integers:
        account.duals = convex.undo_duals(convex.problem.sign * duals)
    return True
