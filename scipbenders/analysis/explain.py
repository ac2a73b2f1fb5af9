"""Why a model is infeasible. Benders finds the blocks to blame, and a deletion filter reduces their rows."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from scipbenders.analysis.failing_paths import failing_paths
from scipbenders.analysis.irreducible import InfeasibleSet, Judge, Proof
from scipbenders.analysis.judges import LinearJudge, judge_by_search
from scipbenders.analysis.remedy import find_remedy
from scipbenders.driver.phases.quadratic import with_terms_exposed
from scipbenders.driver.questions.conflict import scenarios_of
from scipbenders.driver.run import solve_aside
from scipbenders.driver.sources.block_model.source import BlockModelSource
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.model.any_model import Model, whole_problem, without_costs
from scipbenders.model.block_model import BlockModel, LinkedBlocks, model_and_weight
from scipbenders.model.joining import weighted
from scipbenders.model.policy_graph import PolicyGraph
from scipbenders.report.conflict import Conflict
from scipbenders.report.explanation import Explanation, groups_of_rows
from scipbenders.report.result import Result
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import Interrupted
from scipbenders.util.options import Options

_MOST_ROWS = 10_000  # of a proof of infeasibility that is reduced, since each row takes an LP on all of them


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
        if conflict.cause == "rows" and len(conflict.rows) > _MOST_ROWS:
            smallest = suspects.with_bounds_of(conflict.bounds)
        else:
            with suppress(Stop):
                smallest, judge = _with_judge(suspects, whole, conflict, clock)
                smallest.reduce(judge)
        explanation = _explanation(model, smallest)
        row = _outstanding_row(explanation)
        if row is None or clock.has_run_out:
            return explanation
        return replace(explanation, remedy=find_remedy(whole.problem, smallest.kept_places()[0][row], clock))
    except KeyboardInterrupt:
        raise Interrupted(_explanation(model, smallest)) from None


def _outstanding_row(explanation: Explanation) -> int | None:
    """Returns the first row of the summary if it is the only one of its kind, as a cap is among balances."""
    assert explanation.problem
    groups = groups_of_rows(explanation.problem)
    return groups[0].members[0] if groups and len(groups[0].members) == 1 else None


def explain_blocks(model: BlockModel, max_file_mb: float, clock: Clock) -> Explanation:
    """Finds a few blocks with which the master is infeasible, and explains those as a whole model."""
    kind = LinkedBlocks if isinstance(model, LinkedBlocks) else BlockModel  # the weights are no probabilities now
    costless = kind(model.master, model.count, _WithoutWeight(model.make))
    source = BlockModelSource(costless, max_file_mb, lambda master: weighted(master, 0.0))
    result = _solved(source, clock)
    if source.infeasible_part is None:
        return _without_conflict(result)
    return _explain_part(source.infeasible_part, clock)


def explain_paths(graph: PolicyGraph, clock: Clock) -> Explanation:
    """Finds a few paths of a tree that are infeasible together, and explains those as a whole model."""
    paths = failing_paths(graph, clock)
    return Explanation(str(Status.GAP_OPEN)) if paths is None else _explain_part(paths, clock)


def _explain_part(part: Model, clock: Clock) -> Explanation:
    """What mends a part of a model need not mend the rest."""
    explanation = explain_model(part, clock)
    return replace(explanation, remedy=explanation.remedy and replace(explanation.remedy, is_enough=False))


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
    scenarios = scenarios_of(model, *constraints.kept_places())
    return Explanation(str(Status.INFEASIBLE), part, scenarios, constraints.is_minimal)
