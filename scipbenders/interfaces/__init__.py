"""Doors from the modelling libraries. Each module needs its library, and is imported only on use."""

import importlib
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from types import ModuleType
from typing import Any

from scipbenders.model.block_model import BlockModel, model_and_weight
from scipbenders.model.edits import checked_copy
from scipbenders.model.problem import Problem
from scipbenders.model.stages import MultiStageProblem
from scipbenders.model.stochastic import StochasticProblem

_LIBRARIES = ("pyomo", "pulp", "cvxpy", "linopy", "pypsa", "mpisppy")


def handed_over(source: Any) -> Any:
    """A model of one of the libraries as a `Problem`, one of ours as a checked copy, and anything else as it is."""
    if isinstance(source, Problem):
        return checked_copy(source)
    if isinstance(source, StochasticProblem | MultiStageProblem):
        return source.as_edited()
    if isinstance(source, BlockModel):
        return replace(source, master=handed_over(source.master), make=partial(_block_handed_over, source.make))
    for kind in type(source).__mro__:
        if (library := kind.__module__.partition(".")[0]) in _LIBRARIES[:-1]:
            return __getattr__(library).to_problem(source)
    return source


def _block_handed_over(make: Callable[[int], Any], k: int) -> tuple[Any, float]:
    model, weight = model_and_weight(make(k))
    return handed_over(model), weight


def __getattr__(name: str) -> ModuleType:
    if name not in _LIBRARIES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(f"{__name__}.{name}")
