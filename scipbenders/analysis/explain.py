"""Why a model is infeasible. Benders finds the blocks to blame, and a deletion filter reduces their rows."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from scipbenders.analysis.irreducible import InfeasibleSet, Judge, Proof
from scipbenders.analysis.judges import LinearJudge, judge_by_search
from scipbenders.driver.phases.quadratic import with_terms_exposed
from scipbenders.driver.questions.conflict import scenarios_of
from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.model.any_model import Model, first_stage_of, whole_problem, without_costs
from scipbenders.model.block_model import BlockModel, LinkedBlocks, model_and_weight
from scipbenders.model.joining import weighted
from scipbenders.model.names import Names
from scipbenders.report.conflict import Conflict
from scipbenders.report.explanation import Explanation
from scipbenders.report.result import Result
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import Interrupted
from scipbenders.util.options import Options


def explain_model(model: Model, clock: Clock) -> Explanation:
    """The costs play no part, so the first solution that is found ends the work."""
    costless = without_costs(with_terms_exposed(model, lambda _: None), clock)
    result = _solved(costless, clock)
    if (conflict := result.conflict) is None:
        return _without_conflict(result)
    whole = InfeasibleSet(whole_problem(costless))
    suspects = whole.only(np.array(conflict.row_numbers, int))
    smallest = suspects if conflict.cause == "rows" else whole  # a search proves nothing about its suspects alone
    try:
        with suppress(Stop):
            smallest, judge = _with_judge(suspects, whole, conflict, clock)
            smallest.reduce(judge)
    except KeyboardInterrupt:
        raise Interrupted(_explanation(model, smallest)) from None
    return _explanation(model, smallest)


def explain_blocks(model: BlockModel, max_file_mb: float, clock: Clock) -> Explanation:
    """Finds a few blocks with which the master is infeasible, and explains those as a whole model."""
    kind = LinkedBlocks if isinstance(model, LinkedBlocks) else BlockModel  # the weights are no probabilities now
    costless = kind(model.master, model.count, _WithoutWeight(model.make))
    source = BlockModelSource(costless, max_file_mb, lambda master: weighted(master, 0.0))
    result = _solved(source, clock)
    if source.infeasible_part is None:
        return _without_conflict(result)
    return explain_model(source.infeasible_part, clock)


@dataclass(frozen=True)
class _WithoutWeight:
    """Makes a block that must be feasible, but costs nothing."""

    make: Callable[[int], Any]

    def __call__(self, k: int) -> tuple[Any, float]:
        return model_and_weight(self.make(k))[0], 0.0


def _solved(model: Model | BlockSource, clock: Clock) -> Result:
    try:
        return solve_aside(model, Options("auto"), clock)
    except Interrupted:
        raise Interrupted(Explanation(str(Status.INTERRUPTED))) from None


def _without_conflict(result: Result) -> Explanation:
    return Explanation(str(result.status) if result.x is None else "feasible")


def _with_judge(
    suspects: InfeasibleSet, whole: InfeasibleSet, conflict: Conflict, clock: Clock
) -> tuple[InfeasibleSet, Judge]:
    """The suspects' relaxation if that is infeasible, or else the suspects if they are, or else the whole model."""
    if conflict.cause == "rows" and not (suspects.problem.quadratic or suspects.problem.has_empty_range()):
        linear = suspects.relaxed()
        if isinstance((judge := LinearJudge(linear, clock))(linear.kept), Proof):
            return linear, judge
    chosen = suspects if isinstance(judge_by_search(suspects, clock, suspects.kept), Proof) else whole
    return chosen, partial(judge_by_search, chosen, clock)


def _explanation(model: Model, constraints: InfeasibleSet) -> Explanation:
    part = constraints.as_problem(constraints.kept)
    if locate := first_stage_of(model).locate:
        part.names, part.row_names = (Names.of([*map(locate.long_name, own)]) for own in (part.names, part.row_names))
    scenarios = scenarios_of(model, *constraints.kept_places())
    return Explanation(str(Status.INFEASIBLE), part, scenarios, constraints.is_minimal)
