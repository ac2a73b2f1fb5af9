"""A master with models as its subproblems, as a paper on Benders decomposition states it."""

from typing import Any

from scipbenders.model.block_model import BlockModel, model_and_weight
from scipbenders.util.errors import InputError


class ListedBlocks(BlockModel):
    """A `BlockModel` whose caller holds all blocks anyway, so that the result can keep their solutions too."""


def subproblem_models(subproblem: Any) -> list[Any]:
    """Returns the models in the argument `subproblem`. The list is empty if it holds functions, or nothing."""
    if subproblem is None:
        return []
    is_one_pair = model_and_weight(subproblem)[0] is not subproblem
    parts = list(subproblem) if isinstance(subproblem, list | tuple) and not is_one_pair else [subproblem]
    if not parts:
        raise InputError("subproblem is an empty list")
    models = [part for part in parts if not callable(part)]
    if models and len(models) < len(parts):
        raise InputError("subproblem takes either models or functions, and not both")
    return models


def with_subproblems(master: Any, models: list[Any]) -> BlockModel:
    """Each model becomes a block. It shares those of its columns that have the name of a master column."""
    return ListedBlocks(master, len(models), models.__getitem__)
