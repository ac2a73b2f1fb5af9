"""Puts the master, the oracle and the plug-ins together for one decomposition, and runs the algorithm."""

import math
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import Any

import numpy as np

from scipbenders.algorithms.classic import solve_by_classic_loop
from scipbenders.algorithms.integer_blocks.loop import IntegerBlocksLoop
from scipbenders.algorithms.integer_blocks.parts import Parts
from scipbenders.algorithms.layout import master_for, thetas_of_blocks
from scipbenders.algorithms.root import Root
from scipbenders.algorithms.tree import solve_by_tree
from scipbenders.backends.highs_mip import solve_by_highs
from scipbenders.base.arrays import Array
from scipbenders.base.clock import Status, Stop
from scipbenders.base.errors import Crash
from scipbenders.base.magnitudes import HUGE
from scipbenders.base.options import Technique
from scipbenders.base.parameters import PATIENCE
from scipbenders.base.progress import Incumbent
from scipbenders.base.words import counted
from scipbenders.benders.cut_rows import tightened
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.search import NoFiniteBound, Search
from scipbenders.benders.store import CutStore
from scipbenders.benders.subproblem import Oracle, Solutions
from scipbenders.decomposition.network import find_network
from scipbenders.isolation.call import call_apart
from scipbenders.oracles.audit import CutAudit
from scipbenders.oracles.recipe import Recipe
from scipbenders.parallel.mpi import on_ranks
from scipbenders.parallel.processes import on_processes
from scipbenders.plugins.separators.cutsets import Cutsets
from scipbenders.report.log import logger
from scipbenders.solver.check import Check
from scipbenders.solver.evidence import has_ray
from scipbenders.solver.setup import Setup
from scipbenders.solver.task import Task

_LARGEST_RESCUE = 500_000  # nonzeros


class BendersSolve:
    """One search of one decomposition. Whatever it finds is left in the task's progress."""

    def __init__(self, setup: Setup, check: Check, task: Task, known_x: Array | None = None) -> None:
        self._setup, self._check, self._task, self._known_x, self._may_rescue = setup, check, task, known_x, True
        parts, options, subproblems = setup.decomposition, task.options, task.request.subproblems
        options = options if known_x is None else options.without(Technique.GROUPING)
        keeper = None if options.careful else task.keeper  # the saved cuts may be what went wrong
        groups = thetas_of_blocks(parts, options)
        self._store = keeper.store_for(setup, groups, options) if keeper else CutStore(groups, len(parts.master.cost))
        floors = [-np.inf if part.bound is None else task.progress.sign * part.bound for part in subproblems]
        self._master = master = master_for(parts, groups := self._store.theta_of_block, floors, options)
        is_endless = np.isinf(np.where(parts.master.cost < 0, parts.master.upper, parts.master.lower))
        self._slowest_gain = np.abs(parts.master.cost[is_endless & (parts.master.cost != 0)]).min(initial=math.inf)
        suits_rows = parts.master.integer.any() and master.influence.reach is None and not master.is_relaxed
        self._recipe = Recipe(
            (parts.relaxed() if parts.may_leave_gap else parts).families,
            dict(enumerate(subproblems)),
            groups,
            parts.master.replace(side=None, locate=None),
            master.linked,
            task.progress.sign,
            options if suits_rows and options.rule_sees != "stated" else options.without(Technique.BLOCK_CUTS),
        )

    def run(self, start: Array | None = None) -> None:
        task, parts, options, progress = self._task, self._setup.decomposition, self._task.options, self._task.progress
        if options.lp_engine == "auto" and (large := self._recipe.large_blocks()):
            logger.info("LP solver: HiGHS for %s, because of their size", counted(large, "block"))
        audit = None if self._known_x is None else CutAudit(self._recipe, self._known_x, task.clock)
        with self._oracle() as oracle:
            search = Search(oracle, self._master, self._store, progress, options, self._incumbent_from)
            search.separators = [*self._separators(), *task.request.plug_ins.separators]
            is_tightened = options.uses(Technique.TIGHTENING) and (search.integer & self._master.linked).any()
            search.strengthenings = list(filter(None, (audit, self._tightened if is_tightened else None, audit)))
            if start is not None and not parts.may_leave_gap:
                self._warm_start(search, start)
            if options.node_limit == 0:
                raise Stop(Status.NODE_LIMIT)
            after_round = (lambda: None) if options.method == "classic" else progress.end_iteration
            root = Root(search, task.request.plug_ins, self._rescue, parts.price_of_capacity, after_round)
            if parts.may_leave_gap:
                blocks = Parts(self._setup.reformulation.problem.normalised(), parts, self._store.theta_of_block)
                return IntegerBlocksLoop(root, blocks, self._check, logger.info).run(start)
            return (solve_by_classic_loop if options.method == "classic" else solve_by_tree)(root, audit)

    def _oracle(self) -> AbstractContextManager[Oracle]:
        task = self._task
        if task.options.mpi or task.options.workers > 1:
            return (on_ranks if task.options.mpi else on_processes)(self._recipe, task.clock, task.note)
        return nullcontext(self._recipe.build(task.clock))

    def _separators(self) -> Iterator[Cutsets]:
        for family in self._recipe.families if self._task.options.uses(Technique.CUTSETS) else ():
            if network := find_network(family):
                yield Cutsets(family, network, self._master.problem.upper)

    def _tightened(self, cuts: Cuts) -> Cuts:
        tight = tightened(self._master, cuts)
        self._task.progress.techniques[Technique.TIGHTENING] += tight is not cuts
        return tight

    def _warm_start(self, search: Search, start: Array) -> None:
        if violation := self._master.problem.violation(start):
            self._task.note(f"the start was not used: it violates {violation}")
        elif search.try_point(self._master.rounded(start)).value == math.inf:
            self._task.note("the start was not used: a block is infeasible there")

    def _rescue(self, search: Search, _: Point) -> Iterator[Array]:
        """A heuristic: where the search has long found no solution, it asks HiGHS once for one of the whole model."""
        parts, task = self._setup.decomposition, self._task
        if task.progress.incumbent or not self._may_rescue or search.work + search.master_work < PATIENCE.work:
            return
        self._may_rescue = False
        is_suited = parts.master.integer.any() and parts.nonzeros <= _LARGEST_RESCUE and not parts.may_leave_gap
        if not is_suited or parts.master.side or task.request.subproblems:
            return
        logger.info("no incumbent yet, so HiGHS looks for one in the whole model")
        limits: dict[str, Any] = {"mip_max_nodes": 1, "mip_allow_restart": False, "mip_max_improving_sols": 1}
        points, whole = list[Array](), self._setup.reformulation.problem.normalised().bare()
        try:
            call_apart("HiGHS", partial(solve_by_highs, whole, **limits), task.clock, points.append)
        except Crash as crash:
            task.note(f"{crash}; the solve went on without it")
        for point in points[-1:]:
            if incumbent := self._check(point):
                task.progress.offer(incumbent)
            yield point[parts.master_columns]

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        if not self._recipe.subproblems:
            found = self._check(self._setup.decomposition.assemble(x, solutions))
            if found and found.magnitude > HUGE * self._slowest_gain:  # the master's LP could overlook it
                self._slowest_gain = math.inf
                if has_ray(self._task):
                    raise NoFiniteBound
            return found
        own, values = self._check(x), np.array([value.item() for _, value in solutions])
        return own and Incumbent(own.point, own.value + math.fsum(values), own.magnitude + np.abs(values).sum())
