"""Puts the master, the oracle and the plug-ins together for one decomposition, and runs the algorithm."""

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import Protocol

import numpy as np

from scipbenders.algorithms.classic import solve_by_classic_loop
from scipbenders.algorithms.integer_blocks.loop import FewWholePoints, IntegerBlocksLoop
from scipbenders.algorithms.integer_blocks.parts import Parts
from scipbenders.algorithms.layout import master_for, thetas_of_blocks
from scipbenders.algorithms.root import Root, trades_shares
from scipbenders.algorithms.tree import solve_by_tree
from scipbenders.benders.cut_rows import tightened
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.plugins.separators.cutsets import Cutsets
from scipbenders.benders.plugins.separators.rounded_cuts import RoundedCutParameters, RoundedCuts
from scipbenders.benders.search import NoFiniteBound, Search
from scipbenders.benders.subproblem import Oracle, Solutions
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.highs_heuristics import HighsHeuristics
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.questions.alternatives import plan_columns
from scipbenders.driver.questions.rays import has_ray
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.driver.workers import oracle_for
from scipbenders.model.problem import Problem
from scipbenders.report.log import logger
from scipbenders.structure.network import find_network
from scipbenders.subproblems.audit import CutAudit
from scipbenders.subproblems.chunks import Chunk
from scipbenders.subproblems.recipe import Recipe
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, Stop
from scipbenders.util.incumbent import Incumbent
from scipbenders.util.magnitudes import HUGE
from scipbenders.util.options import Options, Technique
from scipbenders.util.progress import Progress
from scipbenders.util.words import counted


class HeldBlocks(Protocol):
    """Blocks that the decomposition does not contain, because the processes that made them hold them."""

    def oracle(self, recipe: Recipe) -> Oracle:
        """Returns an oracle for all blocks. It takes the place of any earlier one."""

    def incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        """Checks and prices a point of the master with what the oracle has sent for it."""


