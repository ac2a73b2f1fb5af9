"""A model that the main process holds in one piece, as a source of blocks."""

import logging
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from scipbenders.driver.findings import Conclusion, Leftovers, SolvedBy
from scipbenders.driver.instance import Instance, Statement
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.presolve import as_meant
from scipbenders.driver.phases.quadratic import with_terms_exposed
from scipbenders.driver.questions.alternatives import ranking_for
from scipbenders.driver.questions.conflict import Blame
from scipbenders.driver.questions.duals import find_duals
from scipbenders.driver.request import Request
from scipbenders.driver.sources.interface import BlockSource
from scipbenders.driver.sources.problem_search import ProblemSearch
from scipbenders.driver.warm_start.checkpoint_file import CheckpointFile
from scipbenders.driver.warm_start.digests import digests_of
from scipbenders.driver.warm_start.in_memory import InMemory, usable_memory
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.any_model import Model, first_stage_of, outline
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE
from scipbenders.model.ranges import range_warnings, row_too_steep_to_round
from scipbenders.model.scenario_set import ScenarioSet
from scipbenders.report.log import logger
from scipbenders.report.prices import Prices
from scipbenders.report.result import ScenarioResult
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Clock, Status
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Technique
from scipbenders.util.progress import Progress
from scipbenders.util.scale import least_cost
from scipbenders.util.words import Note


class ProblemSource(BlockSource):
    """A `Problem` or a set of scenarios. `ProblemSearch` makes the tries at it."""

    def __init__(self, model: Model) -> None:
        self._given = model
        notes: list[str] = []
        self.model = with_terms_exposed(model, notes.append)
        self.notes = [*notes, *first_stage_of(self.model).notes]
        self._leftovers = Leftovers()

    def solve(
        self, request: Request, progress: Progress, solved_by: SolvedBy, note: Note, resources: ExitStack
    ) -> Conclusion:
        options = request.options
        if request.checkpoint is not None:  # its format knows no budget
            options = options.without(Technique.BUDGET_ROW)
        instance = Instance(self.model, options, progress.clock, Statement.of(request), note)
        self._instance = instance
        self._progress = progress
        warm_start = self._warm_start(request, solved_by)
        resources.callback(warm_start.keep)
        _look_at_numbers(self.model, progress, note)
        if request.check_cuts is not None and isinstance(self.model, Problem):
            note("check_cuts follows the model's own blocks, so the techniques that would change those are off")
        if request.alternatives:
            progress.ranking = ranking_for(instance, request.alternatives)
        if first_stage_of(self.model).normalised().has_empty_range() or self.model.has_empty_range():
            return Conclusion(Status.INFEASIBLE, Blame(self.model, self._leftovers).of_empty_range())
        if warm_start.restore(self._checked):
            return Conclusion(Status.OPTIMAL)
        statement = replace(
            instance.statement,
            start=warm_start.start if request.start is None else request.start,
            seeks_alternatives=progress.seeks_alternatives,
        )
        instance = replace(instance, statement=statement)
        return ProblemSearch(instance, progress, warm_start, solved_by, self._leftovers, request.may_hand_over).run()

    def _warm_start(self, request: Request, solved_by: SolvedBy) -> WarmStart:
        """Chooses among a `Solver`'s memory, a checkpoint and a cold start."""
        note = self._instance.note
        if memory := usable_memory(request, note):
            return InMemory(memory, self._instance, self._progress, solved_by, self._leftovers)
        if request.checkpoint is None:
            return WarmStart()
        digests = digests_of(self._given, request.options.cvar)
        return CheckpointFile(Path(request.checkpoint), digests, self._progress, note)

    def _checked(self, point: Array) -> Incumbent | None:
        """Checks the point of a warm start. No limit stops that, so that even the shortest solve keeps its plan."""
        return Check(as_meant(replace(self._instance, clock=Clock()))).original(point)

    def find_duals(self) -> Prices | None:
        return find_duals(self._instance, self._progress, self._leftovers)

    def by_stage(self, point: Array) -> tuple[Array, list[ScenarioResult]]:
        model = self.model
        if not isinstance(model, ScenarioSet):
            return super().by_stage(point)
        x, y = model.split(point)
        parts = zip(model.table.probabilities.tolist(), model.costs(point).tolist(), y, strict=True)
        return x + 0.0, [ScenarioResult(*part, model.recourse.names) for part in parts]


def _look_at_numbers(model: Model, progress: Progress, note: Note) -> None:
    """Finds the unit in which a small objective is judged, and warns of numbers that put the answer at risk."""
    sketch = outline(model)
    progress.unit = _small_cost(sketch)
    if logger.isEnabledFor(logging.WARNING):
        for warning in range_warnings(sketch):
            logger.warning("warning: %s", warning)
    if (row := row_too_steep_to_round(sketch)) is not None:
        note(
            f"row {sketch.row_names[row]!r} has a coefficient of an integer column that is too large for SCIP's"
            " cutting planes, so they are off wherever SCIP is given such a row"
        )


def _small_cost(problem: Problem) -> float:
    """Beside squares, the only linear costs may be penalties. The squares then say what a small objective is."""
    terms = problem.quadratic
    if terms and OBJECTIVE in terms.rows:
        return terms.unit
    return least_cost(problem.cost) or 1.0
