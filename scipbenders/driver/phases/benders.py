"""Puts the master, the oracle and the plug-ins together for one decomposition, and runs the algorithm."""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

import numpy as np

from scipbenders.algorithms.classic import solve_by_classic_loop
from scipbenders.algorithms.integer_blocks.loop import IntegerBlocksLoop
from scipbenders.algorithms.integer_blocks.parts import Parts
from scipbenders.algorithms.layout import master_for, thetas_of_blocks
from scipbenders.algorithms.root import Root
from scipbenders.algorithms.tree import solve_by_tree
from scipbenders.benders.cut_rows import tightened
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plugins.heuristics.neighbourhoods import NeighbourhoodParameters
from scipbenders.benders.plugins.separators.cutsets import Cutsets
from scipbenders.benders.plugins.separators.rounded_cuts import RoundedCutParameters, RoundedCuts
from scipbenders.benders.search import NoFiniteBound, Search
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import Oracle, Solutions
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.questions.alternatives import plan_columns
from scipbenders.driver.questions.evidence import has_ray
from scipbenders.driver.task import Task
from scipbenders.driver.workers import oracle_for
from scipbenders.parallel.call import call_apart
from scipbenders.report.log import logger
from scipbenders.solvers.diving import Box
from scipbenders.solvers.highs_mip import search_by_highs
from scipbenders.structure.network import find_network
from scipbenders.subproblems.audit import CutAudit
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, Stop
from scipbenders.util.errors import Crash
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import HUGE
from scipbenders.util.options import Options, Technique
from scipbenders.util.words import counted


@dataclass(frozen=True)
class HighsHeuristicParameters:
    """When the search has HiGHS look for solutions in the whole model."""

    most_nonzeros: int = 500_000  # of the model
    relaxations_to_earn: int = 3  # times the work of the model's LP, before HiGHS gets a neighbourhood
    work_before_rescue: float = 2.0  # without an incumbent, before HiGHS is asked for one
    work_of_crash: float = 0.3  # what a call is charged that ends without saying


def _first_store(setup: Setup, options: Options, task: Task) -> CutStore:
    """With the cuts of a checkpoint or of the last solve, unless those may be what went wrong."""
    parts, groups, store = setup.decomposition, thetas_of_blocks(setup.decomposition, options), None
    if task.keeper and not options.careful:
        store = task.keeper.store_for(setup, groups, options)
    elif memory := task.memory:
        store = None if options.careful or not memory.search else memory.search.store_for(parts, groups, task.note)
        memory.kept_lps = memory.kept_lps if store else {}
    return store or CutStore(groups, len(parts.master.cost))


class HeldBlocks(Protocol):
    """Blocks that the decomposition does not contain, because the processes that made them hold them."""

    def oracle(self, recipe: Recipe) -> Oracle:
        """Returns an oracle for all blocks. It takes the place of any earlier one."""

    def incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        """Checks and prices a point of the master with what the oracle has sent for it."""


