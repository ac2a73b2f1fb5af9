"""Phase 4: searches by Benders cuts, or has the whole model solved."""

import math

from scipbenders.driver.findings import Leftovers, SolvedBy
from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.hand_over import MonolithicSolve
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.starts import first_point, known_solution
from scipbenders.driver.phases.statement import stated_master
from scipbenders.driver.warm_start.interface import WarmStart
from scipbenders.report.log import logger
from scipbenders.structure.verdict import NO_PARTITION, objection
from scipbenders.transform.presolve.loop import summaries
from scipbenders.util.clock import until_optimal
from scipbenders.util.progress import Progress


class SearchPhase:
    """Chooses what solves a decomposed model, and runs it. The progress gets the incumbent and the bound."""

    def __init__(
        self, instance: Instance, progress: Progress, warm_start: WarmStart, solved_by: SolvedBy, leftovers: Leftovers
    ) -> None:
        self._instance = instance
        self._progress = progress
        self._warm_start = warm_start
        self._solved_by = solved_by
        self._leftovers = leftovers

    def run(self, setup: Setup, check: Check) -> None:
        instance = self._instance
        options = instance.options
        parts = setup.decomposition
        self._leftovers.setup = setup
        self._leftovers.store = None
        self._leftovers.duals = None
        doubt = None if instance.statement.subproblems else objection(parts)
        for summary in summaries(setup.reformulation):
            logger.info("reformulation: %s", summary)
        if len(stated := stated_master(instance)):
            self._progress.events.shown_columns = stated
        is_curved = parts.master.is_nonlinear or (parts.has_squares and not parts.has_integers)
        monolithic = MonolithicSolve(instance, self._progress, self._solved_by, self._leftovers)
        with until_optimal():
            if not parts.block_count:
                monolithic.run("there is nothing to decompose: no column is left for an LP block")
            elif not len(parts.master_columns):
                monolithic.run(NO_PARTITION)
            elif options.method != "auto":
                self._by_benders(setup, check, doubt)
            elif doubt and (is_curved or options.node_limit is not None):
                monolithic.run(doubt)
            elif parts.has_squares and not (parts.has_integers or parts.master.side):  # SCIP is no match on these
                why = "the model is continuous, and its matrix is cheap to factorise"
                if not monolithic.settles_as_convex(why, only_if_light=True):
                    self._by_benders(setup, check)
            else:
                with monolithic.taking_turns(parts, doubt, self._warm_start):
                    self._by_benders(setup, check)

    def _by_benders(self, setup: Setup, check: Check, doubt: str | None = None) -> None:
        instance = self._instance
        progress = self._progress
        parts = setup.decomposition
        self._solved_by.method = "classic" if instance.options.method == "classic" else "tree"
        self._solved_by.blocks = parts.independent_blocks
        self._leftovers.reformulation = setup.reformulation
        progress.counts.techniques.update(setup.counts)
        for text in setup.split.notes:
            instance.note(text)
        if setup.split.reason:
            logger.info("split: %s", setup.split.reason)
        logger.info("master: %s", parts.master)
        logger.info("blocks: %s", parts.describe_blocks())
        if doubt and instance.options.method == "tree":
            logger.warning("Benders may not suit this model: %s; try method auto or direct", doubt)
        instance.clock.check()
        if parts.master.has_empty_range():
            progress.raise_bound(math.inf)
            return
        known_x = known_solution(setup, instance)
        start = first_point(setup, check, instance, progress)
        benders = BendersSolve(setup, check, instance, progress, self._warm_start, known_x)
        self._leftovers.store = benders.store
        benders.run(start)
