"""Sets up the master and the oracle for a decomposition, and runs the search."""

import math
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.options import Options, Technique
from scipbenders.base.words import Note, counted
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.decomposition.mean import mean_scenario
from scipbenders.oracles.audit import CutAudit
from scipbenders.oracles.protocol import Oracle, Solutions
from scipbenders.oracles.recipe import Recipe
from scipbenders.oracles.user import Subproblem
from scipbenders.parallel.mpi import on_ranks
from scipbenders.parallel.processes import on_processes
from scipbenders.report.log import logger
from scipbenders.search.archive import CutArchive
from scipbenders.search.classic import solve_by_classic_loop
from scipbenders.search.evaluator import Evaluator
from scipbenders.search.master import Master, objective_step
from scipbenders.search.progress import Incumbent, Progress
from scipbenders.search.strategies.level import suits_levels
from scipbenders.search.tree import solve_by_tree
from scipbenders.solving.certificate import Certifier
from scipbenders.solving.resuming import Keeper


class BendersSolve:
    """One search of one decomposition. Whatever it finds is left in `progress`."""

    def __init__(
        self,
        decomposition: Decomposition,
        certify: Certifier,
        subproblems: tuple[Subproblem, ...],
        options: Options,
        progress: Progress,
        note: Note,
        known_x: Array | None = None,
    ) -> None:
        self._decomposition, self._options, self._progress, self._note = decomposition, options, progress, note
        self._certify, self._known_x = certify, known_x
        self._archive: CutArchive | None = None
        problem, families = decomposition.master, decomposition.families
        keeps_mean = options.uses(Technique.MEAN_SCENARIO) and options.method != "classic"
        mean = mean_scenario(families) if keeps_mean else None
        influence = decomposition.influence() if families else (np.ones(len(problem.cost), bool),) * 2
        has_lp_blocks = bool(families) and not any(family.integer.any() for family in families)
        has_levels = has_lp_blocks and not mean and suits_levels(problem, influence[0] | influence[1], options)
        groups = np.arange(decomposition.block_count)
        if families and known_x is None and options.uses(Technique.GROUPING):
            most = _most_thetas(decomposition, has_levels)
            groups = groups if len(groups) <= most else decomposition.block_order() * most // len(groups)
        floors = np.zeros(len(groups))
        floors[: len(subproblems)] = [-np.inf if p.bound is None else progress.sign * p.bound for p in subproblems]
        for family in families:
            floors[family.blocks] = family.floors(problem.lower, problem.upper)
        self._master = Master(
            problem,
            np.bincount(groups, floors),
            influence,
            mean,
            decomposition.reach() if has_levels else None,
        )
        if families and not any(family.cost.any() for family in families):
            self._master.step = objective_step(problem)
        self._recipe = Recipe(
            families,
            dict(enumerate(subproblems)),
            groups,
            problem.lower,
            problem.upper,
            problem.integer,
            self._master.linked,
            progress.sign,
            options,
        )

    def keep_cuts_with(self, keeper: Keeper) -> None:
        decomposition, master = self._decomposition, self._master.problem
        columns = decomposition.master_columns, decomposition.block_columns, decomposition.block_starts
        units = (
            master.cost,
            master.lower,
            master.upper,
            master.matrix.data,
            *(f.T.matrix.data for f in decomposition.families),
        )
        self._archive = keeper.archive_for(len(master.cost), *columns, self._recipe.theta_of_block, *units)

    def run(
        self,
        start: Array | None = None,
        rescue: Callable[[], Array | None] | None = None,
        interlude: Callable[[], None] = lambda: None,
    ) -> None:
        progress = self._progress
        if self._options.lp_engine == "auto" and (large := self._recipe.large_blocks()):
            logger.info("LP solver: HiGHS for %s, because of their size", counted(large, "block"))
        audit = None if self._known_x is None else CutAudit(self._recipe, self._known_x, progress.clock)
        with self._oracle() as oracle:
            evaluator = Evaluator(oracle, self._master, progress, self._options, self._incumbent_from, audit)
            evaluator.archive, evaluator.interlude = self._archive, interlude
            evaluator.rescue = rescue and partial(self._rescue, evaluator, rescue)
            if start is not None:
                self._warm_start(evaluator, start)
            (solve_by_classic_loop if self._options.method == "classic" else solve_by_tree)(evaluator)

    def _oracle(self) -> AbstractContextManager[Oracle]:
        if self._options.mpi or self._options.workers > 1:
            return (on_ranks if self._options.mpi else on_processes)(self._recipe, self._progress.clock, self._note)
        return nullcontext(self._recipe.build(self._progress.clock))

    def _warm_start(self, evaluator: Evaluator, start: Array) -> None:
        problem = self._master.problem
        if violation := problem.violation(start):
            self._note(f"the start was not used: it violates {violation}")
        elif evaluator.try_point(self._master.rounded(start)).value == math.inf:
            self._note("the start was not used: a block is infeasible there")

    def _rescue(self, evaluator: Evaluator, find_point: Callable[[], Array | None]) -> None:
        with self._progress.timing("heuristics"):
            if (point := find_point()) is not None:
                if incumbent := self._certify(point):
                    self._progress.offer(incumbent)
                evaluator.try_point(self._master.rounded(point[self._decomposition.master_columns]))

    def _incumbent_from(self, x: Array, solutions: Solutions) -> Incumbent | None:
        if not self._recipe.subproblems:
            return self._certify(self._decomposition.assemble(x, solutions))
        own, values = self._certify(x), np.array([value.item() for _, value in solutions])
        return own and Incumbent(own.point, own.value + math.fsum(values), own.magnitude + np.abs(values).sum())


def _most_thetas(decomposition: Decomposition, has_levels: bool) -> int:
    """More θ mean fewer rounds, but a slower master. The tree may later take fewer."""
    if has_levels:
        return 32  # each is a column in the dense algebra of the centre
    if any(family.integer.any() for family in decomposition.families):
        return 8  # the cuts of integer recourse hold every column
    if not decomposition.master.integer.any():
        return 128
    of_round = sum(f.W.nnz * (math.sqrt(len(f)) if f.shares_duals else len(f)) for f in decomposition.families)
    return int(np.clip(math.sqrt(of_round), 256, 512))  # the dearer a round, the more it pays to spare one