class BendersSolve:
    """One search of one decomposition. Whatever it finds is left in the task's progress."""

    def __init__(
        self, setup: Setup, check: Check, task: Task, known_x: Array | None = None, held: HeldBlocks | None = None
    ) -> None:
        self._held = held
        self._parameters = task.options.parameters.of(HighsHeuristicParameters)
        self._setup, self._check, self._task, self._known_x = setup, check, task, known_x
        # Under auto, HiGHS has its turns on the whole model anyway.
        self._may_rescue = task.options.method != "auto" and not task.options.is_textbook
        parts, options, subproblems = setup.decomposition, task.options, task.request.subproblems
        options = options if known_x is None else options.without(Technique.GROUPING)
        self._followed: Incumbent | None = None
        self._store = task.account.store = _first_store(setup, options, task)
        floors = [-np.inf if part.bound is None else task.progress.sign * part.bound for part in subproblems]
        self._master = master = master_for(parts, groups := self._store.theta_of_block, floors, options)
        is_endless = np.isinf(np.where(parts.master.cost < 0, parts.master.upper, parts.master.lower))
        self._slowest_gain = np.abs(parts.master.cost[is_endless & (parts.master.cost != 0)]).min(initial=math.inf)
        # Blocks without costs give only feasibility cuts, and rounding those is far cheaper than rounding the blocks.
        has_costs = parts.traits.has_costs
        suits_rows = (
            has_costs and parts.master.integer.any() and master.influence.reach is None and not master.is_relaxed
        )
        self._recipe = Recipe(
            Chunk((parts.relaxed() if parts.may_leave_gap else parts).families, dict(enumerate(subproblems))),
            groups,
            parts.master.replace(side=None, locate=None),
            master.linked,
            task.progress.sign,
            options if suits_rows and options.rule_sees != "stated" else options.without(Technique.BLOCK_CUTS),
            sends_multipliers=bool(task.memory or task.request.plug_ins.names),
        )

    def run(self, start: Array | None = None) -> None:
        task, parts, options, progress = self._task, self._setup.decomposition, self._task.options, self._task.progress
        if options.lp_engine == "auto" and (large := self._recipe.large_blocks()):
            logger.info("LP solver: HiGHS for %s, because of their size", counted(large, "block"))
        audit = self._audit()  # before the search's oracle, which takes the place of the audit's in held blocks
        with ExitStack() as workers:
            search = Search(self._oracle(workers), self._master, self._store, progress, options, self._incumbent_from)
            if progress.ranking and progress.seeks_alternatives:
                search.plans.columns = plan_columns(parts.master, progress.ranking, task)
            is_tightened = options.uses(Technique.TIGHTENING) and (search.integer & self._master.linked).any()
            search.strengthenings = list(filter(None, (audit, self._tightened if is_tightened else None, audit)))
            self._add_separators(search)
            if self._store.is_inherited:  # a repriced cut has lost its tightening, and no separator has seen it yet
                self._store.strengthen(search.strengthened)
            if start is not None and not parts.may_leave_gap:
                self._warm_start(search, start)
            if options.node_limit == 0:
                raise Stop(Status.NODE_LIMIT)
            after_round = (lambda: None) if options.method == "classic" else progress.end_iteration
            root = Root(search, task.request.plug_ins, self._rescue, parts.price_of_capacity, after_round)
            if self._suits_highs:
                first_work = self._parameters.relaxations_to_earn * work.whole_relaxation(parts.nonzeros)
                root.explorers = [(partial(self._explore_whole, search), first_work)]
            if parts.may_leave_gap:
                blocks = Parts(self._setup.reformulation.problem.normalised(), parts, self._store.theta_of_block)
                return IntegerBlocksLoop(root, blocks, self._check, logger.info).run(start)
            return (solve_by_classic_loop if options.method == "classic" else solve_by_tree)(root, audit)

    def _audit(self) -> CutAudit | None:
        if self._known_x is None:
            return None
        build = self._held.oracle if self._held else partial(Recipe.build, clock=self._task.clock)
        return CutAudit(self._recipe, self._known_x, build)

    def _oracle(self, workers: ExitStack) -> Oracle:
        return self._held.oracle(self._recipe) if self._held else oracle_for(self._recipe, self._task, workers)

    def _add_separators(self, search: Search) -> None:
        options, families = self._task.options, self._recipe.chunk.families
        networks = ((family, find_network(family)) for family in families if options.uses(Technique.CUTSETS))
        sources = [Cutsets(family, network) for family, network in networks if network and search.integer.any()]
        rounded = RoundedCuts(self._master.width, sources, options.parameters.of(RoundedCutParameters))
        search.separators = [rounded, *self._task.request.plug_ins.separators]
        is_known = self._setup.decomposition.knows_its_blocks
        if options.uses(Technique.ROUNDED_CUTS) and is_known and (search.integer & self._master.linked).any():
            search.strengthenings.append(rounded.watch)

    def _tightened(self, cuts: Cuts) -> Cuts:
        tight = tightened(self._master, cuts)
        self._task.progress.counts.techniques[Technique.TIGHTENING] += tight is not cuts
        return tight

    def _warm_start(self, search: Search, start: Array) -> None:
        if violation := self._master.problem.violation(start):
            self._task.note(f"the start was not used: it violates {violation}")
            return
        search.start = self._master.rounded(start)
        if search.try_point(search.start).value == math.inf:
            self._task.note("the start was not used: a block is infeasible there")

    @property
    def _suits_highs(self) -> bool:
        parts = self._setup.decomposition
        is_plain = parts.families and not (parts.master.side or parts.may_leave_gap)
        is_milp = parts.master.integer.any() and not parts.has_squares
        return bool(is_plain and is_milp and parts.nonzeros <= self._parameters.most_nonzeros)

    def _rescue(self, search: Search, _: Point) -> Iterator[Array]:
        """A heuristic: where the search has long found no solution, it asks HiGHS once for one of the whole model."""
        if (incumbent := search.progress.incumbent) is not self._followed and incumbent and self._recipe.chunk.families:
            self._followed = incumbent  # it may be a rival's
            point = self._setup.reformulation.apply_to_point(incumbent.point)
            search.best_x = self._master.rounded(point[self._setup.decomposition.master_columns])
        is_overdue = search.work.total >= self._parameters.work_before_rescue
        if self._may_rescue and not search.progress.incumbent and is_overdue:
            self._may_rescue = False
            if self._suits_highs:
                logger.info("no incumbent yet, so HiGHS looks for one in the whole model")
                self._by_highs(
                    search,
                    (search.lower, search.upper),
                    mip_max_nodes=1,
                    mip_max_improving_sols=1,
                    mip_heuristic_run_rens=True,
                )
        yield from ()

    def _explore_whole(self, search: Search, box: Box, _: Point) -> bool:
        cutoff = search.objective - search.progress.allowed_gap - self._setup.decomposition.master.offset
        most_work = search.options.parameters.of(NeighbourhoodParameters).work_limit(search.work)
        return self._by_highs(search, box, most_work=most_work, objective_bound=cutoff)

    def _by_highs(self, search: Search, box: Box, **limits: Any) -> bool:
        """On the whole model, with x held in a box. Says whether it finished."""
        task, columns, points = self._task, self._setup.decomposition.master_columns, list[Array]()
        whole = self._setup.reformulation.problem.normalised().bare()
        whole = whole.replace(lower=whole.lower.copy(), upper=whole.upper.copy(), offset=0.0)
        whole.lower[columns], whole.upper[columns] = box
        is_finished, spent = False, self._parameters.work_of_crash
        try:
            is_finished, spent = call_apart(
                "HiGHS", partial(search_by_highs, whole, **limits), task.clock, points.append
            )
        except Crash as crash:
            task.note(f"{crash}; the solve went on without it")
        finally:
            if points and (incumbent := self._check(points[-1])):
                task.progress.offer(incumbent)
        search.work.blocks += max(spent, work.whole_relaxation(whole.matrix.nnz) / 2)
        if points:
            search.try_point(self._master.rounded(points[-1][columns]))
        return is_finished

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        if self._held:
            return self._held.incumbent_from(x, solutions)
        if not self._recipe.chunk.subproblems:
            self._followed = found = self._check(self._setup.decomposition.assemble(x, solutions))
            if found and found.magnitude > HUGE * self._slowest_gain:  # the master's LP could overlook it
                self._slowest_gain = math.inf
                if has_ray(self._task):
                    raise NoFiniteBound
            return found
        own, values = self._check(x), np.array([value.item() for _, value in solutions])
        return own and Incumbent(own.point, own.value + math.fsum(values), own.magnitude + np.abs(values).sum())
