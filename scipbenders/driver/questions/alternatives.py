"""Which columns make one plan differ from another, in the user's model and in the master."""

import numpy as np

from scipbenders.driver.phases.statement import given_master
from scipbenders.driver.task import Task
from scipbenders.model.any_model import first_stage_of
from scipbenders.model.problem import Problem
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util.arrays import Array
from scipbenders.util.ranking import Ranking


def ranking_for(task: Task, wanted: int) -> Ranking:
    """Plans differ in the integer columns of the first stage or of a given master, and otherwise in any."""
    integer = first_stage_of(task.model).integer
    if isinstance(task.model, Problem) and (given := given_master(task)) is not None and (integer & given).any():
        integer = integer & given
    if not integer.any() and wanted > 1:
        task.note("the master has no integer columns, so there is only one plan")
    return Ranking(wanted, np.flatnonzero(integer))


def plan_columns(master: Problem, ranking: Ranking, task: Task) -> Array:
    """A mask. The presolve may have merged an integer column into another, but never one of a given master."""
    if _takes_all_integers(ranking, task):
        return master.integer
    names = set(first_stage_of(task.model).names.take(ranking.columns))
    return master.integer & np.array([name in names for name in master.names], bool)


def would_lose_plans(parts: Decomposition, task: Task) -> bool:
    """Integer blocks may hold no column of a plan, and their cuts must be exact."""
    ranking = task.progress.ranking
    if not (ranking and ranking.is_sought and parts.has_integer_blocks):
        return False
    return parts.may_leave_gap or _takes_all_integers(ranking, task)


def _takes_all_integers(ranking: Ranking, task: Task) -> bool:
    return isinstance(task.model, Problem) and len(ranking.columns) == task.model.integer.sum()
