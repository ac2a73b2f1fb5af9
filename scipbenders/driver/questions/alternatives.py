"""Which columns make one plan differ from another, in the user's model and in the master."""

import numpy as np

from scipbenders.driver.instance import Instance
from scipbenders.driver.phases.statement import given_master
from scipbenders.model.any_model import Model, first_stage_of
from scipbenders.model.problem import Problem
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util.arrays import Array
from scipbenders.util.ranking import Ranking


def ranking_for(instance: Instance, wanted: int) -> Ranking:
    """Plans differ in the integer columns of the first stage or of a given master, and otherwise in any."""
    integer = first_stage_of(instance.model).integer
    if (
        isinstance(instance.model, Problem)
        and (given := given_master(instance)) is not None
        and (integer & given).any()
    ):
        integer = integer & given
    if not integer.any() and wanted > 1:
        instance.note("the master has no integer columns, so there is only one plan")
    return Ranking(wanted, np.flatnonzero(integer))


def plan_columns(master: Problem, ranking: Ranking, model: Model) -> Array:
    """A mask. The presolve may have merged an integer column into another, but never one of a given master."""
    if _takes_all_integers(ranking, model):
        return master.integer
    names = set(first_stage_of(model).names.take(ranking.columns))
    return master.integer & np.array([name in names for name in master.names], bool)


def would_lose_plans(parts: Decomposition, ranking: Ranking | None, model: Model) -> bool:
    """Integer blocks may hold no column of a plan, and their cuts must be exact."""
    if not (ranking and ranking.is_sought and parts.has_integer_blocks):
        return False
    return parts.may_leave_gap or _takes_all_integers(ranking, model)


def _takes_all_integers(ranking: Ranking, model: Model) -> bool:
    return isinstance(model, Problem) and len(ranking.columns) == model.integer.sum()
