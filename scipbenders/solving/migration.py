"""A checkpoint knows its master only by a digest. Where today's plan has another, the earlier plans are tried."""

from collections.abc import Iterator

from scipbenders.base.options import Technique
from scipbenders.border.finder import BorderFinder
from scipbenders.model.problem import Problem
from scipbenders.presolve.driver import first_presolve
from scipbenders.reformulation.step import Reformulation
from scipbenders.solving.benders import layout_of
from scipbenders.solving.border import Split, find_border, with_rows_split
from scipbenders.solving.decomposition import Plan, decompose
from scipbenders.solving.presolve import conditioned, presolve
from scipbenders.solving.task import Task


def fitted_to_checkpoint(plan: Plan, task: Task) -> Plan:
    keeper = task.keeper
    if keeper is None or not keeper.seeks_its_master or keeper.fits(layout_of(plan.decomposition, task.options)):
        return plan
    plans = (decompose(split, task) for split in _other_splits(task))
    return next((other for other in plans if keeper.fits(layout_of(other.decomposition, task.options))), plan)


def _other_splits(task: Task) -> Iterator[Split]:
    """Those of a retry, and those from before there were integer blocks and a full presolve."""
    linear = task.options.without(Technique.INTEGER_BLOCKS)
    unsolved = linear.without(Technique.PRESOLVE)
    stated = unsolved.without(Technique.LINKING_COLUMNS, Technique.LINKING_ROWS)
    for options in (stated, unsolved, task.options, linear):
        earlier = task.with_options(options.with_all_linking_rows())
        yield find_border(presolve(earlier), earlier)
    if isinstance(task.model, Problem) and task.request.master is None and task.request.decomposition is None:
        for merges_copies in (False, True):
            simple = conditioned(first_presolve(Reformulation(task.model), merges_copies), task)
            finder = BorderFinder(simple.problem, unsolved.with_all_linking_rows())
            for border in finder.proposals(finder.plain, simple.problem.integer):
                yield with_rows_split(simple, border)
