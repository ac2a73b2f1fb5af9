"""Asks HiGHS for a solution of the whole model where the search has long found none, or only a poor one."""

from scipbenders.base.arrays import Array
from scipbenders.base.options import Options, Technique
from scipbenders.decomposition.decomposition import Decomposition
from scipbenders.lp.whole import root_solution
from scipbenders.reformulation.step import Reformulation
from scipbenders.report.log import logger
from scipbenders.search.progress import Progress

_LARGEST_MODEL = 500_000  # nonzeros
_SMALL_MODEL = 10_000  # nonzeros; the root of a larger one takes HiGHS longer than the tree takes to do as well


def outside_solution(
    reformulation: Reformulation, decomposition: Decomposition, options: Options, progress: Progress
) -> Array | None:
    master = decomposition.master
    if master.side or not master.integer.any() or decomposition.nonzeros > _LARGEST_MODEL:
        return None
    is_small = decomposition.nonzeros <= _SMALL_MODEL and reformulation.problem.matrix.nnz <= _SMALL_MODEL
    wants_best = is_small and options.uses(Technique.SMALL_MIP)
    if progress.incumbent and not wants_best:
        return None
    logger.info("no good incumbent yet, so HiGHS looks for one in the whole model")
    return root_solution(reformulation.problem.normalised(), progress.clock, takes_first=not wants_best)
