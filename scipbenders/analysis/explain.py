"""Why a model is infeasible. Benders finds the blocks to blame, and a deletion filter reduces their rows."""

from contextlib import suppress
from functools import partial

import numpy as np

from scipbenders.analysis.irreducible import InfeasibleSet, Judge, Verdict
from scipbenders.analysis.judges import LinearJudge, judge_by_search, solved
from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import Interrupted
from scipbenders.base.options import Options
from scipbenders.model.any_model import Model, whole_problem, without_costs
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.report.conflict import Conflict
from scipbenders.report.explanation import Explanation
from scipbenders.solver.conflict import scenarios_of
from scipbenders.solver.quadratic import with_terms_exposed


def explain_model(model: Model, clock: Clock) -> Explanation:
    """The costs play no part, so the first solution that is found ends the work."""
    costless = without_costs(with_terms_exposed(model, lambda _: None), clock)
    try:
        result = solved(costless, Options("auto"), clock)
    except Interrupted:
        raise Interrupted(Explanation(str(Status.INTERRUPTED))) from None
    if (conflict := result.conflict) is None:
        return Explanation(str(result.status) if result.x is None else "feasible")
    whole = whole_problem(costless)
    suspects = InfeasibleSet(whole).only(_places(conflict.rows, whole.row_names))
    smallest = suspects if conflict.cause == "rows" else InfeasibleSet(whole)  # a search proves nothing about its rows
    try:
        with suppress(Stop):
            smallest, judge = _with_judge(suspects, whole, conflict, clock)
            smallest.reduce(judge)
    except KeyboardInterrupt:
        raise Interrupted(_explanation(model, whole, smallest)) from None
    return _explanation(model, whole, smallest)


def _with_judge(
    suspects: InfeasibleSet, whole: Problem, conflict: Conflict, clock: Clock
) -> tuple[InfeasibleSet, Judge]:
    """The suspects' relaxation if that is infeasible, or else the suspects if they are, or else the whole model."""
    part = suspects.problem
    if conflict.cause == "rows" and not (part.quadratic or part.has_empty_range()):
        linear = InfeasibleSet(part.replace(side=None, integer=np.zeros_like(part.integer)))
        if not isinstance((judge := LinearJudge(linear, clock))(linear.kept), Verdict):
            return linear, judge
    if isinstance(judge_by_search(suspects, clock, suspects.kept), Verdict):
        suspects = InfeasibleSet(whole)
    return suspects, partial(judge_by_search, suspects, clock)


def _explanation(model: Model, whole: Problem, constraints: InfeasibleSet) -> Explanation:
    part = constraints.as_problem(constraints.kept)
    scenarios = scenarios_of(model, _places(part.row_names, whole.row_names), _places(part.names, whole.names))
    if whole.locate:
        part.names, part.row_names = (Names.of([*map(whole.locate.long_name, n)]) for n in (part.names, part.row_names))
    return Explanation(str(Status.INFEASIBLE), part, scenarios, constraints.is_minimal)


def _places(chosen: Names | list[str], names: Names) -> Array:
    return np.array([names.positions[name] for name in chosen], int)
