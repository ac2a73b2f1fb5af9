"""Has the whole model solved without Benders cuts: from the start, or in place of a tree that has fallen behind."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property

from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.convex import settled_as_convex
from scipbenders.driver.phases.presolve import as_meant, conditioned, with_switches_exposed, within_trust
from scipbenders.driver.phases.quadratic import for_scip
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.starts import whole_point
from scipbenders.driver.questions.evidence import has_ray
from scipbenders.driver.task import Task
from scipbenders.model.any_model import is_quadratic
from scipbenders.monolithic.protocol import Job
from scipbenders.monolithic.race import Race, RaceParameters
from scipbenders.monolithic.referee import HandOver, Referee, RefereeParameters
from scipbenders.report.log import logger
from scipbenders.transform.step import Reformulation


def solve_whole(task: Task, why: str | None, reformulation: Reformulation | None = None) -> None:
    """By default on the model as it was written: the solvers have presolves of their own."""
    if why and is_quadratic(task.model):
        if settled_as_convex(task, why):
            return
        if has_ray(task):  # SCIP would follow it for ever
            raise NoFiniteBound
    whole = _WholeModel(task, reformulation)
    with whole.race() as race:
        whole.finish(race, why)


@contextmanager
def with_rivals(setup: Setup, task: Task, doubt: str | None) -> Iterator[None]:
    """While the tree runs inside, the solvers take turns with it, and finish in its place if they get further."""
    whole, parts, clock, beat = _WholeModel(task, None), setup.decomposition, task.clock, task.clock.heartbeat
    if task.options.node_limit is not None or task.options.careful:
        yield
        return
    with whole.race() as race:
        parameters = task.options.parameters.of(RefereeParameters)
        # On quadratic terms SCIP soon has a bound and may never close the gap, so the tree gets time to finish first.
        first_turn = parameters.head_start if parts.has_squares else race.seconds_of_turn
        first_turn = max(first_turn, 2 * task.memory.tree_seconds if task.memory else 0.0)  # it has won before
        referee = Referee(
            race,
            task.progress,
            parts.nonzeros,
            doubt,
            is_lp=not parts.has_integers,
            first_turn=first_turn,
            parameters=parameters,
        )

        def beat_and_referee() -> None:
            beat()
            referee()

        try:
            clock.heartbeat = beat_and_referee
            try:
                yield
            finally:
                clock.heartbeat = beat
        except HandOver as why:
            whole.finish(race, str(why))


class _WholeModel:
    """It is put together only when a solver first needs it."""

    def __init__(self, task: Task, reformulation: Reformulation | None) -> None:
        self._task, self._given = task, reformulation

    def race(self) -> Race:
        task = self._task
        parameters = task.options.parameters.of(RaceParameters)
        return Race(self._current_job, lambda point: self._check(point), task.progress, task.note, parameters)

    def finish(self, race: Race, why: str | None) -> None:
        account = self._task.account
        account.method, account.blocks, account.reformulation = "direct", 0, self._reformulation
        logger.info("solving the whole model, without Benders cuts%s", f": {why}" if why else "")
        try:
            race.run_to_end()
        finally:
            account.solver = race.leader.solver.name
            if why:
                self._task.note(f"{account.solver} was chosen, because {why}")

    @cached_property
    def _reformulation(self) -> Reformulation:
        if self._given:
            return self._given
        task = self._task
        return conditioned(with_switches_exposed(within_trust(for_scip(as_meant(task)), task), task), task)

    @cached_property
    def _check(self) -> Check:
        return Check(self._reformulation, self._task.relaxed_integers)

    @cached_property
    def _job(self) -> Job:
        return Job(self._reformulation.problem.normalised().bare(), self._task.options.without_own_rules())

    def _current_job(self) -> Job:
        return replace(self._job, start=whole_point(self._reformulation, self._task))
