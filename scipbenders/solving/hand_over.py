"""Has the whole model solved without Benders cuts: from the start, or in place of a tree that has fallen behind."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from scipbenders.reformulation.far_limits import FarLimitReached
from scipbenders.reformulation.step import Reformulation
from scipbenders.search.evaluator import NoFiniteBound
from scipbenders.solving.check import Check
from scipbenders.solving.decomposition import Plan
from scipbenders.solving.presolve import as_meant, conditioned
from scipbenders.solving.starts import whole_point
from scipbenders.solving.task import Task
from scipbenders.solving.undo import Undo
from scipbenders.whole.choice import engines_for
from scipbenders.whole.engine import Job
from scipbenders.whole.race import Race
from scipbenders.whole.referee import HandOver, Referee


def solve_whole(task: Task, why: str | None, reformulation: Reformulation | None = None) -> None:
    """By default on the model as it was written: the engines have presolves of their own."""
    whole, progress = _WholeModel(task, reformulation), task.progress
    engines = engines_for(whole.job().problem, task.options)
    if task.options.method == "auto" and len(engines) > 1:
        with whole.race() as race:
            return whole.finish(race, why)
    with whole.accounted_for(why):
        for engine in engines:
            if not progress.is_settled_by(progress.bound):
                task.account.solver = engine.name
                engine.solve(whole.job(), progress)
    return None


@contextmanager
def with_rivals(plan: Plan, task: Task, doubt: str | None) -> Iterator[None]:
    """While the tree runs inside, the engines take turns with it, and finish in its place if they get further."""
    whole, parts, clock, beat = _WholeModel(task, None), plan.decomposition, task.clock, task.clock.heartbeat
    if task.options.node_limit is not None or task.options.careful:
        yield
        return
    with whole.race() as race:
        referee = Referee(race, task.progress, parts.nonzeros, doubt, may_stall=not parts.has_integers)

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
    """It is put together only when an engine first needs it."""

    def __init__(self, task: Task, reformulation: Reformulation | None) -> None:
        self._task, self._reformulation = task, reformulation
        self._job: Job | None = None

    @property
    def reformulation(self) -> Reformulation:
        if self._reformulation is None:
            self._reformulation = conditioned(as_meant(self._task), self._task)
        return self._reformulation

    def job(self) -> Job:
        task, reformulation = self._task, self.reformulation
        self._job = self._job or Job(reformulation.problem.normalised(), Check(Undo(reformulation)), task.options)
        return replace(self._job, start=whole_point(reformulation, task))

    def race(self) -> Race:
        return Race(self.job, self._task.progress, lanes=self._task.options.workers)

    def finish(self, race: Race, why: str | None) -> None:
        with self.accounted_for(why):
            try:
                race.run_to_end()
            finally:
                self._task.account.solver = race.leader.engine.name

    @contextmanager
    def accounted_for(self, why: str | None) -> Iterator[None]:
        account = self._task.account
        account.method, account.blocks, account.reformulation = "direct", 0, self.reformulation
        try:
            yield
        except NoFiniteBound:
            raise FarLimitReached if self.reformulation.sets_limits_aside else NoFiniteBound from None
        finally:
            if why:
                self._task.note(f"{account.solver} was chosen, because {why}")
