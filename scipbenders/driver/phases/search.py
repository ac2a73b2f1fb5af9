"""Stage 4: searches by Benders cuts, or has the whole model solved."""

import math
from dataclasses import dataclass

from scipbenders.driver.phases.benders import BendersSolve
from scipbenders.driver.phases.check import Check
from scipbenders.driver.phases.convex import settled_as_convex
from scipbenders.driver.phases.hand_over import solve_whole, with_rivals
from scipbenders.driver.phases.setup import Setup
from scipbenders.driver.phases.starts import first_point, known_solution
from scipbenders.driver.phases.statement import stated_master
from scipbenders.driver.task import Task
from scipbenders.report.log import logger
from scipbenders.structure.verdict import NO_PARTITION, objection
from scipbenders.transform.presolve.loop import summaries
from scipbenders.util.clock import until_optimal


@dataclass(frozen=True)
class ChoiceParameters:
    """How method `auto` chooses between Benders and the solvers of the whole model."""

    # Nonzeros, up to which the tree gets its turns even where the structure speaks against it.
    small_model: int = 50_000


def search(setup: Setup, check: Check, task: Task) -> None:
    """Leaves its incumbent and its bound in the task's progress."""
    parts, doubt = setup.decomposition, None if task.request.subproblems else objection(setup.decomposition)
    for summary in summaries(setup.reformulation):
        logger.info("reformulation: %s", summary)
    if len(stated := stated_master(task)):
        task.progress.events.shown_columns = stated
    is_curved = parts.master.is_nonlinear or (parts.has_squares and not parts.has_integers)
    is_large = parts.nonzeros > task.options.parameters.of(ChoiceParameters).small_model
    with until_optimal():
        if not parts.block_count:
            solve_whole(task, "there is nothing to decompose: no column is left for an LP block")
        elif not len(parts.master_columns):
            solve_whole(task, NO_PARTITION)
        elif task.options.method != "auto":
            _by_benders(setup, check, task, doubt)
        elif doubt and (is_large or is_curved or task.options.node_limit is not None):
            solve_whole(task, doubt)
        elif parts.has_squares and not (parts.has_integers or parts.master.side):  # SCIP is no rival on these
            why = "the model is continuous, and its matrix is cheap to factorise"
            if not settled_as_convex(task, why, only_if_light=True):
                _by_benders(setup, check, task, None)
        else:
            with with_rivals(setup, task, doubt):
                _by_benders(setup, check, task, None)


def _by_benders(setup: Setup, check: Check, task: Task, doubt: str | None) -> None:
    parts, account = setup.decomposition, task.account
    account.method = "classic" if task.options.method == "classic" else "tree"
    account.blocks, account.reformulation = parts.independent_blocks, setup.reformulation
    task.progress.counts.techniques.update(setup.counts)
    for text in setup.split.notes:
        task.note(text)
    if setup.split.reason:
        logger.info("split: %s", setup.split.reason)
    logger.info("master: %s", parts.master)
    logger.info("blocks: %s", parts.describe_blocks())
    if doubt and task.options.method == "tree":
        logger.warning("Benders may not suit this model: %s; try method auto or direct", doubt)
    task.clock.check()
    if parts.master.has_empty_range():
        return task.progress.raise_bound(math.inf)
    known, start = known_solution(setup, task), first_point(setup, check, task)
    return BendersSolve(setup, check, task, known).run(start)
