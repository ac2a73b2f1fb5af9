"""Sets up the master, the oracle and the evaluator for a plan, and runs the method."""

import math
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import Any

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.errors import Crash
from scipbenders.base.options import Options, Technique
from scipbenders.base.words import counted
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.isolation.call import call_apart
from scipbenders.lp.highs_mip import solve_by_highs
from scipbenders.oracles.audit import CutAudit
from scipbenders.oracles.protocol import Oracle, Solutions
from scipbenders.oracles.recipe import Recipe
from scipbenders.parallel.mpi import on_ranks
from scipbenders.parallel.processes import on_processes
from scipbenders.report.log import logger
from scipbenders.search.classic import solve_by_classic_loop
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.integer_blocks.loop import solve_with_integer_blocks
from scipbenders.search.integer_blocks.parts import Parts
from scipbenders.search.layout import master_for, thetas_of_blocks
from scipbenders.search.progress import Incumbent
from scipbenders.search.tree import solve_by_tree
from scipbenders.solving.check import Check
from scipbenders.solving.decomposition import Plan
from scipbenders.solving.task import Task

_LARGEST_RESCUE = 500_000  # nonzeros


def layout_of(decomposition: Decomposition, options: Options, groups: Array | None = None) -> list[Any]:
    """All that must be the same for saved cuts to mean the same."""
    master, groups = decomposition.master, thetas_of_blocks(decomposition, options) if groups is None else groups
    columns = decomposition.master_columns, decomposition.block_columns, decomposition.block_starts
    couplings = (family.T.matrix.data for family in decomposition.families)
    return [*columns, groups, master.cost, master.lower, master.upper, master.matrix.data, *couplings]


class BendersSolve:
    """One search of one decomposition. Whatever it finds is left in the task's progress."""

    def __init__(self, plan: Plan, check: Check, task: Task, known_x: Array | None = None) -> None:
        self._plan, self._check, self._task, self._known_x = plan, check, task, known_x
        parts, options, subproblems = plan.decomposition, task.options, task.request.subproblems
        self._groups = thetas_of_blocks(parts, options if known_x is None else options.without(Technique.GROUPING))
        floors = [-np.inf if part.bound is None else task.progress.sign * part.bound for part in subproblems]
        self._master = master = master_for(parts, self._groups, floors, options)
        box, problem = (master.problem.lower, master.problem.upper), master.problem
        self._recipe = Recipe(
            (parts.relaxed() if parts.may_leave_gap else parts).families,
            dict(enumerate(subproblems)),
            self._groups,
            *box,
            problem.integer,
            master.linked,
            task.progress.sign,
            options if master.takes_block_cuts else options.without(Technique.BLOCK_CUTS),
        )

    def run(self, start: Array | None = None) -> None:
        task, parts, options = self._task, self._plan.decomposition, self._task.options
        if options.lp_engine == "auto" and (large := self._recipe.large_blocks()):
            logger.info("LP solver: HiGHS for %s, because of their size", counted(large, "block"))
        audit = None if self._known_x is None else CutAudit(self._recipe, self._known_x, task.clock)
        archive = None
        if task.keeper and not options.careful:  # the saved cuts may be what went wrong
            archive = task.keeper.archive_for(self._master.width, layout_of(parts, options, self._groups))
        with self._oracle() as oracle:
            evaluator = Evaluator(
                oracle, self._master, task.progress, options, self._incumbent_from, self._rescue, audit, archive
            )
            if parts.may_leave_gap:
                blocks = Parts(self._plan.reformulation.problem.normalised(), parts, self._groups)
                return solve_with_integer_blocks(evaluator, blocks, self._check, start, logger.info)
            if start is not None:
                self._warm_start(evaluator, start)
            return (solve_by_classic_loop if options.method == "classic" else solve_by_tree)(evaluator)

    def _oracle(self) -> AbstractContextManager[Oracle]:
        task = self._task
        if task.options.mpi or task.options.workers > 1:
            return (on_ranks if task.options.mpi else on_processes)(self._recipe, task.clock, task.note)
        return nullcontext(self._recipe.build(task.clock))

    def _warm_start(self, evaluator: Evaluator, start: Array) -> None:
        if violation := self._master.problem.violation(start):
            self._task.note(f"the start was not used: it violates {violation}")
        elif evaluator.try_point(self._master.rounded(start)).value == math.inf:
            self._task.note("the start was not used: a block is infeasible there")

    def _rescue(self) -> Array | None:
        """Asks HiGHS for a first solution of the whole model, and returns its master columns."""
        parts, task = self._plan.decomposition, self._task
        is_suited = parts.master.integer.any() and parts.nonzeros <= _LARGEST_RESCUE and not parts.may_leave_gap
        if not is_suited or parts.master.side or task.request.subproblems:
            return None
        logger.info("no incumbent yet, so HiGHS looks for one in the whole model")
        limits: dict[str, Any] = {"mip_max_nodes": 1, "mip_allow_restart": False, "mip_max_improving_sols": 1}
        points: list[Array] = []
        whole = self._plan.reformulation.problem.normalised().bare()
        try:
            call_apart("HiGHS", partial(solve_by_highs, whole, **limits), task.clock, points.append)
        except Crash as crash:
            task.note(f"{crash}; the solve went on without it")
        if points and (incumbent := self._check(points[-1])):
            task.progress.offer(incumbent)
        return points[-1][parts.master_columns] if points else None

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        if not self._recipe.subproblems:
            return self._check(self._plan.decomposition.assemble(x, solutions))
        own, values = self._check(x), np.array([value.item() for _, value in solutions])
        return own and Incumbent(own.point, own.value + math.fsum(values), own.magnitude + np.abs(values).sum())
