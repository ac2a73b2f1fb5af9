"""Has the whole model solved without Benders cuts: from the start, or in turns with the tree."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property

from scipbenders.benders.search import NoFiniteBound
from scipbenders.driver.findings import Leftovers, SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.convex import solve_as_convex
from scipbenders.driver.phases.presolve import as_meant, conditioned, with_switches_exposed, within_trust
from scipbenders.driver.phases.quadratic import for_scip
from scipbenders.driver.phases.starts import whole_point
from scipbenders.driver.questions.rays import has_ray
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.model.any_model import is_quadratic
from scipbenders.monolithic.protocol import Job
from scipbenders.monolithic.race import Race, RaceParameters
from scipbenders.monolithic.referee import Referee, RefereeParameters, RivalHasEnded
from scipbenders.report.log import logger
from scipbenders.structure.decomposition import Decomposition
from scipbenders.transform.step import Reformulation
from scipbenders.util.clock import Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.progress import Progress


class MonolithicSolve:
    """Solves the model in one piece. The solvers' form of it is put together only when one of them first needs it."""

    def __init__(
        self,
        instance: Instance,
        progress: Progress,
        solved_by: SolvedBy,
        leftovers: Leftovers,
        reformulation: Reformulation | None = None,
    ) -> None:
        """Without a reformulation, the solvers get the model as it was written: they have presolves of their own."""
        self._instance = instance
        self._progress = progress
        self._solved_by = solved_by
        self._leftovers = leftovers
        self._given = reformulation

    def run(self, why: str | None) -> None:
        """Solves it from the start. `why` is our reason for that, or None if the user has asked for it."""
        if why and is_quadratic(self._instance.model):
            if self.settles_as_convex(why):
                return
            if has_ray(self._instance):  # SCIP would follow it for ever
                raise NoFiniteBound
        with self._race() as race:
            self._finish(race, why)

    def settles_as_convex(self, why: str, only_if_light: bool = False) -> bool:
        """Solves the model if it is convex and continuous, and says whether its gap is closed."""
        optimum = solve_as_convex(self._instance, self._progress, self._solved_by, only_if_light)
        if optimum is None:
            return False
        self._leftovers.duals = optimum.duals
        self._note_choice(why)
        return True

    @contextmanager
    def taking_turns(self, parts: Decomposition, doubt: str | None, warm_start: WarmStart) -> Iterator[None]:
        """While the tree runs inside, the solvers take turns with it. The side with the better bound gets the credit.

        The warm start knows the time in which the tree has won before, on a model like this one.
        """
        options = self._instance.options
        if options.node_limit is not None or options.careful:
            yield
            return
        why = doubt or "it got further than the tree when they took turns"
        with self._race() as race:
            parameters = options.parameters.of(RefereeParameters)
            # On quadratic terms SCIP soon has a bound and may never close the gap, so the tree gets time to finish.
            first_turn = parameters.opening if parts.has_squares else min(race.seconds_of_turn, parameters.opening)
            referee = Referee(
                race,
                self._progress,
                parts.nonzeros,
                is_doubted=bool(doubt),
                is_lp=not parts.has_integers,
                first_turn=max(first_turn, 2 * warm_start.tree_seconds),
                parameters=parameters,
            )
            try:
                with self._in_heartbeat(referee):
                    yield
            except RivalHasEnded:
                self._finish(race, why)
            except NumericalTrouble:
                if not (referee.rival_leads and race.seconds):
                    raise
                self._progress.bound = self._progress.proved_bound
                warm_start.distrust()  # a later solve would take the tree's cuts on trust
                self._finish(race, why)
            except Stop:
                race.hand_in_bound()
                own_bound = self._progress.own_bound
                # While neither has a bound, the credit goes to the side that has had most of the time.
                is_ahead = race.bound > own_bound or (race.bound == own_bound and race.seconds and referee.rival_leads)
                if is_ahead and not self._progress.is_closed_by(own_bound):
                    self._credit(race, why)
                    self._progress.counts.add(race.leader.progress.counts)
                raise

    @contextmanager
    def _in_heartbeat(self, referee: Referee) -> Iterator[None]:
        clock = self._instance.clock
        beat = clock.heartbeat

        def beat_and_referee() -> None:
            beat()
            referee()

        clock.heartbeat = beat_and_referee
        try:
            yield
        finally:
            clock.heartbeat = beat

    def _race(self) -> Race:
        parameters = self._instance.options.parameters.of(RaceParameters)
        return Race(
            self._current_job, lambda point: self._check(point), self._progress, self._instance.note, parameters
        )

    def _finish(self, race: Race, why: str | None) -> None:
        logger.info("solving the whole model, without Benders cuts%s", f": {why}" if why else "")
        try:
            race.run_to_end()
        finally:
            self._credit(race, why)

    def _credit(self, race: Race, why: str | None) -> None:
        """Has the result say that a solver of the whole model, and not Benders, has given it."""
        self._solved_by.method = "direct"
        self._solved_by.blocks = 0
        if not race.has_begun:  # the solve has ended while the model was put together for the solvers
            return
        self._solved_by.solver = race.leader.solver.name
        self._leftovers.reformulation = self._reformulation
        if why:
            self._note_choice(why)

    def _note_choice(self, why: str) -> None:
        self._instance.note(f"{self._solved_by.solver} was chosen, because {why}")

    @cached_property
    def _reformulation(self) -> Reformulation:
        if self._given:
            return self._given
        instance = self._instance
        exact = within_trust(for_scip(as_meant(instance)), instance)
        guarded = with_switches_exposed(exact, instance.options, instance.clock)
        return conditioned(guarded, instance.options, instance.clock)

    @cached_property
    def _check(self) -> Check:
        return Check(self._reformulation, self._instance.relaxed_integers)

    @cached_property
    def _job(self) -> Job:
        return Job(self._reformulation.problem.normalised().bare(), self._instance.options.without_own_rules())

    def _current_job(self) -> Job:
        return replace(self._job, start=whole_point(self._reformulation, self._instance, self._progress.incumbent))