class BendersSolve:
    """One search of one decomposition. The progress gets its incumbent and its bound, and `store` keeps its cuts."""

    def __init__(
        self,
        setup: Setup,
        check: Check,
        instance: Instance,
        progress: Progress,
        warm_start: WarmStart,
        known_x: Array | None = None,
        held: HeldBlocks | None = None,
    ) -> None:
        """`known_x` is a feasible point of the master, which no cut may remove."""
        self._setup = setup
        self._check = check
        self._instance = instance
        self._progress = progress
        self._warm_start = warm_start
        self._known_x = known_x
        self._held = held
        self._highs = HighsHeuristics(setup, check, instance)
        self._followed: Incumbent | None = None  # the last incumbent whose x the search knows
        parts = setup.decomposition
        options = instance.options if known_x is None else instance.options.without(Technique.GROUPING)
        self.store = warm_start.store_for(setup, thetas_of_blocks(parts, options), options)
        self.store.needs_multipliers = instance.statement.seeks_duals and not (parts.has_integers or held)
        subproblems = instance.statement.subproblems
        floors = [-np.inf if part.bound is None else progress.sign * part.bound for part in subproblems]
        self._master = master_for(parts, self.store.theta_of_block, floors, options)
        self._slowest_gain = _slowest_gain(self._master.problem)
        self._recipe = self._recipe_under(options)

    def run(self, start: Array | None = None) -> None:
        parts = self._setup.decomposition
        options = self._instance.options
        progress = self._progress
        if options.lp_engine == "auto" and (large := self._recipe.large_blocks()):
            logger.info("LP solver: HiGHS for %s, because of their size", counted(large, "block"))
        audit = self._audit()  # before the search's oracle, which takes the place of the audit's in held blocks
        with ExitStack() as workers:
            search = Search(self._oracle(workers), self._master, self.store, progress, options, self._incumbent_from)
            if progress.ranking and progress.seeks_alternatives:
                search.plans.columns = plan_columns(parts.master, progress.ranking, self._instance.model)
            self._add_strengthenings(search, audit)
            self._add_separators(search)
            if self.store.is_inherited:  # a repriced cut has lost its tightening, and no separator has seen it yet
                self.store.strengthen(search.strengthened)
            if start is not None and not parts.may_leave_gap:
                self._try_start(search, start)
            if options.node_limit == 0:
                raise Stop(Status.NODE_LIMIT)
            after_round = (lambda: None) if options.method == "classic" else progress.end_iteration
            root = Root(search, self._instance.statement.plug_ins, self._rescue, parts, after_round)
            if self._highs.suit_the_model:
                root.explorers = [(partial(self._highs.explore, search), self._highs.work_before_exploring)]
            if parts.may_leave_gap:
                self._solve_with_integer_blocks(root, start, workers)
            elif options.method == "classic":
                solve_by_classic_loop(root, audit)
            else:
                solve_by_tree(root, audit)

    def _solve_with_integer_blocks(self, root: Root, start: Array | None, workers: ExitStack) -> None:
        """Strengthens the cuts of the relaxed blocks. If few whole points are left, a tree then prices them exactly."""
        parts = self._setup.decomposition
        progress = self._progress
        blocks = Parts(self._setup.reformulation.problem.normalised(), parts, self.store.theta_of_block)
        try:
            IntegerBlocksLoop(root, blocks, self._check, logger.info).run(start)
        except FewWholePoints:
            self._price_points_in_tree(root, workers)
            if not progress.is_settled_by(progress.bound):  # a block's MIP was left unfinished
                raise

    def _price_points_in_tree(self, root: Root, workers: ExitStack) -> None:
        """Runs a new search, whose blocks keep their integer columns. It takes over the cuts and the best x.

        With so few points left, it needs neither a stabilisation nor separators of ours.
        """
        logger.info("phase: a tree over the few whole points that are left")
        parts = self._setup.decomposition
        options = self._instance.options.without(Technique.LEVEL_SET)
        self._master = master_for(parts, self.store.theta_of_block, [], options)
        self._master.is_relaxed = False
        self._recipe = replace(self._recipe, chunk=Chunk(parts.families), shares=None)
        workers.close()

        search = Search(self._oracle(workers), self._master, self.store, self._progress, options, self._incumbent_from)
        search.separators = list(root.own.separators)
        self._follow_incumbent(search)
        solve_by_tree(replace(root, search=search, point=None, level=None), audit=None)

    def _recipe_under(self, options: Options) -> Recipe:
        parts = self._setup.decomposition
        master = self._master
        statement = self._instance.statement
        # Blocks without costs give only feasibility cuts, and rounding those is far cheaper than rounding the blocks.
        has_costs = parts.traits.has_costs
        suits_rows = (
            has_costs and parts.master.integer.any() and master.influence.reach is None and not master.is_relaxed
        )
        needs_multipliers = self.store.needs_multipliers or self._warm_start.needs_multipliers or master.is_costless
        return Recipe(
            Chunk((parts.relaxed() if parts.may_leave_gap else parts).families, dict(enumerate(statement.subproblems))),
            self.store.theta_of_block,
            parts.master.replace(side=None, locate=None),
            master.linked,
            self._progress.sign,
            options if suits_rows and options.rule_sees != "stated" else options.without(Technique.BLOCK_CUTS),
            sends_multipliers=needs_multipliers or bool(statement.plug_ins.names),
            shares=master.influence.shares if trades_shares(parts, master, options) else None,
        )

    def _audit(self) -> CutAudit | None:
        if self._known_x is None:
            return None
        build = self._held.oracle if self._held else partial(Recipe.build, clock=self._instance.clock)
        return CutAudit(self._recipe, self._known_x, build)

    def _oracle(self, workers: ExitStack) -> Oracle:
        if self._held:
            return self._held.oracle(self._recipe)
        return oracle_for(self._recipe, self._instance, self._progress, self._warm_start.kept_lps, workers)

    def _add_strengthenings(self, search: Search, audit: CutAudit | None) -> None:
        """The audit sees each cut both before and after it is tightened."""
        if audit:
            search.strengthenings.append(audit)
        if self._instance.options.uses(Technique.TIGHTENING) and (search.integer & self._master.linked).any():
            search.strengthenings.append(self._tightened)
        if audit:
            search.strengthenings.append(audit)

    def _add_separators(self, search: Search) -> None:
        options = self._instance.options
        families = self._recipe.chunk.families
        cutsets = []
        if options.uses(Technique.CUTSETS) and search.integer.any():
            cutsets = [Cutsets(family, network) for family in families if (network := find_network(family))]
        rounded = RoundedCuts(self._master.width, cutsets, options.parameters.of(RoundedCutParameters))
        search.separators = [rounded, *self._instance.statement.plug_ins.separators]
        is_known = self._setup.decomposition.knows_its_blocks
        if options.uses(Technique.ROUNDED_CUTS) and is_known and (search.integer & self._master.linked).any():
            search.strengthenings.append(rounded.watch)

    def _tightened(self, cuts: Cuts) -> Cuts:
        tight = tightened(self._master, cuts)
        if tight is not cuts:
            self._progress.counts.techniques[Technique.TIGHTENING] += 1
        return tight

    def _try_start(self, search: Search, start: Array) -> None:
        if violation := self._master.problem.violation(start):
            self._instance.note(f"the start was not used: it violates {violation}")
            return
        search.start = self._master.rounded(start)
        if search.try_point(search.start).value == math.inf:
            self._instance.note("the start was not used: a block is infeasible there")

    def _rescue(self, search: Search, _: Point) -> Iterator[Array]:
        """A heuristic that proposes nothing itself. It tells the search of solutions from the whole model."""
        if self._progress.incumbent is not self._followed:  # a solver of the whole model may have found it
            self._follow_incumbent(search)
        self._highs.rescue(search)
        yield from ()

    def _follow_incumbent(self, search: Search) -> None:
        """Tells the search the master columns of the incumbent."""
        incumbent = self._progress.incumbent
        if incumbent and self._recipe.chunk.families:
            self._followed = incumbent
            point = self._setup.reformulation.apply_to_point(incumbent.point)
            search.best_x = self._master.rounded(point[self._setup.decomposition.master_columns])

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        if self._held:
            return self._held.incumbent_from(x, solutions)
        if not self._recipe.chunk.subproblems:
            self._followed = found = self._check(self._setup.decomposition.assemble(x, solutions))
            if found and found.magnitude > HUGE * self._slowest_gain:  # the master's LP could overlook it
                self._slowest_gain = math.inf
                if has_ray(self._instance):
                    raise NoFiniteBound
            return found
        own = self._check(x)
        values = np.array([value.item() for _, value in solutions])
        return own and Incumbent(own.point, own.value + math.fsum(values), own.magnitude + np.abs(values).sum())


def _slowest_gain(master: Problem) -> float:
    """Returns the least rate at which a master column could lower the objective for ever."""
    is_endless = np.isinf(np.where(master.cost < 0, master.upper, master.lower))
    return float(np.abs(master.cost[is_endless & (master.cost != 0)]).min(initial=math.inf))
