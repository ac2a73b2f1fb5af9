"""Two ways to tell whether some of a model's constraints can hold together. Each verdict is checked."""

import numpy as np

from scipbenders.analysis.irreducible import InfeasibleSet, Proof, Verdict
from scipbenders.driver.run import solve_aside
from scipbenders.solvers.certificates import RayFinder, bounds_in_proof, duals_of_least_slack, proves_infeasibility
from scipbenders.transform.scaling import find_scaling
from scipbenders.transform.step import Reformulation
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import SolveError
from scipbenders.util.options import Options

_MOST_NODES = 20_000  # integer columns that have lost their bounds can keep a search going for ever


class LinearJudge:
    """For linear rows and bounds alone. One LP goes from trial to trial, and a proof shows which it can spare."""

    def __init__(self, constraints: InfeasibleSet, clock: Clock) -> None:
        self._constraints = constraints
        self._clock = clock
        problem = constraints.problem
        self._problem = Reformulation(problem).then(find_scaling(problem, np.zeros(0, int), clock)).problem
        self._finder = RayFinder(self._problem, clock)

    def __call__(self, kept: Array) -> Proof | Verdict:
        self._clock.check()
        rows, integer, bounded = self._constraints.parts(kept)
        whole = self._problem
        endless = [[-np.inf], [np.inf]]
        row_lower, row_upper = np.where(rows, [whole.row_lower, whole.row_upper], endless)
        lower, upper = np.where(bounded, [whole.lower, whole.upper], endless)
        trial = whole.replace(row_lower=row_lower, row_upper=row_upper, lower=lower, upper=upper)
        if (multipliers := self._finder.ray_for(trial)) is None:
            return Verdict.FEASIBLE
        # A ray of the simplex method is one row of a basis inverse, which makes it a circuit (Gleeson and Ryan 1990).
        if not (is_circuit := proves_infeasibility(trial, multipliers)):
            multipliers = duals_of_least_slack(trial, self._clock)
            if multipliers is None or not proves_infeasibility(trial, multipliers):
                return Verdict.FEASIBLE if multipliers is not None and not multipliers.any() else Verdict.UNKNOWN
        return Proof(np.r_[multipliers != 0, integer, bounds_in_proof(trial, multipliers)], is_circuit)


def judge_by_search(constraints: InfeasibleSet, clock: Clock, kept: Array) -> Proof | Verdict:
    """For any model: a whole solve for each trial."""
    try:
        result = solve_aside(constraints.as_problem(kept), Options("direct", node_limit=_MOST_NODES), clock)
    except SolveError:
        return Verdict.UNKNOWN
    if result.status in (Status.TIME_LIMIT, Status.INTERRUPTED):
        raise Stop(result.status)
    if result.status is Status.INFEASIBLE:
        return Proof(kept)
    return Verdict.UNKNOWN if result.x is None else Verdict.FEASIBLE
