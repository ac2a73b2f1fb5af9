"""Decomposes a model without solving it."""

from collections.abc import Iterator

import numpy as np

from scipbenders.driver.instance import Instance, Statement
from scipbenders.driver.phases.pipeline import set_up
from scipbenders.driver.phases.quadratic import with_terms_exposed
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.undo import undone_blocks
from scipbenders.driver.request import Request
from scipbenders.driver.stochastic.sampling import sampled
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.any_model import Model, outline, whole_problem
from scipbenders.model.problem import Problem
from scipbenders.model.ranges import range_warnings
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.report.structure import Structure
from scipbenders.structure.decomposition import Decomposition
from scipbenders.structure.mean import mean_scenario
from scipbenders.structure.network import find_network
from scipbenders.structure.partition.partition import MASTER
from scipbenders.structure.split import labels_by_columns
from scipbenders.structure.transport import find_transport
from scipbenders.structure.verdict import objection
from scipbenders.subproblems.structured.knapsack import is_knapsack
from scipbenders.subproblems.structured.quadratic_knapsack import is_quadratic_knapsack
from scipbenders.transform.presolve.loop import summaries
from scipbenders.util.clock import Clock
from scipbenders.util.words import counted

_SCENARIOS_SHOWN = 12


def inspect_problem(problem: Problem, request: Request) -> Structure:
    notes: list[str] = []
    problem = whole_problem(with_terms_exposed(problem, notes.append))
    setup = _setup(problem, request, notes)
    assert setup.split.blocks is not None
    block_labels = labels_by_columns(problem, undone_blocks(setup.reformulation, setup.split.blocks))
    decomposition = setup.decomposition
    features = list(summaries(setup.reformulation))
    if setup.split.reason:
        features.append(setup.split.reason)
    features += _features(decomposition)
    return Structure(
        problem,
        block_labels.columns,
        block_labels.rows,
        features,
        objection(decomposition),
        problem.notes + notes,
        warnings=range_warnings(problem),
        master=decomposition.master,
    )


def inspect_stochastic(problem: StochasticProblem, request: Request) -> Structure:
    """A few scenarios show the structure, however many there are."""
    notes: list[str] = []
    count = problem.distribution.count
    first = problem.first_stage
    recourse = problem.recourse
    is_sample = count > _SCENARIOS_SHOWN or bool(problem.distribution.continuous)
    few = ScenarioSet(sampled(problem, _SCENARIOS_SHOWN, seed=0) if is_sample else problem)
    count = few.count if problem.distribution.continuous else count
    if is_sample:
        notes.append(f"the structure and the ranges are those of a sample of {few.count} scenarios")
    decomposition = _setup(few, request, notes).decomposition
    rows, columns = (
        np.r_[np.full(first.matrix.shape[axis], MASTER), np.repeat(np.arange(few.count), recourse.matrix.shape[axis])]
        for axis in (0, 1)
    )
    stays_whole = len(decomposition.master_columns) == len(first.cost)
    doubt = None if stays_whole and is_sample else objection(decomposition)
    features = list(_features(decomposition))
    warnings = range_warnings(outline(few))
    return Structure(few.extensive_form(), columns, rows, features, doubt, first.notes + notes, count, warnings)


def _setup(model: Model, request: Request, notes: list[str]) -> Setup:
    def note(text: str) -> None:
        if text not in notes:
            notes.append(text)

    instance = Instance(model, request.options, Clock(), Statement.of(request), note)
    setup = set_up(instance, WarmStart())
    notes += setup.split.notes
    return setup


def _features(decomposition: Decomposition) -> Iterator[str]:
    families = decomposition.families
    if decomposition.budget:
        yield "a budget row over the cost of all blocks, which stays in the master"
    if bounds := sum(len(f) * int(f.link.counts()[0].sum()) for f in families if f.link is not None):
        yield f"{counted(bounds, 'variable bound')} y <= u x, stated or implied"
    block_kinds = {
        "a continuous knapsack, solved in closed form": is_knapsack,
        "convex quadratic terms": lambda family: family.roots is not None,
        "squared columns that binary ones switch off, which gives perspective cuts": lambda family: family.perspective,
        "a quadratic knapsack, solved in closed form": is_quadratic_knapsack,
        "a matrix that is shared with other blocks": lambda family: len(family) > 1,
        "network flows, which give cutset inequalities": find_network,
        "a large transportation problem": find_transport,
        "integer recourse": lambda family: family.integer.any(),
    }
    for kind, applies in block_kinds.items():
        if blocks := sum(len(family) for family in families if applies(family)):
            yield f"{counted(blocks, 'block')} with {kind}"
    if mean_scenario(families):
        yield "the same matrix and costs in all blocks, so a mean scenario bounds them"
