"""A warm start from what a `Solver` remembers of its last solve. The model may have been edited since."""

import math
import time
from dataclasses import replace

from scipbenders.benders.store import CutStore
from scipbenders.driver.findings import Leftovers, SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.questions.duals import takes_duals_from_cuts
from scipbenders.driver.request import Request
from scipbenders.driver.warm_start.interface import KnownPartition, PointCheck, WarmStart
from scipbenders.driver.warm_start.last_plan import LastPlan
from scipbenders.driver.warm_start.last_search import LastSearch
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.model.any_model import first_stage_of
from scipbenders.model.problem import Problem
from scipbenders.subproblems.linear.member_lps import KeptLps
from scipbenders.util.arrays import Array
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.options import Options
from scipbenders.util.progress import Progress
from scipbenders.util.words import Note


class InMemory(WarmStart):
    """Takes from the memory whatever still holds for this instance, and in the end refills it from this solve."""

    needs_multipliers = True

    def __init__(
        self, memory: Memory, instance: Instance, progress: Progress, solved_by: SolvedBy, leftovers: Leftovers
    ) -> None:
        self._memory = memory
        self._instance = instance
        self._progress = progress
        self._solved_by = solved_by
        self._leftovers = leftovers
        self._was_in_trouble = False
        self.tree_seconds = memory.tree_seconds
        settings = instance.options.method, instance.options.disable, instance.statement.has_split
        if memory.settings != settings:
            memory.search = None
            memory.settings = settings

    def restore(self, check: PointCheck) -> bool:
        """The last plan is still optimal, or it is the first incumbent, or its master columns become the start."""
        instance = self._instance
        plan = self._memory.plan
        if plan is None:
            return False
        point = plan.feasible_point(instance.model)
        solution = None if point is None else check(point)
        if solution and not takes_duals_from_cuts(instance) and self._settles(solution, plan):
            instance.note(
                "reused the last plan, which the last bound shows to be still optimal, so no search was needed"
            )
            return True
        if instance.statement.start is not None:
            return False
        if solution:
            instance.note("reused the last plan as the first incumbent")
            self._progress.offer(solution)
        elif (start := plan.as_start(instance.model)) is not None:
            instance.note("the last solution no longer fits, so its master columns were tried as a start")
            self.start = start
        return False

    def _settles(self, solution: Incumbent, plan: LastPlan) -> bool:
        """If the last bound proves the solution optimal, both go to the progress.

        Only the gap that is asked for now counts. The wider one that a finished search may leave needs such a search.
        """
        progress = self._progress
        bound = plan.bound_for(self._instance.model, self._instance.options.cvar)
        is_precise = 2 * solution.magnitude >= plan.solution.magnitude  # the bound has the errors of the former size
        is_within_gap = bound >= solution.value - progress.allowed_gap_at(solution)
        if progress.seeks_alternatives or not (is_precise and is_within_gap):
            return False
        progress.offer(solution)
        progress.raise_bound(min(bound, solution.value))
        return True

    def partition_for(self, problem: Problem, options: Options) -> KnownPartition | None:
        last = self._memory.search
        if last is None or (partition := last.partition_for(problem, options)) is None:
            return None
        self._instance.note("reused the decomposition")
        return KnownPartition(partition, last.reason)

    def store_for(self, setup: Setup, usual_thetas: Array, options: Options) -> CutStore:
        last = self._memory.search
        store = last.store_for(setup.decomposition, usual_thetas, self._instance.note) if last else None
        if store is None:
            self._memory.kept_lps = {}
            return super().store_for(setup, usual_thetas, options)
        return store

    @property
    def kept_lps(self) -> KeptLps | None:
        return None if self._was_in_trouble else self._memory.kept_lps

    def distrust(self) -> None:
        """After numerical trouble, only the plan is trusted."""
        self._was_in_trouble = True
        self._memory.search = None
        self._memory.kept_lps = {}

    def keep(self) -> None:
        memory = self._memory
        progress = self._progress
        if progress.incumbent:
            memory.plan = self._plan_from(progress.incumbent)
        setup = self._leftovers.setup
        if setup is None or self._was_in_trouble:
            return
        store = self._leftovers.store
        last = memory.search if store and store.is_inherited else None
        memory.search = LastSearch(setup, store, last.cuts_when_cold if last else None)
        has_won = self._solved_by.method == "tree" and progress.is_settled_by(progress.bound)
        seconds = time.perf_counter() - progress.started
        memory.tree_seconds = max(memory.tree_seconds, seconds) if has_won else 0.0

    def _plan_from(self, incumbent: Incumbent) -> LastPlan:
        bound = -math.inf if self._was_in_trouble else self._progress.bound_on_optimum
        return LastPlan(self._instance.model, self._instance.options.cvar, incumbent, bound)


class BlocksInMemory(InMemory):
    """Does the same for a `BlockModel`, whose instance has only the master.

    The blocks and their solutions are in other processes, so no cut is repriced, and the last plan is only a start.
    """

    needs_multipliers = False
    needs_digests = True

    def __init__(
        self, memory: Memory, instance: Instance, progress: Progress, solved_by: SolvedBy, leftovers: Leftovers
    ) -> None:
        super().__init__(memory, instance, progress, solved_by, leftovers)
        if memory.plan is not None and instance.statement.start is None:
            self.start = memory.plan.as_start(instance.model)

    def restore(self, check: PointCheck) -> bool:
        """Offers nothing, since the search solves the blocks at the start anyway."""
        if self.start is not None:
            self._instance.note("the last plan was tried as a start")
        return False

    def _plan_from(self, incumbent: Incumbent) -> LastPlan:
        """Returns the master's part, without the bound, which does not hold for the master alone."""
        master = first_stage_of(self._instance.model)
        return LastPlan(master, None, replace(incumbent, point=incumbent.point[: len(master.cost)]), -math.inf)


def usable_memory(request: Request, note: Note) -> Memory | None:
    """Returns the memory of a `Solver`, unless there is none or the request needs a cold start."""
    if request.memory and request.memory.plan and request.needs_cold_start:
        note("nothing was reused, because a checkpoint, check_cuts or a plug-in was given")
    return None if request.needs_cold_start else request.memory
